"""Tables that could pass for something safer than they say."""

import json

import polars as pl
import pytest
import xlsxwriter

import retrofit
from retrofit import RetrofitError
from retrofit.inventory.reader import read_inventory
from tests.inventory.test_formats import write_xlsx
from tests.members import PIER, rules

NAMES = "structure_id,member_id,kind,width,effective_depth,axial_force,design_shear"
ROW = "A,1,wall_section,1000,500,10,70"
TF = 9806.65


@pytest.fixture
def read(tmp_path):
    def read(*lines, name="members.csv"):
        (path := tmp_path / name).write_text("\n".join(lines) + "\n", encoding="utf-8")
        return read_inventory([path], rules())

    return read


def errors(inventory):
    return inventory.problems.filter(severity="error")


@pytest.mark.parametrize(
    "second",
    [
        NAMES.replace("axial_force,design_shear", "design_shear,axial_force"),
        NAMES + " [tf]",
        "構造物番号,部材番号,種別,幅,有効高さ,設計せん断力,軸力",
        ",,,mm,mm,tf,tf",
    ],
)
def test_a_second_header_that_differs_is_refused(read, second):
    with pytest.raises(RetrofitError, match=r"row 3: .* differs from the first header"):
        read(NAMES, ROW, second, "B" + ROW[1:])


def test_an_exact_repeat_of_the_header_is_skipped(read):
    header = (NAMES, "単位,,,mm,mm,tf,tf")
    assert read(*header, ROW, *header, "B" + ROW[1:]).table["value:design_shear"].to_list() == [70 * TF] * 2


@pytest.mark.parametrize(
    "header",
    [
        (NAMES, "単位,,,mm,mm,tf,tf"),
        (NAMES, "―,―,―,mm,―,tf,(tf)"),
        (",,,mm,mm,tf,tf", NAMES),
        (NAMES, ",,,b,d,N,Sd", ",,,mm,mm,tf,tf"),
        (NAMES, ",,,b (mm),d (mm),N (tf),Sd (tf)"),
        ("単位: tf", NAMES.replace("force", "force N (tf)") + " [tf]"),
        (NAMES.replace("axial_force,design_shear", '"軸力\ntf","設計せん断力\ntf"'),),
    ],
)
def test_units_beside_the_names_are_read(read, header):
    table = read(*header, ROW).table
    assert table.select("value:width", "value:axial_force", "value:design_shear").rows() == [(1000, 10 * TF, 70 * TF)]


@pytest.mark.parametrize(
    "header",
    [
        (NAMES, ",,,b,d,N,Sd"),
        ("L=30 m の区間（単位: kN、kN・m、mm）", NAMES),
        (NAMES.replace("axial_force", "軸力 N (kN)").replace("effective_depth", "有効高さ d"),),
        (NAMES + " [kN]", ",,,mm,mm,kN,kN"),
    ],
)
def test_symbols_and_usual_units_change_nothing(read, header):
    table = read(*header, ROW).table
    assert table.select("value:effective_depth", "value:axial_force", "value:design_shear").rows() == [(500, 1e4, 7e4)]


@pytest.mark.parametrize(
    ("lines", "cause"),
    [
        (("断面力一覧（単位: tf、tf・m）", NAMES, ROW), "row 1: .* names tf"),
        ((",,,断面,,断面力（t）,", NAMES, ROW), "names tf"),
        (("構造物番号,部材番号,種別,断面,,断面力（tf）,", ",,,幅,有効高さ,軸力,設計せん断力", ROW), "names tf"),
        ((NAMES, ROW, "※断面力の単位はtf"), "row 3: .* names tf"),
        ((NAMES, ",,,mm,mm,t,t", ROW), "not a known unit"),
        ((NAMES, ",,,,,,×10³", ROW), "not a known unit"),
        ((NAMES + " [kN]", ",,,mm,mm,tf,tf", ROW), "two units, kN and tf"),
        ((NAMES.replace("axial_force", "軸力 N"), ROW), r"Write \[kN\] or \[N\]"),
        ((NAMES.replace("axial_force", "軸力(N)"), ROW), r"Write \[kN\] or \[N\]"),
    ],
)
def test_a_unit_in_doubt_is_refused(read, lines, cause):
    with pytest.raises(RetrofitError, match=cause):
        read(*lines)


def test_newtons_can_be_asked_for(read):
    assert read(NAMES.replace("axial_force", "軸力 [N]"), ROW).table["value:axial_force"][0] == 10


@pytest.mark.parametrize(("mark", "valid"), [("〃", True), ("同上", True), ("", False)])
def test_a_ditto_or_a_blank_belongs_to_the_structure_above(read, mark, valid):
    table = read(NAMES, ROW, mark + ROW[1:].replace(",1,", ",2,")).table
    assert table.select("structure_id", "valid").rows() == [("A", True), ("A", valid)]


def test_a_sheet_of_members_without_ids_is_refused(tmp_path):
    sheets = {
        "a": [NAMES.split(","), ROW.split(",")],
        "b": [NAMES.replace("member_id", "部材名").split(","), ROW.split(",")],
    }
    with pytest.raises(RetrofitError, match=r"\[b\]: the header has no column member_id"):
        retrofit.assess(write_xlsx(tmp_path / "members.xlsx", sheets))


def test_a_failed_lookup_is_no_blank(read):
    assert errors(read(NAMES, ROW.replace(",10,", ",#N/A,")))["column"].to_list() == ["axial_force"]


def test_a_count_with_a_spacing_is_not_taken_for_many_layers(read):
    assert "bars or layers" in errors(read(NAMES + ",tension_steel_area", ROW + ",6-D29@150"))["en"].item()


@pytest.mark.parametrize(
    ("shown", "value"), [('0"tf"', 70 * TF), ('#,##0.0\\ "tf"', 70 * TF), ('0,"kN"', None), ('0"t"', None)]
)
def test_a_unit_in_the_number_format(tmp_path, shown, value):
    with xlsxwriter.Workbook(path := tmp_path / "members.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, NAMES.split(","))
        sheet.write_row(1, 0, ROW.split(","))
        sheet.write(1, 6, 70, book.add_format({"num_format": shown}))
    assert read_inventory([path], rules()).table.select("value:design_shear", "valid").row(0) == (value, bool(value))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("{structure_id: A, member_id: 1, kind: pier, design_shear: 1,200}", "'200' stands alone"),
        ("- {structure_id: A, members: [{member_id: 1}]}", "list of structures"),
    ],
)
def test_yaml_that_says_something_else_is_refused(read, text, cause):
    with pytest.raises(RetrofitError, match=cause):
        read(text, name="members.yaml")


def test_a_point_may_group_thousands_between_semicolons(read):
    lines = (line.replace(",", ";") for line in (NAMES, ROW.replace(",70", ",1.200")))
    assert "could be 1200 or 1.200" in errors(read(*lines))["en"].item()


def test_a_ledger_id_may_begin_with_a_hash(tmp_path):
    path = write_xlsx(tmp_path / "a.xlsx", {"ledger": [["structure_id", "spans"], ["#4", 2], ["#5 は撤去済み"]]})
    assert read_inventory([path], rules()).table["structure_id"].to_list() == ["#4"]


def test_a_repeated_ledger_row_blames_its_structure_id(read):
    assert set(errors(read("structure_id,kind,name", "A,ledger,甲橋", "A,ledger,乙橋"))["column"]) == {"structure_id"}


def test_a_column_that_a_mapping_reads_as_a_number_mentions_nothing(tmp_path):
    row = {"structure_id": "b", "member_id": "P1", **PIER}
    columns = {name: name for name in row} | {"structure_id": "Bridge", "cutoff_bar_ratio": "段落し鉄筋比"}
    (mapping := tmp_path / "m.yaml").write_text(json.dumps({"columns": columns}))
    result = retrofit.assess(pl.DataFrame([row]).rename(columns), mappings=mapping)
    assert (result.members["missing"].item(), result.problems.height) == (None, 0)
