read:
  altitude: Régler la date, tourner vers le Soleil, lire au bout de l’ombre
how:
  altitude: "Tourner le style sur la date du jour. Tourner ensuite tout le cadran jusqu’à ce que l’ombre tombe à la verticale, et lire l’heure à son bout. Chaque ligne a deux chiffres~: un pour le matin, un pour l’après-midi."
  altitude_twice: Tourner le style sur la date du jour. Tourner ensuite tout le cadran jusqu’à ce que l’ombre tombe à la verticale, et lire l’heure à son bout. Prendre le premier calendrier quand le Soleil monte, le second quand il descend.
key:
  fine_lines: Toutes les {minutes}~minutes
plate:
  before_noon: Quand le Soleil monte
  after_noon: Quand le Soleil descend
  label: Pour une boîte de Ø~{diameter}~mm, avec un style de {length}~mm
note:
  near_noon: Vers midi la hauteur du Soleil change à peine, et le cadran est alors vague. Si l’ombre s’allonge encore, midi n’est pas passé.
  overhead: Sous un Soleil très haut, l’ombre sort de l’étiquette et ne donne pas l’heure.
part:
  label: Étiquette de print.pdf, sur papier imperméable
  collar: Collier
  drum-end: Disque
  spine: Âme
  cap: Chapeau
buy:
  can: Une boîte ou un tube de Ø~{diameter}~mm, droit sur {height}~mm~; une boîte pleine tient mieux
step:
  label_cut: Imprimer à 100~% et vérifier les échelles. Coller le collier et le style sur du carton fin, mais pas l’étiquette. Découper les trois et marquer les plis en tirets.
  label_wrap: Enrouler l’étiquette bien serrée sur la boîte et coller son bout sur la languette. Ses bords supérieurs doivent se rejoindre exactement, ce qui la met de niveau. Un petit jour ou recouvrement au raccord ne gêne pas.
  label_collar: Enrouler le collier sur la bande teintée sous les mois, flèche en haut, et ne le coller qu’à lui-même. Il doit tenir en place tout en pouvant tourner. Garder son bord inférieur sur le trait fort.
  label_gnomon: Plier le style en son milieu, impression dehors, et coller ensemble les deux triangles intérieurs. Rabattre les ailes et les languettes vers l’extérieur. Coller les languettes sur la flèche du collier, les ailes de niveau et sur le trait fort. La pointe doit être à {length}~mm de l’étiquette.
  drum_frame: Emboîter les deux âmes et coller un disque à chaque bout. Les enfoncer à fond sur une table plane. Coller la goupille dans le disque supérieur, en butée sur les âmes.
  drum_label: Imprimer l’étiquette à 100~% sur papier fort et la découper~; les autres pièces de print.pdf sont inutiles. La coller serrée autour des disques, à fleur du dessus du disque supérieur.
  drum_gnomon: Coller le style dans le chapeau, enfoncé à fond.
  drum_cap: Poser le chapeau sur la goupille, sans colle, pour qu’il tourne. Le bord inférieur du style doit être à hauteur du trait fort, et son bout à {length}~mm de l’étiquette.
