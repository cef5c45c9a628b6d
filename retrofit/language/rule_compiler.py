"""One rule's definition to its checked form."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise

from retrofit.language import syntax
from retrofit.language.book import Body, Call, Curve, Decision, Formula, Input, Output, Procedure, Row, Rule, Unset
from retrofit.language.constants import constant, limits, magnitude, range_text
from retrofit.language.errors import ExpressionError, RuleError, suggestion
from retrofit.language.messages import joined, say
from retrofit.language.names import Names
from retrofit.language.parser import parse
from retrofit.language.reuse import NotingScope, compiled_before
from retrofit.language.ruleset import Located, RuleDefinition
from retrofit.language.schema import CallSpec, OutputSpec, RowSpec, TableSpec
from retrofit.language.syntax import Expression
from retrofit.language.typecheck import BOOLEAN, PURE_NUMBER, Type, common_type, require, type_of
from retrofit.language.units import NO_UNIT, Unit, customary_unit, parse_unit

VERDICTS = (syntax.Choice("ok"), syntax.Choice("ng"))


class errors_at:
    """Gives an ExpressionError its place. A generator would take a tenth of the time of compiling."""

    def __init__(self, name: str, located: Located, *path: str | int) -> None:
        self.name, self.located, self.path = name, located, path

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        if isinstance(error, ExpressionError):
            raise RuleError(self.located.place(*self.path), joined(": ", (self.name, error))) from None


@dataclass
class RuleCompiler:
    definition: RuleDefinition
    names: Names
    procedures: Mapping[str, Procedure]

    def find(self, name: str) -> Input | Rule:
        return self.names.find(name)

    def compile(self) -> Rule:
        spec, scope = self.definition.spec, self.names.scope
        if rule := compiled_before(self.definition, scope):
            return rule
        self.names = Names(noting := NotingScope(scope, scope.kind), self.names.pack, self.names.overlaid)
        applies_when, valid_when = self._gate("applies_when"), self._gate("valid_when")
        form = spec.forms[0]
        with self._at(form):
            body, found = self._body(form)
        if spec.table and spec.table.values:
            valid_when = self._within_table(spec.table, valid_when)
        with self._at("unit" if spec.unit is not None and form != "value" else form):
            result, unit = self._result_unit(body, found)
        with self._at("range"):
            bounds = limits(spec.range, unit)
        if form == "value" and isinstance(body, Formula) and result.base == "number":
            with self._at("value"):
                if not bounds[0] <= magnitude(body.expression) <= bounds[1]:
                    raise ExpressionError(say("rule.outside_range", value=spec.value, range=range_text(bounds, unit)))
        rule = Rule(self.definition.id, self.definition, body, result, unit, bounds, applies_when, valid_when)
        noting.keep(rule)
        return rule

    def _at(self, *path: str | int) -> errors_at:
        return errors_at(self.definition.id, self.definition, *path)

    def _type(self, name: str) -> Type:
        return self.names.type_of(name)

    def _expression(self, text: str, empirical: bool = True) -> Expression:
        units = self.definition.spec.evaluated_in if empirical else {}
        counted = {self.find(name).id: parse_unit(unit) for name, unit in units.items()}

        return self.names.resolved(parse(text), counted)

    def _condition(self, text: str) -> Expression:
        condition = self._expression(text, empirical=False)
        require(condition, BOOLEAN, self._type)
        return condition

    def _gate(self, key: str) -> Expression | None:
        if not (text := getattr(self.definition.spec, key)):
            return None
        with self._at(key):
            return self._condition(text)

    def _body(self, form: str) -> tuple[Body, Type]:
        written = getattr(self.definition.spec, form)
        match form:
            case "value" if written == "unknown":
                return Unset(), Type("number", parse_unit(self.definition.spec.unit or "").dimension)
            case "value" | "formula":
                expression = constant(written) if form == "value" else self._expression(written)
                return Formula(expression), type_of(expression, self._type)
            case "first_of":
                return self._first_given(written)
            case "table":
                return self._lookup(written) if written.values else self._curve(written)
            case "decision" | "verdict":
                return self._decision(form, written)
            case "procedure":
                return self._call(written), Type("procedure")
            case "output":
                return self._output(written)
        return Formula(self._test(form, written)), BOOLEAN

    def _test(self, form: str, text: str) -> Expression:
        condition, spec = self._condition(text), self.definition.spec
        if form == "check" and not (
            isinstance(condition, syntax.Comparison) and condition.operators in (("<=",), (">=",))
        ):
            raise ExpressionError(say("rule.check_form"))
        if form != "check" and spec.note is None:
            raise ExpressionError(say("rule.needs_note", form=form))
        for name in spec.needs:
            self.find(name)
        for name in spec.quotes:
            if (node := self.find(name)).id != name or node.type.base != "number":
                raise ExpressionError(say("rule.quotes_numbers", name=name))
        for name in spec.doubts if form == "requires" else ():
            condition = syntax.Operation("or", (condition, syntax.Given(self.find(name).id, mark="confirmed")))
        if form == "guard" and (spec.blame is None or self.find(spec.blame).id != spec.blame):
            raise ExpressionError(say("rule.needs_blame"))
        return condition

    def _decision(self, form: str, specs: tuple[RowSpec, ...]) -> tuple[Body, Type]:
        if not specs or specs[-1].otherwise is None:
            raise ExpressionError(say("rule.needs_otherwise"))
        rows: list[Row] = []
        for index, spec in enumerate(specs):
            with self._at(form, index):
                shape = (spec.when is not None, spec.then is not None, spec.otherwise is not None)
                if shape != ((False, False, True) if index == len(specs) - 1 else (True, True, False)):
                    raise ExpressionError(say("rule.row_form"))
                if any(row.spec.name == spec.name for row in rows):
                    raise ExpressionError(say("rule.rows_share_name", name=spec.name))
                for name in spec.needs:
                    self.find(name)
                if spec.why is None and (spec.flag or form == "verdict"):
                    raise ExpressionError(say("rule.needs_why", name=spec.name))
            with self._at(form, index, "when"):
                when = self._condition(spec.when) if spec.when else None
            with self._at(form, index, "then" if spec.then else "otherwise"):
                text = spec.then or spec.otherwise or ""
                rows.append(Row(spec, when, constant(text) if form == "verdict" else self._expression(text)))
                if form == "verdict" and rows[-1].then not in VERDICTS:
                    raise ExpressionError(say("rule.bad_verdict", text=text))
                result = common_type([row.then for row in rows], self._type)
        return Decision(tuple(rows)), result

    def _first_given(self, texts: tuple[str, ...]) -> tuple[Body, Type]:
        names, resolved = [self.find(name).id for name in texts[:-1]], self.names.resolved
        rows = [Row(RowSpec(name=name), resolved(syntax.Given(name)), resolved(syntax.Name(name))) for name in names]
        rows.append(Row(RowSpec(name="otherwise"), None, self._expression(texts[-1])))
        return Decision(tuple(rows)), common_type([row.then for row in rows], self._type)

    def _lookup(self, table: TableSpec) -> tuple[Body, Type]:
        key = self._expression(table.of)
        every = type_of(key, self._type).choices
        node = self.find(key.id) if isinstance(key, syntax.Name) else None
        choices = node.spec.choices if isinstance(node, Input) else every
        if table.points or not set(choices) <= set(table.values) <= set(every):
            raise ExpressionError(say("rule.values_for_choices", of=table.of, choices=", ".join(choices)))
        rows = tuple(
            Row(RowSpec(name=code), syntax.Comparison(("==",), (key, syntax.Choice(code))), self._expression(text))
            for code, text in table.values.items()
        )
        return Decision(rows), common_type([row.then for row in rows], self._type)

    def _within_table(self, table: TableSpec, valid_when: Expression | None) -> Expression | None:
        key = self._expression(table.of)
        for code in type_of(key, self._type).choices:
            if code not in table.values:
                other = syntax.Comparison(("!=",), (key, syntax.Choice(code)))
                valid_when = syntax.Operation("and", (valid_when, other)) if valid_when else other
        return valid_when

    def _curve(self, table: TableSpec) -> tuple[Body, Type]:
        if len(table.points) < 2:
            raise ExpressionError(say("rule.few_points"))
        of = self._expression(table.of)
        points = tuple((constant(x), constant(y)) for x, y in table.points)
        common_type([of, *(x for x, _ in points)], self._type)
        numbers = [(magnitude(x), magnitude(y)) for x, y in points]
        if any(left >= right for (left, _), (right, _) in pairwise(numbers)):
            raise ExpressionError(say("rule.points_order"))
        return Curve(of, points, table.outside == "hold"), common_type([y for _, y in points], self._type)

    def _call(self, spec: CallSpec) -> Call:
        if spec.call not in self.procedures:
            raise ExpressionError(say("rule.no_procedure", call=spec.call, hint=suggestion(spec.call, self.procedures)))
        procedure, arguments = self.procedures[spec.call], {}
        for name, text in spec.arguments.items():
            with self._at("procedure", "with", name):
                if name not in procedure.arguments:
                    raise ExpressionError(
                        say("rule.no_argument", call=spec.call, name=name, hint=suggestion(name, procedure.arguments))
                    )
                arguments[name] = self._expression(text)
                require(arguments[name], Type("number", parse_unit(procedure.arguments[name]).dimension), self._type)
        if absent := [name for name in procedure.arguments if name not in arguments]:
            raise ExpressionError(say("rule.absent_arguments", call=spec.call, absent=", ".join(absent)))
        if procedure.takes_groups != bool(spec.over):
            raise ExpressionError(say("rule.needs_over" if procedure.takes_groups else "rule.no_over", call=spec.call))
        return Call(spec.call, procedure, arguments, spec.over)

    def _output(self, spec: OutputSpec) -> tuple[Body, Type]:
        call = self.find(spec.of)
        if not isinstance(call, Rule) or not isinstance(call.body, Call):
            raise ExpressionError(say("rule.not_a_call", of=spec.of))
        outputs = call.body.procedure.outputs
        if spec.name not in outputs:
            raise ExpressionError(
                say("rule.no_output", procedure=call.body.name, name=spec.name, hint=suggestion(spec.name, outputs))
            )
        found = Type("number", parse_unit(outputs[spec.name]).dimension)
        if call.body.over:
            return Formula(syntax.Name(self.names.solved(call, spec.name, found).id)), found
        return Output(call.id, spec.name), found

    def _result_unit(self, body: Body, found: Type) -> tuple[Type, Unit]:
        spec = self.definition.spec
        if spec.gives and not (
            spec.evaluated_in and parse_unit(spec.gives).dimension == parse_unit(spec.unit or "").dimension
        ):
            raise ExpressionError(say("rule.bad_gives"))
        if spec.unit is None and not spec.evaluated_in:
            return found, customary_unit(found.dimension) if found.base == "number" else NO_UNIT
        unit = parse_unit(spec.unit or "")
        declared = Type("number", unit.dimension)
        if spec.evaluated_in:
            if not found.matches(PURE_NUMBER):
                raise ExpressionError(say("rule.still_has_unit", found=found))
        elif isinstance(body, Formula):
            require(body.expression, declared, self._type)
        elif not found.matches(declared):
            raise ExpressionError(say("rule.unit_differs", found=found, declared=declared))
        return declared, unit
