// Users' text reaches the list only as text nodes, never as markup.
const { fields, structures: packed, isLedger, colours, texts, terms, words } = JSON.parse(document.getElementById("data").textContent);
const SHOWN = isLedger
  ? ["priority", "id", "name", "screening", "verdict", "year", "length", "spans", "route", "utilisation", "reason"]
  : ["priority", "id", "name", "verdict", "screening", "recommendation", "utilisation", "reason"];
const FILTERS = ["verdict", "screening", "recommendation"];
const SEVERITY = ["ng", "invalid", "needs_data", "out_of_range", "ok", "urgent", "assess", "survey", "low", "set_apart"];
const COLOURS = { ...colours, ng: "#7a0d08", ok: "#1d6b3a", invalid: "#6a2c91", needs_data: "#8a6100", out_of_range: "#0f8b8d" };
const KM_A_DEGREE = 111;
const PAGE = 200;

const byId = (id) => document.getElementById(id);
const folded = (text) => text.normalize("NFKC").toLowerCase();
const structures = packed.map((row) => Object.fromEntries(fields.map((field, index) => [field, row[index]])));
for (const s of structures) {
  Object.assign(s, { searched: folded(`${s.id} ${s.name ?? ""} ${s.route ?? ""}`), reason: texts[s.reason], next_step: texts[s.next_step] });
}
const COLUMNS = SHOWN.filter((column) => structures.some((s) => s[column] !== null && s[column] !== ""));
const state = { column: "priority", direction: 1, limit: PAGE, matching: [], chosen: null };

function element(tag, children = [], properties = {}) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...[children].flat().map((child) => child ?? ""));
  return made;
}

const badge = (code) => (code ? element("span", terms[code], { className: `badge ${code}` }) : "");

function sortKey(structure) {
  const value = structure[state.column];
  if (value === null || value === "") return null;
  if (state.column === "utilisation") return Number(value);
  return state.column === "verdict" || state.column === "screening" ? SEVERITY.indexOf(value) : value;
}

function update() {
  const needle = folded(byId("search").value.trim());
  const filters = FILTERS.map((name) => [name, byId(name).value]).filter(([, value]) => value);
  const keyed = structures
    .filter((s) => s.searched.includes(needle) && filters.every(([name, value]) => s[name] === value))
    .map((s) => [sortKey(s), s]);
  // A blank is not a small number: it goes last in either direction.
  keyed.sort(([a], [b]) => (a === null) - (b === null) || state.direction * ((a > b) - (a < b)));
  state.matching = keyed.map(([, s]) => s);
  state.limit = PAGE;
  drawList();
  drawMap();
}

function drawList() {
  const rows = state.matching.slice(0, state.limit).map((s) => {
    const worded = { verdict: badge(s.verdict), screening: badge(s.screening), recommendation: terms[s.recommendation], length: s.length?.toFixed(1) };
    const cells = COLUMNS.map((column) => element("td", [(column in worded ? worded : s)[column]], { className: column }));
    const row = element("tr", cells, { tabIndex: 0, className: s === state.chosen ? "chosen" : "" });
    row.onclick = () => choose(s, row);
    row.onkeydown = (event) => event.key === "Enter" && choose(s, row);
    return row;
  });
  document.querySelector("#list tbody").replaceChildren(...rows);
  byId("shown").textContent = words.shown.replace("%1", rows.length).replace("%2", state.matching.length);
  byId("more").hidden = rows.length === state.matching.length;
}

function explanation(lines) {
  return element("table", lines.map(([about, numbers, outcome]) => {
    const text = typeof about === "number" ? texts[about] : about;
    if (!numbers && !outcome) return element("tr", element("td", text, { colSpan: 3, className: "remark" }));
    return element("tr", [element("td", text), element("td", numbers), element("td", badge(outcome))]);
  }));
}

function reportLink(path) {
  return element("a", words[path.endsWith(".pdf") ? "report" : "report_page"], { href: path.split("/").map(encodeURIComponent).join("/") });
}

// Beyond the answers that the page has room for, a structure shows its checks.
function checks(s) {
  const parts = s.members.flatMap(([id, verdict, mode, recommendation, size, lines]) => [
    element("h3", [`${id} `, badge(verdict), ` ${terms[mode] ?? ""}`]),
    explanation(lines),
    element("p", [element("b", terms[recommendation]), ` ${texts[size]}`]),
  ]);
  return [...parts, element("h3", [`${words.ranking} `, badge(s.screening)]), explanation(s.lines), element("p", words.whole_tree, { className: "remark" })];
}

async function choose(s, row) {
  state.chosen = s;
  document.querySelector("#list .chosen")?.classList.remove("chosen");
  row?.classList.add("chosen");
  const body = s.answer ? [answerView(await unpacked(s.answer))] : checks(s);
  if (state.chosen !== s) return;
  const parts = [element("h2", [`${s.id} ${s.name ?? ""} `, badge(s.verdict ?? s.screening)]), element("p", s.reason)];
  if (s.next_step) parts.push(element("p", [element("b", `${words.next_step} `), s.next_step]));
  if (s.reports || s.members.length) parts.push(element("p", s.reports?.map(reportLink) ?? words.no_report, { className: "links" }));
  byId("detail").replaceChildren(...parts, ...body);
  drawMap();
}

const map = byId("map");
const isPlaced = (s) => s.latitude !== null && s.longitude !== null;

function projection(placed) {
  const extent = (key) => placed.reduce(([low, high], s) => [Math.min(low, s[key]), Math.max(high, s[key])], [Infinity, -Infinity]);
  const [[south, north], [west, east]] = [extent("latitude"), extent("longitude")];
  const squeeze = Math.cos(((south + north) / 2) * (Math.PI / 180));
  const scale = Math.min((map.width - 60) / ((east - west) * squeeze || 0.01), (map.height - 60) / (north - south || 0.01));
  const project = (s) => [map.width / 2 + (s.longitude - (west + east) / 2) * squeeze * scale, map.height / 2 - (s.latitude - (south + north) / 2) * scale];
  return { project, pixelsAKm: scale / KM_A_DEGREE };
}

function drawScale(pen, pixelsAKm) {
  const most = map.width / 4 / pixelsAKm;
  const km = [5, 2, 1].map((step) => step * 10 ** Math.floor(Math.log10(most))).find((length) => length <= most);
  pen.fillStyle = "#111";
  pen.font = "24px Packed, sans-serif";
  pen.fillRect(16, map.height - 16, km * pixelsAKm, 4);
  pen.fillText(`${Number(km.toPrecision(1))} km`, 16, map.height - 24);
  pen.fillText(words.north, 16, 32);
}

// Members' verdicts are shown where there are any, unless they only lack data.
const shownAs = (s) => ((s.verdict ?? "needs_data") === "needs_data" ? (s.screening ?? "needs_data") : s.verdict);

function drawLegend(placed) {
  const codes = new Set(placed.map(shownAs));
  byId("legend").replaceChildren(...SEVERITY.filter((code) => codes.has(code)).map((code) => {
    const dot = element("b", "● ");
    dot.style.color = COLOURS[code];
    return element("span", [dot, terms[code]]);
  }));
}

function drawMap() {
  const placed = state.matching.filter(isPlaced);
  const pen = map.getContext("2d");
  const { project, pixelsAKm } = projection(placed);
  pen.clearRect(0, 0, map.width, map.height);
  // The most urgent are drawn last, on top.
  for (const s of placed.sort((a, b) => b.priority - a.priority)) {
    pen.fillStyle = COLOURS[shownAs(s)] ?? "#c98f00";
    pen.beginPath();
    pen.arc(...project(s), (placed.length > 300 ? 4 : 8) + (s.screening === "urgent" ? 3 : 0), 0, 2 * Math.PI);
    pen.fill();
  }
  if (placed.length) drawScale(pen, pixelsAKm);
  drawLegend(placed);
  if (placed.includes(state.chosen)) {
    pen.lineWidth = 3;
    pen.beginPath();
    pen.arc(...project(state.chosen), 15, 0, 2 * Math.PI);
    pen.stroke();
  }
  map.onclick = (event) => {
    const [x, y] = [event.offsetX, event.offsetY].map((offset) => (offset * map.width) / map.clientWidth);
    const distance = (s) => Math.hypot(project(s)[0] - x, project(s)[1] - y);
    const nearest = placed.reduce((best, s) => (!best || distance(s) <= distance(best) ? s : best), null);
    if (nearest && distance(nearest) < 30) choose(nearest);
  };
}

for (const column of COLUMNS) {
  const heading = element("th", element("button", words[column], { type: "button" }));
  heading.onclick = () => {
    state.direction = state.column === column ? -state.direction : column === "utilisation" ? -1 : 1;
    state.column = column;
    for (const other of heading.parentNode.children) other.removeAttribute("aria-sort");
    heading.setAttribute("aria-sort", state.direction > 0 ? "ascending" : "descending");
    update();
  };
  document.querySelector("#list thead tr").append(heading);
}
for (const name of FILTERS) {
  const codes = new Set(structures.map((s) => s[name]).filter(Boolean));
  byId(name).append(...[...codes].map((code) => element("option", terms[code], { value: code })));
  byId(name).parentNode.hidden = codes.size === 0;
  byId(name).onchange = update;
}
for (const button of document.querySelectorAll("#classes button")) {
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
map.hidden = !structures.some(isPlaced);
update();
// A canvas does not wait for its font.
document.fonts.load("24px Packed").then(drawMap);
