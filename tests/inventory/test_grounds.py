"""A bridge is `low` only on positive grounds, and what casts doubt on them is named."""

import csv
import random

import polars as pl
import pytest

import retrofit
from retrofit.inventory.headers.vocabulary import claims_on
from tests.members import ROOT

MODERN = {"架設年": "2005", "橋長": "60", "径間数": "3", "上部工形式": "PC桁", "下部工形式": "壁式橋脚"}
OLD_SPAN = MODERN | {"架設年": "1985", "橋長": "40", "径間数": "1", "下部工形式": "逆T式橋台"}
OLD_PIERS = MODERN | {"架設年": "1965", "緊急輸送道路": "○"}
# Each bridge, its class, and a part of its reason or next step.
BRIDGES = [
    (MODERN, "low", "1996年以降"),
    (OLD_SPAN, "low", "定期点検"),
    (OLD_SPAN | {"上部工形式": "鋼ランガー桁"}, "assess", "上部工形式「鋼ランガー桁」"),
    (OLD_SPAN | {"備考": "下路式ワーレントラス"}, "assess", "専門的な解析"),
    (OLD_SPAN | {"上部工形式": "石造アーチ", "橋長": "6"}, "survey", "構造形式を確認"),
    (OLD_SPAN | {"上部工形式": "アーチカルバート", "橋長": "6"}, "low", "溝橋"),
    (OLD_SPAN | {"上部工形式": "その他"}, "survey", "「その他」"),
    (OLD_SPAN | {"上部工形式": "鋼橋"}, "low", ""),
    (OLD_SPAN | {"備考": "トラスではない"}, "low", ""),
    (MODERN | {"上部工形式": "斜張橋", "橋長": "200", "径間数": "1", "下部工形式": ""}, "low", "特殊橋"),
    (MODERN | {"橋長": "200", "径間数": "1", "下部工形式": ""}, "survey", "長大"),
    (MODERN | {"下部工形式": "ロッカー橋脚"}, "assess", "ロッキング"),
    (MODERN | {"備考": "ロッカー支承"}, "low", ""),
    (MODERN | {"橋梁名": "駅前歩道橋"}, "survey", "歩道橋"),
    (MODERN | {"橋梁名": "中林橋歩道橋"}, "low", ""),
    (MODERN | {"施設種別": "道路照明"}, "survey", "橋梁かどうか不明"),
    (MODERN | {"施設種別": "橋梁", "橋梁名": "トンネル前橋"}, "low", ""),
    (MODERN | {"架設年": "2099"}, "survey", "架設年「2099」"),
    (MODERN | {"架設年": "2005(拡幅)"}, "survey", "「2005(拡幅)」"),
    (MODERN | {"備考": "H17 歩道部拡幅"}, "survey", "備考「H17 歩道部拡幅」"),
    (MODERN | {"備考": "S55補修"}, "survey", "備考「S55補修」"),
    (MODERN | {"所見": "下部工は1962年竣工"}, "survey", "所見「下部工は1962年竣工」"),
    (MODERN | {"備考": "昭和40年架設、平成17年上部工架替"}, "survey", "昭和40年"),
    (MODERN | {"備考": "昭和40年架設の橋を平成17年に架替"}, "low", ""),
    (MODERN | {"備考": "H8道示、H25補修、縁端拡幅済、H300x300"}, "low", ""),
    (MODERN | {"所見": "昭和34年の台風の碑あり。落橋防止装置に錆"}, "low", ""),
    (MODERN | {"備考": "R9に耐震補強を予定"}, "survey", "備考「R9に耐震補強を予定」"),
    (
        MODERN | {"所見": "ひびわれがある。" * 20 + "桁かかり長が不足している。"},
        "survey",
        "「桁かかり長が不足している」",
    ),
    (MODERN | {"補強の照査": "耐震補強照査を実施していない"}, "low", ""),
    (MODERN | {"対策内容": "橋脚RC巻立て"}, "survey", "対策内容「橋脚RC巻立て」"),
    (MODERN | {"対策内容": "橋脚RC巻立て済", "備考": "耐震補強の予定なし"}, "low", ""),
    (MODERN | {"対策内容": "塗装塗替"}, "low", ""),
    (MODERN | {"耐震補強予定年度": "R9"}, "assess", "未了"),
    (OLD_SPAN | {"架設年": "", "橋長": "4"}, "survey", "架設年か適用基準を調査"),
    (OLD_SPAN | {"架設年": "1970", "橋長": ""}, "survey", "橋長を確認"),
    (MODERN | {"橋長": ""}, "low", ""),
    (OLD_SPAN | {"上部工形式": "斜材付π型ラーメン"}, "assess", "特殊橋"),
    (OLD_SPAN | {"上部工形式": "下路式ワーレン"}, "assess", "特殊橋"),
    (OLD_SPAN | {"上部工形式": "合成H"}, "low", ""),
    (MODERN | {"備考": "既設橋脚を再利用"}, "survey", "「既設橋脚を再利用」"),
    (MODERN | {"備考": "歩道橋併設"}, "low", ""),
    (MODERN | {"用途": "歩行者専用"}, "survey", "歩道橋"),
    (OLD_SPAN | {"架設年": "1970", "橋長": "5", "橋梁名": "高架下橋"}, "low", ""),
    (OLD_SPAN | {"架設年": "1970", "橋長": "12", "備考": "JR大糸線と交差"}, "assess", "跨線橋"),
    (OLD_SPAN | {"架設年": "1970", "橋長": "12", "備考": "長野自動車道をまたぐ"}, "assess", "跨道橋"),
    (OLD_SPAN | {"架設年": "1970", "橋長": "12", "備考": "終点で県道と交差"}, "low", ""),
    (MODERN | {"備考": "1965竣工"}, "survey", "「1965竣工」"),
    (MODERN | {"備考": "当初1965"}, "survey", "「当初1965」"),
    (MODERN | {"備考": "T14規制"}, "low", ""),
    (MODERN | {"備考": "耐震補強：要"}, "survey", "耐震対策の記載"),
    (MODERN | {"種類": "地下道"}, "survey", "橋梁かどうか不明"),
    (MODERN | {"備考": "R40耐震補強"}, "survey", "「R40耐震補強」"),
    (MODERN | {"備考": "耐震補強（2060年度）"}, "survey", "耐震対策の記載"),
    (MODERN | {"備考": "R2耐震補強、R40塗装"}, "low", ""),
    (MODERN | {"架設年": "1985", "耐震補強": "R40完了"}, "survey", "「R40完了」"),
    (MODERN | {"架設年": "1985", "耐震補強": "R2完了"}, "low", "補強済"),
    (MODERN | {"備考": "人道橋"}, "survey", "歩道橋"),
    (MODERN | {"備考": "トンネル"}, "survey", "橋梁かどうか不明"),
    *((OLD_PIERS | {"備考": text}, "urgent", "橋脚") for text in ("擁壁に亀裂", "重量制限標識", "隣のトンネル")),
    (OLD_PIERS | {"分類": "トンネル接続"}, "urgent", "橋脚"),
    (OLD_PIERS, "urgent", "図面で橋脚を照査"),
    (OLD_PIERS | {"図面の有無": "竣工図なし"}, "urgent", "配筋を調査"),
    (OLD_PIERS | {"橋脚補強": "未着手"}, "urgent", "未着手"),
    (OLD_PIERS | {"橋脚補強": "設計中"}, "urgent", "設計を完了"),
    (OLD_PIERS | {"橋脚補強": "工事中"}, "urgent", "工事を完了"),
]


def screened(rows, **options):
    table = pl.DataFrame([{"橋梁番号": f"K{n}"} | row for n, row in enumerate(rows)], infer_schema_length=None)
    run = retrofit.assess(table, **options)
    found = {row["structure_id"]: row for row in run.structures.iter_rows(named=True)}
    return [found[f"K{n}"] for n in range(len(rows))], run


@pytest.fixture(scope="module")
def bridges():
    return screened([row for row, *_ in BRIDGES])[0]


@pytest.mark.parametrize("index", range(len(BRIDGES)))
def test_the_class_and_the_cell_that_decided_it(bridges, index):
    found, (_, wanted, words) = bridges[index], BRIDGES[index]
    assert (found["screening"], words in found["reason"] + found["next_step"]) == (wanted, True), found["reason"]


def test_without_drawings_or_with_work_begun_nobody_is_sent_to_the_drawings(bridges):
    assert ["図面" in row["next_step"] for row in bridges[-5:]] == [True, False, True, False, False]


@pytest.mark.parametrize("header", ["構造", "上部工種別", "Type"])
def test_the_form_is_read_under_a_short_header(header):
    old = {"架設年": "1965", "橋長": "3", "径間数": "1"}
    (box, walk), _ = screened([old | {header: form} for form in ("BOX", "Footbridge")])
    assert ("溝橋" in box["reason"], box["screening"], walk["screening"]) == (True, "low", "survey")


def test_a_road_with_its_class_in_brackets_is_no_railway():
    rows, run = screened([OLD_SPAN | {"交差物": name} for name in ("(主)松本線", "大糸線")])
    assert [("跨道橋" in row["reason"], "跨線橋" in row["reason"]) for row in rows] == [(True, False), (False, True)]
    assert run.problems.is_empty()


@pytest.mark.parametrize(
    ("cells", "wanted"),
    [
        (("川", "鉄道", "国道"), ["low", "survey", "survey"]),
        (("なし", "第1次", "2次"), ["low", "survey", "survey"]),
        (("市道", "県道", "国道"), ["low"] * 3),
    ],
)
def test_telling_cells_under_an_unknown_header_keep_their_bridges_from_low(cells, wanted):
    rows, _ = screened([OLD_SPAN | {"その他の事項": cell} for cell in cells])
    assert [row["screening"] for row in rows] == wanted


def test_positions_under_an_unknown_header_are_pointed_out():
    _, run = screened([MODERN | {"場所": cell} for cell in ("36.2347, 137.971", "N36.2351 E137.975")])
    assert ["latitude" in text for text in run.problems["problem"]] == [True]


def test_tunnels_and_sheds_are_set_apart_without_piers():
    old = {"建設年度": "1962", "延長": "850", "緊急輸送道路": "○"}
    named = [
        {"施設種別": "橋梁"},
        {"施設種別": "トンネル"},
        {"施設種別": "スノーシェッド"},
        {"施設名": "峠隧道（上り）"},
    ]
    (bridge, *others), _ = screened([old | own for own in named])
    assert (bridge["screening"], bridge["priority"], bridge["set_apart"]) == ("urgent", 1, False)
    assert {(row["screening"], row["set_apart"], "橋脚" in row["reason"]) for row in others} == {
        ("survey", True, False)
    }


def test_a_column_that_may_mean_an_emergency_route_keeps_the_bridges_that_it_marks_from_low():
    found, run = screened([OLD_SPAN | {"防災ネットワーク": cell} for cell in ("第1次", "", "×")])
    assert [row["screening"] for row in found] == ["survey", "low", "low"]
    assert "防災ネットワーク「第1次」" in found[0]["reason"]
    assert run.problems["column"].to_list() == ["防災ネットワーク"]


@pytest.mark.parametrize(
    ("header", "name"),
    [
        ("橋⻑(m)", "bridge_length"),
        ("橋の長さ", "bridge_length"),
        ("meta_RSDB:syogen_kasetsu_nendo", "year_built"),
        ("⑤径間の数", "spans"),
        ("12.架設の年度", "year_built"),
        ("当該施設の緊急輸送道路種別", "emergency_route"),
        ("道路橋下状況_道路_緊急輸送道路種別", "crosses_emergency_route"),
        ("橋重要度", "importance"),
    ],
)
def test_headers_are_compared_in_one_form(header, name):
    assert name in {claim.name for claim in claims_on((header,))}


def test_a_name_and_a_route_say_the_same_under_any_header(tmp_path):
    names, routes = ["甲跨線橋", "乙陸橋", "常陸橋", "丙橋", "丁橋"], ["甲線"] * 3 + ["国道東線", "国道999号"]
    (tmp_path / "m.yaml").write_text("columns: {structure_id: a, name: b, route: c, year_built: d, bridge_length: e}")
    rows = [(str(n), *own, "1968", "60") for n, own in enumerate(zip(names, routes, strict=True))]
    for header, options in (
        (("橋梁番号", "橋名", "路線名", "架設年", "橋長"), {}),
        (("id", "name", "route", "year_built", "bridge_length"), {}),
        (tuple("abcde"), {"mappings": tmp_path / "m.yaml"}),
        (("structure_id", "name", "路線名", "year_built", "bridge_length"), {}),
    ):
        table = pl.DataFrame(rows, header, orient="row")
        own = {"kind": pl.lit("ledger"), "member_id": pl.lit(None)} if "structure_id" in header else {}
        found = retrofit.assess(table.with_columns(**own), **options).structures.sort("structure_id")
        assert found["screening"].to_list() == ["urgent", "urgent", "assess", "assess", "urgent"], header


def test_a_doubtful_record_keeps_its_class_but_ranks_after_known_shortfalls(tmp_path):
    box = {"架設年": "1975", "橋長": "3", "径間数": "1", "上部工形式": "BOX", "落橋防止": "未対策"}
    rows = [
        OLD_PIERS | {"耐震補強の状況": "性能2を満足"},
        OLD_PIERS,
        OLD_SPAN | {"落橋防止": "未対策"},
        box,
        MODERN | {"架設年": ""},
    ]
    found, run = screened(rows, out=tmp_path, reports="none")
    assert [row["screening"] for row in found] == ["urgent", "urgent", "assess", "assess", "survey"]
    assert [row["priority"] for row in found] == [3, 1, 2, 4, 5]
    assert run.records["structure_id"].to_list() == ["K0", "K3"]
    assert "対策を設計" not in found[3]["next_step"]
    assert pl.read_csv(tmp_path / "records.csv").equals(run.records)


# In each of these, one cell alone keeps the bridge from being low.
FRAIL = [
    ["X1", "甲橋", "甲線", "H20", "9.0", "6", "1", "", "", "", "", "", "Ⅳ", "35.7", "139.4"],
    ["X2", "乙橋", "甲線", "S60", "12.0", "6", "2", "", "", "", "", "", "Ⅱ", "35.7", "139.5"],
    ["X3", "丙橋", "甲線", "S40", "12.0", "6", "1", "", "○", "", "", "", "Ⅱ", "35.6", "139.4"],
    ["X4", "丁橋", "甲線", "S40", "12.0", "6", "1", "", "", "○", "", "", "Ⅱ", "35.6", "139.5"],
    ["X5", "戊橋", "甲線", "S40", "28.0", "6", "1", "", "", "", "", "", "Ⅱ", "35.8", "139.4"],
]


def test_no_one_damaged_header_or_cell_clears_a_bridge_unannounced(tmp_path):
    with (ROOT / "samples/ledgers/town.csv").open(encoding="utf-8-sig", newline="") as file:
        sound = [*csv.reader(file), *FRAIL]

    def classes(rows):
        with (path := tmp_path / "town.csv").open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows([*row, f"r{index}" if index else "行"] for index, row in enumerate(rows))
        run = retrofit.assess(path)
        return dict(run.members.join(run.structures, on="structure_id").select("行", "screening").rows()), run.problems

    before, draw, width = classes(sound)[0], random.Random(25), len(sound[0])
    assert "low" not in [before[f"r{len(sound) - n}"] for n in range(1, len(FRAIL) + 1)]

    def damaged(text):
        return draw.choice(["", "項目Z", text[:-1] + "ゑ", text.encode().decode("cp932", "replace") + "?"])

    deciding = [(len(sound) - 5 + row, column) for row, column in enumerate((12, 6, 8, 9, 4))]
    cells = [*deciding, *((draw.randrange(1, len(sound)), draw.randrange(width)) for _ in range(15))]
    changes = [(0, column, damaged(sound[0][column])) for column in range(width)]
    changes += [(*place, text) for place in deciding for text in ("", "ゑ")]
    changes += [(row, column, damaged(sound[row][column])) for row, column in cells]
    announced = 0
    for row, column, text in changes:
        rows = [[*own] for own in sound]
        rows[row][column] = text
        after, problems = classes(rows)
        if any(after[key] == "low" != own for key, own in before.items()) and (sound[row][column], text) != ("○", ""):
            label = rows[0][column] or f"column {column + 1}"
            assert problems["column"].str.contains(label, literal=True).any(), (row, column, text)
            announced += 1
    assert announced >= 3
