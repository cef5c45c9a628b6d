"""A run folder: opening it, and writing it. Finished reports wait in a store, which outlives an interrupted run."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from retrofit.run.output_folder import WORKSPACE, Draft, drafting, finish_interrupted_move, sha256_of
from retrofit.run.record import MANIFEST, Manifest, StoredRun, read_manifest

PLAN = "plan.json"
_STORE = f"{WORKSPACE}/reports"


def open_run(folder: Path) -> StoredRun:
    finish_interrupted_move(folder)
    return StoredRun(folder, read_manifest(folder))


def is_plan(folder: Path) -> bool:
    finish_interrupted_move(folder)
    return (folder / PLAN).is_file()


class RunDraft:
    def __init__(self, files: Draft) -> None:
        self.files, self.folder, self.path = files, files.folder, files.path
        self.earlier = read_manifest(self.folder) if (self.folder / MANIFEST).exists() else None
        self._kept: dict[str, str] = {}
        self._keys: dict[str, str] = {}

    def keep_earlier_run(self) -> None:
        """Add to the run that is in the folder, instead of replacing it."""
        self._kept = {name: digest for name, digest in self.files.ours.items() if (self.folder / name).is_file()}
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
            and sha256_of(target) == self.files.ours.get(name)
        ):
            self._kept[name] = self.files.ours[name]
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

    def read_report(self, name: str) -> bytes:
        return (self.folder / (name if name in self._kept else f"{_STORE}/{self._keys[name]}")).read_bytes()

    def commit(self, manifest: Manifest) -> None:
        fresh = {name: key for name, key in self._keys.items() if name not in self._kept}
        self.files.refuse_to_overwrite(fresh)
        for name, key in fresh.items():
            (self.path / name).parent.mkdir(exist_ok=True)
            # Copied, so that the store still has them if the commit is refused.
            shutil.copyfile(self.folder / _STORE / key, self.path / name)

        def record(files: dict[str, str]) -> bytes:
            self.earlier = manifest.model_copy(update={"files": files, "reports": dict(sorted(self._keys.items()))})
            return self.earlier.model_dump_json(indent=1).encode()

        self.files.commit(record, self._kept)
        self.keep_earlier_run()


@contextmanager
def drafting_run(folder: Path) -> Iterator[RunDraft]:
    with drafting(folder, MANIFEST) as files:
        yield RunDraft(files)
        shutil.rmtree(folder / _STORE, ignore_errors=True)
