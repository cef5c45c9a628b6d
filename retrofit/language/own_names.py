"""An overlay may be older than a built-in name. What it defines under such a name stays its own, as `own_` + name."""

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from retrofit.language.errors import ExpressionError, RuleError
from retrofit.language.messages import say
from retrofit.language.schema import FileSpec, InputSpec, KindSpec, RuleSpec, Text
from retrofit.language.units import parse_unit
from retrofit.language.yaml_source import Document

Spec = InputSpec | KindSpec | RuleSpec
Releases = Mapping[str, Collection[str]]
"""The names that each release added. Those of the newest are all the rest."""

_TOKEN = re.compile(r"""(?<![\w."'])[a-z][a-z0-9_]*(?:\.[a-z][a-z0-9_]*)?(?![\w"'(])""")
# Keys under which no word is a name; under which keys and values are; and under which only the keys are.
_WORDS = {"title", "note", "why", "advice", "measure_assumes", "not_checked", "source", "sources", "terms", "tests"}
_WORDS |= {"pack", "name", "symbol", "unit", "aliases", "choices", "type", "evidence", "flag", "recommendation", "call"}
_WORDS |= {"default", "value", "values", "points", "rules", "written_for", "at_best", "from_names"}
_NAMES = {"inputs", "kinds", "at_least", "at_most", "moves"}
_NAMED_CONSTANTS = {"evaluated_in", "example", "sizes"}


@dataclass(frozen=True)
class Layer:
    """One overlay."""

    document: Document
    spec: FileSpec
    whole_rules: Mapping[str, RuleSpec]
    """Those with a title and kinds, which could have been new ones."""
    later: Mapping[str, Sequence[Spec]]
    """The built-in names that it may not have known."""


def release_of(version: str) -> tuple[int, ...]:
    return tuple(map(int, version.split(".")[:2]))


def later_names(
    document: Document, spec: FileSpec, built_in: Mapping[str, list[Spec]], releases: Releases
) -> dict[str, list[Spec]]:
    """An overlay that does not say which release it is written for may be as old as the first."""
    if not releases:
        return {}
    written_for, newest = release_of(spec.written_for or "0.1"), max(releases, key=release_of)
    if not (0, 1) <= written_for <= release_of(newest):
        message = say("rule.unknown_release", release=spec.written_for, newest=newest)
        raise RuleError(document.place("written_for"), message)
    if written_for == release_of(newest):
        return {}
    known = {name for release, names in releases.items() if release_of(release) <= written_for for name in names}
    return {name: specs for name, specs in built_in.items() if name not in known}


def own_names(layers: Sequence[Layer], shown: Collection[str]) -> tuple[dict[str, str], set[str]]:
    """The new name of each of the overlays' own, and the retitled rules that are replacements all the same."""
    names, replacing = {}, set()
    for layer in layers:
        defined: dict[str, Spec] = {**layer.spec.inputs, **layer.spec.kinds, **layer.whole_rules}
        for name, spec in defined.items():
            if not (namesakes := [other for other in layer.later.get(name, ()) if type(other) is type(spec)]):
                continue
            # Where it says which release it is written for, a later name can only be its own.
            fitting = [] if layer.spec.written_for else [other for other in namesakes if _fits(spec, other)]
            if any(_same_title(spec.title, other.title) for other in fitting):
                continue
            if not fitting or name in shown or _serves(name, spec, layers):
                names[name] = re.sub(r"(\w+)$", r"own_\1", name)
            elif isinstance(spec, InputSpec):
                names[name] = name
            else:
                replacing.add(name)
    return names, replacing


def _serves(name: str, spec: Spec, layers: Sequence[Layer]) -> bool:
    """Whether it would have an effect as the owner's own. One that has none was meant for the built-in rules."""
    if isinstance(spec, KindSpec) or (isinstance(spec, RuleSpec) and (spec.shown or spec.decides)):
        return True
    pack, _, bare = name.rpartition(".")
    for layer in layers:
        for key, rule in layer.spec.rules.items():
            is_near = pack in ([key.rpartition(".")[0]] if "." in key else [layer.spec.pack, *layer.spec.packs])
            if with_rule_renamed(rule, dict.fromkeys([name, bare] if is_near else [name], "_")) != rule:
                return True
        if pack and _renamed(layer.document.content, "", {name: "_"}) != layer.document.content:
            return True
    return False


def meant_by_bare_names(
    layers: Sequence[Layer], names: Mapping[str, str], inputs: Collection[str], rules: Collection[str]
) -> set[str]:
    """The overlays' own rules whose bare names a later built-in one of the `inputs` or `rules` has taken."""
    declared = {name for layer in layers for name in layer.spec.inputs}
    later_inputs = {name for layer in layers for name in layer.later if name in inputs} - declared
    known_inputs = {*inputs, *declared} - later_inputs
    added = {name for layer in layers if layer.later for name in layer.whole_rules if name not in rules}
    behind_an_input = {name for name in added if name.partition(".")[2] in later_inputs}
    return behind_an_input | {name for name in names if "." in name and name.partition(".")[2] not in known_inputs}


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
    if isinstance(own, RuleSpec) and isinstance(built_in, RuleSpec):
        return own.decides or not built_in.decides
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
