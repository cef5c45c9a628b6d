"""Cells in a drawing's notation, which may fill other columns too: 2-D16@300 gives an area, legs and a spacing."""

from typing import Any

import polars as pl

from retrofit.inventory.values.cells import CellError
from retrofit.inventory.values.columns import within_range
from retrofit.inventory.values.notation import read_notation
from retrofit.language.book import Input, RuleBook
from retrofit.wording import say

_READING = {"value": pl.Float64, "en": pl.String, "ja": pl.String, "low": pl.Float64, "high": pl.Float64}
Reading = pl.DataFrame
"""A column as read_column gives it."""


def read_drawn_bars(item: Input, typed: pl.Series, readings: dict[str, Reading], book: RuleBook) -> None:
    """Tries the cells of `item` that were no number, and writes what they give into `readings`."""
    if readings[item.id]["en"].null_count() == len(typed):
        return
    blank = pl.DataFrame(schema=_READING).clear(len(typed))
    context = [name for part, name in item.spec.notation.items() if part in ("across", "count") and name in readings]
    cells = pl.DataFrame({"typed": typed, **{name: readings[name]["value"] for name in context}})
    filled = (name for part, name in item.spec.notation.items() if part not in ("across", "plain"))
    targets = list(dict.fromkeys([item.id, *filled]))
    found: list[dict[str, Any]] = []
    for row in cells.filter(readings[item.id]["en"].is_not_null()).unique().iter_rows(named=True):
        try:
            if given := read_notation(row["typed"], item, book, row):
                found.append(row | {f"given:{name}": value for name, value in given.items()})
        except CellError as error:
            found.append(row | {"en": error.text.en, "ja": error.text.ja})
    schema = {
        **cells.schema,
        **{f"given:{name}": pl.Float64() for name in targets},
        "en": pl.String(),
        "ja": pl.String(),
    }
    drawn = cells.join(
        pl.DataFrame(found, schema=schema), on=cells.columns, how="left", nulls_equal=True, maintain_order="left"
    )
    causes, was_read = drawn.select("en", "ja"), drawn[f"given:{item.id}"].is_not_null()
    for name in targets:
        target, reading = book.inputs[name], readings.get(name, blank)
        checked = within_range(
            causes.with_columns(low=drawn[f"given:{name}"], high=drawn[f"given:{name}"]), target, target.unit
        )
        differs = ((checked["low"] - reading["value"]).abs() > 1e-9 * checked["low"]) | (
            checked["low"].is_not_null() & reading["low"].is_not_null()
        )
        clash = say("problem.notation_clashes", column=name)
        causes = checked.select(pl.coalesce(key, pl.when(differs).then(pl.lit(clash[key]))) for key in ("en", "ja"))
        readings[name] = reading.with_columns(value=pl.coalesce("value", checked["low"]))
    readings[item.id] = readings[item.id].with_columns(
        pl.coalesce(causes[key], pl.when(~was_read).then(key)).alias(key) for key in ("en", "ja")
    )
