"""HTML to PDF. The renderer is given its fonts and stylesheet from memory, and can fetch nothing else."""

import contextlib
import io
import sys
from collections.abc import Mapping
from functools import cache
from typing import Any

from retrofit.errors import RetrofitError
from retrofit.language.schema import Text
from retrofit.report.documents.assets import fonts_of, self_contained, stylesheets
from retrofit.wording import say

_INSTALL_PANGO = {
    "darwin": "brew install pango",
    "win32": "pacman -S mingw-w64-ucrt-x86_64-pango (MSYS2), WEASYPRINT_DLL_DIRECTORIES=C:\\msys64\\ucrt64\\bin",
}
_ON_LINUX = "sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 (Fedora: sudo dnf install pango)"


@cache
def _weasyprint() -> Any:
    try:
        # WeasyPrint prints a banner of its own when a library is missing.
        with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
            import weasyprint
    except OSError:
        return None
    return weasyprint


def is_available() -> bool:
    return _weasyprint() is not None


def without_pango(key: str = "html_instead") -> Text:
    return say(f"report.{key}", command=_INSTALL_PANGO.get(sys.platform, _ON_LINUX))


def _fetcher(assets: Mapping[str, tuple[bytes, str]]) -> Any:
    urls = _weasyprint().urls

    def fetch(url: str, headers: object = None) -> Any:
        if url not in assets:
            raise ValueError(url)
        body, content_type = assets[url]
        return urls.URLFetcherResponse(url, body, {"Content-Type": content_type})

    fetcher = urls.URLFetcher(allowed_protocols=(), fail_on_errors=True)
    fetcher.fetch = fetch
    return fetcher


def lay_out(document: str) -> Any:
    if (weasyprint := _weasyprint()) is None:
        raise RetrofitError(without_pango("no_pdf"))
    assets = {url: (rules.encode(), "text/css") for url, rules in stylesheets().items()}
    assets |= {url: (font, "font/otf") for url, font in fonts_of(document).items()}
    page = weasyprint.HTML(string=document, url_fetcher=_fetcher(assets))
    try:
        return page.render(font_config=weasyprint.text.fonts.FontConfiguration())
    except weasyprint.urls.FatalURLFetchingError as error:
        raise RetrofitError(say("report.foreign_asset", error=error)) from None


def to_pdf(document: str) -> bytes:
    return bytes(lay_out(document).write_pdf(full_fonts=True))


def printable_file(document: str) -> tuple[str, bytes]:
    """A suffix and its content: a PDF, or where Pango is missing a page that a browser prints."""
    return (".pdf", to_pdf(document)) if is_available() else (".html", self_contained(document))
