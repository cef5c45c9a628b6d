"""One bridge is one structure, and two bridges are two."""

import polars as pl
import pytest

import retrofit
from retrofit.inventory.model import VALUE
from retrofit.inventory.reader import read_inventory
from retrofit.rulebook import load_rules
from tests.members import rules

HEAD = "番号,橋梁名,架設年,橋長"
SOUTH, NORTH = f"{HEAD}\n1,南大橋,S47,90\n2,南小橋,H15,8", f"{HEAD}\n1,北新橋,H25,10\n3,北小橋,H15,8"


@pytest.fixture
def files(tmp_path):
    def written(**texts):
        for name, text in texts.items():
            (tmp_path / f"{name}.csv").write_text(text + "\n", encoding="utf-8")
        return [tmp_path / f"{name}.csv" for name in texts]

    return written


def facts(inventory, *names):
    return inventory.table.select("structure_id", *(VALUE + name for name in names)).unique(maintain_order=True).rows()


def test_each_bridge_has_a_row_for_each_inspection(files):
    rows = [
        "1,K1,甲橋,2001,12,2016,Ⅳ",
        "2,K1,甲橋,2001,12,2021,Ⅱ",
        "3,K2,無名橋,2001,6,2016,Ⅰ",
        "4,K2,無名橋,2001,6,2021,Ⅰ",
    ]
    run = retrofit.assess(files(a="\n".join(["No,橋梁番号,橋梁名,架設年,橋長,点検年度,判定区分", *rows])))
    assert run.structures.select("structure_id", "screening").rows() == [("K1", "assess"), ("K2", "low")]
    assert run.members["点検年度"].to_list() == ["2016", "2021"] * 2
    assert run.problems.filter(pl.col("problem").str.contains("less favourable"))["value"].to_list() == ["Ⅳ / Ⅱ"]


def test_a_name_in_another_spelling_is_the_same_bridge(files):
    rows = ["1,雪ヶ谷橋,2001,4,Ⅱ", "1,雪ケ谷橋,2001,4,Ⅳ", "2,星澤橋,2001,4,Ⅱ", "2,星沢橋(ほしざわばし),2001,4,Ⅱ"]
    run = retrofit.assess(files(a="\n".join(["橋梁番号,橋梁名,架設年,橋長,判定区分", *rows])))
    assert run.structures.select("structure_id", "screening").rows() == [("1", "assess"), ("2", "low")]


@pytest.mark.parametrize(("number", "wanted"), [("1", "low"), ("2", "survey")])
def test_the_numbers_of_spans_raise_a_doubt_only_on_a_row_that_stands_alone(files, number, wanted):
    rows = ["1,甲橋,2005,24,1", "1,甲橋,2005,24,2", f"2,乙橋,1985,12,{number}"]
    run = retrofit.assess(files(a="\n".join([f"{HEAD},径間番号", *rows])))
    assert run.structures["screening"].to_list() == [wanted] * 2


def test_the_less_favourable_value_holds_in_either_order(files):
    head = f"{HEAD},橋脚補強,緊急輸送道路,斜角,幅員"
    paths = files(a=f"{head}\n1,甲橋,S45以前,30,済,無,0,6", b=f"{head}\n1,甲橋,1985,31,,有,60,5")
    names = ("year_built", "year_built_latest", "bridge_length", "pier_retrofit", "emergency_route", "bridge_width")
    for order in (paths, paths[::-1]):
        read = read_inventory(order, rules())
        assert facts(read, *names) == [("1", None, 1970, 31_000, None, True, 5000)]
        assert read.table["typed:bridge_skew"].to_list() == ["60", "60"] and read.table["valid"].all()


def test_an_overlays_inputs_are_joined_too(files, tmp_path):
    (overlay := tmp_path / "own.yaml").write_text(
        "inputs:\n  scoured: {title: {en: Scoured, ja: 洗掘}, type: boolean}\n  buses: {title: {en: Buses, ja: バス}, range: [0, 99]}\n"
        "rules:\n  screening.own: {title: {en: Own, ja: 独自}, formula: scoured and buses > 1,"
        " applies_to: [ledger], source: {ref: owner, at: manual}, evidence: policy}\n",
        encoding="utf-8",
    )
    book = load_rules([overlay], shown=["screening.own"])
    read = read_inventory(files(a="structure_id,kind,scoured,buses\nA,ledger,no,1\nA,ledger,yes,2"), book)
    assert facts(read, "scoured", "buses", "unread_cell") == [("A", True, None, True)]


def test_rows_that_are_spans(files):
    rows = ["1,甲橋,1975,10,1", ",,,12,2", ",,,10,3", "2,乙橋,1975,40,1", "2,乙橋,1975,40,2"]
    read = read_inventory(files(a="\n".join([f"{HEAD},径間番号", *rows])), rules())
    assert facts(read, "spans", "bridge_length") == [("1", 3, 32_000), ("2", 2, 40_000)]
    unnumbered = read_inventory(files(a=f"{HEAD}\n1,甲橋,1975,10\n1,甲橋,1975,12\n2,乙橋,1975,5"), rules())
    assert facts(unnumbered, "unread_cell") == [("1", True), ("2", None)]


@pytest.mark.parametrize(
    ("texts", "count"),
    [
        ([f"{HEAD}\n1,1号橋,1975,5", f"{HEAD}\n1,1号橋,1975,8"], 2),
        ([f"{HEAD}\n1,無名橋,不明,3", f"{HEAD}\n1,無名橋,不明,3"], 2),
        ([f"{HEAD}\n1,甲橋,1975,5", f"{HEAD}\n1,甲橋,1990,40"], 2),
        ([f"{HEAD}\n1,甲橋,1975,50\n2,甲橋,1975,50"] * 2, 2),
        ([f"{HEAD},管理者\n1,1号橋,1975,5,北\n1,1号橋,1975,5,南"], 2),
        (["路線名,橋梁名,橋長\n甲線,無名橋,3\n甲線,無名橋,3"], 2),
        ([f"{HEAD}\n1,甲橋,1975,50\n2,乙橋,1980,9", f"{HEAD}\n1,乙橋,1980,9\n2,甲橋（こうばし）,1975,50.2"], 2),
        ([f"{HEAD},点検年度\n1,甲橋,1975,50,2016\n2,甲橋,1975,50,2021"], 1),
    ],
)
def test_which_rows_are_one_bridge(files, texts, count):
    table = read_inventory(files(**dict(zip("ab", texts, strict=False))), rules()).table
    assert table["structure_id"].n_unique() == count and table["valid"].all()


def test_members_never_move_to_another_bridge(files):
    members = "structure_id,member_id,kind\n1,P1,pier\nsouth 1,P2,pier\n2,P3,pier\nnorth 3,P4,pier"
    paths = files(south=SOUTH, north=NORTH, members=members)
    for order in (paths, paths[::-1]):
        read = read_inventory(order, rules())
        (error,) = read.problems.filter(severity="error")["en"]
        assert error.endswith("Type one of: 'north 1', 'south 1'")
        names = dict(read.table.filter(kind="ledger").select("structure_id", "name").rows())
        owners = [names.get(own) for own in read.table.filter(kind="pier")["structure_id"]]
        assert owners == [None, "南大橋", "南小橋", "北小橋"]
    without_north = read_inventory([paths[0], paths[2]], rules()).table
    assert without_north.filter(structure_id="south 1")["kind"].to_list() == ["ledger", "pier", "pier"]
