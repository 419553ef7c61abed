# A sundial. Build it with `dialgen build`; `dialgen schema --markdown` lists every key.
name: {name}
site:
  latitude: {site.latitude_deg:.6f}  # north is positive; 50°56'15"N works too
  longitude: {site.longitude_deg:.6f}  # east is positive
  timezone: {site.timezone}  # or UTC+5:30; leave it out to have it looked up
year: {year}  # dates are drawn for the four years from this one
language: {language}  # en, de, fr, es, it, nl
dial:
  type: {type}  # equatorial, band, horizontal, vertical, bernhardt and more; `dialgen design` shows them
  size: {size}  # or 18 cm, 7 in
{starting_lines}  #time: clock  # clock, mean, zone, solar
  #facing: 205  # vertical and plane: where the face looks, from north; or S 25 W
  #numerals: roman
  #motto: Carpe diem
  #style: modern
{print_lines}#  paper: A4  # default: A4 or Letter, by country
#laser:  # with this section, cut files and a stand are made too
#  profile: lightburn  # lightburn, glowforge, hairline, ponoko, metal
#  thickness: 3 mm
#  kerf: 0.15 mm
#  sheet: [600 mm, 300 mm]
#print3d:  # or with this one, parts for a 3D printer
#  bed: [220, 220, 250]
#  nozzle: 0.4 mm
