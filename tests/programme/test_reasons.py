"""A plan says what it left out or took in, and its reasons agree with its figures."""

import pytest

import retrofit
from retrofit.programme.commitments import commitments
from retrofit.programme.jobs import Job, Step
from retrofit.programme.schedule import schedule
from retrofit.programme.terms import Fixed
from tests.members import command
from tests.programme.test_plan import M, assessed, planned
from tests.programme.test_schedule import POLICY, seeded

HEADER = "橋梁番号,架設年,橋長,径間数,緊急輸送道路,耐震補強,耐震補強工事費(千円),耐震補強予定年度\n"
FIRST = [
    "A,1960,60,2,○,工事中,40000,",
    "B,1965,60,2,○,未実施,,R13",
    "C,1970,60,2,,未実施,,R10",
    "D,1971,60,2,,未実施,,",
    "E,1972,60,2,,未実施,,",
    "F,2010,10,1,,,9000,",
    "G,1973,60,2,,未実施,50000000,",
]
SECOND = [FIRST[0].replace("工事中", "済"), "B,1965,60,2,○,設計済,,R14", *FIRST[2:]]


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    return assessed(tmp_path_factory.mktemp("reasons"), FIRST, HEADER)


def named(plan, words):
    """The bridges that the warning with these words names."""
    return "".join(own.en.partition(": ")[2].partition(".")[0] for own in plan.warnings if words in own.en)


def test_a_reason_for_waiting_agrees_with_the_money_of_the_years_before():
    seen = set()
    for seed in range(100):
        jobs, budgets, payments = seeded(seed)
        left, ready = list(budgets), {}
        paid = sorted((own for own in payments if own.year is not None), key=lambda own: own.year)
        for own in paid:
            left[own.year] -= own.cost
        for own in paid:
            whole = next(step.cost for step in jobs[own.bridge].steps if step.name == own.step)
            had_room = any(whole <= money for money in left[ready.get(own.bridge, 0) : own.year])
            if own.why in ("its_turn", "held"):
                assert had_room == (own.why == "held"), (seed, own)
            ready[own.bridge] = own.year + 1
            seen.add(own.why)
    assert {"its_turn", "held"} <= seen


def test_a_year_without_a_budget_is_not_blamed_on_other_bridges():
    fixed = commitments([Job(0, [Step("design", 10), Step("works", 50)])], 4)
    found = [(own.year, own.why) for own in schedule(fixed, [0, 100, 0, 100], POLICY)]
    assert found == [(1, "small_years"), (3, "small_years")]


def test_costs_that_are_left_out_or_out_of_all_proportion_are_named(run, tmp_path):
    plan = planned(run, tmp_path, budget="2億")
    assert [named(plan, words) for words in ("in no total", "far above", "not in every part")] == ["F", "G", ""]
    assert "Works: the cost is that which the ledger" in command("explain", tmp_path, "A", "--lang", "en").stdout
    fixed = [
        Fixed(structure_id="F", year=2030),
        Fixed(structure_id="G", cost=900 * M),
        Fixed(structure_id="D", year=2026),
    ]
    plan = planned(run, budget="2億", fixed=fixed)
    assert [named(plan, words) for words in ("in no total", "far above", "lies before the plan")] == ["", "", "D"]


@pytest.mark.parametrize(("step", "cost"), [("works", 120_000), ("design", 12_000), ("survey", 2_000)])
def test_a_cost_in_thousands_is_refused_for_any_step(run, step, cost):
    with pytest.raises(retrofit.RetrofitError, match="too little"):
        planned(run, fixed=[Fixed(structure_id="D", step=step, cost=cost)])
    sound = planned(run, fixed=[Fixed(structure_id="D", step=step, cost=1000 * cost)]).programme
    assert sound.filter(structure_id="D", step=step)["cost"].sum() == 1000 * cost


def test_a_year_that_the_budget_cannot_hold_is_traced_to_the_ledger(run):
    with pytest.raises(retrofit.RetrofitError, match=r"In 2028.*: C\..*The ledger plans"):
        planned(run, budget="4000万")
    with pytest.raises(retrofit.RetrofitError, match=r"In 2028.*several years\.$"):
        planned(run, budget="4000万", fixed=[Fixed(structure_id="C", year=2028)])


def test_each_change_has_its_own_cause(run, tmp_path):
    (path := tmp_path / "fixed.csv").write_text("structure_id,year\nD,2031\n")
    planned(run, first := tmp_path / "first", budget="2億", fixed=path)
    assert tmp_path.name not in (first / "plan.json").read_text("utf-8")
    later = planned(assessed(tmp_path / "later", SECOND, HEADER), budget="2億", start=2028, since=first)
    changes = later.changes.rows_by_key(["structure_id", "step"], named=True, unique=True)
    for key, change, words in [
        (("A", "works"), "slipped", "records a retrofit, but not of every part"),
        (("B", "design"), "finished", "ahead of the plan"),
        (("B", "works"), "slipped", "fixed a year"),
        (("C", "design"), "dropped", "Nothing records it"),
        (("D", "works"), "brought_forward", "no longer fixes"),
        (("E", "design"), "slipped", "nothing records it as done"),
    ]:
        assert changes[key]["change"] == change and words in changes[key]["why"], key
    assert named(later, "not in every part") == "A"
