# Two threads over a level plate, whose hours are evenly spaced.
name: Wrocław
site:
  latitude: 51.1079
  longitude: 17.0385
  timezone: Europe/Warsaw
year: 2027
dial:
  type: bifilar
  size: 240 mm
  motto: Lux et umbra
