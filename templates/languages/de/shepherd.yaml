read:
  altitude: Datum einstellen, zur Sonne drehen, am Schattenende ablesen
how:
  altitude: "Den Schattenwerfer auf das heutige Datum drehen. Dann die ganze Uhr drehen, bis sein Schatten senkrecht hängt, und die Zeit an dessen unterem Ende ablesen. Jede Linie hat zwei Zahlen: eine für den Vormittag, eine für den Nachmittag."
  altitude_twice: Den Schattenwerfer auf das heutige Datum drehen. Dann die ganze Uhr drehen, bis sein Schatten senkrecht hängt, und die Zeit an dessen unterem Ende ablesen. Den ersten Kalender nehmen, solange die Sonne steigt, den zweiten, wenn sie sinkt.
key:
  fine_lines: Alle {minutes}~Minuten
plate:
  before_noon: Bei steigender Sonne
  after_noon: Bei sinkender Sonne
  label: Für eine Dose von Ø~{diameter}~mm, mit {length}~mm langem Schattenwerfer
note:
  near_noon: Um Mittag ändert sich die Sonnenhöhe kaum, dann ist die Uhr ungenau. Wird der Schatten noch länger, ist es noch vor Mittag.
  overhead: Bei sehr hoher Sonne läuft der Schatten über das Etikett hinaus und zeigt keine Zeit.
part:
  label: Etikett aus print.pdf, auf wetterfestem Papier
  collar: Manschette
  drum-end: Scheibe
  spine: Steg
  cap: Deckel
buy:
  can: Eine Dose oder Röhre von Ø~{diameter}~mm, auf {height}~mm gerade; eine volle steht am besten
step:
  label_cut: Mit 100~% drucken und die Maßstäbe prüfen. Manschette und Schattenwerfer auf dünnen Karton kleben, das Etikett nicht. Alle drei ausschneiden und die gestrichelten Falze rillen.
  label_wrap: Das Etikett straff um die Dose legen und sein Ende auf die Lasche kleben. Die Oberkanten müssen genau aufeinandertreffen, dann sitzt es waagerecht. Eine kleine Lücke oder Überlappung an der Naht schadet nicht.
  label_collar: Die Manschette mit dem Pfeil nach oben um den getönten Streifen unter den Monaten legen und nur mit sich selbst verkleben. Sie muss oben bleiben und sich doch drehen lassen. Ihre Unterkante gehört auf die kräftige Linie.
  label_gnomon: Den Schattenwerfer in der Mitte falten, Druck nach außen, und die beiden inneren Dreiecke zusammenkleben. Flügel und Laschen nach außen falten. Die Laschen über dem Pfeil auf die Manschette kleben, die Flügel waagerecht und auf der kräftigen Linie. Die Spitze muss {length}~mm vom Etikett abstehen.
  drum_frame: Die beiden Stege ineinanderschieben und auf jedes Ende eine Scheibe leimen. Beide auf einem ebenen Tisch ganz andrücken. Den Stift in die obere Scheibe leimen, bis er auf den Stegen aufsitzt.
  drum_label: Das Etikett mit 100~% auf festes Papier drucken und ausschneiden; die übrigen Teile aus print.pdf entfallen. Straff um die Scheiben kleben, bündig mit der Oberseite der oberen.
  drum_gnomon: Den Schattenwerfer in den Deckel leimen und ganz eindrücken.
  drum_cap: Den Deckel ohne Leim auf den Stift setzen, sodass er sich dreht. Die Unterkante des Schattenwerfers muss auf Höhe der kräftigen Linie liegen, sein Ende {length}~mm vom Etikett.
