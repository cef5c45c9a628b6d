"""One structure with all that explains it: the view of a run that reports and audits share."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import polars as pl

from retrofit.engine.trace import Trace
from retrofit.inventory.model import TYPED, Inventory, Source, cells_of
from retrofit.language.book import Kind, RuleBook


@dataclass(frozen=True)
class Member:
    book: RuleBook
    table: pl.DataFrame
    """Its one row of the inventory."""
    result: Mapping[str, Any]
    """Its row of members.csv."""
    source: Source
    problems: Sequence[Mapping[str, Any]]

    @property
    def id(self) -> str:
        return str(self.result["member_id"])

    @property
    def row(self) -> int:
        return int(self.table["row"][0])

    @property
    def verdict(self) -> str:
        return str(self.result["verdict"])

    @property
    def kind(self) -> Kind | None:
        return self.book.kinds.get(self.result["kind"])

    @cached_property
    def trace(self) -> Trace | None:
        """None where the row could not be read."""
        if self.kind is None or not self.table["valid"][0]:
            return None
        return Trace(self.book, self.kind, cells_of(self.table, self.book, self.kind))

    def typed(self, name: str) -> str | None:
        return self.table[TYPED + name][0] if TYPED + name in self.table.columns else None


@dataclass(frozen=True)
class Case:
    book: RuleBook
    inventory: Inventory
    """Only this structure's rows and problems."""
    results: pl.DataFrame
    summary: Mapping[str, Any]
    """Its row of structures.csv."""

    @property
    def id(self) -> str:
        return str(self.summary["structure_id"])

    @cached_property
    def members(self) -> list[Member]:
        errors = self.inventory.problems.filter(severity="error").rows_by_key(["source", "row"], named=True)
        places = self.inventory.table.select("source", "row").iter_rows()
        return [
            Member(
                self.book, self.inventory.table[index], result, self.inventory.sources[place[0]], errors.get(place, [])
            )
            for index, (result, place) in enumerate(zip(self.results.iter_rows(named=True), places, strict=True))
        ]
