import re

import polars as pl
import pytest

import retrofit
from retrofit import RetrofitError
from retrofit.inventory.reader import read_inventory
from tests.members import SAMPLES, WALL, assessed_file, frame

CLEAN = (SAMPLES / "tunnel_wall.csv").read_text(encoding="utf-8")
HEADER, *ROWS = CLEAN.splitlines()


@pytest.fixture(scope="module")
def reference():
    return retrofit.assess(SAMPLES / "tunnel_wall.csv")


def read(tmp_path, content):
    return assessed_file(tmp_path / "inventory.csv", content)


def two_row_header():
    names, units = zip(*((cell.split(" [") + [""])[:2] for cell in HEADER.split(",")), strict=True)  # noqa: RUF005
    return "\n".join([",".join(names), ",".join(unit.rstrip("]") for unit in units), *ROWS])


FORMS = {
    "cp932": CLEAN.replace("\n", "\r\n").encode("cp932"),
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "utf-16 with tabs": CLEAN.replace(",", "\t").encode("utf-16"),
    "semicolons and decimal commas": CLEAN.replace(",", ";").replace(".", ",").replace("section,", "section."),
    "title, blank and total rows": f"断面照査表\n\n{CLEAN},,,\n合計,,,,8000\n",
    "separator after every row": CLEAN.replace("\n", ",\n"),
    "units in a second row": two_row_header(),
    "japanese headers": CLEAN.replace("structure_id", "構造物番号")
    .replace("width [mm]", "部材幅（ｍｍ）")
    .replace("wall_section", "側壁"),
    "metres": CLEAN.replace("width [mm]", "Width (m)").replace(",1000,", ",1,"),
    "thousands": CLEAN.replace(",4283,", ',"4,283",'),
}


@pytest.mark.parametrize("form", FORMS)
def test_a_file_as_people_save_it_gives_the_clean_result(form, tmp_path, reference):
    result = read(tmp_path, FORMS[form])
    assert result.members.equals(reference.members)
    assert result.structures["name"][0] == "開削トンネル擁壁部"
    assert set(result.problems["severity"]) <= {"skipped"}


@pytest.mark.parametrize(
    ("column", "cell", "hint"),
    [
        ("spans", 501, None),
        ("bars_per_face", 1900, None),
        ("bar_layers", 150, None),
        ("latitude", 135, None),
        ("skew_angle", 3050, None),
        ("depth", "5 cm", None),
        ("depth", "0.6~600", None),
        ("depth [m]", 600, "mm"),
        ("depth", "0.6~0.7", "m"),
        ("cutoff_bar_ratio", 50, "%"),
    ],
)
def test_another_unit_is_suggested_only_where_the_number_could_be_in_it(column, cell, hint, book):
    kind = {"spans": "ledger", "skew_angle": "support"}.get(column, "pier")
    problems = read_inventory([frame([{"kind": kind, column: cell}])], book).problems
    (message,) = (text for text in map(str, problems.rows()) if "outside the plausible range" in text)
    assert re.findall(r"Is it in (\S+)\?", message) == [hint] * bool(hint)


def test_cp932_has_the_characters_that_shift_jis_lacks(tmp_path):
    assert read(tmp_path, CLEAN.replace("開削", "①髙﨑").encode("cp932")).structures["name"][0].startswith("①髙﨑")


@pytest.mark.parametrize(
    ("changes", "column", "cause"),
    [
        ({"effective_depth": 700}, "effective_depth", "must be less than the depth"),
        ({"hoop_area": 253, "hoop_spacing": 0, "hoop_yield": 295}, "hoop_spacing", "outside the plausible range"),
        ({"depth": 0.6}, "depth", "Is it in m?"),
        ({"concrete_strength": 240}, "concrete_strength", "Is it in kgf/cm2?"),
        ({"width": -1000}, "width", "outside the plausible range"),
        ({"width": "wide"}, "width", "not a number"),
        ({"design_shear": "inf"}, "design_shear", "not a number"),
        ({"tension_steel_area": 400000}, "tension_steel_area", "more than 10%"),
        ({"section.shear_capacity": -300}, "section.shear_capacity", "outside the plausible range"),
        ({"section.shear_capacity": 300000}, "section.shear_capacity", "Check the unit"),
        ({"kind": "wal"}, "kind", "must be one of"),
        ({"member_id": None}, "member_id", "is blank"),
    ],
)
def test_a_bad_row_is_invalid_with_its_place_and_cause_and_the_others_are_assessed(changes, column, cause):
    result = retrofit.assess(frame([WALL, WALL | changes, WALL]))
    assert result.members["verdict"].to_list() == ["ok", "invalid", "ok"]
    assert result.members["lateral_strength [kN]"][1] is None
    problem = result.problems.row(0, named=True)
    assert (problem["row"], problem["column"], problem["value"]) == (
        3,
        column,
        changes[column] and str(changes[column]) if changes[column] != 0 else "0",
    )
    assert cause in problem["problem"]
    assert cause in result.members["notes"][1]
    assert result.exit_status == 1


@pytest.mark.parametrize("damaged", [ROWS[0].replace("8.87", "8,87"), ROWS[0].replace(",0,", ",")])
def test_a_row_whose_cells_shifted_is_invalid(damaged, tmp_path):
    result = read(tmp_path, "\n".join([HEADER, damaged, *ROWS[1:]]))
    assert result.members["verdict"].to_list()[:2] == ["invalid", "ok"]
    assert "may have shifted" in result.problems["problem"][0]


def test_duplicate_ids_are_reported_and_never_merged():
    result = retrofit.assess([frame([WALL, WALL]), frame([WALL])])
    assert result.members["verdict"].to_list() == ["invalid", "ok", "invalid"]


def test_unknown_columns_are_carried_through_with_a_warning_where_one_looks_misspelt():
    result = retrofit.assess(
        frame([WALL | {"structure_id": "007", "axial_forse [kN]": 50, "owner": "x", "verdict": "fine"}])
    )
    row = result.members.row(0, named=True)
    assert (row["structure_id"], row["owner"], row["axial_forse [kN]"], row["input_verdict"]) == (
        "007",
        "x",
        "50",
        "fine",
    )
    assert result.problems.select("column", "severity").rows() == [("axial_forse [kN]", "warning")]
    assert "Did you mean axial_force?" in result.problems["problem"][0]
    assert result.exit_status == 0


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "the file is empty"),
        (HEADER, "no rows below the header"),
        (b"\x89PNG\r\n\x1a\n\x00\x81\xff\x81", "not text"),
        (CLEAN.replace("kind,", "sort,"), "no column kind"),
        (CLEAN.replace("depth [mm]", "depth [kN]", 1), "depth is in mm, which 'kN' does not convert to"),
        (CLEAN.replace("width [mm]", "width [ft]"), "'ft' is not a known unit"),
        (CLEAN.replace("width [mm]", "depth [m]"), "both give depth"),
        (CLEAN.replace("section.shear_capacity [kN]", "section.shear_check"), "a check cannot be supplied"),
        (CLEAN.replace("2-inner", '"2-inner'), "row 3: a quote"),
    ],
)
def test_a_file_that_cannot_be_read_gets_one_line(content, cause, tmp_path):
    with pytest.raises(RetrofitError) as error:
        read(tmp_path, content)
    assert cause in str(error.value)
    assert str(error.value).startswith(str(tmp_path / "inventory.csv"))
    assert "\n" not in str(error.value)


def test_a_typed_data_frame_gives_the_result_of_its_file(reference):
    table = pl.read_csv(SAMPLES / "tunnel_wall.csv").with_columns(axial_force=float("nan"))
    assert retrofit.assess(table).members.equals(reference.members)


@pytest.mark.parametrize("other", ["1", "００１"])
def test_ids_that_look_like_one_structure_stay_apart_with_a_warning(other):
    result = retrofit.assess(frame([WALL | {"structure_id": "001"}, WALL | {"structure_id": other}]))
    assert (result.structures.height, result.problems["severity"].to_list()) == (2, ["warning"] * 2)


@pytest.mark.parametrize(("ids", "rows"), [(["A1", "B", "ａ1", "B"], [2, 4]), (["A1", "B", "B"], [])])
def test_ids_that_differ_only_in_spelling_are_warned_of_and_a_repeated_one_is_not(ids, rows, book):
    members = frame([WALL | {"structure_id": name, "member_id": f"m{index}"} for index, name in enumerate(ids)])
    problems = read_inventory([members], book).problems
    assert (problems["row"].to_list(), all("another structure_id" in text for text in problems["en"])) == (rows, True)
