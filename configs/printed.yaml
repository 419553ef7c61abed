name: Wellington
site: -41.2866, 174.7756
dial:
  type: equatorial
  size: 180 mm
print3d:
  bed: [220, 220, 250]
  nozzle: 0.4 mm
  clearance: 0.2 mm
