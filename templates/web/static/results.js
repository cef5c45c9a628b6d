"use strict";
const { run } = page;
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

function detailOf({ id, verdict }) {
  opened = { id, place: element("div", element("p", say("explaining"), { className: "remark" })) };
  fetchAnswer();
  history.replaceState(null, "", withQuery("results", { run, id, ...soughtIn(id) }));
  byId("language").search = location.search;
  const actions = [
    element("a", say(verdict ? "edit_members" : "enter_members"), { id: "edit", className: "button primary", href: withQuery("structure", { id }) }),
    element("button", say("pdf"), { id: "pdf", type: "button", onclick: telling(() => startJob("report", run, id)) }),
    element("a", say("report_page"), { href: withQuery("report", { run, id }), target: "_blank" }),
  ];
  return [element("p", actions, { className: "actions" }), opened.place];
}

byId("runs").onchange = ({ target }) => (location.href = withQuery("results", { run: target.value }));
telling(async () => {
  const choose = showIndex(await api("listing", { run }), detailOf);
  choose(asked.id);
  document.querySelector("#list .chosen")?.scrollIntoView({ block: "nearest" });
})();
