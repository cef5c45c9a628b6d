"""What a member is sized for where it reads other rows, which may be strengthened too."""

from collections.abc import Sequence
from functools import cached_property, lru_cache

import networkx as nx
import numpy as np
import polars as pl

from retrofit.design.catalogue import catalogue
from retrofit.engine.column import Array, Mask
from retrofit.engine.evaluation import RANGED
from retrofit.engine.graph import behind
from retrofit.inventory.model import PLANNED, PROVED, VALUE, cells_of
from retrofit.language.book import Kind, RuleBook
from retrofit.language.schema import DECIDING_FORMS
from retrofit.run.relations import related_values

_BOTH_STATES = {"max": np.fmax, "min": np.fmin}
"""An extreme is taken over the structure as built too, since the works may be done in any order."""


@lru_cache(maxsize=256)
def moved_by(book: RuleBook, kind: Kind, other: Kind) -> list[str]:
    """Those of the relations behind a kind's verdict and measures that the other kind's measures can change."""
    if not kind.relations:
        return []
    specs = [(measure.cells, measure.spec) for measure in catalogue(book, other)]
    filled = {
        (other.id, name) for cells, spec in specs for name in (*cells, *spec.at_least, *spec.at_most, *spec.moves)
    }
    sized = [name for measure in catalogue(book, kind) for name in measure.spec.rule_ids]
    sized += filter(None, [kind.spec.works.burden])
    read = behind(book, ((kind.id, name) for name in (*sized, *(rule.id for rule in kind.of_form(*DECIDING_FORMS)))))
    return [name for name in kind.relations if (kind.id, name) in read and filled & _behind(book, kind.id, name)]


@lru_cache(maxsize=1024)
def _behind(book: RuleBook, kind: str, name: str) -> frozenset[tuple[str, str]]:
    return frozenset(behind(book, [(kind, name)]))


class Plan:
    """Kinds are sized in stages, each after those that it reads. Masks and values have an entry for each row."""

    def __init__(self, book: RuleBook, table: pl.DataFrame, kinds: Sequence[Kind]) -> None:
        self.book, self.table, self.kinds = book, table, [kind for kind in kinds if catalogue(book, kind)]
        self._reads = nx.DiGraph(
            (other, kind) for kind in self.kinds for other in self.kinds if moved_by(book, kind, other)
        )
        self._reads.add_nodes_from(self.kinds)
        self._now: dict[str, Array] = {}
        self._columns: dict[str, Array] = {}

    @property
    def stages(self) -> list[list[Kind]]:
        groups = nx.condensation(self._reads)
        stages = {at: [kind for kind in self.kinds if kind in groups.nodes[at]["members"]] for at in groups}
        order = nx.lexicographical_topological_sort(groups, lambda at: self.kinds.index(stages[at][0]))
        return [stages[at] for at in order]

    def is_read(self, stage: Sequence[Kind]) -> bool:
        return any(self._reads.out_degree(kind) for kind in stage)

    def reads_itself(self, stage: Sequence[Kind]) -> bool:
        return len(stage) > 1 or self._reads.has_edge(stage[0], stage[0])

    @property
    def columns(self) -> list[pl.Series]:
        return [pl.Series(name, values) for name, values in self._columns.items()]

    def rows(self, chosen: Mask) -> pl.DataFrame:
        return self.table.with_columns(self.columns).filter(chosen)

    def of_kinds(self, kinds: Sequence[Kind]) -> Mask:
        return self.table["kind"].is_in([kind.id for kind in kinds]).fill_null(False).to_numpy()

    def with_their(self, column: str, chosen: Mask) -> Mask:
        """And the other rows of their structures, or of their elements."""
        return self.table[column].is_in(self.table[column].filter(chosen).implode()).to_numpy()

    @cached_property
    def has_company(self) -> Mask:
        """Under the built-in rules, nothing that a lone element takes across a link depends on its own measure."""
        if any(rule.overlaid for rule in self.book.ruleset.rules):
            return np.ones(self.table.height, dtype=bool)
        element = pl.col("element")
        return self.table.select((element.min() < element.max()).over("structure_id")).to_series().to_numpy()

    def _names(self, kind: Kind) -> list[str]:
        return list(
            dict.fromkeys(name for other in self._reads.pred[kind] for name in moved_by(self.book, kind, other))
        )

    def _built(self, name: str, kind: Kind) -> Array:
        return cells_of(self.table.select(VALUE + name), self.book, kind).get(name, np.full(self.table.height, np.nan))

    def observe(self, strengthened: pl.DataFrame, chosen: Mask) -> None:
        """Works the relations out again for these whole structures, with the rows that have a measure so far."""
        if not (chosen := chosen & self.has_company).any():
            return
        done = strengthened.filter(chosen[strengthened["index"].to_numpy()])
        rest = self.table.filter(chosen).join(done, on="index", how="anti")
        after = pl.concat([done.select(pl.exclude(f"^{PLANNED}.*$")), rest], how="diagonal_relaxed").sort("index")
        wanted = {kind: self._names(kind) for kind in self.kinds}
        for kind, name, rows, values in related_values(self.book, after, wanted):
            if name not in self._now:
                self._now[name] = self._built(name, kind).copy()
            self._now[name][rows] = values

    def _set(self, column: str, name: str, kind: Kind, rows: Mask, values: Array) -> Mask:
        """The rows whose value this moves."""
        before = self._columns[column] if column in self._columns else self._built(name, kind)
        moved = rows & ~np.isclose(values, before, rtol=1e-12, atol=0, equal_nan=True)
        if moved.any():
            self._columns[column] = np.where(moved, values, before)
        return moved

    def _observed(self, stage: Sequence[Kind]) -> list[tuple[Kind, str, Array]]:
        return [(kind, name, self._now[name]) for kind in stage for name in self._names(kind) if name in self._now]

    def begin(self, stage: Sequence[Kind]) -> Mask:
        """A stage is sized for what the earlier ones lead to. Gives the rows for which that is not as built."""
        moved = np.zeros(self.table.height, dtype=bool)
        for kind, name, values in self._observed(stage):
            if end := _BOTH_STATES.get(kind.relations[name].function):
                values = end(values, self._built(name, kind))
            moved |= self._set(PLANNED + name, name, kind, self.of_kinds([kind]), values)
        return moved

    def prove(self, stage: Sequence[Kind]) -> Mask:
        """Keeps what was last observed as what the stage is proved for. Gives the rows for which that changes."""
        moved = np.zeros(self.table.height, dtype=bool)
        for kind, name, values in self._observed(stage):
            moved |= self._set(PROVED + name, name, kind, self.of_kinds([kind]), values)
        return moved

    def revise(self, stage: Sequence[Kind], failing: Mask) -> None:
        """These rows are sized again for the worse of what they were sized for and what came of it."""
        for kind, name, values in self._observed(stage):
            used = self._columns.get(PLANNED + name, self._built(name, kind))
            worse = np.fmin if kind.relations[name].function == "min" else np.fmax
            self._set(PLANNED + name, name, kind, failing & self.of_kinds([kind]), worse(used, values))

    def give_up(self, stage: Sequence[Kind], failing: Mask) -> None:
        """Where sizing never settles, nothing can be proved."""
        for kind, name, values in self._observed(stage):
            self._set(PLANNED + name, name, kind, failing & self.of_kinds([kind]), np.full(values.size, RANGED))
