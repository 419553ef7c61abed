sun_path:
  title: El camino del Sol
  hours: horas en {zone}, sin horario de verano
  sun: Sol
  horizon: Horizonte
  behind: Detrás de la cara
  eaves: Alero, desde el centro
  year: A lo largo del año
  share: Sol en el {share}~% de las horas de luz
  months: 'Bajo cada mes: sus horas medias de sol en un día despejado'
chart:
  hidden: Sol tras el horizonte
  eaves: A la sombra del alero
preview:
  hidden: No da el Sol en el reloj. Está tras la línea del horizonte.
  eaves: El alero da sombra al punto de lectura.
