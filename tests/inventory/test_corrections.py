"""Corrections of single columns, what whole mappings hide, and ditto marks."""

import openpyxl
import pytest

import retrofit
from retrofit import RuleError
from retrofit.inventory.reader import read_tables
from retrofit.inventory.values.table import TableReader
from retrofit.rulebook import load_rules

HEADER = "橋梁番号,橋梁名,架設年,橋長(m),径間数,ER,R6所見"
ROW = "1,甲橋,S40,60,3,1,b"
CORRECTIONS = f"""layout: [{HEADER}]
corrections:
  ER: emergency_route
  R6所見: {{input: inspection_grade, values: {{b: grade_2, d: grade_4}}}}
"""


@pytest.fixture
def read(tmp_path):
    def read(text, *mappings):
        (path := tmp_path / "list.csv").write_text(text, encoding="utf-8")
        paths = [tmp_path / f"{number}.yaml" for number in range(len(mappings))]
        for own, mapping in zip(paths, mappings, strict=True):
            own.write_text(mapping, encoding="utf-8")
        return read_tables([path], load_rules(), paths)

    return read


def values(inventory, *names):
    return tuple(inventory.table[f"value:{name}"][0] if f"value:{name}" in inventory.table else None for name in names)


def warned(inventory, words):
    return [column for column, text in inventory.problems.select("column", "en").rows() if words in text]


@pytest.mark.parametrize(
    ("text", "grade"),
    [
        (f"{HEADER}\n{ROW}", "grade_2"),
        (f"令和7年度 一覧\n{HEADER.replace('R6', '令和７年度')}\n{ROW}", "grade_2"),
        (f"{HEADER},R7所見\n{ROW},d", "grade_4"),
        (f"{HEADER},R7所見\n{ROW},", "grade_2"),
        (f"{HEADER},R7判定区分\n{ROW},Ⅳ", "grade_4"),
        (f"路線名,{HEADER},備考\n北線,{ROW},", "grade_2"),
        (f"{HEADER.replace('橋梁名,', '')}\n{ROW.replace('甲橋,', '')}", "grade_2"),
    ],
)
def test_a_correction_follows_its_layout_and_the_vocabulary_reads_the_rest(read, text, grade):
    found = values(read(text, CORRECTIONS), "emergency_route", "inspection_grade", "year_built", "spans")
    assert found == (True, grade, 1965, 3)


def test_another_layout_is_not_taken_over_and_is_told_of_the_correction(read):
    other = read(f"{HEADER},幅員,路線名,管理者\n{ROW},5,北線,町", CORRECTIONS)
    assert (other.readings[0].by, values(other, "emergency_route")) == ("vocabulary", (None,))
    assert warned(other, "a table with other columns") == ["ER", "R6所見"]


def test_without_a_layout_a_correction_needs_only_its_columns(read):
    assert values(read(f"{HEADER}\n{ROW}", "corrections: {ER: emergency_route}"), "emergency_route") == (True,)
    assert warned(read(f"{HEADER}\n{ROW}", "corrections: {EX: emergency_route}"), "fits no table")
    table = read("あ,い,う\nキー,とし,橋長\nK1,S40,9", "header_rows: 2\ncorrections: {キー: name, とし: year_built}")
    assert values(table, "year_built", "bridge_length") == (1965, 9000)


def test_the_other_uses_of_a_column_stay_only_on_request(read):
    text = "橋名,架設年,交差物件\n甲橋,S40,JR線・国道1号"
    assert values(read(text, 'corrections: {交差物件: ""}'), "crosses_railway", "crosses_road") == (None, None)
    kept = read(text, "corrections: {交差物件: {keeps: [crosses_road]}}")
    assert values(kept, "crosses_railway", "crosses_road") == (None, True)


def test_the_layout_says_what_is_dismissed_and_what_a_whole_mapping_hides(read, monkeypatch):
    layouts = []
    monkeypatch.setattr(
        "retrofit.inventory.reader.TableReader",
        lambda layout, *more: layouts.append(layout) or TableReader(layout, *more),
    )
    text = "橋梁番号,架設年,緊急輸送道路,径間数,判定区分,種別\n1,S40,○,3,,橋"
    table = read(text, "columns: {structure_id: 橋梁番号, year_built: 架設年}", 'corrections: {径間数: ""}')
    assert (layouts[0].hidden, layouts[0].dismissed) == ({"2": "emergency_route"}, {"3"})
    assert (values(table, "emergency_route"), warned(table, "does not name it")) == ((None,), ["緊急輸送道路"])


def test_the_saved_reading_starts_a_file_of_corrections(read):
    text = f"{HEADER}\n{ROW}"
    start = [line[2:] for line in read(text).readings[0].mapping.splitlines()[3:6]]
    table = read(text, "\n".join(start).replace("列の見出し", "ER"))
    assert values(table, "emergency_route", "spans") == (True, 3)


@pytest.mark.parametrize(
    ("mapping", "cause"),
    [
        ("corrections:\n  ER: emergency_rout", r"0.yaml:2.*emergency_route"),
        ("corrections: {ER: {values: {1: true}}}", "Add 'input'"),
        ("layout: [橋名]\ncorrections: {ER: spans}", "'layout' has no column 'ER'"),
        ("header_rows: [1, 9]", "at most 4 rows"),
        ("columns: {structure_id: 橋梁番号}\ncorrections: {ER: spans}", "a file of their own"),
    ],
)
def test_a_faulty_correction_is_refused(read, mapping, cause):
    with pytest.raises(RuleError, match=cause):
        read(f"{HEADER}\n{ROW}", mapping)


@pytest.mark.parametrize("padding", [0, 60])
def test_a_ditto_repeats_the_cell_above_in_any_column_and_invents_nothing(read, padding):
    rows = ["橋名,架設年,径間数,緊急輸送道路,向き", "甲,〃,3,○,↓", "乙,S40,〃,同上,↑", "丙,〃,〃,,↑", "丁,仝,,〃,〃"]
    inventory = read("\n".join(row + ",x" * padding for row in rows))
    table = inventory.table
    assert table["value:year_built"].to_list() == [None, 1965, 1965, 1965]
    assert table["value:spans"].to_list() == [3, 3, 3, None]
    assert table["typed:emergency_route"].to_list() == ["○", "○", None, "〃"]
    assert table["carried:向き"].to_list() == ["↓", "↑", "↑", "↑"]
    assert warned(inventory, "ditto") == ["架設年", "緊急輸送道路"]


def test_a_ditto_in_a_member_table_takes_the_id_as_the_sheet_shows_it(tmp_path):
    sheet = (book := openpyxl.Workbook()).active
    for row in (["structure_id", "member_id", "kind", "depth"], [1, "P1", "pier", 2000], ["〃", "P2", "〃", "〃"]):
        sheet.append(row)
    sheet["A2"].number_format = "000"
    book.save(path := tmp_path / "members.xlsx")
    table = read_tables([path], load_rules()).table
    assert table.select("structure_id", "kind", "value:depth").rows() == [("001", "pier", 2000)] * 2


def test_a_hidden_sheet_is_read_on_request(tmp_path):
    book = openpyxl.Workbook()
    for sheet, name in ((book.active, "甲橋"), (book.create_sheet("控"), "乙橋")):
        sheet.append(["橋名", "架設年"])
        sheet.append([name, "S40"])
    book["控"].sheet_state = "hidden"
    book.save(path := tmp_path / "list.xlsx")
    (mapping := tmp_path / "sheets.yaml").write_text("sheets: {控: true, Sheet: false}", encoding="utf-8")
    assert [table.sheet for table in retrofit.read_columns(path, mappings=mapping)] == ["控"]
