"""Cells that hold something else than they seem to: struck out, a year as a date, rows between stray quotes."""

import pytest
import xlwt

import retrofit
from retrofit import RetrofitError
from retrofit.inventory.reader import read_inventory
from tests.inventory.workbooks import Styled, rewritten, write_ods, write_xls, write_xlsx
from tests.members import rules

HEAD = ["橋梁番号", "架設年度", "橋長", "径間数", "耐震補強", "備考"]
ROWS = {"台帳": [HEAD, *([f"K{n}", 1985, 60, 3, "済", "塗装"] for n in range(1, 5))]}


def struck_xlsx(path):
    def finish(book):
        sheet, line = book.worksheets()[0], book.add_format({"font_strikeout": True})
        sheet.write(1, 4, "済", line)
        sheet.write_rich_string(2, 4, line, "済", "未")
        sheet.write(3, 5, "塗装", line)
        sheet.write(3, 0, "K3", line)

    return write_xlsx(path, ROWS, finish)


def struck_xls(path):
    def finish(book):
        sheet, line = book.get_sheet(0), xlwt.easyxf("font: struck_out on")
        sheet._cell_overwrite_ok = True
        sheet.write(1, 4, "済", line)
        sheet.write_rich_text(2, 4, [("済", line.font), "未"])
        sheet.write(3, 5, "塗装", line)

    return write_xls(path, ROWS, finish)


def struck_ods(path):
    rows = [list(row) for row in ROWS["台帳"]]
    rows[1][4], rows[2][4] = "whole", "part"
    style = '<style:style style:name="s" style:family="table-cell"><style:text-properties style:text-line-through-style="solid"/></style:style>'
    return rewritten(
        write_ods(path, {"台帳": rows}),
        ("<office:automatic-styles>", rf"\g<0>{style}"),
        ("><text:p>whole", ' table:style-name="s"><text:p>済'),
        (">part<", '><text:span text:style-name="s">済</text:span>未<'),
    )


@pytest.mark.parametrize("write", [struck_xlsx, struck_xls, struck_ods])
def test_a_struck_out_record_does_not_stand(tmp_path, write):
    run = retrofit.assess(write(tmp_path / "a.book"))
    classes = dict(run.structures.select("structure_id", "screening").rows())
    assert classes == {"K1": "assess", "K2": "assess", "K3": "low", "K4": "low"}
    assert "it is struck out" in " ".join(run.problems.filter(row=2)["problem"])


def test_a_struck_out_size_or_bar_is_an_error(tmp_path):
    def finish(book):
        for row, column, value in ((1, 3, 2000), (2, 4, "D16@150")):
            book.worksheets()[0].write(row, column, value, book.add_format({"font_strikeout": True}))

    rows = [["structure_id", "member_id", "kind", "depth", "hoop_area"], *(["B", f"P{n}", "pier", 2000] for n in "123")]
    read = read_inventory([write_xlsx(tmp_path / "a.xlsx", {"a": rows}, finish)], rules())
    assert read.table["valid"].to_list() == [False, False, True]


@pytest.mark.parametrize("write", [write_xlsx, write_xls])
def test_a_year_under_a_date_format(tmp_path, write):
    rows = [HEAD[:2], *([f"K{serial}", Styled(serial, "yyyy/m/d")] for serial in (2005, 27484, 17))]
    read = read_inventory([write(tmp_path / "a.book", {"a": rows})], rules())
    assert read.table["value:year_built"].to_list() == [2005, 1975, None]
    assert "under a date format" in " ".join(read.problems["en"])


def test_stray_quotes_are_refused_and_honest_line_breaks_are_not(tmp_path):
    path, head = tmp_path / "a.csv", "橋梁番号,橋長,備考\n"
    for rows in ('K1,60,"旧橋\nK2,60,\nK3,60,管 4"\n', 'K1,60,"旧橋\r\nK2,60,管 4"\r\n'):
        path.write_text(head + rows, encoding="utf-8")
        with pytest.raises(RetrofitError, match=r"row 2: a quote .* in cell C2 takes in the rows below it, from .K2"):
            read_inventory([path], rules())
    path.write_text(
        head + 'K1,60,"補修\n床版,支承,高欄"\nK2,9,"費用\n1,200,000\nspans 1, 2, and 3"\n', encoding="utf-8"
    )
    assert read_inventory([path], rules()).table.height == 2


def test_a_json_key_may_repeat_its_value(tmp_path):
    (path := tmp_path / "a.json").write_text('[{"橋梁番号": "K1", "橋長": 60, "橋長": 60}]', encoding="utf-8")
    assert read_inventory([path], rules()).table["value:bridge_length"].to_list() == [60_000]
