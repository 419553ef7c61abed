mason:
  hour_lines: Líneas horarias
  angle: Ángulo
  noon: Meridiana
  noon_line: Los ángulos se cuentan desde la meridiana, donde cae la sombra al mediodía solar, y son positivos del lado de la tarde. La meridiana forma {angle}° con AB, en sentido antihorario.
  on_cylinder: Los ángulos se cuentan en torno al eje desde el mediodía solar, y son positivos por la tarde.
  ends: Cada línea va de x1, y1 a x2, y2, medidos desde A.
  style: 'Altura del estilo: {height}° sobre el plano. Ángulo de la subestilar: {substyle}°.'
  root: El estilo corta el plano en {point}.
  roots: Las dos aristas del estilo cortan el plano en {first} y en {second}.
  half_hours: Las tablas dan las medias horas de cada línea de fecha; reparta las demás marcas de minutos por igual entre ellas.
  standard_time: Las horas de las tablas son las de invierno, en {zone}. Los números en cursiva son del horario de verano y no coinciden con ellas.
  thick: '{length} de grosor'
  bead: Cuenta, Ø~{length}
  aperture: Orificio, Ø~{length}
step:
  set_out: La cara no se imprime. Trácela a tamaño real con dos cintas, según el plano y las tablas de setting-out.pdf. Compruebe algunos puntos con x e y antes de pintar o grabar, y copie los números del plano.
  set_out_gnomon: Haga el gnomon según el dibujo acotado. Fíjelo a escuadra entre los dos puntos que la tabla da para su pie.
  set_out_standing: El suelo debe estar a nivel. El gnomon es una persona, o una vara vertical que se mueve con la fecha.
