"use strict";
const { run } = page;
let { against } = page;
const comparison = runChanges(run, against);
let opened = null;
// A rule's page leads here with a structure, one of its members and that rule.
const asked = Object.fromEntries(new URLSearchParams(location.search));
const soughtIn = (id) => (id === asked.id && asked.rule ? { member: asked.member ?? "", rule: asked.rule } : {});

function showAnswer(answer, error) {
  if (!answer) return opened.place.replaceChildren(element("p", error.message, { className: "notice error" }));
  const [view, { member, rule }] = [openedAnswer(answer.html), soughtIn(opened.id)];
  opened.place.replaceChildren(view);
  if (!rule) return;
  // The member that was asked for is the first part, and the whole structure is the last.
  const parts = all(".member", view);
  const found = view.reveal(rule, member ? [parts[0], parts.at(-1)] : parts.reverse());
  const link = element("a", rule, { href: withQuery("rule", { run, id: rule }) });
  if (!found) opened.place.prepend(element("p", [link, " ", page.not_reached], { className: "notice" }));
  found?.classList.add("sought");
  (found?.firstElementChild ?? link).scrollIntoView({ block: "center" });
}

const fetchAnswer = latest(() => api("answer", { run, id: opened.id, ...soughtIn(opened.id) }), showAnswer);

function detailOf(s) {
  const { id, verdict } = s;
  opened = { id, place: element("div", element("p", say("explaining"), { className: "remark" })) };
  fetchAnswer();
  const actions = [
    element("a", say(verdict ? "edit_members" : "enter_members"), { id: "edit", className: "button primary", href: withQuery("structure", { id }) }),
    element("button", say("pdf"), { id: "pdf", type: "button", onclick: telling(() => startJob("report", run, id)) }),
    element("a", say("report_page"), { href: withQuery("report", { run, id }), target: "_blank" }),
  ];
  return [comparison.detailOf(s), element("p", actions, { className: "actions" }), opened.place];
}

// The run is always named, so that a newer one cannot take its place at a reload.
function remember(view) {
  const compared = "against" in asked ? { against } : {};
  const query = new URLSearchParams({ run, ...compared, ...Object.fromEntries(view), ...soughtIn(view.get("id")) });
  replaceAddress(`results?${query}`);
  byId("language").search = query;
  lastList.keep({ ...(byId("runs").options[0].value === run ? {} : { run }), ...compared, ...Object.fromEntries(view) });
}

function go(changed, dropped) {
  const query = new URLSearchParams({ ...Object.fromEntries(new URLSearchParams(location.search)), ...changed });
  for (const name of dropped) query.delete(name);
  location.href = `results?${query}`;
}

byId("runs").onchange = ({ target }) => go({ run: target.value }, ["against", "change"]);
if (byId("against")) byId("against").onchange = ({ target }) => go({ against: target.value }, target.value ? [] : ["change"]);
telling(async () => {
  const list = showIndex(await api("listing", { run }), {
    detailOf,
    recall: () => new URLSearchParams(location.search),
    remember,
    origin: () => [[say("run_of"), run], [page.changes.against, against]],
    stem: run,
  });
  if (!against || (await comparison.compare(list, "against" in asked))) return;
  against = byId("against").value = "";
  for (const option of byId("against").options) option.defaultSelected = !option.value;
})();
