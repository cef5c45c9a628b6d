"""What a rule that the owner marked wrong does to whole structures, and to what is said of measures."""

from dataclasses import replace

import numpy as np
import polars as pl

from retrofit.engine.evaluation import Evaluation
from retrofit.engine.resting import WRONG_CELL, mark, resting_on, wrong_behind
from retrofit.inventory.model import VALUE, cells_of
from retrofit.language.book import RuleBook
from retrofit.run.marks import OF_THE_WHOLE, RESTS_ON, WITHHELD, mark_cells
from retrofit.run.measures import Works
from retrofit.wording import say

LOW, INSTEAD_OF_LOW = "low", "survey"


def with_structure_marks(facts: pl.DataFrame, table: pl.DataFrame) -> pl.DataFrame:
    if not (names := [name for name in table.columns if name.startswith(OF_THE_WHOLE + WRONG_CELL)]):
        return facts
    marks = table.group_by("structure_id").agg(pl.first(name).alias(name.removeprefix(OF_THE_WHOLE)) for name in names)
    return facts.join(marks, on="structure_id", how="left", maintain_order="left")


def without_low(book: RuleBook, facts: pl.DataFrame) -> pl.DataFrame:
    """The other class is put in as a cell, so that the priority, the reason and the next step follow from it."""
    kind = book.structure_kind
    if not wrong_behind(book, kind, (name := kind.spec.screening,)):
        return facts
    evaluation = Evaluation(book, kind, cells_of(facts, book, kind) | mark_cells(facts), facts.height)
    found = resting_on(evaluation, {name: evaluation[name].numbers(facts.height) == book.choices.index(LOW)})
    marks = {mark(rule_id, name): pl.Series(np.full(facts.height, rows)) for rule_id, rows in found.items()}
    typed = pl.col(VALUE + name).cast(pl.String) if VALUE + name in facts.columns else pl.lit(None, pl.String)
    instead = pl.when(pl.any_horizontal(False, *marks.values())).then(pl.lit(INSTEAD_OF_LOW)).otherwise(typed)
    return facts.with_columns(
        instead.alias(VALUE + name), *(pl.when(rows).then(True).alias(cell) for cell, rows in marks.items())
    )


def with_wrong_rules_named(scored: pl.DataFrame, members: pl.DataFrame, book: RuleBook, lang: str) -> pl.DataFrame:
    """In `reason` and `next_step`. Both tables have RESTS_ON and WITHHELD."""
    both = pl.concat(frame.select("structure_id", RESTS_ON) for frame in (scored, members)).drop_nulls()
    each = both.with_columns(pl.col(RESTS_ON).str.split("; ")).explode(RESTS_ON).unique().sort(RESTS_ON)
    listed = each.group_by("structure_id").agg(pl.col(RESTS_ON).str.join(say("report.separator")[lang]))
    rules = scored.select("structure_id").join(listed, on="structure_id", how="left", maintain_order="left")[RESTS_ON]
    held = members.filter(WITHHELD).select("structure_id", governing_member="member_id", held=True)
    governs = scored.join(held.unique(), on=held.columns[:2], how="left", maintain_order="left")["held"].is_not_null()
    between = say("summary.between_sentences")[lang]

    def said(key: str) -> pl.Expr:
        return pl.format(say(f"signoff.{key}", rules="{}")[lang], pl.lit(rules))

    # The rules' own next step would send someone to survey a member that lacks nothing.
    step = pl.when(~governs).then("next_step")
    return scored.with_columns(
        reason=pl.concat_str(said("reason"), "reason", separator=between, ignore_nulls=True).replace("", None),
        next_step=pl.concat_str(said("next_step"), step, separator=between, ignore_nulls=True).replace("", None),
        recommendation=pl.when(pl.col(WITHHELD) & (pl.col("verdict") == "needs_data"))
        .then(pl.lit(book.ruleset.recommendations["out_of_range"]))
        .otherwise("recommendation"),
    )


def with_doubted_measures(works: Works, book: RuleBook) -> Works:
    """No size passes by a wrong rule. But a measure has rules of its own, such as whether it can be built."""
    doubts = {}
    for name, measure in book.ruleset.measures.items() if book.wrong else ():
        kinds = [book.kinds[kind] for kind in measure.spec.applies_to if kind in book.kinds]
        read = ((kind, (*measure.spec.rule_ids, *kind.spec.works.as_built.values())) for kind in kinds)
        if wrong := sorted({rule_id for kind, names in read for rule_id in wrong_behind(book, kind, names)}):
            doubts[name] = say("signoff.measure_doubted", rules=", ".join(wrong))
    if not doubts:
        return works

    def led(column: str, lang: str) -> pl.Expr:
        leads = {name: text[lang] for name, text in doubts.items()}
        return pl.col("measure").replace_strict(leads, default="", return_dtype=pl.String).add(pl.col(column))

    words = works.words.join(works.measures.select("index", "measure"), on="index", how="left", maintain_order="left")
    return replace(
        works,
        words=words.with_columns(en=led("en", "en"), ja=led("ja", "ja")).drop("measure"),
        measures=works.measures.with_columns(
            specification=led("specification", "en"), specification_ja=led("specification_ja", "ja")
        ),
    )
