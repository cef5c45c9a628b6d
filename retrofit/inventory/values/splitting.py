"""A row that stands for several members, such as a pier in both directions. The kind's `split` says how."""

import numpy as np
import polars as pl

from retrofit.engine.evaluation import CONFIRMED_CELL, UNKNOWN_CELL, Evaluation
from retrofit.inventory.model import HIGH, LOW, TAKEN, TYPED, VALUE, cells_of, problems_at
from retrofit.language.book import Kind, Move, RuleBook
from retrofit.language.schema import SplitSpec
from retrofit.language.syntax import Name
from retrofit.wording import say

_MARKS = (UNKNOWN_CELL, CONFIRMED_CELL)
_OF_A_CELL = (VALUE, LOW, HIGH, *_MARKS)


def split_rows(table: pl.DataFrame, book: RuleBook) -> tuple[pl.DataFrame, list[pl.DataFrame]]:
    problems = []
    for kind in book.member_kinds:
        if (split := kind.spec.split) is None:
            continue
        chosen = pl.col(VALUE + split.by).eq_missing(split.at) if VALUE + split.by in table.columns else pl.lit(False)
        of_kind = pl.col("kind").eq_missing(kind.id)
        spare = [name for name in kind.spare_inputs if VALUE + name in table]
        for name in spare:
            unread = table.filter(of_kind & ~chosen & _is_filled(table, name))
            text = say("problem.only_when_split", column=split.by, value=split.at)
            problems.append(problems_at(unread, name, _typed(table, name), text))
        if table.select((of_kind & chosen).any()).item():
            table = table.with_row_index("order")
            rows = table.filter(of_kind & chosen)
            problems += _supplied_for_one(rows, kind, split)
            members = [_member(rows, name, book, kind, split) for name in split.members]
            read = [prefix + name for name in spare for prefix in _OF_A_CELL]
            parts = [table.filter(~(of_kind & chosen)), *(member.drop(read, strict=False) for member in members)]
            table = pl.concat(parts, how="diagonal").sort("order", maintain_order=True).drop("order")
    return table, problems


def _typed(table: pl.DataFrame, name: str) -> pl.Expr:
    return pl.col(TYPED + name) if TYPED + name in table.columns else pl.lit(None, pl.String)


def _is_filled(table: pl.DataFrame, name: str) -> pl.Expr:
    columns = [prefix + name for prefix in (VALUE, LOW) if prefix + name in table.columns]
    return pl.any_horizontal(pl.col(columns).is_not_null()) if columns else pl.lit(False)


def _supplied_for_one(rows: pl.DataFrame, kind: Kind, split: SplitSpec) -> list[pl.DataFrame]:
    """A supplied constant holds for every member. A supplied result cannot."""
    text = say("problem.supplied_when_split", column=split.by, value=split.at)
    return [
        problems_at(rows.filter(_is_filled(rows, name)), name, _typed(rows, name), text)
        for name, rule in kind.rules.items()
        if rule.form != "value" and VALUE + name in rows.columns
    ]


def _member(rows: pl.DataFrame, name: str, book: RuleBook, kind: Kind, split: SplitSpec) -> pl.DataFrame:
    """Every move reads the row as it was typed, so two inputs can change places."""
    evaluation, member = Evaluation(book, kind, cells_of(rows, book, kind), rows.height), rows
    for move in kind.moves[name]:
        made = pl.Series(np.full(rows.height, ~evaluation.compute(move.when).false if move.when else True))
        if not made.any():
            continue
        taken = _taken(rows, move, evaluation)
        if len(move.sources) == 1:
            taken[TAKEN] = pl.repeat(move.sources[0], rows.height, eager=True)
        for prefix in (*_OF_A_CELL, TAKEN):
            new, kept = taken.get(prefix), member.get_column(prefix + move.target, default=None)
            if (either := kept if new is None else new) is not None:
                blank = either.clear(rows.height)
                new, kept = (blank if column is None else column for column in (new, kept))
                member = member.with_columns(new.zip_with(made, kept).alias(prefix + move.target))
    own_id = pl.when(pl.col("member_id") != "").then(pl.col("member_id") + f"-{name}").otherwise("member_id")
    return member.with_columns(pl.lit(name).alias(VALUE + split.by), member_id=own_id)


def _taken(rows: pl.DataFrame, move: Move, evaluation: Evaluation) -> dict[str, pl.Series]:
    """What the move gives, by the prefix of each column. An input that it merely names comes as it is, blank or not."""
    book, kind, sources = evaluation.book, evaluation.kind, move.sources
    if isinstance(move.value, Name) and move.value.id in kind.inputs:
        return {prefix: rows[prefix + sources[0]] for prefix in _OF_A_CELL if prefix + sources[0] in rows.columns}

    def values(of: Evaluation) -> pl.Series:
        found = pl.Series(of.compute(move.value).numbers(rows.height), nan_to_null=True)
        if (base := kind[move.target].type.base) == "choice":
            return pl.Series(book.choices).gather(found.cast(pl.UInt32))
        return found.cast(pl.Boolean) if base == "boolean" else found

    taken = {VALUE: values(evaluation)}
    for mark in _MARKS:
        if columns := [mark + name for name in sources if mark + name in rows.columns]:
            taken[mark] = rows.select(pl.coalesce(columns)).to_series()
    if ranged := [name for name in sources if LOW + name in rows.columns]:
        cells = (
            {name: rows[end + name].fill_null(rows[VALUE + name]).to_numpy() for name in ranged} for end in (LOW, HIGH)
        )
        ends = [values(Evaluation(book, kind, {**evaluation.cells, **own}, rows.height)) for own in cells]
        for prefix, end in ((LOW, pl.min_horizontal), (HIGH, pl.max_horizontal)):
            taken[prefix] = pl.select(pl.when(taken[VALUE].is_null()).then(end(ends))).to_series()
    return taken
