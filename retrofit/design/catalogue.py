"""The measures of a kind, each with its sizes from the lightest to the heaviest."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from itertools import product

import numpy as np

from retrofit.engine.column import Array
from retrofit.engine.evaluation import Evaluation
from retrofit.inventory.values import cells
from retrofit.inventory.values.columns import spellings
from retrofit.inventory.values.notation import read_notation
from retrofit.language.book import Input, Kind, RuleBook
from retrofit.language.constants import range_text
from retrofit.language.errors import RuleError
from retrofit.language.ruleset import MeasureDefinition
from retrofit.language.schema import MeasureSpec
from retrofit.wording import say

MAX_SIZES = 5000


@dataclass(frozen=True, eq=False)
class Measure:
    id: str
    spec: MeasureSpec
    written: list[dict[str, str]]
    """Each size as the catalogue writes it."""
    cells: Mapping[str, Array]
    """Each column's value in each size, NaN where the size leaves it as it is."""
    rungs: int
    """Sizes come in runs of this many, which differ only in their rung of the ladder."""

    def __len__(self) -> int:
        return len(self.written)


@lru_cache(maxsize=64)
def catalogue(book: RuleBook, kind: Kind) -> list[Measure]:
    """In order of preference."""
    offered = [(name, measure) for name, measure in book.ruleset.measures.items() if kind.id in measure.spec.applies_to]
    return [
        _measure(book, kind, name, measure)
        for name, measure in sorted(offered, key=lambda pair: pair[1].spec.preference)
    ]


def _measure(book: RuleBook, kind: Kind, name: str, definition: MeasureDefinition) -> Measure:
    spec, values = definition.spec, {}

    def parts_of(group: Mapping[str, tuple[str, ...]], *path: str | int) -> list[dict[str, str]]:
        if len({len(texts) for texts in group.values()}) != 1 or not all(group.values()):
            raise RuleError(definition.place(*path), say("run.uneven_sizes", name=name))
        for column, texts in group.items():
            for text in texts:
                try:
                    values[column, text] = _value(book, kind.inputs.get(column), text)
                except cells.CellError as error:
                    raise RuleError(
                        definition.place(*path, column),
                        say("run.bad_size", name=name, column=column, text=text, cause=error.text),
                    ) from None
        return [dict(zip(group, texts, strict=True)) for texts in zip(*group.values(), strict=True)]

    groups = [parts_of(group, "sizes", index) for index, group in enumerate(spec.sizes)]
    ladder = parts_of(spec.ladder, "ladder") if spec.ladder else [{}]
    if not (values or spec.at_least or spec.at_most) or np.prod([float(len(g)) for g in (*groups, ladder)]) > MAX_SIZES:
        raise RuleError(definition.place("sizes"), say("run.size_count", name=name, limit=MAX_SIZES))
    for column in {*spec.at_least, *spec.at_most} - set(kind.inputs):
        raise RuleError(definition.place(), say("run.fills_no_input", name=name, column=column))
    sizes = [{column: text for part in parts for column, text in part.items()} for parts in product(*groups, ladder)]
    columns = {column: np.array([values[column, size[column]] for size in sizes]) for column in sizes[0]}
    # A weight that a size leaves open, such as that of bars it does not have, counts as the lightest.
    weighing, rungs = Evaluation(book, kind, columns, len(sizes)), len(ladder)
    weights = [np.nan_to_num(weighing[rule].numbers(len(sizes)), nan=-np.inf)[::rungs] for rule in spec.lightest_by]
    for rule, weight in zip(spec.lightest_by, weights, strict=True):
        if np.isinf(weight).all():
            raise RuleError(definition.place("lightest_by"), say("run.weight_unknown", name=name, rule=rule))
    runs = np.lexsort(np.array([np.arange(len(sizes) // rungs), *reversed(weights)], dtype=np.float32))
    order = (runs[:, None] * rungs + np.arange(rungs)).ravel()
    written = [{column: text for column, text in sizes[index].items() if text != "-"} for index in order]
    return Measure(name, spec, written, {column: array[order] for column, array in columns.items()}, rungs)


def _value(book: RuleBook, item: Input | None, text: str) -> float:
    if item is None:
        raise cells.CellError(say("problem.not_an_input"))
    if text == "-":
        return np.nan
    if item.type.base != "number":
        code = cells.read_code(
            text, cells.BOOLEANS if item.type.base == "boolean" else spellings(book, item.type.choices)
        )
        return float(book.choices.index(code) if isinstance(code, str) else np.nan if code is None else code)
    noted = read_notation(text, item, book, {})
    value = noted[item.id] if noted else cells.read_number(text, item.unit, cells.Separators(decimal_points=True))
    if value is None or not item.limits[0] <= value <= item.limits[1]:
        raise cells.CellError(say("problem.outside_range", range=range_text(item.limits, item.unit), hint=""))
    return value
