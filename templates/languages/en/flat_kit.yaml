part:
  rib: Rib
  rail: Rail
  vane: Vane
  square: Set square
read:
  spot: Read the middle of the spot of light
how:
  spot: Read the time at the middle of the spot of light in the gnomon’s shadow.
buy:
  flat_drill: A drill of Ø~{bore}~mm, unless the bead’s hole has that size
  flat_second_bead: A second bead, for the other half-year’s plate
  flat_leaf: 'A scrap of opaque sheet, {leaf}~mm thick, for the vane: black polyester film, or brass shim cut by hand'
  flat_brackets: 4 angle brackets, with screws and wall plugs
  flat_wire: '{count}~× stiff wire, Ø~{wire}~mm × {length}~mm, for the bead; or a pin with a round head of Ø~{diameter}~mm'
step:
  flat_stand: Glue each rib into the base. Slide the cheeks down into the ribs’ slots, and glue them into the base too. Press every joint home, since the cut edges set the angles.
  flat_frame: On a flat table, glue the rails down into the ribs’ slots, claws up, until all four touch the table.
  flat_gnomon: Push the gnomon’s keel through the plate from the front, the way round that the picture shows, until both shoulders sit on the face. If it is tight, sand the keel equally on both sides. A peg or vane belongs over the cross; a sloping edge starts where the hours meet.
  flat_brace: From behind, slide the brace over the keel until its whole long edge touches the plate. Glue keel, brace and plate together.
  flat_square: Before the glue sets, stand the set square on the plate against each side of the gnomon. No light should show between them.
  flat_bead: Drill the bead’s hole out to {bore}~mm, and glue the bead on the peg, against its collar. Its middle is then {height}~mm above the cross.
  flat_vane: Glue the vane flat on the gnomon’s top, over the lug. Its hole or point is then {height}~mm above the cross.
  flat_seat: 'Try the plate on the cheeks, with their four claws in its notches. Do not glue it yet: it lifts off while you reach the base’s screws.'
  flat_finish: 'Stand the gauge on the plate, along a cheek: its plumb line should hang over its arrow, at {tilt}°. Then glue the plate to the cheeks.'
  flat_finish_loose: 'Stand the gauge on the plate, along a cheek: its plumb line should hang over its arrow, at {tilt}°. Give the other half-year’s plate its gnomon in the same way, and glue neither plate down.'
  flat_seat_frame: Glue the plate on the rails, with their four claws in its notches.
  flat_seat_loose: Give the other half-year’s plate its gnomon in the same way. Lay this half-year’s plate on the rails without glue, with their four claws in its notches.
  flat_wall: Screw the dial to the wall through its holes, with its rails plumb and flat on the wall. Hold the gauge against the face, and pack behind the rails until the plumb line hangs over its arrow. Tighten without bending the plate.
  flat_wall_brackets: Fix the rails to the wall with brackets, plumb and flat. Hold the gauge against the face, and pack behind the rails until the plumb line hangs over its arrow.
  sled_mast: Glue the gnomon’s lower part into the sled. Slide the mast down across it, and glue that in too.
  sled_square: Before the glue sets, stand the sled on a table and sight the mast against the set square from two sides.
  sled_set: Stand the sled on the plate, with two pointers on the centre line and two level with today’s date. Read the middle of the mast’s shadow.
  fold_fin: Fold the gnomon along its straight edge, print inside, and glue its two sides together, keeping any spine flat. Fold its tabs outward.
  fold_fin_wire: Glue the bead on the wire’s end. Lay the wire on the gnomon’s dotted line, with the bead’s middle {gap}~mm beyond the card. Fold the gnomon over it, glue its sides together, and fold its tabs outward.
  fold_brace: Slide the brace into the gnomon’s slit from below, until their lower edges are level.
  fold_foot: Glue the gnomon on the plate’s grey bar, the way round that the picture shows. Hold the set square against each side while the glue dries. Keep the plate flat, on a board if it curls.
  fold_sled: Glue the gnomon on the sled’s dotted line, with its upright edge over the point. Hold the set square against each side while the glue dries.
  fold_set: Stand the sled on the plate’s centre line without glue, with its point on today’s date.
  fold_vane: Cut the vane from the paper alone, without card, and colour its back black. Pierce its hole if it has one. Glue it on the upper tabs, with its dotted line along the gnomon’s top.
  fold_nodus: Stand the set square’s corner on the cross. The bead’s middle, or the hole or point, must be on its edge, {height}~mm up. Bend it gently until it is.
  fold_stand: On a flat table, slide the cheeks down into the ribs’ slits until every piece touches the table, and glue the corners. Fold the cheeks’ tabs over.
  fold_seat: Cut the four black nicks in the plate’s rim. Glue the plate on the tabs, with the cheeks’ claws in those nicks.
