"""Cells that list a deck's substructures, spans or bearings, as a general drawing writes them."""

import re
from collections.abc import Callable
from functools import partial
from unicodedata import normalize

import polars as pl

from retrofit.inventory.headers.meaning import Header
from retrofit.inventory.spelling import is_unknown
from retrofit.inventory.values.cells import CellError, Separators, read_code, read_number
from retrofit.inventory.values.columns import read_each, spellings
from retrofit.language.book import Input, RuleBook
from retrofit.language.constants import range_text
from retrofit.wording import say

MOST_SPANS, LONGEST_LIST = 50, 2000
_DASHES = r"[-‐–—−~〜→]|(?<=[A-Za-z0-9橋台脚定動])ー"
_COMMAS = r"[,、;・/]"
_REPEATED = re.compile(r"(\d{1,4})\s*[@×xX*]\s*(.+)|(.+?)\s*[×xX*]\s*(\d{1,4})")


def separator_of(item: Input) -> str:
    """Between the items of a list as it is stored."""
    return "+" if item.type.base == "number" else ", "


def read_list(typed: pl.Series, header: Header, item: Input, book: RuleBook, separators: Separators) -> pl.DataFrame:
    """`value` is the list in one spelling, with numbers in the item's own unit. `en` and `ja` say why a cell is bad."""
    read: Callable[[str], list[str]] = _names
    most = MOST_SPANS + (item.type.base != "number")
    if item.type.base == "number":
        read = partial(_lengths, header=header, item=item, separators=separators)
    elif item.type.base == "choice":
        read = partial(_codes, item=item, book=book)

    def written(text: str) -> str | None:
        if is_unknown(text):
            return None
        if len(text) > LONGEST_LIST or len(items := read(normalize("NFKC", text))) > most:
            raise CellError(say("problem.long_list", spans=MOST_SPANS, characters=LONGEST_LIST))
        return separator_of(item).join(items) or None

    return read_each(typed.cast(pl.String), written, pl.String())


def _parts(text: str, between: str) -> list[str]:
    return [part.strip() for part in re.split(between, text) if part.strip()]


def _repeated(part: str) -> list[str]:
    """2@25, 3×30 and 30.0m×3."""
    if not (match := _REPEATED.fullmatch(part)):
        return [part]
    return [match[2] or match[3]] * min(int(match[1] or match[4]), 2 * MOST_SPANS)


def _names(text: str) -> list[str]:
    """Commas or spaces leave the hyphen of P12-1 alone. Between hyphens, a bare number belongs to the name before it."""
    if re.search(_COMMAS, text):
        return _parts(text, _COMMAS)
    if len(words := [word for word in text.split() if not re.fullmatch(_DASHES, word)]) > 1:
        return words
    names: list[str] = []
    for part in _parts(text, _DASHES):
        is_suffix = part.isdigit() and names and not names[-1].isdigit()
        names.append(f"{names.pop()}-{part}" if is_suffix else part)
    return names


def _codes(text: str, item: Input, book: RuleBook) -> list[str]:
    codes = spellings(book, item.type.choices)
    parts = list(text) if re.fullmatch("[FMEH]+", text) else _parts(text, rf"{_DASHES}|{_COMMAS}|[+\s]")
    found = [read_code(own, codes, book.ruleset.terms) for part in parts for own in _repeated(part)]
    if None in found:
        raise CellError(say("problem.gap_in_list"))
    return [str(code) for code in found]


def _lengths(text: str, header: Header, item: Input, separators: Separators) -> list[str]:
    """A total may follow, as in 3×30=90."""
    terms, _, total = re.sub(r"\s*([@×xX*])\s*|\s+(?=[a-z])", lambda match: match[1] or "", text).partition("=")
    between = r"\+" if "+" in terms else r"[、;・/\s]|,(?!\d{3}\b)"
    lengths = []
    for part in (own for term in _parts(terms, between) for own in _repeated(term)):
        if (length := read_number(part, header.unit, separators)) is None:
            raise CellError(say("problem.gap_in_list"))
        if not item.limits[0] <= length <= item.limits[1]:
            raise CellError(say("problem.outside_range", range=range_text(item.limits, item.unit), hint=""))
        lengths.append(length)
    if total and abs((read_number(total, header.unit, separators) or 0) - sum(lengths)) > 0.001 * sum(lengths):
        raise CellError(say("problem.wrong_total"))
    return [f"{length / item.unit.factor:.10g}" for length in lengths]
