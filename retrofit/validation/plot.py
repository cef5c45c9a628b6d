"""Test against calculated value, a panel a method."""

from collections.abc import Sequence

from retrofit.report.figures.charts import Axes, ticks
from retrofit.report.figures.svg import BLUE, GREY, RED, Canvas
from retrofit.validation.specimens import Agreement

_PANEL, _PLOT, _COLUMNS = 215, 155, 3


def scatter_plot(agreements: Sequence[Agreement]) -> str:
    canvas = Canvas(_PANEL * min(len(agreements), _COLUMNS), _PANEL * -(-len(agreements) // _COLUMNS))
    canvas.box(0, 0, canvas.width, canvas.height, "white")
    for index, agreement in enumerate(agreements):
        left, top = _PANEL * (index % _COLUMNS) + 44, _PANEL * (index // _COLUMNS) + 30
        highest = float(max(agreement.calculated.max(), agreement.observed.max()))
        axes = Axes(canvas, (left, top, _PLOT, _PLOT), ticks(0, highest), ticks(0, highest))
        axes.label(f"calculated ({agreement.unit})", f"test ({agreement.unit})")
        canvas.line([axes.at(0, 0), axes.at(axes.xs[-1], axes.xs[-1])], GREY, dashes="3 2")
        for calculated, observed in zip(agreement.calculated, agreement.observed, strict=True):
            canvas.dot(*axes.at(calculated, observed), 1.6, "none", BLUE if observed >= calculated else RED)
        spread = "" if agreement.variation is None else f", CoV {agreement.variation:.2f}"
        canvas.text(left, top - 16, f"{agreement.kind}: {agreement.method}", 8)
        canvas.text(left, top - 6, f"n {agreement.observed.size}, mean {agreement.mean:.2f}{spread}", 7, colour=GREY)
    return str(canvas.markup())
