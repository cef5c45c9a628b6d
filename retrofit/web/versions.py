"""What earlier/ holds, and bringing it back. Each of its folders has the files that one change took away."""

import filecmp
import re
import shutil
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path, PurePosixPath

from retrofit.run.write_faults import write_faults
from retrofit.web import uploads
from retrofit.web.refusals import refusal
from retrofit.web.workspace import EARLIER, FOLDERS, SETTINGS, Workspace

_TIME = re.compile(r"(\d{4}-\d\d-\d\d)_(\d\d)(\d\d)(\d\d)(?:_\d+)?")


@dataclass(frozen=True)
class Kept:
    name: str
    """Where it was, and goes back to."""
    role: str
    path: Path

    def is_in_use(self, workspace: Workspace) -> bool:
        return (now := workspace.path(self.name)).is_file() and filecmp.cmp(self.path, now, shallow=False)


@dataclass(frozen=True)
class Version:
    id: str
    files: list[Kept]

    @property
    def time(self) -> str:
        return _TIME.sub(r"\1 \2:\3:\4", self.id)


def _read(workspace: Workspace, version: str) -> Version:
    """An audit is left out: it belongs to its run, and can be made again."""
    roles, files = {folder: role for role, folder in FOLDERS.items()}, []
    for path in sorted((folder := workspace.path(f"{EARLIER}/{version}")).rglob("*")):
        name = path.relative_to(folder).as_posix()
        role = SETTINGS.get(name) or roles.get(str(PurePosixPath(name).parent))
        if role and path.is_file() and path.resolve().is_relative_to(workspace.root):
            files.append(Kept(name, role, path))
    return Version(version, sorted(files, key=lambda own: own.role == "members"))


def latest_first(workspace: Workspace) -> Iterator[Version]:
    folders = (path for path in workspace.path(EARLIER).glob("*") if not path.is_symlink())
    for name in sorted((path.name for path in folders if _TIME.fullmatch(path.name)), reverse=True):
        if (version := _read(workspace, name)).files:
            yield version


def named(workspace: Workspace, version: str) -> Version:
    if not _TIME.fullmatch(version) or not (found := _read(workspace, version)).files:
        raise refusal("no_such_version", 404)
    return found


def restore(workspace: Workspace, version: Version, replaced: list[str]) -> None:
    """The version stays in earlier/, and what gives way to it goes there as one change, so this can be undone too."""
    with workspace.writing, write_faults(workspace.root):
        # Each is copied whole before anything gives way. Its new time makes the runs out of date.
        wanted = (own for own in version.files if not own.is_in_use(workspace))
        copies = {own.name: Path(shutil.copyfile(own.path, uploads.arriving(workspace))) for own in wanted}
        workspace.move_in(copies, [*replaced, *(own for name in copies for own in workspace.namesakes(name))])
