"""How many verdicts each rule and each decision row drove, which tells an owner what to check against the books first."""

from collections import Counter
from threading import Lock

import numpy as np
import polars as pl

from retrofit.engine.column import NO_ROWS, Mask
from retrofit.engine.drivers import drivers
from retrofit.engine.evaluation import Evaluation
from retrofit.engine.verdict import Judgement, Verdict
from retrofit.language.book import Decision, RuleBook

ANY = "(any)"
"""In place of a rule's id: the verdicts that rest on at least one rule of a level of evidence."""


class Usage:
    def __init__(self, book: RuleBook, is_wanted: bool = True) -> None:
        self.book, self.is_wanted = book, is_wanted
        self.counts: Counter[tuple[str, str | None, str, str, str]] = Counter()
        self._counting = Lock()  # a large ledger is screened on two threads

    def add(self, evaluation: Evaluation, judgement: Judgement) -> None:
        """An ng rests on the checks that failed, and an ok on all of them. A structure's class counts as its verdict."""
        if not self.is_wanted:
            return
        kind, size = evaluation.kind, evaluation.size
        ok, ng = (np.asarray(judgement.verdict == verdict) for verdict in (Verdict.OK, Verdict.NG))
        roots = {name: ok | (ng & (outcome == Verdict.NG)) for name, outcome in judgement.outcomes.items()}
        if kind.spec.screening:
            roots = {kind.spec.screening: np.broadcast_to(evaluation[kind.spec.screening].known, size)}

        def count(rows: Mask, name: str, row: str | None, evidence: str, source: str) -> None:
            rows = np.broadcast_to(rows, size)
            if total := np.count_nonzero(rows):
                for column, number in (
                    ("verdicts", total),
                    ("ok", np.count_nonzero(rows & ok)),
                    ("ng", np.count_nonzero(rows & ng)),
                ):
                    with self._counting:
                        self.counts[name, row, evidence, source, column] += int(number)

        resting: dict[str, Mask] = {}
        for name, reached in drivers(evaluation, roots).items():
            if rule := kind.rules.get(name):
                rows, about = (
                    reached & ~evaluation.given(name),
                    (rule.spec.evidence, self.book.cited(rule.spec.source, "en")),
                )
                count(rows, name, None, *about)
                resting[rule.spec.evidence] = resting.get(rule.spec.evidence, NO_ROWS) | rows
                for index, row in enumerate(rule.body.rows if isinstance(rule.body, Decision) else ()):
                    count(
                        rows & evaluation[name].known & (evaluation.matched[name] == index), name, row.spec.name, *about
                    )
        for evidence, rows in resting.items():
            count(rows, ANY, None, evidence, "")

    def table(self) -> pl.DataFrame:
        keys = dict.fromkeys(key[:4] for key in self.counts)
        rows = [(*key, *(self.counts[*key, column] for column in ("verdicts", "ok", "ng"))) for key in keys]
        schema = dict.fromkeys(("rule", "row", "evidence", "source"), pl.String()) | dict.fromkeys(
            ("verdicts", "ok", "ng"), pl.Int64()
        )
        table = pl.DataFrame(rows, schema=schema, orient="row")
        # A wrong ok is the worst mistake, so the rules behind the most of them lead.
        return table.sort(
            pl.col("rule") != ANY, -pl.col("ok"), -pl.col("verdicts"), "rule", "row", "evidence", "source"
        )
