"""Boring logs from the XML of a survey."""

import csv
import random
import re
import zipfile

import pytest

from retrofit.errors import RetrofitError
from retrofit.inventory.borings import files
from retrofit.inventory.borings.files import read_logs
from retrofit.inventory.borings.log import Layer, PenetrationTest, Sample, Velocity
from retrofit.inventory.borings.soils import soil_of
from tests.inventory.boring_xml import element, entry, grading_xml, list_xml, log_xml, penetration, sample, water, write
from tests.members import DATA, ROOT

REAL, REFERENCES = DATA / "borings", DATA.parent / "references"
needs_real_logs = pytest.mark.skipif(not REAL.is_dir(), reason="the real logs are not in ../shared/data")
SAND = sample(3.0, 3.5, 礫分=2.0, 砂分=86.0)
FAR = ("36", "0", "0", "136", "0", "0")


@pytest.fixture
def read(tmp_path):
    return lambda content, encoding="cp932": read_logs([write(tmp_path / "log.xml", content, encoding)])


def only(result):
    assert [problem.text.en for problem in result.problems] == []
    (log,) = result.logs
    return log


def told(result):
    return " | ".join(f"{problem.severity}: {problem.text.en}" for problem in result.problems)


def reference(name):
    return list(csv.DictReader((REFERENCES / name).read_text(encoding="utf-8").splitlines()))


@pytest.fixture(scope="module")
def real():
    result = read_logs([REAL])
    assert not result.problems
    return {log.file: log for log in result.logs}


@needs_real_logs
def test_the_real_logs_agree_with_another_reading(real):
    rows = reference("boring_files.csv")
    assert len(rows) == len(real) == 20
    for row in rows:
        log, tests = real[row["file"]], real[row["file"]].tests
        found = {
            "collar_m": log.collar_level,
            "layers": len(log.layers),
            "last_layer_bottom_m": log.layers[-1].bottom,
            "spt_tests": len(tests),
            "sum_blows": sum(test.blows for test in tests),
            "sum_penetration_mm": sum(test.penetration for test in tests),
        }
        if tests:
            found |= {"first_spt_depth_m": tests[0].depth - 0.15, "first_spt_blows": tests[0].blows}
            found |= {"first_spt_penetration_mm": tests[0].penetration}
        assert found == pytest.approx({name: float(row[name]) for name in found}), row["file"]
        assert log.layers[0].name == row["first_layer"]
        refusals = int(row["zero_penetration_tests"]) + int(row["blank_penetration_tests"])
        assert sum(test.penetration == 0 for test in tests) == refusals
        assert list(log.water_readings) == [
            own for own in map(float, row["water_readings_raw"].split()) if abs(own) < 99
        ]
        north, east = float(row["latitude"]), float(row["longitude"])
        if row["datum_code"] == "0":
            # The customary linear approximation of the shift, good to about 10 m.
            shifted = (
                north - 0.00010695 * north + 0.000017464 * east + 0.0046017,
                east - 0.000046038 * north - 0.000083043 * east + 0.010040,
            )
            assert (log.latitude, log.longitude) == pytest.approx(shifted, abs=1e-4)
        else:
            assert (log.latitude, log.longitude) == pytest.approx((north, east), abs=1e-6)


@needs_real_logs
def test_the_real_soils_are_sandy_or_cohesive_as_in_another_reading(real):
    rows = [row for row in reference("ground_type.csv") if row["case"] != "web_sheet" and row["soil"]]
    soils = [real[row["case"] + ".xml"].layers[int(row["layer"]) - 1].soil for row in rows]
    assert ["clay" if soil in ("silt", "clay", "peat") else "sand" for soil in soils] == [row["soil"] for row in rows]


@needs_real_logs
def test_the_real_soil_tests_find_their_logs(real):
    counts = {"bridge": 23, "port": 9, "river_a": 20, "river_b": 12, "water_above": 20, "hill": 3}
    assert {file[5:-4]: len(log.samples) for file, log in real.items() if log.samples} == counts
    assert real["v300_port.xml"].samples[0] == Sample(3.35, 11.3, None, 0.1842, 0.0371, pytest.approx(16.16, abs=0.01))


@pytest.mark.parametrize(("version", "per_cm"), [("2.10", 1), ("3.00", 1), ("4.00", 10)])
@pytest.mark.parametrize("encoding", ["cp932", "utf-8", "utf-8-sig", "utf-16"])
def test_every_version_and_encoding_gives_the_same_log(read, version, per_cm, encoding):
    tests = penetration(7.15, 50, 3 * per_cm), penetration("003.15", "04", 35 * per_cm)
    speed = entry("S波試験", 上端深度=0, 下端深度=6.5, 速度=140)
    text = log_xml(*tests, water(1.5), speed, entry("S波試験", 速度=""), version=version, name="№①髙")
    log = only(read(text, encoding))
    assert (log.file, log.name, log.collar_level, log.water_depth) == ("log.xml", "№①髙", 12.3, 1.5)
    assert log.layers == (
        Layer(2, "盛土", "fill"),
        Layer(6.5, "シルト質細砂", "silty_sand"),
        Layer(9, "砂礫", "gravel"),
    )
    assert log.tests == (PenetrationTest(3.3, 4, 350), PenetrationTest(7.3, 50, 30))
    assert log.velocities == (Velocity(0, 6.5, 140),)
    assert (log.latitude, log.longitude) == pytest.approx((35.62, 139.48))
    assert only(read(text.replace(f' DTD_version="{version}"', ""), encoding)).tests == log.tests


def test_a_stray_byte_in_a_remark_does_not_lose_the_log(read):
    content = log_xml(entry("観察記事", 記事="a\x0bHERE ")).encode("cp932").replace(b"HERE", b"\x82") + b"\x1a"
    assert only(read(content)).layers[1].name == "シルト質細砂"


@pytest.mark.parametrize("datum", ["0", "00"])
def test_the_tokyo_datum_is_shifted(read, datum):
    # The origin of Japan's survey, as it is defined on each datum.
    log = only(read(log_xml(place=("35", "39", "17.5148", "139", "44", "40.5020"), datum=datum)))
    origin = 35 + 39 / 60 + 29.1572 / 3600, 139 + 44 / 60 + 28.8759 / 3600
    assert (log.latitude, log.longitude) == pytest.approx(origin, abs=1e-4)


@pytest.mark.parametrize(
    ("blows", "amount", "remark", "expected"),
    [
        (50, 0, "", (50, 0)),
        (99, "", "貫入不能", (99, 0)),
        ("", "", "貫入不能", (50, 0)),
        ("00", 45, "", (0, 450)),
        ("", "", "ハンマー自沈", (0, 300)),
        (0, 0, "自沈", (0, 300)),
        ("１２", "３０", "", (12, 300)),
        (0, 0, "", None),
        (4, 0, "", None),
        (4, "", "", None),
        ("", 30, "", None),
        (-1, -1, "", None),
        ("nan", 30, "", None),
    ],
)
def test_a_blank_is_neither_a_refusal_nor_a_zero(read, blows, amount, remark, expected):
    result = read(log_xml(penetration(3.15, blows, amount, remark)))
    assert result.logs[0].tests == ((PenetrationTest(3.3, *expected),) if expected else ())
    assert ("not used. They start at 3.15 m" in told(result)) == (expected is None)


def test_a_blank_total_is_the_sum_of_its_steps(read):
    steps = {"0_10打撃回数": 2, "0_10貫入量": 15, "10_20打撃回数": 3, "10_20貫入量": 15, "20_30打撃回数": ""}
    log = only(read(log_xml(entry("標準貫入試験", 開始深度=1.15, **steps, 合計打撃回数=""))))
    assert log.tests == (PenetrationTest(1.3, 5, 300),)


@pytest.mark.parametrize(
    ("readings", "depth"),
    [
        *(([(none,)], None) for none in ("-99.99", "99.99", "999", "999.99", "9999")),
        ([("",), ("-",)], None),
        ([("0.00", "91")], None),
        ([("9999",), ("3.2",), ("0.00",)], 0),
        ([("2.5", "12"), ("-0.6", "13")], -0.6),
        ([("0.1", "22"), ("2.5", "12"), ("1.9",)], 1.9),
        ([("3.0", "22"), ("2.0", "29")], 2),
        ([("45",)], None),
    ],
)
def test_the_water_level_is_the_highest_that_means_one(read, readings, depth):
    log = only(read(log_xml(*(water(*own) for own in readings))))
    assert log.water_depth == depth


@pytest.mark.parametrize("tag", ["時代名", "地質時代名"])
def test_only_a_layer_that_is_old_throughout_is_no_alluvium(read, tag):
    def ages(*spans):
        found = (entry("地質時代", 上端深度=top, 下端深度=bottom, **{tag: name}) for top, bottom, name in spans)
        return [layer.is_old for layer in only(read(log_xml(*found))).layers]

    assert ages((0, 2, "完新世"), (5, 9, "後期更新世")) == [False, None, True]
    assert ages((0, 2, "地質時代不明"), (2, 6.5, "更新世～完新世"), (6.5, 9, "第四紀")) == [None, False, None]


SOILS = {
    "gravel": "砂礫|シルト質砂礫|礫質土|玉石混り礫|盛土(砕石)|岩塊|sandy gravel|埋戻土・礫質土",
    "sand": "細砂|砂利・礫混り砂質土|シルト混じり砂|砂(シルト混じり)|砂・シルト互層|風化花崗岩(マサ土)|Sand with clay|盛土(砂)",
    "silty_sand": "シルト質細砂|ｼﾙﾄ質 砂|礫混じり粘土質砂|砂(シルト質)|Silty fine sand|silty_sand",
    "silt": "粘性土|砂質シルト|有機質シルト|粘土質シルト|砂質粘土|sandy clay|シルト(砂を挟む)",
    "clay": "シルト質粘土|岩片混じり粘土|火山灰質粘性土|関東ローム|有機質粘土|silty clay",
    "peat": "高有機質土|腐植土|Peat",
    "fill": "表土|埋土|盛土(礫混じり)|盛土(軟岩)|topsoil",
    "rock": "砂岩|シルト岩|強風化泥岩|火山礫凝灰岩|砂岩泥岩互層|チャート|岩盤|sandstone",
    "unknown": "|As1|空洞",
}


@pytest.mark.parametrize("soil", SOILS)
def test_the_last_soil_word_is_the_main_one(soil):
    names = SOILS[soil].split("|")
    assert {name: soil_of(name) for name in names} == dict.fromkeys(names, soil)


def test_a_delivery_is_read_as_a_folder_and_as_a_zip(tmp_path):
    strengths = (element("一軸圧縮強さ", value) for value in (62.2, 45.4, -1))
    clay = sample(
        5, 6, *strengths, 石分=10, 礫分=-1, 砂分=-1, シルト分=60, 粘土分=30, 塑性指数="NP", 湿潤密度=1.7, D50=-1
    )
    content = {
        "DATA/BED0001.XML": log_xml(),
        "DATA/BED0002.XML": log_xml(name="B-2"),
        "TEST/STB0001.XML": list_xml(clay, SAND, sample(8, 9, 礫分=0, 砂分=0), name="Ｂ－１", place=FAR),
        "TEST/BRG0001/TS001004.XML": grading_xml(3.0, 3.5, 粒径50=0.18, 粒径10=0.04, ふるい通過百分率75=30),
        "BORING.XML": "<?xml version='1.0'?><!-- <ボーリング情報> --><BORING><a></BORING>",
        "DATA/BED0300.DTD": "<!ENTITY a 'b'>",
        "LOG/BRG0001.PDF": "%PDF-1.4",
        "OTHRS/数量.csv": "a,b\n1,2\n",
    }
    with zipfile.ZipFile(packed := tmp_path / "all.zip", "w") as archive:
        for name, text in content.items():
            archive.write(write(tmp_path / "survey/BORING" / name, text), f"BORING/{name}")
    for given, start in (([tmp_path / "survey", tmp_path / "survey/BORING/DATA"], ""), ([packed], "all.zip/")):
        result = read_logs(given)
        assert told(result) == ""
        one, two = result.logs
        assert one.samples == (Sample(3.25, 12, None, 0.18, 0.04), Sample(5.5, 90, 0, None, None, 1.7 * 9.80665, 45.4))
        assert (one.file, len(one.test_files), two.samples) == (f"{start}BORING/DATA/BED0001.XML", 2, ())


@pytest.mark.parametrize(
    ("content", "with_samples", "words"),
    [
        ({"DATA/BED0001.XML": log_xml(), "TEST/STB0001.XML": list_xml(SAND, name="B-11")}, [], 'BED0001.XML, is "B-1"'),
        ({"a.xml": log_xml(), "t.xml": list_xml(SAND, place=FAR)}, [], "no log of that name and place"),
        ({"BED0001.XML": log_xml(), "STB0001.XML": list_xml(SAND, place=FAR)}, [], "no log of that name and place"),
        ({"a.xml": log_xml(), "b.xml": log_xml(), "t.xml": list_xml(SAND)}, [], "fit 2 logs"),
        ({"a.xml": log_xml(place=FAR), "b.xml": log_xml(), "t.xml": list_xml(SAND)}, ["b.xml"], ""),
        ({"BED0001.XML": log_xml(name=""), "STB0001.XML": list_xml(SAND)}, ["BED0001.XML"], ""),
        (
            {"a/DATA/BED0001.XML": log_xml(), "b/DATA/BED0001.XML": log_xml(), "b/TEST/STB0001.XML": list_xml(SAND)},
            ["b/DATA/BED0001.XML"],
            "",
        ),
    ],
)
def test_soil_tests_are_paired_and_never_guessed(tmp_path, content, with_samples, words):
    for name, text in content.items():
        write(tmp_path / name, text)
    result = read_logs([tmp_path])
    assert [log.file for log in result.logs if log.samples] == with_samples
    assert words in told(result)
    assert len(result.problems) == bool(words)


def with_declaration(declaration):
    return log_xml(name="&a;").replace('SYSTEM "BED0300.DTD"', f"[{declaration}]")


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (with_declaration('<!ENTITY a "B-9">'), "Declares entities"),
        (with_declaration('<!ENTITY a SYSTEM "good.xml">').encode("utf-16"), "Declares entities"),
        (with_declaration('<!ENTITY a "B-9">').encode("utf-16-le"), "no well-formed XML"),
        (log_xml(name="&a;"), "no well-formed XML, at line 4"),
        (log_xml()[:-30], "cut short"),
        ("", "no well-formed XML"),
        ("<html></html>", "its root is html"),
        (log_xml().replace('"3.00"', '"5.00"'), 'version "5.00"'),
        (log_xml().replace('"3.00"', '"4.00"'), "Has no layer"),
        (log_xml(layers=[(5, "砂"), (3, "粘土")]), 'Layer 2 has the bottom depth "3"'),
        (log_xml(layers=[("", "砂")]), "Layer 1"),
        (log_xml(penetration(1, 4, 30), penetration(2, 9, 30), version="4.00"), "written in cm"),
        (log_xml(water(1) * 2001), "more than 2,000"),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 40 else "",
)
def test_a_bad_file_is_reported_and_the_others_are_read(tmp_path, content, words):
    write(tmp_path / "BED0300.DTD", '<!ENTITY a "B-9">')
    write(tmp_path / "good.xml", log_xml())
    bad = write(tmp_path / "BED0002.XML", content)
    result = read_logs([tmp_path])
    assert [log.file for log in result.logs] == ["good.xml"]
    assert [(problem.file, problem.severity) for problem in result.problems] == [(str(bad), "error")]
    assert words in told(result)


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (log_xml(place=("0",) * 6), "no position"),
        (log_xml(datum=""), "its datum"),
        (log_xml(head=element("掘進角度", 45)), "angle of 45°"),
        (log_xml(layers=[(5, "As1")]), "not known by its name: As1"),
        (log_xml(entry("S波試験", 上端深度=0, 下端深度=5, 速度=0.14)), '"0.14", which is no possible value'),
    ],
    ids=lambda value: value if len(value) < 40 else "",
)
def test_a_doubt_is_a_warning(read, content, words):
    result = read(content)
    assert len(result.logs) == 1
    assert re.fullmatch(f"warning: [^|]*{words}[^|]*", told(result))


def test_paths_and_limits(tmp_path, monkeypatch):
    with pytest.raises(RetrofitError, match="absent: there is no such file"):
        read_logs([tmp_path / "absent"])
    assert "Holds no boring log" in told(read_logs([tmp_path]))
    for name in "ab":
        write(tmp_path / f"{name}.xml", log_xml() + " " * 5000)
    for limit, words in (("MAX_FILES", "more than 1 files"), ("MAX_LOGS", "more than 1 boring logs")):
        with monkeypatch.context() as patch:
            patch.setattr(files, limit, 1)
            with pytest.raises(RetrofitError, match=words):
                read_logs([tmp_path])
    monkeypatch.setattr(files, "MAX_XML_BYTES", 5000)
    assert told(read_logs([tmp_path])).count("Is larger than") == 2


def test_the_sample_is_read_without_a_problem():
    log = only(read_logs([ROOT / "samples/borings"]))
    assert (log.name, len(log.tests), len(log.samples), log.water_depth) == ("B-1", 30, 8, 2)


def damaged(content, chance):
    odd = ["", "-1", "0", "1e999", "nan", "1e308", "-", "９", "1_0", "<a/>", "&#0;", "x" * 500, "99999"]
    for _ in range(chance.randint(1, 4)):
        start = chance.randrange(len(content) + 1)
        end, way = start + chance.randrange(200), chance.randrange(8)
        if way > 2 and (values := list(re.finditer(rb"(?<=>)[^<>\n]+(?=</)", content))):
            start, end = chance.choice(values).span()
            content = content[:start] + chance.choice(odd).encode("cp932") + content[end:]
        else:
            content = content[:start] + (b"", chance.randbytes(3), content[start:end] * 2)[way % 3] + content[end:]
    return content


def test_a_damaged_file_never_gives_a_traceback(tmp_path):
    chance, outcomes = random.Random(29), set()
    speed, age = (
        entry("S波試験", 上端深度=0, 下端深度=5, 速度=140),
        entry("地質時代", 上端深度=0, 下端深度=5, 時代名="更新世"),
    )
    sound = {
        "BED0001.XML": log_xml(penetration(1.15, 4, 30), penetration(2.15, 50, 0), water(1), speed, age, datum="0"),
        "STB0001.XML": list_xml(SAND, sample(5, 6, 塑性指数=20, 湿潤密度=1.7, D50=0.01)),
        "grading.xml": grading_xml(3.0, 3.5, 粒径50=0.18),
    }
    for _ in range(400):
        for name, text in sound.items():
            write(tmp_path / name, damaged(text.encode("cp932"), chance))
        result = read_logs([tmp_path])
        outcomes.add(len(result.logs))
        assert result.logs or result.problems
        for log in result.logs:
            bottoms = [layer.bottom for layer in log.layers]
            assert bottoms == sorted(set(bottoms))
            assert all(0 <= own.blows < 1e4 and 0 <= own.penetration < 1e5 for own in log.tests)
            assert all(0 <= own.depth < 1e4 and 0 <= (own.fines or 0) <= 100 for own in log.samples)
    assert outcomes == {0, 1}
