"use strict";
// A row has `cells`, by headers that name their units. One from an uploaded file has its `origin`, and becomes our own once it is edited.
// A line that its deck lays out is a row only while it is open. It has those cells as `laidOut`, and is our own while it has others.
const FIRST_ROW = 2;
const FEW_MISSING = 6;
const HIDDEN = ["structure_id", "kind", page.replaces];
const idOf = (cells) => cells.member_id ?? "";
const rows = page.uploaded.map((origin) => ({ origin, cells: { ...origin.cells }, isOwn: false }));
for (const cells of page.saved) {
  const replaced = /^(true$|row-)/i.test(cells[page.replaces] ?? "") && rows.find((row) => !row.isOwn && idOf(row.cells) === idOf(cells));
  if (replaced) Object.assign(replaced, { cells, isOwn: true });
  else rows.push({ cells, isOwn: true });
}
const ownRows = () => rows.filter((row) => row.isOwn);
const ownCells = () => ownRows().map((row) => row.cells);
const isLocked = (row) => !row.isOwn && Boolean(row.origin?.locked);
const isPassing = (row) => !row.isOwn && !row.origin;
const hasDecks = () => rows.some((row) => row.cells.kind === page.deck);
const isOvertaken = ({ cells, origin }) => Boolean(origin) && !["true", origin.cells[page.replaces]].includes(cells[page.replaces].toLowerCase());
const isMember = (row) => row.cells.kind !== page.ledger;
const state = { row: null, form: null, view: "checks", saved: JSON.stringify(ownCells()), pause: 0, measures: new Map() };
const isUnsaved = () => JSON.stringify(ownCells()) !== state.saved;
const hasChecks = () => Boolean(state.form) && isMember(state.row);
const forms = new Map();

// What the server answers

function draft() {
  const sent = rows.filter((row) => row.isOwn || row === state.row);
  return { id: page.id, rows: sent.map((row) => row.cells), active: sent.indexOf(state.row), tried: triedCells() };
}

function fill(id, markup, error) {
  const place = byId(id);
  if (error) place.replaceChildren(element("p", error.message, { className: "notice error" }));
  else place.innerHTML = markup ?? "";
  place.removeAttribute("aria-busy");
}

// The report's figures have margins that a screen has no room for. One that is hidden has no size yet.
function crop(place) {
  for (const svg of all("svg", place)) {
    const { x, y, width, height } = svg.getBBox();
    if (!width) continue;
    svg.setAttribute("viewBox", `${x - 3} ${y - 3} ${width + 6} ${height + 6}`);
    for (const size of ["width", "height"]) svg.removeAttribute(size);
  }
}

document.fonts.addEventListener("loadingdone", () => crop(byId("checks-pane")));

// Under decks a member's measure is sized with the whole bridge.
function showMeasure() {
  const place = byId("later");
  if (!place || isStale("whole")) return;
  place.textContent = state.measures.get(place.dataset.member) ?? "–";
  place.removeAttribute("aria-busy");
}

const refreshMember = latest(() => api("edit", {}, draft()), (answer, error) => {
  fill("outcome", answer?.outcome, error);
  fill("drawing", answer?.drawing);
  fill("checks", answer?.checks);
  showMeasure();
  if (byId("derived")) fill("derived", answer?.derived);
  crop(byId("drawing"));
  if (isPassing(state.row)) state.row.verdict = answer?.verdict;
  drawTabs();
  markFields(answer ?? { missing: [], problems: [], read_as: {}, offers: {} });
  for (const link of all("#outcome [data-field]")) link.textContent = fieldNamed(link.dataset.field)?.querySelector("label").firstChild.textContent ?? link.textContent;
  refreshView();
});

const refreshWhole = latest(
  () => api("whole", state.view === "answer" ? { answer: 1 } : {}, { id: page.id, rows: ownCells() }),
  (answer, error) => {
    fill("whole", answer?.summary);
    if (error) byId("whole").textContent = error.message;
    if (error || answer.answer) fill("answer", "", error);
    if (answer?.answer) byId("answer").append(openedAnswer(answer.answer));
    const byPlace = new Map();
    for (const row of rows.filter((each) => !isPassing(each))) {
      const place = row.isOwn ? `${answer?.own_source}:${ownRows().indexOf(row) + FIRST_ROW}` : `${row.origin.source}:${row.origin.row}`;
      row.verdict = answer?.verdicts[place];
      byPlace.set(place, row);
    }
    state.measures = new Map(Object.entries(answer?.measures ?? {}));
    showMeasure();
    drawSideView(answer?.side_view ?? "");
    for (const part of partsInView()) part.row = byPlace.get(part.dataset.place);
    byId("members").classList.remove("stale");
    drawTabs();
    if (state.view === "answer" && isStale("answer")) refreshWhole();
  },
);

const refreshTrial = latest(
  async () => (Object.keys(triedCells()).length ? api("trial", {}, draft()) : { html: "" }),
  (answer, error) => {
    fill("trial", answer?.html, error);
    crop(byId("trial"));
  },
);

const refreshMeasures = latest(() => api("measures", {}, draft()), (answer, error) => {
  fill("measures", answer?.html, error);
  fill("presets", "");
  for (const { title, cells } of answer?.presets ?? []) {
    byId("presets").append(element("button", say("try_preset", { title }), { type: "button", onclick: () => setTrial(cells) }));
  }
});

const isStale = (id) => byId(id).hasAttribute("aria-busy");

function refreshView() {
  if (state.view === "trial" && isStale("trial")) refreshTrial.ensure();
  if (state.view === "trial" && isStale("measures")) refreshMeasures.ensure();
  if (isStale("whole") || (state.view === "answer" && isStale("answer"))) refreshWhole.ensure();
}

function outdate(ids) {
  for (const id of ids) byId(id).setAttribute("aria-busy", "true");
}

function outdateMember() {
  for (const refresh of [refreshMember, refreshTrial, refreshMeasures]) refresh.drop();
  outdate(["outcome", "drawing", "checks", "trial", "measures", "presets", ...(byId("derived") ? ["derived"] : [])]);
  clearTimeout(state.pause);
}

function changed() {
  outdateMember();
  refreshWhole.drop();
  outdate(["whole", "answer", "side-view"]);
  byId("members").classList.add("stale");
  drawTabs();
  drawTools();
}

// The form

const fields = () => all(".field", byId("form"));
const controlOf = (field) => field.querySelector("input, select");
const nameOf = (header) => header.split(" [")[0];
const unitOf = (header) => (header.match(/ \[(.+)\]$/)?.[1] ?? "").replace(/[234*]/g, (sign) => ({ 2: "²", 3: "³", 4: "⁴", "*": "·" })[sign]);
const fieldNamed = (header) => fields().find((field) => nameOf(controlOf(field).name) === nameOf(header));
const headerInRow = (usual) => Object.keys(state.row.cells).find((header) => nameOf(header) === nameOf(usual)) ?? usual;

function fieldFor({ header, title, choices = {}, help = "" }) {
  const options = Object.entries(choices).map(([value, word]) => element("option", word, { value }));
  const control = options.length ? element("select", [element("option"), ...options]) : element("input");
  Object.assign(control, { name: header, id: `own-${(fieldFor.count = (fieldFor.count ?? 0) + 1)}` });
  return element("div", [
    element("label", title, { htmlFor: control.id }),
    element("span", [control, element("span", unitOf(header), { className: "unit" })], { className: "control" }),
    element("div", [element("span", [], { className: "said" }), element("span", help, { className: "help" })], { className: "about" }),
  ], { className: "field" });
}

function offerFor(control, value) {
  function take() {
    control.value = value;
    control.dispatchEvent(new Event("input", { bubbles: true }));
    control.focus();
  }
  return element("button", say("offer", { value }), { type: "button", className: "link", onclick: take });
}

function markFields({ missing, problems, read_as: readAs, offers }) {
  for (const field of fields()) {
    const [{ name }, control] = [field.dataset, controlOf(field)];
    const own = problems.filter(({ column }) => nameOf(column) === nameOf(control.name));
    const errors = own.filter(({ severity }) => severity === "error");
    const [isWrong, isMissing] = [errors.length > 0, missing.includes(name)];
    field.classList.toggle("wrong", isWrong);
    field.classList.toggle("missing", isMissing);
    control.setAttribute("aria-invalid", isWrong);
    field.querySelector("label").dataset.mark = say("is_missing");
    const value = Object.hasOwn(readAs, name) ? readAs[name] : "";
    const taken = value && !control.value ? say("is_taken_as", { value }) : "";
    field.classList.toggle("taken", Boolean(taken));
    if (control.options) control.options[0].textContent = taken;
    else control.placeholder = taken || (control.dataset.example ?? "");
    // Every warning is listed under the checks.
    field.querySelector(".said").textContent = (isWrong ? errors : own.slice(0, 1)).map(({ text }) => text).join(" ") || (value && !taken ? `= ${value}` : "");
    if (Object.hasOwn(offers, name)) field.querySelector(".said").append(offerFor(control, offers[name]));
  }
  for (const group of all("details", byId("form"))) {
    const counts = { error: all(".wrong", group).length, warning: all(".missing", group).length, given: all(".field", group).filter((field) => controlOf(field).value).length };
    // While much is missing, some of it is only another way to give the same thing.
    if (counts.error || (counts.warning && missing.length <= FEW_MISSING)) group.open = true;
    for (const tag of all("summary .tag", group)) tag.remove();
    group.firstElementChild.append(...Object.entries(counts).filter(([, count]) => count).map(([key, count]) =>
      element("span", say(`group_${key}`, { count }), { className: `tag ${key}` })));
  }
}

function drawForm({ html, sketch, triable }) {
  const [form, { cells, origin }] = [byId("form"), state.row];
  form.innerHTML = html;
  for (const field of fields()) {
    const control = controlOf(field);
    const usual = control.name;
    control.name = headerInRow(usual);
    if (!unitOf(control.name) || control.name === usual) continue;
    field.querySelector(".unit").textContent = unitOf(control.name);
    field.classList.add("own-unit");
    // The example is in the usual unit.
    delete control.dataset.example;
  }
  const shown = [...HIDDEN, ...fields().map((field) => controlOf(field).name)];
  for (const header of Object.keys(cells).filter((each) => cells[each] && !shown.includes(each))) {
    const name = nameOf(header);
    form.querySelector("#others .fields").append(fieldFor({ header, title: Object.hasOwn(page.titles, name) ? page.titles[name] : name }));
  }
  byId("others").hidden = !form.querySelector("#others .field");
  for (const control of fields().map(controlOf)) {
    const value = cells[control.name] ?? "";
    if (control.options && ![...control.options].some((each) => each.value === value)) control.append(element("option", value, { value }));
    control.value = value;
    // Its id is what ties it to the row that it replaces.
    control.readOnly = Boolean(origin) && control.name === "member_id";
  }
  byId("sketch").innerHTML = sketch;
  for (const text of all("#sketch text")) text.classList.toggle("name", Boolean(fieldNamed(text.textContent)));
  byId("triable").replaceChildren(element("option", say("try_what"), { value: "" }), ...Object.entries(triable).map(([label, own]) =>
    element("optgroup", own.map(({ title, header }) => element("option", title, { value: header })), { label })));
}

function drawTabs() {
  const list = byId("members");
  // The tabs that are there stay, so that the keyboard keeps its place.
  while (list.children.length > rows.length) list.lastChild.remove();
  rows.forEach((row, index) => {
    const tab = list.children[index] ?? list.appendChild(element("button", [], { type: "button", role: "tab" }));
    tab.replaceChildren(isMember(row) ? idOf(row.cells) || "?" : say("ledger_tab"), badgeOf(row.verdict, page.terms));
    tab.onclick = () => openRow(row);
    markTab(tab, row === state.row);
  });
  for (const part of partsInView()) part.setAttribute("aria-current", rowOfPart(part) === state.row);
}

function drawTools() {
  const { row } = state;
  byId("saved").textContent = say(isUnsaved() ? "unsaved" : "is_saved");
  byId("saved").classList.toggle("notice", isUnsaved());
  byId("advice").hidden = rows.some(isMember);
  byId("tools").hidden = !row || isLocked(row);
  byId("origin").textContent = row?.origin ? say(isLocked(row) ? "locked" : row.isOwn ? "replaces" : "comes_from", row.origin) : "";
  if (row && isPassing(row)) byId("origin").textContent = say("laid_out", row.cells);
  byId("layout").hidden = !hasDecks();
  byId("overtaken").hidden = !row || !isOvertaken(row);
  byId("duplicate").hidden = !row || !isMember(row) || isPassing(row);
  Object.assign(byId("discard"), { hidden: !row?.isOwn, textContent: say(row?.origin ? "revert" : "delete") });
  for (const button of all(".add")) button.hidden = button.value === page.ledger && !rows.every(isMember);
  for (const id of ["pdf", "rank"]) byId(id).disabled = !rows.length;
}

const openRow = telling(async (row) => {
  outdateMember();
  if (state.row && state.row !== row && isPassing(state.row)) rows.splice(rows.indexOf(state.row), 1);
  Object.assign(state, { row, form: null });
  for (const id of ["form", "sketch", "tried", "outcome", "drawing", "checks", "trial", "measures", "presets"]) byId(id).replaceChildren();
  byId("find").value = "";
  byId("hint").textContent = say("form_hint");
  drawTabs();
  drawTools();
  if (row && !isLocked(row)) {
    const query = { kind: row.cells.kind, under_decks: hasDecks() ? 1 : "" };
    const key = JSON.stringify(query);
    if (!forms.has(key)) forms.set(key, await api("form", query));
    if (state.row !== row) return;
    drawForm((state.form = forms.get(key)));
    refreshMember();
  }
  showView(state.chosenView ?? "checks");
});

function showView(view) {
  state.view = hasChecks() ? view : "answer";
  for (const tab of all("#views [role=tab]")) {
    markTab(tab, tab.value === state.view);
    tab.hidden = tab.value !== "answer" && !hasChecks();
    byId(`${tab.value}-pane`).hidden = tab.value !== state.view;
  }
  document.body.classList.toggle("bare", !rows.length);
  byId("outcome").hidden = !state.form;
  crop(byId("checks-pane"));
  if (rows.length && !(state.form && isStale("outcome"))) refreshView();
}

async function addRow(cells, id = null) {
  const taken = new Set(rows.map((row) => idOf(row.cells)));
  const stem = cells.kind[0].toUpperCase();
  const number = rows.findIndex((_, index) => !taken.has(stem + (index + 1))) + 1 || rows.length + 1;
  const row = { cells: cells.kind === page.ledger ? cells : { ...cells, member_id: id ?? stem + number }, isOwn: true };
  rows.push(row);
  byId("kinds").open = false;
  changed();
  await openRow(row);
  byId("form").elements[id ? 1 : 0]?.focus();
}

// The drawing may be older than the rows.
function rowOfPart(part) {
  if (!part.dataset.cells) return rows.includes(part.row) ? part.row : undefined;
  const { kind, member_id: id } = JSON.parse(part.dataset.cells);
  return rows.find(({ cells }) => cells.kind === kind && idOf(cells) === id);
}

onChoosingAPart(async (part) => {
  let row = rowOfPart(part);
  if (!row && !part.dataset.cells) return;
  if (!row) {
    const cells = JSON.parse(part.dataset.cells);
    if (!cells.deck) return addRow({ ...cells, ...page.start[cells.kind] }, idOf(cells));
    rows.push((row = { cells, laidOut: JSON.stringify(cells), isOwn: false }));
  }
  if (row !== state.row) await openRow(row);
  fields().map(controlOf).find(({ name }) => !["member_id", "deck", "carried_by"].includes(name))?.focus();
});

function goTo(field) {
  if (!field) return;
  byId("find").value = "";
  byId("find").oninput();
  if (field.closest("details")) field.closest("details").open = true;
  controlOf(field).focus();
}

byId("form").oninput = ({ target }) => {
  const { row } = state;
  // A blank keeps its header, and with that its unit.
  if (target.value || target.closest(".own-unit")) row.cells[target.name] = target.value;
  else delete row.cells[target.name];
  row.isOwn = JSON.stringify(row.cells) !== row.laidOut;
  changed();
  state.pause = setTimeout(refreshMember, target.options ? 0 : 200);
};
for (const form of [byId("form"), byId("tried")]) form.onsubmit = (event) => event.preventDefault();
// Enter goes to the next field, as in a spreadsheet.
byId("form").onkeydown = (event) => {
  if (event.key !== "Enter" || event.isComposing || !event.target.matches("input")) return;
  const shown = fields().filter((field) => !field.hidden && !field.closest("details:not([open])")).map(controlOf);
  shown[shown.indexOf(event.target) + (event.shiftKey ? -1 : 1)]?.focus();
};
byId("form").addEventListener("focusin", ({ target }) => {
  const name = target.closest(".field")?.dataset.name;
  byId("hint").textContent = target.closest(".field")?.querySelector(".help").textContent ?? "";
  // The rules' messages call an input by the name of its column.
  byId("hint").append(element("span", name ? ` (${name})` : "", { className: "remark" }));
  for (const text of all("#sketch .name")) text.previousElementSibling.classList.toggle("lit", text.textContent === name);
});
byId("find").oninput = () => {
  const needle = folded(byId("find").value.trim());
  for (const field of fields()) field.hidden = !folded(`${field.querySelector("label").textContent} ${controlOf(field).name}`).includes(needle);
  for (const group of all("details", byId("form"))) {
    group.hidden = all(".field", group).every((field) => field.hidden);
    if (needle) group.open = true;
  }
};
byId("outcome").onclick = ({ target }) => target.dataset.field && goTo(fieldNamed(target.dataset.field));
for (const button of all(".add")) button.onclick = () => addRow({ kind: button.value, ...page.start[button.value] });
byId("duplicate").onclick = () =>
  addRow(Object.fromEntries(Object.entries(state.row.cells).filter(([header]) => header !== page.replaces && header !== "element_id")));
byId("confirm").onclick = () => {
  state.row.cells[page.replaces] = state.row.origin.cells[page.replaces];
  changed();
  refreshMember();
  byId("find").focus();
};
byId("discard").onclick = async () => {
  const { row } = state;
  const key = row.origin ? "revert" : "delete";
  if ((await ask(say(`${key}_it`, { name: idOf(row.cells) || say("ledger_tab") }), [key, "cancel"])) !== key) return;
  if (row.origin) Object.assign(row, { cells: { ...row.origin.cells }, isOwn: false });
  else rows.splice(rows.indexOf(row), 1);
  changed();
  if (!rows.length) fill("whole", "");
  await openRow(row.origin ? row : rows.at(-1));
  document.querySelector("#members [aria-selected=true], .strip .add").focus();
};
for (const tab of all("#views [role=tab]")) tab.onclick = () => showView((state.chosenView = tab.value));

// Trials

function triedCells() {
  return Object.fromEntries([...new FormData(byId("tried"))].filter(([, value]) => value.trim()));
}

function tryField(header) {
  const known = all("[name]", byId("tried")).find((control) => nameOf(control.name) === nameOf(header));
  const own = Object.values(state.form.triable).flat().find((field) => field.name === nameOf(header));
  return known ?? (own && controlOf(byId("tried").appendChild(fieldFor({ ...own, header }))));
}

function trialChanged() {
  refreshTrial.drop();
  outdate(["trial"]);
  clearTimeout(state.trialPause);
  state.trialPause = setTimeout(refreshTrial, 200);
}

function setTrial(cells) {
  byId("tried").replaceChildren();
  for (const [header, value] of Object.entries(cells)) Object.assign(tryField(header) ?? {}, { value });
  trialChanged();
}

byId("try").onclick = () => (tryField(headerInRow(byId("triable").value)) ?? byId("triable")).focus();
byId("untry").onclick = () => setTrial({});
byId("tried").oninput = trialChanged;

// Saving

async function saveNow() {
  if (!isUnsaved()) return true;
  const body = { id: page.id, rows: structuredClone(ownCells()), revision: page.revision };
  try {
    page.revision = (await api("save", {}, body)).revision;
  } catch (error) {
    if (error.status !== 409) throw error;
    const choice = await ask([error.message, say("which_to_keep")], ["overwrite", "load_theirs", "cancel"]);
    if (choice === "load_theirs") {
      state.saved = JSON.stringify(ownCells());
      location.reload();
    }
    if (choice !== "overwrite") return false;
    page.revision = (await api("save", { overwrite: 1 }, body)).revision;
  }
  state.saved = JSON.stringify(body.rows);
  drawTools();
  return true;
}

// One after another, or a second save would take the first for another tab's.
let saving = Promise.resolve();
const save = () => (saving = saving.then(telling(saveNow)));
byId("save").onclick = save;
byId("pdf").onclick = telling(async () => (await save()) && startJob("report", null, page.id));
byId("rank").onclick = telling(async () => (await save()) && startJob("run", null, page.id));
addEventListener("keydown", (event) => {
  if (event.key.toLowerCase() !== "s" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  save();
});
addEventListener("beforeunload", (event) => isUnsaved() && event.preventDefault());

for (const id of ["members", "views"]) arrowsAmongTabs(byId(id));
if (rows.length) outdate(["whole", "answer", "side-view"]);
openRow(rows.find((row) => row.cells.kind === page.deck) ?? rows.find(isMember) ?? rows[0]);
