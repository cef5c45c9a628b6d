"""The XML of a survey's delivery as a tree. No entity is expanded, and no DTD is fetched."""

import codecs
import math
import re
import unicodedata
from xml.etree.ElementTree import Element, ParseError, fromstring

from retrofit.inventory.borings.limits import MAX_ENTRIES, is_possible
from retrofit.inventory.borings.problems import UnreadableLog
from retrofit.wording import say

START = 4096
"""The bytes within which the root's name is looked for."""
_MARKS = (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)
_FIRST_TAG = re.compile(r"<!--.*?(?:-->|\Z)|<([^\s<>?!/]+)[\s/>]", re.DOTALL)
_DECLARATION = re.compile("<!(?:ENTITY|ATTLIST)")
_CONTROLS = re.compile("[\x01-\x08\x0b\x0c\x0e-\x1f]")


def _decoded(data: bytes, is_whole: bool = True) -> str:
    """The declaration is not believed: copies hold UTF-8 under a declaration of Shift_JIS."""
    encodings: tuple[str, ...] = ("utf-16",) if data.startswith(_MARKS) else ("utf-8-sig", "cp932")
    if re.match(rb"[^>]{0,80}encoding=.euc-jp", data, re.IGNORECASE):
        encodings = ("utf-8-sig", "euc_jp", "cp932")
    for encoding in encodings:
        try:
            return codecs.getincrementaldecoder(encoding)().decode(data, is_whole)
        except UnicodeError:
            continue
    # A remark that was cut in the middle of a character should not lose the log.
    return min((data.decode(own, "replace") for own in encodings), key=lambda text: text.count("\ufffd"))


def root_name(start: bytes) -> str | None:
    """None if these first bytes are not those of an XML file."""
    text = _decoded(start, is_whole=False).lstrip()
    return next((own[1] for own in _FIRST_TAG.finditer(text) if own[1]), "") if text.startswith("<") else None


def parsed(data: bytes) -> Element:
    text = _decoded(data).lstrip().rstrip("\0\x1a")
    if _DECLARATION.search(text):
        raise UnreadableLog(say("boring.entities"))
    # With these the parser would take the text for UTF-16, and find declarations that the search above did not.
    if "\0" in text:
        raise UnreadableLog(say("boring.damaged", line=text.count("\n", 0, text.index("\0")) + 1))
    try:
        return fromstring(text)
    except ParseError:
        text = _CONTROLS.sub(" ", text)
    try:
        return fromstring(text)
    except ParseError as error:
        raise UnreadableLog(say("boring.damaged", line=error.position[0])) from None


def text_of(parent: Element, tag: str) -> str:
    return (parent.findtext(tag) or "").strip()


def number(text: str | None) -> float | None:
    if not text:
        return None
    try:
        value = float(text)
    except ValueError:
        try:
            value = float(unicodedata.normalize("NFKC", text[:40]).replace("−", "-"))
        except ValueError:
            return None
    return value if math.isfinite(value) else None


def entries(parent: Element, tag: str) -> list[Element]:
    """Without the empty ones that some programs write."""
    found = [own for own in parent.findall(tag) if any(text.strip() for text in own.itertext())]
    if len(found) > MAX_ENTRIES:
        raise UnreadableLog(say("boring.many_entries", what=tag, limit=MAX_ENTRIES))
    return found


def first(parent: Element, tag: str) -> Element:
    """At any depth. An empty element if there is none."""
    return next(parent.iter(tag), Element(tag))


def position(parent: Element) -> tuple[float, float] | None:
    """Latitude and longitude on the file's own datum. None unless both are whole and in Japan."""
    angles = []
    for axis, quantity in (("緯度", "latitude"), ("経度", "longitude")):
        degrees, minutes, seconds = (number(first(parent, f"{axis}_{part}").text) for part in "度分秒")
        if degrees is None or minutes is None or seconds is None or not (0 <= minutes <= 60 and 0 <= seconds <= 60):
            return None
        angles.append(degrees + minutes / 60 + seconds / 3600)
        if not is_possible(quantity, angles[-1]):
            return None
    return angles[0], angles[1]
