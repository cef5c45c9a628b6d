"""A rule or an input as it is defined, in words."""

from collections.abc import Iterator
from dataclasses import dataclass

from retrofit.engine.graph import dependency_graph
from retrofit.errors import RetrofitError
from retrofit.language.book import Call, Curve, Decision, Formula, Input, Output, Rule, RuleBook, Unset
from retrofit.language.constants import range_text
from retrofit.language.errors import suggestion
from retrofit.language.printing import to_text
from retrofit.wording import say

Fact = tuple[str, str]


@dataclass(frozen=True)
class Description:
    title: str
    facts: list[Fact]


def describe(book: RuleBook, name: str, lang: str) -> list[Description]:
    """One description for each definition, as a rule may differ between kinds."""
    kinds = [kind for kind in book.kinds.values() if name in kind]
    if not kinds:
        hint = suggestion(name, [*book.rules, *book.inputs], say("run.see_rules"))
        raise RetrofitError(say("audit.no_name", name=name, hint=hint))
    by_definition: dict[int, list[str]] = {}
    for kind in kinds:
        node = kind[name]
        by_definition.setdefault(id(node.spec), []).append(kind.id)
    descriptions = []
    for kind_ids in by_definition.values():
        node = book.kinds[kind_ids[0]][name]
        users = sorted({user for kind in kind_ids for user in dependency_graph(book.kinds[kind]).successors(name)})
        facts = [
            ("kinds", ", ".join(kind_ids)),
            ("symbol", node.spec.symbol),
            ("unit", node.unit.pretty),
            *(_input_facts(book, node, lang) if isinstance(node, Input) else rule_facts(book, node, lang)),
            ("note", node.spec.note[lang] if node.spec.note else ""),
            ("used by", ", ".join(users)),
        ]
        descriptions.append(Description(node.title[lang], [(label, text) for label, text in facts if text]))
    return descriptions


def _input_facts(book: RuleBook, item: Input, lang: str) -> Iterator[Fact]:
    if item.relation:
        yield "formula", item.relation.text
        yield "defined at", str(book.ruleset.inputs[item.id].place()) if item.id in book.inputs else ""
        return
    yield "input", item.spec.type
    yield "range", range_text(item.limits, item.unit) if item.type.base == "number" else ", ".join(item.spec.choices)
    yield "also read as", ", ".join((item.title.ja, *item.spec.aliases))
    if item.default and item.spec.default:
        yield "if blank", f"{to_text(item.default)}. {item.spec.default.why[lang]}"
    yield "defined at", str(book.ruleset.inputs[item.id].place())


def rule_facts(book: RuleBook, rule: Rule, lang: str) -> Iterator[Fact]:
    yield "applies when", to_text(rule.applies_when) if rule.applies_when else ""
    yield "valid when", to_text(rule.valid_when) if rule.valid_when else ""
    match body := rule.body:
        case Formula():
            yield rule.form, to_text(body.expression)
        case Curve():
            yield "table of", to_text(body.of)
            yield "points", ", ".join(f"{to_text(x)} -> {to_text(y)}" for x, y in body.points)
            yield "outside", say("audit.ends_hold" if body.holds_ends else "audit.out_of_range")[lang]
        case Decision():
            for index, row in enumerate(body.rows):
                when = (say("audit.if", condition=to_text(row.when)) if row.when else say("audit.otherwise"))[lang]
                yield "" if index else rule.form, f"{row.spec.name}: {when} -> {to_text(row.then)}"
        case Call():
            yield "procedure", f"{body.name}({body.over})" if body.over else body.name
            yield from (("", f"{argument} = {to_text(value)}") for argument, value in body.arguments.items())
        case Unset():
            yield "value", say("audit.unset")[lang]
        case Output():
            yield "output", say("audit.output_of", name=body.name, call=body.call)[lang]
    yield "evaluated in", ", ".join(f"{name}: {unit}" for name, unit in rule.spec.evaluated_in.items())
    yield "source", book.cited(rule.spec.source, lang)
    yield "", book.ruleset.sources[rule.spec.source.ref].cite[lang]
    yield "evidence", rule.spec.evidence
    yield "defined at", str(rule.definition.place())
