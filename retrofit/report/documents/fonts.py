"""The Japanese font, cut down to the characters of one document. The whole font has 65,000 glyphs and is slow to embed."""

import io
import unicodedata
from collections.abc import Iterable
from functools import cache
from importlib import import_module
from typing import Any, Literal

import uharfbuzz
from fontTools.ttLib import TTFont

from retrofit.language.schema import Text
from retrofit.wording import say

Weight = Literal["regular", "bold"]
WEIGHTS: tuple[Weight, ...] = ("regular", "bold")


@cache
def whole_font(weight: Weight) -> Any:
    path = import_module(f"noto_cjk_sans_jp_{weight}").FONT_PATH
    return uharfbuzz.Face(uharfbuzz.Blob.from_file_path(str(path)))


def font_warnings(texts: Iterable[str]) -> list[Text]:
    """One warning that names the characters which the font lacks, or none."""
    present = whole_font("regular").unicodes
    missing = sorted(c for c in set().union(*texts) if ord(c) not in present and _has_ink(c))
    named = ", ".join(f"{c} (U+{ord(c):04X})" for c in missing[:10]) + (" …" if len(missing) > 10 else "")
    return [say("file.missing_characters", characters=named)] if missing else []


def _has_ink(character: str) -> bool:
    is_selector = "VARIATION SELECTOR" in unicodedata.name(character, "")
    return not (character.isspace() or is_selector or unicodedata.category(character) in ("Cc", "Cf", "Cs"))


def cut_font(weight: Weight, characters: set[str]) -> bytes:
    plan = uharfbuzz.SubsetInput()
    plan.unicode_set.update({ord(character) for character in characters})
    plan.flags = (
        uharfbuzz.SubsetFlags.NO_HINTING
        | uharfbuzz.SubsetFlags.NOTDEF_OUTLINE
        | uharfbuzz.SubsetFlags.NO_LAYOUT_CLOSURE
    )
    # Without substitutions every glyph has one character, so the PDF's text can be searched and copied.
    plan.drop_table_tag_set.update({int.from_bytes(tag) for tag in (b"GSUB", b"BASE", b"vhea", b"vmtx", b"VORG")})
    return _numbered_in_order(uharfbuzz.subset(whole_font(weight), plan).blob.data)


def _numbered_in_order(data: bytes) -> bytes:
    """A PDF finds a glyph of this font by its CID, while WeasyPrint writes its position. Make the two the same."""
    font = TTFont(io.BytesIO(data), recalcBBoxes=False, recalcTimestamp=False)
    outlines = font["CFF "].cff.topDictIndex[0]
    names = [".notdef", *(f"cid{position:05d}" for position in range(1, len(outlines.charset)))]
    outlines.CharStrings.charStrings = {name: position for position, name in enumerate(names)}
    outlines.charset = names
    font.save(buffer := io.BytesIO())
    return buffer.getvalue()
