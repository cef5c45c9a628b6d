"""Marks as columns: where a value from other rows rests on a rule that the owner marked wrong."""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np
import polars as pl

from retrofit.engine.column import NO_ROWS, Array, Mask, narrowed
from retrofit.engine.resting import WRONG_CELL, Marks, Resting, mark, verdict_inputs
from retrofit.engine.resting_across import MarksAcross
from retrofit.engine.verdict import Judgement
from retrofit.inventory.networks import Rows, whole_structures
from retrofit.language.book import RuleBook
from retrofit.run.notes import joined

OF_THE_WHOLE = "whole_"
"""Before a mark in an inventory: it is that of the row's structure."""
ANY_MARK = f"^({OF_THE_WHOLE})?{WRONG_CELL}.*$"
RESTS_ON, WITHHELD = "marked:rules", "marked:withheld"
"""Columns beside results, while a run is made: the wrong rules behind each, and whether they took its ok away."""


def mark_columns(book: RuleBook, table: pl.DataFrame) -> list[pl.Series]:
    """True or blank in each row. The structures are evaluated once more for these, but only where a rule is wrong."""
    if not book.wrong:
        return []
    found: dict[str, list[pl.Series]] = {}
    listed = table["structure_id"].filter(table["kind"].ne_missing(book.structure_kind.id))
    for block in whole_structures(table.with_row_index("index").filter(pl.col("structure_id").is_in(listed.implode()))):
        rows = Rows(book, block)
        across = MarksAcross(rows.network)
        of_structures = [(cell, rows.structure_ids, marked) for cell, marked in across.of(rows.structures)]
        for part, own in ((part, own) for part, own in rows.members.items() if part.is_read):
            marks = defaultdict(lambda: NO_ROWS, across.of(part))
            for cell, marked in marks.items():
                found.setdefault(cell, []).append(own["index"].filter(np.full(own.height, marked)))
            withheld = _withheld_verdicts(book, Judgement(part.evaluation, marks.__getitem__))
            of_structures += [(cell, own["structure_id"], marked) for cell, marked in withheld]
        for cell, ids, marked in of_structures:
            is_marked = block["structure_id"].is_in(ids.filter(np.full(len(ids), marked)).implode())
            found.setdefault(OF_THE_WHOLE + cell, []).append(block["index"].filter(is_marked))
        rows.release()
    blank = pl.Series(dtype=pl.Boolean).clear(table.height)
    return [blank.alias(cell).scatter(pl.concat(found[cell]), True) for cell in sorted(found)]


def _withheld_verdicts(book: RuleBook, judgement: Judgement) -> Iterator[tuple[str, Mask]]:
    """A class that counts on no member failing rests on the wrong rules by which they passed."""
    for rule_id, rows in judgement.resting.items():
        if (withheld := rows & judgement.withheld).any():
            yield from ((mark(rule_id, name), withheld) for name in verdict_inputs(book.structure_kind))


def mark_cells(rows: pl.DataFrame) -> dict[str, Array]:
    """As the engine takes them."""
    return {name: rows[name].cast(pl.Float64).to_numpy() for name in rows.columns if name.startswith(WRONG_CELL)}


def marks_in(rows: pl.DataFrame) -> Marks:
    return lambda cell: narrowed(rows[cell].is_not_null().to_numpy()) if cell in rows.columns else NO_ROWS


def resting_columns(resting: Resting, withheld: Mask, size: int) -> dict[str, pl.Series]:
    rules = joined([(rows, rule_id) for rule_id, rows in resting.items()], size)
    return {RESTS_ON: rules, WITHHELD: pl.Series(np.full(size, withheld))}


def has_mark(rows: pl.DataFrame) -> pl.Series:
    marks = [pl.col(name).is_not_null() for name in rows.columns if name.startswith(WRONG_CELL)]
    return rows.select(pl.any_horizontal(pl.repeat(False, pl.len()), *marks)).to_series()
