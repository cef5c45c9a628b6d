"""A path to the grids in it. The content tells the format, and the suffix only where it cannot."""

import hashlib
import io
from dataclasses import replace
from pathlib import Path

import polars as pl

from retrofit.errors import RetrofitError
from retrofit.inventory.formats.delimited import read_delimited
from retrofit.inventory.formats.grid import Grid, check_size, grid_from_frame
from retrofit.inventory.formats.limits import MAX_FILE_BYTES
from retrofit.inventory.formats.structured import read_structured
from retrofit.inventory.formats.workbook import read_workbook


def read_grids(path: Path) -> list[Grid]:
    file = str(path).encode(errors="replace").decode()
    try:
        if path.stat().st_size > MAX_FILE_BYTES:
            raise RetrofitError(f"{file}: larger than {MAX_FILE_BYTES // 2**30} GiB. Split the file.")
        data = path.read_bytes()
    except OSError as error:
        raise RetrofitError(f"{file}: cannot be read: {error.strerror}.") from None
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        grids = read_workbook(data, file)
    elif data.startswith(b"PAR1"):
        grids = [_read_parquet(data, file)]
    elif path.suffix.lower() in (".yaml", ".yml", ".json", ".geojson"):
        grids = [read_structured(data, file, is_json=path.suffix.lower().endswith("json"))]
    else:
        grids = [read_delimited(data, file)]
    digest = hashlib.sha256(data).hexdigest()
    return [replace(grid, sha256=digest) for grid in grids]


def _read_parquet(data: bytes, file: str) -> Grid:
    try:
        table = pl.scan_parquet(io.BytesIO(data))
        check_size(file, table.select(pl.len()).collect().item(), len(table.collect_schema()))
        return grid_from_frame(table.collect(), file)
    except (pl.exceptions.PolarsError, pl.exceptions.PanicException, OSError):
        raise RetrofitError(f"{file}: cannot be read: the Parquet file is damaged.") from None
