key:
  summer: Heure d’été
  standard: Heure d’hiver
  half: Ligne horaire {spell}
  solid: "{spell}~: traits pleins, une barre par {minutes}~min"
  dashed: "{spell}~: tirets, un point par {minutes}~min"
  until: jusqu’au {date}
  since: dès le {date}
  solid_first: Traits pleins jusqu’au {date}, puis tirets
  dashed_first: Tirets jusqu’au {date}, puis traits pleins
  daylight: "Cercles~: durée du jour seule"
  night: Le Soleil est couché
  by_card: 'Heure légale~: voir la fiche'
  graph: Minutes à ajouter pour l’heure légale
  graph_summer: Ajouter ces minutes, et {shift} en été
  ticks: "{minutes}~minutes d’un repère à l’autre"
  ticks_brief: "{minutes}~min"
  in_force: "{time}~: {spell}"
  early: début~{month}
  mid: mi-{month}
  late: fin~{month}
  gnomon: Style
  rooted_edge: Lire le bord de l’ombre qui pointe vers ce signe
  raised_edge: Lire le bord de l’ombre le plus éloigné du style
  hour_ticks: "Anneau horaire~: une barre par {minutes}~min"
brief_time:
  solar: Temps solaire
  zone: Temps vrai, {zone}
  mean: Temps moyen
  clock: "{zone}"
