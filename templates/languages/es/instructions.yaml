page:
  to_buy: Qué comprar
  tools: Herramientas
  key: Qué significan las líneas
  on_page: página~{page}
  on_pages: páginas~{first}–{last}
  set_up: Instalar
  level: Nivelar
  level_axial: Elija un lugar firme y soleado. El reloj debe quedar a nivel de este a oeste y de norte a sur. La varilla sube entonces a {angle}° hacia el {pole}.
  level_level: Elija un lugar firme y soleado. La cara debe quedar a nivel de este a oeste y de norte a sur.
  level_wall: La placa debe quedar a plomo, con el borde superior a nivel. Si la pared es irregular, cálcela con arandelas. La sombra del alero no debe alcanzarla a mediodía en verano.
  level_slope: Elija un lugar firme y soleado. La placa debe formar {angle}° con la horizontal, con el borde superior a nivel.
  mount_high: En invierno la sombra cae en la cara inferior. Esta queda oculta si se mira el reloj desde más de {angle}° de altura; colóquelo, pues, al menos a {height}~m del suelo.
  mount_low: Colóquelo a {height}~m de altura como máximo, para poder ver la cara desde arriba.
  align_axial: Gire el reloj como en la imagen, con la flecha N hacia el norte geográfico. La brújula se aparta algo de él.
  align_level: El reloj debe quedar como en la imagen, donde N es el norte geográfico. La brújula se aparta algo de él.
  align_wall: La pared debe mirar a {facing}° del norte geográfico. Otra pared necesita otro reloj. La orden «dialgen wall» halla el rumbo de una pared a partir de una sombra.
  align_slope: Gire el reloj hasta que la placa mire a {facing}° del norte geográfico. La brújula se aparta algo de él.
  example_summer: En la imagen es el {date} y el reloj marca las {reading} en las cifras del horario de verano.
  example_ring: En la imagen es el {date}. El anillo está puesto en esa fecha y el reloj marca las {reading}.
  example_clock: La hora oficial es entonces {clock}.
  outdoors: Qué dura a la intemperie
  outdoors_paper: La cartulina sirve para un alféizar o un día seco. La lluvia la deforma, el viento se la lleva y la tinta se destiñe al sol. Ponga un peso en el reloj y guárdelo de noche. Para dejarlo fuera, añada «laser» a la configuración y hágalo cortar en plancha.
  outdoors_laser: 'El contrachapado corriente y el MDF se hinchan con las primeras lluvias. El contrachapado de exterior dura unos años si se sellan todas las caras y cantos y se renueva el acabado cada año. El metacrilato colado, el latón y el acero inoxidable duran mucho más; una el metacrilato con su adhesivo y el metal con epoxi. Elija una superficie clara y mate: la sombra apenas se ve en una oscura, transparente o brillante. Cada primavera, compruebe el nivel y la orientación.'
  outdoors_site: El papel es solo una plantilla. En pared o pavimento use pintura mineral o de fachada, y en madera pintura de exterior, clara y mate. El latón o el acero inoxidable no dejan manchas de óxido. Cada primavera, compruebe que nada se ha movido.
ink:
  cut: Corte por el borde negro continuo.
  slit: Corte una ranura desde las tijeras.
  valley: Pliegue en valle, con lo impreso dentro.
  mountain: Pliegue en monte, con lo impreso fuera.
  glue: La zona rayada se pega.
  guide: Solo una guía. No corte ni pliegue.
  engrave: Grabe primero estas zonas.
  score: Marque suavemente, sin atravesar.
  holes: Corte, antes que los contornos.
  through: Corte, en último lugar.
buy:
  sheet: '{count}~× plancha plana de {width} × {height}~mm y {thickness}~mm de grosor'
  card: '{count}~× cartulina del tamaño del papel, de {thickness}~mm (unos 300~g/m²), o {pasted}~mm con la hoja pegada'
  rod_paper: '{rod}: una brocheta, un palo o una aguja de punto, bien rectos'
  rod_laser: '{rod}: de latón o acero inoxidable, con los extremos redondeados'
  board: Una superficie lisa y clara para las líneas y, si hace falta, plancha rígida para el gnomon
  glue_paper: Pegamento en barra para las hojas y cola blanca para las uniones
  glue_laser: Adhesivo resistente al agua, según el material (D4 para contrachapado)
  glue_site: Cinta de pintor, tiza y cordel
  finish_paper: Si quiere, barniz mate en aerosol contra la humedad
  finish_laser: Barniz mate de exterior, para contrachapado
  finish_site: Pintura mate
tools:
  paper: Tijeras, cúter y base de corte, regla metálica, bolígrafo gastado para marcar pliegues, escuadra, nivel, alfiler
  laser: Calibre, lija fina, pinzas o cinta de pintor, regla, escuadra, nivel, lima
  site: Dos cintas métricas, escuadra, nivel, plomada, pinceles
  saw: sierra pequeña o alicates de corte
  screwdriver: taladro, destornillador, llave
step:
  comb: Mida la plancha y anótelo en la configuración como laser.thickness. Genere y corte «test-comb». Si su cuadrado no mide 20~mm, sume lo que falte a laser.kerf y repita. La ranura que sujeta justo el cuadrado da laser.fit. Genere de nuevo.
  laser_sheets: Corte las planchas al 100~%. Busque cada pieza en la lista por su número o su forma y lije el hollín. Móntelo todo en seco antes de pegar. Barnice ahora la madera, salvo donde irá cola.
  square: Compruebe con una escuadra, por dos lados, que el gnomon no se ladea. Corríjalo antes de que seque la cola, pues un grado puede costar cuatro minutos.
