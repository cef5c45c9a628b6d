"""Users' text, made safe to show. It stays text in the terminal, in a PDF and in a file name."""

import hashlib
import re
import unicodedata

_CONTROLS = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff]")
_DEVICE_NAMES = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)


def printable(text: str) -> str:
    """One line, in which a control character is shown and not obeyed."""
    return _CONTROLS.sub(lambda match: " " if match[0] in "\n\r\t" else ascii(match[0])[1:-1], text)


def file_stem(identifier: str, distinguish: bool = False) -> str:
    """A name that every system accepts. Where the id had to change, a digest of it keeps names apart."""
    stem = re.sub(r"[^\w.-]", "_", unicodedata.normalize("NFC", identifier))[:50].strip(".-")
    if _DEVICE_NAMES.fullmatch(stem):
        stem = f"_{stem}"
    if stem and stem == identifier and not distinguish:
        return stem
    return f"{stem or '_'}~{hashlib.sha256(identifier.encode(errors='replace')).hexdigest()[:10]}"
