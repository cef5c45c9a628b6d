// index.html holds each structure's detail itself, where the app asks its server.
const stored = JSON.parse(byId("data").textContent);

function explanation(lines) {
  return element("table", lines.map(([about, numbers, outcome]) => {
    const text = typeof about === "number" ? stored.texts[about] : about;
    if (!numbers && !outcome) return element("tr", element("td", text, { colSpan: 3, className: "remark" }));
    return element("tr", [element("td", text), element("td", numbers), element("td", badgeOf(outcome, stored.terms))]);
  }));
}

function reportLink(path) {
  const href = path.split("/").map(encodeURIComponent).join("/");
  return element("a", stored.words[path.endsWith(".pdf") ? "report" : "report_page"], { href });
}

// Beyond the answers that the page has room for, a structure shows its checks.
function checks(s) {
  const { terms, texts, words } = stored;
  const parts = s.members.flatMap(([id, verdict, mode, recommendation, size, lines]) => [
    element("h3", [`${id} `, badgeOf(verdict, terms), ` ${terms[mode] ?? ""}`]),
    explanation(lines),
    element("p", [element("b", terms[recommendation]), ` ${texts[size]}`]),
  ]);
  const heading = element("h3", [`${words.ranking} `, badgeOf(s.screening, terms)]);
  return [...parts, heading, explanation(s.lines), element("p", words.whole_tree, { className: "remark" })];
}

async function storedDetail({ row }) {
  const s = Object.fromEntries(stored.fields.map((field, index) => [field, row[index]]));
  const body = s.answer ? [answerView(await unpacked(s.answer))] : checks(s);
  if (!s.reports && !s.members.length) return body;
  return [element("p", s.reports?.map(reportLink) ?? stored.words.no_report, { className: "links" }), ...body];
}

const storedList = showIndex(stored, {
  detailOf: storedDetail,
  recall: () => new URLSearchParams(location.hash.slice(1)),
  remember: (view) => replaceAddress(`#${view}`),
});
addEventListener("hashchange", storedList.restore);
