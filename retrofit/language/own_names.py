"""An overlay may be older than a built-in name. What it defines under such a name stays its own, as `own_` + name."""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from retrofit.language.errors import ExpressionError
from retrofit.language.schema import FileSpec, InputSpec, KindSpec, RuleSpec, Text
from retrofit.language.units import parse_unit
from retrofit.language.yaml_source import Document

_TOKEN = re.compile(r"""(?<![\w."'])[a-z][a-z0-9_]*(?:\.[a-z][a-z0-9_]*)?(?![\w"'(])""")
# Keys under which words are no names, and those under which the keys are names.
_WORDS = {"title", "note", "why", "advice", "measure_assumes", "not_checked", "source", "sources", "terms", "tests"}
_WORDS |= {"pack", "name", "symbol", "unit", "aliases", "choices", "type", "evidence", "flag", "recommendation", "call"}
_NAMED = {"inputs", "kinds", "evaluated_in", "example", "sizes", "at_least", "at_most", "moves"}

Later = Mapping[str, InputSpec | KindSpec | RuleSpec]
"""The built-in inputs, kinds and rules that the first release did not have."""


def own_names(spec: FileSpec, later: Later) -> dict[str, str]:
    """The new name of each input of another type than its namesake, and of each kind or rule with another title."""
    own = [name for name, item in spec.inputs.items() if _is_other_input(item, later.get(name))]
    own += [name for name, kind in spec.kinds.items() if _is_retitled(kind, later.get(name))]
    for name, rule in spec.rules.items():
        rule_id = _qualified(name, spec)
        if (rule.applies_to or spec.applies_to) and _is_retitled(rule, later.get(rule_id)):
            own.append(rule_id)
    return {name: re.sub(r"(\w+)$", r"own_\1", name) for name in own}


def renamed(document: Document, spec: FileSpec, names: Mapping[str, str], bare: Mapping[str, str]) -> Document:
    """`bare` has the rules, by id, that a bare name means in their pack, each with its new id."""
    content = {key: _renamed(value, key, names) for key, value in document.content.items() if key != "rules"}
    keys, content["rules"] = dict(names), {}
    for key, written in document.content.get("rules", {}).items() if spec.rules else ():
        pack = (rule_id := _qualified(key, spec)).partition(".")[0]
        local = {old.removeprefix(f"{pack}."): new for old, new in bare.items() if old != rule_id}
        keys[key] = names.get(rule_id, key)
        content["rules"][keys[key]] = _renamed(written, "", {**local, **names})
    lines = {
        (*path[:1], *(keys.get(str(key), key) for key in path[1:2]), *path[2:]): line
        for path, line in document.lines.items()
    }
    return replace(document, content=content, lines=document.lines | lines)


def rule_ids(spec: FileSpec) -> list[str]:
    return [_qualified(name, spec) for name in spec.rules]


def _qualified(name: str, spec: FileSpec) -> str:
    return f"{spec.pack}.{name}" if spec.pack and "." not in name else name


def _is_retitled(own: KindSpec | RuleSpec, built_in: object) -> bool:
    if type(built_in) is not type(own) or not isinstance(title := getattr(built_in, "title", None), Text):
        return False
    return own.title is not None and own.title.en != title.en and own.title.ja != title.ja


def _is_other_input(own: InputSpec, built_in: object) -> bool:
    if not isinstance(built_in, InputSpec) or own.title == built_in.title:
        return False
    try:
        same_dimension = parse_unit(own.unit).dimension == parse_unit(built_in.unit).dimension
    except ExpressionError:
        return False  # the compiler gives its line
    same_values = own.type == built_in.type and set(own.choices) == set(built_in.choices)
    return not (built_in.is_typed and same_dimension and same_values)


def _renamed(content: Any, key: str, names: Mapping[str, str]) -> Any:
    if key in _WORDS:
        return content
    if isinstance(content, dict):
        if key in _NAMED:
            return {names.get(name, name): _renamed(value, "", names) for name, value in content.items()}
        return {name: _renamed(value, name, names) for name, value in content.items()}
    if isinstance(content, list):
        return [_renamed(value, key, names) for value in content]
    return _TOKEN.sub(lambda match: names.get(match[0], match[0]), content)
