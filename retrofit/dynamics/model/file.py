"""Reading a model file, and the checks that take more than one value."""

import math
from collections.abc import Iterator
from pathlib import Path

from retrofit.dynamics.model.schema import BOX_KEYS, FORMATS, Columns, Ground, Level, TunnelModel
from retrofit.language.errors import RuleError, suggestion
from retrofit.language.schema import Text, validated
from retrofit.language.yaml_source import Document, KeyPath, read_yaml
from retrofit.wording import say

Problems = Iterator[tuple[KeyPath, Text]]
_LEAST_HEADROOM = 0.5


def read_model(path: Path) -> TunnelModel:
    return model_of(read_yaml(path))


def model_of(document: Document) -> TunnelModel:
    version = document.content.get("format_version", "1") if isinstance(document.content, dict) else "1"
    if version not in FORMATS:
        raise RuleError(document.place("format_version"), say("model.format", version=version))
    model = validated(document, TunnelModel)
    for problems in (_ground(model.ground), _box(model, document), _structure(model), _assumptions(model, document)):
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


def _box(model: TunnelModel, document: Document) -> Problems:
    structure = model.structure
    for key in BOX_KEYS:
        if ("structure", key) not in document.lines:
            continue
        if model.format_version == "1":
            yield ("structure", key), say("model.needs_format_2", key=key)
        if structure.roof is None:
            yield ("structure", key), say("model.needs_roof", key=key)
    if structure.roof is None:
        return
    if structure.soil_cover is None:
        yield ("structure", "roof"), say("model.needs_cover")
    if structure.columns and structure.inner_wall:
        yield ("structure", "inner_wall"), say("model.two_centres")
    if structure.headroom < _LEAST_HEADROOM:
        yield ("structure", "depth"), say("model.no_headroom", headroom=structure.headroom, least=_LEAST_HEADROOM)
    if centre := structure.centre:
        place = ("structure", "columns" if structure.columns else "inner_wall")
        if (centre.clear_height or 0) > structure.headroom + 1e-3:
            yield (*place, "clear_height"), say("model.tall_centre", headroom=structure.headroom)
        if structure.clear_height < 2 * centre.section.depth:
            yield place, say("model.squat_centre", height=structure.clear_height, depth=centre.section.depth)
        if centre.section.depth > structure.width / 2:
            yield place, say("model.thick_centre")
        if isinstance(centre, Columns):
            yield from _columns(centre, place)
        yield from _bars(model, centre, place)


def _columns(columns: Columns, place: KeyPath) -> Problems:
    if columns.width > columns.spacing:
        yield (*place, "spacing"), say("model.columns_overlap", width=columns.width)
    for key, gaps, side in (
        ("bars_per_face", columns.bars_per_face - 1, columns.width),
        ("side_bars", columns.side_bars + 1, columns.depth),
    ):
        if gaps * columns.bar_diameter > side - 2 * columns.bar_cover > 0:
            yield (*place, key), say("model.bars_do_not_fit", key=key, side=1e3 * side)


def _structure(model: TunnelModel) -> Problems:
    structure, ground = model.structure, model.ground
    for index, step in enumerate(structure.wall):
        if step.height is None:
            yield ("structure", "wall", index), say("model.step_height")
        yield from _bars(model, step, ("structure", "wall", index))
    for key, plate in (("slab", structure.slab), ("roof", structure.roof)):
        if plate and plate.height is not None:
            yield ("structure", key, "height"), say("model.slab_height", name=say(f"model.{key}"))
        if plate:
            yield from _bars(model, plate, ("structure", key))
    total = sum(step.height or 0 for step in structure.wall)
    if not math.isclose(total, structure.depth, abs_tol=1e-3):
        yield ("structure", "wall"), say("model.steps_sum", total=total, depth=structure.depth)
    if ground.depth < structure.bottom + structure.slab.thickness:
        yield ("ground", "layers"), say("model.shallow_ground", depth=ground.depth)
    if ground.width < 3 * structure.width:
        yield ("ground", "width"), say("model.narrow_ground")


def _bars(model: TunnelModel, level: Level, place: KeyPath) -> Problems:
    section = level.section
    if section.bar_cover >= min(section.depth, level.width if isinstance(level, Columns) else math.inf) / 2:
        yield place, say("model.deep_cover")
    if max(section.inner_bars, section.outer_bars) > 0.1 * section.width * (section.depth - section.bar_cover):
        yield place, say("model.many_bars")
    if level.hoop_area and (level.hoop_spacing is None or model.materials.hoop_yield is None):
        yield place, say("model.hoops_incomplete")


def _assumptions(model: TunnelModel, document: Document) -> Problems:
    # People count list items from 1.
    keys = {".".join(str(key + 1) if isinstance(key, int) else key for key in path) for path in document.lines}
    for key in model.assumed:
        if key not in keys:
            yield ("assumed", key), say("model.unknown_key", key=key, hint=suggestion(key, keys))
