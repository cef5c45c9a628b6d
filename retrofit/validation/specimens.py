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

GOVERNING = "lateral_strength"


@dataclass(frozen=True)
class Agreement:
    kind: str
    method: str
    calculated: Array
    observed: Array
    """Both in kN, for the specimens that have both."""

    @property
    def mean(self) -> float:
        return float(np.mean(self.observed / self.calculated))

    @property
    def variation(self) -> float | None:
        return float(np.std(self.observed / self.calculated, ddof=1)) / self.mean if self.observed.size > 1 else None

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
    peak, mode = (
        read.table.get_column(VALUE + name, default=pl.Series([None] * read.table.height))
        for name in ("observed_peak", "observed_mode")
    )
    if peak.null_count() == mode.null_count() == len(peak):
        raise RetrofitError(f"{read.sources[0].file}: no row has an observed_peak or an observed_mode to compare with.")
    kinds = [kind for kind in book.member_kinds if kind.id in read.table["kind"]]
    methods = list(dict.fromkeys(name for kind in kinds for name in kind.spec.predictions))
    members, problems = assess_members(book, read, methods, lambda _: None, Usage(book))
    agreements = []
    for kind in kinds:
        for method in (GOVERNING, *kind.spec.predictions):
            pairs = pl.DataFrame({"calculated": members[f"{method} [kN]"], "observed": peak.cast(pl.Float64) / 1000})
            pairs = pairs.filter(members["kind"] == kind.id, pl.col("calculated") > 0).drop_nulls()
            if pairs.height:
                agreements.append(
                    Agreement(kind.id, method, pairs["calculated"].to_numpy(), pairs["observed"].to_numpy())
                )
    modes = Counter(
        (observed, called) for observed, called in zip(mode, members["failure_mode"], strict=True) if observed
    )
    return Validation(members.height, agreements, modes, problem_table(problems, read.sources))
