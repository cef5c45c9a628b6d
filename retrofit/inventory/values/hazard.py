"""The values of hazard and ground grids, joined to each structure by its position."""

import hashlib
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import polars as pl

from retrofit.errors import RetrofitError
from retrofit.inventory.formats.hazard_grid import quarter_mesh, read_cells
from retrofit.inventory.model import MESH, VALUE, Inventory, Source, all_problems, problem
from retrofit.language.book import Input, RuleBook
from retrofit.wording import say


def with_hazard(inventory: Inventory, paths: Sequence[Path], book: RuleBook) -> Inventory:
    """Fills each input that names a `grid_column`, where the inventory does not give it."""
    if not paths:
        return inventory
    inputs = {item.spec.grid_column: item for item in book.structure_kind.inputs.values() if item.spec.grid_column}
    table, sources = inventory.table, list(inventory.sources)
    places = _places(table, book)
    codes = places[MESH].drop_nulls().unique()
    cells = pl.concat(read_cells(path, codes, list(inputs)) for path in paths)
    for path in paths:
        with path.open("rb") as file:
            sources.append(Source(file=str(path), sha256=hashlib.file_digest(file, "sha256").hexdigest()))
    for column, item in inputs.items():
        places = places.join(_values(cells.filter(column=column), item), on=MESH, how="left", maintain_order="left")
    joined = table.select("structure_id").join(places, on="structure_id", how="left", maintain_order="left")
    for name in (VALUE + item.id for item in inputs.values()):
        table = table.with_columns(table[name].fill_null(joined[name]) if name in table.columns else joined[name])
    outside = places[MESH].is_not_null() & ~places[MESH].is_in(cells["mesh"].implode())
    problems = [
        problem(
            len(inventory.sources),
            1,
            "",
            say(key, count=rows.sum(), example=places["structure_id"].filter(rows)[0]),
            "warning",
        )
        for key, rows in (("problem.no_position", places[MESH].is_null()), ("problem.outside_grid", outside))
        if rows.any()
    ]
    table = table.with_columns(joined[MESH])
    return replace(inventory, table=table, sources=sources, problems=all_problems([inventory.problems, *problems]))


def _places(table: pl.DataFrame, book: RuleBook) -> pl.DataFrame:
    """Each structure's cell. A ledger's position is believed before a member's."""
    position = (
        pl.col(name) if name in table.columns else pl.lit(None, pl.Float64)
        for name in (VALUE + "latitude", VALUE + "longitude")
    )
    rows = table.select("structure_id", "kind", quarter_mesh(*position).alias(MESH))
    rows = rows.sort(pl.col("kind").ne_missing(book.structure_kind.id), maintain_order=True)
    return rows.group_by("structure_id", maintain_order=True).agg(pl.col(MESH).first(ignore_nulls=True))


def _values(cells: pl.DataFrame, item: Input) -> pl.DataFrame:
    number = pl.col("text").cast(pl.Float64, strict=False) * item.unit.factor
    cells = cells.filter(~pl.col("text").is_in(["-", ""])).with_columns(value=number)
    for bad in cells.filter(~pl.col("value").is_between(*item.limits).fill_null(False)).head(1).iter_rows(named=True):
        low, high = item.limits
        raise RetrofitError(say("mapping.bad_grid_value", **bad | {"text": bad["text"][:40]}, low=low, high=high))
    cells = cells.unique(["mesh", "value"], maintain_order=True)
    if (clashing := cells.filter(pl.col("mesh").is_duplicated()).sort("mesh", maintain_order=True)).height:
        one, other = clashing.head(2).iter_rows(named=True)
        raise RetrofitError(say("mapping.grids_differ", one=one["file"], other=other["file"], **one))
    return cells.select(pl.col("mesh").alias(MESH), pl.col("value").alias(VALUE + item.id))
