"""A bridge that decks describe, from the side and to scale. A long one is folded into strips."""

import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import pairwise

from markupsafe import Markup

from retrofit.report.figures.layout import Girder, Layout, Line, Substructure
from retrofit.report.figures.sheet import CONCRETE
from retrofit.report.figures.svg import GREY, INK, PALE, VERDICT_COLOURS, Canvas, Point, clipped, text_width
from retrofit.run.case import Case
from retrofit.run.structures import most_critical_first
from retrofit.wording import say

MARGIN, LEAST_SPAN, MOST_STRIPS = 30, 42, 5
LOWEST, ABUTMENT = 22, 20
GIRDER, SEAT, TOP = 16, 24, 31
"""Below the top of a strip: the girder, the bearings, and the tops of the substructures."""
LETTERS = {"fixed": "F", "movable": "M", "elastic": "E", "hinged": "H", "monolithic": "R"}
Marks = Callable[[Girder | Line | Substructure], dict[str, str]]
"""The attributes by which a page makes a part of the drawing a button."""


def _strips(stations: Sequence[Substructure], count: int) -> list[Sequence[Substructure]]:
    """Of about one length. Each starts with the substructure on which the one before it ends."""
    nearest = (
        min(range(len(stations)), key=lambda at: abs(stations[at].x - stations[-1].x * part / count))
        for part in range(count + 1)
    )
    return [stations[first : last + 1] for first, last in pairwise(sorted(set(nearest)))]


def _height_factor(tallest: float, highest: float) -> float:
    """The round factor nearest to 1 that keeps the tallest pier visible and on the page."""
    factors = (1, 2, 0.5, 3, 0.3, 5, 0.2, 10, 0.1, 20, 0.05)
    return next((own for own in factors if LOWEST <= tallest * own <= highest), highest / tallest if tallest else 1)


def legs(x: float, half: float, top: float, base: float) -> list[Point]:
    """The outline that stands for a frame pier, whatever its plane and its number of columns."""
    soffit, inner = top + min(5, (base - top) / 3), 0.4 * half
    right = [(half, top), (half, base), (inner, base), (inner, soffit)]
    return [*((x + dx, y) for dx, y in right), *((x - dx, y) for dx, y in right[::-1]), (x + half, top)]


@dataclass
class _Drawing:
    canvas: Canvas
    layout: Layout
    verdicts: dict[int, str]
    """By row, the most critical first."""
    marks: Marks | None
    scale: float
    rise: float
    """Points for a metre of length, and of height."""
    left: float = 0
    top: float = 12

    def x(self, on: Substructure) -> float:
        return self.left + on.x * self.scale

    def verdict(self, rows: Sequence[int]) -> str | None:
        return next((verdict for row, verdict in self.verdicts.items() if row in rows), None)

    def height(self, on: Substructure) -> float:
        if on.is_abutment:
            return ABUTMENT
        known = sorted(own.height for own in self.layout.substructures if own.height)
        return max((on.height or known[len(known) // 2]) * self.rise, 3) if known else 2 * ABUTMENT

    @contextmanager
    def part(self, part: Girder | Line | Substructure, area: tuple[float, float, float, float]) -> Iterator[None]:
        start = len(self.canvas.parts)
        yield
        if self.marks and (attributes := self.marks(part)):
            self.canvas.box(*area, radius=2)
            *drawn, target = self.canvas.parts[start:]
            del self.canvas.parts[start:]
            self.canvas.add("g", Markup().join([target, *drawn]), **attributes)

    def strip(self, stations: Sequence[Substructure]) -> None:
        self.left = (self.canvas.width - (stations[0].x + stations[-1].x) * self.scale) / 2
        if len(stations) < len(self.layout.substructures):
            self.left = MARGIN - stations[0].x * self.scale
        gaps = [2 * MARGIN, *((b.x - a.x) * self.scale for a, b in pairwise(stations)), 2 * MARGIN]
        for on, before, after in zip(stations, gaps, gaps[1:], strict=False):
            room = min(before, after)
            carried = [(own, line) for own in self.layout.girders for line in own.lines if line.on is on]
            self.substructure(on, room, carried)
            for girder, line in carried:
                self.bearing(line, _side(girder, line), room)
                if line is girder.lines[0] or on is stations[0]:
                    self.girder(girder, [own.on for own in girder.lines if own.on in stations])
        self.top += TOP + max(map(self.height, stations)) + 24

    def girder(self, girder: Girder, under: Sequence[Substructure]) -> None:
        """An end stops short of the substructure's centre. Where the strip cuts it, it runs on."""
        canvas, y = self.canvas, self.top + GIRDER
        left = self.x(under[0]) + (1.2 if under[0] is girder.lines[0].on else -14)
        right = self.x(under[-1]) - (1.2 if under[-1] is girder.lines[-1].on else -14)
        verdict = self.verdict(girder.rows)
        colour = VERDICT_COLOURS[verdict] if verdict and verdict != "ok" else None
        with self.part(girder, (left, y - 1, max(right - left, 1), SEAT - GIRDER + 1)):
            canvas.box(left, y, max(right - left, 1), SEAT - GIRDER, colour or CONCRETE, GREY)
            if len(under) > 1 and right - left > 14:
                name = clipped(girder.name, 6.5, right - left - 2)
                canvas.text((left + right) / 2, y + 6.4, name, 6.5, "middle", "white" if colour else INK)
        for a, b in pairwise(map(self.x, under)):
            canvas.line([(a, y - 8), (a, y - 2), (a, y - 5), (b, y - 5), (b, y - 2), (b, y - 8)], GREY, 0.4)
            text = f"{round((b - a) / self.scale, 2):g}"
            canvas.text((a + b) / 2, y - 7, text, max(min(7, (b - a) / text_width(text, 1)), 4), "middle")

    def bearing(self, line: Line, side: int, room: float) -> None:
        """A triangle holds the deck, a circle lets it move, and a block is anything else."""
        canvas, y, colour = self.canvas, self.top + SEAT, VERDICT_COLOURS[self.verdicts[line.row]]
        half = min(3.5, room / 8)
        x = self.x(line.on) + side * (half + 1.2)
        letter_side = side or 1
        letter_x = self.x(line.on) + letter_side * (2 * half + 3 + 3)
        edges = (x - letter_side * (half + 1), letter_x + letter_side * 5)
        with self.part(line, (min(edges), y, abs(edges[1] - edges[0]), TOP - SEAT + 2)):
            if line.bearing in ("fixed", "hinged"):
                canvas.line([(x, y), (x + half, y + 6), (x - half, y + 6), (x, y)], colour, 0.2, fill=colour)
            elif line.bearing == "movable":
                canvas.dot(x, y + 3.2, min(half, 2.9), colour)
            else:
                canvas.box(x - half, y + 0.8, 2 * half, 5, colour)
            size = 7 if room > 28 else 5
            canvas.text(letter_x, y + 6.5, LETTERS.get(line.bearing or "", "?"), size, "middle")

    def substructure(self, on: Substructure, room: float, carried: Sequence[tuple[Girder, Line]]) -> None:
        canvas, x, y, height = self.canvas, self.x(on), self.top + TOP, self.height(on)
        cap, base = min(9, room / 3), y + height
        stem, neck, verdict = cap / 2, y + min(4, height / 3), self.verdict(on.rows)
        outward = -_side(*carried[0]) if len(carried) == 1 else 0
        with self.part(on, (x - cap - 3, y + 2, 2 * cap + 6, height + 17)):
            if on.is_abutment:
                way, wall = outward or 1, self.top + GIRDER
                shape = [(-cap, y), (1, y), (1, wall), (5, wall), (5, base), (-cap, base), (-cap, y)]
                canvas.line([(x + way * dx, level) for dx, level in shape], GREY, fill=PALE)
            else:
                half = [(cap, y), (cap, (y + neck) / 2), (stem, neck), (stem, base)]
                outline = [*((x + dx, level) for dx, level in half), *((x - dx, level) for dx, level in half[::-1])]
                fill = VERDICT_COLOURS[verdict] if verdict else "white"
                outline = legs(x, cap, y, base) if on.is_frame else [*outline, outline[0]]
                canvas.line(outline, GREY, 0.6, "none" if verdict else "2 1.5", fill)
            canvas.line([(x - cap - 2, base), (x + cap + 2, base)], GREY, 0.8)
            width = min(1.6 * room, 2 * MARGIN) if on.is_abutment else room
            canvas.text(x, base + 9, clipped(on.name, 7.5, max(width - 2, 16)), 7.5 if room > 16 else 5.5, "middle")
        if on.rows and room > 28:
            canvas.text(x, base + 17, f"H={round(on.height, 2):g}" if on.height else "H=?", 6, "middle", GREY)
        if outward and not on.is_abutment:
            near, far, upper, lower = x + outward * 1.2, x + outward * 18, self.top + GIRDER, self.top + SEAT
            canvas.line([(far, upper), (near, upper), (near, lower), (far, lower)], GREY, 0.6, "2 1.5")


def _side(girder: Girder, line: Line) -> int:
    """Of its substructure's centre."""
    return 1 if line is girder.lines[0] else -1 if line is girder.lines[-1] else 0


def _legend(drawing: _Drawing, case: Case, lang: str) -> None:
    canvas, layout, terms = drawing.canvas, drawing.layout, case.book.terms_in(lang)
    lines = [line for girder in layout.girders for line in girder.lines]
    shown = [*(drawing.verdict(on.rows) for on in layout.substructures), *(drawing.verdicts[own.row] for own in lines)]
    shown += [verdict for girder in layout.girders if (verdict := drawing.verdict(girder.rows)) != "ok"]
    keys: dict[str, str | None] = {terms[code]: colour for code, colour in VERDICT_COLOURS.items() if code in shown}
    if any(not (on.rows or on.is_abutment) for on in layout.substructures):
        keys[say("figure.pier_not_listed")[lang]] = "white"
    if any(on.is_frame for on in layout.substructures):
        keys[say("figure.frame_pier")[lang]] = None
    bearings = {line.bearing for line in lines}
    keys |= {f"{letter}: {terms[code]}": None for code, letter in LETTERS.items() if code in bearings}
    x, y = float(MARGIN), drawing.top + 6
    for text, colour in keys.items():
        if x + text_width(text, 7) + 11 > canvas.width:
            x, y = MARGIN, y + 11
        if colour:
            canvas.box(x, y - 7, 8, 8, colour, GREY)
            x += 11
        canvas.text(x, y, text, 7)
        x += text_width(text, 7) + 10
    if layout.unplaced:
        members = {case.rows[row].element_id: row for row in reversed(drawing.verdicts) if row in layout.unplaced}
        names = ", ".join(f"{name} ({terms[drawing.verdicts[row]]})" for name, row in reversed(members.items()))
        y += 11
        canvas.text(MARGIN, y, clipped(say("figure.not_drawn", names=names)[lang], 7, canvas.width - 2 * MARGIN), 7)
    canvas.height = y + 4


def elevation(case: Case, layout: Layout, lang: str, width: float, marks: Marks | None = None) -> Markup:
    """With `marks` it is for a screen, where it stays low and grows sideways instead of being folded."""
    stations = layout.substructures
    spans = [b.on.x - a.on.x for girder in layout.girders for a, b in pairwise(girder.lines)]
    # One very short span must not blow up the whole drawing.
    shortest = max(min(spans), sum(spans) / len(spans) / 2)
    needed, highest = stations[-1].x * LEAST_SPAN / shortest, 50 if marks else 100
    if marks:
        width = max(width, needed + 2 * MARGIN)
    count = min(math.ceil(needed / (width - 2 * MARGIN) - 0.01), MOST_STRIPS)
    strips, tallest = _strips(stations, count), max(on.height or 0 for on in stations)
    scale = (width - 2 * MARGIN) / max(strip[-1].x - strip[0].x for strip in strips)
    if tallest and highest / tallest * shortest >= LEAST_SPAN:
        scale = min(scale, 0.999 * highest / tallest)
    factor = _height_factor(tallest * scale, highest if len(strips) < 3 else 2.5 * LOWEST)
    order = most_critical_first(case.results.with_row_index(), case.book)
    verdicts = dict(order.select("index", "verdict").iter_rows())
    drawing = _Drawing(Canvas(width, 0), layout, verdicts, marks, scale, scale * factor)
    title = say("figure.to_scale" if factor == 1 else "figure.heights_scaled", count=len(spans), factor=f"{factor:.2g}")
    drawing.canvas.text(MARGIN, 8, title[lang], 7.5)
    for strip in strips:
        drawing.strip(strip)
    _legend(drawing, case, lang)
    return drawing.canvas.markup()
