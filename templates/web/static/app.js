"use strict";
// What every page has: requests, questions, and long jobs. Markup comes only from the server's templates, which escape.
const page = JSON.parse(byId("page").textContent);
const say = (key, fields = {}) => page.words[key].replace(/\{(\w+)\}/g, (_, name) => fields[name]);
const withQuery = (path, query) => `${path}?${new URLSearchParams(query)}`;
const all = (selector, within = document) => [...within.querySelectorAll(selector)];

// The list as this tab last showed it, for the ways back to it. It names a run only if that was not the newest.
const lastList = {
  key: `list ${location.pathname.split("/")[1]}`,
  keep: (query) => sessionStorage.setItem(lastList.key, new URLSearchParams(query)),
  read: () => Object.fromEntries(new URLSearchParams(sessionStorage.getItem(lastList.key) ?? "")),
  address: (own) => withQuery("results", { ...lastList.read(), ...own }),
};

// With a body it is a POST. A file is sent as it is.
async function api(path, query = {}, body = undefined) {
  const options = body === undefined ? {} : { method: "POST", body: body instanceof Blob ? body : JSON.stringify(body) };
  const response = await fetch(withQuery(`api/${path}`, query), options).catch(() => null);
  const answer = await response?.json().catch(() => undefined);
  if (response?.ok && answer !== undefined) return answer;
  throw Object.assign(new Error(answer?.message ?? say("unreachable")), { status: response?.status });
}

// Gives the key of the chosen button, or "" for Escape. The last button is the harmless one, and has the focus.
function ask(lines, buttons = ["close"]) {
  const dialog = byId("ask");
  byId("question").replaceChildren(...[lines].flat().map((line) => element("p", line)));
  const made = buttons.map((key) => element("button", say(key), { value: key, autofocus: key === buttons.at(-1) }));
  dialog.querySelector(".actions").replaceChildren(...made);
  dialog.returnValue = "";
  if (!dialog.open) dialog.showModal();
  return new Promise((resolve) => dialog.addEventListener("close", () => resolve(dialog.returnValue), { once: true }));
}

// For what a user sets off: a failure is told, never swallowed. A double click, or one more while the work goes on, is one.
const pressed = new WeakSet();
const telling = (work) => async (...given) => {
  const button = given[0]?.type === "click" && given[0].target;
  if (button && (given[0].detail > 1 || pressed.has(button))) return;
  if (button) pressed.add(button);
  try {
    return await work(...given);
  } catch (error) {
    await ask(error.message);
  } finally {
    pressed.delete(button);
  }
};

// One request at a time, and only the answer to the last is shown. `show` gets the answer, or null and the error.
function latest(request, show) {
  let [asked, isBusy, isWanted] = [0, false, false];
  async function refresh() {
    [asked, isWanted] = [asked + 1, true];
    if (isBusy) return;
    isBusy = true;
    for (let answered = -1; answered !== asked; ) {
      const mine = (answered = asked);
      const [answer, error] = await request().then((found) => [found], (failure) => [null, failure]);
      if (mine === asked && isWanted) show(answer, error);
    }
    isBusy = false;
  }
  // `drop` says that the answer on its way is out of date. `ensure` asks unless one that is not is on its way.
  return Object.assign(refresh, { drop: () => (isWanted = false), ensure: () => (isBusy && isWanted) || refresh() });
}

// Shows a job's progress until it ends. Gives its status if it was done.
async function follow(id) {
  const [dialog, bar] = [byId("job"), document.querySelector("#job progress")];
  const cancel = () => api("cancel", { job: id }, {}).catch(() => null);
  // The second half of a double click may land here.
  byId("cancel").onclick = ({ detail }) => detail > 1 || cancel();
  dialog.oncancel = (event) => {
    event.preventDefault();
    cancel();
  };
  byId("stage").textContent = say("stage_starting");
  dialog.showModal();
  let job;
  try {
    while ((job = await api("job", { job: id })).state === "running") {
      if (byId("stage").textContent !== job.stage) byId("stage").textContent = job.stage;
      byId("count").textContent = job.total ? `${job.done.toLocaleString()} / ${job.total.toLocaleString()}` : "";
      if (job.total) Object.assign(bar, { max: job.total, value: job.done });
      else bar.removeAttribute("value");
      await new Promise((resolve) => setTimeout(resolve, 150));
    }
  } finally {
    dialog.close();
  }
  if (job.file) element("a", [], { href: withQuery("download", { job: id }), download: job.file }).click();
  if (job.messages.length) await ask(job.messages);
  return job.state === "done" ? job : null;
}

async function startJob(task, run = null, id = "") {
  const job = await follow((await api("start", {}, { task, run, id })).id);
  // A new run takes the place of the one that was shown. The filters outlast an edit of one structure, but not other files.
  if (job && !run) lastList.keep(Object.entries(lastList.read()).filter(([name]) => id && !["run", "against", "change"].includes(name)));
  if (job && task === "run") location.href = page.after_run ?? lastList.address(id ? { id } : {});
  if (job && task.endsWith("audit")) location.reload();
  return job;
}

// A structure without members has one part, which is then open too.
function openedAnswer(markup) {
  // The form may have edits that are not saved, so it stays open. Its rules are the workspace's, not a run's.
  const view = answerView(markup, (id) => ({ href: withQuery("rule", { run: page.run ?? "now", id }), target: page.run ? "" : "_blank" }));
  view.querySelector(".member").open = true;
  return view;
}

// Tabs are one stop of the Tab key, and the arrows move among them.
function arrowsAmongTabs(list) {
  list.addEventListener("keydown", (event) => {
    const [tabs, step] = [all("[role=tab]:not([hidden])", list), { ArrowRight: 1, ArrowLeft: -1 }[event.key]];
    if (step) tabs.at((tabs.indexOf(event.target) + step) % tabs.length).focus();
  });
}

function markTab(tab, isSelected) {
  tab.setAttribute("aria-selected", isSelected);
  tab.tabIndex = isSelected ? 0 : -1;
}

for (const button of all("[data-task]")) {
  const { task } = button.dataset;
  button.onclick = telling(() => startJob(task, task === "run" ? null : page.run));
}
addEventListener("pageshow", () => {
  for (const link of all("[data-to-list]")) link.href = lastList.address(JSON.parse(link.dataset.toList));
  // After Back, a browser would leave in these the choice that led away from this page.
  for (const select of all("select.leads-away")) select.selectedIndex = Math.max([...select.options].findIndex((own) => own.defaultSelected), 0);
});
byId("by-id").onclick = () => byId("open").showModal();
// A file that misses its target must not take the browser away from unsaved work.
for (const type of ["dragover", "drop"]) addEventListener(type, (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
// A job goes on when its page is closed.
if (page.job) telling(async () => (await follow(page.job)) && !page.uploaded && location.reload())();
