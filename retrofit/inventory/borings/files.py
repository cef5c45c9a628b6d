"""The logs in the files and folders that `--boring` names."""

import hashlib
import lzma
import os
import zipfile
import zlib
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path, PurePath
from typing import IO

from retrofit.errors import RetrofitError
from retrofit.inventory.borings.limits import MAX_FILES, MAX_LOGS, MAX_XML_BYTES
from retrofit.inventory.borings.log import Log
from retrofit.inventory.borings.pairing import with_soil_tests
from retrofit.inventory.borings.problems import LogProblem, UnreadableLog
from retrofit.inventory.borings.soil_tests import GRADING_ROOT, LIST_ROOT, SoilTests, read_soil_tests
from retrofit.inventory.borings.typed import read_typed
from retrofit.inventory.borings.xml_document import START, parsed, root_name
from retrofit.inventory.borings.xml_log import LOG_ROOT, XmlLog, read_log
from retrofit.inventory.formats.archive import is_archive
from retrofit.inventory.formats.files import read_grids
from retrofit.inventory.formats.geodesy import from_tokyo
from retrofit.inventory.formats.limits import MAX_ARCHIVED_BYTES
from retrofit.language.messages import relayed
from retrofit.language.schema import Text
from retrofit.wording import say

__all__ = ["LogProblem", "ReadLogs", "read_logs"]

ROOTS = (LOG_ROOT, LIST_ROOT, GRADING_ROOT)
DAMAGE = (zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, RuntimeError, ValueError)
_SOUGHT = (".xml", ".zip", ".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods")
_LEFT_BY_PROGRAMS = (".", "~$", "__MACOSX")


@dataclass(frozen=True, eq=False)
class ReadLogs:
    logs: Sequence[Log]
    problems: Sequence[LogProblem]


def read_logs(paths: Sequence[Path]) -> ReadLogs:
    """A bad file is a problem, and the others are read. Several logs may have one name."""
    reading = _Reading()
    for path, files in [(path, list(reading.files_of(path))) for path in paths]:
        before = reading.count
        for file in files:
            reading.read(file, path)
        if reading.count == before:
            reading.problems.append(LogProblem(_shown(path), say("boring.none_here")))
    return reading.result()


def _shown(path: Path) -> str:
    return path.as_posix().encode(errors="replace").decode()


def _opened(stream: IO[bytes]) -> zipfile.ZipFile | None:
    """Names are in UTF-8 from macOS and in CP932 from Japanese Windows, and neither says so."""
    for encoding in ("utf-8", "cp932", "cp437"):
        with suppress(*DAMAGE):
            return zipfile.ZipFile(stream, metadata_encoding=encoding)
    return None


class _Reading:
    def __init__(self) -> None:
        self.logs: list[XmlLog] = []
        self.typed: list[Log] = []
        self.tests: list[SoilTests] = []
        self.problems: list[LogProblem] = []
        self.seen: set[tuple[int, int] | Path] = set()
        self.short_names: dict[str, str] = {}
        self.listed = self.repeats = 0

    @property
    def count(self) -> int:
        return len(self.logs) + len(self.typed) + len(self.tests) + len(self.problems) + self.repeats

    def files_of(self, path: Path) -> Iterator[Path]:
        if not os.path.exists(path):  # noqa: PTH110, as Path.exists raises for a name that is too long
            raise RetrofitError(say("boring.no_such_path", path=_shown(path)))
        if not path.is_dir():
            yield path
            return
        for folder, folders, names in os.walk(path, onerror=lambda error: self._unreadable(error.filename, error)):
            folders[:] = sorted(name for name in folders if not name.startswith(_LEFT_BY_PROGRAMS))
            self.listed += len(names) + len(folders)
            if self.listed > MAX_FILES:
                raise RetrofitError(say("boring.many_files", path=_shown(path), limit=MAX_FILES))
            sought = (own for own in names if own.lower().endswith(_SOUGHT) and not own.startswith(_LEFT_BY_PROGRAMS))
            yield from (Path(folder, name) for name in sorted(sought))

    def read(self, path: Path, given: Path) -> None:
        """A file that was not named, but found in a folder, may be any other part of a delivery."""
        file, is_named = _shown(path), path == given
        self.short_names.setdefault(file, _shown(Path(path.name) if is_named else path.relative_to(given)))
        try:
            status = path.stat()
            if (identity := (status.st_dev, status.st_ino) if status.st_ino else path.resolve()) in self.seen:
                self.repeats += 1
            elif path.is_file():
                self.seen.add(identity)
                with path.open("rb") as stream:
                    if not (self._read_xml(stream, file, is_named) or self._read_archive(stream, file)):
                        self._read_table(path, is_named)
        except OSError as error:
            self._unreadable(path, error)
        except RetrofitError as error:
            text = Text(en=error.en.removeprefix(f"{file}: "), ja=error.ja.removeprefix(f"{file}: "))
            self.problems.append(LogProblem(file, text, "error" if is_named else "warning"))
        if len(self.logs) + len(self.typed) > MAX_LOGS:
            raise RetrofitError(say("boring.many_logs", limit=MAX_LOGS))

    def _unreadable(self, path: str | Path, error: OSError) -> None:
        self.problems.append(LogProblem(_shown(Path(path)), say("boring.unreadable", cause=relayed(error))))

    def _read_xml(self, stream: IO[bytes], file: str, is_named: bool) -> bool:
        """Whether it was XML, or should have been."""
        root = root_name(start := stream.read(START))
        if root is None and not file.lower().endswith(".xml"):
            return False
        if root and root not in ROOTS and not is_named and not PurePath(file).name.upper().startswith(("BED", "STB")):
            return True
        warnings: list[Text] = []
        try:
            if len(data := start + stream.read(MAX_XML_BYTES + 1 - START)) > MAX_XML_BYTES:
                raise UnreadableLog(say("boring.too_large", limit=MAX_XML_BYTES // 2**20))
            tree, digest = parsed(data), hashlib.sha256(data).hexdigest()
            if tree.tag == LOG_ROOT:
                self.logs.append(read_log(tree, file, digest, warnings.append))
            elif tree.tag in ROOTS:
                self.tests.append(read_soil_tests(tree, file, digest, warnings.append))
            else:
                raise UnreadableLog(say("boring.other_xml", root=tree.tag[:40]))
        except UnreadableLog as error:
            self.problems.append(LogProblem(file, error.text))
        else:
            self.problems += [LogProblem(file, text, "warning") for text in warnings]
        return True

    def _read_archive(self, stream: IO[bytes], file: str) -> bool:
        """Whether it was a ZIP with XML files."""
        if not is_archive(stream, file):
            return False
        if (archive := _opened(stream)) is None:
            return False
        entries = {own.filename.replace("\\", "/"): own for own in archive.infolist()}
        names = sorted(own for own in entries if own.lower().endswith(".xml") and "/._" not in f"/{own}")
        if sum(entries[name].file_size for name in names) > MAX_ARCHIVED_BYTES:
            raise RetrofitError(say("archive.too_large", file=file, limit=MAX_ARCHIVED_BYTES // 2**30))
        for name in names:
            place = f"{file}/{name}"
            self.short_names[place] = self.short_names[file] + place.removeprefix(file)
            try:
                with archive.open(entries[name]) as packed:
                    self._read_xml(packed, place, is_named=False)
            except DAMAGE:
                self.problems.append(LogProblem(place, say("boring.not_unpacked")))
        return bool(names)

    def _read_table(self, path: Path, is_named: bool) -> None:
        tables = [
            read_typed(replace(grid, file=_shown(path)), self.problems) for grid in read_grids(path) if not grid.hidden
        ]
        self.typed += [log for logs in tables for log in logs or ()]
        if is_named and all(logs is None for logs in tables):
            self.problems.append(LogProblem(_shown(path), say("boring.no_header")))

    def result(self) -> ReadLogs:
        logs = with_soil_tests(self.logs, self.tests, self.problems)
        if old := [index for index, own in enumerate(self.logs) if own.is_on_tokyo_datum]:
            shifted = from_tokyo([logs[own].latitude or 0 for own in old], [logs[own].longitude or 0 for own in old])
            for index, north, east in zip(old, *(axis.tolist() for axis in shifted), strict=True):
                logs[index] = replace(logs[index], latitude=north, longitude=east)
        for log in (logs := logs + self.typed):
            if unknown := dict.fromkeys(layer.name or "?" for layer in log.layers if layer.soil == "unknown"):
                text = say("boring.unknown_soils", log=log.name, names=", ".join(list(unknown)[:5]))
                self.problems.append(LogProblem(log.file, text, "warning"))
        return ReadLogs(self._with_short_names(logs), self.problems)

    def _with_short_names(self, logs: list[Log]) -> list[Log]:
        """From the folder that was given, unless two files would then have one name."""
        uses = Counter(self.short_names.values())
        short = {file: name for file, name in self.short_names.items() if uses[name] == 1}
        return [
            replace(
                log,
                file=short.get(log.file, log.file),
                test_files=tuple((short.get(file, file), sha256) for file, sha256 in log.test_files),
            )
            for log in logs
        ]
