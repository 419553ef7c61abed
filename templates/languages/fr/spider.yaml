read:
  month: Lire où le bord de l’ombre coupe la date du jour
how:
  month: Repérer la date du jour dans la bande de son mois~; les jours avancent vers le mois suivant. La suivre jusqu’au bord de l’ombre portée par l’arête droite du style, et y lire l’heure sur les lignes ondulées.
key:
  month_halves: Mi-mois
  month_thirds: Le 11 et le 21
  days_outward: "{days}~; jours vers l’extérieur"
  days_inward: "{days}~; jours vers l’intérieur"
  lines_apart: "{minutes}~minutes d’une ligne à l’autre"
