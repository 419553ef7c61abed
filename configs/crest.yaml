# A wall dial with a crest of its own, from an SVG file beside this one.
name: Oslo
site: 59.91, 10.75
year: 2027
dial:
  type: vertical
  size: 300 mm
  artwork:
    - {file: crest.svg, position: [-100, -85], width: 30 mm}
