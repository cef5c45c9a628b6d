"""Results of some rows, put back among all."""

import polars as pl

from retrofit.inventory.coded import sharing_blanks


def by_row(part: pl.DataFrame, height: int) -> pl.DataFrame:
    """From some rows, each with its `index`, to all in order. It takes far less memory than a join."""
    positions = part["index"].clear(height).scatter(part["index"], pl.int_range(part.height, eager=True))
    return sharing_blanks(part.select(pl.exclude("index").gather(positions)))
