"""Members that fail even if every cell that says "unknown" turns out as well as it could."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import polars as pl

from retrofit.design.members import Members
from retrofit.engine.evaluation import RANGED, UNKNOWN_CELL
from retrofit.engine.verdict import Judgement, Verdict
from retrofit.inventory.model import cells_of
from retrofit.inventory.spelling import listed
from retrofit.language.book import Kind, RuleBook
from retrofit.language.schema import Text
from retrofit.wording import say

_VALUES = {"blank": np.nan, "true": 1.0, "false": 0.0}


def best_cases(kind: Kind, table: pl.DataFrame) -> dict[str, float]:
    """Of the inputs that some row says are unknown."""
    known = {name: item.spec.at_best for name, item in kind.inputs.items() if UNKNOWN_CELL + name in table.columns}
    return {name: _VALUES[best] for name, best in known.items() if best}


def failing_at_best(block: pl.DataFrame, book: RuleBook, kind: Kind) -> Iterator[dict[str, Any]]:
    """Rows for the table of ranges."""
    members, best = Members(book, kind, cells_of(block, book, kind), np.arange(block.height)), best_cases(kind, block)
    unknown = {name: (members.cell(UNKNOWN_CELL + name) == 1) & (members.cell(name) == RANGED) for name in best}
    members = members.with_cells({name: np.where(unknown[name], best[name], members.cell(name)) for name in best})
    judgement = Judgement(members.evaluation)
    for row in np.flatnonzero(judgement.verdict == Verdict.NG).tolist():
        names = [name for name in best if unknown[name][row]]
        titles = Text(en=listed(names).en, ja=listed(kind[name].title.ja for name in names).ja)
        text, ratio = say("range.at_best", titles=titles), float(judgement.utilisation[row])
        yield {
            "index": block["index"][row],
            "fails": True,
            "at_best": True,
            "greatest": None if np.isnan(ratio) else ratio,
            "worst": [{"input": name, "value": best[name]} for name in names],
            "governing": list(judgement.outcomes)[judgement.governing[row]],
            "en": text.en,
            "ja": text.ja,
        }
