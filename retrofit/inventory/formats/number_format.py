"""A spreadsheet's number format, and the text that it shows for a number.

The libraries for this give one string. Reading a cell needs the words of the format apart from its digits.
"""

import operator
import re
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction
from functools import lru_cache

_TOKEN = re.compile(
    r'"(?P<quoted>[^"]*)"?|[\\!](?P<escaped>.)|\[\$(?P<currency>[^-\]]*)[^\]]*\]|(?P<padding>[_*].)'
    r"|\[(?P<comparison>[<>=]{1,2}) *(?P<bound>-?[0-9]*\.?[0-9]+)\]|\[(?P<elapsed>h+|m+|s+)\]|(?P<style>\[[^\]]*\])"
    r"|(?P<general>General|G/標準|@)|(?P<digits>(?:[#0?]+ +)?[#0?]+/[#?0-9]+|\.?[#0?][#0?,.]*(?:E[-+][#0]+)?)"
    r"|(?P<date>AM/PM|A/P|y+|m+|d+|h+|s+(?:\.0+)?|g+|e+|r+|a{3,4})|(?P<other>.)",
    re.IGNORECASE | re.DOTALL,
)
_COMPARISONS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}
_HALF_UP = Context(prec=1000, rounding=ROUND_HALF_UP)


@dataclass(frozen=True)
class Section:
    """One of the parts, between semicolons, of a format."""

    literals: tuple[str, ...] = ("", "")
    """The text before, between and after the fields."""
    fields: tuple[str, ...] = ("general",)
    """Runs of digit placeholders, or the parts of a date."""
    condition: tuple[str, float] | None = None
    is_date: bool = False
    is_percent: bool = False

    @property
    def in_thousands(self) -> int:
        """How often the number is divided by 1,000: once for each comma that ends its digits."""
        return sum(map(len, re.findall(r",+(?=\.|$)", "".join(self.fields))))


@lru_cache(maxsize=4096)
def sections_of(code: str) -> tuple[Section, ...]:
    parts: list[list[re.Match[str]]] = [[]]
    for token in _TOKEN.finditer(code or "General"):
        if token[0] == ";":
            parts.append([])
        else:
            parts[-1].append(token)
    return tuple(map(_section, parts))


def _section(tokens: list[re.Match[str]]) -> Section:
    # Beside digits, the m of 0.0m is a unit that was left unquoted, and no month.
    has_number = any(token.lastgroup in ("digits", "general") for token in tokens)
    literals, fields, condition = [""], [], None
    for token in tokens:
        kind = token.lastgroup or ""
        if kind in ("digits", "general") or (kind in ("date", "elapsed") and not has_number):
            fields.append("general" if kind == "general" and token[0] != "@" else token[kind].lower())
            literals.append("")
        elif kind == "bound":
            condition = (token["comparison"], float(token[kind])) if token["comparison"] in _COMPARISONS else None
        elif kind not in ("padding", "style"):
            literals[-1] += token[kind]
    is_percent = any(token["other"] == "%" for token in tokens)
    return Section(tuple(literals), tuple(fields), condition, bool(fields) and not has_number, is_percent)


def section_for(number: float, code: str) -> tuple[Section, bool]:
    """The section that shows this number, and whether it is one for negative numbers, which writes its own sign."""
    sections = sections_of(code)[:3]
    if len(sections) > 1 and "@" in sections[-1].fields:
        sections = sections[:-1]
    usual = [(">" if len(sections) == 3 else ">=", 0.0), ("<", 0.0)][: len(sections) - 1]
    if len(sections) == 2 and sections[0].condition:
        usual = []
    for index, section in enumerate(sections):
        condition = section.condition or (usual[index] if index < len(usual) else None)
        if condition is None:
            return section, number < 0 and index == 1 and sections[0].condition in ((">=", 0), (">", 0), None)
        if _COMPARISONS[condition[0]](number, condition[1]):
            return section, number < 0 and condition[0] in ("<", "<=", "=") and condition[1] <= 0
    return Section(), False


def plain_number(number: float) -> str:
    """To the 15 digits that a spreadsheet keeps."""
    return f"{number + 0.0:.0f}" if number % 1 == 0 else f"{number:.15g}"


def shown_number(number: float, code: str) -> str:
    section, has_sign = section_for(number, code)
    size = abs(number) * (100 if section.is_percent else 1) / 1000**section.in_thousands
    digits = _digits(size, section.fields) if section.fields else []
    sign = "-" if number < 0 and not has_sign and re.search("[1-9]", "".join(digits)) else ""
    return (sign + "".join(map(operator.add, section.literals, [*digits, ""]))).strip()


def _digits(size: float, fields: tuple[str, ...]) -> list[str]:
    """The text of each field."""
    pattern, rest = "|".join(fields), [""] * (len(fields) - 1)
    if "general" in fields or "@" in fields:
        return [plain_number(size), *rest]
    if "/" in pattern:
        return [_fraction(size, pattern), *rest]
    if "e" in pattern:
        return [_scientific(size, pattern.replace("|", "")), *rest]
    return _fixed(size, pattern).split("|")


def _fixed(size: float, pattern: str) -> str:
    whole, point, decimals = pattern.partition(".")
    places = len(re.findall("[#0?]", decimals))
    rounded = _HALF_UP.quantize(Decimal(f"{size:.15g}"), Decimal(1).scaleb(-places))
    before, _, after = f"{rounded:f}".partition(".")
    before = before.lstrip("0").zfill(len(re.sub(r"^[^0]*|[,|]", "", whole)))
    if re.search(",[#0?]", whole):
        before = re.sub(r"(?<=\d)(?=(\d{3})+$)", ",", before)
    after = after.rstrip("0").ljust(len(re.sub(r"[^0]*$|[,|]", "", decimals)), "0")
    return _dealt(before[::-1], whole[::-1])[::-1] + point + _dealt(after, decimals)


def _dealt(digits: str, pattern: str) -> str:
    """Each field takes as many digits as it has places, and the last takes the rest."""
    parts = []
    for field in pattern.replace(",", "").split("|")[:-1]:
        parts.append(digits[: len(field)])
        digits = digits[len(field) :]
    return "|".join([*parts, digits])


def _scientific(size: float, pattern: str) -> str:
    mantissa, _, exponent = pattern.partition("e")
    power = Decimal(f"{size:.15g}").adjusted()
    power -= power % max(len(mantissa.partition(".")[0]), 1)
    sign = "-" if power < 0 else exponent[:1].strip("-")
    return f"{_fixed(float(Decimal(size).scaleb(-power)), mantissa)}E{sign}{abs(power):0{len(exponent) - 1}d}"


def _fraction(size: float, pattern: str) -> str:
    above, _, below = pattern.partition("/")
    whole, part = divmod(size, 1) if " " in above else (0, size)
    fixed = int(below) if below.isdigit() else 0
    denominator = fixed or Fraction(part).limit_denominator(10 ** len(below) - 1).denominator
    numerator = round(part * denominator)
    return f"{f'{whole:.0f}' if whole or not numerator else ''} {f'{numerator}/{denominator}' if numerator else ''}".strip()
