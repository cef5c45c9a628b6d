"""Members that fail even if every cell that says "unknown" turns out as well as it could."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import Any

import numpy as np
import polars as pl

from retrofit.design.members import Members
from retrofit.engine.evaluation import RANGED, UNKNOWN_CELL
from retrofit.engine.verdict import Judgement, Verdict
from retrofit.inventory.spelling import listed
from retrofit.language.book import Kind
from retrofit.language.schema import Text
from retrofit.wording import say

_VALUES = {"blank": np.nan, "true": 1.0, "false": 0.0}


def best_cases(kind: Kind, table: pl.DataFrame) -> dict[str, float]:
    """Of the inputs that some row says are unknown."""
    known = {name: item.spec.at_best for name, item in kind.inputs.items() if UNKNOWN_CELL + name in table.columns}
    return {name: _VALUES[best] for name, best in known.items() if best}


def at_best(members: Members, best: Mapping[str, float]) -> tuple[Members, list[dict[str, float]]]:
    """With the best case in place of each unknown, and for each member what was put in."""
    unknown = {name: (members.cell(UNKNOWN_CELL + name) == 1) & (members.cell(name) == RANGED) for name in best}
    cells = {name: np.where(unknown[name], best[name], members.cell(name)) for name in best}
    return members.with_cells(cells), [{n: best[n] for n in best if unknown[n][row]} for row in range(len(members))]


def best_case_in_words(kind: Kind, names: Collection[str]) -> Text:
    return say("range.at_best", titles=Text(en=listed(names).en, ja=listed(kind[name].title.ja for name in names).ja))


def failing_at_best(
    block: pl.DataFrame, members: Members, points: Sequence[Mapping[str, float]]
) -> Iterator[dict[str, Any]]:
    """Rows for the table of ranges."""
    judgement = Judgement(members.evaluation)
    for row in np.flatnonzero(judgement.verdict == Verdict.NG).tolist():
        text, ratio = best_case_in_words(members.kind, points[row]), float(judgement.utilisation[row])
        yield {
            "index": block["index"][row],
            "fails": True,
            "at_best": True,
            "greatest": None if np.isnan(ratio) else ratio,
            "worst": [{"input": name, "value": value} for name, value in points[row].items()],
            "governing": list(judgement.outcomes)[judgement.governing[row]],
            "en": text.en,
            "ja": text.ja,
        }
