read:
  mirror: Read the middle of the spot of light
how:
  mirror: Read the time at the middle of the spot of light on the ceiling.
plate:
  mirror: Seen from below, with the window ({facing}°) at the lower edge. Mirror Ø~{diameter}~mm, {height}~mm under that edge and {along}~mm from its left end
note:
  mirror: Never look into the mirror while the Sun is on it.
page:
  gnomon_mirror: Above the mirror
part:
  mirror: Flat mirror, Ø~{diameter}~mm
  mask: Mask
  mirror-stand: Mirror’s stand
buy:
  mirror_putty: Black paper to mask the mirror, and slow-setting epoxy putty to fix it
  mirror_clay: Modelling clay, to level the mirror on
step:
  mirror_mask: Cut the mask from black paper, with a hole of Ø~{diameter}~mm, and glue it flat on the mirror. Take a mirror that does not magnify.
  mirror_bed: Lay the mirror in the middle of the sill, centred on the wall’s inner face, and level it on three pellets of modelling clay. Its silvering must be {height}~mm below the ceiling. If it is not, give what you measure as dial.gnomon.height, and build again.
  mirror_stand: Glue the mirror on the stand’s circle. Cover it with black paper that has a central hole of Ø~{diameter}~mm. Take a mirror that does not magnify.
  mirror_screws: Fit the three screws, heads down, with a nut on each side. Set the stand in the middle of the sill, with its line on the wall’s inner face and its point towards the room. Level it. The silvering must be {height}~mm below the dial’s face.
  ceiling_mark: With a plumb line, find the point of the ceiling above the mirror. Looking out of the window, the dial’s corner A is {along}~mm to the left of it, along the wall. Mark the lines out from there by setting-out.pdf, if they are not printed, in pencil or with stickers at first.
  ceiling_panel: Screw the plate flat under the ceiling, face down, with its lower edge along the window’s wall. Looking out of the window, its left corner is {along}~mm to the left of the mirror.
  mirror_trim: No spirit level is fine enough for the mirror. On a sunny day, tilt it until the spot shows the right time and date. Check it again some hours later, and then fix it with putty. Paint any lines only after that.
