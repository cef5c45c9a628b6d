"""Four-node plane-strain soil, a metre thick, with its boundaries. Node n has the degrees of freedom 2n and 2n + 1.

Change of volume is taken at each element's centre and change of shape at 2 × 2 points, so that nearly
incompressible soil does not lock. The Ramberg-Osgood law acts on the shear of horizontal and vertical planes.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from retrofit.dynamics.ground.mesh import Mesh, layer_of_rows
from retrofit.dynamics.ground.ramberg_osgood import Backbone, MasingSoil
from retrofit.dynamics.model.schema import Ground
from retrofit.dynamics.solver.springs import Springs, strain_matrix
from retrofit.mechanics.procedure import Floats

_XI, _ETA = np.array([-1.0, 1, 1, -1]), np.array([-1.0, -1, 1, 1])
GAUSS_POINTS = 4


@dataclass(frozen=True)
class Soil:
    dilatation: Springs
    distortion: Springs
    """εx − εy."""
    shear: Springs
    """γxy, with each element's Gauss points one after another."""
    mass: Floats
    dashpots: Floats
    """Those of a compliant base."""
    held: NDArray[np.bool_]
    """With the base fixed, as it is for self-weight and for the modes."""

    @property
    def springs(self) -> list[Springs]:
        return [self.dilatation, self.distortion, self.shear]


def row_values(ground: Ground, depths: Floats, name: str) -> Floats:
    """A property of the layers, for each row of elements."""
    return np.array([getattr(layer, name) for layer in ground.layers])[layer_of_rows(ground, depths)]


def soil_of(mesh: Mesh, ground: Ground, nonlinear: bool, softening: Floats | float = 1.0) -> Soil:
    """`softening` is G/G₀ of each row, for an equivalent linear soil. It leaves the bulk modulus as it is."""

    def of_elements(name: str) -> Floats:
        return row_values(ground, mesh.depths, name)[mesh.rows]

    def at_points(values: Floats) -> Floats:
        return np.repeat(values, GAUSS_POINTS, axis=0)

    (width, height), total = mesh.extents, 2 * len(mesh.points)
    freedoms, area = np.hstack([2 * mesh.corners, 2 * mesh.corners + 1]), width * height
    by_x, by_y = _XI / (2 * width[:, None]), _ETA / (2 * height[:, None])
    bulk = of_elements("modulus") / (1 - 2 * of_elements("poisson"))
    dilatation = Springs(strain_matrix(freedoms, np.hstack([by_x, by_y]), total), area, bulk)

    by_x = (by_x[:, None] * (1 + np.outer(_ETA, _ETA) / np.sqrt(3))).reshape(-1, 4)
    by_y = (by_y[:, None] * (1 + np.outer(_XI, _XI) / np.sqrt(3))).reshape(-1, 4)
    freedoms, size = np.repeat(freedoms, GAUSS_POINTS, axis=0), at_points(area) / GAUSS_POINTS
    modulus = at_points((row_values(ground, mesh.depths, "modulus") * softening)[mesh.rows])
    law = None
    if nonlinear:
        law = MasingSoil(modulus, Backbone(*(at_points(of_elements(n)) for n in ("reference_strain", "max_damping"))))
    distortion = Springs(strain_matrix(freedoms, np.hstack([by_x, -by_y]), total), size, modulus)
    shear = Springs(strain_matrix(freedoms, np.hstack([by_y, by_x]), total), size, modulus, law)

    mass = np.bincount(mesh.corners.ravel(), np.repeat(of_elements("density") * area / 4, 4))
    held, dashpots = np.zeros((len(mesh.points), 2), dtype=bool), np.zeros((len(mesh.points), 2))
    held[mesh.numbers[-1]] = held[mesh.numbers[:, 0], 1] = held[mesh.numbers[:, -1], 1] = True
    dashpots[mesh.numbers[-1], 0] = (ground.base.impedance or 0) * tributary(np.diff(mesh.xs))
    return Soil(dilatation, distortion, shear, np.repeat(mass, 2), dashpots.ravel(), held.ravel())


def tributary(amounts: Floats) -> Floats:
    """What each node of a chain gets, when each link gives half to either end."""
    return np.asarray((np.append(amounts, 0) + np.append(0, amounts)) / 2)
