part:
  plate: Plate
  back: Back plate
  hub: Hub
  keeper: Keeper
  ring: Hour ring
  map: Map
  key: Key
  stand: Stand
  brace: Brace
  base: Base
  bridge: Bridge
  gnomon: Gnomon
  sled: Sled
  card: Correction card
  disc: Disc
  mark_bead: Bead
  rod: Rod, Ø~{diameter}~mm × {length}~mm
  bead: Bead, Ø~{diameter}~mm
  angle: style at {angle}°
  comb: Fit for {thickness}~mm sheet, cut with a kerf of {kerf}~mm
  not_to_cut: measured drawing, not to cut out
side:
  north: north
  south: south
  east: east
  west: west
  left: left
  right: right
  upper: upper
  lower: lower
  front: front
  back: back
  inner: inner
  outer: outer
buy:
  screws: "{count} stainless screws, Ø~{diameter}~mm × {length}~mm"
  wall_screws: "{count} stainless screws with wall plugs, Ø~{diameter}~mm × {length}~mm"
  levelling_screws: "{count} stainless machine screws, M{diameter} × {length}~mm, with two nuts each, for levelling"
  wax: Candle wax, for the parts that turn
page:
  scale: Print at 100%, not “fit to page”, and check both scale bars with a ruler.
  tile: row {row}, column {column}
  sundial: Sundial
  instructions: Making and using your sundial
  assembly: Assembling the kit
  assemble: Assemble
  align: Align
  read: Read
  parts: Parts
  bought: bought
  on_sheet: sheet~{sheets}
  pole_north: north celestial pole
  pole_south: south celestial pole
  align_watch: To finish, turn the whole dial on a sunny day near noon until it agrees with a watch, as described under “Read”. Then fix it.
  align_plumb: To find true north, use the shadow of a plumb line in the morning or afternoon. The command “dialgen align” lists its bearings.
  example: In the picture it is {date}, and the dial reads {reading}.
  use_card: For clock time, apply the correction card.
  setting_out: Setting out
  setting_out_how: Mark A and B exactly {width} apart, along the lower edge as the dial will stand. Hold a tape at each, and mark every point where its two distances meet; or measure x along AB and y square to it. Join the points of a line with a fair curve.
  setting_out_bearing: AB must be level, and run from A on a bearing of {bearing}° from true north.
  gnomon_foot: Gnomon’s foot
  gnomon_nodus: Under the nodus
  gnomon_centre: Centre
step:
  paper_cut: Print at 100% and check the scale bars. Paste the pieces on thin card. Cut round the outside of each, leaving all feet and tabs on it, and score any dashed folds.
  tiles: Check every page’s scale bars first. At each seam, trim one page only, through the middle of its targets, and glue it over its neighbour’s targets. Paste the whole on one large card or board.
  large_gnomon: Mark the lines out, or paste up the tiles. Make the gnomon to its measured drawing, and fix it square to the plate on the grey bar.
  large_standing: Mark the hours and the date scale out on level ground. A person is the gnomon; so is an upright pole that is moved with the date.
plate:
  rod_strip: No rod? Fold this strip into a tube.
