"""The structures whose results differ between two runs, and the changes that are responsible.

A change is responsible where making it alone to the first run, or undoing it alone in the second, moves what differs.
"""

from dataclasses import dataclass, field, replace

import polars as pl

from retrofit.audit.changes import Change, Side, changes_between
from retrofit.errors import RetrofitError
from retrofit.language.errors import RuleError
from retrofit.run.record import StoredRun
from retrofit.run.results import evaluate
from retrofit.wording import tell

ASPECTS = ("verdict", "screening", "measure", "priority")
Outcomes = dict[str, dict[str, object]]


@dataclass(frozen=True)
class Cause:
    category: str
    name: str
    detail: str
    affects: list[str]


@dataclass
class Difference:
    structure_id: str
    changed: dict[str, tuple[str | None, str | None]]
    """Each aspect that differs, as it was and as it is."""
    causes: list[Cause] = field(default_factory=list)
    remark: str = ""

    @property
    def is_only_displaced(self) -> bool:
        return set(self.changed) == {"priority"} and self.remark == tell("audit.displaced")


def _aspects(structures: pl.DataFrame, measures: pl.DataFrame) -> pl.DataFrame:
    sizes = measures.group_by("structure_id").agg(pl.col("size").unique().sort().str.join("; "))
    table = structures.join(sizes, on="structure_id", how="left", maintain_order="left")
    measure = pl.concat_str("recommendation", "(" + pl.col("size") + ")", separator=" ", ignore_nulls=True)
    return table.select(
        pl.col("structure_id").fill_null(""), "verdict", "screening", measure.alias("measure"), "priority"
    )


def _outcomes(side: Side) -> Outcomes:
    """With the score in place of the rank, which also depends on every other structure."""
    if side.inventory.table.is_empty():
        return {}
    results = evaluate(side.book, side.inventory, count_usage=False)
    structures = results.ranking.table.with_columns(priority=pl.col("score").round(9))
    return _aspects(structures, results.with_ids(results.works.measures)).rows_by_key(
        "structure_id", named=True, unique=True
    )


def compare_runs(old: StoredRun, new: StoredRun) -> list[Difference]:
    before, after = (_aspects(run.table("structures").collect(), run.table("measures").collect()) for run in (old, new))
    both = after.join(
        before, on="structure_id", how="full", coalesce=True, suffix="_before", maintain_order="left_right"
    )
    differences = [
        Difference(
            row["structure_id"], {a: (row[f"{a}_before"], row[a]) for a in ASPECTS if row[f"{a}_before"] != row[a]}
        )
        for row in both.filter(
            pl.any_horizontal(pl.col(a).ne_missing(pl.col(f"{a}_before")) for a in ASPECTS)
        ).iter_rows(named=True)
    ]
    shared = []
    for difference in differences:
        was, now = difference.changed.get("verdict", ("", ""))
        difference.remark = (
            tell("audit.only_second") if was is None else tell("audit.only_first") if now is None else ""
        )
        shared += [] if difference.remark else [difference]
    if shared:
        ids = [difference.structure_id for difference in shared]
        _attribute(shared, Side(old.book, old.inventory(ids)), Side(new.book, new.inventory(ids)))
    return differences


def _attribute(differences: list[Difference], old: Side, new: Side) -> None:
    first, second, changes = _outcomes(old), _outcomes(new), changes_between(old, new)
    trials = []
    for change in changes:
        touched = [difference.structure_id for difference in differences if change.detail(difference.structure_id)]
        was, now = _only(old, touched), _only(new, touched)
        trials.append((_trial(change, was, now, first), _trial(change, now, was, second)) if touched else ({}, {}))
    for difference in differences:
        name = difference.structure_id
        real = [aspect for aspect in difference.changed if first[name][aspect] != second[name][aspect]]
        touching = [
            (change, detail, *trial)
            for change, trial in zip(changes, trials, strict=True)
            if (detail := change.detail(name))
        ]
        for change, detail, made, undone in touching:
            if moved := [
                a
                for a in real
                if made.get(name, {}).get(a) != first[name][a] or undone.get(name, {}).get(a) != second[name][a]
            ]:
                difference.causes.append(Cause(change.category, change.name, detail, moved))
        if unexplained := [
            aspect for aspect in real if not any(aspect in cause.affects for cause in difference.causes)
        ]:
            together = ", ".join(change.name for change, *_ in touching)
            difference.remark = tell("audit.together", aspects=", ".join(unexplained), together=together)
        elif set(difference.changed) - set(real) - {"priority"}:
            difference.remark = tell("audit.unreproduced")
        elif "priority" in difference.changed and "priority" not in real:
            difference.remark = tell("audit.displaced")


def _only(side: Side, structure_ids: list[str]) -> Side:
    rows = side.inventory.table.filter(pl.col("structure_id").is_in(structure_ids))
    return Side(side.book, replace(side.inventory, table=rows))


def _trial(change: Change, base: Side, other: Side, unchanged: Outcomes) -> Outcomes:
    try:
        return _outcomes(change.carry(base, other))
    except (RuleError, RetrofitError):
        # It cannot stand alone, as when a rule that others use is removed. The opposite trial still tells.
        return unchanged
