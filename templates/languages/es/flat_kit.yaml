part:
  rib: Travesaño
  rail: Larguero
  vane: Pínula
  square: Escuadra
read:
  spot: Lea el centro del punto de luz
how:
  spot: Lea la hora en el centro del punto de luz, dentro de la sombra del gnomon.
buy:
  flat_drill: Una broca de Ø~{bore}~mm, si el agujero de la cuenta no mide eso
  flat_second_bead: Otra cuenta, para la placa del otro semestre
  flat_leaf: 'Un retal de lámina opaca de {leaf}~mm para la pínula: poliéster negro, o latón cortado a mano'
  flat_brackets: 4 escuadras metálicas, con tornillos y tacos
  flat_wire: '{count}~× alambre rígido, Ø~{wire}~mm × {length}~mm, para la cuenta; o un alfiler de cabeza redonda de Ø~{diameter}~mm'
step:
  flat_stand: Pegue cada travesaño en la base. Baje los laterales por sus ranuras y péguelos también en la base. Encaje cada unión a fondo, pues los cantos fijan los ángulos.
  flat_frame: Sobre una mesa plana, pegue los largueros en las ranuras de los travesaños, con las garras arriba, hasta que las cuatro piezas toquen la mesa.
  flat_gnomon: Pase la quilla del gnomon por la placa desde delante, en el sentido del dibujo, hasta que apoyen ambos hombros. Si va justa, líjela por igual por ambos lados. La espiga o la placa van sobre la cruz; una arista inclinada nace donde se juntan las horas.
  flat_brace: Por detrás, deslice el refuerzo sobre la quilla hasta que todo su canto largo toque la placa. Pegue quilla, refuerzo y placa.
  flat_square: Antes de que seque la cola, apoye la escuadra en la placa contra cada cara del gnomon. No debe pasar luz entre ambos.
  flat_bead: Agrande el agujero de la cuenta a {bore}~mm y péguela en la espiga, contra el collarín. Su centro queda a {height}~mm sobre la cruz.
  flat_vane: Pegue la pínula plana sobre el gnomon, en su espiga. Su orificio o su punta queda a {height}~mm sobre la cruz.
  flat_seat: 'Pruebe la placa sobre los laterales, con las cuatro garras en sus muescas. No la pegue aún: se levanta para llegar a los tornillos de la base.'
  flat_finish: 'Ponga la plantilla sobre la placa, a lo largo de un lateral: la plomada debe caer sobre la flecha, a {tilt}°. Pegue entonces la placa a los laterales.'
  flat_finish_loose: 'Ponga la plantilla sobre la placa, a lo largo de un lateral: la plomada debe caer sobre la flecha, a {tilt}°. Monte igual el gnomon del otro semestre, y no pegue ninguna de las dos placas.'
  flat_seat_frame: Pegue la placa sobre los largueros, con las cuatro garras en sus muescas.
  flat_seat_loose: Monte igual el gnomon del otro semestre. Ponga la placa de este semestre sobre los largueros, sin cola, con las cuatro garras en sus muescas.
  flat_wall: Atornille el reloj a la pared por sus agujeros, con los largueros a plomo y bien apoyados. Sostenga la plantilla contra la cara y calce los largueros hasta que la plomada caiga sobre la flecha. Apriete sin doblar la placa.
  flat_wall_brackets: Fije los largueros a la pared con las escuadras, a plomo y bien apoyados. Sostenga la plantilla contra la cara y calce los largueros hasta que la plomada caiga sobre la flecha.
  sled_mast: Pegue la parte inferior del gnomon en el patín. Baje el mástil en cruz sobre ella y péguelo también.
  sled_square: Antes de que seque la cola, ponga el patín en una mesa y compruebe el mástil con la escuadra desde dos lados.
  sled_set: Ponga el patín en la placa, con dos índices en la línea central y dos a la altura de la fecha de hoy. Lea el centro de la sombra del mástil.
  fold_fin: Doble el gnomon por su borde recto, con lo impreso dentro, y pegue sus dos caras, dejando plano el lomo si lo hay. Doble las pestañas hacia fuera.
  fold_fin_wire: Pegue la cuenta en la punta del alambre. Ponga el alambre en la línea de puntos del gnomon, con el centro de la cuenta a {gap}~mm de la cartulina. Doble el gnomon encima, pegue sus caras y doble las pestañas hacia fuera.
  fold_brace: Meta el refuerzo por debajo en la ranura del gnomon, hasta igualar sus bordes inferiores.
  fold_foot: Pegue el gnomon sobre la barra gris, en el sentido del dibujo. Sostenga la escuadra contra cada cara mientras seca. Mantenga la placa plana, sobre una tabla si se comba.
  fold_sled: Pegue el gnomon en la línea de puntos del patín, con su borde vertical sobre la punta. Sostenga la escuadra contra cada cara mientras seca.
  fold_set: Ponga el patín sin pegar en la línea central, con la punta en la fecha de hoy.
  fold_vane: Recorte la pínula solo en papel, sin cartulina, y pinte el dorso de negro. Perfore su orificio si lo tiene. Péguela en las pestañas superiores, con la línea de puntos sobre el canto del gnomon.
  fold_nodus: Ponga la esquina de la escuadra en la cruz. El centro de la cuenta, el orificio o la punta debe quedar en su borde, a {height}~mm de altura. Si no, doble con cuidado.
  fold_stand: Sobre una mesa plana, baje los laterales por las ranuras de los travesaños hasta que todo toque la mesa, y pegue las esquinas. Doble las pestañas de los laterales.
  fold_seat: Corte las cuatro muescas negras del borde. Pegue la placa sobre las pestañas, con las garras de los laterales en esas muescas.
