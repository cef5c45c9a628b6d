"use strict";
// The fields of the open row, and their marks.
const FEW_MISSING = 6;
const fields = () => all(".field", byId("form"));
const controlOf = (field) => field.querySelector("input, select");
const nameOf = (header) => header.split(" [")[0];
const unitOf = (header) => (header.match(/ \[(.+)\]$/)?.[1] ?? "").replace(/[234*]/g, (sign) => ({ 2: "²", 3: "³", 4: "⁴", "*": "·" })[sign]);
const fieldNamed = (header) => fields().find((field) => nameOf(controlOf(field).name) === nameOf(header));
const titleOf = (field) => field.querySelector("label").firstChild.textContent;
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

function enter(control, value) {
  control.value = value;
  control.dispatchEvent(new Event("input", { bubbles: true }));
}

function offerFor(control, value) {
  function take() {
    enter(control, value);
    control.focus();
  }
  return element("button", say("offer", { value }), { type: "button", className: "link", onclick: take });
}

// It confirms these values alone, so that another slip in the row is still doubted.
function confirmationFor(control, names) {
  function confirm() {
    const list = controlOf(fieldNamed(page.confirms));
    const earlier = list.value.split(/[,、]/).map((name) => name.trim()).filter((name) => name && name !== "false");
    enter(list, [...new Set([...earlier, ...names])].join(", "));
    control.focus();
  }
  return fieldNamed(page.confirms) ? element("button", say("it_is_right"), { type: "button", className: "link", onclick: confirm }) : "";
}

function markFields({ missing, problems, read_as: readAs, offers, doubts }) {
  const focusedIfMarked = () => document.activeElement.closest("#form :is(.wrong, .doubted)");
  const wasMarked = focusedIfMarked();
  for (const field of fields()) {
    const [{ name }, control] = [field.dataset, controlOf(field)];
    const own = problems.filter(({ column }) => nameOf(column) === nameOf(control.name));
    const errors = own.filter(({ severity }) => severity === "error");
    const [isWrong, isMissing] = [errors.length > 0, missing.includes(name)];
    field.classList.toggle("wrong", isWrong);
    field.classList.toggle("missing", isMissing);
    const doubt = !isWrong && Object.hasOwn(doubts, name) && doubts[name];
    field.classList.toggle("doubted", Boolean(doubt));
    control.setAttribute("aria-invalid", isWrong);
    field.querySelector("label").dataset.mark = say(doubt ? "is_doubted" : "is_missing");
    const value = Object.hasOwn(readAs, name) ? readAs[name] : "";
    const taken = value && !control.value ? say("is_taken_as", { value }) : "";
    field.classList.toggle("taken", Boolean(taken));
    if (control.options) control.options[0].textContent = taken;
    else control.placeholder = taken || (control.dataset.example ?? "");
    // Every warning is listed under the checks.
    field.querySelector(".said").textContent = (isWrong ? errors : own.slice(0, 1)).map(({ text }) => text).join(" ") || (value && !taken ? `= ${value}` : "");
    if (doubt) field.querySelector(".said").replaceChildren(doubt.reasons.join(" "), confirmationFor(control, doubt.names));
    if (Object.hasOwn(offers, name)) field.querySelector(".said").append(offerFor(control, offers[name]));
  }
  for (const group of all("details", byId("form"))) {
    const counts = { error: all(".wrong", group).length, doubt: all(".doubted", group).length, warning: all(".missing", group).length, given: all(".field", group).filter((field) => controlOf(field).value).length };
    // While much is missing, some of it is only another way to give the same thing.
    if (counts.error || counts.doubt || (counts.warning && missing.length <= FEW_MISSING)) group.open = true;
    for (const tag of all("summary .tag", group)) tag.remove();
    group.firstElementChild.append(...Object.entries(counts).filter(([, count]) => count).map(([key, count]) =>
      element("span", say(`group_${key}`, { count }), { className: `tag ${key}` })));
  }
  // A new reason must not be hidden below the field that is being typed in.
  if (!wasMarked) focusedIfMarked()?.scrollIntoView({ block: "nearest" });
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
