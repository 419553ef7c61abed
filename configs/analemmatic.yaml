# A schoolyard dial to stand on.
name: Utrecht
site:
  latitude: 52.0907
  longitude: 5.1214
  timezone: Europe/Amsterdam
year: 2027
language: nl
dial:
  type: analemmatic
  size: 6 m
print:
  tiles: false
