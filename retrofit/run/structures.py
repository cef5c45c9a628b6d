"""A row a structure: its verdict from its members, and its class and priority from the rules for structures."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import polars as pl

from retrofit.engine.evaluation import Evaluation
from retrofit.engine.findings import findings
from retrofit.engine.verdict import Judgement, Verdict
from retrofit.inventory.model import VALUE, cells_of
from retrofit.language.book import RuleBook
from retrofit.run.members import BLOCK, finding_columns, series_of
from retrofit.run.usage import Usage

COLUMNS = ("structure_id", "name", "verdict", "screening", "priority", "governing_member", "recommendation")
_SEVERITY = pl.col("verdict").replace_strict({verdict.code: int(verdict) for verdict in Verdict})


@dataclass(frozen=True)
class Structures:
    table: pl.DataFrame
    """Most urgent first. After COLUMNS come `score`, `missing`, `notes` and the facts that the rules read."""

    @property
    def summary(self) -> pl.DataFrame:
        return self.table.select(COLUMNS)


def most_critical_first(members: pl.DataFrame) -> pl.DataFrame:
    """By verdict, then by utilisation. A failure without a ratio is a failure against a limit of zero, and leads."""
    utilisation = pl.col("utilisation").fill_null(pl.when(verdict="ng").then(float("inf")).otherwise(0))
    return members.sort(_SEVERITY, -utilisation, maintain_order=True)


def summarise_structures(book: RuleBook, table: pl.DataFrame, members: pl.DataFrame, usage: Usage) -> Structures:
    kind = book.structure_kind
    facts = [VALUE + name for name in kind.nodes if VALUE + name in table.columns]
    is_record = (table["kind"] == kind.id).fill_null(False)
    # A ledger's own row is believed before a member's.
    rows = pl.concat([table.filter(is_record), table.filter(~is_record)]) if is_record.any() else table
    known = rows.group_by("structure_id", maintain_order=True).agg(pl.col("name", *facts).first(ignore_nulls=True))
    # A ledger's row has no say in the verdict of a structure whose members are known, unless it is invalid.
    voting = members.filter(~is_record | (members["verdict"] == "invalid"))
    voting = voting.select("structure_id", "member_id", "verdict", "utilisation", "failure_mode", "recommendation")
    governing = most_critical_first(voting).unique("structure_id", keep="first")
    joined = known.join(governing, on="structure_id", how="left", maintain_order="left")
    joined = joined.with_columns(present=pl.when(pl.col("verdict").is_not_null()).then(True))
    for item in kind.inputs.values():
        if item.spec.from_members == "count":
            counts = _element_counts(table, item.spec.of_kinds, VALUE + item.id)
            joined = joined.join(counts, on="structure_id", how="left", maintain_order="left")
        elif item.spec.from_members:
            joined = joined.with_columns(pl.col(item.spec.from_members).alias(VALUE + item.id))
    scored = joined.hstack(pl.concat(_screen(book, block, usage) for block in joined.iter_slices(BLOCK)))
    stands = ~(pl.col("incomplete") & (pl.col("verdict") == "ok"))
    ranked = scored.with_columns(
        pl.when(stands).then("verdict").fill_null("needs_data"),
        pl.when(stands).then("recommendation").fill_null(book.ruleset.recommendations["needs_data"]),
    ).sort(-pl.col("score").fill_null(float("inf")), _SEVERITY, "structure_id")
    ranked = ranked.with_columns(priority=pl.int_range(1, pl.len() + 1), governing_member="member_id")
    return Structures(ranked.select(*COLUMNS, "score", "utilisation", "missing", "notes", pl.col(f"^{VALUE}.*$")))


def _element_counts(table: pl.DataFrame, kinds: Sequence[str], name: str) -> pl.DataFrame:
    elements = table.filter(pl.col("kind").is_in(kinds)).select("structure_id", pl.coalesce("element_id", "member_id"))
    return elements.unique().group_by("structure_id").len(name)


def _screen(book: RuleBook, block: pl.DataFrame, usage: Usage) -> pl.DataFrame:
    kind = book.structure_kind
    evaluation = Evaluation(book, kind, cells_of(block, book, kind), block.height)
    judgement = Judgement(evaluation)
    results = {key: series_of(evaluation, kind[name], judgement.rejected) for key, name in kind.spec.results.items()}
    usage.add(evaluation, judgement)
    said = finding_columns(findings(evaluation, judgement), block.height)
    # Only a known no lets an ok stand.
    incomplete = ~evaluation[kind.spec.incomplete].false if kind.spec.incomplete else False
    said["incomplete"] = pl.Series(np.full(block.height, incomplete))
    return pl.DataFrame({"screening": results["screening"], "score": results["priority"], **said})


def with_screening(members: pl.DataFrame, structures: Structures, book: RuleBook) -> pl.DataFrame:
    """A ledger's row in members.csv carries what screening found."""
    is_record = (members["kind"] == book.structure_kind.id) & (members["verdict"] != "invalid")
    if not is_record.any():
        return members
    found = members.select("structure_id").join(structures.table, on="structure_id", how="left", maintain_order="left")
    notes = pl.concat_str("screening: " + found["screening"], found["notes"], separator="; ", ignore_nulls=True)
    return members.with_columns(
        missing=pl.when(is_record).then(found["missing"]).otherwise("missing"),
        notes=pl.when(is_record).then(notes).otherwise("notes"),
        governing_rule=pl.when(is_record).then(pl.lit(book.structure_kind.spec.screening)).otherwise("governing_rule"),
    )
