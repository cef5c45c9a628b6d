"""A file that was dropped in: what it is, and where it is kept."""

import filecmp
import re
import secrets
import unicodedata
from collections.abc import Sequence
from pathlib import Path, PureWindowsPath

from retrofit.inventory.borings.recognition import holds_logs, subject_of
from retrofit.inventory.formats.archive import holds_only_grids, is_archive
from retrofit.inventory.formats.hazard_grid import GRID_START, begins_a_grid
from retrofit.inventory.headers.mapping import MappingSpec
from retrofit.language.errors import RuleError
from retrofit.language.schema import FileSpec
from retrofit.language.yaml_source import read_yaml
from retrofit.plain_text import file_stem
from retrofit.run.signoff_file import holds_signoffs
from retrofit.web.refusals import refusal
from retrofit.web.workspace import FOLDERS, Workspace, digest

MOST_UPLOAD_BYTES = 500 * 2**20
SAMPLES = ("ledgers/town.csv", "bridges.csv")
SAMPLE_LOGS = ("borings/river.xml", "borings/river_tests.xml")
YAML = (".yaml", ".yml")
_TOP_KEY = re.compile(rb"^(?:\xef\xbb\xbf)?(\w+)[ \t]*:", re.MULTILINE)


def safe_name(name: str) -> str:
    """Only the last part of a path counts, in characters that every system accepts."""
    path = PureWindowsPath(unicodedata.normalize("NFKC", name).replace(":", "_"))
    stem, suffix = (re.sub(r"[^\w.-]+", "_", part) for part in (path.stem, path.suffix[:12]))
    return file_stem(stem.strip("._-") or "file") + suffix.lower().rstrip(".")


def _yaml_role(path: Path, start: bytes) -> str:
    try:
        content = read_yaml(path).content
        keys = set(content) if isinstance(content, dict) else set()
    except RuleError:
        # A broken file still shows what it was meant as.
        keys = {key.decode() for key in _TOP_KEY.findall(start)}
    if "members" in keys:
        return "inventory"
    if keys & (MappingSpec.model_fields.keys() - {"kind"}):
        return "mapping"
    return "overlay" if keys & FileSpec.model_fields.keys() else "inventory"


def place_of(root: Path, arrived: Path, given_name: str) -> str:
    """In the folder of the role that its content gives it. It is done in a worker."""
    name = safe_name(given_name)
    place = f"{FOLDERS[role := _role(arrived, name)]}/{name}"
    if role == "boring" and (taken := Workspace(root).path(place)).is_file():
        # The log of another hole is no new version of the file, so it stays beside it.
        own, theirs = subject_of(arrived), subject_of(taken)
        if own and theirs and own != theirs:
            return f"{FOLDERS[role]}/{taken.stem}_{digest(own.encode())[:6]}{taken.suffix}"
    return place


def _role(path: Path, name: str) -> str:
    if not name.endswith(YAML) and holds_logs(path, name):
        return "boring"
    with path.open("rb") as file:
        start = file.read(GRID_START)
        if is_archive(file, name):
            return "hazard" if holds_only_grids(path) else "inventory"
    if holds_signoffs(path):
        return "checked"
    if name.endswith(YAML):
        return _yaml_role(path, start)
    return "hazard" if begins_a_grid(start) else "inventory"


def arriving(workspace: Workspace) -> Path:
    return workspace.scratch(f"work/{secrets.token_hex(8)}")


def is_kept(workspace: Workspace, arrived: Path, name: str) -> bool:
    return (target := workspace.path(name)).exists() and filecmp.cmp(arrived, target, shallow=False)


def keep(workspace: Workspace, arrived: Path, name: str, replace: bool, replaced: Sequence[str] = ()) -> None:
    """Moves a whole upload into place. Another file of its name gives way only on request, and is kept."""
    with workspace.writing:
        if is_kept(workspace, arrived, name):
            workspace.remove(*(own for own in replaced if own != name))
            return
        if set(namesakes := workspace.namesakes(name)) - set(replaced) and not replace:
            raise refusal("name_taken", 409, name=Path(name).name)
        workspace.move_in({name: arrived}, [*namesakes, *replaced])
