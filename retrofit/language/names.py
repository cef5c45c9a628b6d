"""What the names in an expression mean: in its own kind and, across a link, in the kinds at the other end."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import reduce
from typing import Protocol

from retrofit.language import syntax
from retrofit.language.book import Call, Input, Link, Relation, Rule, Term
from retrofit.language.errors import ExpressionError, NotForKindError
from retrofit.language.messages import say
from retrofit.language.parser import parse
from retrofit.language.printing import to_text
from retrofit.language.schema import DerivationSpec, InputSpec, Text
from retrofit.language.syntax import Across, Expression, Operation
from retrofit.language.typecheck import BOOLEAN, PURE_NUMBER, Type, require, type_of
from retrofit.language.units import NO_UNIT, Unit, customary_unit

_TRUE = syntax.Truth(True)
_OF_CONDITIONS = ("count", "any", "all")


class KindScope(Protocol):
    """One kind, while it is being compiled."""

    kind: str

    def find(self, name: str, pack: str, overlaid: bool = True) -> Input | Rule: ...
    def has(self, name: str, pack: str) -> bool: ...
    def derivation(self, name: str) -> DerivationSpec | None: ...
    def derived_by(self, rule_id: str) -> str | None: ...
    def has_link(self, name: str) -> bool: ...
    def link(self, name: str) -> Link: ...
    def other(self, kind: str) -> "KindScope": ...
    def lend(self, names: list[str], with_verdict: bool) -> None: ...
    def adopt(self, item: Input) -> Input: ...


@dataclass(frozen=True)
class Names:
    scope: KindScope
    pack: str = ""
    overlaid: bool = True
    as_typed: bool = False
    """Whether an input that can be derived means its cell."""

    def find(self, name: str) -> Input | Rule:
        """A rule is compiled first."""
        return self.scope.find(name, self.pack, self.overlaid)

    def meant(self, name: str) -> Input | Rule:
        """For an input that can be derived, the rule that does so."""
        derivation = self._derivation(node := self.scope.find(name, self.pack, self.overlaid))
        return self.find(derivation.by) if derivation else node

    def _derivation(self, node: Input | Rule) -> DerivationSpec | None:
        return None if self.as_typed else self.scope.derivation(node.id)

    def type_of(self, name: str) -> Type:
        return self.scope.find(name, self.pack, self.overlaid).type

    def resolved(self, expression: Expression, counted: Mapping[str, Unit] = {}) -> Expression:
        """With whole ids. `counted` has the units that an empirical formula takes its quantities in."""
        if isinstance(expression, syntax.Name):
            name = expression.id
            return syntax.Name(self.meant(name).id, counted.get(self.find(name).id) if counted else None)
        match expression := self._as_across(expression):
            case Across():
                return syntax.Name(self.scope.adopt(self._unnamed(*self.relation(expression))).id)
            case Operation(syntax.STATED, (operand,)):
                return self._stated(self.resolved(operand, counted))
            case Operation(syntax.DECIDED):
                raise ExpressionError(say("rule.decided_alone"))
            case Operation() | syntax.Comparison():
                operands = tuple([self.resolved(each, counted) for each in expression.operands])
                if isinstance(expression, Operation):
                    return Operation(expression.operator, operands)
                return syntax.Comparison(expression.operators, operands)
            case syntax.Applicable(name) | syntax.Given(name, _, syntax.KNOWN):
                return replace(expression, id=self.meant(name).id)
            case syntax.Given():
                node = self.find(expression.id)
                is_replaced = isinstance(node, Rule) and node.definition.overlaid and not node.definition.restated
                if is_replaced and expression == syntax.Given(expression.id, or_overlaid=True):
                    return _TRUE
                if not expression.mark and (derivation := self._derivation(node)):
                    return Operation("or", (syntax.Given(node.id), self.resolved(parse(derivation.when))))
                return replace(expression, id=node.id)
        return expression

    def _stated(self, condition: Expression) -> Expression:
        read = dict.fromkeys(each.id for each in syntax.references(condition) if isinstance(each, syntax.Name))
        inputs = (self.scope.derived_by(name) or name for name in read)
        given = [self.resolved(syntax.Given(name)) for name in inputs if isinstance(self.find(name), Input)]
        if not given:
            raise ExpressionError(say("rule.stated_input"))
        return reduce(lambda left, right: Operation("and", (left, right)), [*given, condition])

    def _as_across(self, expression: Expression) -> Expression:
        """A number of that name goes before a link, as rules may be older than the link."""
        match expression:
            case Operation("min" | "max" as function, (syntax.Name(name), term)) if self.scope.has_link(name):
                if not (self.scope.has(name, self.pack) and self.type_of(name).base == "number"):
                    return Across(function, name, term)
        return expression

    def relation(self, written: Expression) -> tuple[Relation, Type]:
        if not isinstance(across := self._as_across(written), Across):
            raise ExpressionError(say("rule.one_relation"))
        link, function, value = self.scope.link(across.link), across.function, across.term or _TRUE
        decided = isinstance(value, Operation) and value.operator == syntax.DECIDED
        value = value.operands[0] if decided and isinstance(value, Operation) else value
        order = self._order(link, function) if function == "sum_before" else None
        terms, types, lacking = {}, list[Type](), list[NotForKindError]()
        for kind in link.spec.to:
            theirs = replace(self, scope=self.scope.other(kind))
            parts = (theirs._part(part, lacking) for part in (value, across.where or _TRUE, order))
            terms[kind] = term = Term(*parts)
            theirs.scope.lend(term.names, decided)
            if term.where:
                require(term.where, BOOLEAN, theirs.type_of)
            if term.order:
                _require_number(term.order, theirs)
            if term.value and term.where:
                types.append(_result(function, term.value, theirs))
        if not types:
            raise lacking[0]
        whole = next(term for term in terms.values() if term.value and term.where)
        shown = Operation(syntax.DECIDED, (whole.value,)) if decided and whole.value else whole.value
        text = to_text(Across(function, link.id, across.term and shown, across.where and whole.where))
        choices = tuple(dict.fromkeys(code for each in types for code in each.choices))
        return Relation(function, link, terms, text, decided), replace(types[0], choices=choices)

    def _part(self, written: Expression | None, lacking: list[NotForKindError]) -> Expression | None:
        try:
            return written and self.resolved(written)
        except NotForKindError as error:
            lacking.append(error)
            return None

    def _order(self, link: Link, function: str) -> Expression:
        """A running sum and a procedure go along the row's own group."""
        if not link.spec.ordered_by or self.scope.kind not in link.spec.to or link.spec.by or link.spec.naming:
            raise ExpressionError(say("rule.needs_order", function=function, link=link.id, kind=self.scope.kind))
        return parse(link.spec.ordered_by)

    def solved(self, rule: Rule, output: str, found: Type) -> Input:
        """One output of a procedure that takes a group."""
        call = rule.body
        assert isinstance(call, Call)
        link = self.scope.link(call.over)
        order = self.resolved(self._order(link, call.name))
        if len(link.spec.to) > 1:
            raise ExpressionError(say("rule.one_kind_solved", link=link.id))
        _require_number(order, self)
        terms = {self.scope.kind: Term(_TRUE, rule.applies_when or _TRUE, order)}
        self.scope.lend(terms[self.scope.kind].names, with_verdict=False)
        relation = Relation(output, link, terms, f"{rule.id}/{output}", call=call, called_by=rule.id)
        return self.scope.adopt(self._unnamed(relation, found, rule.title))

    def _unnamed(self, relation: Relation, found: Type, title: Text | None = None) -> Input:
        kind, term = next((kind, term) for kind, term in relation.terms.items() if term.value and term.where)
        theirs = replace(self, scope=self.scope.other(kind))
        node = theirs.find(term.value.id) if isinstance(term.value, syntax.Name) else None
        unit = customary_unit(found.dimension) if found.base == "number" else NO_UNIT
        unit = node.unit if node and node.type.matches(found) else unit
        if title is None:
            words = say(
                f"rule.across_{relation.function}", link=relation.link.spec.title, term=theirs._words(term.value)
            )
            if term.where != _TRUE:
                words = say("rule.across_where", relation=words, where=theirs._words(term.where))
            title = Text(en=words.en, ja=words.ja)
        spec = InputSpec(title=title, formula=relation.text, type="count" if relation.function == "count" else "number")
        return Input(relation.text, spec, found, unit, (float("-inf"), float("inf")), None, relation)

    def _words(self, part: Expression | None) -> object:
        if isinstance(part, syntax.Name):
            return self.find(part.id).title
        return to_text(part) if part and part != _TRUE else say("rule.across_rows")


def _require_number(expression: Expression, names: Names) -> Type:
    if (found := type_of(expression, names.type_of)).base != "number":
        raise ExpressionError(say("rule.operand_type", text=to_text(expression), found=found))
    return found


def _result(function: str, value: Expression, names: Names) -> Type:
    if function in _OF_CONDITIONS:
        require(value, BOOLEAN, names.type_of)
        return PURE_NUMBER if function == "count" else BOOLEAN
    return type_of(value, names.type_of) if function == "of" else _require_number(value, names)
