"""Writing an output folder so that an earlier result, and the user's own files, always survive.

A record, in JSON, holds the hash of each file that the product wrote. A result is written to a draft folder. One rename
then marks it complete. The earlier files are moved out, all or none, and only then are the new ones moved in, so the two
are never side by side. If that is cut short, whoever comes next finishes the move.
"""

import hashlib
import json
import os
import shutil
from collections.abc import Callable, Iterable, Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from pathlib import Path

from retrofit.errors import RetrofitError
from retrofit.plain_text import caseless
from retrofit.run.write_faults import write_faults
from retrofit.wording import say

WORKSPACE = ".retrofit"
_DRAFT, _COMPLETE, _SUPERSEDED = f"{WORKSPACE}/draft", f"{WORKSPACE}/complete", ".superseded"
_EARLIER = f"{WORKSPACE}/earlier"


def sha256_of(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


class Draft:
    def __init__(self, folder: Path, record: str) -> None:
        self.folder, self.path, self.record = folder, folder / _DRAFT, record
        self.ours = _vouched_for(folder / record)
        self.set_aside: list[Path] = []
        """Files of the earlier result that had been edited since, under their new names."""

    def refuse_to_overwrite(self, names: Iterable[str]) -> None:
        for name in names:
            target = self.folder / name
            blocked = [p for p in target.parents if self.folder in p.parents and p.exists() and not p.is_dir()]
            if blocked or target.is_dir() or (target.exists() and not self._is_ours(name)):
                path = blocked[0] if blocked else target
                raise RetrofitError(say("run.not_ours", path=path))

    def _is_ours(self, name: str) -> bool:
        if name in self.ours or (name == self.record and self.ours):
            return True
        # On Windows and macOS, reports/A1.pdf is the file that an earlier run wrote as reports/a1.pdf.
        twins = (self.folder / other for other in self.ours if caseless(other) == caseless(name))
        return any(twin.exists() and twin.samefile(self.folder / name) for twin in twins)

    def supersede(self) -> None:
        """Rename the earlier result, so that it cannot look current if this one fails. Committing removes it."""
        paths = {path: digest for name, digest in self.ours.items() if (path := self.folder / name).is_file()}
        edited = {path: renamed for path, digest in paths.items() if (renamed := _name_if_edited(path, digest))}
        # The record goes last, so that it still vouches for the rest if this is cut short.
        moved = [*paths, self.folder / self.record] if self.ours else []
        _move_all({path: edited.get(path, Path(f"{path}{_SUPERSEDED}")) for path in moved})
        self.set_aside += edited.values()

    def commit(self, record_of: Callable[[dict[str, str]], bytes], kept: Mapping[str, str] | None = None) -> None:
        """`record_of` is given the hash of every file: those in the draft, and the earlier ones that are `kept`."""
        kept = dict(kept or {})
        names = sorted(path.relative_to(self.path).as_posix() for path in self.path.rglob("*") if path.is_file())
        self.refuse_to_overwrite([*names, self.record])
        # A file that is open in Excel cannot be replaced on Windows. Better to learn that before anything moves.
        for name in self.ours.keys() - (kept.keys() - set(names)):
            if (self.folder / name).is_file():
                (self.folder / name).open("r+b").close()
        with ThreadPoolExecutor(2) as threads:
            digests = dict(zip(names, threads.map(sha256_of, (self.path / name for name in names)), strict=True))
        files = dict(sorted((kept | digests).items()))
        (self.path / self.record).write_bytes(record_of(files))
        self.path.rename(self.folder / _COMPLETE)
        self.set_aside += _move_into_place(self.folder)
        self.ours = files
        self.path.mkdir()


@contextmanager
def drafting(folder: Path, record: str) -> Iterator[Draft]:
    is_new = not os.path.lexists(folder)
    try:
        with write_faults(folder), _locked(folder):
            _move_into_place(folder)
            draft = Draft(folder, record)
            shutil.rmtree(draft.path, ignore_errors=True)
            draft.path.mkdir()
            try:
                yield draft
            finally:
                shutil.rmtree(draft.path, ignore_errors=True)
    except BaseException:
        if is_new:
            _remove_if_unused(folder)
        raise


def _remove_if_unused(folder: Path) -> None:
    with suppress(OSError):
        if {path.name for path in folder.rglob("*")} <= {WORKSPACE, "lock"}:
            shutil.rmtree(folder)


def finish_interrupted_move(folder: Path) -> None:
    if (folder / _COMPLETE).is_dir():
        with write_faults(folder), _locked(folder):
            _move_into_place(folder)


@contextmanager
def _locked(folder: Path) -> Iterator[None]:
    from filelock import FileLock, Timeout  # a command that only reads need not wait for it

    (folder / WORKSPACE).mkdir(parents=True, exist_ok=True)
    try:
        with FileLock(folder / WORKSPACE / "lock", timeout=0):
            yield
    except Timeout:
        raise RetrofitError(say("run.locked", folder=folder)) from None


def _vouched_for(record: Path) -> dict[str, str]:
    """Empty where there is no such record, or the file is not the product's."""
    try:
        content = json.loads(record.read_bytes())
        files = content["files"].items() if "format_version" in content else ()
    except (OSError, ValueError, KeyError, TypeError, AttributeError):
        return {}
    # An edited record must not lead to files outside the folder.
    return {name: digest for name, digest in files if ".." not in Path(name).parts and not Path(name).anchor}


def _name_if_edited(path: Path, digest: str) -> Path | None:
    found = sha256_of(path)
    return None if found == digest else path.with_stem(f"{path.stem}.edited-{found[:8]}")


def _move_all(moves: Mapping[Path, Path]) -> None:
    """All or none: Windows refuses to move a file that another program has open."""
    done = []
    try:
        for path, target in moves.items():
            target.parent.mkdir(parents=True, exist_ok=True)
            path.replace(target)
            done.append(path)
    except OSError:
        for path in reversed(done):
            moves[path].replace(path)
        raise


def _move_out(folder: Path, record: Path) -> list[Path]:
    """Clears the way for the result that `record` describes, and gives the new names of the files that were edited."""
    new, moves, edited = _vouched_for(record), {}, []
    for name, digest in _vouched_for(folder / record.name).items():
        is_kept = name in new and not (record.parent / name).exists()
        if (path := folder / name).is_file() and not is_kept:
            renamed = _name_if_edited(path, digest)
            moves[path] = renamed or folder / _EARLIER / name
            edited += [renamed] if renamed else []
    # The earlier record goes last. Until then it says which files are still to go, and after that none is.
    if (folder / record.name).is_file():
        moves[folder / record.name] = folder / _EARLIER / record.name
    _move_all(moves)
    return edited


def _move_into_place(folder: Path) -> list[Path]:
    """Safe to repeat after it was cut short."""
    complete, set_aside = folder / _COMPLETE, []
    if record := next(complete.glob("*.json"), None):
        try:
            set_aside = _move_out(folder, record)
        except OSError:
            if not any(path.is_file() for path in (folder / _EARLIER).rglob("*")):
                # The earlier result is whole, and the user is told that this one failed. It must not turn up later.
                record.unlink()
                _clear_workspace(folder)
            raise
        for path in sorted(path for path in complete.rglob("*") if path.is_file() and path != record):
            target = folder / path.relative_to(complete)
            target.parent.mkdir(parents=True, exist_ok=True)
            path.replace(target)
        _remove_superseded(folder / f"{record.name}{_SUPERSEDED}")
        record.replace(folder / record.name)
    _clear_workspace(folder)
    return set_aside


def _clear_workspace(folder: Path) -> None:
    for name in (_EARLIER, _COMPLETE):
        shutil.rmtree(folder / name, ignore_errors=True)


def _remove_superseded(record: Path) -> None:
    files = _vouched_for(record)
    for name, digest in files.items():
        if (path := record.parent / f"{name}{_SUPERSEDED}").is_file() and sha256_of(path) == digest:
            path.unlink()
    if files:
        record.unlink()
