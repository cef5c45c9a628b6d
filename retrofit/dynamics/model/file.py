"""Reading a model file, and the checks that take more than one value."""

import math
from collections.abc import Iterator
from pathlib import Path

from retrofit.dynamics.model.schema import Ground, Plate, TunnelModel
from retrofit.language.errors import RuleError, suggestion
from retrofit.language.schema import Text, validated
from retrofit.language.yaml_source import Document, KeyPath, read_yaml
from retrofit.wording import say

Problems = Iterator[tuple[KeyPath, Text]]


def read_model(path: Path) -> TunnelModel:
    return model_of(read_yaml(path))


def model_of(document: Document) -> TunnelModel:
    version = document.content.get("format_version", "1") if isinstance(document.content, dict) else "1"
    if version != "1":
        raise RuleError(document.place("format_version"), say("model.format", version=version))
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
            yield place, say("model.layer_stiffness")
        if (
            ground.water_table is not None
            and top > ground.water_table
            and layer.unit_weight <= ground.water_unit_weight
        ):
            yield place, say("model.light_layer")
    given = [value is not None for value in (ground.base.shear_velocity, ground.base.unit_weight)]
    if ground.base.type == "compliant" and not all(given):
        yield ("ground", "base"), say("model.compliant_base")
    if ground.base.type == "rigid" and any(given):
        yield (
            ("ground", "base"),
            say("model.rigid_base"),
        )


def _structure(model: TunnelModel) -> Problems:
    structure, ground = model.structure, model.ground
    for index, step in enumerate(structure.wall):
        if step.height is None:
            yield ("structure", "wall", index), say("model.step_height")
        yield from _plate(model, step, ("structure", "wall", index))
    if structure.slab.height is not None:
        yield ("structure", "slab", "height"), say("model.slab_height")
    yield from _plate(model, structure.slab, ("structure", "slab"))
    total = sum(step.height or 0 for step in structure.wall)
    if not math.isclose(total, structure.depth, abs_tol=1e-3):
        yield ("structure", "wall"), say("model.steps_sum", total=total, depth=structure.depth)
    if ground.depth < structure.depth + structure.slab.thickness:
        yield ("ground", "layers"), say("model.shallow_ground", depth=ground.depth)
    if ground.width < 3 * structure.width:
        yield ("ground", "width"), say("model.narrow_ground")


def _plate(model: TunnelModel, plate: Plate, place: KeyPath) -> Problems:
    if plate.bar_cover >= plate.thickness / 2:
        yield place, say("model.deep_cover")
    if max(plate.inner_bars, plate.outer_bars) > 0.1 * (plate.thickness - plate.bar_cover):
        yield place, say("model.many_bars")
    if plate.hoop_area and (plate.hoop_spacing is None or model.materials.hoop_yield is None):
        yield place, say("model.hoops_incomplete")


def _assumptions(model: TunnelModel, document: Document) -> Problems:
    # People count list items from 1.
    keys = {".".join(str(key + 1) if isinstance(key, int) else key for key in path) for path in document.lines}
    for key in model.assumed:
        if key not in keys:
            yield ("assumed", key), say("model.unknown_key", key=key, hint=suggestion(key, keys))
