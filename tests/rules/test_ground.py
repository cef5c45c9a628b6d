"""Ground type and liquefaction. Each row of the tables in ground/ names its origin."""

import csv
from dataclasses import replace
from fractions import Fraction
from itertools import groupby
from pathlib import Path

import numpy as np
import polars as pl
import pytest

from retrofit.engine.evaluation import Evaluation
from retrofit.inventory.borings.files import ReadLogs, read_logs
from retrofit.inventory.borings.log import Layer, PenetrationTest, Sample, Velocity
from retrofit.inventory.borings.placing import with_logs
from retrofit.inventory.networks import Rows
from retrofit.inventory.reader import read_inventory
from tests.logs import BASE, FIRM, LOOSE, MIDDLING, SOFT, log_of, results_on
from tests.members import DATA, PIER, frame, needs_data, rules

FORMS = {"2012": (), "2017": ("liquefaction2017",)}
PACKS = {"I": "liquefaction_i", "II": "liquefaction_ii"}
ON_A_LOG = {**PIER, "ground_type": None, "boring": "B-1"}
LEDGER = {"kind": "ledger", "year_built": 2005, "spans": 1, "bridge_length": 20}


def reference(name):
    with (Path(__file__).parent / "ground" / f"{name}.csv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def borings(logs):
    return results_on(logs, [LEDGER]).tables()["borings"]


def values_of(kind, names, logs, rows=None, overlays=()):
    """In the rows of that kind, with a pier on each log."""
    book, rows = rules(*overlays), rows or [{**ON_A_LOG, "boring": log.name} for log in logs]
    table = with_logs(read_inventory([frame(rows)], book), ReadLogs(logs, []), book).table
    part = next(part for part in Rows(book, table).ground if part.kind.id == kind)
    return [part.evaluation[name].numbers(part.positions.size) for name in names]


def test_the_ground_type_of_each_reference_profile():
    logs, totals = [], []
    for case, rows in groupby(reference("ground_type"), lambda row: row["case"]):
        *strata, total = rows
        below = [BASE] * (total["base_reached"] == "yes")
        logs.append(log_of([*((float(r["thickness_m"]), r["soil"], float(r["N"])) for r in strata), *below], case))
        totals.append(total)
    found = borings(logs)
    assert found["ground_type"].to_list() == [total["ground_type"] for total in totals]
    assert found["ground_period [s]"].to_list() == pytest.approx([float(total["TG_s"]) for total in totals], rel=0.01)


@needs_data
def test_the_ground_type_of_the_real_logs():
    found = borings(read_logs([DATA / "borings"]).logs).rows_by_key("file", named=True, unique=True)
    totals = [row for row in reference("ground_type") if row["layer"] == "total" and row["case"] != "web_sheet"]
    assert len(totals) == 8
    for total in totals:
        own = found[f"{total['case']}.xml"]
        assert own["ground_type"] == total["ground_type"]
        assert own["ground_period [s]"] == pytest.approx(float(total["TG_s"]), rel=0.01)


def test_what_counts_as_the_base():
    logs = [
        log_of([(5, "sand", 10), (0.5, "gravel", 50)], "a boulder"),
        log_of([(5, "sand", 10), (1, "rock", None)], "cored rock"),
        log_of([(3, "gravel", 50), (20, "clay", 1), BASE], "a crust"),
        log_of([(30, "sand", 10)], "measured", velocities=(Velocity(0, 30, 400),)),
        log_of([(2, "sand", 10), (12, "clay", None), BASE], "untested"),
    ]
    assert borings(logs)["ground_type"].to_list() == ["I or softer", "I", "III", "I", None]


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("motion", PACKS)
def test_the_resistance_at_the_reference_points(form, motion):
    book, pack = rules(*FORMS[form]), PACKS[motion]
    rows = [row for row in reference("liquefaction_points") if (row["form"], row["motion_type"]) == (form, motion)]

    def column(name, factor=1.0):
        return np.array([float(Fraction(row[name])) for row in rows]) * factor

    cells = {
        "liquefaction.is_judged": np.ones(len(rows)),
        "test_depth": column("depth_m", 1e3),
        "soil.n_value": column("N"),
        "tested_fines": column("FC", 0.01),
        "tested_d50": column("D50_mm"),
        "soil.total_stress": column("sigma_v_kPa", 1e-3),
        "soil.effective_stress": column("sigma_v_eff_kPa", 1e-3),
        "soil.stress_when_tested": column("sigma_v_eff_kPa", 1e-3),
        f"{pack}.coefficient": column("khg"),
    }
    found = Evaluation(book, book.kinds["soil_slice"], cells, len(rows))
    assert len(rows) == 18
    assert found[f"{pack}.factor"].numbers(len(rows)) == pytest.approx(column("FL"), rel=0.01)
    assert found[f"{pack}.reduction"].numbers(len(rows)) == pytest.approx(column("DE"))


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("motion", PACKS)
def test_the_reference_log_from_its_tests_to_its_potential(form, motion):
    """The reference takes slices of 1 m, 18 kN/m³ above the water and 19 below, and a blank Ip as non-plastic."""
    rows = [row for row in reference("liquefaction_log") if (row["form"], row["motion_type"]) == (form, motion)]
    depths, pack = [float(row["depth_m"]) for row in rows], PACKS[motion]

    def sample(row):
        return Sample(
            *(float(row[name]) if row[name] else None for name in ("depth_m", "FC", "Ip", "D50_mm", "D10_mm"))
        )

    # The clay beneath makes it ground III, as the whole log is.
    log = replace(
        log_of([], water=2.1),
        layers=(*(Layer(depth + 0.5, "", "sand") for depth in depths), Layer(40, "", "clay")),
        tests=(*(PenetrationTest(float(r["depth_m"]), float(r["N"]), 300) for r in rows), PenetrationTest(30, 5, 300)),
        samples=tuple(map(sample, rows)),
    )
    names = [f"{pack}.factor", f"{pack}.reduction", "soil.effective_stress"]
    factor, reduction, stress = (own[: len(rows)] for own in values_of("soil_slice", names, [log], None, FORMS[form]))
    assert stress * 1e3 == pytest.approx([float(row["sigma_v_eff_kPa"]) for row in rows])
    assert factor == pytest.approx([float(row["FL"] or "nan") for row in rows], rel=0.01, nan_ok=True)
    assert reduction == pytest.approx([float(Fraction(row["DE"])) for row in rows])
    (potential,) = values_of("boring", [f"{pack}.potential"], [log], None, FORMS[form])
    assert potential == pytest.approx([float(rows[-1]["PL_running"])], rel=0.01)


@needs_data
@pytest.mark.parametrize(("form", "caught", "false_alarms"), [("2012", 99, 30), ("2017", 93, 24)])
def test_the_case_histories(form, caught, false_alarms):
    """The figures of docs/validation.md, which an independent calculation gave too."""
    book, sites = rules(*FORMS[form]), pl.read_csv(DATA / "liquefaction_case_histories.csv")
    sites = sites.filter(pl.col("liquefied").is_in(["Yes", "No"]))
    columns = {
        "test_depth": pl.col("depth_m") * 1e3,
        "soil.corrected_n": pl.col("N1_60") / 1.2,
        "tested_fines": pl.col("FC") / 100,
        "soil.total_stress": pl.col("sigma_v_kPa") / 1e3,
        "soil.effective_stress": pl.col("sigma_v_eff_kPa") / 1e3,
        **{f"{pack}.coefficient": pl.col("amax_g") for pack in PACKS.values()},
    }
    cells = {own.name: own.to_numpy() for own in sites.select(**columns).iter_columns()}
    cells |= {"liquefaction.is_judged": np.ones(sites.height), "tested_d50": np.full(sites.height, 0.3)}
    found = Evaluation(book, book.kinds["soil_slice"], cells, sites.height)
    is_inland = sites["earthquake"].str.contains("(?i)Fukui|Hyogo|Kobe").to_numpy()
    factor = np.where(is_inland, *(found[f"{PACKS[own]}.factor"].numbers(sites.height) for own in ("II", "I")))
    liquefied = (sites["liquefied"] == "Yes").to_numpy()
    assert (liquefied.sum(), (~liquefied).sum()) == (113, 95)
    assert ((factor <= 1)[liquefied].sum(), (factor <= 1)[~liquefied].sum()) == (caught, false_alarms)


def random_logs(random, greatest_n=50):
    soils = ["gravel", "sand", "silty_sand", "silt", "clay", "fill"]
    return [
        [(random.uniform(0.3, 4), random.choice(soils), random.uniform(0, greatest_n)) for _ in range(10)]
        for _ in range(150)
    ]


def factors(logs, waters=None, overlays=()):
    """For a fixed seismic coefficient. A softer ground type has a lower one, whatever made it softer."""
    rows = [
        {**ON_A_LOG, "boring": log.name, "water_depth": own}
        for log, own in zip(logs, waters or [None] * len(logs), strict=True)
    ]
    for pack in PACKS.values():
        factor, coefficient = values_of("soil_slice", [f"{pack}.factor", f"{pack}.coefficient"], logs, rows, overlays)
        assert np.isfinite(factor).sum() > 500
        yield np.nan_to_num(factor * coefficient, nan=np.inf)


def never_raised(before, after):
    return all((new <= old * (1 + 1e-12)).all() and (new < old).any() for old, new in zip(before, after, strict=True))


@pytest.mark.parametrize("form", FORMS)
def test_a_lower_n_never_raises_the_resistance(form):
    random = np.random.default_rng(29)
    strata = random_logs(random)
    lower = [[(depth, soil, n * random.uniform(0.3, 1)) for depth, soil, n in own] for own in strata]
    before, after = ([log_of(own, str(at)) for at, own in enumerate(logs)] for logs in (strata, lower))
    assert never_raised(factors(before, None, FORMS[form]), factors(after, None, FORMS[form]))


@pytest.mark.parametrize("form", FORMS)
def test_higher_water_never_raises_the_resistance(form):
    random = np.random.default_rng(30)
    logs = [log_of(own, str(at), random.uniform(0, 12)) for at, own in enumerate(random_logs(random))]
    higher = [log.water_depth - random.uniform(0, 5) for log in logs]
    assert never_raised(factors(logs, None, FORMS[form]), factors(logs, higher, FORMS[form]))


def test_the_two_customary_shortcuts_are_not_taken():
    untested = log_of([(2, "sand", 10), (2, "silt", 4), (2, "clay", 4)], water=0)
    plastic = replace(untested, name="B-2", file="b.xml", samples=(Sample(3, fines=90, plasticity_index=25),))
    names = ["liquefaction.is_judged", "liquefaction.fines_factor"]
    is_judged, fines_factor = values_of("soil_slice", names, [untested, plastic])
    assert is_judged.tolist() == [1, 1, 0, 1, 0, 0]
    assert fines_factor[0] == 1


def test_no_water_level_is_no_dry_ground():
    found = borings([log_of(LOOSE, water=None), log_of(LOOSE, "B-2", 11), log_of(LOOSE, "B-3", -0.6)])
    assert found["liquefies"].to_list() == [None, False, True]


@pytest.mark.parametrize("overlays", [(), ("jra2002",)])
@pytest.mark.parametrize(("strata", "possible"), [(FIRM[:1], ["I", "II", "III"]), (MIDDLING[:1], ["II", "III"])])
def test_a_short_log_gives_the_worst_of_the_possible_types(strata, possible, overlays):
    periods = np.arange(0.15, 1.5, 0.03).round(2).tolist()
    pier = {**PIER, "level2.computed_period": 0.1}
    rows = [{**pier, "natural_period": period, "ground_type": own} for period in periods for own in possible]
    rows += [{**pier, **ON_A_LOG, "natural_period": period} for period in periods]
    names = ["type_i.elastic_coefficient", "type_ii.elastic_coefficient"]
    book = rules(*overlays)
    table = with_logs(read_inventory([frame(rows)], book), ReadLogs([log_of(strata)], []), book).table
    (part,) = Rows(book, table).members
    for name in names:
        found = part.evaluation[name].numbers(len(rows))
        worst = found[: -len(periods)].reshape(len(periods), -1).max(axis=1)
        assert found[-len(periods) :] == pytest.approx(worst, rel=1e-9)


def test_a_typed_ground_type_is_doubted_only_where_it_is_more_favourable():
    logs = [log_of(FIRM, "firm"), log_of(SOFT, "soft"), log_of(MIDDLING[:1], "short")]
    cases = [
        ("soft", "II", 0.5, None, True),
        ("soft", "II", 0.5, "ground_type", False),
        ("soft", "III", 0.5, None, False),
        ("firm", "III", 0.5, None, True),
        ("firm", "III", 1.4, None, False),
        ("short", "I", 0.5, None, True),
        ("short", "III", 0.5, None, False),
    ]
    columns = ("boring", "ground_type", "natural_period", "values_confirmed")
    members = results_on(logs, [{**PIER, **dict(zip(columns, case[:4], strict=True))} for case in cases]).members
    assert members["notes"].str.contains("more favourable").to_list() == [case[-1] for case in cases]
