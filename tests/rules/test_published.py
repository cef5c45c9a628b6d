"""The papers' structures and specimens, against the values in samples/published/."""

import csv

import pytest

import retrofit
from tests.members import SAMPLES

TABLES = sorted((SAMPLES / "published").glob("*.expected.csv"))


@pytest.mark.parametrize("table", TABLES, ids=lambda path: path.name.split(".")[0])
def test_published_values(table):
    expected = list(csv.DictReader(table.read_text(encoding="utf-8").splitlines()))
    values = sorted({row["column"] for row in expected if "." in row["column"]})
    members = retrofit.assess(SAMPLES / table.name.replace(".expected", ""), overlays="mean", values=values).members
    members = members.rename(lambda header: header.split(" [")[0])
    found = members.rows_by_key(["structure_id", "member_id"], named=True, unique=True)
    assert expected
    for row in expected:
        value, tolerance = found[row["structure_id"], row["member_id"]][row["column"]], row["tolerance"]
        if not tolerance:
            assert ("" if value is None else str(value).lower()) == row["value"], row
        elif tolerance.endswith("%"):
            assert value == pytest.approx(float(row["value"]), rel=float(tolerance[:-1]) / 100), row
        else:
            assert value == pytest.approx(float(row["value"]), abs=float(tolerance)), row
