"""The stylesheets and fonts that a document names, and the document as one file that holds them."""

import base64
import html
import re
import string
from functools import cache, lru_cache

from retrofit.report.documents.fonts import WEIGHTS, cut_font
from retrofit.resources import bundled

_POLICY = "default-src 'none'; font-src data:; img-src data:; style-src 'unsafe-inline'"


@cache
def stylesheets() -> dict[str, str]:
    return {f"asset:/{p.name}": p.read_text(encoding="utf-8") for p in (bundled("templates") / "style").glob("*.css")}


@lru_cache(maxsize=1)  # a report's HTML file and its PDF have the same
def fonts_of(document: str) -> dict[str, bytes]:
    characters = set(html.unescape(document) + "".join(stylesheets().values()) + string.printable + "•…‐")
    return {f"asset:/{weight}.otf": cut_font(weight, characters) for weight in WEIGHTS}


def self_contained(document: str) -> bytes:
    """For a browser, on a machine that may have no Japanese font."""

    def style(link: re.Match[str]) -> str:
        rules = stylesheets()[link[1]]
        for url, font in fonts_of(document).items():
            rules = rules.replace(url, f"data:font/otf;base64,{base64.b64encode(font).decode()}")
        return f"<style>{rules}html {{ print-color-adjust: exact; }}</style>"

    # Users' text is escaped, so it cannot pass for either of these tags.
    whole = re.sub(r'<link rel="stylesheet" href="(asset:/\w+\.css)">', style, document)
    return whole.replace(
        "<title>", f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">\n<title>', 1
    ).encode()
