"""A footing in plan, with its piles."""

from itertools import product

from retrofit.engine.trace import Trace
from retrofit.report.figures.sheet import CONCRETE, MOST_BARS, Sheet, size_of, spaced


def footing_plan(trace: Trace) -> Sheet | None:
    length, area, rows = (size_of(trace, name) for name in ("footing.length", "footing.area", "pile.rows"))
    if not (length and area):
        return None
    sheet = Sheet(trace, length, area / length)
    sheet.outline(length, area / length, CONCRETE)
    diameter, count = size_of(trace, "pile_diameter"), size_of(trace, "pile.count")
    if diameter and rows and count <= MOST_BARS:
        lines = ((rows, "pile.row_spacing"), (count / rows, "pile.side_spacing"))
        places = (spaced(piles, (piles - 1) * size_of(trace, spacing)) or [0] for piles, spacing in lines)
        for x, y in product(*places):
            sheet.outline(diameter, diameter, "white", is_round=True, x=x, y=y)
    return sheet
