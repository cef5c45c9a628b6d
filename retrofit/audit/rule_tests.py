"""The test cases that rule files carry. Each runs under the rules up to and including its own file."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import count
from typing import Any

import numpy as np
import polars as pl

from retrofit.engine.idle_rules import EVERY_RULE
from retrofit.engine.trace import Trace
from retrofit.errors import RetrofitError
from retrofit.inventory.model import CARRIED
from retrofit.inventory.reader import read_inventory
from retrofit.language import syntax
from retrofit.language.book import RuleBook
from retrofit.language.constants import constant, magnitude, quantity
from retrofit.language.errors import ExpressionError, Place, suggestion
from retrofit.language.messages import Message
from retrofit.language.schema import CaseSpec, FileSpec, validated
from retrofit.language.units import NO_UNIT, Unit, describe, parse_unit
from retrofit.language.yaml_source import Document
from retrofit.rulebook import load_rules, packs, read_overlay
from retrofit.run.case import Case
from retrofit.run.results import evaluate
from retrofit.wording import tell


@dataclass(frozen=True)
class TestOutcome:
    place: Place
    name: str
    failures: list[Message]


def run_rule_tests(overlays: Sequence[str]) -> Iterator[TestOutcome]:
    yield from _outcomes([case for document in packs() for case in _cases(document)], load_rules())
    for depth, name in enumerate(overlays, start=1):
        for place, case in _cases(read_overlay(name)):
            yield TestOutcome(place, case.name, _tried([case], load_rules(overlays[:depth], shown=[EVERY_RULE])))


def _outcomes(cases: Sequence[tuple[Place, CaseSpec]], book: RuleBook) -> Iterator[TestOutcome]:
    """One table of them all is far quicker. It is halved only to tell which one fails."""
    failures = _tried([case for _, case in cases], book)
    if failures and (half := len(cases) // 2):
        yield from (*_outcomes(cases[:half], book), *_outcomes(cases[half:], book))
    else:
        yield from (TestOutcome(place, case.name, failures) for place, case in cases)


def _cases(document: Document) -> list[tuple[Place, CaseSpec]]:
    return [(document.place("tests", index), case) for index, case in enumerate(validated(document, FileSpec).tests)]


def _tried(cases: Sequence[CaseSpec], book: RuleBook) -> list[Message]:
    try:
        return list(_failures(cases, book))
    except (ExpressionError, RetrofitError) as error:
        return [Message.of(error)]


def _failures(cases: Sequence[CaseSpec], book: RuleBook) -> Iterator[Message]:
    of_logs = [case for case in cases if (kind := book.kinds.get(case.given.get("kind", ""))) and kind.spec.from_log]
    for case in of_logs:
        yield from _differences(case, _values(_trace_of_a_log(case, book)), book)
    if others := [case for case in cases if case not in of_logs]:
        yield from _failures_of_rows(others, book)


def _trace_of_a_log(case: CaseSpec, book: RuleBook) -> Trace:
    """No inventory has such a row, so its cells are taken as they stand."""
    kind, cells = book.kinds[case.given["kind"]], {}
    for name, text in case.given.items():
        if name != "kind" and name not in kind:
            raise ExpressionError(tell("audit.unread", columns=name))
        if name != "kind":
            words = {"true": 1, "false": 0} if kind[name].type.base == "boolean" else dict(zip(book.choices, count()))
            cells[name] = np.array([words[text] if text in words else magnitude(constant(text))], dtype=np.float64)
    return Trace(book, kind, cells)


def _values(trace: Trace) -> dict[str, tuple[Any, Unit]]:
    return {name: (trace.value(name), node.unit) for name, node in trace.kind.nodes.items()}


def _failures_of_rows(cases: Sequence[CaseSpec], book: RuleBook) -> Iterator[Message]:
    rows = [{"structure_id": f"case {index}", "member_id": "case", **case.given} for index, case in enumerate(cases)]
    inventory = read_inventory([pl.DataFrame(rows, infer_schema_length=None)], book)
    results = evaluate(book, inventory, count_usage=False)
    if any(case.expect.get("verdict") != "invalid" for case in cases):
        yield from (
            tell("audit.given", column=problem["column"], cause=Message(problem["en"], problem["ja"]))
            for problem in results.problems.iter_rows(named=True)
            if problem["column"] or problem["severity"] == "error"
        )
    carried = [column.removeprefix(CARRIED) for column in inventory.table.columns if column.startswith(CARRIED)]
    # Some inputs, such as `direction`, are both read and carried through.
    if unread := [name for name in carried if name not in book.inputs or not book.inputs[name].spec.carried]:
        yield tell("audit.unread", columns=", ".join(unread))
    structures = {structure.summary["structure_id"]: structure for structure in results.cases()}
    for case, name in zip(cases, inventory.table["structure_id"].unique(maintain_order=True), strict=True):
        yield from _unexpected(case, structures[name], book)


def _unexpected(case: CaseSpec, structure: Case, book: RuleBook) -> Iterator[Message]:
    row = structure.rows[0]
    columns: dict[str, tuple[Any, Unit]] = {
        key: (row.result[key], NO_UNIT)
        for key in ("verdict", "failure_mode", "recommendation", "utilisation", "governing_rule")
    }
    columns["screening"] = structure.summary["screening"], NO_UNIT
    if (strength := row.result["lateral_strength [kN]"]) is not None:
        columns["lateral_strength"] = 1000 * strength, parse_unit("kN")
    for trace in filter(None, (structure.trace, row.trace)):
        columns |= _values(trace)
    return _differences(case, columns, book)


def _differences(case: CaseSpec, columns: dict[str, tuple[Any, Unit]], book: RuleBook) -> Iterator[Message]:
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
