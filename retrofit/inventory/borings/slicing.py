"""A log cut into slices, each with the test and the samples that stand for it. Only geometry is worked out here."""

import json
import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any, TypeVar

from retrofit.inventory.borings.log import Layer, Log, PenetrationTest, Sample

THICKEST_SLICE = 2.0
"""In m. The stresses change with depth, so a thicker one is cut again."""
_AtDepth = TypeVar("_AtDepth", PenetrationTest, Sample)
_M, _KPA, _KN_M3, _PERCENT = 1e3, 1e-3, 1e-6, 1e-2


def stored_log(log: Log, label: str) -> str:
    """As JSON, in N, mm and s. Its keys are the inputs of the kinds that are made of a log."""
    layers, slices, top = [], list[dict[str, Any]](), 0.0
    for number, layer in enumerate(log.layers, start=1):
        soil = "unnamed_soil" if layer.soil == "unknown" else layer.soil
        layers.append(
            {
                "number": number,
                "name": layer.name,
                "soil": soil,
                "layer_top": top * _M,
                "layer_bottom": layer.bottom * _M,
            }
        )
        of_layer = {"layer": number, "name": layer.name, "soil": soil, "before_holocene": layer.is_old}
        slices += ({**of_layer, **own} for own in _slices(log, layer, top))
        top = layer.bottom
    content = {"label": label, "file": log.file, "log_water_depth": _scaled(log.water_depth, _M)}
    return json.dumps(content | {"layers": layers, "slices": slices}, ensure_ascii=False, separators=(",", ":"))


def _slices(log: Log, layer: Layer, top: float) -> Iterator[dict[str, Any]]:
    """One for each test in the stratum, up to halfway to the next. A stratum without one takes the nearest of the log."""
    samples = [own for own in log.samples if top <= own.depth < layer.bottom]
    tests = list({own.depth: own for own in log.tests if top <= own.depth < layer.bottom}.values())
    ends = [top, *((upper.depth + lower.depth) / 2 for upper, lower in pairwise(tests)), layer.bottom]
    own_tests: Sequence[PenetrationTest | None] = tests if tests else (None,)
    for (start, end), own in zip(pairwise(ends), own_tests, strict=True):
        middle = (start + end) / 2
        test, pieces = own or _nearest(log.tests, middle), math.ceil((end - start) / THICKEST_SLICE - 1e-9) or 1
        edges = [*(start + (end - start) * piece / pieces for piece in range(pieces)), end]
        counted = min(int(((own.depth if own else middle) - start) / (end - start or 1) * pieces), pieces - 1)
        for piece, (upper, lower) in enumerate(pairwise(edges)):
            depth = own.depth if own and piece == counted else (upper + lower) / 2
            found = {
                "slice_top": upper * _M,
                "slice_bottom": lower * _M,
                "test_depth": depth * _M,
                "counts_in_mean": piece == counted,
            }
            if test:
                found |= {"test_blows": test.blows, "test_penetration": test.penetration}
                found |= {} if own else {"borrowed_from": abs(test.depth - middle) * _M}
            if samples:
                found |= _laboratory_values(samples, depth)
            speeds = (velocity.speed for velocity in log.velocities if velocity.top <= depth < velocity.bottom)
            yield found | {"tested_velocity": _scaled(next(speeds, None), _M)}


def _laboratory_values(samples: Sequence[Sample], depth: float) -> dict[str, Any]:
    """The grading and the plasticity are of one sample, as another's plasticity could excuse a sand."""
    found: dict[str, Any] = {}
    graded = [own for own in samples if own.fines is not None]
    if sample := _nearest(graded or [own for own in samples if own.plasticity_index is not None or own.d50], depth):
        found["tested_fines"], found["tested_plasticity"] = _scaled(sample.fines, _PERCENT), sample.plasticity_index
        found["tested_d50"], found["tested_d10"] = sample.d50, sample.d10
    if sample := _nearest([own for own in samples if own.unit_weight], depth):
        found["tested_unit_weight"] = _scaled(sample.unit_weight, _KN_M3)
    if sample := _nearest([own for own in samples if own.unconfined_strength], depth):
        found["tested_strength"] = _scaled(sample.unconfined_strength, _KPA)
    return found


def _nearest(found: Sequence[_AtDepth], depth: float) -> _AtDepth | None:
    return min(found, key=lambda own: abs(own.depth - depth), default=None)


def _scaled(value: float | None, factor: float) -> float | None:
    return None if value is None else value * factor
