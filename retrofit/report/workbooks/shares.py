"""The sheet of what was derived from the decks: a row for each deck, line and pier of the bridges that have them."""

import numpy as np
import polars as pl
from numpy.typing import NDArray

from retrofit.engine.evaluation import Evaluation
from retrofit.inventory.model import VALUE, cells_of
from retrofit.inventory.networks import BLOCK
from retrofit.language.book import RuleBook
from retrofit.report.content.rows import is_sharing
from retrofit.report.content.sharing import NEEDS, OF_A_LINE, OF_A_PIER, OF_A_UNIT, RIGID_AT
from retrofit.run.members import header_of

_IDENTITY = ("index", "structure_id", "member_id", "kind")
_DERIVED = [name for name in (*OF_A_UNIT, *OF_A_LINE, *OF_A_PIER) if is_sharing(name)]


def _meaningful(values: Evaluation, name: str, size: int) -> NDArray[np.float64]:
    """NaN where the report prints no figure."""
    numbers = values[name].numbers(size)
    if name in NEEDS:
        numbers = np.where(values[NEEDS[name]].numbers(size) == 0, np.nan, numbers)
    if name in RIGID_AT:
        numbers = np.where(values[RIGID_AT[name]].numbers(size) == numbers, np.nan, numbers)
    return numbers


def shares_table(book: RuleBook, table: pl.DataFrame) -> pl.DataFrame | None:
    """As built. None where no bridge has decks."""
    if VALUE + "from_decks" not in table.columns:
        return None
    rows, found = table.with_row_index("index").filter("valid", VALUE + "from_decks"), []
    for kind in book.member_kinds:
        nodes = [kind[name] for name in _DERIVED if name in kind and kind[name].type.base == "number"]
        for block in rows.filter(kind=kind.id).iter_slices(BLOCK) if nodes else ():
            values = Evaluation(book, kind, cells_of(block, book, kind), block.height)
            columns = (
                pl.Series(
                    header_of(node), _meaningful(values, node.id, block.height) / node.unit.factor, nan_to_null=True
                )
                for node in nodes
            )
            found.append(block.select(*_IDENTITY, *columns))
    return pl.concat(found, how="diagonal").sort("index").drop("index") if found else None
