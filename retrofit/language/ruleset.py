"""Packs, overlays and settings merged into one set of definitions. A run stores this set as JSON."""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from copy import copy
from functools import lru_cache
from itertools import product
from typing import Any

from pydantic import BaseModel, Field

from retrofit.language.errors import Place, RuleError, suggestion
from retrofit.language.identity import ByIdentity
from retrofit.language.messages import joined, say
from retrofit.language.own_names import (
    Layer,
    Releases,
    Spec,
    later_names,
    meant_by_bare_names,
    own_names,
    release_of,
    with_declarations_renamed,
    with_rule_renamed,
)
from retrofit.language.parser import KEYWORDS
from retrofit.language.schema import (
    DECIDING_FORMS,
    FORMS,
    BarSpec,
    FileSpec,
    GradeSpec,
    InputSpec,
    KindSpec,
    LinkSpec,
    MeasureSpec,
    RuleSpec,
    SourceSpec,
    StatementSpec,
    Term,
    Text,
    VariantSpec,
    WorkingSpec,
    validated,
)
from retrofit.language.signoff import SignOff
from retrofit.language.tables import column_rules, has_columns
from retrofit.language.yaml_source import Document

FORMAT_VERSION = 3
SETTING_SOURCE = "setting"
CHOOSE_CHEAPEST = "price.choose_cheapest"
"""The one rule that sizing reads by name."""
_NAME = r"[a-z][a-z0-9_]*"


class Located(BaseModel):
    file: str
    lines: dict[str, int] = Field(default_factory=dict)

    def place(self, *path: str | int) -> Place:
        while path and "/".join(map(str, path)) not in self.lines:
            path = path[:-1]
        return Place(self.file, self.lines.get("/".join(map(str, path)), 0))


class InputDefinition(Located):
    spec: InputSpec
    added: bool = False
    """By an overlay. It then hides no rule from the built-in rules of that rule's pack."""


class LinkDefinition(Located):
    spec: LinkSpec


class KindDefinition(Located):
    spec: KindSpec


class MeasureDefinition(Located):
    spec: MeasureSpec


class StatementDefinition(Located):
    spec: StatementSpec


class WorkingDefinition(Located):
    spec: WorkingSpec


class RuleDefinition(Located):
    id: str
    kinds: tuple[str, ...]
    spec: RuleSpec
    overlaid: bool = False
    """Added or replaced by an overlay or a setting."""
    added: bool = False
    """Under an id that no built-in rule has."""
    may_idle: bool = False
    """From an overlay that is written for a release which let a formula go unused."""
    restated: bool = False
    """Replaced by the same definition, as in a copy of its file."""


class RuleSet(BaseModel):
    format: int = 2
    """That of the run folders which hold such rules. The first two did not state it."""
    sources: dict[str, SourceSpec] = Field(default_factory=dict)
    terms: dict[str, Term] = Field(default_factory=dict)
    recommendations: dict[str, str] = Field(default_factory=dict)
    kinds: dict[str, KindDefinition] = Field(default_factory=dict)
    bars: dict[str, BarSpec] = Field(default_factory=dict)
    grades: dict[str, GradeSpec] = Field(default_factory=dict)
    measures: dict[str, MeasureDefinition] = Field(default_factory=dict)
    statements: dict[str, StatementDefinition] = Field(default_factory=dict)
    workings: dict[str, WorkingDefinition] = Field(default_factory=dict)
    links: dict[str, LinkDefinition] = Field(default_factory=dict)
    inputs: dict[str, InputDefinition] = Field(default_factory=dict)
    rules: list[RuleDefinition] = Field(default_factory=list)
    own_names: dict[str, str] = Field(default_factory=dict)
    """What an overlay defines under a later built-in name, with the name that it has here."""
    signoffs: list[SignOff] = Field(default_factory=list)
    """The owner's, be they standing or lapsed."""

    def meant(self, name: str) -> str:
        """What the user means by a name."""
        return self.own_names.get(name, name)


def merge(
    packs: Iterable[Document],
    overlays: Iterable[Document],
    settings: Mapping[str, str],
    releases: Releases,
    shown: Collection[str] = (),
) -> RuleSet:
    """Later layers win: packs, then each overlay in turn, then the settings. `shown` are names that the user asks for."""
    shared, namesakes = _merged_packs(ByIdentity(tuple(packs)))
    merged = shared.model_copy(update={name: copy(section) for name, section in shared})
    built_in: dict[str, list[Spec]] = {name: [rule.spec for rule in rules] for name, rules in namesakes.items()}
    built_in |= {name: [own.spec] for name, own in (merged.inputs | merged.kinds).items()}
    layers = [_layer(document, built_in, releases) for document in overlays]
    # All at once, as an overlay may use what the next one declares.
    own = [layer for layer in layers if not layer.document.built_in]
    merged.own_names, replacing = own_names(own, shown)
    bare = meant_by_bare_names(own, merged.own_names, merged.inputs, namesakes)
    for layer in layers:
        is_older = bool(layer.later) and not layer.document.built_in
        names = {name: new for name, new in merged.own_names.items() if is_older and name in layer.later}
        unconditional = layer.later.keys() & layer.whole_rules.keys() - replacing
        _add_overlay(merged, layer.document, layer.spec, names, bare if is_older else (), unconditional)
    for rule_id, value in settings.items():
        _overlay_rule(merged, _setting(merged, merged.meant(rule_id), value))
    merged.rules = [rule if rule.id in namesakes else rule.model_copy(update={"added": True}) for rule in merged.rules]
    return merged


@lru_cache(maxsize=8)
def _merged_packs(packs: ByIdentity[Document]) -> tuple[RuleSet, dict[str, list[RuleDefinition]]]:
    """With the definitions of each id. Books share these, and so their compiled rules."""
    merged = RuleSet(format=FORMAT_VERSION)
    files = [(document, validated(document, FileSpec)) for document in packs.items]
    for document, spec in files:
        _add_declarations(merged, document, spec, may_replace=False)
    namesakes: dict[str, list[RuleDefinition]] = {}
    for document, spec in files:
        for definition in _definitions(merged, document, spec, {}, ()):
            _add_rule(merged, definition, namesakes.setdefault(definition.id, []))
            namesakes[definition.id].append(definition)
    return merged, namesakes


def _layer(document: Document, built_in: Mapping[str, list[Spec]], releases: Releases) -> Layer:
    spec = validated(document, FileSpec)
    written = _written_rules(document, spec)
    whole = {name: rule for _, name, rule in written if rule.title and (rule.applies_to or spec.applies_to)}
    return Layer(document, spec, whole, later_names(document, spec, built_in, releases))


def _add_overlay(
    merged: RuleSet,
    document: Document,
    spec: FileSpec,
    names: Mapping[str, str],
    bare: Collection[str],
    unconditional: Collection[str],
) -> None:
    """The `unconditional` rules inherit no condition, which would switch off an older rule of that name."""
    if names:
        document = with_declarations_renamed(document, names)
        spec = validated(document, FileSpec)
    _add_declarations(merged, document, spec, may_replace=True)
    marks = {"overlaid": True, "may_idle": release_of(spec.written_for or "0.3") < (0, 3)}
    for definition in _definitions(merged, document, spec, names, bare):
        _overlay_rule(merged, definition.model_copy(update=marks), definition.id not in unconditional)


def _located(document: Document, section: str, name: str) -> dict[str, Any]:
    return {"file": document.file, "lines": document.lines_by_entry.get((section, name), {})}


def _add_declarations(merged: RuleSet, document: Document, spec: FileSpec, may_replace: bool) -> None:
    wrappers = {
        "kinds": KindDefinition,
        "links": LinkDefinition,
        "inputs": InputDefinition,
        "measures": MeasureDefinition,
        "statements": StatementDefinition,
        "workings": WorkingDefinition,
    }
    for section in ("sources", "terms", "recommendations", "bars", "grades", *wrappers):
        declared = getattr(merged, section)
        wrapper = wrappers.get(section)
        for name, item in getattr(spec, section).items():
            if name in declared and not may_replace:
                message = say("rule.declared_twice", name=name, section=section)
                raise RuleError(document.place(section, name), message)
            if wrapper and (not re.fullmatch(_NAME, name) or name in KEYWORDS):
                message = say("rule.bad_name", name=name)
                raise RuleError(document.place(section, name), message)
            if section == "inputs" and name in declared and item.type == "choice":
                # An overlay may be older than these choices, which the rules name.
                later = (*item.optional_choices, *declared[name].spec.optional_choices)
                item = item.model_copy(update={"optional_choices": tuple(c for c in later if c not in item.choices)})
            added = section == "inputs" and may_replace and (name not in declared or declared[name].added)
            declared[name] = wrapper(spec=item, **_located(document, section, name)) if wrapper else item
            if added:
                declared[name].added = True


def _definitions(
    merged: RuleSet, document: Document, spec: FileSpec, names: Mapping[str, str], bare: Collection[str]
) -> Iterable[RuleDefinition]:
    """With the new `names`. Within its pack, the bare name of a rule in `bare` is written out."""
    if spec.pack and spec.packs:
        raise RuleError(document.place("packs"), say("rule.pack_and_packs"))
    for name, rule_id, rule in _written_rules(document, spec):
        place = document.place("rules", name)
        if not re.fullmatch(rf"{_NAME}\.{_NAME}", rule_id):
            hint = suggestion(name, {r.id for r in merged.rules}, say("rule.write_rule_id"))
            raise RuleError(place, say("rule.bad_rule_id", rule_id=rule_id, hint=hint))
        if len(rule.forms) != 1:
            found = joined(say("rule.and"), rule.forms) or say("rule.no_definition")
            raise RuleError(place, say("rule.one_form", rule_id=rule_id, found=found, forms=", ".join(FORMS)))
        if names or bare:
            pack = rule_id.partition(".")[0] + "."
            local = {own.removeprefix(pack): names.get(own, own) for own in bare if own != rule_id}
            rule_id, rule = names.get(rule_id, rule_id), with_rule_renamed(rule, {**local, **names})
        kinds = rule.applies_to or spec.applies_to
        for kind in kinds:
            if kind not in merged.kinds:
                where = document.place("rules", name, "applies_to") if rule.applies_to else document.place("applies_to")
                raise RuleError(where, say("rule.no_kind", kind=kind, hint=suggestion(kind, merged.kinds)))
        yield RuleDefinition(id=rule_id, kinds=kinds, spec=rule, **_located(document, "rules", name))


def _written_rules(document: Document, spec: FileSpec) -> Iterator[tuple[str, str, RuleSpec]]:
    """Each rule's key in the file, its id and its definition: one for each of `packs`, and each column of a table."""
    for name, written in spec.rules.items():
        written = written.model_copy(update={"internal": True}) if spec.internal else written
        own_pack, _, local = name.rpartition(".")
        parts = list(column_rules(document, name, written)) if has_columns(written) else [(local, written)]
        for pack, (part, rule) in product([own_pack] if own_pack else spec.packs or [spec.pack or ""], parts):
            rule_id = f"{pack}.{part}" if pack and "." not in part else part
            variant = spec.packs.get(rule_id.partition(".")[0])
            yield name, rule_id, _variant(rule, variant) if variant else rule


def _variant(rule: RuleSpec, variant: VariantSpec) -> RuleSpec:
    changes: dict[str, Any] = {}
    if rule.title and variant.title:
        changes["title"] = Text(en=f"{rule.title.en}, {variant.title.en}", ja=f"{rule.title.ja}（{variant.title.ja}）")
    if rule.symbol and variant.subscript:
        changes["symbol"] = f"{rule.symbol}{',' if '_' in rule.symbol else '_'}{variant.subscript}"
    return rule.model_copy(update=changes)


def _add_rule(merged: RuleSet, new: RuleDefinition, namesakes: Iterable[RuleDefinition] = ()) -> None:
    if new.spec.title is None or not new.kinds:
        lacks = "title" if new.spec.title is None else "applies_to"
        hint = suggestion(new.id, {r.id for r in merged.rules if new.overlaid} - {new.id}, say("rule.add_it"))
        raise RuleError(new.place(), say("rule.new_rule_lacks", id=new.id, lacks=lacks, hint=hint))
    for old in namesakes:
        if shared := set(old.kinds) & set(new.kinds):
            message = say("rule.defined_twice", id=new.id, kind=min(shared), place=old.place())
            raise RuleError(new.place(), message)
    merged.rules.append(new)


def _overlay_rule(merged: RuleSet, new: RuleDefinition, inherits_conditions: bool = True) -> None:
    rules: list[RuleDefinition] = []
    covered: set[str] = set()
    for old in merged.rules:
        kinds = tuple(k for k in old.kinds if k in (new.kinds or old.kinds)) if old.id == new.id else ()
        if untouched := tuple(k for k in old.kinds if k not in kinds):
            rules.append(old.model_copy(update={"kinds": untouched}) if kinds else old)
        if kinds:
            spec = _inherit(old, new, inherits_conditions)
            restated = (old.restated or not old.overlaid) and all(
                getattr(spec, f) == getattr(old.spec, f) for f in FORMS
            )
            rules.append(new.model_copy(update={"kinds": kinds, "spec": spec, "restated": restated}))
            covered.update(kinds)
    merged.rules = rules
    added = tuple(kind for kind in new.kinds if kind not in covered)
    if added or not covered:
        _add_rule(merged, new.model_copy(update={"kinds": added}))


def _inherit(old: RuleDefinition, new: RuleDefinition, with_conditions: bool) -> RuleSpec:
    """A replacement keeps the wording, unit and limits that it does not restate, but never the source or the note."""
    was, now = old.spec.forms[0], new.spec.forms[0]
    if was != now and {was, now} & set(DECIDING_FORMS):
        raise RuleError(new.place(), say("rule.form_changed", id=new.id, was=was, place=old.place(), now=now))
    inherited = {"title", "symbol", "unit", "range", "detailing", "blame", "needs", "doubts", "shows_values"}
    if with_conditions:
        inherited |= {"applies_when", "valid_when"}
    if was in DECIDING_FORMS:
        inherited |= {"note", "measure_assumes"}  # there it is the message to the user
    kept = (inherited & old.spec.model_fields_set) - new.spec.model_fields_set
    return new.spec.model_copy(update={key: getattr(old.spec, key) for key in kept})


def _setting(merged: RuleSet, rule_id: str, value: str) -> RuleDefinition:
    place = Place(f"--set {rule_id}={value}")
    if rule_id in merged.inputs:
        raise RuleError(place, say("rule.input_not_rule", rule_id=rule_id))
    if rule_id not in (known := {rule.id for rule in merged.rules}):
        raise RuleError(
            place, say("rule.no_rule", rule_id=rule_id, hint=suggestion(rule_id, known, say("rule.see_rules")))
        )
    if not value.strip():
        raise RuleError(place, say("rule.no_value"))
    spec = RuleSpec.model_validate({"value": value, "source": {"ref": SETTING_SOURCE}, "evidence": "policy"})
    return RuleDefinition(id=rule_id, kinds=(), spec=spec, file=place.file, overlaid=True)
