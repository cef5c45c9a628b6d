"""A small SVG canvas. Sizes are in points, and text is escaped as it is drawn."""

import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, field

from markupsafe import Markup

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

    def box(
        self,
        x: float,
        y: float,
        width: float,
        height: float,
        fill: str = "none",
        stroke: str = "none",
        radius: float = 0,
    ) -> None:
        self.add("rect", x=x, y=y, width=width, height=height, rx=radius, fill=fill, stroke=stroke, stroke_width=0.6)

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
