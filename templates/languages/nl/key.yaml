key:
  summer: Zomertijd
  standard: Wintertijd
  half: Uurlijn {spell}
  solid: "{spell}: volle lijnen, streepjes per {minutes}~min"
  dashed: "{spell}: streeplijnen, stippen per {minutes}~min"
  until: tot {date}
  since: vanaf {date}
  solid_first: Volle lijnen tot {date}, dan streeplijnen
  dashed_first: Streeplijnen tot {date}, dan volle lijnen
  daylight: "Ringen: alleen de daglengte"
  night: De zon is onder
  by_card: 'Kloktijd: zie de kaart'
  graph: Tel deze minuten op voor kloktijd
  graph_summer: Tel deze minuten op, en {shift} in de zomer
  ticks: "{minutes}~minuten van teken tot teken"
  ticks_brief: "{minutes}~min"
  in_force: "{time}: {spell}"
  early: begin~{month}
  mid: half~{month}
  late: eind~{month}
  gnomon: Stijl
  rooted_edge: Lees de schaduwrand die naar dit teken wijst
  raised_edge: Lees de schaduwrand het verst van de stijl
  hour_ticks: "Uurring: streepjes per {minutes}~min"
brief_time:
  solar: Ware tijd
  zone: Ware tijd, {zone}
  mean: Middelbare tijd
  clock: "{zone}"
