"""worklist.pdf: the first rules to look up, each as a formula or a table, with the book to find it in."""

import polars as pl

from retrofit.audit.influence import TOP, Influence
from retrofit.audit.worklist import MILESTONES, Worklist
from retrofit.engine.probes import COUNT_STEP, SHARE, YEAR_STEP
from retrofit.language.book import RuleBook
from retrofit.report.documents.html import render
from retrofit.report.documents.rule_book import typeset_rule
from retrofit.run.signoffs import label, lapsed, tally

WEIGHTS = 12


def worklist_html(worklist: Worklist, influence: Influence, book: RuleBook, lang: str, created: str) -> str:
    first = worklist.rules.head(MILESTONES[-1]).rows(named=True)
    definitions = {
        row["rule"]: [
            typeset_rule(rule, kind, book, lang)
            | {"kinds": [book.kinds[name].spec.title[lang] for name in rule.definition.kinds]}
            for rule, kind in worklist.definitions[row["rule"]]
        ]
        for row in first
    }
    weights = influence.table.filter(pl.col("top_moved") > 0).sort(-pl.col("top_moved").cast(pl.Int64), "rule")
    return render(
        "worklist.html",
        lang,
        book=book,
        worklist=worklist,
        influence=influence,
        first=first,
        definitions=definitions,
        labels={name: label(book, name, lang) for name in definitions},
        probe={"share": f"{SHARE:.0%}", "years": YEAR_STEP, "count": COUNT_STEP},
        top=TOP,
        weights=weights.head(WEIGHTS).rows(named=True),
        sources=dict.fromkeys(rule.spec.source.ref for name in definitions for rule, _ in worklist.definitions[name]),
        signoffs=[text[lang] for text in (tally(book), *lapsed(book))] if book.ruleset.signoffs else [],
        created=created[:10],
    )
