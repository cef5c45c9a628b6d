"""J-SHIS grids, as CSV files or in a ZIP. A national file has six million rows, so it is read a piece at a time."""

import re
import zipfile
import zlib
from collections.abc import Collection, Iterator
from pathlib import Path
from typing import IO

import polars as pl

from retrofit.errors import RetrofitError
from retrofit.inventory.formats.lines import lines_of
from retrofit.wording import say

PIECE = 8 * 2**20
_LINE = GRID_START = 65_536
_GRID_HEADER = re.compile(rb'^[#" \t]*CODE[" ]*,.*\b(T30_\w+|JCODE)\b', re.MULTILINE | re.IGNORECASE)


def begins_a_grid(start: bytes) -> bool:
    """From a file's first `GRID_START` bytes."""
    return bool(_GRID_HEADER.search(start.removeprefix(b"\xef\xbb\xbf")))


def quarter_mesh(latitude: pl.Expr, longitude: pl.Expr) -> pl.Expr:
    """The ten-digit code of JIS X 0410, whose cells measure 7.5″ by 11.25″. A point on an edge goes north or east."""
    north, east = ((steps + 1e-7).floor().cast(pl.Int64) for steps in (latitude * 480, (longitude - 100) * 320))
    code = north // 320 * 100 + east // 320
    for size, count in ((40, 8), (4, 10)):
        code = code * 100 + north // size % count * 10 + east // size % count
    for size in (2, 1):
        code = code * 10 + north // size % 2 * 2 + east // size % 2 + 1
    return pl.when(north.is_between(0, 31_999) & east.is_between(0, 31_999)).then(code)


def read_cells(path: Path, codes: pl.Series, wanted: Collection[str]) -> pl.DataFrame:
    """`mesh`, `column`, `text` and `file` for each wanted column of the cells with these codes."""
    found = []
    try:
        for name, stream in _streams(path):
            if header := _header(stream, wanted):
                found += [
                    piece.with_columns(file=pl.lit(name)) for piece in _pieces(stream, name, header, codes, wanted)
                ]
    except OSError as error:
        raise RetrofitError(say("mapping.unreadable_grid", file=path, cause=error.strerror or error)) from None
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError) as error:
        raise RetrofitError(say("mapping.damaged_zip", file=path, cause=str(error)[:80])) from None
    if not found:
        raise RetrofitError(say("mapping.no_grid", file=path, columns=", ".join(wanted)))
    return pl.concat(found)


def _streams(path: Path) -> Iterator[tuple[str, IO[bytes]]]:
    with path.open("rb") as file:
        is_zip = file.read(2) == b"PK"
        file.seek(0)
        if not is_zip:
            yield str(path), file
            return
        archive = zipfile.ZipFile(file)
        for name in sorted(name for name in archive.namelist() if name.lower().endswith(".csv")):
            with archive.open(name) as member:
                yield f"{path} [{name}]", member


def _header(stream: IO[bytes], wanted: Collection[str]) -> list[str] | None:
    """Reads up to the line of names, which a spreadsheet may have saved without its #."""
    while line := stream.readline(_LINE):
        text = line.removeprefix(b"\xef\xbb\xbf").decode("latin-1").strip().lstrip('"')
        names = [name.strip('#" \t').upper() for name in text.split(",")]
        if names[0] == "CODE":
            return names if set(names) & set(wanted) else None
        if text.strip(",") and not text.startswith("#"):
            return None
    return None


def _pieces(
    stream: IO[bytes], file: str, header: list[str], codes: pl.Series, wanted: Collection[str]
) -> Iterator[pl.DataFrame]:
    positions = {name: header.index(name) for name in wanted if name in header}
    while piece := stream.read(PIECE) + stream.readline(_LINE):
        lines = lines_of(piece.decode("ascii", "replace"))
        # Files of some years end each code with N, for the world geodetic system.
        mesh = lines.str.extract(r'^[ "]*(\d{10})N?[ "]*,').cast(pl.Int64)
        if len(odd := lines.filter(mesh.is_null() & ~lines.str.contains(r"^[\s,\x1a]*(#|$)"))):
            raise RetrofitError(say("mapping.no_mesh_code", file=file, line=odd[0][:40]))
        rows = pl.DataFrame({"mesh": mesh, "line": lines}).filter(pl.col("mesh").is_in(codes.implode()))
        cells = pl.col("line").str.split(",")
        if (short := rows.filter(cells.list.len() < len(header))).height:
            raise RetrofitError(say("mapping.short_line", file=file, mesh=short["mesh"][0]))
        for name, position in positions.items():
            yield rows.select("mesh", column=pl.lit(name), text=cells.list.get(position).str.strip_chars(' "\r\t'))
