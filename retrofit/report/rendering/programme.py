"""The files of a plan that are for people: programme.pdf and programme.xlsx."""

from pathlib import Path

from retrofit.errors import RetrofitError
from retrofit.language.messages import Message
from retrofit.language.schema import Text
from retrofit.programme.plan import Programme
from retrofit.programme.record import PlanRecord
from retrofit.report.documents.fonts import font_warnings
from retrofit.report.documents.programme import programme_html
from retrofit.report.rendering import pango, pdf
from retrofit.report.workbooks.programme import programme_workbook


def write_for_people(folder: Path, programme: Programme, record: PlanRecord) -> tuple[list[Text], list[Message]]:
    """Gives the warnings and the failures. A PDF that cannot be made does not cost the workbook."""
    (folder / "programme.xlsx").write_bytes(programme_workbook(programme, record))
    document = programme_html(programme, record)
    warnings = font_warnings([document])
    try:
        suffix, content = pdf.printable_file(document)
    except RetrofitError as error:
        return warnings, [Message.of(error)]
    (folder / f"programme{suffix}").write_bytes(content)
    return warnings + ([] if suffix == ".pdf" else [pango.without_pango()]), []
