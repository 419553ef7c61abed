card:
  title_correction: Del sol al reloj
  title_setting: Ajustar el anillo
  title_plain: Ecuación del tiempo
  title_guide: Leer el reloj de sol
  minutes: minutos
  minutes_seconds: minutos:segundos
  do_correction: Sume estos {unit} a la lectura; réstelos si llevan~−.
  do_setting: Ponga los {unit} de hoy en la escala del anillo frente a la marca.
  do_plain: Tiempo verdadero menos tiempo medio, en {unit}. Con + el reloj de sol adelanta.
  do_plain_reversed: Tiempo medio menos tiempo verdadero, en {unit}. Con + el reloj de sol atrasa.
  how_compact: Cada valor rige desde su día hasta el siguiente.
  how_wheel: Lea de la fecha hacia dentro; las marcas largas son el 10 y el 20.
  how_daily: Una barra marca cada cambio de hora.
  dial_shows: De {time} a {zone}.
  solar_time: hora solar local
  zone_time: hora solar del huso
  mean_time: tiempo medio local
  clock_time: hora estándar
  included: "Incluye: {parts}."
  eot: ecuación del tiempo
  longitude: longitud
  summer: hora de verano
  summer_rule: "En horario de verano sume {amount} ({year}: {changes})."
  summer_start: desde el {date}
  summer_end: hasta el {date}
  summer_numerals: Las cifras en cursiva ya lo incluyen.
  other_days: "{spells} {year}: la hora oficial difiere además en {amount}."
  marks: Use la marca {standard} para la hora oficial. Para la hora solar, ponga 0 frente a la marca Sol.
  marks_summer: Use la marca {standard} en invierno y {summer} en horario de verano. Para la hora solar, ponga 0 frente a la marca Sol.
  example_add: "Ejemplo: el {date} marca las {reading}; más {amount}, son las {clock}."
  example_subtract: "Ejemplo: el {date} marca las {reading}; menos {amount}, son las {clock}."
  example_same: "Ejemplo: el {date} marca las {reading} y son las {clock}."
  example_summer: En horario de verano, las {clock}.
  example_setting: "Ejemplo: el {date} ponga {amount}."
  example_plain: "Ejemplo: {amount} el {date}, así que las {reading} solares son las {clock} de tiempo medio."
  precision: Error máximo de {error}.
  precision_alone: Error máximo de {error}, sin contar el del propio reloj de sol.
  precision_drawn: Error máximo de {error} en el dibujo.
  precision_made: El reloj de sol terminado puede errar hasta {made}.
  tz_release: "Husos horarios: tz {release}."
  guide_none: Este reloj da la hora oficial, {zone}, sin corrección.
  guide_add: Este reloj da el tiempo medio local. Sume {amount} para {zone}.
  guide_subtract: Este reloj da el tiempo medio local. Reste {amount} para {zone}.
  at: Valores a las {time}, hora estándar.
  helios: Según el método de HELIOS.
  sunrise: Orto
  noon: Mediodía
  sunset: Ocaso
chart:
  eccentricity: Por la excentricidad
  obliquity: Por la oblicuidad
  sum: Ambas juntas
  sign: Tiempo verdadero menos tiempo medio. Sobre cero, el reloj de sol adelanta.
  orbit: El paso desigual de la Tierra
  orbit_note: El ángulo orbital y su velocidad, menos los de una Tierra de paso uniforme
  angle: Ángulo, en grados
  speed: Velocidad, en minutos de arco al día
  analemma: Analema
  analemma_note: Declinación frente a la ecuación del tiempo (verdadero menos medio)
  errors: Error de lectura, en segundos
  behind: Sol detrás
  "off": Sombra fuera de la placa
  shaded: A la sombra del pie
