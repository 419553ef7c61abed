wedge:
  title: Wedge of {angle}°
  places: It makes a dial that was made for {home} true at {site}.
  cut: Paste the shape on two boards that are clamped together, and cut both at once.
  larger: A longer wedge rises {rise} over a level {run}.
  stand_north: Fix the two side by side on a level base, with their thick ends to true north. Fix the dial on them, turned as it would stand at home.
  stand_south: Fix the two side by side on a level base, with their thick ends to true south. Fix the dial on them, turned as it would stand at home.
  wall_south: Turn the dial to face as it did at home. Then lean the whole of it by this angle about a level east–west line, so that its top moves north. On a wall that faces due south or north, the two wedges go upright behind it.
  wall_north: Turn the dial to face as it did at home. Then lean the whole of it by this angle about a level east–west line, so that its top moves south. On a wall that faces due south or north, the two wedges go upright behind it.
  card: Do not turn the dial to make it agree with a watch. The card that comes with this page allows for the longitude.
card:
  moved: For a dial made for {position}.
  moved_north: Its north side is raised by {angle}°.
  moved_south: Its south side is raised by {angle}°.
  moved_numerals: Read the upright numerals, never the italic ones.
  moved_shows: From its reading to {zone}.
  moved_add: Add {amount} to the reading for {zone}.
  moved_subtract: Subtract {amount} from the reading for {zone}.
  moved_mark: Always use the mark Sun.
