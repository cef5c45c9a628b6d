"""Cells that say more than their number: unknown, confirmed, plain bars. And the limits of the static method."""

import pytest

import retrofit
from retrofit.audit.answer import short_answer
from retrofit.audit.explanation import explain_member
from retrofit.inventory.reader import read_inventory
from retrofit.inventory.values.amendments import REPLACES, values_mark
from tests.members import PIER, PILE_HEAD, WALL, assessed, cases_of, frame, judged, results_of, rules
from tests.random_members import drawn_piers
from tests.rules.test_bridge import MODERN, SOUND
from tests.rules.test_bridge import PIER as BOTH

SOUND_PIER = {name: cell for name, cell in BOTH.items() if not name.endswith(("_across", "_id"))} | {
    "direction": "along"
}


@pytest.mark.parametrize("row", [SOUND_PIER, SOUND, WALL, PILE_HEAD], ids=lambda row: row["kind"])
def test_a_cell_that_says_unknown_takes_no_default_in_any_input(row):
    book = rules()
    kind = book.kinds[row["kind"]]
    names = [
        name
        for name, item in kind.inputs.items()
        if item.spec.is_typed and name not in book.structure_kind and not name.endswith("_across")
    ]
    rows = [row | {"structure_id": name, f"{name} [m]": None, name: "不明"} for name in names]
    rows = [{key.removesuffix(" [m]"): cell for key, cell in own.items() if cell is not None} for own in rows]
    members = judged([own | {"bridge_length": None} for own in rows], names)
    for name, result in zip(names, members.rows(named=True), strict=True):
        is_noted = name in ("hoop_spacing", "hoop_legs", "bar_spacing", "plain_bars") and row is SOUND_PIER
        value = next(cell for header, cell in result.items() if header.split(" [")[0] == name)
        assert value is None or is_noted, name
        assert f"assumed {name} =" not in (result["notes"] or ""), name


@pytest.mark.parametrize(
    "name",
    [
        "is_hollow",
        "is_tapered",
        "hoops_hooked",
        "shell_thickness",
        "axial_force",
        "cutoff_height",
        "cap_weight",
        "frp_plies",
    ],
)
def test_a_sound_pier_is_not_ok_with_an_unknown_but_is_with_a_dash(name):
    members = judged([SOUND_PIER | {name: cell} for cell in ("不明", "未確認", "?", "-", None)])
    assert members["verdict"].to_list() == ["needs_data"] * 3 + ["ok"] * 2
    assert name in members["missing"][0].split("; ")


def test_an_unknown_that_no_check_reads_withholds_nothing():
    assert (
        judged([SOUND_PIER | {name: "不明"} for name in ("in_river", "latitude", "jacket_height")])["verdict"].to_list()
        == ["ok"] * 3
    )


def test_an_unknown_across_the_bridge_is_not_the_value_along_it():
    members = judged([BOTH | {"eccentric_moment": 0, "eccentric_moment_across": "不明"}])
    assert members.select("verdict", "missing").rows() == [("ok", None), ("needs_data", "eccentric_moment_across")]


def test_an_unknown_that_stops_every_measure_is_asked_for():
    result = assessed(PIER | {"one_side_access": "不明"}, sized=True)
    assert (result["verdict"], result["recommendation"], result["missing"]) == ("ng", "survey", "one_side_access")


@pytest.mark.parametrize(
    ("fact", "verdict"),
    [
        ("liquefiable", "needs_data"),
        ("rocking_piers", "needs_data"),
        ("recorded_performance", "ok"),
        ("has_detour", "ok"),
    ],
)
def test_an_unknown_fact_of_a_bridge(fact, verdict):
    bridge = results_of([MODERN[0] | {fact: "不明"}, *MODERN[1:]]).structures
    assert bridge.select("verdict", "screening").row(0) == (verdict, "low")


def test_unknowns_and_confirmations_are_written_back_with_the_measure():
    row = PIER | {"foundation_capacity": None, "river_width": "不明", "bar_cover": 30, "values_confirmed": "bar_cover"}
    after = results_of([row]).works.retrofitted
    assert after.select("river_width [m]", "values_confirmed").row(0) == ("unknown", "bar_cover")
    assert retrofit.assess(after).members["verdict"].to_list() == ["ok"]


@pytest.mark.parametrize(
    ("confirmed", "verdict"),
    [
        (None, "needs_data"),
        ("bar_cover", "needs_data"),
        ("hoop_area", "needs_data"),
        ("bar_cover, hoop_area", "ok"),
        ("hoop_spacing bar_cover", "ok"),
        ("芯かぶり、帯鉄筋の間隔", "ok"),
        ("true", "ok"),
        ("false", "needs_data"),
        ("bar_covr", "invalid"),
        ("bar_cover " * 51, "invalid"),
    ],
)
def test_a_confirmation_silences_only_the_doubts_that_it_names(confirmed, verdict):
    row = SOUND_PIER | {"bar_cover": 30, "hoop_area": "2-D25@50", "values_confirmed": confirmed}
    assert judged([row])["verdict"].item() == verdict


def test_each_direction_is_confirmed_by_its_own_column():
    light = BOTH | {"superstructure_weight": 900, "superstructure_weight_across": 900}
    names = ("superstructure_weight", "superstructure_weight_across")
    members = judged([light | {"structure_id": name, "values_confirmed": name} for name in names])
    assert members["verdict"].to_list() == ["ok", "needs_data", "needs_data", "ok"]


@pytest.mark.parametrize(
    ("bars", "grade", "stated", "length", "warnings"),
    [
        # σ_sa·φ / (4·τ) with 180 and 1.4 N/mm², and twice that for plain bars. SD24 has 140 N/mm².
        ("D32", "SD30", None, 180 * 31.8 / 5.6, 0),
        ("φ32", "SR30", None, 180 * 32 / 2.8, 0),
        ("φ32", 295, None, 180 * 32 / 2.8, 0),
        (32, "SS49", None, 180 * 32 / 2.8, 0),
        (32, "SRR30", None, 180 * 32 / 2.8, 0),
        (32, 295, True, 180 * 32 / 2.8, 0),
        (32, 295, None, 180 * 32 / 5.6, 0),
        (32, 235, None, 140 * 32 / 2.8, 0),
        ("D32", 235, None, 140 * 31.8 / 5.6, 0),
        (32, "SSD39", None, 140 * 32 / 5.6, 0),
        (32, "SDR24", None, 140 * 32 / 5.6, 0),
        ("φ32", "SD295", None, 180 * 32 / 2.8, 1),
        ("φ32", "SD295", False, 180 * 32 / 5.6, 1),
    ],
)
def test_plain_bars_are_known_by_their_notation_their_grade_or_their_own_input(bars, grade, stated, length, warnings):
    row = PIER | {"bar_diameter": bars, "bar_yield": grade, "plain_bars": stated}
    assert assessed(row, "cutoff.development_length")["cutoff.development_length"] == pytest.approx(length)
    assert read_inventory([frame([row])], rules()).problems.height == warnings


def test_plain_bars_stay_plain_in_the_strengthened_inventory():
    assert results_of([PIER | {"bar_yield": "SR30"}]).works.retrofitted["plain_bars"].to_list() == [True]


@pytest.mark.parametrize("pitch", ["2-D16 ctc 12.5cm", "2-D16@12.5ｃｍ", "2-D16@125mm"])
def test_a_pitch_may_be_in_cm(pitch):
    assert assessed(PIER | {"hoop_area": pitch, "hoop_spacing": None}, "hoop_spacing")["hoop_spacing"] == 125


def test_an_edit_of_a_row_that_was_once_unreadable_still_replaces_it():
    unread = read_inventory([frame([PIER | {"bar_yield": "abc"}])], rules()).table.row(0, named=True)
    files = [frame([PIER | {"bar_yield": "SS41"}]), frame([PIER | {REPLACES: values_mark(unread)}])]
    assert read_inventory(files, rules()).table["valid"].to_list() == [True]


@pytest.mark.parametrize(
    ("row", "name", "slip"),
    [(WALL, "bar_yield", 1400), (SOUND_PIER, "hoop_yield", 1400), (SOUND_PIER, "concrete_strength", 150)],
)
def test_a_strength_in_kgf_is_doubted(row, name, slip):
    members = judged([row, row | {name: slip}])
    assert members["verdict"].to_list() == ["ok", "needs_data"]
    assert "kgf/cm²" in members["notes"][1]


def test_a_layer_that_the_cutoff_implies_can_fail_a_pier_but_not_clear_it():
    cut = {"layer_spacing": 100, "cutoff_height": 6500, "cutoff_bar_layers": 1, "cutoff_bar_ratio": None}
    cut |= {"hoop_change_height": 6500, "upper_hoop_area": "2-D25@125", "superstructure_weight": 2000}
    rows = [SOUND_PIER | cut | {"bar_layers": 2}, SOUND_PIER | cut, SOUND_PIER | {"layer_spacing": 100}]
    assert judged(rows)["verdict"].to_list() == ["ok", "needs_data", "invalid"]


def test_a_pier_counts_its_whole_weight_exactly_where_it_is_said_to_fail_in_shear():
    names = ["superstructure_weight", "level2.weight", "type_i.weight", "type_ii.weight"]
    members = judged(drawn_piers(5, 300), names).drop_nulls("type_ii.weight [kN]").drop_nulls("failure_mode")
    deck, own, *weights = (members[f"{name} [kN]"] for name in names)
    is_shear = members["failure_mode"] == "shear"
    assert 0 < is_shear.sum() < members.height
    for weight in weights:
        assert weight.to_list() == pytest.approx((deck + own * (0.5 + 0.5 * is_shear)).to_list())


FORCES = {"design_shear": 2400, "design_moment": 22800}


@pytest.mark.parametrize(
    ("change", "verdict"),
    [
        ({}, "ok"),
        ({"shear_span": 30000}, "out_of_range"),
        ({"natural_period": 1.5, "values_confirmed": True}, "out_of_range"),
        ({"natural_period": 1.49, "values_confirmed": True}, "ok"),
        ({"支承": "免震支承"}, "out_of_range"),
        ({"備考": "免震なし"}, "ok"),
        ({"has_complex_response": True} | FORCES, "out_of_range"),
        ({"has_complex_response": True, "force_level": "level_2"}, "out_of_range"),
        ({"has_complex_response": True, "force_level": "level_2", "design_shear": 1500}, "ok"),
        ({"has_complex_response": True, "force_level": "level_2", "design_shear": 150}, "needs_data"),
    ],
    ids=str,
)
def test_the_static_check_clears_no_pier_that_needs_dynamic_analysis(change, verdict):
    result = assessed(SOUND_PIER | change)
    assert result["verdict"] == verdict
    assert ("Give the Level 2 forces of a dynamic analysis" in result["notes"]) == (verdict == "out_of_range")


def test_no_bridge_is_both_ng_and_low():
    bridge = results_of([MODERN[0] | {"superstructure_weight": 12000}, *MODERN[1:]]).structures
    assert bridge.select("verdict", "screening").row(0) == ("ng", "assess")


def test_no_concrete_is_cast_over_the_sheet_of_a_cutoff():
    sheet = {"cutoff_plies": 3, "cutoff_hoop_plies": 2, "cutoff_sheet_bottom": 2200, "cutoff_sheet_top": 8700}
    cut = PIER | {"cutoff_height": 6400, "cutoff_bar_ratio": 0.67}
    bare, sheeted = results_of([cut, cut | sheet]).members["recommendation"]
    assert bare == "rc_jacket" and sheeted not in ("rc_jacket", "polymer_jacket")


def test_a_range_shows_both_ends_and_explain_traces_the_worse():
    ends = judged([PIER | {"hoop_spacing": spacing} for spacing in (150, 300)])["utilisation"]
    (case,) = cases_of([PIER | {"hoop_spacing": "150~300"}])
    assert case.members[0].result["utilisation"] == pytest.approx(ends[1]) != pytest.approx(ends[0])
    assert f"{ends[0]:.2f}～{ends[1]:.2f}" in case.summary["reason"]
    parts = short_answer(case, None, None, "en").parts
    assert "hoop_spacing 300 mm" in parts["ranges"][0].text and parts["governs"][0].text.endswith(f"{ends[1]:.2f}")
    assert explain_member(case, None, None, "en").nodes["hoop_spacing"].value == 300


def test_the_waiver_of_restrainers_is_flagged_and_can_be_turned_off():
    long_seat = SOUND | {"has_restrainer": False, "seat_length": 1275}
    rows = [long_seat, long_seat | {"has_restrainer": True}, long_seat | {"between_abutments": True}]
    assert ["disputed" in (notes or "") for notes in judged(rows)["notes"]] == [True, False, False]
    unsized = SOUND | {"has_restrainer": False, "dead_reaction": None}
    strict = retrofit.assess(frame([*rows, unsized]), settings={"restrainer.long_seat_waives": False}).members
    assert strict["verdict"].to_list() == ["ng", "ok", "ok", "ng"]
    assert strict["recommendation"].gather([0, 3]).to_list() == ["restrainer", "survey"]


def with_ledger(tmp_path, header, cell):
    (ledger := tmp_path / "l.csv").write_text(
        f"橋梁番号,橋梁名,架設年,橋長(m),径間数,{header}\nDEMO-MODERN-BRIDGE,甲橋,2014,64,2,{cell}\n", encoding="utf-8"
    )
    return retrofit.assess([frame(MODERN), ledger]).structures["verdict"].item()


@pytest.mark.parametrize(
    ("header", "cell", "verdict"),
    [
        ("橋脚形式", "T型", "ok"),
        ("橋脚形式", "不明", "needs_data"),
        ("上部工形式", "鋼鈑桁橋", "ok"),
        ("上部工形式", "鋼トラス橋", "out_of_range"),
        ("支承", "免震支承", "out_of_range"),
        ("備考", "免震支承なし", "ok"),
    ],
)
def test_what_a_ledger_says_of_the_bridges_type(tmp_path, header, cell, verdict):
    assert with_ledger(tmp_path, header, cell) == verdict


@pytest.mark.parametrize(
    ("remark", "verdict"), [("LRB", "out_of_range"), ("下路トラス", "out_of_range"), ("免震支承ではない", "ok")]
)
def test_a_line_can_say_that_the_bridge_needs_dynamic_analysis(remark, verdict):
    assert judged([*MODERN[:3], MODERN[3] | {"備考": remark}])["verdict"].to_list() == [verdict] * 2 + ["ok"] * 3


def test_the_forces_of_a_dynamic_analysis_decide_alone():
    forces = PIER | {"force_level": "level_2", "design_shear": 1400, "hoop_spacing": 150}
    assert judged([forces, forces | {"has_complex_response": True}])["verdict"].to_list() == ["ng", "ok"]


@pytest.mark.parametrize("name", ["layer_spacing", "inner_bar_diameter", "cutoff_sheet_top", "cutoff_plies"])
def test_an_unknown_contradicts_nothing_and_is_named(name):
    result = assessed(SOUND_PIER | {name: "不明"})
    assert result["verdict"] == "needs_data" and name in result["missing"].split("; ")


def test_a_pier_that_fails_throughout_a_range_and_at_best_is_ng():
    result = assessed(PIER | {"hoop_spacing": "150~300", "shell_thickness": "不明"})
    assert result["verdict"] == "ng" and "best case" in result["notes"]


@pytest.mark.parametrize("cells", [{"plain_bars": "丸鋼"}, {"備考": "主鉄筋は丸鋼"}, {"鉄筋種別": "SR30"}])
def test_plain_bars_may_be_said_in_words(cells):
    assert assessed(PIER | cells, "cutoff.bars_are_plain")["cutoff.bars_are_plain"] is True


def test_a_doubt_names_the_columns_that_confirm_it():
    notes = judged([BOTH | {"superstructure_weight_across": 900}])["notes"][1]
    assert "Columns: superstructure_weight, superstructure_weight_across" in notes
