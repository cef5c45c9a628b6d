"""What the lines of a bridge tell of its layout without a deck row: which are of one unit, and which on its abutments."""

import polars as pl

from retrofit.inventory.model import NAMED, VALUE
from retrofit.language.book import RuleBook

UNIT, UNPAIRED, PLACE = "girder_unit", "length_is_unpaired", "stands_on"
SAME_LENGTH = 1.03
"""A girder's length and the sum of its spans differ by less than this."""


def with_units(table: pl.DataFrame, book: RuleBook, under_decks: pl.Series | None) -> pl.DataFrame:
    """Lines are grouped by their deck_length. Where that leaves a group without pairs of ends, all are one group."""
    if UNIT not in book.inputs or VALUE + "girder_end" not in table.columns:
        return table
    is_line = table["kind"].is_in(book.inputs[UNIT].spec.of_kinds).fill_null(False)
    if not (is_line := is_line if under_decks is None else is_line & ~under_decks).any():
        return table
    table = _with_abutments(table, is_line)
    length = table.get_column(VALUE + "deck_length", default=pl.Series(dtype=pl.Float64).clear(table.height))
    lines = table.select("structure_id", length=length, end=VALUE + "girder_end").with_row_index().filter(is_line)
    is_new = (pl.col("length") > SAME_LENGTH * pl.col("length").shift()).fill_null(True)
    lines = lines.sort("structure_id", "length").with_columns(
        group=(is_new | pl.col("structure_id").ne_missing(pl.col("structure_id").shift())).cum_sum()
    )
    ends = pl.col("end").sum().over("group")
    lines = lines.with_columns(is_odd=(ends == 0) | (ends % 2 == 1) | pl.col("length").is_null()).select(
        "index",
        name=pl.when(pl.col("is_odd").any().over("structure_id"))
        .then(pl.lit("all"))
        .otherwise(pl.col("length").min().over("group").cast(pl.String)),
        unpaired=pl.when("is_odd", "end").then(True),
    )
    blank = pl.Series(dtype=pl.String).clear(table.height)
    return table.with_columns(
        blank.clone().scatter(lines["index"], lines["name"]).alias(NAMED + UNIT),
        blank.cast(pl.Boolean).scatter(lines["index"], lines["unpaired"]).alias(VALUE + UNPAIRED),
    )


def _with_abutments(table: pl.DataFrame, is_line: pl.Series) -> pl.DataFrame:
    """Girder ends that name no pier are on the abutments, where just as many of those have no line yet."""

    def flag(name: str) -> pl.Series:
        return table.get_column(VALUE + name, default=is_line.clear(table.height)).fill_null(False)

    place, is_on = table[NAMED + PLACE], flag("on_an_abutment")
    is_loose = is_line & flag("girder_end") & place.is_null() & ~(is_on | flag("on_a_hinge") | flag("carried_by"))
    rows = table.select("structure_id", loose=is_loose, is_on=is_on, is_first=place.eq_missing("A1"))
    loose, is_first = pl.col("loose"), (pl.col("loose").cum_sum() == 1) & ~pl.col("is_first").any()
    fits = loose & (loose.sum() + pl.col("is_on").sum() == 2)
    names = pl.when(fits).then(pl.when(is_first).then(pl.lit("A1")).otherwise(pl.lit("A2"))).over("structure_id")
    if not is_loose.any() or not (found := rows.select(names).to_series()).count():
        return table
    marks = {VALUE + name: pl.when(found.is_not_null() | flag(name)).then(True) for name in (PLACE, "on_an_abutment")}
    return table.with_columns(place.fill_null(found), **marks)
