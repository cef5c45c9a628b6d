"""What the rows of one structure say of each other: facts that one gives for all, and values on which they differ."""

import polars as pl

from retrofit.inventory.model import TYPED, VALUE, problems_at
from retrofit.inventory.values.links import plain_name
from retrofit.language.book import RuleBook
from retrofit.wording import say


def share_facts(table: pl.DataFrame, book: RuleBook) -> tuple[pl.DataFrame, list[pl.DataFrame]]:
    """A member without its own value takes the structure's, if its rows agree on one. Rows that differ get a warning."""
    problems: list[pl.DataFrame] = []
    if table["structure_id"].n_unique() == table.height:
        return table, problems
    for name, item in book.structure_kind.inputs.items():
        if VALUE + name not in table.columns or not item.spec.is_typed or item.spec.varies:
            continue
        value = pl.col(VALUE + name)
        differs = table.select(value.drop_nulls().n_unique().over("structure_id") > 1).to_series()
        if TYPED + name in table.columns:
            clashing = table.filter(differs & table[VALUE + name].is_not_null())
            problems.append(problems_at(clashing, name, pl.col(TYPED + name), say("problem.facts_differ"), "warning"))
        if any(name in kind for kind in book.member_kinds):
            shared = pl.when(~differs).then(value.first(ignore_nulls=True).over("structure_id"))
            table = table.with_columns(value.fill_null(shared))
    return table, problems


def mark_differences(table: pl.DataFrame, book: RuleBook) -> pl.DataFrame:
    """Fills the inputs that are `differing_in` others. A blank differs from a value."""
    for item in book.inputs.values():
        if not (values := [VALUE + name for name in item.spec.differing_in if VALUE + name in table.columns]):
            continue
        rows = table.select("structure_id", "kind", *values, own=pl.coalesce("element_id", "member_id"))
        rows = rows.with_row_index().filter(pl.col("kind").is_in(item.spec.of_kinds))
        rows = rows.filter(pl.col("structure_id").is_duplicated()).with_columns(plain_name(pl.col("own"), item))
        if (marked := rows.filter(pl.struct(values).n_unique().over("structure_id", "own") > 1)).height:
            is_marked = pl.int_range(pl.len()).is_in(marked["index"].implode())
            table = table.with_columns(pl.when(is_marked).then(True).alias(VALUE + item.id))
    return table
