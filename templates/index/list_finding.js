// The search and the filters of the list, and the address that keeps them.
const SEVERITY = ["ng", "invalid", "needs_data", "out_of_range", "ok", "urgent", "assess", "survey", "low", "set_apart"];
const CHANGES = ["own", "screening", "verdict", "measure", "priority", "added"];
// A longer drop-down is filled when it is first used, so that the list opens at once.
const MOST_OPTIONS_AT_ONCE = 2000;

const isPlaced = (s) => s.latitude !== null && s.longitude !== null;
const worded = (template, ...values) => template.replace(/%(\d)/g, (_, place) => values[place - 1]);
const naturally = new Intl.Collator("ja", { numeric: true }).compare;

function replaceAddress(address) {
  try {
    history.replaceState(null, "", address);
  } catch {
    // Safari refuses more than 100 changes in half a minute. The next one catches up.
  }
}

// The controls hold the state. `changed` is called when a user changes one.
function finder(structures, { terms, words }, changed) {
  const term = (code) => (Object.hasOwn(terms, code) ? terms[code] : code);
  const inOrder = (codes) => (a, b) => codes.indexOf(a) - codes.indexOf(b);
  // `of` gives a structure's value, or a list of them.
  const filters = {
    screening: { of: (s) => s.screening, label: term, order: inOrder(SEVERITY) },
    verdict: { of: (s) => s.verdict, label: term, order: inOrder(SEVERITY) },
    recommendation: { of: (s) => s.needs, label: term, order: inOrder(Object.keys(terms)) },
    route: { of: (s) => s.route, label: String, order: naturally },
    office: { of: (s) => s.office, label: String, order: naturally },
    records: {
      of: (s) => (isPlaced(s) ? s.to_confirm && "to_confirm" : [s.to_confirm && "to_confirm", "unplaced"]),
      label: (code) => (code === "to_confirm" || code === "unplaced" ? words[code] : code),
      order: naturally,
    },
    change: { of: (s) => s.changes, label: (code) => words[`change_${code}`] ?? code, order: inOrder(CHANGES) },
  };
  const [search, names, spellings] = [byId("search"), Object.keys(filters), new Map()];
  const inUse = () => names.filter((name) => byId(name).value);

  // A value that no structure has is offered too while it is chosen, as a filter must never be dropped unsaid.
  function offer(name, chosen = byId(name).value, isWhole = false) {
    const [select, { of, label, order }, values] = [byId(name), filters[name], new Set([chosen])];
    for (let index = 0; index < structures.length; index++) {
      const own = of(structures[index]);
      if (Array.isArray(own)) own.forEach((value) => values.add(value));
      else if (own) values.add(own);
    }
    const [every, options] = [[...values].filter(Boolean), new DocumentFragment()];
    const waits = !isWhole && every.length > MOST_OPTIONS_AT_ONCE;
    for (const value of waits ? [chosen].filter(Boolean) : every.sort(order)) options.append(new Option(label(value), value));
    select.replaceChildren(new Option(words.all, ""), options);
    select.value = chosen;
    select.parentNode.hidden = !every.length;
    select.onfocus = select.onpointerdown = waits ? () => offer(name, select.value, true) : null;
  }

  function spelt(text) {
    if (!spellings.has(text)) spellings.set(text, folded(text));
    return spellings.get(text);
  }

  function holds(s, word) {
    s.searched ??= folded(`${s.id} ${s.name ?? ""}`);
    return s.searched.includes(word) || [s.reason, s.road, s.office, s.recommendation].some((text) => text && spelt(text).includes(word));
  }

  function found() {
    let left = structures;
    for (const name of inUse()) {
      const [{ of }, { value }] = [filters[name], byId(name)];
      left = left.filter((s) => {
        const own = of(s);
        return Array.isArray(own) ? own.includes(value) : own === value;
      });
    }
    for (const word of new Set(folded(search.value).split(/\s+/).filter(Boolean))) left = left.filter((s) => holds(s, word));
    for (const control of [search, ...names.map(byId)]) control.classList.toggle("set", Boolean(control.value));
    byId("clear").hidden = !search.value && !inUse().length;
    return left;
  }

  function toggle(name, value) {
    byId(name).value = byId(name).value === value ? "" : value;
    changed();
  }

  search.oninput = () => changed();
  for (const name of names) byId(name).onchange = () => changed();
  byId("clear").onclick = () => {
    for (const control of [search, ...names.map(byId)]) control.value = "";
    changed();
    search.focus();
  };
  return {
    found,
    offer,
    toggle,
    restore(view) {
      search.value = (view.get("q") ?? "").slice(0, search.maxLength);
      for (const name of names) offer(name, view.get(name) ?? "");
    },
    view: () => [["q", search.value], ...inUse().map((name) => [name, byId(name).value])],
    inWords: () => [[words.searched, search.value.trim()], ...inUse().map((name) => [words[name], filters[name].label(byId(name).value)])],
  };
}
