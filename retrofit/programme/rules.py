"""The rules of a programme, which are a small book of their own, and where their inputs lie in a run."""

from collections.abc import Iterable
from functools import cache

from pydantic import Field

from retrofit.language.book import Kind, RuleBook
from retrofit.language.compiler import compile_book
from retrofit.language.errors import RuleError, suggestion
from retrofit.language.ruleset import RuleSet, merge
from retrofit.language.schema import Model, validated
from retrofit.language.yaml_source import Document, read_yaml
from retrofit.resources import bundled
from retrofit.rulebook import PathLike, built_in, read_overlay, releases
from retrofit.wording import say

KIND = "programme"
STEPS = ("record_check", "survey", "design", "works")
DESIGN, WORKS = STEPS[2:]
NEEDS, COST = "steps.needs_", "cost.of_"
"""Before a step: the rules that say whether a bridge needs it, and what it costs."""
_PRICES = "rules/programme/prices.yaml"


class Quantity(Model):
    columns: tuple[str, ...] = ()
    size: str = ""
    only: tuple[str, ...] = ()
    others: tuple[str, ...] = Field(default=(), alias="except")


class Origins(Model):
    facts: tuple[str, ...]
    piers: tuple[str, ...]
    lines: tuple[str, ...]
    quantities: dict[str, Quantity]
    headers: dict[str, tuple[str, ...]]
    may_be_free: tuple[str, ...]


@cache
def origins() -> Origins:
    return validated(read_yaml(bundled("rules") / "mappings" / "programme.yaml"), Origins)


def programme_rules(overlays: Iterable[PathLike] = ()) -> RuleBook:
    if not (layers := [read_overlay(name) for name in overlays]):
        return _built_in_rules()
    book = _compiled(merge(_packs(), layers, {}, releases()))
    used = {name for rule in book.rules.values() for name in rule.uses}
    # Almost always a misspelt id, which would leave the intended rule as it was.
    for rule in (rule for rule in book.rules.values() if rule.definition.added and rule.id not in used):
        hint = suggestion(rule.id, _built_in_rules().rules)
        raise RuleError(rule.definition.place(), say("plan.unused_rule", id=rule.id, hint=hint))
    return book


@cache
def _built_in_rules() -> RuleBook:
    return _compiled(merge(_packs(), [], {}, {}))


@cache
def _packs() -> tuple[Document, ...]:
    folder = bundled("rules")
    return tuple(map(built_in, (folder / "sources.yaml", *sorted((folder / "programme").glob("*.yaml")))))


def _compiled(ruleset: RuleSet) -> RuleBook:
    return compile_book(ruleset, {})


def stored_rules(content: bytes) -> RuleBook:
    return _compiled(RuleSet.model_validate_json(content))


def kind_of(book: RuleBook) -> Kind:
    return book.kinds[KIND]


def price_items(book: RuleBook) -> list[str]:
    """Those of the built-in table, and any number that an overlay adds."""
    facts = {name for name, item in _built_in_rules().ruleset.inputs.items() if item.file != _PRICES}
    return [name for name, item in book.inputs.items() if name not in facts and item.type.base == "number"]
