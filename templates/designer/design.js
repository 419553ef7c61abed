// The design: the form's values by dotted key. The page's address holds them, so that a reload loses nothing.
const TYPE_KEY = "dial.type", PLACE_KEY = "place";
const PLACE_NAME_KEY = "place-name", PLACE_ZONE_KEY = "place-zone";  // what came with the place, and was not typed

class Design {
  constructor(form, opening) {
    this.form = form;
    this.values = new Map(location.hash.length > 1 ? Design.fromAddress() : Object.entries(opening));
    this.suited = {};  // what the server would choose for this dial, where a field is left at its default
  }

  // A list is held as JSON, under its key with brackets.
  static fromAddress() {
    return [...new URLSearchParams(location.hash.slice(1))].flatMap(([key, text]) => {
      if (!key.endsWith("[]")) return [[key, text]];
      try {
        const list = JSON.parse(text);
        return Array.isArray(list) ? [[key.slice(0, -2), list]] : [];
      } catch {
        return [];
      }
    });
  }

  saveInAddress() {
    const pairs = [...this.values].map(([key, value]) => Array.isArray(value) ? [`${key}[]`, JSON.stringify(value)] : [key, value]);
    history.replaceState(history.state, "", `#${new URLSearchParams(pairs)}`);
  }

  get(key) {
    return this.values.get(key) ?? "";
  }

  set(key, value) {
    if (value.length) this.values.set(key, value);
    else this.values.delete(key);
  }

  get type() {
    const named = name => this.form.types.find(type => type.name === name);
    return named(this.get(TYPE_KEY)) || named(this.form.defaultType);
  }

  // The chosen way of making it if the type has that one, and else the type's first.
  get kitKey() {
    const chosen = this.form.kits.findLast(kit => this.get(kit.key))?.key ?? "";
    return this.type.kits.includes(chosen) ? chosen : this.type.kits[0];
  }

  get kits() {
    return this.form.kits.filter(kit => kit.key === this.kitKey);
  }

  // The fields that apply to the chosen type and way of making it.
  get fields() {
    return [...this.form.fields, ...this.type.fields, ...this.kits.flatMap(kit => kit.fields)];
  }

  // What was typed stays, unless it came with the old type or is not among the new type's choices.
  chooseType(type) {
    for (const [key, value] of Object.entries(this.type.start)) {
      if (this.get(key) === value) this.values.delete(key);
    }
    for (const {key, choices, isSeveral} of type.fields) {
      const wasAChoice = this.type.fields.some(old => old.key === key && old.choices?.includes(this.get(key)));
      if (wasAChoice && !isSeveral && !choices.includes(this.get(key))) this.values.delete(key);
    }
    for (const [key, value] of Object.entries(type.start)) {
      if (!this.get(key)) this.set(key, value);
    }
    this.set(TYPE_KEY, type.name);
  }

  chooseKit(key) {
    for (const kit of this.form.kits) this.set(kit.key, kit.key === key ? "true" : "");
  }

  // As the server takes it: in sections, and with only the values that apply.
  config() {
    const config = {};
    const put = (dotted, value) => {
      const keys = dotted.split("."), last = keys.pop();
      keys.reduce((section, key) => section[key] ??= {}, config)[last] = value;
    };
    const putAll = fields => fields.filter(({key}) => this.values.has(key)).forEach(({key}) => put(key, this.get(key)));
    for (const [key, value] of Object.entries(this.suited)) put(key, value);
    putAll(this.form.fields);
    put(TYPE_KEY, this.type.name);
    putAll(this.type.fields);
    for (const kit of this.kits) {
      config[kit.key] = {};
      putAll(kit.fields);
    }
    return config;
  }
}
