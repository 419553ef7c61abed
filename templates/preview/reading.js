// Where shadows fall on a face, and where its owner reads the time. A spot is [x, y] in the face's SVG.
const LONGEST_DATE_GAP_DAYS = 70;  // date lines further apart than this belong to different seasons
const POINTS_ON_A_STYLE = 80;

const isCurved = face => Boolean(face.surface.radius);
const heightOver = (face, point) => dot(plus(point, face.surface.origin, -1), face.surface.normal);
const lightOn = (face, sun) => isCurved(face) || face.roller ? 1 : dot(sunAt(face, sun), (face.spot || face).surface.normal);

// The Sun as a face meets it. One that is read by the Sun's height is turned towards it.
const sunAt = (face, sun) =>
  face.readBy === "altitude" ? plus([0, 0, sun[2]], face.surface.normal, Math.hypot(sun[0], sun[1])) : sun;

// A mirror's light, or the crossing of two threads' shadows, falls like a nodus's shadow on an image of the face.
const spotOf = (face, sun, shift) => shadowOf(face.spot, plus(face.spot.nodus, shift), sunAt(face, sun));

// The point of a roller's scale at this many radii from the axis, and this angle ahead of the shadow's middle.
function onTheScale({surface, roller}, sun, radii, aheadRad) {
  const level = unit(plus(sun, roller.pole, -dot(sun, roller.pole))), reach = -radii * roller.radius;
  const point = plus(plus([0, 0, 0], level, reach * Math.cos(aheadRad)), cross(level, roller.pole), reach * Math.sin(aheadRad));
  return [surface.x_axis, surface.y_axis].map(axis => dot(plus(point, surface.origin, -1), axis));
}

function shadowOf(face, point, sun) {
  const {origin, x_axis, y_axis, normal, radius} = face.surface;
  const [x, y, height] = [x_axis, y_axis, normal].map(axis => dot(plus(point, origin, -1), axis));
  const [dx, dy, dHeight] = [x_axis, y_axis, normal].map(axis => -dot(sun, axis));
  if (!radius) {
    const reach = Math.max(height, 0) / Math.max(-dHeight, 1e-3);
    return [x + reach * dx, y + reach * dy];
  }
  // Where the ray leaves the cylinder.
  const fromAxis = [x, height - radius], way = [dx, dHeight], along = dot(fromAxis, way) / dot(way, way);
  const reach = Math.sqrt(along ** 2 + (radius ** 2 - dot(fromAxis, fromAxis)) / dot(way, way)) - along;
  const [across, up] = plus(fromAxis, way, reach);
  return [(Math.atan2(across, -up) + 2 * Math.PI) % (2 * Math.PI) * radius, y + reach * dy];
}

function isInside(polygon, [x, y]) {
  let inside = false;
  polygon.forEach(([x1, y1], i) => {
    const [x2, y2] = polygon.at(i - 1);
    if ((y1 > y) !== (y2 > y) && x < x1 + (x2 - x1) * (y - y1) / (y2 - y1)) inside = !inside;
  });
  return inside;
}

// Where the line through `start`, running along `way`, crosses a curve.
function crossings(curve, start, way) {
  const side = point => (point[0] - start[0]) * way[1] - (point[1] - start[1]) * way[0];
  const found = [];
  for (let i = 1; i < curve.length; i++) {
    const before = side(curve[i - 1]), after = side(curve[i]);
    if (before * after <= 0 && before !== after) {
      found.push(plus(curve[i - 1], plus(curve[i], curve[i - 1], -1), before / (before - after)));
    }
  }
  return found;
}

// Of a thick gnomon's two edges, the one that bounds its shadow: all of the gnomon is to one side of it.
function castingEdge(face, sun) {
  if (face.edges.length === 1) return face.edges[0];
  const corners = face.solids.slabs[0].flat().filter(point => heightOver(face, point) >= 0);
  const overhang = ([start, end]) => {
    const normal = unit(cross(plus(end, start, -1), sun));
    const sides = corners.map(point => dot(plus(point, start, -1), normal));
    return Math.min(Math.max(...sides), -Math.min(...sides));
  };
  return face.edges.reduce((best, edge) => overhang(edge) < overhang(best) ? edge : best);
}

// The two date lines to judge a day by, and the day's share of the way from the first to the second.
function dateLinesAround(face, day) {
  const since = line => (day - line.day + 365) % 365, until = line => (line.day - day + 365) % 365;
  const before = face.dateLines.toSorted((a, b) => since(a) - since(b));
  const after = face.dateLines.toSorted((a, b) => until(a) - until(b));
  const gap = since(before[0]) + until(after[0]);
  if (gap === 0) return [before[0], before[0], 0];
  if (gap <= LONGEST_DATE_GAP_DAYS) return [before[0], after[0], since(before[0]) / gap];
  const [nearest, daysOff] = since(before[0]) < until(after[0]) ? [before, since] : [after, until];
  return [nearest[0], nearest[1], -daysOff(nearest[0]) / (daysOff(nearest[1]) - daysOff(nearest[0]))];
}

// For each way of reading that has no spot of its own: where the time is read, or null. `day` counts in a year of 365.
const PLACE_TO_READ = {
  "style": (face, sun) => {
    const [start, end] = castingEdge(face, sun), spots = [];
    for (let i = 1; i <= POINTS_ON_A_STYLE; i++) {
      spots.push(shadowOf(face, plus(start, plus(end, start, -1), i / POINTS_ON_A_STYLE), sun));
    }
    const among = spots.filter(spot => isInside(face.field, spot));
    // Lines that fan out are read near their wide end, and lines side by side in the middle.
    return among[Math.floor(among.length * (heightOver(face, start) < 1 ? 0.9 : 0.5))] || null;
  },

  "style-and-date": (face, sun, day) => {
    const [start, end] = castingEdge(face, sun).map(point => shadowOf(face, point, sun));
    const way = plus(end, start, -1), middle = plus(start, way, 0.5);
    const [first, second, share] = dateLinesAround(face, day);
    const [a, b] = [first, second].map(line => {
      const found = crossings(line.points, start, way).filter(spot => dot(plus(spot, start, -1), way) >= 0);
      const distance = spot => Math.hypot(...plus(spot, middle, -1));
      return found.sort((p, q) => distance(p) - distance(q))[0];
    });
    if (a && b) return plus(a, plus(b, a, -1), share);
    return (share < 0.5 ? a : b) || null;
  },

  "standing": (face, sun, day, foot) => {
    const way = [face.surface.x_axis, face.surface.y_axis].map(axis => -dot(sun, axis));
    return crossings(face.track, foot, way).find(spot => dot(plus(spot, foot, -1), way) > 0) || null;
  },
};
