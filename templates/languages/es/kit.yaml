part:
  plate: Placa
  back: Soporte
  hub: Cubo
  keeper: Retén
  ring: Anillo horario
  map: Mapa
  key: Chaveta
  stand: Pie
  brace: Refuerzo
  base: Base
  bridge: Puente
  gnomon: Gnomon
  sled: Patín
  card: Tarjeta de corrección
  disc: Disco
  mark_bead: Cuenta
  rod: Varilla, Ø~{diameter}~mm × {length}~mm
  bead: Cuenta, Ø~{diameter}~mm
  angle: estilo a {angle}°
  comb: Holgura para plancha de {thickness}~mm, sangría de {kerf}~mm
  not_to_cut: plano acotado, no recortar
side:
  north: norte
  south: sur
  east: este
  west: oeste
  left: izquierda
  right: derecha
  upper: arriba
  lower: abajo
  front: delante
  back: detrás
  inner: interior
  outer: exterior
buy:
  screws: "{count} tornillos inoxidables, Ø~{diameter}~mm × {length}~mm"
  wall_screws: "{count} tornillos inoxidables con tacos, Ø~{diameter}~mm × {length}~mm"
  levelling_screws: "{count} tornillos métricos inoxidables, M{diameter} × {length}~mm, con dos tuercas cada uno, para nivelar"
  wax: Cera de vela, para las piezas que giran
page:
  scale: Imprima al 100~%, sin «ajustar», y compruebe ambas escalas con una regla.
  tile: fila {row}, columna {column}
  sundial: Reloj de sol
  instructions: Construir y usar el reloj de sol
  assembly: Montar el kit
  assemble: Montar
  align: Orientar
  read: Leer
  parts: Piezas
  bought: se compra
  on_sheet: plancha~{sheets}
  pole_north: polo norte celeste
  pole_south: polo sur celeste
  align_watch: Por último, un día de sol cerca del mediodía, gire todo el reloj hasta que coincida con uno de pulsera, como se explica en «Leer». Después fíjelo.
  align_plumb: Para hallar el norte geográfico, use la sombra de una plomada por la mañana o por la tarde. La orden «dialgen align» da sus rumbos.
  example: En la imagen es el {date} y el reloj marca las {reading}.
  use_card: Para la hora oficial, aplique la tarjeta de corrección.
  setting_out: Replanteo
  setting_out_how: Marque A y B a {width} exactos, en el que será el borde inferior. Sujete una cinta en cada uno y marque cada punto donde se encuentren sus dos distancias; o mida x a lo largo de AB e y a escuadra. Una los puntos de cada línea con una curva suave.
  setting_out_bearing: AB debe estar a nivel y partir de A con rumbo de {bearing}° desde el norte geográfico.
  gnomon_foot: Pie del gnomon
  gnomon_nodus: Bajo el nodo
  gnomon_centre: Centro
step:
  paper_cut: Imprima al 100~% y compruebe las escalas. Pegue las piezas en cartulina. Recórtelas por fuera, con todos sus pies y pestañas, y marque los pliegues de trazos.
  tiles: Compruebe primero las escalas de cada hoja. En cada unión, corte solo una hoja por el centro de sus cruces y péguela sobre las de la vecina. Pegue todo en un cartón grande.
  large_gnomon: Trace las líneas o una las hojas. Haga el gnomon según el dibujo acotado y fíjelo a escuadra sobre la barra gris.
  large_standing: Trace las horas y la escala de fechas en suelo a nivel. El gnomon es una persona, o una vara vertical que se mueve con la fecha.
plate:
  rod_strip: ¿Sin varilla? Pliegue esta tira en tubo.
