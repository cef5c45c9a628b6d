"""A finished analysis: where it came from, what it found and what to beware of. response.json is its record."""

from dataclasses import asdict, dataclass
from functools import cached_property
from typing import Any

import numpy as np

from retrofit.dynamics.analysis.response import Response
from retrofit.dynamics.design_forces import DesignRow, FacePeaks, design_rows, face_peaks
from retrofit.dynamics.model.schema import BOX_KEYS, PARTS, TunnelModel
from retrofit.dynamics.motions.motion import GAL, Motion
from retrofit.language.schema import Text
from retrofit.plain_text import printable
from retrofit.run.notes import ANALYSIS_WARNINGS
from retrofit.version import __version__
from retrofit.wording import say

FORMAT_VERSION = 2
"""A model of format 1 still has a record of format 1, which lacks what only a box has."""


@dataclass(frozen=True)
class Origin:
    file: str
    sha256: str


@dataclass(frozen=True)
class Outcome:
    model: TunnelModel
    model_origin: Origin
    motion: Motion
    motion_origin: Origin
    response: Response
    created: str

    @cached_property
    def peaks(self) -> list[FacePeaks]:
        return face_peaks(self.model, self.response)

    @cached_property
    def rows(self) -> list[DesignRow]:
        return design_rows(self.model, self.response)

    @property
    def column_axial_range(self) -> tuple[float, float] | None:
        return next((row.axial_range for row in self.rows if row.axial_range), None)

    @cached_property
    def yield_ratios(self) -> dict[str, float]:
        """The peak curvature of each level, over its curvature at yield."""
        system, curvature = self.response.system, self.response.forces.curvature
        positive, negative = system.skeleton.curvature[1]
        ratios = np.maximum(curvature / positive, -curvature / negative).max(axis=0)
        levels = enumerate(self.model.structure.levels)
        return {level: float(ratios[system.frame.level == index].max()) for index, level in levels}

    @cached_property
    def warnings(self) -> dict[str, Text]:
        settings, response, found = self.model.analysis, self.response, {}
        if response.method == "quick":
            found["screening"] = say(
                "shake.warn_box_screening" if self.model.structure.roof else "shake.warn_screening"
            )
        if linear := [part for part in PARTS if part not in settings.nonlinear]:
            found["partly_linear"] = say("shake.warn_partly_linear", parts=", ".join(linear))
        if "wall" in settings.nonlinear and (yielded := [key for key, ratio in self.yield_ratios.items() if ratio > 1]):
            found["bars_yield"] = say("shake.warn_bars_yield", levels=", ".join(yielded))
        if response.energy and response.energy.error > settings.energy_tolerance:
            found["energy_unbalanced"] = say("shake.warn_energy", error=response.energy.error)
        if (strain := float(response.free_field.peak_strain.max())) > settings.strain_limit:
            found["large_strain"] = say("shake.warn_strain", strain=strain, limit=settings.strain_limit)
        if self.motion.in_borehole and self.model.ground.base.type == "compliant":
            found["borehole_record"] = say("shake.warn_borehole")
        return found

    @property
    def not_modelled(self) -> Text:
        return say("shake.box_not_modelled" if self.model.structure.roof else "shake.not_modelled")

    @cached_property
    def analysis(self) -> str:
        """One line that names the analysis in every row of forces.csv."""
        motion, times = self.motion, self.motion.times
        method = {"full": "soil-structure time history", "quick": "response displacement method"}[self.response.method]
        scaling = "as recorded" if motion.scale == 1 else f"scaled by {motion.scale:.4g}"
        parts = [
            f"retrofit shake {__version__}, {method}",
            f"model {self.model_origin.file} ({self.model_origin.sha256[:8]})",
            f"{'synthetic ' * motion.is_synthetic}motion {self.motion_origin.file} ({self.motion_origin.sha256[:8]}), "
            f"component {motion.component}, {times[0]:g} to {times[-1]:g} s, {scaling}, peak {motion.peak / GAL:.4g} gal",
            *([f"{ANALYSIS_WARNINGS}{', '.join(self.warnings)}"] if self.warnings else []),
        ]
        return printable("; ".join(parts))

    def record(self, files: dict[str, str]) -> dict[str, Any]:
        response, motion, free_field = self.response, self.motion, self.response.free_field
        is_first = self.model.format_version == "1"
        values = self.model.model_dump(mode="json", exclude={"structure": set(BOX_KEYS)} if is_first else None)
        of_box = {"drift": float(np.abs(response.forces.drift).max()), "column_axial_force": self.column_axial_range}
        return {
            "format": "retrofit shake",
            "format_version": 1 if is_first else FORMAT_VERSION,
            "product_version": __version__,
            "created": self.created,
            "method": response.method,
            "analysis": self.analysis,
            "units": "kN, m and s, for a metre's length of the structure, unless a key names its unit"
            + (". The forces of the level column are those of one column" if self.model.structure.columns else ""),
            "model": {**asdict(self.model_origin), "values": values},
            "motion": {
                **asdict(self.motion_origin),
                **{key: getattr(motion, key) for key in ("format", "title", "component", "time_step", "start_time")},
                "samples": motion.acceleration.size,
                "scale": motion.scale,
                "peak_gal": motion.peak / GAL,
                "synthetic": motion.is_synthetic,
            },
            "mesh": {
                "nodes": len(response.mesh.points) + len(response.system.frame.points),
                "soil_elements": len(response.mesh.corners),
                "beams": response.system.frame.member.size,
            },
            "frequencies_hz": response.modes.frequencies.tolist(),
            "horizontal_mass_ratios": response.modes.mass_ratios.tolist(),
            "damping_frequencies_hz": response.damping_frequencies,
            "ground_springs": response.ground_springs,
            "peaks": {
                "surface_acceleration_gal": float(np.abs(free_field.surface_acceleration).max()) / GAL,
                "surface_displacement": float(np.abs(free_field.surface_displacement).max()),
                "free_field_strain": float(free_field.peak_strain.max()),
                "joint_opening": max(float(response.forces.opening.max()), 0.0),
                "joint_slip": float(np.abs(response.forces.slip).max()),
                "curvature_over_yield": self.yield_ratios,
                **({} if is_first else of_box),
                "sections": [asdict(peak) for peak in self.peaks],
            },
            "convergence": {
                **asdict(response.convergence),
                "site_iterations": response.site_iterations,
                "energy": {**asdict(response.energy), "error": response.energy.error} if response.energy else None,
            },
            "warnings": {code: text.en for code, text in self.warnings.items()},
            "not_modelled": self.not_modelled.en,
            "files": files,
        }
