"""What a report rests on: inputs, assumptions, coefficients, and how well each rule is attested."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from markupsafe import Markup

from retrofit.audit.definitions import cited
from retrofit.engine.findings import output_rules
from retrofit.engine.trace import Step
from retrofit.language import syntax
from retrofit.language.book import Input, Kind, Rule
from retrofit.language.units import NO_UNIT
from retrofit.report.typesetting import Typesetter, symbol
from retrofit.run.case import Member
from retrofit.run.notes import sentence

MEMBERS_A_TABLE = 8


@dataclass(frozen=True)
class InputRow:
    title: str
    symbol: Markup
    unit: str
    cells: list[tuple[Markup, str]]
    """Each member's value and its origin."""


@dataclass(frozen=True)
class InputTable:
    kind: Kind
    members: Sequence[Member]
    rows: list[InputRow]


@dataclass(frozen=True)
class RuleUse:
    rule: Rule
    title: str
    symbol: Markup
    value: Markup | None
    source: str
    note: str


def driving_steps(member: Member) -> list[Step]:
    if (trace := member.trace) is None:
        return []
    roots = [name for name, rows in output_rules(trace.evaluation, trace.judgement).items() if rows.any()]
    return list(trace.steps(roots, set()))


def input_tables(kind: Kind, members: Sequence[Member], lang: str) -> Iterator[InputTable]:
    for start in range(0, len(members), MEMBERS_A_TABLE):
        group = members[start : start + MEMBERS_A_TABLE]
        typeset = Typesetter(group[0].book, kind, lang)
        used = [{step.node.id for step in driving_steps(member)} for member in group]
        rows = []
        for node in kind.nodes.values():
            cells = [_cell(member, node, node.id in names, typeset) for member, names in zip(group, used, strict=True)]
            if any(origin for _, origin in cells):
                rows.append(InputRow(node.title[lang], symbol(node.spec.symbol), node.unit.pretty, cells))
        yield InputTable(kind, group, rows)


def _cell(member: Member, node: Input | Rule, used: bool, typeset: Typesetter) -> tuple[Markup, str]:
    if member.trace is None:
        typed = member.typed(node.id)
        return Markup.escape((typed or "")[:24]), "typed" if typed else ""
    if not member.trace.evaluation.given(node.id).any() and not (used and isinstance(node, Input)):
        return Markup(), ""
    step = member.trace.step(node.id)
    literal = syntax.Number(step.literal.text, NO_UNIT) if isinstance(step.literal, syntax.Number) else step.literal
    return typeset(literal) if literal else Markup(), step.origin


def remarks(members: Sequence[Member], category: str, lang: str) -> dict[str, list[Member]]:
    """Each sentence of a category of findings, with the members that it concerns."""
    grouped: dict[str, list[Member]] = {}
    for member in members:
        for finding in member.trace.findings if member.trace else []:
            if finding.category == category:
                grouped.setdefault(sentence(finding)[lang], []).append(member)
    return grouped


def rule_uses(member: Member, names: Sequence[str], lang: str) -> Iterator[RuleUse]:
    if (trace := member.trace) is None:
        return
    typeset = Typesetter(trace.book, trace.kind, lang)
    for step in trace.steps(names, set()):
        if isinstance(rule := step.node, Rule) and step.origin == "computed":
            value = typeset(step.literal) if rule.form == "value" and step.literal else None
            note = rule.spec.note[lang] if rule.spec.note else ""
            yield RuleUse(
                rule, rule.title[lang], symbol(rule.spec.symbol), value, cited(trace.book, rule.spec.source, lang), note
            )
