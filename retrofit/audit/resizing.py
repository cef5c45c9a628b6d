"""What each probe does to the measures. A structure is assessed and sized again, with many probes side by side."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import polars as pl

from retrofit.audit.probing import SIGNS, codes_of
from retrofit.engine.probes import noting_what_is_read
from retrofit.inventory.model import Inventory
from retrofit.language.book import RuleBook
from retrofit.progress import Advance, silent
from retrofit.run.relations import Related
from retrofit.run.results import Results, _of_members
from retrofit.run.retrofitted import without_texts
from retrofit.run.usage import Usage

ROWS_AT_ONCE = 20_000
EFFORT = 10_000_000
"""What is spent on sizing again unless the user asks for more: about a minute, or a dozen failing bridges.

A member costs the square of the number of rules that its sizing reads, since each is probed and each probe reads all.
"""


def measure_of(members: pl.DataFrame, measures: pl.DataFrame) -> pl.Series:
    """For each member, its recommendation and the size of its measure."""
    sizes = pl.Series(dtype=pl.String).clear(members.height).scatter(measures["index"], measures["size"])
    return pl.select(
        pl.concat_str(members["recommendation"], " (" + sizes + ")", ignore_nulls=True).alias("measure")
    ).to_series()


def _outcomes(book: RuleBook, inventory: Inventory) -> tuple[pl.DataFrame, pl.DataFrame]:
    _, members, _, works, _ = _of_members(book, inventory, (), silent, Usage(book, False), Related(book))
    return members, works.measures


@dataclass(frozen=True)
class Resizing:
    results: Results
    rules: Sequence[str]

    @property
    def _table(self) -> pl.DataFrame:
        table = self.results.inventory.table
        return without_texts(table, self.results.book).with_row_index("origin")

    def probes(self, moved: pl.DataFrame, most: int | None) -> tuple[pl.DataFrame, list[str]]:
        """Each structure with each probe that may change its measures, and the structures that are left out.

        `moved` has the probes that change a verdict as built. The most urgent structures are taken first.
        """
        results, table = self.results, self._table
        is_searched = table["origin"].is_in(results.ranges["index"].implode())
        needy = table.with_columns(needy=(results.members["verdict"] == "ng") | is_searched)
        kinds = pl.col("kind").filter("needy").unique().sort().str.join(" ")
        counted = needy.group_by("structure_id").agg(kinds, pl.col("needy").sum()).filter(pl.col("needy") > 0)
        order = results.structures.select("structure_id")
        counted = order.join(counted, on="structure_id", maintain_order="left")
        turned = moved.select("rule", "sign", structure_id=table["structure_id"].gather(moved["index"])).unique()
        reads = {own: len(self._read_by(rows.head(1))) ** 2 for (own,), rows in counted.group_by("kind")}
        cost = pl.col("needy") * pl.col("kind").replace_strict(reads, default=0, return_dtype=pl.Int64)
        # A structure that only some probes make fail costs those probes alone.
        others = turned.join(counted, on="structure_id", how="anti").group_by("structure_id").len()
        costs = pl.concat(
            [
                counted.select("structure_id", cost=cost.cast(pl.Int64)),
                others.select("structure_id", cost=pl.col("len").cast(pl.Int64) * len(self.rules) // 2),
            ]
        )
        costs = order.join(costs, on="structure_id", maintain_order="left")
        count = most if most is not None else max(int((costs["cost"].cum_sum() <= EFFORT).sum()), 1)
        taken = costs.head(count).select("structure_id")
        found = [turned.join(taken, on="structure_id", how="semi")]
        for _, rows in counted.join(taken, on="structure_id", how="semi").group_by("kind"):
            rules = pl.DataFrame({"rule": sorted(self._read_by(rows))}, {"rule": pl.String})
            signs = pl.DataFrame({"sign": SIGNS}, {"sign": pl.Int8})
            found.append(rules.join(signs, how="cross").join(rows.select("structure_id"), how="cross"))
        return pl.concat(found).unique().sort("structure_id", "rule", "sign"), costs["structure_id"][count:].to_list()

    def _read_by(self, structures: pl.DataFrame) -> set[str]:
        rows = self._table.join(structures, on="structure_id", how="semi", maintain_order="left")
        with noting_what_is_read() as read:
            _outcomes(self.results.book, self._inventory(rows))
        return read.intersection(self.rules)

    def _inventory(self, rows: pl.DataFrame) -> Inventory:
        inventory = self.results.inventory
        return replace(inventory, table=rows, problems=inventory.problems.clear())

    def changes(self, probes: pl.DataFrame, advance: Advance) -> Iterator[tuple[pl.DataFrame, pl.DataFrame]]:
        """Of verdicts and of measures, for some of the probes at a time."""
        book, members, table = self.results.book, self.results.members, self._table
        before = measure_of(members, self.results.works.measures)
        sized = probes.join(table.group_by("structure_id").len(), on="structure_id", maintain_order="left")
        for _, some in sized.group_by(pl.col("len").cum_sum() // ROWS_AT_ONCE, maintain_order=True):
            copies = some.select("structure_id", "rule", "sign", codes_of(book, some)).with_row_index("copy")
            rows = copies.join(table, on="structure_id", maintain_order="left_right")
            rows = rows.with_columns(structure_id=pl.col("copy").cast(pl.String))
            after, measures = _outcomes(book, self._inventory(rows.drop("copy", "rule", "sign")))
            keys = rows.select("rule", "sign", index="origin")
            verdicts, measure = after["verdict"], measure_of(after, measures)
            yield (
                keys.with_columns(after=verdicts).filter(verdicts != members["verdict"].gather(keys["index"])),
                keys.with_columns(after=measure).filter(measure != before.gather(keys["index"])),
            )
            advance(some.height)
