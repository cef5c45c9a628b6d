"""A rule, an input or a link as it is defined, in words."""

from collections.abc import Iterator
from dataclasses import dataclass

from retrofit.engine.graph import Node, book_graph, dependency_graph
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
    if not kinds and name not in book.ruleset.links:
        hint = suggestion(name, [*book.rules, *book.inputs, *book.ruleset.links], say("run.see_rules"))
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
    return [*descriptions, *([_link(book, name, lang)] if name in book.ruleset.links else [])]


def _link(book: RuleBook, name: str, lang: str) -> Description:
    spec = (definition := book.ruleset.links[name]).spec
    way = "by" if spec.by else "naming" if spec.naming else "same" if spec.same else "all"
    facts = [
        ("link", say(f"audit.link_{way}", column=spec.column)[lang]),
        ("from kinds", ", ".join(spec.kinds) or say("audit.any_kind")[lang]),
        ("to kinds", ", ".join(spec.to)),
        ("ordered by", spec.ordered_by or ""),
        ("complete if", spec.complete_when or ""),
        ("note", spec.note[lang] if spec.note else ""),
        ("defined at", str(definition.place())),
        ("followed by", ", ".join(sorted(_followers(book, name)))),
    ]
    return Description(spec.title[lang], [(label, text) for label, text in facts if text])


def _followers(book: RuleBook, link: str) -> set[str]:
    """The rules and inputs in which it is written, be it within the term of another link."""
    graph, found = book_graph(book), set[str]()
    relations = ((kind.id, name, own) for kind in book.kinds.values() for name, own in kind.relations.items())
    waiting = [(kind, own.called_by or name) for kind, name, own in relations if own.link.id == link]
    while waiting:
        if (name := (node := waiting.pop())[1]) in book.rules or name in book.inputs:
            found.add(name)
        else:
            written_in = graph.successors(node)
            waiting += [own for own in written_in if own[1] in book.rules or _is_in_term(book, own, node)]
    return found


def _is_in_term(book: RuleBook, relation: Node, used: Node) -> bool:
    """And not merely in the `complete_when` of that relation's link."""
    term = book.kinds[relation[0]].relations[relation[1]].terms.get(used[0])
    return term is not None and used[1] in term.names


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
