read:
  mirror: Lea el centro de la mancha de luz
how:
  mirror: Lea la hora en el centro de la mancha de luz del techo.
plate:
  mirror: Visto desde abajo, con la ventana ({facing}°) en el borde inferior. Espejo Ø~{diameter}~mm, a {height}~mm bajo ese borde y a {along}~mm de su extremo izquierdo
note:
  mirror: No mire nunca al espejo mientras le dé el Sol.
page:
  gnomon_mirror: Sobre el espejo
part:
  mirror: Espejo plano, Ø~{diameter}~mm
  mask: Máscara
  mirror-stand: Soporte del espejo
buy:
  mirror_putty: Papel negro para la máscara, y masilla epoxi de fraguado lento para fijar el espejo
  mirror_clay: Plastilina, para nivelar el espejo
step:
  mirror_mask: Recorte la máscara en papel negro, con un agujero de Ø~{diameter}~mm, y péguela plana sobre el espejo. Use un espejo que no aumente.
  mirror_bed: Ponga el espejo en medio del alféizar, centrado en la cara interior del muro, y nivélelo sobre tres bolitas de plastilina. Su azogue debe quedar a {height}~mm del techo. Si no, indique lo que mida en dial.gnomon.height y genere de nuevo.
  mirror_stand: Pegue el espejo sobre el círculo del soporte. Cúbralo con papel negro con un agujero central de Ø~{diameter}~mm. Use un espejo que no aumente.
  mirror_screws: Monte los tres tornillos, cabeza abajo, con una tuerca a cada lado. Ponga el soporte en medio del alféizar, con su raya en la cara interior del muro y su punta hacia la habitación. Nivélelo. El azogue debe quedar a {height}~mm de la cara del reloj.
  ceiling_mark: Con una plomada, halle el punto del techo sobre el espejo. Mirando por la ventana, la esquina A del reloj queda a {along}~mm a su izquierda, junto al muro. Trace las líneas desde ahí según setting-out.pdf, si no están impresas, primero a lápiz o con pegatinas.
  ceiling_panel: Atornille la placa plana bajo el techo, cara abajo, con su borde inferior junto al muro de la ventana. Mirando por la ventana, su esquina izquierda queda a {along}~mm a la izquierda del espejo.
  mirror_trim: Ningún nivel es bastante fino para el espejo. Un día de sol, inclínelo hasta que la mancha dé la hora y la fecha correctas. Compruébelo unas horas después y fíjelo con masilla. Pinte las líneas solo entonces.
