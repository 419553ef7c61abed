wedge:
  title: Cuneo di {angle}°
  places: Rende esatta a {site} una meridiana fatta per {home}.
  cut: Incollare la sagoma su due tavole strette insieme e tagliarle in una volta.
  larger: Un cuneo più lungo sale di {rise} su {run} in orizzontale.
  stand_north: Fissare i due affiancati su una base in piano, con l’estremo spesso verso il nord geografico. Fissarvi la meridiana, orientata come nel luogo d’origine.
  stand_south: Fissare i due affiancati su una base in piano, con l’estremo spesso verso il sud geografico. Fissarvi la meridiana, orientata come nel luogo d’origine.
  wall_south: Orientare la meridiana come nel luogo d’origine. Poi inclinare il tutto di questo angolo attorno a un’orizzontale est-ovest, con la cima verso nord. Su un muro esattamente a sud o a nord, i due cunei vanno in piedi dietro di essa.
  wall_north: Orientare la meridiana come nel luogo d’origine. Poi inclinare il tutto di questo angolo attorno a un’orizzontale est-ovest, con la cima verso sud. Su un muro esattamente a sud o a nord, i due cunei vanno in piedi dietro di essa.
  card: Non ruotare la meridiana per accordarla a un orologio. La scheda unita a questo foglio tiene conto della longitudine.
card:
  moved: Per una meridiana fatta per {position}.
  moved_north: Il suo lato nord è rialzato di {angle}°.
  moved_south: Il suo lato sud è rialzato di {angle}°.
  moved_numerals: Leggere le cifre diritte, mai quelle corsive.
  moved_shows: Dalla sua lettura a {zone}.
  moved_add: Aggiungere {amount} alla lettura per {zone}.
  moved_subtract: Sottrarre {amount} dalla lettura per {zone}.
  moved_mark: Usare sempre l’indice Sole.
