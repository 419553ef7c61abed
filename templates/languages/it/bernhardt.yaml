read:
  roller: Leggere il bordo avanti dell’ombra
  roller_brief: Bordo avanti
key:
  marks: 'tacche di {minutes}~min'
  outer_row: 'esterno: {name}'
how:
  roller: L’ombra del rullo ha due bordi. Leggere quello verso le ore successive, dove tocca l’orlo interno della scala; d’inverno cade sul fianco di quell’orlo. Cambiare il rullo il 21 giugno e il 22 dicembre. La meridiana è meno precisa da metà dicembre a metà gennaio e a fine giugno, quando può sbagliare di circa un minuto.
note:
  crescent: Per circa una settimana, dal lato invernale di ogni equinozio, un lato della scala fa ombra all’altro a inizio e fine giornata.
part:
  scale: Scala
  roller: Rullo
side:
  dec-jun: da dicembre a giugno
  jun-dec: da giugno a dicembre
step:
  roller_pin: 'Tagliare l’asta a {rod}~mm e sbavarne le estremità. Incollarla nel montante, fino in fondo, così che sporga di {height}~mm. Togliere tutta la colla dalla cima del montante: fissa l’altezza del rullo.'
  roller: 'Ogni rullo porta in cima i suoi mesi. Infilare quello del momento sull’asta, senza colla, finché poggia in piano sul montante. Tre facce piane nel foro stringono l’asta: se troppo, girarvi a mano una punta da Ø~{pin}~mm; se poco, aggiungere nastro. Non deve ballare, perché 0,3~mm sono circa un minuto.'
page:
  lathe: In scala {scale}:1; misure in millimetri. La lunghezza è {length}. Le altezze partono dal piede, che poggia sul montante. Forare il piede per {depth}, in asse, con accoppiamento scorrevole su un’asta di Ø~{bore}. Tenere i diametri entro 0,05 e lasciare la superficie opaca. Il file CSV dà il profilo a ogni quarto di millimetro.
  lathe_height: Altezza
  print_rollers: 'Stampare i rulli uno alla volta, chiari e pieni, con il brim, in strati di 0,1~mm e lentamente sopra il collo. Raschiare la cucitura. Controllare un diametro con il calibro su lathe/rollers.pdf: ogni 0,1~mm in più fa anticipare la meridiana di circa 10~s.'
