"""The bytes of any text file to its text. The encoding comes from the file."""

import codecs
import io
import re
from collections.abc import Iterator
from typing import IO

from retrofit.language.messages import say

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_BLOCK = 2**20
# Every kana and nearly every common kanji of CP932 begins with one of these bytes, which EUC-JP never has.
_ONLY_IN_CP932 = re.compile(rb"[\x81-\x8d\x90-\x9f]")
# EUC-JP that is taken for CP932 becomes half-width kana which spell nothing, among rare kanji and unassigned codes.
_GARBLED = re.compile(
    r"[\x80\ue000-\uf8ff]|[｡｢｣､][｡-ﾟ][｡｢｣､]|･[｡-ﾟ]･|[｡-ﾟ][一-鿿]|[一-鿿][｡-ﾟ]"
    r"|(?<![ｳｶ-ﾄﾊ-ﾎ])ﾞ|(?<![ﾊ-ﾎ])ﾟ|(?<![ｦ-ﾟ])[ｧ-ｯ]|[ｱ-ﾝ]ｦ"
)


class NotTextError(ValueError):
    def __init__(self, line: int = 0) -> None:
        self.cause = say("rule.not_text")
        super().__init__(self.cause)
        self.line = line
        """Where decoding stopped, or 0 for a binary file."""


class AmbiguousTextError(NotTextError):
    def __init__(self, line: int, readings: list[str]) -> None:
        super().__init__(line)
        self.cause = say("rule.ambiguous_text", cp932=readings[0], euc=readings[1])
        self.args = (self.cause,)
        self.readings = readings


def decode(data: bytes) -> str:
    return data.decode(encoding_of(io.BytesIO(data))).lstrip("\ufeff").rstrip("\x1a")


def encoding_of(file: IO[bytes]) -> str:
    """The encoding in which the whole file is text. Only a block of it is in memory at a time."""
    stopped = []
    for encoding in _candidates(file):
        if line := _undecodable_line(file, encoding):
            stopped.append(line)
        else:
            return encoding
    raise NotTextError(max(stopped))


def likely_encoding(file: IO[bytes]) -> str:
    """As `encoding_of`, without the slow proof of CP932 or EUC-JP: for a reader that is about to decode it all anyway."""
    for encoding in _candidates(file):
        is_legacy = encoding in ("cp932", "euc_jp") and not any(b"\0" in block for block in _blocks(file))
        if is_legacy or not _undecodable_line(file, encoding):
            return encoding
    return encoding_of(file)


def _candidates(file: IO[bytes]) -> Iterator[str]:
    start = next(_blocks(file), b"")
    if marked := [encoding for mark, encoding in _MARKS if start.startswith(mark)]:
        yield marked[0]
    elif (head := start[:400]).count(0) > len(head) // 4:
        yield "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    else:
        if b"\x1b$B" in start:
            yield "iso2022_jp"
        yield "utf-8"
        yield _legacy_encoding(file)


def _legacy_encoding(file: IO[bytes]) -> str:
    # CP932, not Python's shift_jis, which lacks the circled digits and the kanji variants that ledgers are full of.
    if any(map(_ONLY_IN_CP932.search, _blocks(file))):
        return "cp932"
    if _undecodable_line(file, "cp932") or any(map(_GARBLED.search, _texts(file, "cp932"))):
        return "euc_jp"
    if _undecodable_line(file, "euc_jp"):
        return "cp932"
    file.seek(0)
    number, word = next((n, found[0]) for n, line in enumerate(file, 1) if (found := re.search(rb"[\x80-\xff]+", line)))
    raise AmbiguousTextError(number, [word.decode(name, "replace")[:20] for name in ("cp932", "euc_jp")])


def _blocks(file: IO[bytes]) -> Iterator[bytes]:
    file.seek(0)
    while block := file.read(_BLOCK):
        yield block


def _texts(file: IO[bytes], encoding: str) -> Iterator[str]:
    return codecs.iterdecode(_blocks(file), encoding)


def _undecodable_line(file: IO[bytes], encoding: str) -> int:
    """0 if there is none."""
    line = 1
    try:
        for text in _texts(file, encoding):
            if "\0" in text:
                raise NotTextError
            line += text.count("\n")
    except UnicodeDecodeError as error:
        return line + error.object.count(b"\n", 0, error.start)
    return 0
