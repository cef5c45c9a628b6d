"""A member's section to scale, with its bars and any measure."""

import math
from collections.abc import Callable

from markupsafe import Markup

from retrofit.engine.trace import Trace
from retrofit.report.figures.footing import footing_plan
from retrofit.report.figures.hinges import column_elevation, frame_elevation
from retrofit.report.figures.pier_section import pier_section
from retrofit.report.figures.seat import seat_drawing
from retrofit.report.figures.sheet import ADDED, CONCRETE, MOST_BARS, Sheet, round_about, size_of, spaced
from retrofit.report.figures.svg import GREY, INK, RED


def _wall_section(trace: Trace) -> Sheet | None:
    depth, width, added, effective = (
        size_of(trace, n) for n in ("depth", "width", "added_thickness", "effective_depth")
    )
    if not (depth and width):
        return None
    sheet, side = Sheet(trace, depth + added, width), 1 if trace.value("layer.in_tension") else -1
    left = -(depth + side * added) / 2
    sheet.outline(depth, width, CONCRETE, x=left + depth / 2)
    if added:
        sheet.outline(added, width, ADDED, x=side * depth / 2)
        level = side * ((depth + added) / 2 - size_of(trace, "layer.cover"))
        count = width / (size_of(trace, "added_bar_spacing") or width)
        sheet.bars(
            [(level, y) for y in spaced(count, width - width / count)],
            math.sqrt(4 * size_of(trace, "added_vertical_bar_area") / math.pi),
            RED,
        )
    # Only the area of the tension bars is known, so they are drawn as a strip of that area.
    if effective and (steel := size_of(trace, "tension_steel_area")):
        sheet.outline(max(steel / width, 0.8 / sheet.scale), width, INK, x=left + effective, stroke="none")
    if effective and (pitch := size_of(trace, "post_installed_cross_spacing")):
        count = min(max(int(width / pitch), 1), MOST_BARS)
        for y in ((index + 0.5 - count / 2) * pitch for index in range(count)):
            sheet.canvas.line([sheet.at(left + depth - effective, y), sheet.at(left + effective, y)], RED, 1.2)
    return sheet


def _flanged_wall(trace: Trace) -> Sheet | None:
    length, web, depth, width = (
        size_of(trace, n) for n in ("wall_length", "web_thickness", "column_depth", "column_width")
    )
    if not (length and web and depth and width):
        return None
    added, breadth = size_of(trace, "added_thickness"), size_of(trace, "wall.breadth") or width
    sheet, shift = Sheet(trace, length, breadth), -min(added / 2, (breadth - web) / 2)
    if added:
        sheet.outline(length if breadth > width else length - 2 * depth, web + added, ADDED)
    sheet.outline(length - 2 * depth, web, CONCRETE, y=shift)
    for x in (-(length - depth) / 2, (length - depth) / 2):
        sheet.outline(depth, width, CONCRETE, x=x, y=-(breadth - width) / 2)
        # A column's bars are known as one area, and are drawn as one circle of it.
        sheet.bars([(x, 0)], math.sqrt(4 * size_of(trace, "column_steel_area") / math.pi))
    if size_of(trace, "web_vertical_ratio"):
        sheet.canvas.line(
            [sheet.at(depth - length / 2, shift), sheet.at(length / 2 - depth, shift)], INK, 0.8, "0.8 2.5"
        )
    if size_of(trace, "post_installed_rows"):
        sheet.canvas.line([sheet.at(-length / 2, shift), sheet.at(length / 2, shift)], RED, 1)
    return sheet


def _pile_head(trace: Trace) -> Sheet | None:
    diameter, tube, wall, cover = (
        size_of(trace, n) for n in ("pile_diameter", "tube_depth", "tube_thickness", "bar_cover")
    )
    if not (diameter and tube):
        return None
    sheet = Sheet(trace, diameter, diameter)
    sheet.outline(diameter, diameter, CONCRETE, is_round=True)
    sheet.outline(tube, tube, INK)
    sheet.outline(tube - 2 * wall, tube - 2 * wall, CONCRETE, stroke="none")
    if cover and (bar := size_of(trace, "bar_diameter")):
        ring = diameter - 2 * cover
        sheet.outline(ring + 1.5 * bar, ring + 1.5 * bar, "none", is_round=True, stroke=GREY)
        sheet.bars(round_about(size_of(trace, "bar_count"), ring, ring), bar, GREY)
    return sheet


_DRAWINGS: dict[str, Callable[[Trace], Sheet | None]] = {
    "foundation": footing_plan,
    "pier": pier_section,
    "column": pier_section,
    "frame": pier_section,
    "wall_section": _wall_section,
    "wall_pier": _flanged_wall,
    "shear_wall": _flanged_wall,
    "pile_head": _pile_head,
}
_ELEVATIONS = {"column": column_elevation, "frame": frame_elevation}


def section_drawing(trace: Trace, lang: str) -> Markup | None:
    """Below its elevation, if it has one. None for a kind without a drawing, or a member whose outline is not known."""
    if trace.kind.id == "support":
        return seat_drawing(trace, lang)
    sheet = _DRAWINGS[trace.kind.id](trace) if trace.kind.id in _DRAWINGS else None
    elevation = _ELEVATIONS[trace.kind.id](trace, lang) if trace.kind.id in _ELEVATIONS else None
    return (elevation or Markup()) + sheet.finish(lang) if sheet else None
