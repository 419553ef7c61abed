wedge:
  title: Cuña de {angle}°
  places: Hace exacto en {site} un reloj hecho para {home}.
  cut: Pegue la forma sobre dos tablas sujetas juntas y corte ambas a la vez.
  larger: Una cuña más larga sube {rise} en {run} horizontales.
  stand_north: Fije las dos en paralelo sobre una base a nivel, con el extremo grueso hacia el norte geográfico. Fije el reloj encima, orientado como en su lugar de origen.
  stand_south: Fije las dos en paralelo sobre una base a nivel, con el extremo grueso hacia el sur geográfico. Fije el reloj encima, orientado como en su lugar de origen.
  wall_south: Oriente el reloj como en su lugar de origen. Incline luego todo este ángulo en torno a una horizontal este-oeste, con lo alto hacia el norte. En un muro justo al sur o al norte, las dos cuñas van de pie detrás.
  wall_north: Oriente el reloj como en su lugar de origen. Incline luego todo este ángulo en torno a una horizontal este-oeste, con lo alto hacia el sur. En un muro justo al sur o al norte, las dos cuñas van de pie detrás.
  card: No gire el reloj de sol para que coincida con otro reloj. La tarjeta que acompaña a esta hoja tiene en cuenta la longitud.
card:
  moved: Para un reloj hecho para {position}.
  moved_north: Su lado norte está elevado {angle}°.
  moved_south: Su lado sur está elevado {angle}°.
  moved_numerals: Lea los números rectos, nunca los de cursiva.
  moved_shows: De su lectura a {zone}.
  moved_add: Sume {amount} a la lectura para {zone}.
  moved_subtract: Reste {amount} de la lectura para {zone}.
  moved_mark: Use siempre la marca Sol.
