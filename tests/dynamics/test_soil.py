import numpy as np
import pytest

from retrofit.dynamics.ground.mesh import grid_mesh, mesh_of
from retrofit.dynamics.ground.ramberg_osgood import Backbone, MasingSoil
from retrofit.dynamics.ground.soil import soil_of
from retrofit.dynamics.solver.equilibrium import factorised
from retrofit.dynamics.solver.springs import initial_stiffness
from retrofit.errors import RetrofitError
from tests.dynamics.models import sample, small
from tests.dynamics.references import column_transfer, follow, loop_damping


def point():
    return MasingSoil(np.array([5e4]), Backbone(np.array([1e-3]), np.array([0.2])))


def test_the_modulus_halves_at_the_reference_strain():
    assert follow(point(), [1e-3])[0, 0] == pytest.approx(25, rel=1e-5)


def test_loop_damping_matches_the_formula():
    found, formula = loop_damping()
    assert found == pytest.approx(formula, rel=0.02)


def test_a_closed_loop_is_forgotten():
    with_loops = follow(point(), 1e-3 * np.array([3, -2, 1, -1, 0.5, 0, 2.5]))
    assert with_loops[-1] == pytest.approx(follow(point(), 1e-3 * np.array([3, -2, 2.5]))[-1], rel=1e-12)


@pytest.mark.parametrize("last", [4e-3, -4e-3])
def test_beyond_its_largest_strain_a_point_is_back_on_the_backbone(last):
    decaying = [3e-3 * (-0.9) ** turn for turn in range(40)]
    assert follow(point(), [*decaying, last])[-1] == pytest.approx(follow(point(), [last])[-1], rel=1e-12)


def test_trials_leave_no_trace():
    law, path = point(), np.random.default_rng(1).normal(0, 1e-3, 200)
    for strain, expected in zip(path, follow(point(), path), strict=True):
        law.stress(np.array([-5 * strain]))
        assert follow(law, [strain])[0] == expected


@pytest.mark.parametrize("rigid", [True, False])
def test_a_linear_column_matches_the_closed_form(rigid):
    found, exact = column_transfer(rigid)
    assert exact.max() > 2
    assert found == pytest.approx(exact, rel=0.02)


def test_nearly_incompressible_soil_does_not_lock():
    """A slender block under a load at its top, against beam theory. Fully integrated, it would hardly move."""
    mesh = grid_mesh(np.linspace(-1, 1, 9), np.linspace(0, 30, 121))
    model = small({"ground.layers.0.thickness": "30 m", "ground.layers.0.poisson": 0.499})
    free = np.arange(2 * (len(mesh.points) - 9))
    load = np.where((free < 18) & (free % 2 == 0), 1 / 9, 0)
    moved = load @ factorised(initial_stiffness(soil_of(mesh, model.ground, False).springs), free).solve(load)
    plane_strain_modulus = 2 * model.ground.layers[0].modulus / (1 - 0.499)
    assert moved == pytest.approx(30**3 / (3 * plane_strain_modulus * 2**3 / 12), rel=0.03)


def test_the_mesh_fills_the_ground_and_follows_its_layers():
    mesh = mesh_of(sample())
    assert mesh.extents.prod(axis=0).sum() == pytest.approx(340 * 48 - 20 * 8)
    assert {0, 2, 4, 6, 8, 20, 28, 32, 38, 43, 48} <= set(mesh.depths.round(9))
    assert mesh_of(sample({"analysis.mesh_size": "0.5 m"})).extents.max() < 0.6 * mesh.extents.max()


def test_a_layer_that_ends_beside_a_step_leaves_no_sliver():
    assert mesh_of(sample({"ground.layers.0.thickness": "4.001 m"})).extents.min() > 0.5


def test_too_fine_a_mesh_is_refused():
    with pytest.raises(RetrofitError, match=r"Raise analysis\.mesh_size"):
        mesh_of(sample({"analysis.mesh_size": "0.1 m"}))
