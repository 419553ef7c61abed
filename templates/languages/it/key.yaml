key:
  summer: Ora legale
  standard: Ora invernale
  half: Linea oraria {spell}
  solid: "{spell}: linee continue, tacche ogni {minutes}~min"
  dashed: "{spell}: tratteggio, punti ogni {minutes}~min"
  until: fino al {date}
  since: dal {date}
  solid_first: Linee continue fino al {date}, poi tratteggio
  dashed_first: Tratteggio fino al {date}, poi linee continue
  daylight: "Cerchi: solo la durata del giorno"
  night: Il Sole è sotto l’orizzonte
  by_card: 'Ora civile: vedere la scheda'
  graph: Minuti da aggiungere per l’ora civile
  graph_summer: Aggiungere questi minuti, e {shift} d’estate
  ticks: "{minutes}~minuti tra due segni"
  ticks_brief: "{minutes}~min"
  in_force: "{time}: {spell}"
  early: inizio~{month}
  mid: metà~{month}
  late: fine~{month}
  gnomon: Gnomone
  rooted_edge: Leggere il bordo dell’ombra che punta a questo segno
  raised_edge: Leggere il bordo dell’ombra più lontano dallo gnomone
  hour_ticks: "Anello orario: tacche ogni {minutes}~min"
brief_time:
  solar: Tempo vero
  zone: Tempo vero, {zone}
  mean: Tempo medio
  clock: "{zone}"
