"""What each probe does to verdicts and classes. The run is evaluated once, and then only downstream of each rule."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np
import polars as pl

from retrofit.engine.column import Array
from retrofit.engine.evaluation import Evaluation
from retrofit.engine.network import Network, Part
from retrofit.engine.probes import PROBE, code
from retrofit.engine.reevaluation import under_probe
from retrofit.engine.verdict import Verdict
from retrofit.inventory.model import VALUE, cells_of
from retrofit.inventory.networks import BLOCK, Rows, in_related_structures, whole_structures
from retrofit.language.book import RuleBook
from retrofit.progress import Advance
from retrofit.run.members import kinds_in, labels
from retrofit.run.results import Results

SIGNS = (-1, 1)
CHANGE = pl.Schema({"rule": pl.String, "sign": pl.Int8, "index": pl.UInt32, "after": pl.String})
"""`index` is a row of the inventory or, for a class, of the ranking."""
VERDICTS = [verdict.code for verdict in Verdict]


@dataclass(frozen=True)
class Block:
    """Whole structures that have been evaluated."""

    parts: Sequence[Part]
    network: Network | None
    rows: dict[Part, Array]
    """For each part of readable members, their rows in the inventory."""


def with_members(results: Results) -> pl.DataFrame:
    """The rows of the structures that are more than a ledger's row, with their `index`."""
    table = results.inventory.table.with_row_index("index")
    members = table["structure_id"].filter(table["kind"].ne_missing(results.book.structure_kind.id))
    return table.filter(pl.col("structure_id").is_in(members.implode()))


def blocks_of(book: RuleBook, table: pl.DataFrame) -> Iterator[Block]:
    """Of a table that has `index`."""
    is_related = in_related_structures(table, book)
    for block in whole_structures(table.filter(is_related)):
        rows = Rows(book, block)
        read = {part: own["index"].to_numpy() for part, own in rows.members.items() if part.is_read}
        yield _judged(Block(rows.network.parts, rows.network, read))
        rows.release()
    for kind in kinds_in(table, book):
        for block in table.filter(~is_related, "valid", kind=kind.id).iter_slices(BLOCK):
            part = Part(book, kind, np.arange(block.height), partial(cells_of, block, book, kind))
            yield _judged(Block([part], None, {part: block["index"].to_numpy()}))


def _judged(block: Block) -> Block:
    for part in block.rows:
        part.judgement  # noqa: B018 (what it reads is kept)
    return block


def changes(rule: str, sign: int, index: Array, after: pl.Series) -> pl.DataFrame:
    return pl.DataFrame({"index": index, "after": after}).select(
        rule=pl.lit(rule), sign=pl.lit(sign, pl.Int8), index=pl.col("index").cast(pl.UInt32), after="after"
    )


def verdict_changes(book: RuleBook, table: pl.DataFrame, rules: Sequence[str], advance: Advance) -> pl.DataFrame:
    """Advances by a step for each rule and row."""
    found, left = [pl.DataFrame(schema=CHANGE)], table.height
    for block in blocks_of(book, table):
        size = sum(map(len, block.rows.values()))
        read = {name for part in block.parts for name in part.evaluation.columns}
        for rule in rules:
            for sign in SIGNS if rule in read else ():
                for part in under_probe(block.parts, block.network, rule, sign):
                    if part.before in block.rows and (moved := part.verdict != part.before.judgement.verdict).any():
                        after = labels(part.verdict[moved], VERDICTS)
                        found.append(changes(rule, sign, block.rows[part.before][moved], after))
            advance(size)
        left -= size
    advance(left * len(rules))
    return pl.concat(found)


def screening_probes(
    book: RuleBook, ranking: pl.DataFrame, rules: Sequence[str], top: int
) -> tuple[pl.DataFrame, dict[str, int]]:
    """The classes that each rule for structures changes, and the most of the first `top` that it puts out of them."""
    kind, found = book.structure_kind, [pl.DataFrame(schema=CHANGE)]
    screening, priority = kind.spec.screening, kind.spec.priority
    leaders: dict[tuple[str, int], list[pl.DataFrame]] = {}
    for start in range(0, ranking.height, BLOCK):
        block = ranking.slice(start, BLOCK)
        part = Part(book, kind, np.arange(block.height), partial(cells_of, block, book, kind), is_linked=False)
        before = part.evaluation.run([screening, priority])
        for rule, sign in ((rule, sign) for rule in rules if rule in kind for sign in SIGNS):
            scores = before[priority].numbers(block.height)
            for own in under_probe([part], None, rule, sign):
                if (moved := _classes(own.evaluation) != _classes(before)).any():
                    after = labels(_classes(own.evaluation)[moved], book.choices)
                    found.append(changes(rule, sign, start + np.flatnonzero(moved), after))
                scores = own.evaluation[priority].numbers(block.height)
            scored = pl.DataFrame({"score": scores, "index": start + np.arange(block.height)})
            leaders.setdefault((rule, sign), []).append(_first(scored, top))
    displaced: dict[str, int] = {}
    for (rule, _), parts in leaders.items():
        displaced[rule] = max(displaced.get(rule, 0), int((_first(pl.concat(parts), top)["index"] >= top).sum()))
    return pl.concat(found), displaced


def _first(scored: pl.DataFrame, top: int) -> pl.DataFrame:
    """Ties keep the order that they had."""
    return scored.top_k(top, by=[pl.col("score").round(9), "index"], reverse=[False, True])


def _classes(evaluation: Evaluation) -> Array:
    numbers = evaluation[evaluation.kind.spec.screening].numbers(evaluation.size)
    return np.nan_to_num(numbers, nan=-1).astype(np.intp)


def classes_after(book: RuleBook, ranking: pl.DataFrame, verdicts: pl.DataFrame) -> pl.DataFrame:
    """The class of each structure, by its `index`, under a probe that gives its governing member the verdict `after`."""
    kind, found = book.structure_kind, [pl.DataFrame(schema=CHANGE)]
    names = [VALUE + item.id for item in kind.inputs.values() if item.spec.from_members == "verdict"]
    facts = ranking.select(name for name in ranking.columns if ":" in name)
    for block in verdicts.iter_slices(BLOCK):
        rows = facts[block["index"]].with_columns(block["after"].alias(name) for name in names)
        cells = {**cells_of(rows, book, kind), PROBE: codes_of(book, block).to_numpy()}
        found.append(
            block.with_columns(after=labels(_classes(Evaluation(book, kind, cells, block.height)), book.choices))
        )
    return pl.concat(found)


def codes_of(book: RuleBook, probes: pl.DataFrame) -> pl.Series:
    numbers = {rule: code(book, rule, 1) for rule in probes["rule"].unique()}
    return (probes["rule"].replace_strict(numbers, return_dtype=pl.Float64) * probes["sign"]).alias(PROBE)
