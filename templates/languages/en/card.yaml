card:
  title_correction: From sundial to clock
  title_setting: Setting the ring
  title_plain: Equation of time
  title_guide: Reading the sundial
  minutes: minutes
  minutes_seconds: minutes:seconds
  do_correction: Add these {unit} to the dial’s reading; subtract those marked~−.
  do_setting: Set today’s {unit} on the ring’s scale against your mark.
  do_plain: Apparent minus mean solar time, in {unit}. At + a sundial is ahead of mean time.
  do_plain_reversed: Mean minus apparent solar time, in {unit}. At + a sundial is behind mean time.
  how_compact: Each value holds from its day until the next one listed.
  how_wheel: Read inward from today’s date; the long ticks are the 10th and 20th.
  how_daily: A bar marks each change of the clocks.
  dial_shows: From {time} to {zone}.
  solar_time: local solar time
  zone_time: the zone’s solar time
  mean_time: local mean time
  clock_time: standard time
  included: "Included: {parts}."
  eot: equation of time
  longitude: longitude
  summer: summer time
  summer_rule: "In summer time add {amount} ({year}: {changes})."
  summer_start: from {date}
  summer_end: until {date}
  summer_numerals: The italic numerals have it added already.
  other_days: "{spells} {year}: the clocks differ by a further {amount}."
  marks: Use the mark {standard} for clock time. For solar time, set 0 against the mark Sun.
  marks_summer: Use the mark {standard} for standard time and {summer} for summer time. For solar time, set 0 against the mark Sun.
  example_add: "Example: on {date} the dial reads {reading}; add {amount}, and it is {clock}."
  example_subtract: "Example: on {date} the dial reads {reading}; subtract {amount}, and it is {clock}."
  example_same: "Example: on {date} the dial reads {reading}, and it is {clock}."
  example_summer: In summer time that is {clock}.
  example_setting: "Example: on {date} set {amount}."
  example_plain: "Example: {amount} on {date}, so {reading} solar time is {clock} mean time."
  precision: Right to within {error}.
  precision_alone: Right to within {error}, apart from the dial’s own error.
  precision_drawn: Right to within {error} as drawn.
  precision_made: Expect the finished dial to be up to {made} out.
  tz_release: "Time zones: tz {release}."
  guide_none: This dial shows clock time, {zone}, with nothing to correct.
  guide_add: This dial shows local mean time. Add {amount} for {zone}.
  guide_subtract: This dial shows local mean time. Subtract {amount} for {zone}.
  at: Values are for {time} standard time.
  helios: After the method of HELIOS.
  sunrise: Sunrise
  noon: Solar noon
  sunset: Sunset
chart:
  eccentricity: From the eccentric orbit
  obliquity: From the tilted axis
  sum: Both together
  sign: Apparent minus mean solar time. Above zero, a sundial is ahead of mean time.
  orbit: The Earth’s uneven pace
  orbit_note: The orbit angle and its speed, less those of an Earth that keeps an even pace
  angle: Angle, in degrees
  speed: Speed, in arcminutes a day
  analemma: Analemma
  analemma_note: Declination against the equation of time (apparent minus mean)
  errors: Error of the reading, in seconds
  behind: Sun behind the face
  "off": Shadow off the plate
  shaded: Shaded by the stand
