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

function offerTargets(table) {
  const kind = kindOf(table);
  const options = [option(say("not_read"), ""), ...page.targets.filter((t) => !kind || t.kinds.includes(kind)).map((t) => option(t.title, t.name))];
  for (const row of all("tbody tr", table)) {
    const select = row.querySelector(".target");
    const now = select.options.length ? select.value : row.dataset.was || row.dataset.proposed;
    select.replaceChildren(...options.map((each) => each.cloneNode(true)));
    if (!options.some((each) => each.value === now)) select.append(option(targets.get(now)?.title ?? now, now));
    if (!row.querySelector(".unit").options.length) {
      select.value = now;
      offerUnits(row);
    }
    select.value = now;
  }
}

function correctionsOf(table) {
  return all("tbody tr", table).flatMap((row) => {
    const [now, unit, { was }] = [row.querySelector(".target").value, row.querySelector(".unit").value, row.dataset];
    const isChanged = now !== was || (now !== "" && unit !== "" && unit !== row.dataset.unit);
    row.classList.toggle("changed", isChanged);
    return isChanged ? [{ column: JSON.parse(row.dataset.column), was, now, unit }] : [];
  });
}

const changedTables = () => all(".table").filter((table) => correctionsOf(table).length || kindOf(table) !== table.dataset.kind);
let isLeaving = false;
const canRun = !byId("run").disabled;

function showPending() {
  const isPending = changedTables().length > 0;
  byId("pending").textContent = isPending ? say("not_applied") : "";
  Object.assign(byId("apply"), { disabled: !isPending, className: isPending ? "primary" : "" });
  byId("run").disabled = isPending || !canRun;
}

for (const table of all(".table")) {
  offerTargets(table);
  table.onchange = ({ target }) => {
    if (target.matches(".kind")) offerTargets(table);
    if (target.matches(".target")) offerUnits(target.closest("tr"));
    showPending();
  };
}
showPending();
byId("apply").onclick = telling(async () => {
  const units = all(".changed .unit");
  for (const select of units) select.setCustomValidity(select.validity.valueMissing ? say("choose_unit") : "");
  if (!units.every((select) => select.reportValidity())) return;
  byId("pending").textContent = say("stage_reading_files");
  const tables = changedTables().map((table) => ({ sheet: JSON.parse(table.dataset.sheet), kind: kindOf(table), corrections: correctionsOf(table) }));
  await api("correct", {}, { name: page.name, revision: page.revision, tables }).finally(() => (byId("pending").textContent = say("not_applied")));
  isLeaving = true;
  byId("pending").textContent = say("stage_reading_files");
  location.reload();
});
addEventListener("beforeunload", (event) => !isLeaving && changedTables().length && event.preventDefault());
