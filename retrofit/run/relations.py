"""What rows take from each other, as columns. Sizing, ranges and traces then read them like any input."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial

import numpy as np
import polars as pl

from retrofit.engine.column import Array
from retrofit.engine.lending import lent_premises
from retrofit.engine.network import Part
from retrofit.inventory.model import cells_of
from retrofit.inventory.networks import BLOCK, Rows, in_related_structures, related_series, whole_structures
from retrofit.language.book import Kind, RuleBook
from retrofit.run.rows import by_row


@dataclass
class Related:
    """Filled while the members are evaluated, so that no member is evaluated a second time for another's sake."""

    book: RuleBook
    _members: list[pl.DataFrame] = field(default_factory=list)
    _structures: list[pl.DataFrame] = field(default_factory=list)

    def parts(self, table: pl.DataFrame) -> Iterator[tuple[pl.DataFrame, Part]]:
        """The readable members of a table that has `index`, a block of one kind at a time."""
        is_related = in_related_structures(table, self.book)
        for block in whole_structures(table.filter(is_related)):
            rows = Rows(self.book, block)
            for part, found in lent_premises(rows.network).items():
                part.evaluation.lent = found
            for part, own in rows.members.items():
                if part.is_read:
                    yield own, part
                    self._members.append(own.select("index", *related_series(part)))
            self._structures.append(pl.DataFrame([rows.structure_ids, *related_series(rows.structures)]))
            rows.release()
        present = set(table["kind"].unique())
        for kind in (kind for kind in self.book.member_kinds if kind.id in present):
            for block in table.filter(~is_related, "valid", kind=kind.id).iter_slices(BLOCK):
                part = Part(self.book, kind, np.arange(block.height), partial(cells_of, block, self.book, kind))
                yield block, part

    def of_members(self, height: int) -> list[pl.Series]:
        return _spread(self._members, height)

    def of_structures(self, facts: pl.DataFrame) -> list[pl.Series]:
        """For each row of `facts`. A structure without related members has only empty groups."""
        ids, found = facts.select("structure_id"), self._structures
        rest = facts.join(pl.concat(found), on="structure_id", how="anti", maintain_order="left") if found else facts
        rows = Rows(self.book, _NO_ROWS, rest)
        empty = pl.DataFrame([rows.structure_ids, *related_series(rows.structures)])
        rows.release()
        whole = ids.join(pl.concat([*found, empty]), on="structure_id", maintain_order="left") if found else empty
        return whole.drop("structure_id").get_columns()


_NO_ROWS = pl.DataFrame(
    schema={"structure_id": pl.String, "element_id": pl.String, "kind": pl.String, "valid": pl.Boolean}
)


def related_values(
    book: RuleBook, table: pl.DataFrame, wanted: Mapping[Kind, Sequence[str]]
) -> Iterator[tuple[Kind, str, Array, Array]]:
    """These relations of these kinds, in whole structures: each with the `index` of some rows, and its values there."""
    for block in whole_structures(table):
        rows = Rows(book, block)
        for part, own in rows.members.items():
            for name in wanted.get(part.kind, ()) if part.is_read else ():
                yield part.kind, name, own["index"].to_numpy(), part.related(name)
        rows.release()


def _spread(parts: Sequence[pl.DataFrame], height: int) -> list[pl.Series]:
    return by_row(pl.concat(parts, how="diagonal"), height).get_columns() if parts else []
