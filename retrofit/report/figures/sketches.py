"""What the columns of a kind measure, on a sketch that is not to scale."""

from collections.abc import Callable
from dataclasses import dataclass

from retrofit.language.book import Kind
from retrofit.report.figures.sheet import CONCRETE, round_about, spaced
from retrofit.report.figures.svg import BLUE, GREY, INK, PALE, RED, Canvas, Point
from retrofit.wording import say


@dataclass
class Sketch:
    canvas: Canvas
    kind: Kind
    lang: str
    under_decks: bool

    def label(self, at: Point, name: str, anchor: str = "start", upright: bool = True) -> None:
        """The input's title, and under it the name of its column."""
        (x, y), title = at, self.kind[name].title[self.lang] if name in self.kind else ""
        self.canvas.text(x, y, title, 6.5, anchor, INK, upright)
        self.canvas.text(x + 8 * (not upright), y + 8 * upright, name, 6.5, anchor, BLUE, upright)

    def height(self, x: float, top: float, bottom: float, name: str) -> None:
        self.canvas.line([(x + 3, top), (x - 3, top), (x, top), (x, bottom), (x - 3, bottom), (x + 3, bottom)], GREY)
        self.label((x - 11, (top + bottom) / 2), name, "middle", upright=False)

    def length(self, y: float, left: float, right: float, name: str) -> None:
        self.canvas.line([(left, y - 3), (left, y + 3), (left, y), (right, y), (right, y - 3), (right, y + 3)], GREY)
        self.label(((left + right) / 2, y + 10), name, "middle")

    def leader(self, start: Point, end: Point, *names: str) -> None:
        self.canvas.line([start, end], GREY, 0.4)
        for index, name in enumerate(names):
            self.label((end[0] + 2, end[1] + 18 * index), name)

    def caption(self, x: float, y: float, key: str, topic: str = "template") -> None:
        self.canvas.text(x, y, say(f"{topic}.{key}")[self.lang], 8, "middle")


def _pier_elevation(sketch: Sketch) -> None:
    canvas, base = sketch.canvas, 270
    canvas.box(100, 34, 130, 22, PALE, GREY)
    canvas.box(122, 62, 86, 24, CONCRETE, INK)
    canvas.box(140, 86, 50, base - 86, CONCRETE, INK)
    canvas.box(115, base, 100, 24, CONCRETE, INK)
    canvas.line([(128, 45), (165, 45), (159, 42), (165, 45), (159, 48)], RED, 1.2)
    for x, top in ((145, 70), (185, 70), (151, 150), (179, 150)):
        canvas.line([(x, top), (x, base + 16)], INK, 0.9)
    for y in (*range(base - 5, 180, -8), *range(170, 88, -16)):
        canvas.line([(143, y), (187, y)], GREY, 0.5)
    for x, top, name in (
        (26, 62, "pier_height") if sketch.under_decks else (26, 45, "shear_span"),
        (54, 86, "column_height"),
        (82, 150, "cutoff_height"),
        (110, 180, "hoop_change_height"),
    ):
        sketch.height(x, top, base, name)
        canvas.line([(x, top), ({45: 98, 62: 122}.get(top, 140), top)], PALE, 0.4)
    if sketch.under_decks:
        sketch.leader((204, 74), (238, 32), "cap_length", "cap_width", "cap_weight")
    else:
        sketch.leader((225, 40), (238, 16), "superstructure_weight", "dead_reaction")
        sketch.leader((204, 74), (238, 68), "cap_weight")
    sketch.leader((185, 98), (238, 98), "cutoff_bar_layers")
    sketch.leader((174, 138), (238, 132), "upper_hoop_area", "upper_hoop_spacing")
    sketch.leader((174, 225), (238, 208), "hoop_area", "hoop_spacing")
    sketch.leader((210, 284), (238, 270), "foundation_stiffness", "foundation_capacity")
    sketch.caption(165, 312, "elevation")


def _pier(sketch: Sketch) -> None:
    _pier_elevation(sketch)
    canvas, x, y = sketch.canvas, 470, 150
    canvas.box(x - 45, y - 100, 90, 200, CONCRETE, INK, 45)
    canvas.box(x - 17, y - 72, 34, 144, "white", INK, 17)
    for inset in (7, 16):
        for along, across in round_about(40, 90 - 2 * inset, 200 - 2 * inset):
            canvas.dot(x + along, y + across, 1.5)
    canvas.line([(x - 25, 36), (x + 25, 36), (x + 19, 33), (x + 25, 36), (x + 19, 39)], RED, 1.2)
    sketch.caption(x, 28, "bridge_axis")
    sketch.height(x - 54, y - 100, y + 100, "width")
    sketch.length(y + 110, x - 45, x + 45, "depth")
    sketch.leader((x + 32, y - 75), (x + 55, 60), "bar_diameter", "bar_spacing", "bar_layers")
    for level, inner, outer, name in (
        (130, 38, 45, "bar_cover"),
        (165, 29, 38, "layer_spacing"),
        (200, 17, 45, "shell_thickness"),
    ):
        canvas.line([(x + inner, level), (x + outer, level)], RED, 1.4)
        sketch.leader((x + outer, level), (x + 55, level), name)
    sketch.caption(x, 312, "section")


def _column_section(sketch: Sketch, x: float, y: float) -> None:
    canvas = sketch.canvas
    canvas.box(x - 45, y - 55, 90, 110, CONCRETE, INK)
    canvas.box(x - 39, y - 49, 78, 98, "none", GREY)
    for side in (-1, 1):
        for across in spaced(5, 90):
            canvas.dot(x + 35 * side, y + across, 2.2)
        for along in spaced(4, 70)[1:-1]:
            canvas.dot(x + along, y + 45 * side, 2.2)
    canvas.line([(x - 25, y - 68), (x + 25, y - 68), (x + 19, y - 71), (x + 25, y - 68), (x + 19, y - 65)], RED, 1.2)
    canvas.text(x, y - 76, say("report.load_direction")[sketch.lang], 8, "middle")
    sketch.height(x - 54, y - 55, y + 55, "width")
    sketch.length(y + 65, x - 45, x + 45, "depth")
    sketch.leader((x + 12, y - 45), (x + 55, y - 62), "side_bars")
    sketch.leader((x + 35, y - 22), (x + 55, y - 28), "bars_per_face", "bar_diameter")
    canvas.line([(x + 35, y + 22), (x + 45, y + 22)], RED, 1.4)
    sketch.leader((x + 45, y + 22), (x + 55, y + 22), "bar_cover")
    sketch.leader((x + 39, y + 36), (x + 55, y + 50), "hoop_area", "hoop_spacing")
    sketch.caption(x, canvas.height - 8, "column_section", "figure")


def _downwards(sketch: Sketch, x: float, y: float) -> None:
    sketch.canvas.line([(x, y - 26), (x, y), (x - 3, y - 6), (x, y), (x + 3, y - 6)], RED, 1.2)


def _column(sketch: Sketch) -> None:
    canvas = sketch.canvas
    canvas.box(115, 70, 40, 130, CONCRETE, INK)
    for top in (46, 200):
        canvas.box(75, top, 120, 24, PALE, GREY)
    for y in range(78, 200, 13):
        canvas.line([(118, y), (152, y)], GREY, 0.5)
    for x in (120, 150):
        canvas.line([(x, 52), (x, 218)], INK, 0.9)
    _downwards(sketch, 135, 44)
    sketch.height(60, 70, 200, "column_height")
    sketch.leader((137, 26), (205, 26), "axial_force", "least_axial_force", "greatest_axial_force")
    sketch.caption(135, 244, "elevation", "figure")
    _column_section(sketch, 450, 125)


def _frame(sketch: Sketch) -> None:
    canvas, base = sketch.canvas, 200
    for x in (90, 210):
        canvas.box(x - 12, 104, 24, base - 104, CONCRETE, INK)
    canvas.box(78, 76, 144, 28, CONCRETE, INK)
    canvas.line([(66, base), (234, base)], INK, 1)
    canvas.line([(58, 90), (222, 90)], GREY, 0.4, "4 2")
    canvas.line([(112, 45), (150, 45), (144, 42), (150, 45), (144, 48)], RED, 1.2)
    _downwards(sketch, 210, 74)
    if not sketch.under_decks:
        canvas.line([(30, 45), (110, 45)], PALE, 0.4)
        sketch.height(28, 45, base, "load_height")
        sketch.leader((212, 54), (234, 30), "axial_force")
    sketch.height(56, 90, base, "frame_height")
    sketch.length(base + 8, 90, 210, "bay_length")
    sketch.leader((218, 84), (234, 66), "beam_depth", "beam_width", "beam_bars_per_face", "beam_hoop_area")
    sketch.leader((150, 76), (160, 12), "bay_load")
    sketch.leader((218, 170), (234, 170), "column_count")
    sketch.caption(150, 244, "in_its_plane", "figure")
    _column_section(sketch, 470, 125)


def _support(sketch: Sketch) -> None:
    canvas = sketch.canvas
    canvas.box(60, 70, 230, 34, PALE, GREY)
    canvas.box(85, 104, 30, 10, GREY)
    canvas.box(30, 114, 130, 80, CONCRETE, INK)
    canvas.line([(160, 114), (195, 114), (195, 140), (160, 165)], RED)
    sketch.length(126, 60, 160, "seat_length")
    sketch.leader((180, 128), (205, 135), "added_seat_width")
    sketch.leader((100, 108), (125, 30), "bearing_type", "dead_reaction")
    sketch.leader((140, 185), (205, 185), "carried_by")
    sketch.caption(165, 232, "elevation")
    canvas.line([(420, 70), (640, 70), (610, 130), (390, 130), (420, 70)], INK, fill=PALE)
    canvas.line([(530, 70), (500, 130)], GREY, 0.6, "3 2")
    sketch.height(378, 70, 130, "deck_width")
    sketch.length(142, 390, 500, "span_length")
    sketch.length(178, 390, 610, "deck_length")
    sketch.leader((399, 124), (440, 36), "skew_angle")
    sketch.caption(510, 232, "plan")


def _deck(sketch: Sketch) -> None:
    canvas = sketch.canvas
    canvas.box(70, 70, 440, 26, PALE, GREY)
    for x, name, bearing, height in ((90, "A1", "M", 40), (290, "P1", "F", 80), (490, "A2", "M", 40)):
        canvas.box(x - 30, 106, 60, height, CONCRETE, INK)
        canvas.box(x - 8, 96, 16, 10, GREY)
        canvas.text(x + 13, 104.5, bearing, 9)
        canvas.text(x, 106 + height - 8, name, 9, "middle")
    canvas.dot(400, 83, 2.5, RED)
    canvas.line([(400, 83), (540, 83), (540, 106), (520, 106)], GREY, 0.4)
    sketch.label((545, 92), "centroid_height")
    for left in (90, 290):
        sketch.length(36, left, left + 200, "span_lengths")
    sketch.length(156, 70, 120, "seat_length")
    sketch.leader((480, 76), (545, 50), "deck_weight")
    sketch.leader((312, 102), (345, 125), "bearings")
    sketch.leader((300, 176), (345, 172), "substructures")
    sketch.caption(290, 208, "elevation")


_SKETCHES: dict[str, tuple[Callable[[Sketch], None], float]] = {
    "column": (_column, 252),
    "deck": (_deck, 216),
    "frame": (_frame, 252),
    "pier": (_pier, 320),
    "support": (_support, 240),
}


def sketch_of(kind: Kind, lang: str, under_decks: bool = False) -> Canvas | None:
    if kind.id not in _SKETCHES:
        return None
    draw, height = _SKETCHES[kind.id]
    draw(sketch := Sketch(Canvas(670, height), kind, lang, under_decks))
    return sketch.canvas
