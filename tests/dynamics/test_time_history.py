from dataclasses import replace

import numpy as np
import pytest

from benchmarks.opensees_tunnel import analyse
from retrofit.dynamics.analysis.time_history import prepare
from retrofit.dynamics.solver.equilibrium import NotConverged
from retrofit.errors import RetrofitError
from tests.dynamics.models import beam_shear, burst, level_peaks, peak_forces, sample, shaken, small, synthetic

FOOT = 3


@pytest.fixture(scope="module")
def response():
    return shaken(small(), burst())


def test_the_samples_frequencies_are_the_papers(book):
    assert prepare(sample(), book).modes.frequencies[:2] == pytest.approx([1.203, 1.305], rel=0.05)


def test_the_mode_that_carries_wide_ground_is_that_of_its_column(book):
    # The lowest modes are those of the ground beside the trench, which is freer than a column.
    modes = prepare(small({"ground.width": "600 m"}), book).modes
    assert modes.frequencies[modes.mass_ratios.argmax()] == pytest.approx(150 / (4 * 12), rel=0.01)


def test_at_rest_each_wall_is_a_cantilever_under_the_whole_pressure(response):
    forces = response.forces
    for beam, end in ((FOOT, 1), (-1 - FOOT, 0)):
        assert forces.moment[0, beam, end] == pytest.approx(0.5 * 18 * 4**3 / 6, rel=1e-4)
        assert forces.shear[0, beam, end] == pytest.approx(0.5 * 18 * 4**2 / 2, rel=1e-4)
        assert forces.axial[0, beam, end] == pytest.approx(24.5 * 2 * (0.3 + 0.5), rel=1e-4)
    assert forces.shear[0, FOOT + 1, 0] == pytest.approx(24.5 * 2 * (0.3 + 0.5), rel=1e-4)
    assert forces.axial[0, FOOT + 1 : -1 - FOOT] == pytest.approx(72, rel=1e-4)


def test_water_adds_its_pressure_and_lightens_the_soil():
    forces = shaken(small({"ground.water_table": "3 m"}), burst(seconds=0.1)).forces
    assert forces.shear[0, FOOT, 1] == pytest.approx(72 + (1 - 0.5) * 9.8 / 2, rel=1e-4)


def test_a_floating_structure_is_refused(book):
    with pytest.raises(RetrofitError, match="would float: the uplift is 337 kN/m and its weight 196"):
        prepare(small({"ground.water_table": "0 m"}), book)


def test_the_state_at_rest_is_in_equilibrium():
    moment = shaken(small(), burst(peak=1e-4)).forces.moment
    assert np.abs(moment - moment[0]).max() < 0.01


def test_a_reversed_motion_swaps_the_walls(response):
    mirrored = shaken(small(), replace(burst(), acceleration=-burst().acceleration)).forces
    assert mirrored.moment[:, ::-1, ::-1] == pytest.approx(response.forces.moment, abs=0.01)
    assert mirrored.shear[:, -1 - FOOT, 0] == pytest.approx(response.forces.shear[:, FOOT, 1], abs=0.01)


def test_the_forces_of_neighbouring_beams_meet_and_the_free_top_has_none():
    forces = shaken(small({"analysis.structure_damping": 0}), burst()).forces
    for force in (forces.shear, forces.axial):
        assert force[:, 0, 1] == pytest.approx(force[:, 1, 0], abs=0.5)
        assert np.abs(force[:, 0, 0]).max() < 0.5
    assert forces.shear[:, FOOT, 1] == pytest.approx(forces.axial[:, FOOT + 1, 0], abs=1)


def test_every_nonlinearity_takes_part_and_energy_balances(response):
    assert response.forces.opening[:, 0].max() > 1e-5
    assert np.abs(response.forces.slip).max() > 1e-4
    assert response.forces.curvature[:, FOOT].max() > response.system.skeleton.curvature[0, 0, FOOT]
    assert response.free_field.peak_strain.max() > 1e-3
    assert response.energy.strain_and_hysteresis > 0.1 * response.energy.input
    assert response.energy.error < 0.02


def test_the_energy_balance_shows_too_long_a_step():
    assert shaken(small(), burst(frequency=20)).energy.error > 0.02


def test_refinement_moves_the_samples_peaks_by_less_than_a_tenth():
    peaks = peak_forces(shaken(sample(), synthetic(end=4)))
    for change in ({"analysis.time_step": "0.005 s"}, {"analysis.mesh_size": "0.5 m"}):
        assert peak_forces(shaken(sample(change), synthetic(end=4))) == pytest.approx(peaks, rel=0.1), change


def test_a_step_that_does_not_converge_is_subdivided():
    response, halved = (shaken(small({"analysis.max_iterations": most}), burst(peak=2)) for most in (40, 3))
    assert halved.convergence.subdivided_steps > response.convergence.subdivided_steps
    assert peak_forces(halved) == pytest.approx(peak_forces(response), rel=0.03)


def test_a_wall_that_slams_against_the_soil_has_the_forces_of_a_much_shorter_step(response):
    fine = shaken(small({"analysis.time_step": "0.002 s"}), burst())
    assert peak_forces(response) == pytest.approx(peak_forces(fine), rel=0.03)


def test_a_step_that_cannot_converge_gives_its_time():
    with pytest.raises(NotConverged, match=r"at t = 100\.\d+ s"):
        shaken(small({"analysis.max_iterations": 3, "analysis.max_halvings": 0}), replace(burst(), start_time=100))


def test_a_section_bent_past_its_ultimate_curvature_stops_the_run():
    with pytest.raises(RetrofitError, match="wall, level 2, passes its ultimate curvature at t = "):
        shaken(small({"structure.wall.1.outer_bars": "100 mm2/m"}), burst())


@pytest.mark.parametrize("nonlinear", [[], ["wall", "joints"]])
def test_peak_forces_agree_with_opensees(book, nonlinear):
    try:
        import openseespy.opensees as ops
    except (ImportError, RuntimeError):
        pytest.skip("OpenSeesPy is not installed; it is in the extra 'peers'")
    model = small({"analysis.nonlinear": nonlinear})
    # OpenSees does not shorten its step at an impact, so every step is short.
    motion = burst(peak=3, seconds=1).no_coarser_than(0.0025)
    theirs = analyse(ops, prepare(model, book), motion, "bbarQuad", "SuperLU", ("NewtonLineSearch",), 1e-7)
    ours = shaken(model, motion)
    for own, other in ((ours.forces.moment, theirs.moment), (beam_shear(ours), theirs.shear)):
        assert level_peaks(ours, own) == pytest.approx(level_peaks(ours, other), rel=0.03)
