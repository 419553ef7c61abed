# An armillary sphere for the garden. Add `laser: true` to cut it from plywood.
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
