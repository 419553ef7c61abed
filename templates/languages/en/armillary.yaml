note:
  rings: Near noon the upright ring casts a second, fainter shadow, which moves twice as fast; read the rod’s. Near an equinox the band shades its own middle early and late in the day; read along an edge then.
part:
  meridian-ring: Meridian ring
  equator: Equator
  bearing: Bearing
step:
  sphere_stand: Glue the brace into the base. Slide the meridian ring down into its middle slot and the cheeks into the others, and glue them into the base. Each fits one way round only. Press every joint fully home, and go on before the glue sets.
  sphere_floor: Fold back the tabs of the meridian ring and the cheeks. Slide the ring into the brace’s middle slot and the cheeks into the others, with every N at the same end. Stand them on the floor’s dotted lines, N to N, and glue the tabs down.
  sphere_equator: Pass one end of the equator through the ring, with its name towards the arrow’s head. From inside, press it fully home into the slots of the ring and both cheeks, and glue it.
  sphere_band: Bend the band with its lines inside, and the tops of its numerals towards the arrow’s head. Spring it into the equator, between the ring’s two lugs and with each notch under a hook. If it is too long, file both notches equally. Then glue it from behind.
  sphere_paper_band: Fold the equator’s tabs back. Curl the band round a bottle with its lines inside, and the tops of its numerals towards the arrow’s head. Put an end under each hook, and glue the band to the tabs, centred on the equator all round.
  sphere_rod: Cut the rod to {rod}~mm, and thread both bearings on it. From the side, bring its ends between the ring’s two pairs of tenons. Slide each bearing outward over its tenons, and glue it there.
