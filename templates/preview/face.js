// Draws on one face: the shadow, today's date line, the place to read, and the turn of a ring.
const SUN_SAMPLES = 14;
const SHADOW_DEPTH = 0.42;
const PLACE_SHARE = 1 / 42;  // the ring around the place to read, as a share of the face's size
const LEAST_LIGHT_SHARE = 1 / 110;  // a real spot is dazzling, but at true size it would be lost on a screen

const pathOf = points => "M" + points.map(point => point.map(value => value.toFixed(3))).join("L");

function element(name, attributes, parent, before = null) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const key in attributes) made.setAttribute(key, attributes[key]);
  return parent.insertBefore(made, before);
}

// Wound one way, so that polygons that overlap in one path do not cancel.
function clockwise(polygon) {
  const area = polygon.reduce((sum, [x, y], i) => sum + polygon.at(i - 1)[0] * y - polygon.at(i - 1)[1] * x, 0);
  return area < 0 ? polygon.toReversed() : polygon;
}

class FacePicture {
  constructor(face, svg) {
    const outline = pathOf(face.outline) + "Z", {width, height} = svg.viewBox.baseVal;
    const cover = {x: 0, y: 0, width, height};
    this.face = face;
    this.sizeMm = Math.sqrt(width * height);
    this.turningItems = [...svg.querySelectorAll("[data-turns]")];
    svg.setAttribute("role", "img");
    element("path", {d: outline, fill: "#fff"}, svg, svg.querySelector(":scope > path"));
    element("path", {d: outline}, element("clipPath", {id: `clip-${face.name}`}, svg));
    // The mask is white where the whole Sun is hidden, and grey where a part of it is.
    const mask = element("mask", {id: `shade-${face.name}`, maskUnits: "userSpaceOnUse", ...cover}, svg);
    this.shadow = element("g", {class: "shadow", fill: "#fff", stroke: "#fff", "stroke-width": 0}, mask);
    this.cover = cover;
    element("path", {d: outline, fill: "#101828", opacity: SHADOW_DEPTH, mask: `url(#shade-${face.name})`}, svg);
    this.marks = element("g", {"clip-path": `url(#clip-${face.name})`}, svg);
  }

  clear() {
    this.shadow.replaceChildren();
    this.marks.replaceChildren();
  }

  turnRing(clockAheadS) {
    if (!this.face.turning) return;
    const degrees = this.face.turning.radPerS * clockAheadS * 180 / Math.PI;
    for (const item of this.turningItems) {
      item.setAttribute("transform", `rotate(${degrees.toFixed(4)} ${this.face.turning.centre.join(" ")})`);
    }
  }

  // Each layer is an opaque picture of one sharp shadow. With these opacities they all weigh the same.
  drawShadow(sun, shift, day, eavesShadow) {
    acrossTheDisc(sun, SUN_SAMPLES).forEach((direction, i) => {
      const layer = element("g", {opacity: 1 / (i + 1)}, this.shadow);
      element("rect", {...this.cover, fill: "#000"}, layer);
      if (this.face.roller) this.drawRollerShadow(layer, direction, this.face.roller.leads[day]);
      this.drawSharpShadow(layer, point => shadowOf(this.face, plus(point, shift), direction), direction);
      const height = Math.min(eavesShadow(direction), this.cover.height);
      if (height > 0) element("rect", {class: "eaves-shadow", ...this.cover, height}, layer);
    });
  }

  // As wide as it is at the rim, where it is read.
  drawRollerShadow(layer, sun, leadRad) {
    const d = pathOf([0, 2].map(radii => onTheScale(this.face, sun, radii, 0)));
    element("path", {class: "roller-shadow", d, "stroke-width": 2 * this.face.roller.radius * Math.sin(leadRad)}, layer);
  }

  drawSharpShadow(layer, cast, sun) {
    const {sticks, balls, slabs, holes, mirrors} = this.face.solids;
    for (const diameter of mirrors) {
      const [cx, cy] = spotOf(this.face, sun, [0, 0, 0]);
      element("rect", this.cover, layer);
      element("circle", {class: "light", cx, cy, r: Math.max(diameter / 2, LEAST_LIGHT_SHARE * this.sizeMm), fill: "#000"}, layer);
    }
    const d = slabs.flatMap(slab => {
      const [left, right] = slab.map(side => side.map(cast));
      const walls = left.map((point, i) => [point, right[i], right.at(i - 1), left.at(i - 1)]);
      return [left, right, ...walls].map(polygon => pathOf(clockwise(polygon)) + "Z");
    }).join("");
    if (d) element("path", {class: "fin-shadow", d, "stroke-width": this.sizeMm / 1000}, layer);
    for (const {ends, diameter} of sticks) {
      element("path", {class: "rod-shadow", d: pathOf(ends.map(cast)), "stroke-width": diameter}, layer);
    }
    for (const {centre, diameter} of balls) {
      // A ball's shadow is drawn out along the light, by the slant at which that meets the face.
      const [x, y] = cast(centre), {x_axis, y_axis} = this.face.surface;
      const slant = isCurved(this.face) ? [0, dot(sun, y_axis)] : [dot(sun, x_axis), dot(sun, y_axis)];
      const stretch = 1 / Math.sqrt(Math.max(1 - dot(slant, slant), 1e-4));
      const transform = `rotate(${Math.atan2(slant[1], slant[0]) * 180 / Math.PI} ${x} ${y})`;
      element("ellipse", {class: "nodus-shadow", cx: x, cy: y, rx: stretch * diameter / 2, ry: diameter / 2, transform}, layer);
    }
    for (const rims of holes) {
      // Light must pass both rims.
      const [near, far] = rims.map(rim => rim.map(cast)), lit = overlap(clockwise(near), clockwise(far));
      if (lit.length) element("path", {class: "light", d: pathOf(lit) + "Z", fill: "#000"}, layer);
    }
  }

  drawToday(strokes) {
    const d = strokes.filter(stroke => stroke.length > 1).map(pathOf).join("");
    element("path", {class: "today", d}, this.marks);
  }

  drawPlace([cx, cy]) {
    element("circle", {class: "place", cx, cy, r: PLACE_SHARE * this.sizeMm}, this.marks);
  }
}

// The common part of two convex polygons, both clockwise: Sutherland and Hodgman's clipping.
function overlap(polygon, window) {
  window.forEach((end, i) => {
    const start = window.at(i - 1);
    const inward = ([x, y]) => (end[0] - start[0]) * (y - start[1]) - (end[1] - start[1]) * (x - start[0]);
    polygon = polygon.flatMap((point, j, points) => {
      const previous = points.at(j - 1), before = inward(previous), after = inward(point), kept = [];
      if (before * after < 0) kept.push(plus(previous, plus(point, previous, -1), before / (before - after)));
      if (after >= 0) kept.push(point);
      return kept;
    });
  });
  return polygon;
}
