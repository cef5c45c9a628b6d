"""The rules that drove one member's verdict, or one of its values, down to the inputs."""

from pydantic import BaseModel

from retrofit.audit.definitions import cited
from retrofit.engine.trace import Step, Trace, Working
from retrofit.errors import RetrofitError
from retrofit.language import syntax
from retrofit.language.book import Rule
from retrofit.language.errors import suggestion
from retrofit.language.printing import to_text
from retrofit.run.case import Case, Member
from retrofit.run.notes import sentence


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
    row: str | None = None
    why: str | None = None
    working: list[Line] = []
    uses: list[str] = []


class Explanation(BaseModel):
    structure_id: str
    member_id: str
    kind: str | None
    verdict: str
    recommendation: str
    roots: list[str]
    nodes: dict[str, Node]
    notes: list[str]
    other_members: dict[str, str]


def find_member(case: Case, member_id: str | None) -> Member:
    wanted = case.summary["governing_member"] if member_id is None else member_id
    for member in case.members:
        if member.id == wanted:
            return member
    hint = suggestion(wanted, {member.id for member in case.members})
    raise RetrofitError(f"{case.id} has no member '{wanted}'.{hint}")


def explain_member(case: Case, member_id: str | None, rule_id: str | None, lang: str) -> Explanation:
    member = find_member(case, member_id)
    notes = [
        f"error: {member.source.file}, row {member.row}, {p['column'] or 'whole row'}: {p[lang]}"
        for p in member.problems
    ]
    roots: list[str] = []
    nodes: dict[str, Node] = {}
    if trace := member.trace:
        if rule_id is not None and rule_id not in trace.kind:
            hint = suggestion(rule_id, [*trace.kind.rules, *trace.kind.inputs], "See: retrofit rules list")
            raise RetrofitError(f"the kind {trace.kind.id} has no rule '{rule_id}'.{hint}")
        # A verdict table reads the checks, so it leads and they appear beneath it.
        roots = (
            [rule_id] if rule_id else sorted(trace.deciding, key=lambda name: trace.kind.rules[name].form != "verdict")
        )
        for step in trace.steps(roots, set()):
            nodes[step.node.id] = _node(step, member, trace, lang)
            for name in step.tests:
                nodes.setdefault(name, _presence(name, member, trace, lang))
        notes += [f"{f.category}: {sentence(f)[lang]}" for f in trace.findings if f.category != "fault"]
    return Explanation(
        structure_id=case.id,
        member_id=member.id,
        kind=member.result["kind"],
        verdict=member.verdict,
        recommendation=member.result["recommendation"],
        roots=roots,
        nodes=nodes,
        notes=notes,
        other_members={other.id: other.verdict for other in case.members if other is not member},
    )


def _presence(name: str, member: Member, trace: Trace, lang: str) -> Node:
    """A column of which a rule only asked whether it is filled."""
    if trace.evaluation.given(name).any():
        return _node(trace.step(name), member, trace, lang)
    node = trace.kind[name]
    return Node(
        id=name, title=node.title[lang], status="not given", value=None, unit=node.unit.text, shown=None, origin="blank"
    )


def _node(step: Step, member: Member, trace: Trace, lang: str) -> Node:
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
        source = member.source
        header = source.headers.get(subject.id, subject.id)
        node.cell = Cell(
            file=source.file, sheet=source.sheet, row=member.row, column=header, typed=member.typed(subject.id)
        )
    elif isinstance(subject, Rule):
        node.source, node.evidence = cited(trace.book, subject.spec.source, lang), subject.spec.evidence
        node.working = [
            _line(working) for working in step.workings if subject.form != "value" or working.role != "formula"
        ]
        if step.row:
            node.row, node.why = step.row.spec.name, step.row.spec.why[lang] if step.row.spec.why else None
    elif default := subject.spec.default:
        node.source, node.evidence, node.why = (
            cited(trace.book, default.source, lang),
            default.evidence,
            default.why[lang],
        )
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
