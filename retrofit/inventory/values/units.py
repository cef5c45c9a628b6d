"""Which lines may be of one girder unit, where no deck row says so. The rules compare those with each other."""

import polars as pl

from retrofit.inventory.model import NAMED, VALUE
from retrofit.language.book import RuleBook

UNIT, UNPAIRED = "girder_unit", "length_is_unpaired"
SAME_LENGTH = 1.03
"""A girder's length and the sum of its spans differ by less than this."""


def with_units(table: pl.DataFrame, book: RuleBook) -> pl.DataFrame:
    """Lines are grouped by their deck_length. Where that leaves a group without pairs of ends, all are one group."""
    if UNIT not in book.inputs or VALUE + "girder_end" not in table.columns:
        return table
    is_line = table["kind"].is_in(book.inputs[UNIT].spec.of_kinds).fill_null(False)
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
