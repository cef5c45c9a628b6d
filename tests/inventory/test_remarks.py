"""What a remark, a ledger's cell or なし is taken to say."""

import polars as pl
import pytest

import retrofit
from retrofit.inventory.reader import read_inventory
from retrofit.inventory.values.mentions import mentioning
from retrofit.inventory.values.remarks import Remark
from tests.members import PIER, SAMPLES, frame, judged, results_of, rules

BRIDGE = (
    pl.read_csv(SAMPLES / "by_rows" / "bridges.csv", infer_schema=False)
    .filter(structure_id="DEMO-MODERN-BRIDGE")
    .rows(named=True)
)
COMPLEX = "has_complex_response"

# The input, the header, the cells that say so, and those that do not.
WORDING = [
    (
        "is_hollow",
        "備考",
        "中空|中空部の補強なし|中空でも問題ない|中空 段落しなし|中空・テーパーなし|中空ではないか|中空でないとはいえない|中空か不明|中空の有無は不明|"
        "P1以外は中空でない|P1は中空でない、P2は中空|中空床版+中空橋脚|橋脚は中空で床版はRC|橋脚は基礎から梁まで中空|張出し梁付き中空|"
        "中空 床版はRC|中空橋脚は対象外|中空なし(推定)|hollow with pile foundation|whether or not hollow|Hollow No.2|voided column|杭基礎 中空|基礎は杭 中空断面|中空(杭基礎)",
        "中空でない|中空 なし|中空断面ではない|中空ではなく充実|非中空|中空:無|中空の有無:無|中空には該当しない|中空床版|中空床版橋の橋脚|"
        "PC中空床版+壁式橋脚|上部工は中空|床版(中空)|not hollow|hollow: no|hollow slab on a wall pier|avoid",
    ),
    (
        "is_hollow",
        "中空",
        "○|有|不明|400|記載なし|なし(図面なし)",
        "該当なし|対象外|中空でない|中実|充実断面|中空床版|×|-|なし(充実断面)",
    ),
    (
        "is_not_plain_rc",
        "下部工形式",
        "重力式|重力式橋脚|逆T式橋台、重力式橋脚|重力式橋台+重力式橋脚|重力式橋台・橋脚|橋脚・橋台とも重力式|橋脚(重力式)橋台(逆T式)|逆T式橋台+重力式|"
        "ロッキング橋脚の補強なし|無筋|無筋 鉄筋なし",
        "重力式橋台、張出し式橋脚|重力式橋台+壁式橋脚|重力式橋台・壁式橋脚|半重力式橋台と壁式橋脚|壁式橋脚 重力式橋台|橋台:重力式 橋脚:壁式|"
        "橋脚は壁式で橋台は重力式|重力式(橋台)|橋台(重力式)橋脚(壁式)|逆T式橋台+壁式橋脚|無筋ではない",
    ),
    ("is_not_plain_rc", "橋台形式", "重力式橋脚", "重力式"),
    ("is_frame", "下部工形式", "ラーメン式橋脚|ラーメン橋脚|二柱式", "ラーメン式橋台|ラーメン橋台+壁式橋脚|多柱式基礎"),
    (
        "is_eccentric",
        "備考",
        "偏心無視|偏心は考慮しない|偏心0.5m|偏心は無いものとする",
        "偏心していない|偏心量0|no eccentricity",
    ),
    (
        "is_curved",
        "備考",
        "曲線橋|curved",
        "曲線橋ではない|曲線橋ではありません|曲線橋に該当しない|not curved|not a curved bridge|曲線半径∞",
    ),
    (
        COMPLEX,
        "備考",
        "免震|免震支承の損傷なし|P1橋脚は免震|地震時水平力分散ゴム支承|方杖ラーメン|トラス橋は対象外|免震ではないがトラス橋|トラス橋+ボックスカルバート|"
        "アーチ橋 橋脚なし|ラーメン橋支承なし|トラス無塗装|免震支承 分散なし|steel arch|curved|ＬＲＢ",
        "免震ではない|非免震|免震・分散支承ではない|免震でも分散でもない|免震支承は採用していない|免震化を検討|ゴム支承|固定・可動ゴム|ラーメン橋脚|"
        "ラーメン式橋台|アーチカルバート|non-isolated|not an arch or truss|March 2020",
    ),
    (
        COMPLEX,
        "上部構造形式",
        "ラーメン|RCラーメン|斜張橋|曲線鋼鈑桁|吊橋",
        "鋼鈑桁|ラーメン式橋脚|ラーメン橋(ボックスカルバート)|不明",
    ),
    (COMPLEX, "下部構造形式", "ラーメン橋", "ラーメン|ラーメン式"),
    (COMPLEX, "支承種別", "分散|反力分散|免震支承", "ゴム支承|固定・可動ゴム|非分散"),
    (COMPLEX, "平面線形", "曲線|R=150", "直線|R=∞"),
    (
        "is_gerber",
        "備考",
        "ゲルバー鈑桁橋|Gerber|有ヒンジラーメン|掛違いヒンジ|ゲルバー部の補強なし",
        "ゲルバーではない|ゲルバーヒンジなし|塑性ヒンジ|掛違い橋脚",
    ),
]


@pytest.mark.parametrize("others", [0, 300], ids=["few", "many"])
@pytest.mark.parametrize(("name", "header", "saying", "silent"), WORDING, ids=[f"{n}-{h}" for n, h, *_ in WORDING])
def test_which_cells_say_so(name, header, saying, silent, others):
    cells = pl.Series([*saying.split("|"), *silent.split("|"), *("-" * count for count in range(others))])
    assert set(mentioning(Remark(header, cells), rules().inputs[name])) == set(saying.split("|"))


def verdicts(bridges):
    rows = [row | {"structure_id": name} for name, own in bridges.items() for row in own]
    return dict(results_of(rows).structures.select("structure_id", "verdict").iter_rows())


def test_liquefaction_in_a_member_table():
    sound = ["判定対象外", "液状化しない", "該当なし", "液状化のおそれはない", "非液状化", "液状化層なし", "判定不要"]
    doubted = ["不明", "あり", "PL=25", "未判定", "液状化しないとはいえない"]
    found = verdicts({cell: [row | {"液状化": cell} for row in BRIDGE] for cell in sound + doubted})
    assert found == dict.fromkeys(sound, "ok") | dict.fromkeys(doubted, "needs_data")


def test_a_remark_is_quoted_at_its_row_and_in_the_reason():
    result = retrofit.assess(frame([BRIDGE[0] | {"備考": "柱は中空"}, *BRIDGE[1:]]))
    (problem,) = result.problems.rows(named=True)
    assert (problem["row"], problem["column"], problem["value"]) == (2, "備考", "柱は中空")
    assert all(
        "備考「柱は中空」" in text for text in (problem["problem"], problem["problem_ja"], *result.structures["reason"])
    )


@pytest.mark.parametrize(
    ("change", "verdict"),
    [
        ({"is_curved": "true"}, "out_of_range"),
        ({"曲率": "1/150"}, "out_of_range"),
        ({"bearing_type": "免震支承"}, "out_of_range"),
        ({"bearing_type": "地震時水平力分散ゴム支承"}, "out_of_range"),
        ({"bearing_type": "タイプB(免震)"}, "out_of_range"),
        ({"bearing_type": "タイプBゴム支承"}, "ok"),
        ({"name": "甲アーチ橋"}, "out_of_range"),
        ({"備考": "アーチ", COMPLEX: "false"}, "ok"),
    ],
    ids=str,
)
def test_one_line_speaks_for_the_bridge_even_against_a_no(change, verdict):
    found = judged([BRIDGE[0] | {COMPLEX: "false"}, *BRIDGE[1:-1], BRIDGE[-1] | change])["verdict"].to_list()
    assert found[:2] == [verdict] * 2 and "invalid" not in found


@pytest.mark.parametrize("mapped", [False, True])
@pytest.mark.parametrize(
    ("name", "header", "cell", "verdict"),
    [
        ("甲橋", "橋梁形式", "PCラーメン", "out_of_range"),
        ("甲橋", "支承形式", "免震支承", "out_of_range"),
        ("甲橋", "支承形式", "ゴム支承", "ok"),
        ("甲橋", "免震", "○", "out_of_range"),
        ("甲吊橋", "備考", "", "out_of_range"),
        ("甲橋", "下部構造形式", "ラーメン橋脚", "ok"),
        ("甲橋", "路線名", "アーチ通り", "ok"),
        ("甲橋", "上部構造形式", "ゲルバー桁", "needs_data"),
    ],
)
def test_a_ledger_speaks_for_the_bridge(tmp_path, mapped, name, header, cell, verdict):
    (ledger := tmp_path / "l.csv").write_text(
        f"橋梁番号,橋梁名,架設年,{header}\nDEMO-MODERN-BRIDGE,{name},2014,{cell}\n", encoding="utf-8"
    )
    (mapping := tmp_path / "m.yaml").write_text(
        "kind: ledger\ncolumns: {structure_id: 橋梁番号, name: 橋梁名, year_built: 架設年}", encoding="utf-8"
    )
    bridge = retrofit.assess([frame(BRIDGE), ledger], mappings=[mapping] if mapped else []).structures.row(
        0, named=True
    )
    assert (bridge["verdict"], f"「{cell or name}」" in bridge["reason"]) == (verdict, verdict != "ok")


def test_a_single_span_that_needs_dynamic_analysis_is_not_ok():
    span = {"spans": 1, "bridge_length [m]": 32, "deck_length [m]": 32, "deck_spans": None}
    ends = [BRIDGE[1] | span | {"member_id": name} for name in ("A1", "A2")]
    assert verdicts({"girder": ends, "arch": [end | {"備考": "アーチ"} for end in ends]}) == {
        "girder": "ok",
        "arch": "needs_data",
    }


def test_a_gerber_bridge_lists_a_hinge():
    said = [BRIDGE[0] | {"備考": "ゲルバー"}, *BRIDGE[1:]]
    hinge = BRIDGE[1] | {"member_id": "H1", "on_a_hinge": "true"}
    without, listed = (results_of(rows).structures.row(0, named=True) for rows in (said, [*said, hinge]))
    assert without["verdict"] == "needs_data" and "ゲルバー部の支承線の入力なし" in without["reason"]
    assert "補強不要" not in without["next_step"] and "ゲルバー部の支承線の入力なし" not in listed["reason"]


@pytest.mark.parametrize("none", ["なし", "無", "無し", "None", "段落しなし"])
def test_none_is_a_fair_height_for_a_cutoff(none):
    whole = PIER | {"year_built": 1970, "bar_layers": 2, "layer_spacing": 100}
    pier = whole | {"cutoff_bar_ratio": None, "cutoff_height": none}
    same = [whole, pier, pier | {"cutoff_bar_ratio": 1}, pier | {"cutoff_bar_layers": 2}]
    assert judged(same).select("verdict", "utilisation", "missing").n_unique() == 1
    clashing = [
        {"cutoff_bar_ratio": 0.5},
        {"cutoff_bar_layers": 1},
        {"has_no_cutoff": False},
        {"cutoff_height": "記載なし"},
    ]
    assert set(judged([pier | change for change in clashing])["verdict"]) == {"invalid"}
    assert "cutoff.known" in judged([pier | {"備考": "段落しあり"}])["notes"].item()


def test_the_national_class_of_skewed_or_curved_bridges_does_not_say_curved(tmp_path):
    (ledger := tmp_path / "l.csv").write_text(
        "橋梁名,架設年,単径間の橋梁_種類\n甲橋,2014,斜橋・曲線橋\n", encoding="utf-8"
    )
    assert f"value:{COMPLEX}" not in read_inventory([ledger], rules()).table.columns


def test_very_many_texts_are_folded_as_a_few_are_and_stay_in_order():
    remark = Remark("橋名", pl.Series([f"Ｎｏ－{number} ⻑橋" for number in range(250_000)]))
    assert remark.keys.equals("no" + remark.texts.str.extract(r"(\d+)") + "長橋")
