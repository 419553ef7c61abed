card:
  title_correction: Van zon naar klok
  title_setting: De ring instellen
  title_plain: Tijdsvereffening
  title_guide: De zonnewijzer aflezen
  minutes: minuten
  minutes_seconds: minuten:seconden
  do_correction: Tel deze {unit} bij de aflezing op; trek ze af bij~−.
  do_setting: Zet de {unit} van vandaag op de ringschaal tegen het merkteken.
  do_plain: Ware min middelbare zonnetijd, in {unit}. Bij + loopt een zonnewijzer voor.
  do_plain_reversed: Middelbare min ware zonnetijd, in {unit}. Bij + loopt een zonnewijzer achter.
  how_compact: Elke waarde geldt van haar dag tot de volgende.
  how_wheel: Lees van de datum naar binnen; de lange streepjes zijn de 10e en 20e.
  how_daily: Een balk markeert elke klokwissel.
  dial_shows: Van {time} naar {zone}.
  solar_time: ware zonnetijd
  zone_time: ware zonetijd
  mean_time: middelbare zonnetijd
  clock_time: standaardtijd
  included: "Inbegrepen: {parts}."
  eot: tijdsvereffening
  longitude: lengte
  summer: zomertijd
  summer_rule: "Tel in de zomertijd {amount} op ({year}: {changes})."
  summer_start: vanaf {date}
  summer_end: tot {date}
  summer_numerals: In de cursieve cijfers zit dat al.
  other_days: "{spells} {year}: de klok wijkt nog {amount} af."
  marks: Gebruik merkteken {standard} voor kloktijd. Zet voor zonnetijd 0 tegen merkteken Zon.
  marks_summer: Gebruik merkteken {standard} voor wintertijd en {summer} voor zomertijd. Zet voor zonnetijd 0 tegen merkteken Zon.
  example_add: "Voorbeeld: op {date} leest u {reading}; plus {amount} is {clock}."
  example_subtract: "Voorbeeld: op {date} leest u {reading}; min {amount} is {clock}."
  example_same: "Voorbeeld: op {date} leest u {reading} en is het {clock}."
  example_summer: In zomertijd is dat {clock}.
  example_setting: "Voorbeeld: stel op {date} {amount} in."
  example_plain: "Voorbeeld: {amount} op {date}, dus {reading} ware tijd is {clock} middelbare tijd."
  precision: Juist tot op {error}.
  precision_alone: Juist tot op {error}, afgezien van de fout van de zonnewijzer zelf.
  precision_drawn: Op tekening juist tot op {error}.
  precision_made: De afgewerkte zonnewijzer kan tot {made} afwijken.
  tz_release: "Tijdzones: tz {release}."
  guide_none: Deze zonnewijzer geeft zonder correctie de kloktijd, {zone}.
  guide_add: Deze zonnewijzer geeft middelbare plaatselijke tijd. Tel {amount} op voor {zone}.
  guide_subtract: Deze zonnewijzer geeft middelbare plaatselijke tijd. Trek {amount} af voor {zone}.
  at: De waarden gelden om {time} standaardtijd.
  helios: Volgens de methode van HELIOS.
  sunrise: Opkomst
  noon: Middag
  sunset: Ondergang
chart:
  eccentricity: Door de excentriciteit
  obliquity: Door de scheve aardas
  sum: Beide samen
  sign: Ware min middelbare zonnetijd. Boven nul loopt een zonnewijzer voor.
  orbit: De ongelijke gang van de aarde
  orbit_note: De baanhoek en zijn snelheid, min die van een gelijkmatig lopende aarde
  angle: Hoek, in graden
  speed: Snelheid, in boogminuten per dag
  analemma: Analemma
  analemma_note: Declinatie tegen de tijdsvereffening (waar min middelbaar)
  errors: Afleesfout, in seconden
  behind: Zon erachter
  "off": Schaduw buiten de plaat
  shaded: In de schaduw van de staander
