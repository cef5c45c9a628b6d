"""What a member is sized for where it reads other rows, which may be strengthened too."""

from collections.abc import Sequence

import numpy as np
import polars as pl

from retrofit.design.catalogue import catalogue
from retrofit.engine.evaluation import RANGED
from retrofit.engine.graph import behind
from retrofit.inventory.model import PLANNED, VALUE, cells_of
from retrofit.inventory.networks import reads_other_elements
from retrofit.language.book import Kind, RuleBook
from retrofit.language.schema import DECIDING_FORMS
from retrofit.run.relations import related_columns

MOST_ROUNDS = 3
_BOTH_STATES = {"max": np.fmax, "min": np.fmin}
"""An extreme is taken over the structure as built too, since the works may be done in any order."""


class Plan:
    """Kinds that read others are sized after them. Where measures change what they were sized for, sizing is repeated."""

    def __init__(self, book: RuleBook, table: pl.DataFrame, kinds: Sequence[Kind]) -> None:
        self.book, self.table, self.rounds = book, table, 0
        self.kinds = sorted(kinds, key=lambda kind: reads_other_elements(kind, book))
        self.columns: dict[str, pl.Series] = {}
        self._circular = [kind for at, kind in enumerate(self.kinds) if self._changed_by(kind, self.kinds[at:])]

    def _changed_by(self, kind: Kind, others: Sequence[Kind]) -> list[str]:
        """Those of the relations behind its verdict and its measures that the measures of these kinds can change."""
        filled = set()
        for other in others:
            for measure in catalogue(self.book, other):
                spec = measure.spec
                filled |= {(other.id, name) for name in (*measure.cells, *spec.at_least, *spec.at_most, *spec.moves)}
        sized = (name for measure in catalogue(self.book, kind) for name in measure.spec.rule_ids)
        roots = [(kind.id, name) for name in (*sized, *(rule.id for rule in kind.of_form(*DECIDING_FORMS)))]
        read = behind(self.book, roots) if kind.relations else set()
        return [
            name for name in kind.relations if (kind.id, name) in read and filled & behind(self.book, [(kind.id, name)])
        ]

    def table_for(self, kind: Kind, strengthened: Sequence[pl.DataFrame]) -> pl.DataFrame:
        if kind not in self._circular and len(strengthened) > 1:
            self.columns |= self._planned(kind, strengthened)
        return self.table.with_columns(*self.columns.values())

    def _planned(self, kind: Kind, strengthened: Sequence[pl.DataFrame]) -> dict[str, pl.Series]:
        if not (names := self._changed_by(kind, self.kinds)):
            return {}
        done = pl.concat(strengthened, how="diagonal").drop(*self.columns, strict=False)
        after = pl.concat([done, self.table.join(done, on="index", how="anti")], how="diagonal_relaxed").sort("index")
        states = [self.table, pl.DataFrame(related_columns(self.book, after, kind, names))]
        before, then = (cells_of(state.select(VALUE + name for name in names), self.book, kind) for state in states)
        blank, is_own = np.full(self.table.height, np.nan), (self.table["kind"] == kind.id).fill_null(False).to_numpy()
        found = {}
        for name in names:
            values = then.get(name, blank)
            if end := _BOTH_STATES.get(kind.relations[name].function):
                values = end(values, before.get(name, blank))
            others = (
                self.columns[PLANNED + name].to_numpy() if PLANNED + name in self.columns else before.get(name, blank)
            )
            found[PLANNED + name] = pl.Series(PLANNED + name, np.where(is_own, values, others))
        return found

    def is_borne_out(self, strengthened: Sequence[pl.DataFrame]) -> bool:
        """If not, the plan now has what these measures lead to. Where that never settles, nothing can be proved."""
        if self.rounds > MOST_ROUNDS:
            return True
        self.rounds += 1
        moved = np.zeros(self.table.height, dtype=bool)
        for kind in self._circular:
            built = cells_of(self.table, self.book, kind)
            for column, values in self._planned(kind, strengthened).items():
                used = (
                    self.columns[column].to_numpy()
                    if column in self.columns
                    else built.get(column.removeprefix(PLANNED), np.nan)
                )
                moved |= ~np.isclose(values.to_numpy(), used, rtol=1e-9, atol=0, equal_nan=True)
                self.columns[column] = values
        if self.rounds > MOST_ROUNDS and moved.any():
            ids = self.table["structure_id"]
            unsettled = ids.is_in(ids.filter(moved).implode())
            self.columns = {name: own.set(unsettled, RANGED) for name, own in self.columns.items()}
        return not moved.any()
