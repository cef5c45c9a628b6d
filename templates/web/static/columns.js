"use strict";
const targets = new Map(page.targets.map((target) => [target.name, target]));
const option = (text, value) => element("option", text, { value });
const kindOf = (table) => table.querySelector(".kind")?.value ?? "";

function offerUnits(row) {
  const [now, select] = [row.querySelector(".target").value, row.querySelector(".unit")];
  const { was, unit } = row.dataset;
  const offered = targets.get(now)?.units ?? [];
  const units = [...new Set([...offered, ...(now && now === was && unit ? [unit] : [])])];
  // A wrong unit could pass for a plausible value, so none is chosen for the owner unless the header states it.
  const isKnown = units.includes(unit) || units.length < 2;
  select.replaceChildren(...(isKnown ? [] : [option(say("unit"), "")]), ...units.map((each) => option(each, each)));
  if (units.includes(unit)) select.value = unit;
  Object.assign(select, { hidden: !units.length, required: units.length > 0 });
}

function offerMeanings(row) {
  const [now, box] = [row.querySelector(".target").value, row.querySelector(".meanings")];
  const [meanings, cells] = [targets.get(now)?.meanings ?? [], JSON.parse(row.dataset.values)];
  const saved = new Map(now === row.dataset.was ? Object.entries(JSON.parse(row.dataset.meanings)) : []);
  const lines = (meanings.length ? cells : []).map((cell) => {
    const options = [option(say("as_usual"), ""), ...meanings.map(([code, title]) => option(title, code))];
    for (const each of options) each.defaultSelected = each.value === (saved.get(cell) ?? "");
    const select = element("select", options);
    select.dataset.cell = cell;
    return element("label", [element("span", cell || say("a_blank")), select]);
  });
  box.querySelector("div").replaceChildren(...lines);
  Object.assign(box, { hidden: !lines.length, open: saved.size > 0 || now !== row.dataset.was });
}

// With what was said of values that only another file of this layout has. Null if nothing was changed.
function meaningsOf(row, now) {
  const selects = all(".meanings select", row);
  if (selects.every((select) => select.selectedOptions[0].defaultSelected)) return null;
  const saved = now === row.dataset.was ? Object.entries(JSON.parse(row.dataset.meanings)) : [];
  const said = new Map([...saved, ...selects.map((select) => [select.dataset.cell, select.value])]);
  return Object.fromEntries([...said].filter(([, meaning]) => meaning));
}

function offerTargets(table) {
  const kind = kindOf(table);
  const options = [option(say("not_read"), ""), ...page.targets.filter((t) => !kind || t.kinds.includes(kind)).map((t) => option(t.title, t.name))];
  for (const row of all(".reading tbody tr", table)) {
    const select = row.querySelector(".target");
    const now = select.options.length ? select.value : row.dataset.was || row.dataset.proposed;
    select.replaceChildren(...options.map((each) => each.cloneNode(true)));
    if (!options.some((each) => each.value === now)) select.append(option(targets.get(now)?.title ?? now, now));
    if (!row.querySelector(".unit").options.length) {
      select.value = now;
      offerUnits(row);
      offerMeanings(row);
    }
    select.value = now;
  }
}

function correctionsOf(table) {
  return all(".reading tbody tr", table).flatMap((row) => {
    const [now, unit, { was }] = [row.querySelector(".target").value, row.querySelector(".unit").value, row.dataset];
    const values = meaningsOf(row, now);
    const isChanged = now !== was || values !== null || (now !== "" && unit !== "" && unit !== row.dataset.unit);
    row.classList.toggle("changed", isChanged);
    return isChanged ? [{ column: JSON.parse(row.dataset.column), was, now, unit, values }] : [];
  });
}

const isToggled = (box) => box.checked !== box.defaultChecked;

// Other header rows give other columns, so those wait until the rows are saved.
function changesOf(table) {
  const [wanted, rows] = [table.querySelector(".wanted"), all(".top input", table)];
  const asked = { sheet: JSON.parse(table.dataset.sheet), packed: JSON.parse(table.dataset.packed), kind: table.dataset.kind, corrections: [] };
  const choices = table.querySelector(".choices");
  choices.disabled = true;
  if (wanted && isToggled(wanted)) return { ...asked, is_wanted: wanted.checked };
  const header = rows.filter((box) => box.checked).map((box) => Number(box.value));
  if (header.length && rows.some(isToggled)) return { ...asked, header_rows: header };
  choices.disabled = false;
  const corrections = correctionsOf(table);
  // What is only proposed for a sheet that is not read must not stand in the way of the others.
  if (!table.dataset.isTouched && (canRun || all(".table").length > 1)) return null;
  return corrections.length || kindOf(table) !== asked.kind ? { ...asked, kind: kindOf(table), corrections } : null;
}

const changedTables = () => all(".table").map(changesOf).filter(Boolean);
let isLeaving = false;
const canRun = !byId("run").disabled;

// A drop-down cannot wrap, so a title that is too long for it is repeated below.
const ruler = document.createElement("canvas").getContext("2d");
function showWholeTitles() {
  const selects = all(".target");
  if (selects.length) ruler.font = getComputedStyle(selects[0]).font;
  const cut = selects.map((select) => {
    const title = select.selectedOptions[0]?.text ?? "";
    return select.clientWidth && ruler.measureText(title).width > select.clientWidth - 36 ? title : "";
  });
  selects.forEach((select, index) => (select.closest("td").querySelector(".whole-title").textContent = cut[index]));
}
for (const type of ["resize", "toggle"]) addEventListener(type, showWholeTitles, true);
document.fonts.addEventListener("loadingdone", showWholeTitles);

function showPending() {
  showWholeTitles();
  const isPending = changedTables().length > 0;
  byId("pending").textContent = isPending ? say("not_applied") : "";
  Object.assign(byId("apply"), { disabled: !isPending, className: isPending ? "primary" : "" });
  byId("run").disabled = isPending || !canRun;
}

for (const table of all(".table")) {
  offerTargets(table);
  table.onchange = ({ target }) => {
    if (target.matches(".kind")) offerTargets(table);
    if (target.matches(".target")) for (const offer of [offerUnits, offerMeanings]) offer(target.closest("tr"));
    if (target.matches("select")) table.dataset.isTouched = "yes";
    showPending();
  };
}
showPending();
byId("apply").onclick = telling(async () => {
  const units = all(".choices:not([disabled]) .changed .unit");
  for (const select of units) select.setCustomValidity(select.validity.valueMissing ? say("choose_unit") : "");
  if (!units.every((select) => select.reportValidity())) return;
  byId("pending").textContent = say("stage_reading_files");
  const tables = changedTables();
  await api("correct", {}, { name: page.name, revision: page.revision, tables }).finally(() => (byId("pending").textContent = say("not_applied")));
  isLeaving = true;
  byId("pending").textContent = say("stage_reading_files");
  location.reload();
});
addEventListener("beforeunload", (event) => !isLeaving && changedTables().length && event.preventDefault());
