wedge:
  title: Wig van {angle}°
  places: Zij maakt een zonnewijzer die voor {home} is gemaakt juist op {site}.
  cut: Plak de vorm op twee op elkaar geklemde planken en zaag beide tegelijk.
  larger: Een langere wig stijgt {rise} over {run} waterpas.
  stand_north: Bevestig beide naast elkaar op een waterpas voet, met de dikke kant naar het ware noorden. Zet de zonnewijzer erop, gericht zoals op zijn oude plaats.
  stand_south: Bevestig beide naast elkaar op een waterpas voet, met de dikke kant naar het ware zuiden. Zet de zonnewijzer erop, gericht zoals op zijn oude plaats.
  wall_south: Richt de zonnewijzer zoals op zijn oude plaats. Kantel het geheel dan over deze hoek om een waterpas oost-westlijn, met de bovenkant naar het noorden. Op een muur pal zuid of noord staan de twee wiggen er rechtop achter.
  wall_north: Richt de zonnewijzer zoals op zijn oude plaats. Kantel het geheel dan over deze hoek om een waterpas oost-westlijn, met de bovenkant naar het zuiden. Op een muur pal zuid of noord staan de twee wiggen er rechtop achter.
  card: Draai de zonnewijzer niet om hem gelijk te zetten met een horloge. De kaart bij dit blad houdt rekening met de lengtegraad.
card:
  moved: Voor een zonnewijzer gemaakt voor {position}.
  moved_north: De noordkant is {angle}° opgetild.
  moved_south: De zuidkant is {angle}° opgetild.
  moved_numerals: Lees de rechte cijfers, nooit de cursieve.
  moved_shows: Van de aflezing naar {zone}.
  moved_add: Tel {amount} bij de aflezing op voor {zone}.
  moved_subtract: Trek {amount} van de aflezing af voor {zone}.
  moved_mark: Gebruik altijd merkteken Zon.
