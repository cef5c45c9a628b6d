"""A rule set to a rule book: names, cycles, sources and the agreement between kinds are checked here."""

from collections.abc import Collection, Mapping

from retrofit.language.book import Input, Kind, Procedure, Rule, RuleBook
from retrofit.language.constants import constant, limits
from retrofit.language.errors import ExpressionError, Place, RuleError, suggestion
from retrofit.language.messages import say
from retrofit.language.rule_compiler import RuleCompiler, errors_at
from retrofit.language.ruleset import CHOOSE_CHEAPEST, InputDefinition, RuleDefinition, RuleSet
from retrofit.language.schema import Citation, WorkingSpec
from retrofit.language.statements import StatementCompiler
from retrofit.language.syntax import Name
from retrofit.language.typecheck import BOOLEAN, PURE_NUMBER, Type, require, type_of
from retrofit.language.units import parse_unit

MAX_CHAIN = 60


def compile_book(ruleset: RuleSet, procedures: Mapping[str, Procedure]) -> RuleBook:
    book = compile_kinds(ruleset, procedures, ruleset.kinds)
    inputs, kinds = book.inputs, book.kinds
    used = {name for kind in kinds.values() for rule in kind.rules.values() for name in rule.uses} | {CHOOSE_CHEAPEST}
    for name, measure in ruleset.measures.items():
        _check_source(name, measure.spec.source, ruleset, measure.place("source"))
        with errors_at(name, measure):
            _check_terms(Type("choice", choices=(measure.spec.recommendation,)), ruleset)
            for unknown in set(measure.spec.applies_to) - set(kinds):
                raise ExpressionError(say("rule.no_kind", kind=unknown, hint=suggestion(unknown, kinds)))
        used.update(measure.spec.rule_ids)
    for name, item in inputs.items():
        with errors_at(name, ruleset.inputs[name]):
            used.update(_check_member_rules(item, book))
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
            # Almost always a misspelt id, which would leave the intended rule as it was.
            if rule.definition.overlaid and rule.form == "value" and rule.id not in used:
                hint = suggestion(rule.id, set(book.rules) - {rule.id}, say("rule.use_or_remove"))
                if written := next((name for name, new in ruleset.own_names.items() if new == rule.id), None):
                    hint = say("rule.keep_the_title", name=written)
                raise RuleError(place, say("rule.unused", id=rule.id, hint=hint))
    return book


def compile_kinds(ruleset: RuleSet, procedures: Mapping[str, Procedure], wanted: Collection[str]) -> RuleBook:
    """These kinds and the structure's, without the checks between kinds: for rules that have passed those before."""
    inputs = {name: _compile_input(name, definition, ruleset) for name, definition in ruleset.inputs.items()}
    names = [name for name, kind in ruleset.kinds.items() if name in wanted or kind.spec.priority]
    return RuleBook(ruleset, inputs, {n: _KindCompiler(n, ruleset, inputs, procedures).compile() for n in names})


def _check_working(kind: str, spec: WorkingSpec, book: RuleBook) -> None:
    if kind not in book.kinds:
        raise ExpressionError(say("rule.working_of_no_kind", hint=suggestion(kind, book.kinds)))
    known = {*book.rules, *book.inputs}
    for unknown in (name for name in (*spec.conclusions, *spec.record) if name not in known):
        raise ExpressionError(say("rule.unknown_name", name=unknown, hint=suggestion(unknown, known)))


def _check_member_rules(item: Input, book: RuleBook) -> list[str]:
    """The rules that an input reads in other members' rows."""
    link = item.spec.from_link
    if link and (link.by not in book.inputs or book.inputs[link.by].spec.type != "member"):
        raise ExpressionError(say("rule.not_a_link", by=link.by))
    names = [*item.spec.having, *((link.rule, link.where) if link else ())]
    for unknown in (name for name in names if name not in book.rules):
        raise ExpressionError(say("rule.not_a_rule", unknown=unknown, hint=suggestion(unknown, book.rules)))
    return names


def _check_source(name: str, citation: Citation, ruleset: RuleSet, place: Place) -> None:
    if citation.ref not in ruleset.sources:
        hint = suggestion(citation.ref, ruleset.sources, say("rule.add_to_sources"))
        raise RuleError(place, say("rule.no_source", name=name, ref=citation.ref, hint=hint))


def _check_terms(found: Type, ruleset: RuleSet) -> None:
    for code in found.choices:
        if code not in ruleset.terms:
            hint = suggestion(code, ruleset.terms, say("rule.add_to_terms"))
            raise ExpressionError(say("rule.no_term", code=code, hint=hint))


def _compile_input(name: str, definition: InputDefinition, ruleset: RuleSet) -> Input:
    spec = definition.spec
    with errors_at(name, definition, "unit"):
        unit = parse_unit(spec.unit)
    types = {
        "boolean": BOOLEAN,
        "member": BOOLEAN,
        "choice": Type("choice", choices=(*spec.choices, *spec.optional_choices)),
    }
    declared = types.get(spec.type, Type("number", unit.dimension))
    with errors_at(name, definition, "choices"):
        if (spec.type == "choice") != bool(spec.choices):
            raise ExpressionError(say("rule.choices_go_together"))
        _check_terms(declared, ruleset)
    with errors_at(name, definition, "range"):
        if declared.base == "number" and spec.range is None and not spec.from_members:
            raise ExpressionError(say("rule.needs_range"))
        bounds = limits(spec.range, unit)
    with errors_at(name, definition, "notation"):
        named = {*spec.notation.values(), *spec.unknown_in, *spec.differing_in, spec.open_start_of}
        for unknown in named - {"", *ruleset.inputs}:
            raise ExpressionError(say("rule.not_an_input", unknown=unknown, hint=suggestion(unknown, ruleset.inputs)))
    default = None
    if spec.default:
        _check_source(name, spec.default.source, ruleset, definition.place("default", "source"))
        with errors_at(name, definition, "default", "value"):
            default = constant(spec.default.value)
            require(default, declared, lambda _: declared)
            if not set(type_of(default, lambda _: declared).choices) <= set(spec.choices):
                raise ExpressionError(say("rule.default_no_choice", hint=suggestion(spec.default.value, spec.choices)))
    return Input(name, spec, declared, unit, bounds, default)


class _KindCompiler:
    def __init__(self, kind: str, ruleset: RuleSet, inputs: Mapping[str, Input], procedures: Mapping[str, Procedure]):
        self.kind, self.ruleset, self.inputs, self.procedures = kind, ruleset, inputs, procedures
        self.definitions = {rule.id: rule for rule in ruleset.rules if kind in rule.kinds}
        self.compiled: dict[str, Rule] = {}
        self.chain: list[str] = []

    def compile(self) -> Kind:
        rules = {rule_id: self._rule(definition) for rule_id, definition in self.definitions.items()}
        definition = self.ruleset.kinds[self.kind]
        spec = definition.spec
        wanted = {"lateral_strength": Type("number", parse_unit("kN").dimension), "priority": PURE_NUMBER}
        for key, name in spec.results.items():
            with errors_at(self.kind, definition, key):
                if not name or not self._find(name, "").type.matches(wanted.get(key, Type("choice"))):
                    raise ExpressionError(say("rule.result_type", key=key, wanted=wanted.get(key, Type("choice"))))
        with errors_at(self.kind, definition):
            used = {self._find(name, "").id for name in spec.rule_ids}
            if bool(spec.priority) == any(rule.form in ("check", "verdict") for rule in rules.values()):
                raise ExpressionError(say("rule.needs_check"))
        for name, measure in self.ruleset.measures.items():
            if self.kind in measure.spec.applies_to:
                with errors_at(name, measure):
                    used.update(self._find(rule, "").id for rule in measure.spec.rule_ids)
                    for condition in measure.spec.conditions:
                        require(Name(condition), BOOLEAN, lambda rule: self._find(rule, "").type)
        used.update(name for rule in rules.values() for name in rule.uses)
        statements = tuple(
            StatementCompiler(lambda name: self._find(name, "")).compile(self.ruleset) if spec.priority else ()
        )
        used.update(name for statement in statements for clause in statement.clauses for name in clause.uses)
        used.update([link.by for name in used if name in self.inputs and (link := self.inputs[name].spec.from_link)])
        inputs = {
            name: item
            for name, item in self.inputs.items()
            if name in used or item.spec.observation or name in spec.example
        }
        return Kind(self.kind, spec, inputs, rules, statements)

    def _rule(self, definition: RuleDefinition) -> Rule:
        if definition.id in self.compiled:
            return self.compiled[definition.id]
        if definition.id in self.chain:
            loop = [self.definitions[name] for name in self.chain[self.chain.index(definition.id) :]]
            path = " -> ".join(f"{rule.id} ({rule.place()})" for rule in loop)
            raise ExpressionError(say("rule.cycle", path=path, id=definition.id))
        if len(self.chain) > MAX_CHAIN:
            raise ExpressionError(say("rule.long_chain", limit=MAX_CHAIN))
        _check_source(definition.id, definition.spec.source, self.ruleset, definition.place("source"))
        self.chain.append(definition.id)
        pack = definition.id.partition(".")[0]
        rule = RuleCompiler(
            definition, lambda name: self._find(name, pack, definition.overlaid), self.procedures
        ).compile()
        self.chain.pop()
        with errors_at(rule.id, definition, rule.form):
            _check_terms(rule.type, self.ruleset)
        self.compiled[rule.id] = rule
        return rule

    def _find(self, name: str, pack: str, overlaid: bool = True) -> Input | Rule:
        """A bare name is an input or a rule of the same pack. Where both exist it is the input."""
        rule_id = name if "." in name else f"{pack}.{name}"
        if name in self.inputs and (overlaid or not self.ruleset.inputs[name].added or rule_id not in self.definitions):
            return self.inputs[name]
        if rule_id in self.definitions:
            return self._rule(self.definitions[rule_id])
        if any(rule.id == rule_id for rule in self.ruleset.rules):
            raise ExpressionError(say("rule.not_for_kind", rule_id=rule_id, kind=self.kind))
        visible = [*self.inputs, *(rule_id.removeprefix(f"{pack}.") for rule_id in self.definitions)]
        hint = suggestion(name, visible, say("rule.declare_it"))
        raise ExpressionError(say("rule.unknown_name", name=name, hint=hint))
