"use strict";
// The programme. `typed` is all that the owner has typed: the form shows it, and the server keeps it and plans from it.
const { typed } = page;
const PAUSE = 120;
const query = { run: page.run };
let [shownTab, timer, saving, isUnsaved] = ["bridges", 0, Promise.resolve(), false];
// What the page found in the workspace goes to earlier/ at its first change.
let keepsEarlier = true;

const holderOf = (name) => (name.startsWith("prices.") ? [typed.prices, name.slice("prices.".length)] : [typed, name]);

function fillForm() {
  for (const control of all("#terms [name]")) {
    const [holder, key] = holderOf(control.name);
    control.value = holder[key] ?? "";
  }
}

function fixView(fix, index) {
  const view = byId("fix").content.firstElementChild.cloneNode(true);
  view.querySelector("legend").textContent = [page.names[fix.structure_id], fix.structure_id].filter((own) => typeof own === "string").join(" ");
  for (const field of all("[data-part]", view)) field.dataset.field = `fixed.${index}${field.dataset.part}`;
  const enable = () => all("[data-key=year], [data-key=cost]", view).forEach((input) => (input.disabled = fix.is_done));
  for (const control of all("[data-key]", view)) {
    const property = control.type === "checkbox" ? "checked" : "value";
    control[property] = fix[control.dataset.key];
    control.oninput = () => {
      fix[control.dataset.key] = control[property];
      enable();
      changed();
    };
  }
  enable();
  view.querySelector(".release").onclick = () => {
    typed.fixed.splice(index, 1);
    showFixes();
    changed();
  };
  return view;
}

const showFixes = () => byId("fixes").replaceChildren(...typed.fixed.map(fixView));

function addFix({ id, name, step }) {
  if (typed.fixed.length >= page.limits.fixes) return ask(page.too_many);
  page.names[id] = name || null;
  typed.fixed.push({ structure_id: id, step, year: "", cost: "", is_done: false });
  showFixes();
  byId("fixes").lastElementChild.scrollIntoView({ block: "center" });
  byId("fixes").lastElementChild.querySelector("[data-key=year]").focus();
  changed();
}

function showTab(name) {
  shownTab = name;
  for (const tab of all("#chooser [role=tab]")) {
    const panel = byId(tab.getAttribute("aria-controls"));
    markTab(tab, panel.id === name);
    panel.hidden = panel.id !== name;
    if (panel.dataset.count) tab.dataset.count = panel.dataset.count;
    else delete tab.dataset.count;
  }
}

function markStale(isStale) {
  for (const part of all(".follows")) part.ariaBusy = isStale ? "true" : null;
  for (const button of all(".of-a-plan")) button.disabled = isStale;
}

function showNotes({ wrong, said, missing, made_up: madeUp }) {
  for (const field of all("#terms [data-field]")) {
    const name = field.dataset.field;
    field.classList.toggle("wrong", name in wrong);
    field.classList.toggle("missing", missing.includes(name));
    field.classList.toggle("made-up", madeUp.includes(name));
    field.querySelector("input, select")?.setAttribute("aria-invalid", name in wrong);
    field.querySelector(".said").textContent = wrong[name] ?? said[name] ?? "";
  }
  byId("made-up").hidden = !madeUp.length;
}

// A marked field may be scrolled out of sight.
function linkTo(field) {
  const fix = field.closest(".fix");
  const title = (fix ?? field).querySelector("legend, label").textContent;
  const control = field.querySelector("input, select") ?? fix.querySelector(".release");
  return element("button", title, { type: "button", className: "link", onclick: () => control.focus() });
}

function showSchedule(answer, error) {
  const stopped = byId("stopped");
  stopped.hidden = Boolean(answer?.parts);
  if (answer) showNotes(answer);
  const cause = error?.message ?? answer.wrong.run ?? answer.wrong.fixed;
  stopped.replaceChildren(...(cause ? [cause] : [stopped.dataset.waiting, ...all("#terms :is(.wrong, .missing)").map(linkTo)]));
  if (!answer?.parts) return;
  const { scrollTop = 0, scrollLeft = 0 } = document.querySelector(`#${shownTab} .scrolls`) ?? {};
  for (const [id, markup] of Object.entries(answer.parts)) byId(id).innerHTML = markup;
  byId("chooser").hidden = false;
  showTab(shownTab);
  document.querySelector(`#${shownTab} .scrolls`)?.scrollTo(scrollLeft, scrollTop);
  markStale(false);
}

const refresh = latest(() => api("plan", query, { typed, search: byId("search").value }), showSchedule);

function replan() {
  refresh.drop();
  markStale(true);
  clearTimeout(timer);
  timer = setTimeout(refresh, PAUSE);
}

async function saveOnce() {
  const send = async (revision) => Object.assign(page, await api("plan/save", {}, { typed, revision, keeps_earlier: keepsEarlier }));
  await send(page.revision).catch(async (error) => {
    if (error.status !== 409) throw error;
    const choice = await ask(error.message, ["overwrite", "load_theirs", "cancel"]);
    if (choice === "overwrite") return send(null);
    if (choice !== "load_theirs") throw error;
    onbeforeunload = null;
    location.reload();
  });
  keepsEarlier = false;
}

// Saves go one after another and apart from the schedule, so that a slow plan never holds back what was typed.
function save() {
  isUnsaved = true;
  const mine = (saving = saving.then(async () => {
    if (mine !== saving) return;
    const error = await saveOnce().catch((failure) => failure);
    Object.assign(byId("unsaved"), { hidden: !error, textContent: error?.message ?? "" });
    if (mine === saving) isUnsaved = Boolean(error);
  }));
}

function changed() {
  save();
  replan();
}

async function usePrices(prices) {
  await saving;
  [typed.prices, keepsEarlier] = [prices, true];
  fillForm();
  changed();
}

const asBase64 = (file) => new Promise((resolve, reject) => {
  const reader = new FileReader();
  reader.onload = () => resolve(reader.result.split("base64,")[1] ?? "");
  reader.onerror = () => reject(reader.error);
  reader.readAsDataURL(file);
});

const leaveFor = (address) => saving.then(() => (location.href = address));

for (const control of all("#terms [name]")) {
  control.oninput = () => {
    const [holder, key] = holderOf(control.name);
    holder[key] = control.value;
    changed();
  };
}
byId("terms").onsubmit = (event) => event.preventDefault();
byId("search").oninput = replan;
byId("tables").onclick = ({ target }) => target.matches(".to-fix") && addFix(target.dataset);
for (const tab of all("#chooser [role=tab]")) tab.onclick = () => showTab(tab.getAttribute("aria-controls"));
arrowsAmongTabs(document.querySelector("#chooser [role=tablist]"));
byId("load-prices").onclick = () => byId("price-file").click();
byId("price-file").onchange = telling(async ({ target }) => {
  const [file] = target.files;
  if (!file) return;
  try {
    if (file.size > page.limits.bytes) throw new Error(say("too_large", { limit: page.limits.bytes / 2 ** 20 }));
    await usePrices(await api("plan/prices", {}, { name: file.name, content: await asBase64(file) }));
  } finally {
    target.value = "";
  }
});
byId("load-made-up")?.addEventListener("click", telling(async () => usePrices(await api("plan/made_up_prices", query))));
byId("keep").onclick = telling(async ({ target }) => {
  target.disabled = true;
  const { name, message } = await api("plan/keep", query, { typed }).finally(() => (target.disabled = Boolean(byId("totals").ariaBusy)));
  byId("of-since").options[0].after(element("option", name, { value: name }));
  await ask(message);
});
for (const button of all("[data-file]")) {
  button.onclick = telling(async () => follow((await api("plan/download", query, { typed, file: button.dataset.file })).id));
}
byId("runs").onchange = ({ target }) => leaveFor(withQuery("plan", { run: target.value }));
for (const link of all("header a")) {
  link.addEventListener("click", (event) => {
    if (!isUnsaved) return;
    event.preventDefault();
    leaveFor(link.href);
  });
}
onbeforeunload = (event) => {
  if (isUnsaved) event.preventDefault();
};
fillForm();
showFixes();
refresh();
