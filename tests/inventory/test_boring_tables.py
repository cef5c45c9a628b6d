"""Boring logs typed as tables."""

import csv
import random
import re

import pytest

from retrofit.inventory.borings.files import read_logs
from retrofit.inventory.borings.log import Layer, PenetrationTest, Sample, Velocity
from retrofit.inventory.formats.files import read_grids
from retrofit.report.workbooks.boring import boring_template
from tests.inventory.boring_xml import write
from tests.members import ROOT, command

ENGLISH = """boring,bottom [m],soil,N,test_depth,fines [%],Ip,Vs,water_depth,latitude,longitude
B-1,2,fill,4,,,,120,1.5,35.62,139.48
,5,silty sand,6,2.3,22,NP,,,,
,,,1/45,3.3,,,,,,
,5,silty sand,sinking,4.3,,,,,,
B-2,1,gravel,refusal,,,,,none,,
"""
JAPANESE = """○○橋 柱状図

孔番,下端深度（cm）,土質名,Ｎ値,試験深度(GL-m),細粒分含有率 FC(%),塑性指数,S波速度(m/s),地下水位,緯度,経度
B-1,200,盛土,４,,-,,120,GL-1.5m,35°37′12″,139°28′48″
B-1,500,シルト質砂,6,2.3,22%,N.P.,,,,
B-1,,,1/450mm,3.3,,,,,,

B-1,,,自沈,4.3,,,,,,
B-2,100,砂礫,貫入不能,,,,,なし,,
"""


@pytest.mark.parametrize(
    "text", [ENGLISH, JAPANESE, ENGLISH.replace(",", ";").replace(".", ",")], ids=["en", "ja", ";"]
)
def test_a_table_of_several_logs(tmp_path, text):
    result = read_logs([write(tmp_path / "logs.csv", text)])
    assert [problem.text.en for problem in result.problems] == []
    one, two = result.logs
    assert [(own.bottom, own.soil) for own in one.layers] == [(2, "fill"), (5, "silty_sand")]
    tests = [(0.5, 4, 300), (1.5, 4, 300), (2.3, 6, 300), (3.3, 1, 450), (4.3, 0, 300)]
    assert one.tests == tuple(PenetrationTest(*own) for own in tests)
    assert (one.samples, one.velocities) == ((Sample(2.3, 22, 0),), (Velocity(0, 2, 120),))
    assert (one.file, one.name, one.water_depth) == ("logs.csv", "B-1", 1.5)
    assert (one.latitude, one.longitude) == pytest.approx((35.62, 139.48))
    assert (two.name, two.tests, two.water_depth) == ("B-2", (PenetrationTest(0.5, 50, 0),), None)


@pytest.mark.parametrize(
    ("old", "new", "row", "column", "words"),
    [
        (",5,silty sand,6", ",1,silty sand,6", 3, "bottom [m]", "deeper than the layer above"),
        (",5,silty sand,6", ",,silty sand,6", 3, "bottom [m]", "needs its bottom depth"),
        (",5,silty sand,sinking", ",5,clay,sinking", 5, "bottom [m]", "no other soil"),
        ("2,fill", "2,", 2, "soil", "name of its soil"),
        ("fill,4", "fill,four", 2, "N", "number"),
        ("1/45", "1/450", 4, "N", "up to 100 cm"),
        ("3.3", "33", 4, "test_depth", "from 2 to 5 m"),
        (",22,", ",220,", 3, "fines [%]", "from 0 to 100 %"),
        (",1.5,", ",9999,", 2, "water_depth", "to 98 m"),
        (",139.48", ",", 2, "longitude", "both"),
        ("NP,,,,", "NP,,,35.7,", 3, "latitude", "Differs from row 2"),
    ],
)
def test_a_faulty_cell_is_named_and_loses_only_its_log(tmp_path, old, new, row, column, words):
    result = read_logs([write(tmp_path / "logs.csv", ENGLISH.replace(old, new))])
    (problem,) = result.problems
    assert (problem.row, problem.column, problem.severity) == (row, column, "error")
    assert words in problem.text.en
    assert [log.name for log in result.logs] == ["B-2"]


@pytest.mark.parametrize(
    ("old", "new", "logs", "words"),
    [
        ("water_depth", "watre", 2, "no column of a boring log"),
        (",1.5,", ",-1.5,", 2, "water above the ground"),
        ("bottom [m]", "bottom [ft]", 0, "no unit of this column"),
        ("Ip", "FC", 0, "means the same"),
        ("soil,", "kind,", 0, "Is no boring log"),
    ],
)
def test_what_is_not_understood_is_told(tmp_path, old, new, logs, words):
    result = read_logs([write(tmp_path / "logs.csv", ENGLISH.replace(old, new))])
    assert len(result.logs) == logs
    assert [words in problem.text.en for problem in result.problems] == [True]


@pytest.mark.parametrize("lang", ["en", "ja"])
def test_every_column_of_the_template_is_read(tmp_path, lang):
    row = "B-1,1,粘土,3,0.5,90,25,0.01,0.001,16.5,40,130,更新世,0.4,7.5,35.5,139.5,a note\n"
    empty = boring_template(".csv", lang)
    result = read_logs([write(tmp_path / "log.csv", empty + row.encode())])
    ((log,), problems) = result.logs, result.problems
    assert (log.layers, problems) == ((Layer(1, "粘土", "clay", True),), [])
    assert (log.samples, log.collar_level) == ((Sample(0.5, 90, 25, 0.01, 0.001, 16.5, 40),), 7.5)
    (sheet,) = read_grids(write(tmp_path / "log.xlsx", boring_template(".xlsx", lang)))
    assert list(sheet.cells.row(-1)) == next(csv.reader([empty.decode("utf-8-sig")]))


def test_the_command_writes_the_template(tmp_path):
    command("template", "boring", "--out", tmp_path / "log.xlsx")
    (problem,) = read_logs([tmp_path / "log.xlsx"]).problems
    assert "no layer under its header" in problem.text.en


def test_the_manuals_example_and_a_table_that_repeats_its_layers(tmp_path):
    example = (ROOT / "docs/borings.md").read_text(encoding="utf-8").partition("```csv\n")[2].partition("```")[0]
    write(tmp_path / "a.csv", example)
    write(tmp_path / "b.csv", "bottom,soil,N,test_depth,vs\n3,sand,4,1.3,150\n3,sand,50以上,2.3,150\n")
    result = read_logs([tmp_path])
    assert result.problems == []
    assert [[own.blows for own in log.tests] for log in result.logs] == [[4, 4, 6, 9, 50, 50, 50, 50], [4, 50]]
    assert (result.logs[1].name, result.logs[1].velocities) == ("b", (Velocity(0, 3, 150),))


def test_a_table_with_odd_cells_never_gives_a_traceback(tmp_path):
    chance, counts = random.Random(29), set()
    odd = [
        "",
        "0",
        "-1",
        "1e999",
        "1e-9",
        "2000",
        "0/0",
        "9" * 400,
        "GL-",
        "GL+1",
        "soil",
        "-",
        "5 kN",
        '"',
        "1,5",
        ">",
    ]
    for _ in range(120):
        cells = re.split("([,\n])", chance.choice([ENGLISH, JAPANESE]))
        for _ in range(3):
            cells[chance.randrange(0, len(cells), 2)] = chance.choice(odd)
        result = read_logs([write(tmp_path / "logs.csv", "".join(cells))])
        counts.add(len(result.logs))
        assert result.logs or result.problems
    assert counts >= {0, 1, 2}
