"""One cell's text to a number or a code."""

import math
import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass

from retrofit.inventory.formats.cell import NOT_CALCULATED, SHOWN_AS, STRUCK
from retrofit.inventory.spelling import folded, is_unknown
from retrofit.language.errors import ExpressionError
from retrofit.language.schema import Text
from retrofit.language.units import Unit, parse_unit
from retrofit.wording import say

BOOLEANS = {
    **dict.fromkeys(("true", "yes", "y", "1", "1.0", "有", "あり", "有り", "はい", "○", "〇"), True),
    **dict.fromkeys(("false", "no", "n", "0", "0.0", "無", "なし", "無し", "いいえ", "×"), False),
}
_YES_NO = {"true": "有", "false": "無", "unknown": "不明"}
# Not NFKC, which would turn 10³ into 103.
_NARROW = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)} | str.maketrans(
    "−‐–\u3000\u00a0\u202f\u2009’", "---    '"
)
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_NUMBER = re.compile(
    r"(?P<sign>[-+▲△]?) ?(?P<digits>[0-9](?:[0-9,.']|[ ](?=[0-9]{3}))*|[.,][0-9]+)"
    r"(?:[eE](?P<power>[-+]?[0-9]+)| ?[×x*] ?10(?:\^(?P<caret>-?[0-9]+)|(?P<raised>⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)))? ?(?P<unit>[^0-9].*)?"
)
_RANGE = re.compile(
    r"([-▲△]?[0-9.][^~〜]*?) ?(?:[~〜]|\.\.| to |(?<=[0-9]) ?-(?= ?[0-9]+(?:[., ]|$))) ?([-▲△]?[0-9.].*)"
)
_COUNTER = re.compile(r"本|基|径間|連|[箇個ヶかカ]所|個|枚|車線|台(/日)?|倍")
GROUPED_BY_COMMA = r"[1-9][0-9]{0,2}(,[0-9]{3})+"
GROUPED_BY_POINT = r"[1-9][0-9]{0,2}(\.[0-9]{3})+"


class CellError(Exception):
    def __init__(self, text: Text) -> None:
        super().__init__(text.en)
        self.text = text


@dataclass(frozen=True)
class Separators:
    """What the rest of a table shows about its numbers, which settles whether 1,234 is a thousand or one."""

    decimal_points: bool = False
    decimal_commas: bool = False
    semicolons: bool = False

    @property
    def points_may_group(self) -> bool:
        return self.decimal_commas or (self.semicolons and not self.decimal_points)


def read_number(typed: str, unit: Unit, separators: Separators) -> float | None:
    """In N, mm and s. A unit in the cell takes the place of the column's."""
    if is_unknown(typed):
        return None
    match = _NUMBER.fullmatch(typed.translate(_NARROW).strip().removeprefix("'"))
    if not match:
        raise CellError(say("problem.not_a_number"))
    if match["unit"]:
        unit = _unit_in_cell(match["unit"], unit)
    power = match["power"] or match["caret"] or (match["raised"] or "0").translate(_SUPERSCRIPTS)
    value = float(f"{_plain_digits(match['digits'], separators)}e{power}") * unit.factor
    if not math.isfinite(value):
        raise CellError(say("problem.not_finite"))
    return -value if match["sign"] in ("-", "▲", "△") else value


def read_ends(typed: str, unit: Unit, separators: Separators) -> tuple[float, float] | None:
    """A range such as 150～300, or one number twice. A unit after the range holds for both ends."""
    _refuse_unread(typed)
    if not (match := _RANGE.fullmatch(typed.translate(_NARROW).strip())):
        return None if (value := read_number(typed, unit, separators)) is None else (value, value)
    if (last := _NUMBER.fullmatch(match[2])) and last["unit"]:
        unit = _unit_in_cell(last["unit"], unit)
    low, high = (read_number(end, unit, separators) for end in match.groups())
    if low is None or high is None or low > high:
        raise CellError(say("problem.bad_range"))
    return low, high


def as_depth(typed: str) -> str:
    """GL-1.5 is a depth of 1.5, and GL+0.5 one of -0.5. Other text is left as it is."""
    if match := re.match(r"(?i)g\.?l\.? ?([-−+±]) ?", plain := unicodedata.normalize("NFKC", typed).strip()):
        return ("-" if match[1] == "+" else "") + plain[match.end() :]
    return typed


def refuse_struck(typed: str) -> None:
    if STRUCK in typed:
        raise CellError(say("file.struck_out"))


def _refuse_unread(typed: str) -> None:
    if typed == NOT_CALCULATED:
        raise CellError(say("file.not_calculated"))
    if re.match(rf"[-+0-9.e]+{SHOWN_AS}", typed):
        raise CellError(say("file.shown_otherwise"))


def _unit_in_cell(text: str, column_unit: Unit) -> Unit:
    if not column_unit.text and _COUNTER.fullmatch(text):
        return column_unit
    try:
        unit = parse_unit(text)
    except ExpressionError:
        is_word = text[0].isalpha()
        raise CellError(say("file.unknown_unit", text=text[:20]) if is_word else say("problem.not_a_number")) from None
    if not unit.text:
        raise CellError(say("problem.not_a_number"))
    if unit.dimension != column_unit.dimension:
        raise CellError(say("problem.wrong_unit", typed=unit.pretty, wanted=column_unit.pretty or "1"))
    return unit


def _plain_digits(digits: str, separators: Separators) -> str:
    if re.fullmatch(r"[0-9]{1,3}([ '][0-9]{3})+([.,][0-9]+)?", digits):
        return re.sub("[ ']", "", digits).replace(",", ".")
    only_commas = separators.decimal_commas and not separators.decimal_points
    if re.fullmatch(r"[1-9][0-9]{0,2}[,.][0-9]{3}", digits):
        whole, fraction = re.sub("[,.]", "", digits), digits.replace(",", ".")
        if "." in digits and not separators.points_may_group:
            return fraction
        if "," in digits and only_commas and separators.semicolons:
            return fraction
        if "," in digits and not separators.decimal_commas and (separators.decimal_points or not separators.semicolons):
            return whole
        raise CellError(say("problem.ambiguous_number", one=whole, other=fraction))
    if re.fullmatch(r"[0-9]*\.?[0-9]*", digits):
        return digits
    if re.fullmatch(rf"{GROUPED_BY_COMMA}(\.[0-9]*)?", digits):
        return digits.replace(",", "")
    if re.fullmatch(rf"{GROUPED_BY_POINT}(,[0-9]+)?|[0-9]*,[0-9]+", digits):
        if separators.decimal_points:
            raise CellError(say("problem.mixed_separators"))
        return digits.replace(".", "").replace(",", ".")
    raise CellError(say("problem.not_a_number"))


def worded(code: str, terms: Mapping[str, Text]) -> Text:
    """What a reader of each language would type for a code."""
    return Text(en=code, ja=terms[code].ja if code in terms else _YES_NO.get(code, code))


def read_code(typed: str, codes: Mapping[str, str | bool], terms: Mapping[str, Text] = {}) -> str | bool | None:
    """`codes` maps each folded spelling to its code. `terms` word them in the message."""
    if (key := folded(typed)) in codes:
        return codes[key]
    if is_unknown(typed):
        return None
    _refuse_unread(typed)
    choices = [str(code).lower() if isinstance(code, bool) else code for code in dict.fromkeys(codes.values())]
    raise CellError(
        say(
            "problem.not_a_choice",
            choices=Text(en=", ".join(choices), ja="、".join(worded(code, terms).ja for code in choices)),
        )
    )
