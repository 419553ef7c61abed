// Makes the form's controls from the fields that the server describes, and shows faults beside them.
const WAYS_TO_SAY = {true: "yes", false: "no"};
const sayable = (text, field) => field.choiceLabels[text] ?? WAYS_TO_SAY[text] ?? text;
const sentence = text => text.charAt(0).toUpperCase() + text.slice(1);

// Text is only ever added as text, never as markup.
function make(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function textControl(field, value, change) {
  // A pair that a config gave as a list stays one until it is edited.
  let text = Array.isArray(value) ? value.join(field.key.endsWith("hours") ? " - " : " x ") : value;
  if (Array.isArray(value[0])) text = value.map(point => point.join(" ")).join("; ");
  const input = make("input", {type: "text", value: text, placeholder: field.default, spellcheck: false});
  input.oninput = () => change(input.value.trim());
  return input;
}

function selectControl(field, value, change) {
  const choices = [...new Set([...field.choices, value])].filter(Boolean);
  const options = choices.map(choice => make("option", {value: choice}, sayable(choice, field)));
  const select = make("select", {}, make("option", {value: ""}), ...options);
  select.value = value;
  select.onchange = () => change(select.value);
  return select;
}

function checkboxes(field, value, change) {
  const boxes = field.choices.map(choice => make("input", {type: "checkbox", value: choice, checked: [value].flat().includes(choice)}));
  const group = make("div", {className: "several"}, ...boxes.map(box => make("label", {}, box, box.value)));
  group.onchange = () => change(boxes.filter(box => box.checked).map(box => box.value));
  return group;
}

// A list of entries, such as dates of your own. Each is a row of its own fields.
function entryRows(field, value, change) {
  const entries = Array.isArray(value) ? value.map(entry => ({...entry})) : [];
  const rows = make("div"), add = make("button", {type: "button"}, "Add one");
  const report = () => change(entries.filter(entry => Object.values(entry).some(own => own.length)));
  const addRow = entry => {
    const remove = make("button", {type: "button"}, "Remove");
    const cells = field.entryFields.map(own => make("label", {}, own.label, textControl(own, entry[own.key] ?? "", text => {
      entry[own.key] = text;
      report();
    })));
    const row = rows.appendChild(make("div", {className: "entry"}, ...cells, remove));
    remove.onclick = () => {
      entries.splice(entries.indexOf(entry), 1);
      row.remove();
      add.focus();
      report();
    };
    return row;
  };
  entries.forEach(addRow);
  add.onclick = () => addRow(entries[entries.push({}) - 1]).querySelector("input").focus();
  return make("div", {}, rows, add);
}

function fieldElement(field, value, change) {
  const id = `field-${field.key}`, isGroup = Boolean(field.entryFields || field.isSeveral);
  const makeControl = field.entryFields ? entryRows : field.isSeveral ? checkboxes : field.choices.length ? selectControl : textControl;
  const control = makeControl(field, value, change);
  const takes = makeControl === textControl && field.format !== "text" ? ` ${sentence(field.format)}.` : "";
  const notes = [make("p", {className: "fault", id: `${id}-fault`, role: "alert"}), make("p", {className: "help", id: `${id}-help`}, field.help + takes)];
  const element = isGroup
    ? make("fieldset", {className: "field wide"}, make("legend", {}, field.label), control, ...notes)
    : make("div", {className: "field"}, make("label", {htmlFor: id}, field.label), control, ...notes);
  (isGroup ? element : control).id = id;
  (isGroup ? element : control).setAttribute("aria-describedby", `${id}-fault ${id}-help`);
  return element;
}

// The note of the field with this key, of the list that the key is in, or of the first field in its section.
function noteFor(key) {
  if (key === TYPE_KEY) return byId("type-note");
  const notes = [...document.querySelectorAll(".field [id^='field-'].fault")];
  const keyOf = note => note.id.slice("field-".length, -"-fault".length);
  return notes.find(note => keyOf(note) === key)
    || notes.find(note => key.startsWith(`${keyOf(note)}.`) || keyOf(note).startsWith(`${key}.`))
    || byId("other-faults");
}

function clearMessages() {
  for (const note of document.querySelectorAll(".fault:not(#place-note)")) note.replaceChildren();
  for (const control of document.querySelectorAll("[aria-invalid]")) control.removeAttribute("aria-invalid");
}

// `kind` is "error" or "warning".
function addMessages(messages, kind) {
  for (const {key, message} of messages) {
    const note = noteFor(key), text = sentence(message);
    if ([...note.children].some(shown => shown.textContent === text)) continue;
    note.append(make("span", {className: kind}, text));
    note.closest("details")?.setAttribute("open", "");
    if (kind === "error") note.closest(".field")?.querySelector("input, select")?.setAttribute("aria-invalid", "true");
  }
}
