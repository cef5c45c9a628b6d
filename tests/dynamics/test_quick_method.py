import numpy as np
import pytest

from retrofit.dynamics.analysis.response_displacement import column_of, response_displacement
from retrofit.dynamics.ground.site_response import Column, site_response
from retrofit.dynamics.solver.equilibrium import NotConverged
from tests.dynamics.models import burst, peak_forces, sample, shaken, small, synthetic
from tests.dynamics.references import SHAKE91, shake91_peaks


def uniform(damping, impedance):
    one = np.ones(6)
    return Column(5 * one, 2 * one, 2 * 150**2 * one, lambda strain: (one, damping * one), impedance)


@pytest.mark.parametrize("impedance", [None, 900.0])
@pytest.mark.parametrize("frequency", [0.6, 1.25, 3.0])
def test_a_linear_column_amplifies_as_the_closed_form_says(frequency, impedance):
    velocity = 150 * (np.sqrt(1 - 0.05**2) + 0.05j)
    phase = 2 * np.pi * frequency * 30 / velocity
    exact = 1 / abs(np.cos(phase) + (1j * 2 * velocity / impedance if impedance else 0) * np.sin(phase))
    found = site_response(uniform(0.05, impedance), burst(1, frequency, seconds=200), 0.65, 10)
    assert np.abs(found.acceleration[0]).max() == pytest.approx(exact, rel=0.02)


def test_slow_shaking_shears_the_column_as_its_inertia_requires():
    found = site_response(uniform(0.01, 900.0), burst(1, 0.05, seconds=60), 0.65, 10)
    instant = found.acceleration[0].argmax()
    assert found.stress[:, instant] == pytest.approx(-2 * np.arange(0, 31, 5), rel=0.01)
    assert found.displacement[0, instant] == pytest.approx(-(30**2) / (2 * 150**2), rel=0.01)


def test_the_settled_modulus_is_that_of_the_effective_strain():
    column = column_of(small(), np.linspace(0, 12, 7))
    found = site_response(column, burst(), 0.65, 40)
    stress = 0.65 * found.peak_strain * found.softening / 0.001
    assert found.softening.min() < 0.5
    assert found.softening == pytest.approx(1 / (1 + (2 * stress) ** (0.4 * np.pi / (2 - 0.2 * np.pi))), rel=0.005)


@pytest.mark.skipif(not SHAKE91.is_dir(), reason="the SHAKE91 example is not in ../shared/data")
def test_the_shake91_example():
    assert shake91_peaks()[[0, 6, 16]] == pytest.approx([0.19040, 0.14288, 0.07616], rel=0.05)


def test_an_unsettled_or_undamped_column_gives_no_answer():
    with pytest.raises(NotConverged, match="did not settle in 2 iterations"):
        site_response(column_of(small(), np.linspace(0, 12, 7)), burst(), 0.65, 2)
    with pytest.raises(NotConverged, match="too little damping"):
        site_response(uniform(1e-4, None), burst(), 0.65, 10)


def test_the_quick_method_is_near_the_full_one_at_the_foot_of_the_sample(book):
    motion = synthetic(end=6)
    quick, full = response_displacement(sample(), motion, book), shaken(sample(), motion)
    assert peak_forces(quick)[:, 3] == pytest.approx(peak_forces(full)[:, 3], rel=0.15)
    # The earthquake's own share too, so that the loads at rest do not hide a wrong one.
    assert peak_forces(quick)[0, 3] - 725.3 == pytest.approx(peak_forces(full)[0, 3] - 725.3, rel=0.35)
