"""structures.geojson: a point for each structure, with its results, for a GIS."""

import io
from pathlib import Path

import polars as pl

from retrofit.inventory.model import ROUTE
from retrofit.run.structures import Structures

GEOJSON = "structures.geojson"
FACTS = ("year_built", "year_built_latest", "bridge_length", "spans", "emergency_route")
_ROWS = 4_000


def write_geojson(structures: Structures, path: Path) -> None:
    """A structure without a position is a feature without a geometry, so that the layer's table is whole."""
    table = structures.summary.with_columns(structures.table[ROUTE], *map(structures.fact, FACTS))
    position = pl.DataFrame([structures.fact("longitude"), structures.fact("latitude")])
    point = pl.struct(type=pl.lit("Point"), coordinates=pl.concat_list("longitude", "latitude"))
    feature = {
        "type": pl.lit("Feature"),
        "geometry": pl.when(pl.col("longitude").is_not_null() & pl.col("latitude").is_not_null()).then(point),
        "properties": pl.struct(table.columns),
    }
    with path.open("wb") as file:
        file.write(b'{"type":"FeatureCollection","features":[\n')
        for index, rows in enumerate(table.hstack(position).iter_slices(_ROWS)):
            rows.select(**feature).write_ndjson(lines := io.BytesIO())
            file.write(b",\n" * bool(index))
            file.write(memoryview(lines.getvalue().replace(b"\n", b",\n"))[:-2])
        file.write(b"\n]}\n")
