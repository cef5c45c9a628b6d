import math

import pytest

from tests.mechanics.sections import jsce_material, solve

PILE = {"diameter": 1000, "tube_depth": 400, "tube_thickness": 16, "tube_yield": 325, "span": 4000, "embedment": 1600}
PILE |= {"hinge_length": 1000, "cover": 130, "bar_area": 794.2, "ring_bars": 16, "bar_yield": 345, "axial_force": 785e3}


def test_an_uncracked_pile_bends_as_an_elastic_cantilever():
    outputs, faults = solve("pile_body", PILE | jsce_material(24) | {"yield_moment": 1e8, "peak_moment": 1e8})
    load, rigidity = 1e8 / 4000, 25000 * math.pi * 1000**4 / 64
    assert not faults[0]
    assert outputs["yield_displacement"][0] == pytest.approx(load * 4000**3 / (3 * rigidity), rel=1e-3)
    assert outputs["peak_displacement"][0] == pytest.approx(load * 3000**3 / (3 * rigidity), rel=1e-3)


def test_the_piles_bars_stiffen_a_cracked_body():
    moments = {"yield_moment": 1.2e9, "peak_moment": 1.2e9}
    outputs, _ = solve("pile_body", *(PILE | jsce_material(24) | moments | {"ring_bars": count} for count in (12, 24)))
    assert outputs["yield_displacement"][0] > outputs["yield_displacement"][1]
