import numpy as np
import pytest
from scipy.optimize import linprog

from retrofit.mechanics.sway import Capacities, Forces, Frame, mechanism

COUNT = 40


def pushed(columns, faces):
    """Seeded frames whose members have unequal capacities that do not depend on the axial force."""
    rng = np.random.default_rng(columns)
    bay, height = rng.uniform(5, 10, (2, COUNT))
    load = rng.uniform(0, 10, COUNT) * rng.integers(0, 2, COUNT) / bay**2
    rigid = faces * rng.uniform(0.3, 1, (2, COUNT))
    frame = Frame(columns, rng.uniform(0, 3, COUNT), load, bay, height, height * rng.uniform(1, 1.5, COUNT), *rigid)
    capacities = Capacities(*rng.uniform(1, 3, (2, columns, COUNT)), *rng.uniform(0.7, 2, (2, columns - 1, COUNT)))
    rest = np.zeros((columns, COUNT))
    with np.errstate(all="ignore"):
        forces, settled = mechanism(Forces(frame, rest, rest[1:], rest[1:]), lambda _: capacities, 1e-10)
    assert settled.all()
    return frame, capacities, forces


def beam_moments(frame, start, end, share):
    """At a share of the clear span, as on a simple beam with moments at its ends."""
    x = frame.rigid_end + share * (frame.bay - 2 * frame.rigid_end)
    return start * (1 - x / frame.bay) - end * x / frame.bay + frame.beam_load * x * (frame.bay - x) / 2


@pytest.mark.parametrize("faces", [False, True])
@pytest.mark.parametrize("columns", [2, 3, 4, 7, 12])
def test_the_forces_are_in_equilibrium_and_pass_no_capacity(columns, faces):
    frame, capacities, forces = pushed(columns, faces)
    assert forces.axial.sum(axis=0) == pytest.approx(columns * frame.dead_axial)
    places = (np.arange(columns)[:, None] - (columns - 1) / 2) * frame.bay
    assert (forces.foot + forces.axial * places).sum(axis=0) == pytest.approx(forces.lateral * frame.load_height)
    assert forces.foot + forces.top == pytest.approx(forces.shear * (frame.height - frame.rigid_top))
    assert forces.beam_axial[-1] + forces.lateral / columns == pytest.approx(forces.shear[-1])
    assert (np.abs(forces.top) <= capacities.top + 1e-8).all()
    along = np.array([beam_moments(frame, forces.start, forces.end, share) for share in np.linspace(0, 1, 101)])
    assert (along <= capacities.sagging + 1e-8).all()
    assert (-along <= capacities.hogging + 1e-8).all()


@pytest.mark.parametrize("faces", [False, True])
@pytest.mark.parametrize("columns", [2, 3, 5])
def test_the_strength_is_that_of_limit_analysis(columns, faces):
    """The greatest lateral force that the capacities admit, by linear programming over the beams' end moments."""
    frame, capacities, forces = pushed(columns, faces)
    start, end = np.eye(2 * columns - 2).reshape(2, columns - 1, -1, 1)
    joints = np.pad(start, ((0, 1), (0, 0), (0, 0))) + np.pad(end, ((1, 0), (0, 0), (0, 0)))
    lever, none = frame.rigid_top / frame.height, np.zeros((columns - 1, 1, 1))
    sides = [joints * (1 - lever)]
    limits = [capacities.top + capacities.foot * lever]
    for share in np.linspace(0, 1, 81):
        dead = beam_moments(frame, none, none, share)
        sway = beam_moments(frame, start, end, share) - dead
        sides += [sway, -sway]
        limits += [capacities.sagging - dead[:, 0], capacities.hogging + dead[:, 0]]
    sides, limits = np.concatenate(sides), np.concatenate(limits)
    work = [
        -linprog(-np.ones(len(start) * 2), sides[..., i], limits[:, i], bounds=(None, None)).fun for i in range(COUNT)
    ]
    shares = forces.lateral * frame.height / (capacities.foot.sum(axis=0) + work)
    assert shares.max() < 1 + 1e-6
    # At a drift without limit, hinges at the faces would also shift moment between the beams. That gain is not taken.
    assert shares.min() > (0.97 if faces else 0.9999)
