read:
  threads: Leggere dove le ombre dei fili si incrociano
how:
  threads: Leggere l’ora dove si incrociano le ombre dei due fili. Lo stesso punto dà la data.
plate:
  threads: "Fili di Ø~{diameter}~mm: nord–sud a {upper}~mm, est–ovest a {lower}~mm di altezza"
page:
  gnomon_upper_thread: Sotto il filo superiore
  gnomon_lower_thread: Sotto il filo inferiore
part:
  bow: Archetto
  thread: Filo, Ø~{diameter}~mm
  post: Paletto, Ø~{diameter}~mm, alto più di {length}~mm
buy:
  threads: "Per i fili: {length}~mm di cordino scuro che non si allunghi, e 2 stuzzicadenti"
step:
  bow_base: Incollare nella base l’archetto superiore, quello con i montanti più alti. Infilarvi di traverso quello inferiore e incollarlo. Ognuno entra in un solo verso. Spingerli finché i bordi lunghi sono a filo.
  bow_seat: "Posare il quadrante sugli archetti, con i quattro montanti nelle tacche. Non incollarlo ancora: copre le viti della base."
  bow_threads: Annodare un filo e passarlo da dietro in un montante, in modo che corra lungo il lato scritto dell’archetto fino all’altro montante. Tenderlo appena e bloccarlo da dietro con uno stuzzicadenti. Ripetere sull’altro archetto. Il centro dei fili deve stare a {upper} e {lower}~mm dal quadrante.
  bow_finish: Orientata la meridiana e serrata la base, togliere i fili, incollare il quadrante in piano sui due archetti e rimetterli. Ritenderli quando si allentano.
  bow_cross: Forare il punto nero di ogni montante e piegare indietro le linguette. Su un tavolo piano, infilare l’archetto inferiore di traverso su quello superiore. Il suo lato stampato deve dare le spalle all’estremità con la lettera.
  bow_glue: Tagliare le quattro tacche nere sul bordo del quadrante. Incollarlo in piano sulle linguette, con i montanti nelle tacche e la parte alta all’estremità con la lettera.
  bow_posts: Tracciare le linee su un suolo in piano. Fissare un paletto a ogni capo di ogni filo, dove indica la tabella di tracciamento. Tendere il filo nord–sud con il centro a {upper}~mm dal quadrante, e quello est–ovest a {lower}~mm. Nessuno deve allentarsi.
