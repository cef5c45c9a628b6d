"""Files that pass for a table or a workbook, and are refused by their real name."""

import re
from collections.abc import Sequence

from retrofit.errors import RetrofitError
from retrofit.wording import say

_BEGINNINGS = {
    "xml_2003": rb"<\?xml.*urn:schemas-microsoft-com:office:spreadsheet",
    "html": rb"(?:<[?!][^>]*>\s*)*<(?:!doctype html|html|head|meta|body|style|table|div)[\s>]|MIME-Version:",
    "xml": rb"<\?xml",
    "pdf": rb"%PDF-",
}
_PARTS = {"xl/workbook.bin": "xlsb", "word/document.xml": "word"}


def _refusal(file: str, name: str) -> RetrofitError:
    return RetrofitError(say("file.other_format", file=file, format=say(f"file.format_{name}")))


def refuse_other_text(start: bytes, file: str) -> None:
    plain = start.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")
    for name, pattern in _BEGINNINGS.items():
        if re.match(pattern, plain, re.IGNORECASE | re.DOTALL):
            raise _refusal(file, name)


def refuse_other_archive(names: Sequence[str], file: str) -> None:
    for part, name in _PARTS.items():
        if part in names:
            raise _refusal(file, name)


def is_document(names: Sequence[str]) -> bool:
    """Whether these are the parts of one office document."""
    return any(name in ("content.xml", *_PARTS) or name.endswith(".rels") for name in names)


def refuse_protected(compound_file: bytes, file: str) -> None:
    if "EncryptedPackage".encode("utf-16-le") in compound_file:
        raise RetrofitError(say("file.protected", file=file))
