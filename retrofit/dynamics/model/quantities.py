"""Values of a model file: typed with any unit of the right kind, held in kN, m and s."""

import unicodedata
from typing import Any

from pydantic import BeforeValidator
from pydantic_core import PydanticCustomError

from retrofit.language import syntax
from retrofit.language.constants import constant
from retrofit.language.errors import ExpressionError
from retrofit.language.units import Unit, parse_unit
from retrofit.wording import say

GRAVITY = 9.80665


def to_kn_m(unit: Unit) -> float:
    """What one of `unit` is in kN, m and s."""
    return float(unit.factor / 1000.0 ** int(unit.dimension.force + unit.dimension.length))


def measured(typed: object, unit: str) -> float | None:
    """The value in kN, m and s, or None unless the text is a number with a unit of the same kind as `unit`."""
    try:
        number = constant(unicodedata.normalize("NFKC", str(typed)).replace("^", ""))
    except ExpressionError:
        return None
    if not isinstance(number, syntax.Number) or number.unit.dimension != parse_unit(unit).dimension:
        return None
    return float(f"{number.value / number.unit.factor * to_kn_m(number.unit):.15g}")


def within(low: float, high: float, unit: str = "", or_none: bool = False) -> Any:
    """A validator of a plausible range, whose ends are in `unit`. With `or_none`, the word none is allowed too."""

    def read(typed: object) -> float | None:
        if or_none and str(typed).lower() == "none":
            return None
        value, scale = measured(typed, unit), to_kn_m(parse_unit(unit))
        if value is None or not low * (1 - 1e-12) <= value / scale <= high * (1 + 1e-12):
            ends = say("model.range", low=low, high=high)
            wanted = say("model.with_unit", range=ends, unit=unit) if unit else say("model.without_unit", range=ends)
            cause = say("model.none_or", wanted=wanted) if or_none else say("model.should_be", wanted=wanted)
            raise PydanticCustomError("quantity", "{en}", {"en": cause.en, "ja": cause.ja})
        return value

    return BeforeValidator(read)
