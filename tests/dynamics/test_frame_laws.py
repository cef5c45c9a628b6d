import numpy as np
import pytest

from retrofit.dynamics.frame.beams import Frame
from retrofit.dynamics.frame.joints import Joints
from retrofit.dynamics.frame.skeleton import skeleton_of
from retrofit.dynamics.frame.takeda import Skeleton, Takeda
from tests.dynamics.models import box, small
from tests.dynamics.references import follow

# Cracking at (1, 100) both ways. Yield at (5, 300) and (-4, -160).
SKELETON = Skeleton(
    np.array([[1.0, 1], [5, 4], [25, 24]])[..., None], np.array([[100.0, 100], [300, 160], [320, 180]])[..., None]
)


def moments(*path):
    return follow(Takeda(SKELETON, 0.4), path)[:, 0]


def test_each_direction_has_its_own_skeleton():
    assert moments(0.5, -0.5, 0, 1, 3, 5, 15) == pytest.approx([50, -50, 0, 100, 200, 300, 310])
    assert moments(-2.5, -14) == pytest.approx([-130, -170])


def test_a_cracked_section_unloads_towards_the_opposite_cracking_point():
    assert moments(3, 1, 2, -1) == pytest.approx([200, 50, 125, -100])


def test_a_yielded_section_unloads_more_softly_and_reloads_towards_its_peak():
    slope = (300 + 100) / (5 + 1) * (5 / 15) ** 0.4
    crossing = 15 - 310 / slope
    found = moments(15, 13, crossing, (crossing - 1) / 2, -1, 0, 7.5, 16)
    assert found == pytest.approx([310, 310 - 2 * slope, 0, -50, -100, 0, 155, 311], abs=1e-9)


def test_takeda_does_not_depend_on_the_step_and_never_gives_out_energy():
    turns = np.append(0, np.random.default_rng(2).normal(0, 1, 60) * np.linspace(1, 8, 60))
    path = np.interp(np.linspace(0, 60, 3001), np.arange(61), turns)
    fine = moments(*path)
    assert fine[::50] == pytest.approx(moments(*turns))
    assert np.abs(np.diff(fine) / np.diff(path)).max() <= 100 + 1e-6
    assert np.cumsum((fine[1:] + fine[:-1]) * np.diff(path)).min() >= 0


def joint():
    return Joints(np.array([1000.0, 500]), 0.4)


def test_a_joint_sticks_slides_and_opens():
    path = [(-0.1, 0.02), (-0.1, 0.5), (-0.1, 0.48), (-0.05, 0.48), (0.1, 0.9), (-0.1, 0.9)]
    expected = [(-100, 10), (-100, 40), (-100, 30), (-50, 20), (0, 0), (-100, 0)]
    assert follow(joint(), path) == pytest.approx(np.array(expected))


@pytest.mark.parametrize("strain", [(-0.1, 0.02), (-0.1, 0.5), (-0.1, -0.5), (0.1, 0.3)])
def test_a_joints_tangent_is_its_derivative(strain):
    law, strain = joint(), np.array(strain)
    differences = [(law.stress(strain + 1e-7 * step) - law.stress(strain)) / 1e-7 for step in np.eye(2)]
    assert law.tangent() == pytest.approx(np.array(differences).T, abs=1e-4)


def one_beam(model, level):
    ends, first = np.array([[0, 1]]), np.zeros(1, dtype=np.intp)
    return Frame(np.eye(2), ends, first, first, [level.section], model.materials)


def skeleton(book, changes=None):
    model = small(changes)
    return skeleton_of(one_beam(model, model.structure.slab), np.zeros(1), book)


def test_a_columns_skeleton_is_that_of_its_bars_and_its_own_load_over_its_spacing(book):
    model = box()
    found = skeleton_of(one_beam(model, model.structure.columns), np.array([1500 / 3]), book)
    assert 3 * found.moment[0, :, 0] == pytest.approx((1900 + 1500 / 0.32) * 0.8 * 0.4**2 / 6)
    # By strips, at the ultimate strain of 0.0035.
    depths, bars, areas = np.arange(0.0005, 0.4, 0.001), np.array([0.06, 0.2, 0.34]), 506.7e-6 * np.array([6, 2, 6])
    axes = np.linspace(0.05, 0.3, 500)[:, None]
    reached = np.clip(0.0035 * (1 - depths / axes) / 0.002, 0, 1)
    concrete = 0.85 * 24e3 * reached * (2 - reached) * 0.8 * 0.001
    forces = np.hstack([concrete, areas * np.clip(200e6 * 0.0035 * (1 - bars / axes), -345e3, 345e3)])
    moment = np.interp(1500, forces.sum(axis=1), forces @ (0.2 - np.append(depths, bars)))
    assert 3 * found.moment[2, :, 0] == pytest.approx(moment, rel=0.005)


def test_the_skeleton_agrees_with_hand_formulas(book):
    found = skeleton(book)
    assert found.moment[0, :, 0] == pytest.approx(1900 * 0.6**2 / 6)
    assert found.curvature[0, :, 0] == pytest.approx(1900 / 25e6 / 0.3)
    steel_force = 345e3 * np.array([4000e-6, 2000e-6])
    # The cracked elastic section, with the initial modulus of the parabola.
    ratio = 200e3 / (2 * 0.85 * 24 / 0.002) * steel_force / 345e3 / 0.52
    lever_arm = 0.52 * (1 - (np.sqrt(ratio**2 + 2 * ratio) - ratio) / 3)
    assert found.moment[1, :, 0] == pytest.approx(steel_force * lever_arm, rel=0.03)
    assert found.moment[2, 0, 0] == pytest.approx(steel_force[0] * (0.52 - steel_force[0] / (1.7 * 24e3)), rel=0.03)


@pytest.mark.parametrize("bars", ["100 mm2/m", "40000 mm2/m"])
def test_the_skeleton_rises_and_softens_with_very_few_or_very_many_bars(book, bars):
    found = skeleton(book, {"structure.slab.outer_bars": bars})
    runs = np.diff(found.curvature, axis=0, prepend=0)
    slopes = np.diff(found.moment, axis=0, prepend=0) / runs
    assert (runs > 0).all()
    assert (slopes > 0).all()
    assert (slopes[1:] < slopes[0]).all()
