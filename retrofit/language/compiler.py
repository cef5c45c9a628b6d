"""A rule set to a rule book: names, cycles, sources and the agreement between kinds are checked here."""

from collections.abc import Collection, Mapping

from retrofit.language import earlier_keys
from retrofit.language.book import Input, Procedure, RuleBook
from retrofit.language.constants import constant, limits
from retrofit.language.errors import ExpressionError, RuleError, suggestion
from retrofit.language.kind_compiler import check_source, check_terms, compiled_kinds
from retrofit.language.messages import say
from retrofit.language.rule_compiler import errors_at
from retrofit.language.ruleset import InputDefinition, LinkDefinition, RuleSet
from retrofit.language.schema import ELEMENT, InputSpec, LinkSpec, WorkingSpec
from retrofit.language.typecheck import BOOLEAN, Type, require, type_of
from retrofit.language.units import parse_unit


def compile_book(ruleset: RuleSet, procedures: Mapping[str, Procedure]) -> RuleBook:
    book = compile_kinds(ruleset, procedures, ruleset.kinds)
    inputs, kinds = book.inputs, book.kinds
    for name, measure in ruleset.measures.items():
        check_source(name, measure.spec.source, ruleset, measure, "source")
        with errors_at(name, measure):
            check_terms(Type("choice", choices=(measure.spec.recommendation,)), ruleset)
            for unknown in set(measure.spec.applies_to) - set(kinds):
                raise ExpressionError(say("rule.no_kind", kind=unknown, hint=suggestion(unknown, kinds)))
    for name, item in inputs.items():
        with errors_at(name, ruleset.inputs[name]):
            for unknown in (name for name in item.spec.rules_named if name not in book.rules):
                raise ExpressionError(say("rule.not_a_rule", unknown=unknown, hint=suggestion(unknown, book.rules)))
    for name, working in ruleset.workings.items():
        with errors_at(name, working):
            _check_working(name, working.spec, book)
    for kind in kinds.values():
        for rule in kind.rules.values():
            if (other := book.rules[rule.id]) is rule and not rule.definition.overlaid:
                continue
            place = rule.definition.place()
            if not rule.type.matches(other.type) or rule.unit != other.unit:
                message = say("rule.types_differ", id=rule.id, place=other.definition.place())
                raise RuleError(place, message)
    return book


def compile_kinds(ruleset: RuleSet, procedures: Mapping[str, Procedure], wanted: Collection[str]) -> RuleBook:
    """These kinds, the structure's and its logs', without the checks between kinds: for rules that have passed those."""
    inputs = {name: _compile_input(name, definition, ruleset) for name, definition in ruleset.inputs.items()}
    names = [name for name, kind in ruleset.kinds.items() if name in wanted or kind.spec.priority or kind.spec.from_log]
    links = _links(ruleset)
    for name, definition in links.items():
        with errors_at(name, definition):
            _check_link(definition.spec, ruleset)
    return RuleBook(ruleset, inputs, compiled_kinds(names, ruleset, inputs, links, procedures))


def _links(ruleset: RuleSet) -> dict[str, LinkDefinition]:
    """With those that stand for the keys of release 0.2."""
    links = dict(ruleset.links)
    for name, definition in ruleset.inputs.items():
        if translated := definition.spec.translated():
            with errors_at(name, definition):
                named = _member_input(by := translated[1], ruleset)
            spec = LinkSpec(title=named.title, to=named.of_kinds, by=by)
            links[earlier_keys.LINK + by] = LinkDefinition(spec=spec, file=definition.file, lines=definition.lines)
    return links


def _member_input(name: str, ruleset: RuleSet) -> InputSpec:
    if name not in ruleset.inputs or (spec := ruleset.inputs[name].spec).type != "member" or not spec.of_kinds:
        raise ExpressionError(say("rule.not_a_link", by=name))
    return spec


def _check_link(spec: LinkSpec, ruleset: RuleSet) -> None:
    for kind in (kind for kind in (*spec.kinds, *spec.to) if kind not in ruleset.kinds):
        raise ExpressionError(say("rule.no_kind", kind=kind, hint=suggestion(kind, ruleset.kinds)))
    if sum(map(bool, (spec.by, spec.naming, spec.same))) > 1:
        raise ExpressionError(say("rule.one_way_to_link"))
    if spec.column and spec.same != ELEMENT:
        _member_input(spec.column, ruleset)


def _check_working(kind: str, spec: WorkingSpec, book: RuleBook) -> None:
    if kind not in book.kinds:
        raise ExpressionError(say("rule.working_of_no_kind", hint=suggestion(kind, book.kinds)))
    known = {*book.rules, *book.inputs}
    for unknown in (name for name in (*spec.conclusions, *spec.record) if name not in known):
        raise ExpressionError(say("rule.unknown_name", name=unknown, hint=suggestion(unknown, known)))


def _compile_input(name: str, definition: InputDefinition, ruleset: RuleSet) -> Input:
    spec = definition.spec
    with errors_at(name, definition, "unit"):
        unit = parse_unit(spec.unit)
    types = {
        "boolean": BOOLEAN,
        "member": BOOLEAN,
        "list": BOOLEAN,
        "choice": Type("choice", choices=(*spec.choices, *spec.optional_choices)),
    }
    declared = types.get(spec.type, Type("number", unit.dimension))
    with errors_at(name, definition, "choices"):
        if (spec.type == "choice") != bool(spec.choices):
            raise ExpressionError(say("rule.choices_go_together"))
        check_terms(declared, ruleset)
    with errors_at(name, definition, "range"):
        if declared.base == "number" and spec.range is None and spec.is_typed:
            raise ExpressionError(say("rule.needs_range"))
        bounds = limits(spec.range, unit)
    with errors_at(name, definition, "notation"):
        named = {*spec.notation.values(), *spec.inputs_named, spec.open_start_of, spec.list_of}
        for unknown in named - {"", *ruleset.inputs}:
            raise ExpressionError(say("rule.not_an_input", unknown=unknown, hint=suggestion(unknown, ruleset.inputs)))
    default = None
    if spec.default:
        check_source(name, spec.default.source, ruleset, definition, "default", "source")
        with errors_at(name, definition, "default", "value"):
            default = constant(spec.default.value)
            require(default, declared, lambda _: declared)
            if not set(type_of(default, lambda _: declared).choices) <= set(spec.choices):
                raise ExpressionError(say("rule.default_no_choice", hint=suggestion(spec.default.value, spec.choices)))
    return Input(name, spec, declared, unit, bounds, default)
