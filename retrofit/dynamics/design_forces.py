"""From forces at every instant to the rows that are to be assessed.

Each level and face has two rows, over both walls and over the instants at which that face is in tension:
- `envelope`: the peak moment with the peak shear, and the lesser of the axial forces that accompany the two. It is
  the safe side for strength, as a larger moment and less compression both lower the shear capacity.
- `shear`: the peak shear with its own moment and axial force. An envelope's moment alone could make flexure seem
  to come first.

An inner wall has the same bars on both faces, so its two rows cover both. The columns have one row, with the peaks
of one column and the range of its axial force.
"""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from retrofit.dynamics.analysis.response import Response
from retrofit.dynamics.frame.beams import LEFT, RIGHT
from retrofit.dynamics.frame.section_forces import MEMBERS
from retrofit.dynamics.model.schema import FACES, Columns, Face, Plate, TunnelModel
from retrofit.mechanics.procedure import Floats


@dataclass(frozen=True)
class Peak:
    """Forces that act together, with the moment and the shear as magnitudes. Those of a column are of one column."""

    moment: float
    shear: float
    axial_force: float
    time: float
    member: str
    x: float
    depth: float


@dataclass(frozen=True)
class FacePeaks:
    level: str
    face: Face
    of_moment: Peak | None
    of_shear: Peak | None
    """Neither exists for a face that is never in tension."""


@dataclass(frozen=True)
class DesignRow:
    level: str
    face: Face
    case: Literal["envelope", "shear", "never_in_tension"]
    moment: float
    shear: float
    axial_force: float
    axial_range: tuple[float, float] | None = None
    """The least and the greatest of a column, whose `axial_force` is that at rest."""

    @property
    def member_id(self) -> str:
        name = self.level if self.level in ("column", "inner_wall") else f"{self.level}-{self.face}"
        return name + ("-shear" if self.case == "shear" else "")


def _peak(response: Response, candidates: Floats) -> Peak | None:
    if not np.isfinite(candidates.max()):
        return None
    forces, frame = response.forces, response.system.frame
    instant, beam, end = at = np.unravel_index(candidates.argmax(), candidates.shape)
    x, y = frame.points[frame.ends[beam, end]].tolist()
    moment, shear, axial = (
        frame.sections[beam].spacing * float(f[at]) for f in (forces.moment, forces.shear, forces.axial)
    )
    values = abs(moment), abs(shear), axial
    return Peak(*values, float(response.times[instant]), MEMBERS[frame.member[beam]], x, abs(y))


def face_peaks(model: TunnelModel, response: Response) -> list[FacePeaks]:
    forces, frame, peaks = response.forces, response.system.frame, []
    # The free tops of a U carry nothing, so neither face is in tension there.
    free = [] if model.structure.roof else [frame.nodes_of(LEFT)[0], frame.nodes_of(RIGHT)[-1]]
    in_tension = {"inner": forces.moment <= 0, "outer": forces.moment >= 0}
    for index, (level, section) in enumerate(model.structure.levels.items()):
        sections, is_outer = (frame.level[:, None] == index) & ~np.isin(frame.ends, free), isinstance(section, Plate)
        for face in FACES if is_outer else FACES[:1]:
            counts = sections & (in_tension[face] if is_outer else True)
            found = (_peak(response, np.where(counts, np.abs(f), -np.inf)) for f in (forces.moment, forces.shear))
            peaks.append(FacePeaks(level, face, *found))
    return peaks


def design_rows(model: TunnelModel, response: Response) -> list[DesignRow]:
    rows = []
    for peak in face_peaks(model, response):
        place, bent, sheared = (peak.level, peak.face), peak.of_moment, peak.of_shear
        if bent is None or sheared is None:
            rows.append(DesignRow(*place, "never_in_tension", 0.0, 0.0, 0.0))
        elif isinstance(columns := model.structure.levels[peak.level], Columns):
            beams = response.system.frame.level == list(model.structure.levels).index(peak.level)
            axial = columns.spacing * response.forces.axial[:, beams]
            reach = float(axial.min()), float(axial.max())
            rows.append(DesignRow(*place, "envelope", bent.moment, sheared.shear, float(axial[0].max()), reach))
        else:
            least = min(bent.axial_force, sheared.axial_force)
            rows.append(DesignRow(*place, "envelope", bent.moment, sheared.shear, least))
            rows.append(DesignRow(*place, "shear", sheared.moment, sheared.shear, sheared.axial_force))
    return rows
