"use strict";
// An edited row whose uploaded original has changed, or has gone.

function differences({ cells, origin }) {
  const names = new Set([...Object.keys(origin.cells), ...Object.keys(cells)].map(nameOf));
  const cellOf = (own, name) => Object.entries(own).find(([header, text]) => text && nameOf(header) === name) ?? [name, ""];
  return [...names].filter((name) => name === "kind" || !HIDDEN.includes(name))
    .map((name) => ({ name, theirs: cellOf(origin.cells, name), ours: cellOf(cells, name) }))
    .filter(({ theirs, ours }) => String(theirs) !== String(ours));
}

function reopen() {
  changed();
  return openRow(state.row);
}

function takeValue(name, [header, text]) {
  const { cells } = state.row;
  for (const own of Object.keys(cells).filter((each) => nameOf(each) === name)) delete cells[own];
  if (text) cells[header] = text;
  reopen();
}

function drawOriginal() {
  const { row } = state;
  byId("gone").hidden = !row || !hasLostOriginal(row);
  byId("overtaken").hidden = !row || !isOvertaken(row);
  if (byId("overtaken").hidden) return;
  byId("differences").tBodies[0].replaceChildren(...differences(row).map(({ name, theirs, ours }) => {
    const field = fieldNamed(name);
    const word = (text) => [...((field && controlOf(field).options) ?? [])].find(({ value }) => value === text)?.textContent ?? text;
    const shown = ([header, text]) => (text ? `${word(text)} ${/^[\d.~-]+$/.test(text) ? unitOf(header) : ""}`.trim() : say("a_blank"));
    const take = element("button", shown(theirs), { type: "button", className: "link", title: say("take_value"), onclick: () => takeValue(name, theirs) });
    return element("tr", [element("th", field ? titleOf(field) : name), element("td", [take]), element("td", shown(ours))]);
  }));
}

byId("confirm").onclick = async () => {
  state.row.cells[page.replaces] = state.row.origin.cells[page.replaces];
  await reopen();
  byId("find").focus();
};
byId("keep-gone").onclick = async () => {
  delete state.row.cells[page.replaces];
  await reopen();
  byId("find").focus();
};
for (const id of ["take-uploaded", "drop-gone"]) byId(id).onclick = () => byId("discard").click();
