read:
  altitude: Ajuste la fecha, apunte al Sol y lea el extremo de la sombra
how:
  altitude: "Gire el gnomon hasta la fecha de hoy. Luego gire todo el reloj hasta que la sombra caiga vertical, y lea la hora en su extremo. Cada línea tiene dos números: uno para la mañana y otro para la tarde."
  altitude_twice: Gire el gnomon hasta la fecha de hoy. Luego gire todo el reloj hasta que la sombra caiga vertical, y lea la hora en su extremo. Use el primer calendario mientras el Sol sube, y el segundo mientras baja.
key:
  fine_lines: Cada {minutes}~minutos
plate:
  before_noon: Mientras el Sol sube
  after_noon: Mientras el Sol baja
  label: Para una lata de Ø~{diameter}~mm, con un gnomon de {length}~mm
note:
  near_noon: Cerca del mediodía la altura del Sol apenas cambia, y el reloj es impreciso. Si la sombra aún se alarga, no ha llegado el mediodía.
  overhead: Con el Sol muy alto, la sombra se sale de la etiqueta y no da la hora.
part:
  label: Etiqueta de print.pdf, en papel impermeable
  collar: Collar
  drum-end: Disco
  spine: Alma
  cap: Tapa
buy:
  can: Una lata o un tubo de Ø~{diameter}~mm, recto en {height}~mm; una llena se sostiene mejor
step:
  label_cut: Imprima al 100~% y compruebe las escalas. Pegue el collar y el gnomon en cartulina, pero no la etiqueta. Recorte los tres y marque los pliegues de trazos.
  label_wrap: "Ciña la etiqueta a la lata y pegue su extremo sobre la pestaña. Sus bordes superiores deben coincidir exactamente: así queda nivelada. Un pequeño hueco o solape en la costura no importa."
  label_collar: Ciña el collar a la franja sombreada bajo los meses, con la flecha hacia arriba, y péguelo solo a sí mismo. Debe sostenerse y aun así girar. Mantenga su borde inferior sobre la línea gruesa.
  label_gnomon: Doble el gnomon por la mitad, con lo impreso hacia fuera, y pegue los dos triángulos interiores. Doble las alas y las pestañas hacia fuera. Pegue las pestañas sobre la flecha del collar, con las alas niveladas y en la línea gruesa. La punta debe quedar a {length}~mm de la etiqueta.
  drum_frame: Encaje las dos almas y pegue un disco en cada extremo. Apriételos a fondo sobre una mesa plana. Pegue el pasador en el disco superior, hasta apoyarlo en las almas.
  drum_label: Imprima la etiqueta al 100~% en papel grueso y recórtela; las demás piezas de print.pdf sobran. Péguela ceñida a los discos, a ras de la cara superior del de arriba.
  drum_gnomon: Pegue el gnomon en la tapa, bien a fondo.
  drum_cap: Ponga la tapa en el pasador, sin cola, para que gire. El borde inferior del gnomon debe quedar a la altura de la línea gruesa, y su extremo a {length}~mm de la etiqueta.
