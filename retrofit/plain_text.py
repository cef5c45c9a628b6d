"""Users' text, made safe to show. It stays text in the terminal, in a PDF and in a file name."""

import hashlib
import re
import unicodedata

_CONTROLS = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff]")
_DEVICE_NAMES = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
_STAND_INS = {
    "≤": ("≦", "<="),
    "≥": ("≧", ">="),
    "≈": ("≒", "~"),
    "≠": ("!=",),
    "×": ("x",),
    "√": ("sqrt",),
    "→": ("->",),
    "ℓ": ("l",),
    **dict.fromkeys("·⋅•", ("*",)),
    **dict.fromkeys("–—‐", ("-",)),
}


def printable(text: str) -> str:
    """One line, in which a control character is shown and not obeyed."""
    return _CONTROLS.sub(lambda match: " " if match[0] in "\n\r\t" else ascii(match[0])[1:-1], text)


def legible(error: UnicodeError) -> tuple[str | bytes, int]:
    """A codec's error handler, for an output that lacks a character: in CP932, N/mm² becomes N/mm2 and ≤ becomes ≦."""
    if not isinstance(error, UnicodeEncodeError):
        raise error
    character, before = error.object[error.start], error.object[: error.start][-3:]
    plain = unicodedata.normalize("NFKC", character).replace("−", "-")
    if character in _RAISED and not re.search(rf"([{_RAISED}]|[mc]m|[\s\d/(\[·]m|/s)$", before):
        plain = f"^{plain}"
    bare = "".join(part for part in unicodedata.normalize("NFD", plain) if not unicodedata.combining(part))
    for stand_in in _STAND_INS.get(character, (plain, bare if bare.isascii() else "")):
        if stand_in and stand_in.isascii():
            return stand_in, error.start + 1
        if error.encoding == "cp932" and (encoded := stand_in.encode("cp932", "ignore")):
            return encoded, error.start + 1
    return ascii(character)[1:-1], error.start + 1


def caseless(name: str) -> str:
    """The same for names that Windows or macOS takes for one."""
    return unicodedata.normalize("NFC", name).upper().casefold()


def file_stem(identifier: str, distinguish: bool = False) -> str:
    """A name that every system accepts. Where the id had to change, a digest of it keeps names apart."""
    stem = re.sub(r"[^\w.-]", "_", unicodedata.normalize("NFC", identifier))[:50].strip(".-")
    if _DEVICE_NAMES.fullmatch(stem):
        stem = f"_{stem}"
    if stem and stem == identifier and not distinguish:
        return stem
    return f"{stem or '_'}~{hashlib.sha256(identifier.encode(errors='replace')).hexdigest()[:10]}"
