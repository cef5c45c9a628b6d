"""What differs between two runs, for the list of results. It is all done in a worker."""

from collections import Counter
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path
from typing import Any

import polars as pl

from retrofit.audit.comparison import ASPECTS, aspects_of, compare_runs
from retrofit.inventory.model import CARRIED, PLANNED, TYPED, VALUE
from retrofit.language.messages import in_language
from retrofit.language.ruleset import RuleSet
from retrofit.language.schema import Language
from retrofit.report.content.screening import SET_APART
from retrofit.report.documents.html import render
from retrofit.report.documents.index import MOST_STRUCTURES
from retrofit.run.folder import open_run
from retrofit.run.record import INPUTS, RULES, StoredRun
from retrofit.web.run_files import file_changes
from retrofit.web.workspace import Workspace
from retrofit.wording import catalogue, say

OWN, ADDED, WAS = "own", "added", "_was"
_MOST_NAMED, _MOST_GONE = 3, 500
_ORDER = ("screening", "verdict", "measure", "priority")


def _listed(run: StoredRun) -> pl.DataFrame:
    """What `retrofit diff` compares, with the class as the list shows it."""
    structures = run.table("structures").collect()
    is_apart = structures.get_column(SET_APART, default=pl.Series([None] * structures.height, dtype=pl.String))
    return aspects_of(structures, run.table("measures").collect()).with_columns(
        screening=pl.when(is_apart == "true").then(pl.lit(SET_APART)).otherwise("screening"),
        priority=pl.col("priority").cast(pl.Int64),
        name=structures.get_column("name", default=pl.Series([None] * structures.height, dtype=pl.String)),
    )


def _with_other_inputs(*runs: StoredRun) -> pl.Series:
    """The structures of which any value differs. Where a row stands, and how it was spelt, decide nothing."""
    ignored = pl.exclude("source", "row", "name", f"^({CARRIED}|{PLANNED}|{TYPED}).*$")
    rows = pl.concat(
        (
            pl.scan_parquet(run.intact(INPUTS), glob=False)
            .select(ignored)
            .with_columns(pl.col(pl.Categorical, pl.Enum).cast(pl.String), side=sign)
            for run, sign in zip(runs, (-1, 1), strict=True)
        ),
        how="diagonal_relaxed",
    ).collect()
    # A column that a run has no use for is left out of it, and so must equal one that says nothing.
    flags = [name for name, dtype in rows.schema.items() if dtype == pl.Boolean and not name.startswith(VALUE)]
    rows = rows.with_columns(pl.col(flags).fill_null(False), pl.col(pl.Float64).fill_nan(None))
    marks = rows.select(pl.col("structure_id").fill_null(""), "side", mark=rows.drop("side").hash_rows())
    return marks.group_by("structure_id", "mark").agg(pl.sum("side")).filter(pl.col("side") != 0)["structure_id"]


def _terms(lang: Language, *runs: StoredRun) -> dict[str, str]:
    """Read without compiling the rules, which is the slow part."""
    rules = {run.manifest.files.get(RULES): run for run in runs}.values()
    sets = (RuleSet.model_validate_json(run.intact(RULES).read_bytes()) for run in rules)
    terms = {code: term[lang] for own in sets for code, term in own.terms.items()}
    return terms | {SET_APART: say("summary.set_apart")[lang]}


def changes(root: Path, earlier: Path, folder: Path, lang: Language) -> dict[str, Any]:
    """From the stored tables alone: a summary as `html`, and the `marks` of the list."""
    old, new = open_run(earlier), open_run(folder)
    before, after = _listed(old), _listed(new)
    same_rules = old.manifest.files.get(RULES) == new.manifest.files.get(RULES)
    differs = {aspect: pl.col(aspect).ne_missing(pl.col(aspect + WAS)) for aspect in ASPECTS}
    both = after.join(before, on="structure_id", how="left", suffix=WAS, maintain_order="left")
    both = both.filter(pl.any_horizontal(*differs.values()))
    # A score rests on a structure's own inputs and the rules. If both are the same, others moved its rank.
    is_own = pl.any_horizontal(differs[aspect] for aspect in ASPECTS if aspect != "priority") | (not same_rules)
    if same_rules and both.height:
        is_own |= pl.col("structure_id").is_in(_with_other_inputs(old, new).implode())
    both = both.with_columns(is_own.alias(OWN))
    words = {key: text[lang] for key, text in catalogue("changes").items()}
    terms = _terms(lang, old, new) if both.height else {}
    marks = [_mark(row, words, terms) for row in both.iter_rows(named=True)]
    counts = Counter(code for mark in marks for code in mark["changes"])
    # Those with the most kinds of change are named, and of those the ones that moved furthest.
    leading = both.with_row_index().filter(OWN, pl.col("priority") <= MOST_STRUCTURES)
    leading = leading.sort(
        pl.col("priority" + WAS).is_not_null(),
        pl.sum_horizontal(*differs.values()),
        (pl.col("priority") - pl.col("priority" + WAS)).abs(),
        descending=True,
        maintain_order=True,
    ).head(_MOST_NAMED)
    gone = before.join(after, on="structure_id", how="anti", maintain_order="left")
    html = render(
        "web/changes.html",
        lang,
        against=earlier.name,
        is_later=earlier.name > folder.name,
        files=file_changes(Workspace(root), old.manifest, new.manifest),
        same_rules=same_rules,
        counts={code: counts[code] for code in (OWN, *_ORDER, ADDED) if counts[code]},
        displaced=len(marks) - counts[OWN],
        named=[marks[index] | {"name": name} for index, name in leading.select("index", "name").iter_rows()],
        gone=gone.select("structure_id", "name").head(_MOST_GONE).rows(),
        gone_count=gone.height,
    )
    listed = int((both["priority"] <= MOST_STRUCTURES).sum())
    return {"html": html, "marks": marks[:listed], "same_rules": same_rules, "is_related": gone.height < before.height}


def _mark(row: dict[str, Any], words: dict[str, str], terms: dict[str, str]) -> dict[str, Any]:
    """As `mark` of list.js takes it."""
    if row["priority" + WAS] is None:
        return {"id": row["structure_id"], "changes": [OWN, ADDED], "change": words[ADDED]}
    changed = [aspect for aspect in _ORDER if row[aspect] != row[aspect + WAS]]
    values = ([terms.get(value, value) or "–" for value in (row[own + WAS], row[own])] for own in changed)
    texts = (words[aspect].format(was=was, now=now) for aspect, (was, now) in zip(changed, values, strict=True))
    return {
        "id": row["structure_id"],
        "changes": [OWN, *changed] if row[OWN] else changed,
        "change": words["between"].join(texts),
        "was": row["priority" + WAS] if "priority" in changed else None,
    }


@lru_cache(maxsize=256)
def causes(earlier: Path, folder: Path, structure_id: str, lang: Language) -> list[str]:
    """Sentences on one structure: what `retrofit diff` finds responsible, and each measure that differs."""
    runs, headings = (open_run(earlier), open_run(folder)), catalogue("heading")
    names = {name: text[lang] for name, text in headings.items()} | {"screening": say("index.screening")[lang]}
    names |= {"priority": say("index.priority")[lang]}
    lines = []
    for difference in compare_runs(*runs, only=[structure_id]):
        for cause in difference.causes:
            aspects = say("index.comma")[lang].join(names[aspect] for aspect in cause.affects)
            category, name = names.get(cause.category, cause.category), cause.title or cause.name
            lines.append(say("changes.cause", category=category, name=name, detail=cause.detail, aspects=aspects)[lang])
        lines += [str(in_language(difference.remark, lang))] if difference.remark else []
    said = [line.replace(" -> ", " → ") for line in lines] or [say("changes.no_cause")[lang]]
    return [*said, *_other_measures(runs, structure_id, lang)]


def _other_measures(runs: tuple[StoredRun, StoredRun], structure_id: str, lang: Language) -> Iterator[str]:
    def by_element(run: StoredRun) -> dict[str, str]:
        rows = run.table("measures").filter(structure_id=structure_id).collect().iter_rows(named=True)
        # Runs of 0.1 have no sizes in words.
        words = "specification_ja" if lang == "ja" else "specification"
        return {row.get("element_id") or row["member_id"]: row.get(words, row["size"]) for row in rows}

    before, after, none = *map(by_element, runs), say("changes.no_measure")
    for member in {**before, **after}:
        if (was := before.get(member, none)) != (now := after.get(member, none)):
            yield say("changes.member_measure", member=member, was=was, now=now)[lang]
