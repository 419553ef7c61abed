mason:
  hour_lines: Stundenlinien
  angle: Winkel
  noon: Mittagslinie
  noon_line: Winkel zählen ab der Mittagslinie, auf der der Schatten am wahren Mittag liegt, und sind auf der Nachmittagsseite positiv. Die Mittagslinie läuft unter {angle}° zu AB, gegen den Uhrzeigersinn gezählt.
  on_cylinder: Winkel zählen um die Achse ab dem wahren Mittag und sind nachmittags positiv.
  ends: Jede Linie läuft von x1, y1 nach x2, y2, von A aus gemessen.
  style: 'Erhebungswinkel des Polstabs: {height}°. Substilarwinkel: {substyle}°.'
  root: Der Polstab trifft das Zifferblatt bei {point}.
  roots: Die zwei Kanten des Polstabs treffen das Zifferblatt bei {first} und bei {second}.
  half_hours: Die Tabellen nennen die halben Stunden auf jeder Datumslinie; die übrigen Minutenmarken gleichmäßig dazwischen verteilen.
  standard_time: Die Zeiten der Tabellen gelten im Winter, in {zone}. Die kursiven Ziffern zeigen die Sommerzeit und weichen davon ab.
  thick: '{length} dick'
  bead: Kugel, Ø~{length}
  aperture: Loch, Ø~{length}
step:
  set_out: Das Zifferblatt wird nicht gedruckt. Es nach Plan und Tabellen in setting-out.pdf mit zwei Maßbändern in voller Größe anreißen. Vor dem Malen oder Gravieren einige Punkte mit x und y prüfen und die Ziffern vom Plan übernehmen.
  set_out_gnomon: Den Schattenwerfer nach der Maßzeichnung fertigen. Ihn rechtwinklig zwischen den zwei Punkten befestigen, die die Tabelle für seinen Fuß nennt.
  set_out_standing: Der Boden muss waagerecht sein. Den Schatten wirft ein Mensch oder ein senkrechter Stab, der mit dem Datum wandert.
