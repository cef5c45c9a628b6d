"""Results without their working: a pier's design record (設計調書), and a table of the members of another kind."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial

from markupsafe import Markup

from retrofit.audit.calculation import Calculation, Slot, Subject
from retrofit.engine.column import Status
from retrofit.engine.trace import Trace, Value
from retrofit.language.book import Formula, Kind, Rule
from retrofit.language.schema import ComparisonSpec
from retrofit.report.content.columns import NOTHING, Cell, Columns, value_cell
from retrofit.report.content.derived import is_railway_frame, meant
from retrofit.report.content.typesetting import Typesetter
from retrofit.report.content.working import KindWriter
from retrofit.run.signoffs import evidence_of
from retrofit.wording import say


@dataclass(frozen=True)
class Record:
    columns: Columns
    rows: list[tuple[str, Markup, list[Cell]]]
    title: str
    """The key of its heading, which in Japanese names the highway method."""


@dataclass(frozen=True)
class ResultTable:
    kind: Kind
    headers: list[str]
    rows: list[tuple[Subject, list[Cell]]]


def _checks(subjects: Sequence[Subject]) -> list[str]:
    rules = subjects[0].trace.kind.of_form("check", "verdict")
    return [rule.id for rule in rules if any(rule.id in subject.trace.outcomes for subject in subjects)]


def _unit(trace: Trace, name: str) -> str:
    if name in trace.kind.rules and trace.kind.rules[name].form == "check":
        check = trace.check(name)
        return next((side.unit.pretty for side in (check.demand, check.limit) if side), "")
    return trace.kind[name].unit.pretty


def _titled(title: str, subjects: Sequence[Subject], name: str, lang: str) -> str:
    unit = next(filter(None, (_unit(subject.trace, name) for subject in subjects)), "")
    return title + (say("report.in_unit", unit=unit)[lang] if unit else "")


def _verdict(subject: Subject, lang: str) -> Cell:
    trace = subject.trace
    if subject.fails_over_ranges:
        return Cell(Markup.escape(say("report.over_ranges", verdict=trace.book.ruleset.terms["ng"])[lang]), "failed")
    style = {"ok": "", "ng": "failed"}.get(trace.verdict.code, "open")
    return Cell(Markup.escape(trace.book.ruleset.terms[trace.verdict.code][lang]), style)


def _dynamic_check(trace: Trace) -> str:
    return (
        "report.by_given_forces"
        if "dynamics.decides" in trace.kind and trace.value("dynamics.decides")
        else "report.not_made"
    )


def design_record(calculation: Calculation, in_order: Sequence[Subject], writer: KindWriter) -> Record:
    """The rows that the rules declare, then every other check."""
    kind, lang, rows = calculation.kind, writer.lang, []
    columns = Columns(calculation, in_order, lang)

    def cell_of(typeset: Typesetter, slot: Slot) -> Cell:
        trace, name = slot[0].trace, slot[1]
        is_check = isinstance(node := trace.kind[name], Rule) and node.is_requirement
        is_absent = (is_check or trace.value(name) is None) and name not in trace.outcomes
        return Cell(NOTHING) if is_absent else value_cell(trace, name, typeset, with_sides=True)

    declared = [meant(kind, name) for name in calculation.spec.record if name in kind]
    for name in dict.fromkeys(map(calculation.key, (*declared, *_checks(in_order)))):
        node, typeset = kind[name], writer.typesetter(name)
        cells = columns.cells(name, partial(cell_of, typeset))
        if any(cell.text not in (NOTHING, "0") for cell in cells):
            is_check = isinstance(node, Rule) and node.form == "check"
            label = typeset.label(name) if node.spec.symbol else Markup()
            if is_check and isinstance(node, Rule) and isinstance(node.body, Formula):
                label = typeset(node.body.expression)
            rows.append((_titled(calculation.title(name, lang), in_order, name, lang), label, cells))

    def by_subject(cells: Iterator[Cell]) -> list[Cell]:
        return [Cell(cell.text, cell.style, columns.each) for cell in cells]

    is_railway = all(is_railway_frame(subject.trace) for subject in in_order)
    if not is_railway:
        made = (Cell(Markup.escape(say(_dynamic_check(subject.trace))[lang])) for subject in in_order)
        rows.append((say("report.dynamic_check")[lang], Markup(), by_subject(made)))
    rows += [
        (say("report.governing_check")[lang], Markup(), by_subject(Cell(_governing(s.trace, lang)) for s in in_order)),
        (say("report.verdict")[lang], Markup(), by_subject(_verdict(subject, lang) for subject in in_order)),
    ]
    return Record(columns, rows, "railway_record" if is_railway else "design_record")


def _governing(trace: Trace, lang: str) -> Markup:
    return (
        Markup.escape(trace.kind[trace.governing].title[lang])
        if trace.governing and trace.verdict.code in ("ok", "ng")
        else NOTHING
    )


def result_table(in_order: Sequence[Subject], writer: KindWriter) -> ResultTable:
    kind, lang, typeset = writer.kind, writer.lang, writer.typesetter()
    names = [*_checks(in_order), *kind.spec.summary, *filter(None, [kind.spec.failure_mode])]
    headers = [_titled(kind[name].title[lang], in_order, name, lang) for name in names]
    rows = [
        (subject, [*(value_cell(subject.trace, name, typeset, True) for name in names), _verdict(subject, lang)])
        for subject in in_order
    ]
    return ResultTable(kind, [*headers, say("report.verdict")[lang]], rows)


@dataclass(frozen=True)
class Method:
    title: str
    value: Markup
    source: str
    governs: bool


def comparisons(subject: Subject, writer: KindWriter) -> Iterator[tuple[str, list[Method], str]]:
    """Other methods for the same quantity: a title, the methods, and why one of them governs."""
    lang, trace = writer.lang, subject.trace
    for spec in trace.kind.spec.comparisons:
        adopted = trace.value(spec.governing) if spec.governing and spec.governing in subject.needs else None
        methods = list(_methods(spec, trace, writer, adopted))
        if len(methods) > 1 and any(trace.value(name) is not None for name in spec.methods):
            governing = trace.step(spec.governing) if spec.governing else None
            why = spec.note or (governing.row.spec.why if governing and governing.row else None)
            if governing and governing.origin == "supplied":
                why = say("finding.supplied", title=governing.node.title)
            yield spec.title[lang], methods, why[lang] if why else ""


def _methods(spec: ComparisonSpec, trace: Trace, writer: KindWriter, adopted: Value) -> Iterator[Method]:
    lang, typeset = writer.lang, writer.typesetter()
    for step in map(trace.step, spec.methods):
        if step.status in (Status.KNOWN, Status.OUT_OF_RANGE) and isinstance(rule := step.node, Rule):
            governs = adopted is not None and step.value == adopted
            source = f"{writer.sources.cite(rule.spec.source, lang)} {evidence_of(trace.book, rule, lang)}"
            value = typeset(step.literal) if step.literal else value_cell(trace, rule.id, typeset).text
            yield Method(
                rule.title[lang],
                value,
                say("evidence.supplied")[lang] if step.origin == "supplied" else source,
                governs,
            )
