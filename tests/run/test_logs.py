"""Which log a row stands on, and what a run keeps of it."""

import json
import shutil

import polars as pl
import pytest

import retrofit
from retrofit.inventory.model import BORING, NAMED
from tests.logs import FIRM, LOOSE, MIDDLING, SOFT, log_of, results_on
from tests.members import PIER, command, frame

ON_A_LOG = {**PIER, "ground_type": None}
HERE = {"latitude": 36.0, "longitude": 136.0}
LEDGER = {"kind": "ledger", "member_id": None, "year_built": 1975, "spans": 1, "bridge_length": 40}
METRE = 1 / 111_195


def north(metres):
    return {"latitude": 36.0 + metres * METRE, "longitude": 136.0}


def piers(structure, *names):
    return [
        {**ON_A_LOG, "structure_id": structure, "member_id": f"P{number}", "boring": name}
        for number, name in enumerate(names, start=1)
    ]


def test_a_pier_takes_its_own_log_or_else_the_bridges():
    logs = [log_of(FIRM, "B-1"), log_of(SOFT, "B-2", file="DATA/BED0002.XML")]
    rows = [
        *piers("one log", "ｂ－１", None),
        *piers("two logs", "B-1", "BED0002", None),
        *piers("recorded", "B-1", None),
        {**LEDGER, "structure_id": "recorded", "spans": 3, "boring": "B-2"},
        *piers("misspelt", "B-1", "B-7"),
    ]
    results = results_on(logs, rows, ["site.ground_type"])
    assert results.members["site.ground_type"].to_list() == ["I", "I", "I", "III", None, "I", "III", None, "I", None]
    assert results.problems.select("value", "severity").rows() == [("B-7", "warning")]
    assert results.members["missing"][4] == "ground_type"


def test_namesakes_are_told_apart_by_their_place_and_never_guessed():
    logs = [log_of(FIRM, file="a.xml", **HERE), log_of(SOFT, file="b.xml", **north(5000))]
    places = (HERE, north(5050), north(2500), {})
    rows = [*({**ON_A_LOG, "boring": "B-1", **place} for place in places), {**ON_A_LOG, "boring": "b.xml", **HERE}]
    results = results_on(logs, rows)
    assert results.inventory.table[NAMED + BORING].str.slice(5, 1).to_list() == ["a", "b", None, None, "b"]
    assert results.problems["en"].str.contains("more than 1000 m").to_list() == [False, False, True]


def test_the_nearest_log_is_inferred_within_reach_and_gives_no_pier_its_ground():
    logs = [
        log_of(LOOSE, **HERE),
        log_of(MIDDLING, "B-2", **north(300)),
        log_of([(5, "sand", None)], "B-3", **north(101)),
    ]
    rows = [*({**LEDGER, **place} for place in (north(100), north(-250), north(280), {})), {**ON_A_LOG, **HERE}]
    results = results_on(logs, rows)
    cases = sorted(results.cases(), key=lambda case: case.id)
    assert [case.trace.value("site.liquefies") for case in cases] == [True, False, False, False, True]
    assert cases[0].trace.value("inferred_log_distance") == pytest.approx(100_000, rel=1e-3)
    assert results.members["missing"][4] == "ground_type"
    assert results.tables()["borings"]["structures"].to_list() == [2, 1, 0]


def test_structures_that_share_a_log_give_the_same_alone():
    logs, values = [log_of(LOOSE[:1])], ["type_ii.elastic_coefficient"]
    rows = [
        {**row, "water_depth": water}
        for name, water in (("wet", "GL+0.2m"), ("dry", "ＧＬ－１１"))
        for row in piers(name, "B-1")
    ]
    together = results_on(logs, rows, values)
    assert together.members.equals(pl.concat(results_on(logs, [row], values).members for row in rows))
    assert {case.id: case.trace.value("site.liquefies") for case in together.cases()} == {"wet": True, "dry": False}


def test_a_run_keeps_its_logs_and_explains_them(tmp_path):
    (tmp_path / "logs").mkdir()
    rows = ["boring,bottom,soil,N,water_depth", "B-1,12,砂,5,2", "B-1,16,砂礫,50,", "unused,3,粘土,2,1"]
    (tmp_path / "logs" / "logs.csv").write_text("\n".join(rows), encoding="utf-8")
    (tmp_path / "logs" / "BED0001.XML").write_text("<ボーリング情報", encoding="utf-8")
    out = tmp_path / "out"
    result = retrofit.assess(frame(piers("S", "B-1")), out, borings=tmp_path / "logs", reports="none")
    shutil.rmtree(tmp_path / "logs")
    assert result.exit_status == 1 and result.problems["file"].to_list() == [str(tmp_path / "logs" / "BED0001.XML")]
    # 4 × 12 m / (80 × 5^⅓ m/s)
    assert result.borings["ground_period [s]"][0] == pytest.approx(0.35088, rel=1e-4)
    assert pl.read_csv(out / "borings.csv")["ground_type"].to_list() == ["II", "I or softer"]
    assert command("verify", out).returncode == 0
    assert "0.3509 s" in command("explain", out, "S", "--member", "B-1").stdout
    assert "B-1/1 " in command("explain", out, "S", "--rule", "ground.period").stdout
    assert "B-1/ground.period" in json.loads(command("explain", out, "S", "--json").stdout)["nodes"]


def test_diff_names_a_changed_log_and_a_changed_rule_of_logs(tmp_path):
    def run(name, blows, **options):
        (log := tmp_path / "log.csv").write_text(
            f"boring,bottom,soil,N\nB-1,10,砂,{blows}\nB-1,14,岩,", encoding="utf-8"
        )
        retrofit.assess(frame(piers("S", "B-1")), tmp_path / name, borings=log, reports="none", **options)
        return tmp_path / name

    soft, firm, capped = run("soft", 2), run("firm", 30), run("capped", 30, settings={"soil.greatest_n": 2})
    assert "boring" in command("diff", soft, firm).stdout
    assert "soil.greatest_n" in command("diff", firm, capped).stdout
