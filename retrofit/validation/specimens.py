"""Calculated strengths and modes against those observed in tests."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import polars as pl

from retrofit.engine.column import Array
from retrofit.errors import RetrofitError
from retrofit.inventory.model import VALUE
from retrofit.inventory.reader import read_inventory
from retrofit.rulebook import load_rules
from retrofit.run.members import assess_members
from retrofit.run.tables import problem_table
from retrofit.run.usage import Usage
from retrofit.wording import say

GOVERNING = "lateral_strength"


@dataclass(frozen=True)
class Agreement:
    kind: str
    method: str
    calculated: Array
    observed: Array
    """Both in `unit`, for the specimens that have both."""
    unit: str

    @property
    def mean(self) -> float:
        return float(np.mean(self.observed / self.calculated))

    @property
    def variation(self) -> float | None:
        return float(np.std(self.observed / self.calculated, ddof=1)) / self.mean if self.observed.size > 1 else None

    @property
    def least(self) -> float:
        return float(np.min(self.observed / self.calculated))

    @property
    def safe_share(self) -> float:
        return float(np.mean(self.observed >= self.calculated))


@dataclass(frozen=True)
class Validation:
    specimens: int
    agreements: list[Agreement]
    modes: Counter[tuple[str, str | None]]
    """Specimens by observed mode and calculated mode."""
    problems: pl.DataFrame

    def brittle_calls(self, observed_brittle: bool) -> tuple[int, int]:
        """Of the brittle specimens, or of the ductile ones: how many were called brittle, and how many there are."""
        counts = [
            (called, n) for (observed, called), n in self.modes.items() if (observed != "flexure") == observed_brittle
        ]
        return sum(n for called, n in counts if called not in ("flexure", None)), sum(n for _, n in counts)


def compare_with_tests(inventory: Any, overlays: Sequence[str] = ("mean",)) -> Validation:
    book = load_rules(overlays)
    read = read_inventory([inventory], book)
    kinds = [kind for kind in book.member_kinds if kind.id in read.table["kind"]]
    pairs = [
        (kind, method, name)
        for kind in kinds
        for method, name in (
            *((method, "observed_peak") for method in (GOVERNING, *kind.spec.predictions)),
            *((method, name) for name, method in kind.spec.observed.items()),
        )
        if VALUE + name in read.table.columns and read.table[VALUE + name].is_not_null().any()
    ]
    mode = read.table.get_column(VALUE + "observed_mode", default=pl.Series([None] * read.table.height))
    if not pairs and mode.null_count() == len(mode):
        raise RetrofitError(say("run.no_observations", file=read.sources[0].file))
    methods = list(dict.fromkeys(method for _, method, _ in pairs if method != GOVERNING))
    members, problems = assess_members(book, read, methods, lambda _: None, Usage(book))
    agreements = []
    for kind, method, name in pairs:
        unit = book.inputs[name].unit
        both = pl.DataFrame([members[f"{method} [{unit.text}]"], read.table[VALUE + name] / unit.factor])
        both = both.filter(members["kind"] == kind.id, pl.first() > 0).drop_nulls()
        if both.height:
            calculated, observed = (column.to_numpy() for column in both.iter_columns())
            agreements.append(Agreement(kind.id, method, calculated, observed, unit.text))
    modes = Counter(
        (observed, called) for observed, called in zip(mode, members["failure_mode"], strict=True) if observed
    )
    return Validation(members.height, agreements, modes, problem_table(problems, read.sources))
