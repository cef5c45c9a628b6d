"""The page of each boring log, which the report and the app both show."""

from collections.abc import Iterable

from markupsafe import Markup

from retrofit.report.content.ground import LogSheet, name_of
from retrofit.report.documents.html import render
from retrofit.report.figures.boring_log import log_figure


def log_pages(sheets: Iterable[LogSheet], lang: str) -> list[Markup]:
    return [
        Markup(render("report/boring_log.html", lang, sheet=sheet, figure=log_figure(sheet, lang), name_of=name_of))
        for sheet in sheets
    ]
