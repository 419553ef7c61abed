mason:
  hour_lines: Uurlijnen
  angle: Hoek
  noon: Middaglijn
  noon_line: Hoeken tellen vanaf de middaglijn, waar de schaduw op de ware middag valt, en zijn positief aan de kant van de namiddag. De middaglijn maakt {angle}° met AB, tegen de klok in geteld.
  on_cylinder: Hoeken tellen rond de as vanaf de ware middag en zijn positief in de namiddag.
  ends: Elke lijn loopt van x1, y1 naar x2, y2, gemeten vanaf A.
  style: 'Stijlverheffing: {height}°. Hoek van de substijl: {substyle}°.'
  root: De stijl raakt het vlak bij {point}.
  roots: De twee randen van de stijl raken het vlak bij {first} en bij {second}.
  half_hours: De tabellen geven de halve uren op elke datumlijn; verdeel de overige minuutmerken er gelijkmatig tussen.
  standard_time: De tijden in de tabellen zijn die van de winter, in {zone}. De cursieve cijfers zijn voor de zomertijd en wijken daarvan af.
  thick: '{length} dik'
  bead: Kraal, Ø~{length}
  aperture: Gaatje, Ø~{length}
step:
  set_out: De wijzerplaat wordt niet afgedrukt. Zet haar met twee meetlinten op ware grootte uit, volgens de tekening en tabellen in setting-out.pdf. Controleer enkele punten met x en y voor het schilderen of hakken, en neem de cijfers over van de tekening.
  set_out_gnomon: Maak de schaduwgever volgens de maattekening. Bevestig hem haaks tussen de twee punten die de tabel voor zijn voet geeft.
  set_out_standing: De grond moet waterpas zijn. De schaduwgever is een mens, of een rechte stok die met de datum meegaat.
