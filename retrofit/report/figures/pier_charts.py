"""The figures that carry a pier's verdict, as built and with its measure."""

from collections.abc import Iterator, Sequence

import numpy as np
from markupsafe import Markup

from retrofit.engine.evaluation import Evaluation
from retrofit.engine.trace import Trace
from retrofit.language.printing import significant
from retrofit.report.figures.chart_rules import with_chart_rules
from retrofit.report.figures.charts import Axes, ticks
from retrofit.report.figures.outcomes import PAGE_WIDTH
from retrofit.report.figures.sheet import ADDED, CONCRETE, size_of
from retrofit.report.figures.svg import BLUE, GREY, INK, RED, Canvas, Point
from retrofit.wording import say

STAGES = (("before", RED), ("after", BLUE))
DASHED, METRE, KN, KN_M = "3 2", 1e3, 1e3, 1e6
TYPES = ("type_i", "type_ii")


def pier_charts(traces: Sequence[Trace], lang: str) -> Iterator[tuple[Markup, str]]:
    """Each figure with its caption's key. `traces` is the pier as built, and perhaps with its measure."""
    if traces[0].kind.id == "pier" and size_of(traces[0], "type_ii.ultimate_moment"):
        if charted := [own for own in map(with_chart_rules, traces) if own]:
            yield _up_the_height(charted, lang), "height_caption"
        canvas = Canvas(PAGE_WIDTH, 150)
        _moment_and_curvature(canvas, traces, lang)
        _spectrum(canvas, traces, lang)
        yield canvas.markup(), "curves_caption"


def _words(key: str, lang: str, **fields: object) -> str:
    return say(f"figure.{key}", **fields)[lang]


def _legend(canvas: Canvas, x: float, entries: Sequence[tuple[str, str, str]], pitch: float = 62) -> None:
    for index, (text, colour, dashes) in enumerate(entries):
        canvas.line([(x + pitch * index, 6), (x + pitch * index + 12, 6)], colour, 1.2, dashes)
        canvas.text(x + pitch * index + 15, 8.5, text, 7)


def _first_known(trace: Trace, *names: str) -> float:
    return next(filter(None, (size_of(trace, name) for name in names)), 0.0)


def _stepped(base: float, zones: Sequence[tuple[float, float]], top: float) -> list[Point]:
    """A capacity that takes a new value at each of these heights."""
    points = [(base, 0.0)]
    for height, value in sorted(zone for zone in zones if all(zone)):
        points += [(points[-1][0], height), (value, height)]
    return [*points, (points[-1][0], top)]


def _moments(trace: Trace, top: float) -> tuple[list[Point], list[Point]]:
    dead, upper, cut = (
        size_of(trace, n) for n in ("pier.dead_moment", "cutoff.yield_moment", "cutoff.effective_height")
    )
    zones = [(cut or 1, upper)]
    if size_of(trace, "sheet.moment"):
        zones = [(cut or 1, size_of(trace, "chart.moment_with_sheet")), (size_of(trace, "cutoff_sheet_top"), upper)]
    at_base = _first_known(trace, "chart.inertia_moment", "chart.design_shear_moment", "pier.dead_moment")
    demand = [(at_base, 0.0), (dead, size_of(trace, "shear_span"))]
    return _stepped(size_of(trace, "type_ii.ultimate_moment"), zones, top), demand


def _shears(trace: Trace, top: float) -> tuple[list[Point], list[Point]]:
    base = _first_known(trace, "chart.base_shear_capacity", "jra.concrete_shear")
    upper = _first_known(trace, "chart.upper_shear_capacity", "cutoff.concrete_shear")
    force = _first_known(trace, "chart.inertia_force", "demand.shear")
    heights = [size_of(trace, name) for name in ("cutoff.effective_height", "hoop_change_height")]
    zones = [(min(filter(None, heights)), upper)] if any(heights) else []
    return _stepped(base, zones, top), [(force, 0.0), (force, size_of(trace, "shear_span"))]


def _up_the_height(traces: Sequence[Trace], lang: str) -> Markup:
    canvas, span = Canvas(PAGE_WIDTH, 215), size_of(traces[0], "shear_span")
    top, heights = size_of(traces[0], "pier.height") or span, ticks(0, span / METRE, 6)
    for left, lines_of, unit, key in ((222, _moments, KN_M * 1e3, "moment"), (372, _shears, KN * 1e3, "shear")):
        lines = [lines_of(trace, top) for trace in traces]
        axes = Axes(
            canvas,
            (left, 22, 112, 165),
            ticks(0, max(x for pair in lines for line in pair for x, _ in line) / unit, 3),
            heights,
        )
        axes.label(_words(key, lang), _words("height", lang) if key == "moment" else "", gap=18)
        for pair, (_, colour) in zip(lines, STAGES, strict=False):
            for line, dashes in zip(pair, ("none", DASHED), strict=True):
                canvas.line(
                    [axes.at(x / unit, y / METRE) for x, y in line], colour, 1.2 if dashes == "none" else 0.8, dashes
                )
    stages = [(say(f"report.{key}")[lang], colour, "none") for key, colour in STAGES[: len(traces)]]
    _legend(canvas, 222, [*stages, (_words("capacity", lang), GREY, "none"), (_words("demand", lang), GREY, DASHED)])
    _elevation(canvas, traces[-1], 165 / heights[-1] / METRE, top, lang)
    return canvas.markup()


def _elevation(canvas: Canvas, trace: Trace, scale: float, top: float, lang: str) -> None:
    """To the scale of the charts beside it, unless it would be too wide."""
    middle, half, base = 40, min(size_of(trace, "depth") * scale / 2, 26), 187

    def level(height: float) -> float:
        return base - min(height, top) * scale

    labels = []
    sheet = size_of(trace, "cutoff_sheet_bottom"), size_of(trace, "cutoff_sheet_top")
    is_whole = any(size_of(trace, name) for name in ("jacket_thickness", "plate_thickness", "frp_plies"))
    for (low, high), added in (((0.0, top), is_whole * max(size_of(trace, "jacket_thickness") * scale, 2)), (sheet, 3)):
        if high and added:
            canvas.box(middle - half - added, level(high), 2 * (half + added), level(low) - level(high), ADDED, RED)
            labels.append((level(high) + 5, _words("extent", lang, low=significant(low), high=significant(high)), RED))
    canvas.box(middle - half, level(top), 2 * half, top * scale, CONCRETE, INK)
    canvas.box(middle - half - 12, base, 2 * half + 24, 10, CONCRETE, INK)
    change, cut = min(size_of(trace, "hoop_change_height") or top, top), size_of(trace, "cutoff_height")
    for prefix, low, high in (("", 0.0, change), ("upper_", change, top)):
        area, pitch = size_of(trace, f"{prefix}hoop_area"), size_of(trace, f"{prefix}hoop_spacing")
        if area and pitch and high > low:
            rungs = np.arange(low + pitch / 2, high, max(pitch, 2 / scale))
            path = "".join(f"M{middle - half + 1:.1f} {level(y):.1f}h{2 * half - 2:.1f}" for y in rungs)
            canvas.add("path", d=path, stroke=GREY, stroke_width=0.3)
            labels.append(
                (level((low + high) / 2), _words("hoops", lang, area=significant(area), pitch=significant(pitch)), GREY)
            )
    is_cut = bool(cut and trace.value("cutoff.present"))
    for inset, end in ((2, top), (5, cut)) if is_cut else ((2, top),):
        for x in (middle - half + inset, middle + half - inset):
            canvas.line([(x, base + 7), (x, level(end))], INK, 0.9)
    if is_cut:
        effective = size_of(trace, "cutoff.effective_height")
        canvas.line([(middle - half - 6, level(effective)), (middle + half + 6, level(effective))], INK, 0.5, DASHED)
        labels.append((level(cut), _words("cutoff", lang, height=significant(cut)), INK))
        labels.append((level(effective), _words("effective_cutoff", lang, height=significant(effective)), INK))
    y = base - size_of(trace, "shear_span") * scale
    canvas.line([(middle - 30, y), (middle, y), (middle - 5, y - 2.5), (middle, y), (middle - 5, y + 2.5)], INK, 1)
    labels.append((y, _words("inertia_force", lang, height=significant(size_of(trace, "shear_span"))), INK))
    lowest = 0.0
    for at, text, colour in sorted(labels):
        lowest = max(at, lowest + 9)
        canvas.line([(middle + half + 1, at), (76, lowest)], GREY, 0.3)
        canvas.text(78, lowest + 2.3, text, 6.5, colour=colour)


def _moment_and_curvature(canvas: Canvas, traces: Sequence[Trace], lang: str) -> None:
    points = ("cracking", "first_yield", "ultimate")
    curves = [
        [
            (size_of(trace, f"type_ii.{p}_curvature") * 1e6, size_of(trace, f"type_ii.{p}_moment") / KN_M / 1e3)
            for p in points
        ]
        for trace in traces
    ]
    xs, ys = zip(*(point for curve in curves for point in curve), strict=True)
    axes = Axes(canvas, (34, 18, 190, 105), ticks(0, max(xs)), ticks(0, max(ys)))
    axes.label(_words("curvature", lang), _words("moment", lang), gap=22)
    for curve, (_, colour) in zip(curves, STAGES, strict=False):
        known = [axes.at(*point) for point in curve if all(point)]
        canvas.line([axes.at(0, 0), *known], colour, 1.2)
        for point in known:
            canvas.dot(*point, 1.7, colour)


def _spectrum(canvas: Canvas, traces: Sequence[Trace], lang: str) -> None:
    """What the rules would give this pier at each period."""
    trace = traces[0]
    if not (size_of(trace, "level2.period") and size_of(trace, "type_ii.elastic_coefficient")):
        return
    periods = np.linspace(0.05, max(2.0, 1.2 * size_of(trace, "level2.period")), 80)
    cells = {name: np.repeat(values, periods.size) for name, values in trace.evaluation.cells.items()}
    cells |= dict.fromkeys(("level2.period", "level2.longest_period"), periods)
    evaluation = Evaluation(trace.book, trace.kind, cells, periods.size)
    curves = [evaluation[f"{pack}.elastic_coefficient"].numbers(periods.size) for pack in TYPES]
    axes = Axes(canvas, (284, 18, 200, 105), ticks(0, periods[-1]), ticks(0, 1.05 * float(np.nanmax(curves))))
    axes.label(_words("period", lang), _words("coefficient", lang), gap=22)
    for curve, dashes in zip(curves, (DASHED, "none"), strict=True):
        canvas.line([axes.at(x, y) for x, y in zip(periods, curve, strict=True) if y > 0], INK, 0.8, dashes)
    for each, (_, colour) in zip(traces, STAGES, strict=False):
        period = size_of(each, "level2.period")
        values = [size_of(each, f"{pack}.elastic_coefficient") for pack in TYPES]
        canvas.line([axes.at(period, 0), axes.at(period, max(values))], colour, 0.8)
        for value in values:
            canvas.dot(*axes.at(period, value), 1.9, colour)
    _legend(
        canvas, 284, [(_words(pack, lang), INK, dashes) for pack, dashes in zip(TYPES, (DASHED, "none"), strict=True)]
    )
