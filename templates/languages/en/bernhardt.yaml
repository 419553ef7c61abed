read:
  roller: Read the shadow’s later edge
  roller_brief: The later edge
key:
  marks: '{minutes}~min marks'
  outer_row: 'outer row: {name}'
how:
  roller: The roller’s shadow has two edges. Read the one towards the later hours, where it meets the scale’s inner rim; in winter it falls on the side of that rim. Change the roller on 21 June and 22 December. The dial is weakest from mid-December to mid-January and in late June, when it can be about a minute off.
note:
  crescent: For about a week on the winter side of each equinox, one side of the scale shades the other early and late in the day.
part:
  scale: Scale
  roller: Roller
side:
  dec-jun: December to June
  jun-dec: June to December
step:
  roller_pin: 'Cut the rod to {rod}~mm, and take the burr off its ends. Glue it into the post, right to the bottom, so that {height}~mm stand out. Wipe all glue off the post’s top: it sets the roller’s height.'
  roller: 'Each roller’s top names its months. Push the present one on the rod, without glue, until it sits flat on the post. Three flats in its hole grip the rod: if they are too tight, twist a drill of Ø~{pin}~mm in it by hand; if loose, add a strip of tape. It must not wobble, since 0.3~mm is about a minute.'
page:
  lathe: Drawn {scale} times its size; all figures are in millimetres. It is {length} long. Heights count from the foot, which rests on the post. Bore the foot {depth} deep, to a sliding fit on a pin of Ø~{bore}, and on the same centre. Keep the diameters within 0.05, and leave the surface matt. The CSV file has the profile at every quarter millimetre.
  lathe_height: Height
  print_rollers: 'Print the rollers one at a time, pale and solid, with a brim, in layers of 0.1~mm, and slowly above the neck. Scrape off any seam. Check one diameter with callipers against lathe/rollers.pdf: each 0.1~mm too much puts the dial about 10~s fast.'
