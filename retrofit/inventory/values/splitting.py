"""A row that stands for several members, such as a pier in both directions. The kind's `split` says how."""

import numpy as np
import polars as pl

from retrofit.engine.evaluation import CONFIRMED_CELL, UNKNOWN_CELL, Evaluation
from retrofit.inventory.model import HIGH, LOW, TAKEN, TYPED, VALUE, cells_of, problems_at
from retrofit.language.book import Kind, RuleBook
from retrofit.language.schema import MoveSpec, SplitSpec
from retrofit.wording import say

_OF_A_CELL = (VALUE, LOW, HIGH, UNKNOWN_CELL, CONFIRMED_CELL)


def split_rows(table: pl.DataFrame, book: RuleBook) -> tuple[pl.DataFrame, list[pl.DataFrame]]:
    problems = []
    for kind in book.member_kinds:
        if (split := kind.spec.split) is None:
            continue
        chosen = pl.col(VALUE + split.by).eq_missing(split.at) if VALUE + split.by in table.columns else pl.lit(False)
        of_kind = pl.col("kind").eq_missing(kind.id)
        targets = {target for move in split.moves for target in move.take}
        spare = [name for name in dict.fromkeys(split.inputs[1:]) if name not in targets and VALUE + name in table]
        for name in spare:
            unread = table.filter(of_kind & ~chosen & _is_filled(table, name))
            text = say("problem.only_when_split", column=split.by, value=split.at)
            problems.append(problems_at(unread, name, _typed(table, name), text))
        if table.select((of_kind & chosen).any()).item():
            table = table.with_row_index("order")
            rows = table.filter(of_kind & chosen)
            problems += _supplied_for_one(rows, kind, split)
            members = [_member(rows, name, moves, book, kind, split) for name, moves in split.members.items()]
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


def _member(
    rows: pl.DataFrame, name: str, moves: tuple[MoveSpec, ...], book: RuleBook, kind: Kind, split: SplitSpec
) -> pl.DataFrame:
    """Every move reads the row as it was typed, so two inputs can change places."""
    evaluation, member = Evaluation(book, kind, cells_of(rows, book, kind), rows.height), rows
    for move in moves:
        applies = ~evaluation[move.when].false if move.when else np.asarray(True)
        for target, written in move.take.items():
            source, *offset = written.split()
            made = pl.Series(np.full(rows.height, applies & evaluation.given(source) if move.if_given else applies))
            if not made.any():
                continue
            for prefix in _OF_A_CELL:
                if prefix + source in rows.columns or prefix + target in member.columns:
                    like = rows.get_column(prefix + source, default=None)
                    blank = (member[prefix + target] if like is None else like).clear(rows.height)
                    taken = rows.get_column(prefix + source, default=blank)
                    taken = taken + int("".join(offset)) if offset and taken.dtype.is_float() else taken
                    kept = member.get_column(prefix + target, default=blank)
                    member = member.with_columns(taken.zip_with(made, kept).alias(prefix + target))
            earlier = pl.col(TAKEN + target) if TAKEN + target in member.columns else pl.lit(None, pl.String)
            member = member.with_columns(pl.when(made).then(pl.lit(source)).otherwise(earlier).alias(TAKEN + target))
    has_id = pl.col("member_id") != ""
    return member.with_columns(
        pl.lit(name).alias(VALUE + split.by),
        member_id=pl.when(has_id).then(pl.col("member_id") + f"-{name}").otherwise("member_id"),
        element_id=pl.coalesce("element_id", pl.when(has_id).then("member_id")),
    )
