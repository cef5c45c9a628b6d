"""The files of an analysis in their folder. The user's own survive, and an earlier result never looks current."""

import json
from pathlib import Path

from retrofit.errors import RetrofitError
from retrofit.run.record import sha256_of

FORCES, REPORT, RESPONSE = "forces.csv", "report.pdf", "response.json"
_SUPERSEDED = ".superseded"


def _earlier_files(folder: Path, suffix: str = "") -> dict[str, str]:
    """The hash of each file that an earlier analysis wrote here."""
    path = folder / f"{RESPONSE}{suffix}"
    try:
        record = json.loads(path.read_bytes())
        if record["format"] == "retrofit shake":
            return {**record["files"], RESPONSE: sha256_of(path)}
    except (OSError, ValueError, KeyError, TypeError):
        pass
    return {}


def supersede(folder: Path) -> list[Path]:
    """Rename the earlier result before the new one is begun. Returns the files that had been edited, which are kept."""
    ours, edited = _earlier_files(folder), []
    present = [folder / name for name in (FORCES, REPORT, RESPONSE) if (folder / name).exists()]
    for path in present:
        if path.name not in ours or not path.is_file():
            raise RetrofitError(
                f"{path}: already exists, and retrofit did not write it. Move it, or choose another --out."
            )
    # The record goes last, so that it still vouches for the rest if this is cut short.
    for path in present:
        if (digest := sha256_of(path)) == ours[path.name]:
            path.replace(f"{path}{_SUPERSEDED}")
        else:
            edited.append(path.replace(path.with_stem(f"{path.stem}.edited-{digest[:8]}")))
    return edited


def publish(draft: Path, folder: Path) -> None:
    """The forces arrive last, so that they are never there without their record."""
    for name in (RESPONSE, REPORT, FORCES):
        if (draft / name).exists():
            (draft / name).replace(folder / name)
    superseded = _earlier_files(folder, _SUPERSEDED)
    for name in (FORCES, REPORT, RESPONSE):
        if (path := folder / f"{name}{_SUPERSEDED}").is_file() and sha256_of(path) == superseded.get(name):
            path.unlink()
