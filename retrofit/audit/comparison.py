"""The structures whose results differ between two runs, and the changes that are responsible.

A change is responsible where making it alone to the first run, or undoing it alone in the second, moves what differs.
The many changes between two releases are tried as one, and then told apart by bisection.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import product

import polars as pl

from retrofit.audit.bisection import Outcomes, Subject, responsible
from retrofit.audit.changes import Change, Side, carry_together, changes_between
from retrofit.errors import RetrofitError
from retrofit.language.errors import RuleError
from retrofit.language.messages import Message, joined
from retrofit.run.record import StoredRun
from retrofit.run.results import evaluate
from retrofit.wording import tell

ASPECTS = ("verdict", "screening", "measure", "priority")


@dataclass(frozen=True)
class Cause:
    category: str
    name: str
    detail: str
    affects: list[str]
    title: str = ""


@dataclass
class Difference:
    structure_id: str
    changed: dict[str, tuple[str | None, str | None]]
    """Each aspect that differs, as it was and as it is."""
    causes: list[Cause] = field(default_factory=list)
    remark: str = ""
    name: str = ""

    @property
    def is_only_displaced(self) -> bool:
        return set(self.changed) == {"priority"} and self.remark == tell("audit.displaced")


def aspects_of(structures: pl.DataFrame, measures: pl.DataFrame) -> pl.DataFrame:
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
    return aspects_of(structures, results.with_ids(results.works.measures)).rows_by_key(
        "structure_id", named=True, unique=True
    )


def compare_runs(old: StoredRun, new: StoredRun, only: Sequence[str] | None = None) -> list[Difference]:
    """Of every structure, or `only` of some."""
    before, after = (
        aspects_of(run.table("structures").collect(), run.table("measures").collect()) for run in (old, new)
    )
    both = after.join(
        before, on="structure_id", how="full", coalesce=True, suffix="_before", maintain_order="left_right"
    )
    both = both if only is None else both.filter(pl.col("structure_id").is_in(only))
    differences = [
        Difference(
            row["structure_id"], {a: (row[f"{a}_before"], row[a]) for a in ASPECTS if row[f"{a}_before"] != row[a]}
        )
        for row in both.filter(
            pl.any_horizontal(pl.col(a).ne_missing(pl.col(f"{a}_before")) for a in ASPECTS)
        ).iter_rows(named=True)
    ]
    _put_in_words(differences, old, new)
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


def _put_in_words(differences: list[Difference], *runs: StoredRun) -> None:
    """Gives each its structure's name, and its values their Japanese."""
    ids = [difference.structure_id for difference in differences]
    terms = {code: term.ja for run in runs for code, term in run.book.ruleset.terms.items()}
    names: dict[str, str] = {}
    drawn: list[dict[str, str]] = []
    for run in runs:
        structures, measures = (
            run.table(name).filter(pl.col("structure_id").is_in(ids)).collect() for name in ("structures", "measures")
        )
        if "name" in structures.columns:
            names |= dict(structures.select("structure_id", "name").drop_nulls().iter_rows())
        # Runs of 0.1 have no sizes in words.
        words = pl.col("specification_ja" if "specification_ja" in measures.columns else "size")
        drawn.append(dict(measures.group_by("structure_id").agg(words.unique().sort().str.join("、")).iter_rows()))

    def in_words(value: str | None, size: str | None) -> Message | None:
        if value is None:
            return None
        term = terms.get(code := value.partition(" ")[0], code)
        if not size:
            return Message(value, term)
        return Message(value, size if size.startswith(term) else f"{term}（{size}）")

    for difference in differences:
        difference.name = names.get(difference.structure_id, "")
        for aspect, (was, now) in difference.changed.items():
            first, second = (own.get(difference.structure_id) if aspect == "measure" else None for own in drawn)
            difference.changed[aspect] = in_words(was, first), in_words(now, second)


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
                difference.causes.append(Cause(change.category, change.name, detail, moved, change.title))
        if unexplained := [
            aspect for aspect in real if not any(aspect in cause.affects for cause in difference.causes)
        ]:
            together = joined(", ", (change.name for change, *_ in touching))
            aspects = joined(", ", (tell(f"heading.{aspect}") for aspect in unexplained))
            difference.remark = tell("audit.together", aspects=aspects, together=together)
        elif set(difference.changed) - set(real) - {"priority"}:
            difference.remark = tell("audit.unreproduced")
        elif "priority" in difference.changed and "priority" not in real:
            difference.remark = tell("audit.displaced")
    for release in (change for change in changes if change.parts):
        _name_the_rules(release, differences, old, new)


def _name_the_rules(release: Change, differences: list[Difference], old: Side, new: Side) -> None:
    """Puts the rules that are responsible in the release's place. It stays a cause of whatever they do not explain."""
    whole = {
        difference.structure_id: cause
        for difference in differences
        for cause in difference.causes
        if (cause.category, cause.name) == (release.category, release.name)
    }
    parts = [part for part in release.parts if any(map(part.detail, whole))]
    # A later release can evaluate an earlier one's rules, but not the reverse.
    earlier, later = sorted((old, new), key=lambda side: (side.book.ruleset.format, len(side.book.rules)))

    def trial(chosen: Sequence[int], structure_ids: list[str]) -> Outcomes | None:
        try:
            return _outcomes(carry_together((parts[index] for index in chosen), _only(later, structure_ids), earlier))
        except (RuleError, RetrofitError):
            return None

    if not parts or (undone := trial(range(len(parts)), list(whole))) is None:
        return
    subjects: list[Subject] = [(name, aspect) for name, cause in whole.items() for aspect in cause.affects]
    moved: dict[str, dict[int, set[str]]] = {name: {} for name in whole}
    for step in responsible(len(parts), subjects, trial, _outcomes(_only(later, list(whole))), undone):
        for (name, aspect), index in product(step.moves, step.changes):
            moved[name].setdefault(index, set()).add(aspect)
    for difference in (difference for difference in differences if difference.structure_id in whole):
        name, cause = difference.structure_id, whole[difference.structure_id]
        named = [
            Cause(part.category, part.name, detail, [a for a in ASPECTS if a in moved[name][index]], part.title)
            for index, part in enumerate(parts)
            if index in moved[name] and (detail := part.detail(name))
        ]
        rest = [aspect for aspect in cause.affects if not any(aspect in each.affects for each in named)]
        difference.causes.remove(cause)
        difference.causes += [*named, replace(cause, affects=rest)] if rest else named


def _only(side: Side, structure_ids: list[str]) -> Side:
    rows = side.inventory.table.filter(pl.col("structure_id").is_in(structure_ids))
    return Side(side.book, replace(side.inventory, table=rows))


def _trial(change: Change, base: Side, other: Side, unchanged: Outcomes) -> Outcomes:
    try:
        return _outcomes(change.carry(base, other))
    except (RuleError, RetrofitError):
        # It cannot stand alone, as when a rule that others use is removed. The opposite trial still tells.
        return unchanged
