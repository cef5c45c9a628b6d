"""From forces at every instant to the rows of an inventory.

Each level and face has two rows, over both walls and over the instants at which that face is in tension:
- `envelope`: the peak moment with the peak shear, and the lesser of the axial forces that accompany the two. It is
  the safe side for strength, as a larger moment and less compression both lower the shear capacity.
- `shear`: the peak shear with its own moment and axial force. An envelope's moment alone could make flexure seem
  to come first.
"""

from dataclasses import dataclass
from typing import Literal

import numpy as np
import polars as pl

from retrofit.dynamics.analysis.response import Response
from retrofit.dynamics.frame.section_forces import MEMBERS
from retrofit.dynamics.model.schema import FACES, Face, TunnelModel
from retrofit.mechanics.procedure import Floats


@dataclass(frozen=True)
class Peak:
    """Forces that act together, with the moment and the shear as magnitudes."""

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

    @property
    def member_id(self) -> str:
        return f"{self.level}-{self.face}" + ("-shear" if self.case == "shear" else "")


def _peak(response: Response, candidates: Floats) -> Peak | None:
    if not np.isfinite(candidates.max()):
        return None
    forces, frame = response.forces, response.system.frame
    instant, beam, end = at = np.unravel_index(candidates.argmax(), candidates.shape)
    x, y = frame.points[beam + end].tolist()
    values = abs(float(forces.moment[at])), abs(float(forces.shear[at])), float(forces.axial[at])
    return Peak(*values, float(response.times[instant]), MEMBERS[frame.member[beam]], x, abs(y))


def face_peaks(model: TunnelModel, response: Response) -> list[FacePeaks]:
    forces, peaks = response.forces, []
    for index, level in enumerate(model.structure.levels):
        sections = np.repeat(response.system.frame.level[:, None] == index, 2, axis=1)
        sections[0, 0] = sections[-1, 1] = False  # the free tops carry nothing, so neither face is in tension
        for face in FACES:
            counts = sections & ((forces.moment >= 0) if face == "outer" else (forces.moment <= 0))
            found = (_peak(response, np.where(counts, np.abs(f), -np.inf)) for f in (forces.moment, forces.shear))
            peaks.append(FacePeaks(level, face, *found))
    return peaks


def design_rows(peaks: list[FacePeaks]) -> list[DesignRow]:
    rows = []
    for peak in peaks:
        place, bent, sheared = (peak.level, peak.face), peak.of_moment, peak.of_shear
        if bent is None or sheared is None:
            rows.append(DesignRow(*place, "never_in_tension", 0.0, 0.0, 0.0))
            continue
        rows.append(
            DesignRow(*place, "envelope", bent.moment, sheared.shear, min(bent.axial_force, sheared.axial_force))
        )
        rows.append(DesignRow(*place, "shear", sheared.moment, sheared.shear, sheared.axial_force))
    return rows


def inventory(model: TunnelModel, rows: list[DesignRow], analysis: str) -> pl.DataFrame:
    """For a metre's length of the structure."""

    def typed(value: float | None, factor: float) -> float | None:
        return None if value is None else float(f"{value * factor:.12g}")

    def force(value: float) -> float:
        """Further digits are noise, and crowd the report's tables."""
        return float(f"{value:.5g}")

    materials, records = model.materials, []
    for row in rows:
        plate = model.structure.levels[row.level]
        records.append(
            {
                "structure_id": model.structure_id,
                "member_id": row.member_id,
                "kind": "wall_section",
                "name": model.name or "",
                "width [mm]": 1000,
                "depth [mm]": typed(plate.thickness, 1e3),
                "effective_depth [mm]": typed(plate.thickness - plate.bar_cover, 1e3),
                "concrete_strength [N/mm2]": typed(materials.concrete_strength, 1e-3),
                "tension_steel_area [mm2]": typed(plate.bars(row.face), 1e6),
                "bar_yield [N/mm2]": typed(materials.bar_yield, 1e-3),
                "hoop_area [mm2]": typed(plate.hoop_area, 1e6),
                "hoop_spacing [mm]": typed(plate.hoop_spacing, 1e3) if plate.hoop_area else None,
                "hoop_yield [N/mm2]": typed(materials.hoop_yield, 1e-3) if plate.hoop_area else None,
                "design_moment [kN*m]": force(row.moment),
                "design_shear [kN]": force(row.shear),
                "axial_force [kN]": force(row.axial_force),
                "tension_face": row.face,
                "element_id": row.level if row.level == "slab" else f"wall-{row.level}",
                "analysis": analysis,
            }
        )
    return pl.DataFrame(records, infer_schema_length=None)
