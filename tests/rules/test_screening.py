import random

import pytest

import retrofit
from retrofit import RuleError
from tests.members import DATA, PIER, WALL, assessed_file, frame, needs_data, results_of

OLD = {
    "kind": "ledger",
    "member_id": None,
    "design_code": "S46耐震設計指針",
    "year_built": 1975,
    "spans": 3,
    "emergency_route": True,
}
SPAN = {"spans": 1, "bridge_length": 20, "emergency_route": False}
SKEW = SPAN | {"design_code": "H2道示", "year_built": 1993, "bridge_length": 36.8, "bridge_skew": 51}
HEADER = "施設ID,作業用番号,施設名,架設年度_西暦,架設年度_推測,径間数,当該道路_緊急輸送路,新設設計時の適用基準,橋の重要度,対策メニュー_橋脚,所見\n"
LEDGER = (
    HEADER
    + '1,B-1,①髙橋,不明,1971～1980年,2,一次,不明,Ｂ種の橋,,"ひび割れ\nあり"\n1,B-2,新橋,2005,,2,指定無し,H14道示,Ａ種の橋,検討,\n'
)


@pytest.mark.parametrize(
    ("changes", "screening"),
    [
        ({}, "urgent"),
        ({"recorded_performance": "性能2を満足"}, "urgent"),
        ({"design_code": None, "year_built": "S56"}, "urgent"),
        ({"design_code": "H8道示"}, "urgent"),
        ({"emergency_route": False, "crosses_railway": True}, "urgent"),
        ({"pier_retrofit": "対策済", "cutoff_retrofit": "未対策"}, "urgent"),
        ({"design_code": "H2道示", "year_built": 1993, "rocking_piers": True}, "urgent"),
        ({"emergency_route": None}, "assess"),
        ({"pier_retrofit": "対策済"}, "assess"),
        ({"design_code": "S55道示", "year_built": 1985}, "assess"),
        ({"spans": 1, "crosses_road": True}, "assess"),
        ({"spans": 1, "inspection_grade": "Ⅳ"}, "assess"),
        ({"spans": 1, "recorded_performance": "性能3を満たしていない"}, "assess"),
        ({"pier_retrofit": "不要", "cutoff_retrofit": "不要", "restrainer_retrofit": "済み"}, "survey"),
        ({"design_code": "H2道示", "year_built": 1993, "rocking_piers": True, "pier_retrofit": "不要"}, "urgent"),
        ({"spans": None}, "survey"),
        ({"design_code": "不明", "year_built": "不明"}, "survey"),
        ({"spans": 1, "substructure": "pier"}, "survey"),
        ({"spans": 1}, "survey"),
        ({"spans": 1, "bridge_length": 20}, "low"),
        ({"pier_retrofit": "対策済", "cutoff_retrofit": "不要"}, "assess"),
        ({"pier_retrofit": "済み", "cutoff_retrofit": "不要", "restrainer_retrofit": "済み"}, "low"),
        ({"spans": 1, "substructure": "pier", "bridge_length": 4}, "low"),
        ({"spans": None, "bridge_length": 30}, "urgent"),
        ({"spans": None, "bridge_length": 20, "emergency_route": False}, "survey"),
        ({"spans": None, "bridge_length": 8}, "survey"),
        ({"spans": None, "bridge_length": 8, "emergency_route": False}, "low"),
        ({"emergency_route": None, "trunk_road": True}, "urgent"),
        ({"emergency_route": None, "trunk_road": True, "importance": "A"}, "assess"),
        (SPAN, "low"),
        (SPAN | {"bridge_length": 26}, "assess"),
        (SPAN | {"bridge_length": 26, "seat_retrofit": "済"}, "assess"),
        (SPAN | {"bridge_length": 26, "restrainer_retrofit": "設置済"}, "low"),
        (SPAN | {"restrainer_retrofit": "無"}, "low"),
        (SPAN | {"restrainer_retrofit": "未対策"}, "assess"),
        (SPAN | {"bearing_retrofit": "一部済"}, "assess"),
        (SPAN | {"recorded_performance": "性能3を満足、性能２を満たしていない"}, "low"),
        (SPAN | {"recorded_performance": "level_3", "importance": "B"}, "assess"),
        (SPAN | {"is_culvert": True, "bridge_length": 6, "liquefiable": True}, "low"),
        (SPAN | {"is_culvert": True, "bridge_length": 60, "spans": None}, "assess"),
        (SPAN | {"is_culvert": True, "spans": 2, "pier_retrofit": "不要", "cutoff_retrofit": "不要"}, "low"),
        (SPAN | {"liquefiable": True}, "assess"),
        # Ishikawa's example of a deck that can rotate, and the same deck twice as wide as sin(102°)/2 allows.
        (SKEW | {"bridge_width": 8.2}, "assess"),
        (SKEW | {"bridge_width": 36}, "low"),
        (SKEW | {"bridge_width": 8.2, "lateral_retrofit": "済み"}, "low"),
        (SPAN | {"inspection_grade": "V"}, "survey"),
        ({"design_code": "H8道示", "year_built": 1999}, "low"),
    ],
)
def test_classes(changes, screening):
    assert results_of([OLD | changes]).structures.select("verdict", "screening").row(0) == ("needs_data", screening)


def test_blanking_a_fact_that_made_a_bridge_urgent_never_makes_it_low():
    rows = [
        OLD | dict.fromkeys(names)
        for names in (["design_code"], ["year_built"], ["spans"], ["emergency_route"], ["design_code", "year_built"])
    ]
    assert "low" not in retrofit.assess(frame(rows)).structures["screening"]


def test_records_that_contradict_each_other_are_flagged():
    assert (
        "design edition is later than the year built"
        in retrofit.assess(frame([OLD | {"design_code": "H8道示"}])).members["notes"][0]
    )


def test_priority_follows_the_finding_then_severity_brittleness_route_and_what_lies_beneath():
    weak = WALL | {"design_shear": 300}
    rows = [
        weak | {"emergency_route": True, "crosses_railway": True},
        weak | {"emergency_route": True},
        weak | {"design_shear": 600},
        weak,
        WALL | {"design_moment": 870},
        OLD,
        WALL | {"hoop_area": None},
        OLD | {"spans": 1},
        WALL | {"emergency_route": True, "crosses_railway": True},
    ]
    structures = retrofit.assess(frame(rows[::-1])).structures
    assert structures["structure_id"].to_list() == [f"S{index}" for index in reversed(range(9))]
    assert structures["priority"].to_list() == list(range(1, 10))


def test_the_known_layout_needs_no_option_and_joins_a_member_table(tmp_path):
    (ledger := tmp_path / "ledger.csv").write_bytes(LEDGER.encode("cp932"))
    alone = retrofit.assess(ledger)
    assert alone.structures.select("structure_id", "name", "screening").rows() == [
        ("B-1", "①髙橋", "urgent"),
        ("B-2", "新橋", "survey"),
    ]
    assert alone.members["所見"][0] == "ひび割れ\nあり"
    assert alone.problems.select("row", "value", "severity").rows() == [(3, "検討", "warning")]
    joined = retrofit.assess([ledger, frame([PIER | {"structure_id": "B-1", "importance": None}])])
    assert joined.structures.select("verdict", "screening", "recommendation").row(0) == ("ng", "urgent", "rc_jacket")
    assert joined.members["missing"][2] is None  # the pier takes its importance from the ledger


def test_any_other_ledger_takes_a_mapping(tmp_path):
    text = "columns:\n  structure_id: 番号\n  year_built: 竣工\n  spans: 径間\n  emergency_route: {column: 緊急, values: {第1次: true}}\n"
    (mapping := tmp_path / "mapping.yaml").write_text(text, encoding="utf-8")
    result = assessed_file(tmp_path / "l.csv", "橋梁一覧\n番号,竣工,径間,緊急\n01,S43,2,第1次\n", mappings=mapping)
    assert result.structures.select("structure_id", "screening").rows() == [("01", "urgent")]
    with pytest.raises(RuleError, match=r"mapping\.yaml:4: .* has no column '径間'\. Did you mean '径間数'\?"):
        assessed_file(tmp_path / "l.csv", "番号,竣工,径間数,緊急\n01,S43,2,第1次\n", mappings=mapping)


@needs_data
@pytest.mark.parametrize(
    ("name", "bridges", "warnings", "first"),
    [
        ("matsumoto.csv", 992, 1, "1976年架設・2径間・B種・液状化のおそれ。橋脚の補強記録なし"),
        ("asahi.csv", 21, 0, "1972年架設・2径間・B種。橋脚の補強記録なし"),
        ("azumino.csv", 756, 0, "1991年架設・5径間・歩道橋・B種・跨線橋。橋脚の補強記録なし"),
        ("yashio_api.json", 182, 2, "1957年架設・橋長 135.9 m（橋脚ありと推定）。橋脚の補強記録なし"),
        ("yashio.geojson", 182, 1, "1957年架設・橋長 135.9 m（橋脚ありと推定）。橋脚の補強記録なし"),
    ],
)
def test_real_ledgers(name, bridges, warnings, first):
    result = retrofit.assess(DATA / "ledgers" / name)
    assert (result.structures.height, result.members.height, result.problems.height) == (bridges, bridges, warnings)
    assert set(result.structures["verdict"]) == {"needs_data"}
    assert (result.structures["screening"] == "urgent").sum() <= 15
    assert result.structures["reason"][0].startswith(first)


def test_a_structure_is_not_ok_while_it_is_unknown_whether_piers_are_left_out(tmp_path):
    rule = "{advisory: spans > 1, note: More piers., source: {ref: owner}, evidence: policy}"
    (overlay := tmp_path / "o.yaml").write_text(f"rules:\n  screening.piers_left_out: {rule}\n")
    structures = retrofit.assess(
        frame(
            [
                WALL,
            ]
        ),
        overlays=overlay,
    ).structures
    assert structures["verdict"].to_list() == ["needs_data"]


def test_an_adverse_fact_or_an_unread_cell_never_lowers_a_class_and_a_shortfall_is_never_low():
    work = ["done", "not_needed", "pending"]
    facts = {
        "year_built": [1960, 1988, 2005],
        "spans": [1, 3],
        "bridge_length": [4, 12, 20, 27, 80],
        "importance": ["A", "B"],
        "recorded_performance": ["level_3", "level_2"],
        **dict.fromkeys(["pier_retrofit", "cutoff_retrofit", "restrainer_retrofit"], work[:2]),
        **dict.fromkeys(
            ["is_culvert", "emergency_route", "road_manager_beneath", "road_recorded_beneath"], (True, False)
        ),
    }
    shortfalls = {
        f"{part}_retrofit": "pending"
        for part in ("pier", "cutoff", "seat", "restrainer", "lateral", "bearing", "other")
    }
    shortfalls |= {"recorded_performance": "below_level_3", "inspection_grade": "IV"}
    flags = ("emergency_route", "crosses_railway", "crosses_road", "rocking_piers", "is_skewed", "liquefiable")
    adverse = shortfalls | dict.fromkeys(flags, True) | {"importance": "B"}
    changes = [{}, *({name: value} for name, value in adverse.items()), *({name: "要照会"} for name in adverse)]
    chance = random.Random(1)
    bridges = [
        {name: chance.choice(values) for name, values in facts.items() if chance.random() < 0.6} for _ in range(300)
    ]
    rows = [{"kind": "ledger", "member_id": None} | bridge | change for bridge in bridges for change in changes]
    structures = retrofit.assess(frame(rows)).structures
    assert not structures.select("reason", "next_step").null_count().sum_horizontal().item()
    found = dict(structures.select("structure_id", "screening").iter_rows())
    levels = [["low", "survey", "assess", "urgent"].index(found[f"S{index}"]) for index in range(len(rows))]
    for number, bridge in enumerate(bridges):
        plain, *others = levels[number * len(changes) :][: len(changes)]
        for name, read, unread in zip(adverse, others, others[len(adverse) :], strict=False):
            assert read >= max(plain, 2 * (name in shortfalls)), (bridge, name)
            assert unread >= max(plain * (name not in bridge), 1, read * (name in flags)), (bridge, name)


def test_without_spans_age_and_length_rank_and_a_bridge_to_be_removed_goes_last():
    base = {"kind": "ledger", "member_id": None, "bridge_length": 60}
    rows = [base | {"year_built": year} for year in (2015, 1975, 1955)] + [OLD | {"to_be_removed": "撤去予定"}]
    structures = retrofit.assess(frame(rows), lang="en").structures
    assert structures["structure_id"].to_list() == ["S2", "S1", "S0", "S3"]
    assert "piers inferred" in structures["reason"][0]
    assert structures.select("screening", "set_apart").row(3) == ("urgent", True)
    assert structures["reason"][3].startswith("Marked for removal")
