"""Statements to their checked form: the clauses of what is said about a structure, each with its condition."""

from collections.abc import Iterator
from dataclasses import dataclass
from string import Formatter

from retrofit.language import syntax
from retrofit.language.book import Clause, Statement
from retrofit.language.errors import ExpressionError
from retrofit.language.messages import Message, say
from retrofit.language.names import Names
from retrofit.language.parser import parse
from retrofit.language.rule_compiler import errors_at
from retrofit.language.ruleset import RuleSet
from retrofit.language.schema import ClauseSpec
from retrofit.language.typecheck import BOOLEAN, require

MEMBER_FIELDS = ("member", "check", "ratio", "missing", "measure", "problem", "doubted", "quoted", "unlisted")
"""What a clause can say of the governing member, of the rows' remarks, and of piers that no row describes."""
CELL = "cell"
"""As in {is_special_type:cell}: the header and the cell from which an input was inferred."""


@dataclass(frozen=True)
class StatementCompiler:
    names: Names

    def compile(self, ruleset: RuleSet) -> Iterator[Statement]:
        for name, definition in ruleset.statements.items():
            clauses = []
            for index, spec in enumerate(definition.spec.first_of):
                with errors_at(name, definition, "first_of", index):
                    clauses.append(self._clause(spec))
            yield Statement(definition.spec, tuple(clauses))

    def _clause(self, spec: ClauseSpec) -> Clause:
        when = self.names.resolved(parse(spec.when or "true"))
        require(when, BOOLEAN, lambda name: self.names.find(name).type)
        fields = dict.fromkeys(field for text in (spec.en, spec.ja) for field in self._fields(text))
        names = [*(name.id for name in syntax.references(when)), *(f for f in fields if f not in MEMBER_FIELDS)]
        return Clause(spec, when, tuple(names))

    def _fields(self, text: str) -> Iterator[str]:
        try:
            for _, field, form, _ in Formatter().parse(text):
                if field is not None and form == CELL:
                    yield self.names.find(field).id
                elif field is not None:
                    format(1.0, form or "")
                    if field not in MEMBER_FIELDS and self.names.find(field).type.base not in ("number", "choice"):
                        raise ExpressionError(say("rule.field_type", field=field))
                    yield field
        except ValueError as error:
            cause = error if isinstance(error, ExpressionError) else Message(str(error), say("rule.bad_field").ja)
            raise ExpressionError(say("rule.field_form", text=text, cause=cause)) from None
