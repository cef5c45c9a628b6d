"use strict";
// Asks about each file whose bridges are repeated. Gives those that are to be replaced, or null if it is cancelled.
async function chooseReplaced(repeats) {
  const replaced = [];
  for (const { name, lines } of repeats) {
    const answer = await ask(lines, ["replace", "keep_both", "cancel"]);
    if (answer === "replace") replaced.push(name);
    else if (answer !== "keep_both") return null;
  }
  return replaced;
}

// Gives the file's place in the workspace, if it was added.
async function upload(file) {
  if (file.size > page.limit) throw new Error(say("too_large", { limit: page.limit / 2 ** 20 }));
  byId("uploading").textContent = say("uploading", { name: file.name });
  const send = (more) => api("upload", [["name", file.name], ...more], file).catch(async (error) => {
    if (error.status !== 409) throw error;
    if ((await ask(error.message, ["replace", "cancel"])) !== "replace") return {};
    return api("upload", [["name", file.name], ...more, ["replace", 1]], file);
  });
  const { repeats, name } = await send([["ask", 1]]);
  const replaced = repeats && (await chooseReplaced(repeats));
  return replaced ? (await send(replaced.map((old) => ["replaces", old]))).name : name;
}

const offerToRemoveSamples = telling(async () => {
  page.has_only_samples = false;
  const lines = ["samples_would_mix", ...(page.has_members ? ["members_go_too"] : [])].map((key) => say(key));
  if ((await ask(lines, ["remove_samples", "keep_samples"])) === "remove_samples") await api("samples/remove", {}, {});
});

// Files that are dropped while others are on their way wait for their turn.
const waiting = [];
const uploadAll = telling(async (files) => {
  if (waiting.push(...files) > files.length) return;
  let hasRealTable = false;
  for (; waiting.length; waiting.shift()) {
    const [file] = waiting;
    const place = await upload(file).catch((error) => ask([file.name, error.message]));
    if (place?.startsWith(page.inventories)) hasRealTable = true;
    if (waiting.length === 1 && hasRealTable && page.has_only_samples) await offerToRemoveSamples();
  }
  location.reload();
});

// Of a folder that is dropped, such as a survey's delivery, only the logs, their soil tests and grading sheets are taken.
const LOG_ROOT = /<(ボーリング情報|SOILTESTLIST|土の粒度試験データシート情報)[\s>]/;
async function logsIn(entry) {
  if (entry.isFile) {
    if (!/^[^.].*\.xml$/i.test(entry.name)) return [];
    const file = await new Promise((done, fail) => entry.file(done, fail));
    const start = await file.slice(0, 4096).arrayBuffer();
    const isLog = /^(BED|STB)/i.test(entry.name) || ["utf-8", "shift_jis"].some((code) => LOG_ROOT.test(new TextDecoder(code).decode(start)));
    return isLog ? [file] : [];
  }
  const [reader, found] = [entry.createReader(), []];
  for (let some; (some = await new Promise((done, fail) => reader.readEntries(done, fail))).length;) {
    for (const each of some) found.push(...(await logsIn(each)));
  }
  return found;
}

const uploadDropped = telling(async ({ items }) => {
  // The items are gone once this handler has waited for anything.
  const dropped = [...items].filter(({ kind }) => kind === "file").map((item) => [item.webkitGetAsEntry(), item.getAsFile()]);
  const files = [];
  for (const [entry, file] of dropped) {
    const found = entry?.isDirectory ? await logsIn(entry) : [file];
    if (!found.length) await ask(say("folder_without_logs", { name: entry.name }));
    files.push(...found);
  }
  if (files.length) await uploadAll(files);
});

async function showStatus(row) {
  const cell = row.querySelector(".status");
  const { rows, counts, refusal, lines } = await api("file", { name: row.dataset.name }).catch((error) => ({ refusal: error.message }));
  // A faulty overlay or mapping stops every table, and is told once.
  if (all(".refused").some((told) => told.textContent === refusal)) return cell.replaceChildren(say("waits_for_another"));
  if (refusal) return cell.replaceChildren(element("span", refusal, { className: "refused" }));
  if (lines.length) {
    const tag = (severity) => (severity ? [element("span", say(`is_${severity}`), { className: `tag ${severity}` }), " "] : []);
    return cell.replaceChildren(...lines.map(([severity, text]) => element("div", [...tag(severity), text])));
  }
  const tags = ["error", "warning"].filter((severity) => counts[severity]).map((severity) =>
    element("span", say(`count_${severity}`, { count: counts[severity].toLocaleString() }), { className: `tag ${severity}` }));
  cell.replaceChildren(rows ? say("rows_read", { count: rows.toLocaleString() }) : say("is_readable"), ...tags);
}

async function showStatuses() {
  const rows = all("#files tbody tr").filter((row) => !["hazard", "members"].includes(row.dataset.role));
  for (const row of rows) row.querySelector(".status").textContent = say("stage_reading_files");
  rows.sort((a, b) => (a.dataset.role === "inventory") - (b.dataset.role === "inventory"));
  for (const row of rows) await showStatus(row);
}

byId("choose").onclick = () => byId("chosen").click();
byId("chosen").onchange = ({ target }) => uploadAll(target.files);
addEventListener("dragover", () => document.body.classList.add("dragging"));
addEventListener("dragleave", () => document.body.classList.remove("dragging"));
addEventListener("drop", ({ dataTransfer }) => uploadDropped(dataTransfer));
byId("samples")?.addEventListener("click", telling(async () => {
  await api("samples", {}, {});
  if (!(await startJob("run"))) location.reload();
}));
byId("remove-samples")?.addEventListener("click", telling(async () => {
  await api("samples/remove", {}, {});
  location.reload();
}));
for (const button of all(".restore")) {
  const { version } = button.closest("tr").dataset;
  button.onclick = telling(async () => {
    const { repeats } = await api("restore", {}, { version, ask: true });
    const replaces = repeats && (await chooseReplaced(repeats));
    if (replaces) await api("restore", {}, { version, replaces });
    if (replaces !== null) location.reload();
  });
}
for (const button of all(".remove")) {
  const { name } = button.closest("tr").dataset;
  button.onclick = telling(async () => {
    if ((await ask(say("remove_it", { name: name.split("/").at(-1) }), ["remove", "cancel"])) !== "remove") return;
    await api("remove", {}, { name });
    location.reload();
  });
}
let choosing = Promise.resolve();
for (const box of all("[name=preset]")) {
  box.onchange = () => (choosing = choosing.then(async () => {
    const overlays = all("[name=preset]:checked").map((each) => each.value);
    try {
      Object.assign(page, await api("presets", {}, { overlays, revision: page.revision }));
      byId("current")?.remove();
      if (byId("command")) byId("command").textContent = page.command;
    } catch (error) {
      await ask(error.message);
      location.reload();
    }
  }));
}
showStatuses();
