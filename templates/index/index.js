// The list, its filters and its map, on the markup of listing.html. Users' text is only ever a text node, never markup.
const FILTERS = ["verdict", "screening", "recommendation", "records"];
const SEVERITY = ["ng", "invalid", "needs_data", "out_of_range", "ok", "urgent", "assess", "survey", "low", "set_apart"];
const VERDICT_COLOURS = { ng: "#7a0d08", ok: "#1d6b3a", invalid: "#6a2c91", needs_data: "#8a6100", out_of_range: "#0f8b8d" };
const KM_A_DEGREE = 111;
const PAGE = 200;

const byId = (id) => document.getElementById(id);
const folded = (text) => text.normalize("NFKC").toLowerCase();
const isPlaced = (s) => s.latitude !== null && s.longitude !== null;
const badgeOf = (code, terms) => (code ? element("span", terms[code], { className: `badge ${code}` }) : "");
// Members' verdicts are shown where there are any, unless they only lack data.
const shownAs = (s) => ((s.verdict ?? "needs_data") === "needs_data" ? (s.screening ?? "needs_data") : s.verdict);

function element(tag, children = [], properties = {}) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...[children].flat().map((child) => child ?? ""));
  return made;
}

function projection(map, placed) {
  let [south, north, west, east] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const { latitude, longitude } of placed) {
    south = Math.min(south, latitude);
    north = Math.max(north, latitude);
    west = Math.min(west, longitude);
    east = Math.max(east, longitude);
  }
  const squeeze = Math.cos(((south + north) / 2) * (Math.PI / 180));
  const scale = Math.min((map.width - 60) / ((east - west) * squeeze || 0.01), (map.height - 60) / (north - south || 0.01));
  const project = (s) => [map.width / 2 + (s.longitude - (west + east) / 2) * squeeze * scale, map.height / 2 - (s.latitude - (south + north) / 2) * scale];
  return { project, pixelsAKm: scale / KM_A_DEGREE };
}

// Gives `plot`, which takes the structures most urgent first, and `ring`, which marks one of them.
function mapView(map, { colours, terms, words }, choose) {
  const pen = map.getContext("2d");
  const dots = element("canvas", [], { width: map.width, height: map.height }).getContext("2d");
  const colourOf = (code) => VERDICT_COLOURS[code] ?? colours[code] ?? "#c98f00";
  let [placed, view, ringed] = [[], null, null];

  function drawScale() {
    const most = map.width / 4 / view.pixelsAKm;
    const km = [5, 2, 1].map((step) => step * 10 ** Math.floor(Math.log10(most))).find((length) => length <= most);
    pen.font = "24px Packed, sans-serif";
    pen.fillRect(16, map.height - 16, km * view.pixelsAKm, 4);
    pen.fillText(`${Number(km.toPrecision(1))} km`, 16, map.height - 24);
    pen.fillText(words.north, 16, 32);
  }

  function ring(chosen = ringed) {
    ringed = chosen;
    pen.clearRect(0, 0, map.width, map.height);
    pen.drawImage(dots.canvas, 0, 0);
    if (placed.length) drawScale();
    if (!placed.includes(chosen)) return;
    pen.lineWidth = 3;
    pen.beginPath();
    pen.arc(...view.project(chosen), 15, 0, 2 * Math.PI);
    pen.stroke();
  }

  function plot(structures) {
    placed = structures.filter(isPlaced);
    view = projection(map, placed);
    // A dot that a more urgent one would cover is not drawn, which keeps a large list quick.
    const [visible, codes] = [new Map(), new Set()];
    for (const s of placed) {
      const [x, y] = view.project(s);
      const spot = Math.round(x / 6) * map.height + Math.round(y / 6);
      if (!visible.has(spot)) visible.set(spot, s);
      codes.add(shownAs(s));
    }
    dots.clearRect(0, 0, map.width, map.height);
    for (const s of [...visible.values()].reverse()) {
      dots.fillStyle = colourOf(shownAs(s));
      dots.beginPath();
      dots.arc(...view.project(s), (placed.length > 300 ? 4 : 8) + (s.screening === "urgent" ? 3 : 0), 0, 2 * Math.PI);
      dots.fill();
    }
    byId("legend").replaceChildren(...SEVERITY.filter((code) => codes.has(code)).map((code) => {
      const dot = element("b", "● ");
      dot.style.color = colourOf(code);
      return element("span", [dot, terms[code]]);
    }));
    ring();
  }

  map.onclick = (event) => {
    const [x, y] = [event.offsetX, event.offsetY].map((offset) => (offset * map.width) / map.clientWidth);
    const distance = (s) => Math.hypot(view.project(s)[0] - x, view.project(s)[1] - y);
    const nearest = placed.reduce((best, s) => (!best || distance(s) < distance(best) ? s : best), null);
    if (nearest && distance(nearest) < 30) choose(nearest);
  };
  // A canvas does not wait for its font.
  document.fonts.load("24px Packed").then(() => ring());
  return { plot, ring };
}

// `detailOf(structure)` gives what is shown below a chosen structure's reason. The result chooses a structure by its id.
function showIndex(data, detailOf) {
  const { fields, isLedger, colours, texts, terms, words } = data;
  const badge = (code) => badgeOf(code, terms);
  const structures = data.structures.map((row) => {
    const s = {};
    fields.forEach((field, index) => (s[field] = row[index]));
    return Object.assign(s, { reason: texts[s.reason], next_step: texts[s.next_step], to_confirm: texts[s.to_confirm] });
  });
  const columns = (isLedger
    ? ["priority", "id", "name", "screening", "verdict", "year", "length", "spans", "route", "utilisation", "reason"]
    : ["priority", "id", "name", "verdict", "screening", "recommendation", "utilisation", "reason"]
  ).filter((column) => structures.some((s) => s[column] !== null && s[column] !== ""));
  const state = { column: "priority", direction: 1, limit: PAGE, found: [], matching: [], chosen: null };
  const map = mapView(byId("map"), data, (s) => choose(s));
  const body = document.querySelector("#list tbody");
  const classes = document.querySelectorAll("#classes button");

  function sortKey(structure) {
    const value = structure[state.column];
    if (value === null || value === "") return null;
    if (state.column === "utilisation") return Number(value);
    return state.column === "verdict" || state.column === "screening" ? SEVERITY.indexOf(value) : value;
  }

  function update() {
    const needle = folded(byId("search").value.trim());
    const filters = FILTERS.map((name) => [name, byId(name).value]).filter(([, value]) => value);
    const isFound = (s) => !needle || (s.searched ??= folded(`${s.id} ${s.name ?? ""} ${s.route ?? ""}`)).includes(needle);
    state.found = structures.filter((s) => isFound(s) && filters.every((pair) => s[pair[0]] === pair[1]));
    for (const button of classes) button.setAttribute("aria-pressed", button.value === byId("screening").value);
    map.plot(state.found);
    sort();
  }

  function sort() {
    const { found, direction } = state;
    const keys = found.map(sortKey);
    // A blank is not a small number: it goes last in either direction.
    const order = [...keys.keys()].sort((a, b) => (keys[a] === null) - (keys[b] === null) || direction * ((keys[a] > keys[b]) - (keys[a] < keys[b])));
    Object.assign(state, { matching: order.map((index) => found[index]), limit: PAGE });
    drawList();
  }

  function drawList() {
    const rows = state.matching.slice(0, state.limit).map((s, index) => {
      const worded = { verdict: badge(s.verdict), screening: badge(s.screening), recommendation: terms[s.recommendation], length: s.length?.toFixed(1) };
      const cells = columns.map((column) => element("td", [(column in worded ? worded : s)[column]], { className: column, title: (column === "route" && s.route) || "" }));
      return element("tr", cells, { tabIndex: index ? -1 : 0, className: s === state.chosen ? "chosen" : "", onclick: () => choose(s) });
    });
    body.replaceChildren(...rows);
    byId("shown").textContent = words.shown.replace("%1", rows.length).replace("%2", state.matching.length);
    byId("more").hidden = rows.length === state.matching.length;
  }

  async function choose(s) {
    state.chosen = s;
    body.querySelector(".chosen")?.classList.remove("chosen");
    body.rows[state.matching.indexOf(s)]?.classList.add("chosen");
    const detail = await detailOf(s);
    if (state.chosen !== s) return;
    const parts = [element("h2", [`${s.id} ${s.name ?? ""} `, badge(s.verdict ?? s.screening)]), element("p", s.reason)];
    for (const name of ["next_step", "to_confirm"]) {
      if (s[name]) parts.push(element("p", [element("b", `${words[name]} `), s[name]]));
    }
    byId("detail").replaceChildren(...parts, ...detail);
    map.ring(s);
  }

  // The list is one stop of the Tab key, and the arrows move within it.
  body.addEventListener("focusin", ({ target }) => {
    for (const row of body.rows) row.tabIndex = row === target ? 0 : -1;
  });
  body.onkeydown = async (event) => {
    const at = event.target.sectionRowIndex;
    const next = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: body.rows.length - 1 }[event.key];
    if (next === undefined && event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    if (next !== undefined) return body.rows[next]?.focus();
    await choose(state.matching[at]);
    if (event.key === "Enter") byId("detail").focus();
  };
  byId("list").style.setProperty("--columns", columns.filter((column) => column !== "reason").length);
  for (const column of columns) {
    const heading = element("th", element("button", words[column], { type: "button" }), { className: column });
    heading.onclick = () => {
      state.direction = state.column === column ? -state.direction : column === "utilisation" ? -1 : 1;
      state.column = column;
      for (const other of heading.parentNode.children) other.removeAttribute("aria-sort");
      heading.setAttribute("aria-sort", state.direction > 0 ? "ascending" : "descending");
      sort();
    };
    document.querySelector("#list thead tr").append(heading);
  }
  for (const name of FILTERS) {
    const codes = new Set(structures.map((s) => s[name]).filter(Boolean));
    byId(name).append(...[...codes].map((code) => element("option", terms[code], { value: code })));
    byId(name).parentNode.hidden = codes.size === 0;
    byId(name).onchange = update;
  }
  for (const button of classes) {
    button.style.borderColor = colours[button.value] ?? "grey";
    button.onclick = () => {
      byId("screening").value = byId("screening").value === button.value ? "" : button.value;
      update();
    };
  }
  byId("search").oninput = update;
  byId("more").onclick = () => {
    state.limit += PAGE;
    drawList();
  };
  byId("map").hidden = !structures.some(isPlaced);
  update();
  return (id) => structures.filter((s) => s.id === id).forEach(choose);
}
