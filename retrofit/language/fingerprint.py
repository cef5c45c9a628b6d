"""A digest of what a rule computes, whatever its wording, source, layout and spelling.

Owners keep fingerprints in their files, so the form of `_Content` must never change: every sign-off would lapse.
It is taken from the rule as written, as compiling folds other rules into it, and a stored run may compile only some kinds.
"""

import hashlib
import json
from dataclasses import dataclass

from retrofit.language import syntax
from retrofit.language.constants import constant
from retrofit.language.parser import parse
from retrofit.language.ruleset import RuleDefinition, RuleSet
from retrofit.language.syntax import Expression
from retrofit.language.units import Unit, parse_unit

PATTERN = "(r[0-9a-f]{12})+"
"""The letter keeps a spreadsheet from taking it for a number."""


def signable(ruleset: RuleSet) -> set[str]:
    """All that has a level of evidence and an id: the rules, and the inputs with a default."""
    return {rule.id for rule in ruleset.rules} | {name for name, own in ruleset.inputs.items() if own.spec.default}


def fingerprint_in(ruleset: RuleSet, name: str) -> str | None:
    """None for what is not signable. Where kinds differ, that of the whole is followed by that of each definition."""
    kinds: dict[str, list[str]] = {}
    for rule in (rule for rule in ruleset.rules if rule.id == name):
        kinds.setdefault(_Content(ruleset, rule).text(), []).extend(rule.kinds)
    if name in ruleset.inputs and (default := ruleset.inputs[name].spec.default):
        kinds[json.dumps(_leaf(constant(default.value)))] = []
    each = "".join(sorted(_digest(name, {content: []}) for content in kinds))
    # The kinds count only where they choose between definitions. A rule is the same rule for a further kind.
    return _digest(name, kinds) + each if len(kinds) > 1 else each or None


def unchanged_since(ruleset: RuleSet, name: str, fingerprint: str) -> list[RuleDefinition]:
    """The definitions of a rule that were among those with this fingerprint."""
    rules = (rule for rule in ruleset.rules if rule.id == name)
    return [rule for rule in rules if _digest(name, {_Content(ruleset, rule).text(): []}) in fingerprint]


def _digest(name: str, kinds: dict[str, list[str]]) -> str:
    parts = sorted((content, sorted(own)) for content, own in kinds.items())
    return "r" + hashlib.sha256(json.dumps([name, parts]).encode()).hexdigest()[:12]


def _amount(value: float, unit: Unit) -> list[object]:
    return [f"{value + 0.0:.12g}", unit.dimension.force, unit.dimension.length, unit.dimension.time]


def _unit(text: str) -> list[object]:
    return _amount((unit := parse_unit(text)).factor, unit)


def _leaf(expression: Expression) -> object:
    match expression:
        case syntax.Number():
            return _amount(expression.value, expression.unit)
        case syntax.Truth(value):
            return value
        case syntax.Choice(code):
            return ["choice", code]
    return ["pi"]


@dataclass(frozen=True)
class _Content:
    ruleset: RuleSet
    rule: RuleDefinition

    def text(self) -> str:
        spec = self.rule.spec
        parts = {
            "body": self._body(spec.forms[0]),
            "decides": spec.decides and spec.forms[0],
            "applies_when": self._text(spec.applies_when),
            "valid_when": self._text(spec.valid_when),
            # Elsewhere a unit only says how the result is shown.
            "evaluated_in": {self._id(name): _unit(unit) for name, unit in spec.evaluated_in.items()},
            "gives": spec.evaluated_in and _unit(spec.gives or spec.unit or ""),
            "doubts": sorted(map(self._id, spec.doubts)),
            "measure_assumes": bool(spec.measure_assumes),
        }
        return json.dumps({key: part for key, part in parts.items() if part}, sort_keys=True)

    def _body(self, form: str) -> object:
        spec = self.rule.spec
        if spec.value:
            return ["unknown"] if spec.value == "unknown" else [_leaf(constant(spec.value))]
        if spec.first_of:
            return ["first_of", *map(self._text, spec.first_of)]
        if (table := spec.table) and table.values:
            return ["values", self._text(table.of), {code: self._text(text) for code, text in table.values.items()}]
        if table:
            return [table.outside, self._text(table.of), [[_leaf(constant(n)) for n in pair] for pair in table.points]]
        if spec.decision:
            return ["rows", *([self._text(row.when), self._text(row.then or row.otherwise)] for row in spec.decision)]
        if spec.verdict:
            return [[self._text(row.when), _leaf(constant(row.then or row.otherwise or ""))] for row in spec.verdict]
        if call := spec.procedure:
            return ["call", call.call, call.over, {name: self._text(text) for name, text in call.arguments.items()}]
        if spec.output:
            return ["output", self._id(spec.output.of), spec.output.name]
        return self._text(getattr(spec, form))

    def _id(self, name: str) -> str:
        """With its pack, where it is a rule's."""
        item, whole = self.ruleset.inputs.get(name), f"{self.rule.id.partition('.')[0]}.{name}"
        if "." in name or (item and (self.rule.overlaid or not item.added)):
            return name
        return whole if any(rule.id == whole for rule in self.ruleset.rules) else name

    def _text(self, text: str | None) -> list[object] | None:
        return [self._tree(parse(text))] if text else None

    def _tree(self, expression: Expression) -> object:
        match expression:
            case syntax.Operation("neg", (syntax.Number() as number,)):
                return _amount(-number.value, number.unit)
            case syntax.Operation(operator, operands):
                return [operator, *map(self._tree, operands)]
            case syntax.Comparison(operators, operands):
                return [operators, *map(self._tree, operands)]
            case syntax.Across(function, link, term, where):
                return ["across", function, link, term and self._tree(term), where and self._tree(where)]
            case syntax.Name(name):
                return self._id(name)
            case syntax.Given(name, or_overlaid, mark):
                return [mark or ("overridden" if or_overlaid else "given"), self._id(name)]
            case syntax.Applicable(name):
                return ["applicable", self._id(name)]
        return _leaf(expression)
