# A shepherd's dial, as a label for a drinks can.
name: Pau
site:
  latitude: 43.2951
  longitude: -0.3708
  timezone: Europe/Paris
year: 2027
dial:
  type: shepherd
  size: 66 mm
  motto: Sol omnibus lucet
