part:
  plate: Piastra
  back: Supporto
  hub: Mozzo
  keeper: Ghiera
  ring: Anello orario
  map: Carta
  key: Chiavetta
  stand: Sostegno
  brace: Rinforzo
  base: Base
  bridge: Traversa
  gnomon: Gnomone
  sled: Slitta
  card: Scheda di correzione
  disc: Disco
  mark_bead: Sfera
  rod: Asta, Ø~{diameter}~mm × {length}~mm
  bead: Sfera, Ø~{diameter}~mm
  angle: stilo a {angle}°
  comb: Gioco per lastra da {thickness}~mm, taglio largo {kerf}~mm
  not_to_cut: disegno quotato, da non ritagliare
side:
  north: nord
  south: sud
  east: est
  west: ovest
  left: sinistra
  right: destra
  upper: sopra
  lower: sotto
  front: davanti
  back: dietro
  inner: interno
  outer: esterno
buy:
  screws: "{count} viti inox, Ø~{diameter}~mm × {length}~mm"
  wall_screws: "{count} viti inox con tasselli, Ø~{diameter}~mm × {length}~mm"
  levelling_screws: "{count} viti metriche inox, M{diameter} × {length}~mm, con due dadi ciascuna, per livellare"
  wax: Cera di candela, per le parti che girano
page:
  scale: Stampare al 100%, senza «adatta», e controllare le due scale con un righello.
  tile: riga {row}, colonna {column}
  sundial: Meridiana
  instructions: Costruire e usare la meridiana
  assembly: Montare il kit
  assemble: Montare
  align: Orientare
  read: Leggere
  parts: Pezzi
  bought: da acquistare
  on_sheet: lastra~{sheets}
  pole_north: polo nord celeste
  pole_south: polo sud celeste
  align_watch: Infine, in un giorno di sole verso mezzogiorno, ruotare tutta la meridiana finché concorda con un orologio, come descritto in «Leggere». Poi fissarla.
  align_plumb: Per trovare il nord geografico, usare l’ombra di un filo a piombo al mattino o al pomeriggio. Il comando «dialgen align» ne dà le direzioni.
  example: "Nella figura ({date}) la meridiana segna le {reading}."
  use_card: Per l’ora civile, applicare la scheda di correzione.
  setting_out: Tracciamento
  setting_out_how: Segnare A e B a {width} esatti, sul futuro bordo inferiore. Tenere un metro a nastro su ciascuno e segnare ogni punto dove si incontrano le sue due distanze; oppure misurare x lungo AB e y in squadra. Unire i punti di una linea con una curva regolare.
  setting_out_bearing: AB deve essere in piano e partire da A verso {bearing}° dal nord geografico.
  gnomon_foot: Piede dello gnomone
  gnomon_nodus: Sotto il punto gnomonico
  gnomon_centre: Centro
step:
  paper_cut: Stampare al 100% e controllare le scale. Incollare i pezzi su cartoncino. Ritagliarne il contorno esterno, con tutti i piedi e le linguette, e incidere le pieghe tratteggiate.
  tiles: Controllare prima le scale di ogni foglio. A ogni giunzione rifilare un solo foglio al centro dei crocini e incollarlo su quelli del vicino. Incollare il tutto su un cartone grande.
  large_gnomon: Tracciare le linee o unire i fogli. Costruire lo gnomone secondo il disegno quotato e fissarlo in squadra sulla barra grigia.
  large_standing: Tracciare le ore e la scala delle date su un suolo in piano. Lo gnomone è una persona, o un’asta verticale spostata con la data.
plate:
  rod_strip: Niente asta? Piegare la striscia a tubo.
