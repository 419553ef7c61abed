page:
  to_buy: Einkaufsliste
  tools: Werkzeug
  key: Was die Linien bedeuten
  on_page: Seite~{page}
  on_pages: Seiten~{first}–{last}
  set_up: Aufstellen
  level: Ins Lot bringen
  level_axial: Einen festen, sonnigen Platz wählen. Die Uhr muss in beiden Richtungen waagerecht stehen, Ost–West und Nord–Süd. Der Stab steigt dann mit {angle}° zum {pole}.
  level_level: Einen festen, sonnigen Platz wählen. Das Zifferblatt muss in beiden Richtungen waagerecht liegen, Ost–West und Nord–Süd.
  level_wall: Die Platte muss lotrecht hängen, die Oberkante waagerecht. Eine unebene Wand mit Unterlegscheiben ausgleichen. Der Schatten der Traufe darf sie an Sommermittagen nicht erreichen.
  level_slope: Einen festen, sonnigen Platz wählen. Die Platte muss {angle}° gegen die Waagerechte geneigt sein, die Oberkante waagerecht.
  mount_high: Im Winter fällt der Schatten auf die Unterseite. Sie ist verdeckt, wenn man steiler als {angle}° auf die Uhr hinabblickt; diese daher mindestens {height}~m hoch aufstellen.
  mount_low: Höchstens {height}~m hoch aufstellen, damit man auf das Zifferblatt hinabsieht.
  align_axial: Die Uhr wie im Bild drehen, den Pfeil N nach geografisch Nord. Ein Kompass weicht davon etwas ab.
  align_level: Die Uhr muss wie im Bild liegen; N ist geografisch Nord. Ein Kompass weicht davon etwas ab.
  align_wall: Die Wand muss nach {facing}° von geografisch Nord blicken. Eine andere Wand braucht eine andere Uhr. Der Befehl „dialgen wall“ bestimmt die Richtung einer Wand aus einem Schatten.
  align_slope: Die Uhr drehen, bis die Platte nach {facing}° von geografisch Nord blickt. Ein Kompass weicht davon etwas ab.
  example_summer: Im Bild ist der {date}, und die Sonnenuhr zeigt an den Sommerzeit-Ziffern {reading}.
  example_ring: Im Bild ist der {date}. Der Ring ist auf dieses Datum gestellt, und die Sonnenuhr zeigt {reading}.
  example_clock: Die Uhrzeit ist dann {clock}.
  outdoors: Was draußen hält
  outdoors_paper: Karton taugt für die Fensterbank oder einen trockenen Tag. Regen verzieht ihn, Wind trägt ihn fort, und Tinte bleicht in der Sonne aus. Die Uhr beschweren und nachts hereinholen. Soll sie draußen bleiben, „laser“ in die Konfiguration schreiben und sie aus Plattenmaterial schneiden lassen.
  outdoors_laser: Gewöhnliches Lasersperrholz und MDF quellen in der ersten nassen Jahreszeit auf. Außensperrholz hält einige Jahre, wenn alle Seiten und Schnittkanten versiegelt sind und der Anstrich jährlich erneuert wird. Gegossenes Acrylglas, Messing und Edelstahl halten weit länger; Acrylglas mit Acrylkleber fügen, Metall mit Epoxid. Eine helle, matte Oberfläche wählen, denn auf einer dunklen, klaren oder glänzenden ist der Schatten kaum zu sehen. Jedes Frühjahr Lot und Ausrichtung prüfen.
  outdoors_site: Papier dient nur als Schablone. Auf Wand oder Pflaster Mineral- oder Fassadenfarbe nehmen, auf Holz Außenlack, hell und matt. Messing oder Edelstahl hinterlässt keine Rostspuren. Jedes Frühjahr prüfen, ob sich etwas verschoben hat.
ink:
  cut: An der durchgezogenen schwarzen Kante schneiden.
  slit: Einen Schlitz schneiden, von der Schere aus.
  valley: Talfalte, Druck innen.
  mountain: Bergfalte, Druck außen.
  glue: Schraffierte Flächen werden geklebt.
  guide: Nur Hilfslinie. Nicht schneiden oder falten.
  engrave: Diese Flächen zuerst gravieren.
  score: Leicht anritzen, nicht durchschneiden.
  holes: Durchschneiden, vor den Umrissen.
  through: Zuletzt durchschneiden.
buy:
  sheet: '{count}~× ebene Platte, {width} × {height}~mm, {thickness}~mm dick'
  card: '{count}~× Karton in Papiergröße, {thickness}~mm dick (etwa 300~g/m²), mit aufgeklebtem Druck {pasted}~mm'
  rod_paper: '{rod}: ein gerader Holzspieß, Rundstab oder eine Stricknadel'
  rod_laser: '{rod}: Messing oder Edelstahl, die Enden gerundet'
  board: Eine glatte, helle Fläche für die Linien und, wenn nötig, eine steife Platte für den Schattenwerfer
  glue_paper: Klebestift für die Drucke, Weißleim für die Verbindungen
  glue_laser: Wasserfester Kleber, passend zum Material (D4 für Sperrholz)
  glue_site: Kreppband, Kreide und Schnur
  finish_paper: Nach Wunsch matter Sprühlack gegen Feuchte
  finish_laser: Matter Außenlack, für Sperrholz
  finish_site: Matte Farbe
tools:
  paper: Schere, Bastelmesser und Unterlage, Stahllineal, leerer Kugelschreiber zum Rillen, Geodreieck, Wasserwaage, Stecknadel
  laser: Messschieber, feines Schleifpapier, Zwingen oder Kreppband, Lineal, Winkel, Wasserwaage, Feile
  site: Zwei Maßbänder, Winkel, Wasserwaage, Lot, Pinsel
  saw: kleine Säge oder Seitenschneider
  screwdriver: Bohrmaschine, Schraubendreher, Schraubenschlüssel
step:
  comb: Die Platte messen und das Maß als laser.thickness in die Konfiguration schreiben. Erzeugen und „test-comb“ schneiden. Ist das Quadrat nicht 20~mm breit, das Fehlende zu laser.kerf addieren und wiederholen. Der Schlitz, der das Quadrat gerade hält, gibt laser.fit. Dann neu erzeugen.
  laser_sheets: Die Bögen in 100~% schneiden. Jedes Teil nach Nummer oder Form in der Liste suchen und Ruß abschleifen. Vor dem Kleben alles trocken zusammenstecken. Holz jetzt lackieren, außer an den Klebeflächen.
  square: Mit einem Winkel von zwei Seiten prüfen, dass der Schattenwerfer nicht schief steht. Nachrichten, bevor der Kleber abbindet, denn ein Grad kann vier Minuten kosten.
