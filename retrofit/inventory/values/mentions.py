"""Columns that no rule reads, but that say something the rules must know: 中空 in a header, テーパー in a remark."""

import re

import polars as pl

from retrofit.inventory.spelling import UNKNOWN_WORDS, folded
from retrofit.inventory.values.cells import BOOLEANS
from retrofit.language.book import Input

_NO = {word for word, meaning in BOOLEANS.items() if not meaning} | {"none", "該当なし", "非該当", "-"}
_DENIED_AFTER, _DENIED_BEFORE = (
    r"[はが:=(]?(?:なし|無(?!視)|ない|では?(?:ない|ありません)|no\b|none|false)",
    "(?:非|無|no|not|non|without)",
)


def _mentions(text: str, item: Input) -> bool:
    return any(
        _phrase_mentions(folded(phrase), item) for phrase in re.split(r"[、。，,;；/／\n]|\u3000|(?<![A-Za-z]) ", text)
    )


def _is_about_another(text: str, item: Input) -> bool:
    return any(folded(word) in text for word in item.spec.not_about) and not re.search(
        "柱(?!式?基礎)|橋脚(?!基礎)|pier|column", text
    )


def _phrase_mentions(text: str, item: Input) -> bool:
    if _is_about_another(text, item):
        return False
    for other in item.spec.not_mentioned_as:
        text = text.replace(folded(other), "")
    words = "|".join(re.escape(folded(word)) for word in item.spec.mentioned_as)
    text = re.sub(f"{_DENIED_BEFORE}(?:{words})|(?:{words}){_DENIED_AFTER}", "", text)
    return bool(re.search(words, text))


def _says_no(text: str) -> bool:
    return folded(text) in _NO or bool(re.fullmatch(r"0*\.?0*(?:mm|m|knm)?", folded(text)))


def mentioning_rows(header: str, cells: pl.Series, item: Input) -> pl.Series:
    """A header's word holds in every row whose cell is not blank or a no. "Not known" does not rule it out."""
    texts = cells.drop_nulls().unique()
    if _is_about_another(folded(header), item):
        found = []
    elif _mentions(header, item):
        dashes = {word for word in UNKNOWN_WORDS if len(word) == 1 and word != "?"} | {"n/a", "na", "null"}
        found = [text for text in texts if not _says_no(text) and folded(text) not in dashes]
        # The cell may itself deny it, as 中実 does under 中空・中実.
        found = [text for text in found if folded(text) not in map(folded, item.spec.not_mentioned_as)]
    else:
        found = [text for text in texts if _mentions(text, item) or _phrase_mentions(folded(header + text), item)]
    return cells.is_in(found).fill_null(False)
