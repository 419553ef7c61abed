// Asks the server for drawings and files, and shows the dial with what to expect of it.
const SERVER_GONE = "The designer has stopped. Run “dialgen design” again, and reload this page.";

// Gives {response} or {faults}.
async function post(route, config) {
  try {
    const response = await fetch(route, {method: "POST", headers: {"Content-Type": "application/json"}, body: JSON.stringify(config)});
    if (response.ok) return {response};
    return {faults: (await response.json().catch(() => ({faults: [{key: "", message: response.statusText}]}))).faults};
  } catch {
    return {faults: [{key: "", message: SERVER_GONE}]};
  }
}

// Keeps one request under way at a time, and shows an answer only if no newer question has come since.
class Latest {
  constructor(route, pauseMs, show) {
    Object.assign(this, {route, pauseMs, show, wanted: null, isBusy: false});
  }

  ask(config) {
    this.wanted = config;
    clearTimeout(this.timer);
    this.timer = config && setTimeout(() => this.send(), this.pauseMs);
  }

  async send() {
    if (this.isBusy) return;
    this.isBusy = true;
    const config = this.wanted, {response, faults} = await post(this.route, config);
    const answer = response && await response.json().catch(() => null);
    this.isBusy = false;
    if (config === this.wanted) this.show(answer, faults ?? [], config);
    else this.ask(this.wanted);
  }
}

function showFaces(faces) {
  byId("faces").replaceChildren(...faces.map(({name, title, svg}) => {
    const picture = document.adoptNode(new DOMParser().parseFromString(svg, "image/svg+xml").documentElement);
    return make("figure", {id: name, hidden: true}, picture, make("figcaption", {}, title));
  }));
}

function showImage(image, svg) {
  URL.revokeObjectURL(image.src);
  image.src = URL.createObjectURL(new Blob([svg], {type: "image/svg+xml"}));
}

function showDetails({picture, card, check, causes}) {
  const minutes = check.made_error_s / 60, strong = text => make("strong", {}, text);
  showImage(byId("picture"), picture);
  showImage(byId("card"), card);
  byId("expected").replaceChildren(
    make("p", {}, "The finished dial is within about ", strong(`${minutes.toFixed(minutes < 10 ? 1 : 0)}\u00a0minutes`), " at worst."),
    make("p", {}, `The largest cause is ${causes[check.largest_cause]}: ${check.advice.replaceAll("`", "")}.`),
    make("p", {}, "It can be read in ", strong(`${Math.floor(100 * check.readable_share)}%`), " of the sunlit hours."),
    check.passed
      ? make("p", {}, "The drawing itself is within ", strong(`${Math.max(Math.ceil(check.worst_error_s), 2)}\u00a0seconds`), ".")
      : make("p", {className: "error"}, "The drawing fails its check against the Sun. Do not make this one."),
  );
}

// Gives the faults and the warnings.
async function download(route, config) {
  const {response, faults} = await post(route, config);
  if (faults) return {faults, warnings: []};
  const disposition = response.headers.get("Content-Disposition");
  const name = decodeURIComponent((/filename\*=UTF-8''([^;]+)/.exec(disposition) || /filename="?([^";]+)/.exec(disposition))[1]);
  const link = make("a", {href: URL.createObjectURL(await response.blob()), download: name});
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
  return {name, faults: [], warnings: JSON.parse(response.headers.get("Dialgen-Warnings"))};
}
