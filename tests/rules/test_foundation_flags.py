"""Foundations and ground that withhold ok and `low`, from a ledger's words and from logs."""

import random

import polars as pl
import pytest

import retrofit
from retrofit.inventory.headers.vocabulary import in_our_words
from tests.logs import FIRM, LOOSE, SOFT, log_of, results_on
from tests.members import SAMPLES, assessed_file

SAMPLE = pl.read_csv(SAMPLES / "by_rows" / "bridges.csv", infer_schema=False)
SOUND = SAMPLE.filter(structure_id="DEMO-MODERN-BRIDGE").rows(named=True)
CLASSES = ["low", "survey", "assess", "urgent"]
HERE = {"latitude": 35.0, "longitude": 135.0}
NEARBY = {"latitude": 35.001, "longitude": 135.0}
"""A thousandth of a degree of latitude is 111 m."""
FOUNDED = {"foundation_capacity": 90000, "foundation_capacity_across": 90000}


def bridge(name, on_piers=(), **on_last_row):
    rows = [row | {"structure_id": name} | HERE | (dict(on_piers) if row["kind"] == "pier" else {}) for row in SOUND]
    return [*rows[:-1], rows[-1] | on_last_row]


def by_id(results):
    return results.ranking.table.rows_by_key("structure_id", named=True, unique=True)


@pytest.mark.parametrize(
    ("meant", "cells"),
    {
        "spread": "直接基礎 直接 直接基礎（杭なし） べた基礎",
        "timber_piles": "木ぐい 松杭 松丸太杭 直接基礎・木杭 A1：場所打ち杭、P1：木杭",
        "precast_piles": "既製ＲＣぐい 既製PCぐい PHC杭φ600 コンクリート杭 プレボーリング杭 鋼管杭・PC杭",
        "piles": "杭 くい基礎 直接基礎・杭基礎 打込み杭",
        "steel_piles": "既製鋼ぐい 鋼管ソイルセメント杭 H鋼杭 杭基礎（鋼管杭）",
        "cast_piles": "場所打ぐい 場所打ちRC杭 場所打ちコンクリート杭 深礎（柱状体深礎基礎、組杭深礎基礎） ベノト杭",
        "caisson": "オープンケーソン 鋼管ウェル 鋼管矢板 井筒",
        "pile_bent": "パイルベント 鋼管パイルベント",
        "unknown": "その他",
    }.items(),
)
def test_the_words_for_a_foundation(meant, cells):
    assert {cell: in_our_words("foundation", cell) for cell in cells.split()} == dict.fromkeys(cells.split(), meant)


LEDGER = """\
橋梁名,架設年,橋長,径間数,基礎形式,液状化,水際線,耐震補強,段落し部,落橋防止,対策メニュー_基礎,基礎の耐震補強_簡易判定,所見,expected
timber,1958,45,3,木ぐい,無,無,済,済,済,不要,,,assess
short timber,1958,8,1,松杭,無,無,,,,,,,survey
underpinned,1958,45,3,木ぐい,無,無,済,済,済,済,,,low
early,1968,45,3,既製RCぐい,有,無,済,済,済,,,,assess
early on firm ground,1968,45,3,既製RCぐい,無,無,済,済,済,,個別判定,,low
later,1978,45,3,既製RCぐい,有,無,済,済,済,,,,low
any piles,1968,45,3,杭基礎,有,無,済,済,済,,,,survey
cast,1968,45,3,場所打ぐい,有,無,済,済,済,,,,low
bent,1968,45,3,パイルベント,無,無,済,済,済,,,,survey
seen bent,2001,20,2,直接基礎,無,無,,,,,,橋脚のパイルベントにひびわれ,assess
no bent,2001,20,2,直接基礎,無,無,,,,,,パイルベントではない,low
spreading,1985,45,3,鋼管杭,有,有,済,済,済,,,,assess
modern spreading,2005,45,3,鋼管杭,有,有,,,,,,,survey
short modern,2005,8,1,PHC杭,有,有,,,,,損傷度Ⅳ又はⅢ以下,,low
unexplored,1985,20,1,鋼管杭,,有,,,,,,,survey
far or near,2005,45,3,鋼管杭,有,不明,,,,,,,low
screened,1985,20,1,その他,無,無,,,,,損傷度Ⅴ,,assess
"""


def test_a_ledger_flags_vulnerable_foundations_and_no_others(tmp_path):
    run = assessed_file(tmp_path / "list.csv", LEDGER, lang="en")
    found = run.structures.rows_by_key("structure_id", named=True, unique=True)
    expected = dict(run.members.select("structure_id", "expected").iter_rows())
    assert {name: row["screening"] for name, row in found.items()} == expected
    assert "timber piles" in found["timber"]["reason"]
    assert "micropiles" in found["timber"]["next_step"]
    assert "may spread" in found["spreading"]["reason"]
    assert "ground improvement" in found["spreading"]["next_step"]
    assert run.members["基礎形式"][0] == "木ぐい"


def test_any_row_can_withhold_ok_and_an_unread_foundation_voids_no_member():
    spread, wet = {"基礎形式": "直接基礎"}, FOUNDED | {"liquefiable": True}
    sound = [*bridge("spread", spread), *bridge("unread", {"基礎形式": "F-3"}), *bridge("wet", wet)]
    flagged = [
        *bridge("timber", spread, 基礎形式="木杭"),
        *bridge("bent", spread, 基礎形式="パイルベント"),
        *bridge("spreading", wet, near_waterfront=True),
        *bridge("perhaps spreading", wet, near_waterfront="不明"),
        *bridge("unexplored", near_waterfront=True),
    ]
    run = retrofit.assess(pl.DataFrame(sound + flagged, infer_schema_length=None).cast(pl.String), lang="en")
    assert set(run.members["verdict"]) == {"ok"}
    assert set(run.structures.filter(verdict="ok")["structure_id"]) == {"spread", "unread", "wet"}
    assert run.structures["next_step"].null_count() == 0
    assert run.members.filter(structure_id="unread", kind="pier")["基礎形式"].unique().to_list() == ["F-3"]


def test_a_log_counts_as_a_record_of_liquefaction_does():
    old = {"kind": "ledger", "year_built": 1988, "spans": 1, "bridge_length [m]": 22}
    rows = [
        old | {"structure_id": "near"} | HERE,
        old | {"structure_id": "far", "latitude": 35.1, "longitude": 135.0},
        old | {"structure_id": "recorded", "liquefiable": True},
        old | {"structure_id": "denied", "liquefiable": False, "boring": "B-1"},
        *bridge("inferred"),
        *bridge("founded", FOUNDED),
        *bridge("contradicted", FOUNDED | {"boring": "B-1", "values_confirmed": "ground_type"}, liquefiable=False),
    ]
    found = by_id(results_on([log_of(LOOSE, **NEARBY)], rows))
    assert [found[name]["screening"] for name in ("near", "far", "denied")] == ["assess", "low", "assess"]
    assert found["near"]["score"] == found["recorded"]["score"]
    assert "inferred from a log 111 m away" in found["near"]["reason"]
    assert "its log does" in found["denied"]["to_confirm"]
    verdicts = [(found[name]["members_verdict"], found[name]["verdict"]) for name in ("inferred", "contradicted")]
    assert verdicts == [("ok", "needs_data")] * 2
    assert found["founded"]["verdict"] == "ok"


def test_a_ledger_names_its_log_and_a_column_about_having_one_does_not(tmp_path):
    text = "橋梁名,架設年,柱状図の有無,ボーリング名\n甲橋,1988,有,B-1\n"
    (table,) = assessed_file(tmp_path / "list.csv", text).readings
    assert [own.column for own in table.columns if own.input == "boring"] == ["ボーリング名"]


FACTS = {
    "year_built": [1955, 1970, 1978, 1990, 2005],
    "spans": [1, 1, 3],
    "bridge_length [m]": [6, 20, 60],
    "liquefiable": [True, False, "不明"],
    "near_waterfront": [True, False, "不明"],
    "foundation_type": ["spread", "piles", "precast_piles", "timber_piles"],
    "foundation_retrofit": ["done"],
    "pier_retrofit": ["done", "pending"],
    "restrainer_retrofit": ["done", "pending"],
    "recorded_performance": ["level_2", "level_3"],
    "emergency_route": [True, False],
    "is_culvert": [True, False],
    "is_railway": [False, False, True],
    "landform": [2, 20],
}
ODDS = {"year_built": 0.9, "spans": 0.9, "bridge_length [m]": 0.9}


def test_logs_never_lower_a_class_or_a_score_and_an_inferred_one_never_gives_ok():
    rng, rows, logs = random.Random(29), [], []
    for index, strata in enumerate((LOOSE, FIRM, SOFT)):
        logs.append(log_of(strata, f"B-{index}", latitude=35.001 + index, longitude=135.0))
    for number in range(1000):
        facts = {name: rng.choice(values) for name, values in FACTS.items() if rng.random() < ODDS.get(name, 0.5)}
        place = {"latitude": 35 + rng.randrange(3), "longitude": 135, "boring": rng.choice([None, "B-0", "B-1"])}
        rows.append({"structure_id": f"L{number}", "kind": "ledger"} | facts | place)
    for number in range(18):
        changed = rng.choice([{}, {"ground_type": None}, FOUNDED])
        own = bridge(f"M{number}", changed, liquefiable=rng.choice([None, True, False, "不明"]))
        rows += [row | {"latitude": 35 + number % 3} | ({"ground_type": None} if number < 3 else {}) for row in own]
    before, after = (by_id(results_on(given, rows)) for given in ([], logs))
    for name, was in before.items():
        now = after[name]
        assert CLASSES.index(now["screening"]) >= CLASSES.index(was["screening"]), name
        assert now["score"] >= was["score"], name
        assert now["verdict"] != "ok" or was["verdict"] == "ok", name
    assert sum(after[name]["screening"] != was["screening"] for name, was in before.items()) >= 3
    assert any(was["verdict"] == "ok" != after[name]["verdict"] for name, was in before.items())
