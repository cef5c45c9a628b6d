"""Writing a run folder so that an earlier run, and the user's own files, always survive.

A run is written to a draft folder. One rename then marks it complete, and its files are moved into place.
If that is cut short, whoever opens the folder next finishes the move. Finished reports wait in a store of
their own, which outlives an interrupted run.
"""

import shutil
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from filelock import FileLock, Timeout

from retrofit.errors import RetrofitError
from retrofit.run.record import MANIFEST, Manifest, StoredRun, read_manifest, sha256_of

WORKSPACE = ".retrofit"
_DRAFT, _COMPLETE, _STORE = (f"{WORKSPACE}/{name}" for name in ("draft", "complete", "reports"))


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
        self.earlier = read_manifest(folder) if (folder / MANIFEST).exists() else None
        self.ours = _earlier_files(folder)
        self.set_aside: list[Path] = []
        """Files of the earlier run that had been edited since, under their new names."""
        self._kept: dict[str, str] = {}
        self._keys: dict[str, str] = {}

    def refuse_to_overwrite(self, names: Iterable[str]) -> None:
        for name in names:
            target = self.folder / name
            blocked = [p for p in target.parents if self.folder in p.parents and p.exists() and not p.is_dir()]
            if blocked or target.is_dir() or (target.exists() and name not in self.ours):
                path = blocked[0] if blocked else target
                raise RetrofitError(
                    f"{path}: already exists, and retrofit did not write it. Move it, or choose another --out."
                )

    def keep_earlier_run(self) -> None:
        """Add to the run that is in the folder, instead of replacing it."""
        self._kept = {name: digest for name, digest in self.ours.items() if (self.folder / name).is_file()}
        self._keys = {
            name: key for name, key in (self.earlier.reports if self.earlier else {}).items() if name in self._kept
        }

    def reuse(self, name: str, key: str) -> bool:
        """Whether a report made from the same things is at hand, in place or from an interrupted run."""
        target = self.folder / name
        if (
            self.earlier
            and self.earlier.reports.get(name) == key
            and target.is_file()
            and sha256_of(target) == self.ours.get(name)
        ):
            self._kept[name] = self.ours[name]
        elif (self.folder / _STORE / key).is_file():
            self._kept.pop(name, None)
        else:
            return False
        self._keys[name] = key
        return True

    def add_report(self, name: str, key: str, content: bytes) -> None:
        (self.folder / _STORE).mkdir(exist_ok=True)
        (partial := self.path / "partial").write_bytes(content)
        partial.replace(self.folder / _STORE / key)
        self._kept.pop(name, None)
        self._keys[name] = key

    def report_names(self) -> set[str]:
        return set(self._keys)

    def commit(self, manifest: Manifest) -> None:
        fresh = {name: key for name, key in self._keys.items() if name not in self._kept}
        names = sorted(path.relative_to(self.path).as_posix() for path in self.path.rglob("*") if path.is_file())
        self.refuse_to_overwrite([*names, *fresh])
        # A file that is open in Excel cannot be replaced on Windows. Better to learn that before anything moves.
        for name in self.ours.keys() - (self._kept.keys() - set(names)):
            if (self.folder / name).is_file():
                (self.folder / name).open("r+b").close()
        for name, key in fresh.items():
            (self.path / name).parent.mkdir(exist_ok=True)
            (self.folder / _STORE / key).replace(self.path / name)
        files = self._kept | {name: sha256_of(self.path / name) for name in (*names, *fresh)}
        manifest = manifest.model_copy(
            update={"files": dict(sorted(files.items())), "reports": dict(sorted(self._keys.items()))}
        )
        (self.path / MANIFEST).write_bytes(manifest.model_dump_json(indent=1).encode())
        self.path.rename(self.folder / _COMPLETE)
        self.set_aside += _move_into_place(self.folder)
        self.earlier, self.ours = manifest, manifest.files
        self.path.mkdir()
        self.keep_earlier_run()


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
                shutil.rmtree(folder / _STORE, ignore_errors=True)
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
