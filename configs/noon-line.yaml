# A noon line on a floor. The Sun shines through a hole 2 m up, and its spot crosses the line at true noon.
name: Perinaldo
site:
  latitude: 43°51′43″ N
  longitude: 7°40′00″ E
  timezone: Europe/Rome
year: 2027
language: it
dial:
  type: horizontal
  shape: rectangle
  size: [1.9 m, 6.2 m]
  time: solar
  hours: [12, 12]
  lines: [zodiac, noon-analemma]
  gnomon:
    tip: aperture
    height: 2 m
    position: [0, -2350]
print:
  tiles: false
