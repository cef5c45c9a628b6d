"""A bridge from the side: its spans, piers and support lines, each in the colour of its verdict.

Rows without decks do not say where things are, so theirs is a sketch.
"""

import re
from collections.abc import Sequence

from markupsafe import Markup

from retrofit.inventory.model import NAMED
from retrofit.inventory.values.references import places_of
from retrofit.report.content.derived import is_railway_frame
from retrofit.report.content.parts import Part
from retrofit.report.figures.elevation import elevation, legs
from retrofit.report.figures.layout import FRAME, layout_of
from retrofit.report.figures.outcomes import PAGE_WIDTH
from retrofit.report.figures.sheet import CONCRETE, size_of
from retrofit.report.figures.svg import GREY, INK, VERDICT_COLOURS, Canvas, clipped
from retrofit.run.case import Case, Member
from retrofit.wording import say

PIERS, SUPPORT, STANDS_ON = ("pier", "wall_pier", FRAME), "support", "stands_on"
MARGIN, DECK, GROUND, MOST_SPANS = 30, 30, 88, 40
Place = tuple[int, int]
"""The substructure, counted from the first abutment, and the side of its top: -1, 0 or 1."""


def _number(name: str) -> int | None:
    found = re.search(r"\d{1,3}", name)
    return int(found[0]) if found else None


def _pier_places(piers: Sequence[Part], spans: int) -> dict[int, Part]:
    """By the number in its name where that fits, and else in the order of the rows."""
    places: dict[int, Part] = {}
    for pier in piers:
        if (number := _number(pier.name)) and number < spans:
            places.setdefault(number, pier)
    free = (place for place in range(1, spans) if place not in places)
    return places | dict(zip(free, (pier for pier in piers if pier not in places.values()), strict=False))


def _is_continuous(line: Part) -> bool:
    return bool(line.governing.trace and line.governing.trace.value("girder_end") is False)


def _carriers(case: Case) -> dict[Member, str | None]:
    """What each row stands on, as resolved on reading. Runs of 0.2 and earlier did not store it."""
    table = case.inventory.table
    stored = table.get_column(NAMED + STANDS_ON, default=None)
    return dict(zip(case.rows, places_of(table, PIERS)["place"] if stored is None else stored, strict=True))


def _line_places(case: Case, lines: Sequence[Part], piers: dict[int, Part], spans: int) -> dict[Place, Part]:
    """Without the lines whose place is not known."""
    places: dict[Place, Part] = {}
    carriers = _carriers(case)
    stations = {f"P{place}": place for place in range(1, spans) if place not in piers} | {"A1": 0, "A2": spans}
    for place, pier in piers.items():
        stations |= dict.fromkeys((member.element_id for member in pier.members), place)
    for line in lines:
        if (station := stations.get(carriers[line.governing] or "")) is None:
            continue
        sides = [1] if station == 0 else [-1] if station == spans else [0] if _is_continuous(line) else [-1, 1]
        free = [side for side in sides if (station, side) not in places]
        if free and not any((station, side) in places for side in ((-1, 1) if sides == [0] else (0,))):
            places[station, free[0]] = line
    return places


def side_view(case: Case, parts: Sequence[Part], lang: str) -> Markup | None:
    """None for a structure that is no bridge."""
    if layout := layout_of(case.inventory.table, PIERS):
        return elevation(case, layout, lang, PAGE_WIDTH)
    return _sketch(case, parts, lang)


def _sketch(case: Case, parts: Sequence[Part], lang: str) -> Markup | None:
    listed = sorted(parts, key=lambda part: case.rows.index(part.governing))
    piers, lines = ([p for p in listed if p.kind and p.kind.id in kinds] for kinds in (PIERS, (SUPPORT,)))
    # A railway's frames are its viaduct, and carry no spans between abutments.
    piers = [pier for pier in piers if not is_railway_frame(pier.governing.trace)]
    known = int(size_of(case.trace, "spans"))
    if not (piers or lines) or (spans := max(known, len(piers) + 1)) > MOST_SPANS:
        return None
    on_piers, pitch = _pier_places(piers, spans), (PAGE_WIDTH - 2 * MARGIN) / spans
    on_lines, half = _line_places(case, lines, on_piers, spans), min(pitch / 5, 11)
    unplaced = [line for line in lines if line not in on_lines.values()]
    canvas = Canvas(PAGE_WIDTH, 128 if unplaced else 116)
    canvas.line([(MARGIN, GROUND), (PAGE_WIDTH - MARGIN, GROUND)], GREY, 0.5)
    for station in range(spans + 1):
        x, is_end = MARGIN + station * pitch, station in (0, spans)
        pier = on_piers.get(station)
        if pier and pier.kind and pier.kind.id == FRAME:
            canvas.line(legs(x, half, DECK + 14, GROUND), GREY, fill=_colour(pier))
        else:
            canvas.box(x - half, DECK + 14, 2 * half, GROUND - DECK - 14, _colour(pier), GREY)
        if pier:
            canvas.text(x, GROUND + 10, clipped(pier.name, 7.5, pitch - 2), anchor="middle")
        sides = [side for place, side in on_lines if place == station]
        for side in [1 if station == 0 else -1] if is_end else [-1, 1] if any(sides) else [0]:
            line, at = on_lines.get((station, side)), x + side * half / 2
            foot = half * 0.45
            canvas.line(
                [(at, DECK + 7), (at + foot, DECK + 14), (at - foot, DECK + 14), (at, DECK + 7)],
                GREY,
                0.5,
                fill=_colour(line),
            )
            if line:
                anchor = ("middle", "start", "end")[side]
                canvas.text(x + 2 * side, DECK - 4, clipped(line.name, 7, pitch / 2 - 3), 7, anchor)
        if station < spans:
            left, right = (1.2 * ((at, side) in on_lines) for at, side in ((station, 1), (station + 1, -1)))
            canvas.box(x + left, DECK, pitch - left - right, 7, CONCRETE if known else "white", GREY)
    terms = case.book.ruleset.terms
    legend = {terms[part.governing.verdict][lang]: _colour(part) for part in (*piers, *lines)}
    for index, (text, colour) in enumerate((legend | {say("figure.not_listed")[lang]: "white"}).items()):
        canvas.box(MARGIN + 75 * index, 106, 8, 8, colour, GREY)
        canvas.text(MARGIN + 75 * index + 11, 113, text, 7)
    if unplaced:
        names = ", ".join(f"{line.name} ({terms[line.governing.verdict][lang]})" for line in unplaced)
        canvas.text(MARGIN, 125, clipped(say("figure.unplaced", names=names)[lang], 7, PAGE_WIDTH - 2 * MARGIN), 7)
    title = say("figure.spans", count=spans) if known else say("figure.spans_unknown")
    canvas.text(PAGE_WIDTH / 2, 10, title[lang], 7.5, "middle", INK)
    return canvas.markup()


def _colour(part: Part | None) -> str:
    return VERDICT_COLOURS[part.governing.verdict] if part else "white"
