"""Facts of a whole structure, which one of its rows may give for all."""

import polars as pl

from retrofit.inventory.model import TYPED, VALUE, problems_at
from retrofit.language.book import RuleBook
from retrofit.wording import say


def share_facts(table: pl.DataFrame, book: RuleBook) -> tuple[pl.DataFrame, list[pl.DataFrame]]:
    """A member without its own value takes the structure's, if its rows agree on one. Rows that differ get a warning."""
    problems: list[pl.DataFrame] = []
    if table["structure_id"].n_unique() == table.height:
        return table, problems
    for name, item in book.structure_kind.inputs.items():
        if TYPED + name not in table.columns or item.spec.varies:
            continue
        value = pl.col(VALUE + name)
        differs = table.select(value.drop_nulls().n_unique().over("structure_id") > 1).to_series()
        clashing = table.filter(differs & table[VALUE + name].is_not_null())
        problems.append(problems_at(clashing, name, pl.col(TYPED + name), say("problem.facts_differ"), "warning"))
        if any(name in kind for kind in book.member_kinds):
            shared = pl.when(~differs).then(value.first(ignore_nulls=True).over("structure_id"))
            table = table.with_columns(value.fill_null(shared))
    return table, problems
