"""Everything in a run folder that is for people: the reports, the summary, the workbook and the index."""

from collections.abc import Callable, Mapping

import polars as pl

from retrofit.errors import RetrofitError
from retrofit.report.documents.index import MOST_STRUCTURES, index_html
from retrofit.report.documents.summary import summary_html
from retrofit.report.rendering import pdf
from retrofit.report.rendering.batch import Batch, report_paths
from retrofit.report.workbooks.results import write_workbook

OVERVIEWS = ("results.xlsx", "index.html", "summary.pdf")


def write_overviews(batch: Batch, tables: Mapping[str, pl.DataFrame]) -> None:
    results, folder, lang = batch.results, batch.draft.path, batch.manifest.options.lang
    present = batch.draft.report_names()
    every = report_paths(results.structures, results.structures["structure_id"].head(MOST_STRUCTURES).to_list())
    links = {structure: path for structure, path in every.items() if path in present}
    writers: list[Callable[[], object]] = [
        lambda: write_workbook(tables, folder / "results.xlsx"),
        lambda: (folder / "index.html").write_bytes(index_html(results, links, lang).encode()),
        lambda: (folder / "summary.pdf").write_bytes(pdf.to_pdf(summary_html(results, tables, batch.manifest))),
    ]
    for write in writers:
        try:
            write()
        except RetrofitError as error:
            if str(error) not in batch.failures:
                batch.failures.append(str(error))
