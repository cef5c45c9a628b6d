"""A measure's size in words: as on a drawing, and as the columns that it fills."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from retrofit.design.catalogue import Measure
from retrofit.design.members import Members
from retrofit.design.trial import ADDED
from retrofit.engine.column import Array
from retrofit.language.constants import quantity
from retrofit.language.schema import FIELD, Text
from retrofit.wording import say


@dataclass(frozen=True)
class Specification:
    columns: str
    """`name = value` for each input that is filled, for programs."""
    words: Text


def specifications(after: Members, measure: Measure, sizes: Array) -> tuple[Array, list[Specification]]:
    """Of members that have the measure: each one's position in a list, as few of them differ."""
    named = (name for part in measure.spec.drawing for name in FIELD.findall(part.en + part.ja))
    others = [
        name
        for name in dict.fromkeys([*measure.spec.at_least, *measure.spec.at_most, *named])
        if name not in measure.cells
    ]
    table = np.column_stack(
        [
            sizes,
            *(
                np.nan_to_num(
                    after.cells[ADDED + name] if ADDED + name in after.cells else after.numbers(name), nan=np.inf
                )
                for name in others
            ),
        ]
    )
    distinct, positions = np.unique(table, axis=0, return_inverse=True)
    return positions.ravel(), [
        _specification(after, measure, int(size), {n: v for n, v in zip(others, values, strict=True) if v != np.inf})
        for size, *values in distinct
    ]


def _specification(after: Members, measure: Measure, size: int, computed: Mapping[str, float]) -> Specification:
    kind, terms = after.kind, after.book.ruleset.terms
    written, values = (
        measure.written[size],
        {name: measure.cells[name][size] for name in measure.written[size]} | dict(computed),
    )
    columns, shown = {}, dict[str, Text | str]()
    for name, value in values.items():
        node, text = kind[name], written.get(name, "")
        is_number = node.type.base == "number" and (not text or text.replace(".", "").isdigit())
        if name in written or name in measure.spec.at_least or name in measure.spec.at_most:
            columns[name] = quantity(value, node.unit) if is_number else text or "true"
        if node.type.base == "choice":
            shown[name] = terms[after.book.choices[int(value)]]
        elif node.type.base == "boolean":
            shown[name] = say("formula.true" if value else "formula.false")
        elif value:
            # A drawing names a hoop's bar, and not its two legs.
            shown[name] = f"{value / node.unit.factor:.10g}" if is_number else text.removeprefix("2-")

    def words(lang: str) -> str:
        def field(match: re.Match[str]) -> str:
            return text if isinstance(text := shown[match[1]], str) else text[lang]

        parts = [FIELD.sub(field, p[lang]) for p in measure.spec.drawing if set(FIELD.findall(p[lang])) <= shown.keys()]
        plain = [f"{kind[name].title[lang]} {text}" for name, text in columns.items()]
        return f"{terms[measure.spec.recommendation][lang]} {say('report.separator')[lang].join(parts or plain)}"

    return Specification(", ".join(map(" = ".join, columns.items())), Text(en=words("en"), ja=words("ja")))
