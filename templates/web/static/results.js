"use strict";
const { run } = page;
let opened = null;
const fetchAnswer = latest(() => api("answer", { run, id: opened.id }), (answer, error) =>
  opened.place.replaceChildren(answer ? openedAnswer(answer.html) : element("p", error.message, { className: "notice error" })));

function detailOf({ id, verdict }) {
  opened = { id, place: element("div", element("p", say("explaining"), { className: "remark" })) };
  fetchAnswer();
  history.replaceState(null, "", withQuery("results", { run, id }));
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
  choose(new URLSearchParams(location.search).get("id"));
  document.querySelector("#list .chosen")?.scrollIntoView({ block: "nearest" });
})();
