"""A boring log as it is customarily drawn: the soil column, the water, and N and FL by depth."""

import math
from collections.abc import Sequence
from itertools import pairwise

from markupsafe import Markup

from retrofit.report.content.ground import MOTIONS, LogSheet, has_own_test, name_of, number_of, trace_of
from retrofit.report.figures.svg import BLUE, GREY, INK, PALE, RED, Canvas, clipped
from retrofit.run.case import Member
from retrofit.wording import say

WIDTH, TOP, FOOT, SIZE = 500, 30, 18, 7
COLUMN, NAMES, BLOWS, FACTORS = (26, 56), (66, 186), (196, 330), (348, 492)
"""The left and the right of each part."""
MOST_N, MOST_FACTOR = 50, 2.0
WATER, LIQUEFIED = "#1668b8", "#fdecea"
_COLOURS = {
    **{"gravel": "#f3c98b", "sand": "#f8ec9e", "silty_sand": "#e6eab0", "silt": "#c9e6e3", "clay": "#b5d0ec"},
    **{"peat": "#cdb8d9", "fill": "#e4dcd2", "rock": "#d5b9a8"},
}


class _Drawing:
    def __init__(self, sheet: LogSheet, lang: str) -> None:
        self.sheet, self.lang = sheet, lang
        self.length = number_of(sheet.layers[-1], "layer_bottom") or 1.0
        self.height = min(max(6 * self.length, 110, (SIZE + 1) * len(sheet.layers)), 330)
        self.canvas = Canvas(WIDTH, TOP + self.height + FOOT)

    def y(self, depth: float | None) -> float:
        return TOP + self.height * min(depth or 0, self.length) / self.length

    def words(self, key: str) -> str:
        return say(f"log_page.{key}")[self.lang]

    def depths(self) -> list[float]:
        step = next((own for own in (1, 2, 5, 10, 20, 50, 100) if self.length / own <= 12), 200)
        return [step * count for count in range(math.floor(self.length / step) + 1)]

    def column(self) -> None:
        canvas, (left, right), layers = self.canvas, COLUMN, self.sheet.layers
        canvas.text(left - 4, TOP - 14, "m", SIZE, "end", GREY)
        canvas.text(left, TOP - 14, self.words("soil"), SIZE + 0.5)
        for depth in self.depths():
            canvas.text(left - 4, self.y(depth) + 2.5, f"{depth:g}", SIZE, "end", GREY)
        spans = [(self.y(number_of(own, "layer_top")), self.y(number_of(own, "layer_bottom"))) for own in layers]
        for layer, (top, bottom) in zip(layers, spans, strict=True):
            soil = str(trace_of(layer).value("soil"))
            canvas.box(left, top, right - left, bottom - top, _COLOURS.get(soil, "white"), INK)
            self._hatch(soil, top, bottom)
        middles = [(top + bottom) / 2 for top, bottom in spans]
        if len(layers) * (SIZE - 1) > self.height:
            return
        places = _spread(middles, min(SIZE + 1, self.height / len(layers)), TOP + self.height - 3)
        for number, (layer, middle, y) in enumerate(zip(layers, middles, places, strict=True), 1):
            canvas.line([(right, middle), (NAMES[0] - 2, y)], GREY, 0.3)
            canvas.text(NAMES[0], y + 2.5, clipped(f"{number} {name_of(layer)}", SIZE, NAMES[1] - NAMES[0]), SIZE)

    def _hatch(self, soil: str, top: float, bottom: float) -> None:
        """So that a grey print still tells the soils apart."""
        canvas, left = self.canvas, COLUMN[0]
        rows = int((bottom - top) // 6)
        for row in range(rows):
            y = top + (bottom - top) * (row + 0.5) / rows
            for place, x in enumerate(range(left + 5 + 5 * (row % 2), COLUMN[1] - 2, 10)):
                if soil == "gravel":
                    canvas.dot(x, y, 1.5, "none", GREY)
                elif soil == "sand" or (soil == "silty_sand" and place % 2 == 0):
                    canvas.dot(x, y, 0.55, GREY)
                elif soil in ("silt", "silty_sand", "clay"):
                    half = 4.5 if soil == "clay" else 2
                    canvas.line([(x - half, y), (x + half, y)], GREY, 0.4)
                elif soil == "peat":
                    canvas.line([(x, y - 1.5), (x, y + 1.5)], GREY, 0.4)
                elif soil in ("rock", "fill"):
                    canvas.line([(x - 2, y + 2), (x + 2, y - 2)], GREY, 0.4)

    def frame(self, ends: tuple[int, int], title: str, ticks: Sequence[float]) -> None:
        canvas, (left, right), foot = self.canvas, ends, TOP + self.height
        canvas.text((left + right) / 2, TOP - 14, title, SIZE + 0.5, "middle")
        for depth in self.depths()[1:]:
            canvas.line([(left, self.y(depth)), (right, self.y(depth))], PALE, 0.4)
        for tick in ticks:
            x = left + (right - left) * tick / ticks[-1]
            canvas.line([(x, TOP), (x, foot)], PALE, 0.4)
            canvas.text(x, TOP - 3, f"{tick:g}", SIZE, "middle", GREY)
        canvas.box(left, TOP, right - left, self.height, stroke=INK)

    def _point(self, row: Member, value: float, ends: tuple[int, int], most: float) -> tuple[float, float]:
        return ends[0] + (ends[1] - ends[0]) * min(value / most, 1), self.y(number_of(row, "test_depth"))

    def blows(self) -> None:
        self.frame(BLOWS, self.words("n_value"), range(0, MOST_N + 1, 10))
        points = [
            self._point(row, value, BLOWS, MOST_N)
            for row in self.sheet.slices
            if _is_tested(row) and (value := number_of(row, "soil.n_value")) is not None
        ]
        self.canvas.line(points, INK, 0.7)
        for x, y in points:
            self.canvas.dot(x, y, 1.5)

    def factors(self) -> None:
        canvas, (left, right), foot = self.canvas, FACTORS, TOP + self.height
        one, water = left + (right - left) / MOST_FACTOR, self.y(number_of(self.sheet.log, "ground.water"))
        rows = [row for row, _ in self.sheet.depths.rows]
        for row in (row for row in rows if trace_of(row).value("liquefaction.liquefies")):
            top = max(self.y(number_of(row, "slice_top")), water)
            bottom = min(self.y(number_of(row, name)) for name in ("slice_bottom", "liquefaction.deepest"))
            canvas.box(left, top, one - left, bottom - top, LIQUEFIED)
        self.frame(FACTORS, self.words("factor"), (0, 0.5, 1, 1.5, MOST_FACTOR))
        canvas.line([(one, TOP), (one, foot)], RED, 0.7)
        for place, (motion, colour, fill) in enumerate(zip(MOTIONS, (BLUE, RED), ("white", RED), strict=True)):
            values = [number_of(row, f"{motion}.factor") for row in rows]
            points = [
                None if value is None else self._point(row, value, FACTORS, MOST_FACTOR)
                for row, value in zip(rows, values, strict=True)
            ]
            for upper, lower in pairwise(points):
                if upper and lower:
                    canvas.line([upper, lower], colour, 0.6)
            for x, y in (*filter(None, points), (left + 20 + 60 * place, foot + 9)):
                canvas.dot(x, y, 1.7, fill, colour)
            canvas.text(left + 25 + 60 * place, foot + 11.5, self.words(motion), SIZE)

    def levels(self) -> None:
        canvas, log, foot = self.canvas, self.sheet.log, TOP + self.height
        levels = [("water", number_of(log, "ground.water"), WATER, "none")]
        if trace_of(log).value("ground.base_reached"):
            levels.append(("base", number_of(log, "ground.base_depth"), INK, "4 2"))
        for place, (key, depth, colour, dashes) in enumerate(levels):
            if depth is None or depth > self.length:
                continue
            y, legend = self.y(depth), COLUMN[0] + 110 * place
            for left, right in (COLUMN, BLOWS, FACTORS):
                canvas.line([(left, y), (right, y)], colour, 0.9, dashes)
            canvas.line([(legend, foot + 9), (legend + 16, foot + 9)], colour, 0.9, dashes)
            canvas.text(legend + 20, foot + 11.5, f"{self.words(key)} {depth:.2f} m", SIZE)
            for x, level in ((sum(COLUMN) / 2, y), (legend + 8, foot + 9)) if key == "water" else ():
                canvas.line(
                    [(x, level), (x - 3.5, level - 5), (x + 3.5, level - 5), (x, level)], WATER, 0.7, fill="white"
                )


def _is_tested(row: Member) -> bool:
    """The slice of a test itself, and none that only takes its N."""
    return has_own_test(row) and bool(trace_of(row).value("counts_in_mean"))


def _spread(wanted: Sequence[float], gap: float, last: float) -> list[float]:
    """Labels in their order, as near to their places as their height allows."""
    places = list[float]()
    for place in wanted:
        places.append(max(place, places[-1] + gap if places else TOP + 3))
    return [min(place, last - gap * (len(places) - 1 - index)) for index, place in enumerate(places)]


def log_figure(sheet: LogSheet, lang: str) -> Markup:
    drawing = _Drawing(sheet, lang)
    for draw in (drawing.column, drawing.blows, drawing.factors, drawing.levels):
        draw()
    return drawing.canvas.markup()
