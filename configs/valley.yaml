# A chalet's wall in a valley, under the eaves. The skyline is made up.
name: Grindelwald
site:
  coordinates: 46.62, 8.04
  horizon: [[0, 17], [60, 12], [90, 24], [140, 26], [165, 15], [185, 17], [205, 33], [235, 16], [270, 10]]
year: 2027
dial:
  type: vertical
  facing: 190
  size: 1200 mm
  time: zone
  eaves: {depth: 60 cm, height: 1 m}
print:
  tiles: false
