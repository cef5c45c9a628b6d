"""A report's charts: utilisation bars, and load against displacement."""

import math
from collections.abc import Sequence

from markupsafe import Markup

from retrofit.engine.trace import Trace
from retrofit.language.printing import ratio_text
from retrofit.report.figures.charts import Axes, ticks
from retrofit.report.figures.svg import BLUE, GREY, INK, PALE, RED, VERDICT_COLOURS, Canvas, Point, clipped
from retrofit.wording import say

PAGE_WIDTH = 490
# A bar stops here, so that one very weak member does not flatten the rest.
LONGEST_BAR = 5


def utilisation_bars(rows: Sequence[tuple[str, float, float | None, str]], lang: str) -> Markup:
    """Each row is a label, a utilisation, that after the retrofit, and the verdict."""
    heights = [20 if after is not None else 12 for _, _, after, _ in rows]
    canvas, left, width = Canvas(PAGE_WIDTH, sum(heights) + 24), 110, 310
    marks = ticks(0, min(max(1.2, *(before for _, before, _, _ in rows)), LONGEST_BAR))
    bottom = canvas.height - 20
    for mark in marks:
        x = left + width * mark / marks[-1]
        canvas.line([(x, 0), (x, bottom)], PALE)
        canvas.text(x, bottom + 8, f"{mark:g}", 6.5, "middle", GREY)
    canvas.text(left + width / 2, bottom + 18, say("report.utilisation")[lang], anchor="middle")
    y = 2.0
    for (label, before, after, verdict), height in zip(rows, heights, strict=True):
        canvas.text(left - 5, y + 7, clipped(label, 7.5, left - 8), anchor="end")
        bars = [(before, VERDICT_COLOURS[verdict], "")] + (
            [] if after is None else [(after, BLUE, f" {say('report.after')[lang]}")]
        )
        for index, (value, colour, suffix) in enumerate(bars):
            length = width * min(value / marks[-1], 1)
            canvas.box(left, y + 1 + 8 * index, length, 6.5, colour)
            # A label that would lie on the line of 1 goes beyond it.
            start = max(length, width / marks[-1]) if 0 < width / marks[-1] - length < 22 + 6 * len(suffix) else length
            canvas.text(left + start + 3, y + 6.7 + 8 * index, ratio_text(value) + suffix, 6.5)
        y += height
    canvas.line([(left + width / marks[-1], 0), (left + width / marks[-1], bottom)], INK, 0.8, "3 2")
    return canvas.markup()


def _curve(trace: Trace) -> tuple[list[Point], list[float]]:
    def shown(name: str) -> float:
        value = trace.value(name)
        return value / trace.kind[name].unit.factor if isinstance(value, float) else math.nan

    demands = [shown(name) for name in trace.kind.spec.curve_demand]
    return [(0, 0), *((shown(x), shown(y)) for x, y in trace.kind.spec.curve)], [d for d in demands if math.isfinite(d)]


def load_displacement(before: Trace, after: Trace, lang: str) -> Markup | None:
    curves = [_curve(before), _curve(after)]
    points = [point for corners, _ in curves for point in corners]
    if not before.kind.spec.curve or any(math.isnan(x + y) for x, y in points):
        return None
    canvas = Canvas(245, 165)
    highest = max(x for x, _ in points), max(*(y for _, y in points), *(d for _, demands in curves for d in demands))
    axes = Axes(canvas, (44, 22, 190, 116), ticks(0, highest[0]), ticks(0, highest[1]))
    axes.label(say("report.displacement")[lang], say("report.load")[lang])
    for index, ((corners, demands), colour, key) in enumerate(
        zip(curves, (RED, BLUE), ("before", "after"), strict=True)
    ):
        canvas.line([axes.at(*corner) for corner in corners], colour, 1.4)
        canvas.dot(*axes.at(*corners[-1]), 2, colour)
        for demand in demands:
            canvas.line([axes.at(0, demand), axes.at(axes.xs[-1], demand)], colour, 0.6, "3 2")
        canvas.line([(44 + 60 * index, 9), (56 + 60 * index, 9)], colour, 1.4)
        canvas.text(59 + 60 * index, 11.5, say(f"report.{key}")[lang], 7)
    canvas.line([(164, 9), (176, 9)], GREY, 0.6, "3 2")
    canvas.text(179, 11.5, say("report.inertia_force")[lang], 7)
    return canvas.markup()
