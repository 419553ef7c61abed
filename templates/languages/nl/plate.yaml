face:
  face: Wijzerplaat
  north-face: Noordzijde
  south-face: Zuidzijde
  face-dec-jun: Wijzerplaat voor december tot juni
  face-jun-dec: Wijzerplaat voor juni tot december
read:
  date: Lees het midden van de schaduw op de ring van vandaag
  rod: Lees het midden van de schaduw van de staaf
  bead: Lees het midden van de schaduw van de kraal
  tip: Lees de punt van de schaduw af
  edge: Lees de rand van de schaduw af
  standing: Ga op de datum staan en lees de schaduw af
plate:
  top: Boven
  rod: Staaf Ø~{diameter}~mm, {height}~mm hoog
  bead: Kraal {height}~mm boven de plaat
  tip: Punt {height}~mm boven het kruis
  style: Stijl onder {angle}°, {height}~mm hoog
  upright: Gnomon rechtop, {height}~mm hoog
  "off": "Schaduw buiten de plaat: {spells}"
  never: De zon bereikt deze zijde nooit
  wall: Te richten op {facing}°
  slope: Te richten op {facing}°, helling {tilt}°
  bearing: Richting {bearing}°
  remains_zone: Corrigeer voor kloktijd de tijdsvereffening met de kaart
  remains_solar: Corrigeer voor kloktijd de lengte en de tijdsvereffening met de kaart
  zodiac: Ram, Stier, Tweelingen, Kreeft, Leeuw, Maagd, Weegschaal, Schorpioen, Boogschutter, Steenbok, Waterman, Vissen
lines:
  horizon: Horizon
  noon-analemma: Middelbare middag
  italian: Italiaanse uren
  babylonian: Babylonische uren
  temporal: Antieke uren
  altitude: Hoogte
  azimuth: Azimut
mark:
  solar: Zon
  noon: Waar de schaduw ligt is het middag
note:
  grazing: Enkele dagen rond elke equinox scheert de zon langs de schijf en geeft ze geen duidelijke schaduw.
  map: Op de kaart ligt de schaduw op de meridiaan waar het middag is.
  split: Wissel de platen bij elke zonnewende.
  thick: De stijl heeft twee randen. Lees de schaduwrand van de schuine bovenkant af, het verst van de stijl.
  notch: De overige lijnen worden afgelezen met de schaduw van de inkeping.
how:
  date: Zoek de ring met de datum van vandaag, of de dichtstbijzijnde. Volg die tot het midden van de schaduw van de staaf en lees daar de tijd af.
  rod: Lees de tijd af in het midden van de schaduw van de staaf.
  bead: Lees de tijd af in het midden van de schaduw van de kraal.
  tip: Lees de tijd af aan de uiterste punt van de schaduw.
  edge: Lees de tijd af langs de schaduwrand van de rechte kant van de stijl.
  standing: Ga op de middellijn bij de datum van vandaag staan, of zet daar de gnomon. De schaduw wijst de tijd aan.
  halves: Elk uur heeft twee lijnen. Lees van december tot juni de doorgetrokken lijn en tel de minuten met de streepjes. Lees van juni tot december de gestreepte lijn en tel met de stippen.
