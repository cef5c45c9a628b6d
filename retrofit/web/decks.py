"""What the page of a bridge with decks needs: a side view to click in, the derived values, and names to offer."""

import json
import re
from collections.abc import Sequence
from typing import Any

import polars as pl

from retrofit.inventory.model import LAID_OUT, LISTED, NAMED, VALUE
from retrofit.language.constants import quantity
from retrofit.language.schema import Language
from retrofit.report.figures.elevation import elevation
from retrofit.report.figures.layout import Girder, Line, Substructure, layout_of
from retrofit.report.figures.side_view import PIERS, SUPPORT
from retrofit.report.workbooks.examples import derived_by_decks
from retrofit.run.case import Case, Member
from retrofit.wording import say

VIEW_WIDTH = 560
NAMES, SPANS = "substructures", "span_lengths"


def _held(member: Member, column: str) -> Any:
    return member.table[column][0] if column in member.table.columns else None


def has_decks(table: pl.DataFrame) -> bool:
    return VALUE + "from_decks" in table.columns and table[VALUE + "from_decks"].any()


def is_laid_out(member: Member) -> bool:
    return bool(_held(member, LAID_OUT))


def place_of(member: Member) -> str:
    return f"{member.table['source'][0]}:{member.row}"


def clickable_view(case: Case, lang: Language) -> str:
    """A part has the `data-place` of its row, or else the `data-cells` with which a row for it starts."""
    if (layout := layout_of(case.inventory.table, PIERS)) is None:
        return ""
    terms = case.book.terms_in(lang)
    decks = {line.row: girder.name for girder in layout.girders for line in girder.lines}

    def marks(part: Girder | Line | Substructure) -> dict[str, str]:
        members = [case.rows[row] for row in ([part.row] if isinstance(part, Line) else part.rows)]
        if isinstance(part, Line):
            label = say("web.seat_of", deck=decks[part.row], name=part.on.name)[lang]
            cells = {"kind": SUPPORT, "member_id": members[0].id, "deck": decks[part.row], "carried_by": part.on.name}
        elif isinstance(part, Substructure) and part.is_abutment:
            return {}
        else:
            label, cells = part.name, {"kind": PIERS[0], "member_id": part.name}
        said = ", ".join(dict.fromkeys(terms[own.verdict] for own in members)) or say("figure.pier_not_listed")[lang]
        button = {"role": "button", "tabindex": "0", "aria_label": f"{label}: {said}", "data_name": label}
        if members and not is_laid_out(members[0]):
            return button | {"data_place": place_of(members[0])}
        return button | {"data_cells": json.dumps(cells)}

    return elevation(case, layout, lang, VIEW_WIDTH, marks)


def lines_of(case: Case, deck: Member) -> list[Member]:
    """In the deck's order. Any other member has none."""
    if not (deck.kind and deck.kind.spec.lays_out):
        return []
    placed = (row for row in case.rows if _held(row, VALUE + "line_position") is not None)
    lines = (row for row in placed if _held(row, NAMED + "deck") == deck.element_id)
    return sorted(lines, key=lambda row: _held(row, VALUE + "line_position"))


def still_missing(members: Sequence[Member], lines: Sequence[Member]) -> list[str]:
    """What their row can supply. A deck also supplies the lines that it lays out."""
    kind = members[0].kind
    names = [name for own in members for name in (own.result["missing"] or "").split("; ") if name]
    if kind is None or not has_decks(members[0].table):
        return list(dict.fromkeys(names))
    wanted = (name for line in lines for name in (line.result["missing"] or "").split("; "))
    names += [name for name in wanted if name in kind.spec.lays_out]
    typed = (name for name in dict.fromkeys(names) if name in kind.inputs and kind.inputs[name].spec.is_typed)
    return [name for name in typed if any(_held(own, VALUE + name) is None for own in members)]


def derived_values(member: Member) -> dict[str, str]:
    """Of the inputs that the rules work out, those that its row leaves blank."""
    kind, trace, found = member.kind, member.trace, {}
    for name, spec in kind.spec.derives.items() if kind and trace else ():
        if (
            kind
            and trace
            and name in kind
            and not member.typed(name)
            and isinstance(value := trace.value(spec.by), float)
        ):
            found[name] = quantity(value, kind[name].unit, 4)
    return found


def derived_table(members: Sequence[Member], lang: Language) -> dict[str, list[str]]:
    """By title, a value for each member. One that its row gives says so."""
    if (kind := members[0].kind) is None or not has_decks(members[0].table):
        return {}
    values = [derived_values(member) for member in members]
    return {
        kind[name].title[lang]: [
            say("web.as_typed", value=typed)[lang] if (typed := member.typed(name)) else own.get(name, "–")
            for member, own in zip(members, values, strict=True)
        ]
        for name in derived_by_decks(kind)
    }


def offered_names(deck: Member, lists: Sequence[str]) -> dict[str, str]:
    """Substructures that fit its spans, where its own do not. They go on from a pier on which one of the `lists` ends."""
    spans, own = _held(deck, LISTED + SPANS), _held(deck, LISTED + NAMES)
    if not spans or (count := len(spans.split("+"))) + 1 == len((own or "").split(", ")):
        return {}
    others = [names.split(", ") for names in lists if names != own]
    loose = [names[-1] for names in others if sum(names[-1] in each for each in others) == 1]
    start = next((name for name in loose if re.fullmatch(r"P\d{1,4}", name)), "A1")
    used = [int(name[1:]) for names in others for name in names if re.fullmatch(r"P\d{1,4}", name)]
    first = max(used, default=0) + 1
    return {NAMES: "-".join([start, *(f"P{number}" for number in range(first, first + count - 1)), "A2"])}
