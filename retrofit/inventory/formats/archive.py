"""A ZIP of tables. Each file in it is read as if it had been unpacked into a folder of the ZIP's name."""

import io
import lzma
import unicodedata
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path, PurePosixPath
from typing import IO

from retrofit.errors import RetrofitError
from retrofit.inventory.formats.grid import Grid
from retrofit.inventory.formats.hazard_grid import GRID_START, begins_a_grid
from retrofit.inventory.formats.limits import MAX_ARCHIVED_BYTES, MAX_ARCHIVED_FILES
from retrofit.inventory.formats.other_formats import is_document
from retrofit.language.messages import relayed
from retrofit.wording import say

_END, _UTF8_NAME, _NAMED = b"PK\x05\x06", 0x800, 5
_TEXT = ".txt"
# Those that will be refused are here too, since they may hold bridges.
_TABLES = {".csv", ".tsv", ".xlsx", ".xlsm", ".xlsb", ".xls", ".ods", ".parquet", ".zip"}
_TABLES |= {".json", ".geojson", ".yaml", ".yml"}
_DAMAGE = zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, RuntimeError, ValueError


def is_archive(stream: IO[bytes], file: str) -> bool:
    """A workbook is a ZIP too, and is none. Nor is a damaged file, unless its name says so."""
    stream.seek(0)
    if stream.read(4) not in (b"PK\x03\x04", _END):
        return False
    # Listing millions of entries would be slow, and the last record says that there are 65,535 or more.
    stream.seek(max(stream.seek(0, io.SEEK_END) - 2**16 - 22, 0))
    if stream.read().rpartition(_END)[2][6:8] == b"\xff\xff":
        raise RetrofitError(say("archive.many_files", file=file, limit=MAX_ARCHIVED_FILES))
    try:
        return not is_document(zipfile.ZipFile(stream).namelist())
    except _DAMAGE:
        return file.lower().endswith(".zip")


def read_archive(stream: IO[bytes], file: str, read: Callable[[IO[bytes], str, str], list[Grid]]) -> list[Grid]:
    """`read` takes one file's content, name and suffix."""
    with _naming_damage(file):
        entries = _entries(archive := zipfile.ZipFile(stream), file)
    tables = [(name, entry) for name, entry in entries if _suffix(name) in (*_TABLES, _TEXT)]
    unread = [name for name, _ in entries if _suffix(name) not in (*_TABLES, _TEXT)]
    _check_size(size := sum(entry.file_size for _, entry in tables), file)
    grids = []
    for name, entry in tables:
        with _naming_damage(place := f"{file}/{name}"), archive.open(entry) as packed:
            if begins_a_grid(packed.read(GRID_START)):
                raise RetrofitError(say("archive.holds_a_grid", file=file, name=name))
            packed.seek(0)
            content = io.BytesIO(packed.read(entry.file_size))
        if is_archive(content, place):
            raise RetrofitError(say("archive.nested", file=file, name=name))
        with suppress(*_DAMAGE):
            size += sum(part.file_size for part in zipfile.ZipFile(content).infolist())
        _check_size(size, file)
        try:
            grids += read(content, place, _suffix(name))
        except RetrofitError:
            # A text file is more often a note than a table.
            if _suffix(name) != _TEXT:
                raise
            unread.append(name)
    if not grids:
        raise RetrofitError(say("archive.no_table", file=file))
    return _with_warning(grids, unread) if unread else grids


def holds_only_grids(path: Path) -> bool:
    """Whether it is a download from J-SHIS, whose other CSV files begin with comments too."""
    with suppress(RetrofitError, OSError, *_DAMAGE), zipfile.ZipFile(path) as archive:
        starts = []
        for name, entry in _entries(archive, path.name):
            if _suffix(name) in _TABLES:
                with archive.open(entry) as packed:
                    starts.append(packed.read(GRID_START).removeprefix(b"\xef\xbb\xbf"))
        return any(map(begins_a_grid, starts)) and all(own[:1] == b"#" or begins_a_grid(own) for own in starts)
    return False


@contextmanager
def _naming_damage(file: str) -> Iterator[None]:
    try:
        yield
    except _DAMAGE as error:
        if "encrypted" in str(error):
            raise RetrofitError(say("archive.protected", file=file)) from None
        raise RetrofitError(say("archive.damaged", file=file, cause=relayed(str(error)[:80]))) from None


def _entries(archive: zipfile.ZipFile, file: str) -> list[tuple[str, zipfile.ZipInfo]]:
    """By name, without folders and what macOS, Windows and Excel leave beside a file."""
    found = [
        (name, entry)
        for entry in archive.infolist()
        if not (name := _name_of(entry)).endswith(("/", "Thumbs.db", "desktop.ini"))
        and not PurePosixPath(name).name.startswith(("._", ".DS_Store", "~$"))
    ]
    if len(found) > MAX_ARCHIVED_FILES:
        raise RetrofitError(say("archive.many_files", file=file, limit=MAX_ARCHIVED_FILES))
    return sorted(found, key=lambda pair: pair[0])


def _name_of(entry: zipfile.ZipInfo) -> str:
    """Japanese Windows writes CP932 and macOS UTF-8, and neither says so."""
    name = entry.orig_filename
    if not entry.flag_bits & _UTF8_NAME:
        written = name.encode("cp437")
        try:
            name = written.decode()
        except UnicodeDecodeError:
            name = written.decode("cp932", "replace")
    return unicodedata.normalize("NFC", name).replace("\\", "/")


def _suffix(name: str) -> str:
    return PurePosixPath(name).suffix.lower()


def _check_size(size: int, file: str) -> None:
    if size > MAX_ARCHIVED_BYTES:
        raise RetrofitError(say("archive.too_large", file=file, limit=MAX_ARCHIVED_BYTES // 2**30))


def _with_warning(grids: list[Grid], unread: list[str]) -> list[Grid]:
    """A warning is told only with a table that is read, and which those are is not known yet."""
    text = say("archive.unread", count=len(unread), names=", ".join(unread[:_NAMED] + ["…"] * (len(unread) > _NAMED)))
    return [replace(grid, warnings=(*grid.warnings, text)) for grid in grids]
