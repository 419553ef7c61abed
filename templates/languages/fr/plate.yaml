face:
  face: Cadran
  north-face: Face nord
  south-face: Face sud
  face-dec-jun: Cadran de décembre à juin
  face-jun-dec: Cadran de juin à décembre
read:
  date: Lire le milieu de l’ombre sur le cercle du jour
  rod: Lire au milieu de l’ombre de la tige
  bead: Lire au milieu de l’ombre de la perle
  tip: Lire à la pointe de l’ombre
  edge: Lire le long du bord de l’ombre
  standing: Se placer sur la date du jour et lire l’ombre
plate:
  top: Haut
  rod: Tige Ø~{diameter}~mm, hauteur {height}~mm
  bead: Perle à {height}~mm de la table
  tip: Pointe à {height}~mm de la croix
  style: Style à {angle}°, hauteur {height}~mm
  upright: Gnomon vertical, hauteur {height}~mm
  "off": "Ombre hors de la table~: {spells}"
  never: Le Soleil n’atteint jamais cette face
  wall: À orienter vers {facing}°
  slope: À orienter vers {facing}°, incliné de {tilt}°
  bearing: Azimut {bearing}°
  remains_zone: Pour l’heure légale, corriger de l’équation du temps avec la fiche
  remains_solar: Pour l’heure légale, corriger de la longitude et de l’équation du temps avec la fiche
  zodiac: Bélier, Taureau, Gémeaux, Cancer, Lion, Vierge, Balance, Scorpion, Sagittaire, Capricorne, Verseau, Poissons
lines:
  horizon: Horizon
  noon-analemma: Midi moyen
  italian: Heures italiques
  babylonian: Heures babyloniques
  temporal: Heures temporaires
  altitude: Hauteur
  azimuth: Azimut
mark:
  solar: Soleil
  noon: Il est midi là où tombe l’ombre
note:
  grazing: Pendant quelques jours autour de chaque équinoxe, le Soleil rase le disque et l’ombre est indistincte.
  map: Sur la carte, l’ombre suit le méridien où il est midi.
  split: Changer de table à chaque solstice.
  thick: Le style a deux arêtes. Lire le bord de l’ombre que projette sa tranche inclinée, le plus loin du style.
  notch: Les autres lignes se lisent à l’ombre de l’encoche.
how:
  date: Chercher le cercle de la date du jour, ou le plus proche. Le suivre jusqu’au milieu de l’ombre de la tige, et y lire l’heure.
  rod: Lire l’heure au milieu de l’ombre de la tige.
  bead: Lire l’heure au milieu de l’ombre de la perle.
  tip: Lire l’heure à l’extrême pointe de l’ombre.
  edge: Lire l’heure le long du bord de l’ombre que projette l’arête droite du style.
  standing: Se placer, ou placer le gnomon, sur l’axe à la date du jour. L’ombre montre l’heure.
  halves: Chaque heure a deux lignes. De décembre à juin, lire le trait plein et compter les minutes sur les barres. De juin à décembre, lire les tirets et compter sur les points.
