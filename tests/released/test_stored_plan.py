"""A plan of format 1, made from plan_ledger.csv and the made-up prices, with a fixed year and an earlier plan."""

from pathlib import Path

import retrofit
from tests.members import SAMPLES, command

HERE = Path(__file__).parent / "0.3"
PLAN = HERE / "plan"


def test_a_stored_plan_verifies_and_explains():
    assert command("verify", PLAN).returncode == 0
    assert "cost.piers" in command("explain", PLAN, "A").stdout


def test_a_stored_plan_serves_as_last_years(tmp_path):
    run = retrofit.assess(HERE / "plan_ledger.csv", tmp_path, reports="none", lang="en").out
    prices = SAMPLES / "programme" / "made_up_prices.csv"
    changes = retrofit.plan(run, budget="3億", start=2029, years=5, prices=prices, order="route", since=PLAN).changes
    assert changes.filter(structure_id="B", step="design").select("change", "was").row(0) == ("slipped", 2028)
    assert "no longer fixes" in changes.filter(structure_id="C", step="works")["why"].item()
