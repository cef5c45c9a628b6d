"""Owners' own bridge lists: recognised, mapped and saved."""

import csv
import json
from pathlib import Path

import openpyxl
import polars as pl
import pytest

import retrofit
from retrofit import RetrofitError, RuleError
from retrofit.inventory.model import VALUE
from retrofit.inventory.reader import read_inventory
from tests.members import DATA, command, needs_data, rules

LEDGERS = Path(__file__).parent / "ledgers"
EXPECTED = list(csv.DictReader((LEDGERS / "expected.csv").read_text(encoding="utf-8").splitlines()))


@pytest.fixture
def read(tmp_path):
    def reading(text, mapping=None, name="list.csv"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        (tmp_path / "m.yaml").write_text(mapping or "", encoding="utf-8")
        return read_inventory([tmp_path / name], rules(), [tmp_path / "m.yaml"] if mapping else [])

    return reading


def facts(inventory, name):
    return inventory.table[VALUE + name].to_list()


def warnings(inventory):
    return inventory.problems.filter(severity="warning").select("value", "en").rows()


@pytest.mark.parametrize("case", sorted({row["case"] for row in EXPECTED}))
def test_small_ledgers(case):
    folder = LEDGERS / case
    structures = retrofit.assess(list(folder.glob("inventory.*")), mappings=list(folder.glob("*.yaml"))).structures
    for row in (row for row in EXPECTED if row["case"] == case):
        found, accepted = (
            str(structures.filter(structure_id=row["structure_id"])[row["column"]].item()),
            row["accepted"],
        )
        assert found != accepted[4:] if accepted.startswith("not ") else found in accepted.split("|"), row


def test_a_list_without_ids_and_a_header_of_two_rows():
    assert read_inventory([LEDGERS / "ledger_without_id.csv"], rules()).table["structure_id"].to_list() == [
        "甲線 無名橋",
        "乙線 無名橋",
    ]
    two_rows = read_inventory([LEDGERS / "two_row_header.xlsx"], rules())
    assert two_rows.table.select("structure_id", "name", VALUE + "year_built", VALUE + "bridge_width").rows() == [
        ("1", "架空橋", 1968, 8000)
    ]
    assert two_rows.problems.is_empty()


SPELLINGS = [
    ("架設年次", "year_built", {"S42・43": 1967, "昭和四十三年": 1968, "1968(S43)": 1968, "S43.3": 1968, "197503": 1975, "H元": 1989, "1,968": 1968, "1970頃": 1970, "S43(H10拡幅)": 1968, "S45以前": None, "不詳": None}),
    ("竣工年度（西暦）", "year_built_latest", {"S42・43": 1968, "S63、H1": 1989, "1967-68": 1968, "S42-43": 1968, "S45以前": 1970, "昭和40年代": 1974}),
    ("起点側 緯度", "latitude", {"36°14′24″": 36.24, "北緯36度14分24秒": 36.24, "36 14 24": 36.24, "361424.0": 36.24, "36°14.4'N": 36.24, "36.24": 36.24, "0": None}),
    ("延長（ｍ）", "bridge_length", {"12.5": 12500, "L=12.5m": 12500, "１２．５": 12500}),
    ("橋長(mm)", "bridge_length", {"12500": 12500}),
    ("径間", "spans", {"3径間": 3, "単径間": 1, "2連": 2}),
    ("健全性の診断", "inspection_grade", {"Ⅳ（通行止）": "grade_4", "Ⅲa": "grade_3", "２": "grade_2", "健全": "grade_1", "未点検": None}),
    ("緊急輸送道路の指定", "emergency_route", {"第１次": True, "2次緊急輸送道路": True, "指定外": False, "非該当": False, "緊急輸送路指定なし": False, "無": False}),
    ("跨線橋", "crosses_railway", {"○（JR）": True, "〇": True, "": False, "－": False}),
    ("交差物件", "crosses_railway", {"JR大糸線": True, "国道19号線": False, "梓川": False}),
    ("交差物件", "crosses_road", {"JR大糸線": False, "鉄道": False, "河川・市道": True, "用水路": False, "長野自動車道": True}),
    ("耐震補強", "pier_retrofit", {"H20実施済": "done", "済み": "done", "完了": "done", "一部済": "pending", "設計済": "pending", "R8予定": "pending", "対象外": "not_needed", "無": None}),
    ("耐震補強の状況", "pier_retrofit", {"済": "done", "未": "pending"}),
    ("落橋防止装置の有無", "restrainer_retrofit", {"○": "done", "有": "done", "×": "absent", "未設置": "pending", "不要": "not_needed"}),
    ("耐震性能", "recorded_performance", {"性能3を満たしていない": "below_level_3", "耐震性能3を満足していない": "below_level_3", "耐震性能3を満足しない": "below_level_3", "耐震性能3": "level_3", "耐震性能2": "level_2"}),
    ("適用示方書", "design_code", {"昭和55年道路橋示方書": "code_1980", "S39鋼道示": "before_1971", "平成8年": "code_1996", "H8道示より前": "code_1990", "H24道示より前": "code_2002", "S55道示より前": "code_1971", "H14": "code_2002"}),
    ("耐震補強の要否", "pier_retrofit", {"有": "pending", "○": "pending", "要": "pending", "否": "not_needed", "済": "done", "×": None}),
    ("落橋防止対策の必要性", "restrainer_retrofit", {"あり": "pending", "不要": "not_needed"}),
    ("耐震補強の有無", "pier_retrofit", {"○": "done", "○（一部）": "pending", "有(落橋防止)": None, "対象": "pending", "無": None}),
    ("耐震補強済", "pier_retrofit", {"○": "done", "": None}),
    ("耐震対策", "pier_retrofit", {"済(落橋防止のみ)": None, "落橋防止予定": "pending", "済(P1のみ)": "pending", "耐震化済": "done"}),
    ("耐震対策", "recorded_performance", {"済": None, "完了": None, "未": None, "性能3未満": "below_level_3", "耐震性なし": "below_level_3"}),
    ("橋梁区分", "crosses_railway", {"跨線橋": True, "河川橋": None}),
    ("橋梁種別", "crosses_road", {"跨道橋": True, "河川橋": None}),
    ("河川名", "crosses_railway", {"JR大糸線": True, "鉄砲沢": None, "国道19号線": None}),
    ("河川名", "crosses_road", {"国道19号": True, "道頓堀川": None, "北海道川": None}),
    ("交差物", "crosses_railway", {"湖西線・琵琶湖": True, "都電": True, "鉄砲沢": False, "県道川越線": False}),
    ("交差物", "crosses_road", {"山手通り": True, "首都高": True, "(一)梓川": False, "梓川（一級河川）": False, "天竜川・JR飯田線": False}),
    ("備考", "emergency_route", {"第2次緊急輸送道路": True, "緊急輸送道路の指定なし": None}),
    ("備考", "rocking_piers", {"ロッキング橋脚": True, "インターロッキング舗装": None}),
    ("緊急輸送道路上", "emergency_route", {"○": True, "": False}),
    ("橋脚数", "substructure", {"2": "pier", "0": "abutment"}),
    ("構造形式", "substructure", {"3径間連続鈑桁": "pier", "単純T桁": None}),
    ("架設年次(年)", "year_built", {"1965": 1965}),
    ("直近における点検結果", "inspection_grade", {"Ⅳ": "grade_4"}),
    ("備考", "to_be_removed", {"R7撤去予定": True, "高欄撤去済": None, "撤去予定なし": None}),
    ("耐震性能", "recorded_performance", dict.fromkeys(("落橋・倒壊防止対策未完了", "性能3確保予定", "性能3を確保できていない", "性能2・3とも満足しない"), "below_level_3")),
    ("落橋防止", "restrainer_retrofit", {"性能不足": "pending", "対象外(未対策)": "pending", "済(H20/3)": "done"}),
    ("橋脚補強", "recorded_performance", {"性能3未満": "below_level_3", "性能3満足": None, "済": None}),
    ("落橋防止(未対策)", "restrainer_retrofit", {"有": "pending", "": None}),
    ("耐震補強予定", "pier_retrofit", {"R9": "pending", "○(R8)": "pending"}),
    ("耐震補強(基礎)", "other_retrofit", {"済": "done"}),
    ("判定区分", "inspection_grade", {"Ⅲ(一部Ⅳ)": "grade_4", "Ⅲ(前回Ⅳ)": "grade_3"}),
    ("交差物", "crosses_railway", {"南海": True, "山陽電車": True, "南海川": False}),
    ("路線名称", "trunk_road", {"国道19号": True, "市道国道沿線": False, "中央線": None}),
]  # fmt: skip


@pytest.mark.parametrize(
    ("header", "name", "cells"), SPELLINGS, ids=[f"{name} {i}" for i, (_, name, _) in enumerate(SPELLINGS)]
)
def test_spellings(header, name, cells):
    table = pl.DataFrame({"管理番号": map(str, range(len(cells))), "幅員": "5", header: list(cells)})
    inventory = read_inventory([table], rules())
    assert facts(inventory, name) == pytest.approx(list(cells.values()))
    assert warnings(inventory) == []


@pytest.mark.parametrize(
    ("headers", "short", "sound"),
    [
        ("橋脚補強,耐震補強状況", "済,未完了", "済,完了"),
        ("落橋防止の有無,落橋防止対策状況", "有,未対策", "有,対策済"),
        ("落橋防止の有無,落橋防止の要否", "無,要", "有,○"),
        ("耐震補強の有無,備考", "○(P1),", "○(H20),"),
        ("耐震補強,備考", "済(3基中2基),", "済(RC巻立て),"),
        ("耐震性能,備考", "機能回復対策未完了,", "機能回復対策完了,"),
    ],
)
def test_a_shortfall_beside_a_record_of_work_is_not_low(tmp_path, headers, short, sound):
    (path := tmp_path / "l.csv").write_text(
        f"番号,架設年,橋長,{headers}\n1,2005,9,{short}\n2,2005,9,{sound}\n", "utf-8"
    )
    assert retrofit.assess(path).structures.filter(screening="low")["structure_id"].to_list() == ["2"]


def test_a_target_is_no_recorded_performance(read):
    assert VALUE + "recorded_performance" not in read("番号,橋長,耐震性能(目標)\n1,40,性能2\n").table.columns


def test_groups_units_ticks_and_notes_as_a_spreadsheet_saves_them(read):
    inventory = read(
        "橋梁一覧表,,,,,,,,,,,,\n"
        "No.,橋梁名,路線,,諸元,,緯度,,,判定区分,,補修,\n"
        ",,番号,名称,橋長,架設年,度,分,秒,Ⅲ,Ⅳ,竣工年,延長\n"
        ",,,,(m),,,,,,,,\n"
        "1,甲橋,7,北線,40,S43,36,14,24,,○,H20,3\n"
        "※2,乙橋,7,北線,12,H10,36,15,0,〇,×,,\n"
        "合計,,,,52,,,,,,,,\n"
    )
    assert inventory.table["structure_id"].to_list() == ["1", "※2"]
    assert [facts(inventory, name) for name in ("bridge_length", "year_built", "inspection_grade")] == [
        [40000, 12000],
        [1968, 1998],
        ["grade_4", "grade_3"],
    ]
    assert facts(inventory, "latitude") == pytest.approx([36.24, 36.25])
    assert inventory.problems.select("row", "severity").rows() == [(1, "skipped"), (2, "warning"), (7, "skipped")]


def test_two_candidates_are_used_only_where_they_agree(read):
    inventory = read("橋名,径間数,径間数,架設年,竣工年\n甲,2,2,1970,S45\n乙,1,3,1970,1999\n")
    assert [facts(inventory, name) for name in ("spans", "year_built_latest", "unread_cell")] == [
        [2, None],
        [None, 1999],
        [None, True],
    ]
    assert [value for value, _ in warnings(inventory)] == [None, "1970 / 1999", "1 / 3"]


def test_spans_by_material_are_added_up(read):
    inventory = read("橋名,径間数(鋼),PC径間数\n甲,1,1\n乙,,2\n丙,,\n丁,不明,1\n")
    assert facts(inventory, "spans") == [2, 2, None, None]


@pytest.mark.parametrize(
    ("other", "spans"),
    [
        ("径間数(ボックス)", [4, None, None, 4]),
        ("アーチ径間", [4, None, None, 4]),
        ("スパン数(RC)", [4, 2, 1, 4]),
        ("合計径間数", [3, 2, 1, 3]),
        ("連数", [3, 2, 1, 3]),
        ("補修径間数", [1, 2, None, 3]),
        ("最大径間(m)", [1, 2, None, 3]),
    ],
)
def test_no_further_column_makes_one_span_of_several(read, other, spans):
    inventory = read(f"橋名,径間数(鋼),PC径間数,{other}\n甲,1,0,3\n乙,,2,\n丙,,,1\n丁,2,1,1\n")
    assert facts(inventory, "spans") == spans


def test_a_sum_without_its_first_term_is_no_signed_number(read):
    inventory = read("橋名,鋼,PC\n甲,,1\n", "columns: {structure_id: 橋名, spans: {sum: [鋼, PC]}}")
    assert (facts(inventory, "spans"), facts(inventory, "unread_cell")) == ([None], [True])


def test_values_must_bear_a_header_out(read):
    inventory = read("橋名,種別,架設年,径間,重要度\n甲,PC橋,1970,12.5,A\n乙,鋼橋,1971,8.2,B\n丙,RC橋,1972,30.1,C\n")
    assert not {VALUE + "spans", VALUE + "importance"} & set(inventory.table.columns)
    assert set(inventory.problems["column"]) == {"径間", "重要度"}


def test_a_header_that_only_hints_at_an_input_is_pointed_out_unless_another_gives_it(read):
    hinted = read("番号,橋長,経過年数,防災上重要な路線,備考\n1,9,50,○,\n")
    assert hinted.problems["column"].to_list() == ["経過年数", "防災上重要な路線"]
    assert read("番号,架設年,経過年数,防災上重要な路線\n1,1970,50,\n").problems.is_empty()


def test_an_unread_value_is_reported_once_with_its_count_and_counts_as_adverse(read):
    inventory = read("番号,跨線橋\n1,照会中\n2,無\n3,照会中\n")
    assert facts(inventory, "crosses_railway") == [True, False, True]
    assert warnings(inventory) == [
        ("照会中", "must be one of: true, false. To be safe, it is taken as true (2 row(s))")
    ]


def test_a_mapping_sums_joins_reads_ticks_and_reports_what_fell_to_otherwise(read):
    inventory = read(
        "線,番,鋼,PC,鉄,緊\n甲,1,2,1,✓,主要\n甲,2,2,,,主要\n乙,1,,,×,該当なし\n",
        "columns:\n  structure_id: {join: [線, 番], separator: '-'}\n  spans: {sum: [鋼, PC]}\n"
        "  crosses_railway: {column: 鉄, tick: true}\n  emergency_route: {column: 緊, otherwise: true}\n",
    )
    assert inventory.table["structure_id"].to_list() == ["甲-1", "甲-2", "乙-1"]
    assert [facts(inventory, name) for name in ("spans", "crosses_railway", "emergency_route")] == [
        [3, None, None],
        [True, False, False],
        [True, True, False],
    ]
    assert [(value, text[-10:]) for value, text in warnings(inventory)] == [
        ("主要", "(2 row(s))"),
        ("2 + ", "(1 row(s))"),
    ]


@pytest.mark.parametrize(
    ("text", "entry", "error", "cause"),
    [
        ("番号,長\n,mm\n1,900\n", "bridge_length [m]: 長", RetrofitError, "the row of units gives '長' in mm"),
        ("番号,長,長\n1,9,9\n", "bridge_length: 長", RuleError, "twice"),
        ("番号,長\n1,9\n", "spans: {column: 長, sum: [長]}", RuleError, "exactly one of"),
        ("番号,長\n1,9\n", "name: {sum: [長]}", RuleError, "cannot be a sum"),
        ("番号,長\n1,9\n", "spans: {column: 長, words: span}", RuleError, "Did you mean 'spans'"),
    ],
)
def test_a_bad_mapping_is_refused(read, text, entry, error, cause):
    with pytest.raises(error, match=cause):
        read(text, f"columns:\n  structure_id: 番号\n  {entry}\n")


def test_a_mapping_that_fits_nothing_is_not_passed_over_in_silence(read):
    assert "fits no table" in warnings(read("番号,橋長\n1,9\n", "columns: {structure_id: 整理}"))[0][1]


def test_repeated_ids_sheets_and_the_choice_of_a_sheet(tmp_path):
    book = openpyxl.Workbook()
    for name in ("北", "南"):
        sheet = book.create_sheet(name)
        for row in (["No", "橋長"], [1, 5], [1, 6]):
            sheet.append(row)
    book.save(path := tmp_path / "b.xlsx")
    assert read_inventory([path], rules()).table["structure_id"].to_list() == [
        "北 1",
        "北 1 (row 3)",
        "南 1",
        "南 1 (row 3)",
    ]
    assert [reading.sheet for reading in retrofit.read_columns(path, sheets="南")] == ["南"]
    with pytest.raises(RetrofitError, match=r"--sheet 東: there is no such sheet\. The sheets are: Sheet, 北, 南"):
        retrofit.assess(path, sheets="東")


def test_an_apis_reply_and_geojson(read):
    record = {
        "shisetsu_id": "a",
        "syogen": {"kyouchou": 40.5, "ichi": {"ido": 35.5}},
        "tags": ["x", "y"],
        "log": [{"by": 1}],
    }
    reply = read(json.dumps({"metadata": {"limit": 1}, "result": [record]}), name="a.json")
    assert (facts(reply, "bridge_length"), facts(reply, "latitude"), reply.table["carried:tags"][0]) == (
        [40500],
        [35.5],
        "x、y",
    )
    line = {"type": "LineString", "coordinates": [[139, 35], [139.5, 35.5]]}
    layer = json.dumps(
        {"type": "FeatureCollection", "features": [{"type": "Feature", "geometry": line, "properties": {"橋名": "甲"}}]}
    )
    for mapping in (None, "columns: {structure_id: 橋名}"):
        assert facts(read(layer, mapping, "a.geojson"), "longitude") == [139.25]
    assert facts(read(layer.replace('"Feature"', '"feature"'), name="a.geojson"), "longitude") == [139.25]
    with pytest.raises(RetrofitError, match="several lists of records, a and b"):
        read('{"a": [{"x": 1}], "b": [{"x": 2}]}', name="a.json")


def test_the_run_shows_its_reading_and_saves_a_mapping_that_gives_the_same_results(tmp_path):
    text = '橋名,"路線\n名",架設年,径間数,径間数,跨線橋,"a: #b",緯度,経度\n=甲,北線,S37,7,7,○,x,36.2,138\n=甲,北線,H9,1,1,,y,,\n'
    (ledger := tmp_path / "l.csv").write_text(text, encoding="utf-8")
    printed = command("assess", ledger, "--out", tmp_path / "a", "--reports", "none").stdout
    assert "S37 → 1962" in printed
    assert "Only carried through: a: #b" in printed
    again = retrofit.assess(ledger, tmp_path / "b", mappings=tmp_path / "a" / "mapping-as-read.yaml", reports="none")
    assert again.readings[0].by == "mapping"
    for name in ("structures.csv", "members.csv", "problems.csv", "mapping-as-read.yaml"):
        assert (tmp_path / "a" / name).read_bytes() == (tmp_path / "b" / name).read_bytes()
    first, second = json.loads((tmp_path / "a" / "structures.geojson").read_bytes())["features"]
    assert (first["geometry"]["coordinates"], second["geometry"]) == ([138, 36.2], None)
    assert [first["properties"][key] for key in ("screening", "year_built", "route")] == ["urgent", 1962, "北線"]


@needs_data
def test_the_api_and_the_layer_of_one_city_agree():
    reply, layer = (retrofit.assess(DATA / "ledgers" / name) for name in ("yashio_api.json", "yashio.geojson"))
    assert reply.structures.height == 182
    quoting = ("reason", "to_confirm")  # each by its own headers
    assert reply.structures.drop(quoting).equals(layer.structures.drop(quoting))
    assert reply.problems["value"].drop_nulls().to_list() == ["8"]


@needs_data
def test_a_manager_beside_a_cross_is_no_road():
    result = retrofit.assess(DATA / "ledgers" / "azumino.csv")
    assert result.problems.is_empty()
    assert (result.structures["screening"] == "assess").sum() < 60


def test_an_era_in_a_column_of_its_own(read):
    assert facts(read("橋名,元号,架設年\n甲,昭和,43\n乙,H,元\n"), "year_built") == [1968, 1989]


def test_the_latest_inspection_holds_and_subheadings_are_no_bridges(read):
    inventory = read(
        "橋名,判定区分(H28),判定区分(R3),前回判定区分\n(仮称)甲,Ⅲ,Ⅱ,Ⅳ\n【町道】,,,\n乙,Ⅲ,,Ⅳ\n計 2橋,,,\n資料：道路課,,,\n"
    )
    assert facts(inventory, "inspection_grade") == ["grade_2", "grade_3"]


def test_a_record_of_missing_performance_2_is_not_taken_for_meeting_3():
    ledger = pl.DataFrame(
        {
            "橋梁番号": ["1", "2"],
            "橋長": ["40", "40"],
            "径間数": ["1", "1"],
            "架設年": ["1970", "1970"],
            "重要度": ["A種", "A種"],
            "緊急輸送路": ["無", "無"],
            "耐震性能": ["性能2未満", "性能3を満足"],
        }
    )
    classes = dict(retrofit.assess(ledger).structures.select("structure_id", "screening").iter_rows())
    assert (classes["1"] != "low", classes["2"]) == (True, "low")
