"""An overlay may be older than a built-in name. What it defines under such a name stays its own, as `own_` + name."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from retrofit.language.errors import ExpressionError
from retrofit.language.schema import InputSpec, KindSpec, RuleSpec, Text
from retrofit.language.units import parse_unit
from retrofit.language.yaml_source import Document

Spec = InputSpec | KindSpec | RuleSpec

_TOKEN = re.compile(r"""(?<![\w."'])[a-z][a-z0-9_]*(?:\.[a-z][a-z0-9_]*)?(?![\w"'(])""")
# Keys under which no word is a name; under which keys and values are; and under which only the keys are.
_WORDS = {"title", "note", "why", "advice", "measure_assumes", "not_checked", "source", "sources", "terms", "tests"}
_WORDS |= {"pack", "name", "symbol", "unit", "aliases", "choices", "type", "evidence", "flag", "recommendation", "call"}
_WORDS |= {"default", "value", "values", "points", "rules"}
_NAMES = {"inputs", "kinds", "at_least", "at_most", "moves"}
_NAMED_CONSTANTS = {"evaluated_in", "example", "sizes"}


def own_name(name: str, spec: Spec, namesakes: Sequence[Spec], rules: Sequence[RuleSpec]) -> str | None:
    """None for a plain replacement, which has the title of a built-in namesake and could stand in for it.

    An input that none of the overlays' `rules` reads is taken to be meant for the built-in ones, and keeps its name.
    """
    namesakes = [other for other in namesakes if type(other) is type(spec)]
    fitting = [other for other in namesakes if _fits(spec, other)]
    if not namesakes or any(_same_title(spec.title, other.title) for other in fitting):
        return None
    is_idle = isinstance(spec, InputSpec) and all(with_rule_renamed(rule, {name: "_"}) == rule for rule in rules)
    return name if fitting and is_idle else re.sub(r"(\w+)$", r"own_\1", name)


def with_declarations_renamed(document: Document, names: Mapping[str, str]) -> Document:
    """Its rules and tests stay as they are."""
    declared = ((path, line) for path, line in document.lines.items() if len(path) > 1 and path[0] in _NAMES)
    lines = {(path[0], names.get(str(path[1]), path[1]), *path[2:]): line for path, line in declared}
    return replace(document, content=_renamed(document.content, "", names), lines=document.lines | lines)


def with_rule_renamed(rule: RuleSpec, names: Mapping[str, str]) -> RuleSpec:
    return RuleSpec.model_validate(_renamed(rule.model_dump(mode="json", by_alias=True, exclude_unset=True), "", names))


def _same_title(own: Text | None, built_in: Text | None) -> bool:
    """One text serves both languages."""
    return own is None or built_in is None or {own.en, own.ja} <= {built_in.en, built_in.ja}


def _fits(own: Spec, built_in: Spec) -> bool:
    if not (isinstance(own, InputSpec) and isinstance(built_in, InputSpec)):
        return True
    try:
        same_dimension = parse_unit(own.unit).dimension == parse_unit(built_in.unit).dimension
    except ExpressionError:
        return True  # the compiler gives its line
    same_values = (own.type, own.is_typed) == (built_in.type, built_in.is_typed)
    return same_dimension and same_values and set(own.choices) >= set(built_in.choices)


def _renamed(content: Any, key: str, names: Mapping[str, str]) -> Any:
    if key in _WORDS:
        return content
    if isinstance(content, list):
        return [_renamed(value, key, names) for value in content]
    if not isinstance(content, dict):
        return _TOKEN.sub(lambda match: names.get(match[0], match[0]), content) if isinstance(content, str) else content
    if key in _NAMES | _NAMED_CONSTANTS:
        return {names.get(name, name): _renamed(v, "", names) if key in _NAMES else v for name, v in content.items()}
    return {name: _renamed(value, name, names) for name, value in content.items()}
