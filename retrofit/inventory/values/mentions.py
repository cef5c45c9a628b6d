"""Columns that no rule reads, but that say something the rules must know: 中空 in a header, テーパー in a remark.

Each occurrence of a word is judged by itself. It counts unless it is part of a longer word, is denied, or describes
another part. The vocabulary lists what may stand between the word and its denial or its part, so that wording which
is not understood raises a doubt.
"""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from functools import lru_cache

import polars as pl

from retrofit.inventory.headers.vocabulary import compiled, entry_of, fits, vocabulary
from retrofit.inventory.spelling import folded, is_dash
from retrofit.inventory.values.cells import BOOLEANS
from retrofit.inventory.values.remarks import Remark
from retrofit.language.book import Input

_SHORT = 4
"""A Latin word of so few letters must stand alone, as arch does not in March."""
_REACH = 60
"""Characters on either side of a word that can bear on it."""
_FEW_TEXTS = 200


def _plain(text: str) -> str:
    """Unlike `folded`, this keeps one space between words, and the ends of lines."""
    text = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", unicodedata.normalize("NFKC", text)).casefold()
    return re.sub(r"[\s_\u200b\ufeff-]+", " ", re.sub(r"\s*\n\s*", ";", text.strip()))


@lru_cache(maxsize=256)
def _any_of(words: tuple[str, ...]) -> re.Pattern[str]:
    def spelt(word: str) -> str:
        letters = " ?".join(map(re.escape, word))
        is_short = word.isascii() and word.isalpha() and len(word) <= _SHORT
        return f"(?<![a-z]){letters}(?:e?s|ed)?(?![a-z])" if is_short else letters

    return re.compile("|".join(map(spelt, sorted(map(folded, words), key=len, reverse=True))) or "(?!)")


def _overlaps(word: re.Match[str], others: Iterable[re.Match[str]]) -> bool:
    return any(other.start() < word.end() and word.start() < other.end() for other in others)


class _Column:
    """What the cells under one header say of one input."""

    def __init__(self, header: str, item: Input) -> None:
        self.grammar, self.entry = vocabulary().mentions, entry_of(item.id).mentions
        self.header = _plain(header).replace(";", "")
        further = (word for pattern, words in self.entry.under.items() if fits(pattern, header) for word in words)
        self.words = (*item.spec.mentioned_as, *further)
        self.word, self.unmeant = _any_of(self.words), _any_of(item.spec.not_mentioned_as)
        self.other, self.own = _any_of(item.spec.not_about), compiled(self.grammar.own_member)
        self.has_others = bool(item.spec.not_about)
        self.is_of_another = bool(self.other.search(self.header)) and not self.own.search(self.header)
        self.asks = not fits(self.entry.not_asked_by, header) and any(
            self._counts(word) for word in _any_of(item.spec.mentioned_as).finditer(self.header)
        )

    def says_so(self, cell: str) -> bool:
        text = _plain(cell)
        if words := list(self.word.finditer(text)):
            return any(map(self._counts, words))
        if self.asks:
            return not self._says_no(cell, text)
        # A word may begin in the header and end in the cell, as 橋脚形式 and 鋼製 do.
        joined = self.word.finditer(self.header + text)
        return any(self._counts(word) for word in joined if word.start() < len(self.header) < word.end())

    def candidates(self, remark: Remark) -> pl.Series:
        """Those that can say so. A national ledger has too many to ask each."""
        if self.asks or len(remark.texts) <= _FEW_TEXTS:
            return remark.texts
        words, header = [*map(folded, self.words)], folded(self.header)
        ends = [word[at:] for word in words for at in range(1, len(word)) if header.endswith(word[:at])]
        return remark.texts.filter(remark.keys.str.contains_any([*words, *ends]))

    def _says_no(self, cell: str, text: str) -> bool:
        if BOOLEANS.get(folded(cell)) is False or is_dash(cell) or fits(self.grammar.absent, cell):
            return True
        # The cell may name the opposite, as 中実 does under 中空・中実.
        opposite = self.unmeant.match(text)
        return bool(opposite and fits("<noun>*", text[opposite.end() :]))

    def _counts(self, word: re.Match[str]) -> bool:
        text, start, end = word.string, max(word.start() - _REACH, 0), word.end() + _REACH
        stop = compiled(self.grammar.between_phrases)
        start = max((found.end() for found in stop.finditer(text, start, word.start())), default=start)
        if _overlaps(word, self.unmeant.finditer(text, start, end)) or self._is_denied(word, start, end):
            return False
        end = found.start() if (found := stop.search(text, word.end(), end)) else end
        if compiled(self.entry.not_beside).match(text, word.end(), end):
            return False
        return not self._is_of_another(word, start, end)

    def _is_denied(self, word: re.Match[str], start: int, end: int) -> bool:
        before = word.string[start : word.start()]
        if compiled(self.grammar.exception).search(before):
            return False
        return bool(
            compiled(f"(?:{self.grammar.denied_before})$").search(before)
            or compiled(self.grammar.denied_after).match(word.string, word.end(), end)
        )

    def _is_of_another(self, word: re.Match[str], start: int, end: int) -> bool:
        """By the part that the word stands before, else the last one named in its phrase, else that of the header."""
        text, grammar = word.string, self.grammar
        own = list(self.own.finditer(text, start, end))
        if _overlaps(word, own):
            return False
        if self.has_others and compiled(grammar.other_in_brackets).match(text, word.end()):
            return True
        parts = sorted([*own, *self.other.finditer(text, start, end)], key=re.Match.start)

        def is_apart(part: re.Match[str]) -> bool:
            """Not the member, nor listed with it as in 橋台・橋脚とも."""
            gaps = (text[min(part.end(), one.end()) : max(part.start(), one.start())] for one in own)
            return part not in own and not any(compiled(grammar.listed_with).fullmatch(gap) for gap in gaps)

        def described() -> Iterator[re.Match[str]]:
            for part in [part for part in parts if part.start() >= word.end()][:1]:
                if compiled(grammar.before_its_part).fullmatch(text, word.end(), part.start()):
                    yield part
            for part in reversed([part for part in parts if part.end() <= word.start()]):
                if part in own or compiled(grammar.after_its_part).fullmatch(text, part.end(), word.start()):
                    yield part

        return next(map(is_apart, described()), self.is_of_another)


def mentioning(remark: Remark, item: Input) -> list[str]:
    """The cells that say so. A header's word holds for every cell that is not a no: "not known" does not rule it out."""
    if remark.texts.is_empty():
        return []
    column = _column(remark.header, item)
    return [text for text in column.candidates(remark) if column.says_so(text)]


_column = lru_cache(maxsize=4096)(_Column)
