"""Axes with a grid, and line charts on them."""

import math
from collections.abc import Sequence
from typing import Literal

import numpy as np
from markupsafe import Markup

from retrofit.language.printing import significant
from retrofit.mechanics.procedure import Floats
from retrofit.report.figures.svg import BLUE, GREY, INK, PALE, Canvas, Point

Stroke = Literal["main", "second", "reference"]
Line = tuple[Floats, Floats, Stroke]
STROKES = {"main": (BLUE, "none"), "second": ("#c2571a", "none"), "reference": (GREY, "2.5 1.5")}


def ticks(low: float, high: float, about: float = 4) -> list[float]:
    """Round values that take in both ends, in steps of 1, 2 or 5 times a power of ten."""
    if high - low < 1e-9 * max(abs(low), 1e-6):
        low, high = low - bool(low), high + 1
    rough = (high - low) / about
    power = 10.0 ** math.floor(math.log10(rough))
    step = next(power * multiple for multiple in (1, 2, 5, 10) if power * multiple >= rough)
    return [step * index for index in range(math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9) + 1)]


class Axes:
    """A plot inside a box of a canvas. Its ticks run from left to right, and from the bottom to the top."""

    def __init__(
        self, canvas: Canvas, box: tuple[float, float, float, float], xs: Sequence[float], ys: Sequence[float]
    ) -> None:
        self.canvas, self.xs, self.ys = canvas, xs, ys
        self.left, self.top, self.width, self.height = box
        for x in xs:
            canvas.line([self.at(x, ys[0]), self.at(x, ys[-1])], PALE if x else INK, 0.5)
            canvas.text(self.at(x, 0)[0], self.top + self.height + 9, significant(x), 6.5, "middle", GREY)
        for y in ys:
            canvas.line([self.at(xs[0], y), self.at(xs[-1], y)], PALE if y else INK, 0.5)
            canvas.text(self.left - 3, self.at(0, y)[1] + 2.3, significant(y), 6.5, "end", GREY)

    def at(self, x: float, y: float) -> Point:
        across, up = ((value - ends[0]) / (ends[-1] - ends[0]) for value, ends in ((x, self.xs), (y, self.ys)))
        return self.left + self.width * across, self.top + self.height * (1 - up)

    def label(self, x: str, y: str, y_on_top: bool = False, gap: float = 30) -> None:
        self.canvas.text(self.left + self.width / 2, self.top + self.height + 20, x, anchor="middle")
        if y_on_top:
            self.canvas.text(2, self.top - 6, y)
        else:
            self.canvas.text(self.left - gap, self.top + self.height / 2, y, anchor="middle", upright=False)


def path_through(xs: Floats, ys: Floats) -> str:
    points = np.round(np.column_stack([xs, ys]), 1)
    moves = np.append(True, np.diff(points, axis=0).any(axis=1))
    return "M" + "L".join(f"{x:g} {y:g}" for x, y in points[moves].tolist())


def line_chart(lines: list[Line], x_label: str, y_label: str, size: Point, downwards: bool = False) -> Markup:
    canvas, width, height = Canvas(*size), size[0] - 40, size[1] - 39
    xs, ys = np.concatenate([line[0] for line in lines]), np.concatenate([line[1] for line in lines])
    y_ticks = ticks(ys.min(), ys.max(), height / 11)[:: -1 if downwards else 1]
    axes = Axes(canvas, (30, 14, width, height), ticks(xs.min(), xs.max(), width / 22), y_ticks)
    axes.label(x_label, y_label, y_on_top=True)
    for along, values, stroke in lines:
        colour, dashes = STROKES[stroke]
        path = path_through(*np.array([axes.at(*point) for point in zip(along, values, strict=True)]).T)
        canvas.add(
            "path",
            d=path,
            fill="none",
            stroke=colour,
            stroke_width=0.7,
            stroke_dasharray=dashes,
            stroke_linejoin="round",
        )
    return canvas.markup()
