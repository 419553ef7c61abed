part:
  test-holes: Regleta de prueba
  test-peg: Espiga de prueba
buy:
  filament: 'Filamento PETG o ASA, mate, en un color claro y otro oscuro: hasta {grams}~g en total'
  glue_printed: Pegamento epoxi de dos componentes
  finish_printed: Pintura acrílica oscura, para las marcas hundidas que no se impriman en oscuro
  print_wall_glue: Adhesivo de montaje para exteriores
  filament_pale: 'Filamento PETG o ASA, claro y mate: hasta {grams}~g'
tools:
  printed: Impresora 3D, cúter, lija fina, cinta de carrocero, unas pinzas, regla, nivel de burbuja, lima
page:
  printing: Imprimir
  outdoors_printed: 'El PLA se ablanda y se comba al sol; use PETG o, mejor, ASA. Elija un color claro, mate y opaco: uno oscuro se calienta, y en uno brillante o transparente apenas se ve la sombra. Cada primavera, compruebe de nuevo el nivel y la orientación.'
  print_settings: Las piezas están en la carpeta «3d». Imprima cada una tal como está en su archivo, al 100~% y sin soportes, con boquilla de {nozzle}~mm, capas de 0,2~mm o 0,1~mm, tres paredes y 20~% de relleno. Quite la rebaba de la primera capa de agujeros y alojamientos.
  colour_raised: '{parts}: empiece con el filamento claro y cambie al oscuro para todas las capas por encima de {height}~mm.'
  colour_sunk: '{parts}: empiece con el filamento oscuro y cambie al claro para todas las capas por encima de {height}~mm. Las ranuras se verán oscuras.'
  colour_curved: '{parts}: las marcas están a todas las alturas, así que ningún cambio de filamento las colorea. Imprima en claro. Frote pintura en las marcas hundidas y limpie la cara, o aplíquela a toques sobre las que sobresalen.'
  colour_3mf: Con una impresora de dos colores, abra dial.3mf, o dial-prusaslicer.3mf en PrusaSlicer. Allí las marcas de cada pieza son un cuerpo aparte. Las piezas ocupan varias camas contiguas; imprima una cada vez.
  never_printed: Estas piezas se han comprobado por cálculo y en un laminador. El proyecto aún no las ha impreso.
step:
  print_test: Imprima primero la regleta y la espiga de prueba. El número del agujero más pequeño en que entra la espiga es su holgura en milímetros. Si no es {clearance}, póngala en la configuración como print3d.clearance y genere de nuevo. Imprima luego las demás piezas y pruébelas antes de pegar.
  print_faces: Pegue las dos placas dorso con dorso, con la varilla en sus agujeros y las muescas de sus pies coincidiendo. Saque la varilla y deje fraguar el disco de canto, con pinzas en el borde.
  print_rings: Encere el dorso y el bisel de cada anillo y póngalo sobre la placa de fondo de su cara, con la pestaña arriba. Pegue su mapa sobre las dos espigas, con el pegamento lejos del borde. Gire el anillo de vez en cuando mientras fragua.
  print_disc_mount: Pegue el pie del disco en las dos cunas. Sus muescas solo encajan con la cara norte hacia N. Presiónelo a fondo en ambos lados y siga antes de que fragüe el pegamento.
  print_rod: Corte la varilla a {rod}~mm y redondee su extremo superior. Pásela por el disco hasta el fondo del agujero del poste; sobresalen entonces {height}~mm de la cara superior. Péguela en ambos sitios.
  print_beads_spaced: Ponga la otra cuenta en el extremo superior de la varilla. Para cada cuenta, apoye el separador plano en su cara, pegue la cuenta contra él y retírelo. El centro de una cuenta redonda de Ø~{diameter}~mm queda así a {bead}~mm de la cara, como piden las líneas.
  print_band_rod: 'Corte la varilla a {rod}~mm. Pegue en ella la cuenta, enrasada con su extremo. Pegue la varilla en el cono, hasta el fondo: el centro de la cuenta queda a {bead}~mm sobre el cono.'
  print_pegs: Pegue el reloj sobre las tres espigas del soporte, que solo encajan de una manera. Presiónelo plano sobre los tres pilares y sujételo con cinta hasta que fragüe.
  print_plate: Ponga la placa sobre las tres espigas del soporte, que solo encajan de una manera. Levántela cuando necesite llegar a los tornillos. Con el reloj orientado y fijado, péguela plana sobre los tres pilares.
  print_plates: Ponga la placa de este semestre sobre las tres espigas del soporte, que solo encajan de una manera. Sujétela con cinta de doble cara removible, pues las placas se cambian. Termine igual el gnomon de la otra placa.
  print_bead: Agrande el agujero de la cuenta a {bore}~mm y péguela en la espiga, enrasada con su extremo. Su centro queda a {height}~mm sobre la placa.
  print_vane: Pegue la paleta plana sobre el gnomon, en el saliente, con el bisel hacia arriba y su agujero o punta como en la imagen. Quedan así a {height}~mm sobre la placa.
  print_wall: Atornille la placa a la pared por sus agujeros, a plomo y con las letras a nivel. Calce con arandelas donde la pared sea irregular y apriete sin curvarla.
  print_wall_glued: Pegue la placa a la pared, a plomo y con las letras a nivel. Apuntálela hasta que fragüe.
  print_wall_stand: Atornille el soporte a la pared, a plomo y con sus dos agujeros superiores a nivel. Calce con arandelas donde la pared sea irregular.
  print_rod_beads: Corte la varilla a {rod}~mm y redondee su extremo superior. Pásela por el disco hasta el fondo del agujero del poste; sobresalen entonces {height}~mm de la cara superior. De paso, ensarte una cuenta suelta entre el disco y el poste. Péguela en ambos sitios.
  print_band: La banda tapa los tornillos, así que al principio sujétela solo con cinta sobre las tres espigas. Quítela cuando necesite llegar a ellos. Con el reloj orientado y fijado, péguela plana sobre los tres pilares y sujétela hasta que fragüe.
