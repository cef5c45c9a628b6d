"""What a programme needs of a stored run: a row a structure. Nothing is assessed or sized again."""

import re
from dataclasses import dataclass

import numpy as np
import polars as pl

from retrofit.engine.evaluation import Evaluation
from retrofit.errors import RetrofitError
from retrofit.inventory import earlier_keys
from retrofit.inventory.model import ROUTE, VALUE, cells_of
from retrofit.inventory.spelling import is_unknown
from retrofit.inventory.structure_facts import facts_of_structures
from retrofit.language.schema import Text
from retrofit.language.units import parse_unit
from retrofit.programme.money import MoneyError, unit_of, yen
from retrofit.programme.own_columns import offices, own_cells
from retrofit.programme.rules import Quantity, origins
from retrofit.programme.terms import year_of
from retrofit.run.members import series_of
from retrofit.run.record import StoredRun
from retrofit.run.relations import Related
from retrofit.wording import say

SHOWN = ("structure_id", "name", "route", "office", "priority", "screening", "is_emergency", "latitude", "longitude")
_COUNTS = (
    "listed",
    "failing",
    "undecided",
    "outside",
    "settled_piers",
    "settled_lines",
    "unsized_piers",
    "unsized_lines",
    "unsized_others",
)


@dataclass(frozen=True)
class Bridges:
    table: pl.DataFrame
    """Most urgent first: SHOWN, the ledger's `works_cost` and `works_year`, and the rules' inputs after VALUE."""
    notes: list[Text]
    """Which of the ledger's own columns were taken, and which of their cells were not."""


def fact(table: pl.DataFrame, name: str, dtype: type[pl.DataType] = pl.Boolean) -> pl.Expr:
    """An input of the rules, which is blank where the run's release lacks it."""
    return pl.col(VALUE + name) if VALUE + name in table.columns else pl.lit(None, dtype)


def is_partly_recorded(table: pl.DataFrame) -> pl.Expr:
    """The ledger records a retrofit and nothing as outstanding, so any works come from what it leaves blank."""
    return (
        fact(table, "piers_dealt_with")
        & fact(table, "recorded_short").not_()
        & fact(table, "work_stage", pl.String).is_null()
        & (fact(table, "failing") == 0)
    ).fill_null(False)


def bridges_of(run: StoredRun) -> Bridges:
    table, notes = run.inventory().table, list[Text]()
    ranked = run.table("structures").collect()
    ranked = ranked.select(
        pl.col("structure_id").fill_null(""),
        "name",
        "screening",
        pl.col("priority").cast(pl.Int64),
        pl.col("screening").alias(VALUE + "screening"),
        pl.col("priority").cast(pl.Int64).alias(VALUE + "priority"),
        (pl.col("verdict") == "ok").alias(VALUE + "is_ok"),
        (pl.col("set_apart") == "true" if "set_apart" in ranked.columns else pl.lit(False)).alias(VALUE + "set_apart"),
    )
    for part in (_facts(run, table), offices(table), _own_columns(table, notes), _of_members(run, table)):
        ranked = ranked.join(part, on="structure_id", how="left", maintain_order="left")
    amounts = pl.col(VALUE + name for name in (*_COUNTS, *origins().quantities))
    return Bridges(ranked.with_columns(amounts.fill_null(0)).sort("priority"), notes)


def _facts(run: StoredRun, table: pl.DataFrame) -> pl.DataFrame:
    """As its ledger has it, whatever members are listed. The rules then take off what the members have settled."""
    book = run.book_of(())
    kind, facts = book.structure_kind, facts_of_structures(table, book)
    facts = facts.with_columns(
        *Related(book).of_structures(facts), *earlier_keys.counts(table.clear(), facts["structure_id"], book)
    )
    evaluation = Evaluation(book, kind, cells_of(facts, book, kind), facts.height)
    shown = np.zeros(facts.height, dtype=bool)

    def column(name: str, dtype: pl.DataType) -> pl.Series:
        return facts.get_column(name, default=pl.Series([None] * facts.height)).cast(dtype)

    return facts.select(
        "structure_id",
        *(
            series_of(evaluation, kind[name], shown, 1).alias(VALUE + name.rpartition(".")[2])
            for name in origins().facts
            if name in kind
        ),
        route=column(ROUTE, pl.String()),
        is_emergency=column(VALUE + "emergency_route", pl.Boolean()).fill_null(False),
        **{name: column(VALUE + name, pl.Float64()) for name in ("latitude", "longitude")},
    )


def _first_year(text: str) -> int:
    """Of R10～R11, which is how a ledger writes works that take several years."""
    return year_of(re.split("[~～〜・]", text)[0])


def _own_columns(table: pl.DataFrame, notes: list[Text]) -> pl.DataFrame:
    """Of several rows of one bridge, the highest cost and the earliest year hold."""

    def numbers(name: str) -> pl.Expr:
        found = []
        for header, texts in own_cells(table, name):
            read, unread = dict[str, int](), list[str]()
            for text in (text for text in texts.drop_nulls().unique().sort() if not is_unknown(text)):
                try:
                    read[text] = _first_year(text) if name == "works_year" else round(yen(text, unit_of(header)))
                except (MoneyError, RetrofitError):
                    unread.append(text[:20])
            notes.append(say(f"plan.ledger_{name}", column=header))
            notes.extend([say("plan.ledger_unread", column=header, cells=", ".join(unread[:5]))] if unread else [])
            # A ledger writes 0 where nothing has been estimated.
            found.append(texts.replace_strict(read, default=None, return_dtype=pl.Int64).replace(0, None))
        return pl.coalesce(*found, pl.lit(None, pl.Int64))

    own = table.select("structure_id", **{name: numbers(name) for name in ("works_cost", "works_year")})
    return own.group_by("structure_id").agg(pl.max("works_cost"), pl.min("works_year"))


def _of_members(run: StoredRun, table: pl.DataFrame) -> pl.DataFrame:
    ids, spec = ["structure_id", "member_id"], origins()
    members = table.select(*ids, "kind", element=pl.coalesce("element_id", "member_id"))
    members = members.with_columns(run.table("members").select("verdict").collect()["verdict"])
    members = members.filter(pl.col("kind").ne_missing(run.book_of(()).structure_kind.id))
    measures = run.table("measures").collect()
    amounts = {name: _quantity(own, measures.columns) for name, own in spec.quantities.items()}
    members = members.join(measures.select(*ids, has_measure=True, **amounts), on=ids, how="left")
    verdict, is_pier, is_line = pl.col("verdict"), pl.col("kind").is_in(spec.piers), pl.col("kind").is_in(spec.lines)
    elements = members.group_by("structure_id", "kind", "element").agg(
        pl.col(*amounts).max().fill_null(0),
        fails=((verdict == "ng") | pl.col("has_measure")).any(),
        lacks=verdict.is_in(["needs_data", "invalid"]).any(),
        is_outside=(verdict == "out_of_range").any(),
    )
    fails, is_priced = pl.col("fails"), pl.sum_horizontal(*amounts) > 0
    is_settled = fails | ~(pl.col("lacks") | pl.col("is_outside"))
    counts = (
        pl.col("fails").is_not_null(),
        fails,
        pl.col("lacks"),
        pl.col("is_outside"),
        is_pier & is_settled,
        is_line & is_settled,
        *(fails & ~is_priced & own for own in (is_pier, is_line, ~is_pier & ~is_line)),
    )
    # Sorted, so that the order of the rows cannot move a digit.
    return elements.group_by("structure_id").agg(
        *(rows.sum().alias(VALUE + name) for name, rows in zip(_COUNTS, counts, strict=True)),
        *(pl.col(name).sort().sum().alias(VALUE + name) for name in amounts),
    )


def _quantity(spec: Quantity, headers: list[str]) -> pl.Expr:
    """In N and mm. An element's total is on its first row."""
    split = {header: header.rstrip("]").partition(" [") for header in headers}
    terms = [
        pl.col(h).cast(pl.Float64) * parse_unit(unit).factor
        for h, (name, _, unit) in split.items()
        if name in spec.columns
    ]
    amount = pl.col("size").str.contains(spec.size).cast(pl.Float64) if spec.size else pl.sum_horizontal(0.0, *terms)
    counts = pl.col("recommendation").is_in(spec.only) if spec.only else ~pl.col("recommendation").is_in(spec.others)
    return pl.when(counts).then(amount)
