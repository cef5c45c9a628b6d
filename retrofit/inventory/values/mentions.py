"""Columns that no rule reads, but that say something the rules must know: 中空 in a header, テーパー in a remark."""

import re

import polars as pl

from retrofit.inventory.headers.vocabulary import vocabulary
from retrofit.inventory.spelling import folded, is_dash
from retrofit.inventory.values.cells import BOOLEANS
from retrofit.language.book import Input


def _mentions(text: str, item: Input) -> bool:
    return any(
        _phrase_mentions(folded(phrase), item) for phrase in re.split(r"[、。，,;；/／\n]|\u3000|(?<![A-Za-z]) ", text)
    )


def _is_about_another(text: str, item: Input) -> bool:
    names_another = any(folded(word) in text for word in item.spec.not_about)
    return names_another and not re.search(vocabulary().mentions.own_member, text)


def _phrase_mentions(text: str, item: Input) -> bool:
    if _is_about_another(text, item):
        return False
    for other in item.spec.not_mentioned_as:
        text = text.replace(folded(other), "")
    words = "|".join(re.escape(folded(word)) for word in item.spec.mentioned_as)
    before, after = vocabulary().mentions.denied_before, vocabulary().mentions.denied_after
    text = re.sub(f"(?:{before})(?:{words})|(?:{words})(?:{after})", "", text)
    return bool(re.search(words, text))


def _says_no(text: str) -> bool:
    key = folded(text)
    return BOOLEANS.get(key) is False or is_dash(text) or bool(re.fullmatch(vocabulary().mentions.absent, key))


def mentioning_rows(header: str, cells: pl.Series, item: Input) -> pl.Series:
    """A header's word holds in every row whose cell is not blank or a no. "Not known" does not rule it out."""
    texts = cells.drop_nulls().unique()
    if _is_about_another(folded(header), item):
        found = []
    elif _mentions(header, item):
        found = [text for text in texts if not _says_no(text)]
        # The cell may itself deny it, as 中実 does under 中空・中実.
        found = [text for text in found if folded(text) not in map(folded, item.spec.not_mentioned_as)]
    else:
        found = [text for text in texts if _mentions(text, item) or _phrase_mentions(folded(header + text), item)]
    return cells.is_in(found).fill_null(False)
