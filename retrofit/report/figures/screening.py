"""A ledger's figures: its bridges on a map, and bars stacked by class."""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import polars as pl
from markupsafe import Markup

from retrofit.report.content.screening import SET_APART, Bar
from retrofit.report.figures.charts import ticks
from retrofit.report.figures.svg import GREY, INK, PALE, RED, Canvas, clipped, text_width
from retrofit.wording import say

CLASS_COLOURS = {"urgent": RED, "assess": "#e08a00", "survey": "#2f6fb3", "low": "#b4bac2", SET_APART: INK}
KM_A_DEGREE = 111.0
MOST_DOTS, MOST_TAGS = 4_000, 40
STRAY_DEGREES, STRAY_FACTOR = 0.5, 10


class Mark(NamedTuple):
    label: str
    colour: str
    radius: float


def class_bars(bars: Sequence[Bar], width: float) -> Markup:
    canvas = Canvas(width, 13 * len(bars) + 2)
    left = min(max(text_width(label, 7) for label, _ in bars) + 6, 0.62 * width)
    scale = (width - left - 34) / max(1, *(sum(counts.values()) for _, counts in bars))
    for index, (label, counts) in enumerate(bars):
        x, y = left, 13 * index + 2
        canvas.text(left - 4, y + 7, clipped(label, 7, left - 4), 7, "end")
        for code, count in counts.items():
            canvas.box(x, y, length := max(count * scale, 0.8), 9, CLASS_COLOURS.get(code, GREY))
            x += length
        canvas.text(x + 3, y + 7, f"{sum(counts.values()):,}", 7)
    return canvas.markup()


def without_strays(placed: pl.DataFrame) -> pl.DataFrame:
    """One mistyped position would shrink all the others to a dot. The caption counts those that are shown."""
    away = pl.max_horizontal((pl.col(name) - pl.col(name).median()).abs() for name in ("latitude", "longitude"))
    return (
        placed.filter(away <= pl.max_horizontal(STRAY_FACTOR * away.quantile(0.9, "lower"), STRAY_DEGREES))
        if placed.height > 9
        else placed
    )


def class_map(placed: pl.DataFrame, labels: Mapping[str, str], size: tuple[float, float], lang: str) -> Markup:
    """`placed` has `latitude`, `longitude` and `group`, most urgent first."""
    radii = {"low": 1.1, "urgent": 2.3}
    marks = {code: Mark(label, CLASS_COLOURS.get(code, GREY), radii.get(code, 1.5)) for code, label in labels.items()}
    return dot_map(placed.select("latitude", "longitude", "group"), marks, size, lang)


def dot_map(placed: pl.DataFrame, marks: Mapping[str, Mark], size: tuple[float, float], lang: str) -> Markup:
    """`placed` has `latitude`, `longitude`, `group`, and may have a `tag` to write. Its first rows are drawn on top."""
    canvas, (width, height) = Canvas(*size), (size[0], size[1] - 30)
    latitudes, longitudes = placed["latitude"].to_numpy(), placed["longitude"].to_numpy()
    north, east = ((values.min() + values.max()) / 2 for values in (latitudes, longitudes))
    ys, xs = (latitudes - north) * KM_A_DEGREE, (longitudes - east) * KM_A_DEGREE * math.cos(math.radians(north))
    scale = min((width / 2 - 10) / max(xs.max(), 0.25), (height / 2 - 10) / max(ys.max(), 0.25))
    dots = placed.with_columns(x=pl.Series(width / 2 + xs * scale), y=pl.Series(height / 2 - ys * scale))
    cell = 1.0
    while dots.height > MOST_DOTS:
        # Of the dots that would hide each other, the most urgent is kept.
        dots = dots.filter(pl.struct(pl.col("x", "y") // cell).is_first_distinct())
        cell *= 1.5
    canvas.box(0.5, 0.5, width - 1, height - 1, "#f8f9fb", PALE)
    for group, x, y in reversed(dots.select("group", "x", "y").rows()):
        canvas.dot(x, y, marks[group].radius * (1 if dots.height > 200 else 1.6), marks[group].colour)
    if "tag" in dots.columns:
        _write_tags(canvas, dots.drop_nulls("tag").select("x", "y", "tag").head(MOST_TAGS).rows())
    step = ticks(0, width / scale, 6)[1]
    canvas.line([(2, height + 4), (2, height + 8), (2 + step * scale, height + 8), (2 + step * scale, height + 4)])
    canvas.text(6 + step * scale, height + 10, f"{step:g} km", 7)
    canvas.text(width - 2, height + 10, f"↑ {say('summary.north')[lang]}", 7, "end")
    x = 4.0
    for mark in marks.values():
        canvas.dot(x, height + 21, 2.5, mark.colour)
        canvas.text(x + 5, height + 23.5, mark.label, 6.5)
        x += text_width(mark.label, 6.5) + 13
    return canvas.markup()


def _write_tags(canvas: Canvas, tags: Sequence[tuple[float, float, str]]) -> None:
    """To the right of its dot or else to the left, and not at all where it would cover another tag or a tagged dot."""
    taken = [(x - 3, x + 3, y) for x, y, _ in tags]
    for x, y, tag in tags:
        width = text_width(tag, 6.5)
        for left in (x + 5, x - 5 - width):
            is_inside = 0 < left < canvas.width - width
            if is_inside and not any(a < left + width and left < b and abs(y - at) < 6.5 for a, b, at in taken):
                canvas.text(left, y + 2.3, tag, 6.5)
                taken.append((left, left + width, y))
                break
