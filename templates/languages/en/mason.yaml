mason:
  hour_lines: Hour lines
  angle: Angle
  noon: Noon line
  noon_line: Angles count from the noon line, where the shadow lies at local solar noon, and are positive on the afternoon’s side. The noon line runs at {angle}° to AB, counted anticlockwise.
  on_cylinder: Angles count about the axis from local solar noon, and are positive in the afternoon.
  ends: Each line is drawn from x1, y1 to x2, y2, measured from A.
  style: 'Style height: {height}° to the face. Substyle angle: {substyle}°.'
  root: The style meets the face at {point}.
  roots: The style’s two edges meet the face at {first} and at {second}.
  half_hours: The tables give the half hours on each date line; space the other minute marks evenly between them.
  standard_time: The tables’ times are those of winter, in {zone}. The italic numerals are for summer time, and differ from them.
  thick: '{length} thick'
  bead: Bead, Ø~{length}
  aperture: Aperture, Ø~{length}
step:
  set_out: The face is not printed. Mark it out at full size from the plan and tables in setting-out.pdf, with two tapes. Check a few points by x and y before you paint or cut, and copy the numerals from the plan.
  set_out_gnomon: Make the gnomon to its measured drawing. Fix it square to the plate, between the two points that the table gives for its foot.
  set_out_standing: The ground must be level. A person is the gnomon; so is an upright pole that is moved with the date.
