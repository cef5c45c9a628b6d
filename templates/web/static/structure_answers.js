"use strict";
// What the server answers to an edit, and which of its answers are out of date.

function draft() {
  const sent = rows.filter((row) => row.isOwn || row === state.row);
  return { id: page.id, rows: sent.map((row) => row.cells), active: sent.indexOf(state.row) };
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
  markFields(answer ?? { missing: [], problems: [], read_as: {}, offers: {}, doubts: {} });
  for (const link of all("#outcome [data-field]")) {
    const field = fieldNamed(link.dataset.field);
    if (field) link.textContent = titleOf(field);
  }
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

const refreshGround = latest(() => api("ground", {}, draft()), (answer, error) => fill("ground", answer?.html, error));

const isStale = (id) => byId(id).hasAttribute("aria-busy");

function refreshView() {
  if (state.view === "trial" && isStale("trial")) refreshTrial.ensure();
  if (state.view === "trial" && isStale("measures")) refreshMeasures.ensure();
  if (state.view === "ground" && isStale("ground")) refreshGround.ensure();
  if (isStale("whole") || (state.view === "answer" && isStale("answer"))) refreshWhole.ensure();
}

function outdate(ids) {
  for (const id of ids) byId(id).setAttribute("aria-busy", "true");
}

function outdateMember() {
  for (const refresh of [refreshMember, refreshTrial, refreshMeasures, refreshGround]) refresh.drop();
  outdate(["outcome", "drawing", "checks", "trial", "measures", "presets", "ground", ...(byId("derived") ? ["derived"] : [])]);
  for (const pause of [state.pause, state.trialPause]) clearTimeout(pause);
}

function changed() {
  outdateMember();
  refreshWhole.drop();
  outdate(["whole", "answer", "side-view"]);
  byId("members").classList.add("stale");
  drawTabs();
  drawTools();
}
