"""Which rows are one element, and where a line stands."""

import pytest

import retrofit
from retrofit.inventory.reader import read_inventory
from tests.members import PIER, frame, results_of, rules
from tests.rules.test_bridge import END, MODERN, lines_of, structure


def read(rows):
    return read_inventory([frame([row | {"structure_id": "B"} for row in rows])], rules())


def piers(*names):
    return [PIER | {"member_id": name} for name in names]


@pytest.mark.parametrize(
    "name",
    [
        "P1-along",
        "p1 across",
        "Ｐ１（橋軸直角方向）",
        "橋軸 P1",
        "P1橋直",
        "P1_LG",
        "P1 (case 2)",
        "P1-ケース3-橋軸",
        "P1 タイプⅡ",
        "P1-across-case1",
    ],
)
def test_a_direction_a_load_case_and_the_form_of_letters_make_no_other_element(name):
    found = read(piers("P1", name))
    assert (found.table["element_id"].to_list(), found.problems.height) == (["P1", "P1"], 0)


@pytest.mark.parametrize(
    "names",
    [
        ("P3", "P3A"),
        ("P12-1", "P12-2"),
        ("P1", "P10"),
        ("P1", "P101"),
        ("P3A", "P3B"),
        ("東", "西"),
        ("Case1", "Case2"),
    ],
)
def test_other_names_are_other_piers_and_raise_no_doubt(names):
    found = read(piers(*names))
    assert (found.table["element_id"].to_list(), found.problems.height) == (list(names), 0)


@pytest.mark.parametrize("twin", ["P01", "橋脚1", "第1号橋脚", "Pier No.1", "P1 (2)", "P1 段落し", "P1-2", "P 1"])
def test_names_that_may_be_one_pier_are_asked_about_until_both_have_an_id(twin):
    rows = piers("P1", twin)
    found = read(rows)
    assert found.table["element_id"].n_unique() == 2 and "may be the same element as P1" in found.problems["en"][-1]
    assert read([rows[0] | {"element_id": "P1"}, rows[1]]).problems.height > 0
    for ids in (["P1", "P1"], ["P1", twin], ["north", "south"]):
        found = read([row | {"element_id": own} for row, own in zip(rows, ids, strict=True)])
        assert (found.table["element_id"].to_list(), found.problems.height) == (ids, 0)


@pytest.mark.parametrize(
    "names", [("P1-L", "P1-T"), ("P1_X", "P1_Y"), ("P1", "P1-R"), ("P3A", "P3-A"), ("P1-L", "P01-L")]
)
def test_a_letter_that_is_set_off_is_asked_about_once(names):
    found = read(piers(*names))
    assert found.table["element_id"].to_list() == list(names)
    assert found.problems.select("row", "severity").rows() == [(2, "warning"), (3, "warning")]


def test_two_columns_of_one_pier_do_not_stand_in_for_a_missing_pier():
    rows = lines_of("B", ["A1", "A2"], ["S1", "S2"])
    rows[:2] = [row | {"member_id": name} for row, name in zip(rows, ("P1-L", "P1-R"), strict=False)]
    assert "element_id" in structure(rows)["next_step"]


@pytest.mark.parametrize(
    ("name", "direction", "is_warned"),
    [
        ("P1-along", "across", True),
        ("P1橋軸", "across", True),
        ("P1橋軸直角方向", "along", True),
        ("P1橋直", "along", True),
        ("P1橋軸直角方向", "across", False),
        ("P1-along", "along", False),
        ("P1", "across", False),
    ],
)
def test_a_name_that_tells_the_other_direction_is_warned_of(name, direction, is_warned):
    problems = read([PIER | {"member_id": name, "direction": direction}]).problems
    assert problems.select("column", "severity").rows() == [("member_id", "warning")] * is_warned


def test_a_given_id_wins_and_a_name_joins_it():
    rows = [
        row | {"element_id": own}
        for row, own in zip(piers("P1-along", "P1-across", "p2 along", "x"), ("a", "b", None, "P2"), strict=True)
    ]
    assert read(rows).table["element_id"].to_list() == ["a", "b", "P2", "P2"]


def test_a_doubted_name_is_asked_about_and_is_no_error_even_where_the_piers_are_too_many():
    bridge = structure([*MODERN, MODERN[0] | {"member_id": "橋脚1"}])
    assert bridge["verdict"] == "needs_data" and "element_id" in bridge["next_step"]


def test_strengthening_does_not_answer_the_doubt():
    heavy = [
        row | {"superstructure_weight": 4000} if row["kind"] == "pier" else row
        for row in lines_of("B", ["A1", "A2"], ["S1", "S2"])
    ]
    for name, verdict in (("P2", "ok"), ("橋脚1", "needs_data")):
        after = results_of(
            [row | {"member_id": name} if row["member_id"] == "P2" else row for row in heavy]
        ).works.retrofitted
        assert retrofit.assess(after).structures["verdict"].item() == verdict


@pytest.mark.parametrize(
    ("line", "carried_by", "place"),
    [
        ("P3L", None, "P3"),
        ("P3A-L", None, "P3A"),
        ("P12-1R", None, "P12-1"),
        ("P3-1", None, "P3"),
        ("3号橋脚 終点側", None, "P3"),
        ("P3(P12側)", None, "P3"),
        ("P3-P4 start", None, None),
        ("S4", None, None),
        ("S-A2", None, "A2"),
        ("S4", "ｐ３ａ", "P3A"),
        ("S4", "橋脚3", "P3"),
        ("S4", "P12-2-along", "P12-2"),
        ("S4", "終点側橋台", "A2"),
        ("P1L", "P3", "P3"),
    ],
)
def test_where_a_line_stands(line, carried_by, place):
    found = read([*piers("P3", "P3A", "P12-1", "P12-2"), END | {"member_id": line, "carried_by": carried_by}])
    assert (found.table["named:stands_on"][-1], found.problems.height) == (place, 0)


@pytest.mark.parametrize(("line", "carried_by"), [("P1L", "P2"), ("A1", "P1"), ("P1R", "A1"), ("A1", "A2")])
def test_a_line_whose_name_and_pier_disagree_is_asked_about(line, carried_by):
    problems = read([*piers("P1", "P2"), END | {"member_id": line, "carried_by": carried_by}]).problems
    assert problems.select("row", "column", "severity").rows() == [(4, "carried_by", "warning")]


@pytest.mark.parametrize("names", [("P3", "P3A"), ("P12-1", "P12-2")])
def test_a_sound_bridge_with_such_piers_is_ok(names):
    rows = lines_of("B", ["A1", *(f"{name}-{side}" for name in names for side in "LR"), "A2"])
    rows[:2] = [row | {"member_id": name} for row, name in zip(rows, names, strict=False)]
    assert structure(rows)["verdict"] == "ok"


@pytest.mark.parametrize(
    ("cells", "types"),
    [
        (("II", None, None), ["II"] * 2),
        ((None, None, "III"), ["III"] * 2),
        (("I", None, "III"), ["I", None]),
        (("II", "不明", None), ["II", None]),
    ],
)
def test_the_ground_type_is_given_once_on_any_row_unless_rows_differ(cells, types):
    rows = [*piers("P1", "P2"), {"kind": "ledger", "member_id": None}]
    found = results_of(
        [row | {"structure_id": "B", "ground_type": cell} for row, cell in zip(rows, cells, strict=True)],
        ["ground_type"],
    )
    assert (found.members["ground_type"][:2].to_list(), found.problems.height) == (types, 0)
