"""Why a member has its verdict, in a few lines."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from retrofit.audit.calculation import Calculation, Subject
from retrofit.audit.explanation import subject_of, where_traced
from retrofit.audit.links import assumed_across, term_value, why_unknown
from retrofit.audit.member_view import Entry, checks_of, remarks_on, requirement_of, shown_trace
from retrofit.audit.what_if import Flip, what_would_change
from retrofit.engine.column import ALL_ROWS
from retrofit.engine.drivers import causes
from retrofit.engine.findings import premises
from retrofit.engine.trace import Trace
from retrofit.engine.verdict import Verdict
from retrofit.language import syntax
from retrofit.language.book import Input, Rule
from retrofit.language.printing import Binding, Notation
from retrofit.language.syntax import Expression
from retrofit.run.case import Case, Member
from retrofit.run.load_sharing import shared_load
from retrofit.run.signoffs import evidence_level, in_words, lapse, lapsed_signoffs
from retrofit.wording import say

MOST_TERMS = 8
MOST_LINES, MOST_QUANTITIES, MOST_CHANGES, LONGEST_FORMULA = 39, 12, 5, 70
"""One more line says how to go on."""


@dataclass
class Answer:
    headline: str
    verdict: str
    parts: dict[str, list[Entry]] = field(default_factory=dict)
    """By the key of their heading in the wording of `explain`."""


class _InWords(Notation):
    def __init__(self, trace: Trace, lang: str) -> None:
        self.trace, self.lang = trace, lang

    def name(self, name: syntax.Name) -> tuple[str, Binding]:
        return self.trace.kind[name.id].title[self.lang], Binding.ATOM

    def infix(self, left: str, operator: str, right: str) -> str:
        return super().infix(left, "×" if operator == "*" else operator, right)

    def word(self, expression: Expression) -> str:
        if isinstance(expression, syntax.Choice):
            return self.trace.book.ruleset.terms[expression.code][self.lang]
        if isinstance(expression, syntax.Truth):
            return say("formula.true" if expression.value else "formula.false")[self.lang]
        return super().word(expression)


def problem_text(row: int, problem: Mapping[str, Any], lang: str) -> str:
    key = "whole_row" if not problem["column"] else "cell" if problem["value"] else "blank_cell"
    place = say(f"report.{key}", row=row, column=problem["column"] or "", value=problem["value"] or "")
    return f"{place[lang]} {problem[lang]}"


def short_answer(case: Case, member_id: str | None, rule_id: str | None, lang: str) -> Answer:
    member, trace = subject_of(case, member_id, rule_id)
    if member and member.verdict == "ok" and case.summary["verdict"] != "ok" and not (member_id or rule_id):
        return _of_an_open_structure(case, member, lang)
    return answer_of(case, member, trace, rule_id, lang)


def _of_an_open_structure(case: Case, closest: Member, lang: str) -> Answer:
    """Its members pass, so what the reader wants is why that is not enough."""
    remarks, trace = remarks_on(case.trace, lang, is_member=False), closest.trace
    checks = [requirement_entry(trace, trace.governing, lang)] if trace and trace.governing else []
    lacking = [entry.name for entry in remarks["missing"] if entry.name in case.trace.kind.relations]
    parts = {
        "structure": list(_of_the_structure(case, closest, lang)),
        "needed": [*remarks["needed"], *_why_unlinked(case, None, case.trace, lacking, lang)],
        "missing": remarks["missing"],
        "closest": [replace(entry, text=f"{closest.id} {entry.text}") for entry in checks],
    }
    return Answer(case.id, case.summary["verdict"], _within_limit(parts, lang))


def answer_of(
    case: Case, member: Member | None, trace: Trace | None, rule_id: str | None, lang: str, with_changes: bool = True
) -> Answer:
    terms, result = case.book.ruleset.terms, member.result if member else case.summary
    subject = " / ".join(filter(None, (case.id, member.id if member else case.summary["name"])))
    parts: dict[str, list[Entry]] = {}
    if member and trace and member.is_of_a_log:
        return Answer(subject, "", _within_limit(_of_a_log(case, member, trace, rule_id, lang), lang))
    if member and member.problems:
        parts["errors"] = [Entry(problem_text(member.row, problem, lang)) for problem in member.problems]
    if trace and (rule_id or not trace.judgement.hidden.any()):
        shown = (shown_trace(member) if member and not rule_id else None) or trace
        parts["ranges"] = [*map(Entry, where_traced(member, shown, lang))]
        parts |= _reasons(case, member, shown, rule_id, lang)
    if trace and not rule_id:
        parts |= remarks_on(trace, lang, bool(member), member.ranges[lang] if member else None)
        lacking = [entry.name for entry in parts["missing"] if entry.name in trace.kind.relations]
        parts["needed"] += _why_unlinked(case, member, trace, lacking, lang)
        across = map(Entry, assumed_across(case, member, trace, lang))
        parts["assumed"] = list(dict.fromkeys([*parts["assumed"], *across]))
        if member and (result["verdict"] == "ng" or member.works[lang]):
            parts["measure"] = [Entry(member.works[lang] or terms[result["recommendation"]][lang])]
            parts["measure"] += map(Entry, _with_load_shared(case, member, lang) if with_changes else ())
        if with_changes and (trace.verdict in (Verdict.OK, Verdict.NG) or member is None):
            parts["changes"] = _changes(trace, lang)
    if trace and rule_id:
        lacking = [name for name in causes(trace.evaluation, {rule_id: ALL_ROWS}) if name in trace.kind.relations]
        parts["needed"] = _why_unlinked(case, member, trace, lacking, lang)
    if trace and case.book.ruleset.signoffs:
        parts["signoffs"] = _signoffs(trace, rule_id, lang)
    if not rule_id:
        parts["structure"] = list(_of_the_structure(case, member, lang))
    return Answer(subject, result["verdict"], _within_limit(parts, lang))


def _of_a_log(case: Case, member: Member, trace: Trace, rule_id: str | None, lang: str) -> dict[str, list[Entry]]:
    """It has values, and no verdict."""
    roots = [rule_id] if rule_id else list(trace.kind.spec.summary)
    lacking = list(causes(trace.evaluation, dict.fromkeys(roots, ALL_ROWS)))
    assumed = (own for own in premises(trace.evaluation, dict.fromkeys(roots, ALL_ROWS)) if own.rows.any())
    return {
        "chain": list(_chain(case, member, trace, roots, lang, with_roots=True)),
        "needed": _why_unlinked(case, member, trace, [name for name in lacking if name in trace.kind.relations], lang),
        "assumed": [Entry(own.text[lang]) for own in assumed if own.text],
    }


def _signoffs(trace: Trace, rule_id: str | None, lang: str) -> list[Entry]:
    """Of the rules behind the answer, each beside its level of evidence. The wrong ones lead."""
    book, lapsed, entries = trace.book, lapsed_signoffs(trace.book), list[Entry]()
    roots = [rule_id] if rule_id else [*trace.judgement.outcomes, *trace.kind.spec.results.values()]
    read = [step.node.id for step in trace.steps(roots, set()) if step.origin in ("computed", "assumed")]
    for name in dict.fromkeys([*(() if rule_id else trace.judgement.resting), *reversed(read)]):
        if name in book.signoffs:
            level = say(f"evidence.{evidence_level(book, name)}")
            text = say("signoff.beside", title=book.nodes[name].title, level=level, said=in_words(book.signoffs[name]))
            # An entry's name can be opened in this row, which a rule from across a link cannot.
            entries.append(Entry(text[lang], name) if name in trace.kind else Entry(f"{text[lang]} [{name}]"))
        elif name in lapsed:
            entries.append(Entry(lapse(book, lapsed[name])[lang]))
    return entries


def _why_unlinked(case: Case, member: Member | None, trace: Trace, names: list[str], lang: str) -> list[Entry]:
    texts = (why_unknown(case, member, trace, name, lang) for name in names)
    return [*map(Entry, dict.fromkeys(filter(None, texts)))]


def _with_load_shared(case: Case, member: Member, lang: str) -> Iterator[str]:
    """The other answer, for a pier that needs more than the usual sizes."""
    if not (member.kind and member.kind.spec.works.unusual) or (other := shared_load(case, lang)) is None:
        return
    yield say("explain.load_shared", lines=", ".join(line.id for line in other.lines))[lang]
    for element in other.case.elements:
        if element.rows.kind.spec.works.unusual:
            yield f"  {element.members[0].element_id}: {element.summary(lang)}"


def _reasons(case: Case, member: Member | None, trace: Trace, rule_id: str | None, lang: str) -> dict[str, list[Entry]]:
    if rule_id or member is None:
        roots = [rule_id] if rule_id else list(trace.kind.spec.results.values())
        return {"chain": list(_chain(case, member, trace, roots, lang, with_roots=True))}
    if trace.verdict not in (Verdict.OK, Verdict.NG) or (governing := trace.governing) is None:
        over_ranges = member.result["governing_rule"] if member.verdict == "ng" else None
        return {
            "governs": [Entry(trace.kind[over_ranges].title[lang], over_ranges, "ng")] if over_ranges else [],
            "checks": [
                requirement_entry(trace, name, lang) for name in checks_of(trace) if trace.value(name) is not None
            ],
        }
    tables = [name for name in trace.deciding if trace.kind.rules[name].form == "verdict"]
    leading = list(dict.fromkeys([governing, *tables]))
    others = [name for name in trace.deciding if name not in leading and trace.verdict == Verdict.NG]
    return {
        "governs": [requirement_entry(trace, name, lang) for name in leading],
        "chain": list(_chain(case, member, trace, [governing], lang)),
        "also_fails": [requirement_entry(trace, name, lang) for name in others],
    }


def requirement_entry(trace: Trace, name: str, lang: str) -> Entry:
    own = requirement_of(trace, name, lang)
    numbers = " / ".join(map(_InWords(trace, lang).render, own.sides))
    detail = " = ".join(filter(None, (numbers, own.ratio))) or own.why
    return Entry(say("explain.titled", title=own.title, text=detail)[lang], name, own.outcome)


def quantities_behind(trace: Trace) -> list[str]:
    """Those that the short answer gives for the governing check."""
    roots = [trace.governing] if trace.governing else []
    return _telling(Calculation([Subject("", trace, roots=roots)]), trace, roots, True, False) if roots else []


def _chain(
    case: Case, member: Member | None, trace: Trace, roots: list[str], lang: str, with_roots: bool = False
) -> Iterator[Entry]:
    working = Calculation([Subject("", trace, roots=roots)])
    for name in _telling(working, trace, roots, bool(member), with_roots):
        yield Entry(_quantity(working, trace, name, lang).text + _whence(case, member, name, lang), name)


def _telling(working: Calculation, trace: Trace, roots: list[str], with_links: bool, with_roots: bool) -> list[str]:
    """The quantities nearest to the roots, and the conclusions of the steps behind them."""
    depths = dict.fromkeys(roots, 0)
    waiting, telling = list(roots), list[str]()
    needs = working.subjects[0].needs
    links = [name for name in needs if name in trace.kind.relations and trace.kind[name].type.base == "number"]
    near = 2 if working.conclusions.intersection(needs) and not with_roots else 9
    for name in waiting:
        is_telling = depths[name] <= near or working.key(name) in working.conclusions
        telling += [name] if is_telling and (depths[name] or with_roots) and trace.literal(name) else []
        if len(telling) == MOST_QUANTITIES:
            break
        for used in working.uses(name):
            if used not in depths:
                depths[used] = depths[name] + 1
                waiting.append(used)
    return list(dict.fromkeys([*telling, *filter(trace.literal, links if with_links else ())]))


def _whence(case: Case, member: Member | None, name: str, lang: str) -> str:
    """The rows that a relation took its value from."""
    if (source := case.source_of(member, name)) and source.member:
        return say("explain.from_member", member=source.member.id, rule=source.rule)[lang]
    listed = []
    for term in case.terms(member, name):
        if term.member and term.trace and (value := term_value(term)) and value != syntax.Truth(False):
            number = _InWords(term.trace, lang).render(value) if value != syntax.Truth(True) else ""
            listed.append(f"{term.member.id} {number}".rstrip())
    shown = say("report.separator")[lang].join([*listed[:MOST_TERMS], *["…"][: len(listed) > MOST_TERMS]])
    return say("explain.terms", terms=shown)[lang] if listed else ""


def _quantity(working: Calculation, trace: Trace, name: str, lang: str) -> Entry:
    words, step = _InWords(trace, lang), trace.step(name)
    assert step.literal is not None
    text = words.render(step.literal)
    line = next((line for line in working.lines(name) if any(own == name for _, own in line.slots)), None)
    if line and line.branch.form == "formula" and line.slots[0][1] == name:
        numbers = words.render(line.branch.parts[0] if line.branch.equals else trace.with_numbers(line.branch.parts[0]))
        text += f" = {numbers}" if len(numbers) <= LONGEST_FORMULA and numbers != text else ""
    if line and line.branch.why:
        text += say("explain.because", why=line.branch.why)[lang]
    elif step.origin == "assumed":
        text += say("explain.default")[lang]
    elif step.origin == "supplied" or (
        step.origin == "given" and isinstance(step.node, Input) and step.node.spec.is_typed
    ):
        text += say(f"explain.{step.origin}")[lang]
    return Entry(say("explain.titled", title=step.node.title, text=text)[lang], name)


def _changes(trace: Trace, lang: str) -> list[Entry]:
    """The nearest values that turn the verdict, one input at a time."""
    roots = trace.deciding or list(trace.kind.spec.results.values())
    steps = trace.steps(roots if trace.verdict == Verdict.NG else [*roots, *trace.judgement.outcomes], set())
    names = [step.node.id for step in steps if step.origin in ("given", "supplied", "assumed")]
    flips = [flip for flip in what_would_change(trace, names, decided_only=True) if flip.becomes]
    terms = trace.book.ruleset.terms

    def distance(flip: Flip) -> float:
        if isinstance(flip.now, float) and isinstance(flip.value, float):
            return abs(flip.value - flip.now) / (max(abs(flip.value), abs(flip.now)) or 1)
        return 0.5

    def entry(flip: Flip) -> Entry:
        node: Input | Rule = trace.kind[flip.input]
        is_number, words = node.type.base == "number", {code: say(f"formula.{code}") for code in ("true", "false")}
        now, new = (
            text if is_number else (words | terms).get(text or "", text) for text in (flip.shown_now, flip.shown)
        )
        becomes = terms[flip.becomes or ""]
        return Entry(say("explain.change", title=node.title, now=now, new=new, becomes=becomes)[lang], flip.input)

    return list(map(entry, sorted(flips, key=distance)[:MOST_CHANGES])) or [Entry(say("explain.no_change")[lang])]


def _of_the_structure(case: Case, member: Member | None, lang: str) -> Iterator[Entry]:
    summary = case.summary
    if member is None or summary["verdict"] != member.verdict or len(case.members) > 1:
        reason = summary["reason"] or case.book.ruleset.terms[summary["recommendation"]][lang]  # 0.1 stored none
        yield Entry(reason, outcome=summary["verdict"] if member else summary["screening"] or "")
        if summary["next_step"]:
            yield Entry(f"{say('index.next_step')[lang]} {summary['next_step']}")


def _within_limit(parts: dict[str, list[Entry]], lang: str) -> dict[str, list[Entry]]:
    """Lines are taken from the longest part, which then says how many it lacks."""
    parts = {heading: entries for heading, entries in parts.items() if entries}
    kept = {heading: len(entries) for heading, entries in parts.items()}
    while 1 + len(kept) + sum(kept.values()) > MOST_LINES:
        kept[max(kept, key=kept.__getitem__)] -= 1
    return {
        heading: entries
        if kept[heading] == len(entries)
        else [*entries[: kept[heading] - 1], Entry(say("explain.more", count=len(entries) - kept[heading] + 1)[lang])]
        for heading, entries in parts.items()
    }
