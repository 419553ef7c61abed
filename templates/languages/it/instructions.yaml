page:
  to_buy: Da comprare
  tools: Attrezzi
  key: Significato delle linee
  on_page: pagina~{page}
  on_pages: pagine~{first}–{last}
  set_up: Installare
  level: Livellare
  level_axial: Scegliere un posto solido e soleggiato. La meridiana deve stare in piano da est a ovest e da nord a sud. L’asta sale allora di {angle}° verso il {pole}.
  level_level: Scegliere un posto solido e soleggiato. Il quadrante deve stare in piano da est a ovest e da nord a sud.
  level_wall: Il quadrante deve stare a piombo, con il bordo superiore in piano. Se la parete è irregolare, spessorarlo con rondelle. L’ombra della gronda non deve raggiungerlo a mezzogiorno d’estate.
  level_slope: Scegliere un posto solido e soleggiato. Il quadrante deve formare {angle}° con l’orizzontale, con il bordo superiore in piano.
  mount_high: D’inverno l’ombra cade sulla faccia inferiore. Questa è nascosta se si guarda in giù per più di {angle}°; montare quindi la meridiana ad almeno {height}~m da terra.
  mount_low: Montarla a non più di {height}~m da terra, per vedere il quadrante dall’alto.
  align_axial: Ruotare la meridiana come in figura, con la freccia N verso il nord geografico. La bussola se ne scosta un poco.
  align_level: La meridiana va orientata come in figura, dove N è il nord geografico. La bussola se ne scosta un poco.
  align_wall: La parete deve essere rivolta a {facing}° dal nord geografico. Un’altra parete richiede un’altra meridiana. Il comando «dialgen wall» ricava da un’ombra l’orientamento di una parete.
  align_slope: Ruotare la meridiana finché il quadrante guarda a {facing}° dal nord geografico. La bussola se ne scosta un poco.
  example_summer: Nella figura ({date}) la meridiana segna le {reading} sulle cifre dell’ora legale.
  example_ring: Nella figura ({date}) l’anello è regolato sulla data e la meridiana segna le {reading}.
  example_clock: Un orologio segna allora le {clock}.
  outdoors: Che cosa dura all’aperto
  outdoors_paper: Il cartoncino va bene per un davanzale o un giorno asciutto. La pioggia lo deforma, il vento lo porta via e l’inchiostro sbiadisce al sole. Zavorrare la meridiana e ritirarla la notte. Per lasciarla fuori, aggiungere «laser» alla configurazione e farla tagliare da una lastra.
  outdoors_laser: 'Il compensato comune e l’MDF si gonfiano alle prime piogge. Il compensato per esterni dura qualche anno, se si sigillano tutte le facce e i bordi e si rinnova la finitura ogni anno. Acrilico colato, ottone e acciaio inox durano molto di più; incollare l’acrilico con colla per acrilico e il metallo con resina epossidica. Scegliere una superficie chiara e opaca: su una scura, trasparente o lucida l’ombra si vede appena. Ogni primavera ricontrollare livello e orientamento.'
  outdoors_site: La carta è solo una dima. Su muro o selciato usare pittura minerale o per facciate, su legno smalto per esterni, chiari e opachi. Ottone o acciaio inox non lasciano colature di ruggine. Ogni primavera controllare che nulla si sia spostato.
ink:
  cut: Tagliare lungo il bordo nero continuo.
  slit: Tagliare una fessura a partire dalle forbici.
  valley: Piega a valle, stampa all’interno.
  mountain: Piega a monte, stampa all’esterno.
  glue: L’area tratteggiata va incollata.
  guide: Solo una guida. Non tagliare né piegare.
  engrave: Incidere prima queste aree.
  score: Tracciare leggermente, senza tagliare.
  holes: Tagliare, prima dei contorni.
  through: Tagliare, per ultimo.
buy:
  sheet: '{count}~× lastra piana, {width} × {height}~mm, spessa {thickness}~mm'
  card: '{count}~× cartoncino grande come il foglio, spesso {thickness}~mm (circa 300~g/m²), cioè {pasted}~mm con la stampa incollata'
  rod_paper: '{rod}: uno spiedino, un tondino o un ferro da calza, ben diritti'
  rod_laser: '{rod}: ottone o acciaio inox, con le estremità arrotondate'
  board: Una superficie liscia e chiara per le linee e, se serve, una lastra rigida per lo gnomone
  glue_paper: Colla stick per le stampe e colla vinilica per i giunti
  glue_laser: Colla resistente all’acqua, adatta al materiale (D4 per il compensato)
  glue_site: Nastro di carta, gesso e spago
  finish_paper: A piacere, vernice spray opaca contro l’umidità
  finish_laser: Vernice opaca per esterni, per il compensato
  finish_site: Pittura opaca
tools:
  paper: Forbici, taglierino e tappetino, righello d’acciaio, biro scarica per le pieghe, squadra, livella, spillo
  laser: Calibro, carta vetrata fine, morsetti o nastro di carta, righello, squadra, livella, lima
  site: Due metri a nastro, squadra, livella, filo a piombo, pennelli
  saw: seghetto o tronchese
  screwdriver: trapano, cacciavite, chiave
step:
  comb: Misurare la lastra e scriverlo nella configurazione come laser.thickness. Generare e tagliare «test-comb». Se il quadrato non è largo 20~mm, aggiungere ciò che manca a laser.kerf e ripetere. La fessura che trattiene appena il quadrato dà laser.fit. Poi generare di nuovo.
  laser_sheets: Tagliare le lastre al 100%. Cercare ogni pezzo nell’elenco per numero o forma e carteggiare la fuliggine. Montare tutto a secco prima di incollare. Verniciare ora il legno, tranne dove va la colla.
  square: 'Controllare con una squadra, da due lati, che lo gnomone non penda. Raddrizzarlo prima che la colla faccia presa: un grado può costare quattro minuti.'
