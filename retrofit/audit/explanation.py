"""The rules that drove one member's verdict, or one of its values, down to the inputs."""

import math
from collections.abc import Callable, Iterator
from functools import partial

from pydantic import BaseModel

from retrofit.audit.links import assumed_across, term_value, why_unknown
from retrofit.audit.what_if import Flip, what_would_change
from retrofit.engine.trace import Step, Trace, Working
from retrofit.engine.verdict import Verdict
from retrofit.errors import RetrofitError
from retrofit.language import syntax
from retrofit.language.book import Rule
from retrofit.language.errors import suggestion
from retrofit.language.printing import to_text
from retrofit.run.case import Case, Member, Term
from retrofit.run.notes import sentence
from retrofit.run.ranges import point_in_words
from retrofit.run.signoffs import SignOff, lapse, lapsed_signoffs
from retrofit.wording import say


class Cell(BaseModel):
    file: str
    sheet: str
    row: int
    column: str
    typed: str | None


class Line(BaseModel):
    role: str
    row: str | None
    argument: str | None
    formula: str
    numbers: str
    result: str | None
    holds: bool | None


class Node(BaseModel):
    id: str
    title: str
    status: str
    value: bool | float | str | None
    """Not rounded, and in `unit`."""
    unit: str
    shown: str | None
    origin: str
    cell: Cell | None = None
    source: str | None = None
    evidence: str | None = None
    signoff: SignOff | None = None
    """The owner's, which stands beside the level of evidence."""
    row: str | None = None
    why: str | None = None
    working: list[Line] = []
    uses: list[str] = []


class Explanation(BaseModel):
    structure_id: str
    member_id: str | None
    """None where the structure's screening or priority is explained."""
    kind: str | None
    verdict: str
    screening: str | None
    priority: int | None
    recommendation: str
    roots: list[str]
    nodes: dict[str, Node]
    what_would_change: list[Flip]
    notes: list[str]
    other_members: dict[str, str]


def _called(member_id: str, members: list[Member]) -> Member | None:
    return next((member for member in members if member.id == member_id), None)


def find_member(case: Case, member_id: str | None) -> Member | None:
    wanted = case.summary["governing_member"] if member_id is None else member_id
    if wanted is None:
        return None
    if member := _called(wanted, case.members) or _called(wanted, case.ground):
        return member
    hint = suggestion(wanted, {member.id for member in (*case.members, *case.ground)})
    raise RetrofitError(say("explain.no_member", structure=case.id, member=wanted, hint=hint))


def subject_of(case: Case, member_id: str | None, rule_id: str | None) -> tuple[Member | None, Trace | None]:
    """The member, or None for the whole structure. A row that could not be read has no trace."""
    member = find_member(case, member_id)
    if rule_id and rule_id in case.trace.kind and not (member and member.kind and rule_id in member.kind):
        member = None
    elif rule_id and member_id is None and not (member and member.kind and rule_id in member.kind):
        member = next((row for row in case.ground if row.kind and rule_id in row.kind.rules), member)
    trace = member.trace if member else case.trace
    if member and trace and rule_id in trace.kind.rules and member.worst_trace and trace.value(rule_id or "") is None:
        trace = member.worst_trace
    if trace and rule_id is not None and rule_id not in trace.kind:
        hint = suggestion(rule_id, [*trace.kind.nodes, *case.trace.kind.nodes], say("explain.see_list"))
        raise RetrofitError(say("explain.no_rule", kind=trace.kind.id, rule=rule_id, hint=hint))
    return member, trace


def where_traced(member: Member | None, trace: Trace | None, lang: str) -> Iterator[str]:
    if member and trace and member.is_ranged and trace is member.worst_trace:
        ranged = {
            name: at
            for name, at in member.worst_point.items()
            if trace.kind[name].type.base == "number" and not math.isnan(at)
        }
        yield say("range.traced", at=point_in_words(trace.kind, ranged))[lang]


def _roots(trace: Trace) -> list[str]:
    if trace.kind.spec.priority:
        return list(trace.kind.spec.results.values())
    if trace.kind.spec.from_log:
        return list(trace.kind.spec.summary)
    # One failed check makes an ng. Any other verdict also rests on the rest, and on why some did not apply.
    names = trace.deciding if trace.verdict in (Verdict.NG, Verdict.INVALID) else list(trace.judgement.outcomes)
    # A verdict table reads the checks, so it leads and they appear beneath it.
    return sorted(names, key=lambda name: trace.kind.rules[name].form != "verdict")


def explain_member(
    case: Case, member_id: str | None, rule_id: str | None, lang: str, priority: int | None = None
) -> Explanation:
    member, trace = subject_of(case, member_id, rule_id)
    roots, nodes, flips, notes = list[str](), dict[str, Node](), list[Flip](), list[str]()
    if member:
        notes += [
            f"error: {member.source.file}, row {member.row}, {p['column'] or 'whole row'}: {p[lang]}"
            for p in member.problems
        ]
        notes += [*filter(None, [member.ranges[lang]]), *where_traced(member, trace, lang)]
    if trace:
        roots = [rule_id] if rule_id else _roots(trace)
        nodes = dict(_nodes(case, member, trace, roots, lang))
        notes += [f"{f.category}: {sentence(f)[lang]}" for f in trace.findings if f.category != "fault"]
        across = dict.fromkeys(f"assumption: {text}" for text in assumed_across(case, member, trace, lang))
        notes += [note for note in across if note not in notes]
        names = {name.rpartition("/")[2] for name in nodes}
        notes += [lapse(case.book, own)[lang] for name, own in lapsed_signoffs(case.book).items() if name in names]
        if rule_id is None and trace.verdict != Verdict.INVALID:
            flips = what_would_change(
                trace,
                [
                    name
                    for name, node in nodes.items()
                    if node.origin in ("given", "supplied", "assumed") and name in trace.kind
                ],
            )
    result = member.result if member else case.summary
    return Explanation(
        structure_id=case.id,
        member_id=member.id if member else None,
        kind=member.result["kind"] if member else case.trace.kind.id,
        verdict=result["verdict"],
        screening=case.summary["screening"],
        priority=priority,
        recommendation=result["recommendation"],
        roots=roots,
        nodes=nodes,
        what_would_change=flips,
        notes=notes,
        other_members={other.id: other.verdict for other in case.members if other is not member},
    )


def _nodes(case: Case, member: Member | None, trace: Trace, roots: list[str], lang: str) -> Iterator[tuple[str, Node]]:
    """A value that comes from other rows leads on into their rules, whose ids then begin with that row's."""
    seen: dict[Member | None, set[str]] = {}

    def prefix(row: Member | None) -> str:
        return "" if row is member else f"{row.id if row else case.id}/"

    def nodes_of(row: Member | None, own: Trace, names: list[str]) -> Iterator[Node]:
        cell_of, done = partial(cell_of_input, case, row), seen.setdefault(row, set())
        for step in own.steps(names, done):
            node = _node(step, cell_of, own, lang)
            node.uses = [prefix(row) + used for used in node.uses]
            if relation := own.kind.relations.get(step.node.id):
                terms = case.terms(row, step.node.id)
                node.origin, node.cell, node.why = "linked", None, why_unknown(case, row, own, step.node.id, lang)
                node.working = [
                    Line(
                        role="formula",
                        row=None,
                        argument=None,
                        formula=relation.text,
                        numbers=relation.text,
                        result=node.shown,
                        holds=None,
                    )
                ]
                for term in terms:
                    node.working.append(_term_line(term, term.member.id if term.member else case.id))
                    node.uses += [prefix(term.member) + used for used in term.uses]
                    yield from nodes_of(term.member, term.trace, term.uses) if term.trace else ()
            for found in (node, *(_presence(name, cell_of, own, lang) for name in step.tests if name not in done)):
                found.id = prefix(row) + found.id
                yield found

    yield from ((node.id, node) for node in nodes_of(member, trace, roots))


def nodes_of_trace(trace: Trace, roots: list[str], lang: str) -> dict[str, Node]:
    """Of a row that has no links, and whose inputs come from no cell."""
    steps = list(trace.steps(roots, set()))
    tested = {name: _presence(name, lambda _: None, trace, lang) for step in steps for name in step.tests}
    return tested | {step.node.id: _node(step, lambda _: None, trace, lang) for step in steps}


def _term_line(term: Term, row: str) -> Line:
    text, value = to_text(term.value) if term.value else "", term_value(term)
    numbers = to_text(value) if value else "unknown"
    return Line(
        role="term",
        row=row,
        argument=None,
        formula=text,
        numbers=numbers,
        result=numbers if value else None,
        holds=None,
    )


def cell_of_input(case: Case, member: Member | None, name: str) -> Cell | None:
    """A value that no cell of its own holds came from a drawing's notation in another, or from the members' results."""
    row = case.origin_of(name, member)
    if row is None:
        return None
    origin = row.taken_from(name)
    holders = [origin, *(other for other, item in case.book.inputs.items() if origin in item.spec.notation.values())]
    if (holder := next((each for each in holders if row.cell(each)), None)) is None:
        return None
    return Cell(
        file=row.source.file,
        sheet=row.source.sheet,
        row=row.row,
        column=row.source.headers[holder],
        typed=row.cell(holder),
    )


def _presence(name: str, cell_of: Callable[[str], Cell | None], trace: Trace, lang: str) -> Node:
    """A column of which a rule only asked whether it is filled."""
    if trace.evaluation.given(name).any():
        return _node(trace.step(name), cell_of, trace, lang)
    node = trace.kind[name]
    return Node(
        id=name, title=node.title[lang], status="not given", value=None, unit=node.unit.text, shown=None, origin="blank"
    )


def _node(step: Step, cell_of: Callable[[str], Cell | None], trace: Trace, lang: str) -> Node:
    subject = step.node
    node = Node(
        id=subject.id,
        title=subject.title[lang],
        status=step.status.name.lower(),
        value=step.value / subject.unit.factor if isinstance(step.value, float) else step.value,
        unit=subject.unit.text,
        shown=to_text(step.literal).strip('"') if step.literal else None,
        origin=step.origin,
        uses=[*step.uses, *step.tests],
    )
    if step.origin in ("given", "supplied"):
        node.cell = cell_of(subject.id)
    elif isinstance(subject, Rule):
        node.source, node.evidence = trace.book.cited(subject.spec.source, lang), subject.spec.evidence
        node.working = [
            _line(working)
            for working in trace.workings(subject)
            if subject.form != "value" or working.role != "formula"
        ]
        if step.row:
            node.row, node.why = step.row.spec.name, step.row.spec.why[lang] if step.row.spec.why else None
    elif default := subject.spec.default:
        node.source, node.evidence, node.why = (
            trace.book.cited(default.source, lang),
            default.evidence,
            default.why[lang],
        )
    node.signoff = trace.book.signoffs.get(subject.id) if node.evidence else None
    return node


def _line(working: Working) -> Line:
    result = working.result
    return Line(
        role=working.role,
        row=working.row.spec.name if working.row else None,
        argument=working.argument or None,
        formula=to_text(working.expression),
        numbers=to_text(working.numbers),
        result=to_text(result) if result else None,
        holds=result.value if isinstance(result, syntax.Truth) else None,
    )
