from dataclasses import replace

import numpy as np
import pytest

from retrofit.dynamics.design_forces import design_rows
from retrofit.dynamics.forces_table import inventory
from tests.dynamics.models import burst, shaken, small
from tests.members import results_of


@pytest.fixture(scope="module")
def rows():
    """Level 2 is beams 2 and 3 on the left, and -4 and -3 on the right."""
    response = shaken(small(), burst(seconds=0.03, peak=0.1))
    moment, shear, axial = np.ones((3, *response.forces.moment.shape))
    for at, values in {(1, 3, 1): (200, 50, 30), (2, -4, 0): (90, -140, 80), (3, 2, 0): (-60, 20, -5)}.items():
        moment[at], shear[at], axial[at] = values
    moment[1, 0, 0] = -1e-6
    response = replace(response, forces=replace(response.forces, moment=moment, shear=shear, axial=axial))
    return {row.member_id: row for row in design_rows(small(), response)}


def forces(row):
    return row.moment, row.shear, row.axial_force


def test_the_envelope_covers_both_walls_and_takes_the_lesser_axial_force(rows):
    assert forces(rows["2-outer"]) == (200, 140, 30)


def test_the_peak_shear_keeps_its_own_moment_and_axial_force(rows):
    assert forces(rows["2-outer-shear"]) == (90, 140, 80)


def test_a_face_takes_only_the_instants_when_it_is_in_tension(rows):
    assert forces(rows["2-inner"]) == (60, 20, -5)
    assert (rows["1-inner"].case, *forces(rows["1-inner"])) == ("never_in_tension", 0, 0, 0)


def test_each_row_has_the_bars_of_its_face_and_the_id_of_its_section(rows):
    table = inventory(small(), list(rows.values()), "named")
    columns = ["element_id", "tension_face", "tension_steel_area [mm2]", "effective_depth [mm]", "analysis"]
    assert table.filter(member_id="2-inner").select(columns).row(0) == ("wall-2", "inner", 2000, 420, "named")
    assert table.filter(member_id="slab-outer").select(columns).row(0) == ("slab", "outer", 4000, 520, "named")


def test_shear_bars_pass_through_and_unknown_ones_stay_blank(rows):
    bars = {"structure.wall.1.hoop_area": "500 mm2/m", "structure.wall.1.hoop_spacing": "0.25 m"}
    model = small(bars | {"materials.hoop_yield": "295 MPa", "structure.slab.hoop_area": None})
    table = inventory(model, list(rows.values()), "named")
    columns = ["hoop_area [mm2]", "hoop_spacing [mm]", "hoop_yield [N/mm2]"]
    assert table.filter(member_id="2-outer").select(columns).row(0) == (500, 250, 295)
    verdicts = dict(results_of(table.to_dicts()).members.select("member_id", "verdict").iter_rows())
    assert (verdicts["2-outer"], verdicts["1-inner"], verdicts["slab-outer"]) == ("ok", "ok", "needs_data")
