card:
  title_correction: Du cadran à la montre
  title_setting: Régler l’anneau
  title_plain: Équation du temps
  title_guide: Lire le cadran
  minutes: minutes
  minutes_seconds: minutes:secondes
  do_correction: Ajouter ces {unit} à l’heure lue~; les retrancher si~−.
  do_setting: Placer les {unit} du jour face au repère (temps vrai moins temps moyen).
  do_plain: Temps vrai moins temps moyen, en {unit}. Si~+, le cadran avance sur le temps moyen.
  do_plain_reversed: Temps moyen moins temps vrai, en {unit}. Si~+, le cadran retarde sur le temps moyen.
  how_compact: Chaque valeur vaut de son jour jusqu’au suivant.
  how_wheel: Lire de la date vers le centre~; les traits longs sont le 10 et le 20.
  how_daily: Une barre marque chaque changement d’heure.
  dial_shows: Du {time} à {zone}.
  solar_time: temps vrai local
  zone_time: temps vrai du fuseau
  mean_time: temps moyen local
  clock_time: temps du fuseau
  included: "Inclus~: {parts}."
  eot: équation du temps
  longitude: longitude
  summer: heure d’été
  summer_rule: "En heure d’été, ajouter {amount} ({year}~: {changes})."
  summer_start: dès le {date}
  summer_end: jusqu’au {date}
  summer_numerals: Les chiffres en italique en tiennent déjà compte.
  other_days: "{spells} {year}~: l’heure légale diffère encore de {amount}."
  marks: Repère {standard} pour l’heure légale. Pour le temps vrai, placer 0 face au repère Soleil.
  marks_summer: Repère {standard} pour l’heure d’hiver, {summer} pour l’heure d’été. Pour le temps vrai, placer 0 face au repère Soleil.
  example_add: "Exemple~: le {date}, on lit {reading}~; plus {amount}, il est {clock}."
  example_subtract: "Exemple~: le {date}, on lit {reading}~; moins {amount}, il est {clock}."
  example_same: "Exemple~: le {date}, on lit {reading} et il est {clock}."
  example_summer: Soit {clock} en heure d’été.
  example_setting: "Exemple~: le {date}, régler sur {amount}."
  example_plain: "Exemple~: {amount} le {date}, donc {reading} en temps vrai est {clock} en temps moyen."
  precision: Juste à {error} près.
  precision_alone: Juste à {error} près, hors l’erreur du cadran lui-même.
  precision_drawn: Le tracé est juste à {error} près.
  precision_made: Le cadran fini peut s’écarter de {made} au plus.
  tz_release: "Fuseaux horaires~: tz {release}."
  guide_none: Ce cadran donne l’heure légale, {zone}, sans correction.
  guide_add: Ce cadran donne le temps moyen local. Ajouter {amount} pour {zone}.
  guide_subtract: Ce cadran donne le temps moyen local. Retrancher {amount} pour {zone}.
  at: Valeurs à {time}, heure du fuseau.
  helios: Selon la méthode de HELIOS.
  sunrise: Lever
  noon: Midi vrai
  sunset: Coucher
chart:
  eccentricity: Due à l’excentricité
  obliquity: Due à l’obliquité
  sum: Les deux ensemble
  sign: Temps vrai moins temps moyen. Au-dessus de zéro, le cadran avance sur le temps moyen.
  orbit: La marche inégale de la Terre
  orbit_note: L’angle orbital et sa vitesse, moins ceux d’une Terre à marche uniforme
  angle: Angle, en degrés
  speed: Vitesse, en minutes d’arc par jour
  analemma: Analemme
  analemma_note: Déclinaison selon l’équation du temps (vrai moins moyen)
  errors: Erreur de lecture, en secondes
  behind: Soleil derrière
  "off": Ombre hors de la table
  shaded: À l’ombre du pied
