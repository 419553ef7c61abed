page:
  to_buy: Wat te kopen
  tools: Gereedschap
  key: Wat de lijnen betekenen
  on_page: pagina~{page}
  on_pages: pagina’s~{first}–{last}
  set_up: Opstellen
  level: Waterpas stellen
  level_axial: Kies een vaste, zonnige plek. De zonnewijzer moet in beide richtingen waterpas staan, oost–west en noord–zuid. De staaf stijgt dan onder {angle}° naar de {pole}.
  level_level: Kies een vaste, zonnige plek. De wijzerplaat moet in beide richtingen waterpas liggen, oost–west en noord–zuid.
  level_wall: De plaat moet te lood hangen, met de bovenrand waterpas. Vul een ongelijke muur uit met ringetjes. De schaduw van de dakrand mag haar op een zomermiddag niet bereiken.
  level_slope: Kies een vaste, zonnige plek. De plaat moet onder {angle}° met het waterpas liggen, met de bovenrand waterpas.
  mount_high: ’s Winters valt de schaduw op de onderkant. Die is verborgen als u steiler dan {angle}° omlaag kijkt; zet de zonnewijzer daarom minstens {height}~m hoog.
  mount_low: Zet hem hoogstens {height}~m hoog, zodat men op de wijzerplaat neerkijkt.
  align_axial: Draai de zonnewijzer zoals op de afbeelding, met de pijl N naar het ware noorden. Een kompas wijkt daar iets van af.
  align_level: De zonnewijzer moet liggen zoals op de afbeelding, waar N het ware noorden is. Een kompas wijkt daar iets van af.
  align_wall: De muur moet op {facing}° van het ware noorden zijn gericht. Een andere muur vraagt een andere zonnewijzer. De opdracht ‘dialgen wall’ bepaalt de richting van een muur uit een schaduw.
  align_slope: Draai de zonnewijzer tot de plaat op {facing}° van het ware noorden is gericht. Een kompas wijkt daar iets van af.
  example_summer: Op de afbeelding is het {date} en wijst de zonnewijzer {reading} aan op de zomertijdcijfers.
  example_ring: Op de afbeelding is het {date}. De ring staat op die datum en de zonnewijzer wijst {reading} aan.
  example_clock: Op de klok is het dan {clock}.
  outdoors: Wat buiten goed blijft
  outdoors_paper: Karton is voor de vensterbank of een droge dag. Regen trekt het krom, wind neemt het mee en inkt verbleekt in de zon. Verzwaar de zonnewijzer en haal hem ’s nachts binnen. Moet hij buiten blijven, zet dan ‘laser’ in de configuratie en laat hem uit plaat snijden.
  outdoors_laser: Gewoon lasermultiplex en MDF zwellen in het eerste natte seizoen op. Buitenmultiplex houdt het enkele jaren, als u alle vlakken en snijkanten lakt en de lak jaarlijks vernieuwt. Gegoten acrylaat, messing en roestvrij staal gaan veel langer mee; lijm acrylaat met acrylaatlijm en metaal met epoxy. Kies een licht, mat oppervlak, want op een donker, helder of glanzend vlak is de schaduw nauwelijks te zien. Controleer elk voorjaar waterpas en richting.
  outdoors_site: Papier is alleen een mal. Gebruik op een muur of bestrating minerale verf of muurverf, en op hout buitenverf, licht en mat. Messing of roestvrij staal geeft geen roeststrepen. Controleer elk voorjaar of er niets is verschoven.
ink:
  cut: Snijd langs de doorgetrokken zwarte rand.
  slit: Knip een gleuf, vanaf de schaar.
  valley: Dalvouw, met de druk binnen.
  mountain: Bergvouw, met de druk buiten.
  glue: Een gearceerd vlak wordt gelijmd.
  guide: Alleen een hulplijn. Niet snijden of vouwen.
  engrave: Graveer deze vlakken eerst.
  score: Licht markeren, niet doorsnijden.
  holes: Doorsnijden, vóór de omtrekken.
  through: Als laatste doorsnijden.
buy:
  sheet: '{count}~× vlakke plaat, {width} × {height}~mm, {thickness}~mm dik'
  card: '{count}~× karton zo groot als het papier, {thickness}~mm dik (ongeveer 300~g/m²), of {pasted}~mm met de afdruk erop'
  rod_paper: '{rod}: een rechte satéprikker, rondhout of breinaald'
  rod_laser: '{rod}: messing of roestvrij staal, met afgeronde einden'
  board: Een glad, licht vlak voor de lijnen en zo nodig stijve plaat voor de schaduwgever
  glue_paper: Een lijmstift voor de afdrukken en witte lijm voor de verbindingen
  glue_laser: Watervaste lijm voor het materiaal (D4 voor multiplex)
  glue_site: Afplaktape, krijt en touw
  finish_paper: Desgewenst matte spuitlak tegen vocht
  finish_laser: Matte buitenlak, voor multiplex
  finish_site: Matte verf
tools:
  paper: Schaar, hobbymes en snijmat, stalen liniaal, lege balpen om te rillen, geodriehoek, waterpas, speld
  laser: Schuifmaat, fijn schuurpapier, klemmen of afplaktape, liniaal, winkelhaak, waterpas, vijl
  site: Twee meetlinten, winkelhaak, waterpas, schietlood, kwasten
  saw: zaagje of kniptang
  screwdriver: boormachine, schroevendraaier, steeksleutel
step:
  comb: Meet de plaat en zet dat als laser.thickness in de configuratie. Genereer en snijd ‘test-comb’. Is het vierkant geen 20~mm breed, tel het tekort dan bij laser.kerf op en herhaal. De gleuf die het vierkant net klemt geeft laser.fit. Genereer dan opnieuw.
  laser_sheets: Snijd de platen op 100%. Zoek elk deel op nummer of vorm op in de lijst en schuur roet weg. Zet alles eerst zonder lijm in elkaar. Lak hout nu, behalve waar lijm komt.
  square: Controleer met een winkelhaak van twee kanten of de schaduwgever niet scheef staat. Zet hem recht voor de lijm hard is, want een graad kan vier minuten kosten.
