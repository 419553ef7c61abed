page:
  to_buy: What to buy
  tools: Tools
  key: What the lines mean
  on_page: page~{page}
  on_pages: pages~{first}–{last}
  set_up: Set up
  level: Level
  level_axial: Choose a firm, sunny place. The dial must stand level both ways, east to west and north to south. The rod then rises at {angle}° towards the {pole}.
  level_level: Choose a firm, sunny place. The face must lie level both ways, east to west and north to south.
  level_wall: The plate must be plumb, with its top edge level. If the wall is uneven, pack the plate out with washers. Keep it below the shadow of any eaves at noon in summer.
  level_slope: Choose a firm, sunny place. The plate must lie at {angle}° to the level, with its top edge level.
  mount_high: In winter the shadow falls on the lower face. That is hidden if you look down on the dial by more than {angle}°, so mount it at least {height}~m high.
  mount_low: Mount it no higher than {height}~m, so that a reader can look down on the face.
  align_axial: Turn the dial as in the picture, with its N arrow to true north. That is not quite where a compass points.
  align_level: The dial must lie as in the picture, where N is true north. That is not quite where a compass points.
  align_wall: The wall must face {facing}° from true north. A wall that faces otherwise needs another dial. The command “dialgen wall” finds a wall’s bearing from a shadow.
  align_slope: Turn the dial until the plate faces {facing}° from true north. That is not quite where a compass points.
  example_summer: In the picture it is {date}, and the dial reads {reading} by the summer-time numerals.
  example_ring: In the picture it is {date}. The ring is set to that date, and the dial reads {reading}.
  example_clock: A clock then says {clock}.
  outdoors: What lasts outdoors
  outdoors_paper: Card is for a windowsill or a dry day. Rain warps it, wind carries it off, and inkjet colours fade in the sun. Weigh the dial down, and bring it in at night. For one that stays out, add “laser” to the config and have it cut from sheet.
  outdoors_laser: Ordinary laser plywood and MDF swell and peel in the first wet season. Exterior plywood lasts some years, if you seal every side and cut edge and renew the finish yearly. Cast acrylic, brass and stainless steel last far longer; join acrylic with acrylic cement, and metal with epoxy. Choose a pale, matt surface, since a shadow hardly shows on a dark, clear or shiny one. Each spring, check the level and the alignment again.
  outdoors_site: Paper is only a template. On a wall or paving use mineral or masonry paint, and on wood exterior paint, pale and matt. Brass or stainless steel leaves no rust streaks. Each spring, check that nothing has shifted.
ink:
  cut: Cut along a solid black edge.
  slit: Cut a slit, starting at the scissors.
  valley: Valley fold, with the print inside.
  mountain: Mountain fold, with the print outside.
  glue: A hatched area is glued.
  guide: A guide only. Do not cut or fold.
  engrave: Engrave these areas first.
  score: Score lightly, without cutting through.
  holes: Cut through, before the outlines.
  through: Cut through, last of all.
buy:
  sheet: '{count}~× flat sheet, {width} × {height}~mm, {thickness}~mm thick'
  card: '{count}~× card as large as the paper, {thickness}~mm thick (about 300~g/m²), or {pasted}~mm with the print pasted on'
  rod_paper: '{rod}: a straight skewer, dowel or knitting needle'
  rod_laser: '{rod}: brass or stainless steel, with its ends rounded'
  board: A smooth, pale surface for the lines, and stiff sheet for any gnomon
  glue_paper: A glue stick for the prints, and white glue for the joints
  glue_laser: Waterproof glue to suit the sheet (class D4 for plywood)
  glue_site: Masking tape, chalk and string
  finish_paper: Matt spray varnish against damp, if you like
  finish_laser: Matt exterior varnish, for plywood
  finish_site: Matt paint
tools:
  paper: Scissors, craft knife and mat, steel ruler, a spent ballpoint to score folds, set square, spirit level, pin
  laser: Callipers, fine sandpaper, clamps or masking tape, ruler, set square, spirit level, file
  site: Two tape measures, set square, spirit level, plumb line, brushes
  saw: small saw or cutters
  screwdriver: drill, screwdriver, spanner
step:
  comb: Measure your sheet, and put that in the config as laser.thickness. Build, and cut “test-comb”. If its square is not 20~mm wide, add the shortfall to laser.kerf and repeat. The slot that just grips the square’s edge gives laser.fit. Then build again.
  laser_sheets: Cut the sheets at 100%. Find each part in the list by its number or its shape, and sand off any soot. Put everything together dry before you glue. Varnish wood now, except where it will be glued.
  square: Check with a set square, from two sides, that the gnomon does not lean. Put it right before the glue sets, since a degree can cost four minutes.
