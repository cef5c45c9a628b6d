"""Line charts, laid out in points for the SVG of templates/shake/figures.html."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from retrofit.mechanics.procedure import Floats
from retrofit.report.svg import round_step

Stroke = Literal["main", "second", "reference"]
Line = tuple[Floats, Floats, Stroke]
LEFT, RIGHT, TOP, BOTTOM = 30.0, 10.0, 14.0, 25.0


@dataclass(frozen=True)
class Chart:
    width: float
    height: float
    box: tuple[float, float, float, float]
    """The plot's left, top, right and bottom."""
    x_label: str
    y_label: str
    x_ticks: list[tuple[float, str]]
    y_ticks: list[tuple[float, str]]
    paths: list[tuple[str, Stroke]]


def path_through(xs: Floats, ys: Floats) -> str:
    points = np.round(np.column_stack([xs, ys]), 1)
    moves = np.append(True, np.diff(points, axis=0).any(axis=1))
    return "M" + "L".join(f"{x:g} {y:g}" for x, y in points[moves].tolist())


def _axis(values: Floats, start: float, end: float, pitch: float) -> tuple[float, float, list[tuple[float, str]]]:
    """The position of 0 and of each unit, and round ticks that take in the values, about `pitch` apart."""
    low, high = float(values.min()), float(values.max())
    if high - low < 1e-9 * max(abs(low), 1e-6):
        low, high = low - 1, high + 1
    step = round_step((high - low) * pitch / abs(end - start))
    ticks = step * np.arange(np.floor(low / step + 1e-6), np.ceil(high / step - 1e-6) + 1) + 0.0
    unit = (end - start) / float(ticks[-1] - ticks[0])
    zero = start - unit * float(ticks[0])
    return zero, unit, [(round(zero + unit * tick, 1), f"{tick:g}") for tick in ticks.tolist()]


def chart(lines: list[Line], x_label: str, y_label: str, size: tuple[float, float], downwards: bool = False) -> Chart:
    left, top, right, bottom = box = LEFT, TOP, size[0] - RIGHT, size[1] - BOTTOM
    x_zero, x_unit, x_ticks = _axis(np.concatenate([line[0] for line in lines]), left, right, 22)
    ends = (top, bottom) if downwards else (bottom, top)
    y_zero, y_unit, y_ticks = _axis(np.concatenate([line[1] for line in lines]), *ends, 11)
    paths = [(path_through(x_zero + x_unit * xs, y_zero + y_unit * ys), stroke) for xs, ys, stroke in lines]
    return Chart(*size, box, x_label, y_label, x_ticks, y_ticks, paths)
