"""The form of a kind, from the inputs of its rules."""

from functools import lru_cache
from pathlib import PurePath
from typing import Any

from retrofit.design.catalogue import catalogue
from retrofit.design.own_size import measure_inputs
from retrofit.inventory.model import BORING
from retrofit.inventory.values.decks import LINE, deck_kind
from retrofit.language.book import Input, Kind, Rule, RuleBook
from retrofit.language.constants import range_text
from retrofit.language.printing import to_text
from retrofit.language.schema import Language
from retrofit.report.documents.html import render
from retrofit.report.figures.sketches import sketch_of
from retrofit.report.workbooks.examples import HEIGHT, derived_by_decks, example_of, needs, overrides
from retrofit.run.members import header_of
from retrofit.web.borings import log_names
from retrofit.web.refusals import refusal
from retrofit.web.workspace import Inputs
from retrofit.wording import catalogue as wording
from retrofit.wording import say

_needs = lru_cache(maxsize=16)(needs)


def _field(node: Input | Rule, book: RuleBook, lang: Language) -> dict[str, Any]:
    words = {code: book.ruleset.terms[code][lang] for code in node.type.choices}
    if node.type.base == "boolean" and not (isinstance(node, Input) and node.spec.takes_names):
        words = {code: say(f"web.{word}")[lang] for code, word in (("true", "answer_yes"), ("false", "answer_no"))}
    help_lines = [node.spec.note[lang]] if node.spec.note else []
    if isinstance(node, Input):
        blank = to_text(node.default) if node.default else ""
        if node.spec.range:
            help_lines.append(say("web.allowed", range=range_text(node.limits, node.unit))[lang])
        if blank:
            help_lines.append(say("web.if_blank", value=words.get(blank, blank))[lang])
    else:
        help_lines.append(say("web.in_the_rules", value=words.get(node.spec.value or "", node.spec.value))[lang])
    return {
        "name": node.id,
        "header": header_of(node),
        "title": node.title[lang],
        "unit": node.unit.pretty if node.unit.text else "",
        "choices": words,
        "help": " ".join(help_lines),
    }


def _topic(book: RuleBook, name: str) -> str:
    """Inputs are grouped by the rule file that declares them."""
    key = f"topic_{PurePath(book.ruleset.inputs[name].place().file).stem}"
    return key if key in wording("web") else "topic_other"


def _leading(book: RuleBook, kind: Kind, under_decks: bool) -> list[str]:
    """The inputs that are shown without opening a group."""
    names = [*example_of(kind, under_decks), *(name for name, item in kind.inputs.items() if item.spec.is_text)]
    if under_decks and (deck := deck_kind(book)) and kind.id == LINE:
        return [*names, *(name for name in deck.spec.lays_out if name in kind.spec.example)]
    derived = (name for name, spec in kind.spec.derives.items() if "given(" in spec.when)
    return [*names, HEIGHT, *derived] if under_decks and derived_by_decks(kind) else names


def form_of(inputs: Inputs, kind_id: str, lang: Language, under_decks: bool = False) -> dict[str, Any]:
    book = inputs.book
    if (kind := book.kinds.get(kind_id)) is None:
        raise refusal("no_such_kind", 404, name=kind_id)
    main, groups = [], dict[str, list[dict[str, Any]]]()
    under_decks = bool(kind.spec.lays_out or (under_decks and derived_by_decks(kind)))
    example, leading = example_of(kind, under_decks), _leading(book, kind, under_decks)
    # With logs at hand, the choice of one is not hidden in a group.
    leading += [BORING] * bool(logs := log_names(inputs))
    if derived := overrides(kind) if under_decks else []:
        groups[say("web.overrides")[lang]] = []
    for name, level in _needs(book, kind, under_decks).items():
        field = _field(kind.inputs[name], book, lang) | {
            "required": level == "required",
            "example": example.get(name, ""),
        }
        if name in derived:
            groups[say("web.overrides")[lang]].append(field)
        elif name in leading:
            main.append(field)
        else:
            groups.setdefault(say(f"web.{_topic(book, name)}")[lang], []).append(field)
    sketch = sketch_of(kind, lang, under_decks)
    return {
        "html": render("web/form.html", lang, main=main, groups=groups, is_member=not kind.spec.priority, logs=logs),
        "sketch": sketch.markup() if sketch else "",
        "triable": _triable(book, kind, lang),
    }


def _triable(book: RuleBook, kind: Kind, lang: Language) -> dict[str, list[dict[str, Any]]]:
    """A column that is named after a constant supplies it, so a limit is tried just as a jacket is."""
    typed = {name: item for name, item in kind.inputs.items() if item.spec.is_typed and not item.spec.observation}
    sizes = [name for measure in catalogue(book, kind) for name in measure_inputs(measure) if name in typed]
    constants = {rule.id: rule for rule in kind.of_form("value")}
    groups = {
        "try_sizes": sizes,
        "try_site": [name for name in typed if _topic(book, name) in ("topic_site", "topic_river")],
        "try_limits": [name for name, rule in constants.items() if rule.spec.evidence == "policy"],
        "try_constants": list(constants),
        "try_inputs": list(typed),
    }
    found: dict[str, list[dict[str, Any]]] = {}
    seen = set[str]()
    for key, names in groups.items():
        if fresh := [name for name in dict.fromkeys(names) if name not in seen]:
            found[say(f"web.{key}")[lang]] = [_field(kind[name], book, lang) for name in fresh]
        seen.update(names)
    return found
