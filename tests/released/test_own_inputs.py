"""An owner's overlay of 0.2, and the mappings that its app saved, decide as they did.

In 0.2/given/overlay.yaml a trestle carries 100 kN a leg and sways 1 mm for each 10 kN. Unless members.csv says otherwise,
it has two legs and 100 kN. 0.2/own_run is what 0.2 made of these files, so each expectation is held against it too.
"""

import json
import shutil
from pathlib import Path

import polars as pl
import pytest
from polars.testing import assert_frame_equal

import retrofit
from tests.members import PIER, command, frame

GIVEN, STORED = (Path(__file__).parent / "0.2" / name for name in ("given", "own_run"))
VALUES = "trestle_load,trestle_legs,trestle_timber,sway_below,rot_not_known,timbers_differ,odd_heading"


@pytest.fixture(scope="module")
def afresh(tmp_path_factory):
    return retrofit.assess(
        [GIVEN / "members.csv", GIVEN / "ledger.csv"],
        tmp_path_factory.mktemp("run"),
        overlays=GIVEN / "overlay.yaml",
        mappings=[GIVEN / "ledger_csv.yaml", GIVEN / "members_csv.yaml"],
        values=VALUES,
        reports="none",
        lang="en",
    ).out


@pytest.fixture(scope="module", params=["stored", "afresh"])
def run(request):
    return STORED if request.param == "stored" else request.getfixturevalue("afresh")


def table(run, name):
    return pl.read_csv(run / f"{name}.csv", infer_schema_length=None)


def members(run, structure_id, *columns):
    rows = table(run, "members").filter(structure_id=structure_id).with_columns(pl.col(pl.Float64).round(9))
    return {row[0]: row[1:] for row in rows.select("member_id", "verdict", *columns).rows()}


def explained(run, *arguments):
    return json.loads(command("explain", run, *arguments, "--json").stdout)


def test_a_split_row_is_two_members_and_each_move_keeps_its_condition(run):
    assert members(run, "SPLIT", "trestle_load [kN]", "trestle_legs", "utilisation") == {
        "T1-lengthwise": ("ok", 100, 2, 100 / 200),
        "T1-crosswise": ("ng", 300, 2, 300 / 200),
        "T2-lengthwise": ("ok", 100, 2, 100 / 200),
        "T2-crosswise": ("ok", 240, 3, 240 / 300),  # its raker is one more leg
        "T3-lengthwise": ("ng", 250, 2, 250 / 200),
        "T3-crosswise": ("ng", 250, 2, 250 / 200),  # a blank leaves the load as it is
    }


def test_a_link_takes_the_greatest_of_the_rows_that_it_names_and_that_qualify(run):
    # t-01 names all three rows. The lengthwise ones sway 10 and 15 mm, and the crosswise one 18 mm.
    assert members(run, "LINK", "sway_below [mm]", "utilisation")["W1"] == ("ng", 15, 15 / 12)
    assert members(run, "SOUND", "sway_below [mm]", "utilisation")["W2"] == ("ok", 10, 10 / 40)
    # This trestle has a sway, but no verdict.
    assert members(run, "NO-LINK", "sway_below [mm]")["W1"] == ("needs_data", None)


def test_a_cell_that_says_unknown_is_not_a_dash(run):
    assert set(members(run, "ROT", "rot_not_known").values()) == {("needs_data", True)}
    assert members(run, "SOUND", "rot_not_known")["T2-lengthwise"] == ("ok", None)


def test_rows_differ_within_an_element_and_a_mapping_gives_their_unit(run):
    assert members(run, "TIMBERS", "trestle_timber [mm]", "timbers_differ") == {
        "T1": ("needs_data", 200, True),
        "t-01 b": ("needs_data", 250, True),
        "T2-lengthwise": ("ok", 300, None),
        "T2-crosswise": ("ok", 300, None),
    }


def test_a_misspelt_heading_marks_the_rows_that_fill_it(run):
    assert set(members(run, "HEADING", "governing_rule").values()) == {("out_of_range", "footway.headings_read")}


@pytest.mark.parametrize(
    ("structure_id", "names", "listed", "both_ways", "in_use", "shared"),
    [
        ("SOUND", 3, 2, 2, 2, 0),  # T1 and t-01 b are one trestle, with a row for each way
        ("LINK", 3, 1, 1, 1, 0),
        ("ONE-WAY", 2, 2, 1, 0, 0),
        ("IDLE", 2, 2, 2, 1, 0),  # both walkways name the first trestle
        ("SHARED", 1, 1, 1, 1, 1),  # and here both are narrow
    ],
)
def test_counts_of_elements(run, structure_id, names, listed, both_ways, in_use, shared):
    found = table(run, "structures").filter(structure_id=structure_id)["footway_counts"].item()
    assert found == f"{names} names, {listed} listed, {both_ways} both ways, {in_use} in use, {shared} shared"


def test_failing_elements_and_the_governing_ratio(run):
    worst = dict(table(run, "structures").select("structure_id", "footway_worst").rows())
    # Three members of SPLIT fail, in two trestles.
    assert [worst[name] for name in ("SPLIT", "LINK", "TIGHT", "SOUND")] == ["2 failing", "1 failing", "0.95", "0.5"]


def test_each_fact_from_the_rows_decides_a_structure(run):
    assert dict(table(run, "structures").select("structure_id", "verdict").rows()) == {
        "SOUND": "ok",  # although its rows differ on daily_walkers, which varies
        "SHORT": "needs_data",  # count: one trestle of two
        "ONE-WAY": "needs_data",  # having
        "IDLE": "needs_data",  # named_by
        "SHARED": "needs_data",  # named_by, with a rule that having repeats
        "TIGHT": "needs_data",  # utilisation: 190 / 200 > 0.9
        "ONE-LEG": "needs_data",  # failure_mode
        "BUSY": "invalid",  # verdict
        "EMPTY": "invalid",  # present
        "UNREAD": "invalid",  # unread
        "CLASH": "invalid",  # disagreement
        "HIGH": "invalid",  # the mapping's unit: 1001 cm > 10 m
        "LOW": "needs_data",  # 1000 cm is allowed, and a ledger alone is never ok
        "SPLIT": "ng",
        "LINK": "ng",
        "NO-LINK": "needs_data",
        "ROT": "needs_data",
        "TIMBERS": "needs_data",
        "HEADING": "out_of_range",
    }


def test_the_owners_guards_are_the_only_errors(run):
    assert table(run, "problems").filter(severity="error").select("column", "value", "problem").rows() == [
        ("footway_rise", "3", "The rows disagree."),
        ("footway_rise", "4", "The rows disagree."),
        ("高低差", "1001", "This is too high for a footway."),
        ("通行者", "2000", "A busy footway has an open member."),
        ("通行者", "50", "The record has an unread cell."),
        ("架台", "1", "No member is listed."),
    ]


def test_every_member_has_the_values_and_the_verdict_that_it_had(afresh):
    columns = pl.col("structure_id", "member_id", "verdict", "failure_mode", "utilisation", "governing_rule")
    values = pl.col(f"^({VALUES.replace(',', '|')})( .*)?$")
    old, new = (
        table(own, "members").filter(pl.col("kind") != "ledger").select(columns, values) for own in (STORED, afresh)
    )
    assert old.width == 13
    # A check that reads 不明 is now open itself, and stands before the owner's rule that said so.
    governing = pl.col("governing_rule").replace("footway.rot_check", "footway.rot_known")
    assert_frame_equal(new.with_columns(pl.when(structure_id="ROT").then(governing).otherwise("governing_rule")), old)


def test_it_explains_down_to_the_owners_inputs(run):
    link = explained(run, "LINK")
    assert (link["member_id"], link["verdict"], link["nodes"]["sway_below"]["value"]) == ("W1", "ng", pytest.approx(15))
    assert explained(run, "SHORT", "--rule", "footway.all_listed")["nodes"]["trestles_listed"]["value"] == 1
    assert "footway.legs_check" in command("explain", run, "SPLIT").stdout


def test_the_stored_run_reports_verifies_and_compares(afresh, tmp_path):
    folder = shutil.copytree(STORED, tmp_path / "run")
    assert command("report", folder, "LINK", "--jobs", 1).returncode == 0
    assert "The walkway stays on its ledge" in (folder / "reports" / "LINK.html").read_text(encoding="utf-8")
    assert command("verify", folder).returncode == 0
    differences = json.loads(command("diff", STORED, afresh, "--json").stdout)
    assert [own["structure_id"] for own in differences if "verdict" in own["changed"]] == []
    (empty,) = (own for own in differences if own["structure_id"] == "EMPTY")
    assert "screening.result" in [cause["name"] for cause in empty["causes"] if "screening" in cause["affects"]]


def test_two_own_columns_that_now_mean_one_new_input_still_open():
    own = {"柱状図": "有", "ボーリング番号": "B-1", "柱本数": "1本", "柱の本数": "1"}
    plain, result = (retrofit.assess(frame([PIER | more])) for more in ({}, own))
    assert result.members.drop(*own).equals(plain.members)
    assert retrofit.assess(frame([PIER | {"地下水位": 2}])).members.drop("地下水位").equals(plain.members)
    assert result.problems.filter(severity="warning")["column"].to_list() == [*own]
    with pytest.raises(retrofit.RetrofitError, match="both give column_count"):
        retrofit.assess(frame([PIER | own, {"kind": "frame"}]))
