"""Writing an output folder so that an earlier result, and the user's own files, always survive.

A record, in JSON, holds the hash of each file that the product wrote. A result is written to a draft folder. One rename
then marks it complete, and its files are moved into place. If that is cut short, whoever comes next finishes the move.
"""

import hashlib
import json
import shutil
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from filelock import FileLock, Timeout

from retrofit.errors import RetrofitError

WORKSPACE = ".retrofit"
_DRAFT, _COMPLETE, _SUPERSEDED = f"{WORKSPACE}/draft", f"{WORKSPACE}/complete", ".superseded"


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
            is_ours = name in self.ours or (name == self.record and bool(self.ours))
            if blocked or target.is_dir() or (target.exists() and not is_ours):
                path = blocked[0] if blocked else target
                raise RetrofitError(
                    f"{path}: already exists, and retrofit did not write it. Move it, or choose another --out."
                )

    def supersede(self) -> None:
        """Rename the earlier result, so that it cannot look current if this one fails. Committing removes it."""
        for name, digest in self.ours.items():
            if (path := self.folder / name).is_file():
                if edited := _set_aside_if_edited(path, digest):
                    self.set_aside.append(edited)
                else:
                    path.replace(f"{path}{_SUPERSEDED}")
        # The record goes last, so that it still vouches for the rest if this is cut short.
        if self.ours:
            (self.folder / self.record).replace(self.folder / f"{self.record}{_SUPERSEDED}")

    def commit(self, record_of: Callable[[dict[str, str]], bytes], kept: Mapping[str, str] | None = None) -> None:
        """`record_of` is given the hash of every file: those in the draft, and the earlier ones that are `kept`."""
        kept = dict(kept or {})
        names = sorted(path.relative_to(self.path).as_posix() for path in self.path.rglob("*") if path.is_file())
        self.refuse_to_overwrite([*names, self.record])
        # A file that is open in Excel cannot be replaced on Windows. Better to learn that before anything moves.
        for name in self.ours.keys() - (kept.keys() - set(names)):
            if (self.folder / name).is_file():
                (self.folder / name).open("r+b").close()
        files = dict(sorted((kept | {name: sha256_of(self.path / name) for name in names}).items()))
        (self.path / self.record).write_bytes(record_of(files))
        self.path.rename(self.folder / _COMPLETE)
        self.set_aside += _move_into_place(self.folder)
        self.ours = files
        self.path.mkdir()


@contextmanager
def drafting(folder: Path, record: str) -> Iterator[Draft]:
    try:
        with _locked(folder):
            _move_into_place(folder)
            draft = Draft(folder, record)
            shutil.rmtree(draft.path, ignore_errors=True)
            draft.path.mkdir()
            try:
                yield draft
            finally:
                shutil.rmtree(draft.path, ignore_errors=True)
    except OSError as error:
        raise RetrofitError(f"{error.filename or folder}: cannot be written: {error.strerror or error}.") from None


def finish_interrupted_move(folder: Path) -> None:
    if (folder / _COMPLETE).is_dir():
        with _locked(folder):
            _move_into_place(folder)


@contextmanager
def _locked(folder: Path) -> Iterator[None]:
    (folder / WORKSPACE).mkdir(parents=True, exist_ok=True)
    try:
        with FileLock(folder / WORKSPACE / "lock", timeout=0):
            yield
    except Timeout:
        raise RetrofitError(f"{folder}: another run is writing here. Wait for it, or choose another --out.") from None


def _vouched_for(record: Path) -> dict[str, str]:
    """Empty where there is no such record, or the file is not the product's."""
    try:
        content = json.loads(record.read_bytes())
        files = content["files"].items() if "format_version" in content else ()
    except (OSError, ValueError, KeyError, TypeError, AttributeError):
        return {}
    # An edited record must not lead to files outside the folder.
    return {name: digest for name, digest in files if ".." not in Path(name).parts and not Path(name).anchor}


def _set_aside_if_edited(path: Path, digest: str) -> Path | None:
    found = sha256_of(path)
    return None if found == digest else path.replace(path.with_stem(f"{path.stem}.edited-{found[:8]}"))


def _move_into_place(folder: Path) -> list[Path]:
    """Safe to repeat: the record moves last, so until then the earlier one still says which files are the product's."""
    complete, set_aside = folder / _COMPLETE, []
    if record := next(complete.glob("*.json"), None):
        new = _vouched_for(record)
        for name, digest in _vouched_for(folder / record.name).items():
            target = folder / name
            if not target.is_file() or (name in new and not (complete / name).exists()):
                continue
            if edited := _set_aside_if_edited(target, digest):
                set_aside.append(edited)
            elif name not in new:
                target.unlink()
        for path in sorted(path for path in complete.rglob("*") if path.is_file() and path != record):
            target = folder / path.relative_to(complete)
            target.parent.mkdir(parents=True, exist_ok=True)
            path.replace(target)
        _remove_superseded(folder / f"{record.name}{_SUPERSEDED}")
        record.replace(folder / record.name)
    shutil.rmtree(complete, ignore_errors=True)
    return set_aside


def _remove_superseded(record: Path) -> None:
    files = _vouched_for(record)
    for name, digest in files.items():
        if (path := record.parent / f"{name}{_SUPERSEDED}").is_file() and sha256_of(path) == digest:
            path.unlink()
    if files:
        record.unlink()
