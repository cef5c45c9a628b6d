"""A frame of one storey, its bridge and its piles."""

import polars as pl
import pytest

import retrofit
from tests.members import PIER, PILE_HEAD, SAMPLES, judged, members_of
from tests.rules.held_columns import moment, shear_capacity
from tests.rules.test_pier_chain import D32, hoshikuma, ring, state

HEIGHT, BAY, LOAD_HEIGHT, DEAD, CLEAR = 8000, 8000, 10000, 3000e3, 6900
FRAME = {
    "kind": "frame",
    "column_count": 2,
    "bay_length": BAY,
    "frame_height": HEIGHT,
    "load_height": LOAD_HEIGHT,
    "axial_force": 3000,
    "width": 1500,
    "depth": 1500,
    "bar_diameter": 31.8,
    "bars_per_face": 11,
    "side_bars": 9,
    "bar_cover": 100,
    "bar_yield": 295,
    "concrete_strength": 21,
    "hoop_area": 1548.4,
    "hoop_legs": 4,
    "hoop_spacing": 125,
    "hoop_yield": 295,
    "beam_width": 1500,
    "beam_depth": 2200,
    "beam_bar_diameter": 31.8,
    "beam_bars_per_face": 22,
    "beam_hoop_area": 1548.4,
    "beam_hoop_spacing": 150,
    "bay_load": 0,
    "year_built": 2005,
    "superstructure_weight": 3000,
    "ground_type": "II",
    "seismic_zone": "A2",
    "importance": "B",
}
FEW_HOOPS = {"hoop_area": 397.2, "hoop_legs": 2, "hoop_spacing": 300}
RAILWAY = FRAME | {"is_railway": True}
FORCE = {"force_level": "level_2", "lateral_force": 3000}
ALONG = FRAME | {"direction": "along", "load_height": None, "superstructure_weight": 1200}
WEAK_BEAM = FRAME | {"beam_hoop_area": 253.4, "beam_hoop_spacing": 300}
CASES = {
    "sound": (FRAME, "ok", None),
    "along": (ALONG, "ok", None),
    "in steel": (FRAME | {"plate_thickness": 6}, "ok", None),
    "few hoops": (FRAME | FEW_HOOPS, "ng", "type_ii.capacity_check"),
    "few stirrups": (WEAK_BEAM, "ng", None),
    "a light beam": (FRAME | {"beam_bars_per_face": 8}, None, None),
    "a railway's": (RAILWAY, "needs_data", "frame.force_is_known"),
    "a railway's under a heavy deck": (RAILWAY | FORCE | {"superstructure_weight": 30000}, "ok", None),
    "a railway's with few hoops": (RAILWAY | FEW_HOOPS, "ng", "column.margin_check"),
    "a railway's overloaded": (RAILWAY | FORCE | {"lateral_force": 4500}, "ng", "frame.force_check"),
    "a railway's out of its plane": (RAILWAY | {"loaded_in_plane": False}, "out_of_range", None),
    "a railway's with a cut-off in a remark": (
        RAILWAY | FORCE | {"備考": "段落しあり"},
        "needs_data",
        "column.cutoff_is_unmentioned",
    ),
    "one column's force": (RAILWAY | FORCE | {"lateral_force": 1500}, "needs_data", "frame.force_is_plausible"),
    "two storeys": (FRAME | {"storeys": 2}, "out_of_range", "frame.has_one_storey"),
    "two storeys in a remark": (FRAME | {"備考": "2層ラーメン"}, "out_of_range", "frame.has_one_storey"),
    "no load on the beam given": (FRAME | {"bay_load": None}, "needs_data", "frame.bay_load_is_known"),
    "old": (FRAME | {"year_built": 1975, "hoops_hooked": True}, "needs_data", "cutoff.known"),
    "a rigid-frame bridge": (FRAME | {"has_complex_response": True}, "out_of_range", "dynamics.frame_is_covered"),
    "an axial force in tonnes": (FRAME | {"axial_force": 300, "superstructure_weight": 2000}, "needs_data", None),
    "a supplied moment": (FRAME | {"section.moment_capacity": 5000}, "invalid", None),
    "a column's shear": (FRAME | {"design_shear": 9000}, "needs_data", "frame.force_is_of_the_whole"),
    "a narrow beam": (FRAME | {"beam_width": 900}, "out_of_range", "frame.beam_is_wide_enough"),
    "a load below the beam": (FRAME | {"load_height": 2000}, "invalid", None),
    "entered as a pier": (PIER | {"備考": "ラーメン"}, "out_of_range", "pier.is_a_cantilever"),
    "a pier with two columns": (PIER | {"column_count": 2}, "out_of_range", "pier.is_a_cantilever"),
}
VALUES = ["frame.flexural_strength", "frame.leeward_shear", "pier.peak_shear", "frame.mechanism", "column.margin"]
VALUES += ["type_ii.foot_rotation", "type_ii.top_rotation", "type_ii.coefficient", "level2.weight", "section.axial"]
VALUES += ["type_ii.yield_displacement", "type_ii.ultimate_displacement"]


def named(table):
    return table.rename(lambda header: header.split(" [")[0]).iter_rows(named=True)


@pytest.fixture(scope="module")
def results():
    return dict(zip(CASES, named(judged([row for row, _, _ in CASES.values()], VALUES)), strict=True))


@pytest.fixture(scope="module")
def sample():
    return retrofit.assess(SAMPLES / "frames.csv")


def sway(height):
    """The windward and the leeward column's axial force, shear and foot moment, with hinges `height` apart."""
    weight, change = 24.5e-6 * 1500**2 * CLEAR, 0
    for _ in range(6):
        axials = (DEAD - change, DEAD + change)
        feet = [moment(FRAME, axial) for axial in axials]
        shears = [(foot + moment(FRAME, axial - weight)) / height for foot, axial in zip(feet, axials, strict=True)]
        change = (sum(shears) * LOAD_HEIGHT - sum(feet)) / BAY
    return list(zip(axials, shears, feet, strict=True))


@pytest.fixture(scope="module")
def at_faces():
    return sway(CLEAR)


@pytest.mark.parametrize("name", CASES)
def test_the_verdict_and_what_governs_it(results, name):
    _, verdict, governing = CASES[name]
    assert verdict in (None, results[name]["verdict"])
    assert governing in (None, results[name]["governing_rule"])


def test_centre_lines_give_the_strength_and_the_faces_give_the_shear(results, at_faces):
    (_, windward, _), (_, leeward, _) = sway(HEIGHT)
    found = results["sound"]
    assert found["frame.flexural_strength"] == pytest.approx((windward + leeward) / 1000, rel=5e-3)
    assert found["frame.leeward_shear"] == pytest.approx(leeward / 1000, rel=5e-3)
    assert (found["section.axial"], found["pier.peak_shear"]) == pytest.approx(
        [v / 1000 for v in at_faces[1][:2]], rel=5e-3
    )


def test_out_of_the_plane_each_column_is_a_cantilever_up_to_the_top_of_the_beam(results):
    assert results["along"]["frame.flexural_strength"] == pytest.approx(2 * moment(FRAME, DEAD) / 9100e3, rel=2e-3)
    assert results["along"]["level2.weight"] == pytest.approx(24.5 * (2 * 1.5**2 * 6.9 + 1.5 * 2.2 * 9.5))


def test_the_mechanism_and_the_mode_are_named(results):
    mechanisms = {"sound": "column_sway", "a light beam": "beam_sway", "along": "cantilevers"}
    assert {name: results[name]["frame.mechanism"] for name in mechanisms} == mechanisms
    modes = {"sound": "flexure", "few hoops": "shear", "few stirrups": "shear", "a railway's with few hoops": "shear"}
    assert {name: results[name]["failure_mode"] for name in modes} == modes


def test_a_railway_frames_margin_is_that_of_its_worst_column(results, at_faces):
    (lifted, windward, low), (_, _, high) = at_faces
    row = FRAME | FEW_HOOPS
    expected = min(shear_capacity(row, lifted, low) / windward, shear_capacity(row, DEAD, high) / (2 * high / CLEAR))
    assert results["a railway's with few hoops"]["column.margin"] == pytest.approx(expected, rel=5e-3)


def test_a_railway_frame_has_no_highway_coefficient(results):
    assert results["sound"]["type_ii.coefficient"] > 0
    assert results["a railway's under a heavy deck"]["type_ii.coefficient"] is None


def test_the_plastic_sway_is_that_of_the_two_halves_of_the_leeward_column(results, at_faces):
    axial, bars = at_faces[1][0], ring(650, 11, 9, D32, 295)
    stress, peak, at_peak, slope = hoshikuma(0.018 * 295)
    ultimate, last = state(1300, 650, bars, stress, axial, 650, at_peak + 0.2 * peak / slope)
    first, at_first = state(1500, 750, bars, stress, axial, -650, -295 / 200e3)
    hinge = 0.2 * CLEAR / 2 - 0.1 * 1500
    found = results["sound"]["type_ii.ultimate_displacement"] - results["sound"]["type_ii.yield_displacement"]
    assert found == pytest.approx((last - at_first * ultimate / first) * hinge * (CLEAR - hinge), rel=0.01)


def test_a_jacket_shortens_the_hinge_at_the_foot_only(results):
    bare, plated = (results[name] for name in ("sound", "in steel"))
    assert bare["type_ii.foot_rotation"] == bare["type_ii.top_rotation"] > 0
    assert plated["type_ii.foot_rotation"] == pytest.approx(0.8 * plated["type_ii.top_rotation"])


def test_the_notes_say_what_is_recalled_and_what_to_enter_instead(results):
    assert "ductility rests on recalled rules" in results["sound"]["notes"]
    assert "with the kind column" in results["two storeys"]["notes"]
    assert "with the kind frame" in results["entered as a pier"]["notes"]


def test_a_beam_that_fails_is_for_an_engineer():
    found = members_of([WEAK_BEAM, RAILWAY | FEW_HOOPS | FORCE])
    assert found["recommendation"].to_list() == ["engineer_review", "frp_wrap"]


def test_a_pile_head_takes_the_forces_of_the_frame_that_it_names(at_faces):
    pile = PILE_HEAD | {
        "member_id": "K1",
        "under_frame": "P1",
        "design_moment": None,
        "design_shear": None,
        "axial_force": None,
    }
    rows = [
        row | {"structure_id": name}
        for name, above, own in (("A", FRAME, {}), ("B", FRAME | {"storeys": 2}, {}), ("C", FRAME, PILE_HEAD))
        for row in (above | {"member_id": "P1"}, pile | own)
    ]
    names = ["demand.moment", "demand.shear", "pile_head.axial_force"]
    handed, withheld, typed = named(members_of(rows, names).filter(kind="pile_head"))
    _, shear, foot = at_faces[1]
    assert [handed[name] for name in names] == pytest.approx([foot / 1e6, shear / 1e3, DEAD / 1e3], rel=5e-3)
    assert (handed["verdict"], handed["governing_rule"]) == ("ng", "pile_head.hoop_check")
    assert withheld["verdict"] == "needs_data"
    assert [typed[name] for name in names] == [2000, 500, 785]


def test_a_whole_bridge_on_frame_piers_can_be_ok(sample):
    verdicts = dict(sample.structures.select("structure_id", "verdict").iter_rows())
    assert (verdicts["PORTAL-NEW"], verdicts["PORTAL-OLD"]) == ("ok", "ng")


def test_every_proposed_measure_passes_when_it_is_assessed_again(sample):
    keys = ["structure_id", "member_id"]
    failed = sample.members.filter(verdict="ng")
    assert set(failed["recommendation"]) == {
        "rc_jacket",
        "frp_wrap",
        "post_installed_bars",
        "steel_jacket",
        "add_hoops",
    }
    again = retrofit.assess(sample.retrofitted).members.join(failed, on=keys, how="semi")
    assert again.height == failed.height
    assert again["utilisation"].max() <= 1
    assert set(again["failure_mode"]) == {"flexure"}
    # Without Level 2 forces, a column that now fails in flexure still cannot be cleared.
    open_rows = again.filter(pl.col("verdict") != "ok")
    assert set(open_rows.select("structure_id", "governing_rule").iter_rows()) == {("VIADUCT", "demand.is_known")}


@pytest.mark.parametrize("header", ["column_count", "柱本数"])
def test_a_pier_of_two_columns_is_no_single_column_beside_a_frame(header):
    frame = {key if key != "column_count" else header: value for key, value in FRAME.items()}
    two, one, _ = judged([{**PIER, header: 2}, {**PIER, header: 1}, frame])["verdict"]
    assert two == "out_of_range" and one in ("ok", "ng")
