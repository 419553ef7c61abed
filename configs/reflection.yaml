# A ceiling dial, lit by a mirror on the sill of a window that faces a little east of south.
name: Lyon
site:
  latitude: 45.764
  longitude: 4.8357
  timezone: Europe/Paris
year: 2027
language: fr
dial:
  type: reflection
  size: [6 m, 4.6 m]
  facing: 170
  window: [1.4 m, 1.1 m]
  reveal: 250 mm
  gnomon:
    height: 1.25 m  # from the mirror up to the ceiling
print:
  tiles: false
