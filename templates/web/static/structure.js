"use strict";
// A structure's rows, and what the page is showing. The scripts named structure_*.js work on them.
// A row has `cells`, by headers that name their units. One from an uploaded file has its `origin`, and becomes our own once it is edited.
// A line that its deck lays out is a row only while it is open. It has those cells as `laidOut`, and is our own while it has others.
Object.assign(page.words, page.form_words);
const FIRST_ROW = 2;
const HIDDEN = ["structure_id", "kind", page.replaces];
const idOf = (cells) => cells.member_id ?? "";
const rows = page.uploaded.map((origin) => ({ origin, cells: { ...origin.cells }, isOwn: false }));
for (const cells of page.saved) {
  const replaced = /^(true$|row-)/i.test(cells[page.replaces] ?? "") && rows.find((row) => !row.isOwn && idOf(row.cells) === idOf(cells));
  if (replaced) Object.assign(replaced, { cells, isOwn: true });
  else rows.push({ cells, isOwn: true });
}
const ownRows = () => rows.filter((row) => row.isOwn);
const ownCells = () => ownRows().map((row) => row.cells);
const isLocked = (row) => !row.isOwn && Boolean(row.origin?.locked);
const isPassing = (row) => !row.isOwn && !row.origin;
const hasDecks = () => rows.some((row) => row.cells.kind === page.deck);
const isOvertaken = ({ cells, origin }) => Boolean(origin) && !["true", origin.cells[page.replaces]].includes(cells[page.replaces].toLowerCase());
const hasLostOriginal = ({ cells, origin }) => !origin && /^row-/i.test(cells[page.replaces] ?? "");
const needsChoice = (row) => isOvertaken(row) || hasLostOriginal(row);
const isMember = (row) => row.cells.kind !== page.ledger;
const state = { row: null, form: null, view: "checks", saved: JSON.stringify(ownCells()), pause: 0, measures: new Map() };
const isUnsaved = () => JSON.stringify(ownCells()) !== state.saved;
const hasChecks = () => Boolean(state.form) && isMember(state.row);
const forms = new Map();
