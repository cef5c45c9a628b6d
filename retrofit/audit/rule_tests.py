"""The test cases that rule files carry. Each runs under the rules up to and including its own file."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import polars as pl

from retrofit.engine.idle_rules import EVERY_RULE
from retrofit.errors import RetrofitError
from retrofit.inventory.reader import read_inventory
from retrofit.language import syntax
from retrofit.language.book import RuleBook
from retrofit.language.constants import constant, magnitude, quantity
from retrofit.language.errors import ExpressionError, Place, suggestion
from retrofit.language.messages import Message
from retrofit.language.schema import CaseSpec, FileSpec, validated
from retrofit.language.units import NO_UNIT, Unit, describe, parse_unit
from retrofit.rulebook import load_rules, packs, read_overlay
from retrofit.run.results import evaluate
from retrofit.wording import tell


@dataclass(frozen=True)
class TestOutcome:
    place: Place
    name: str
    failures: list[Message]


def run_rule_tests(overlays: Sequence[str]) -> Iterator[TestOutcome]:
    layers = [(document, 0) for document in packs()] + [
        (read_overlay(name), index + 1) for index, name in enumerate(overlays)
    ]
    for document, depth in layers:
        if cases := validated(document, FileSpec).tests:
            book = load_rules(overlays[:depth], shown=[EVERY_RULE] if depth else [])
            for index, case in enumerate(cases):
                try:
                    failures = list(_failures(case, book))
                except (ExpressionError, RetrofitError) as error:
                    failures = [Message.of(error)]
                yield TestOutcome(document.place("tests", index), case.name, failures)


def _failures(case: CaseSpec, book: RuleBook) -> Iterator[Message]:
    inventory = read_inventory([pl.DataFrame([{"structure_id": "case", "member_id": "case", **case.given}])], book)
    results = evaluate(book, inventory)
    (structure,) = results.cases()
    row = structure.rows[0]
    if case.expect.get("verdict") != "invalid":
        yield from (
            tell("audit.given", column=problem["column"], cause=Message(problem["en"], problem["ja"]))
            for problem in results.problems.iter_rows(named=True)
            if problem["column"] or problem["severity"] == "error"
        )
    if unread := [
        column.removeprefix("carried:") for column in inventory.table.columns if column.startswith("carried:")
    ]:
        yield tell("audit.unread", columns=", ".join(unread))
    columns: dict[str, tuple[Any, Unit]] = {
        key: (row.result[key], NO_UNIT)
        for key in ("verdict", "failure_mode", "recommendation", "utilisation", "governing_rule")
    }
    columns["screening"] = structure.summary["screening"], NO_UNIT
    if (strength := row.result["lateral_strength [kN]"]) is not None:
        columns["lateral_strength"] = 1000 * strength, parse_unit("kN")
    for trace in filter(None, (structure.trace, row.trace)):
        columns |= {name: (trace.value(name), node.unit) for name, node in trace.kind.nodes.items()}
    for name, expected in (map(book.ruleset.meant, pair) for pair in case.expect.items()):
        if name not in columns:
            yield tell("audit.no_result", name=name, hint=suggestion(name, columns, tell("audit.check_kind")))
        elif not _agrees(*columns[name], expected, magnitude(constant(case.tolerance))):
            value, unit = columns[name]
            yield tell(
                "audit.unexpected",
                name=name,
                found=quantity(value, unit) if isinstance(value, float) else _word(value),
                expected=expected,
            )


def _word(value: object) -> str:
    return "blank" if value is None else str(value).lower() if isinstance(value, bool) else str(value)


def _agrees(value: Any, unit: Unit, expected: str, tolerance: float) -> bool:
    if not isinstance(value, float) or not isinstance(number := constant(expected), syntax.Number):
        return _word(value) == expected
    if number.unit.text and number.unit.dimension != unit.dimension:
        raise ExpressionError(tell("audit.expected_unit", expected=expected, wanted=describe(unit.dimension)))
    wanted = number.value if number.unit.text else number.value * unit.factor
    return abs(value - wanted) <= tolerance * abs(wanted)
