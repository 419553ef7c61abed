face:
  face: Zifferblatt
  north-face: Nordseite
  south-face: Südseite
  face-dec-jun: Zifferblatt für Dezember bis Juni
  face-jun-dec: Zifferblatt für Juni bis Dezember
read:
  date: Die Schattenmitte auf dem heutigen Datumsring ablesen
  rod: In der Mitte des Stabschattens ablesen
  bead: In der Mitte des Kugelschattens ablesen
  tip: An der Spitze des Schattens ablesen
  edge: An der Kante des Schattens ablesen
  standing: Auf das Datum stellen und den Schatten ablesen
plate:
  top: Oben
  rod: Stab Ø~{diameter}~mm, {height}~mm hoch
  bead: Kugel {height}~mm über der Scheibe
  tip: Spitze {height}~mm über dem Kreuz
  style: Schattenkante {angle}°, {height}~mm hoch
  upright: Gnomon senkrecht, {height}~mm hoch
  "off": "Schatten außerhalb der Scheibe: {spells}"
  never: Die Sonne erreicht diese Seite nie
  wall: Ausrichtung {facing}°
  slope: Ausrichtung {facing}°, Neigung {tilt}°
  bearing: Richtung {bearing}°
  remains_zone: Für die Uhrzeit die Zeitgleichung nach der Karte berücksichtigen
  remains_solar: Für die Uhrzeit Länge und Zeitgleichung nach der Karte berücksichtigen
  zodiac: Widder, Stier, Zwillinge, Krebs, Löwe, Jungfrau, Waage, Skorpion, Schütze, Steinbock, Wassermann, Fische
lines:
  horizon: Horizont
  noon-analemma: Mittlerer Mittag
  italian: Italische Stunden
  babylonian: Babylonische Stunden
  temporal: Temporale Stunden
  altitude: Höhe
  azimuth: Azimut
mark:
  solar: WOZ
  noon: Wo der Schatten liegt, ist Mittag
note:
  grazing: Einige Tage um jede Tagundnachtgleiche streift die Sonne die Scheibe und wirft keinen klaren Schatten.
  map: Auf der Karte liegt der Schatten auf dem Meridian, auf dem gerade Mittag ist.
  split: Die Zifferblätter zu jeder Sonnenwende wechseln.
  thick: Der Schattenwerfer hat zwei Kanten. Es gilt der Schattenrand der schrägen Oberseite, der am weitesten von ihm entfernt ist.
  notch: Die weiteren Linien werden am Schatten der Kerbe abgelesen.
how:
  date: Den Ring mit dem heutigen oder dem nächstliegenden Datum suchen. Ihm bis zur Mitte des Stabschattens folgen und dort die Zeit ablesen.
  rod: Die Zeit in der Mitte des Stabschattens ablesen.
  bead: Die Zeit in der Mitte des Kugelschattens ablesen.
  tip: Die Zeit an der äußersten Spitze des Schattens ablesen.
  edge: Die Zeit an dem Schattenrand ablesen, den die gerade Kante des Schattenwerfers wirft.
  standing: Sich selbst oder den Schattenwerfer beim heutigen Datum auf die Mittellinie stellen. Der Schatten weist auf die Zeit.
  halves: Jede Stunde hat zwei Linien. Von Dezember bis Juni gilt die durchgezogene, und die Striche zählen die Minuten. Von Juni bis Dezember gelten die gestrichelte und die Punkte.
