"""What each slice of ground gives a foundation, as one table in place of sums with dozens of terms."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from markupsafe import Markup

from retrofit.engine.trace import Trace
from retrofit.inventory.log_rows import BEARING, BORNE_ROW
from retrofit.inventory.model import NAMED
from retrofit.report.content.links import typesetter
from retrofit.run.case import Case, Member

MOST_TABLES = 4
# By the rule that says that a foundation is judged. The first column's length says which slices count.
_COLUMNS = {
    "pile.is_estimated": (
        "subgrade.pile_length slice_bottom subgrade.blows subgrade.cohesion subgrade.friction_angle subgrade.reaction "
        "subgrade.period_reaction subgrade.top_limit subgrade.bottom_limit subgrade.friction liquefied.reduction"
    ),
    "spread.is_checked": (
        "subgrade.stressed_length slice_bottom subgrade.blows subgrade.cohesion subgrade.friction_angle "
        "subgrade.upper_stress subgrade.dynamic_modulus subgrade.bearing_pressure"
    ),
}


@dataclass(frozen=True)
class SliceTable:
    headers: tuple[tuple[Markup, str, str], ...]
    """Each column's symbol, unit and title."""
    rows: tuple[tuple[Markup, ...], ...]


def slice_tables(case: Case, lang: str) -> list[tuple[list[str], SliceTable]]:
    """Each with the members that it serves."""
    found: dict[SliceTable, list[str]] = {}
    for member in case.members:
        for rule, columns in _COLUMNS.items() if (trace := member.trace) and len(found) < MOST_TABLES else ():
            if trace and rule in trace.kind and not trace.judgement.hidden.any() and trace.value(rule):
                found.setdefault(_table(list(_slices(case, member)), columns.split(), lang), []).append(member.id)
    return [(members, table) for table, members in found.items() if table.rows]


def _slices(case: Case, member: Member) -> Iterator[Trace]:
    own = (row for row in case.ground if row.result["kind"] == BEARING and row.table[NAMED + BORNE_ROW][0] == member.id)
    return filter(None, (row.trace for row in own))


def _table(slices: Sequence[Trace], names: Sequence[str], lang: str) -> SliceTable:
    if not (slices := [trace for trace in slices if trace.value(names[0])]):
        return SliceTable((), ())
    kind = slices[0].kind
    typeset = typesetter(slices[0].book, kind, lang)
    return SliceTable(
        tuple((typeset.label(name), kind[name].unit.pretty, kind[name].title[lang]) for name in names),
        tuple(tuple(typeset.bare(trace.literal(name)) for name in names) for trace in slices),
    )
