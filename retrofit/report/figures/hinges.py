"""A column or a frame from the side, to scale, with its hinges, any shear failure and any jacket."""

from collections.abc import Sequence
from itertools import pairwise

from markupsafe import Markup

from retrofit.audit.calculation import Subject
from retrofit.engine.trace import Trace
from retrofit.language.printing import significant
from retrofit.mechanics.portal_frame import MOST_COLUMNS, Hinge, hinges_of
from retrofit.report.content.derived import is_railway_frame
from retrofit.report.figures.layout import FRAME
from retrofit.report.figures.pier_charts import TYPES
from retrofit.report.figures.sheet import ADDED, CONCRETE, MOST_BARS, WIDTH, size_of
from retrofit.report.figures.svg import BLUE, GREY, INK, RED, Canvas, Point, text_width
from retrofit.wording import say

TALLEST, LEFT, RIGHT, ABOVE, BELOW = 125, 34, 26, 16, 22


class Elevation:
    """A canvas in mm, with its origin midway between the columns' feet and y upwards."""

    def __init__(self, trace: Trace, lang: str, length: float, height: float) -> None:
        self.trace, self.lang = trace, lang
        self.scale = min((WIDTH - LEFT - RIGHT) / length, TALLEST / height)
        self.canvas = Canvas(WIDTH, ABOVE + height * self.scale + BELOW)
        self.base = self.canvas.height - BELOW
        self.inset = 3.5 / self.scale
        """A hinge is drawn this far from the face at which it forms."""
        self.keys: dict[str, None] = {}

    def at(self, x: float, y: float) -> Point:
        return (WIDTH + LEFT - RIGHT) / 2 + x * self.scale, self.base - y * self.scale

    def block(self, x: float, length: float, low: float, high: float, fill: str = CONCRETE, stroke: str = INK) -> None:
        self.canvas.box(*self.at(x - length / 2, high), length * self.scale, (high - low) * self.scale, fill, stroke)

    def fixed(self, length: float, y: float, outwards: int) -> None:
        """Hatched below, or above where `outwards` is -1."""
        (left, level), (right, _) = self.at(-length / 2, y), self.at(length / 2, y)
        self.canvas.line([(left, level), (right, level)], INK, 0.8)
        for x in range(round(left) + 3, round(right) + 1, 4):
            self.canvas.line([(x, level), (x - 3, level + 3 * outwards)], GREY, 0.4)

    def column(self, x: float, depth: float, height: float) -> None:
        trace, jacket = self.trace, size_of(self.trace, "jacket_thickness")
        if jacket or any(size_of(trace, name) for name in ("plate_thickness", "frp_plies")):
            self.block(x, depth + 2 * max(jacket, 1.8 / self.scale), 0, height, ADDED, RED)
            self.keys["jacket"] = None
        self.block(x, depth, 0, height)
        if pitch := size_of(trace, "post_installed_spacing"):
            count = min(int(height / max(pitch, 2 / self.scale)), MOST_BARS)
            for y in ((index + 0.5) * height / count for index in range(count)):
                self.canvas.line([self.at(x - depth / 2, y), self.at(x + 0.4 * depth, y)], RED, 0.5)
            self.keys["drilled_bars"] = None

    def mark(self, key: str, x: float, y: float) -> None:
        self._symbol(key, *self.at(x, y))
        self.keys[key] = None

    def _symbol(self, key: str, x: float, y: float) -> None:
        if key == "shear_failure":
            for way in (-1, 1):
                self.canvas.line([(x - 3, y - 4.5 * way), (x + 3, y + 4.5 * way)], RED, 1.2)
        elif key == "jacket":
            self.canvas.box(x - 3, y - 3, 6, 6, ADDED, RED)
        elif key == "drilled_bars":
            self.canvas.line([(x - 3, y), (x + 3, y)], RED, 0.8)
        else:
            self.canvas.dot(x, y, 2.8, BLUE if key == "hinge" else "white", BLUE)

    def load(self, x: float, y: float) -> None:
        x, y = self.at(x, y)
        self.canvas.line([(x - 22, y), (x, y), (x - 5, y - 2.5), (x, y), (x - 5, y + 2.5)], BLUE, 0.9)
        self.canvas.text(x - 11, y - 5, say("report.load_direction")[self.lang], 6.5, "middle", BLUE)

    def height(self, x: float, offset: float, height: float) -> None:
        """A dimension up from the feet, `offset` points to the right of x."""
        (left, top), tick = self.at(x, height), 4 if offset < 0 else -4
        left += offset
        self.canvas.line([(left + tick, top), (left, top), (left, self.base), (left + tick, self.base)], GREY, 0.4)
        beside = left - 3 if offset < 0 else left + 8
        self.canvas.text(beside, (top + self.base) / 2, significant(height), 7, "middle", upright=False)

    def lengths(self, places: Sequence[float]) -> None:
        """Of equal parts."""
        y, count = self.base + 10, len(places) - 1
        for left, right in pairwise(self.at(x, 0)[0] for x in places):
            self.canvas.line([(left, y - 4), (left, y), (right, y), (right, y - 4)], GREY, 0.4)
        text = f"{count} × " * (count > 1) + significant(places[1] - places[0])
        self.canvas.text(self.at(0, 0)[0], y + 9, text, 7, "middle")

    def finish(self) -> Markup:
        lines: list[list[tuple[str, str, float]]] = [[]]
        for key in self.keys:
            width = text_width(text := say(f"figure.{key}")[self.lang], 6.5) + 16
            if sum(own for _, _, own in lines[-1]) + width > WIDTH:
                lines.append([])
            lines[-1].append((key, text, width))
        for line in filter(None, lines):
            x, y = (WIDTH - sum(width for _, _, width in line)) / 2 + 6, self.canvas.height + 5
            for key, text, width in line:
                self._symbol(key, x, y)
                self.canvas.text(x + 6, y + 2.3, text, 6.5)
                x += width
            self.canvas.height += 11
        return self.canvas.markup()


def _marks(trace: Trace) -> tuple[str | None, bool]:
    """How a hinge is drawn, and whether shear fails. Nothing is marked while the mode is not known."""
    mode = trace.value(trace.kind.spec.failure_mode) if trace.kind.spec.failure_mode else None
    if mode is None:
        return None, False
    return "hinge_not_reached" if mode == "shear" else "hinge", mode != "flexure"


def column_elevation(trace: Trace, lang: str) -> Markup | None:
    height, depth = size_of(trace, "column_height"), size_of(trace, "depth")
    if not (height and depth):
        return None
    held = size_of(trace, "section.overall_depth") + 2 * depth
    view, (hinge, shears) = Elevation(trace, lang, held, height), _marks(trace)
    view.column(0, depth, height)
    view.fixed(held, 0, 1)
    view.fixed(held, height, -1)
    if hinge:
        view.mark(hinge, 0, view.inset)
        view.mark(hinge, 0, height - view.inset)
    if shears:
        view.mark("shear_failure", 0, height / 2)
    view.height(-held / 2, -8, height)
    view.lengths([-depth / 2, depth / 2])
    return view.finish()


def _frame_hinges(view: Elevation, key: str, places: Sequence[float], clear: float) -> None:
    trace, inset = view.trace, view.inset
    axis, face = size_of(trace, "frame_height"), size_of(trace, "section.overall_depth") / 2 + inset
    span = max(size_of(trace, "frame.span_hinge_position"), face)
    in_beam = {Hinge.START: face, Hinge.SPAN: span, Hinge.END: places[1] - places[0] - face}
    for x, hinges in zip(places, hinges_of(size_of(trace, "frame.hinge_pattern"), len(places)), strict=True):
        view.mark(key, x, inset)
        for hinge in hinges:
            view.mark(key, *((x, clear - inset) if hinge is Hinge.TOP else (x + in_beam[hinge], axis)))


def _in_shear(trace: Trace) -> tuple[bool, bool]:
    """Of a frame whose mode is not flexure: whether its beam fails, and whether its columns do."""
    beam = trace.value("frame.beam_check") is False
    if is_railway_frame(trace):
        return beam, not beam or trace.value("column.margin_check") is False
    beam = beam or any(trace.value(f"{pack}.beam_degrades") for pack in TYPES)
    columns = any(size_of(trace, f"{pack}.shear") < size_of(trace, f"{pack}.peak_force") for pack in TYPES)
    return beam, columns or not beam


def _frame_in_its_plane(trace: Trace, lang: str, axis: float, beam: float, depth: float) -> Elevation | None:
    """It sways to the right. As the load reverses, a shear failure is marked on every column, or in every bay."""
    count, bay, load = (size_of(trace, name) for name in ("column_count", "bay_length", "share.height"))
    if not (bay and 2 <= count <= MOST_COLUMNS):
        return None
    places, clear = [bay * (index - (count - 1) / 2) for index in range(int(count))], axis - beam / 2
    length = max(bay * (count - 1) + size_of(trace, "section.overall_depth"), size_of(trace, "frame.beam_length"))
    view, (hinge, shears) = Elevation(trace, lang, length + depth, max(load, axis + beam / 2)), _marks(trace)
    for x in places:
        view.column(x, depth, clear)
    view.block(0, length, clear, axis + beam / 2)
    view.fixed(length + depth, 0, 1)
    if size_of(trace, "frame.hinge_pattern"):
        _frame_hinges(view, hinge or "hinge", places, clear)
    beam_fails, columns_fail = _in_shear(trace) if shears else (False, False)
    for x in places[1:] if beam_fails else ():
        view.mark("shear_failure", x - bay / 2, axis)
    for x in places if columns_fail else ():
        view.mark("shear_failure", x, clear / 2)
    view.height(-(length + depth) / 2, -6, axis)
    if load:
        view.load(-length / 2 if load <= axis + beam / 2 else 0, load)
        view.height((length + depth) / 2, 6, load)
    view.lengths(places)
    return view


def _frame_out_of_its_plane(trace: Trace, lang: str, axis: float, beam: float, depth: float) -> Elevation:
    width, load, clear = size_of(trace, "beam_width") or depth, size_of(trace, "share.height"), axis - beam / 2
    length = max(width, size_of(trace, "section.overall_depth")) + 2 * depth
    view, (hinge, shears) = Elevation(trace, lang, length, max(load, axis + beam / 2)), _marks(trace)
    view.column(0, depth, clear)
    view.block(0, width, clear, axis + beam / 2)
    view.fixed(length, 0, 1)
    if hinge:
        view.mark(hinge, 0, view.inset)
    if shears:
        view.mark("shear_failure", 0, clear / 2)
    view.height(-length / 2, -6, axis)
    if load:
        view.load(-width / 2 if load <= axis + beam / 2 else 0, load)
        view.height(length / 2, 6, load)
    view.lengths([-depth / 2, depth / 2])
    return view


def frame_elevation(trace: Trace, lang: str) -> Markup | None:
    axis, beam, depth = (size_of(trace, name) for name in ("frame_height", "beam_depth", "depth"))
    if not (depth and 0 < beam / 2 < axis) or (in_plane := trace.value("frame.in_plane")) is None:
        return None
    view = (_frame_in_its_plane if in_plane else _frame_out_of_its_plane)(trace, lang, axis, beam, depth)
    return view.finish() if view else None


def mechanisms(subjects: Sequence[Subject], lang: str) -> list[tuple[Subject, Markup]]:
    """Of the frames that are loaded in their plane, as built and with their measures."""
    frames = (own for own in subjects if own.trace.kind.id == FRAME and own.trace.value("frame.in_plane"))
    return [(own, drawing) for own in frames if (drawing := frame_elevation(own.trace, lang))]
