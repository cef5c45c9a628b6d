"""A pier's section with its layers of bars, its void, and any jacket."""

import math

from retrofit.engine.trace import Trace
from retrofit.report.content.derived import meant
from retrofit.report.figures.sheet import ADDED, CONCRETE, Sheet, round_about, size_of, spaced
from retrofit.report.figures.svg import GREY, RED, Point


def _faces(count: float, along: float, across: float) -> list[Point]:
    return [(sign * along / 2, y) for sign in (-1, 1) for y in spaced(count, across)]


def _sides(count: float, along: float, across: float) -> list[Point]:
    return [(x, sign * across / 2) for sign in (-1, 1) for x in spaced(count + 2, along)[1:-1]]


def _diameter(trace: Trace, area: str) -> float:
    return math.sqrt(4 * size_of(trace, f"pier.{area}") / math.pi)


def _main_bars(sheet: Sheet, along: float, across: float, is_round: bool) -> None:
    """`along` and `across` are those of the outer layer. An inner one keeps its spacing, and so has fewer bars."""
    trace = sheet.trace
    face_layers, side_layers = (size_of(trace, f"pier.{part}_layers") for part in ("face", "side"))
    for layer in range(math.ceil(max(face_layers, side_layers))):
        inset, inner = 2 * layer * size_of(trace, "layer_spacing"), "inner_" if layer else ""
        if layer and not inset:
            return
        own, face_share, side_share = (along - inset, across - inset), face_layers - layer, side_layers - layer
        if is_round:
            shortened = 1 - math.pi * inset / (size_of(trace, "pier.bar_line") or 1)
            count = size_of(trace, "pier.round_count") * shortened * min(face_share, 1)
            sheet.bars(round_about(count, *own), _diameter(trace, f"{inner}bar_area"))
            continue
        faces = round(size_of(trace, "pier.face_count") * own[1] / across * min(face_share, 1))
        sides = round(size_of(trace, "pier.side_count") * own[0] / along * min(side_share, 1))
        sheet.bars(_faces(faces, *own), _diameter(trace, f"{inner}bar_area"))
        sheet.bars(_sides(sides, *own), _diameter(trace, f"{inner}side_bar_area"))


def _jacket_bars(sheet: Sheet, is_round: bool) -> None:
    trace = sheet.trace
    core = [size - 2 * size_of(trace, "jacket.cover") for size in (sheet.along, sheet.across)]
    faces, sides, every = (size_of(trace, f"jacket.{name}") for name in ("face_count", "side_count", "count"))
    points = round_about(every, *core) if is_round else _faces(faces, *core) + _sides(sides, *core)
    sheet.bars(points, size_of(trace, "jacket_bar_diameter"), RED)


def _ties(sheet: Sheet) -> None:
    if not (pitch := size_of(sheet.trace, "jacket_tie_spacing")):
        return
    short, long = sorted((sheet.along, sheet.across))
    gaps = math.ceil(long / pitch)
    for position in (long * (index / gaps - 0.5) for index in range(1, gaps)):
        ends = [(-short / 2, position), (short / 2, position)]
        sheet.canvas.line([sheet.at(*(end if short == sheet.along else end[::-1])) for end in ends], RED, 0.7)


def _drilled_bars(sheet: Sheet) -> None:
    """From the open face to the far bars."""
    rows, reach = size_of(sheet.trace, "post_installed_rows"), sheet.along / 2 - size_of(sheet.trace, "bar_cover")
    for y in spaced(rows + 2, sheet.across)[1:-1]:
        sheet.canvas.line([sheet.at(-sheet.along / 2, y), sheet.at(reach, y)], RED, 1.2)


def pier_section(trace: Trace) -> Sheet | None:
    along, across, jacket, cover, shell = (
        size_of(trace, name)
        for name in ("section.overall_depth", "pier.overall_width", "jacket_thickness", "bar_cover", "shell_thickness")
    )
    if not (along and across):
        return None
    sheet, is_round = Sheet(trace, along, across), trace.value(meant(trace.kind, "shape")) != "rectangle"
    if jacket:
        sheet.outline(along, across, ADDED, is_round)
        _jacket_bars(sheet, is_round)
    along, across = along - 2 * jacket, across - 2 * jacket
    sheet.outline(along, across, CONCRETE, is_round)
    if shell:
        sheet.outline(along - 2 * shell, across - 2 * shell, "white", is_round)
    if any(size_of(trace, name) for name in ("plate_thickness", "frp_plies", "cutoff_plies")):
        sheet.outline(sheet.along + 3 / sheet.scale, sheet.across + 3 / sheet.scale, "none", is_round, stroke=RED)
    if cover and (diameter := size_of(trace, "bar_diameter")):
        along, across = along - 2 * cover, across - 2 * cover
        if size_of(trace, "hoop_area"):
            sheet.outline(along + 1.5 * diameter, across + 1.5 * diameter, "none", is_round, stroke=GREY)
        if "pier.face_layers" in trace.kind:
            _main_bars(sheet, along, across, is_round)
        else:  # the rules of a run that 0.1 stored
            faces, sides, ring = (size_of(trace, f"pier.{name}_count") for name in ("face", "side", "ring"))
            points = round_about(ring, along, across) + _faces(faces, along, across) + _sides(sides, along, across)
            sheet.bars(points, diameter)
    _ties(sheet)
    if trace.kind.id == "column":
        _drilled_bars(sheet)
    return sheet
