"""Every quantity behind a structure's verdicts, each with what it was made from, for a reader to open one by one."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from markupsafe import Markup, escape

from retrofit.audit.branches import branch_of
from retrofit.audit.explanation import cell_of_input
from retrofit.engine.column import Status
from retrofit.engine.trace import Step, Trace
from retrofit.language.book import Input, Rule
from retrofit.report.content.derived import is_from_its_deck, meant
from retrofit.report.content.link_symbols import symbol_of
from retrofit.report.content.links import Worded, link_formula, link_title, typesetter
from retrofit.report.content.rows import arguments_of
from retrofit.report.content.typesetting import Typesetter
from retrofit.run.case import Case, Member
from retrofit.run.signoffs import evidence_of
from retrofit.wording import say


@dataclass
class Quantity:
    name: str
    title: str
    value: Markup
    formula: Markup = field(default_factory=Markup)
    origin: str = ""
    """Its source and evidence, or the cell in which it was typed."""
    uses: list[int] = field(default_factory=list)


class Quantities:
    def __init__(self, case: Case, lang: str) -> None:
        self.case, self.lang, self.found = case, lang, list[Quantity]()
        self._positions: dict[tuple[Trace, str], int] = {}

    def positions(self, member: Member | None, trace: Trace, names: Iterable[str]) -> list[int]:
        """Where these stand in `found`. What they use is added with them."""
        return [self._position(member, trace, name) for name in names]

    def _position(self, member: Member | None, trace: Trace, name: str) -> int:
        name = _as_typed(trace, name)
        if (trace, name) not in self._positions:
            step, typeset = trace.step(name), typesetter(trace.book, trace.kind, self.lang)
            title = link_title(trace.book, trace.kind, name, self.lang)
            self._positions[trace, name] = len(self.found)
            self.found.append(quantity := Quantity(name, title, self._value(trace, step, typeset)))
            if step.origin == "computed" and isinstance(step.node, Rule):
                self._add_working(quantity, member, trace, step.node, typeset)
            elif name in trace.kind.relations:
                self._add_link(quantity, member, trace, typeset)
            else:
                self._add_origin(quantity, member, step)
        return self._positions[trace, name]

    def _value(self, trace: Trace, step: Step, typeset: Typesetter) -> Markup:
        name = step.node.id
        if step.origin == "blank":
            return escape(say("index.not_given")[self.lang])
        if step.status != Status.KNOWN:
            return escape(say(f"formula.{step.status.name.lower()}")[self.lang])
        if name in trace.outcomes:
            return escape(trace.book.ruleset.terms[trace.outcomes[name].code][self.lang])
        label = [typeset.label(name)] if symbol_of(trace.book, trace.kind, name) else []
        return Markup(" = ").join([*label, typeset(step.literal)]) if step.literal else Markup()

    def _add_working(self, own: Quantity, member: Member | None, trace: Trace, rule: Rule, typeset: Typesetter) -> None:
        branch, step, lang = branch_of(trace, rule.id), trace.step(rule.id), self.lang
        own.formula = Markup(" ").join(typeset.branch(branch))
        own.origin = f"{trace.book.cited(rule.spec.source, lang)} ({evidence_of(trace.book, rule, lang)})"
        # Those of the formula lead. The rest are what chose it.
        names = dict.fromkeys([*(name for name in branch.names if name in step.uses), *step.uses])
        own.uses = self.positions(member, trace, names)

    def _add_link(self, own: Quantity, member: Member | None, trace: Trace, typeset: Typesetter) -> None:
        relation, terms = trace.kind.relations[own.name], self.case.terms(member, own.name)
        linked = Worded(self.case.id, self.lang).linked(trace, own.name, terms)
        parts = link_formula(trace.book, relation, typeset), linked.terms
        own.formula = Markup(say("report.colon")[self.lang]).join(filter(None, parts))
        if terms:
            rows = dict.fromkeys(term.member.id if term.member else self.case.id for term in terms)
            own.origin = say("index.from_member", member=", ".join(rows))[self.lang]
        arguments = arguments_of(relation.call.arguments.values()) if relation.call else None
        own.uses = [at for t in terms if t.trace for at in self.positions(t.member, t.trace, arguments or t.uses)]

    def _add_origin(self, own: Quantity, member: Member | None, step: Step) -> None:
        node, lang = step.node, self.lang
        if member and is_from_its_deck(member, node.id):
            own.origin = say("index.from_its_deck")[lang]
        elif step.origin == "assumed" and isinstance(node, Input) and node.spec.default:
            own.origin = node.spec.default.why[lang]
        elif step.origin != "blank" and (cell := cell_of_input(self.case, member, node.id)):
            file = " ".join(filter(None, (cell.file, cell.sheet)))
            own.origin = say("index.typed_at", file=file, row=cell.row, column=cell.column)[lang]


def _as_typed(trace: Trace, name: str) -> str:
    """The input, for a rule that could have derived it and only passes it on."""
    typed = next((own for own in trace.kind.spec.derives if meant(trace.kind, own) == name), None)
    return typed if typed and branch_of(trace, name).equals == typed else name
