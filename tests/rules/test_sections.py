"""Tunnels, culverts and railway viaducts as whole structures, and the ranking of their columns."""

import openpyxl
import polars as pl
import pytest

import retrofit
from retrofit.report.documents.summary import summary_html
from retrofit.report.workbooks.results import write_results
from tests.members import PIER, WALL, assessed_file, frame, manifest, results_of, rules

WEAK = {"kind": "column", **rules().kinds["column"].spec.example, "is_railway": None}
STRONG = WEAK | {"hoop_area": "4-D16", "hoop_spacing": 100}
PASSING = STRONG | {"force_level": "level_2", "design_moment": 400, "design_shear": 150}
FRAME = {"kind": "frame", **rules().kinds["frame"].spec.example}
RECORD = {"kind": "ledger", "year_built": 1968, "spans": 3, "bridge_length": 30}
TUNNEL, VIADUCT = {"name": "架空トンネル", "bridge_length": 120}, {"name": "架空高架橋"}


def structures(**named):
    rows = [
        row | {"structure_id": name, "member_id": f"m{index}"}
        for name, own in named.items()
        for index, row in enumerate(own)
    ]
    return retrofit.assess(frame(rows), lang="en").structures.rows_by_key("structure_id", named=True, unique=True)


def test_a_tunnel_or_a_viaduct_is_not_asked_for_supports():
    railway = RECORD | VIADUCT | {"is_railway": True}
    found = structures(
        tunnel=[WALL | TUNNEL, PASSING | TUNNEL],
        with_a_pier=[PIER | TUNNEL],
        culvert=[WALL | {"is_culvert": True, "bridge_length": 4, "inner_width": 3}],
        viaduct=[railway, *[PASSING] * 4],
        by_its_line=[PASSING | {"線名": "架空本線", "spans": 1}] * 2,
        one_way=[railway, *[PASSING | {"direction": "across"}] * 4],
        part_of_it=[railway, PASSING],
        frames=[FRAME | {"is_railway": True, "direction": "across", "load_height": 9400, "spans": 3}],
        damaged=[WALL | TUNNEL | {"inspection_grade": "IV"}],
        floating=[WALL | TUNNEL | {"liquefiable": True}],
    )
    for name, row in found.items():
        said = f"{row['reason']} {row['next_step']}".lower()
        assert [word for word in ("support", "of spans", "restrainers", "piers inferred") if word in said] == [], name
        assert "checked and others were not" in said or "no section could be checked" in said, name
    cleared = {name for name, row in found.items() if row["verdict"] == "ok"}
    assert cleared == {"tunnel", "culvert", "viaduct", "by_its_line"}
    assert "other direction" in found["one_way"]["next_step"]
    assert "2 sections were checked" in found["tunnel"]["reason"]
    assert [name for name, row in found.items() if "the kind column" in row["next_step"]] == ["with_a_pier"]


def test_no_bridge_is_cleared_by_its_name_or_by_a_stray_row():
    road, pier = RECORD | {"name": "架空大橋", "emergency_route": True}, PIER | {"hoop_spacing": 100, "hoop_area": 1600}
    found = structures(
        named=[road | VIADUCT, pier],
        columns_only=[road | VIADUCT, *[PASSING] * 4],
        stray_column=[road, PASSING],
        stray_name=[road, WALL | {"name": "架空トンネル"}],
        stray_name_without_spans=[road | {"spans": None}, WALL | {"name": "架空トンネル"}],
        stray_facility=[road, WALL | {"facility": "not_a_bridge"}],
        stray_culvert=[road | {"bridge_length": 24}, WALL | {"is_culvert": True}],
        stray_railway=[road | {"emergency_route": None}, PASSING | {"is_railway": True}],
        stray_railway_wall=[road | {"emergency_route": None}, WALL | {"is_railway": True}],
    )
    assert [name for name, row in found.items() if row["verdict"] == "ok"] == []
    assert [name for name, row in found.items() if row["screening"] not in ("urgent", "assess")] == []
    assert "every support line" in found["named"]["next_step"]


def test_a_road_bridge_is_not_cleared_by_its_columns_alone():
    doubted = {
        "bridge": {"name": "架空大橋"},
        "on_a_road": {"name": "国道1号 架空高架橋"},
        "emergency": {"emergency_route": True},
        "class_b": {"importance": "B"},
        "damaged": {"inspection_grade": "IV"},
    }
    cleared = {
        "nameless": {},
        "viaduct": VIADUCT,
        "station": {"name": "架空橋", "is_railway": True},
        "road_tunnel": {"name": "国道1号 架空トンネル"},
    }
    found = structures(**{name: [PASSING | facts] for name, facts in (doubted | cleared).items()})
    assert {name for name, row in found.items() if row["verdict"] == "ok"} == set(cleared)
    assert {name for name, row in found.items() if "may be a road bridge" in row["reason"]} == set(doubted)


RAILWAY = """\
線名,キロ程,構造物名,構造形式,しゅん功年,延長,連数,耐震補強,expected
架空本線,12k345m,第1高架橋,RCラーメン高架橋,昭和45年,12,1,,assess
架空本線,12k400m,R2,RCラーメン高架橋,1985,12,,,assess
架空本線,12k500m,第3高架橋,RCラーメン高架橋,1986,30,3,,survey
架空本線,12k600m,第4高架橋,RCラーメン高架橋,2005,30,3,,survey
架空本線,12k700m,第5高架橋,RCラーメン高架橋,1970,30,3,済,low
架空本線,12k800m,第6BL,RCラーメン,1970,30,1,,assess
架空本線,12k900m,RA1,ラーメン橋台,1978,10,1,,assess
架空本線,14k500m,丙架道橋,鋼桁,1960,38,2,,urgent
市道1号線,0k100m,丁橋,鋼桁,2005,38,2,,low
"""


def test_a_railways_list_is_not_classed_as_road_bridges(tmp_path):
    run = assessed_file(tmp_path / "list.csv", RAILWAY, lang="en")
    expected = dict(run.members.select("structure_id", "expected").iter_rows())
    assert dict(run.structures.select("structure_id", "screening").iter_rows()) == expected
    said = " ".join(run.structures.filter(pl.col("structure_id").str.starts_with("架空"))["reason"])
    assert [words for words in ("one span", "1996", "1980") if words in said] == []
    assert "before 1983" in said


def test_a_railways_structures_may_go_by_their_places_alone(tmp_path):
    text = (
        "線名,キロ程,構造種別,しゅん功年\n甲線,1k200m,高架橋,1970\n甲線,1k230m,高架橋,2005\n乙線,1k200m,高架橋,2005\n"
    )
    found = assessed_file(tmp_path / "list.csv", text, settings={"screening.railway_low_from": 1999}).structures
    assert found.select("structure_id", "screening").rows()[0] == ("甲線 1k200m", "assess")
    assert found["screening"].to_list() == ["assess", "low", "low"]


def test_a_road_viaduct_is_no_single_span_and_a_bridge_over_land_may_be(tmp_path):
    text = "橋梁名,橋梁種別,架設年,橋長,径間数\n甲高架橋,橋,1990,12,\n乙高架橋,橋,1990,12,1\n丙橋,高架橋,1990,12,1\n"
    found = assessed_file(tmp_path / "list.csv", text).structures
    assert found.select("name", "screening").rows() == [("甲高架橋", "assess"), ("乙高架橋", "survey"), ("丙橋", "low")]


def test_a_culvert_is_exempt_only_where_every_condition_is_recorded():
    box = {"kind": "ledger", "culvert_type": "cast_box", "inner_width": 6.5, "inner_height": 5, "fill_depth": 20}
    box |= {"foundation_type": "spread", "is_plain_culvert": True}
    spoilt = [{name: None} for name in box if name != "kind"] + [
        {"inner_width": 6.6},
        {"inner_height": 5.1},
        {"fill_depth": 20.1},
        {"fill_depth": 0.4},
        {"culvert_type": "precast_box"},
        {"culvert_type": "門型カルバート"},
        {"foundation_type": "piles"},
        {"is_plain_culvert": False},
        {"spans": 2},
        {"is_railway": True},
    ]
    others = {f"spoilt {index}": [box | change] for index, change in enumerate(spoilt)}
    found = structures(box=[box], wet=[box | {"liquefiable": True}], with_a_column=[box, PASSING], **others)
    assert {name for name, row in found.items() if "exempts" in row["reason"]} == {"box", "wet"}
    assert (found["box"]["screening"], found["wet"]["screening"]) == ("low", "survey")
    assert "uplift" in found["wet"]["next_step"]


def test_columns_are_ranked_by_margin_with_totals_for_each_viaduct(tmp_path):
    own = {
        "甲": [PASSING, WEAK | {"hoop_area": "2-D10", "direction": "both"}, WEAK | {"bar_diameter": None}],
        "乙": [STRONG, WEAK],
    }
    rows = [row | {"structure_id": name, "member_id": f"C{n}"} for name in own for n, row in enumerate(own[name])]
    results = results_of(rows, ["column.margin"], count_usage=True)
    tables = results.tables()
    margins = results.members["column.margin"]
    assert tables["columns"]["margin"].to_list() == margins.sort(nulls_last=True).to_list()
    assert tables["columns"]["rank"].to_list() == [1, 2, 3, 4, 5, None]
    assert tables["column_totals"].drop("name").rows() == [
        ("甲", 3, 1, 1, 1, 1, pytest.approx(margins.min())),
        ("乙", 2, 1, 1, 1, 0, pytest.approx(margins[-1])),
    ]
    assert "柱 3 本中 1 本でせん断余裕度が不足" in results.structures.filter(structure_id="甲")["reason"].item()
    assert [name for name in results.members.columns if name.startswith("column.")] == ["column.margin"]
    assert "柱・ラーメン 5 のうち、せん断余裕度が不足するものは 2" in summary_html(results, tables, manifest("ja"))
    write_results(results, tables, "ja", tmp_path / "results.xlsx")
    assert {"柱の余裕度", "柱の集計", "columns"} <= set(openpyxl.load_workbook(tmp_path / "results.xlsx").sheetnames)
    assert "columns" not in results_of([WALL, FRAME | {"hoop_area": None}]).tables()
