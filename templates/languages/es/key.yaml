key:
  summer: Hora de verano
  standard: Hora de invierno
  half: Línea horaria {spell}
  solid: "{spell}: línea continua, rayas cada {minutes}~min"
  dashed: "{spell}: línea de trazos, puntos cada {minutes}~min"
  until: hasta {date}
  since: desde {date}
  solid_first: Línea continua hasta el {date}; luego, de trazos
  dashed_first: Línea de trazos hasta el {date}; luego, continua
  daylight: "Círculos: solo la duración del día"
  night: El Sol está bajo el horizonte
  by_card: 'Hora oficial: vea la tarjeta'
  graph: Sume estos minutos para la hora oficial
  graph_summer: Sume estos minutos, y {shift} en verano
  ticks: "{minutes}~minutos entre marcas"
  ticks_brief: "{minutes}~min"
  in_force: "{time}: {spell}"
  early: inicio~de~{month}
  mid: mitad~de~{month}
  late: fin~de~{month}
  gnomon: Gnomon
  rooted_edge: Lea el borde de la sombra que apunta a este signo
  raised_edge: Lea el borde de la sombra más alejado del gnomon
  hour_ticks: "Anillo horario: rayas cada {minutes}~min"
brief_time:
  solar: Hora solar
  zone: Hora solar, {zone}
  mean: Tiempo medio
  clock: "{zone}"
