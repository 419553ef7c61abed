// The sliders, and the time as the dial's owner would read it. The preview and the designer both use it.
const MINUTES_IN_A_DAY = 1440, DAY_MS = 864e5, DAY_S = 86400;
const TRACE_STEP_MINUTES = 6;
const OPENING_HOURS = [11, 15, 10, 16, 14, 12, 13, 9, 17, 8, 18, 7, 19, 6, 20, 5, 21, 4, 22, 3, 23, 2, 1, 0];
const byId = id => document.getElementById(id);
const minutesOf = days => Math.round(days * MINUTES_IN_A_DAY);
const clockText = days => new Date(minutesOf(days) * 60000).toISOString().slice(11, 16);

class Viewer {
  constructor() {
    this.dateSlider = byId("date");
    this.timeSlider = byId("time");
    this.timer = null;
    this.wasMoved = false;
    this.dateSlider.oninput = this.timeSlider.oninput = () => {
      this.wasMoved = true;
      this.update();
    };
    byId("play").onclick = () => this.play(this.timer === null);
    byId("now").onclick = () => this.showNow();
  }

  // Each face must be on the page already, as an SVG in a figure whose id is the face's name.
  load(data) {
    this.data = data;
    this.sky = new Sky(data);
    this.pictures = new Map(data.faces.map(face => [face, new FacePicture(face, byId(face.name).querySelector("svg"))]));
    this.dateSlider.max = data.dayCount - 1;
    if (this.wasMoved) this.update();
    else this.show(...this.openingMoment());
  }

  // What is to be seen on a day of the design year, at a minute by the clock.
  sceneAt(day, minute) {
    const {data, sky} = this;
    const clock = data.firstDay + day + minute / MINUTES_IN_A_DAY, ut = sky.utOf(clock), sun = sky.sun(ut);
    const face = data.faces.filter(own => own.inUse[day] === "1").sort((a, b) => lightOn(b, sun) - lightOn(a, sun))[0];
    const morningShift = data.gnomonShifts?.[day] || [0, 0, 0];
    const shift = face.afternoonShift && sun[0] < 0 ? plus(morningShift, face.afternoonShift) : morningShift;
    const foot = face.foot && shadowOf(face, plus(face.foot, shift), face.surface.normal);
    const scene = {clock, ut, sun, face, shift, foot, spot: null, trouble: ""};
    if (sun[2] <= 0) return {...scene, trouble: "no_sun"};
    if (sky.isBehindTheHorizon(sun)) return {...scene, trouble: "hidden"};
    if (lightOn(face, sun) <= 0) return {...scene, trouble: "behind"};
    const off = {...scene, trouble: face.solids.mirrors.length ? "no_light" : "off"};
    if (!face.field.length) return off;
    if (face.roller) {
      const spot = onTheScale(face, sun, 1, face.roller.leads[day]);
      return isInside(face.outline, onTheScale(face, sun, 1.02, face.roller.leads[day])) ? {...scene, spot} : off;
    }
    const spot = face.spot ? spotOf(face, sun, shift) : PLACE_TO_READ[face.readBy](face, sun, data.yearDays[day], foot);
    if (!spot || !isInside(face.field, spot)) return off;
    return spot[1] < sky.eavesShadow(face, sun) ? {...scene, trouble: "eaves"} : {...scene, spot};
  }

  // The path of the place to read through the day or, on a dial to stand on, the line to stand on.
  todaysLine(day, {face, foot}) {
    const sizeMm = this.pictures.get(face).sizeMm;
    if (foot) return [[plus(foot, [-sizeMm / 20, 0]), plus(foot, [sizeMm / 20, 0])]];
    const strokes = [[]];
    for (let minute = 0; minute <= MINUTES_IN_A_DAY; minute += TRACE_STEP_MINUTES) {
      const scene = this.sceneAt(day, minute), last = strokes.at(-1).at(-1);
      const continues = scene.spot && scene.face === face;
      if (!continues || (last && Math.hypot(...plus(scene.spot, last, -1)) > sizeMm / 4)) strokes.push([]);
      if (continues) strokes.at(-1).push(scene.spot);
    }
    return strokes;
  }

  // By the numerals of the time in force, and with any ring set to the date.
  ownersReading({face, ut, clock}) {
    const {data, sky} = this;
    if (face.turning) return {time: clock, kind: data.texts.ring_set};
    if (face.hasSummerNumerals && sky.clocksAt(ut).isSummer) {
      return {time: sky.dialTime(ut) + data.summerShift, kind: data.texts.summer_numerals};
    }
    return {time: sky.dialTime(ut), kind: data.texts.shows};
  }

  correctionText(clock, reading) {
    const minutes = minutesOf(wrappedDays((minutesOf(clock) - minutesOf(reading)) / MINUTES_IN_A_DAY));
    if (!minutes) return "";
    const hours = Math.floor(Math.abs(minutes) / 60), rest = Math.abs(minutes) % 60;
    const amount = [hours && `${hours}\u00a0h`, rest && `${rest}\u00a0min`].filter(Boolean).join("\u00a0");
    return this.data.texts[minutes > 0 ? "add" : "subtract"].replace("{amount}", amount).replace("{clock}", clockText(clock));
  }

  showFace(day, scene) {
    const picture = this.pictures.get(scene.face), isDark = ["no_sun", "hidden", "behind", "no_light"].includes(scene.trouble);
    const hasDates = !["style", "roller"].includes(scene.face.readBy);
    for (const [face, other] of this.pictures) {
      byId(face.name).hidden = other !== picture;
      other.clear();
    }
    document.body.classList.toggle("dark", isDark);
    byId("key-today").hidden = !hasDates;
    picture.turnRing(wrappedDays(scene.clock - this.sky.solarTime(scene.ut)) * DAY_S);
    if (hasDates) picture.drawToday(this.todaysLine(day, scene));
    if (!isDark) picture.drawShadow(sunAt(scene.face, scene.sun), scene.shift, day, sun => this.sky.eavesShadow(scene.face, sun));
    if (scene.spot) picture.drawPlace(scene.spot);
  }

  update() {
    const {data} = this, day = this.dateSlider.valueAsNumber;
    const scene = this.sceneAt(day, this.timeSlider.valueAsNumber), reading = this.ownersReading(scene);
    const date = new Date((data.firstDay + day) * DAY_MS).toLocaleDateString(data.locale, {dateStyle: "long", timeZone: "UTC"});
    this.showFace(day, scene);
    byId("status").textContent = data.texts[scene.trouble] || "";
    byId("clock").value = clockText(scene.clock);
    byId("zone").textContent = this.sky.clocksAt(scene.ut).name;
    byId("reading").value = scene.spot ? clockText(reading.time) : "–";
    byId("reading-kind").textContent = reading.kind;
    byId("correction").textContent = scene.spot ? this.correctionText(scene.clock, reading.time) : "";
    byId("date-text").textContent = date;
    this.dateSlider.setAttribute("aria-valuetext", date);
    this.timeSlider.setAttribute("aria-valuetext", clockText(scene.clock));
  }

  show(day, minute) {
    this.dateSlider.value = day;
    this.timeSlider.value = minute;
    this.update();
  }

  play(on) {
    const advance = () => {
      const minute = this.timeSlider.valueAsNumber + (document.body.classList.contains("dark") ? 20 : 2);
      const day = this.dateSlider.valueAsNumber + Math.floor(minute / MINUTES_IN_A_DAY);
      this.show(day % this.data.dayCount, minute % MINUTES_IN_A_DAY);
    };
    clearInterval(this.timer);
    this.timer = on ? setInterval(advance, 40) : null;
    this.wasMoved = true;
    byId("play").textContent = this.data.texts[on ? "pause" : "play"];
  }

  // The site's date and time at this moment, carried into the design year.
  showNow() {
    const {data} = this, moment = new Date();
    moment.setUTCFullYear(new Date(data.firstDay * DAY_MS).getUTCFullYear());
    const days = moment / DAY_MS + this.sky.clocksAt(moment / DAY_MS).offset - data.firstDay + data.dayCount;
    this.play(false);
    this.show(Math.floor(days) % data.dayCount, Math.floor(days % 1 * MINUTES_IN_A_DAY));
  }

  // A whole hour that can be read, as can the hours to either side of it if there is such an hour.
  openingMoment() {
    const {openingDay, dayCount} = this.data;
    for (const margins of [[-60, 0, 60], [0]]) {
      for (let later = 0; later < dayCount; later += 5) {
        const day = (openingDay + later) % dayCount;
        const hour = OPENING_HOURS.find(own => margins.every(minutes => this.sceneAt(day, own * 60 + minutes).spot));
        if (hour !== undefined) return [day, hour * 60];
      }
    }
    return [openingDay, 720];
  }
}
