"""What the rows of one structure say of each other: facts that one gives for all, and values on which they differ."""

from dataclasses import dataclass

import polars as pl

from retrofit.inventory.model import TYPED, VALUE, problems_at
from retrofit.inventory.values.links import plain_name
from retrofit.language.book import Input, RuleBook
from retrofit.wording import say


@dataclass(frozen=True)
class Fact:
    """An input of structures. The latest year of a range goes with the earliest, so that they come from one row."""

    item: Input
    columns: list[str]

    @property
    def stated(self) -> pl.Expr:
        """What rows are compared by. An open end differs from every year."""
        value, *latest = map(pl.col, self.columns)
        return pl.coalesce(value, *(end * 0 for end in latest))

    @property
    def first(self) -> pl.Expr:
        return pl.col(self.columns).filter(self.stated.is_not_null()).first()


def facts_in(table: pl.DataFrame, book: RuleBook) -> list[Fact]:
    present, facts = set(table.columns), []
    for name, item in book.structure_kind.inputs.items():
        columns = [VALUE + own for own in (name, item.spec.notation.get("latest", "")) if VALUE + own in present]
        facts += [Fact(item, columns)] if VALUE + name in present else []
    ends = {column for fact in facts for column in fact.columns[1:]}
    return [fact for fact in facts if fact.columns[0] not in ends]


def compared_facts(table: pl.DataFrame, book: RuleBook) -> list[Fact]:
    """Those that were typed, and on which the rows of a structure must agree."""
    return [fact for fact in facts_in(table, book) if TYPED + fact.item.id in table and not fact.item.spec.varies]


def share_facts(table: pl.DataFrame, book: RuleBook) -> tuple[pl.DataFrame, list[pl.DataFrame]]:
    """A member without its own value takes the structure's, if its rows agree on one. Rows that differ get a warning."""
    problems: list[pl.DataFrame] = []
    if table["structure_id"].n_unique() == table.height:
        return table, problems
    for fact in compared_facts(table, book):
        name = fact.item.id
        differs = table.select(fact.stated.drop_nulls().n_unique().over("structure_id") > 1).to_series()
        clashing = table.filter(differs, fact.stated.is_not_null())
        problems.append(problems_at(clashing, name, pl.col(TYPED + name), say("problem.facts_differ"), "warning"))
        if any(name in kind for kind in book.member_kinds):
            takes = fact.stated.is_null() & ~differs
            table = table.with_columns(
                pl.when(takes).then(fact.first.over("structure_id")).otherwise(pl.col(fact.columns))
            )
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
