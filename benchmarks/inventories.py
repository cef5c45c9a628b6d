"""Large seeded inventories, in which about a third of the members are ng."""

import numpy as np
import polars as pl

from retrofit.resources import bundled

# The sample member that stands for each kind, and the load that is varied to give a mix of verdicts.
_SAMPLES = {
    "wall_section": ("DEMO-UNDERPASS", ("design_moment [kN*m]", "design_shear [kN]"), 0.5, 1.9),
    "pier": ("DEMO-NEW-BRIDGE", ("superstructure_weight [kN]",), 0.6, 1.5),
    "wall_pier": ("DEMO-PORTAL", ("superstructure_weight [kN]",), 0.5, 1.2),
    "shear_wall": ("DEMO-STATION", ("design_shear [kN]",), 0.5, 1.1),
    "pile_head": ("DEMO-VIADUCT-PILE", ("design_moment [kN*m]", "design_shear [kN]"), 0.2, 0.55),
}
KINDS = tuple(_SAMPLES)
MEMBERS_A_STRUCTURE = 4


def inventory(kind: str, rows: int) -> pl.DataFrame:
    structure, loads, low, high = _SAMPLES[kind]
    sample = pl.read_csv(bundled("samples") / "inventory.csv").filter(structure_id=structure)
    sample = sample.select(c for c in sample.iter_columns() if c.null_count() == 0).drop(
        "name", "latitude", "longitude"
    )
    rng, number = np.random.default_rng(0), pl.int_range(rows, eager=True)
    scale = rng.uniform(low, high, rows)
    return sample[np.zeros(rows, dtype=int)].with_columns(
        *((pl.col(load) * scale * rng.uniform(0.9, 1.1, rows)).round(1) for load in loads),
        pl.Series("concrete_strength [N/mm2]", rng.uniform(21, 30, rows).round(1)),
        structure_id="S" + (number // MEMBERS_A_STRUCTURE).cast(pl.String),
        member_id="m" + (number % MEMBERS_A_STRUCTURE).cast(pl.String),
    )
