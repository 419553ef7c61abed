part:
  rib: Traversa
  rail: Longherone
  vane: Pinnula
  square: Squadra
read:
  spot: Leggere il centro del punto di luce
how:
  spot: Leggere l’ora al centro del punto di luce, nell’ombra dello gnomone.
buy:
  flat_drill: Una punta da Ø~{bore}~mm, se il foro della perla non ha questa misura
  flat_second_bead: Una seconda perla, per la piastra dell’altro semestre
  flat_leaf: 'Un ritaglio di foglio opaco da {leaf}~mm per la pinnula: poliestere nero, o ottone tagliato a mano'
  flat_brackets: 4 staffe angolari, con viti e tasselli
  flat_wire: '{count}~× filo rigido, Ø~{wire}~mm × {length}~mm, per la perla; o uno spillo con testa tonda da Ø~{diameter}~mm'
step:
  flat_stand: 'Incollare ogni traversa nella base. Calare i fianchi nelle loro fessure e incollare anch’essi nella base. Premere a fondo ogni incastro: sono i bordi a fissare gli angoli.'
  flat_frame: Su un tavolo piano, incollare i longheroni nelle fessure delle traverse, con le griffe in alto, finché i quattro pezzi toccano il tavolo.
  flat_gnomon: Infilare la chiglia dello gnomone nella piastra dal davanti, nel verso della figura, finché entrambe le spalle poggiano. Se forza, carteggiarla in egual misura sui due lati. Perno o piastrina vanno sopra la croce; uno spigolo inclinato parte da dove convergono le ore.
  flat_brace: Da dietro, infilare il rinforzo sulla chiglia finché tutto il bordo lungo tocca la piastra. Incollare insieme chiglia, rinforzo e piastra.
  flat_square: Prima che la colla faccia presa, appoggiare la squadra sulla piastra contro ogni lato dello gnomone. Non deve passare luce.
  flat_bead: Allargare il foro della perla a {bore}~mm e incollarla sul perno, contro il collare. Il suo centro è allora {height}~mm sopra la croce.
  flat_vane: Incollare la pinnula in piano sullo gnomone, sul tenone. Il foro o la punta è allora {height}~mm sopra la croce.
  flat_seat: 'Provare la piastra sui fianchi, con le quattro griffe nelle tacche. Non incollarla ancora: si solleva per raggiungere le viti della base.'
  flat_finish: 'Porre la dima sulla piastra, lungo un fianco: il filo a piombo deve cadere sulla freccia, a {tilt}°. Poi incollare la piastra ai fianchi.'
  flat_finish_loose: 'Porre la dima sulla piastra, lungo un fianco: il filo a piombo deve cadere sulla freccia, a {tilt}°. Montare così anche lo gnomone dell’altro semestre, senza incollare le piastre.'
  flat_seat_frame: Incollare la piastra sui longheroni, con le quattro griffe nelle tacche.
  flat_seat_loose: Montare così anche lo gnomone dell’altro semestre. Posare la piastra di questo semestre sui longheroni, senza colla, con le quattro griffe nelle tacche.
  flat_wall: Avvitare la meridiana al muro attraverso i fori, con i longheroni a piombo e ben appoggiati. Tenere la dima contro il quadrante e spessorare i longheroni finché il filo cade sulla freccia. Stringere senza flettere la piastra.
  flat_wall_brackets: Fissare i longheroni al muro con le staffe, a piombo e ben appoggiati. Tenere la dima contro il quadrante e spessorare i longheroni finché il filo cade sulla freccia.
  sled_mast: Incollare la parte inferiore dello gnomone nella slitta. Calarvi l’asta di traverso e incollare anch’essa.
  sled_square: Prima che la colla faccia presa, posare la slitta su un tavolo e controllare l’asta con la squadra da due lati.
  sled_set: Posare la slitta sulla piastra, con due indici sulla linea mediana e due all’altezza della data di oggi. Leggere il centro dell’ombra dell’asta.
  fold_fin: Piegare lo gnomone lungo il bordo dritto, stampa all’interno, e incollare i due lati, tenendo piatto l’eventuale dorso. Piegare le linguette in fuori.
  fold_fin_wire: Incollare la perla in punta al filo. Posare il filo sulla linea punteggiata dello gnomone, con il centro della perla a {gap}~mm dal cartoncino. Ripiegarvi sopra lo gnomone, incollare i lati e piegare le linguette in fuori.
  fold_brace: Infilare il rinforzo da sotto nella fessura dello gnomone, finché i bordi inferiori sono a filo.
  fold_foot: Incollare lo gnomone sulla barra grigia, nel verso della figura. Tenere la squadra contro ogni lato mentre asciuga. Mantenere piana la piastra, su una tavoletta se si incurva.
  fold_sled: Incollare lo gnomone sulla linea punteggiata della slitta, con il bordo verticale sopra la punta. Tenere la squadra contro ogni lato mentre asciuga.
  fold_set: Posare la slitta senza colla sulla linea mediana, con la punta sulla data di oggi.
  fold_vane: Ritagliare la pinnula dalla sola carta, senza cartoncino, e annerirne il retro. Aprire il foro, se c’è. Incollarla sulle linguette superiori, con la linea punteggiata lungo la cima dello gnomone.
  fold_nodus: Porre l’angolo della squadra sulla croce. Il centro della perla, il foro o la punta deve stare sul suo bordo, a {height}~mm di altezza. Altrimenti piegare con delicatezza.
  fold_stand: Su un tavolo piano, calare i fianchi nelle fessure delle traverse finché tutto tocca il tavolo, e incollare gli angoli. Ripiegare le linguette dei fianchi.
  fold_seat: Tagliare le quattro tacche nere sul bordo. Incollare la piastra sulle linguette, con le griffe dei fianchi nelle tacche.
