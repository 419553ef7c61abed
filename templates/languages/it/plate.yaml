face:
  face: Quadrante
  north-face: Faccia nord
  south-face: Faccia sud
  face-dec-jun: Quadrante da dicembre a giugno
  face-jun-dec: Quadrante da giugno a dicembre
read:
  date: Leggere il centro dell’ombra sull’anello di oggi
  rod: Leggere al centro dell’ombra dell’asta
  bead: Leggere al centro dell’ombra della sfera
  tip: Leggere sulla punta dell’ombra
  edge: Leggere lungo il bordo dell’ombra
  standing: Mettersi sulla data di oggi e leggere l’ombra
plate:
  top: Alto
  rod: Asta Ø~{diameter}~mm, alta {height}~mm
  bead: Sfera a {height}~mm dal piano
  tip: Punta a {height}~mm sopra la croce
  style: Stilo a {angle}°, alto {height}~mm
  upright: Gnomone verticale, alto {height}~mm
  "off": "Ombra fuori dal quadrante: {spells}"
  never: Il Sole non raggiunge mai questa faccia
  wall: Da orientare a {facing}°
  slope: Da orientare a {facing}°, inclinato di {tilt}°
  bearing: Azimut {bearing}°
  remains_zone: Per l’ora civile, correggere per l’equazione del tempo con la scheda
  remains_solar: Per l’ora civile, correggere per longitudine ed equazione del tempo con la scheda
  zodiac: Ariete, Toro, Gemelli, Cancro, Leone, Vergine, Bilancia, Scorpione, Sagittario, Capricorno, Acquario, Pesci
lines:
  horizon: Orizzonte
  noon-analemma: Mezzogiorno medio
  italian: Ore italiche
  babylonian: Ore babiloniche
  temporal: Ore temporarie
  altitude: Altezza
  azimuth: Azimut
mark:
  solar: Sole
  noon: Dove cade l’ombra è mezzogiorno
note:
  grazing: Per alcuni giorni attorno a ogni equinozio il Sole sfiora il disco e l’ombra non è netta.
  map: Sulla carta l’ombra cade sul meridiano dove è mezzogiorno.
  split: Cambiare quadrante a ogni solstizio.
  thick: Lo gnomone ha due spigoli. Leggere il bordo dell’ombra del suo dorso inclinato, il più lontano dallo gnomone.
  notch: Le altre linee si leggono con l’ombra della tacca.
how:
  date: Cercare il cerchio con la data di oggi, o il più vicino. Seguirlo fino al centro dell’ombra dell’asta e leggere lì l’ora.
  rod: Leggere l’ora al centro dell’ombra dell’asta.
  bead: Leggere l’ora al centro dell’ombra della sfera.
  tip: Leggere l’ora sull’estrema punta dell’ombra.
  edge: Leggere l’ora lungo il bordo dell’ombra dello spigolo diritto dello gnomone.
  standing: Mettersi, o mettere lo gnomone, sull’asse alla data di oggi. L’ombra indica l’ora.
  halves: Ogni ora ha due linee. Da dicembre a giugno leggere quella continua e contare i minuti sulle tacche. Da giugno a dicembre leggere quella tratteggiata e contare sui punti.
