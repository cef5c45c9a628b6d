"""What a report rests on: inputs, assumptions, coefficients, and how well each rule is attested."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from markupsafe import Markup

from retrofit.engine.findings import output_rules
from retrofit.engine.trace import Step, Trace
from retrofit.language import syntax
from retrofit.language.book import Input, Kind, Rule
from retrofit.language.syntax import Expression
from retrofit.language.units import NO_UNIT
from retrofit.report.content.typesetting import Typesetter, symbol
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


def driving_steps(trace: Trace | None) -> list[Step]:
    if trace is None:
        return []
    roots = [name for name, rows in output_rules(trace.evaluation, trace.judgement).items() if rows.any()]
    return list(trace.steps(roots, set()))


def input_tables(kind: Kind, members: Sequence[Member], lang: str) -> Iterator[InputTable]:
    for start in range(0, len(members), MEMBERS_A_TABLE):
        group = members[start : start + MEMBERS_A_TABLE]
        typeset = Typesetter(group[0].book, kind, lang)
        used = [{step.node.id for step in driving_steps(member.trace)} for member in group]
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
    if step.literal is None and (typed := member.typed(node.id)) and step.origin != "blank":
        return Markup.escape(typed[:24]), "assumed"
    return typeset(_bare(step.literal)) if step.literal else Markup(), step.origin


def remarks(members: Sequence[Member], category: str, lang: str) -> dict[str, list[Member]]:
    """Each sentence of a category of findings, with the members that it concerns."""
    grouped: dict[str, list[Member]] = {}
    for member in members:
        for finding in member.trace.findings if member.trace else []:
            if finding.category == category and member not in grouped.setdefault(text := sentence(finding)[lang], []):
                grouped[text].append(member)
    return grouped


def demand_tables(kind: Kind, members: Sequence[Member], lang: str) -> Iterator[InputTable]:
    traced = [(member, member.trace) for member in members if member.trace and member.verdict != "invalid"]
    for start in range(0, len(traced), MEMBERS_A_TABLE):
        group = traced[start : start + MEMBERS_A_TABLE]
        typeset, rows = Typesetter(group[0][0].book, kind, lang), []
        used = [{step.node.id for step in driving_steps(trace)} for _, trace in group]
        for name in kind.spec.demand:
            values = [
                trace.literal(name) if name in names else None for (_, trace), names in zip(group, used, strict=True)
            ]
            if any(values):
                cells = [(typeset(_bare(value)) if value else Markup("–"), "") for value in values]
                rows.append(
                    InputRow(kind[name].title[lang], symbol(kind[name].spec.symbol), kind[name].unit.pretty, cells)
                )
        if rows:
            yield InputTable(kind, [member for member, _ in group], rows)


def _bare(literal: Expression) -> Expression:
    return syntax.Number(literal.text, NO_UNIT) if isinstance(literal, syntax.Number) else literal


def rule_uses(traces: Iterable[Trace], lang: str) -> list[RuleUse]:
    """Each rule that drove one of these results, once."""
    uses: dict[tuple[str, int], RuleUse] = {}
    for trace in traces:
        typeset = Typesetter(trace.book, trace.kind, lang)
        for step in driving_steps(trace):
            if (
                isinstance(rule := step.node, Rule)
                and step.origin == "computed"
                and (rule.id, id(rule.spec)) not in uses
            ):
                value = typeset(step.literal) if rule.form == "value" and step.literal else None
                note, source = rule.spec.note[lang] if rule.spec.note else "", trace.book.cited(rule.spec.source, lang)
                uses[rule.id, id(rule.spec)] = RuleUse(
                    rule, rule.title[lang], symbol(rule.spec.symbol), value, source, note
                )
    return list(uses.values())
