part:
  plate: Platte
  back: Trägerscheibe
  hub: Nabe
  keeper: Haltering
  ring: Stundenring
  map: Weltkarte
  key: Passstück
  stand: Ständer
  brace: Strebe
  base: Grundplatte
  bridge: Steg
  gnomon: Schattenwerfer
  sled: Schlitten
  card: Korrekturkarte
  disc: Scheibe
  mark_bead: Kugel
  rod: Stab, Ø~{diameter}~mm × {length}~mm
  bead: Kugel, Ø~{diameter}~mm
  angle: Schattenkante {angle}°
  comb: Spiel für {thickness}~mm Material, Schnittfuge {kerf}~mm
  not_to_cut: Maßzeichnung, nicht ausschneiden
side:
  north: Nord
  south: Süd
  east: Ost
  west: West
  left: links
  right: rechts
  upper: oben
  lower: unten
  front: vorn
  back: hinten
  inner: innen
  outer: außen
buy:
  screws: "{count} Edelstahlschrauben, Ø~{diameter}~mm × {length}~mm"
  wall_screws: "{count} Edelstahlschrauben mit Dübeln, Ø~{diameter}~mm × {length}~mm"
  levelling_screws: "{count} Gewindeschrauben aus Edelstahl, M{diameter} × {length}~mm, mit je zwei Muttern, zum Nivellieren"
  wax: Kerzenwachs für die drehbaren Teile
page:
  scale: Mit 100 % drucken, nicht „einpassen“, und beide Maßstäbe nachmessen.
  tile: Zeile {row}, Spalte {column}
  sundial: Sonnenuhr
  instructions: Die Sonnenuhr bauen und benutzen
  assembly: Den Bausatz zusammensetzen
  assemble: Bauen
  align: Ausrichten
  read: Ablesen
  parts: Teile
  bought: Kaufteil
  on_sheet: Platte~{sheets}
  pole_north: Himmelsnordpol
  pole_south: Himmelssüdpol
  align_watch: Zuletzt die ganze Sonnenuhr an einem sonnigen Mittag drehen, bis sie, wie unter „Ablesen“ beschrieben, mit einer Uhr übereinstimmt. Dann befestigen.
  align_plumb: Geografisch Nord zeigt der Schatten eines Lots am Vor- oder Nachmittag. Der Befehl „dialgen align“ nennt seine Richtungen.
  example: Im Bild ist der {date}, und die Sonnenuhr zeigt {reading}.
  use_card: Für die Uhrzeit die Korrekturkarte anwenden.
  setting_out: Anreißen
  setting_out_how: A und B im Abstand von genau {width} an der späteren Unterkante markieren. An beiden ein Maßband anlegen und jeden Punkt dort markieren, wo sich seine zwei Abstände treffen; oder x entlang AB und y rechtwinklig dazu messen. Die Punkte einer Linie glatt verbinden.
  setting_out_bearing: AB muss waagerecht sein und von A aus nach {bearing}° von geografisch Nord laufen.
  gnomon_foot: Fuß des Schattenwerfers
  gnomon_nodus: Unter dem Nodus
  gnomon_centre: Mitte
step:
  paper_cut: Mit 100~% drucken und die Maßstäbe prüfen. Die Teile auf dünnen Karton kleben. Jedes außen herum ausschneiden, mit allen Füßen und Laschen, und gestrichelte Falze rillen.
  tiles: Zuerst die Maßstäbe jeder Seite prüfen. An jeder Naht nur eine Seite durch die Mitte ihrer Passkreuze beschneiden und auf die der Nachbarseite kleben. Das Ganze auf einen großen Karton kleben.
  large_gnomon: Die Linien anreißen oder die Blätter zusammenkleben. Den Schattenwerfer nach der Maßzeichnung fertigen und rechtwinklig auf dem grauen Balken befestigen.
  large_standing: Stunden und Datumsskala auf ebenem Boden anreißen. Den Schatten wirft ein Mensch oder ein senkrechter Stab, der mit dem Datum wandert.
plate:
  rod_strip: Kein Stab? Diesen Streifen zum Rohr falten.
