"""A cell means the same in xlsx, xls and ods: what its owner sees."""

import random
from datetime import date

import polars as pl
import pytest

import retrofit
from retrofit import RetrofitError
from retrofit.audit.verification import differences
from retrofit.inventory.formats.cell import cell_of
from retrofit.inventory.formats.files import read_grids
from retrofit.inventory.reader import read_inventory
from retrofit.run.folder import open_run
from tests.inventory.workbooks import ODS_STYLES, WRITERS, Formula, Styled, rewritten, write_ods, write_xls, write_xlsx
from tests.members import PIER, PILE_HEAD, SAMPLES, WALL, frame

MEMBER = {"structure_id": "S", "member_id": "m", **WALL}


def table(*rows):
    header = list(dict.fromkeys(key for row in rows for key in row))
    return [header, *([row.get(key) for key in header] for row in rows)]


@pytest.fixture(params=WRITERS)
def workbook(request, tmp_path):
    return lambda *rows: WRITERS[request.param](tmp_path / f"book.{request.param}", {"a": table(*rows)})


@pytest.mark.parametrize(
    ("value", "code", "text", "shown"),
    [
        (7, '"BR-"000', "BR-007", "BR-007"),
        (1.1, "0.00", "1.1", "1.10"),
        (2.675, "0.00", "2.675", "2.68"),
        (1234567.5, "#,##0_ ", "1234567.5", "1,234,568"),
        (123456789012, "General", "123456789012", "123456789012"),
        (0.0025, "0.00%", "0.25%", "0.25%"),
        (0.25, '0.00"%"', "0.25%", "0.25%"),
        (70, '0.0E+00"tf"', "70tf", "7.0E+01tf"),
        (70, "0\\ \\t\\f", "70tf", "70 tf"),
        (70, 'G/標準"(tf)"', "70tf", "70(tf)"),
        (70, '[$-411]"S="0"tf"', "70tf", "S=70tf"),
        (1.5, "0.0m", "1.5m", "1.5m"),
        (150, '"@"0', "150", "@150"),
        (-100, '0"tf"', "-100tf", "-100tf"),
        (-100, "#,##0_);[Red](#,##0)", "-100", "(100)"),
        (-100, '0"tf";[Red]0', "-100tf", "100"),
        (0, '_ * #,##0_ ;_ * -#,##0_ ;_ * "-"_ ;_ @_ ', "0", "-"),
        (5, ";;;", "5", "5"),
        (2, '[=1]"有";[=2]"無";General', "無", "無"),
        (2000, '[>=1000]0,"m";0"mm"', "2000 → 2m", "2m"),
        (200, '[>=1000]0,"m";0"mm"', "200mm", "200mm"),
        (102, "00-00", "102 → 01-02", "01-02"),
        (5, '0"00"', "5 → 500", "500"),
        (1.5, "# ?/?", "1.5", "1 1/2"),
        ("70", '@"tf"', "70tf", "70tf"),
        (27484, '[$-411]ggge"年"m"月"d"日"', "1975-03-31", "昭和50年3月31日"),
        (43586, "[$-411]ge.mm.dd", "2019-05-01", "R1.05.01"),
        (0.0625, "h:mm", "1899-12-31T01:30:00", "1:30"),
        (-1, "yyyy", "-1 → ###", "-1 → ###"),
    ],
)
def test_what_is_read_and_what_is_shown(value, code, text, shown):
    assert cell_of(value, code)[:2] == (text, shown)


def test_ids_are_what_is_shown_and_values_are_whole(workbook):
    ids = [
        (Styled(7, '"BR-"000'), "A  1"),
        (Styled(1.1, "0.00"), 1.1),
        (Styled(1234, "#,##0"), Styled(date(2020, 1, 2), "m-d")),
    ]
    rows = [MEMBER | {"structure_id": s, "member_id": m, "design_shear": Styled(100.4, "0")} for s, m in ids]
    members = retrofit.assess(workbook(*rows)).members
    assert members.select("structure_id", "member_id").rows() == [("BR-007", "A  1"), ("1.10", "1.1"), ("1,234", "1-2")]
    assert set(members["utilisation"]) == {
        retrofit.assess(frame([WALL | {"design_shear": 100.4}])).members["utilisation"][0]
    }


def test_a_mapped_ledger_has_its_shown_ids_and_japanese_dates_give_their_year(workbook, tmp_path, book):
    (mapping := tmp_path / "m.yaml").write_text("columns: {structure_id: 番号, year_built: 架設, spans: 径間}", "utf-8")
    row = {"径間": 2, "番号": Styled(2, "0.00"), "架設": Styled(date(1975, 3, 31), '[$-411]ggge"年"')}
    read = read_inventory([workbook(row)], book, [mapping]).table
    assert read.select("structure_id", "value:year_built", "value:spans").rows() == [("2.00", 1975, 2)]


@pytest.mark.parametrize("from_1904", [False, True])
def test_the_japanese_dates_that_excel_stores_by_number_alone(from_1904, tmp_path):
    numbers, serial = (14, 27, 31, 55, 57, 58), 27484 - 1462 * from_1904
    xlsx = write_xlsx(tmp_path / "a.xlsx", {"a": [[Styled(serial, number) for number in numbers]]})
    if from_1904:
        rewritten(xlsx, ("<workbookPr ", '<workbookPr date1904="1" '))

    def renumber(book):
        book.dates_1904 = from_1904
        styles = book._Workbook__styles
        styles._xf_id2x = {(xf[0], 57, *xf[2:]): index for xf, index in styles._xf_id2x.items()}
        styles._xf_x2id = {index: xf for xf, index in styles._xf_id2x.items()}
        styles._xf_val2x = {}

    xls = write_xls(tmp_path / "a.xls", {"a": [[Styled(serial, "0")]]}, renumber)
    for path in (xlsx, xls):
        (grid,) = read_grids(path)
        assert set(grid.cells.row(0)) == {"1975-03-31"}
        assert "S50.3.31" in [column[0] for column in grid.shown.values()]


def test_the_words_of_a_format_are_read_as_if_typed(workbook):
    typed = [PIER | {"bar_diameter": "D29", "hoop_legs": 4}, PILE_HEAD, WALL | {"hoop_area": 8}]
    formats = [
        {"bar_diameter": Styled(29, '"D"0'), "hoop_legs": Styled(4, '0"本"')},
        {"pile_diameter": Styled(PILE_HEAD["pile_diameter"], '"φ"0')},
        {"hoop_area": Styled(8, '0"本"')},
    ]
    rows = [{"structure_id": f"S{i}", "member_id": "m"} | typed[i] | formats[i] for i in range(3)]
    result = retrofit.assess(workbook(*rows))
    assert result.members.head(2).equals(retrofit.assess(frame(typed)).members.head(2))
    assert result.problems.filter(severity="error").select("row", "column", "value").rows() == [(4, "hoop_area", "8本")]


def test_a_formula_that_was_never_calculated_is_not_zero_or_blank(workbook):
    result = retrofit.assess(workbook(MEMBER | {"axial_force": Formula("-1.5*2000")}))
    assert result.members["verdict"].to_list() == ["invalid"]
    ((row, column, cause),) = result.problems.select("row", "column", "problem").rows()
    assert (row, column, "saved without its result" in cause) == (2, "axial_force", True)


@pytest.mark.parametrize(
    ("row", "cell"), [(MEMBER | {"structure_id": Formula("1+1")}, "A2"), (MEMBER | {Formula("1+1"): -3000}, "M1")]
)
def test_an_id_or_a_header_that_was_never_calculated_stops_the_run(workbook, row, cell):
    with pytest.raises(RetrofitError, match=f"cell {cell}: a formula that was saved without"):
        retrofit.assess(workbook(row))


def test_a_formulas_result_is_trusted_as_far_as_its_workbook_was_calculated(tmp_path):
    def formulas(book):
        book.worksheets()[0].write_array_formula("L2:L3", "{=D2:D3*0}")
        book.worksheets()[0].write_formula("L4", "=50*2", None, 100)
        book.worksheets()[0].write_formula("A5", "=#REF!", None, "#REF!")

    path = write_xlsx(tmp_path / "a.xlsx", {"a": table(*(MEMBER | {"member_id": n} for n in "abcd"))}, formulas)
    result = retrofit.assess(path)
    assert result.members["verdict"].to_list() == ["invalid", "invalid", "ok", "invalid"]
    assert "1 formula(s) may be out of date" in result.problems.filter(severity="warning")["problem"].item()
    result = retrofit.assess(rewritten(path, (' fullCalcOnLoad="1"', "")))
    assert result.problems.select("row", "value").rows() == [(5, "#REF!")]


def test_strict_xlsx_with_iso_dates_readings_in_kana_and_no_cell_addresses(tmp_path):
    path = rewritten(
        write_xlsx(tmp_path / "a.xlsx", {"a": [["橋\r脚", 27484, True]]}),
        ("schemas.openxmlformats.org/(spreadsheetml|officeDocument)/2006", r"purl.oclc.org/ooxml/\1"),
        ("><v>27484", ' t="d"><v>1975-03-31T00:00:00Z'),
        ("</t></si>", "</t><rPh><t>キョウキャク</t></rPh></si>"),
        (r' r="[A-Z]?1"', ""),
    )
    assert read_grids(path)[0].cells.rows() == [("橋\r脚", "1975-03-31", "true")]


def test_an_ods_number_without_a_style_keeps_the_words_of_its_text(tmp_path):
    path = write_ods(tmp_path / "a.ods", {"a": [[-100, 7]]})
    (grid,) = read_grids(rewritten(path, (">-100<", ">▲100 tf<"), (">7<", ">007<")))
    assert grid.cells.rows() == [("-100tf", "007")]


@pytest.mark.parametrize("suffix", ["xlsx", "ods"])
def test_a_stray_cell_refuses_only_a_sheet_that_is_read(suffix, tmp_path):
    stray = [None] * 16_383 + ["x"]
    sheets = {"a": table(MEMBER), "memo": [["memo"], stray]}
    assert retrofit.assess(WRITERS[suffix](tmp_path / "a", sheets)).members["verdict"].to_list() == ["ok"]
    with pytest.raises(RetrofitError, match=r"\[a\]: cell XFD3 lies beyond"):
        retrofit.assess(WRITERS[suffix](tmp_path / "b", {"a": [*table(MEMBER), stray]}))


def test_hidden_rows_and_columns_are_assessed(tmp_path):
    sheets = {"a": table(MEMBER, MEMBER | {"member_id": "weak", "design_shear": 900})}

    def hide_in_xlsx(book):
        book.worksheets()[0].set_row(2, options={"hidden": True})
        book.worksheets()[0].set_column("L:L", options={"hidden": True})

    for path in (
        write_xlsx(tmp_path / "a.xlsx", sheets, hide_in_xlsx),
        write_xls(tmp_path / "a.xls", sheets, lambda book: setattr(book.get_sheet(0).row(2), "hidden", True)),
        rewritten(
            write_ods(tmp_path / "a.ods", sheets), ("<table:table-row>", '<table:table-row table:visibility="filter">')
        ),
    ):
        assert retrofit.assess(path).members["verdict"].to_list() == ["ok", "ng"]


def test_a_merged_range_has_its_first_cell_and_not_what_lies_hidden_in_it(tmp_path):
    path = write_xlsx(tmp_path / "a.xlsx", {"a": [[Styled(1.1, "0.00"), None, "x"], [Styled(5, "0.00"), 900, "y"]]})
    merges = '</sheetData><mergeCells><mergeCell ref="A1:A2"/><mergeCell ref="B1:B2"/></mergeCells>'
    (grid,) = read_grids(rewritten(path, ("</sheetData>", merges)))
    assert (grid.cells.rows(), grid.shown["0"].to_list()) == ([("1.1", None, "x"), ("1.1", None, "y")], ["1.10"] * 2)


# Each format, with the unit that an owner would type after the number in a CSV file. None is for a cell to refuse.
PLAIN = dict.fromkeys(("0", "000", "0.00", "#,##0", "0.0E+00", "0;(0)", '"S="0'), "")
FORCES = {'0"kN"': "kN", '0"tf"': "tf", '0"tf";"▲"0"tf"': "tf", '0"tf";[Red]0': "tf"}
DOUBTFUL = dict.fromkeys(('0"t"', '0"tf/本"', '0"kips"', '0"本"', "0,", "0.0%", '"BR-"000', '0"m"'))
IDS = {"0": "{:.0f}", "000": "{:03.0f}", "0.00": "{:.2f}", '"BR-"000': "BR-{:03.0f}", "#,##0": "{:,.0f}"}


@pytest.mark.parametrize("seed", range(3))
def test_any_table_gives_the_result_of_its_csv_or_an_error_that_names_the_cell(seed, tmp_path):
    draw = random.Random(seed)
    styled, typed, refused = [], [], set()
    for index in range(60):
        number, code = 97 * index + 1, draw.choice(list(IDS))
        styled.append(MEMBER | {"structure_id": Styled(number, code)})
        typed.append(MEMBER | {"structure_id": IDS[code].format(number)})
        for column, (low, high), units in (
            ("design_shear", (5, 60), PLAIN | FORCES),
            ("axial_force", (-40, 90), PLAIN | FORCES),
            ("width", (90, 150), {'0"cm"': "cm"}),
            ("design_moment", (20, 900), PLAIN),
        ):
            value = round(draw.uniform(low, high), draw.randrange(4))
            code, unit = draw.choice(list((DOUBTFUL if draw.random() < 0.1 and column != "width" else units).items()))
            styled[-1][column], typed[-1][column] = Styled(value, code), f"{value} {unit or ''}"
            if unit is None:
                refused.add((index + 2, column))
    frame(typed).write_csv(tmp_path / "a.csv")
    expected = retrofit.assess(tmp_path / "a.csv").members
    is_refused = [any(row == index + 2 for row, _ in refused) for index in range(60)]
    is_read = [not flag for flag in is_refused]
    assert refused and {"ok", "ng"} <= set(expected.filter(is_read)["verdict"])
    for suffix, write in WRITERS.items():
        result = retrofit.assess(write(tmp_path / f"a.{suffix}", {"a": table(*styled)}))
        assert result.members.filter(is_read).equals(expected.filter(is_read))
        assert set(result.members.filter(is_refused)["verdict"]) == {"invalid"}
        assert set(result.problems.filter(severity="error").select("row", "column").rows()) == refused


@pytest.mark.parametrize("header", ["axial_forse", "常時軸力\n(kN)", "Axial force at base", "N (kN)"])
def test_a_column_that_resembles_a_blank_input_withholds_ok(header, tmp_path):
    cases = [{header: -900}, {header: -900, "axial_force": 0}, {header: "-"}, {}, {header: 5, "design_shear": 400}]
    rows = [MEMBER | {"structure_id": f"S{index}"} | case for index, case in enumerate(cases)]
    result = retrofit.assess(frame(rows), tmp_path, reports="none")
    assert result.members["verdict"].to_list() == ["needs_data", "ok", "ok", "ok", "ng"]
    assert result.members["recommendation"][4] == "post_installed_bars"
    assert result.problems.filter(column=header)["problem"].str.contains("mean axial_force.* 2 row").any()
    assert list(differences(open_run(tmp_path))) == []


def test_a_column_that_resembles_nothing_that_decides_withholds_nothing():
    row = MEMBER | {"備考": "x", "No.": 1, "one_side_acess": "yes", "foundation_stifness": 9}
    assert retrofit.assess(frame([row])).members["verdict"].to_list() == ["ok"]


def test_digits_pasted_as_text_keep_the_unit_of_their_format(workbook):
    row = MEMBER | {"structure_id": Styled("007", '0"本"'), "design_shear": Styled("70", '0"tf"')}
    members = retrofit.assess(workbook(row), values="design_shear").members
    assert members.select("structure_id", "verdict", "design_shear [kN]").row(0) == (
        "007",
        "ng",
        pytest.approx(686.4655),
    )


@pytest.mark.parametrize(
    "changes",
    [
        [("<calcPr[^>]*>", "")],
        [("<calcPr[^>]*>", '<calcPr calcId="0"/>')],
        [("<calcPr[^>]*>", '<calcPr calcId="191029" calcMode="manual" calcOnSave="0"/>')],
        [(' fullCalcOnLoad="1"', ""), ("</sheetData>", '</sheetData><sheetCalcPr fullCalcOnLoad="1"/>')],
    ],
)
def test_each_sign_that_an_xlsx_was_not_calculated_is_heeded(changes, tmp_path):
    path = write_xlsx(tmp_path / "a.xlsx", {"a": table(MEMBER | {"design_shear": Formula("700+1")})})
    result = retrofit.assess(rewritten(path, *changes))
    assert (result.members["verdict"].item(), result.problems["value"].item()) == ("invalid", "#NOT_CALCULATED")


@pytest.mark.parametrize(("code", "verdict"), [('0"tf"', "invalid"), ("0.00", "ok")])
def test_a_unit_that_only_a_conditional_format_shows_is_not_dropped(code, verdict, tmp_path):
    def finish(book):
        rule = {"type": "cell", "criteria": ">", "value": 0, "format": book.add_format({"num_format": code})}
        book.worksheets()[0].conditional_format(1, column, 9, column, rule)

    rows = table(MEMBER | {"design_shear": Styled(70, "0")})
    column, styles = list(rows[0]).index("design_shear"), list(ODS_STYLES)
    mapped = f'\\1><style:map style:apply-style-name="c{styles.index(code)}"/></style:style>'
    for path in (
        write_xlsx(tmp_path / "a.xlsx", {"a": rows}, finish),
        rewritten(write_ods(tmp_path / "a.ods", {"a": rows}), ('(<style:style style:name="c0"[^>]*)/>', mapped)),
    ):
        result = retrofit.assess(path)
        assert result.members["verdict"].item() == verdict
        assert result.problems.select("row", "column").rows() == [(2, "design_shear")] * (verdict == "invalid")


def test_a_misspelt_input_that_an_assumption_stands_in_for_withholds_ok_in_both_directions():
    (pier,) = (
        pl.read_csv(SAMPLES / "inventory.csv").filter(structure_id="DEMO-NEW-BRIDGE", kind="pier").head(1).to_dicts()
    )
    pier |= {"direction": "both", "superstructure_weight_across": 1000, "shear_span_across [m]": 9}
    before, after = (
        retrofit.assess(frame([pier | more])).members["notes"].str.contains("unread.columns").to_list()
        for more in ({}, {"foundation_stifness": 1})
    )
    assert (before, after) == ([False, False], [True, True])
