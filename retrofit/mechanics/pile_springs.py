"""An elastic pile in layered ground, in N and mm. Each row is a slice, and `thickness` is the pile's length in it."""

from math import factorial

import numpy as np

from retrofit.mechanics.procedure import Arguments, Floats, Procedure, Solution
from retrofit.mechanics.roots import rising_root
from retrofit.mechanics.slices import FAULTS, NO_GROUND, NOT_A_PILE, Slices, total

_SERIES_BELOW, _SERIES_TERMS = 1.0, 6
# Over this many times 1/β nothing passes through a slice, and cosh would overflow.
_LONG = 40.0


def pile_loading_width(arguments: Arguments) -> Solution:
    """The width BH = √(D/β), where β follows from the mean `modulus` over the depth 1/β, or over a shorter pile.

    The subgrade reaction is modulus / plate_width × (BH / plate_width) ^ size_exponent.
    """
    slices = Slices.of(arguments)
    thickness, modulus = slices.layered("thickness"), slices.layered("modulus")
    diameter, bending, plate, exponent = map(slices.each, _WIDTH)
    bottoms = np.cumsum(thickness, axis=0)

    def mean_to(depth: Floats) -> Floats:
        within = np.clip(depth - (bottoms - thickness), 0, thickness)
        return total(within * modulus) / total(within)

    def excess(log_depth: Floats) -> Floats:
        """Of (depth × β)⁴ over 1, bounded so that it is finite in ground without stiffness."""
        depth = np.exp(log_depth)
        reaction = mean_to(depth) / plate * (np.sqrt(diameter * depth) / plate) ** exponent
        return np.asarray(np.tanh(np.log(reaction * diameter / (4 * bending) * depth**4) / 8))

    low, high = np.log(diameter / 1e3), np.log(diameter * 1e4)
    depth = np.exp(rising_root(excess, low, high, excess(low), excess(high), np.full_like(low, 1e-12)))
    unsound = slices.unsound(("diameter", "bending_stiffness", "plate_width"), ("thickness", "modulus"))
    faults = np.select([unsound, total(thickness * modulus) == 0], [NOT_A_PILE, NO_GROUND])
    outputs = {"beta": 1 / depth, "loading_width": np.sqrt(diameter * depth), "mean_modulus": mean_to(depth)}
    return slices.solution(outputs, faults)


def pile_head_springs(arguments: Arguments) -> Solution:
    """The exact springs of a beam on `spring`, a force per length and displacement, below a `free_length` in the air.

    `sway` is K1, `coupling` is K2 = K3 and `rocking` is K4, all positive, for a fixed head. The tip is free or hinged.
    """
    slices = Slices.of(arguments)
    bending, hinged = slices.each("bending_stiffness"), slices.each("hinged_tip")
    thickness, spring = slices.layered("thickness"), slices.layered("spring")
    zero, one = np.zeros_like(bending), np.ones_like(bending)
    # The displacement and its three derivatives upwards, for the two shapes that the tip allows.
    state = np.array([[1 - hinged, zero], [zero, one], [zero, zero], [hinged, zero]])
    for length, stiffness in zip(thickness[::-1], spring[::-1], strict=True):
        state = _carried_up(state, length, stiffness / bending)
    shift, slope, moment, shear = _carried_up(state, slices.each("free_length"), zero)
    scale = bending / (shift[0] * slope[1] - shift[1] * slope[0])
    outputs = {
        "sway": scale * (shear[1] * slope[0] - shear[0] * slope[1]),
        "coupling": scale * (moment[1] * slope[0] - moment[0] * slope[1]),
        "rocking": scale * (moment[1] * shift[0] - moment[0] * shift[1]),
    }
    unsound = slices.unsound(("bending_stiffness",), ("thickness", "spring", "free_length"))
    return slices.solution(outputs, np.select([unsound, total(thickness * spring) == 0], [NOT_A_PILE, NO_GROUND]))


def _carried_up(state: Floats, length: Floats, ratio: Floats) -> Floats:
    """Through one slice, where y⁗ = −ratio × y. Both shapes grow alike, so they stay apart."""
    beta = (ratio / 4) ** 0.25
    span = np.minimum(beta * length, _LONG)
    cosh, sinh, cos, sin = np.cosh(span), np.sinh(span), np.cos(span), np.sin(span)
    closed = (
        cosh * cos,
        (cosh * sin + sinh * cos) / (2 * beta),
        sinh * sin / (2 * beta**2),
        (cosh * sin - sinh * cos) / (4 * beta**3),
    )
    powers = [(-4 * span**4) ** term for term in range(_SERIES_TERMS)]
    series = (length**k * sum(power / factorial(4 * n + k) for n, power in enumerate(powers)) for k in range(4))
    shapes = [np.where(span < _SERIES_BELOW, near, far) / cosh for near, far in zip(series, closed, strict=True)]
    return np.array(
        [sum(state[k] * shapes[k - order] * (1 if k >= order else -ratio) for k in range(4)) for order in range(4)]
    )


_WIDTH = {"diameter": "mm", "bending_stiffness": "N*mm2", "plate_width": "mm", "size_exponent": ""}
PILE_LOADING_WIDTH = Procedure(
    pile_loading_width,
    {"thickness": "mm", "modulus": "N/mm2"} | _WIDTH,
    {"beta": "/mm", "loading_width": "mm", "mean_modulus": "N/mm2"},
    FAULTS,
    takes_groups=True,
)
PILE_HEAD_SPRINGS = Procedure(
    pile_head_springs,
    {"thickness": "mm", "spring": "N/mm2", "bending_stiffness": "N*mm2", "free_length": "mm", "hinged_tip": ""},
    {"sway": "N/mm", "coupling": "N", "rocking": "N*mm"},
    FAULTS,
    takes_groups=True,
)
