"""A path to the grids in it. The content tells the format, and the suffix only where it cannot."""

import hashlib
import io
from dataclasses import replace
from pathlib import Path
from typing import IO

import polars as pl

from retrofit.errors import RetrofitError
from retrofit.inventory.formats.archive import is_archive, read_archive
from retrofit.inventory.formats.delimited import read_delimited
from retrofit.inventory.formats.grid import Grid, check_size, grid_from_frame
from retrofit.inventory.formats.limits import MAX_FILE_BYTES
from retrofit.inventory.formats.other_formats import refuse_other_text
from retrofit.inventory.formats.structured import read_structured
from retrofit.inventory.formats.workbook import COMPOUND_FILE, ZIP, read_workbook
from retrofit.language.messages import relayed
from retrofit.wording import say


def read_grids(path: Path) -> list[Grid]:
    file = str(path).encode(errors="replace").decode()
    try:
        if path.stat().st_size > MAX_FILE_BYTES:
            raise RetrofitError(say("file.file_too_large", file=file, limit=MAX_FILE_BYTES // 2**30))
        with path.open("rb") as opened:
            stream = opened if opened.seekable() else io.BytesIO(opened.read())
            digest = hashlib.file_digest(stream, "sha256").hexdigest()
            is_packed = is_archive(stream, file)
            grids = read_archive(stream, file, _read) if is_packed else _read(stream, file, path.suffix.lower())
    except OSError as error:
        raise RetrofitError(say("file.unreadable", file=file, cause=relayed(error))) from None
    return [replace(grid, sha256=digest) for grid in grids]


def _read(stream: IO[bytes], file: str, suffix: str) -> list[Grid]:
    stream.seek(0)
    start = stream.read(4096)
    stream.seek(0)
    if start.startswith((ZIP, COMPOUND_FILE)):
        return read_workbook(stream, file, is_zip=start.startswith(ZIP))
    if start.startswith(b"PAR1"):
        return [_read_parquet(stream.read(), file)]
    refuse_other_text(start, file)
    if suffix in (".yaml", ".yml", ".json", ".geojson"):
        return [read_structured(stream.read(), file, is_json=suffix.endswith("json"))]
    return [read_delimited(stream, file)]


def _read_parquet(data: bytes, file: str) -> Grid:
    try:
        table = pl.scan_parquet(io.BytesIO(data))
        check_size(file, table.select(pl.len()).collect().item(), len(table.collect_schema()))
        return grid_from_frame(table.collect(), file)
    except (pl.exceptions.PolarsError, pl.exceptions.PanicException, OSError):
        raise RetrofitError(say("file.damaged_parquet", file=file)) from None
