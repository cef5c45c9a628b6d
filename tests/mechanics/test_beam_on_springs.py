"""Against OpenSeesPy 3.7.1: four spans of 30 m, 120 kN/m and EI = 4.6e8 kN·m², pushed sideways by their weight."""

import numpy as np
import pytest

from retrofit.mechanics.beam_on_springs import BEAM_ON_SPRINGS

RUBBER = [8000, 20000, 20000, 20000, 8000]
UNEQUAL = [2e6, 120000, 240000, 60000, 2e6]
CASES = {
    "stiff abutments": (UNEQUAL, [1975, 2550, 5750, 1750, 2375], 0.308),
    "equal piers": ([120000] * 5, [1715, 3528, 3914, 3528, 1715], 0.341),
    "one short pier": ([2e6, 40000, 400000, 40000, 2e6], [2483, 1045, 7343, 1045, 2483], 0.298),
    "rubber": (
        [1 / (1 / a + 1 / b) for a, b in zip(RUBBER, UNEQUAL, strict=True)],
        [1597, 3650, 4047, 3368, 1738],
        0.938,
    ),
}


def solved(springs, positions):
    size = len(springs)
    arguments = {
        "group": np.zeros(size, int),
        "position": np.array(positions, float),
        "load": np.full(size, 120.0),
        "bending_stiffness": np.full(size, 4.6e17),
        "stiffness": np.array(springs, float),
    }
    return BEAM_ON_SPRINGS.run(arguments)


@pytest.mark.parametrize(("springs", "forces", "period"), CASES.values(), ids=CASES)
def test_forces_and_period(springs, forces, period):
    found, faults = solved(springs, np.arange(5) * 30_000)
    assert not faults.any()
    assert found["force"] / 1000 == pytest.approx(forces, rel=0.005)
    assert 2.01 * np.sqrt(found["sway"] / 1000) == pytest.approx(period, rel=0.005)


def test_one_span_on_rigid_supports_has_the_textbook_mean():
    found, _ = solved([1e18, 1e18], [0, 30_000])
    # With u = wL⁴/24EI·(x − 2x³ + x⁴), ∫u²/∫u = (31/630)/(1/5) of that factor.
    assert found["sway"] == pytest.approx(120 * 30_000**4 / (24 * 4.6e17) * 31 / 126)
    assert found["force"] == pytest.approx([1.8e6, 1.8e6])


def test_supports_out_of_order_are_a_fault():
    assert solved([1e5] * 3, [0, 30_000, 30_000])[1].all()
