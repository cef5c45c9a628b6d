"""The results of an inventory under a rule book."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

import polars as pl

from retrofit.inventory.model import Inventory
from retrofit.language.book import RuleBook
from retrofit.run.case import Case
from retrofit.run.members import assess_members
from retrofit.run.structures import summarise_structures


@dataclass(frozen=True)
class Results:
    book: RuleBook
    inventory: Inventory
    members: pl.DataFrame
    structures: pl.DataFrame
    problems: pl.DataFrame

    def cases(self, structures: pl.DataFrame) -> Iterator[Case]:
        """The case of each of these rows of `structures`, one at a time."""
        rows = self.members.select("structure_id").with_row_index("rows").group_by("structure_id").agg("rows")
        for summary in structures.join(rows, on="structure_id", maintain_order="left").iter_rows(named=True):
            own = summary.pop("rows")
            table = self.inventory.table[own]
            problems = self.problems.join(table, on=["source", "row"], how="semi", maintain_order="left")
            yield Case(self.book, replace(self.inventory, table=table, problems=problems), self.members[own], summary)


def evaluate(
    book: RuleBook, inventory: Inventory, values: Sequence[str] = (), advance: Callable[[int], None] = lambda _: None
) -> Results:
    members, problems = assess_members(book, inventory, values, advance)
    return Results(book, inventory, members, summarise_structures(members, inventory.table["name"]), problems)
