"use strict";
// What changed since another run: the summary above the list, the marks in it, and the causes for the chosen structure.
function runChanges(run, against) {
  const words = page.changes;
  let [sameRules, shown] = [false, null];
  const fetchCauses = latest(() => api("causes", { run, against, id: shown.s.id }), (lines, error) =>
    shown.causes.replaceChildren(...(lines ?? [error.message]).map((line) => element("p", line))));

  function seek() {
    shown.causes.replaceChildren(element("p", words.seeking, { className: "remark" }));
    fetchCauses();
  }

  function fill() {
    const { s, place, causes } = shown;
    fetchCauses.drop();
    place.hidden = !s.changes;
    if (!s.changes) return;
    place.replaceChildren(element("b", s.change), causes);
    if (s.changes.includes("added")) return;
    if (!s.changes.includes("own")) return causes.replaceChildren(element("p", words.displaced));
    // Each rule that differs has to be compiled and tried, which can take minutes.
    if (sameRules) seek();
    else causes.replaceChildren(element("button", words.why, { id: "why", type: "button", onclick: seek }));
  }

  function detailOf(s) {
    shown = { s, place: element("div", [], { id: "changed", className: "notice" }), causes: element("div") };
    fill();
    return shown.place;
  }

  // Asked for once the list is on the screen, so that it never waits for this.
  // Unless it was chosen, a run of other structures altogether is not compared, and the answer is false.
  async function compare(list, isChosen) {
    const summary = element("section", element("p", words.comparing, { className: "remark" }), { id: "changes" });
    byId("list").prepend(summary);
    try {
      const found = await api("changes", { run, against });
      if (!found.is_related && !isChosen) {
        summary.remove();
        return false;
      }
      [summary.innerHTML, sameRules] = [found.html, found.same_rules];
      list.mark(found.marks);
    } catch (error) {
      summary.replaceChildren(element("p", error.message, { className: "refused" }));
    }
    for (const button of all("[data-change]", summary)) button.onclick = () => list.filter("change", button.dataset.change);
    for (const button of all("[data-id]", summary)) button.onclick = () => list.show(button.dataset.id);
    if (shown) fill();
    return true;
  }

  return { compare, detailOf };
}
