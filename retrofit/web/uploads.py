"""A file that was dropped in: what it is, and where it is kept."""

import filecmp
import re
import secrets
import shutil
import unicodedata
import zipfile
from contextlib import suppress
from pathlib import Path, PureWindowsPath

from retrofit.inventory.headers.mapping import MappingSpec
from retrofit.language.errors import RuleError
from retrofit.language.schema import FileSpec
from retrofit.language.yaml_source import read_yaml
from retrofit.plain_text import file_stem
from retrofit.resources import bundled
from retrofit.run.write_faults import write_faults
from retrofit.web.refusals import refusal
from retrofit.web.workspace import FOLDERS, Workspace

MOST_UPLOAD_BYTES = 500 * 2**20
SAMPLES = ("ledgers/town.csv", "bridges.csv")
_GRID_HEADER = re.compile(rb'^[#" \t]*CODE[" ]*,.*\b(T30_\w+|JCODE)\b', re.MULTILINE | re.IGNORECASE)


def safe_name(name: str) -> str:
    """Only the last part of a path counts, in characters that every system accepts."""
    path = PureWindowsPath(unicodedata.normalize("NFKC", name).replace(":", "_"))
    stem, suffix = (re.sub(r"[^\w.-]+", "_", part) for part in (path.stem, path.suffix[:12]))
    return file_stem(stem.strip("._-") or "file") + suffix.lower().rstrip(".")


def role_by_content(path: Path, name: str) -> str:
    if name.endswith((".yaml", ".yml")):
        with suppress(RuleError):
            content = read_yaml(path).content
            keys = set(content) if isinstance(content, dict) and "members" not in content else set()
            if keys & (MappingSpec.model_fields.keys() - {"kind"}):
                return "mapping"
            if keys & FileSpec.model_fields.keys():
                return "overlay"
        return "inventory"
    if name.endswith(".zip") and zipfile.is_zipfile(path):
        return "hazard"
    with path.open("rb") as file:
        return "hazard" if _GRID_HEADER.search(file.read(65_536).removeprefix(b"\xef\xbb\xbf")) else "inventory"


def arriving(workspace: Workspace) -> Path:
    return workspace.scratch(f"work/{secrets.token_hex(8)}")


def place_of(arrived: Path, given_name: str, role: str = "") -> str:
    name = safe_name(given_name)
    return f"{FOLDERS[role or role_by_content(arrived, name)]}/{name}"


def is_kept(workspace: Workspace, arrived: Path, name: str) -> bool:
    return (target := workspace.path(name)).exists() and filecmp.cmp(arrived, target, shallow=False)


def keep(workspace: Workspace, arrived: Path, given_name: str, replace: bool, role: str = "") -> str:
    """Moves a whole upload into place. Another file of its name gives way only on request, and is kept."""
    name = place_of(arrived, given_name, role)
    with workspace.writing, write_faults(workspace.root):
        if (target := workspace.path(name)).exists():
            if is_kept(workspace, arrived, name):
                return name
            if not replace:
                raise refusal("name_taken", 409, name=target.name)
            workspace.keep_earlier(name)
        target.parent.mkdir(parents=True, exist_ok=True)
        arrived.replace(target)
    return name


def add_samples(workspace: Workspace) -> None:
    for name in SAMPLES:
        with write_faults(workspace.root):
            shutil.copyfile(bundled("samples") / name, arrived := arriving(workspace))
        keep(workspace, arrived, f"sample_{Path(name).name}", replace=False)
