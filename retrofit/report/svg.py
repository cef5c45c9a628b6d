"""A small SVG canvas. Sizes are in points, and text is escaped as it is drawn."""

import math
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, field

from markupsafe import Markup

from retrofit.language.printing import significant
from retrofit.plain_text import printable

Point = tuple[float, float]
INK, GREY, PALE, BLUE, RED, GREEN, AMBER = "#111", "#6b7280", "#dde1e6", "#1f3a5f", "#b3261e", "#1d6b3a", "#8a6100"
VERDICT_COLOURS = {"ok": GREEN, "ng": RED, "invalid": "#6a2c91", "needs_data": AMBER, "out_of_range": AMBER}


def text_width(text: str, size: float) -> float:
    return size * sum(1 if unicodedata.east_asian_width(character) in "WFA" else 0.57 for character in text)


def clipped(text: str, size: float, width: float) -> str:
    if text_width(text, size) <= width:
        return text
    text = text[: int(2 * width / size)]
    while text and text_width(text + "…", size) > width:
        text = text[:-1]
    return text + "…"


@dataclass
class Canvas:
    width: float
    height: float
    parts: list[Markup] = field(default_factory=list)

    def add(self, tag: str, content: str = "", **attributes: float | str) -> None:
        pairs = (
            Markup(' {}="{}"').format(name.replace("_", "-"), value if isinstance(value, str) else f"{value:.5g}")
            for name, value in attributes.items()
        )
        self.parts.append(Markup("<{0}{1}>{2}</{0}>").format(tag, Markup().join(pairs), content))

    def line(
        self, points: Sequence[Point], colour: str = INK, width: float = 0.6, dashes: str = "none", fill: str = "none"
    ) -> None:
        path = " ".join(f"{x:.2f},{y:.2f}" for x, y in points)
        self.add("polyline", points=path, fill=fill, stroke=colour, stroke_width=width, stroke_dasharray=dashes)

    def box(self, x: float, y: float, width: float, height: float, fill: str = "none", stroke: str = "none") -> None:
        self.add("rect", x=x, y=y, width=width, height=height, fill=fill, stroke=stroke, stroke_width=0.6)

    def dot(self, x: float, y: float, radius: float, fill: str = INK, stroke: str = "none") -> None:
        self.add("circle", cx=x, cy=y, r=radius, fill=fill, stroke=stroke, stroke_width=0.6)

    def text(
        self,
        x: float,
        y: float,
        text: str,
        size: float = 7.5,
        anchor: str = "start",
        colour: str = INK,
        upright: bool = True,
    ) -> None:
        turn = {} if upright else {"transform": f"rotate(-90 {x:.2f} {y:.2f})"}
        self.add("text", printable(text), x=x, y=y, font_size=size, text_anchor=anchor, fill=colour, **turn)

    def markup(self) -> Markup:
        size = (
            f'width="{self.width:.0f}pt" height="{self.height:.0f}pt" viewBox="0 0 {self.width:.0f} {self.height:.0f}"'
        )
        opening = f'<svg xmlns="http://www.w3.org/2000/svg" class="retrofit" {size} font-family="Report, sans-serif">'
        return Markup(opening) + Markup("\n").join(self.parts) + Markup("</svg>")


def round_step(rough: float) -> float:
    """The least of 1, 2, 5 and 10 times a power of ten that is at least `rough`."""
    power = 10.0 ** math.floor(math.log10(rough))
    return next(power * multiple for multiple in (1, 2, 5, 10) if power * multiple >= rough)


def ticks(highest: float, about: int = 4) -> list[float]:
    """Round values from 0 to at least `highest`."""
    step = round_step((highest if highest > 0 else 1) / about)
    return [step * index for index in range(max(math.ceil(highest / step - 1e-9), 1) + 1)]


class Axes:
    """A plot from the origin, with a grid, inside a box of a canvas."""

    def __init__(
        self, canvas: Canvas, box: tuple[float, float, float, float], highest: Point, labels: tuple[str, str]
    ) -> None:
        self.left, self.top, self.width, self.height = box
        self.xs, self.ys = ticks(highest[0]), ticks(highest[1])
        bottom = self.top + self.height
        for x in self.xs:
            canvas.line([self.at(x, 0), self.at(x, self.ys[-1])], PALE if x else INK)
            canvas.text(self.at(x, 0)[0], bottom + 9, significant(x), 6.5, "middle", GREY)
        for y in self.ys:
            canvas.line([self.at(0, y), self.at(self.xs[-1], y)], PALE if y else INK)
            canvas.text(self.left - 3, self.at(0, y)[1] + 2.3, significant(y), 6.5, "end", GREY)
        canvas.text(self.left + self.width / 2, bottom + 20, labels[0], anchor="middle")
        canvas.text(self.left - 30, self.top + self.height / 2, labels[1], anchor="middle", upright=False)

    def at(self, x: float, y: float) -> Point:
        return self.left + self.width * x / self.xs[-1], self.top + self.height * (1 - y / self.ys[-1])
