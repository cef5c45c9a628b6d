// The list on the markup of listing.html: its rows and their order, the chosen structure, and the ways to take it away.
const [PAGE, MOST_PRINTED_UNASKED] = [200, 5000];
const LEDGER_COLUMNS = ["priority", "id", "name", "screening", "verdict", "year", "length", "spans", "utilisation", "route", "office", "reason", "recommendation", "change"];
const MEMBER_COLUMNS = ["priority", "id", "name", "verdict", "screening", "recommendation", "utilisation", "route", "office", "reason", "change"];
const DECIMALS = { length: 1, utilisation: 2 };
// The columns that wrap. Any other is as wide as its content.
const TRACKS = { id: "minmax(5.6em, auto)", name: "minmax(6em, auto)", recommendation: "minmax(8em, auto)", route: "minmax(5em, auto)", office: "minmax(5em, auto)" };

// One literal gives every structure the same shape, which opens 50,000 of them several times sooner. `row` has any further fields.
function structuresOf({ fields, structures, texts, terms, words }) {
  const at = Object.fromEntries(fields.map((field, index) => [field, index]));
  return structures.map((row) => ({
    row, id: row[at.id], name: row[at.name], priority: row[at.priority], screening: row[at.screening], verdict: row[at.verdict],
    year: row[at.year], length: row[at.length], spans: row[at.spans], utilisation: row[at.utilisation],
    latitude: row[at.latitude], longitude: row[at.longitude],
    route: texts[row[at.route]], road: texts[row[at.road]], office: texts[row[at.office]],
    reason: texts[row[at.reason]], next_step: texts[row[at.next_step]], to_confirm: texts[row[at.to_confirm]],
    needs: row[at.needs], recommendation: row[at.needs]?.map((code) => terms[code] ?? code).join(words.comma) ?? null,
    change: null, changes: null, was: null, searched: null,
  }));
}

// The page gives `detailOf(structure)`, which is shown below its reason, and `recall()` and `remember(view)` for its
// address. `origin()` names what the list is of, as pairs of a label and a text, and `stem` ends the workbook's name.
function showIndex(data, { detailOf, recall, remember, origin = () => [], stem = "" }) {
  const { isLedger, colours, terms, words } = data;
  const structures = structuresOf(data);
  const state = { column: "priority", direction: 1, from: 0, to: PAGE, found: [], matching: [], chosen: null };
  const [table, body] = [document.querySelector("#list table"), document.querySelector("#list tbody")];
  const classes = document.querySelectorAll("#classes button");
  const [heading, unchosen] = [element("h2"), [...byId("about").children]];
  const finding = finder(structures, data, update);
  const map = mapView(byId("map"), data, show);
  const withId = (id) => structures.find((s) => s.id === id) ?? null;
  const possible = isLedger ? LEDGER_COLUMNS : MEMBER_COLUMNS;
  let [columns, isScrolled] = [[], false];

  // A cell as a number, a text or null. The screen, the paper and the workbook all take it from here.
  function valueOf(s, column) {
    const value = s[column === "route" ? "road" : column];
    if (value === null || value === "") return null;
    if (column === "verdict" || column === "screening") return terms[value] ?? value;
    return (column === "year" || column === "utilisation") && Number.isFinite(Number(value)) ? Number(value) : value;
  }

  function sortKey(s) {
    const { column } = state;
    if (column === "verdict" || column === "screening") return s[column] && SEVERITY.indexOf(s[column]);
    const value = valueOf(s, column);
    if (typeof value !== "string") return value;
    // A range of years counts from its first, or else from its last.
    return column === "year" ? Number(value.match(/\d+/)) : column === "utilisation" ? Infinity : value;
  }

  function layOut() {
    columns = possible.filter((column) => structures.some((s) => valueOf(s, column) !== null));
    const isUnder = columns.includes("route") && columns.includes("office");
    const placeOf = (column) => (column === "reason" || column === "change" || (column === "recommendation" && isLedger) ? "below" : column === "office" && isUnder ? "under" : "");
    table.classList.toggle("with-office", isUnder);
    table.style.setProperty("--columns", columns.filter((column) => !placeOf(column)).map((column) => TRACKS[column] ?? "max-content").join(" "));
    table.tHead.rows[0].replaceChildren(...columns.map((column) => element("th", element("button", words[column], { type: "button" }), {
      className: `${column} ${placeOf(column)}`.trim(),
      onclick() {
        state.direction = state.column === column ? -state.direction : column === "utilisation" ? -1 : 1;
        state.column = column;
        sort();
      },
    })));
  }

  function markOrder() {
    [...table.tHead.rows[0].cells].forEach((cell, index) => {
      if (columns[index] === state.column) cell.setAttribute("aria-sort", state.direction > 0 ? "ascending" : "descending");
      else cell.removeAttribute("aria-sort");
    });
  }

  function update() {
    state.found = finding.found();
    for (const button of classes) button.setAttribute("aria-pressed", button.value === byId("screening").value);
    map.plot(state.found);
    sort();
  }

  function sort() {
    const { found, column, direction } = state;
    if (column === "priority") state.matching = direction > 0 ? found : [...found].reverse();
    else {
      const keys = found.map(sortKey);
      // A blank is not a small number: it goes last in either direction.
      const order = [...keys.keys()].sort((a, b) => (keys[a] === null) - (keys[b] === null) || direction * ((keys[a] > keys[b]) - (keys[a] < keys[b])));
      state.matching = order.map((index) => found[index]);
    }
    // A new list is read from its start.
    if (isScrolled) byId("list").scrollTop = Math.min(byId("list").scrollTop, table.offsetTop);
    markOrder();
    drawRows(0, PAGE);
    keepAddress();
  }

  function rowOf(s, classNames) {
    const row = element("tr", [], { tabIndex: -1 });
    if (s === state.chosen) row.classList.add("chosen");
    if (s.changes) row.classList.add(s.changes.includes("own") ? "altered" : "displaced");
    columns.forEach((column, index) => {
      const [cell, value] = [row.appendChild(document.createElement("td")), valueOf(s, column)];
      cell.className = classNames[index];
      if (value === null) return;
      if (column === "verdict" || column === "screening") cell.append(badgeOf(s[column], terms));
      else cell.textContent = column === "length" ? value.toFixed(DECIMALS.length) : column === "utilisation" ? s.utilisation : value;
    });
    if (s.was) row.cells[0].dataset.moved = `${s.was > s.priority ? "↑" : "↓"}${Math.abs(s.was - s.priority)}`;
    return row;
  }

  function rowsOf(shown) {
    const [rows, classNames] = [new DocumentFragment(), [...table.tHead.rows[0].cells].map((cell) => cell.className)];
    for (const s of shown) rows.append(rowOf(s, classNames));
    return rows;
  }

  function drawRows(from = state.from, to = state.to) {
    Object.assign(state, { from, to });
    body.replaceChildren(rowsOf(state.matching.slice(from, to)));
    if (body.rows.length) (body.querySelector(".chosen") ?? body.rows[0]).tabIndex = 0;
    const drawn = from ? `${from + 1}–${from + body.rows.length}` : body.rows.length;
    byId("shown").textContent = worded(state.matching.length < structures.length ? words.shown_found : words.shown, drawn, state.matching.length, structures.length);
    byId("earlier").hidden = from === 0;
    byId("more").hidden = to >= state.matching.length;
    byId("nothing").hidden = state.matching.length > 0;
  }

  // The rows around the chosen one are drawn, not the thousands before it.
  function reveal() {
    const at = state.matching.indexOf(state.chosen);
    if (at < 0) return;
    const from = Math.max(Math.min(at - PAGE / 2, state.matching.length - PAGE), 0);
    if (at < state.from || at >= state.to) drawRows(from, from + PAGE);
    body.rows[at - state.from].scrollIntoView({ block: "nearest" });
  }

  async function choose(s) {
    state.chosen = s;
    body.querySelector(".chosen")?.classList.remove("chosen");
    body.rows[state.matching.indexOf(s) - state.from]?.classList.add("chosen");
    keepAddress();
    map.ring(s);
    const detail = s && (await detailOf(s));
    if (state.chosen !== s) return;
    if (!s) {
      heading.remove();
      return byId("about").replaceChildren(...unchosen);
    }
    const told = ["next_step", "to_confirm"].filter((name) => s[name]).map((name) => element("p", [element("b", `${words[name]} `), s[name]]));
    heading.replaceChildren(`${s.id} ${s.name ?? ""} `, badgeOf(s.verdict ?? s.screening, terms));
    byId("detail").prepend(heading);
    byId("about").replaceChildren(element("p", s.reason), ...told, ...detail);
    const aside = byId("detail").parentNode;
    aside.scrollTop = Math.min(aside.scrollTop, byId("detail").offsetTop);
  }

  function show(s) {
    choose(s);
    reveal();
  }

  function keepAddress() {
    const sorted = `${state.direction < 0 ? "-" : ""}${state.column}`;
    const view = [...finding.view(), ["sort", sorted === "priority" ? "" : sorted], ["id", state.chosen?.id]];
    remember(new URLSearchParams(view.filter(([, value]) => value)));
  }

  function restore() {
    const view = recall();
    const [, minus, column] = (view.get("sort") ?? "").match(/^(-?)(.*)/);
    Object.assign(state, possible.includes(column) ? { column, direction: minus ? -1 : 1 } : { column: "priority", direction: 1 });
    state.chosen = view.has("id") ? withId(view.get("id")) : null;
    finding.restore(view);
    update();
    if (state.chosen || heading.isConnected) show(state.chosen);
  }

  // Each change has an `id`, its `changes` as codes, the `change` in words, and the rank that it `was` at if that moved.
  function mark(changes) {
    const byStructure = new Map(changes.map((own) => [own.id, own]));
    for (const s of structures) Object.assign(s, byStructure.get(s.id));
    const focused = body.contains(document.activeElement) && document.activeElement.sectionRowIndex;
    finding.offer("change");
    layOut();
    if (byId("change").value || state.column === "change") update();
    else {
      markOrder();
      drawRows();
    }
    if (focused !== false) body.rows[focused]?.focus();
    // The summary of the changes stays in view, unless the top has been left already.
    if (isScrolled) reveal();
  }

  const conditions = () => [
    ...origin(),
    ...finding.inWords(),
    [words.order, worded(words[state.direction > 0 ? "ascending" : "descending"], words[state.column])],
    [words.count, worded(words.count_of, state.matching.length, structures.length)],
  ].filter(([, text]) => text);

  async function save() {
    const rows = [columns.map((column) => words[column]), ...state.matching.map((s) => columns.map((column) => valueOf(s, column)))];
    const cautions = [...document.querySelectorAll("#list > .remark")].map((remark) => ["", remark.textContent.trim()]);
    const file = await workbookOf([
      { name: words.sheet, rows, decimals: columns.map((column) => DECIMALS[column]), isFiltered: true },
      { name: words.conditions, rows: [[words.conditions, ""], ...conditions(), ...cautions] },
    ]);
    const link = element("a", [], { href: URL.createObjectURL(file), download: `list${stem && `_${stem}`}.xlsx` });
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  }

  // The paper gets every row, also by the browser's own command.
  addEventListener("beforeprint", () => {
    byId("conditions").textContent = conditions().map((pair) => pair.join(": ")).join(" / ");
    body.replaceChildren(rowsOf(state.matching));
  });
  addEventListener("afterprint", () => drawRows());
  byId("print").onclick = () => {
    const { length } = state.matching;
    if (length <= MOST_PRINTED_UNASKED || confirm(worded(words.print_many, length.toLocaleString()))) print();
  };
  byId("save-list").onclick = save;

  const structureOf = (row) => state.matching[state.from + row.sectionRowIndex];
  body.onclick = ({ target }) => target.closest("tr") && choose(structureOf(target.closest("tr")));
  // The list is one stop of the Tab key, and the arrows move within it.
  body.addEventListener("focusin", ({ target }) => {
    for (const row of body.rows) row.tabIndex = row === target ? 0 : -1;
  });
  body.onkeydown = async (event) => {
    const at = event.target.sectionRowIndex;
    const next = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: body.rows.length - 1 }[event.key];
    if (next === undefined && event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    if (next !== undefined) return body.rows[next]?.focus();
    await choose(structureOf(event.target));
    if (event.key === "Enter") byId("detail").focus();
  };
  for (const button of classes) {
    button.style.borderColor = colours[button.value] ?? "grey";
    button.onclick = () => finding.toggle("screening", button.value);
  }
  byId("list").onscroll = ({ target }) => (isScrolled = target.scrollTop > 0);
  byId("unplaced").onclick = () => finding.toggle("records", "unplaced");
  byId("more").onclick = () => drawRows(state.from, state.to + PAGE);
  byId("earlier").onclick = () => {
    const added = Math.min(state.from, PAGE);
    drawRows(state.from - added, state.to);
    body.rows[added].scrollIntoView({ block: "center" });
  };
  byId("chart").hidden = !structures.some(isPlaced);
  layOut();
  restore();
  return { restore, mark, filter: finding.toggle, show: (id) => show(withId(id)) };
}
