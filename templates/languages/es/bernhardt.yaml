read:
  roller: Lea el borde delantero de la sombra
  roller_brief: Borde delantero
key:
  marks: 'marcas de {minutes}~min'
  outer_row: 'exterior: {name}'
how:
  roller: La sombra del rodillo tiene dos bordes. Lea el que va hacia las horas posteriores, donde toca el borde interior de la escala; en invierno cae sobre el canto de ese borde. Cambie el rodillo el 21 de junio y el 22 de diciembre. El reloj es menos exacto de mediados de diciembre a mediados de enero y a finales de junio, cuando puede errar cerca de un minuto.
note:
  crescent: Durante una semana, en el lado invernal de cada equinoccio, un lado de la escala da sombra al otro a primera y a última hora.
part:
  scale: Escala
  roller: Rodillo
side:
  dec-jun: diciembre a junio
  jun-dec: junio a diciembre
step:
  roller_pin: 'Corte la varilla a {rod}~mm y quite las rebabas. Péguela en el poste, hasta el fondo, de modo que sobresalgan {height}~mm. Limpie todo el pegamento de la cara superior del poste: fija la altura del rodillo.'
  roller: 'Cada rodillo lleva arriba sus meses. Encaje el que toca en la varilla, sin pegamento, hasta que asiente en el poste. Tres caras planas de su agujero la sujetan: si aprietan demasiado, gire a mano una broca de Ø~{pin}~mm; si quedan flojas, añada cinta. No debe bailar, pues 0,3~mm son cerca de un minuto.'
page:
  lathe: A escala {scale}:1; medidas en milímetros. La longitud es {length}. Las alturas se cuentan desde el pie, que apoya en el poste. Taladre el pie {depth} de hondo, centrado, con ajuste deslizante para una varilla de Ø~{bore}. Mantenga los diámetros dentro de 0,05 y deje la superficie mate. El archivo CSV da el perfil cada cuarto de milímetro.
  lathe_height: Altura
  print_rollers: 'Imprima los rodillos de uno en uno, claros y macizos, con borde de adherencia, en capas de 0,1~mm y despacio por encima del cuello. Raspe la costura. Compruebe un diámetro con el calibre según lathe/rollers.pdf: cada 0,1~mm de más adelanta el reloj unos 10~s.'
