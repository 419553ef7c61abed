// The Sun and the clocks. Times are days since 1970; space is millimetres east, north and up.
const SUN_RADIUS_RAD = 0.00465;
const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);
const plus = (a, b, times = 1) => a.map((value, i) => value + times * b[i]);
const scaled = (a, times) => a.map(value => value * times);
const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
const unit = a => scaled(a, 1 / Math.hypot(...a));
const wrappedDays = days => days - Math.round(days);

class Sky {
  constructor(data) {
    this.data = data;
  }

  interpolated(dailyValues, ut) {
    const position = ut - this.data.firstNode, index = Math.floor(position);
    return dailyValues[index] + (dailyValues[index + 1] - dailyValues[index]) * (position - index);
  }

  // The clocks' offset from UT in days, its name, and whether it is summer time.
  clocksAt(ut) {
    return this.data.clocks.findLast(change => change.from <= ut + 1e-7) || this.data.clocks[0];
  }

  utOf(clock) {
    return clock - this.clocksAt(clock - this.clocksAt(clock).offset).offset;
  }

  solarTime(ut) {
    return ut + this.interpolated(this.data.solarLead, ut);
  }

  // What the dial's lines show, before any summer numerals or turning of a ring.
  dialTime(ut) {
    return ut + this.interpolated(this.data.dialLead, ut);
  }

  sun(ut) {
    const hourAngle = 2 * Math.PI * (this.solarTime(ut) - 0.5);
    const declination = this.interpolated(this.data.declination, ut);
    const onEquator = plus([-Math.sin(hourAngle), 0, 0], this.data.noon, Math.cos(hourAngle));
    return plus(scaled(this.data.pole, Math.sin(declination)), onEquator, Math.cos(declination));
  }

  // The horizon is a list of bearings and heights in degrees, in order, that runs past north at both ends.
  isBehindTheHorizon([east, north, up]) {
    const {horizon} = this.data, degrees = 180 / Math.PI;
    if (!horizon) return false;
    const bearing = (Math.atan2(east, north) * degrees + 360) % 360, next = horizon.findIndex(([own]) => own > bearing);
    const [from, fromHeight] = horizon[next - 1], [to, toHeight] = horizon[next];
    return Math.asin(up) * degrees < fromHeight + (toHeight - fromHeight) * (bearing - from) / (to - from);
  }

  // How far down from the top of a wall's plate the shadow of the eaves reaches.
  eavesShadow(face, sun) {
    const {eaves} = this.data;
    return eaves ? eaves.depth * sun[2] / Math.max(dot(sun, face.surface.normal), 1e-6) - eaves.height : -Infinity;
  }
}

// Directions spread evenly over the Sun's disc, the first at its centre. Their shadows add up to the real blur.
function acrossTheDisc(sun, count) {
  const sideways = unit(cross(sun, [0.6, 0.48, 0.64])), upward = cross(sun, sideways);
  const goldenAngle = Math.PI * (3 - Math.sqrt(5));
  return Array.from({length: count}, (_, i) => {
    const reach = SUN_RADIUS_RAD * Math.sqrt(i / (count - 1)), turn = i * goldenAngle;
    return plus(plus(sun, sideways, reach * Math.cos(turn)), upward, reach * Math.sin(turn));
  });
}
