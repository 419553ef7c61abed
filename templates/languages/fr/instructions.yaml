page:
  to_buy: À acheter
  tools: Outils
  key: Légende des traits
  on_page: page~{page}
  on_pages: pages~{first}–{last}
  set_up: Installer
  level: Mettre de niveau
  level_axial: Choisir un endroit stable et ensoleillé. Le cadran doit être de niveau d’est en ouest et du nord au sud. La tige monte alors à {angle}° vers le {pole}.
  level_level: Choisir un endroit stable et ensoleillé. La table doit être de niveau d’est en ouest et du nord au sud.
  level_wall: La table doit être d’aplomb, le bord supérieur de niveau. Si le mur est inégal, la caler avec des rondelles. L’ombre de l’avant-toit ne doit pas l’atteindre à midi en été.
  level_slope: Choisir un endroit stable et ensoleillé. La table doit faire {angle}° avec l’horizontale, le bord supérieur de niveau.
  mount_high: En hiver, l’ombre tombe sur la face inférieure. Elle est cachée si le regard plonge de plus de {angle}°~; placer donc le cadran à {height}~m de haut au moins.
  mount_low: Le placer à {height}~m de haut au plus, pour voir la table d’en haut.
  align_axial: Tourner le cadran comme sur l’image, la flèche N vers le nord géographique. La boussole s’en écarte un peu.
  align_level: Le cadran doit être orienté comme sur l’image, où N est le nord géographique. La boussole s’en écarte un peu.
  align_wall: Le mur doit être orienté à {facing}° du nord géographique. Un autre mur demande un autre cadran. La commande «~dialgen wall~» trouve l’orientation d’un mur d’après une ombre.
  align_slope: Tourner le cadran jusqu’à ce que la table regarde à {facing}° du nord géographique. La boussole s’en écarte un peu.
  example_summer: Sur l’image, c’est le {date} et le cadran indique {reading} aux chiffres de l’heure d’été.
  example_ring: Sur l’image, c’est le {date}. L’anneau est réglé sur cette date et le cadran indique {reading}.
  example_clock: Une montre indique alors {clock}.
  outdoors: Ce qui dure dehors
  outdoors_paper: Le carton convient à un rebord de fenêtre ou à un jour sec. La pluie le gondole, le vent l’emporte et l’encre pâlit au soleil. Lester le cadran et le rentrer la nuit. Pour le laisser dehors, ajouter «~laser~» à la configuration et le faire découper dans une plaque.
  outdoors_laser: Le contreplaqué ordinaire et le MDF gonflent dès la première saison humide. Le contreplaqué extérieur tient quelques années, si faces et chants sont tous protégés et la finition refaite chaque année. L’acrylique coulé, le laiton et l’inox durent bien plus~; coller l’acrylique à la colle acrylique et le métal à l’époxy. Choisir une surface claire et mate, car l’ombre se voit mal sur une surface sombre, transparente ou brillante. Chaque printemps, vérifier le niveau et l’orientation.
  outdoors_site: Le papier n’est qu’un gabarit. Sur un mur ou un dallage, prendre une peinture minérale ou de façade, et sur le bois une peinture extérieure, claire et mate. Le laiton ou l’inox ne laisse pas de coulures de rouille. Chaque printemps, vérifier que rien n’a bougé.
ink:
  cut: Couper sur le bord noir continu.
  slit: Couper une fente à partir des ciseaux.
  valley: Pli vallée, impression à l’intérieur.
  mountain: Pli montagne, impression à l’extérieur.
  glue: Une zone hachurée se colle.
  guide: Simple repère. Ne pas couper ni plier.
  engrave: Graver d’abord ces surfaces.
  score: Marquer légèrement, sans traverser.
  holes: Découper, avant les contours.
  through: Découper, en dernier.
buy:
  sheet: '{count}~× plaque plane, {width} × {height}~mm, épaisse de {thickness}~mm'
  card: '{count}~× carton au format du papier, épais de {thickness}~mm (environ 300~g/m²), soit {pasted}~mm avec la feuille collée'
  rod_paper: '{rod}~: une brochette, un tourillon ou une aiguille à tricoter, bien droits'
  rod_laser: '{rod}~: laiton ou inox, aux bouts arrondis'
  board: Une surface lisse et claire pour les lignes et, au besoin, une plaque rigide pour le style
  glue_paper: Un bâton de colle pour les feuilles et de la colle blanche pour les assemblages
  glue_laser: Une colle résistant à l’eau, selon le matériau (D4 pour le contreplaqué)
  glue_site: Du ruban de masquage, de la craie et de la ficelle
  finish_paper: Au choix, un vernis mat en bombe contre l’humidité
  finish_laser: Un vernis extérieur mat, pour le contreplaqué
  finish_site: Une peinture mate
tools:
  paper: Ciseaux, cutter et tapis de coupe, règle en acier, stylo vide pour rainer, équerre, niveau, épingle
  laser: Pied à coulisse, papier de verre fin, pinces ou ruban de masquage, règle, équerre, niveau, lime
  site: Deux mètres à ruban, équerre, niveau, fil à plomb, pinceaux
  saw: petite scie ou pince coupante
  screwdriver: perceuse, tournevis, clé
step:
  comb: Mesurer la plaque et l’inscrire dans la configuration comme laser.thickness. Générer et découper «~test-comb~». Si son carré ne fait pas 20~mm, ajouter ce qui manque à laser.kerf et recommencer. La fente qui tient juste le carré donne laser.fit. Générer à nouveau.
  laser_sheets: Découper les plaques à 100~%. Retrouver chaque pièce dans la liste par son numéro ou sa forme, et poncer la suie. Tout monter à blanc avant de coller. Vernir le bois maintenant, sauf aux collages.
  square: Vérifier à l’équerre, de deux côtés, que le style ne penche pas. Le redresser avant que la colle prenne, car un degré peut coûter quatre minutes.
