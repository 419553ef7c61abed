read:
  mirror: Leggere al centro della macchia di luce
how:
  mirror: Leggere l’ora al centro della macchia di luce sul soffitto.
plate:
  mirror: Visto da sotto, con la finestra ({facing}°) sul bordo inferiore. Specchio Ø~{diameter}~mm, {height}~mm sotto quel bordo e a {along}~mm dal suo capo sinistro
note:
  mirror: Non guardare mai nello specchio mentre vi batte il Sole.
page:
  gnomon_mirror: Sopra lo specchio
part:
  mirror: Specchio piano, Ø~{diameter}~mm
  mask: Maschera
  mirror-stand: Supporto dello specchio
buy:
  mirror_putty: Carta nera per la maschera, e stucco epossidico a presa lenta per fissare lo specchio
  mirror_clay: Plastilina, per mettere in bolla lo specchio
step:
  mirror_mask: Ritagliare la maschera in carta nera, con un foro di Ø~{diameter}~mm, e incollarla in piano sullo specchio. Usare uno specchio che non ingrandisce.
  mirror_bed: Posare lo specchio al centro del davanzale, sul filo interno del muro, e metterlo in bolla su tre palline di plastilina. L’argentatura deve stare {height}~mm sotto il soffitto. Altrimenti indicare la misura in dial.gnomon.height e generare di nuovo.
  mirror_stand: Incollare lo specchio sul cerchio del supporto. Coprirlo con carta nera con un foro centrale di Ø~{diameter}~mm. Usare uno specchio che non ingrandisce.
  mirror_screws: Montare le tre viti a testa in giù, con un dado per lato. Posare il supporto al centro del davanzale, con la sua linea sul filo interno del muro e la punta verso la stanza. Metterlo in bolla. L’argentatura deve stare {height}~mm sotto il quadrante.
  ceiling_mark: Con il filo a piombo, trovare il punto del soffitto sopra lo specchio. Guardando dalla finestra, l’angolo A del quadrante è {along}~mm alla sua sinistra, lungo il muro. Tracciare le linee da lì secondo setting-out.pdf, se non sono stampate, dapprima a matita o con bollini.
  ceiling_panel: Avvitare il quadrante in piano sotto il soffitto, a faccia in giù, con il bordo inferiore lungo il muro della finestra. Guardando dalla finestra, il suo angolo sinistro è {along}~mm a sinistra dello specchio.
  mirror_trim: Nessuna livella è abbastanza fine per lo specchio. In un giorno di sole, inclinarlo finché la macchia dà l’ora e la data giuste. Ricontrollare dopo qualche ora, poi fissarlo con lo stucco. Dipingere le linee solo dopo.
