"use strict";
// Choosing, adding and removing rows. It is the last script, and starts the page.

// A reload, Back and the language link return to the same row and view.
function keepAddress() {
  const query = `?${new URLSearchParams({ id: page.id, ...(state.row && { member: idOf(state.row.cells) }), ...(state.chosenView && { view: state.chosenView }) })}`;
  if (query !== location.search) history.replaceState(null, "", query);
  byId("language").search = query;
}

function drawTabs() {
  const list = byId("members");
  // The tabs that are there stay, so that the keyboard keeps its place.
  while (list.children.length > rows.length) list.lastChild.remove();
  rows.forEach((row, index) => {
    const tab = list.children[index] ?? list.appendChild(element("button", [], { type: "button", role: "tab" }));
    tab.replaceChildren(isMember(row) ? idOf(row.cells) || "?" : say("ledger_tab"), badgeOf(row.verdict, page.terms));
    if (needsChoice(row)) tab.append(element("span", say("needs_choice"), { className: "tag warning" }));
    tab.onclick = () => openRow(row);
    markTab(tab, row === state.row);
  });
  for (const part of partsInView()) part.setAttribute("aria-current", rowOfPart(part) === state.row);
  keepAddress();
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
  drawOriginal();
  byId("duplicate").hidden = !row || !isMember(row) || isPassing(row);
  Object.assign(byId("discard"), { hidden: !row?.isOwn, textContent: say(row?.origin ? "revert" : "delete") });
  for (const button of all(".add")) button.hidden = button.value === page.ledger && !rows.every(isMember);
  for (const id of ["pdf", "rank"]) byId(id).disabled = !rows.length;
}

const openRow = telling(async (row) => {
  outdateMember();
  if (state.row && state.row !== row && isPassing(state.row)) rows.splice(rows.indexOf(state.row), 1);
  Object.assign(state, { row, form: null });
  for (const id of ["form", "sketch", "trying", "tried", "outcome", "drawing", "checks", "trial", "measures", "presets"]) byId(id).replaceChildren();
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
    drawOriginal();
    drawTrial();
    refreshMember();
  }
  showView(state.chosenView ?? "checks");
});

function showView(view) {
  const isOffered = (name) => hasChecks() || name === "answer" || (name === "ground" && Boolean(state.form));
  state.view = isOffered(view) ? view : "answer";
  for (const tab of all("#views [role=tab]")) {
    markTab(tab, tab.value === state.view);
    tab.hidden = !isOffered(tab.value);
    byId(`${tab.value}-pane`).hidden = tab.value !== state.view;
  }
  document.body.classList.toggle("bare", !rows.length);
  byId("outcome").hidden = !state.form;
  crop(byId("checks-pane"));
  keepAddress();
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

const passingLines = new Map();

onChoosingAPart(async (part) => {
  let row = rowOfPart(part);
  if (!row && !part.dataset.cells) return;
  if (!row) {
    const cells = JSON.parse(part.dataset.cells);
    if (!cells.deck) return addRow({ ...cells, ...page.start[cells.kind] }, idOf(cells));
    // A line is a row only while it is open, and comes back with its trial.
    row = passingLines.get(part.dataset.cells) ?? {};
    passingLines.set(part.dataset.cells, Object.assign(row, { cells, laidOut: JSON.stringify(cells), isOwn: false }));
    rows.push(row);
  }
  if (row !== state.row) await openRow(row);
  fields().map(controlOf).find(({ name }) => !["member_id", "deck", "carried_by"].includes(name))?.focus();
});

for (const button of all(".add")) button.onclick = () => addRow({ kind: button.value, ...page.start[button.value] });
byId("duplicate").onclick = () =>
  addRow(Object.fromEntries(Object.entries(state.row.cells).filter(([header]) => header !== page.replaces && header !== "element_id")));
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

for (const id of ["members", "views"]) arrowsAmongTabs(byId(id));
if (rows.length) outdate(["whole", "answer", "side-view"]);
const asked = new URLSearchParams(location.search);
state.chosenView = all("#views [role=tab]").find((tab) => tab.value === asked.get("view"))?.value;
openRow(rows.find(needsChoice) ?? rows.find((row) => idOf(row.cells) === asked.get("member")) ?? rows.find((row) => row.cells.kind === page.deck) ?? rows.find(isMember) ?? rows[0]);
