read:
  altitude: Set today’s date, face the Sun, and read the shadow’s end
how:
  altitude: "Turn the gnomon to today’s date. Then turn the whole dial until the gnomon’s shadow hangs straight down, and read the time at its lower end. Each line has two numerals: one for the morning, and one for the afternoon."
  altitude_twice: Turn the gnomon to today’s date. Then turn the whole dial until the gnomon’s shadow hangs straight down, and read the time at its lower end. Use the first calendar while the Sun climbs, and the second while it sinks.
key:
  fine_lines: Every {minutes}~minutes
plate:
  before_noon: While the Sun climbs
  after_noon: While the Sun sinks
  label: For a can of Ø~{diameter}~mm, with a gnomon {length}~mm long
note:
  near_noon: Near noon the Sun’s height hardly changes, so the dial is vague then. If the shadow still grows longer, noon is yet to come.
  overhead: Under a very high Sun the shadow runs off the label, and tells no time.
part:
  label: Label from print.pdf, on waterproof paper
  collar: Collar
  drum-end: Disc
  spine: Spine
  cap: Cap
buy:
  can: A can or tube of Ø~{diameter}~mm, straight for {height}~mm; a full one stands best
step:
  label_cut: Print at 100% and check the scale bars. Paste the collar and the gnomon on thin card, but not the label. Cut all three out, and score the dashed folds.
  label_wrap: Wrap the label tightly round the can, and glue its end over the tab. Its top edges must meet exactly, which sets it level. A small gap or overlap at the seam does no harm.
  label_collar: Wrap the collar round the tinted lane under the months, arrow up, and glue it to itself alone. It must be tight enough to stay up, and still turn. Keep its lower edge on the heavy line.
  label_gnomon: Fold the gnomon along its middle, print outside, and glue the two inner triangles together. Fold its wings and tabs outward. Glue the tabs on the collar over the arrow, with the wings level and on the heavy line. The tip must be {length}~mm from the label.
  drum_frame: Slide the two spines together, and glue a disc on each end. Press both home on a flat table. Glue the pin into the upper disc, down on the spines.
  drum_label: Print the label at 100% on heavy paper, and cut it out; print.pdf’s other pieces are not needed. Glue it tightly round the discs, flush with the top of the upper one.
  drum_gnomon: Glue the gnomon into the cap, pressed fully home.
  drum_cap: Set the cap on the pin, without glue, so that it turns. The gnomon’s lower edge must be level with the heavy line, and its end {length}~mm from the label.
