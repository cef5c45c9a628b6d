import openpyxl

import retrofit
from retrofit.report.workbooks import results as workbook
from tests.members import PIER, WALL, assessed, command, frame, results_of


def test_the_template_filled_in_and_saved_is_assessed_without_a_warning(tmp_path):
    assert command("template", "--out", tmp_path / "t.xlsx").returncode == 0
    book = openpyxl.load_workbook(tmp_path / "t.xlsx")
    sheet = book["pier"]
    columns = {cell.value.split(" [")[0]: cell.column for cell in sheet[2]}
    assert [sheet.cell(1, columns[name]).value[-1] == "*" for name in ("depth", "hoop_area", "axial_force")] == [
        True,
        True,
        False,
    ]
    assert '"I,II,III"' in {validation.formula1 for validation in sheet.data_validations.dataValidation}
    assert (book.sheetnames[:2], sheet.cell(3, columns["direction"]).value) == (["pier", "pier 寸法図"], "both")
    assert len(book["pier 寸法図"]._images) == 1
    for name, value in (PIER | {"structure_id": "007", "member_id": "P1", "kind": None}).items():
        sheet.cell(4, columns[name], value)
    book.save(tmp_path / "filled.xlsx")
    result = retrofit.assess(tmp_path / "filled.xlsx")
    assert result.problems.is_empty()
    assert set(result.members.filter(result.members["kind"] != "ledger")["verdict"]) <= {"ok", "ng"}
    assert result.members.filter(structure_id="007")["utilisation"][0] == assessed(PIER)["utilisation"]
    assert command("template", "--out", tmp_path / "filled.xlsx").returncode == 2


def test_results_have_frozen_headers_filters_colours_and_no_formulas(tmp_path, monkeypatch):
    monkeypatch.setattr(workbook, "ROWS_A_SHEET", 2)
    rows = [
        WALL | {"structure_id": "=1+1", "design_shear": 900},
        WALL | {"structure_id": "007"},
        WALL | {"width": "@x"},
    ]
    workbook.write_workbook(results_of(rows).tables(), tmp_path / "r.xlsx")
    book = openpyxl.load_workbook(tmp_path / "r.xlsx")
    assert {"structures", "members", "members 2", "problems", "surveys"} <= set(book.sheetnames)
    sheet = book["members"]
    assert (sheet.freeze_panes, sheet.auto_filter.ref) == ("B2", "A1:L3")
    assert [(sheet[cell].value, sheet[cell].data_type) for cell in ("A2", "A3")] == [("=1+1", "s"), ("007", "s")]
    assert sheet["D2"].fill.fgColor.rgb != sheet["D3"].fill.fgColor.rgb
    assert frame(rows).height == sheet.max_row + book["members 2"].max_row - 2
