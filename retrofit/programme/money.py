"""Amounts of yen as people write them: 300,000,000, 3億, 1億5000万円, 2,500万 or 120百万円."""

import re
import unicodedata
from decimal import Decimal

from retrofit.language.schema import Text
from retrofit.wording import say

MOST = 10**14
_LONGEST = 2_000
UNITS = {"兆": 10**12, "億": 10**8, "千万": 10**7, "百万": 10**6, "万": 10**4, "千": 10**3}
_NUMBER = r"(?:\d{1,3}(?:,\d{3})+(?!\d)|\d+)(?:\.\d+)?(?:e\+?\d{1,2})?"
_PART = re.compile(rf"({_NUMBER})({'|'.join(UNITS)})?")
_AMOUNT = re.compile(rf"[¥\\]?((?:{_NUMBER}(?:{'|'.join(UNITS)}))*(?:{_NUMBER})?)(円|yen)?")
_HEADER_UNIT = re.compile(rf"({'|'.join(UNITS)})円|(million|thousand)")


class MoneyError(ValueError):
    def __init__(self, text: Text) -> None:
        super().__init__(text.en)
        self.text = text


def _plain(text: str) -> str:
    return re.sub(r"[\s_]", "", unicodedata.normalize("NFKC", text[:_LONGEST]).lower())


def yen(text: str, unit: int = 1) -> float:
    """`unit` is that of the column, which a cell that names its own does not take."""
    if not (match := _AMOUNT.fullmatch(_plain(text))) or not match[1]:
        raise MoneyError(say("plan.not_an_amount", text=text[:60]))
    parts = [(Decimal(number.replace(",", "")), UNITS.get(word, 1)) for number, word in _PART.findall(match[1])]
    units = [size for _, size in parts]
    # In 1億5千, the 千 counts 万, so any such run that skips them is refused and not guessed.
    if units != sorted(set(units), reverse=True) or (units[0] >= UNITS["億"] and units[1:2] in ([1], [UNITS["千"]])):
        raise MoneyError(say("plan.not_an_amount", text=text[:60]))
    amount = sum(number * size for number, size in parts) * (1 if match[2] or units != [1] else unit)
    if amount > MOST:
        raise MoneyError(say("plan.too_much", text=text[:60]))
    return float(amount)


def amounts(text: str) -> list[float]:
    """A comma parts them, unless it groups the thousands of one."""
    rest, found = _plain(text).replace("、", ","), []
    while True:
        match = _AMOUNT.match(rest)
        end = match.end() if match else 0
        if rest[end : end + 1] not in ("", ","):
            raise MoneyError(say("plan.not_an_amount", text=text[:60]))
        found.append(yen(rest[:end]))
        if end == len(rest):
            return found
        rest = rest[end + 1 :]


def unit_of(header: str) -> int:
    match = _HEADER_UNIT.search(_plain(header))
    return 1 if not match else UNITS[match[1]] if match[1] else {"million": 10**6, "thousand": 10**3}[match[2]]


def in_words(amount: float) -> Text:
    """Exact, as 1億2,500万円."""
    whole = round(amount)
    (oku, rest), parts = divmod(whole, UNITS["億"]), list[str]()
    for number, word in ((oku, "億"), (rest // UNITS["万"], "万"), (rest % UNITS["万"], "")):
        parts += [f"{number:,}{word}"] if number else []
    return Text(en=f"¥{whole:,}", ja="".join(parts or ["0"]) + "円")
