"""A definition is compiled once for all kinds and books in which its names mean the same.

Compiling depends only on the definition and on what its kind answers. So the questions are noted, and asked again in
the same order. That also compiles what the rule uses, and finds a cycle, just as compiling the rule itself would.
"""

from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from retrofit.language.book import Call, Input, Link, Output, Rule
from retrofit.language.errors import ExpressionError
from retrofit.language.identity import ByIdentity
from retrofit.language.names import KindScope
from retrofit.language.ruleset import RuleDefinition
from retrofit.language.schema import DerivationSpec

_Question = tuple[Any, ...]
"""A method of KindScope, and its arguments."""
_VARIANTS = 16


def compiled_before(definition: RuleDefinition, scope: KindScope) -> Rule | None:
    for answers, rule in tuple(_earlier(ByIdentity((definition,)))):
        if _answers_the_same(scope, answers):
            return rule
    return None


@lru_cache(maxsize=8192)
def _earlier(definition: ByIdentity[RuleDefinition]) -> list[tuple[list[tuple[_Question, object]], Rule]]:
    return []


def _answers_the_same(scope: KindScope, answers: list[tuple[_Question, object]]) -> bool:
    try:
        for (method, *arguments), gist in answers:
            if _gist(getattr(scope, method)(*arguments)) != gist:
                return False
    except ExpressionError:
        return False  # compiling meets it again, and knows its line
    return True


def _gist(answer: object) -> object:
    """What a rule can depend on in another is how it is written and its type, and not what it uses in turn."""
    if isinstance(answer, Rule):
        return answer.definition, answer.type
    return (answer.id, answer.spec, answer.type) if isinstance(answer, Input) else answer


@dataclass
class NotingScope:
    """Stands between one rule and its kind."""

    scope: KindScope
    kind: str
    answers: dict[_Question, Any] = field(default_factory=dict)
    crosses_a_link: bool = False
    """The rule then depends on other kinds, and adds to its own."""

    def keep(self, rule: Rule) -> None:
        # Procedures are given to each book anew.
        if not (self.crosses_a_link or isinstance(rule.body, Call | Output)):
            earlier = _earlier(ByIdentity((rule.definition,)))
            answers = [(question, _gist(answer)) for question, answer in self.answers.items()]
            earlier[:] = [(answers, rule), *earlier[: _VARIANTS - 1]]

    def _ask(self, *question: Any) -> Any:
        if question not in self.answers:
            self.answers[question] = getattr(self.scope, question[0])(*question[1:])
        return self.answers[question]

    def find(self, name: str, pack: str, overlaid: bool = True) -> Input | Rule:
        # Not through `_ask`, as a long chain of rules has no frame of the stack to spare.
        if (question := ("find", name, pack, overlaid)) not in self.answers:
            self.answers[question] = self.scope.find(name, pack, overlaid)
        return self.answers[question]  # type: ignore[no-any-return]

    def has(self, name: str, pack: str) -> bool:
        return bool(self._ask("has", name, pack))

    def derivation(self, name: str) -> DerivationSpec | None:
        return self._ask("derivation", name)  # type: ignore[no-any-return]

    def derived_by(self, rule_id: str) -> str | None:
        return self._ask("derived_by", rule_id)  # type: ignore[no-any-return]

    def has_link(self, name: str) -> bool:
        return bool(self._ask("has_link", name))

    def _across(self) -> KindScope:
        self.crosses_a_link = True
        return self.scope

    def link(self, name: str) -> Link:
        return self._across().link(name)

    def other(self, kind: str) -> KindScope:
        return self._across().other(kind)

    def lend(self, names: list[str], with_verdict: bool) -> None:
        self._across().lend(names, with_verdict)

    def adopt(self, item: Input) -> Input:
        return self._across().adopt(item)
