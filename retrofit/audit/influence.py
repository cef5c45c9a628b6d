"""Which rules decided an inventory: what changes when each numerical rule is a little lower, and a little higher."""

from dataclasses import dataclass

import polars as pl

from retrofit.audit.probing import CHANGE, VERDICTS, classes_after, screening_probes, verdict_changes, with_members
from retrofit.audit.resizing import Resizing, measure_of
from retrofit.engine.probes import numerical_rules, whole_numbered
from retrofit.language.book import Kind, Rule, RuleBook
from retrofit.progress import Progress, silent
from retrofit.run.results import Results
from retrofit.wording import tell

LEVELS = ("recalled", "secondary", "reconstructed", "policy", "published")
"""The least attested first."""
TOP = 20
"""The head of the ranking, in which a move matters."""
COUNTS = {"verdict": "verdicts", "measure": "measures", "class": "classes"}
NO_LONGER_PASSES, ANOTHER = "(no longer passes)", "(another)"


@dataclass(frozen=True)
class Influence:
    table: pl.DataFrame
    decided: pl.DataFrame
    resized: int
    not_resized: int
    """The structures whose measures were sized again under each probe, and those whose measures were only tested."""
    structures: int


def is_open_to_question(book: RuleBook, rule: Rule) -> bool:
    """Plumbing, geometry and statics are in no book, and nobody could find them 10% wrong."""
    is_self_evident = book.ruleset.sources[rule.spec.source.ref].self_evident and rule.form != "value"
    return not (rule.spec.internal or is_self_evident)


def definitions_in(results: Results) -> dict[str, list[tuple[Rule, Kind]]]:
    """Of each id, those that the run's kinds have, the least attested first. An id that none has keeps one of its own."""
    book, present = results.book, {*results.members["kind"].unique(), results.book.structure_kind.id}
    found: dict[str, list[tuple[Rule, Kind]]] = {}
    for own in sorted(
        book.ruleset.rules, key=lambda own: (present.isdisjoint(own.kinds), LEVELS.index(own.spec.evidence))
    ):
        if own.id not in found or not present.isdisjoint(own.kinds):
            found.setdefault(own.id, []).append(((kind := book.kinds[own.kinds[0]]).rules[own.id], kind))
    return {name: [pair for pair in pairs if is_open_to_question(book, pair[0])] for name, pairs in found.items()}


def influence_of(results: Results, resize: int | None = None, progress: Progress = silent) -> Influence:
    """`resize` is the most structures to size again. By default it is as many as about a minute allows."""
    book, table = results.book, results.inventory.table
    definitions = definitions_in(results)
    leading = {name: definitions[name][0][0] for name in numerical_rules(book) if definitions[name]}
    rules = list(leading)
    listed = with_members(results)
    verdicts = verdict_changes(
        book, listed, rules, progress(tell("influence.stage_verdicts"), listed.height * len(rules))
    )
    resizing = Resizing(results, rules)
    probes, left_out = resizing.probes(verdicts, resize)
    again = list(resizing.changes(probes, progress(tell("influence.stage_sizing"), probes.height)))
    is_left_out = table["structure_id"].is_in(left_out)
    verdicts = verdicts.filter(is_left_out.gather(verdicts["index"]))
    measures = [_tested(results, is_left_out, rules, verdicts, progress), *(own for _, own in again)]
    verdicts = pl.concat([verdicts, *(own for own, _ in again)])
    classes, displaced = screening_probes(book, results.ranking.table, rules, TOP)
    decided = _decided(results, verdicts, pl.concat(measures), _with_members_classes(results, verdicts, classes))
    counted = _counted(book, leading, decided, displaced)
    return Influence(counted, decided, probes["structure_id"].n_unique(), len(left_out), results.ranking.table.height)


def _tested(
    results: Results, is_left_out: pl.Series, rules: list[str], verdicts: pl.DataFrame, progress: Progress
) -> pl.DataFrame:
    """Without sizing again, a measure is seen to change where its member's verdict does, or where it no longer passes."""
    if not is_left_out.any():
        return pl.DataFrame(schema=CHANGE)
    table = results.works.strengthened_structures()
    table = table.filter(is_left_out.gather(table["index"]))
    advance = progress(tell("influence.stage_measures"), table.height * len(rules))
    failing = verdict_changes(results.book, table, rules, advance).filter(
        pl.col("index").is_in(results.works.measures["index"].implode()), after="ng"
    )
    return pl.concat(
        [verdicts.with_columns(after=pl.lit(ANOTHER)), failing.with_columns(after=pl.lit(NO_LONGER_PASSES))]
    ).unique(["rule", "sign", "index"], keep="first")


def _with_members_classes(results: Results, verdicts: pl.DataFrame, classes: pl.DataFrame) -> pl.DataFrame:
    """Adds the classes that change because a member's verdict does."""
    ranking, members = results.ranking.table, results.members
    positions = ranking.select("structure_id").with_row_index("structure")
    severity = dict(zip(VERDICTS, range(len(VERDICTS)), strict=True))
    voting = (
        members.select("structure_id", "kind", "verdict")
        .with_row_index()
        .filter((pl.col("kind") != results.book.structure_kind.id) | (pl.col("verdict") == "invalid"))
        .join(positions, on="structure_id")
        .select("structure", "index", pl.col("verdict").replace_strict(severity, return_dtype=pl.Int8))
    )
    touched = verdicts.join(voting, on="index").select("rule", "sign", "structure").unique()
    worst = (
        touched.join(voting, on="structure")
        .join(verdicts, on=["rule", "sign", "index"], how="left")
        .group_by("rule", "sign", "structure")
        .agg(pl.coalesce(pl.col("after").replace_strict(severity, return_dtype=pl.Int8), "verdict").min())
    )
    worst = worst.select("rule", "sign", index="structure", after=pl.Series(VERDICTS).gather(worst["after"]))
    found = classes_after(results.book, ranking, worst)
    found = found.filter(pl.col("after").ne_missing(ranking["screening"].gather(found["index"])))
    return pl.concat([classes.join(worst, on=["rule", "sign", "index"], how="anti"), found])


def _decided(results: Results, verdicts: pl.DataFrame, measures: pl.DataFrame, classes: pl.DataFrame) -> pl.DataFrame:
    """A row for each governing check, and for each member or structure that a rule's probes change."""
    members, ranking = results.members, results.ranking.table
    ids = members.select("structure_id", pl.col("member_id").replace("", None))
    structures = ranking.select("structure_id", member_id=pl.lit(None, pl.String))
    classed = ids.join(
        ranking.select("structure_id", "screening"), on="structure_id", how="left", maintain_order="left"
    )
    is_class = members["governing_rule"].eq_missing(results.book.structure_kind.spec.screening)
    outcome = classed["screening"].zip_with(is_class, members["verdict"])
    found = [
        ids.select(
            pl.lit(members["governing_rule"]).alias("rule"), pl.all(), effect=pl.lit("governs"), now=outcome
        ).drop_nulls("rule")
    ]
    for effect, changes, rows, now in (
        ("verdict", verdicts, ids, members["verdict"]),
        ("measure", measures, ids, measure_of(members, results.works.measures)),
        ("class", classes, structures, ranking["screening"]),
    ):
        ends = {
            name: pl.col("after").filter(pl.col("sign") == sign).first()
            for name, sign in (("lower", -1), ("higher", 1))
        }
        each = changes.group_by("rule", "index").agg(**ends).sort("rule", "index")
        found.append(
            each.hstack(rows[each["index"]]).select(
                "rule",
                "structure_id",
                "member_id",
                pl.lit(effect).alias("effect"),
                now.gather(each["index"]).alias("now"),
                *ends,
            )
        )
    return pl.concat(found, how="diagonal").sort("rule", maintain_order=True)


def _counted(book: RuleBook, rules: dict[str, Rule], decided: pl.DataFrame, displaced: dict[str, int]) -> pl.DataFrame:
    table = pl.DataFrame(
        {
            "rule": list(rules),
            "evidence": [rules[name].spec.evidence for name in rules],
            "top_moved": pl.Series([displaced.get(name) for name in rules], dtype=pl.UInt32),
            "probe": ["step" if name in whole_numbered(book) else "10%" for name in rules],
            "title": [rules[name].title.en for name in rules],
            "title_ja": [rules[name].title.ja for name in rules],
            "source": [book.cited(rules[name].spec.source, "en") for name in rules],
        }
    )
    counts = {column: (pl.col("effect") == effect).sum() for effect, column in COUNTS.items()}
    was_ok = (pl.col("effect") == "verdict") & (pl.col("now") == "ok")
    counted = decided.group_by("rule").agg(**counts, ok_lost=was_ok.sum())
    table = table.join(counted, on="rule", how="left").with_columns(pl.col(*counts, "ok_lost").fill_null(0))
    return table.select(
        "rule", "evidence", *counts, "ok_lost", pl.exclude("rule", "evidence", *counts, "ok_lost")
    ).sort(
        pl.col("verdicts") + pl.col("classes"),
        "measures",
        pl.col("top_moved").fill_null(0),
        "rule",
        descending=[True, True, True, False],
    )
