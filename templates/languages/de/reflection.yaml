read:
  mirror: In der Mitte des Lichtflecks ablesen
how:
  mirror: Die Zeit in der Mitte des Lichtflecks an der Decke ablesen.
plate:
  mirror: Von unten gesehen, das Fenster ({facing}°) an der Unterkante. Spiegel Ø~{diameter}~mm, {height}~mm unter dieser Kante und {along}~mm von ihrem linken Ende
note:
  mirror: Nie in den Spiegel blicken, solange die Sonne darauf scheint.
page:
  gnomon_mirror: Über dem Spiegel
part:
  mirror: Planspiegel, Ø~{diameter}~mm
  mask: Blende
  mirror-stand: Spiegelträger
buy:
  mirror_putty: Schwarzes Papier für die Blende und langsam härtende Epoxidknete zum Befestigen
  mirror_clay: Knetmasse zum Ausrichten des Spiegels
step:
  mirror_mask: Die Blende aus schwarzem Papier schneiden, mit einem Loch von Ø~{diameter}~mm, und flach auf den Spiegel kleben. Der Spiegel darf nicht vergrößern.
  mirror_bed: Den Spiegel mitten auf die Fensterbank legen, seine Mitte in der Innenflucht der Wand, und auf drei Knetkügelchen waagerecht ausrichten. Seine Spiegelschicht muss {height}~mm unter der Decke liegen. Sonst das gemessene Maß als dial.gnomon.height angeben und neu erzeugen.
  mirror_stand: Den Spiegel auf den Kreis des Trägers kleben. Mit schwarzem Papier abdecken, das in der Mitte ein Loch von Ø~{diameter}~mm hat. Der Spiegel darf nicht vergrößern.
  mirror_screws: Die drei Schrauben mit dem Kopf nach unten einsetzen, mit einer Mutter auf jeder Seite. Den Träger mitten auf die Fensterbank stellen, seine Linie in der Innenflucht der Wand, die Spitze zum Raum. Waagerecht ausrichten. Die Spiegelschicht muss {height}~mm unter dem Zifferblatt liegen.
  ceiling_mark: Mit dem Lot den Punkt der Decke über dem Spiegel suchen. Mit Blick aus dem Fenster liegt die Ecke A der Uhr {along}~mm links davon an der Wand. Von dort aus die Linien, falls nicht gedruckt, nach setting-out.pdf anreißen, zunächst mit Bleistift oder Klebepunkten.
  ceiling_panel: Die Platte mit dem Zifferblatt nach unten flach unter die Decke schrauben, ihre Unterkante an der Fensterwand. Mit Blick aus dem Fenster liegt ihre linke Ecke {along}~mm links vom Spiegel.
  mirror_trim: Keine Wasserwaage ist fein genug für den Spiegel. Ihn an einem sonnigen Tag neigen, bis der Fleck die richtige Zeit und das richtige Datum zeigt. Einige Stunden später nachprüfen, dann mit Epoxidknete festlegen. Linien erst danach malen.
