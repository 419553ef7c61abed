part:
  test-holes: Probeleiste
  test-peg: Probezapfen
buy:
  filament: 'PETG- oder ASA-Filament, matt, in einer hellen und einer dunklen Farbe: zusammen bis zu {grams}~g'
  glue_printed: Zweikomponenten-Epoxidkleber
  finish_printed: Dunkle Acrylfarbe für vertiefte Markierungen, die nicht dunkel gedruckt werden
  print_wall_glue: Montagekleber für außen
  filament_pale: 'PETG- oder ASA-Filament, hell und matt: bis zu {grams}~g'
tools:
  printed: 3D-Drucker, Bastelmesser, feines Schleifpapier, Kreppband, einige Klammern, Lineal, Wasserwaage, Feile
page:
  printing: Drucken
  outdoors_printed: 'PLA wird in der Sonne weich und verzieht sich; verwenden Sie PETG oder besser ASA. Wählen Sie eine helle, matte, deckende Farbe: Eine dunkle wird heiß, und auf einer glänzenden oder klaren ist ein Schatten kaum zu sehen. Prüfen Sie jedes Frühjahr Waage und Ausrichtung.'
  print_settings: Die Teile liegen im Ordner „3d“. Drucken Sie jedes so, wie es in seiner Datei liegt, mit 100~% und ohne Stützen, mit einer Düse von {nozzle}~mm, Schichten von 0,2~mm oder 0,1~mm, drei Wänden und 20~% Füllung. Entfernen Sie den Grat der ersten Schicht aus Löchern und Aufnahmen.
  colour_raised: '{parts}: Beginnen Sie mit dem hellen Filament und wechseln Sie für alle Schichten über {height}~mm zum dunklen.'
  colour_sunk: '{parts}: Beginnen Sie mit dem dunklen Filament und wechseln Sie für alle Schichten über {height}~mm zum hellen. Die Rillen erscheinen dann dunkel.'
  colour_curved: '{parts}: Die Markierungen liegen in jeder Höhe, ein Filamentwechsel färbt sie also nicht. Drucken Sie hell. Reiben Sie Farbe in vertiefte Markierungen und wischen Sie die Fläche ab, oder tupfen Sie sie auf erhabene.'
  colour_3mf: Bei einem Drucker mit zwei Farben öffnen Sie stattdessen dial.3mf, in PrusaSlicer dial-prusaslicer.3mf. Dort sind die Markierungen jedes Teils ein eigener Körper. Die Teile liegen auf mehreren Druckbetten nebeneinander; drucken Sie eines nach dem anderen.
  never_printed: Diese Teile sind rechnerisch und in einem Slicer geprüft. Das Projekt hat sie noch nicht gedruckt.
step:
  print_test: Drucken Sie zuerst Probeleiste und Probezapfen. Die Zahl am kleinsten Loch, in das der Zapfen gleitet, ist Ihr Spiel in Millimetern. Ist es nicht {clearance}, tragen Sie es als print3d.clearance in die Konfiguration ein und erzeugen Sie die Dateien neu. Drucken Sie dann die übrigen Teile und stecken Sie sie vor dem Kleben probeweise zusammen.
  print_faces: Kleben Sie die beiden Platten Rücken an Rücken, mit dem Stab in den Löchern und den Kerben der Füße übereinander. Ziehen Sie den Stab wieder heraus und lassen Sie die Scheibe auf der Kante stehend abbinden, mit Klammern am Rand.
  print_rings: Wachsen Sie Rückseite und Fase jedes Rings und legen Sie ihn mit der Lasche nach oben auf die Rückplatte seiner Seite. Kleben Sie seine Karte auf die beiden Zapfen, den Kleber weit vom Rand. Drehen Sie den Ring beim Abbinden ab und zu.
  print_disc_mount: Kleben Sie den Fuß der Scheibe in die beiden Aufnahmen. Seine Kerben passen nur auf die Nasen, wenn die Nordseite nach N zeigt. Drücken Sie ihn beidseits ganz hinein und fahren Sie fort, bevor der Kleber abbindet.
  print_rod: Kürzen Sie den Stab auf {rod}~mm und feilen Sie sein oberes Ende rund. Schieben Sie ihn durch die Scheibe bis auf den Grund des Lochs im Pfosten; {height}~mm stehen dann über der oberen Seite. Kleben Sie ihn an beiden Stellen fest.
  print_beads_spaced: Stecken Sie die andere Perle auf das obere Stabende. Legen Sie für jede Perle das Abstandsstück flach auf ihre Seite, kleben Sie die Perle dagegen und ziehen Sie es heraus. Die Mitte einer runden Perle von Ø~{diameter}~mm liegt dann {bead}~mm über der Fläche, wie die Linien es verlangen.
  print_band_rod: 'Kürzen Sie den Stab auf {rod}~mm. Kleben Sie die Perle bündig mit seinem Ende auf. Kleben Sie den Stab bis zum Grund in den Kegel: Die Perlenmitte liegt dann {bead}~mm über dem Kegel.'
  print_pegs: Kleben Sie die Uhr auf die drei Zapfen des Ständers, die nur in einer Lage in ihre Aufnahmen passen. Drücken Sie sie flach auf alle drei Säulen und fixieren Sie sie mit Klebeband, bis der Kleber fest ist.
  print_plate: Legen Sie die Platte auf die drei Zapfen des Ständers, die nur in einer Lage in ihre Aufnahmen passen. Heben Sie sie ab, um an die Schrauben zu kommen. Ist die Uhr ausgerichtet und befestigt, kleben Sie sie flach auf alle drei Säulen.
  print_plates: Legen Sie die Platte dieses Halbjahrs auf die drei Zapfen des Ständers, die nur in einer Lage passen. Halten Sie sie mit ablösbarem doppelseitigem Klebeband, denn die Platten werden gewechselt. Stellen Sie den Schattenwerfer der anderen Platte ebenso fertig.
  print_bead: Bohren Sie das Loch der Perle auf {bore}~mm auf und kleben Sie sie bündig mit dem Ende auf den Zapfen. Ihre Mitte liegt dann {height}~mm über der Platte.
  print_vane: Kleben Sie die Blende mit der Fase nach oben flach über die Nase auf den Schattenwerfer, Loch oder Spitze wie im Bild. Diese liegen dann {height}~mm über der Platte.
  print_wall: Schrauben Sie die Platte durch ihre Löcher an die Wand, lotrecht und mit waagerechter Schrift. Unterlegen Sie Scheiben, wo die Wand uneben ist, und ziehen Sie an, ohne sie zu biegen.
  print_wall_glued: Kleben Sie die Platte an die Wand, lotrecht und mit waagerechter Schrift. Stützen Sie sie, bis der Kleber fest ist.
  print_wall_stand: Schrauben Sie den Ständer lotrecht an die Wand, die beiden oberen Löcher auf gleicher Höhe. Unterlegen Sie Scheiben, wo die Wand uneben ist.
  print_rod_beads: Kürzen Sie den Stab auf {rod}~mm und feilen Sie sein oberes Ende rund. Schieben Sie ihn durch die Scheibe bis auf den Grund des Lochs im Pfosten; {height}~mm stehen dann über der oberen Seite. Fädeln Sie dabei zwischen Scheibe und Pfosten eine Perle lose auf. Kleben Sie ihn an beiden Stellen fest.
  print_band: Das Band verdeckt die Schrauben; heften Sie es daher zunächst nur mit Klebeband auf die drei Zapfen. Nehmen Sie es ab, um an die Schrauben zu kommen. Ist die Uhr ausgerichtet und befestigt, kleben Sie es flach auf alle drei Säulen und fixieren es, bis der Kleber fest ist.
