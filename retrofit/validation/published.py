"""The papers' tables, recomputed from the bundled samples."""

import csv
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from retrofit.assessment import assess
from retrofit.resources import bundled


@dataclass(frozen=True)
class Comparison:
    table: str
    member: str
    column: str
    expected: str
    found: Any
    tolerance: str

    @property
    def difference(self) -> float | None:
        """In percent where the tolerance is, else in the value's own unit. None for a code or a blank."""
        if not self.tolerance or self.found is None:
            return None
        gap = abs(float(self.found) - float(self.expected))
        return 100 * gap / abs(float(self.expected)) if self.tolerance.endswith("%") else gap

    @property
    def agrees(self) -> bool:
        if self.difference is None:
            return ("" if self.found is None else str(self.found).lower()) == self.expected
        return self.difference <= float(self.tolerance.rstrip("%"))


def compare_published(overlays: Sequence[str] = ("mean",)) -> Iterator[Comparison]:
    for path in sorted(bundled("samples").rglob("*.expected.csv")):
        table = path.name.removesuffix(".expected.csv")
        expected = list(csv.DictReader(path.read_text(encoding="utf-8").splitlines()))
        values = sorted({row["column"] for row in expected if "." in row["column"]})
        members = assess(next(bundled("samples").rglob(f"{table}.csv")), overlays=overlays, values=values).members
        found = members.rename(lambda header: header.split(" [")[0]).rows_by_key(
            ["structure_id", "member_id"], named=True, unique=True
        )
        for row in expected:
            key = row["structure_id"], row["member_id"]
            yield Comparison(
                table, "/".join(key), row["column"], row["value"], found[key][row["column"]], row["tolerance"]
            )
