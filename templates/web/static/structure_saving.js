"use strict";
// Saving, and noticing that the workspace has moved on since the page was opened.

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

// A report is made from the workspace, which must be what this page shows.
async function isCurrent() {
  await saving;
  const { revision, basis } = await api("standing", { id: page.id });
  return (byId("stale").hidden = revision === page.revision && basis === page.basis);
}

const afterSaving = (task) => telling(async () => {
  if (!(await save())) return;
  if (await isCurrent()) await startJob(task, null, page.id);
  else if ((await ask(say("stale"), ["reload", "cancel"])) === "reload") location.reload();
});
byId("pdf").onclick = afterSaving("report");
byId("rank").onclick = afterSaving("run");
byId("reload").onclick = () => location.reload();
// An app that has stopped is reported by the next edit.
addEventListener("focus", () => isCurrent().catch(() => null));
addEventListener("keydown", (event) => {
  if (event.key.toLowerCase() !== "s" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  save();
});
addEventListener("beforeunload", (event) => isUnsaved() && event.preventDefault());
