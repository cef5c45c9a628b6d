"""The made-up samples in a workspace."""

import shutil
from contextlib import suppress
from pathlib import Path

from retrofit.errors import RetrofitError
from retrofit.inventory.reader import read_tables
from retrofit.language.errors import RuleError
from retrofit.resources import bundled
from retrofit.rulebook import load_rules
from retrofit.run.write_faults import write_faults
from retrofit.web import uploads
from retrofit.web.workspace import FOLDERS, Inputs, Workspace, digest, members_file

_PLACES = {
    f"{FOLDERS[role]}/sample_{Path(name).name}": name
    for role, names in (("inventory", uploads.SAMPLES), ("boring", uploads.SAMPLE_LOGS))
    for name in names
}
_OF_RELEASE_0_2, _LARGEST = "9aea4f40f3d597b90850", 2**20


def add(workspace: Workspace) -> None:
    for place, name in _PLACES.items():
        with write_faults(workspace.root):
            shutil.copyfile(bundled("samples") / name, arrived := uploads.arriving(workspace))
        uploads.keep(workspace, arrived, place, replace=False)


def among(inputs: Inputs) -> list[str]:
    """A sample that its owner has filled with other rows is theirs."""
    known = {_OF_RELEASE_0_2, *(_digest(bundled("samples") / name) for name in _PLACES.values())}
    present = (*inputs.inventories, *inputs.borings)
    return [place for place in _PLACES if place in present and _digest(inputs.root / place) in known]


def _digest(path: Path) -> str:
    """A checkout on Windows may have other line ends."""
    with path.open("rb") as file:
        return digest(file.read(_LARGEST).replace(b"\r", b""))


def with_their_members(inputs: Inputs) -> list[str]:
    """The samples, and what was entered for bridges that only they have. It is done in a worker.

    Left behind, an edited pier would be a whole bridge, and could be ok without the members that fail.
    """
    samples = among(inputs)
    if not (tables := [name for name in samples if name in inputs.inventories]) or not inputs.members:
        return samples
    ids = read_tables([inputs.root / name for name in tables], load_rules()).table["structure_id"].unique()
    edited = {own for own in ids if members_file(own) in inputs.members}
    for name in (name for name in inputs.inventories if edited and name not in samples):
        with suppress(RetrofitError, RuleError):
            read = read_tables([name], inputs.book, [Path(own) for own in inputs.mappings], compact=True)
            edited -= set(read.table["structure_id"])
    return [*samples, *sorted(map(members_file, edited))]
