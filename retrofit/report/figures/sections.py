"""A member's section to scale, with its bars and any measure. The load acts from left to right."""

import math
from collections.abc import Callable

from markupsafe import Markup

from retrofit.engine.trace import Trace
from retrofit.language.printing import significant
from retrofit.report.figures.svg import BLUE, GREY, INK, RED, Canvas, Point
from retrofit.wording import say

WIDTH, HEIGHT, MARGIN = 245, 165, 26
CONCRETE, ADDED = "#e5e7eb", "#fbd9d5"
MOST_BARS = 120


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
        if is_round:
            self.canvas.dot(*self.at(x, y), along / 2 * self.scale, fill, stroke)
        else:
            self.canvas.box(
                *self.at(x - along / 2, y - across / 2), along * self.scale, across * self.scale, fill, stroke
            )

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


def _size(trace: Trace, name: str) -> float:
    """0 where it is not known, so that the part is left out of the drawing."""
    value = trace.value(name) if name in trace.kind else None
    return value if isinstance(value, float) else 0.0


def _spaced(count: float, length: float) -> list[float]:
    shown = min(int(count), MOST_BARS)
    return [length * (index / (shown - 1) - 0.5) for index in range(shown)] if shown > 1 else []


def _cage(along: float, across: float, face: float, side: float, ring: float) -> list[Point]:
    angles = [2 * math.pi * index / min(ring, MOST_BARS) for index in range(min(int(ring), MOST_BARS))]
    points = [(along / 2 * math.cos(angle), along / 2 * math.sin(angle)) for angle in angles]
    points += [(sign * along / 2, y) for sign in (-1, 1) for y in _spaced(face, across)]
    return points + [(x, sign * across / 2) for sign in (-1, 1) for x in _spaced(side + 2, along)[1:-1]]


def _pier(trace: Trace) -> Sheet | None:
    along, across, jacket, cover = (
        _size(trace, n) for n in ("section.overall_depth", "pier.overall_width", "jacket_thickness", "bar_cover")
    )
    if not (along and across):
        return None
    sheet, is_round = Sheet(trace, along, across), trace.value("shape") == "circle"
    if jacket:
        sheet.outline(along, across, ADDED, is_round)
        core = [size - 2 * _size(trace, "jacket.cover") for size in (along, across)]
        counts = [_size(trace, f"jacket.{name}_count") for name in ("face", "side", "ring")]
        sheet.bars(_cage(*core, *counts), _size(trace, "jacket_bar_diameter"), RED)
    along, across = along - 2 * jacket, across - 2 * jacket
    sheet.outline(along, across, CONCRETE, is_round)
    if _size(trace, "plate_thickness") or _size(trace, "frp_plies"):
        sheet.outline(sheet.along + 3 / sheet.scale, sheet.across + 3 / sheet.scale, "none", is_round, stroke=RED)
    if cover and (diameter := _size(trace, "bar_diameter")):
        if _size(trace, "hoop_area"):
            sheet.outline(
                along - 2 * cover + 1.5 * diameter, across - 2 * cover + 1.5 * diameter, "none", is_round, stroke=GREY
            )
        counts = [_size(trace, f"pier.{name}_count") for name in ("face", "side", "ring")]
        sheet.bars(_cage(along - 2 * cover, across - 2 * cover, *counts), diameter)
    return sheet


def _wall_section(trace: Trace) -> Sheet | None:
    depth, width, added, effective = (_size(trace, n) for n in ("depth", "width", "added_thickness", "effective_depth"))
    if not (depth and width):
        return None
    sheet, side = Sheet(trace, depth + added, width), 1 if trace.value("layer.in_tension") else -1
    left = -(depth + side * added) / 2
    sheet.outline(depth, width, CONCRETE, x=left + depth / 2)
    if added:
        sheet.outline(added, width, ADDED, x=side * depth / 2)
        level = side * ((depth + added) / 2 - _size(trace, "layer.cover"))
        count = width / (_size(trace, "added_bar_spacing") or width)
        sheet.bars(
            [(level, y) for y in _spaced(count, width - width / count)],
            math.sqrt(4 * _size(trace, "added_vertical_bar_area") / math.pi),
            RED,
        )
    # Only the area of the tension bars is known, so they are drawn as a strip of that area.
    if effective and (steel := _size(trace, "tension_steel_area")):
        sheet.outline(max(steel / width, 0.8 / sheet.scale), width, INK, x=left + effective, stroke="none")
    if effective and (pitch := _size(trace, "post_installed_cross_spacing")):
        count = min(max(int(width / pitch), 1), MOST_BARS)
        for y in ((index + 0.5 - count / 2) * pitch for index in range(count)):
            sheet.canvas.line([sheet.at(left + depth - effective, y), sheet.at(left + effective, y)], RED, 1.2)
    return sheet


def _flanged_wall(trace: Trace) -> Sheet | None:
    length, web, depth, width = (
        _size(trace, n) for n in ("wall_length", "web_thickness", "column_depth", "column_width")
    )
    if not (length and web and depth and width):
        return None
    added, breadth = _size(trace, "added_thickness"), _size(trace, "wall.breadth") or width
    sheet, shift = Sheet(trace, length, breadth), -min(added / 2, (breadth - web) / 2)
    if added:
        sheet.outline(length if breadth > width else length - 2 * depth, web + added, ADDED)
    sheet.outline(length - 2 * depth, web, CONCRETE, y=shift)
    for x in (-(length - depth) / 2, (length - depth) / 2):
        sheet.outline(depth, width, CONCRETE, x=x, y=-(breadth - width) / 2)
        # A column's bars are known as one area, and are drawn as one circle of it.
        sheet.bars([(x, 0)], math.sqrt(4 * _size(trace, "column_steel_area") / math.pi))
    if _size(trace, "web_vertical_ratio"):
        sheet.canvas.line(
            [sheet.at(depth - length / 2, shift), sheet.at(length / 2 - depth, shift)], INK, 0.8, "0.8 2.5"
        )
    if _size(trace, "post_installed_rows"):
        sheet.canvas.line([sheet.at(-length / 2, shift), sheet.at(length / 2, shift)], RED, 1)
    return sheet


def _pile_head(trace: Trace) -> Sheet | None:
    diameter, tube, wall, cover = (
        _size(trace, n) for n in ("pile_diameter", "tube_depth", "tube_thickness", "bar_cover")
    )
    if not (diameter and tube):
        return None
    sheet = Sheet(trace, diameter, diameter)
    sheet.outline(diameter, diameter, CONCRETE, is_round=True)
    sheet.outline(tube, tube, INK)
    sheet.outline(tube - 2 * wall, tube - 2 * wall, CONCRETE, stroke="none")
    if cover and (bar := _size(trace, "bar_diameter")):
        sheet.outline(diameter - 2 * cover + 1.5 * bar, 0, "none", is_round=True, stroke=GREY)
        sheet.bars(_cage(diameter - 2 * cover, 0, 0, 0, _size(trace, "bar_count")), bar, GREY)
    return sheet


_DRAWINGS: dict[str, Callable[[Trace], Sheet | None]] = {
    "pier": _pier,
    "wall_section": _wall_section,
    "wall_pier": _flanged_wall,
    "shear_wall": _flanged_wall,
    "pile_head": _pile_head,
}


def section_drawing(trace: Trace, lang: str) -> Markup | None:
    """None for a kind that has no drawing, or a member whose outline is not known."""
    sheet = _DRAWINGS[trace.kind.id](trace) if trace.kind.id in _DRAWINGS else None
    return sheet.finish(lang) if sheet else None
