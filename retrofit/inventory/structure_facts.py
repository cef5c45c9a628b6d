"""What the rows of one structure say of each other: facts that one gives for all, and values on which they differ."""

from dataclasses import dataclass

import polars as pl

from retrofit.engine.evaluation import UNKNOWN_CELL
from retrofit.inventory.model import LOW, MESH, ROUTE, TYPED, VALUE, problems_at
from retrofit.inventory.quotes import SAID, quote_warnings, quoted_by_statements, with_quotes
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
    return [
        fact
        for fact in facts_in(table, book)
        if TYPED + fact.item.id in table and not (fact.item.spec.varies or fact.item.spec.shared)
    ]


def share_facts(table: pl.DataFrame, book: RuleBook) -> tuple[pl.DataFrame, list[pl.DataFrame]]:
    """A member without its own value takes the structure's, if its rows agree on one. Rows that differ get a warning,
    and so do those that state a fact in words."""
    problems = list(quote_warnings(table, book))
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
    for item in (item for item in book.inputs.values() if item.spec.shared and VALUE + item.id in table.columns):
        value = pl.col(VALUE + item.id)
        is_open = [pl.col(name).is_null() for name in (UNKNOWN_CELL + item.id, LOW + item.id) if name in table.columns]
        # A yes in one row holds against a no in another, as such a fact is asked for where it is adverse.
        agree = value.drop_nulls().n_unique().over("structure_id") == 1
        takes = pl.all_horizontal(value.is_null(), agree | (item.type.base == "boolean"), *is_open)
        if item.spec.mentioned_as:
            takes |= value.any().over("structure_id")
        if table[VALUE + item.id].has_nulls() or item.spec.mentioned_as:
            table = table.with_columns(pl.when(takes).then(value.max().over("structure_id")).otherwise(value))
    return table, problems


def facts_of_structures(table: pl.DataFrame, book: RuleBook) -> pl.DataFrame:
    """A row a structure, with what its rows say of it. A ledger's own row is believed before a member's."""
    kind = book.structure_kind
    stated = [prefix + name for name in kind.nodes if name not in kind.relations for prefix in (VALUE, UNKNOWN_CELL)]
    stated += [SAID + name for name in sorted(quoted_by_statements(book))]
    known = table.select("structure_id", "name", *(name for name in (ROUTE, MESH, *stated) if name in table.columns))
    is_record = (table["kind"] == kind.id).fill_null(False)
    known = pl.concat([known.filter(is_record), known.filter(~is_record)]) if is_record.n_unique() > 1 else known
    if known["structure_id"].n_unique() == known.height:  # a ledger alone needs no copy
        return with_quotes(known, table, book)
    years = [fact for fact in facts_in(known, book) if len(fact.columns) > 1]
    worst = _least_favourable(known, book)
    others = pl.exclude([*worst, *(column for fact in years for column in fact.columns)]).first(ignore_nulls=True)
    known = known.group_by("structure_id", maintain_order=True).agg(others, *(fact.first for fact in years), **worst)
    return with_quotes(known, table, book)


def _least_favourable(table: pl.DataFrame, book: RuleBook) -> dict[str, pl.Expr]:
    """Of each choice that may vary from row to row, so that one pier's timber piles are not hidden by the next pier."""
    found = {}
    for name, item in book.inputs.items():
        if (order := item.spec.worst_first) and VALUE + name in table.columns:
            rank = pl.col(VALUE + name).cast(pl.String).replace_strict(order, range(len(order)), default=len(order))
            found[VALUE + name] = pl.col(VALUE + name).sort_by(rank).first(ignore_nulls=True)
    return found


def disagreeing(table: pl.DataFrame, book: RuleBook) -> pl.Series:
    """The structures whose rows differ on a fact that cannot vary."""
    facts = {fact.item.id: fact.stated for fact in compared_facts(table, book)}
    rows = table.select("structure_id", **facts).filter(pl.col("structure_id").is_duplicated())
    counts = rows.group_by("structure_id").agg(pl.col(list(facts)).drop_nulls().n_unique())
    return counts.filter(pl.any_horizontal(False, pl.col(list(facts)) > 1))["structure_id"]
