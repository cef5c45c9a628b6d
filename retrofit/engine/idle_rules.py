"""Rules that load, and yet could not do what they were written for."""

from collections.abc import Collection, Iterator

from retrofit.engine.graph import Node, behind
from retrofit.language import syntax
from retrofit.language.book import Formula, Kind, Rule, RuleBook
from retrofit.language.errors import RuleError, suggestion
from retrofit.language.messages import joined, say
from retrofit.language.ruleset import CHOOSE_CHEAPEST
from retrofit.language.syntax import Expression

TYPICAL_LOW, TYPICAL_HIGH = "typical_low.", "typical_high."
"""Before an input's id: the rules that give it a range where it is blank."""
EVERY_RULE = "*"
"""Among the names that are shown, where the job is to look at the rules and not to judge by them."""
_BEFORE_THE_VERDICT = (None, "present", "unread", "lookalike")


def refuse_idle_rules(book: RuleBook, shown: Collection[str]) -> None:
    """`shown` are the names whose values the user asks for."""
    overlaid = [
        (kind, rule) for kind in book.kinds.values() for rule in kind.rules.values() if rule.definition.overlaid
    ]
    if not overlaid and not any(own.added for own in book.ruleset.inputs.values()):
        return
    used = {name for _, name in behind(book, _outputs(book, shown))}
    for kind, rule in overlaid:
        # Almost always a misspelt id, which would leave the intended rule as it was.
        if rule.id not in used and EVERY_RULE not in shown:
            others = (name for name, other in book.rules.items() if not other.definition.added)
            hint = joined(
                "", [suggestion(rule.id, set(others) - {rule.id}, say("rule.use_or_remove")), say("rule.use_or_show")]
            )
            raise RuleError(rule.definition.place(), say("rule.unused", id=rule.id, hint=hint))
        if (split := kind.spec.split) and rule.spec.decides and _is_off(rule, kind):
            spare = ", ".join(kind.spare_inputs[:2]) + ", …"
            message = say("rule.never_applies", id=rule.id, by=split.by, at=split.at, spare=spare)
            raise RuleError(rule.definition.place("applies_when"), message)
    _refuse_early_verdicts(book)


def _outputs(book: RuleBook, shown: Collection[str]) -> Iterator[Node]:
    ruleset = book.ruleset
    named = {CHOOSE_CHEAPEST, *map(ruleset.meant, shown)}
    named.update(name for measure in ruleset.measures.values() for name in measure.spec.rule_ids)
    named.update(name for item in book.inputs.values() for name in item.spec.rules_named)
    named.update(name for own in ruleset.workings.values() for name in (*own.spec.conclusions, *own.spec.record))
    named.update(end + name for name in book.inputs for end in (TYPICAL_LOW, TYPICAL_HIGH))
    for kind in book.kinds.values():
        parts = (part for moves in kind.moves.values() for move in moves for part in (move.value, move.when) if part)
        own = {*kind.spec.rule_ids, *(reference.id for part in parts for reference in syntax.references(part))}
        own.update(name for statement in kind.statements for clause in statement.clauses for name in clause.uses)
        for name, node in kind.nodes.items():
            if name in named or name in own or (isinstance(node, Rule) and _stands_alone(node)):
                yield kind.id, name


def _stands_alone(rule: Rule) -> bool:
    """A built-in formula may be there to be looked at. A constant that nothing reads cannot be worth changing."""
    definition = rule.definition
    is_free = (not definition.added or definition.may_idle) and rule.form != "value"
    return rule.spec.decides or rule.spec.shown or is_free or not definition.overlaid or definition.restated


def _is_off(rule: Rule, kind: Kind) -> bool:
    if rule.applies_when and _after_split(rule.applies_when, kind) is False:
        return True
    return (
        rule.form == "advisory" and isinstance(rule.body, Formula) and _after_split(rule.body.expression, kind) is False
    )


def _after_split(condition: Expression, kind: Kind) -> bool | None:
    """What it must come to in every member, if splitting settles that."""
    split = kind.spec.split
    assert split is not None
    match condition:
        case syntax.Comparison((sign,), sides) if set(sides) == {syntax.Name(split.by), syntax.Choice(split.at)}:
            return sign == "!="
        case syntax.Given(name) if name in kind.spare_inputs:
            return False
        case syntax.Name(name) if isinstance(node := kind[name], Rule) and isinstance(node.body, Formula):
            return _after_split(node.body.expression, kind)
        case syntax.Operation("not", (operand,)):
            return None if (truth := _after_split(operand, kind)) is None else not truth
        case syntax.Operation("and" | "or" as operator, operands):
            truths, settling = [_after_split(operand, kind) for operand in operands], operator == "or"
            return settling if settling in truths else None if None in truths else not settling
    return None


def _refuse_early_verdicts(book: RuleBook) -> None:
    late = {name for name, item in book.inputs.items() if item.spec.from_members not in _BEFORE_THE_VERDICT}
    for kind in book.kinds.values():
        for rule in (rule for rule in kind.rules.values() if rule.definition.overlaid):
            related = [(kind.id, name) for name in rule.uses if name in kind.relations]
            for fact in sorted(late.intersection(name for _, name in behind(book, related))):
                raise RuleError(rule.definition.place(), say("rule.reads_verdict", name=rule.id, fact=fact))
