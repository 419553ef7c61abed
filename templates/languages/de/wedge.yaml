wedge:
  title: Keil von {angle}°
  places: Er macht eine Sonnenuhr, die für {home} gebaut ist, am Ort {site} richtig.
  cut: Die Form auf zwei zusammengespannte Bretter kleben und beide zugleich aussägen.
  larger: Ein längerer Keil steigt um {rise} auf waagerechte {run}.
  stand_north: Beide nebeneinander auf eine waagerechte Fläche setzen, die dicken Enden nach geografisch Nord. Die Sonnenuhr darauf befestigen, ausgerichtet wie an ihrem alten Ort.
  stand_south: Beide nebeneinander auf eine waagerechte Fläche setzen, die dicken Enden nach geografisch Süd. Die Sonnenuhr darauf befestigen, ausgerichtet wie an ihrem alten Ort.
  wall_south: Die Sonnenuhr ausrichten wie an ihrem alten Ort. Dann das Ganze um diesen Winkel um eine waagerechte Ost-West-Linie kippen, die Oberkante nach Norden. An einer genauen Süd- oder Nordwand stehen die zwei Keile senkrecht dahinter.
  wall_north: Die Sonnenuhr ausrichten wie an ihrem alten Ort. Dann das Ganze um diesen Winkel um eine waagerechte Ost-West-Linie kippen, die Oberkante nach Süden. An einer genauen Süd- oder Nordwand stehen die zwei Keile senkrecht dahinter.
  card: Die Sonnenuhr nicht drehen, bis sie zur Uhr passt. Die Karte zu diesem Blatt berücksichtigt den Längengrad.
card:
  moved: Für eine Sonnenuhr, gebaut für {position}.
  moved_north: Ihre Nordseite ist um {angle}° angehoben.
  moved_south: Ihre Südseite ist um {angle}° angehoben.
  moved_numerals: Die aufrechten Ziffern ablesen, nie die kursiven.
  moved_shows: Von ihrer Anzeige zu {zone}.
  moved_add: Für {zone} {amount} zur Anzeige addieren.
  moved_subtract: Für {zone} {amount} von der Anzeige abziehen.
  moved_mark: Immer die Marke WOZ verwenden.
