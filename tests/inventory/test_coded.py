"""A large, wide file is held as codes, which changes no result."""

import csv
import random

import polars as pl
import pytest

import retrofit
from retrofit.audit.verification import differences
from retrofit.inventory.coded import CODED
from retrofit.inventory.formats import delimited
from retrofit.resources import bundled
from retrofit.run.folder import open_run

CELLS = {
    "橋名": ["一号橋", "駅前跨線橋", " 中川橋　", "〃", "=橋"],
    "路線名": ["国道19号", "市道1号線", ""],
    "架設年": ["1962", "S50", "不明", "昔", "2001"],
    "建設年": ["1962", "1975", ""],
    "橋長(m)": ["4.5", "32", "120", "-", "長い"],
    "径間数": ["1", "3", ""],
    "緊急輸送道路": ["一次", "指定無し", "たぶん", ""],
    "橋の重要度": ["Ａ種の橋", "Ｂ種の橋", ""],
    "判定区分": ["Ⅰ", "Ⅱ", "Ⅳ", " "],
    "緯度": ["36.2", "36.3", ""],
    "経度": ["137.9", "138.0"],
    "備考": ["", "=1+1", "-5", '上\n"下"', "パイルベント"],
    **{f"空欄{number}": [""] for number in range(40)},
}


def write_ledger(path, quoting):
    draw = random.Random(0)
    rows = [[f"B{number % 295}", *map(draw.choice, CELLS.values())] for number in range(300)]
    rows.insert(200, ["合計", *[""] * len(CELLS)])
    with path.open("w", encoding="cp932", newline="") as file:
        csv.writer(file, quoting=quoting).writerows([["橋梁番号", *CELLS], *rows])
    return path


@pytest.mark.parametrize("quoting", [csv.QUOTE_ALL, csv.QUOTE_MINIMAL])
@pytest.mark.parametrize("others", [[], [bundled("samples") / "inventory.csv"]])
def test_coded_columns_give_the_same_run(quoting, others, tmp_path, monkeypatch):
    files = [write_ledger(tmp_path / "ledger.csv", quoting), *others]
    plain = retrofit.assess(files, tmp_path / "plain", reports="none", compact=True)
    monkeypatch.setattr(delimited, "_BLOCK", 8_000)
    coded = retrofit.assess(files, tmp_path / "coded", reports="none", compact=True)

    assert (plain.members["備考"].dtype, coded.members["備考"].dtype) == (pl.String, CODED)
    assert coded.readings == plain.readings
    for path in [*plain.out.glob("*.csv"), plain.out / "structures.geojson"]:
        assert (coded.out / path.name).read_bytes() == path.read_bytes(), path.name
    stored, expected = open_run(coded.out), open_run(plain.out)
    assert not [*differences(stored)]
    assert stored.inventory().table.schema == expected.inventory().table.schema
    assert stored.inventory(["B7"]).table.schema == expected.inventory(["B7"]).table.schema
    assert retrofit.assess(files).members.schema == plain.members.schema
