read:
  threads: Lees af waar de schaduwen van de draden kruisen
how:
  threads: Lees de tijd af waar de schaduwen van de twee draden elkaar kruisen. Hetzelfde punt geeft de datum.
plate:
  threads: "Draden van Ø~{diameter}~mm: noord–zuid {upper}~mm hoog, oost–west {lower}~mm hoog"
page:
  gnomon_upper_thread: Onder de bovenste draad
  gnomon_lower_thread: Onder de onderste draad
part:
  bow: Beugel
  thread: Draad, Ø~{diameter}~mm
  post: Paal, Ø~{diameter}~mm, ruim {length}~mm hoog
buy:
  threads: "Voor de draden: {length}~mm donker koord dat niet rekt, en 2 tandenstokers"
step:
  bow_base: Lijm de bovenste beugel, met de hoogste stijlen, in de grondplaat. Schuif de onderste er dwars overheen en lijm die ook vast. Elk past maar op één manier. Druk ze aan tot hun lange randen gelijk liggen.
  bow_seat: "Leg de plaat op de beugels, met de vier stijlen in de inkepingen. Lijm hem nog niet: hij verbergt de schroeven van de grondplaat."
  bow_threads: Leg een knoop in een draad en steek hem van achteren door een stijl, zodat hij langs de beletterde kant van de beugel naar de andere stijl loopt. Trek hem net strak en zet hem van achteren vast met een tandenstoker. Doe hetzelfde bij de andere beugel. Het midden van de draden moet {upper} en {lower}~mm boven de plaat liggen.
  bow_finish: Is de zonnewijzer gericht en de grondplaat vast, haal dan de draden weg, lijm de plaat vlak op beide beugels en span ze opnieuw. Span ze na zodra ze doorhangen.
  bow_cross: Prik de zwarte stip van elke stijl door en vouw de lipjes naar achteren. Schuif op een vlakke tafel de onderste beugel dwars over de bovenste. Zijn bedrukte kant moet van het eind met de letter af wijzen.
  bow_glue: Knip de vier zwarte inkepingen uit de rand van de plaat. Lijm de plaat vlak op de lipjes, met de stijlen in die inkepingen en zijn bovenkant bij het eind met de letter.
  bow_posts: Zet de lijnen uit op waterpas grond. Plaats een paal aan elk eind van elke draad, waar de uitzettabel dat aangeeft. Span de noord–zuiddraad met zijn midden {upper}~mm boven de wijzerplaat, en de oost–westdraad op {lower}~mm. Geen van beide mag doorhangen.
