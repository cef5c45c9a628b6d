"use strict";
// Trials. Each row keeps its own `trial` while the page is open: the `cells`, and the `measure` that they are sizes of.

const trialOf = (row) => row?.trial ?? { cells: {} };
const triedCells = () => Object.fromEntries(Object.entries(trialOf(state.row).cells).filter(([, value]) => value.trim()));
const triable = (name) => Object.values(state.form.triable).flat().find((field) => field.name === name);

const refreshTrial = latest(
  async () => {
    const [tried, { measure = "" }] = [triedCells(), trialOf(state.row)];
    return measure || Object.keys(tried).length ? api("trial", {}, { ...draft(), tried, measure }) : { html: "" };
  },
  (answer, error) => {
    fill("trial", answer?.html, error);
    crop(byId("trial"));
    // A measure's sizes push its result out of sight. Once they are being typed in, the pane stays where it is.
    if (state.isTrialNew) byId("compared")?.scrollIntoView({ block: "nearest" });
    state.isTrialNew = false;
    for (const link of all("#trial [data-try]")) link.disabled = !triable(link.dataset.try);
    for (const field of all("#tried .field")) {
      const own = (answer?.problems ?? []).filter(({ column }) => nameOf(column) === nameOf(controlOf(field).name));
      field.classList.toggle("wrong", own.length > 0);
      field.querySelector(".said").textContent = own.map(({ text }) => text).join(" ");
    }
  },
);

const refreshMeasures = latest(() => api("measures", {}, draft()), (answer, error) => {
  fill("measures", answer?.html, error);
  fill("presets", "");
  for (const preset of answer?.presets ?? []) {
    byId("presets").append(element("button", say("try_preset", preset), { type: "button", onclick: () => setTrial(preset) }));
  }
});

function tryField(header) {
  const known = all("[name]", byId("tried")).find((control) => nameOf(control.name) === nameOf(header));
  const own = triable(nameOf(header));
  return known ?? (own && controlOf(byId("tried").appendChild(fieldFor({ ...own, header }))));
}

function drawTrial() {
  const { cells, title } = trialOf(state.row);
  byId("tried").replaceChildren();
  byId("trying").textContent = title ? say("trying", { title }) : "";
  for (const [header, value] of Object.entries(cells)) Object.assign(tryField(header) ?? {}, { value });
}

function trialChanged() {
  refreshTrial.drop();
  outdate(["trial"]);
  clearTimeout(state.trialPause);
  state.trialPause = setTimeout(refreshTrial, 200);
}

function setTrial(trial) {
  [state.row.trial, state.isTrialNew] = [trial, true];
  drawTrial();
  trialChanged();
}

byId("try").onclick = () => (tryField(headerInRow(byId("triable").value)) ?? byId("triable")).focus();
byId("trial").onclick = ({ target }) => target.dataset.try && tryField(headerInRow(triable(target.dataset.try).header)).focus();
byId("untry").onclick = () => setTrial({ cells: {} });
byId("tried").oninput = () => {
  state.isTrialNew = false;
  state.row.trial = { ...trialOf(state.row), cells: Object.fromEntries(new FormData(byId("tried"))) };
  trialChanged();
};
