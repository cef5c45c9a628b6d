"""Single steps of a pier's assessment, against values worked from the standards' formulas."""

from math import pi, sqrt

import pytest

from tests.members import PIER, assessed, results_of

BAR = pi * 31.8**2 / 4
HOOPS = 397.2 * 295 / 300 * 1880 / 1.15 / 1e3
FORCES = PIER | {"superstructure_weight": None, "axial_force": 0, "design_moment": 900, "design_shear": 100}


def value(row, rule):
    return assessed(row, rule)[rule]


def column(rows, rule, overlays=()):
    members = results_of(rows, (rule,), overlays).members
    return members[next(header for header in members.columns if header.split(" [")[0] == rule)].to_list()


def test_jsce_shear_of_a_circle():
    circle = FORCES | {"shape": "circle", "width": None, "bars_per_face": None, "side_bars": None, "bar_count": 48}
    side = 1000 * sqrt(pi)
    d = side / 2 + 880 * 2 * sqrt(2) / pi
    stress = (1000 / d) ** 0.25 * (100 * 12 * BAR / (side * d)) ** (1 / 3) * 0.2 * (21 / 1.3) ** (1 / 3)
    expected = stress * side * d / 1.3 + 397.2 * 295 / 300 * d / 1.15 / 1.1
    assert value(circle, "pier.jsce_shear") == pytest.approx(expected / 1e3)


@pytest.mark.parametrize(("strength", "tau"), [(18, 0.33 * (18 / 21) ** (1 / 3)), (21, 0.33), (35, 0.39)])
def test_highway_shear(strength, tau):
    cpt = 1.0 + (100 * 29 * BAR / (2500 * 1880) - 0.3)
    concrete = 0.868 * cpt * tau * 2500 * 1880 / 1e3
    factors = {"type_i.shear": 0.6, "type_ii.shear": 0.8, "jra.static_shear": 1.0}
    result = assessed(FORCES | {"concrete_strength": strength}, *factors)
    assert [result[rule] for rule in factors] == pytest.approx([cc * concrete + HOOPS for cc in factors.values()])


@pytest.mark.parametrize(("d", "bars", "ce", "cpt"), [(2300, 114, 0.805, 0.849), (2390, 58, 0.7915, 0.671)])
def test_factors_of_the_published_footing(d, bars, ce, cpt):
    row = FORCES | {"width": 14400, "depth": d + 120, "bar_diameter": 25.4, "bars_per_face": bars, "side_bars": 0}
    result = assessed(row, "jra.depth_factor", "jra.steel_factor")
    assert (result["jra.depth_factor"], result["jra.steel_factor"]) == pytest.approx((ce, cpt), abs=5e-4)


@pytest.mark.parametrize(
    ("change", "mode"),
    [
        ({"shear_span": 12000}, "flexure"),
        ({"shear_span": 6000}, "flexure_shear"),
        ({"shear_span": 3700, "hoop_spacing": 50}, "flexure_shear"),
        ({"shear_span": 4000}, "shear"),
    ],
)
def test_failure_modes(change, mode):
    """Without axial force Mu is about 12,000 kN·m, Vc + Vs about 2,150 kN and the Type II Ps about 1,920 kN."""
    assert assessed(FORCES | change)["failure_mode"] == mode


@pytest.mark.parametrize("sign", [1, -1])
def test_design_shear_counts_by_magnitude(sign):
    stress = (1000 / 1880) ** 0.25 * (100 * 19 * BAR / 4.7e6) ** (1 / 3) * 0.2 * (21 / 1.3) ** (1 / 3)
    capacity = stress * 4700 / 1.3 + HOOPS / 1.1
    rows = [FORCES | {"design_shear": sign * share * capacity} for share in (0.999, 1.001)]
    assert column(rows, "section.shear_check") == [True, False]


def test_one_design_force_gives_the_other():
    assert value(FORCES | {"design_moment": None}, "demand.moment") == pytest.approx(900)
    assert value(FORCES | {"design_shear": None}, "demand.shear") == pytest.approx(100)


@pytest.mark.parametrize(
    ("motion", "overlays", "plateaus"),
    [
        ("type_i", (), {"I": (0.16, 0.6, 1.4), "II": (0.22, 0.9, 1.3), "III": (0.34, 1.4, 1.2)}),
        ("type_i", ("jra2002",), {"I": (0.05, 1.4, 0.7), "II": (0.18, 1.6, 0.85), "III": (0.29, 2.0, 1.0)}),
        ("type_ii", (), {"I": (0.3, 0.7, 2.0), "II": (0.4, 1.2, 1.75), "III": (0.5, 1.5, 1.5)}),
    ],
)
def test_khc0_is_continuous_at_its_corners(motion, overlays, plateaus):
    rows, expected = [], []
    for ground, (start, end, plateau) in plateaus.items():
        for period in (start - 1e-6, start, end, end + 1e-6):
            rows.append(PIER | {"ground_type": ground, "natural_period": period, "superstructure_weight": 1})
            expected.append(plateau)
    assert column(rows, f"{motion}.standard_coefficient", overlays) == pytest.approx(expected, rel=5e-3)


def test_floors_of_khc():
    slow = PIER | {"natural_period": 5, "seismic_zone": "C", "type_ii.allowable_ductility": 8}
    result = assessed(slow, "type_i.elastic_coefficient", "type_ii.elastic_coefficient", "type_ii.coefficient")
    assert result["type_i.elastic_coefficient"] == pytest.approx(0.4)
    assert result["type_ii.elastic_coefficient"] == pytest.approx(0.6)
    assert result["type_ii.coefficient"] == pytest.approx(0.4 * 0.7)


def test_khc_rounds_half_up():
    """0.7 * 1.75 = 1.225, which binary arithmetic puts just below the half."""
    row = PIER | {"natural_period": 0.8, "seismic_zone": "C", "type_ii.allowable_ductility": 1}
    assert value(row, "type_ii.coefficient") == pytest.approx(1.23)


@pytest.mark.parametrize("plies", [1, 8])
def test_fibre_wrap(plies):
    area = 2 * plies * 0.167
    index = (area / 2500 * 245) ** 0.25 * (3400 / 245) ** (2 / 3) * (1.3 / 21) ** (1 / 3)
    efficiency = min(max(1.68 - 0.67 * index, 0.4), 0.8)
    expected = min(efficiency * 3400, 0.006 * 245000) * area * 1880 / 1.15 / 1.25 / 1e3
    result = assessed(FORCES | {"frp_plies": plies}, "wrap.shear", "jra.steel_shear")
    assert (result["wrap.shear"], result["jra.steel_shear"]) == pytest.approx((expected, HOOPS + expected))


def test_steel_jacket():
    steel = HOOPS + 2 * 6 * 235 * 1880 / 1.15 / 1e3
    result = assessed(FORCES | {"plate_thickness": 6}, "jra.steel_shear", "pier.steel_shear")
    assert (result["jra.steel_shear"], result["pier.steel_shear"]) == pytest.approx((steel, steel / 1.1))
