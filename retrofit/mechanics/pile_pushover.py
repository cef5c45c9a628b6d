"""A group of vertical piles under a rigid footing, pushed sideways until it yields, in N and mm.

Heads are fixed and tips hinged, and a spring unloads along its own curve. The push controls the sway at the force's height.
However many rows there are, piles are of three sorts: the front row, the other rows ahead of the centre, and the rest,
which are on the pulled side.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from retrofit.mechanics.procedure import Arguments, Floats, Procedure, Solution
from retrofit.mechanics.slices import FAULTS, NO_GROUND, NOT_A_PILE, Slices, total
from retrofit.mechanics.yielding_piles import NODES, ByFoundation, Piles, flat_beyond, node_depths

MOST_ROWS = 100
BAD_CURVE, BAD_LAYOUT = 4, 5
_BLOCK = 192
_TOLERANCE, _TRACE, _MOST_STEPS = 1e-5, 1e-9, 400
# The push starts at this share of the elastic estimate of the sway at yield, which then grows by at most this factor.
_START, _STRIDE = 0.5, 1.3
# A state counts as in equilibrium once its error is this small a share of its distance from yield.
_SURE = 0.1
# Caution rises after a step that leaves more than this share of the error, and otherwise falls to its least.
_SLOW, _LEAST_CAUTION = 0.7, 0.004
_POINTS = ("cracking", "yield", "ultimate")
_SIDES = ("pushed", "pushed", "pulled")


@dataclass(frozen=True)
class _Footing(ByFoundation):
    counts: Floats
    """Of the piles of each sort."""
    yield_curvature: Floats
    levers: Floats
    row_springs: Floats
    """Of each row of piles, front first. Rows that a foundation lacks have no spring."""
    push_reach: Floats
    pull_reach: Floats
    vertical_load: Floats
    load_height: Floats
    first_shear: Floats
    first_moment: Floats
    every_pile: Floats
    greatest_force: Floats


@dataclass(frozen=True)
class _Push(ByFoundation):
    freedoms: Floats
    settlement: Floats
    below: Floats
    above: Floats
    """Sways that are known to lie before and beyond yield."""
    is_elastic: NDArray[np.bool_]
    """For each sort. A head's moment can fall again as the footing rocks, but a pile that has yielded stays so."""
    caution: Floats
    """The share of the secant in a yielded spring's stiffness, without which Newton's steps can go round in a circle."""
    error: Floats


def pile_pushover(arguments: Arguments) -> Solution:
    """Each row is a slice, with the pile's length in it, its `spring` per length, and the limits of that spring's force.

    The loads on the heads are the `vertical_load`, then `first_shear` with `first_moment`, then a force at `load_height`.
    The group yields when its front row reaches the `push_limit`, or else when `every_pile`, or any, has reached its yield
    curvature. `force` is then the whole shear on the heads, unless the push stopped at a `greatest_force` at that height.
    """
    slices = Slices.of(arguments)
    faults = _faults(slices)
    outputs = np.full((len(_OUTPUTS), faults.size), np.nan)
    sound, layers = np.flatnonzero(faults == 0), {name: slices.layered(name) for name in _SLICE}
    shared = {name: slices.each(name) for name in _GROUP}
    for start in range(0, sound.size, _BLOCK):
        block = sound[start : start + _BLOCK]
        given = {name: values[..., block] for name, values in (layers | shared).items()}
        outputs[:, block] = _at_yield(_piles(given), _footing(given))
    return slices.solution(dict(zip(_OUTPUTS, outputs, strict=True)), faults)


def _faults(slices: Slices) -> NDArray[np.integer]:
    positive = ("diameter", "piles_per_row", "axial_spring", "greatest_force")
    others = ("free_length", "row_spacing", "push_limit", "pull_limit", *_LOADS)
    rows, rises = slices.each("rows"), []
    for side in set(_SIDES):
        for quantity in ("moment", "curvature"):
            cracking, at_yield, ultimate = (slices.each(f"{side}_{point}_{quantity}") for point in _POINTS)
            rises.append((cracking > 0) & (cracking <= at_yield) & (at_yield <= ultimate))
    return np.select(
        [
            slices.unsound(positive, (*_SLICE, *others)),
            (rows < 1) | (rows > MOST_ROWS) | (rows % 1 != 0),
            ~np.all(rises, axis=0),
            total(slices.layered("thickness")) == 0,
        ],
        [NOT_A_PILE, BAD_LAYOUT, BAD_CURVE, NO_GROUND],
    )


def _piles(given: Arguments) -> Piles:
    bottoms = given["free_length"] + np.cumsum(given["thickness"], axis=0)
    depths = node_depths(bottoms[-1], given["diameter"])
    bounds = np.concatenate([depths[:1], (depths[:-1] + depths[1:]) / 2])
    springs, front, rear = np.zeros((3, NODES, bottoms.shape[1]))
    for at in np.flatnonzero(given["thickness"].any(axis=1)):
        thickness, spring, upper, lower, share = (given[name][at] for name in _SLICE)
        within = np.clip(bounds - (bottoms[at] - thickness), 0, thickness)
        lengths, middles = np.diff(within, axis=0), (within[:-1] + within[1:]) / 2
        limit = lengths * (upper + (lower - upper) * middles / np.where(thickness > 0, thickness, 1))
        springs, front, rear = springs + lengths * spring, front + limit, rear + share * limit
    reaches = np.stack([front, rear, rear], axis=1) / np.where(springs > 0, springs, 1)[:, None]
    moments, corners = (
        np.array([[given[f"{side}_{point}_{quantity}"] for side in _SIDES] for point in _POINTS])
        for quantity in ("moment", "curvature")
    )
    slopes = np.diff(moments, axis=0, prepend=0) / np.diff(corners, axis=0, prepend=0)
    for point in (1, 2):
        slopes[point] = np.where(corners[point] > corners[point - 1], slopes[point], slopes[point - 1])
    bars, shares = (np.diff(own, axis=0)[:, None] for own in (depths, bounds))
    return Piles(bars, shares, springs[:, None], reaches, -np.diff(slopes, axis=0, append=0), corners)


def _footing(given: Arguments) -> _Footing:
    rows, piles, spring = given["rows"], given["piles_per_row"], given["axial_spring"]
    ahead, row = np.maximum(rows // 2, 1), np.arange(rows.max())[:, None]
    # The push needs some first load, so without one the first trace of the force stands in for it.
    trace = np.where(given["first_shear"] + given["first_moment"] == 0, _TRACE * given["push_limit"], 0)
    first = {
        "first_shear": given["first_shear"] + trace,
        "first_moment": given["first_moment"] + trace * given["load_height"],
    }
    return _Footing(
        np.array([np.ones_like(rows), ahead - 1, rows - ahead]) * piles,
        np.array([given[f"{side}_yield_curvature"] for side in _SIDES]),
        ((rows - 1) / 2 - row) * given["row_spacing"],
        (row < rows) * piles * spring,
        given["push_limit"] / spring,
        given["pull_limit"] / spring,
        *({**given, **first}[name] for name in _LOADS),
    )


def _at_yield(piles: Piles, footing: _Footing) -> Floats:
    """A row for each output. NaN where a group did not settle."""
    size = footing.vertical_load.size
    found, waiting = np.full((len(_OUTPUTS), size), np.nan), np.arange(size)
    zero, endless = np.zeros(size), np.full(size, np.inf)
    push = _Push(np.zeros((NODES + 1, 3, size)), zero, zero, endless, footing.counts > 0, zero, endless)
    # A group that its dead load alone takes to the push limit has nothing left.
    is_done = footing.vertical_load >= total(footing.row_springs) * footing.push_reach
    found[:, is_done] = np.array([[0.0], [0], [0], [1]])
    for _ in range(_MOST_STEPS):
        if is_done.all():
            break
        if is_done.any():
            rest = np.flatnonzero(~is_done)
            piles, footing, push, waiting = piles.take(rest), footing.take(rest), push.take(rest), waiting[rest]
        push, force, is_done = _stepped(piles, footing, push)
        rotation, shift = push.freedoms[:2, 0]
        pushed = (push.settlement + footing.levers[0] * rotation) / footing.push_reach
        found[:, waiting[is_done]] = np.array([force, shift, rotation, pushed])[:, is_done]
        is_done |= ~np.isfinite(force)
    return found


def _linearised(piles: Piles, footing: _Footing, push: _Push) -> tuple[Floats, Floats]:
    """Changes of the piles' freedoms and of the settlement, each in three parts.

    The parts lead back to the dead load alone, add the first loads, and add a unit force at its height.
    """
    caution, levers = push.caution, footing.levers
    heads = piles.condensed(push.freedoms, caution)
    sunk = push.settlement + levers * push.freedoms[0, 0]
    axial, springs = flat_beyond(sunk, footing.row_springs, -footing.pull_reach, footing.push_reach, caution)
    vertical, tilting, unbalanced = total(springs), total(springs * levers), footing.vertical_load - total(axial)
    own = (heads.force[0], heads.force[1], heads.diagonal[0], heads.diagonal[1], heads.first[1])
    moment, shear, rocking, sway, coupling = (total(footing.counts * values) for values in own)
    moment = moment + total(axial * levers) + tilting * unbalanced / vertical
    rocking = rocking + total(springs * levers * levers) - tilting * tilting / vertical
    moments = np.array([-moment, footing.first_moment, footing.load_height])
    shears = np.array([-shear, footing.first_shear, np.ones_like(shear)])
    determinant = rocking * sway - coupling * coupling
    turns = (sway * moments - coupling * shears) / determinant
    shifts = (rocking * shears - coupling * moments) / determinant
    sinkings = -tilting * turns / vertical
    sinkings[0] += unbalanced / vertical
    shapes = heads.shapes()
    steps = shapes[:, 1:2] * turns[:, None] + shapes[:, 2:] * shifts[:, None]
    steps[:, 0] += shapes[:, 0]
    return steps, sinkings


def _loaded(parts: Floats, load: Floats) -> Floats:
    """From -1 to 0 a `load` raises the first loads, and above 0 it is the force."""
    return np.asarray(parts[0] + (1 + np.minimum(load, 0)) * parts[1] + np.maximum(load, 0) * parts[2])


def _stepped(piles: Piles, footing: _Footing, push: _Push) -> tuple[_Push, Floats, NDArray[np.bool_]]:
    """One of Newton's steps, the shear on the heads after it, and whether that is the answer."""
    steps, sinkings = _linearised(piles, footing, push)
    steps[:, 0] += push.freedoms
    sinkings[0] += push.settlement
    states, bends = steps.swapaxes(0, 1), piles.curvatures(steps).swapaxes(0, 1) / footing.yield_curvature
    sways, pushes = (
        states[:, 1, 0] + footing.load_height * states[:, 0, 0],
        sinkings + footing.levers[0] * states[:, 0, 0],
    )
    pushes = pushes / footing.push_reach

    def load_at(sway: Floats) -> Floats:
        beyond = sway - sways[0] - sways[1]
        return np.asarray(beyond / np.where(beyond >= 0, sways[2], sways[1]))

    def governing(sorts: Floats, last: np.ufunc, first: np.ufunc) -> Floats:
        """Of the sorts that have yet to yield."""
        sorts = np.where(push.is_elastic, sorts, np.nan)
        return np.asarray(np.where(footing.every_pile == 1, last.reduce(sorts), first.reduce(sorts)))

    def to_yield(bent: Floats, bending: Floats, pushed: Floats, pushing: Floats) -> Floats:
        bends = governing(((1 - np.sign(bending) * bent) / np.abs(bending)).min(axis=0), np.fmax, np.fmin)
        return np.asarray(np.minimum(bends, np.where(pushing > 0, (1 - pushed) / pushing, np.inf)))

    # First, equilibrium at the present sway tells on which side of yield that lies.
    sway, size = push.freedoms[1, 0] + footing.load_height * push.freedoms[0, 0], np.abs(push.freedoms[1:]).max((0, 1))
    held = load_at(sway)
    error = np.abs(_loaded(states, held)[1:] - push.freedoms[1:]).max(axis=(0, 1)) / size
    sorts = np.abs(_loaded(bends, held)).max(axis=0)
    before = np.abs(piles.curvatures(push.freedoms) / footing.yield_curvature).max(axis=0)
    excess = np.maximum(governing(sorts, np.fmin, np.fmax), _loaded(pushes, held))
    excess = np.maximum(excess, held / footing.greatest_force) - 1
    error = np.maximum(error, np.abs(np.minimum(sorts, 2) - np.minimum(before, 2)).max(axis=0))
    is_sure = error < np.minimum(np.abs(excess), _SURE) * _SURE
    below, above = (
        np.where(is_sure & (excess < 0), sway, push.below),
        np.where(is_sure & (excess > 0), sway, push.above),
    )

    # Then the sway moves on to where the linearised group yields, if that is near and within what is known.
    load = to_yield(bends[0] + bends[1], bends[2], pushes[0] + pushes[1], pushes[2])
    if (load < 0).any():
        load = np.where(load < 0, np.clip(to_yield(bends[0], bends[1], pushes[0], pushes[1]), 0, 1) - 1, load)
    aim = _loaded(sways, np.minimum(load, footing.greatest_force))
    is_within = (aim > np.maximum(below, sway / _STRIDE)) & (aim < np.minimum(above, sway * _STRIDE))
    blind = np.where(
        excess < 0, np.minimum(sway * _STRIDE, (sway + above) / 2), np.maximum(sway / _STRIDE, (sway + below) / 2)
    )
    aim = np.where(size == 0, aim * _START, np.where(is_within, aim, blind))
    is_there = np.abs(excess) < _TOLERANCE
    moves = (size == 0) | (is_sure & ~is_there)
    load = np.where(moves, load_at(aim), held)
    is_elastic = push.is_elastic & ~(is_sure & (excess < 0) & (sorts >= 1))
    freedoms = _loaded(states, load)
    caution = np.where(moves, np.abs(aim / sway - 1) / 2, push.caution * np.where(error > _SLOW * push.error, 4, 0.5))
    caution, error = np.clip(caution, _LEAST_CAUTION, 1), np.where(moves, np.inf, error)
    shear = (1 + np.minimum(load, 0)) * footing.first_shear + np.maximum(load, 0)
    after = _Push(freedoms, _loaded(sinkings, load), below, above, is_elastic, caution, error)
    return after, shear, is_there & (error < _TOLERANCE)


_SLICE = {"thickness": "mm", "spring": "N/mm2", "top_limit": "N/mm", "bottom_limit": "N/mm", "rear_share": ""}
_LOADS = {"vertical_load": "N", "load_height": "mm", "first_shear": "N", "first_moment": "N*mm"}
_LOADS |= {"every_pile": "", "greatest_force": "N"}
_GROUP = {"diameter": "mm", "free_length": "mm", "rows": "", "row_spacing": "mm", "piles_per_row": ""}
_GROUP |= {"axial_spring": "N/mm", "push_limit": "N", "pull_limit": "N"} | _LOADS
_GROUP |= {
    f"{side}_{point}_{quantity}": unit
    for side in _SIDES
    for point in _POINTS
    for quantity, unit in (("moment", "N*mm"), ("curvature", "/mm"))
}
_OUTPUTS = {"force": "N", "displacement": "mm", "rotation": "", "push_ratio": ""}

PILE_PUSHOVER = Procedure(
    pile_pushover,
    _SLICE | _GROUP,
    _OUTPUTS,
    FAULTS
    | {
        BAD_CURVE: (
            "the pile's moment and curvature do not rise together",
            "杭の曲げモーメントと曲率の関係が単調増加でない",
        ),
        BAD_LAYOUT: (f"the rows of piles are not 1 to {MOST_ROWS}", f"杭の列数が 1〜{MOST_ROWS} でない"),
    },
    takes_groups=True,
)
