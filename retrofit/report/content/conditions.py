"""What a report rests on: its inputs and assumptions."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from markupsafe import Markup

from retrofit.engine.findings import Finding, output_rules
from retrofit.engine.trace import Trace
from retrofit.language.book import Input, Kind, Rule
from retrofit.report.content.typesetting import Typesetter
from retrofit.run.case import Member
from retrofit.run.notes import sentence
from retrofit.wording import say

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


def _drivers(trace: Trace | None) -> set[str]:
    if trace is None:
        return set()
    roots = [name for name, rows in output_rules(trace.evaluation, trace.judgement).items() if rows.any()]
    return {step.node.id for step in trace.steps(roots, set())}


def input_tables(members: Sequence[Member], typeset: Typesetter) -> Iterator[InputTable]:
    for start in range(0, len(members), MEMBERS_A_TABLE):
        group, rows = members[start : start + MEMBERS_A_TABLE], []
        used = [_drivers(member.trace) for member in group]
        for node in typeset.kind.nodes.values():
            cells = [_cell(member, node, node.id in names, typeset) for member, names in zip(group, used, strict=True)]
            if any(origin for _, origin in cells):
                symbol = typeset.label(node.id) if node.spec.symbol else Markup()
                rows.append(InputRow(node.title[typeset.lang], symbol, node.unit.pretty, cells))
        yield InputTable(typeset.kind, group, rows)


def _cell(member: Member, node: Input | Rule, used: bool, typeset: Typesetter) -> tuple[Markup, str]:
    if member.trace is None or (isinstance(node, Input) and node.spec.takes_names):
        typed = member.typed(node.id)
        if (
            member.trace
            and isinstance(node, Input)
            and node.spec.confirms
            and (answer := member.trace.literal(node.id))
        ):
            return typeset.bare(answer), "typed"
        return Markup.escape((typed or "")[:80]), "typed" if typed else ""
    if node.id in member.trace.kind.relations and not used:
        return Markup(), ""
    if node.id in member.worst_point and (typed := member.typed(node.id)):
        return Markup.escape(typed[:24]), "typed"
    if node.id not in member.trace.evaluation.cells and not used:
        return Markup(), ""
    if not member.trace.evaluation.given(node.id).any() and not (used and isinstance(node, Input)):
        return Markup(), ""
    step = member.trace.step(node.id)
    if step.literal is None and (typed := member.typed(node.id)) and step.origin != "blank":
        return Markup.escape(typed[:24]), "typed"
    return typeset.bare(step.literal) if step.literal else Markup(), step.origin


def remark(finding: Finding, lang: str) -> str:
    """A missing fact is named with its column."""
    if finding.category == "missing":
        return finding.subject.title[lang] + say("report.in_unit", unit=finding.subject.id)[lang]
    return sentence(finding)[lang]


def remarks(members: Sequence[Member], category: str, lang: str) -> dict[str, list[Member]]:
    """Each sentence of a category of findings, with the members that it concerns."""
    grouped: dict[str, list[Member]] = {}
    for member in members:
        for finding in member.trace.findings if member.trace else []:
            if finding.category == category and member not in grouped.setdefault(text := remark(finding, lang), []):
                grouped[text].append(member)
    return grouped
