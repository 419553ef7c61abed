read:
  month: Read where the shadow’s edge crosses today’s date
how:
  month: Find today’s place in the band of its month; the days run on towards the next month. Follow it to the edge of the shadow that the gnomon’s straight edge casts, and read the time on the wavy lines there.
key:
  month_halves: Mid-month
  month_thirds: 11th and 21st
  days_outward: "{days}; days run outward"
  days_inward: "{days}; days run inward"
  lines_apart: "{minutes}~minutes from line to line"
