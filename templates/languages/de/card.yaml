card:
  title_correction: Sonnenzeit zu Uhrzeit
  title_setting: Den Ring einstellen
  title_plain: Zeitgleichung
  title_guide: Die Sonnenuhr ablesen
  minutes: Minuten
  minutes_seconds: Minuten:Sekunden
  do_correction: Diese {unit} zur Ablesung addieren, bei~− abziehen.
  do_setting: Die heutigen {unit} der Ringskala auf die Marke stellen.
  do_plain: WOZ minus MOZ, in {unit}. Bei + geht eine Sonnenuhr gegen die mittlere Zeit vor.
  do_plain_reversed: MOZ minus WOZ, in {unit}. Bei + geht eine Sonnenuhr gegen die mittlere Zeit nach.
  how_compact: Jeder Wert gilt von seinem Tag bis zum nächsten.
  how_wheel: Vom Datum nach innen lesen; lange Striche sind der 10. und 20.
  how_daily: Balken zeigen die Zeitumstellungen.
  dial_shows: Von {time} zu {zone}.
  solar_time: WOZ
  zone_time: wahrer Zonenzeit
  mean_time: MOZ
  clock_time: Normalzeit
  included: "Enthalten: {parts}."
  eot: Zeitgleichung
  longitude: Länge
  summer: Sommerzeit
  summer_rule: "In der Sommerzeit {amount} addieren ({year}: {changes})."
  summer_start: ab {date}
  summer_end: bis {date}
  summer_numerals: In den kursiven Ziffern ist das schon enthalten.
  other_days: "{spells} {year}: Die Uhren weichen um weitere {amount} ab."
  marks: Für die Uhrzeit gilt die Marke {standard}. Für Sonnenzeit 0 auf die Marke WOZ stellen.
  marks_summer: Für Normalzeit gilt die Marke {standard}, für Sommerzeit {summer}. Für Sonnenzeit 0 auf die Marke WOZ stellen.
  example_add: "Beispiel: Am {date} zeigt sie {reading}; plus {amount} ergibt {clock}."
  example_subtract: "Beispiel: Am {date} zeigt sie {reading}; minus {amount} ergibt {clock}."
  example_same: "Beispiel: Am {date} zeigt sie {reading}, und es ist {clock}."
  example_summer: In Sommerzeit ist das {clock}.
  example_setting: "Beispiel: Am {date} {amount} einstellen."
  example_plain: "Beispiel: {amount} am {date}, also ist {reading} WOZ gleich {clock} MOZ."
  precision: Genau auf {error}.
  precision_alone: Genau auf {error}, ohne den Fehler der Sonnenuhr selbst.
  precision_drawn: In der Zeichnung genau auf {error}.
  precision_made: Die fertige Sonnenuhr kann bis zu {made} abweichen.
  tz_release: "Zeitzonen: tz {release}."
  guide_none: Diese Sonnenuhr zeigt ohne Korrektur die Uhrzeit, {zone}.
  guide_add: Diese Sonnenuhr zeigt MOZ. Für {zone} {amount} addieren.
  guide_subtract: Diese Sonnenuhr zeigt MOZ. Für {zone} {amount} abziehen.
  at: Die Werte gelten für {time} Normalzeit.
  helios: Nach dem Verfahren von HELIOS.
  sunrise: Aufgang
  noon: Mittag
  sunset: Untergang
chart:
  eccentricity: Aus der Exzentrizität
  obliquity: Aus der Schiefe der Ekliptik
  sum: Beide zusammen
  sign: WOZ minus MOZ. Über null geht eine Sonnenuhr gegen die mittlere Zeit vor.
  orbit: Der ungleichmäßige Lauf der Erde
  orbit_note: Bahnwinkel und Winkelgeschwindigkeit, abzüglich derer einer gleichmäßig laufenden Erde
  angle: Winkel, in Grad
  speed: Geschwindigkeit, in Bogenminuten pro Tag
  analemma: Analemma
  analemma_note: Deklination über der Zeitgleichung (WOZ minus MOZ)
  errors: Fehler der Ablesung, in Sekunden
  behind: Sonne dahinter
  "off": Schatten außerhalb
  shaded: Vom Ständer beschattet
