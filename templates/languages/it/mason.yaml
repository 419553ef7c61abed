mason:
  hour_lines: Linee orarie
  angle: Angolo
  noon: Linea meridiana
  noon_line: Gli angoli si contano dalla linea meridiana, dove cade l’ombra al mezzogiorno vero, e sono positivi dal lato del pomeriggio. La linea meridiana forma {angle}° con AB, in senso antiorario.
  on_cylinder: Gli angoli si contano attorno all’asse dal mezzogiorno vero, e sono positivi nel pomeriggio.
  ends: Ogni linea va da x1, y1 a x2, y2, misurati da A.
  style: 'Altezza dello stilo: {height}° sul quadro. Angolo della sustilare: {substyle}°.'
  root: Lo stilo incontra il quadro in {point}.
  roots: I due spigoli dello stilo incontrano il quadro in {first} e in {second}.
  half_hours: Le tabelle danno le mezz’ore su ogni linea di data; distribuire le altre tacche dei minuti a passo uguale tra di esse.
  standard_time: Le ore delle tabelle sono quelle invernali, in {zone}. Le cifre in corsivo sono dell’ora legale e non vi corrispondono.
  thick: spessore {length}
  bead: Sfera, Ø~{length}
  aperture: Foro, Ø~{length}
step:
  set_out: Il quadrante non è stampato. Tracciarlo al vero con due metri a nastro, secondo la pianta e le tabelle di setting-out.pdf. Verificare qualche punto con x e y prima di dipingere o incidere, e copiare le cifre dalla pianta.
  set_out_gnomon: Costruire lo gnomone secondo il disegno quotato. Fissarlo in squadra tra i due punti che la tabella dà per il suo piede.
  set_out_standing: Il suolo deve essere in piano. Lo gnomone è una persona, o un’asta verticale spostata con la data.
