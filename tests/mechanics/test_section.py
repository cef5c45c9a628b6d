from dataclasses import replace

import numpy as np
import pytest

from retrofit.mechanics import roots, section
from retrofit.mechanics.piers import Form, as_pier, pier
from retrofit.mechanics.steel import Layer
from tests.mechanics.sections import (
    NO_OUTER_CAGE,
    drawn_sections,
    fibres,
    jsce_material,
    resultants,
    solve,
    varied_sections,
)

SQUARE = {"width": 800, "depth": 800, "cover": 70, "bar_area": 506.7, "face_bars": 7, "side_bars": 4, "ring_bars": 0}
SQUARE |= {"bar_yield": 345, "spalling": 0, "axial_force": 960e3} | NO_OUTER_CAGE | jsce_material(24)


def arrays(given):
    return {key: np.array([value], dtype=float) for key, value in given.items()}


def test_every_solved_section_is_in_equilibrium_by_a_separate_sum_of_fibres():
    for name, given in [*varied_sections(200), *drawn_sections(60)]:
        outputs, faults = solve(name, given)
        found = {key: values[0] for key, values in outputs.items()}
        assert not faults[0]
        inset, (level, _, strength) = given.get("spalling", 0), fibres(name, given)[3]
        states = {
            "ultimate": (given["ultimate_strain"] + found["ultimate_curvature"] * inset, inset),
            "yield": (found["yield_curvature"] * level - strength / 200000, 0),
        }
        for point, (top, lost) in states.items():
            force, moment, scale = resultants(name, given, top, found[f"{point}_curvature"], lost)
            assert force == pytest.approx(given["axial_force"], abs=5e-4 * scale), (name, point, given)
            assert moment == pytest.approx(found[f"{point}_moment"], rel=5e-4), (name, point, given)


@pytest.mark.parametrize(
    ("width", "effective_depth", "steel", "ultimate", "cracking"),
    [(12000, 2300, 47629.8, 37228.61, 23920.96), (8780, 2390, 18241.2, 14927.40, 17502.17)],
)
def test_the_footing_examples_of_forum8(width, effective_depth, steel, ultimate, cracking):
    given = arrays(SQUARE | {"width": width, "depth": 2500, "cover": 2500 - effective_depth, "axial_force": 0})
    footing = replace(
        pier(as_pier(given), Form.RECTANGLE, False), steel=[Layer(*np.array([[steel], [345.0], [effective_depth]]))]
    )
    with np.errstate(divide="ignore"):
        outputs, _ = footing.key_points(given["tensile_strength"], given["concrete_modulus"])
    assert outputs["ultimate_moment"][0] / 1e6 == pytest.approx(ultimate, rel=1e-3)
    assert outputs["cracking_moment"][0] / 1e6 == pytest.approx(cracking, rel=1e-3)


def test_the_curve_is_in_equilibrium_passes_through_first_yield_and_ends_at_the_ultimate_point():
    with np.errstate(divide="ignore"):
        states = pier(as_pier(arrays(SQUARE)), Form.RECTANGLE, False).moment_curvature(points=200)
    outputs, _ = solve("column_section", SQUARE)
    for state in states[::20]:
        force, moment, _ = resultants("column_section", SQUARE, state.top[0], state.curvature[0])
        assert (force, moment) == pytest.approx((960e3, state.moment[0]), rel=1e-4)
    at_yield = np.interp(outputs["yield_curvature"][0], [s.curvature[0] for s in states], [s.moment[0] for s in states])
    assert at_yield == pytest.approx(outputs["yield_moment"][0], rel=0.01)
    assert states[-1].moment == outputs["ultimate_moment"]


def test_an_axial_force_beyond_capacity_is_a_fault_of_that_row_alone():
    # The bars carry 22 * 506.7 * 345 = 3846 kN, and the concrete 0.85 * 24 * 640000 = 13056 kN.
    _, faults = solve(
        "column_section", *(SQUARE | {"axial_force": force} for force in (17.0e6, 16.7e6, -3.8e6, -3.9e6))
    )
    assert list(faults) == [section.CRUSHED, 0, 0, section.TORN]


def test_above_the_balanced_force_there_is_no_yield_point():
    balanced = solve("column_section", SQUARE)[0]["balanced_axial_force"][0]
    outputs, faults = solve("column_section", *(SQUARE | {"axial_force": share * balanced} for share in (0.9999, 1.01)))
    assert outputs["yield_moment"][0] == pytest.approx(outputs["ultimate_moment"][0], rel=1e-3)
    assert np.isnan(outputs["yield_moment"][1])
    assert not faults.any()


def test_a_solver_that_does_not_converge_says_so(monkeypatch):
    monkeypatch.setattr(roots, "MAX_STEPS", 1)
    assert solve("column_section", SQUARE)[1][0] == section.NOT_CONVERGED


def test_the_steel_ends_a_section_whose_concrete_would_never_crush():
    # With no axial force and no side bars, the yielded compression bars alone balance the tension bars.
    given = SQUARE | {"side_bars": 0, "axial_force": 0, "spalling": 70, "breaking_strain": 0.1}
    outputs, faults = solve("column_section", given)
    assert not faults[0]
    assert outputs["ultimate_moment"][0] == pytest.approx(7 * 506.7 * 345 * 660, rel=0.01)
    assert 0.1 / 660 < outputs["ultimate_curvature"][0] < 0.1035 / 660
