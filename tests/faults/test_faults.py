"""Small inputs that once got a wrong answer. expected.csv says what is accepted: `a|b`, or `not a`."""

import csv
from pathlib import Path

import pytest

import retrofit

HERE = Path(__file__).parent
EXPECTED = list(csv.DictReader((HERE / "expected.csv").read_text(encoding="utf-8").splitlines()))


@pytest.mark.parametrize("case", dict.fromkeys(row["case"] for row in EXPECTED))
def test_the_answer_is_right(case):
    rows = [row for row in EXPECTED if row["case"] == case]
    try:
        result = retrofit.assess(sorted((HERE / case).glob("inventory.*")), overlays=(HERE / case).glob("overlay.yaml"))
    except retrofit.RuleError:
        assert all("refused" in row["accepted"].split("|") for row in rows)
        return
    for row in rows:
        table = result.members.filter(member_id=row["member_id"]) if row["member_id"] else result.structures
        got, accepted = table.filter(structure_id=row["structure_id"])[row["column"]].item(), row["accepted"]
        assert got != accepted[4:] if accepted.startswith("not ") else got in accepted.split("|"), (row, got)
