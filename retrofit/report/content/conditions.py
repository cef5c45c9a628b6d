"""What a report rests on: its inputs and assumptions."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from markupsafe import Markup

from retrofit.engine.findings import Finding, output_rules
from retrofit.engine.trace import Trace
from retrofit.language.book import Input, Kind, Rule
from retrofit.report.content.derived import is_a_decks_line, is_from_its_deck, is_laid_out
from retrofit.report.content.typesetting import Typesetter
from retrofit.run.case import Member
from retrofit.run.notes import sentence
from retrofit.wording import say

MEMBERS_A_TABLE = 8
_CellOf = Callable[[Member, Input | Rule, bool, Typesetter], tuple[Markup, str]]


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
    """What was typed or assumed. A line without a row has neither."""
    return _tables([member for member in members if not is_laid_out(member)], typeset, _input_cell)


def taken_tables(members: Sequence[Member], typeset: Typesetter) -> Iterator[InputTable]:
    """What lines take from their decks' rows."""
    return _tables([member for member in members if member.trace and is_a_decks_line(member)], typeset, _taken_cell)


def _input_cell(member: Member, node: Input | Rule, used: bool, typeset: Typesetter) -> tuple[Markup, str]:
    is_derived = isinstance(node, Input) and (node.relation or node.spec.from_names)
    return (Markup(), "") if is_derived or is_from_its_deck(member, node.id) else _cell(member, node, used, typeset)


def _taken_cell(member: Member, node: Input | Rule, used: bool, typeset: Typesetter) -> tuple[Markup, str]:
    if not isinstance(node, Input) or node.relation or node.spec.takes_names:
        return Markup(), ""
    if node.spec.from_names and node.id != "line_position":
        return Markup(), ""
    if is_laid_out(member) or is_from_its_deck(member, node.id):
        return _cell(member, node, used, typeset)
    return Markup.escape(say("report.typed")[typeset.lang] if member.typed(node.id) else ""), ""


def _tables(members: Sequence[Member], typeset: Typesetter, cell_of: _CellOf) -> Iterator[InputTable]:
    for start in range(0, len(members), MEMBERS_A_TABLE):
        group, rows = members[start : start + MEMBERS_A_TABLE], []
        used = [_drivers(member.trace) for member in group]
        for node in typeset.kind.nodes.values():
            cells = [
                cell_of(member, node, node.id in names, typeset) for member, names in zip(group, used, strict=True)
            ]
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
