"""How well the rules behind a verdict are attested, and which unverified ones matter most to it."""

from collections import Counter
from dataclasses import dataclass
from functools import reduce

import numpy as np

from retrofit.audit.branches import branch_of
from retrofit.engine.column import NO_NUMBER
from retrofit.engine.evaluation import Evaluation
from retrofit.engine.probes import PROBE, SHARE, code, numerical_rules
from retrofit.engine.trace import Trace
from retrofit.engine.verdict import Judgement, Verdict, check_ratio
from retrofit.language.book import Rule

ERROR = SHARE


@dataclass(frozen=True)
class Sensitivity:
    rule: Rule
    ratios: tuple[float, float]
    """The highest ratio of the member's checks, with the rule's result lower and higher."""
    verdicts: tuple[Verdict, Verdict]


def deciding_rules(trace: Trace) -> list[Rule]:
    steps = trace.steps(trace.deciding, set())
    return [step.node for step in steps if isinstance(step.node, Rule) and step.origin == "computed"]


def evidence_counts(trace: Trace) -> Counter[str]:
    return Counter(rule.spec.evidence for rule in deciding_rules(trace))


def most_sensitive(trace: Trace, most: int = 10) -> tuple[float, list[Sensitivity]]:
    """The ratio as it is, and the rules that move it most. Those that would turn the verdict come first."""
    rules = [
        rule
        for rule in deciding_rules(trace)
        if rule.spec.evidence != "published"
        and not trace.book.ruleset.sources[rule.spec.source.ref].self_evident
        and rule.id in numerical_rules(trace.book)
        and isinstance(trace.value(rule.id), float)
        and not branch_of(trace, rule.id).equals
    ]
    size = 2 * len(rules) + 1
    codes = np.array([*(code(trace.book, rule.id, sign) for rule in rules for sign in (-1, 1)), 0])
    cells = {name: np.repeat(values, size) for name, values in trace.evaluation.cells.items()}
    evaluation = Evaluation(trace.book, trace.kind, cells | {PROBE: codes}, size)
    judgement = Judgement(evaluation)
    highest = reduce(np.fmax, (check_ratio(evaluation, rule) for rule in trace.kind.of_form("check")), NO_NUMBER)
    ratios = np.broadcast_to(np.where(np.isnan(judgement.utilisation), highest, judgement.utilisation), size)
    verdicts = [Verdict(code) for code in judgement.verdict]
    found = [
        Sensitivity(rule, (float(ratios[low]), float(ratios[low + 1])), (verdicts[low], verdicts[low + 1]))
        for rule, low in zip(rules, range(0, size, 2), strict=False)
    ]

    def effect(each: Sensitivity) -> tuple[bool, float]:
        turns = any(verdict != trace.verdict and verdict in (Verdict.OK, Verdict.NG) for verdict in each.verdicts)
        return turns, round(float(np.nan_to_num(np.abs(np.array(each.ratios) - ratios[-1])).max()), 9)

    return float(ratios[-1]), sorted((each for each in found if any(effect(each))), key=effect, reverse=True)[:most]
