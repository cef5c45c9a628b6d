"""The results of every member. Rows go through the engine in blocks, one kind at a time, and no trace is kept."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any

import numpy as np
import polars as pl

from retrofit.engine.column import Array, Column, Mask, choose
from retrofit.engine.evaluation import Evaluation
from retrofit.engine.findings import Finding, findings
from retrofit.engine.verdict import Judgement, Verdict
from retrofit.errors import RetrofitError
from retrofit.inventory.model import CARRIED, FEW_ROWS, TAKEN, TYPED, Inventory, all_problems, problems_at
from retrofit.language.book import Input, Kind, Rule, RuleBook
from retrofit.language.errors import suggestion
from retrofit.run.marks import RESTS_ON, WITHHELD, marks_in, resting_columns
from retrofit.run.notes import analysis_notes, joined, notes_of, sentence
from retrofit.run.relations import Related
from retrofit.run.rows import by_row
from retrofit.run.usage import Usage
from retrofit.wording import say

RESULT_SCHEMA = {
    "verdict": pl.String,
    "failure_mode": pl.String,
    "lateral_strength [kN]": pl.Float64,
    "utilisation": pl.Float64,
    "governing_rule": pl.String,
    "recommendation": pl.String,
    "missing": pl.String,
    "notes": pl.String,
}
_DTYPES = {"number": pl.Float64, "boolean": pl.Boolean, "choice": pl.String}


def value_columns(book: RuleBook, names: Sequence[str]) -> dict[str, Input | Rule]:
    """The rules of --values, by their headers."""
    nodes: dict[str, Input | Rule] = {**book.inputs, **{k: r for k, r in book.rules.items() if r.form != "procedure"}}
    nodes |= {name: nodes[new] for name, new in book.ruleset.own_names.items() if new in nodes}
    for name in names:
        if name not in nodes:
            raise RetrofitError(
                say("run.no_values_rule", name=name, hint=suggestion(name, nodes, say("run.see_rules")))
            )
    return {header_of(nodes[name], name): nodes[name] for name in names}


def header_of(node: Input | Rule, name: str = "") -> str:
    return (name or node.id) + (f" [{node.unit.text}]" if node.unit.text else "")


def kinds_in(table: pl.DataFrame, book: RuleBook) -> list[Kind]:
    """The kinds of member that the table has rows of."""
    present = set(table["kind"].unique())
    return [kind for kind in book.member_kinds if kind.id in present]


def assess_members(
    book: RuleBook,
    inventory: Inventory,
    values: Sequence[str],
    advance: Callable[[int], None],
    usage: Usage,
    related: Related | None = None,
) -> tuple[pl.DataFrame, pl.DataFrame]:
    """The table of members in the inventory's order, and all problems, those that the rules found included."""
    wanted = value_columns(book, values)
    table = inventory.table.with_row_index("index")
    schema: dict[str, Any] = {
        "index": table["index"].dtype,
        **RESULT_SCHEMA,
        **{h: _DTYPES[n.type.base] for h, n in wanted.items()},
        **({RESTS_ON: pl.String, WITHHELD: pl.Boolean} if book.wrong else {}),
    }
    parts, problems = [pl.DataFrame(schema=schema)], [inventory.problems]
    for block, part in (related or Related(book)).parts(table):
        evaluation = part.evaluation
        judgement = Judgement(evaluation, marks_in(block)) if book.wrong else part.judgement
        found = list(_as_typed(findings(evaluation, judgement), block, part.kind))
        parts.append(
            pl.DataFrame({"index": block["index"], **_results(evaluation, judgement, found, wanted)}, schema=schema)
        )
        problems += _rule_problems(block, evaluation, judgement, found, inventory)
        usage.add(evaluation, judgement)
        advance(block.height)
    records = table.filter("valid", kind=book.structure_kind.id).select(
        "index", verdict=pl.lit("needs_data"), recommendation=pl.lit(book.ruleset.recommendations["needs_data"])
    )
    advance(int((~table["valid"]).sum()) + records.height)
    found_problems = all_problems(problems)
    errors = found_problems.filter(severity="error").group_by("source", "row", maintain_order=True)
    causes = errors.agg(
        cause=pl.concat_str(pl.col("column").replace("", None), "en", separator=": ", ignore_nulls=True).str.join("; ")
    )
    cause = table.select("source", "row").join(causes, on=["source", "row"], how="left", maintain_order="left")
    members = (
        table.select("structure_id", "member_id", "kind")
        .hstack(by_row(pl.concat([*parts, records], how="diagonal"), table.height))
        .with_columns(cause["cause"])
        .with_columns(
            pl.col("verdict").fill_null("invalid"),
            pl.col("recommendation").fill_null(book.ruleset.recommendations["invalid"]),
            notes=pl.coalesce("notes", "invalid " + pl.col("cause")),
        )
        .drop("cause")
    )
    if (doubts := analysis_notes(table["analysis"])).null_count() < table.height:
        notes = pl.concat_str("notes", doubts, separator="; ", ignore_nulls=True)
        members = members.with_columns(notes=notes.replace("", None))
    members = members.insert_column(members.get_column_index("notes") + 1, table["element_id"])
    return members.with_columns(_carried(table, members.columns)), found_problems


def _as_typed(found: list[Finding], block: pl.DataFrame, kind: Kind) -> Iterator[Finding]:
    """A member of a split row misses the column that its input is taken from."""
    for finding in found:
        if finding.category == "missing" and TAKEN + finding.subject.id in block.columns:
            sources = block[TAKEN + finding.subject.id].fill_null(finding.subject.id)
            for name in sources.unique().sort():
                yield Finding("missing", kind[name], finding.rows & (sources == name).to_numpy())
        else:
            yield finding


def _carried(table: pl.DataFrame, taken: list[str]) -> Iterator[pl.Series]:
    used = {name.split(" [")[0] for name in taken}
    labels = {name.removeprefix(CARRIED) for name in table.columns if name.startswith(CARRIED)}
    for column in table.iter_columns():
        if column.name.startswith(CARRIED):
            own = label = column.name.removeprefix(CARRIED)
            while label.split(" [")[0] in used or (label != own and label in labels):
                label = f"input_{label}"
            yield column.alias(label)


def labels(positions: Array, texts: Sequence[str]) -> pl.Series:
    """-1 is an empty cell."""
    if positions.size <= FEW_ROWS:
        return pl.Series([texts[at] if at >= 0 else None for at in positions.tolist()], dtype=pl.String)
    return pl.Series([*texts, None], dtype=pl.String).gather(np.where(positions < 0, len(texts), positions))


def _positions(column: Column, hidden: Mask) -> Array:
    return np.where(column.known & ~hidden, column.values, -1).astype(np.intp)


def series_of(evaluation: Evaluation, node: Input | Rule, hidden: Mask, factor: float | None = None) -> pl.Series:
    if node.id not in evaluation.kind:
        return pl.Series([None] * evaluation.size, dtype=_DTYPES[node.type.base])
    column = evaluation[node.id]
    if node.type.base == "choice":
        return labels(_positions(column, hidden), evaluation.book.choices)
    numbers = np.where(hidden, np.nan, column.numbers(evaluation.size) / (factor or node.unit.factor))
    return pl.Series(numbers, nan_to_null=True).cast(_DTYPES[node.type.base])


def result_of(evaluation: Evaluation, name: str, hidden: Mask) -> pl.Series:
    """A mode, or a strength in kN. A kind may have neither."""
    return series_of(evaluation, evaluation.kind[name], hidden, 1000) if name else pl.Series([None] * evaluation.size)


def finding_columns(found: list[Finding], size: int, more: Sequence[tuple[Mask, str]] = ()) -> dict[str, pl.Series]:
    missing = [(finding.rows, finding.subject.id) for finding in found if finding.category == "missing"]
    return {"missing": joined(missing, size), "notes": notes_of(found, size, more)}


def _results(
    evaluation: Evaluation, judgement: Judgement, found: list[Finding], wanted: dict[str, Input | Rule]
) -> dict[str, pl.Series]:
    book, kind, size, hidden = evaluation.book, evaluation.kind, evaluation.size, judgement.hidden
    by_verdict = np.array([book.choices.index(book.ruleset.recommendations[verdict.code]) for verdict in Verdict])
    unchecked = np.asarray((judgement.governing < 0) & ~hidden & ~judgement.withheld & (not kind.spec.lays_out))
    # No survey can mend a rule, so it goes to an engineer.
    advised = choose(judgement.withheld, np.asarray(Verdict.OUT_OF_RANGE), judgement.verdict)
    return {
        "verdict": labels(judgement.verdict, [verdict.code for verdict in Verdict]),
        "failure_mode": result_of(evaluation, kind.spec.failure_mode, hidden),
        "lateral_strength [kN]": result_of(evaluation, kind.spec.lateral_strength, hidden),
        "utilisation": pl.Series(judgement.utilisation, nan_to_null=True),
        "governing_rule": labels(judgement.governing, list(judgement.outcomes)),
        "recommendation": labels(by_verdict[np.broadcast_to(advised, size)], book.choices),
        **finding_columns(found, size, [(unchecked, say("finding.no_requirement").en)]),
        **{header: series_of(evaluation, node, hidden) for header, node in wanted.items()},
        **(resting_columns(judgement.resting, judgement.withheld, size) if book.wrong else {}),
    }


def _rule_problems(
    block: pl.DataFrame, evaluation: Evaluation, judgement: Judgement, found: list[Finding], inventory: Inventory
) -> Iterator[pl.DataFrame]:
    for name, rows in judgement.broken_guards.items():
        if rows.any():
            spec = (guard := evaluation.kind.rules[name]).spec
            blamed = spec.blame or ""
            broken = block.filter(rows := np.broadcast_to(rows, block.height))
            if spec.quotes:
                texts = [
                    sentence(Finding("fault", guard, rows, spec.note, evaluation), at)
                    for at in np.flatnonzero(rows).tolist()
                ]
                broken = broken.with_columns(pl.Series(lang, [text[lang] for text in texts]) for lang in ("en", "ja"))
            origin = pl.col(TAKEN + blamed).fill_null(blamed) if TAKEN + blamed in block.columns else pl.lit(blamed)
            for (column,), own in broken.group_by(origin.alias("blamed"), maintain_order=True):
                headers = [source.headers.get(column, column) for source in inventory.sources]
                header = pl.col("source").replace_strict(range(len(headers)), headers)
                typed = pl.col(TYPED + column) if TYPED + column in block.columns else pl.lit(None)
                yield problems_at(own, header, typed, None if spec.quotes else spec.note)
    for finding in found:
        if finding.category == "fault":
            rows = np.broadcast_to(finding.rows, block.height)
            yield problems_at(block.filter(rows), finding.subject.id, pl.lit(None), sentence(finding))
