"""Everything in a run folder that is for people: the reports, the summary, the workbook and the index."""

from collections.abc import Callable, Iterator, Mapping
from pathlib import Path

import polars as pl

from retrofit.errors import RetrofitError
from retrofit.inventory.model import IDENTITY
from retrofit.language.messages import Message
from retrofit.report.documents.fonts import font_warnings
from retrofit.report.documents.index import MOST_STRUCTURES, index_html
from retrofit.report.documents.summary import summary_html
from retrofit.report.rendering import pdf
from retrofit.report.rendering.batch import Batch, file_stems
from retrofit.report.rendering.jobs import FILES
from retrofit.report.workbooks.results import write_results
from retrofit.run.record import rules_as_json

OVERVIEWS = ("results.xlsx", "index.html", "summary.pdf", "summary.html")


def write_overviews(batch: Batch, tables: Mapping[str, pl.DataFrame]) -> None:
    results, folder, lang = batch.results, batch.draft.path, batch.manifest.options.lang
    present = batch.draft.report_names()
    stems = file_stems(results.structures, results.structures["structure_id"].head(MOST_STRUCTURES).to_list())
    files = {
        structure: own
        for structure, stem in (stems.items() if present else ())
        if (own := {form: name for form, path in FILES.items() if (name := path.format(stem)) in present})
    }
    answers = (
        (structure, batch.draft.read_report(own["answer"])) for structure, own in files.items() if "answer" in own
    )
    links = {structure: [own[form] for form in ("pdf", "html") if form in own] for structure, own in files.items()}
    summary = summary_html(results, tables, batch.manifest)
    batch.warnings += font_warnings([summary, *_owners_text(batch)])

    def write_summary() -> None:
        suffix, content = pdf.printable_file(summary)
        (folder / f"summary{suffix}").write_bytes(content)
        if suffix != ".pdf":
            batch.warn_of_pango()

    writers: list[Callable[[], object]] = [
        lambda: batch.warnings.extend(write_results(results, tables, lang, folder / "results.xlsx")),
        lambda: (folder / "index.html").write_bytes(index_html(results, links, lang, answers).encode()),
        write_summary,
    ]
    for write in writers:
        try:
            write()
        except RetrofitError as error:
            if str(error) not in batch.failures:
                batch.failures.append(Message.of(error))


def _owners_text(batch: Batch) -> Iterator[str]:
    """What the reports print of the owner's rows, file names and rules. Columns that are only carried are not in them."""
    if batch.written:
        rows = batch.results.inventory.table.filter(pl.col("structure_id").is_in(list(batch.written)))
        for column in rows.select(IDENTITY).iter_columns():
            yield column.unique().str.join().item()
        yield from (Path(source.file).name + source.sheet for source in batch.manifest.sources)
        if batch.manifest.options.overlays:
            yield rules_as_json(batch.results.book).decode()
