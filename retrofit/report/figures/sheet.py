"""A sheet on which a section is drawn to scale. The load acts from left to right."""

import math

from markupsafe import Markup

from retrofit.engine.trace import Trace
from retrofit.language.printing import significant
from retrofit.report.content.derived import meant
from retrofit.report.figures.svg import BLUE, GREY, INK, Canvas, Point
from retrofit.wording import say

WIDTH, HEIGHT, MARGIN = 245, 165, 26
CONCRETE, ADDED = "#e5e7eb", "#fbd9d5"
MOST_BARS = 400


class Sheet:
    """A canvas in mm, with its origin at the centre of the section."""

    def __init__(self, trace: Trace, along: float, across: float) -> None:
        self.trace, self.along, self.across = trace, along, across
        self.scale = min((WIDTH - 2 * MARGIN) / along, (HEIGHT - 2 * MARGIN) / across)
        self.canvas = Canvas(WIDTH, across * self.scale + 2 * MARGIN)

    def at(self, x: float, y: float) -> Point:
        return WIDTH / 2 + x * self.scale, self.canvas.height / 2 + y * self.scale

    def outline(
        self,
        along: float,
        across: float,
        fill: str,
        is_round: bool = False,
        x: float = 0,
        y: float = 0,
        stroke: str = INK,
    ) -> None:
        """A round outline is a circle, or an oval where its sides differ."""
        left, top = self.at(x - along / 2, y - across / 2)
        radius = min(along, across) / 2 * self.scale if is_round else 0
        self.canvas.box(left, top, along * self.scale, across * self.scale, fill, stroke, radius)

    def bars(self, points: list[Point], diameter: float, colour: str = INK) -> None:
        for point in points:
            self.canvas.dot(*self.at(*point), max(diameter / 2 * self.scale, 0.45), colour)

    def finish(self, lang: str) -> Markup:
        canvas, (left, top), (right, bottom) = (
            self.canvas,
            self.at(-self.along / 2, -self.across / 2),
            self.at(self.along / 2, self.across / 2),
        )
        canvas.line([(left, bottom + 5), (left, bottom + 9), (right, bottom + 9), (right, bottom + 5)], GREY, 0.4)
        canvas.text(WIDTH / 2, bottom + 18, significant(self.along), 7, "middle")
        canvas.line([(left - 5, top), (left - 9, top), (left - 9, bottom), (left - 5, bottom)], GREY, 0.4)
        canvas.text(left - 12, (top + bottom) / 2, significant(self.across), 7, "middle", upright=False)
        middle = WIDTH / 2
        canvas.line(
            [
                (middle - 22, top - 7),
                (middle + 22, top - 7),
                (middle + 17, top - 9.5),
                (middle + 22, top - 7),
                (middle + 17, top - 4.5),
            ],
            BLUE,
        )
        canvas.text(middle, top - 12, say("report.load_direction")[lang], 6.5, "middle", BLUE)
        return canvas.markup()


def size_of(trace: Trace, name: str) -> float:
    """0 where it is not known, so that the part is left out of the drawing."""
    value = trace.value(meant(trace.kind, name)) if name in trace.kind else None
    return value if isinstance(value, float) else 0.0


def spaced(count: float, length: float) -> list[float]:
    shown = min(int(count), MOST_BARS)
    return [length * (index / (shown - 1) - 0.5) for index in range(shown)] if shown > 1 else []


def round_about(count: float, along: float, across: float) -> list[Point]:
    """Points at equal distances round a circle or an oval."""
    radius, straight, shown = min(along, across) / 2, abs(along - across), min(round(count), MOST_BARS)
    half = straight + math.pi * radius
    points = []
    for index in range(shown):
        side, distance = divmod((2 * half * index / shown + straight / 2) % (2 * half), half)
        angle = max(distance - straight, 0) / radius
        x, y = min(distance, straight) - straight / 2 + radius * math.sin(angle), radius * math.cos(angle)
        x, y = (-x, -y) if side else (x, y)
        points.append((x, y) if along > across else (y, x))
    return points
