"""Writing a run folder so that an earlier run, and the user's own files, always survive.

A run is written to a draft folder. One rename then marks it complete, and its files are moved into place.
If that is cut short, whoever opens the folder next finishes the move.
"""

import shutil
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from filelock import FileLock, Timeout

from retrofit.errors import RetrofitError
from retrofit.run.record import MANIFEST, Manifest, StoredRun, read_manifest, sha256_of

WORKSPACE = ".retrofit"
_DRAFT, _COMPLETE = f"{WORKSPACE}/draft", f"{WORKSPACE}/complete"


@contextmanager
def _locked(folder: Path) -> Iterator[None]:
    (folder / WORKSPACE).mkdir(parents=True, exist_ok=True)
    try:
        with FileLock(folder / WORKSPACE / "lock", timeout=0):
            yield
    except Timeout:
        raise RetrofitError(f"{folder}: another run is writing here. Wait for it, or choose another --out.") from None


def open_run(folder: Path) -> StoredRun:
    if (folder / _COMPLETE).is_dir():
        with _locked(folder):
            _move_into_place(folder)
    return StoredRun(folder, read_manifest(folder))


class Draft:
    def __init__(self, folder: Path) -> None:
        self.folder, self.path = folder, folder / _DRAFT
        self.set_aside: list[Path] = []
        """Files of the earlier run that had been edited since, under their new names."""

    def refuse_to_overwrite(self, names: Iterable[str]) -> None:
        ours = _earlier_files(self.folder)
        for name in names:
            target = self.folder / name
            blocked = [p for p in target.parents if self.folder in p.parents and p.exists() and not p.is_dir()]
            if blocked or target.is_dir() or (target.exists() and name not in ours):
                path = blocked[0] if blocked else target
                raise RetrofitError(
                    f"{path}: already exists, and retrofit did not write it. Move it, or choose another --out."
                )

    def commit(self, manifest: Manifest) -> None:
        names = sorted(path.relative_to(self.path).as_posix() for path in self.path.rglob("*") if path.is_file())
        self.refuse_to_overwrite(names)
        # A file that is open in Excel cannot be replaced on Windows. Better to learn that before anything moves.
        for name in _earlier_files(self.folder):
            if (self.folder / name).is_file():
                (self.folder / name).open("r+b").close()
        manifest = manifest.model_copy(update={"files": {name: sha256_of(self.path / name) for name in names}})
        (self.path / MANIFEST).write_bytes(manifest.model_dump_json(indent=1).encode())
        self.path.rename(self.folder / _COMPLETE)
        self.set_aside = _move_into_place(self.folder)


@contextmanager
def drafting(folder: Path) -> Iterator[Draft]:
    try:
        with _locked(folder):
            _move_into_place(folder)
            draft = Draft(folder)
            shutil.rmtree(draft.path, ignore_errors=True)
            draft.path.mkdir()
            try:
                yield draft
            finally:
                shutil.rmtree(draft.path, ignore_errors=True)
    except OSError as error:
        raise RetrofitError(f"{error.filename or folder}: cannot be written: {error.strerror or error}.") from None


def _earlier_files(folder: Path) -> dict[str, str]:
    if not (folder / MANIFEST).exists():
        return {}
    files = read_manifest(folder).files
    # An edited run.json must not lead to files outside the folder.
    return {name: digest for name, digest in files.items() if ".." not in Path(name).parts and not Path(name).anchor}


def _move_into_place(folder: Path) -> list[Path]:
    """Safe to repeat: run.json moves last, so until then the earlier one still says which files are the product's."""
    complete, set_aside = folder / _COMPLETE, []
    if (complete / MANIFEST).exists():
        new = read_manifest(complete).files
        for name, digest in _earlier_files(folder).items():
            target = folder / name
            if not target.is_file() or (name in new and not (complete / name).exists()):
                continue
            if (found := sha256_of(target)) != digest:
                set_aside.append(target.replace(target.with_stem(f"{target.stem}.edited-{found[:8]}")))
            elif name not in new:
                target.unlink()
        for path in sorted(path for path in complete.rglob("*") if path.is_file() and path != complete / MANIFEST):
            target = folder / path.relative_to(complete)
            target.parent.mkdir(parents=True, exist_ok=True)
            path.replace(target)
        (complete / MANIFEST).replace(folder / MANIFEST)
    shutil.rmtree(complete, ignore_errors=True)
    return set_aside
