"""The design forces with their sections, as an inventory: a metre's length of each wall and slab, and one column."""

from typing import Literal

import polars as pl

from retrofit.dynamics.design_forces import DesignRow
from retrofit.dynamics.model.schema import Columns, TunnelModel

ForceLevel = Literal["level_1", "level_2"]


def _typed(value: float | None, factor: float) -> float | None:
    return None if value is None else float(f"{value * factor:.12g}")


def _force(value: float) -> float:
    """Further digits are noise, and crowd the report's tables."""
    return float(f"{value:.5g}")


def _record(model: TunnelModel, row: DesignRow) -> dict[str, object]:
    level, materials = model.structure.levels[row.level], model.materials
    section = level.section
    record: dict[str, object] = {
        "structure_id": model.structure_id,
        "member_id": row.member_id,
        "kind": "wall_section",
        "name": model.name or "",
        "width [mm]": _typed(section.width, 1e3) if model.structure.columns else 1000,
        "depth [mm]": _typed(section.depth, 1e3),
        "effective_depth [mm]": _typed(section.depth - section.bar_cover, 1e3),
        "concrete_strength [N/mm2]": _typed(materials.concrete_strength, 1e-3),
        "tension_steel_area [mm2]": _typed(section.inner_bars if row.face == "inner" else section.outer_bars, 1e6),
        "bar_yield [N/mm2]": _typed(materials.bar_yield, 1e-3),
        "hoop_area [mm2]": _typed(level.hoop_area, 1e6),
        "hoop_spacing [mm]": _typed(level.hoop_spacing, 1e3) if level.hoop_area else None,
        "hoop_yield [N/mm2]": _typed(materials.hoop_yield, 1e-3) if level.hoop_area else None,
        "design_moment [kN*m]": _force(row.moment),
        "design_shear [kN]": _force(row.shear),
        "axial_force [kN]": _force(row.axial_force),
        "tension_face": row.face,
        "element_id": f"wall-{row.level}" if row.level.isdigit() else row.level,
    }
    if isinstance(level, Columns) and row.axial_range:
        record |= dict.fromkeys(("effective_depth [mm]", "tension_steel_area [mm2]", "tension_face")) | {
            "kind": "column",
            "shape": "rectangle",
            "is_hollow": False,  # or the name of a box tunnel could be read as that of a hollow section
            "column_height [mm]": _typed(model.structure.clear_height, 1e3),
            "bar_diameter [mm]": _typed(level.bar_diameter, 1e3),
            "bars_per_face": level.bars_per_face,
            "side_bars": level.side_bars,
            "bar_cover [mm]": _typed(level.bar_cover, 1e3),
            "least_axial_force [kN]": _force(row.axial_range[0]),
            "greatest_axial_force [kN]": _force(row.axial_range[1]),
        }
    return record


def inventory(
    model: TunnelModel, rows: list[DesignRow], analysis: str, force_level: ForceLevel | None = None
) -> pl.DataFrame:
    """Only the user knows which level of earthquake the motion stands for, so it is written only where given."""
    common = {"force_level": force_level} if force_level else {}
    table = pl.DataFrame([_record(model, row) for row in rows], infer_schema_length=None)
    return table.with_columns(**{name: pl.lit(text) for name, text in {**common, "analysis": analysis}.items()})
