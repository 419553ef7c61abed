page:
  level_ceiling: The ceiling must be flat and level, and the mirror level both ways. A mirror that tilts by one degree turns its ray by two, which is eight minutes or more.
  align_ceiling: The window must face {facing}° from true north. A window that faces otherwise needs another dial. The command “dialgen wall” finds a wall’s bearing from a shadow.
  level_portable: "Stand the dial on a level table or sill. It must be upright: a lean of one degree costs five minutes or more."
  align_portable: This dial needs no north. For each reading, turn all of it until the gnomon points to the Sun.
align:
  window: Window faces, from true north
preview:
  no_light: No spot. The Sun misses the mirror, or its light misses the dial.
