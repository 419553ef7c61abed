face:
  face: Cuadrante
  north-face: Cara norte
  south-face: Cara sur
  face-dec-jun: Cuadrante de diciembre a junio
  face-jun-dec: Cuadrante de junio a diciembre
read:
  date: Lea el centro de la sombra en el anillo de hoy
  rod: Lea el centro de la sombra de la varilla
  bead: Lea el centro de la sombra de la cuenta
  tip: Lea la punta de la sombra
  edge: Lea el borde de la sombra
  standing: Sitúese en la fecha de hoy y lea la sombra
plate:
  top: Arriba
  rod: Varilla Ø~{diameter}~mm, altura {height}~mm
  bead: Cuenta a {height}~mm de la placa
  tip: Punta a {height}~mm sobre la cruz
  style: Estilo a {angle}°, altura {height}~mm
  upright: Gnomon vertical, altura {height}~mm
  "off": "Sombra fuera de la placa: {spells}"
  never: El Sol nunca llega a esta cara
  wall: Orientar a {facing}°
  slope: Orientar a {facing}°, con {tilt}° de inclinación
  bearing: Rumbo {bearing}°
  remains_zone: Para la hora oficial, corrija la ecuación del tiempo con la tarjeta
  remains_solar: Para la hora oficial, corrija la longitud y la ecuación del tiempo con la tarjeta
  zodiac: Aries, Tauro, Géminis, Cáncer, Leo, Virgo, Libra, Escorpio, Sagitario, Capricornio, Acuario, Piscis
lines:
  horizon: Horizonte
  noon-analemma: Mediodía medio
  italian: Horas itálicas
  babylonian: Horas babilónicas
  temporal: Horas temporarias
  altitude: Altura
  azimuth: Acimut
mark:
  solar: Sol
  noon: Donde cae la sombra es mediodía
note:
  grazing: Durante unos días en torno a cada equinoccio, el Sol roza el disco y no da una sombra clara.
  map: En el mapa, la sombra cae sobre el meridiano donde es mediodía.
  split: Cambie de placa en cada solsticio.
  thick: El gnomon tiene dos aristas. Lea el borde de la sombra de su canto inclinado, el más alejado del gnomon.
  notch: Las demás líneas se leen con la sombra de la muesca.
how:
  date: Busque el círculo de la fecha de hoy, o el más cercano. Sígalo hasta el centro de la sombra de la varilla y lea allí la hora.
  rod: Lea la hora en el centro de la sombra de la varilla.
  bead: Lea la hora en el centro de la sombra de la cuenta.
  tip: Lea la hora en la punta misma de la sombra.
  edge: Lea la hora en el borde de la sombra que da la arista recta del gnomon.
  standing: Sitúese, o ponga el gnomon, sobre el eje en la fecha de hoy. La sombra señala la hora.
  halves: Cada hora tiene dos líneas. De diciembre a junio, lea la continua y cuente los minutos con las rayas. De junio a diciembre, lea la de trazos y cuente con los puntos.
