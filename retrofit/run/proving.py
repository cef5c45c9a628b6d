"""One element with a measure of someone's choice, on a structure whose other elements have those of the run."""

from collections.abc import Sequence

import numpy as np
import polars as pl

from retrofit.design.members import Members
from retrofit.inventory.model import PLANNED, PROVED
from retrofit.run.case import Case, Member
from retrofit.run.measures import with_elements
from retrofit.run.members import kinds_in
from retrofit.run.planning import Plan
from retrofit.run.retrofitted import with_values
from retrofit.run.staging import members_of, proved_cells


def element_of(case: Case, member: Member) -> tuple[list[Member], Members]:
    """The members of its element, and those as they are to be sized. They need not fail."""
    assert member.kind is not None
    table = with_elements(case.inventory.table)
    rows = table.filter(element=table["element"][case.rows.index(member)])
    return [case.rows[index] for index in rows["index"]], members_of(rows, case.book, member.kind)


def proved(case: Case, members: Sequence[Member], after: Members) -> Members:
    """With the loads that the measure itself draws to them."""
    table = with_elements(case.inventory.table).select(pl.exclude(f"^{PROVED}.*$"))
    as_built = table.select(pl.exclude(f"^{PLANNED}.*$"))
    plan = Plan(case.book, as_built, kinds_in(as_built, case.book))
    position, stage = next((at, own) for at, own in enumerate(plan.stages) if after.kind in own)
    if not plan.reads_itself(stage):
        return after
    so_far = [kind for own in plan.stages[: position + 1] for kind in own]
    others = (own for own in case.elements if own.rows.kind in so_far and members[0] not in own.members)
    works = [(members, after), *((own.members, own.chosen.after) for own in others if own.chosen and own.chosen.after)]
    done = [with_values(as_built[[*map(case.rows.index, own)]], rows) for own, rows in works]
    plan.observe(pl.concat(done, how="diagonal_relaxed"), np.ones(table.height, dtype=bool))
    plan.prove(stage)
    rows = table.with_columns(plan.columns)[[*map(case.rows.index, members)]]
    return after.with_cells(proved_cells(rows, case.book, after.kind))
