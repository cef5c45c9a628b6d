"""Rules after checking: what the engine evaluates and the reports print."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Protocol

from retrofit.language.fingerprint import fingerprint_in, unchanged_since
from retrofit.language.ruleset import RuleDefinition, RuleSet
from retrofit.language.schema import (
    DECIDING_FORMS,
    REQUIREMENT_FORMS,
    Citation,
    ClauseSpec,
    InputSpec,
    KindSpec,
    LinkSpec,
    RowSpec,
    RuleSpec,
    StatementSpec,
    Text,
)
from retrofit.language.signoff import SignOff, prevailing
from retrofit.language.syntax import Expression, references
from retrofit.language.typecheck import Type
from retrofit.language.units import Unit, parse_unit


class Procedure(Protocol):
    """A numerical routine over arrays, in N, mm and s. Arguments and outputs map their names to units."""

    @property
    def arguments(self) -> Mapping[str, str]: ...
    @property
    def outputs(self) -> Mapping[str, str]: ...
    @property
    def faults(self) -> Mapping[int, tuple[str, str]]:
        """The English and Japanese message of each fault code."""

    @property
    def takes_groups(self) -> bool:
        """Whether it solves rows together. They then come in order, and the argument `group` numbers their groups."""

    def run(self, arguments: Mapping[str, Any]) -> tuple[Mapping[str, Any], Any]:
        """Return the outputs by name, and a fault code a row, 0 where there is none."""


@dataclass(frozen=True)
class Formula:
    expression: Expression


@dataclass(frozen=True)
class Curve:
    """Linear interpolation in a table."""

    of: Expression
    points: tuple[tuple[Expression, Expression], ...]
    holds_ends: bool


@dataclass(frozen=True)
class Row:
    spec: RowSpec
    when: Expression | None
    then: Expression


@dataclass(frozen=True)
class Decision:
    rows: tuple[Row, ...]


@dataclass(frozen=True)
class Call:
    name: str
    procedure: Procedure
    arguments: Mapping[str, Expression]
    over: str = ""


@dataclass(frozen=True)
class Output:
    call: str
    name: str


@dataclass(frozen=True)
class Unset:
    """A constant that only an owner can give, such as a price."""


Body = Formula | Curve | Decision | Call | Output | Unset


def expressions_of(body: Body) -> list[Expression]:
    match body:
        case Formula():
            return [body.expression]
        case Curve():
            return [body.of]
        case Decision():
            return [part for row in body.rows for part in (row.when, row.then) if part]
        case Call():
            return list(body.arguments.values())
    return []


@dataclass(frozen=True, eq=False)
class Link:
    id: str
    spec: LinkSpec
    complete_when: Expression | None


@dataclass(frozen=True)
class Term:
    """What a relation reads in the rows of one kind. A part that the kind lacks is None, and unknown."""

    value: Expression | None
    where: Expression | None
    order: Expression | None = None

    @property
    def is_constant(self) -> bool:
        return self.value is not None and not references(self.value)

    @property
    def names(self) -> list[str]:
        parts = filter(None, (self.value, self.where, self.order))
        return list(dict.fromkeys(reference.id for part in parts for reference in references(part)))


@dataclass(frozen=True, eq=False)
class Relation:
    """A function of the rows that a link reaches."""

    function: str
    link: Link
    terms: Mapping[str, Term]
    """By the kind of those rows."""
    text: str
    decided: bool = False
    """Whether a row has no term unless its verdict is ok or ng."""
    call: Call | None = None
    called_by: str = ""
    """Of a procedure over the group, and its rule. `function` is then the output that is wanted."""


@dataclass(frozen=True)
class Move:
    """One input of one member of a split row."""

    target: str
    value: Expression
    when: Expression | None

    @property
    def sources(self) -> list[str]:
        return list(dict.fromkeys(reference.id for reference in references(self.value)))


@dataclass(frozen=True, eq=False)
class Input:
    id: str
    spec: InputSpec
    type: Type
    unit: Unit
    limits: tuple[float, float]
    default: Expression | None
    relation: Relation | None = None
    """To its own row's rules, what comes from other rows is an input. One without a name has its text as its id."""

    @property
    def title(self) -> Text:
        return self.spec.title


@dataclass(frozen=True, eq=False)
class Rule:
    id: str
    definition: RuleDefinition
    body: Body
    type: Type
    unit: Unit
    limits: tuple[float, float]
    """What a value supplied or set in place of the rule's own must lie within."""
    applies_when: Expression | None
    valid_when: Expression | None

    @cached_property
    def spec(self) -> RuleSpec:
        return self.definition.spec

    @property
    def title(self) -> Text:
        return self.spec.title or Text(en=self.id, ja=self.id)

    @cached_property
    def form(self) -> str:
        return self.spec.forms[0]

    @cached_property
    def is_requirement(self) -> bool:
        return self.form in REQUIREMENT_FORMS

    @property
    def can_be_supplied(self) -> bool:
        return self.form not in (*DECIDING_FORMS, "procedure")

    @cached_property
    def scale(self) -> float:
        """An empirical formula gives a bare number in the rule's unit."""
        return parse_unit(self.spec.gives or self.unit.text).factor if self.spec.evaluated_in else 1.0

    @cached_property
    def uses(self) -> tuple[str, ...]:
        parts = [part for part in (self.applies_when, self.valid_when, *expressions_of(self.body)) if part]
        names = [reference.id for part in parts for reference in references(part)]
        names += [name for row in self.spec.decision or () for name in row.needs]
        names += [*self.spec.needs, *self.spec.quotes]
        return tuple(dict.fromkeys([*names, self.body.call] if isinstance(self.body, Output) else names))


@dataclass(frozen=True)
class Clause:
    spec: ClauseSpec
    when: Expression
    uses: tuple[str, ...]


@dataclass(frozen=True)
class Statement:
    spec: StatementSpec
    clauses: tuple[Clause, ...]


@dataclass(frozen=True, eq=False)
class Kind:
    """One kind of member, with the definition of each rule that holds for it and the inputs that those read."""

    id: str
    spec: KindSpec
    inputs: Mapping[str, Input]
    rules: Mapping[str, Rule]
    statements: tuple[Statement, ...] = ()
    moves: Mapping[str, tuple[Move, ...]] = field(default_factory=dict)
    """By the name of each member of a split row."""

    def __getitem__(self, name: str) -> Input | Rule:
        return self.nodes[name]

    def __contains__(self, name: str) -> bool:
        return name in self.nodes

    @cached_property
    def nodes(self) -> dict[str, Input | Rule]:
        return {**self.inputs, **self.rules}

    @cached_property
    def relations(self) -> dict[str, Relation]:
        return {name: item.relation for name, item in self.inputs.items() if item.relation}

    @cached_property
    def spare_inputs(self) -> list[str]:
        """Those that only a split reads. Its members do not have them."""
        moves = [move for moves in self.moves.values() for move in moves]
        sources = dict.fromkeys(name for move in moves if len(move.sources) == 1 for name in move.sources)
        return [name for name in sources if name in self.inputs and name not in {move.target for move in moves}]

    def of_form(self, *forms: str) -> list[Rule]:
        if forms not in self._by_forms:
            self._by_forms[forms] = [rule for rule in self.rules.values() if rule.form in forms]
        return list(self._by_forms[forms])

    @cached_property
    def _by_forms(self) -> dict[tuple[str, ...], list[Rule]]:
        return {}


@dataclass(frozen=True, eq=False)
class RuleBook:
    ruleset: RuleSet
    inputs: Mapping[str, Input]
    kinds: Mapping[str, Kind]

    @cached_property
    def rules(self) -> dict[str, Rule]:
        """One definition of each rule id. Those of other kinds have the same type and unit."""
        return {rule.id: rule for kind in reversed(list(self.kinds.values())) for rule in kind.rules.values()}

    @cached_property
    def nodes(self) -> dict[str, Input | Rule]:
        """Whatever some kind has, relations without a name included."""
        return {name: node for kind in self.kinds.values() for name, node in kind.nodes.items()} | self.rules

    @property
    def member_kinds(self) -> list[Kind]:
        return [kind for kind in self.typed_kinds if not kind.spec.priority]

    @property
    def typed_kinds(self) -> list[Kind]:
        """Those that a row of an inventory can have."""
        return [kind for kind in self.kinds.values() if not kind.spec.from_log]

    @cached_property
    def structure_kind(self) -> Kind:
        """The rules that screen and rank a whole structure."""
        return next(kind for kind in self.kinds.values() if kind.spec.priority)

    @cached_property
    def choices(self) -> tuple[str, ...]:
        """Every code. A choice is computed as its position here."""
        return tuple(self.ruleset.terms)

    @cached_property
    def signoffs(self) -> dict[str, SignOff]:
        """Those that hold. A confirmation lapses with any change, and a mark of wrong once no kind has what was marked."""
        now = {name: fingerprint_in(self.ruleset, name) for name in {own.rule for own in self.ruleset.signoffs}}
        return prevailing(
            own
            for own in self.ruleset.signoffs
            if own.fingerprint == now[own.rule]
            or (own.is_wrong and unchanged_since(self.ruleset, own.rule, own.fingerprint))
        )

    @cached_property
    def wrong(self) -> tuple[str, ...]:
        """The rules, and the inputs' defaults, that the owner marked wrong."""
        return tuple(sorted(name for name, own in self.signoffs.items() if own.is_wrong))

    def terms_in(self, lang: str) -> dict[str, str]:
        return {code: term[lang] for code, term in self.ruleset.terms.items()}

    def cited(self, citation: Citation, lang: str) -> str:
        short = self.ruleset.sources[citation.ref].short[lang]
        return f"{short}{', ' if lang == 'en' else ' '}{citation.at[lang]}" if citation.at else short
