"""A programme's figures: its progress under three budgets, and its bridges on a map by year."""

import math

import polars as pl
from markupsafe import Markup

from retrofit.programme.plan import Programme
from retrofit.report.content.programme import era_year, total
from retrofit.report.figures.charts import ticks
from retrofit.report.figures.screening import Mark, dot_map
from retrofit.report.figures.svg import BLUE, GREEN, GREY, INK, PALE, RED, Canvas, Point, text_width
from retrofit.wording import say

_CASES = {"lower": ("#c2571a", "1.5 1.5"), "higher": (GREEN, "4 2"), "plan": (BLUE, "none")}
_PERIOD_COLOURS = (RED, "#e08a00", "#2e9e5b", "#2f8fd3", "#5b2a91")


def progress_curve(programme: Programme, size: Point) -> Markup:
    """Bridges whose works are complete at the end of each year."""
    lang, years, works = programme.terms.lang, programme.terms.years, total(programme.bridges["has_works"])
    canvas, left, top, width, height = Canvas(*size), 34, 18, size[0] - 70, size[1] - 56
    most = max(*programme.budgets["completed_so_far"], 1)
    levels = [level for level in ticks(0, most, 5) if level == int(level)]

    def at(year: int, count: float) -> Point:
        return left + width * (year - years[0] + 1) / len(years), top + height * (1 - count / levels[-1])

    canvas.text(2, 9, say("programme.curve_count", works=works)[lang], 7)
    for level in levels:
        y = at(years[0], level)[1]
        canvas.line([(left, y), (left + width, y)], PALE if level else INK, 0.5)
        canvas.text(left - 4, y + 2.3, f"{level:,.0f}", 6.5, "end", GREY)
        canvas.text(left + width + 6, y + 2.3, f"{level / works:.0%}" if level <= works else "", 6.5, colour=GREY)
    for year in years[:: math.ceil(len(years) / 15)]:
        x = at(year, 0)[0]
        canvas.line([(x, top + height), (x, top + height + 2)], INK, 0.5)
        for row, text in enumerate([str(year), *([era_year(year, short=True)] if lang == "ja" else [])]):
            canvas.text(x, top + height + 10 + 8 * row, text, 6.5, "middle", GREY)
    for case, (colour, dashes) in _CASES.items():
        points = [at(*row) for row in programme.budgets.filter(case=case).select("year", "completed_so_far").rows()]
        canvas.line([at(years[0] - 1, 0), *points], colour, 1.6 if case == "plan" else 1, dashes)
    x = float(left)
    for case in ("lower", "plan", "higher"):
        (colour, dashes), label = _CASES[case], say(f"programme.case_{case}")[lang]
        canvas.line([(x, size[1] - 7), (x + 18, size[1] - 7)], colour, 1.6 if case == "plan" else 1, dashes)
        canvas.text(x + 22, size[1] - 4.5, label, 7)
        x += text_width(label, 7) + 40
    return canvas.markup()


def year_map(placed: pl.DataFrame, years: range, size: Point, lang: str) -> Markup:
    """Coloured by the period in which the works end, as more than five colours cannot be told apart."""
    length = math.ceil(len(years) / len(_PERIOD_COLOURS))
    marks = {}
    for index, start in enumerate(range(0, len(years), length)):
        first, last = years[start], years[start : start + length][-1]
        label = f"{first}–{last % 100:02}" if last > first else str(first)
        if lang == "ja":
            label += f" ({era_year(first, short=True)}{'–' if last > first else ''})"
        marks[str(index)] = Mark(label, _PERIOD_COLOURS[index], 2.6)
    marks["later"] = Mark(say("programme.map_later")[lang], GREY, 1.4)
    marks["no_works"] = Mark(say("programme.map_no_works")[lang], "#c9ced6", 1.1)
    ends_in = pl.when("has_works").then("completed")
    dots = placed.select(
        "latitude",
        "longitude",
        group=pl.coalesce(
            ((ends_in - years[0]) // length).cast(pl.String),
            pl.when("has_works").then(pl.lit("later")).otherwise(pl.lit("no_works")),
        ),
        tag=ends_in.cast(pl.String),
    ).sort("group", maintain_order=True)
    return dot_map(dots, {code: mark for code, mark in marks.items() if code in dots["group"]}, size, lang)
