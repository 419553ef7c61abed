part:
  test-holes: Barretta di prova
  test-peg: Perno di prova
buy:
  filament: 'Filamento PETG o ASA, opaco, in un colore chiaro e uno scuro: fino a {grams}~g in tutto'
  glue_printed: Colla epossidica bicomponente
  finish_printed: Vernice acrilica scura, per i segni incisi non stampati in scuro
  print_wall_glue: Adesivo di montaggio per esterni
  filament_pale: 'Filamento PETG o ASA, chiaro e opaco: fino a {grams}~g'
tools:
  printed: Stampante 3D, taglierino, carta vetrata fine, nastro di carta, qualche molletta, righello, livella, lima
page:
  printing: Stampare
  outdoors_printed: 'Il PLA si ammorbidisce e cede al sole: usare PETG o, meglio, ASA. Scegliere un colore chiaro, opaco e coprente: uno scuro si scalda, e su uno lucido o trasparente l’ombra si vede appena. Ogni primavera ricontrollare livello e orientamento.'
  print_settings: I pezzi sono nella cartella «3d». Stampare ciascuno come giace nel suo file, al 100% e senza supporti, con ugello da {nozzle}~mm, strati di 0,2~mm o 0,1~mm, tre pareti e riempimento del 20%. Togliere la bava del primo strato da fori e sedi.
  colour_raised: '{parts}: iniziare con il filamento chiaro e passare a quello scuro per tutti gli strati sopra {height}~mm.'
  colour_sunk: '{parts}: iniziare con il filamento scuro e passare a quello chiaro per tutti gli strati sopra {height}~mm. I solchi appaiono così scuri.'
  colour_curved: '{parts}: i segni sono a ogni altezza, quindi nessun cambio di filamento li colora. Stampare in chiaro. Strofinare la vernice nei segni incisi e pulire la faccia, o tamponarla su quelli in rilievo.'
  colour_3mf: Con una stampante a due colori aprire invece dial.3mf, o dial-prusaslicer.3mf in PrusaSlicer. Lì i segni di ogni pezzo sono un corpo a sé. I pezzi occupano più piatti affiancati; stamparne uno alla volta.
  never_printed: Questi pezzi sono stati verificati con il calcolo e in uno slicer. Il progetto non li ha ancora stampati.
step:
  print_test: Stampare prima la barretta e il perno di prova. Il numero del foro più piccolo in cui il perno scorre è il gioco in millimetri. Se non è {clearance}, indicarlo nella configurazione come print3d.clearance e rigenerare. Stampare poi gli altri pezzi e provarli prima di incollare.
  print_faces: Incollare le due piastre dorso a dorso, con l’asta nei fori e le tacche dei piedi allineate. Togliere l’asta e lasciar fare presa al disco di taglio, con mollette lungo il bordo.
  print_rings: Incerare il retro e lo smusso di ogni anello e posarlo sulla piastra di fondo della sua faccia, con la linguetta in alto. Incollare la sua mappa sui due perni, con la colla lontana dal bordo. Girare l’anello ogni tanto durante la presa.
  print_disc_mount: Incollare il piede del disco nelle due selle. Le tacche entrano solo con la faccia nord verso N. Premerlo a fondo dai due lati e proseguire prima che la colla faccia presa.
  print_rod: Tagliare l’asta a {rod}~mm e arrotondarne l’estremità superiore. Spingerla attraverso il disco fino al fondo del foro del montante; {height}~mm sporgono allora dalla faccia superiore. Incollarla in entrambi i punti.
  print_beads_spaced: Infilare l’altra perlina sull’estremità superiore dell’asta. Per ogni perlina, posare il distanziale in piano sulla sua faccia, incollarvi contro la perlina e sfilarlo. Il centro di una perlina tonda di Ø~{diameter}~mm è così a {bead}~mm dalla faccia, come richiedono le linee.
  print_band_rod: 'Tagliare l’asta a {rod}~mm. Incollarvi la perlina, a filo con l’estremità. Incollare l’asta nel cono, fino in fondo: il centro della perlina è allora {bead}~mm sopra il cono.'
  print_pegs: Incollare la meridiana sui tre perni del supporto, che entrano nelle sedi in un solo modo. Premerla in piano sui tre pilastri e fermarla con nastro finché la colla ha fatto presa.
  print_plate: Posare la piastra sui tre perni del supporto, che entrano nelle sedi in un solo modo. Sollevarla per raggiungere le viti. A meridiana orientata e fissata, incollarla in piano sui tre pilastri.
  print_plates: Posare la piastra di questo semestre sui tre perni del supporto, che entrano in un solo modo. Fermarla con biadesivo rimovibile, perché le piastre si cambiano. Completare allo stesso modo lo gnomone dell’altra piastra.
  print_bead: Allargare il foro della perlina a {bore}~mm e incollarla sul perno, a filo con l’estremità. Il suo centro è allora {height}~mm sopra la piastra.
  print_vane: Incollare l’aletta in piano sulla cima dello gnomone, sul dente, con lo smusso in alto e il foro o la punta come in figura. Sono così {height}~mm sopra la piastra.
  print_wall: Avvitare la piastra al muro attraverso i fori, a piombo e con le scritte in bolla. Spessorare con rondelle dove il muro è irregolare e stringere senza piegarla.
  print_wall_glued: Incollare la piastra al muro, a piombo e con le scritte in bolla. Sostenerla finché la colla ha fatto presa.
  print_wall_stand: Avvitare il supporto al muro, a piombo e con i due fori superiori in bolla. Spessorare con rondelle dove il muro è irregolare.
  print_rod_beads: Tagliare l’asta a {rod}~mm e arrotondarne l’estremità superiore. Spingerla attraverso il disco fino al fondo del foro del montante; {height}~mm sporgono allora dalla faccia superiore. Nel farlo, infilare una perlina libera tra disco e montante. Incollarla in entrambi i punti.
  print_band: La fascia copre le viti, quindi all’inizio fermarla solo con nastro sui tre perni. Toglierla per raggiungere le viti. A meridiana orientata e fissata, incollarla in piano sui tre pilastri e tenerla ferma finché la colla ha fatto presa.
