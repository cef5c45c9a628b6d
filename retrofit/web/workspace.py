"""The folder that holds the work, as ordinary files. Every path that a request names goes through `Workspace.path`."""

import hashlib
import json
import os
import shlex
import shutil
import threading
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime
from functools import lru_cache, reduce
from pathlib import Path, PurePosixPath

from retrofit.language.book import RuleBook
from retrofit.plain_text import file_stem
from retrofit.rulebook import built_in_overlays, load_rules
from retrofit.run.record import MANIFEST
from retrofit.run.signoffs import with_signoffs
from retrofit.run.single_file import write_file
from retrofit.run.write_faults import write_faults
from retrofit.web.refusals import refusal
from retrofit.wording import say

FOLDERS = {
    "inventory": "originals/inventories",
    "hazard": "originals/hazards",
    "boring": "originals/borings",
    "overlay": "originals/overlays",
    "mapping": "originals/mappings",
    "checked": "originals/signoffs",
    "correction": "mappings",
    "signed": "signoffs",
    "members": "members",
}
"""Where each role of file is kept. Those under originals/ were uploaded, and are never written to."""
RUNS, EARLIER, CACHE, OPTIONS = "runs", "earlier", ".cache", "options.json"
AUDITS, SIGNED = "audits", f"{FOLDERS['signed']}/signoffs.csv"
SETTINGS = {OPTIONS: "options", "programme.json": "programme"}
"""The role of each file that a page keeps for itself. Its owner knows it by that role, not by its name."""
_UPLOADED = [role for role, folder in FOLDERS.items() if folder.startswith("originals/")]


@dataclass(frozen=True)
class Inputs:
    """The arguments of `assess`, relative to the workspace."""

    root: Path
    inventories: tuple[str, ...]
    members: tuple[str, ...]
    mappings: tuple[str, ...]
    overlays: tuple[str, ...]
    hazards: tuple[str, ...]
    checked: tuple[str, ...] = ()
    borings: tuple[str, ...] = ()

    def stamp(self, *groups: tuple[str, ...]) -> str:
        """Changes when one of these files does. Without groups, when any does."""
        every = self.inventories, self.members, self.mappings, self.overlays, self.hazards, self.checked, self.borings
        names = sum(groups or every, ())
        found = {name: path.stat() if (path := self.root / name).is_file() else None for name in names}
        return digest(repr([(name, own and (own.st_size, own.st_mtime_ns)) for name, own in found.items()]).encode())

    @property
    def unsigned_book(self) -> RuleBook:
        return _book(self.root, self.overlays, self.stamp(self.overlays))

    @property
    def book(self) -> RuleBook:
        """As a run has it. Sign-offs that cannot be read are refused, since one of them may withhold an ok."""
        return _signed(self.unsigned_book, self.root, self.checked, self.stamp(self.checked))

    @property
    def command(self) -> str:
        groups = {
            "--mapping": self.mappings,
            "--overlay": self.overlays,
            "--hazard": self.hazards,
            "--boring": self.borings,
            "--checked": self.checked,
        }
        options = [word for option, names in groups.items() for name in names for word in (option, name)]
        return shlex.join(["retrofit", "assess", *self.inventories, *self.members, *options, "--out", "out"])


@lru_cache(maxsize=1)
def _book(root: Path, overlays: tuple[str, ...], stamp: str) -> RuleBook:
    return load_rules([name if name in built_in_overlays() else root / name for name in overlays])


@lru_cache(maxsize=1)
def _signed(book: RuleBook, root: Path, checked: tuple[str, ...], stamp: str) -> RuleBook:
    return reduce(with_signoffs, (root / name for name in checked), book)


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:20]


def members_file(structure_id: str) -> str:
    return f"{FOLDERS['members']}/{file_stem(structure_id, distinguish=True)}.csv"


class Workspace:
    def __init__(self, root: Path) -> None:
        self.root, self.writing = root.resolve(), threading.RLock()

    def path(self, name: str) -> Path:
        """Refuses what would lead outside, by its name or by a link."""
        if not self._is_inside(name):
            raise refusal("outside", 403, name=name)
        return self.root / name

    def _is_inside(self, name: str) -> bool:
        return "\0" not in name and Path(os.path.realpath(self.root / name)).is_relative_to(self.root)

    def _listed(self, folder: str) -> list[str]:
        """Without hidden files, and those by which Excel marks a file as open."""
        found = sorted(path.name for path in self.path(folder).glob("*"))
        return [f"{folder}/{name}" for name in found if not name.startswith((".", "~$"))]

    def files(self, role: str) -> tuple[str, ...]:
        """A link to the outside is refused, since leaving it out of a run unsaid could change a verdict."""
        return tuple(name for name in self._listed(FOLDERS[role]) if self.path(name).is_file())

    def role_of(self, name: str) -> str:
        for role, folder in FOLDERS.items():
            if name.startswith(f"{folder}/") and name in self.files(role):
                return role
        raise refusal("no_such_file", 404, name=name)

    def namesakes(self, name: str) -> list[str]:
        """The files whose place it would take. An upload's role follows its content, so a mended one may have another."""
        path, folders = PurePosixPath(name), [FOLDERS[role] for role in _UPLOADED]
        names = [f"{folder}/{path.name}" for folder in folders] if str(path.parent) in folders else [name]
        return [own for own in names if self.path(own).is_file()]

    def inputs(self) -> Inputs:
        # The first mapping that fits is used, and the last overlay wins.
        mappings, overlays = self.files("correction") + self.files("mapping"), self.presets() + self.files("overlay")
        hazards, checked = self.files("hazard"), self.files("checked") + self.files("signed")
        tables = self.files("inventory"), self.files("members")
        return Inputs(self.root, *tables, mappings, overlays, hazards, checked, self.files("boring"))

    def presets(self) -> tuple[str, ...]:
        """The built-in overlays that are chosen."""
        if not (path := self.path(OPTIONS)).exists():
            return ()
        try:
            names = tuple(json.loads(path.read_bytes())["overlays"])
            if set(names) <= built_in_overlays().keys():
                return names
        except (ValueError, KeyError, TypeError):
            pass
        raise refusal("bad_options", name=path)

    def runs(self) -> list[str]:
        """The latest first."""
        manifests = (f"{name}/{MANIFEST}" for name in reversed(self._listed(RUNS)))
        return [name.split("/")[1] for name in manifests if self._is_inside(name) and self.path(name).is_file()]

    def run_folder(self, run: str) -> Path:
        if run not in self.runs():
            raise refusal("no_such_run", 404, name=run)
        folder = self.path(f"{RUNS}/{run}")
        for path in folder.rglob("*"):
            self.path(path.relative_to(self.root).as_posix())
        return folder

    def unused(self, folder: str) -> Path:
        """A name in the folder that says when, and sorts by it."""
        now = f"{datetime.now():%Y-%m-%d_%H%M%S}"
        names = (f"{folder}/{now}{f'_{number:03}' * (number > 1)}" for number in range(1, 1000))
        return next(path for path in map(self.path, names) if not os.path.lexists(path))

    def revision(self, name: str) -> str:
        return digest(path.read_bytes()) if (path := self.path(name)).is_file() else ""

    @contextmanager
    def changing(self, name: str, revision: str) -> Iterator[None]:
        """For a change to a file that the page last saw at `revision`."""
        with self.writing:
            if self.revision(name) != revision:
                known_as = say(f"web.role_{SETTINGS[name]}") if name in SETTINGS else name
                raise refusal("changed_elsewhere", 409, name=known_as)
            yield

    def write(self, name: str, content: bytes) -> None:
        with self.writing:
            if self.revision(name) != digest(content):
                self.keep_earlier(name)
                write_file(self.path(name), content, replace=True)

    def keep_earlier(self, *names: str) -> None:
        """In one folder, so that they are restored together."""
        with self.writing, write_faults(self.root):
            folder = self.unused(EARLIER)
            for name in (name for name in names if self.path(name).is_file()):
                (folder / name).parent.mkdir(parents=True, exist_ok=True)
                shutil.copy2(self.path(name), folder / name)

    def remove(self, *names: str) -> None:
        """Nothing is deleted: the files go to earlier/."""
        self.move_in({}, names)

    def move_in(self, files: Mapping[str, Path], replaced: Iterable[str]) -> None:
        """Gives each file its name. Those that are `replaced` go to earlier/."""
        with self.writing, write_faults(self.root):
            self.keep_earlier(*(going := set(replaced)))
            for name, file in files.items():
                self.path(name).parent.mkdir(parents=True, exist_ok=True)
                file.replace(self.path(name))
            for name in going - files.keys():
                self.path(name).unlink(missing_ok=True)

    def scratch(self, name: str) -> Path:
        """A place for what can be made again."""
        with write_faults(self.root):
            (path := self.path(f"{CACHE}/{name}")).parent.mkdir(parents=True, exist_ok=True)
        return path
