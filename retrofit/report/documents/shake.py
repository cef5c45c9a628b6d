"""The report's figures, and the report."""

import numpy as np
from markupsafe import Markup

from retrofit.dynamics.analysis.response import Response
from retrofit.dynamics.frame.beams import CENTRE, LEFT, RIGHT, RIGID, ROOF, SLAB
from retrofit.dynamics.motions.motion import GAL
from retrofit.dynamics.outcome import Outcome
from retrofit.mechanics.procedure import Floats
from retrofit.report.documents.html import render
from retrofit.report.figures.box_moments import box_moments
from retrofit.report.figures.charts import Line, line_chart
from retrofit.report.figures.mesh import drawing
from retrofit.wording import say

THIRD, HALF, STRIP = (162.0, 170.0), (243.0, 175.0), (490.0, 98.0)


class Figures:
    def __init__(self, outcome: Outcome, lang: str) -> None:
        self._outcome, self._response, self._lang = outcome, outcome.response, lang
        frame = outcome.response.system.frame
        # The beam at the foot of the left wall.
        self._foot = int((frame.member == LEFT).sum()) - 1
        self._centre = np.flatnonzero((frame.member == CENTRE) & (frame.level != RIGID))
        # The centre's forces are shown for one column, as in forces.csv.
        self._spacing = frame.sections[-1].spacing

    def _chart(self, lines: list[Line], x: str, y: str, size: tuple[float, float]) -> Markup:
        labels = (say(f"shake.axis_{key}")[self._lang] for key in (x, y))
        return line_chart(lines, next(labels), next(labels), size, downwards=y == "depth")

    def envelopes(self) -> dict[str, list[Markup]]:
        forces, frame = self._response.forces, self._response.system.frame
        ends, left, right = frame.points[frame.ends], frame.member == LEFT, frame.member == RIGHT
        charts: dict[str, list[Markup]] = {}
        for name in ("moment", "shear", "axial"):
            values = getattr(forces, name)
            walls = np.concatenate([values[:, left], values[:, right][:, ::-1, ::-1]])
            charts.setdefault("wall", []).append(self._chart(_bounds(walls, -ends[left, :, 1]), name, "depth", THIRD))
            for key, beams in (("roof", frame.member == ROOF), ("slab", frame.member == SLAB)):
                if beams.any():
                    turned: list[Line] = [
                        (x, force, stroke) for force, x, stroke in _bounds(values[:, beams], ends[beams, :, 0])
                    ]
                    charts.setdefault(key, []).append(self._chart(turned, "x", name, (THIRD[0], 125.0)))
            if self._centre.size:
                lines = _bounds(self._spacing * values[:, self._centre], -ends[self._centre, :, 1])
                key = "column" if self._outcome.model.structure.columns else "inner_wall"
                charts.setdefault(key, []).append(self._chart(lines, name, "depth", (THIRD[0], 125.0)))
        return charts

    def moments(self) -> Markup:
        return box_moments(self._response)

    def ground_strain(self) -> Markup:
        depths, strain = self._response.mesh.depths, self._response.free_field.peak_strain
        return self._chart([(100 * np.repeat(strain, 2), np.repeat(depths, 2)[1:-1], "main")], "strain", "depth", HALF)

    def histories(self) -> list[Markup]:
        response, motion, far = self._response, self._outcome.motion, self._response.free_field
        series = {
            "input": (motion.times, motion.acceleration / GAL),
            "surface_acceleration": (far.times, far.surface_acceleration / GAL),
            "surface_displacement": (far.times, 1e3 * far.surface_displacement),
        }
        if response.method == "full":
            series["foot_moment"] = response.times, response.forces.moment[:, self._foot, 1]
            series["foot_shear"] = response.times, response.forces.shear[:, self._foot, 1]
            if self._outcome.model.structure.roof:
                series["drift"] = response.times, 100 * response.forces.drift
        return [self._chart([(*line, "main")], "time", name, STRIP) for name, line in series.items()]

    def loops(self) -> list[Markup]:
        if (soil := self._response.soil_loop) is None:
            return []
        return [
            self._chart(_bending(self._response, self._foot), "curvature", "moment", HALF),
            self._chart([(100 * soil[0], soil[1], "main")], "strain", "stress", HALF),
        ]

    def centre_loops(self) -> list[Markup]:
        if self._response.method != "full" or not self._centre.size:
            return []
        forces, foot = self._response.forces, int(self._centre[-1])
        bending: list[Line] = [(x, self._spacing * y, stroke) for x, y, stroke in _bending(self._response, foot)]
        racking: Line = 100 * forces.drift, self._spacing * forces.shear[:, foot, 1], "main"
        return [self._chart(bending, "curvature", "moment", HALF), self._chart([racking], "drift", "shear", HALF)]


def _bounds(values: Floats, positions: Floats) -> list[Line]:
    along = positions.ravel()
    return [
        (values[0].ravel(), along, "reference"),
        (values.min(axis=0).ravel(), along, "second"),
        (values.max(axis=0).ravel(), along, "main"),
    ]


def _bending(response: Response, beam: int) -> list[Line]:
    curvature, skeleton = response.forces.curvature[:, beam], response.system.skeleton
    points = [
        np.concatenate([-values[::-1, 1, beam], [0], values[:, 0, beam]])
        for values in (skeleton.curvature, skeleton.moment)
    ]
    reach = 1.3 * min(curvature.min(), 0), 1.3 * max(curvature.max(), 0)
    shown = np.unique(np.clip(points[0], *reach))
    moment = response.forces.moment[:, beam].mean(axis=1)
    return [(1e3 * shown, np.interp(shown, points[0], points[1]), "reference"), (1e3 * curvature, moment, "main")]


def shake_html(outcome: Outcome, lang: str) -> str:
    model, response = outcome.model, outcome.response
    return render(
        "shake/report.html",
        lang,
        outcome=outcome,
        model=model,
        response=response,
        record=outcome.record({}),
        figures=Figures(outcome, lang),
        meshes=[drawing(model, response), drawing(model, response, close_up=True)],
        modes=[drawing(model, response, mode) for mode in range(response.modes.frequencies.size)],
    )
