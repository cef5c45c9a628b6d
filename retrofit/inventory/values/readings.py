"""How each column of a table was read, with examples, for a person to check."""

import polars as pl

from retrofit.inventory.coded import decoded
from retrofit.inventory.headers.layout import Layout
from retrofit.inventory.headers.mapping import unique_labels
from retrofit.inventory.headers.meaning import Header
from retrofit.inventory.model import VALUE, ColumnReading

SAMPLED_ROWS, EXAMPLES = 2_000, 4


def column_readings(found: Layout, mapped: Layout, table: pl.DataFrame) -> tuple[ColumnReading, ...]:
    """In the order of the file. `found` has its own columns, and `mapped` the inputs that were made of them."""
    step = table.height // SAMPLED_ROWS + 1
    sample, values = decoded(mapped.data.gather_every(step)), table.gather_every(step)
    uses: dict[str, list[tuple[str, Header]]] = {}
    for key, header in mapped.headers.items():
        for column in (header.columns or (key,)) if header.name else ():
            uses.setdefault(column, []).append((key, header))
    readings = []
    for column, label in unique_labels({c: (header.typed,) for c, header in found.headers.items()}).items():
        cells, filled = sample[column], table.height - found.data[column].null_count()
        for key, header in uses.get(column, [("", Header(""))]):
            value = values.get_column(VALUE + header.name, default=values.get_column(header.name, default=None))
            if value is not None and len(header.columns) > 1:
                # Where another of its columns gave the input, this one's cell was not read.
                others = pl.any_horizontal(pl.col(header.columns).eq_missing(pl.col(key))) & cells.ne_missing(
                    sample[key]
                )
                value = sample.select(pl.when(~others).then(value)).to_series()
            readings.append(ColumnReading(label, header.name or None, filled, _examples(cells, value, header)))
    return tuple(readings)


def _examples(cells: pl.Series, values: pl.Series | None, header: Header) -> tuple[tuple[str, str | None], ...]:
    made: dict[str, list[object]] = {}
    for cell, value in zip(cells.to_list(), [None] * len(cells) if values is None else values.to_list(), strict=True):
        if cell is not None:
            made.setdefault(cell, []).append(value)
    commonest = sorted(made, key=lambda cell: (all(value is None for value in made[cell]), -len(made[cell])))[:EXAMPLES]
    return tuple((cell, _shown(next((v for v in made[cell] if v is not None), None), header)) for cell in commonest)


def _shown(value: object, header: Header) -> str | None:
    if isinstance(value, float):
        return f"{value / header.unit.factor:.9g} {header.unit.text}".rstrip()
    return None if value is None else str(value).lower() if isinstance(value, bool) else str(value)
