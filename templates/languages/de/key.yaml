key:
  summer: Sommerzeit
  standard: Winterzeit
  half: Stundenlinie {spell}
  solid: "{spell}: volle Linien, Striche alle {minutes}~min"
  dashed: "{spell}: gestrichelt, Punkte alle {minutes}~min"
  until: bis {date}
  since: ab {date}
  solid_first: Bis {date} volle Linien, dann gestrichelte
  dashed_first: Bis {date} gestrichelte Linien, dann volle
  daylight: "Ringe: nur die Tageslänge"
  night: Sonne unter dem Horizont
  by_card: 'Uhrzeit: siehe Karte'
  graph: Für die Uhrzeit diese Minuten addieren
  graph_summer: Diese Minuten addieren, im Sommer dazu {shift}
  ticks: "{minutes}~Minuten von Marke zu Marke"
  ticks_brief: "{minutes}~min"
  in_force: "{time}: {spell}"
  early: Anfang~{month}
  mid: Mitte~{month}
  late: Ende~{month}
  gnomon: Schattenwerfer
  rooted_edge: Die Schattenkante lesen, die auf dieses Zeichen zeigt
  raised_edge: Die Schattenkante fern vom Schattenwerfer lesen
  hour_ticks: "Stundenring: Striche alle {minutes}~min"
brief_time:
  solar: Wahre Ortszeit
  zone: Wahre Zeit, {zone}
  mean: Mittlere Ortszeit
  clock: "{zone}"
