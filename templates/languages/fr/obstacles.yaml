sun_path:
  title: La course du Soleil
  hours: heures en {zone}, sans heure d’été
  sun: Soleil
  horizon: Horizon
  behind: Derrière le cadran
  eaves: Avant-toit, vu du milieu
  year: Au fil de l’année
  share: Soleil pendant {share}~% du jour
  months: 'Sous chaque mois~: ses heures moyennes de soleil par temps clair'
chart:
  hidden: Soleil derrière l’horizon
  eaves: À l’ombre de l’avant-toit
preview:
  hidden: Pas de soleil sur le cadran. Il est derrière la ligne d’horizon.
  eaves: L’avant-toit ombrage le point de lecture.
