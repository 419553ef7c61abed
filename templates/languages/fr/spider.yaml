read:
  month: Lire où le bord de l’ombre coupe la date du jour
how:
  month: Repérer la date du jour dans la bande de son mois~; les jours avancent vers le mois suivant. La suivre jusqu’au bord de l’ombre portée par l’arête droite du style, et y lire l’heure sur les lignes ondulées.
key:
  month_first: Le 1er du mois
  month_outward: Le 1er~; jours vers l’extérieur
  month_inward: Le 1er~; jours vers l’intérieur
  month_halves: Milieu du mois
  month_thirds: Le 11 et le 21 du mois
  lines_apart: "{minutes}~minutes d’une ligne à l’autre"
