"""The nearest value of each input at which a verdict changes, found by evaluating the rules again."""

import math
from collections.abc import Sequence

import numpy as np
from pydantic import BaseModel

from retrofit.engine.column import Array
from retrofit.engine.evaluation import Evaluation
from retrofit.engine.trace import Trace
from retrofit.engine.verdict import Judgement, Verdict
from retrofit.language.book import Input, Rule
from retrofit.language.constants import quantity
from retrofit.language.printing import to_text

# Values tried on each side of the present one, closer together near it; then rounds that narrow the first change.
STEPS, ROUNDS, FEWER_ROUNDS, PARTS = 32, 4, 2, 48
_UNDECIDED = {verdict.code for verdict in Verdict} - {"ok", "ng"} | {""}


class Flip(BaseModel):
    input: str
    unit: str
    now: bool | float | str | None
    value: bool | float | str | None = None
    """Just on the far side of the change, and in `unit`. None where no value that was tried changes the result."""
    becomes: str | None = None
    shown_now: str
    shown: str | None = None


def _outcomes(trace: Trace, trials: dict[str, Array], present: str) -> dict[str, Array]:
    """The result with each input at each of its trial values, and every other input as it is. Invalid counts as no change."""
    ends = np.cumsum([values.size for values in trials.values()])
    cells = {name: np.repeat(values, ends[-1]) for name, values in trace.evaluation.cells.items()}
    for (name, values), end in zip(trials.items(), ends, strict=True):
        cells.setdefault(name, np.full(ends[-1], np.nan))[end - values.size : end] = values
    found = _codes(Evaluation(trace.book, trace.kind, cells, int(ends[-1])))
    found = np.where(found == Verdict.INVALID.code, present, found)
    return dict(zip(trials, np.split(found, ends[:-1]), strict=True))


def _codes(evaluation: Evaluation) -> Array:
    if screening := evaluation.kind.spec.screening:
        positions = np.nan_to_num(evaluation[screening].numbers(evaluation.size), nan=-1).astype(int)
        return np.asarray(np.array([*evaluation.book.choices, ""])[positions])
    return np.asarray(np.array([verdict.code for verdict in Verdict])[Judgement(evaluation).verdict])


def _is_whole(node: Input | Rule) -> bool:
    return isinstance(node, Input) and node.spec.type in ("count", "year")


def _trials(node: Input | Rule, trace: Trace) -> Array:
    """For a number, the values below the present one and then those above, each from near to far."""
    if node.type.base != "number":
        return np.array([trace.book.choices.index(code) for code in node.type.choices] or [0, 1], dtype=float)
    now = float(trace.value(node.id) or 0)
    low, high = node.limits[0], min(node.limits[1], 1e3 * abs(now) + 1) if isinstance(node, Rule) else node.limits[1]
    nearest = 1 if _is_whole(node) else 1e-3 * (abs(now) or node.unit.factor)
    sides = [
        now + np.sign(end - now) * np.geomspace(min(nearest, abs(end - now)) or 1, abs(end - now) or 1, STEPS)
        for end in (low, high)
    ]
    return np.asarray(np.round(np.concatenate(sides)) if _is_whole(node) else np.concatenate(sides))


def what_would_change(trace: Trace, names: Sequence[str], decided_only: bool = False) -> list[Flip]:
    """`decided_only` gives only changes to another decided result, and to fewer digits."""
    nodes = {
        name: node for name in names if not (isinstance(node := trace.kind[name], Input) and not node.spec.is_typed)
    }
    if not nodes:
        return []
    present, trials = _codes(trace.evaluation)[0], {name: _trials(node, trace) for name, node in nodes.items()}
    found: dict[str, list[tuple[float, float, str]]] = {name: [] for name in nodes}
    for name, outcomes in _outcomes(trace, trials, present).items():
        is_number = nodes[name].type.base == "number"
        for side in np.split(np.arange(outcomes.size), 2 if is_number else 1):
            changed = side[outcomes[side] != present]
            if changed.size and not (decided_only and outcomes[changed[0]] in _UNDECIDED):
                near = trials[name][changed[0] - 1] if changed[0] > side[0] else trace.evaluation[name].numbers(1)[0]
                found[name].append((float(near), float(trials[name][changed[0]]), str(outcomes[changed[0]])))
    brackets = {name: sides for name, sides in found.items() if sides and nodes[name].type.base == "number"}
    for _ in range((ROUNDS, FEWER_ROUNDS)[decided_only] if brackets else 0):
        _narrow(trace, brackets, present)
    return [_flip(trace, nodes[name], sides) for name, sides in found.items()]


def _narrow(trace: Trace, brackets: dict[str, list[tuple[float, float, str]]], present: str) -> None:
    grids = {
        name: np.array([np.linspace(near, far, PARTS + 1) for near, far, _ in sides])
        for name, sides in brackets.items()
    }
    grids = {name: np.round(grid) if _is_whole(trace.kind[name]) else grid for name, grid in grids.items()}
    for name, outcomes in _outcomes(trace, {name: grid.ravel() for name, grid in grids.items()}, present).items():
        for side, (grid, codes) in enumerate(zip(grids[name], outcomes.reshape(grids[name].shape), strict=True)):
            first = max(int((codes != present).argmax()), 1)
            brackets[name][side] = float(grid[first - 1]), float(grid[first]), str(codes[first])


def _beyond(value: float, now: float, node: Input | Rule) -> float:
    """To four digits, and never rounded back to the near side of the change."""
    if (shown := value / node.unit.factor) == 0 or _is_whole(node):
        return value
    step = 10.0 ** min(math.floor(math.log10(abs(shown))) - 3, 0)
    return (math.ceil if value > now else math.floor)(round(shown / step, 9)) * step * node.unit.factor


def _flip(trace: Trace, node: Input | Rule, sides: list[tuple[float, float, str]]) -> Flip:
    now, literal = trace.value(node.id), trace.literal(node.id)
    shown_now = to_text(literal).strip('"') if literal else ""
    flip = Flip(
        input=node.id,
        unit=node.unit.text,
        now=now / node.unit.factor if isinstance(now, float) else now,
        shown_now=shown_now,
    )
    if sides:
        _, value, flip.becomes = min(sides, key=lambda side: abs(side[1] - now) if isinstance(now, float) else 0)
        if isinstance(now, float):
            flip.value, flip.shown = value / node.unit.factor, quantity(_beyond(value, now, node), node.unit, 4)
        else:
            flip.value = trace.book.choices[int(value)] if node.type.base == "choice" else bool(value)
            flip.shown = str(flip.value).lower() if isinstance(flip.value, bool) else flip.value
    return flip
