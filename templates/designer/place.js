// The place field, with its list of towns, and the map.
const TYPING_PAUSE_MS = 120;

class PlacePicker {
  // `choose` is called with a place: its name, text, latitude_deg, longitude_deg and perhaps its timezone.
  // `chosenText` is that of the place that the design has.
  constructor(choose, chosenText) {
    this.choose = choose;
    this.input = byId("place");
    this.input.value = this.chosenText = chosenText;
    this.list = byId("place-list");
    this.places = [];
    this.active = -1;
    this.searches = 0;
    this.input.oninput = event => {
      clearTimeout(this.timer);
      // A pasted link or position is whole. A pasted town may still get its region.
      if (event.inputType === "insertFromPaste" && /\d/.test(this.input.value)) this.takeIfSure();
      else this.timer = setTimeout(() => this.search(), TYPING_PAUSE_MS);
    };
    this.input.onkeydown = event => this.onKey(event);
    this.input.onfocus = () => {
      this.input.select();
      if (!this.isSettled) this.search();
    };
    this.input.onblur = () => this.leaving = this.leave();
    this.list.onmousedown = event => event.preventDefault();  // or the field would lose the focus first
    byId("map").onclick = event => this.onMap(event);
  }

  // Whether the field says where the dial is drawn for.
  get isSettled() {
    return this.input.value.trim() === this.chosenText;
  }

  async takeIfSure() {
    const found = await this.search();
    if (found?.isSure) this.pick(found.places[0]);
    return found;
  }

  // What was typed counts without Enter. If it names no one place, the field says so.
  async leave() {
    if (this.active >= 0) return this.pick(this.places[this.active]);
    this.close();
    if (!this.input.value.trim()) this.input.value = this.chosenText;
    if (this.isSettled) return byId("place-note").replaceChildren();
    const found = await this.takeIfSure();
    if (found?.places.length && !found.isSure) byId("place-note").textContent = "Several towns fit. Choose one, or add its region.";
  }

  // Gives the answer, or null if a later search has begun.
  async search() {
    const own = ++this.searches, text = this.input.value.trim();
    const found = text ? await this.ask(`/api/places?${new URLSearchParams({text})}`) : {places: []};
    if (own !== this.searches) return null;
    this.show(document.activeElement === this.input ? found?.places ?? [] : []);
    byId("place-note").textContent = found ? sentence(found.message ?? "") : SERVER_GONE;
    return found;
  }

  ask(address) {
    return fetch(address).then(response => response.ok ? response.json() : null, () => null);
  }

  show(places) {
    this.places = places;
    this.list.replaceChildren(...places.map((place, index) => {
      const also = place.main_name && place.main_name !== place.name ? ` (${place.main_name})` : "";
      return make("li", {id: `place-${index}`, role: "option", onclick: () => this.pick(place)}, place.text + also);
    }));
    this.list.hidden = !places.length;
    this.input.ariaExpanded = places.length > 0;
    this.highlight(-1);
  }

  close() {
    clearTimeout(this.timer);
    this.searches++;
    this.show([]);
  }

  highlight(index) {
    this.active = index;
    [...this.list.children].forEach((option, own) => option.ariaSelected = own === index);
    if (index < 0) this.input.removeAttribute("aria-activedescendant");
    else this.input.setAttribute("aria-activedescendant", `place-${index}`);
  }

  async onKey(event) {
    const step = {ArrowDown: 1, ArrowUp: -1}[event.key], count = this.places.length;
    if (step && count) {
      event.preventDefault();
      this.highlight(this.active < 0 && step < 0 ? count - 1 : (this.active + step + count) % count);
    } else if (event.key === "Escape" && count) {
      event.preventDefault();
      this.close();
    } else if (event.key === "Enter") {
      event.preventDefault();
      clearTimeout(this.timer);
      if (this.active >= 0) return this.pick(this.places[this.active]);
      if (this.isSettled) return;
      await this.takeIfSure();
      if (this.places.length) this.highlight(0);
    }
  }

  // The map's units are degrees, with y towards the south.
  async onMap(event) {
    const map = byId("map").querySelector("svg");
    const {x, y} = new DOMPoint(event.clientX, event.clientY).matrixTransform(map.getScreenCTM().inverse());
    const within = (value, limit) => Math.max(-limit, Math.min(limit, value)).toFixed(2);
    const own = ++this.searches;
    const place = await this.ask(`/api/town?${new URLSearchParams({latitude: within(-y, 90), longitude: within(x, 180)})}`);
    if (place && own === this.searches) this.pick(place);
  }

  pick(place) {
    this.close();
    this.input.value = this.chosenText = place.text;
    if (document.activeElement === this.input) this.input.select();  // so that the next place replaces it
    byId("place-note").textContent = "";
    this.choose(place);
  }

  // For a position that is given elsewhere in the form.
  clear() {
    this.close();
    this.input.value = this.chosenText = byId("place-note").textContent = "";
  }

  mark({latitude, longitude, text}) {
    byId("pin").setAttribute("transform", `translate(${longitude} ${-latitude})`);
    byId("site").textContent = text;
  }
}
