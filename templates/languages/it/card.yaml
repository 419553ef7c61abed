card:
  title_correction: Dal sole all’orologio
  title_setting: Regolare l’anello
  title_plain: Equazione del tempo
  title_guide: Leggere la meridiana
  minutes: minuti
  minutes_seconds: minuti:secondi
  do_correction: Aggiungere questi {unit} alla lettura; sottrarli se hanno~−.
  do_setting: Portare sull’indice i {unit} di oggi (tempo vero meno tempo medio).
  do_plain: Tempo vero meno tempo medio, in {unit}. Con + la meridiana è in anticipo.
  do_plain_reversed: Tempo medio meno tempo vero, in {unit}. Con + la meridiana è in ritardo.
  how_compact: Ogni valore vale dal suo giorno fino al successivo.
  how_wheel: Leggere dalla data verso il centro; le tacche lunghe sono il 10 e il 20.
  how_daily: Una barra segna ogni cambio dell’ora.
  dial_shows: Dal {time} a {zone}.
  solar_time: tempo vero locale
  zone_time: tempo vero del fuso
  mean_time: tempo medio locale
  clock_time: tempo medio del fuso
  included: "Inclusi: {parts}."
  eot: equazione del tempo
  longitude: longitudine
  summer: ora legale
  summer_rule: "Con l’ora legale aggiungere {amount} ({year}: {changes})."
  summer_start: inizio {date}
  summer_end: fine {date}
  summer_numerals: Le cifre in corsivo ne tengono già conto.
  other_days: "{spells} {year}: gli orologi differiscono di altri {amount}."
  marks: Indice {standard} per l’ora civile. Per il tempo vero, portare 0 sull’indice Sole.
  marks_summer: Indice {standard} per l’ora invernale, {summer} per l’ora legale. Per il tempo vero, portare 0 sull’indice Sole.
  example_add: "Esempio, {date}: si leggono le {reading}; più {amount}, sono le {clock}."
  example_subtract: "Esempio, {date}: si leggono le {reading}; meno {amount}, sono le {clock}."
  example_same: "Esempio, {date}: si leggono le {reading} e sono le {clock}."
  example_summer: Con l’ora legale, le {clock}.
  example_setting: "Esempio, {date}: regolare su {amount}."
  example_plain: "Esempio, {date}: {amount}, quindi le {reading} di tempo vero sono le {clock} di tempo medio."
  precision: Errore massimo {error}.
  precision_alone: Errore massimo {error}, escluso quello della meridiana.
  precision_drawn: Errore massimo {error} nel disegno.
  precision_made: La meridiana finita può sbagliare fino a {made}.
  tz_release: "Fusi orari: tz {release}."
  guide_none: Questa meridiana dà l’ora civile, {zone}, senza correzioni.
  guide_add: Questa meridiana dà il tempo medio locale. Aggiungere {amount} per {zone}.
  guide_subtract: Questa meridiana dà il tempo medio locale. Sottrarre {amount} per {zone}.
  at: Valori alle {time}, tempo medio del fuso.
  helios: Secondo il metodo di HELIOS.
  sunrise: Alba
  noon: Mezzodì
  sunset: Tramonto
chart:
  eccentricity: Dall’eccentricità
  obliquity: Dall’obliquità
  sum: Le due insieme
  sign: Tempo vero meno tempo medio. Sopra lo zero la meridiana è in anticipo.
  orbit: Il passo ineguale della Terra
  orbit_note: L’angolo orbitale e la sua velocità, meno quelli di una Terra dal passo uniforme
  angle: Angolo, in gradi
  speed: Velocità, in primi d’arco al giorno
  analemma: Analemma
  analemma_note: Declinazione ed equazione del tempo (vero meno medio)
  errors: Errore di lettura, in secondi
  behind: Sole dietro
  "off": Ombra fuori dal quadrante
  shaded: In ombra del sostegno
