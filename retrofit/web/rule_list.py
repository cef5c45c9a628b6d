"""The rules of a run or of the workspace, as they are listed and searched. It is done in a worker."""

import unicodedata
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any

import polars as pl

from retrofit.audit.influence import LEVELS
from retrofit.engine.probes import COUNT_STEP, SHARE, YEAR_STEP
from retrofit.errors import RetrofitError
from retrofit.language.book import RuleBook
from retrofit.language.errors import RuleError
from retrofit.language.schema import Citation, Language, Text
from retrofit.run.folder import open_run
from retrofit.run.signoffs import lapsed_signoffs
from retrofit.web.audits import KeptAudit
from retrofit.web.refusals import message_of
from retrofit.web.workspace import Inputs

PAGE, LONGEST_SEARCH = 100, 200
STATES = ("unsigned", "confirmed", "wrong", "lapsed")
PROBE = {"share": f"{SHARE:.0%}", "years": YEAR_STEP, "count": COUNT_STEP}
Attested = tuple[Text, Citation, str]
"""A title, a source and a level of evidence."""


@dataclass(frozen=True)
class Shelf:
    """The rules that a page is about, with the sign-offs that the workspace has now."""

    inputs: Inputs
    run_folder: Path | None
    audit: KeptAudit | None
    lang: Language

    @cached_property
    def fault(self) -> str:
        """Why the workspace's overlays or sign-offs cannot be read. A run is then shown with its own sign-offs."""
        try:
            self.inputs.book  # noqa: B018
        except (RetrofitError, RuleError) as error:
            return message_of(error)[self.lang]
        return ""

    @cached_property
    def book(self) -> RuleBook:
        book = open_run(self.run_folder).book if self.run_folder else self.inputs.unsigned_book
        if self.fault:
            return book
        return replace(book, ruleset=book.ruleset.model_copy(update={"signoffs": self.inputs.book.ruleset.signoffs}))

    @cached_property
    def states(self) -> dict[str, str]:
        holding = {name: own.result for name, own in self.book.signoffs.items()}
        return dict.fromkeys(lapsed_signoffs(self.book), "lapsed") | holding

    @cached_property
    def attested(self) -> dict[str, list[Attested]]:
        """Each rule's definitions, and each input's default."""
        found: dict[str, list[Attested]] = {}
        for own in self.book.ruleset.rules:
            title = own.spec.title or Text(en=own.id, ja=own.id)
            found.setdefault(own.id, []).append((title, own.spec.source, own.spec.evidence))
        defaults = ((item, item.spec.default) for item in self.book.inputs.values() if item.spec.default)
        return found | {item.id: [(item.title, default.source, default.evidence)] for item, default in defaults}

    def governing(self) -> pl.LazyFrame:
        """The rows of decided.csv that need no audit."""
        assert self.run_folder
        run, screening = open_run(self.run_folder), self.book.structure_kind.spec.screening
        classes = run.table("structures").select("structure_id", "screening")
        members = run.table("members").drop_nulls("governing_rule")
        return members.join(classes, on="structure_id", how="left", maintain_order="left").select(
            "structure_id",
            "member_id",
            rule="governing_rule",
            effect=pl.lit("governs"),
            now=pl.when(pl.col("governing_rule") == screening).then("screening").otherwise("verdict"),
            lower=pl.lit(None, pl.String),
            higher=pl.lit(None, pl.String),
        )

    def counts(self, name: str) -> dict[str, int | None]:
        """Empty for a rule that was neither probed nor on the worklist."""
        return dict(self.audit.summary["counts"].get(name, {})) if self.audit else {}


def levels_in(definitions: list[Attested]) -> list[str]:
    return sorted({level for *_, level in definitions}, key=LEVELS.index)


def _folded(text: str) -> str:
    return unicodedata.normalize("NFKC", text).casefold()


def _searched(book: RuleBook, name: str, definitions: list[Attested]) -> str:
    texts = (
        text
        for title, source, _ in definitions
        for lang in ("en", "ja")
        for text in (title[lang], book.cited(source, lang), book.ruleset.sources[source.ref].cite[lang])
    )
    return _folded(" ".join((name, *texts)))


def page_of(count: int, asked: str) -> dict[str, int]:
    """A page that does not exist gives the nearest."""
    last = max(1, -(-count // PAGE))
    number = min(max(int(asked), 1), last) if asked.isdecimal() and len(asked) < 10 else 1
    return {"number": number, "last": last, "start": (number - 1) * PAGE, "count": count}


def _influence(row: dict[str, Any]) -> tuple[int, ...]:
    counts = {key: row.get(key) or 0 for key in ("verdicts", "classes", "measures", "governs", "resting", "top_moved")}
    return counts.pop("verdicts") + counts.pop("classes"), *counts.values()


def found_rules(shelf: Shelf, search: str, level: str, state: str, page: str) -> dict[str, Any]:
    """Internal rules are plumbing, and are listed only when they are searched for or signed."""
    book, lang, words, rows = shelf.book, shelf.lang, _folded(search).split(), []
    governs = dict(shelf.governing().group_by("rule").len().collect().iter_rows()) if shelf.run_folder else {}
    for name, definitions in shelf.attested.items():
        levels = levels_in(definitions)
        own_state, is_internal = (
            shelf.states.get(name, "unsigned"),
            name in book.rules and book.rules[name].spec.internal,
        )
        if level not in ("", *levels) or state not in ("", own_state):
            continue
        if is_internal and not (words or name in shelf.states or name in governs):
            continue
        if words and not all(map(_searched(book, name, definitions).__contains__, words)):
            continue
        row = {
            "id": name,
            "title": definitions[0][0][lang],
            "is_default": name not in book.rules,
            "sources": list(dict.fromkeys(book.cited(source, lang) for _, source, _ in definitions)),
            "levels": levels,
            "state": own_state,
            "governs": governs.get(name, 0),
        }
        rows.append(row | shelf.counts(name))
    rows.sort(key=_influence, reverse=True)
    paging = page_of(len(rows), page)
    return {"rows": rows[paging["start"] :][:PAGE], "paging": paging, "fault": shelf.fault}
