read:
  threads: Read where the threads’ shadows cross
how:
  threads: Read the time where the shadows of the two threads cross. The same point shows the date.
plate:
  threads: "Threads of Ø~{diameter}~mm: north–south {upper}~mm high, east–west {lower}~mm high"
page:
  gnomon_upper_thread: Under the upper thread
  gnomon_lower_thread: Under the lower thread
part:
  bow: Bow
  thread: Thread, Ø~{diameter}~mm
  post: Post, Ø~{diameter}~mm, over {length}~mm high
buy:
  threads: "For the threads: {length}~mm of dark cord that does not stretch, and 2 toothpicks"
step:
  bow_base: Glue the upper bow, which has the taller posts, into the base. Slide the lower bow down across it, and glue that in too. Each fits one way round only. Press them home until their long edges are flush.
  bow_seat: "Lay the plate on the bows, with the four posts in its notches. Do not glue it yet: it hides the base’s screws."
  bow_threads: Knot a thread, and pass it through a post from the back, so that it runs along the bow’s lettered side and into the other post. Pull it just taut, and wedge it from the back with a toothpick. Do the same on the other bow. The threads’ middles must be {upper} and {lower}~mm above the plate.
  bow_finish: Once the dial is aligned and the base is tight, take the threads out, glue the plate flat on both bows, and string them again. Tighten them whenever they sag.
  bow_cross: Pierce the black dot on each post, and fold the tabs back. On a flat table, slide the lower bow down across the upper one. Its print must face away from the upper bow’s end with the letter.
  bow_glue: Cut the four black nicks in the plate’s rim. Glue the plate flat on the tabs, with the posts in those nicks and its top at the end with the letter.
  bow_posts: Mark the lines out on level ground. Fix a post at each end of each thread, where the setting-out table says. Stretch the north–south thread with its middle {upper}~mm above the face, and the east–west one at {lower}~mm. Neither may sag.
