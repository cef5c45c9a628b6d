"""Reading a model file, and the checks that take more than one value."""

import math
from collections.abc import Iterator
from pathlib import Path

from retrofit.dynamics.model.schema import Ground, Plate, TunnelModel
from retrofit.language.errors import RuleError, suggestion
from retrofit.language.schema import validated
from retrofit.language.yaml_source import Document, KeyPath, read_yaml

Problems = Iterator[tuple[KeyPath, str]]


def read_model(path: Path) -> TunnelModel:
    return model_of(read_yaml(path))


def model_of(document: Document) -> TunnelModel:
    version = document.content.get("format_version", "1") if isinstance(document.content, dict) else "1"
    if version != "1":
        raise RuleError(document.place("format_version"), f"this release reads format 1, not {version!r}.")
    model = validated(document, TunnelModel)
    for problems in (_ground(model.ground), _structure(model), _assumptions(model, document)):
        for path, message in problems:
            raise RuleError(document.place(*path), message)
    return model


def _ground(ground: Ground) -> Problems:
    top = 0.0
    for index, layer in enumerate(ground.layers):
        place, top = ("ground", "layers", index), top + layer.thickness
        if (layer.shear_modulus is None) == (layer.shear_velocity is None):
            yield place, "give a layer either shear_modulus or shear_velocity."
        if (
            ground.water_table is not None
            and top > ground.water_table
            and layer.unit_weight <= ground.water_unit_weight
        ):
            yield place, "the layer is lighter than water. Give its total unit weight, not the submerged one."
    given = [value is not None for value in (ground.base.shear_velocity, ground.base.unit_weight)]
    if ground.base.type == "compliant" and not all(given):
        yield ("ground", "base"), "a compliant base needs its shear_velocity and unit_weight."
    if ground.base.type == "rigid" and any(given):
        yield (
            ("ground", "base"),
            "a rigid base has no shear_velocity or unit_weight. Remove them, or make it compliant.",
        )


def _structure(model: TunnelModel) -> Problems:
    structure, ground = model.structure, model.ground
    for index, step in enumerate(structure.wall):
        if step.height is None:
            yield ("structure", "wall", index), "this step of the wall has no 'height'. Add it."
        yield from _plate(model, step, ("structure", "wall", index))
    if structure.slab.height is not None:
        yield ("structure", "slab", "height"), "the slab has a thickness, but no height. Remove it."
    yield from _plate(model, structure.slab, ("structure", "slab"))
    total = sum(step.height or 0 for step in structure.wall)
    if not math.isclose(total, structure.depth, abs_tol=1e-3):
        yield ("structure", "wall"), f"the wall's steps add up to {total:g} m, but its depth is {structure.depth:g} m."
    if ground.depth < structure.depth + structure.slab.thickness:
        yield ("ground", "layers"), f"the layers end at {ground.depth:g} m. They must reach below the slab."
    if ground.width < 3 * structure.width:
        yield ("ground", "width"), "the ground must be at least 3 times as wide as the structure; 10 times is usual."


def _plate(model: TunnelModel, plate: Plate, place: KeyPath) -> Problems:
    if plate.bar_cover >= plate.thickness / 2:
        yield place, "bar_cover must be less than half the thickness."
    if max(plate.inner_bars, plate.outer_bars) > 0.1 * (plate.thickness - plate.bar_cover):
        yield place, "the bars of one face are more than 10% of the section. Check their area and the thickness."
    if plate.hoop_area and (plate.hoop_spacing is None or model.materials.hoop_yield is None):
        yield place, "shear bars need their hoop_spacing here, and hoop_yield under materials."


def _assumptions(model: TunnelModel, document: Document) -> Problems:
    # People count list items from 1.
    keys = {".".join(str(key + 1) if isinstance(key, int) else key for key in path) for path in document.lines}
    for key in model.assumed:
        if key not in keys:
            yield ("assumed", key), f"'{key}' is not a key of this file.{suggestion(key, keys)}"
