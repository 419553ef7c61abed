part:
  plate: Table
  back: Support
  hub: Moyeu
  keeper: Bague
  ring: Anneau des heures
  map: Carte
  key: Clavette
  stand: Pied
  brace: Entretoise
  base: Socle
  bridge: Traverse
  gnomon: Style
  sled: Patin
  card: Fiche de correction
  disc: Disque
  mark_bead: Perle
  rod: Tige, Ø~{diameter}~mm × {length}~mm
  bead: Perle, Ø~{diameter}~mm
  angle: arête à {angle}°
  comb: Jeu pour plaque de {thickness}~mm, saignée de {kerf}~mm
  not_to_cut: plan coté, à ne pas découper
side:
  north: nord
  south: sud
  east: est
  west: ouest
  left: gauche
  right: droite
  upper: haut
  lower: bas
  front: avant
  back: arrière
  inner: intérieur
  outer: extérieur
buy:
  screws: "{count} vis en inox, Ø~{diameter}~mm × {length}~mm"
  wall_screws: "{count} vis en inox avec chevilles, Ø~{diameter}~mm × {length}~mm"
  levelling_screws: "{count} vis à métaux en inox, M{diameter} × {length}~mm, avec deux écrous chacune, pour la mise à niveau"
  wax: Cire de bougie, pour les pièces qui tournent
page:
  scale: Imprimer à 100~%, sans «~ajuster~», et vérifier les deux échelles à la règle.
  tile: ligne {row}, colonne {column}
  sundial: Cadran solaire
  instructions: Construire et utiliser le cadran
  assembly: Assembler le kit
  assemble: Assembler
  align: Orienter
  read: Lire
  parts: Pièces
  bought: à acheter
  on_sheet: plaque~{sheets}
  pole_north: pôle nord céleste
  pole_south: pôle sud céleste
  align_watch: Enfin, par beau temps vers midi, tourner tout le cadran jusqu’à ce qu’il s’accorde avec une montre, comme décrit sous «~Lire~». Puis le fixer.
  align_plumb: Pour trouver le nord géographique, utiliser l’ombre d’un fil à plomb le matin ou l’après-midi. La commande «~dialgen align~» en donne les directions.
  example: Sur l’image, c’est le {date} et le cadran indique {reading}.
  use_card: Pour l’heure légale, appliquer la fiche de correction.
  setting_out: Traçage
  setting_out_how: Marquer A et B à {width} exactement l’un de l’autre, sur le futur bord inférieur. Tenir un mètre ruban en chacun et marquer chaque point là où ses deux distances se rejoignent~; ou mesurer x le long de AB et y d’équerre. Relier les points d’une ligne par une courbe régulière.
  setting_out_bearing: AB doit être de niveau et partir de A vers {bearing}° du nord géographique.
  gnomon_foot: Pied du style
  gnomon_nodus: Sous la pointe
  gnomon_centre: Centre
step:
  paper_cut: Imprimez à 100~% et vérifiez les échelles. Collez les pièces sur du carton fin. Découpez leur contour extérieur, en gardant pieds et languettes, et rainez les plis en tirets.
  tiles: Vérifiez d’abord les échelles de chaque page. À chaque raccord, coupez une seule page par le centre de ses mires et collez-la sur celles de sa voisine. Collez le tout sur un grand carton.
  large_gnomon: Tracer les lignes ou assembler les feuilles. Fabriquer le style d’après le dessin coté et le fixer d’équerre sur la barre grise.
  large_standing: Tracer les heures et l’échelle des dates sur un sol de niveau. Le gnomon est une personne, ou une perche verticale déplacée selon la date.
plate:
  rod_strip: Pas de tige~? Pliez cette bande en tube.
