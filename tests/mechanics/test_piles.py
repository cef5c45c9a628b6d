import os

import numpy as np
import pytest

from retrofit.mechanics import PROCEDURES, pile_pushover
from retrofit.mechanics.slices import NO_GROUND, NOT_A_PILE, NOT_SETTLED
from tests.mechanics.opensees_piles import force_at_yield
from tests.mechanics.pile_groups import reference, reference_groups, solved, varied_groups

WIDTH, SPRINGS, PUSHOVER = (PROCEDURES[name] for name in ("pile_loading_width", "pile_head_springs", "pile_pushover"))
PLATE = {"plate_width": 0.3, "size_exponent": -0.75}
VARIED = list(varied_groups(300, seed=1))


def _layered(row):
    """The modulus that settles BH, and the one of this state, by the formulas that the reference names."""
    layers = [layer.split(":") for layer in row["layers_thickness:soil:N:gamma:DE"].split()]
    thickness, blows, weight, reduction = (np.array([float(layer[at]) for layer in layers]) for at in (0, 2, 3, 4))
    is_clay = np.array([layer[1] == "clay" for layer in layers])
    if row["state"] == "period":
        velocity = np.where(is_clay, 100 * np.minimum(blows, 25) ** (1 / 3), 80 * blows ** (1 / 3))
        modulus = 3 * weight * (0.8 * velocity) ** 2 / 9.8
        return thickness, modulus, modulus
    return (
        thickness,
        2800 * blows,
        2800 * blows * {"ordinary": 1, "seismic": 2, "liquefied": 2 * reduction}[row["state"]],
    )


@pytest.mark.parametrize("row", reference("pile_springs"), ids=lambda row: f"{row['case']}-{row['state']}")
def test_springs_agree_with_a_vendors_program(row):
    thickness, ordinary, modulus = _layered(row)
    diameter, pile = float(row["D_m"]), {"thickness": thickness, "bending_stiffness": float(row["EI_kNm2"])}
    width, _ = solved(WIDTH, [pile | PLATE | {"modulus": ordinary, "diameter": diameter}])
    spring = modulus / 0.3 * (width["loading_width"] / 0.3) ** -0.75 * diameter
    ends = {"free_length": float(row["free_length_m"]), "hinged_tip": row["tip"] == "hinge"}
    springs, _ = solved(SPRINGS, [pile | ends | {"spring": spring}])
    hinged = springs["sway"] - springs["coupling"] ** 2 / springs["rocking"]
    found = [width["beta"], width["loading_width"], *springs.values(), hinged]
    names = ("beta_1_m", "BH_m", "K1_kN_m", "K2_kN", "K4_kNm", "K1_hinged_head_kN_m")
    assert np.ravel(found) == pytest.approx([float(row[name]) for name in names], rel=0.001)


@pytest.mark.parametrize("thickness", [[900.0], [0.01] * 100 + [0, 3, 0.4, 80]])
def test_a_long_pile_in_uniform_ground_has_changs_springs_however_it_is_sliced(thickness):
    pile = {"thickness": thickness, "spring": 4e5 * 0.8**4, "bending_stiffness": 1e5, "free_length": 0, "hinged_tip": 0}
    springs, _ = solved(SPRINGS, [pile])
    assert np.ravel(list(springs.values())) == pytest.approx([4e5 * 0.8**3, 2e5 * 0.8**2, 2e5 * 0.8], rel=1e-10)


@pytest.mark.parametrize("row", reference("pile_pushover"), ids=lambda row: f"{row['case']}-{row['point']}")
def test_the_pushover_agrees_with_stored_opensees_runs(row):
    until = {"part load": {"greatest_force": float(row["H_kN"])}, "first pile yields": {"every_pile": 0}}
    found, _ = solved(PUSHOVER, [reference_groups()[row["case"]] | until.get(row["point"], {})])
    expected = [float(row["H_kN"]), float(row["footing_displacement_mm"]) / 1000, float(row["rotation_rad"])]
    assert np.ravel([found["force"], found["displacement"], found["rotation"]]) == pytest.approx(expected, rel=0.01)
    assert (found["push_ratio"][0] > 0.999) == ("push limit" in row["point"])


def test_varied_groups_agree_with_opensees():
    ops = pytest.importorskip("openseespy.opensees")
    ops.logFile(os.devnull, "-noEcho")
    found, _ = solved(PUSHOVER, groups := VARIED[:10])
    sways = found["displacement"] + found["rotation"] * [group["load_height"] for group in groups]
    theirs = [force_at_yield(ops, group, sway, 80, 60) for group, sway in zip(groups, sways, strict=True)]
    assert found["force"] == pytest.approx(theirs, rel=0.01)


def test_every_varied_group_settles_and_gives_the_same_digits_alone():
    groups = [own | PLATE | {"modulus": own["spring"], "bending_stiffness": 1e6, "hinged_tip": 1} for own in VARIED]
    for procedure in (WIDTH, SPRINGS, PUSHOVER):
        together, faults = solved(procedure, groups)
        assert not faults.any()
        for at in (0, 7, 191, 192, 281, 299):
            alone, _ = solved(procedure, groups[at : at + 1])
            assert {name: own[0] for name, own in alone.items()} == {name: own[at] for name, own in together.items()}


def test_first_loads_count_as_the_force_would_and_may_alone_cause_yield():
    group = reference_groups()["steel_sand"]
    loads = [{"first_shear": shear, "first_moment": shear * group["load_height"]} for shear in (0, 1000, 9000)]
    found, _ = solved(PUSHOVER, [*(group | own for own in loads), group | {"vertical_load": 12 * 2600}])
    assert found["force"] == pytest.approx([3405, 3405, 3405, 0], rel=0.002)


def test_what_cannot_be_solved_is_a_fault_and_spares_its_neighbours():
    sound = reference_groups()["steel_sand"]
    slips = [{"thickness": [0] * 5}, {"diameter": 0}, {"rows": 2.5}, {"pulled_yield_moment": 900}, {}]
    found, faults = solved(PUSHOVER, [sound | slip for slip in slips])
    assert list(faults) == [NO_GROUND, NOT_A_PILE, pile_pushover.BAD_LAYOUT, pile_pushover.BAD_CURVE, 0]
    assert list(np.isnan(found["force"])) == [True] * 4 + [False]
    in_the_air = sound | PLATE | {"spring": 0, "modulus": 0, "bending_stiffness": 1e5, "hinged_tip": 0}
    assert [solved(procedure, [in_the_air])[1][0] for procedure in (WIDTH, SPRINGS)] == [NO_GROUND] * 2


def test_a_push_that_does_not_settle_has_no_value(monkeypatch):
    monkeypatch.setattr(pile_pushover, "_MOST_STEPS", 3)
    found, faults = solved(PUSHOVER, [reference_groups()["steel_sand"]])
    assert faults[0] == NOT_SETTLED and np.isnan(list(found.values())).all()
