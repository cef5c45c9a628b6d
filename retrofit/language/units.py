"""Units and dimensions. Everything is computed in N, mm and s; units matter only on the way in and out."""

import math
import re
import unicodedata
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, cached_property

from retrofit.language.errors import ExpressionError, suggestion
from retrofit.language.messages import Message, say

# Each unit's size in N, mm and s, and its powers of those. The list is closed, because a general library reads "gal"
# as a gallon and "Nm" as a yarn count.
_FORCE, _LENGTH, _MOMENT, _STRESS, _RATIO = (1, 0, 0), (0, 1, 0), (1, 1, 0), (1, -2, 0), (0, 0, 0)
_DEFINITIONS = {
    "N": (1, _FORCE),
    "kN": (1e3, _FORCE),
    "MN": (1e6, _FORCE),
    "kgf": (9.80665, _FORCE),
    "tf": (9806.65, _FORCE),
    "mm": (1, _LENGTH),
    "cm": (10, _LENGTH),
    "m": (1e3, _LENGTH),
    "Nmm": (1, _MOMENT),
    "Nm": (1e3, _MOMENT),
    "kNm": (1e6, _MOMENT),
    "tfm": (9806.65e3, _MOMENT),
    "Pa": (1e-6, _STRESS),
    "kPa": (1e-3, _STRESS),
    "MPa": (1, _STRESS),
    "GPa": (1e3, _STRESS),
    "s": (1, (0, 0, 1)),
    "Hz": (1, (0, 0, -1)),
    "gal": (10, (0, 1, -2)),
    "rad": (1, _RATIO),
    "deg": (math.pi / 180, _RATIO),
    "percent": (0.01, _RATIO),
}
_BY_LOWER_CASE = {name.lower(): name for name in _DEFINITIONS}
_NAMES = "|".join(sorted([*_DEFINITIONS, "%"], key=len, reverse=True))
_FACTOR = rf"(?:{_NAMES})(?:[234²³⁴])?(?![A-Za-z0-9_])"
UNIT_PATTERN = rf"/?{_FACTOR}(?:[*·/]{_FACTOR})*"


@dataclass(frozen=True)
class Dimension:
    force: int = 0
    length: int = 0
    time: int = 0

    def __mul__(self, other: "Dimension") -> "Dimension":
        return Dimension(self.force + other.force, self.length + other.length, self.time + other.time)

    def __pow__(self, power: Fraction | int) -> "Dimension":
        return Dimension(int(self.force * power), int(self.length * power), int(self.time * power))

    def stays_whole(self, power: Fraction) -> bool:
        return all((own * power).denominator == 1 for own in (self.force, self.length, self.time))

    def __str__(self) -> str:
        """The dimension in base units, such as N/mm2."""
        powers = (("N", self.force), ("mm", self.length), ("s", self.time))
        above = "*".join(f"{name}{power if power != 1 else ''}" for name, power in powers if power > 0)
        return above + "".join(f"/{name}{-power if power != -1 else ''}" for name, power in powers if power < 0)


DIMENSIONLESS = Dimension()


@dataclass(frozen=True)
class Unit:
    text: str
    factor: float
    dimension: Dimension

    @cached_property
    def pretty(self) -> str:
        return self.text.translate(str.maketrans("234*", "²³⁴·"))


NO_UNIT = Unit("", 1.0, DIMENSIONLESS)


@cache
def parse_unit(typed: str) -> Unit:
    """Read a unit as people write it: N/mm2, N/mm², kN・m, kN m, ㎜."""
    text = unicodedata.normalize("NFKC", typed).strip().replace("**", "").replace("^", "").replace("°", "deg")
    text = re.sub(r"\s*/\s*", "/", text)
    # Headers are often recased. Only MN and mN, or MPa and mPa, could be confused, and nobody means the second.
    text = re.sub("[A-Za-z]+", lambda word: _BY_LOWER_CASE.get(word[0].lower(), word[0]), text)
    text = re.sub(r"(?<=\w)[\s*·・⋅×.-]+(?=[A-Za-z])", "*", text)
    text = text[1:] if text.startswith("1/") else text
    if text in ("", "-", "1"):
        return NO_UNIT
    if len(text) > 40 or not re.fullmatch(UNIT_PATTERN, text):
        usual = ["mm", "m", "mm2", "kN", "kN*m", "N/mm2", "%", "s"]
        raise ExpressionError(say("rule.no_unit", typed=typed, hint=suggestion(text, usual)))
    factor, dimension = 1.0, DIMENSIONLESS
    for operator, name, digit in re.findall(r"(/?)([A-Za-z]+)(\d?)", text.replace("%", "percent")):
        size, powers = _DEFINITIONS[name]
        power = int(digit or 1) * (-1 if operator else 1)
        factor, dimension = factor * size**power, dimension * Dimension(*powers) ** power
    # Rounding removes the binary noise of the conversion, so that 1 kN*m is exactly 1e6 N*mm.
    return Unit(text, float(f"{factor:.15g}"), dimension)


@cache
def customary_unit(dimension: Dimension) -> Unit:
    """The unit that holds where none is stated: kN, kN*m, else N, mm and s."""
    for text in ("kN", "kN*m"):
        if parse_unit(text).dimension == dimension:
            return parse_unit(text)
    return Unit(str(dimension), 1.0, dimension)


def describe(dimension: Dimension) -> Message:
    return (
        say("rule.pure_number")
        if dimension == DIMENSIONLESS
        else say("rule.in_unit", unit=customary_unit(dimension).text)
    )
