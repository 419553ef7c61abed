note:
  rings: Rond de middag werpt de staande ring een tweede, zwakkere schaduw, die twee keer zo snel loopt; lees die van de staaf. Rond een equinox beschaduwt de band vroeg en laat zijn eigen midden; lees dan langs een rand af.
part:
  meridian-ring: Meridiaanring
  equator: Evenaar
  bearing: Lager
step:
  sphere_stand: Lijm de dwarssteun in de grondplaat. Schuif de meridiaanring in de middelste sleuf en de wangen in de andere, en lijm ze in de grondplaat. Elk past maar op één manier. Druk elke verbinding helemaal aan en ga door voor de lijm hard is.
  sphere_floor: Vouw de lipjes van de meridiaanring en de wangen naar achteren. Schuif de ring in de middelste sleuf van de dwarssteun en de wangen in de andere, met alle N’s aan dezelfde kant. Zet ze op de stippellijnen van de bodem, N bij N, en lijm de lipjes vast.
  sphere_equator: Steek een eind van de evenaar door de ring, met zijn naam naar de pijlpunt. Druk hem van binnenuit helemaal in de sleuven van de ring en beide wangen, en lijm hem vast.
  sphere_band: Buig de band met de lijnen naar binnen en de bovenkant van de cijfers naar de pijlpunt. Klem hem in de evenaar, tussen de twee nokken van de ring en met elke inkeping onder een haak. Is hij te lang, vijl dan beide inkepingen evenveel uit. Lijm hem daarna van achteren vast.
  sphere_paper_band: Vouw de lipjes van de evenaar naar achteren. Krul de band om een fles, met de lijnen naar binnen en de bovenkant van de cijfers naar de pijlpunt. Steek een eind onder elke haak en lijm de band op de lipjes, rondom gecentreerd op de evenaar.
  sphere_rod: Zaag de staaf op {rod}~mm en rijg er beide lagers aan. Breng de einden van opzij tussen de twee paar pennen van de ring. Schuif elk lager naar buiten over zijn pennen en lijm het vast.
