"""Closed forms and published examples, with the product's answer to each. The benchmark prints them too."""

import numpy as np
from scipy import sparse

from retrofit.dynamics.analysis.time_history import prepare
from retrofit.dynamics.frame.beams import LEFT, ROOF, SLAB
from retrofit.dynamics.frame.layout import frame_of
from retrofit.dynamics.ground.mesh import grid_mesh, mesh_of
from retrofit.dynamics.ground.ramberg_osgood import Backbone, MasingSoil
from retrofit.dynamics.ground.site_response import Column, complex_modulus, site_response
from retrofit.dynamics.ground.soil import soil_of
from retrofit.dynamics.model.quantities import GRAVITY
from retrofit.dynamics.motions.file import MotionOptions, read_motion
from retrofit.dynamics.motions.motion import Motion
from retrofit.dynamics.solver.equilibrium import factorised
from retrofit.dynamics.solver.modes import rayleigh
from retrofit.dynamics.solver.newmark import Dynamics, Newmark
from retrofit.dynamics.solver.springs import initial_stiffness
from tests.dynamics.models import box, burst, small
from tests.members import DATA

SHAKE91 = DATA / "shake91"
FOOT, KIP = 0.3048, 4.4482216
OPENSEES_MOTION = burst(peak=4, seconds=0.8).no_coarser_than(0.005)
OPENSEES_BOX = {
    (): [[239.4, 296.04, 296.04, 239.4, 124.08], [132.13, 210.94, 165.19, 148.02, 89.28]],
    ("wall", "joints"): [[174.51, 222.33, 222.37, 174.45, 84.53], [108.56, 157.45, 148.55, 118.27, 62.19]],
}
"""By what is nonlinear, the small box's peak moments and beam shears from OpenSeesPy 3.7.1, for a metre's length: two
steps of the wall, the slab, the roof and the column. `python -m benchmarks.dynamics pinned` prints them again."""


def column_transfer(rigid):
    """|surface / input| of 30 m of linear soil from 0.2 to 7 Hz, over three resonances: found, and in closed form."""
    height, velocity, ratio, fitted, time_step = 30.0, 150.0, 0.05, (1.25, 6.25), 0.0025
    model = small({"ground.layers.0.thickness": "30 m"} | ({"ground.base": {"type": "rigid"}} if rigid else {}))
    mesh = grid_mesh(np.array([-1.0, 1.0]), np.linspace(0, height, 61))
    soil = soil_of(mesh, model.ground, nonlinear=False)
    damping = rayleigh(initial_stiffness(soil.springs), soil.mass, ratio, fitted) + sparse.diags_array(soil.dashpots)
    free, horizontal = np.flatnonzero(~soil.held | (soil.dashpots > 0)), np.tile([1.0, 0], len(mesh.points))
    newmark = Newmark(Dynamics(soil.springs, soil.mass, damping, horizontal, free), model.analysis, time_step)
    ground = np.exp(-(((np.arange(8000) * time_step - 0.3) / 0.03) ** 2))
    surface = np.array([newmark.acceleration[0] + ground[index] for index in newmark.run(ground)])
    frequency = np.fft.rfftfreq(ground.size, time_step)
    band = (frequency >= 0.2) & (frequency <= 7)
    found = np.fft.rfft(surface)[band] / np.fft.rfft(ground)[band]

    # ρ(ü + αu̇) − G(u + βu̇)″ = −ρ·üg, with u relative to the input, no stress on top and a dashpot below.
    omega, (low, high) = 2 * np.pi * frequency[band], 2 * np.pi * np.array(fitted)
    inertia, modulus = omega**2 - 2j * omega * ratio * low * high / (low + high), 1 + 2j * omega * ratio / (low + high)
    number = np.sqrt(inertia / modulus) / velocity
    radiation = 0 if rigid else 1j * 18 * velocity**2 * modulus * number / (omega * 20 * 400)
    exact = 1 + omega**2 / inertia * (1 / (np.cos(number * height) + radiation * np.sin(number * height)) - 1)
    return np.abs(found), np.abs(exact)


def follow(law, path):
    stresses = []
    for strain in path:
        stresses.append(law.stress(np.atleast_1d(np.asarray(strain, dtype=float))))
        law.commit()
    return np.array(stresses)


def loop_damping():
    """Of loops from 0.01 to 100 times the reference strain: by their area, and by the formula."""
    stress, max_damping = (a.ravel() for a in np.meshgrid(np.geomspace(0.01, 1.2, 8), [0.1, 0.148, 0.178, 0.3]))
    stress = stress * np.where(max_damping < 0.2, 8, 2) ** np.tile(np.linspace(0, 1, 8), 4)
    secant = 1 / (1 + (2 * stress) ** (2 * np.pi * max_damping / (2 - np.pi * max_damping)))
    amplitude, one = 1e-3 * stress / secant, np.ones_like(stress)
    path = np.outer(np.sin(np.linspace(0, 2.5 * np.pi, 1001)), amplitude)
    stresses = follow(MasingSoil(5e4 * one, Backbone(1e-3 * one, max_damping)), path)
    area = np.trapezoid(stresses[200:], path[200:], axis=0)
    return area / (2 * np.pi * stresses[-1] * amplitude), max_damping * (1 - secant)


def shake91_peaks():
    """The peak acceleration in g at each boundary of SHAKE91's example, read from its own input files."""
    lines = (SHAKE91 / "INP.DAT").read_text().splitlines()

    def table(first):
        values = np.array(" ".join(lines[first + 1 : first + 5]).split(), dtype=float)
        return np.log(values[:11] / 100), values[11:]

    tables = {"1": (table(3), table(8)), "2": (table(13), table(18))}
    first = lines.index("Option 2 -- Soil Profile") + 3
    layers, rock = [line.split() for line in lines[first : first + 16]], lines[first + 16].split()
    thickness, weight, velocity = np.array([(row[2], row[4], row[5]) for row in layers], dtype=float).T

    def curves(strain):
        at = np.log(np.maximum(strain, 1e-9))
        found = np.array(
            [[np.interp(x, *curve) for curve in tables[row[1]]] for x, row in zip(at, layers, strict=True)]
        )
        return found[:, 0], found[:, 1] / 100

    per_kcf = KIP / FOOT**3 / GRAVITY
    impedance = float(rock[3]) * per_kcf * float(rock[4]) * FOOT * np.sqrt(complex_modulus(1.0, float(rock[2])))
    column = Column(thickness * FOOT, weight * per_kcf, weight * per_kcf * (velocity * FOOT) ** 2, curves, impedance)
    record = read_motion(SHAKE91 / "DIAM.ACC", MotionOptions(unit="g", time_step=0.02, wrapped=True))
    motion = Motion(record.acceleration[:1900], 0.02).scaled_to(0.1 * GRAVITY)
    return np.abs(site_response(column, motion, 0.5, 40).acceleration).max(axis=1) / GRAVITY


def _racking_stiffness(frame):
    """The force along the roof that moves it by 1 m, with the slab's nodes pinned at the feet of the uprights."""
    stiffness, slab = initial_stiffness(frame.beams()), frame.nodes_of(SLAB)
    feet = np.intersect1d(slab, frame.station_node[frame.station_member != SLAB])
    free = np.setdiff1d(np.arange(stiffness.shape[0]), 3 * feet[:, None] + [0, 1])
    load = np.zeros(stiffness.shape[0])
    load[3 * frame.nodes_of(ROOF)[[0, -1]]] = 0.5
    return 1 / (load[free] @ factorised(stiffness, free).solve(load[free]))


def _even_box(thickness, changes):
    plates = {f"structure.{part}.thickness": f"{thickness} m" for part in ("wall.0", "wall.1", "slab", "roof")}
    return box(plates | changes)


def frame_racking():
    """The racking stiffness of a slender box with columns: found, and by the slope-deflection method."""
    model = _even_box(0.2, {"structure.columns.depth": "200 mm", "structure.columns.clear_height": "3 m"})
    plate, span, height, clear = 25e6 * 0.2**3 / 12, 4.0, 4.0, 3.0
    # The upper half: the corners turn by a, the column's head by b, and the roof sways by ψ times the height.
    wall, column = np.array([1, 0, -1]), height / clear * np.array([0, 1, -1])
    matrix = 2 * 6 * plate / height * np.outer(wall, wall) + 6 * plate * 0.8 / 3 / clear * np.outer(column, column)
    matrix[:2, :2] += 2 * plate / span * np.array([[4, 2], [2, 4]])
    return _racking_stiffness(frame_of(model, mesh_of(model))), 2 / np.linalg.inv(matrix)[2, 2] / height**2


def racking_ratios(book):
    """A deep square box's racking over the free field's, from stiff to flexible: found, and in closed form.

    The closed form is that for an inclusion that does not slip, 4(1 − ν)F/(3 − 4ν + F), with F the racking stiffness of
    the soil that the box replaces over its own. It is exact for a circle, and customary for a rectangle.
    """
    found, flexibility = [], []
    for velocity in (35, 60, 110):
        ground = {"ground.layers.0.thickness": "34 m", "ground.layers.0.shear_velocity": f"{velocity} m/s"}
        sizes = {"structure.width": "4 m", "structure.soil_cover": "14.85 m", "analysis.mesh_size": "0.5 m"}
        model = _even_box(0.3, ground | sizes | {"structure.columns": None, "analysis.nonlinear": []})
        prepared = prepare(model, book)
        system, points = prepared.system, prepared.mesh.points
        # The edges of the ground are moved as in simple shear of 1.
        edge = np.flatnonzero((np.abs(points[:, 0]) > 19.99) | (points[:, 1] > -0.01) | (points[:, 1] < -33.99))
        held, imposed = np.zeros(system.held.size, dtype=bool), np.zeros(system.held.size)
        held[2 * edge[:, None] + [0, 1]], imposed[2 * edge] = True, points[edge, 1]
        stiffness, free = initial_stiffness(system.springs), np.flatnonzero(~held)
        imposed[free] = -factorised(stiffness, free).solve((stiffness @ imposed)[free])
        corners = [system.frame.nodes_of(member)[[0, -1]] for member in (LEFT, SLAB)]
        moved = imposed[system.first :].reshape(-1, 3)
        found.append(float(np.diff(moved[corners[1], 1])[0] - np.diff(moved[corners[0], 0])[0]) / 4)
        flexibility.append(model.ground.layers[0].modulus / _racking_stiffness(system.frame))
    return np.array(found), 4 * 0.55 * np.array(flexibility) / (3 - 4 * 0.45 + np.array(flexibility))
