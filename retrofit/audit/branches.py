"""What one rule came to for one member, without the branches that it did not take."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Literal

from retrofit.engine.column import Status
from retrofit.engine.trace import Trace
from retrofit.language import syntax
from retrofit.language.book import Call, Curve, Decision, Formula, Input, Output, Rule
from retrofit.language.schema import Text
from retrofit.language.syntax import Comparison, Expression, Name, Operation

_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
ZERO = syntax.Number("0")


@dataclass(frozen=True)
class Branch:
    form: Literal["formula", "lookup", "arguments", "output", "check", "none"] = "none"
    parts: tuple[Expression, ...] = ()
    grounds: tuple[Expression, ...] = ()
    """Statements that hold, and that led to it."""
    why: Text | None = None

    @property
    def names(self) -> list[str]:
        return [used.id for part in (*self.parts, *self.grounds) for used in syntax.references(part)]

    @property
    def equals(self) -> str | None:
        """The name whose value it merely takes."""
        only = self.parts[0] if self.form == "formula" else None
        return only.id if isinstance(only, Name) and not only.counted_in else None

    def renamed(self, new: Callable[[str], str]) -> "Branch":
        def rename(part: Expression) -> Expression:
            return syntax.replace_references(part, lambda used: replace(used, id=new(used.id)))

        return replace(self, parts=tuple(map(rename, self.parts)), grounds=tuple(map(rename, self.grounds)))


def branch_of(trace: Trace, name: str) -> Branch:
    step = trace.step(name)
    if not isinstance(rule := step.node, Rule) or step.origin == "supplied" or step.status == Status.NOT_APPLICABLE:
        return Branch()
    if rule.valid_when and trace.holds(rule.valid_when) is False:
        return Branch(grounds=tuple(facts(trace, rule.valid_when)))
    match body := rule.body:
        case Formula() if rule.form == "check":
            return Branch("check", (body.expression,))
        case Formula() if rule.form != "value":
            return _giving(trace, rule, body.expression)
        case Curve():
            return Branch("lookup", (body.of,))
        case Call():
            return Branch("arguments", tuple(part for part in body.arguments.values() if syntax.references(part)))
        case Output():
            return Branch("output", (Name(body.call),))
        case Decision() if step.row:
            return _decided(trace, rule, body)
    return Branch()


def _giving(trace: Trace, rule: Rule, expression: Expression) -> Branch:
    if rule.type.base == "boolean":
        return Branch(grounds=tuple(facts(trace, expression)))
    return Branch() if isinstance(expression, syntax.Number | syntax.Choice) else Branch("formula", (expression,))


def _decided(trace: Trace, rule: Rule, decision: Decision) -> Branch:
    row = trace.step(rule.id).row
    assert row is not None
    given = _giving(trace, rule, row.then)
    if rule.form == "table" and isinstance(row.when, Comparison):
        return given if given.names else Branch("lookup", row.when.operands[:1])
    tried = decision.rows[: decision.rows.index(row) + 1]
    grounds = [fact for each in tried if each.when for fact in facts(trace, each.when)]
    if given.parts or row.when:  # a case that did not apply is named only where nothing else tells why
        passed_over = {fact for each in tried[:-1] if each.when for fact in facts(trace, each.when)}
        grounds = [fact for fact in grounds if not (fact in passed_over and isinstance(fact, Operation))]
    # An assumption is listed with the others.
    why = None if row.spec.flag == "assumption" else row.spec.why
    return replace(given, grounds=tuple(dict.fromkeys((*grounds, *given.grounds))), why=why)


def facts(trace: Trace, condition: Expression) -> Iterator[Expression]:
    """What settled a condition, each as a statement that holds. What the inputs show at a glance is left out."""
    if (truth := trace.holds(condition)) is None:
        return
    match condition:
        case Operation("and" | "or" | "not" as operator, operands):
            if operator != "not" and (operator == "or") == truth:
                operands = (next(operand for operand in operands if trace.holds(operand) == truth),)
            for operand in operands:
                yield from facts(trace, operand)
        case Comparison((sign,), operands) if not any(_is_plain(trace, each) for each in operands):
            yield condition if truth else Comparison((_OPPOSITES[sign],), operands)
        case Comparison(signs, operands) if len(signs) > 1:
            for pair in (Comparison((sign,), operands[index : index + 2]) for index, sign in enumerate(signs)):
                if trace.holds(pair) == truth:
                    yield from facts(trace, pair)
        case Name(name) if _tells_something(trace, name):
            yield condition if truth else Operation("not", (condition,))


def _is_plain(trace: Trace, operand: Expression) -> bool:
    if isinstance(operand, Name) and (node := trace.kind[operand.id]).type.base == "choice":
        return isinstance(node, Input) or bool(branch_of(trace, node.id).equals)
    return isinstance(operand, syntax.Number) and operand.value == 0


def _tells_something(trace: Trace, name: str) -> bool:
    if not isinstance(rule := trace.kind[name], Rule) or rule.spec.internal:
        return False
    return rule.definition.overlaid or branch_of(trace, name) != Branch()


def without_zeros(expression: Expression, is_zero: Callable[[str], bool]) -> Expression:
    """Terms that come to nothing are dropped. A sum of nothing else is ZERO."""
    if isinstance(expression, Name):
        return ZERO if is_zero(expression.id) else expression
    if not isinstance(expression, Operation):
        return expression
    operator, parts = expression.operator, [without_zeros(operand, is_zero) for operand in expression.operands]
    if (operator == "*" and ZERO in parts) or (operator in ("/", "neg", "abs") and parts[0] == ZERO):
        return ZERO
    if operator in ("+", "-") and parts[1] == ZERO:
        return parts[0]
    if operator in ("+", "-") and parts[0] == ZERO:
        return parts[1] if operator == "+" else Operation("neg", (parts[1],))
    kept = (old if new == ZERO else new for old, new in zip(expression.operands, parts, strict=True))
    return Operation(operator, tuple(kept))
