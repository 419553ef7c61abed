wedge:
  title: Cale de {angle}°
  places: Elle rend juste à {site} un cadran fait pour {home}.
  cut: Coller la forme sur deux planches serrées ensemble et les découper d’un coup.
  larger: Une cale plus longue monte de {rise} sur {run} à l’horizontale.
  stand_north: Fixer les deux côte à côte sur une base de niveau, le gros bout vers le nord géographique. Y fixer le cadran, orienté comme à son lieu d’origine.
  stand_south: Fixer les deux côte à côte sur une base de niveau, le gros bout vers le sud géographique. Y fixer le cadran, orienté comme à son lieu d’origine.
  wall_south: Orienter le cadran comme à son lieu d’origine. Puis incliner le tout de cet angle autour d’une horizontale est-ouest, le haut vers le nord. Sur un mur plein sud ou plein nord, les deux cales se placent debout derrière lui.
  wall_north: Orienter le cadran comme à son lieu d’origine. Puis incliner le tout de cet angle autour d’une horizontale est-ouest, le haut vers le sud. Sur un mur plein sud ou plein nord, les deux cales se placent debout derrière lui.
  card: Ne pas tourner le cadran pour l’accorder à une montre. La carte jointe à cette page tient compte de la longitude.
card:
  moved: Pour un cadran fait pour {position}.
  moved_north: Son côté nord est relevé de {angle}°.
  moved_south: Son côté sud est relevé de {angle}°.
  moved_numerals: Lire les chiffres droits, jamais les italiques.
  moved_shows: De sa lecture à {zone}.
  moved_add: Ajouter {amount} à la lecture pour {zone}.
  moved_subtract: Retrancher {amount} de la lecture pour {zone}.
  moved_mark: Toujours utiliser le repère Soleil.
