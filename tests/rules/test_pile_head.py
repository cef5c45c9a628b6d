import math

import pytest

from tests.members import PILE_HEAD, assessed


@pytest.mark.parametrize(
    ("moment", "shear", "embedment"), [(2000, 500, 1600), (900, 700, 1200), (300, 500, 1600), (800, 0, 1400)]
)
def test_the_bearing_force_satisfies_equations_1_and_3(moment, shear, embedment):
    row = PILE_HEAD | {"design_moment": -moment, "design_shear": shear, "embedment": embedment}
    p, q = assessed(row, "pile_head.bearing_force")["pile_head.bearing_force"] * 1000, shear * 1000
    friction = 0.7 * 400 * embedment * (p - q) / (2 * p - q) + (p - q) * math.tan(math.radians(20))
    resisted = friction * 400 + embedment * (p**2 + (p - q) * (5 * p - 2 * q)) / (3 * (2 * p - q))
    assert p > q
    assert resisted == pytest.approx(moment * 1e6)


def test_a_moment_too_small_for_the_mechanism_says_so():
    result = assessed(PILE_HEAD | {"design_moment": 200}, "pile_head.bearing_force")
    assert (result["verdict"], result["pile_head.bearing_force"]) == ("out_of_range", None)
    assert "out_of_range pile_head.bearing_force" in result["notes"]


def test_the_required_hoops_give_exactly_the_limit_and_pass():
    required = assessed(PILE_HEAD, "pile_head.required_hoop_area")["pile_head.required_hoop_area"]
    result = assessed(PILE_HEAD | {"hoop_area": required}, "pile_head.alpha")
    assert (result["verdict"], result["pile_head.alpha"]) == ("ok", pytest.approx(2.5))
    assert assessed(PILE_HEAD | {"hoop_area": required * 0.9999})["verdict"] == "ng"


@pytest.mark.parametrize("changes", [{"hoop_area": 3000}, {"hoop_area": None}, {"pile_diameter": 1500}])
def test_a_short_embedment_is_ng_whatever_else(changes):
    result = assessed(PILE_HEAD | {"embedment": 1199} | changes)
    assert (result["verdict"], result["failure_mode"]) == ("ng", "splitting")


def test_no_hoops_is_ng_and_not_a_division_by_zero():
    result = assessed(PILE_HEAD | {"hoop_area": 0}, sized=True)
    assert (result["verdict"], result["recommendation"]) == ("ng", "add_hoops")


@pytest.mark.parametrize(("diameter", "tube"), [(1500, 600), (700, 280), (1000, 500)])
def test_outside_the_tested_sizes_is_never_ok(diameter, tube):
    row = PILE_HEAD | {
        "pile_diameter": diameter,
        "tube_depth": tube,
        "embedment": 2400,
        "design_moment": 600,
        "design_shear": 150,
    }
    assert assessed(row)["verdict"] == "out_of_range"


BODY = {"shear_span": 4000, "bar_diameter": 31.8, "bar_count": 16, "bar_cover": 130, "bar_yield": 345}


def test_without_forces_the_head_is_checked_at_its_own_capacity_and_is_never_ok():
    row = PILE_HEAD | {"design_moment": None, "design_shear": None, "shear_span": 4000, "hoop_area": 1013.6}
    result = assessed(row, "section.moment_capacity", "pile_head.alpha")
    at_capacity = {
        "design_moment": result["section.moment_capacity"],
        "design_shear": result["section.moment_capacity"] / 4,
    }
    assert result["pile_head.alpha"] == pytest.approx(assessed(row | at_capacity, "pile_head.alpha")["pile_head.alpha"])
    assert (result["verdict"], "assumed pile_head.moment" in result["notes"]) == ("needs_data", True)
    assert result["missing"] == "design_moment; design_shear"


def test_the_piles_own_bars_add_no_flexural_capacity():
    rule = "section.moment_capacity"
    assert assessed(PILE_HEAD | BODY, rule)[rule] == assessed(PILE_HEAD, rule)[rule]
    assert assessed(PILE_HEAD | {"design_moment": 2600, "hoop_area": 2000})["governing_rule"] == "section.flexure_check"


def test_alpha_is_at_its_limit_at_the_splitting_shear():
    shear = assessed(PILE_HEAD, "pile_head.splitting_shear")["pile_head.splitting_shear"]
    at_limit = assessed(PILE_HEAD | {"design_shear": shear, "design_moment": 4 * shear}, "pile_head.alpha")
    assert at_limit["pile_head.alpha"] == pytest.approx(2.5)


def test_the_y_m_and_n_points_take_supplied_rotations_and_decide_no_verdict():
    names = [
        f"pile_head.{name}"
        for name in ("yield_rotation", "peak_rotation", "final_rotation", "body_at_yield", "body_at_peak")
    ]
    supplied = {
        "pile_head.hinge_rotation": 0.03,
        "pile_head.yield_pullout_rotation": 0.002,
        "pile_head.peak_pullout_rotation": 0.005,
    }
    estimated, result = (assessed(PILE_HEAD | BODY | given, *names) for given in ({}, supplied))
    assert 0 < estimated[names[0]] < estimated[names[1]] < estimated[names[2]]
    assert result[names[0]] == pytest.approx(result[names[3]] / 4000 + 0.002)
    assert result[names[1]] == pytest.approx((result[names[4]] + 0.03 * 3500) / 4000 + 0.005)
    weak_body = assessed(PILE_HEAD | BODY | {"bar_count": 4}, *names)
    assert (weak_body[names[0]], weak_body["verdict"]) == (None, "ok")
