"""Every member of a structure once all of its measures are built."""

import numpy as np
import polars as pl

from retrofit.engine.trace import Trace
from retrofit.inventory.model import cells_of
from retrofit.run.case import Case, Member
from retrofit.run.marks import mark_cells
from retrofit.run.measures import with_elements
from retrofit.run.relations import related_values
from retrofit.run.retrofitted import with_values


def strengthened(case: Case) -> dict[Member, Trace]:
    """A member without a measure of its own may still take other loads. Nothing where there is no measure."""
    table, book = with_elements(case.inventory.table), case.book
    done = [
        with_values(table[[case.rows.index(member) for member in element.members]], element.chosen.after)
        for element in case.elements
        if element.chosen and element.chosen.after
    ]
    traced = {case.rows.index(member): (member, member.trace.kind) for member in case.members if member.trace}
    wanted = {kind: list(kind.relations) for _, kind in traced.values()}
    if not (done and any(wanted.values())):
        return {}
    changed = pl.concat(done, how="diagonal_relaxed")
    after = pl.concat([changed, table.join(changed, on="index", how="anti")], how="diagonal_relaxed").sort("index")
    cells = {
        index: cells_of(after[index], book, kind) | mark_cells(after[index]) for index, (_, kind) in traced.items()
    }
    for _, name, rows, values in related_values(book, after, wanted):
        for index, value in zip(rows, values, strict=True):
            if index in cells:
                cells[index][name] = np.array([value])
    return {member: Trace(book, kind, cells[index]) for index, (member, kind) in traced.items()}
