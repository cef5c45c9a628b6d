"""HTML to PDF. The renderer is given its fonts and stylesheet from memory, and can fetch nothing else."""

import contextlib
import html
import io
import string
import sys
from collections.abc import Mapping
from functools import cache
from typing import Any

from retrofit.errors import RetrofitError
from retrofit.report.documents.fonts import WEIGHTS, cut_font
from retrofit.resources import bundled

_INSTALL_PANGO = {
    "darwin": "brew install pango",
    "win32": "pacman -S mingw-w64-ucrt-x86_64-pango   (in MSYS2; then set WEASYPRINT_DLL_DIRECTORIES to its bin folder)",
}
_ON_LINUX = "sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0   (Fedora: sudo dnf install pango)"


@cache
def renderer() -> Any:
    try:
        # WeasyPrint prints a banner of its own when a library is missing.
        with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
            import weasyprint
    except OSError:
        command = _INSTALL_PANGO.get(sys.platform, _ON_LINUX)
        raise RetrofitError(f"no PDF was made, as the Pango library is missing. Install it with: {command}") from None
    return weasyprint


@cache
def _styles() -> dict[str, tuple[bytes, str]]:
    types = {".css": "text/css", ".svg": "image/svg+xml"}
    folder = bundled("templates") / "style"
    return {
        f"asset:/{path.name}": (path.read_bytes(), types[path.suffix])
        for path in folder.iterdir()
        if path.suffix in types
    }


def _fetcher(assets: Mapping[str, tuple[bytes, str]]) -> Any:
    urls = renderer().urls

    def fetch(url: str, headers: object = None) -> Any:
        if url not in assets:
            raise ValueError(f"{url} is not an asset of the report")
        body, content_type = assets[url]
        return urls.URLFetcherResponse(url, body, {"Content-Type": content_type})

    fetcher = urls.URLFetcher(allowed_protocols=(), fail_on_errors=True)
    fetcher.fetch = fetch
    return fetcher


def lay_out(document: str) -> Any:
    styles = "".join(body.decode() for body, _ in _styles().values())
    characters = set(html.unescape(document) + styles + string.printable + "•…‐")
    fonts = {f"asset:/{weight}.otf": (cut_font(weight, characters), "font/otf") for weight in WEIGHTS}
    page = renderer().HTML(string=document, url_fetcher=_fetcher(_styles() | fonts))
    try:
        return page.render(font_config=renderer().text.fonts.FontConfiguration())
    except renderer().urls.FatalURLFetchingError as error:
        raise RetrofitError(f"a report may use only its own assets. {error}") from None


def to_pdf(document: str) -> bytes:
    return bytes(lay_out(document).write_pdf(full_fonts=True))
