import math
from itertools import pairwise

import pytest

from tests.members import WALL, assessed, cases_of, judged
from tests.random_members import random_members

MEAN = ("mean",)
HOOPS = {"hoop_area": 253.4, "hoop_spacing": 200, "hoop_yield": 345}
BARS = {"post_installed_bar_area": 126.7, "post_installed_spacing": 250, "post_installed_cross_spacing": 500}


def value(rule, overlays=(), **changes):
    return assessed(WALL | changes, rule, overlays=overlays)[rule]


def test_jsce_2002_worked_example():
    """A JSCE forum post works clause 6.3.3 through, and prints 160.3 kN from rounded factors."""
    found = value("jsce.concrete_shear", effective_depth=504.5, tension_steel_area=1435)
    assert found == pytest.approx(160.3, rel=0.002)


@pytest.mark.parametrize(("axial_force", "factor"), [(0, 1), (1000, 1.5), (3000, 2), (-400, 0.6), (-1200, 0)])
def test_axial_force_factor(axial_force, factor):
    # M0 = N * 0.6 m / 6, against 200 kN*m.
    assert value("jsce.axial_factor", axial_force=axial_force) == pytest.approx(factor)


def test_hoops_count_up_to_the_yield_cap_and_not_when_far_apart():
    assert value("jsce.hoop_shear", **HOOPS) == pytest.approx(253.4 * 345 * 500 / 1.15 / 200 / 1.1 / 1000)
    assert value("jsce.hoop_shear", **HOOPS | {"hoop_yield": 785}) == pytest.approx(
        253.4 * 400 * 500 / 1.15 / 200 / 1.1 / 1000
    )
    assert value("jsce.hoop_shear", **HOOPS | {"hoop_spacing": 600}) == 0


def test_heavy_hoops_cannot_pass_web_crushing():
    found = value("section.shear_capacity", MEAN, hoop_area=4000, hoop_spacing=100, hoop_yield=345)
    assert found == pytest.approx(1.25 * math.sqrt(24) * 500)


def moment_by_bisection(steel, axial_force):
    low, high = 1.0, 500.0
    for _ in range(60):
        x = (low + high) / 2
        tension, compression = steel * min(345, 200_000 * 0.0035 * (500 - x) / x), 0.85 * 24 * 1000 * 0.8 * x
        low, high = (x, high) if compression - tension < axial_force else (low, x)
    return (compression * (300 - 0.4 * x) + tension * 200) / 1e6


@pytest.mark.parametrize("steel", [4000, 15000, 25000])
@pytest.mark.parametrize("axial_force", [-800, 0, 1500, 6000])
def test_flexural_capacity_by_strain_compatibility(steel, axial_force):
    found = value("section.moment_capacity", tension_steel_area=steel, axial_force=axial_force)
    assert found == pytest.approx(moment_by_bisection(steel, axial_force * 1000), rel=1e-9)


@pytest.mark.parametrize("axial_force", [-1500, 9000])
def test_an_axial_force_beyond_the_method_is_never_ok(axial_force):
    assert assessed(WALL | {"axial_force": axial_force, "design_shear": 0})["verdict"] == "out_of_range"


def test_okamura_follows_the_span_as_in_yamamura_table_5():
    found = [value("okamura.shear", shear_span=500 * ratio) for ratio in (1.25, 1.75, 2.25)]
    assert [263 * shear / found[2] for shear in found] == pytest.approx([358, 297, 263], rel=0.002)


def test_research_formulas_against_direct_arithmetic():
    okamura = 0.2 * 24 ** (1 / 3) * (0.75 + 1.4 / 3) * (math.sqrt(0.8) + 2**0.25 - 1) * 500
    slender = 0.2 * (0.8 * 24) ** (1 / 3) * 2**0.25 * (0.75 + 1.4 / 3) * 500
    deep = 0.244 * 24 ** (2 / 3) * (1 + math.sqrt(0.8)) * (1 + 3.33 * 0.2) / 2 * 500
    assert value("okamura.shear", MEAN, shear_span=1500) == pytest.approx(okamura)
    assert value("niwa.slender_beam_shear", MEAN, shear_span=1500) == pytest.approx(slender)
    assert value("section.shear_capacity", MEAN, shear_span=500, bearing_length=100, design_moment=50) == pytest.approx(
        deep
    )


@pytest.mark.parametrize(
    "changes",
    [
        {"bearing_length": 100, "design_moment": 30},
        {"shear_span": 500},
        {"shear_span": 1050, "bearing_length": 100, "design_moment": 100},
        {"shear_span": 500, "bearing_length": 100, "axial_force": -10, "design_moment": 50},
    ],
)
def test_arch_action_needs_a_given_short_span_a_bearing_and_no_tension(changes):
    assert value("section.shear_capacity", **changes) == value("jsce.concrete_shear", **changes)


@pytest.mark.parametrize(
    ("span", "expected"), [(1000, "deep"), (1001, "transition"), (1499, "transition"), (1500, "slender")]
)
def test_span_classes(span, expected):
    assert value("section.span_class", shear_span=span) == expected


@pytest.mark.parametrize(
    ("moment", "shear", "row", "verdict", "recommendation"),
    [
        (700, 400, "flexure_exceeded", "ng", "flexural_strengthening"),
        (100, -301, "shear_exceeded", "ng", "post_installed_bars"),
        (-600, 250, "flexure_first", "ok", "none"),
        (250, 150, "shear_reserve", "ok", "none"),
        (300, 200, "slender_and_brittle", "ng", "post_installed_bars"),
        (200, 300, "span_not_given", "ng", "post_installed_bars"),
        (0, 200, "span_not_given", "ng", "post_installed_bars"),
        (200, 300, "short_and_brittle", "ok", "none"),
        (100, 0, "shear_reserve", "ok", "none"),
    ],
)
def test_every_row_of_the_decision(moment, shear, row, verdict, recommendation):
    # Mu is 643 kN*m.
    given = {"design_moment": moment, "design_shear": shear, "shear_span": 1000 if row == "short_and_brittle" else None}
    member = cases_of([WALL | given | {"section.shear_capacity": 300}])[0].members[0]
    assert (member.trace.step("section.decision").row.spec.name, member.verdict) == (row, verdict)
    assert member.result["recommendation"].startswith(recommendation)
    assert ("advisory" in member.result["notes"]) == (row == "short_and_brittle")


def test_strength_and_mode_are_given_without_forces():
    result = assessed(WALL | {"design_moment": None, "design_shear": None, "shear_span": 5000}, sized=True)
    assert (result["verdict"], result["failure_mode"], result["recommendation"]) == ("needs_data", "flexure", "survey")
    assert result["missing"] == "design_moment; design_shear"
    assert result["lateral_strength"] == pytest.approx(moment_by_bisection(4000, 0) / 5)


def test_a_failed_check_is_ng_while_another_is_unknown():
    assert assessed(WALL | {"design_shear": 900, "bar_yield": None})["verdict"] == "ng"


def test_blank_hoops_are_unknown_and_not_none():
    result = assessed(WALL | {"hoop_area": None})
    assert (result["verdict"], result["missing"].split("; ")[0]) == ("needs_data", "hoop_area")


def test_the_factor_reduces_the_share_of_the_added_bars_alone():
    share = 0.6 * 2 * 126.7 / 250 * 345 * 500 / 1.15 / 1000
    assert value("section.shear_capacity", MEAN, **BARS) == pytest.approx(value("jsce.concrete_shear", MEAN) + share)


def test_the_factor_keeps_below_every_post_installed_test_of_yamamura_table_6():
    design_and_test = [(433, 421.4), (433, 469.4), (411, 450.9), (411, 443.7), (358, 352.8), (358, 335.1), (490, 416.5)]
    factor = value("post_installed.factor")
    assert all(246 + factor * (design - 246) < test for design, test in design_and_test)


def test_the_required_area_is_just_where_the_verdict_turns():
    rows = [
        {name: cell for name, cell in row.items() if not name.startswith(("post_installed", "section."))}
        for row in random_members(seed=4, count=200)
        if row["kind"] == "wall_section"
    ]
    names = ["post_installed.area_without_span", "post_installed.required_area"]
    members = judged(rows, [*names, "post_installed.capacity_without_span", "jsce.web_crushing"])
    areas = members[f"{names[0]} [mm2/mm]"].fill_null(members[f"{names[1]} [mm2/mm]"])
    # Without a span, a wall whose web would crush first cannot be cleared by bars.
    crushes = members["post_installed.capacity_without_span [kN]"] > members["jsce.web_crushing [kN]"]
    areas = [
        None if crush and "shear_span" not in row else a for row, a, crush in zip(rows, areas, crushes, strict=True)
    ]
    needy = [
        (row, area)
        for row, area, verdict in zip(rows, areas, members["verdict"], strict=True)
        if verdict == "ng" and area
    ]
    assert len(needy) > 20
    for share, verdict in ((1, "ok"), (0.999, "ng")):
        after = judged([row | {"post_installed.area": share * area} for row, area in needy])
        assert set(after["verdict"]) == {verdict}


def test_more_shear_never_clears_a_wall():
    walls = [row for row in random_members(seed=5, count=80) if row["kind"] == "wall_section" and row["design_shear"]]
    steps = [
        judged([row | {"design_shear": row["design_shear"] * 1.2**n} for row in walls])["verdict"] for n in range(8)
    ]
    assert {"ok", "ng"} <= set(steps[0])
    assert not any(((less == "ng") & (more == "ok")).any() for less, more in pairwise(steps))
