"""The structure as beams, for a metre's length: down the left wall, along the slab and up the right wall, then in
a box back along the roof and down the centre.

The normal of an outer member points inwards, and a positive moment puts its outer face in tension. The centre is
signed as the left wall is. A station is a node of one member, so each corner has two. Node n has the degrees of
freedom 3n (x), 3n + 1 (y), 3n + 2.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from retrofit.dynamics.model.quantities import GRAVITY
from retrofit.dynamics.model.schema import CrossSection, Materials
from retrofit.dynamics.solver.equilibrium import Indices
from retrofit.dynamics.solver.springs import Springs, strain_matrix
from retrofit.mechanics.procedure import Floats

LEFT, SLAB, RIGHT, ROOF, CENTRE = range(5)
ALONG = np.array([[0.0, -1], [1, 0], [0, 1], [-1, 0], [0, -1]])
INWARD = np.array([[1.0, 0], [0, 1], [-1, 0], [0, -1], [1, 0]])
RIGID = -1
"""The level of a beam that lies within a slab or a girder."""
_SHEAR_AREA = 5 / 6
_RIGID_FACTOR = 1000.0


@dataclass(frozen=True)
class Frame:
    points: Floats
    ends: Indices
    """The two nodes of each beam."""
    member: Indices
    """LEFT to CENTRE, for each beam, in that order."""
    level: Indices
    """Each beam's position in the structure's levels, or RIGID."""
    sections: list[CrossSection]
    materials: Materials

    @cached_property
    def length(self) -> Floats:
        return np.asarray(np.abs(np.diff(self.points[self.ends], axis=1)).sum(axis=(1, 2)))

    @cached_property
    def thickness(self) -> Floats:
        return np.array([section.depth for section in self.sections])

    @cached_property
    def share(self) -> Floats:
        """How many times its section's stiffness and strength each beam has."""
        return np.where(self.level == RIGID, _RIGID_FACTOR, 1.0) / [section.spacing for section in self.sections]

    @cached_property
    def area(self) -> Floats:
        """That which gives each beam its stiffness."""
        return self.share * [section.width * section.depth for section in self.sections]

    @cached_property
    def first_station(self) -> Indices:
        """Of each beam. Its other one is the next."""
        return np.arange(self.member.size) + self.member

    @cached_property
    def station_member(self) -> Indices:
        return np.sort(np.append(self.member, np.unique(self.member)))

    @cached_property
    def station_node(self) -> Indices:
        nodes = np.empty_like(self.station_member)
        nodes[self.first_station], nodes[self.first_station + 1] = self.ends.T
        return nodes

    @cached_property
    def outer(self) -> Indices:
        """The stations that have a joint to the ground. They come first."""
        return np.flatnonzero(self.station_member != CENTRE)

    @cached_property
    def station_area(self) -> Floats:
        return self.at_stations(self.length / 2, self.length / 2)

    @cached_property
    def station_mass(self) -> Floats:
        # A girder runs the whole length of the tunnel.
        area = np.where(self.level == RIGID, self.thickness, self.area)
        half = self.materials.unit_weight / GRAVITY * area * self.length / 2
        return self.at_stations(half, half)

    def nodes_of(self, member: int) -> Indices:
        return np.asarray(self.station_node[self.station_member == member])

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
        rigidity = modulus * self.area * self.thickness**2 / 12
        shear_rigidity = _SHEAR_AREA * self.area * modulus / (2 * (1 + self.materials.poisson))
        freedoms = (3 * self.ends[:, :, None] + np.arange(3)).reshape(-1, 6)

        def springs(coefficients: list[Floats], stiffness: Floats) -> Springs:
            return Springs(
                strain_matrix(freedoms, np.hstack(coefficients), 3 * len(self.points)), self.length, stiffness
            )

        return (
            springs([-along, zero, along, zero], modulus * self.area),
            springs(
                [-inward, zero - 0.5, inward, zero - 0.5], 1 / (1 / shear_rigidity + self.length**2 / (12 * rigidity))
            ),
            springs([zero, zero, -1 / length, zero, zero, 1 / length], rigidity),
        )
