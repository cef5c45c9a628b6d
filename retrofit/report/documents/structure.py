"""A structure's calculation report, as HTML."""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice
from typing import Any

from retrofit.audit.calculation import Subject, working_of
from retrofit.audit.sensitivity import ERROR, evidence_counts, most_sensitive
from retrofit.language.book import Kind
from retrofit.language.printing import ratio_text
from retrofit.report.content import conclusion, conditions, results, sharing
from retrofit.report.content.bearing_slices import slice_tables
from retrofit.report.content.derived import is_deck, is_only_layout
from retrofit.report.content.ground import log_sheets, logs_in
from retrofit.report.content.links import Links
from retrofit.report.content.parts import Part, as_listed, parts_of, side_by_side
from retrofit.report.content.rows import Rows, SharingRows
from retrofit.report.content.screening import CLASSES, SET_APART
from retrofit.report.content.signoffs import signoffs_of
from retrofit.report.content.strengthened import strengthened
from retrofit.report.content.typesetting import Typesetter
from retrofit.report.content.whole_bridge import both_answers, river_of
from retrofit.report.content.working import KindWriter, Sources, Table
from retrofit.report.documents.ground import log_pages
from retrofit.report.documents.html import render
from retrofit.report.figures import outcomes
from retrofit.report.figures.hinges import mechanisms
from retrofit.report.figures.pier_charts import pier_charts
from retrofit.report.figures.sections import section_drawing
from retrofit.report.figures.side_view import side_view
from retrofit.run.case import Case, Member
from retrofit.run.notes import analysis_notes, sentence
from retrofit.run.record import RULES, Manifest
from retrofit.run.signoffs import evidence_of

COLUMNS = 8
# A structure with many members stays readable: beyond these counts, the less critical appear in the results only.
TABLES_A_KIND, DRAWN, IN_DETAIL, CHARTED = 6, 4, 4, 24
LOGS_DRAWN = 12
Group = dict[Member, list[Subject]]


@dataclass
class _Chapters:
    """What each kind of member adds to them."""

    inputs: list[conditions.InputTable] = field(default_factory=list)
    result_tables: list[results.ResultTable] = field(default_factory=list)
    records: list[dict[str, Any]] = field(default_factory=list)
    workings: list[Table] = field(default_factory=list)
    comparisons: list[tuple[str, Any]] = field(default_factory=list)
    taken: list[conditions.InputTable] = field(default_factory=list)
    sharing: list[Table] = field(default_factory=list)
    worked: int = 0


def structure_html(case: Case, manifest: Manifest) -> str:
    lang, book, sources, chapters = manifest.options.lang, case.book, Sources(), _Chapters()
    parts = parts_of(case, lang)
    kinds = [kind for kind in dict.fromkeys(part.kind for part in parts) if kind and kind is not book.structure_kind]
    links = Links(case, strengthened(case), lang)
    for kind in kinds:
        _add_kind(chapters, case, kind, [part for part in parts if part.kind is kind], sources, links)
    # The weight goes from a deck through its lines to the piers.
    chapters.sharing.sort(key=lambda table: _place_in_sharing(table.columns.calculation.kind))
    judged = [part for part in parts if not is_only_layout(part.governing)]
    view, traced = side_view(case, parts, lang), [part for part in judged if part.subjects]
    sheets = list(log_sheets(case, sources, lang, (logs := logs_in(case))[:LOGS_DRAWN]))
    in_summary = (
        sorted(judged, key=lambda p: case.rows.index(p.governing))
        if view
        else [p for p in parts if p.governing.verdict != "ok"]
    )
    return render(
        "report/structure.html",
        lang,
        case=case,
        manifest=manifest,
        ratio_text=ratio_text,
        terms=book.terms_in(lang),
        counts=Counter(member.verdict for part in judged for member in part.members),
        sharing=sharing.Sharing(case, links.after, lang).tables(),
        side_view=view,
        screened=None if case.members else SET_APART if case.summary.get(SET_APART) else case.summary["screening"],
        classes=(*CLASSES, SET_APART),
        findings=[conclusion.finding(part, not view, lang) for part in in_summary],
        reasons=conclusion.reasons(case.members, lang),
        bars=_bars(traced, lang),
        chapters=chapters,
        not_worked=sum(len(part.subjects) for part in judged) - chapters.worked,
        measures=list(_measures(parts, lang)),
        river=river_of(case, links.after, lang),
        log_sheets=sheets,
        log_pages=log_pages(sheets, lang),
        logs_left_out=[log.id for log in logs[LOGS_DRAWN:]],
        answers=both_answers(case, lang),
        slice_tables=slice_tables(case, lang),
        drawings=_drawings(traced, lang),
        analyses=list(dict.fromkeys(filter(None, case.inventory.table["analysis"]))),
        doubtful_forces=analysis_notes(case.inventory.table["analysis"]).is_not_null().any(),
        remarks={
            c: conditions.remarks(case.members, c, lang) for c in ("assumption", "supplied", "advisory", "missing")
        },
        not_checked=list(
            dict.fromkeys(t[lang] for kind in kinds or [book.structure_kind] for t in kind.spec.not_checked)
        ),
        evidence=_evidence(traced, sources, lang),
        signoffs=signoffs_of(case, lang),
        bibliography=[book.ruleset.sources[ref] for ref in sources],
        files=list(dict.fromkeys(row.source.file for row in (*case.rows, *logs))),
        hashes={"rules": manifest.files[RULES], "inputs": case.digest},
        **_of_the_whole(case, lang),
    )


def _calculation(group: Group, earlier: Collection[str] = ()) -> Rows:
    return Rows([subject for subjects in group.values() for subject in subjects], earlier)


def _place_in_sharing(kind: Kind) -> int:
    return 0 if is_deck(kind) else 2 if "share.weight" in kind else 1


def _sharing_rows(case: Case, kind: Kind, parts: Sequence[Part]) -> list[SharingRows]:
    if not (decks := sharing.decks_of(case)):
        return []
    in_order = [*decks, *(line for deck in decks for line in sharing.lines_of(case, deck)), *sharing.piers_of(case)]
    subjects = list(sharing.sharing_subjects([member for member in in_order if member.kind is kind], parts[0].shared))
    return [SharingRows(subjects[start : start + COLUMNS]) for start in range(0, len(subjects), COLUMNS)]


def _add_kind(
    chapters: _Chapters, case: Case, kind: Kind, parts: Sequence[Part], sources: Sources, links: Links
) -> None:
    spec, members = working_of(case.book, kind), [member for member in case.members if member.kind is kind]
    most, lang, shared = COLUMNS // max(len(spec.side_by_side), 1), links.lang, _sharing_rows(case, kind, parts)
    judged = [part for part in parts if not is_only_layout(part.governing)]
    groups = list(islice(side_by_side(judged, most), TABLES_A_KIND))
    if not (groups or shared):
        chapters.inputs += conditions.input_tables(members, Typesetter(case.book, kind, lang))
        return
    earlier = {name for each in shared for _, names in each.steps for name in names}
    calculations = [_calculation(group, earlier) for group in groups]
    writer = KindWriter([*calculations, *shared], sources, links)
    chapters.inputs += conditions.input_tables(members, writer.typesetter())
    chapters.taken += conditions.taken_tables(
        [each for deck in sharing.decks_of(case) for each in sharing.lines_of(case, deck) if each.kind is kind],
        writer.typesetter(),
    )
    chapters.sharing += [writer.table(each, each.subjects) for each in shared]
    if not groups:
        return
    chapters.workings += [
        writer.table(each, as_listed(case, group)) for each, group in zip(calculations, groups, strict=True)
    ]
    chapters.worked += sum(map(len, groups))
    first = calculations[0].subjects[0]
    chapters.comparisons += [(first.label, found) for found in results.comparisons(first, writer)]
    if not spec.record:
        chapters.result_tables.append(
            results.result_table(as_listed(case, {m: s for p in judged for m, s in p.subjects.items()}), writer)
        )
        return
    for part in sorted(parts, key=lambda part: case.rows.index(part.governing)):
        for group in side_by_side([part], most):
            subjects = next(iter(group.values()))
            charts = pier_charts([subject.trace for subject in subjects], lang) if part in parts[:DRAWN] else ()
            record = results.design_record(_calculation(group), as_listed(case, group), writer)
            chapters.records.append(
                {
                    "part": part,
                    "record": record,
                    "charted": subjects[0].label,
                    "charts": list(charts),
                    "mechanisms": mechanisms(as_listed(case, group), lang),
                }
            )


def _bars(parts: Sequence[Part], lang: str) -> Any:
    rows = [
        (
            member.id,
            member.result["utilisation"],
            float(own[1].trace.judgement.utilisation[0]) if own[1:] else None,
            member.verdict,
        )
        for part in parts
        for member, own in part.subjects.items()
        if member.result["utilisation"] is not None
    ]
    return outcomes.utilisation_bars(rows[:CHARTED], lang) if len(rows) > 2 else None


def _first_of_each_kind(parts: Sequence[Part]) -> list[Part]:
    return list({part.kind: part for part in reversed(parts)}.values())[::-1]


def _drawings(parts: Sequence[Part], lang: str) -> list[tuple[str, Any]]:
    """The most critical part of each kind, and then those that fail or have a design record. No drawing is repeated."""
    others = (
        p for p in parts if p.governing.verdict != "ok" or (p.kind and working_of(p.governing.book, p.kind).record)
    )
    labels: dict[Any, list[str]] = {}
    for part in list(dict.fromkeys([*_first_of_each_kind(parts), *others]))[:DRAWN]:
        subject = next(iter(part.subjects.values()))[0]
        labels.setdefault(section_drawing(subject.trace, lang), []).append(subject.label)
    return [(", ".join(own), drawing) for drawing, own in labels.items() if drawing]


def _measures(parts: Sequence[Part], lang: str) -> Iterator[dict[str, Any]]:
    """Where there was no choice, one part stands for its kind."""
    failing = [part for part in parts if part.works]
    choices = [part for part in failing if part.works and len(part.works.alternatives) + len(part.works.rejections) > 1]
    for part in (part for part in failing if part in _first_of_each_kind(failing) or part in choices[:IN_DETAIL]):
        outcome = part.works.governing if part.works and part.works.outcomes else None
        yield {
            "part": part,
            "outcome": outcome,
            "drawing": outcome and section_drawing(outcome.after, lang),
            "curve": outcome and outcomes.load_displacement(outcome.before, outcome.after, lang),
        }


def _evidence(parts: Sequence[Part], sources: Sources, lang: str) -> dict[str, Any] | None:
    if not parts or (member := parts[0].governing).verdict not in ("ok", "ng") or (trace := member.trace) is None:
        return None
    # Where a search of ranges gave the verdict, the trace holds other checks than the one that failed.
    if trace.verdict.code != member.verdict:
        return None
    ratio, found = most_sensitive(trace)
    return {
        "member": member,
        "counts": evidence_counts(trace),
        "ratio": ratio,
        "error": f"{ERROR:.0%}",
        "rules": [
            (each, evidence_of(trace.book, each.rule, lang), sources.cite(each.rule.spec.source, lang))
            for each in found
        ],
    }


def _of_the_whole(case: Case, lang: str) -> dict[str, Any]:
    trace, spec = case.trace, case.trace.kind.spec
    typeset, row = Typesetter(case.book, trace.kind, lang), trace.step(spec.screening).row

    def listed(names: Sequence[str]) -> list[tuple[str, Any]]:
        return [(trace.kind[name].title[lang], typeset(value)) for name in names if (value := trace.literal(name))]

    given = [
        i.id
        for i in trace.kind.inputs.values()
        if trace.evaluation.given(i.id).any() and not (i.spec.from_members or i.spec.from_names or i.relation)
    ]
    withheld = [f for f in trace.findings if f.category == "withheld" or f.subject.id == spec.incomplete]
    rest = [finding for finding in trace.findings if not any(finding is other for other in withheld)]
    return {
        "screening_why": row.spec.why[lang] if row and row.spec.why else "",
        "withheld": list(dict.fromkeys(sentence(finding)[lang] for finding in withheld)),
        "members_pass": bool(case.members) and all(member.verdict == "ok" for member in case.members),
        "facts": listed(given),
        "structure_remarks": list(dict.fromkeys(sentence(f)[lang] for f in rest if f.category != "missing")),
        "structure_missing": list(dict.fromkeys(f.subject.title[lang] for f in rest if f.category == "missing")),
        "points": listed([*filter(trace.value, trace.step(spec.priority).uses), spec.priority]),
    }
