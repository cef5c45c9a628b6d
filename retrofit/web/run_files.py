"""Which files differ between two runs. A run's record has digests of its tables and grids, and only names of the rest."""

import json
from dataclasses import dataclass
from pathlib import Path

from retrofit.run.record import Manifest
from retrofit.run.single_file import write_file
from retrofit.web.workspace import FOLDERS, Inputs, Workspace, digest


@dataclass(frozen=True)
class FileChanges:
    files: list[tuple[str, bool, str]]
    """Each file's name, whether the form wrote it, and whether it was added, removed or changed."""
    is_complete: bool
    """False where a file of both runs has no digest, as when the command line made one of them."""


def revisions_of(workspace: Workspace, inputs: Inputs) -> dict[str, str]:
    """Of the files that a run will only name."""
    return {name: workspace.revision(name) for name in (*inputs.mappings, *inputs.overlays, *inputs.checked)}


def _kept_at(workspace: Workspace, manifest: Manifest) -> Path:
    key = digest(json.dumps([manifest.created, manifest.files.get("structures.csv")]).encode())
    return workspace.scratch(f"stamps/{key}.files.json")


def keep_revisions(workspace: Workspace, manifest: Manifest, revisions: dict[str, str]) -> None:
    write_file(_kept_at(workspace, manifest), json.dumps(revisions).encode(), replace=True)


def _digests(workspace: Workspace, manifest: Manifest) -> dict[str, str | None]:
    options, path = manifest.options, _kept_at(workspace, manifest)
    kept = json.loads(path.read_bytes()) if path.is_file() else {}
    named = {name: kept.get(name) for name in (*options.mappings, *options.overlays, *options.checked)}
    return {source.file: source.sha256 for source in manifest.sources} | named


def _shown(path: Path) -> tuple[str, bool]:
    """What the form saved is known by its structure, without the digest that keeps the files' names apart."""
    is_entered = path.parent.as_posix() == FOLDERS["members"]
    return (path.stem.partition("~")[0] if is_entered else path.name), is_entered


def file_changes(workspace: Workspace, old: Manifest, new: Manifest) -> FileChanges:
    before, after = _digests(workspace, old), _digests(workspace, new)
    known = [name for name in after if before.get(name) is not None and after[name] is not None]
    found = {
        "changed": [name for name in known if before[name] != after[name]],
        "added": [name for name in after if name not in before],
        "removed": [name for name in before if name not in after],
    }
    files = [(*_shown(Path(name)), how) for how, names in found.items() for name in names]
    return FileChanges(files, len(known) == len(before.keys() & after.keys()))
