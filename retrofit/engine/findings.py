"""What must be said beside a verdict: assumptions, supplied values, advisories, and why a result is absent."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import reduce
from typing import Literal

import numpy as np

from retrofit.engine.column import FAULTY, NO_ROWS, NOT_APPLICABLE, OUT_OF_RANGE, UNKNOWN, Mask, both, either, others
from retrofit.engine.drivers import causes, drivers
from retrofit.engine.evaluation import UNKNOWN_CELL, Evaluation
from retrofit.engine.resting import LendingEvaluation, mark, wrong_behind
from retrofit.engine.verdict import SKIPPED, Judgement, Verdict
from retrofit.language.book import Call, Decision, Input, Kind, Rule, RuleBook
from retrofit.language.constants import quantity
from retrofit.language.messages import Message, joined, say
from retrofit.language.schema import CONDITION_FORMS, Text

Category = Literal["missing", "withheld", "out_of_range", "fault", "assumption", "supplied", "advisory"]


@dataclass(frozen=True)
class Finding:
    category: Category
    subject: Input | Rule
    rows: Mask
    text: Text | None = None
    """The rules' own words, where they have some."""
    quoting: Evaluation | None = None
    """Where those words go on with numbers that differ by row."""


class LinkedEvaluation(LendingEvaluation):
    """Of rows that others may read."""

    lent: Sequence[Finding] = ()
    """The premises behind what is read across links, which no rule of the row itself need reach."""


def quotation(rule: Rule, evaluation: Evaluation, row: int) -> Message:
    """The numbers that a rule `quotes`, with their titles."""
    found = ((evaluation.kind[name], evaluation[name]) for name in rule.spec.quotes)
    known = ((node, column.values[row] if column.values.ndim else column.values) for node, column in found)
    return joined(
        ", ",
        (
            say(
                "rule.quoted",
                title=node.title,
                value=quantity(float(value), node.unit, 4),
            )
            for node, value in known
        ),
    )


def output_rules(evaluation: Evaluation, judgement: Judgement) -> dict[str, Mask]:
    """The rules behind a member's results, each with the rows for which it is reported."""
    spec, accepted = evaluation.kind.spec, ~judgement.hidden
    described = spec.summary if spec.lays_out else ()
    always = dict.fromkeys((*judgement.outcomes, *spec.results.values(), *described), accepted)
    return dict.fromkeys(spec.remedy, np.asarray(judgement.verdict == Verdict.NG)) | always


def findings(evaluation: Evaluation, judgement: Judgement) -> list[Finding]:
    roots = output_rules(evaluation, judgement)
    advisories = evaluation.kind.of_form("advisory")
    evaluation.run([*roots, *(rule.id for rule in advisories)])
    found = [
        *_wrong_rules(evaluation, judgement),
        *_unmet_conditions(evaluation, judgement),
        *_obstacles(evaluation, judgement),
        *premises(evaluation, roots),
        *_said_unknown(evaluation, judgement),
    ]
    found += [
        Finding("advisory", rule, evaluation[rule.id].true & ~judgement.hidden, rule.spec.note) for rule in advisories
    ]
    found += evaluation.lent if isinstance(evaluation, LinkedEvaluation) else ()
    found = [_unless_derived(finding, evaluation) for finding in found]
    return _merged(finding for finding in found if finding.rows.any())


def _wrong_rules(evaluation: Evaluation, judgement: Judgement) -> Iterator[Finding]:
    book, kind = evaluation.book, evaluation.kind
    for name, rows in judgement.resting.items():
        not_low = evaluation.given(mark(name, kind.spec.screening))
        yield _of_wrong(book, name, "withheld", "withholds", rows & judgement.withheld)
        yield _of_wrong(book, name, "advisory", "withholds_low", not_low)
        yield _of_wrong(book, name, "advisory", "behind", rows & ~judgement.withheld & ~not_low)
    if book.wrong and any(kind.id in own.spec.applies_to for own in book.ruleset.measures.values()):
        for name in wrong_behind(book, kind, tuple(judgement.grounds)):
            yield _of_wrong(book, name, "advisory", "proves_nothing", judgement.verdict == Verdict.NG)


def _of_wrong(book: RuleBook, name: str, category: Category, key: str, rows: Mask) -> Finding:
    text = say(f"rule.wrong_{key}", title=book.nodes[name].title, id=name)
    return Finding(category, book.nodes[name], np.asarray(rows), Text(en=text.en, ja=text.ja))


def _unless_derived(finding: Finding, evaluation: Evaluation) -> Finding:
    """A blank, or a cell that says "unknown", is not missing where other rows give its value."""
    if finding.category != "missing" or not (derivation := evaluation.kind.spec.derives.get(finding.subject.id)):
        return finding
    name = finding.subject.id
    is_derived = evaluation[derivation.by].known & (~evaluation.given(name) | evaluation.given(UNKNOWN_CELL + name))
    return replace(finding, rows=finding.rows & ~is_derived)


def _merged(found: Iterable[Finding]) -> list[Finding]:
    """Several rules may miss one input."""
    merged: dict[object, Finding] = {}
    for finding in found:
        key = finding.category, finding.subject.id, finding.text
        merged[key] = replace(finding, rows=merged[key].rows | finding.rows) if key in merged else finding
    return list(merged.values())


def _unmet_conditions(evaluation: Evaluation, judgement: Judgement) -> Iterator[Finding]:
    for rule in evaluation.kind.of_form(*CONDITION_FORMS):
        if (unmet := evaluation[rule.id].false) is NO_ROWS:
            continue
        rows = unmet & (judgement.outcomes[rule.id] != SKIPPED) & ~judgement.rejected
        category: Category = "withheld" if rule.form == "requires" else "out_of_range"
        yield Finding(category, rule, rows, _reason(rule, evaluation.kind), evaluation if rule.spec.quotes else None)
        yield from (Finding("missing", evaluation.kind[name], rows) for name in rule.spec.needs)
        if rule.spec.measure_assumes:
            yield Finding("assumption", rule, rows & (judgement.verdict == Verdict.NG), rule.spec.measure_assumes)


def _reason(rule: Rule, kind: Kind) -> Text | None:
    """A doubt names the columns that confirm it, in a split row too."""
    if not (rule.spec.doubts and rule.spec.note):
        return rule.spec.note
    moves = [move for moves in kind.moves.values() for move in moves if move.target in rule.spec.doubts]
    spare = (name for move in moves for name in move.sources if name in kind.spare_inputs)
    text = say("rule.doubted_columns", note=rule.spec.note, names=", ".join(dict.fromkeys([*rule.spec.doubts, *spare])))
    return Text(en=text.en, ja=text.ja)


def _obstacles(evaluation: Evaluation, judgement: Judgement) -> Iterator[Finding]:
    open_requirements = {
        name: (outcome > Verdict.NG) & (outcome < Verdict.OK) & ~judgement.rejected
        for name, outcome in judgement.outcomes.items()
    }
    for name, rows in causes(evaluation, open_requirements).items():
        node, status = evaluation.kind[name], evaluation[name].status
        if isinstance(node, Input):
            yield Finding("missing", node, rows)
            continue
        yield Finding("missing", node, rows & (status == UNKNOWN))
        yield Finding("out_of_range", node, rows & (status == OUT_OF_RANGE))
        if isinstance(node.body, Call):
            for code, (english, japanese) in node.body.procedure.faults.items():
                failed = rows & (evaluation.fault_codes[name] == code)
                yield Finding("fault", node, failed, Text(en=english, ja=japanese))
                rows = rows & ~failed
        yield Finding("fault", node, rows & ((status == FAULTY) | (status == NOT_APPLICABLE)))


def _said_unknown(evaluation: Evaluation, judgement: Judgement) -> Iterator[Finding]:
    """Such a cell can stand in the way of a guard, or of every measure, without being what a check lacks."""
    for name in evaluation.cells:
        if name.startswith(UNKNOWN_CELL):
            item = evaluation.kind[name.removeprefix(UNKNOWN_CELL)]
            is_open = both(evaluation.given(name), evaluation.given(item.id)) & (not evaluation.kind.spec.priority)
            yield Finding("missing", item, is_open & np.isin(judgement.verdict, (Verdict.NG, Verdict.NEEDS_DATA)))


def premises(evaluation: Evaluation, roots: dict[str, Mask]) -> Iterator[Finding]:
    reached = drivers(evaluation, roots)
    for name, node in evaluation.kind.nodes.items():
        if name not in reached:
            continue
        given = evaluation.given(name)
        rows = both(reached[name], others(given))
        if isinstance(node, Input):
            if node.spec.default:
                yield Finding("assumption", node, rows, node.spec.default.why)
            continue
        withheld = reduce(either, (evaluation.given(mark(wrong, name)) for wrong in evaluation.book.wrong), NO_ROWS)
        yield Finding("supplied", node, both(reached[name], both(given, others(withheld))))
        if isinstance(node.body, Decision):
            for index, row in enumerate(node.body.rows):
                if row.spec.flag or row.spec.needs:
                    taken = rows & evaluation[name].known & (evaluation.matched[name] == index)
                    if row.spec.flag:
                        yield Finding(row.spec.flag, node, taken, row.spec.why)
                    for needed in row.spec.needs:
                        yield Finding("missing", evaluation.kind[needed], taken & ~evaluation.given(needed))
