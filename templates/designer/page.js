// Ties the form to the design, and the design to the drawings.
const REDRAW_PAUSE_MS = 90, DETAILS_PAUSE_MS = 350;
const {form, opening} = JSON.parse(byId("data").textContent);
const design = new Design(form, opening), viewer = new Viewer(), picker = new PlacePicker(choosePlace, design.get(PLACE_KEY));
const redraws = new Latest("/api/faces", REDRAW_PAUSE_MS, showRedraw);
const details = new Latest("/api/details", DETAILS_PAUSE_MS, (answer, faults) => {
  addMessages(faults, "error");
  byId("details").classList.toggle("stale", !answer);
  if (answer) showDetails(answer);
  addMessages(answer?.warnings ?? [], "warning");
  loadTypePictures();
});

function changed() {
  design.saveInAddress();
  byId("stage").ariaBusy = true;
  byId("details").classList.add("stale");
  byId("download-note").textContent = "";
  details.ask(null);
  redraws.ask(design.config());
}

function showRedraw(answer, faults, config) {
  clearMessages();
  addMessages(faults, "error");
  byId("stage").ariaBusy = false;
  byId("stage-note").textContent = "";
  if (!answer) return showFault(faults[0]?.message ?? SERVER_GONE);
  history.replaceState({lastGood: config}, "");
  addMessages(answer.warnings, "warning");
  design.suited = answer.suited;
  showDefaults();
  showDial(answer, config);
}

function showDial(answer, config) {
  showFaces(answer.faces);
  viewer.load(answer.viewer);
  picker.mark(answer.site);
  details.ask(config);
}

// After a reload the last good dial has to be drawn again. The page's entry in the history remembers it.
async function showFault(message) {
  const hasDial = () => byId("faces").children.length > 0, lastGood = history.state?.lastGood;
  byId("stage-note").textContent = (hasDial() || lastGood ? "This is the last good dial. " : "") + sentence(message);
  if (hasDial() || !lastGood) return loadTypePictures();
  const {response} = await post("/api/faces", lastGood), answer = await response?.json();
  if (answer && !hasDial()) showDial(answer, lastGood);
}

// The name follows the place, unless the user has typed one of their own.
function choosePlace(place) {
  const oldName = design.get(PLACE_NAME_KEY) || (design.get(PLACE_KEY) || opening.name || "").split(",")[0];
  if ([oldName, ""].includes(design.get("name"))) design.set("name", place.name);
  design.set(PLACE_KEY, place.text);
  design.set(PLACE_NAME_KEY, place.name);
  design.set(PLACE_ZONE_KEY, place.timezone ?? "");
  design.set("site.latitude", String(place.latitude_deg));
  design.set("site.longitude", String(place.longitude_deg));
  design.set("site.timezone", place.timezone ?? "");
  // Not `showFields`, which would take the focus from a field that the user has gone on to.
  for (const key of ["name", "site.latitude", "site.longitude", "site.timezone"]) byId(`field-${key}`).value = design.get(key);
  changed();
}

// A typed position replaces the place, and the zone that came with it.
function forgetPlace() {
  design.set(PLACE_KEY, "");
  picker.clear();
  if (design.get("site.timezone") !== design.get(PLACE_ZONE_KEY)) return;
  design.set("site.timezone", byId("field-site.timezone").value = "");
}

// Which part of the form a field goes in.
function homeOf({key, isBasic}) {
  const section = key.split(".")[0];
  if (section === "site" || section === "card") return `${section}-fields`;
  if (section === "dial" || section === key) return isBasic ? "basic-fields" : "dial-fields";
  return isBasic ? "basic-kit-fields" : "kit-fields";
}

function showFields() {
  for (const home of document.querySelectorAll(".fields")) home.replaceChildren();
  for (const field of design.fields) {
    byId(homeOf(field)).append(fieldElement(field, design.get(field.key), value => {
      design.set(field.key, value);
      if (["site.latitude", "site.longitude"].includes(field.key)) forgetPlace();
      changed();
    }));
  }
  for (const radio of byId("kits").querySelectorAll("input")) {
    radio.disabled = !design.type.kits.includes(radio.value);
    radio.checked = radio.value === design.kitKey;
  }
  showDefaults();
}

function showDefaults() {
  for (const field of design.fields) {
    const option = byId(`field-${field.key}`).options?.[0], suited = design.suited[field.key];
    if (option) option.textContent = suited ? `to suit this dial: ${sayable(suited, field)}` : `default: ${sayable(field.default, field)}`;
  }
}

function choiceCard(group, value, isChosen, choose, ...content) {
  const radio = make("input", {type: "radio", name: group, value, checked: isChosen});
  radio.onchange = () => {
    choose();
    showFields();
    changed();
  };
  return make("label", {className: "choice"}, radio, ...content);
}

function showChoices() {
  byId("types").replaceChildren(...form.types.map(type => choiceCard(
    "type", type.name, type === design.type, () => design.chooseType(type),
    make("img", {alt: ""}), make("strong", {}, sentence(type.name)), make("small", {}, type.suits),
  )));
  byId("kits").replaceChildren(...[{key: "", label: "Paper"}, ...form.kits].map(({key, label}) => choiceCard(
    "kit", key, key === design.kitKey, () => design.chooseKit(key), make("strong", {}, label),
  )));
}

// After the dial itself, and one at a time, so that they never hold it up for long.
async function loadTypePictures() {
  const next = [...byId("types").querySelectorAll("img")].find(image => !image.src);
  if (!next || loadTypePictures.isBusy) return;
  loadTypePictures.isBusy = true;
  next.src = `/types/${encodeURIComponent(next.previousSibling.value)}.svg`;
  await next.decode().catch(() => {});
  loadTypePictures.isBusy = false;
  loadTypePictures();
}

function offerDownload(button, route) {
  button.onclick = async () => {
    if (button.ariaBusy === "true") return;
    await picker.leaving;
    if (!picker.isSettled) {
      byId("download-note").textContent = "Not made. Choose where the dial will stand first.";
      return picker.input.focus();
    }
    button.ariaBusy = true;
    byId("download-note").textContent = "Making your files…";
    const {name, faults, warnings} = await download(route, design.config());
    button.ariaBusy = false;
    addMessages(faults, "error");
    addMessages(warnings, "warning");
    byId("download-note").textContent = name ? `Saved as ${name}.${design.kitKey ? "" : " Print at 100%."}` : `Not made. ${sentence(faults[0].message)}`;
  };
}

offerDownload(byId("download-zip"), "/api/build");
offerDownload(byId("download-pdf"), "/api/pdf");
byId("form").onsubmit = event => event.preventDefault();
picker.input.addEventListener("input", () => byId("download-note").textContent = "");
window.onhashchange = () => location.reload();
showChoices();
showFields();
changed();
