part:
  rib: Dwarsrib
  rail: Lat
  vane: Vizierplaatje
  square: Winkelhaak
read:
  spot: Lees het midden van de lichtvlek af
how:
  spot: Lees de tijd af in het midden van de lichtvlek in de schaduw van de gnomon.
buy:
  flat_drill: Een boor van Ø~{bore}~mm, tenzij het gat in de kraal die maat heeft
  flat_second_bead: Een tweede kraal, voor de plaat van het andere halfjaar
  flat_leaf: 'Een restje lichtdichte folie van {leaf}~mm voor het vizierplaatje: zwart polyester, of met de hand geknipt messing'
  flat_brackets: 4 hoekijzers, met schroeven en pluggen
  flat_wire: '{count}~× stijf draad, Ø~{wire}~mm × {length}~mm, voor de kraal; of een speld met een ronde kop van Ø~{diameter}~mm'
step:
  flat_stand: Lijm elke dwarsrib in de voetplaat. Schuif de wangen omlaag in de sleuven en lijm ze ook in de voetplaat. Druk elke verbinding helemaal aan, want de snijranden bepalen de hoeken.
  flat_frame: Lijm op een vlakke tafel de latten in de sleuven van de dwarsribben, met de klauwen omhoog, tot alle vier de tafel raken.
  flat_gnomon: Steek de kiel van de gnomon van voren door de plaat, zoals op de tekening, tot beide schouders aanliggen. Klemt hij, schuur de kiel dan aan beide kanten evenveel. Pen of plaatje hoort boven het kruis; een schuine rand begint waar de uren samenkomen.
  flat_brace: Schuif de schoor van achteren over de kiel tot zijn hele lange rand de plaat raakt. Lijm kiel, schoor en plaat aan elkaar.
  flat_square: Zet voordat de lijm hard is de winkelhaak op de plaat tegen beide kanten van de gnomon. Er mag geen licht tussen komen.
  flat_bead: Boor het gat van de kraal op tot {bore}~mm en lijm de kraal op de pen, tegen de kraag. Het midden staat dan {height}~mm boven het kruis.
  flat_vane: Lijm het vizierplaatje vlak op de gnomon, over de nok. Het gaatje of de punt staat dan {height}~mm boven het kruis.
  flat_seat: 'Pas de plaat op de wangen, met de vier klauwen in de inkepingen. Lijm hem nog niet: hij gaat eraf om bij de schroeven van de voetplaat te komen.'
  flat_finish: 'Zet de mal langs een wang op de plaat: het schietlood moet over de pijl hangen, bij {tilt}°. Lijm dan de plaat op de wangen.'
  flat_finish_loose: 'Zet de mal langs een wang op de plaat: het schietlood moet over de pijl hangen, bij {tilt}°. Geef de plaat van het andere halfjaar net zo een gnomon, en lijm geen van beide platen vast.'
  flat_seat_frame: Lijm de plaat op de latten, met de vier klauwen in de inkepingen.
  flat_seat_loose: Geef de plaat van het andere halfjaar net zo een gnomon. Leg de plaat van dit halfjaar zonder lijm op de latten, met de vier klauwen in de inkepingen.
  flat_wall: Schroef de zonnewijzer door de gaten aan de muur, met de latten te lood en vlak. Houd de mal tegen de wijzerplaat en vul achter de latten uit tot het lood over de pijl hangt. Draai vast zonder de plaat te buigen.
  flat_wall_brackets: Zet de latten met hoekijzers te lood en vlak aan de muur. Houd de mal tegen de wijzerplaat en vul achter de latten uit tot het lood over de pijl hangt.
  sled_mast: Lijm het onderstuk van de gnomon in de slede. Schuif de mast er dwars overheen en lijm die ook vast.
  sled_square: Zet voordat de lijm hard is de slede op tafel en controleer de mast van twee kanten met de winkelhaak.
  sled_set: Zet de slede op de plaat, met twee wijzers op de middellijn en twee ter hoogte van de datum van vandaag. Lees het midden van de schaduw van de mast af.
  fold_fin: Vouw de gnomon langs de rechte rand, met de druk naar binnen, en lijm beide kanten op elkaar; een rug blijft vlak. Vouw de lipjes naar buiten.
  fold_fin_wire: Lijm de kraal op het eind van de draad. Leg de draad op de stippellijn van de gnomon, met het midden van de kraal {gap}~mm buiten het karton. Vouw de gnomon eroverheen, lijm hem dicht en vouw de lipjes naar buiten.
  fold_brace: Schuif de schoor van onderen in de gleuf van de gnomon, tot de onderranden gelijk liggen.
  fold_foot: Lijm de gnomon op de grijze balk, zoals op de tekening. Houd de winkelhaak tegen beide kanten terwijl de lijm droogt. Houd de plaat vlak, op een plankje als hij kromtrekt.
  fold_sled: Lijm de gnomon op de stippellijn van de slede, met de rechte rand boven de punt. Houd de winkelhaak tegen beide kanten terwijl de lijm droogt.
  fold_set: Zet de slede zonder lijm op de middellijn, met de punt op de datum van vandaag.
  fold_vane: Knip het vizierplaatje uit alleen papier, zonder karton, en maak de achterkant zwart. Prik het gaatje door als het er een heeft. Lijm het op de bovenste lipjes, met de stippellijn langs de bovenrand.
  fold_nodus: Zet de hoek van de winkelhaak op het kruis. Het midden van de kraal, het gaatje of de punt moet op de rand liggen, {height}~mm hoog. Buig het anders voorzichtig bij.
  fold_stand: Schuif op een vlakke tafel de wangen in de gleuven van de dwarsribben tot alles de tafel raakt, en lijm de hoeken. Vouw de lipjes van de wangen om.
  fold_seat: Knip de vier zwarte inkepingen in de rand. Lijm de plaat op de lipjes, met de klauwen van de wangen in die inkepingen.
