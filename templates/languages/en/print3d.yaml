part:
  test-holes: Test bar
  test-peg: Test peg
buy:
  filament: 'PETG or ASA filament, matt, in a pale and a dark colour: up to {grams}~g in all'
  glue_printed: Two-part epoxy glue
  finish_printed: Dark acrylic paint, for sunk markings that are not printed dark
  print_wall_glue: Mounting adhesive for outdoors
  filament_pale: 'PETG or ASA filament, pale and matt: up to {grams}~g'
tools:
  printed: 3D printer, craft knife, fine sandpaper, masking tape, a few clips, ruler, spirit level, file
page:
  printing: Print
  outdoors_printed: 'PLA softens and sags in the sun, so use PETG or, better, ASA. Choose a pale, matt, opaque colour: a dark one grows hot, and a shadow hardly shows on a shiny or clear one. Each spring, check the level and the alignment again.'
  print_settings: The parts are in the folder “3d”. Print each as it lies in its file, at 100% and without supports, with a {nozzle}~mm nozzle, layers of 0.2~mm or 0.1~mm, three walls and 20% infill. Cut away any lip that the first layer leaves in holes and sockets.
  colour_raised: '{parts}: start with the pale filament, and change to the dark one for all layers above {height}~mm.'
  colour_sunk: '{parts}: start with the dark filament, and change to the pale one for all layers above {height}~mm. The grooves then show dark.'
  colour_curved: '{parts}: the markings are at every height, so no change of filament colours them. Print it pale. Rub paint into sunk markings and wipe the face clean, or dab it on raised ones.'
  colour_3mf: On a printer with two colours, open dial.3mf instead, or in PrusaSlicer dial-prusaslicer.3mf. Each part’s markings are a body of their own there. The parts lie on several beds side by side; print one bed at a time.
  never_printed: These parts have been checked by calculation and in a slicer. The project has not printed them yet.
step:
  print_test: Print the test bar and peg first. The number at the smallest hole that the peg slides into is your clearance in millimetres. If it is not {clearance}, put it in the config as print3d.clearance and build again. Then print the other parts, and try them together before you glue.
  print_faces: Glue the two plates back to back, with the rod in their holes and the notches in their feet matching. Take the rod out again, and let the disc set on its edge, with clips round its rim.
  print_rings: Wax each ring’s back and bevel, and lay it on the back plate of its own face, with its tab at the top. Glue its map on the two pegs, with the glue well in from the edge. Turn the ring now and then while it sets.
  print_disc_mount: Glue the disc’s foot into the two cradles. Its notches fit their keys only with the north face towards N. Press it fully home on both sides, and go on before the glue sets.
  print_rod: Cut the rod to {rod}~mm, and file its upper end round. Push it through the disc to the bottom of the post’s hole; {height}~mm then stand above the upper face. Glue it at both.
  print_beads_spaced: Put the other bead on the rod’s upper end. For each bead, lay the spacer flat on its face, glue the bead against it, and draw the spacer out. The middle of a round bead of Ø~{diameter}~mm is then {bead}~mm from the face, as the lines need.
  print_band_rod: 'Cut the rod to {rod}~mm. Glue the bead on it, with its top level with the rod’s end. Glue the rod into the spire, right to the bottom: the bead’s middle is then {bead}~mm above the spire.'
  print_pegs: Glue the dial on the stand’s three pegs, which fit its sockets only one way. Press it flat on all three pillars, and tape it there until the glue has set.
  print_plate: Lay the plate on the stand’s three pegs, which fit its sockets only one way. Lift it off whenever you need to reach the screws. When the dial is aligned and fixed, glue it flat on all three pillars.
  print_plates: Lay this half-year’s plate on the stand’s three pegs, which fit its sockets only one way. Hold it flat with removable double-sided tape, since the plates are changed. Finish the other plate’s gnomon in the same way.
  print_bead: Drill the bead’s hole out to {bore}~mm, and glue the bead on the peg, with its top level with the peg’s end. Its middle is then {height}~mm above the plate.
  print_vane: Glue the vane flat on the gnomon’s top, over the lug, with its bevel upward and its hole or point as in the picture. That is then {height}~mm above the plate.
  print_wall: Screw the plate to the wall through its holes, plumb and with its lettering level. Pack behind it with washers where the wall is uneven, and tighten without bending it.
  print_wall_glued: Glue the plate to the wall, plumb and with its lettering level. Prop it until the glue has set.
  print_wall_stand: Screw the stand to the wall, plumb, with its two upper holes level. Pack behind it with washers where the wall is uneven.
  print_rod_beads: Cut the rod to {rod}~mm, and file its upper end round. Push it through the disc to the bottom of the post’s hole; {height}~mm then stand above the upper face. On the way, thread one bead on loose, between disc and post. Glue it at both.
  print_band: The band covers the screws, so at first only tape it on the stand’s three pegs. Take it off whenever you need to reach them. When the dial is aligned and fixed, glue it flat on all three pillars, and tape it until the glue has set.
