"""The U as a chain of beams, a metre wide: down the left wall, along the slab and up the right wall.

The normal of every beam points into the U, and a positive moment puts the outer face in tension. A station is a
node of one of the three members, so each corner has two. Node n has the degrees of freedom 3n (x), 3n + 1 (y), 3n + 2.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from retrofit.dynamics.ground.mesh import Mesh, step_depths
from retrofit.dynamics.model.quantities import GRAVITY
from retrofit.dynamics.model.schema import Materials, Plate, TunnelModel
from retrofit.dynamics.solver.equilibrium import Indices
from retrofit.dynamics.solver.springs import Springs, strain_matrix
from retrofit.mechanics.procedure import Floats

LEFT, SLAB, RIGHT = 0, 1, 2
ALONG = np.array([[0.0, -1], [1, 0], [0, 1]])
INWARD = np.array([[1.0, 0], [0, 1], [-1, 0]])
_SHEAR_AREA = 5 / 6


@dataclass(frozen=True)
class Frame:
    points: Floats
    member: Indices
    """LEFT, SLAB or RIGHT, for each beam."""
    level: Indices
    """Each beam's position in the structure's levels."""
    plates: list[Plate]
    materials: Materials

    @cached_property
    def length(self) -> Floats:
        return np.asarray(np.abs(np.diff(self.points, axis=0)).sum(axis=1))

    @cached_property
    def thickness(self) -> Floats:
        return np.array([plate.thickness for plate in self.plates])

    @cached_property
    def first_station(self) -> Indices:
        """Of each beam. Its other one is the next."""
        return np.arange(self.member.size) + self.member

    @cached_property
    def station_member(self) -> Indices:
        return np.sort(np.append(self.member, [LEFT, SLAB, RIGHT]))

    @cached_property
    def station_node(self) -> Indices:
        return np.arange(self.station_member.size) - self.station_member

    @cached_property
    def station_area(self) -> Floats:
        return self.at_stations(self.length / 2, self.length / 2)

    @cached_property
    def station_mass(self) -> Floats:
        half = self.materials.unit_weight / GRAVITY * self.thickness * self.length / 2
        return self.at_stations(half, half)

    def at_stations(self, at_start: Floats, at_end: Floats) -> Floats:
        """Sums what the beams bring to each station."""
        stations = np.append(self.first_station, self.first_station + 1)
        return np.asarray(np.bincount(stations, np.append(at_start, at_end)), dtype=float)

    def nodal(self, at_stations: Floats) -> Floats:
        """An x and a y for each station, summed by degree of freedom."""
        result = np.zeros((len(self.points), 3))
        np.add.at(result[:, :2], self.station_node, at_stations)
        return result.ravel()

    def beams(self) -> tuple[Springs, Springs, Springs]:
        """Stretching, shearing and bending. Curvature is that of the mid-length; while linear, the beam is exact."""
        length, modulus, zero = self.length[:, None], self.materials.concrete_modulus, np.zeros((self.member.size, 1))
        along, inward = ALONG[self.member] / length, INWARD[self.member] / length
        rigidity = modulus * self.thickness**3 / 12
        shear_rigidity = _SHEAR_AREA * self.thickness * modulus / (2 * (1 + self.materials.poisson))
        freedoms = 3 * np.arange(self.member.size)[:, None] + np.arange(6)

        def springs(coefficients: list[Floats], stiffness: Floats) -> Springs:
            return Springs(
                strain_matrix(freedoms, np.hstack(coefficients), 3 * len(self.points)), self.length, stiffness
            )

        return (
            springs([-along, zero, along, zero], modulus * self.thickness),
            springs(
                [-inward, zero - 0.5, inward, zero - 0.5], 1 / (1 / shear_rigidity + self.length**2 / (12 * rigidity))
            ),
            springs([zero, zero, -1 / length, zero, zero, 1 / length], rigidity),
        )


def frame_of(model: TunnelModel, mesh: Mesh) -> Frame:
    half, depth = model.structure.width / 2, model.structure.depth
    depths, xs = mesh.depths[mesh.depths <= depth + 1e-9], mesh.xs[np.abs(mesh.xs) <= half + 1e-9]
    points = [*((-half, -z) for z in depths), *((x, -depth) for x in xs[1:-1]), *((half, -z) for z in depths[::-1])]
    steps = np.searchsorted(step_depths(model), (depths[1:] + depths[:-1]) / 2)
    level = np.concatenate([steps, np.full(xs.size - 1, len(model.structure.wall)), steps[::-1]])
    member = np.repeat([LEFT, SLAB, RIGHT], [steps.size, xs.size - 1, steps.size])
    plates = list(model.structure.levels.values())
    return Frame(np.array(points), member, level, [plates[index] for index in level], model.materials)
