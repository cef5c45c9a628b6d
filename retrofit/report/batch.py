"""A PDF for each structure."""

from collections import Counter
from pathlib import Path

import polars as pl

from retrofit.errors import RetrofitError
from retrofit.plain_text import file_stem
from retrofit.progress import Progress
from retrofit.report import pdf
from retrofit.report.structure import structure_html
from retrofit.run.record import Manifest
from retrofit.run.results import Results


def report_paths(structures: pl.DataFrame, only_ng: bool) -> dict[str, str]:
    """Ids that differ only in case get different files on Windows and macOS too."""
    spellings = Counter(structure.casefold() for structure in structures["structure_id"])
    wanted = structures.filter(verdict="ng") if only_ng else structures
    return {s: f"reports/{file_stem(s, distinguish=spellings[s.casefold()] > 1)}.pdf" for s in wanted["structure_id"]}


def write_reports(
    results: Results, paths: dict[str, str], manifest: Manifest, folder: Path, progress: Progress
) -> tuple[dict[str, str], list[str]]:
    """The paths that were written, and why any other was not. One report that fails does not stop the rest."""
    if not paths:
        return {}, []
    try:
        pdf.renderer()
    except RetrofitError as error:
        return {}, [str(error)]
    (folder / "reports").mkdir()
    advance, written, failures = progress("Writing reports", len(paths)), {}, []
    for case in results.cases(list(paths)):
        try:
            content = pdf.to_pdf(structure_html(case, manifest))
        except Exception as error:
            failures.append(f"the report of {case.id} could not be made: {type(error).__name__}: {error}")
        else:
            (folder / paths[case.id]).write_bytes(content)
            written[case.id] = paths[case.id]
        advance(1)
    return written, failures
