"""index.html: one file, with its data, that needs no network."""

import base64
import gzip
import hashlib
import json
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
import polars as pl
from markupsafe import Markup

from retrofit.audit.answer import problem_text
from retrofit.engine.evaluation import Evaluation
from retrofit.engine.findings import findings
from retrofit.engine.verdict import SKIPPED, Judgement, Verdict, check_ratio, demand_and_limit
from retrofit.inventory.model import ROUTE, cells_of
from retrofit.inventory.networks import BLOCK
from retrofit.language.book import Decision, Kind, Rule, RuleBook
from retrofit.language.constants import quantity
from retrofit.language.printing import ratio_text
from retrofit.language.typecheck import common_type
from retrofit.language.units import customary_unit
from retrofit.report.content.needs import needs_of
from retrofit.report.content.screening import screening_of
from retrofit.report.documents.fonts import cut_font
from retrofit.report.documents.html import render
from retrofit.report.figures.screening import CLASS_COLOURS, class_bars
from retrofit.resources import bundled
from retrofit.run.notes import sentence
from retrofit.run.results import Results
from retrofit.run.structures import TO_CONFIRM
from retrofit.wording import catalogue

# A browser stays quick up to about here. The tables hold every structure.
MOST_STRUCTURES, MOST_MEMBERS, MOST_ANSWER_BYTES = 50_000, 200_000, 15_000_000
_FIELDS = {
    "id": "structure_id",
    "screening": "group",
    "length": "bridge_length",
    **{name: name for name in ("priority", "name", "year", "spans", "latitude", "longitude")},
}
"""What the page calls each column that it takes as it is."""
_TEXTS = (ROUTE, "road", "office", "reason", "next_step", TO_CONFIRM)
"""The columns whose cells recur."""
_SCRIPTS = ("answer", "index", "list_finding", "list_map", "list_workbook", "list", "stored")
_STYLES = ("answer", "index", "list")
Line = tuple[int | str, str, str]
"""A line of an explanation: what it is about, its numbers, and its outcome."""


class _Texts(dict[str, int]):
    """Sentences that recur are stored once, and named by their position."""

    def __missing__(self, text: str) -> int:
        return self.setdefault(text, len(self))


@dataclass(frozen=True)
class Listing:
    """The list, the filters and the map, which index.html and the app both show."""

    structures: pl.DataFrame
    markup: Markup
    columns: dict[str, list[Any]]
    texts: _Texts
    constants: dict[str, Any]

    def data(self, **more: list[Any]) -> str:
        """As JSON, for `showIndex` of list.js. `more` has further fields of each structure."""
        columns = self.columns | more
        rows = list(zip(*columns.values(), strict=True))
        data = {"fields": list(columns), "structures": rows, "texts": list(self.texts), **self.constants}
        return json.dumps(data, ensure_ascii=False, separators=(",", ":")).replace("<", "\\u003c")


def listing_of(results: Results, lang: str) -> Listing:
    texts, screening = _Texts(), screening_of(results.ranking, lang, results.inventory)
    sizes = results.members.group_by("structure_id").len()
    ranked = screening.table.head(MOST_STRUCTURES).join(sizes, on="structure_id", maintain_order="left")
    ranked = ranked.filter((pl.col("len").cum_sum() <= MOST_MEMBERS) | (pl.col("priority") == 1))
    columns = {field: ranked[column].to_list() for field, column in _FIELDS.items()}
    needs, blanks = needs_of(results), pl.Series([None] * ranked.height)
    columns |= {
        "utilisation": [ratio_text(ratio) for ratio in ranked["utilisation"]],
        # A ledger's row alone always needs data, which tells its reader nothing.
        "verdict": ranked.select(pl.when("present").then("verdict")).to_series().to_list(),
        "needs": [needs.get(structure) for structure in columns["id"]],
        **{name: [texts[text or ""] for text in ranked.get_column(name, default=blanks).to_list()] for name in _TEXTS},
    }
    constants = {
        "isLedger": screening.leads,
        "logs": _logs(results),
        "colours": CLASS_COLOURS,
        "terms": results.book.terms_in(lang) | screening.labels,
        "words": {key: text[lang] for key, text in catalogue("index").items()},
    }
    bars = {"by_era": screening.eras, "by_outstanding": screening.outstanding}
    markup = render(
        "index/listing.html",
        lang,
        screening=screening,
        colours=CLASS_COLOURS,
        charts={name: class_bars(own, 300) for name, own in bars.items() if own and any(screening.counts.values())},
        has_damage=ranked["damage_chance"].is_not_null().any(),
        left_out=results.ranking.table.height - ranked.height,
    )
    return Listing(ranked, Markup(markup), columns, texts, constants)


def _logs(results: Results) -> list[dict[str, Any]]:
    """Those that have a place on the map."""
    if (logs := results.inventory.logs) is None:
        return []
    return logs.drop_nulls("latitude").select(pl.col("latitude", "longitude").round(6), name="boring").to_dicts()


def index_html(
    results: Results, reports: Mapping[str, list[str]], lang: str, answers: Iterable[tuple[str, bytes]] = ()
) -> str:
    """`answers` are compressed, and the most urgent come first. Any other structure shows its checks alone."""
    book, listing = results.book, listing_of(results, lang)
    ids, (held, characters) = listing.structures["structure_id"], _within_budget(answers)
    members = _members(results, ids.filter(~ids.is_in(list(held))), listing.texts, lang)
    packed = listing.data(
        reports=[reports.get(structure) for structure in ids],
        answer=[held.get(structure) for structure in ids],
        lines=list(_explained(listing.structures, book, book.structure_kind, listing.texts, lang)),
        members=[members.get(structure, []) for structure in ids],
    )
    script, style = (
        "".join((bundled("templates") / "index" / f"{name}.{suffix}").read_text("utf-8") for name in names)
        for names, suffix in ((_SCRIPTS, "js"), (_STYLES, "css"))
    )
    # Not every machine has a Japanese font.
    font = base64.b64encode(cut_font("regular", characters | set(packed + listing.markup))).decode()
    style += f"@font-face {{ font-family: Packed; src: url(data:font/otf;base64,{font}); }}"
    return render(
        "index/index.html",
        lang,
        listing=listing.markup,
        data=Markup(packed),
        script=Markup(script),
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
        style=Markup(style),
    )


def _within_budget(answers: Iterable[tuple[str, bytes]]) -> tuple[dict[str, str], set[str]]:
    """The answers that the page holds, and their characters."""
    held, characters, room = {}, set[str](), MOST_ANSWER_BYTES
    for structure, answer in answers:
        if (room := room - len(answer)) < 0:
            break
        held[structure] = base64.b64encode(answer).decode()
        characters.update(gzip.decompress(answer).decode())
    return held, characters


def _members(results: Results, structure_ids: pl.Series, texts: _Texts, lang: str) -> dict[str, list[Any]]:
    book = results.book
    table = results.inventory.table.with_row_index("index").filter(
        pl.col("structure_id").is_in(structure_ids.implode())
    )
    lines: dict[int, list[Line]] = {}
    for kind in book.member_kinds:
        rows = table.filter("valid", kind=kind.id)
        lines.update(zip(rows["index"], _explained(rows, book, kind, texts, lang), strict=True))
    errors = results.problems.filter(severity="error").join(
        table.select("index", "source", "row"), on=["source", "row"]
    )
    for index, own in errors.rows_by_key("index", named=True).items():
        causes: list[Line] = [(problem_text(problem["row"], problem, lang), "", "invalid") for problem in own]
        lines[index] = causes + (lines.get(index, []) if results.members["verdict"][index] != "invalid" else [])
    for index, text in results.ranges.select("index", lang).iter_rows():
        lines.setdefault(index, []).append((text, "", ""))
    sizes = dict(results.works.words.select("index", lang).iter_rows())
    found: dict[str, list[Any]] = {}
    for index, row in zip(table["index"], results.members[table["index"]].iter_rows(named=True), strict=True):
        if index in lines:
            size = sizes.get(index, "")
            member = [
                row["member_id"],
                row["verdict"],
                row["failure_mode"],
                row["recommendation"],
                texts[size],
                lines[index],
            ]
            found.setdefault(row["structure_id"], []).append(member)
    return found


def _explained(rows: pl.DataFrame, book: RuleBook, kind: Kind, texts: _Texts, lang: str) -> Iterator[list[Line]]:
    """Each row's checks with their numbers, the reasons of its deciding tables, and what was assumed or is missing."""
    for block in rows.iter_slices(BLOCK):
        evaluation = Evaluation(book, kind, cells_of(block, book, kind), block.height)
        judgement, lines = Judgement(evaluation), [list[Line]() for _ in range(block.height)]
        for name, outcomes in judgement.outcomes.items():
            rule = kind.rules[name]
            numbers = (
                _check_numbers(evaluation, rule, lang) if rule.form == "check" else _reasons(evaluation, rule, lang)
            )
            for row in np.flatnonzero(outcomes != SKIPPED):
                lines[row].append((texts[rule.title[lang]], numbers[row], Verdict(outcomes[row]).code))
        if kind.spec.priority:
            _add_ranking(evaluation, lines, texts, lang)
        for finding in findings(evaluation, judgement):
            for row in np.flatnonzero(np.broadcast_to(finding.rows, block.height)):
                lines[row].append((texts[sentence(finding)[lang]], "", ""))
        yield from (list(dict.fromkeys(own)) for own in lines)


def _check_numbers(evaluation: Evaluation, rule: Rule, lang: str) -> list[str]:
    sides = demand_and_limit(rule)
    unit = customary_unit(common_type(sides, lambda name: evaluation.kind[name].type).dimension)
    demands, limits = (evaluation.compute(side).numbers(evaluation.size) for side in sides)
    return [
        "" if np.isnan(ratio) else f"{quantity(demand, unit, 4)} / {quantity(limit, unit, 4)} = {ratio_text(ratio)}"
        for demand, limit, ratio in zip(demands, limits, check_ratio(evaluation, rule), strict=True)
    ]


def _reasons(evaluation: Evaluation, rule: Rule, lang: str) -> list[str]:
    if not isinstance(rule.body, Decision):
        return [""] * evaluation.size
    whys = [row.spec.why[lang] if row.spec.why else "" for row in rule.body.rows] + [""]
    known = evaluation[rule.id].known & ~evaluation.given(rule.id)
    return [whys[index] for index in np.broadcast_to(np.where(known, evaluation.matched[rule.id], -1), evaluation.size)]


def _add_ranking(evaluation: Evaluation, lines: list[list[Line]], texts: _Texts, lang: str) -> None:
    kind = evaluation.kind
    for own, why in zip(lines, _reasons(evaluation, kind.rules[kind.spec.screening], lang), strict=True):
        own += [(texts[why], "", "")] if why else []
    for name in (*kind.rules[kind.spec.priority].uses, kind.spec.priority):
        if kind[name].type.base == "number":
            points = evaluation[name].numbers(evaluation.size)
            for row in np.flatnonzero(points > 0):
                lines[row].append((texts[kind[name].title[lang]], f"{points[row]:.1f}", ""))
