face:
  face: Dial face
  north-face: North face
  south-face: South face
  face-dec-jun: Face for December to June
  face-jun-dec: Face for June to December
read:
  date: Read the shadow’s middle on today’s date ring
  rod: Read the middle of the rod’s shadow
  bead: Read the middle of the bead’s shadow
  tip: Read the tip of the shadow
  edge: Read along the edge of the shadow
  standing: Stand on today’s date and read the shadow
plate:
  top: Top
  rod: Rod Ø~{diameter}~mm, {height}~mm high
  bead: Bead {height}~mm above the plate
  tip: Tip {height}~mm above the cross
  style: Style at {angle}°, {height}~mm high
  upright: Gnomon upright, {height}~mm high
  "off": "The spot is off the plate: {spells}"
  never: The Sun never reaches this face
  wall: To face {facing}°
  slope: To face {facing}°, tilted {tilt}°
  bearing: Bearing {bearing}°
  remains_zone: For clock time, correct for the equation of time with the card
  remains_solar: For clock time, correct for longitude and the equation of time with the card
  zodiac: Aries, Taurus, Gemini, Cancer, Leo, Virgo, Libra, Scorpio, Sagittarius, Capricorn, Aquarius, Pisces
lines:
  horizon: Horizon
  noon-analemma: Noon in mean time
  italian: Hours since sunset
  babylonian: Hours since sunrise
  temporal: Temporal hours
  altitude: Altitude
  azimuth: Azimuth
mark:
  solar: Sun
  noon: The shadow lies where it is noon
note:
  grazing: For a few days around each equinox the Sun grazes the disc and casts no clear shadow.
  map: On the map, the shadow lies along the meridian where it is noon.
  split: Change the plates at each solstice.
  thick: The gnomon has two edges. Read the side of the shadow that the sloping top casts, furthest from the gnomon.
  notch: The further lines are read by the shadow of the notch.
how:
  date: Find the ring with today’s date, or the nearest. Follow it round to the middle of the rod’s shadow, and read the time there.
  rod: Read the time at the middle of the rod’s shadow.
  bead: Read the time at the middle of the bead’s shadow.
  tip: Read the time at the very tip of the gnomon’s shadow.
  edge: Read the time along the edge of the shadow that the gnomon’s straight edge casts.
  standing: Stand, or set the gnomon, on the centre line at today’s date. The shadow points to the time.
  halves: Each hour has two lines. From December to June, read the solid one and count the minutes by the ticks. From June to December, read the dashed one and count by the dots.
