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
    assert (book.sheetnames[:5:2], sheet.cell(3, columns["direction"]).value) == (["deck", "pier", "support"], "both")
    assert len(book["pier 寸法図"]._images) == 1
    for name, value in (PIER | {"structure_id": "007", "member_id": "P1", "kind": None}).items():
        sheet.cell(4, columns[name], value)
    book.save(tmp_path / "filled.xlsx")
    result = retrofit.assess(tmp_path / "filled.xlsx")
    assert result.problems.is_empty()
    assert set(result.members.filter(result.members["kind"] != "ledger")["verdict"]) <= {"ok", "ng"}
    assert result.members.filter(structure_id="007")["utilisation"][0] == assessed(PIER)["utilisation"]
    assert command("template", "--out", tmp_path / "filled.xlsx").returncode == 2


def test_the_template_of_a_deck_is_one_bridge_whose_loads_are_derived_and_whose_lists_are_text(tmp_path):
    assert command("template", "deck", "--out", tmp_path / "t.xlsx").returncode == 0
    result, book = retrofit.assess(tmp_path / "t.xlsx"), openpyxl.load_workbook(tmp_path / "t.xlsx")
    assert (result.problems.height, result.structures.height, result.members["missing"].count()) == (0, 1, 0)
    deck, pier = ({cell.value.split(" [")[0]: cell for cell in book[name][2]} for name in ("deck", "pier"))
    for cell in (deck[name] for name in ("substructures", "span_lengths", "bearings")):
        columns = book["deck"].column_dimensions.values()
        column = next(own for own in columns if own.min <= cell.column <= own.max)
        assert (column.number_format, cell.offset(1).number_format) == ("@", "@")
    starred = [name for name, cell in pier.items() if cell.offset(-1).value.endswith("*")]
    assert "pier_height" in starred[:4] and not {"shear_span", "superstructure_weight", "dead_reaction"} & {*starred}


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
