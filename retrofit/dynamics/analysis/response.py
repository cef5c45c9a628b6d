"""What either method of analysis finds."""

from dataclasses import dataclass
from typing import Literal

from retrofit.dynamics.frame.section_forces import SectionForces
from retrofit.dynamics.frame.system import System
from retrofit.dynamics.ground.mesh import Mesh
from retrofit.dynamics.solver.equilibrium import Convergence
from retrofit.dynamics.solver.modes import Modes
from retrofit.dynamics.solver.newmark import Energy
from retrofit.mechanics.procedure import Floats

Method = Literal["full", "quick"]


@dataclass(frozen=True)
class FreeField:
    """The ground far from the structure. Displacement is relative to the bottom of the layers; acceleration is absolute."""

    times: Floats
    surface_acceleration: Floats
    surface_displacement: Floats
    peak_strain: Floats
    """Of each row of the mesh."""


@dataclass(frozen=True)
class Response:
    method: Method
    mesh: Mesh
    system: System
    modes: Modes
    free_field: FreeField
    forces: SectionForces
    times: Floats
    """Of the instants of `forces`."""
    convergence: Convergence
    energy: Energy | None = None
    damping_frequencies: tuple[float, float] | None = None
    soil_loop: Floats | None = None
    """The shear strain and stress of the soil beside the left wall's foot."""
    ground_springs: dict[str, float] | None = None
    site_iterations: int | None = None
