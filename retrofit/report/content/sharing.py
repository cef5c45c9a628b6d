"""The design conditions (設計条件) of a bridge with decks: its girder units, and what each line and pier takes from them."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from markupsafe import Markup, escape

from retrofit.audit.calculation import Subject, working_of
from retrofit.engine.trace import Trace
from retrofit.inventory.model import LISTED, NAMED, UNLISTED
from retrofit.language.printing import significant
from retrofit.report.content.columns import NOTHING, Cell, value_cell
from retrofit.report.content.derived import is_a_decks_line, is_deck, is_laid_out
from retrofit.report.content.links import typesetter
from retrofit.report.content.rows import is_sharing
from retrofit.run.case import Case, Member
from retrofit.wording import say

UNIT_LISTS = ("substructures", "span_lengths", "bearings")
OF_A_UNIT = (
    "deck_weight",
    "deck.load",
    "deck_width",
    "skew_angle",
    "centroid_height",
    "deck.period_along",
    "deck.period_across",
)
OF_A_LINE = (
    "line.condition",
    "line.reaction",
    "line.spring_along",
    "line.spring_across",
    "line.weight_along",
    "line.weight_across",
    "line.movement",
)
OF_A_PIER = ("direction", "share.reaction", "share.neighbour", "share.weight", "share.height", "share.spring")
NEEDS = {"line.spring_along": "line.holds", "line.movement": "girder_end"}
"""A value that means something only where this holds."""
RIGID_AT = {"line.spring_along": "line.abutment_spring", "line.spring_across": "line.abutment_spring"}
"""A spring of this value stands for a rigid support."""
_TYPED_AS = {"line.movement": "relative_displacement"}


@dataclass(frozen=True)
class Figures:
    """A row a member, and a column a quantity."""

    key: str
    headers: list[Markup]
    rows: list[tuple[str, list[Cell]]]
    """Each with its style."""


def _text(member: Member, column: str) -> str:
    return str(member.table[column][0] or "") if column in member.table.columns else ""


def _name(text: str) -> Cell:
    return Cell(escape(text[:40]))


def decks_of(case: Case) -> list[Member]:
    """Only those that could be laid out have design conditions."""
    laid = {_text(member, NAMED + "deck") for member in case.members if is_a_decks_line(member)}
    return [member for member in case.members if is_deck(member.kind) and member.trace and member.element_id in laid]


def lines_of(case: Case, deck: Member) -> list[Member]:
    own = (m for m in case.members if m.trace and is_a_decks_line(m) and _text(m, NAMED + "deck") == deck.element_id)
    return sorted(own, key=lambda line: _number(line.trace, "line_position"))


def piers_of(case: Case) -> list[Member]:
    return [m for m in case.members if m.trace and "share.weight" in m.trace.kind and m.trace.value("from_decks")]


def _number(trace: Trace | None, name: str) -> float:
    value = trace.value(name) if trace else None
    return value if isinstance(value, float) else math.nan


def sharing_subjects(members: Sequence[Member], lent: Mapping[Member, Sequence[str]]) -> Iterator[Subject]:
    """What the working of the design conditions concludes for each."""
    for member in members:
        if (trace := member.trace) and not trace.judgement.hidden.any() and (roots := sharing_roots(trace)):
            theirs = [name for name in lent.get(member, ()) if is_sharing(name) or name in trace.kind.relations]
            yield Subject(member.id, trace, roots=[*roots, *theirs])


def sharing_roots(trace: Trace) -> list[str]:
    declared = (name for name in working_of(trace.book, trace.kind).conclusions if is_sharing(name))
    return [name for name in declared if name in trace.kind and _counts(trace, name) and trace.value(name) is not None]


def beyond_sharing(trace: Trace, lent: Sequence[str]) -> list[str]:
    """What the member's own calculation must give to other members, and to its sharing."""
    found, waiting = list[str](), [*lent, *sharing_roots(trace)]
    for name in waiting:
        if is_sharing(name) or name in trace.kind.relations:
            waiting += [used for used in trace.step(name).uses if used not in waiting]
        elif name in lent or (name in trace.kind.rules and isinstance(trace.value(name), float)):
            found.append(name)
    return found


def _counts(trace: Trace, name: str) -> bool:
    return name not in NEEDS or trace.value(NEEDS[name]) is not False


class Sharing:
    def __init__(self, case: Case, after: Mapping[Member, Trace], lang: str) -> None:
        self.case, self.after, self.lang = case, after, lang

    def tables(self) -> list[Figures]:
        decks, piers = decks_of(self.case), piers_of(self.case)
        return [self._units(decks), self._lines(decks), *([self._piers(piers)] if piers else [])] if decks else []

    def _headers(self, leading: Sequence[str], members: Sequence[Member], names: Sequence[str]) -> list[Markup]:
        headers = [escape(say(f"report.{key}")[self.lang]) for key in leading]
        for name in names:
            kind = next(member.kind for member in members if member.kind and name in member.kind)
            label = typesetter(self.case.book, kind, self.lang).label(name) if kind[name].spec.symbol else ""
            unit = f"({kind[name].unit.pretty})" if kind[name].unit.text else ""
            headers.append(Markup("{}\n{} {}").format(kind[name].title[self.lang], label, unit).strip())
        return headers

    def _cell(self, member: Member, trace: Trace, name: str) -> Cell:
        if name not in trace.kind or not _counts(trace, name):
            return Cell(NOTHING)
        if name in RIGID_AT and trace.value(name) == trace.value(RIGID_AT[name]):
            return Cell(escape(say("report.rigid")[self.lang]))
        typeset = typesetter(trace.book, trace.kind, self.lang)
        cell = next((own for own, by in trace.kind.spec.derives.items() if by.by == name), _TYPED_AS.get(name))
        if cell and not is_laid_out(member) and member.typed(cell) and trace.literal(cell):
            return Cell(typeset.bare(trace.literal(cell)) + "†", "supplied")
        return value_cell(trace, name, typeset)

    def _rows(self, leading: Sequence[str], member: Member, names: Sequence[str]) -> Iterator[tuple[str, list[Cell]]]:
        """As built and, where they differ, once the bridge is strengthened."""
        assert member.trace
        built = [self._cell(member, member.trace, name) for name in names]
        yield "", [*map(_name, leading), *built]
        if (trace := self.after.get(member)) and (
            cells := [self._cell(member, trace, name) for name in names]
        ) != built:
            changed = (Cell(Markup()) if new == old else new for old, new in zip(built, cells, strict=True))
            yield "after", [Cell(escape(say("report.after")[self.lang]), span=len(leading)), *changed]

    def _units(self, decks: Sequence[Member]) -> Figures:
        rows = []
        for deck in decks:
            lists = (deck.typed(name) or _text(deck, LISTED + name) for name in UNIT_LISTS)
            (_, built), *after = self._rows([deck.id], deck, OF_A_UNIT)
            rows.append(("", [built[0], *(Cell(escape(text[:400]), "id") for text in lists), *built[1:]]))
            rows += [(style, [Cell(own[0].text, span=1 + len(UNIT_LISTS)), *own[1:]]) for style, own in after]
        return Figures("units", self._headers(["girder_unit"], decks, (*UNIT_LISTS, *OF_A_UNIT)), rows)

    def _lines(self, decks: Sequence[Member]) -> Figures:
        rows, every = list[tuple[str, list[Cell]]](), list[Member]()
        for deck in decks:
            every += (lines := lines_of(self.case, deck))
            for line in lines:
                place = _text(line, UNLISTED) or _text(line, NAMED + "stands_on")
                rows += self._rows([place, line.id], line, OF_A_LINE)
            total = Cell(escape(say("report.total_of", deck=deck.id[:40])[self.lang]), span=2)
            rows.append(("concludes", [total, *(self._total(lines, name) for name in OF_A_LINE)]))
        return Figures(
            "shares", self._headers(["substructure", "support_line"], every, OF_A_LINE if every else ()), rows
        )

    def _total(self, lines: Sequence[Member], name: str) -> Cell:
        if not (lines and (kind := lines[0].kind) and kind[name].unit.text == "kN"):
            return Cell(Markup())
        total = math.fsum(_number(line.trace, name) for line in lines)
        return Cell(NOTHING if math.isnan(total) else escape(significant(total / kind[name].unit.factor)))

    def _piers(self, piers: Sequence[Member]) -> Figures:
        names = [name for name in OF_A_PIER if any(pier.kind and name in pier.kind for pier in piers)]
        if not any(_number(pier.trace, "share.neighbour") for pier in piers):
            names.remove("share.neighbour")
        rows = [row for pier in piers for row in self._rows([pier.id], pier, names)]
        return Figures("pier_loads", self._headers(["member"], piers, names), rows)
