"""The strengthened members as an inventory that can be assessed again."""

from collections.abc import Iterator

import numpy as np
import polars as pl

from retrofit.design.members import Members
from retrofit.engine.evaluation import CONFIRMED_CELL, UNKNOWN_CELL
from retrofit.inventory.headers.vocabulary import UNKNOWN
from retrofit.inventory.model import CARRIED, DERIVED, HIGH, IDENTITY, LISTED, LOW, TYPED, VALUE
from retrofit.inventory.networks import reads_other_elements
from retrofit.language.book import Input, Rule, RuleBook
from retrofit.run.members import header_of, labels


def without_texts(table: pl.DataFrame, book: RuleBook) -> pl.DataFrame:
    """For sizing, which copies rows several times. Of the cells as typed it needs only the names of other members."""
    names = {TYPED + item.id for item in book.inputs.values() if item.spec.is_text}
    return table.drop(name for name in table.columns if name.startswith((TYPED, CARRIED)) and name not in names)


def with_values(rows: pl.DataFrame, after: Members) -> pl.DataFrame:
    """Rows of an inventory, with the values of their measure."""

    def columns() -> Iterator[pl.Series]:
        for name, values in after.cells.items():
            if name not in after.kind or name in after.kind.relations:
                continue
            if (base := after.kind[name].type.base) == "choice":
                yield labels(np.nan_to_num(values, nan=-1, posinf=-1).astype(np.intp), after.book.choices).alias(
                    VALUE + name
                )
            else:
                numbers = pl.Series(VALUE + name, np.where(np.isinf(values), np.nan, values), nan_to_null=True)
                yield numbers.cast(pl.Boolean) if base == "boolean" else numbers

    return rows.with_columns(columns())


def as_inventory(strengthened: pl.DataFrame, table: pl.DataFrame, book: RuleBook) -> pl.DataFrame:
    """Where a structure has members that can name others, it comes whole, with its own facts."""
    naming = [kind.id for kind in book.member_kinds if reads_other_elements(kind, book)]
    whole = table.filter(pl.col("kind").is_in(naming)).join(strengthened, on="structure_id", how="semi")["structure_id"]
    is_whole = pl.col("structure_id").is_in(whole.implode())
    rest = table.filter(is_whole, "valid", ~pl.col("index").is_in(strengthened["index"].implode()))
    rows = pl.concat([strengthened, rest], how="diagonal")
    if DERIVED in rows.columns:
        # Written out, a derived id would count as the user's answer to a doubt about it.
        doubts = [VALUE + item.id for item in book.inputs.values() if item.spec.from_names == "doubt"]
        is_doubted = pl.any_horizontal(False, *(pl.col(name).is_not_null() for name in doubts if name in rows.columns))
        is_needless = pl.col("element_id") == pl.col("member_id")
        hides = pl.col(DERIVED) & (is_needless | is_doubted.any().over("structure_id"))
        rows = rows.with_columns(pl.when(~hides).then("element_id"))
    parts = [rows.select("index", *IDENTITY).clear()]
    for kind in book.typed_kinds:
        own = rows.filter(kind=kind.id)
        for part, facts in ((own.filter(~is_whole), {}), (own.filter(is_whole), book.structure_kind.nodes)):
            nodes, columns = {**kind.nodes, **facts}, part.to_dict()
            if part.height:
                parts.append(part.select("index", *IDENTITY, *(c for n in nodes.values() for c in _column(n, columns))))
    inventory = pl.concat(parts, how="diagonal_relaxed").sort("index").drop("index")
    return inventory.select(
        c.name for c in inventory.iter_columns() if c.name in IDENTITY[:4] or c.null_count() < len(c)
    )


def _column(node: Input | Rule, rows: dict[str, pl.Series]) -> Iterator[pl.Series]:
    is_held = VALUE + node.id in rows or UNKNOWN_CELL + node.id in rows
    if not is_held or (isinstance(node, Input) and not node.spec.is_typed):
        return
    prefix = {"member": TYPED, "list": LISTED}.get(node.spec.type, VALUE) if isinstance(node, Input) else VALUE
    values = rows.get(prefix + node.id, rows["index"].cast(pl.Float64).clear(len(rows["index"])))
    if node.type.base == "number":
        values = pl.Series(values.to_numpy() / node.unit.factor, nan_to_null=True)
    if LOW + node.id in rows and rows[LOW + node.id].is_not_null().any():
        # A range that the measure does not depend on is written back as a range.
        low, high = ((rows[end + node.id] / node.unit.factor).cast(pl.String) for end in (LOW, HIGH))
        values = values.cast(pl.String).fill_null(low + "~" + high)
    if UNKNOWN_CELL + node.id in rows and (unknown := rows[UNKNOWN_CELL + node.id].is_not_null()).any():
        values = values.cast(pl.String)
        values = values.set(unknown & values.is_null(), UNKNOWN)
    if isinstance(node, Input) and node.spec.confirms:
        marks = [name for name, own in rows.items() if name.startswith(CONFIRMED_CELL) and own.count()]
        names = [pl.when(rows[name]).then(pl.lit(name.removeprefix(CONFIRMED_CELL))) for name in marks]
        if names:
            listed = pl.concat_str(names, separator=", ", ignore_nulls=True).replace("", None)
            values = values.cast(pl.String).fill_null(pl.select(listed).to_series())
    if values.null_count() < len(values):
        yield values.alias(header_of(node))
