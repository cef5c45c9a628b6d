"""A box's bending moments, drawn on its outline, on the side that is in tension."""

import numpy as np
from markupsafe import Markup

from retrofit.dynamics.analysis.response import Response
from retrofit.dynamics.frame.beams import INWARD, RIGID
from retrofit.mechanics.procedure import Floats
from retrofit.report.figures.charts import STROKES, Stroke, path_through
from retrofit.report.figures.svg import INK, Canvas

WIDTH, TALLEST, REACH, MARGIN = 490.0, 150.0, 30.0, 45.0


def box_moments(response: Response) -> Markup:
    frame, moment = response.system.frame, response.forces.moment
    extent = np.ptp(frame.points, axis=0)
    scale = float(min((WIDTH - 2 * MARGIN) / extent[0], TALLEST / extent[1]))
    canvas, flexible = Canvas(WIDTH, scale * float(extent[1]) + 2 * MARGIN), frame.level != RIGID
    ends = (frame.points[frame.ends] - [0, frame.points[:, 1].max()]) * [scale, -scale] + [WIDTH / 2, MARGIN]
    outwards = INWARD[frame.member, None] * [-1, 1] * REACH / np.abs(moment[:, flexible]).max()

    def draw(points: Floats, colour: str, width: float, dashes: str = "none") -> None:
        path = path_through(*points.reshape(-1, 2).T)
        canvas.add("path", d=path, fill="none", stroke=colour, stroke_width=width, stroke_dasharray=dashes)

    curves: dict[Stroke, Floats] = {"reference": moment[0], "second": moment.min(axis=0), "main": moment.max(axis=0)}
    for member in np.unique(frame.member):
        draw(ends[frame.member == member], INK, 1.2)
        beams = (frame.member == member) & flexible
        for stroke, values in curves.items():
            curve = (ends + outwards * values[..., None])[beams].reshape(-1, 2)
            colour, dashes = STROKES[stroke]
            draw(np.vstack([ends[beams][0, 0], curve, ends[beams][-1, 1]]), colour, 0.7, dashes)
    return canvas.markup()
