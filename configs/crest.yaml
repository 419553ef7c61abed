# A wall dial with a crest of its own, from an SVG file beside this one.
name: Oslo
site: 59.91, 10.75
year: 2027
dial:
  type: vertical
  size: 300 mm
  artwork:
    - {file: crest.svg, position: [-75, 88], width: 28 mm}
