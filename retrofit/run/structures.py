"""A row a structure: its verdict from its members, and its class and priority from the rules for structures."""

from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from functools import reduce

import numpy as np
import polars as pl

from retrofit.engine.column import NO_ROWS, either
from retrofit.engine.evaluation import UNKNOWN_CELL, Evaluation
from retrofit.engine.findings import findings
from retrofit.engine.resting import WRONG_CELL, resting_on
from retrofit.engine.verdict import Judgement, Verdict
from retrofit.inventory import earlier_keys
from retrofit.inventory.coded import sharing_blanks
from retrofit.inventory.model import MESH, ROUTE, TYPED, UNLISTED, VALUE, Inventory, cells_of, problems_at
from retrofit.inventory.networks import BLOCK
from retrofit.inventory.structure_facts import disagreeing, facts_of_structures
from retrofit.language.book import RuleBook
from retrofit.run.margins import Margins
from retrofit.run.marks import mark_cells, resting_columns
from retrofit.run.members import finding_columns, series_of
from retrofit.run.relations import Related
from retrofit.run.statements import statement_columns
from retrofit.run.usage import Usage
from retrofit.run.withholding import with_structure_marks, with_wrong_rules_named, without_low

COLUMNS = ("structure_id", "name", "verdict", "screening", "priority", "governing_member", "recommendation")
ADDED_COLUMNS = {"reason": pl.String(), "next_step": pl.String(), "damage_chance": pl.Float64()}
"""The rules fill these, and may add others. Under those of release 0.1 they are blank."""
ERA, OUTSTANDING, TO_CONFIRM = "era", "outstanding:", "to_confirm"
_SEVERITY = pl.col("verdict").replace_strict({verdict.code: int(verdict) for verdict in Verdict})


@dataclass(frozen=True)
class Structures:
    table: pl.DataFrame
    """Most urgent first. After `columns` come `score`, `missing`, `notes`, what the charts count, and the rules' facts."""
    columns: Sequence[str]
    book: RuleBook
    problems: Sequence[pl.DataFrame]
    """What the guards of structures found."""

    @property
    def summary(self) -> pl.DataFrame:
        return self.table.select(self.columns)

    def fact(self, name: str) -> pl.Series:
        """An input of each structure, in its own unit. Blank where it is not given."""
        if VALUE + name not in self.table.columns:
            return pl.Series(name, dtype=pl.Float64).clear(self.table.height)
        values, item = self.table[VALUE + name].alias(name), self.book.inputs[name]
        if item.spec.type in ("count", "year"):
            return values.cast(pl.Int64)
        return (values / item.unit.factor).round(9) if item.spec.type == "number" else values

    def records_to_confirm(self) -> pl.DataFrame | None:
        """None under rules that do not say, as those of 0.2."""
        if TO_CONFIRM not in self.columns:
            return None
        return self.table.select("structure_id", "name", "screening", "priority", TO_CONFIRM).drop_nulls(TO_CONFIRM)

    def grid_values(self) -> pl.DataFrame | None:
        """What the hazard grids gave. None for a run without them."""
        names = [item.id for item in self.book.inputs.values() if item.spec.grid_column]
        return self.table.select("structure_id", MESH, *map(self.fact, names)) if MESH in self.table.columns else None


def most_critical_first(members: pl.DataFrame, book: RuleBook) -> pl.DataFrame:
    """By verdict, then by utilisation. A check that fails without a ratio has a limit of zero, and leads."""
    checks = [name for name, rule in book.rules.items() if rule.form != "verdict"]
    against_nothing = (pl.col("verdict") == "ng") & pl.col("governing_rule").is_in(checks).fill_null(True)
    utilisation = pl.col("utilisation").fill_null(pl.when(against_nothing).then(float("inf")).otherwise(0))
    return members.sort(_SEVERITY, *_waits_for_others(members, book), -utilisation, maintain_order=True)


def _waits_for_others(members: pl.DataFrame, book: RuleBook) -> list[pl.Expr]:
    """A member that lacks only what other rows would give it says less than the row that lacks the fact itself."""
    if "missing" not in members.columns or book.ruleset.format < 3:
        return []
    typed = {name for name, item in book.inputs.items() if item.spec.is_typed}
    waiting = [text for text in members["missing"].drop_nulls().unique() if typed.isdisjoint(text.split("; "))]
    return [(pl.col("verdict") == "needs_data") & pl.col("missing").is_in(waiting).fill_null(False)] if waiting else []


def _most_critical_of_each(members: pl.DataFrame, book: RuleBook) -> pl.DataFrame:
    """A row a structure. Only the keys are sorted, as a sort copies every column."""
    if members["structure_id"].n_unique() == members.height:
        return members
    keys = members.select("structure_id", "verdict", "utilisation", "governing_rule", "missing").with_row_index()
    return members[most_critical_first(keys, book).filter(pl.col("structure_id").is_first_distinct())["index"]]


def summarise_structures(
    book: RuleBook,
    inventory: Inventory,
    members: pl.DataFrame,
    works: pl.DataFrame,
    ranges: pl.DataFrame,
    margins: Margins,
    related: Related,
    problems: pl.DataFrame,
    usage: Usage,
    lang: str,
) -> Structures:
    """`works` has the measures in words."""
    kind, table = book.structure_kind, inventory.table
    known, is_record = facts_of_structures(table, book), (table["kind"] == kind.id).fill_null(False)
    # A ledger's row has no say in the verdict of a structure whose members are known, unless it is invalid.
    voting = members.select(
        "structure_id",
        "member_id",
        "verdict",
        "utilisation",
        "failure_mode",
        "recommendation",
        "governing_rule",
        "missing",
    ).with_columns(
        problem=_first_errors(table, problems, lang),
        least=pl.Series(dtype=pl.Float64).clear(table.height).scatter(ranges["index"], ranges["least"]),
        size=pl.Series(dtype=pl.String)
        .clear(table.height)
        .scatter(works["index"], works[lang].str.strip_chars_end(".。")),
    )
    voting = voting.filter(~is_record | (members["verdict"] == "invalid"))
    governing = _most_critical_of_each(voting, book)
    governing = governing.join(_counts(table, members, margins, is_record), on="structure_id", how="left")
    joined = known.join(governing, on="structure_id", how="left", maintain_order="left")
    joined = joined.join(_unlisted(table), on="structure_id", how="left", maintain_order="left")
    del voting, governing  # as long as the members, and the peak of memory is still to come
    joined = joined.with_columns(present=pl.when(pl.col("verdict").is_not_null()).then(True))
    for item in kind.inputs.values():
        if item.spec.from_members == "disagreement":
            differ = pl.col("structure_id").is_in(disagreeing(table, book).implode())
            joined = joined.with_columns(pl.when(differ).then(True).alias(VALUE + item.id))
        elif item.spec.from_members and item.spec.from_members in joined.columns:
            joined = joined.with_columns(pl.col(item.spec.from_members).alias(VALUE + item.id))
    joined = joined.with_columns(
        *related.of_structures(joined), *earlier_keys.counts(table, joined["structure_id"], book)
    )
    joined = without_low(book, with_structure_marks(joined, table)) if book.wrong else joined
    with ThreadPoolExecutor(2) as threads:
        screened = threads.map if joined.height > BLOCK else map
        found = pl.concat(screened(lambda block: _screen(book, block, usage, lang), joined.iter_slices(BLOCK)))
    added = dict.fromkeys([*ADDED_COLUMNS, *(own.spec.column for own in kind.statements), *kind.spec.reported])
    scored = joined.with_columns(found)
    blanks = (ADDED_COLUMNS | {ROUTE: pl.String(), ERA: pl.String()}).items()
    scored = scored.with_columns(
        pl.lit(None, dtype).alias(name) for name, dtype in blanks if name not in scored.columns
    )
    stands = ~(pl.col("incomplete") & (pl.col("verdict") == "ok"))
    impossible = pl.col("rejected") & pl.col("verdict").ne_missing("ng")
    instead = book.ruleset.recommendations
    scored = scored.with_columns(
        governing_member="member_id",
        verdict=pl.when(impossible).then(pl.lit("invalid")).when(stands).then("verdict").fill_null("needs_data"),
        recommendation=pl.when(impossible)
        .then(pl.lit(instead["invalid"]))
        .when(stands)
        .then("recommendation")
        .fill_null(instead["needs_data"]),
        priority=pl.int_range(1, pl.len() + 1),
    )
    scored = with_wrong_rules_named(scored, members, book, lang) if book.wrong else scored
    order = scored.select(pl.arg_sort_by(-pl.col("score").fill_null(float("inf")), _SEVERITY, "structure_id"))
    columns, rest = [*COLUMNS, *added], pl.col(f"^({VALUE}.*|{UNKNOWN_CELL}.*|{WRONG_CELL}.*|{OUTSTANDING}.*|{MESH})$")
    further = ("score", "utilisation", "missing", "notes", "present", ROUTE, ERA)
    broken, ranked = list(_broken_guards(scored, inventory, book)), scored.select(*columns, *further, rest).to_dict()
    # A column at a time, each in place of the unsorted one, so that the table is never held twice.
    del known, joined, found, scored
    if not (positions := order.to_series()).is_sorted():
        for name in [name for name, column in ranked.items() if column.count() and name != "priority"]:
            ranked[name] = ranked[name].gather(positions)
    return Structures(sharing_blanks(pl.DataFrame(ranked)), columns, book, broken)


def _counts(table: pl.DataFrame, members: pl.DataFrame, margins: Margins, is_record: pl.Series) -> pl.DataFrame:
    """Of each structure that has members, under the words of `from_members`."""
    rows = table.select("structure_id", element=pl.coalesce("element_id", "member_id"))
    verdict = members["verdict"]
    is_decided = verdict.is_in(["ok", "ng"])

    def count(of: pl.Series, name: str) -> pl.DataFrame:
        return rows.filter(of).unique().group_by("structure_id").len(name)

    counts = rows.filter(~is_record | (verdict == "invalid")).select("structure_id").unique()
    names = table.select("structure_id", "name").drop_nulls().join(counts, on="structure_id", how="semi").unique()
    differing = names.filter(pl.col("structure_id").is_duplicated()).select("structure_id", names_differ=True)
    totals = margins.totals(members).select("structure_id", "least_margin", ranked="columns", short="short_of_margin")
    for part in (count(verdict == "ng", "failing"), count(is_decided, "decided"), differing.unique(), totals):
        # An empty one would only add blank columns, each as long as a national ledger.
        counts = counts.join(part, on="structure_id", how="left") if part.height else counts
    return counts


def _unlisted(table: pl.DataFrame) -> pl.DataFrame:
    rows = table.select("structure_id", unlisted=table.get_column(UNLISTED, default=None)).drop_nulls()
    return rows.group_by("structure_id").agg(
        pl.col("unlisted").cast(pl.String).unique(maintain_order=True).str.join(", ")
    )


def _first_errors(table: pl.DataFrame, problems: pl.DataFrame, lang: str) -> pl.Series:
    cause = pl.concat_str(pl.col("column").replace("", None), lang, separator=": ", ignore_nulls=True)
    errors = problems.filter(severity="error").select("source", "row", cause).unique(["source", "row"], keep="first")
    return table.select("source", "row").join(errors, on=["source", "row"], how="left", maintain_order="left")["column"]


def _broken_guards(scored: pl.DataFrame, inventory: Inventory, book: RuleBook) -> Iterator[pl.DataFrame]:
    """At each row that gives the blamed fact."""
    for guard in book.structure_kind.of_form("guard"):
        blamed, broken = guard.spec.blame or "", scored.filter(guard.id)["structure_id"]
        if len(broken) and TYPED + blamed in inventory.table.columns:
            rows = inventory.table.filter(
                pl.col("structure_id").is_in(broken.implode()), pl.col(TYPED + blamed).is_not_null()
            )
            headers = [source.headers.get(blamed, blamed) for source in inventory.sources]
            yield problems_at(
                rows,
                pl.col("source").replace_strict(range(len(headers)), headers),
                pl.col(TYPED + blamed),
                guard.spec.note,
            )


def _screen(book: RuleBook, block: pl.DataFrame, usage: Usage, lang: str) -> pl.DataFrame:
    kind = book.structure_kind
    evaluation = Evaluation(book, kind, cells_of(block, book, kind) | mark_cells(block), block.height)
    judgement, shown_all = Judgement(evaluation), np.zeros(block.height, bool)
    results = {key: series_of(evaluation, kind[name], shown_all) for key, name in kind.spec.results.items()}
    usage.add(evaluation, judgement)
    # A count that is unknown for want of a member's input is no further thing to find out.
    members_pass, found = block["verdict"].eq_missing("ok").to_numpy(), findings(evaluation, judgement)
    found = [
        replace(own, rows=own.rows & (members_pass | evaluation.given(own.subject.id)))
        if own.subject.id in kind.relations
        else own
        for own in found
    ]
    said = finding_columns(found, block.height)
    # Only a known no lets an ok stand.
    incomplete = ~evaluation[kind.spec.incomplete].false if kind.spec.incomplete else NO_ROWS
    incomplete = incomplete | (judgement.verdict == Verdict.NEEDS_DATA) * bool(judgement.outcomes)
    if book.wrong:
        doubted = reduce(either, resting_on(evaluation, judgement.grounds).values(), NO_ROWS)
        said |= resting_columns(judgement.resting, doubted & members_pass & ~incomplete, block.height)
        incomplete = incomplete | doubted
    masks = {
        "incomplete": incomplete,
        "rejected": judgement.rejected,
    }
    said |= {name: pl.Series(np.full(block.height, rows)) for name, rows in (masks | judgement.broken_guards).items()}
    shown = kind.spec.reported | {OUTSTANDING + name: name for name in kind.spec.outstanding}
    shown |= {ERA: kind.spec.era} if kind.spec.era else {}
    said |= {column: series_of(evaluation, kind[name], shown_all) for column, name in shown.items()}
    said |= statement_columns(evaluation, block, lang)
    return pl.DataFrame({"screening": results["screening"], "score": results["priority"], **said})


def with_screening(members: pl.DataFrame, structures: Structures, book: RuleBook) -> pl.DataFrame:
    """A ledger's row in members.csv carries what screening found."""
    is_record = (members["kind"] == book.structure_kind.id) & (members["verdict"] != "invalid")
    if not is_record.any():
        return members
    found = structures.table.select("structure_id", "screening", "missing", "notes")
    found = members.select("structure_id").join(found, on="structure_id", how="left", maintain_order="left")
    notes = pl.concat_str("screening: " + found["screening"], found["notes"], separator="; ", ignore_nulls=True)
    return members.with_columns(
        missing=pl.when(is_record).then(found["missing"]).otherwise("missing"),
        notes=pl.when(is_record).then(notes).otherwise("notes"),
        governing_rule=pl.when(is_record).then(pl.lit(book.structure_kind.spec.screening)).otherwise("governing_rule"),
    )
