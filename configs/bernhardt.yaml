# A heliochronometer for a 3D printer. Its rollers hold the equation of time, so there is no date to find.
name: Stuttgart
site: 48.7758, 9.1829
dial:
  type: bernhardt
  size: 180 mm
