"""HTML to PDF. The renderer is given its fonts and stylesheet from memory, and can fetch nothing else."""

import tempfile
from collections.abc import Mapping
from typing import Any

from retrofit.errors import RetrofitError
from retrofit.report.documents.assets import fonts_of, self_contained, stylesheets
from retrofit.report.rendering import pango
from retrofit.temporary import folder_for_fonts, redirected
from retrofit.wording import say


def _fetcher(assets: Mapping[str, tuple[bytes, str]]) -> Any:
    urls = pango.load_weasyprint().urls

    class Fetcher(urls.URLFetcher):  # type: ignore[name-defined,misc]
        def fetch(self, url: str, headers: object = None) -> Any:
            if url not in assets:
                raise ValueError(url)
            body, content_type = assets[url]
            return urls.URLFetcherResponse(url, body, {"Content-Type": content_type})

    return Fetcher(allowed_protocols=(), fail_on_errors=True)


def lay_out(document: str) -> Any:
    if (weasyprint := pango.load_weasyprint()) is None:
        raise RetrofitError(pango.without_pango("no_pdf"))
    if (folder := folder_for_fonts()) is None:
        raise RetrofitError(say("report.no_font_folder", folder=tempfile.gettempdir()))
    assets = {url: (rules.encode(), "text/css") for url, rules in stylesheets().items()}
    assets |= {url: (font, "font/otf") for url, font in fonts_of(document).items()}
    page = weasyprint.HTML(string=document, url_fetcher=_fetcher(assets))
    try:
        with redirected(folder):
            return page.render(font_config=weasyprint.text.fonts.FontConfiguration())
    except weasyprint.urls.FatalURLFetchingError as error:
        raise RetrofitError(say("report.foreign_asset", error=error)) from None


def to_pdf(document: str) -> bytes:
    return bytes(lay_out(document).write_pdf(full_fonts=True))


def printable_file(document: str) -> tuple[str, bytes]:
    """A suffix and its content: a PDF, or where Pango is missing a page that a browser prints."""
    return (".pdf", to_pdf(document)) if pango.is_available() else (".html", self_contained(document))
