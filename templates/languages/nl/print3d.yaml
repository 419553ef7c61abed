part:
  test-holes: Proefstrook
  test-peg: Proefpen
buy:
  filament: 'PETG- of ASA-filament, mat, in een lichte en een donkere kleur: samen tot {grams}~g'
  glue_printed: Tweecomponenten-epoxylijm
  finish_printed: Donkere acrylverf, voor verdiepte markeringen die niet donker geprint zijn
  print_wall_glue: Montagelijm voor buiten
  filament_pale: 'PETG- of ASA-filament, licht en mat: tot {grams}~g'
tools:
  printed: 3D-printer, hobbymes, fijn schuurpapier, afplaktape, enkele klemmen, liniaal, waterpas, vijl
page:
  printing: Printen
  outdoors_printed: 'PLA wordt zacht en zakt door in de zon; gebruik PETG of liever ASA. Kies een lichte, matte, dekkende kleur: een donkere wordt heet, en op een glanzende of heldere is een schaduw nauwelijks te zien. Controleer elk voorjaar opnieuw de waterpasstand en de richting.'
  print_settings: De delen staan in de map ‘3d’. Print elk deel zoals het in zijn bestand ligt, op 100% en zonder supports, met een nozzle van {nozzle}~mm, lagen van 0,2~mm of 0,1~mm, drie wanden en 20% vulling. Snijd de braam van de eerste laag uit gaten en holtes.
  colour_raised: '{parts}: begin met het lichte filament en wissel naar het donkere voor alle lagen boven {height}~mm.'
  colour_sunk: '{parts}: begin met het donkere filament en wissel naar het lichte voor alle lagen boven {height}~mm. De groeven zijn dan donker.'
  colour_curved: '{parts}: de markeringen zitten op elke hoogte, dus een filamentwissel kleurt ze niet. Print licht. Wrijf verf in verdiepte markeringen en veeg het vlak schoon, of tamponneer ze op verhoogde.'
  colour_3mf: Open bij een printer met twee kleuren dial.3mf, of in PrusaSlicer dial-prusaslicer.3mf. De markeringen van elk deel zijn daar een eigen lichaam. De delen liggen op meerdere printbedden naast elkaar; print één bed tegelijk.
  never_printed: Deze delen zijn door berekening en in een slicer gecontroleerd. Het project heeft ze nog niet geprint.
step:
  print_test: Print eerst de proefstrook en de proefpen. Het getal bij het kleinste gat waar de pen in glijdt is uw speling in millimeters. Is dat niet {clearance}, zet het dan in de configuratie als print3d.clearance en bouw opnieuw. Print daarna de andere delen en pas ze in elkaar voordat u lijmt.
  print_faces: Lijm de twee platen rug aan rug, met de staaf in de gaten en de inkepingen van de voeten op elkaar. Haal de staaf er weer uit en laat de schijf op zijn kant uitharden, met klemmen langs de rand.
  print_rings: Zet de achterkant en de schuine rand van elke ring in de was en leg hem op de achterplaat van zijn eigen zijde, met de lip boven. Lijm zijn kaart op de twee pennen, met de lijm ruim van de rand. Draai de ring af en toe tijdens het uitharden.
  print_disc_mount: Lijm de voet van de schijf in de twee houders. De inkepingen passen alleen met de noordzijde naar N. Druk hem aan beide kanten helemaal aan en ga verder voordat de lijm uithardt.
  print_rod: Kort de staaf in tot {rod}~mm en vijl het boveneinde rond. Duw hem door de schijf tot onder in het gat van de zuil; {height}~mm steekt dan boven de bovenzijde uit. Lijm hem op beide plaatsen vast.
  print_beads_spaced: Schuif de andere kraal op het boveneinde van de staaf. Leg voor elke kraal het afstandsstuk plat op zijn zijde, lijm de kraal ertegen en trek het stuk weg. Het midden van een ronde kraal van Ø~{diameter}~mm ligt dan {bead}~mm van het vlak, zoals de lijnen vragen.
  print_band_rod: 'Kort de staaf in tot {rod}~mm. Lijm de kraal erop, gelijk met het uiteinde. Lijm de staaf tot onderin de kegel: het midden van de kraal ligt dan {bead}~mm boven de kegel.'
  print_pegs: Lijm de zonnewijzer op de drie pennen van de standaard, die maar op één manier in de holtes passen. Druk hem vlak op alle drie de zuilen en zet hem met tape vast tot de lijm hard is.
  print_plate: Leg de plaat op de drie pennen van de standaard, die maar op één manier in de holtes passen. Til haar op om bij de schroeven te komen. Is de zonnewijzer gericht en vastgezet, lijm haar dan vlak op alle drie de zuilen.
  print_plates: Leg de plaat van dit halfjaar op de drie pennen van de standaard, die maar op één manier passen. Zet haar vast met verwijderbare dubbelzijdige tape, want de platen worden gewisseld. Maak de gnomon van de andere plaat net zo af.
  print_bead: Boor het gat van de kraal op tot {bore}~mm en lijm haar op de pen, gelijk met het uiteinde. Haar midden ligt dan {height}~mm boven de plaat.
  print_vane: Lijm het vaantje vlak op de gnomon, over de nok, met de schuine kant boven en het gat of de punt als op de afbeelding. Die ligt dan {height}~mm boven de plaat.
  print_wall: Schroef de plaat door de gaten aan de muur, te lood en met de tekst waterpas. Vul op met ringen waar de muur oneffen is en draai aan zonder haar te buigen.
  print_wall_glued: Lijm de plaat op de muur, te lood en met de tekst waterpas. Stut haar tot de lijm hard is.
  print_wall_stand: Schroef de standaard te lood aan de muur, met de twee bovenste gaten waterpas. Vul op met ringen waar de muur oneffen is.
  print_rod_beads: Kort de staaf in tot {rod}~mm en vijl het boveneinde rond. Duw hem door de schijf tot onder in het gat van de zuil; {height}~mm steekt dan boven de bovenzijde uit. Rijg onderweg één kraal los tussen schijf en zuil. Lijm hem op beide plaatsen vast.
  print_band: De band bedekt de schroeven, dus zet hem eerst alleen met tape op de drie pennen. Haal hem eraf om bij de schroeven te komen. Is de zonnewijzer gericht en vastgezet, lijm hem dan vlak op alle drie de zuilen en zet hem vast tot de lijm hard is.
