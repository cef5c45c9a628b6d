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
from retrofit.report.rendering.batch import Batch, report_paths
from retrofit.report.workbooks.results import write_workbook
from retrofit.run.record import rules_as_json

OVERVIEWS = ("results.xlsx", "index.html", "summary.pdf")


def write_overviews(batch: Batch, tables: Mapping[str, pl.DataFrame]) -> None:
    results, folder, lang = batch.results, batch.draft.path, batch.manifest.options.lang
    present = batch.draft.report_names()
    every = report_paths(results.structures, results.structures["structure_id"].head(MOST_STRUCTURES).to_list())
    links = {structure: path for structure, path in every.items() if path in present}
    summary = summary_html(results, tables, batch.manifest)
    batch.warnings += font_warnings([summary, *_owners_text(batch)])
    writers: list[Callable[[], object]] = [
        lambda: batch.warnings.extend(write_workbook(tables, folder / "results.xlsx")),
        lambda: (folder / "index.html").write_bytes(index_html(results, links, lang).encode()),
        lambda: (folder / "summary.pdf").write_bytes(pdf.to_pdf(summary)),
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
