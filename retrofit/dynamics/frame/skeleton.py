"""The Takeda skeleton of each beam, from the product's section analysis under the axial force at rest."""

import numpy as np

from retrofit.dynamics.frame.beams import Frame
from retrofit.dynamics.frame.takeda import Skeleton
from retrofit.engine.evaluation import Evaluation
from retrofit.errors import RetrofitError
from retrofit.language.book import RuleBook
from retrofit.language.messages import Message
from retrofit.mechanics.concrete import Rectangle
from retrofit.mechanics.procedure import Floats
from retrofit.mechanics.section import FAULTS
from retrofit.mechanics.shapes import section_of
from retrofit.mechanics.steel import Ladder, Layer, Steel
from retrofit.wording import say

RULES = ("material.peak_stress_factor", "material.ultimate_strain", "material.steel_modulus")
# The three branches must rise, and none more steeply than the first, also in a section that has very few or very many bars.
_SEPARATION, _LEAST_HARDENING = 0.95, 1e-3


def _constants(book: RuleBook, strength: float) -> list[float]:
    found = Evaluation(book, book.kinds["wall_section"], {"concrete_strength": np.array([strength])}, 1)
    values = [float(found[rule].numbers(1)[0]) for rule in RULES]
    for rule, value in zip(RULES, values, strict=True):
        if not value > 0:
            raise RetrofitError(say("model.no_constant", rule=rule, strength=strength))
    return values


def skeleton_of(frame: Frame, axial_force: Floats, book: RuleBook) -> Skeleton:
    """A positive moment puts the outer face in tension. Strengths carry no partial factor."""
    materials = frame.materials
    strength = materials.concrete_strength / 1e3
    peak_factor, ultimate_strain, steel_modulus = _constants(book, strength)
    # Section analysis is in N and mm. Each section comes twice, once for each direction.
    twice = frame.sections * 2
    depth, width, cover = 1e3 * np.array([(each.depth, each.width, each.bar_cover) for each in twice]).T
    outer, inner = 1e6 * np.array([(each.outer_bars, each.inner_bars) for each in frame.sections]).T
    side_rows, side_area = np.array([(each.side_rows, 1e6 * each.side_row_area) for each in twice]).T
    one = np.ones_like(depth)
    given = {
        "axial_force": 1e3 * np.tile(axial_force / frame.share, 2),
        "peak_stress": peak_factor * strength * one,
        "peak_strain": materials.peak_strain * one,
        "curve_exponent": 2 * one,
        "falling_slope": 0 * one,
        "ultimate_strain": ultimate_strain * one,
        "breaking_strain": materials.breaking_strain * one,
        "steel_modulus": steel_modulus * one,
    }
    bar_yield = materials.bar_yield / 1e3 * one
    pitch = (depth - 2 * cover) / (side_rows + 1)
    steel: list[Steel] = [
        Layer(np.append(outer, inner), bar_yield, depth - cover),
        Layer(np.append(inner, outer), bar_yield, cover),
        Ladder(side_area, bar_yield, cover + pitch, pitch, side_rows),
    ]
    section = section_of(given, depth, [Rectangle(width, 0 * one, depth)], steel, (depth - cover, bar_yield))
    with np.errstate(all="ignore"):
        points, faults = section.key_points(
            materials.tensile_strength / 1e3 * one, materials.concrete_modulus / 1e3 * one
        )
    if faults.any():
        row = int(np.flatnonzero(faults)[0])
        raise RetrofitError(say("model.section_fault", depth=depth[row], cause=Message(*FAULTS[int(faults[row])])))
    names = ("cracking", "yield", "ultimate")
    curvature, moment = _trilinear(
        np.array([points[f"{name}_curvature"] for name in names]) * 1e3,
        np.array([points[f"{name}_moment"] for name in names]) / 1e6,
    )
    return Skeleton(curvature.reshape(3, 2, -1), moment.reshape(3, 2, -1) * frame.share)


def _trilinear(curvature: Floats, moment: Floats) -> tuple[Floats, Floats]:
    rigidity = moment[0] / curvature[0]
    # Where the concrete crushes before the bars yield, the second branch runs almost to that point.
    crushes = ~(curvature[1] < _SEPARATION * curvature[2])
    yield_moment = np.where(crushes, moment[2], moment[1])
    yield_at = np.maximum(np.where(crushes, _SEPARATION * curvature[2], curvature[1]), yield_moment / rigidity)
    crack_moment = np.minimum(moment[0], _SEPARATION * yield_moment)
    last = np.maximum(curvature[2], yield_at / _SEPARATION)
    least = yield_moment + _LEAST_HARDENING * yield_moment / yield_at * (last - yield_at)
    return (
        np.array([crack_moment / rigidity, yield_at, last]),
        np.array([crack_moment, yield_moment, np.maximum(moment[2], least)]),
    )
