"""Rules that load, and yet could not do what they were written for."""

from collections.abc import Collection, Iterator

from retrofit.engine.graph import Node, behind
from retrofit.language import syntax
from retrofit.language.book import Formula, Kind, Relation, Rule, RuleBook, expressions_of
from retrofit.language.errors import Place, RuleError, suggestion
from retrofit.language.messages import joined, say
from retrofit.language.printing import to_text
from retrofit.language.ruleset import CHOOSE_CHEAPEST
from retrofit.language.syntax import Expression

TYPICAL_LOW, TYPICAL_HIGH = "typical_low.", "typical_high."
"""Before an input's id: the rules that give it a range where it is blank."""
EVERY_RULE = "*"
"""Among the names that are shown, where the job is to look at the rules and not to judge by them."""
_BEFORE_THE_VERDICT = (None, "present", "unread", "lookalike", "ranked", "names_differ")


def refuse_idle_rules(book: RuleBook, shown: Collection[str]) -> None:
    """`shown` are the names whose values the user asks for."""
    overlaid = [
        (kind, rule) for kind in book.kinds.values() for rule in kind.rules.values() if rule.definition.overlaid
    ]
    _refuse_dead_links(book)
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
    _refuse_dead_comparisons(book, overlaid)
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


def _refuse_dead_comparisons(book: RuleBook, overlaid: list[tuple[Kind, Rule]]) -> None:
    """What a split itself reads is evaluated before it, and an older overlay may keep a branch that no row takes."""
    moved = (
        (kind.id, reference.id)
        for kind in book.kinds.values()
        for moves in kind.moves.values()
        for move in moves
        for part in filter(None, (move.value, move.when))
        for reference in syntax.references(part)
    )
    before_the_split = behind(book, moved)
    for kind, rule in overlaid:
        if (definition := rule.definition).restated:
            continue
        is_excused = definition.may_idle or (kind.id, rule.id) in before_the_split
        parts = [("applies_when", rule.applies_when), ("valid_when", rule.valid_when)]
        for key, part in (*parts, *((rule.form, part) for part in expressions_of(rule.body))):
            if part:
                own = [] if is_excused else [(kind, text) for text in _dead_comparisons(part, kind)]
                _refuse_any(rule.id, definition.place(key), [*own, *_dead_across(book, kind, part)])


def _refuse_dead_links(book: RuleBook) -> None:
    """In what is written outside the rules: inputs that have a formula, a link's own condition, and statements."""
    for kind in book.kinds.values():
        for name, relation in kind.relations.items():
            if definition := book.ruleset.inputs.get(name):
                _refuse_any(name, definition.place("formula"), list(_dead_terms(book, relation)))
            if (condition := (link := relation.link).complete_when) and link.id in book.ruleset.links:
                own = [(kind, text) for text in _dead_comparisons(condition, kind)]
                place = book.ruleset.links[link.id].place("complete_when")
                _refuse_any(link.id, place, [*own, *_dead_across(book, kind, condition)])
        for statement in kind.statements:
            name, written = next(own for own in book.ruleset.statements.items() if own[1].spec is statement.spec)
            for clause in statement.clauses:
                _refuse_any(name, written.place(), list(_dead_across(book, kind, clause.when)))


def _refuse_any(name: str, place: Place, dead: list[tuple[Kind, Expression]]) -> None:
    for kind, condition in dead:
        split = kind.spec.split
        assert split is not None
        fields = {"by": split.by, "at": split.at, "members": ", ".join(split.members)}
        raise RuleError(place, say("rule.never_holds", id=name, condition=to_text(condition), **fields))


def _dead_across(book: RuleBook, kind: Kind, expression: Expression) -> Iterator[tuple[Kind, Expression]]:
    """In the relations that are written within the expression, each with the kind in which it is evaluated."""
    for reference in syntax.references(expression):
        if reference.id in kind.relations and reference.id not in book.inputs:
            yield from _dead_terms(book, kind.relations[reference.id])


def _dead_terms(book: RuleBook, relation: Relation) -> Iterator[tuple[Kind, Expression]]:
    for name, term in relation.terms.items():
        kind = book.kinds[name]
        for part in filter(None, (term.value, term.where, term.order)):
            is_off = kind.spec.split and _after_split(part, kind) is False
            yield from ((kind, dead) for dead in ([part] if is_off else _dead_comparisons(part, kind)))
            yield from _dead_across(book, kind, part)


def _dead_comparisons(expression: Expression, kind: Kind) -> Iterator[Expression]:
    """`along or both` says what it means, so one that stands beside another value of that column may stay."""
    if (split := kind.spec.split) is None:
        return
    match expression:
        case syntax.Comparison() | syntax.Operation("not", (syntax.Comparison(),)):
            yield from [expression] if _after_split(expression, kind) is False else []
        case syntax.Operation(operator, operands):
            parts = _alternatives(expression) if operator == "or" else list(operands)
            tests = [
                own for own in parts if isinstance(own, syntax.Comparison) and syntax.Name(split.by) in own.operands
            ]
            is_listed = operator == "or" and any(_after_split(own, kind) is None for own in tests)
            for part in parts:
                yield from () if is_listed and part in tests else _dead_comparisons(part, kind)


def _alternatives(expression: Expression) -> list[Expression]:
    if isinstance(expression, syntax.Operation) and expression.operator == "or":
        return [own for operand in expression.operands for own in _alternatives(operand)]
    return [expression]


def _refuse_early_verdicts(book: RuleBook) -> None:
    late = {name for name, item in book.inputs.items() if item.spec.from_members not in _BEFORE_THE_VERDICT}
    for kind in book.kinds.values():
        for rule in (rule for rule in kind.rules.values() if rule.definition.overlaid):
            related = [(kind.id, name) for name in rule.uses if name in kind.relations]
            for fact in sorted(late.intersection(name for _, name in behind(book, related))):
                raise RuleError(rule.definition.place(), say("rule.reads_verdict", name=rule.id, fact=fact))
