"""The calculation as it is printed: a row a quantity, with its formula, its numbers and its source."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial

from markupsafe import Markup

from retrofit.audit.calculation import Calculation, Line, Slot, Subject
from retrofit.engine.trace import Trace
from retrofit.language import syntax
from retrofit.language.book import Rule
from retrofit.language.schema import Citation
from retrofit.language.syntax import Expression
from retrofit.report.content.columns import NOTHING, Cell, Columns, value_cell
from retrofit.report.content.link_symbols import symbol_of
from retrofit.report.content.links import Linked, Links, LinkTypesetter, link_formula, link_title
from retrofit.report.content.rows import Rows
from retrofit.report.content.typesetting import Typesetter
from retrofit.run.signoffs import label
from retrofit.wording import say

# Printed numbers may miss their result by this much before they are given more digits than their own rows have.
TOLERANCE = 0.002


@dataclass
class Row:
    title: str
    symbol: Markup
    """Where no formula below begins with it."""
    cells: list[Cell]
    concludes: bool
    source: str = ""
    evidence: str = ""
    lines: list[Markup] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Table:
    columns: Columns
    steps: list[tuple[str, list[Row]]]
    repeats: bool
    """Whether it leaves out formulas that an earlier table has."""
    has_links: bool


class Sources(dict[str, int]):
    """Each work, numbered as it is first cited."""

    def cite(self, citation: Citation, lang: str) -> str:
        number = self.setdefault(citation.ref, len(self) + 1)
        return f"[{number}] {citation.at[lang]}" if citation.at else f"[{number}]"


class KindWriter:
    """Writes the tables of one kind, in which a symbol has one meaning and a formula stands once."""

    def __init__(self, calculations: Sequence[Calculation], sources: Sources, links: Links) -> None:
        self.sources, self.links, self.lang, self._written = sources, links, links.lang, set[object]()
        self.book, self.kind = calculations[0].subjects[0].trace.book, calculations[0].kind
        self._later = {old: new for calculation in calculations for old, new in _superseded(calculation)}
        self._any, self._values = calculations[0], dict[str, list[Markup]]()

    def typesetter(self, within: str = "") -> Typesetter:
        """Within a row of several variants, their symbols lose the variant's mark."""
        return LinkTypesetter(self.book, self.kind, self.lang, partial(self._symbol, within))

    def _symbol(self, within: str, name: str) -> str:
        is_common = within and len(self._any.variants(within)) > 1
        text = self._any.symbol(name) if is_common else symbol_of(self.book, self.kind, name)
        marks, name = "", self._any.key(name)
        while name in self._later:
            marks, name = marks + "0", self._later[name]
        return text + ("," if "_" in text else "_") + marks if text and marks else text

    def table(self, calculation: Rows, in_order: Sequence[Subject]) -> Table:
        columns, repeats = Columns(calculation, in_order, self.lang), bool(self._written)
        steps = [
            (
                title[self.lang],
                list(filter(None, (self._row(calculation, columns, name, name == names[-1]) for name in names))),
            )
            for title, names in calculation.steps
        ]
        has_links = any(calculation.relation_in(name) for _, names in calculation.steps for name in names)
        return Table(columns, steps, repeats, has_links)

    def _row(self, calculation: Rows, columns: Columns, name: str, is_last: bool) -> Row | None:
        """None where it has nothing that the table before it lacks."""
        node, typeset, relation = self.kind[name], self.typesetter(name), calculation.relation_in(name)
        slots = calculation.slots(name)
        lines = [line for line in calculation.lines(name) if self._says_something(calculation, name, line)]
        lines = [] if relation else lines
        linked = {slot: self.links.linked(slot[0].trace, relation) for slot in slots} if relation else {}
        mark = (
            name,
            frozenset(
                (line.branch.parts, line.branch.why, () if line.branch.parts else line.branch.grounds) for line in lines
            ),
        )
        is_new = mark not in self._written
        self._written.add(mark)
        worked = {line.slots[0] for line in lines if is_new and line.branch.form in ("formula", "check")}

        def cell_of(slot: Slot) -> Cell:
            cell = value_cell(slot[0].trace, slot[1], typeset) if slot in slots else Cell(NOTHING)
            if slot in linked and (source := linked[slot].source):
                return replace(cell, text=Markup("{}\n<small>[{}]</small>").format(cell.text, source))
            return replace(cell, style=f"{cell.style} worked") if slot in worked and len(slots) > 1 else cell

        unit = say("report.in_unit", unit=node.unit.pretty)[self.lang] if node.unit.text else ""
        row = Row(
            (link_title(self.book, self.kind, name, self.lang) if relation else calculation.title(name, self.lang))
            + unit,
            typeset.label(name) if calculation.symbol(name) else Markup(),
            [] if node.type.base == "procedure" else columns.cells(name, cell_of),
            is_last or name in calculation.conclusions or (isinstance(node, Rule) and node.is_requirement),
        )
        if len(row.cells) == 1:
            row.cells = [replace(row.cells[0], style=row.cells[0].style.removesuffix("worked"))]
        if is_new and isinstance(node, Rule) and (node.is_requirement or not calculation.lacks_data(name)):
            self._explain(row, columns, node, lines)
        if relation:
            self._link(row, columns, relation, linked, is_new)
        texts, earlier = [cell.text for cell in row.cells], self._values.get(name)
        self._values[name] = texts
        return None if len(texts) < 2 and texts == earlier and not (is_new or row.concludes or row.lines) else row

    def _link(self, row: Row, columns: Columns, name: str, linked: Mapping[Slot, Linked], is_new: bool) -> None:
        """Its formula once, and the terms of every column."""
        relation, colon = self.kind.relations[name], say("report.colon")[self.lang]
        terms = {slot: each.terms for slot, each in linked.items()}
        formula = link_formula(self.book, relation, self.typesetter(), is_single=not any(terms.values()))
        if row.symbol and re.match(re.escape(row.symbol) + " ?[(（]", formula):
            row.symbol = formula
        elif is_new:
            row.lines.append(Markup(colon if relation.call else " = ").join(filter(None, [row.symbol, formula])))
            row.symbol = Markup()
        for text in filter(None, dict.fromkeys(terms.values())):
            names = [] if relation.call else columns.describe([s for s in terms if terms[s] == text], list(terms))
            scope = say("report.separator")[self.lang].join(names)
            row.lines.append(Markup('{}<span class="terms">{}</span>').format(scope + colon if scope else "", text))

    def _says_something(self, calculation: Calculation, name: str, line: Line) -> bool:
        branch = line.branch
        is_identity = branch.equals and calculation.symbol(branch.equals) == calculation.symbol(name)
        if is_identity or (not branch.parts and all(map(_is_nothing, line.slots))):
            return bool(branch.why)
        return bool(branch.why or branch.grounds or (branch.parts and branch.form != "output"))

    def _signed(self, rules: Sequence[Rule]) -> Iterator[str]:
        """Rules that share a row are signed one by one, so the label names its rule unless they all have it."""
        labels = {rule.id: label(self.book, rule.id, self.lang) for rule in rules}
        is_alike = len(set(labels.values())) == 1
        yield from (text if is_alike else f"{text} [{name}]" for name, text in labels.items() if text)

    def _explain(self, row: Row, columns: Columns, rule: Rule, lines: Sequence[Line]) -> None:
        calculation, lang = columns.calculation, self.lang
        rules = [self.kind.rules[name] for name in dict.fromkeys(own for _, own in calculation.slots(rule.id))]
        if any(subject.trace.step(own).origin == "computed" for subject, own in calculation.slots(rule.id)):
            row.source = " ".join(dict.fromkeys(self.sources.cite(each.spec.source, lang) for each in rules))
            levels = (say(f"evidence.{each.spec.evidence}")[lang] for each in rules)
            changed = [say("report.changed")[lang]] * any(each.definition.overlaid for each in rules)
            row.evidence = say("report.separator")[lang].join(dict.fromkeys([*levels, *changed, *self._signed(rules)]))
        every = [slot for slot in calculation.slots(rule.id) if not _is_nothing(slot)]
        scopes = [columns.describe(line.slots, every) if rule.form != "check" else [] for line in lines]
        is_rest = len(lines) > 1 and {slot for line in lines for slot in line.slots} >= set(every)
        in_order = sorted(zip(scopes, lines, strict=True), key=lambda pair: len(pair[0]))
        for names, line in in_order:
            is_last_of_many = is_rest and len(names) > 2 and line is in_order[-1][1]
            scope = say("report.the_rest")[lang] if is_last_of_many else say("report.separator")[lang].join(names)
            text = Markup(" ").join(self._parts(rule, line, row.symbol))
            row.lines.append(Markup("{}{}{}").format(scope, say("report.colon")[lang] if scope else "", text))
        if any(line.branch.form == "formula" for line in lines):
            row.symbol = Markup()
        if rule.spec.note:
            row.remarks.append(rule.spec.note[lang])
        used = (name for line in lines for part in line.branch.parts for name in syntax.references(part))
        counted = {name.counted_in.pretty for name in used if isinstance(name, syntax.Name) and name.counted_in}
        if units := sorted(counted - {""}):
            row.remarks.append(say("formula.empirical", units=", ".join(units))[lang])

    def _parts(self, rule: Rule, line: Line, symbol: Markup) -> Iterator[Markup]:
        trace, branch, typeset, formula = line.slots[0][0].trace, line.branch, self.typesetter(rule.id), None
        if branch.form == "formula":
            numbers = [] if branch.equals else _numbers(trace, branch.parts[0], typeset)
            formula = Markup(" = ").join(filter(None, [symbol, typeset(branch.parts[0]), *numbers]))
        elif branch.form == "check":
            numbers = _numbers(trace, _as_it_holds(trace, branch.parts[0]), typeset)
            formula = Markup(say("report.colon")[self.lang]).join([typeset(branch.parts[0]), *numbers])
        return typeset.branch(branch, formula)


def _is_nothing(slot: Slot) -> bool:
    value = slot[0].trace.value(slot[1])
    return value is None or (isinstance(value, float) and value == 0)


def _numbers(trace: Trace, expression: Expression, typeset: Typesetter) -> list[Markup]:
    """Nothing where a number is not known, or the formula has no name."""
    if not syntax.references(expression) or syntax.references(numbers := trace.with_numbers(expression, TOLERANCE)):
        return []
    return [Markup('<span class="numbers">{}</span>').format(typeset(numbers))]


def _as_it_holds(trace: Trace, check: Expression) -> Expression:
    assert isinstance(check, syntax.Comparison)
    broken = {"<=": ">", ">=": "<"}[check.operators[0]]
    return check if trace.holds(check) is not False else syntax.Comparison((broken,), check.operands)


def _superseded(calculation: Calculation) -> Iterator[tuple[str, str]]:
    """Each name with the rule that takes over its symbol, as one does the width's once a pier is jacketed."""
    for name in (name for _, names in calculation.steps for name in names):
        for line in calculation.lines(name):
            if not line.branch.equals:
                same = (used for used in line.branch.names if calculation.symbol(used) == calculation.symbol(name))
                yield from ((calculation.key(used), name) for used in same if calculation.key(used) != name)
