"""A plan from a run, against a calculation by hand, and what it refuses."""

import hashlib
import json

import polars as pl
import pytest

import retrofit
from retrofit.programme.money import MoneyError, amounts, yen
from retrofit.programme.terms import Fixed
from tests.members import ROOT, SAMPLES, command

M = 1_000_000
PRICES = {"record_check": 0.2 * M, "survey": 2 * M, "design": 10 * M, "pier_works": 30 * M, "support_works": 5 * M}
HEADER = "橋梁番号,橋梁名,路線名,架設年,橋長,径間数,緊急輸送道路,跨線橋,橋脚補強,落橋防止,図面の有無,管理事務所\n"
ROWS = [
    "A,甲橋,東線,1960,90,3,○,,,,有,北",
    "B,乙橋,西線,1965,60,2,○,,,,無,北",
    "C,丙橋,東線,1985,40,2,○,,,済,有,南",
    "D,丁橋,山線,1970,30,1,,,,,有,南",
    "E,戊橋,山線,,40,2,,,,,有,南",
    "F,己橋,山線,2010,10,1,,,,,有,南",
]


def assessed(folder, rows=ROWS, header=HEADER):
    folder.mkdir(exist_ok=True)
    (folder / "l.csv").write_text(header + "\n".join(rows), encoding="utf-8")
    return retrofit.assess(folder / "l.csv", folder / "run", reports="none", lang="en").out


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    return assessed(tmp_path_factory.mktemp("plan"))


def planned(run, out=None, **options):
    usual = {"budget": "6000万", "start": 2027, "years": 5, "prices": PRICES, "reports": "none"}
    return retrofit.plan(run, out, **(usual | options))


def in_millions(plan):
    return plan.programme.select("structure_id", "step", "year", (pl.col("cost") / M).round(6)).rows()


def test_a_small_plan_by_hand(run):
    """A: 2 piers and 4 lines, 80. B: no drawings, 1 pier and 3 lines, 45. C: 1 pier, 30. D: 2 lines, 10. E: no year.

    2027 pays the first steps: 10 + 2 + 10 + 10 + 0.2. 2028 pays B's design, and 50 of A. 2029 pays A's other 30, and 30
    of B, which is large. 2030 pays B's other 15, then C and D, whose designs are three years old.
    """
    assert in_millions(plan := planned(run)) == [
        ("A", "design", 2027, 10),
        ("A", "works", 2028, 50),
        ("A", "works", 2029, 30),
        ("B", "survey", 2027, 2),
        ("B", "design", 2028, 10),
        ("B", "works", 2029, 30),
        ("B", "works", 2030, 15),
        ("C", "design", 2027, 10),
        ("C", "works", 2030, 30),
        ("D", "design", 2027, 10),
        ("D", "works", 2030, 10),
        ("E", "record_check", 2027, 0.2),
    ]
    assert (plan.years["spent"] / M).round(6).to_list() == [32.2, 60, 60, 55, 0]
    assert plan.routes.select("route", "completed").rows() == [("東線", 2030), ("西線", 2030), ("山線", 2030)]
    assert plan.offices.select("office", (pl.col("cost") / M).round(6)).rows() == [("北", 147), ("南", 60.2)]
    assert (
        plan.programme["why"].str.contains("rough estimate").to_list() == plan.programme["step"].eq("works").to_list()
    )


def test_by_route_one_emergency_route_is_completed_before_the_next(run):
    assert planned(run, order="route").routes.select("route", "completed").rows()[:2] == [
        ("東線", 2029),
        ("西線", 2030),
    ]


def test_the_order_of_the_rows_does_not_matter(run, tmp_path):
    for order in ("priority", "route"):
        assert planned(assessed(tmp_path, ROWS[::-1]), order=order).programme.equals(
            planned(run, order=order).programme
        )


def test_what_is_not_funded_names_a_budget_that_funds_it(run):
    unfunded = planned(run, budget="3000万").programme.filter(pl.col("year").is_null())
    assert unfunded.height and unfunded["why"].str.contains("a year would fund it").all()
    for name, budget in unfunded.select("structure_id", "budget_needed").unique().iter_rows():
        assert planned(run, budget=budget).programme.filter(structure_id=name)["year"].null_count() == 0


def test_factors_the_ledgers_cost_and_jobs_under_way(tmp_path):
    rows = [
        "A,甲橋,東線,1960,90,3,○,○,,,有,北,",
        "B,乙橋,東線,1960,60,2,,,工事中,,有,北,",
        "C,丙橋,東線,1960,60,2,,,設計中,,無,北,12",
    ]
    run = assessed(tmp_path, rows, HEADER.replace("\n", ",耐震補強工事費(百万円)\n"))
    found = in_millions(planned(run, budget="2億", prices=PRICES | {"river_factor": 1.5, "railway_factor": 2}))
    assert sorted(found) == [
        ("A", "design", 2027, 10),
        ("A", "works", 2028, 2 * (60 + 20)),
        ("B", "works", 2027, 1.5 * 30 + 15),
        ("C", "design", 2027, 10),
        ("C", "works", 2028, 12),
    ]


def test_fixed_years_and_costs_are_kept(run, tmp_path):
    (path := tmp_path / "f.csv").write_text(
        "構造物番号,工程,年度,費用(万円)\nD,工事,R10,2000\nA,design,2025,\n", encoding="utf-8"
    )
    found = in_millions(planned(run, fixed=path))
    assert [own for own in found if own[0] == "D"] == [("D", "design", 2027, 10), ("D", "works", 2028, 20)]
    assert found[0][:3] == ("A", "works", 2027)


def test_an_assessed_bridge_is_priced_from_its_measures(tmp_path):
    result = retrofit.assess(SAMPLES / "bridges.csv", tmp_path, reports="none")
    with pytest.raises(retrofit.RetrofitError, match=r"no price: .*restrainer"):
        planned(tmp_path)
    prices = dict(pl.read_csv(SAMPLES / "programme" / "made_up_prices.csv").select("item", "price").rows())
    measures = result.measures.filter(structure_id="DEMO-RIVER-BRIDGE")
    words = {"seat_extension": "Seat extension", "restrainer": "(?i)restrainers", "shear_key": "(?i)shear keys"}
    amounts = {item: measures["specification"].str.contains(word).sum() for item, word in words.items()}
    amounts |= {
        "steel_plate": measures["pier_works.plate_weight [kN]"].sum() / 9.80665,
        "polymer_mortar": measures["section.added_volume [m3]"].sum(),
        "anchor": measures["pier_works.anchors"].sum(),
        "through_tie": measures["pier_works.ties"].sum(),
    }
    works = planned(tmp_path, budget="3億", prices=prices).programme.filter(
        structure_id="DEMO-RIVER-BRIDGE", step="works"
    )
    assert works["cost"].sum() == pytest.approx(2 * sum(prices[item] * own for item, own in amounts.items()), abs=1)
    assert not works["rough"].any()


def test_an_overlay_changes_a_rule_of_the_programme(run, tmp_path):
    (path := tmp_path / "o.yaml").write_text(
        "rules:\n  steps.rough_lines: {formula: '0', source: {ref: owner}, evidence: policy}\n"
    )
    assert planned(run, overlays=path).bridges.filter(structure_id="A")["cost"].item() == 70 * M


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"budget": "0"}, "budget is 0"),
        ({"budget": "60000"}, "cheapest step costs"),
        ({"budget": "たくさん"}, "not an amount"),
        ({"budget": "1億,2億,3億", "years": 2}, "3 amounts"),
        ({"years": 51}, "1 to 50"),
        ({"start": 27}, "not one year"),
        ({"prices": PRICES | {"pier_works": 30_000}}, "pier_works.*Check the unit"),
        ({"prices": PRICES | {"design": 10_000 * M}}, "design.*Check the unit"),
        ({"prices": PRICES | {"design": 0}}, "design.*outside"),
        ({"prices": PRICES | {"support_works": None}}, "no price: support_works"),
        ({"prices": PRICES | {"pier_work": M}}, "pier_works"),
        ({"fixed": [Fixed(structure_id="A", year=2029)]}, "In 2029.*fixed or under way cost ¥80,000,000"),
        ({"fixed": [Fixed(structure_id="Z", year=2029)]}, "no structure 'Z'"),
        ({"fixed": [Fixed(structure_id="F", year=2029)]}, "Give their cost"),
        ({"fixed": [Fixed(structure_id="A", cost=80_000)]}, "too little"),
        ({"fixed": [Fixed(structure_id="D", step=step, year=2028) for step in ("design", "works")]}, "no room"),
    ],
)
def test_bad_input_is_named(run, options, words):
    with pytest.raises(retrofit.RetrofitError, match=words):
        planned(run, **options)


def test_amounts_as_people_write_them():
    written = ["3億", "1億5000万円", "２，５００万", "¥300,000,000", "120百万円", "1.2億", "3e8", "5千万", "1億5千万"]
    assert [yen(text) / M for text in written] == [300, 150, 25, 300, 120, 120, 300, 50, 150]
    assert (yen("120", 1000), yen("120万", 1000)) == (120_000, 1_200_000)
    assert amounts("1億,500万,300,000,000,200000000") == [100 * M, 5 * M, 300 * M, 200 * M]
    for text in ("", "-5", "1億5千", "1万1億", "1,23"):
        with pytest.raises(MoneyError):
            yen(text)


def test_next_years_plan_says_what_changed_and_both_verify(run, tmp_path):
    def digest():
        return {path: hashlib.sha256(path.read_bytes()).hexdigest() for path in run.rglob("*") if path.is_file()}

    before, prices = digest(), tmp_path / "prices.csv"
    prices.write_text(
        "項目,単価（千円）\n" + "".join(f"{item},{own / 1000:g}\n" for item, own in PRICES.items()), encoding="cp932"
    )
    options = ("--budget", "6000万", "--years", "5", "--prices", prices, "--reports", "none")
    assert command("plan", run, "--start", "R9", "--out", tmp_path / "first", *options).returncode == 0
    assert digest() == before
    rows = [ROWS[0].replace(",,,,有", ",,設計済,,有"), *ROWS[1:5], "G,庚橋,北線,1955,120,4,○,○,,,有,北"]
    later = planned(assessed(tmp_path / "later", rows), tmp_path / "second", start=2028, since=tmp_path / "first")
    changes = {
        (name, step): (change, why)
        for name, step, change, why in later.changes.select("structure_id", "step", "change", "why").rows()
    }
    assert [changes[key][0] for key in (("A", "design"), ("G", "works"), ("B", "survey"))] == [
        "finished",
        "new",
        "slipped",
    ]
    assert (
        "nothing records it as done" in changes["B", "survey"][1]
        and "rank went from 2 to 3" in changes["B", "works"][1]
    )
    assert json.loads((tmp_path / "second" / "plan.json").read_text("utf-8"))["options"]["budgets"] == [60 * M] * 5
    assert [command("verify", tmp_path / name).returncode for name in ("first", "second")] == [0, 0]
    explained = command("explain", tmp_path / "first", "A").stdout
    assert "(2 + 0) * 30000000" in explained.replace(",", "") and "cost.piers" in explained
    (path := tmp_path / "first" / "programme.csv").write_bytes(path.read_bytes().replace(b"2029", b"2031"))
    assert command("verify", tmp_path / "first").returncode == 1


def test_runs_of_earlier_releases_can_be_planned():
    for folder in sorted(path.parent for path in (ROOT / "tests" / "released").rglob("run.json")):
        plan = planned(folder, budget="5億", prices=SAMPLES / "programme" / "made_up_prices.csv")
        assert "works" in plan.programme["step"], folder


def test_a_range_of_planned_years_fixes_its_first(tmp_path):
    run = assessed(tmp_path, [ROWS[3] + ",R11～R12"], HEADER.replace("\n", ",耐震補強予定年度\n"))
    assert [own[2] for own in in_millions(planned(run))] == [2028, 2029]
