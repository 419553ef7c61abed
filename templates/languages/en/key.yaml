key:
  summer: Summer time
  standard: Winter time
  half: Hour line for {spell}
  solid: "{spell}: solid lines, a tick every {minutes}~min"
  dashed: "{spell}: dashed lines, a dot every {minutes}~min"
  until: to {date}
  since: from {date}
  solid_first: Solid lines to {date}, then dashed
  dashed_first: Dashed lines to {date}, then solid
  daylight: "Rings: only the day’s length"
  night: The Sun is down
  by_card: 'For clock time, see the card'
  graph: Add these minutes for clock time
  graph_summer: Add these minutes, and {shift} in summer time
  ticks: "{minutes}~minutes from mark to mark"
  ticks_brief: "{minutes}~min"
  in_force: "{time}: {spell}"
  early: early~{month}
  mid: mid-{month}
  late: late~{month}
  gnomon: Gnomon
  rooted_edge: Read the shadow’s edge that points to this mark
  raised_edge: Read the shadow’s edge furthest from the gnomon
  hour_ticks: "Hour ring: a tick every {minutes}~min"
brief_time:
  solar: Solar time
  zone: Solar time, {zone}
  mean: Mean time
  clock: "{zone}"
