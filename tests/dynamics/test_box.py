"""The mechanics of a box, against statics, closed forms and OpenSees."""

import numpy as np
import pytest

from retrofit.dynamics.analysis.response_displacement import response_displacement
from retrofit.dynamics.analysis.time_history import prepare
from retrofit.dynamics.design_forces import design_rows
from retrofit.dynamics.frame.beams import CENTRE, LEFT, RIGHT, RIGID, ROOF, SLAB
from retrofit.errors import RetrofitError
from tests.dynamics import references
from tests.dynamics.models import INNER_WALL, beam_shear, box, burst, level_peaks, peak_forces, shaken
from tests.dynamics.references import OPENSEES_BOX as OPENSEES
from tests.dynamics.references import OPENSEES_MOTION as MOTION


@pytest.fixture(scope="module")
def responses():
    return {parts: shaken(box({"analysis.nonlinear": parts}), MOTION) for parts in OPENSEES}


def at_rest(response, name, member):
    return getattr(response.forces, name)[0, response.system.frame.member == member]


@pytest.mark.parametrize("table", [None, 1.0])
def test_the_dead_load_is_in_equilibrium(table):
    response = shaken(box({"ground.water_table": f"{table} m" if table else "none"}), burst(peak=1e-4, seconds=0.1))
    left, right, centre = (at_rest(response, "axial", member) for member in (LEFT, RIGHT, CENTRE))
    above = 8 * (18 * 1.75 + 24.5 * 0.5)
    assert left[0, 0] + right[-1, 1] + centre[0, 0] == pytest.approx(above, rel=1e-4)
    weight = above + 24.5 * (2 * 4 * 0.5 + 0.4 * (2.8 * 0.8 / 3 + 1.2))
    assert left[-1, 1] + right[0, 0] + centre[-1, 1] == pytest.approx(weight, rel=1e-4)

    # The walls run from 2 m to 6 m below the surface, and the water reaches the slab's underside at 6.3 m.
    water = 9.8 * (4 - table) if table else 0
    thrust = at_rest(response, "axial", ROOF)[0, 0] + at_rest(response, "axial", SLAB)[0, 0]
    assert thrust == pytest.approx(4 * (0.5 * (18 * 4 - water) + water), rel=1e-4)
    joints, slab = response.system.joints, np.flatnonzero(response.system.frame.station_member == SLAB)
    uplift = 8 * 9.8 * (6.3 - table) if table else 0
    assert -(joints.initial_stress * joints.size)[slab].sum() == pytest.approx(
        weight + 8 * 0.6 * 24.5 - uplift, rel=1e-4
    )
    assert np.abs(response.forces.moment - response.forces.moment[0]).max() < 0.01


def test_a_roof_on_stiff_supports_has_the_moments_of_a_beam_with_fixed_ends():
    stiff = {f"structure.{part}.thickness": "5 m" for part in ("wall.0", "wall.1", "slab")}
    thin = {"structure.roof.thickness": "200 mm", "structure.width": "16 m", "analysis.mesh_size": "0.5 m"}
    changes = {"ground.width": "48 m", "ground.layers.0.shear_velocity": "3000 m/s", "analysis.nonlinear": []}
    wall = {"structure.columns": None, "structure.inner_wall": INNER_WALL, "interface.normal_stiffness": "1e8 kN/m3"}
    moment = at_rest(shaken(box(stiff | thin | changes | wall), burst(seconds=0.02)), "moment", ROOF)
    fixed = (18 * 1.75 + 24.5 * 0.2) * 8**2 / 12
    assert moment[[0, 8, 16], 0] == pytest.approx([fixed, -fixed / 2, fixed], rel=0.02)


def test_the_frame_racks_as_the_slope_deflection_method_says():
    found, exact = references.frame_racking()
    assert found == pytest.approx(exact, rel=0.02)


def test_a_deep_box_racks_with_the_ground_as_the_closed_form_says(book):
    found, exact = references.racking_ratios(book)
    assert exact.min() < 0.6 and exact.max() > 1.4
    assert found == pytest.approx(exact, rel=0.1)


@pytest.mark.parametrize("parts", OPENSEES)
def test_peak_forces_are_those_that_opensees_gave(responses, parts):
    ours = responses[parts]
    found = [level_peaks(ours, forces) for forces in (ours.forces.moment, beam_shear(ours))]
    assert np.array(found) == pytest.approx(np.array(OPENSEES[parts]), rel=0.03 if parts else 0.002)


def test_a_columns_row_has_the_forces_of_one_column_over_its_clear_height(responses):
    response = responses["wall", "joints"]
    row = design_rows(box(), response)[-1]
    assert (row.member_id, row.moment) == ("column", pytest.approx(3 * OPENSEES["wall", "joints"][0][-1], rel=0.03))
    assert row.shear == pytest.approx(2 * row.moment / 2.8, rel=0.06)
    head = 3 * at_rest(response, "axial", CENTRE)[0, 0]
    # The foot's node shares its weight between the column and the girder by their lengths.
    assert row.axial_force == pytest.approx(head + 24.5 * 0.4 * (3 * 0.575 + 0.8 * 2.8), abs=2)
    assert row.axial_range[0] < row.axial_force - 24.5 * 0.4 * 0.8 * 2.8 < row.axial_force < row.axial_range[1]


def test_a_row_of_columns_that_touch_is_a_wall(book):
    touching = {"structure.columns.spacing": "800 mm", "structure.columns.side_bars": 0}
    wall = INNER_WALL | {"thickness": "400 mm", "clear_height": "2.8 m", "bars": f"{6 * 506.7 / 0.8} mm2/m"}
    models = box(touching), box({"structure.columns": None, "structure.inner_wall": wall})
    columns, walls = (design_rows(model, response_displacement(model, MOTION, book)) for model in models)
    assert [row.member_id for row in walls[-2:]] == ["inner_wall", "inner_wall-shear"]
    assert (columns[-1].moment, columns[-1].shear) == pytest.approx(
        (0.8 * walls[-2].moment, 0.8 * walls[-2].shear), rel=1e-3
    )


def test_the_girders_stay_rigid(responses):
    response = responses["wall", "joints"]
    rigid, curvature = response.system.frame.level == RIGID, np.abs(response.forces.curvature).max(axis=0)
    assert (curvature[rigid] < 0.1 * response.system.skeleton.curvature[0, 0, rigid]).all()
    assert rigid.sum() == 2


def test_while_linear_the_quick_method_racks_the_box_as_the_full_one_does(book):
    model, motion = box({"analysis.nonlinear": []}), burst(peak=3, frequency=1.5, seconds=2)
    quick, full = response_displacement(model, motion, book), shaken(model, motion)
    assert np.abs(quick.forces.drift).max() == pytest.approx(np.abs(full.forces.drift).max(), rel=0.1)
    assert peak_forces(quick)[:, -1] == pytest.approx(peak_forces(full)[:, -1], rel=0.1)
    assert full.energy.error < 0.02


def test_a_floating_box_is_refused_and_its_cover_holds_it_down(book):
    prepare(box({"ground.water_table": "0 m"}), book)
    light = {"ground.water_table": "0 m", "structure.soil_cover": "0.5 m", "structure.width": "13 m"}
    # 13 × 9.8 × 5.05, against 13 × (9 + 12.25 + 14.7) + 98 for the walls + 19 for the centre.
    with pytest.raises(RetrofitError, match=r"the box would float: the uplift is 643 kN/m, .* above it 584 kN/m"):
        prepare(box(light), book)


def test_a_column_that_fails_in_flexure_stops_the_run(book):
    overloaded = box(
        {"structure.columns.spacing": "20 m", "structure.soil_cover": "5 m", "ground.layers.0.shear_velocity": "80 m/s"}
    )
    with pytest.raises(RetrofitError, match="the centre column passes its ultimate curvature at t = "):
        response_displacement(overloaded, burst(peak=8, frequency=1), book)
