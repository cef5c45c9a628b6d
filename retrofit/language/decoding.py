"""The bytes of any text file to its text. The encoding comes from the file."""

import codecs

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


class NotTextError(ValueError):
    def __init__(self, line: int = 0) -> None:
        super().__init__("is not text in UTF-8, CP932 or UTF-16")
        self.line = line
        """Where decoding stopped, or 0 for a binary file."""


def decode(data: bytes) -> str:
    # CP932, not Python's shift_jis, which lacks the circled digits and the kanji variants that ledgers are full of.
    encodings = [encoding for mark, encoding in _MARKS if data.startswith(mark)][:1] or ["utf-8", "cp932"]
    if len(encodings) > 1 and (start := data[:400]).count(0) > len(start) // 4:
        encodings = ["utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"]
    furthest = 0
    for encoding in encodings:
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError as error:
            furthest = max(furthest, error.start)
            continue
        if "\0" in text:
            raise NotTextError
        return text.lstrip("\ufeff").rstrip("\x1a")
    raise NotTextError(data.count(b"\n", 0, furthest) + 1)
