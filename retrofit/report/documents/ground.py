"""The page of each boring log, which the report and the app both show."""

from collections.abc import Sequence

from markupsafe import Markup

from retrofit.report.content.ground import log_sheets, name_of
from retrofit.report.content.working import Sources
from retrofit.report.documents.html import render
from retrofit.report.figures.boring_log import log_figure
from retrofit.run.case import Case, Member


def log_pages(case: Case, logs: Sequence[Member], sources: Sources, lang: str) -> list[Markup]:
    return [
        Markup(render("report/boring_log.html", lang, sheet=sheet, figure=log_figure(sheet, lang), name_of=name_of))
        for sheet in log_sheets(case, sources, lang, logs)
    ]
