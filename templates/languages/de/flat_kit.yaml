part:
  rib: Rippe
  rail: Leiste
  vane: Blende
  square: Winkel
read:
  spot: Die Mitte des Lichtflecks ablesen
how:
  spot: Die Zeit an der Mitte des Lichtflecks im Schatten des Schattenwerfers ablesen.
buy:
  flat_drill: Ein Bohrer Ø~{bore}~mm, falls das Loch der Kugel nicht so weit ist
  flat_second_bead: Eine zweite Kugel für die Platte des anderen Halbjahrs
  flat_leaf: 'Ein Rest lichtdichter Folie, {leaf}~mm dick, für die Blende: schwarzes Polyester oder von Hand geschnittenes Messingblech'
  flat_brackets: 4 Winkelverbinder mit Schrauben und Dübeln
  flat_wire: '{count}~× steifer Draht, Ø~{wire}~mm × {length}~mm, für die Kugel; oder eine Nadel mit rundem Kopf Ø~{diameter}~mm'
step:
  flat_stand: Jede Rippe in die Grundplatte leimen. Die Wangen von oben in die Schlitze der Rippen schieben und ebenfalls einleimen. Jede Verbindung ganz eindrücken, denn die Schnittkanten bestimmen die Winkel.
  flat_frame: Auf einem ebenen Tisch die Leisten mit den Krallen nach oben in die Schlitze der Rippen leimen, bis alle vier Teile aufliegen.
  flat_gnomon: Den Kiel des Schattenwerfers von vorn durch die Platte stecken, so herum wie im Bild, bis beide Schultern aufsitzen. Klemmt er, den Kiel beidseits gleich viel schleifen. Zapfen oder Blende gehören über das Kreuz; eine schräge Kante beginnt, wo die Stunden zusammenlaufen.
  flat_brace: Die Strebe von hinten über den Kiel schieben, bis ihre lange Kante ganz an der Platte anliegt. Kiel, Strebe und Platte verleimen.
  flat_square: Bevor der Leim abbindet, den Winkel auf der Platte an beide Seiten des Schattenwerfers stellen. Es darf kein Lichtspalt bleiben.
  flat_bead: Das Loch der Kugel auf {bore}~mm aufbohren und die Kugel bis zum Bund auf den Zapfen leimen. Ihre Mitte steht dann {height}~mm über dem Kreuz.
  flat_vane: Die Blende über den Zapfen flach auf den Schattenwerfer kleben. Ihr Loch oder ihre Spitze steht dann {height}~mm über dem Kreuz.
  flat_seat: 'Die Platte probeweise auf die Wangen legen, die vier Krallen in ihren Kerben. Noch nicht leimen: Sie wird abgehoben, um an die Schrauben der Grundplatte zu kommen.'
  flat_finish: 'Die Lehre längs einer Wange auf die Platte stellen: Ihr Lot muss über dem Pfeil hängen, bei {tilt}°. Dann die Platte auf die Wangen leimen.'
  flat_finish_loose: 'Die Lehre längs einer Wange auf die Platte stellen: Ihr Lot muss über dem Pfeil hängen, bei {tilt}°. Die Platte des anderen Halbjahrs ebenso mit ihrem Schattenwerfer versehen und keine von beiden festleimen.'
  flat_seat_frame: Die Platte auf die Leisten leimen, die vier Krallen in ihren Kerben.
  flat_seat_loose: Die Platte des anderen Halbjahrs ebenso mit ihrem Schattenwerfer versehen. Die Platte dieses Halbjahrs ohne Leim auf die Leisten legen, die vier Krallen in ihren Kerben.
  flat_wall: Die Uhr durch ihre Löcher an die Wand schrauben, die Leisten senkrecht und flach anliegend. Die Lehre an das Zifferblatt halten und die Leisten unterlegen, bis das Lot über dem Pfeil hängt. Anziehen, ohne die Platte zu biegen.
  flat_wall_brackets: Die Leisten mit Winkelverbindern senkrecht und flach an der Wand befestigen. Die Lehre an das Zifferblatt halten und die Leisten unterlegen, bis das Lot über dem Pfeil hängt.
  sled_mast: Das Unterteil des Schattenwerfers in den Schlitten leimen. Den Mast quer darüber schieben und ebenfalls einleimen.
  sled_square: Bevor der Leim abbindet, den Schlitten auf einen Tisch stellen und den Mast von zwei Seiten am Winkel prüfen.
  sled_set: Den Schlitten auf die Platte stellen, zwei Zeiger auf der Mittellinie und zwei auf Höhe des heutigen Datums. Die Mitte des Mastschattens ablesen.
  fold_fin: Den Schattenwerfer an der geraden Kante falten, Druck nach innen, und beide Seiten zusammenkleben; ein Rücken bleibt flach. Die Laschen nach außen falten.
  fold_fin_wire: Die Kugel auf das Drahtende kleben. Den Draht auf die punktierte Linie des Schattenwerfers legen, die Kugelnmitte {gap}~mm vor dem Karton. Den Schattenwerfer darüber falten, zusammenkleben und die Laschen nach außen falten.
  fold_brace: Die Strebe von unten in den Schlitz des Schattenwerfers schieben, bis die Unterkanten bündig sind.
  fold_foot: Den Schattenwerfer auf den grauen Balken der Platte kleben, so herum wie im Bild. Beim Trocknen den Winkel an beide Seiten halten. Die Platte eben halten, notfalls auf einem Brett.
  fold_sled: Den Schattenwerfer auf die punktierte Linie des Schlittens kleben, die senkrechte Kante über der Spitze. Beim Trocknen den Winkel an beide Seiten halten.
  fold_set: Den Schlitten ohne Kleber auf die Mittellinie stellen, die Spitze auf dem heutigen Datum.
  fold_vane: Die Blende nur aus dem Papier schneiden, ohne Karton, und hinten schwärzen. Ein Loch, falls vorhanden, durchstechen. Auf die oberen Laschen kleben, die punktierte Linie längs der Oberkante.
  fold_nodus: Die Ecke des Winkels auf das Kreuz stellen. Kugelnmitte, Loch oder Spitze muss an seiner Kante liegen, {height}~mm hoch. Notfalls vorsichtig zurechtbiegen.
  fold_stand: Auf einem ebenen Tisch die Wangen in die Schlitze der Rippen schieben, bis jedes Teil aufliegt, und die Ecken kleben. Die Laschen der Wangen umfalten.
  fold_seat: Die vier schwarzen Kerben im Rand der Platte einschneiden. Die Platte auf die Laschen kleben, die Krallen der Wangen in den Kerben.
