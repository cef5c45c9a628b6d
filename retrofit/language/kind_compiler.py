"""The rules of each kind to their checked form. Kinds are compiled together, as links lead from one to another."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import cached_property

from retrofit.language.book import Input, Kind, Link, Move, Procedure, Rule
from retrofit.language.errors import ExpressionError, NotForKindError, RuleError, suggestion
from retrofit.language.messages import say
from retrofit.language.names import Names
from retrofit.language.parser import parse
from retrofit.language.rule_compiler import RuleCompiler, errors_at
from retrofit.language.ruleset import LinkDefinition, Located, RuleDefinition, RuleSet
from retrofit.language.schema import REQUIREMENT_FORMS, Citation, DerivationSpec
from retrofit.language.statements import StatementCompiler
from retrofit.language.syntax import Expression, Name, references
from retrofit.language.typecheck import BOOLEAN, PURE_NUMBER, Type, require
from retrofit.language.units import parse_unit

MAX_CHAIN = 60


def check_source(name: str, citation: Citation, ruleset: RuleSet, located: Located, *path: str) -> None:
    if citation.ref not in ruleset.sources:
        hint = suggestion(citation.ref, ruleset.sources, say("rule.add_to_sources"))
        raise RuleError(located.place(*path), say("rule.no_source", name=name, ref=citation.ref, hint=hint))


def check_terms(found: Type, ruleset: RuleSet) -> None:
    for code in found.choices:
        if code not in ruleset.terms:
            hint = suggestion(code, ruleset.terms, say("rule.add_to_terms"))
            raise ExpressionError(say("rule.no_term", code=code, hint=hint))


@dataclass(frozen=True)
class _Shared:
    ruleset: RuleSet
    inputs: Mapping[str, Input]
    links: Mapping[str, LinkDefinition]
    procedures: Mapping[str, Procedure]
    compilers: dict[str, "_KindCompiler"] = field(default_factory=dict)
    chain: dict[tuple[str, str], Located] = field(default_factory=dict)
    """What is being compiled, each for the one before it."""
    verdicts: dict[int, str] = field(default_factory=dict)
    """The positions in the chain at which the whole verdict of a kind is asked for, with that kind."""


def compiled_kinds(
    wanted: Sequence[str],
    ruleset: RuleSet,
    inputs: Mapping[str, Input],
    links: Mapping[str, LinkDefinition],
    procedures: Mapping[str, Procedure],
) -> dict[str, Kind]:
    shared = _Shared(ruleset, inputs, links, procedures)
    shared.compilers.update({name: _KindCompiler(name, shared) for name in ruleset.kinds})
    for compiler in shared.compilers.values():
        compiler.compile_derivations()
    kinds = [shared.compilers[name].compile() for name in wanted]
    # Only now is it known what the other kinds read of each.
    return {kind.id: replace(kind, inputs=shared.compilers[kind.id].inputs_used()) for kind in kinds}


class _KindCompiler:
    def __init__(self, kind: str, shared: _Shared) -> None:
        self.kind, self.shared, self.ruleset = kind, shared, shared.ruleset
        self.definitions = {rule.id: rule for rule in self.ruleset.rules if kind in rule.kinds}
        self.compiled: dict[str, Rule] = {}
        self.related: dict[str, Input] = {}
        self.links: dict[str, Link] = {}
        self.used: set[str] = set()

    def compile_derivations(self) -> None:
        """Before all else, so that it is settled which rules they rest on."""
        definition, names = self.ruleset.kinds[self.kind], Names(self, as_typed=True)
        for name, spec in definition.spec.derives.items():
            with errors_at(self.kind, definition, "derives", name):
                require(Name(names.find(spec.by).id), names.type_of(name), names.type_of)
                require(self._read(spec.when), BOOLEAN, names.type_of)

    def derivation(self, name: str) -> DerivationSpec | None:
        spec = self.ruleset.kinds[self.kind].spec.derives.get(name)
        return None if spec is None or any(own == spec.by for _, own in self.shared.chain) else spec

    def derived_by(self, rule_id: str) -> str | None:
        derives = self.ruleset.kinds[self.kind].spec.derives
        return next((name for name, spec in derives.items() if spec.by == rule_id), None)

    def compile(self) -> Kind:
        """Without its inputs."""
        rules = {rule_id: self._rule(definition) for rule_id, definition in self.definitions.items()}
        definition, names = self.ruleset.kinds[self.kind], Names(self)
        spec = definition.spec
        wanted = {"lateral_strength": Type("number", parse_unit("kN").dimension), "priority": PURE_NUMBER}
        for key, name in spec.results.items():
            with errors_at(self.kind, definition, key):
                if not name or not names.type_of(name).matches(wanted.get(key, Type("choice"))):
                    raise ExpressionError(say("rule.result_type", key=key, wanted=wanted.get(key, Type("choice"))))
        checks = [rule for rule in rules.values() if rule.form in ("check", "verdict")]
        is_checked = not (spec.priority or spec.lays_out or spec.from_log)
        for rule in (rule for rule in checks if rule.definition.overlaid and not is_checked):
            message = say("rule.no_check_here", id=rule.id, kind=self.kind, form=rule.form)
            raise RuleError(rule.definition.place(rule.form), message)
        with errors_at(self.kind, definition):
            self.used.update([names.find(name).id for name in spec.rule_ids])
            if is_checked != bool(checks):
                raise ExpressionError(say("rule.needs_check"))
        for name, measure in self.ruleset.measures.items():
            if self.kind in measure.spec.applies_to:
                with errors_at(name, measure):
                    self.used.update([names.find(rule).id for rule in measure.spec.rule_ids])
                    for condition in measure.spec.conditions:
                        require(Name(condition), BOOLEAN, names.type_of)
        self.used.update(name for rule in rules.values() for name in rule.uses)
        for item in self.shared.inputs.values():
            if item.spec.formula and self.kind in item.spec.of_kinds:
                self._input(item)
        statements = tuple(StatementCompiler(names).compile(self.ruleset) if spec.priority else ())
        self.used.update(name for statement in statements for clause in statement.clauses for name in clause.uses)
        moves = {member: tuple(self._moves(member)) for member in (spec.split.members if spec.split else ())}
        return Kind(self.kind, spec, {}, rules, statements, moves)

    def _moves(self, member: str) -> Iterator[Move]:
        definition, names = self.ruleset.kinds[self.kind], Names(self)
        split = definition.spec.split
        assert split is not None
        for index, spec in enumerate(split.members[member]):
            with errors_at(self.kind, definition, "split", "members", member, index):
                self.used.add(names.find(split.by).id)
                for target, text, when in spec.translated(spec.take, spec.when):
                    move = Move(names.find(target).id, self._read(text), self._read(when) if when else None)
                    require(move.value, names.type_of(target), names.type_of)
                    if move.when:
                        require(move.when, BOOLEAN, names.type_of)
                    self.used.add(move.target)
                    yield move

    def _read(self, text: str) -> Expression:
        expression = Names(self, as_typed=True).resolved(parse(text))
        self.used.update(reference.id for reference in references(expression))
        return expression

    def inputs_used(self) -> dict[str, Input]:
        example = self.ruleset.kinds[self.kind].spec.example
        declared = {
            name: item
            for name, item in self.shared.inputs.items()
            if name in self.used or item.spec.observation or name in example
        }
        return declared | self.related

    @contextmanager
    def _compiling(self, name: str, located: Located) -> Iterator[None]:
        chain, key = self.shared.chain, (self.kind, name)
        if key in chain:
            raise self._cycle(list(chain).index(key))
        if len(chain) > MAX_CHAIN:
            raise ExpressionError(say("rule.long_chain", limit=MAX_CHAIN))
        chain[key] = located
        try:
            yield
        finally:
            del chain[key]

    def _cycle(self, start: int) -> ExpressionError | RuleError:
        """The built-in rules have none, so it is told from an overlay's rule where it passes through one."""
        chain, keys = {key: own.place() for key, own in self.shared.chain.items()}, list(self.shared.chain)
        loop, written = keys[start:], {key: self.other(key[0]).definitions.get(key[1]) for key in keys[start:]}
        own = [key for key, rule in written.items() if rule and rule.overlaid and not rule.restated]

        def steps_from(first: tuple[str, str]) -> list[tuple[str, str]]:
            return [*loop[loop.index(first) :], *loop[: loop.index(first)]]

        for position, kind in self.shared.verdicts.items():
            judged = [key for key in own if key[0] == kind]
            if position > start and judged and (reader := keys[position - 1])[0] != kind:
                message = say(
                    "rule.verdict_cycle",
                    id=judged[0][1],
                    kind=kind,
                    other=reader[0],
                    fed=reader[1],
                    structure=next(name for name, each in self.ruleset.kinds.items() if each.spec.priority),
                    path=" -> ".join(name for _, name in (*steps_from(judged[0]), judged[0])),
                )
                return RuleError(chain[judged[0]], message)
        first = (own or loop)[0]
        path = " -> ".join(f"{key[1]} ({chain[key]})" for key in steps_from(first))
        message = say("rule.cycle", path=path, id=first[1])
        return RuleError(chain[first], message) if own and loop[-1] not in own else ExpressionError(message)

    def _rule(self, definition: RuleDefinition) -> Rule:
        if definition.id in self.compiled:
            return self.compiled[definition.id]
        check_source(definition.id, definition.spec.source, self.ruleset, definition, "source")
        names = Names(self, definition.id.partition(".")[0], definition.overlaid)
        with self._compiling(definition.id, definition):
            rule = RuleCompiler(definition, names, self.shared.procedures).compile()
        with errors_at(rule.id, definition, rule.form):
            check_terms(rule.type, self.ruleset)
        self.compiled[rule.id] = rule
        return rule

    def _input(self, item: Input) -> Input:
        formula, _ = item.spec.translated() or (item.spec.formula, "")
        if formula and item.id not in self.related:
            definition = self.ruleset.inputs[item.id]
            with self._compiling(item.id, definition), errors_at(item.id, definition, "formula"):
                relation, found = Names(self).relation(parse(formula))
                if not found.matches(item.type):
                    raise ExpressionError(say("rule.unit_differs", found=found, declared=item.type))
            self.adopt(replace(item, relation=relation))
        return self.related.get(item.id, item)

    def find(self, name: str, pack: str, overlaid: bool = True) -> Input | Rule:
        """A bare name is an input or a rule of the same pack. Where both exist it is the input."""
        if name in self.related and name not in self.shared.inputs:
            return self.related[name]
        rule_id, inputs = name if "." in name else f"{pack}.{name}", self.shared.inputs
        if name in inputs and (overlaid or not self.ruleset.inputs[name].added or rule_id not in self.definitions):
            return self._input(inputs[name])
        if rule_id in self.definitions:
            return self._rule(self.definitions[rule_id])
        if any(rule_id in other.definitions for other in self.shared.compilers.values()):
            raise NotForKindError(say("rule.not_for_kind", rule_id=rule_id, kind=self.kind))
        visible = [*inputs, *(rule_id.removeprefix(f"{pack}.") for rule_id in self.definitions)]
        hint = suggestion(name, visible, say("rule.declare_it"))
        raise ExpressionError(say("rule.unknown_name", name=name, hint=hint))

    def has(self, name: str, pack: str) -> bool:
        return name in self.shared.inputs or f"{pack}.{name}" in self.definitions

    def has_link(self, name: str) -> bool:
        return name in self.shared.links and self.kind in (self.shared.links[name].spec.kinds or (self.kind,))

    def link(self, name: str) -> Link:
        if not self.has_link(name):
            hint = suggestion(name, filter(self.has_link, self.shared.links))
            raise ExpressionError(say("rule.no_link", name=name, kind=self.kind, hint=hint))
        if name not in self.links:
            spec = (definition := self.shared.links[name]).spec
            with self._compiling(f"{name} (link)", definition), errors_at(name, definition, "complete_when"):
                if complete_when := self._read(spec.complete_when) if spec.complete_when else None:
                    require(complete_when, BOOLEAN, Names(self).type_of)
            for kind in (() if spec.naming else (self.kind,)) + (() if spec.by else spec.to):
                self.other(kind).used.add(spec.column)
            self.links[name] = Link(name, spec, complete_when)
        return self.links[name]

    def other(self, kind: str) -> "_KindCompiler":
        return self.shared.compilers[kind]

    def lend(self, names: list[str], with_verdict: bool) -> None:
        """A verdict rests on every requirement, so a cycle through one of them is found too."""
        self.used.update(names)
        if not with_verdict:
            return
        self.shared.verdicts[position := len(self.shared.chain)] = self.kind
        try:
            for definition in self._behind_the_verdict:
                self._rule(definition)
        finally:
            del self.shared.verdicts[position]

    @cached_property
    def _behind_the_verdict(self) -> list[RuleDefinition]:
        return [own for own in self.definitions.values() if own.spec.forms[0] in (*REQUIREMENT_FORMS, "guard")]

    def adopt(self, item: Input) -> Input:
        return self.related.setdefault(item.id, item)
