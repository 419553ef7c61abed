# An armillary sphere for the garden, cut from 4 mm plywood.
name: Firenze
site:
  latitude: 43.7696
  longitude: 11.2558
  timezone: Europe/Rome
year: 2027
language: it
dial:
  type: armillary
  size: 240 mm
  motto: Omnia fert aetas
laser:
  thickness: 4 mm
