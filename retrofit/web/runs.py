"""Making a run, and what the app shows and gives out of one. What takes a folder is done in a worker."""

import json
import zipfile
from collections.abc import Callable
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from retrofit.assessment import assess
from retrofit.language.schema import Language, Text
from retrofit.plain_text import file_stem
from retrofit.publishing import Rendering, add_reports, write_in_language
from retrofit.report.documents.answer import answer_html
from retrofit.report.documents.index import listing_of
from retrofit.run.folder import open_run
from retrofit.run.record import MANIFEST, Manifest, read_manifest
from retrofit.run.results import Results
from retrofit.run.single_file import write_file
from retrofit.run.write_faults import write_faults
from retrofit.version import __version__
from retrofit.web.problems import problems_html
from retrofit.web.run_files import keep_revisions, revisions_of
from retrofit.web.worker import progress
from retrofit.web.workspace import Inputs, Workspace, digest
from retrofit.wording import tell

Made = tuple[Path, list[Text]]
"""A file, and what has to be said about it."""


def stamp_file(workspace: Workspace, run: str) -> Path:
    return workspace.scratch(f"stamps/{run}")


def is_current(workspace: Workspace, run: str) -> bool:
    """Whether the workspace's files are known to be those that the run was made from."""
    return (path := stamp_file(workspace, run)).is_file() and path.read_text() == workspace.inputs().stamp()


def assess_into(inputs: Inputs, folder: Path, lang: Language) -> None:
    progress(tell("web.stage_reading_files"), 0)
    revisions = revisions_of(workspace := Workspace(inputs.root), inputs)
    results = assess(
        [*inputs.inventories, *inputs.members],
        folder,
        overlays=inputs.overlays,
        mappings=inputs.mappings,
        hazards=inputs.hazards,
        borings=inputs.borings,
        checked=inputs.checked,
        reports="none",
        lang=lang,
        progress=progress,
    ).results
    progress(tell("web.stage_listing_results"), 0)
    keep_revisions(workspace, read_manifest(folder), revisions)
    keep_views(workspace, folder, lang, results)


def view_files(workspace: Workspace, manifest: Manifest, lang: Language) -> tuple[Path, Path]:
    """Where a run's page, and the data of its list, are kept once they are made."""
    tables = {name: sha for name, sha in manifest.files.items() if name.endswith(".csv")}
    key = digest(json.dumps([__version__, manifest.created, tables, lang]).encode())
    return workspace.scratch(f"views/{key}.page.json"), workspace.scratch(f"views/{key}.data.json")


def views_made(root: Path, folder: Path, lang: Language) -> None:
    keep_views(Workspace(root), folder, lang, None)


def keep_views(workspace: Workspace, folder: Path, lang: Language, results: Results | None) -> None:
    results = results or open_run(folder).results(lang)
    listing = listing_of(results, lang)
    page: dict[str, Any] = {
        "listing": listing.markup,
        "problems": problems_html(results.problems, results.inventory, lang),
        "counts": dict(results.problems["severity"].value_counts().iter_rows()),
    }
    page_file, data_file = view_files(workspace, read_manifest(folder), lang)
    write_file(data_file, listing.data().encode(), replace=True)
    write_file(page_file, json.dumps(page).encode(), replace=True)


def short_answer(folder: Path, structure_id: str, member_id: str, lang: Language) -> str:
    """The member leads, if the structure has it."""
    case = open_run(folder).case(structure_id, lang)
    return answer_html(case, lang, next((own for own in case.members if member_id and own.id == member_id), None))


def _document(folder: Path, structure_id: str, lang: Language) -> str:
    from retrofit.report.documents.structure import structure_html

    stored = open_run(folder)
    options = stored.manifest.options.model_copy(update={"lang": lang})
    return structure_html(stored.case(structure_id, lang), stored.manifest.model_copy(update={"options": options}))


def report_page(folder: Path, structure_id: str, lang: Language) -> bytes:
    from retrofit.report.documents.assets import self_contained

    return self_contained(_document(folder, structure_id, lang))


def report(folder: Path, into: Path, structure_id: str, lang: Language) -> Made:
    progress(tell("web.stage_writing_reports"), 0)
    from retrofit.report.documents.fonts import font_warnings
    from retrofit.report.rendering import pango, pdf

    suffix, content = pdf.printable_file(document := _document(folder, structure_id, lang))
    write_file(path := into / f"{file_stem(structure_id)}{suffix}", content, replace=True)
    return path, font_warnings([document]) if suffix == ".pdf" else [pango.without_pango()]


def workbook(folder: Path, into: Path, structure_id: str, lang: Language) -> Made:
    progress(tell("web.stage_writing_the_workbook"), 0)
    from retrofit.report.workbooks.results import write_results

    with write_faults(path := into / f"results_{folder.name}.xlsx"):
        into.mkdir(exist_ok=True)
        results = open_run(folder).results(lang)
        return path, write_results(results, results.tables(), lang, path)


def archive(folder: Path, into: Path, structure_id: str, lang: Language) -> Made:
    """The run folder first gets all that `assess` would have written for people. In another language, a copy does."""
    progress(tell("web.stage_writing_reports"), 0)
    with write_faults(path := into / f"run_{folder.name}.zip"):
        into.mkdir(exist_ok=True)
        with TemporaryDirectory(dir=into, ignore_cleanup_errors=True) as scratch:
            whole = folder if read_manifest(folder).options.lang == lang else Path(scratch, "run")
            rendering = Rendering(progress=progress)
            if whole == folder:
                written = add_reports(folder, [], lang, rendering)
            else:
                written = write_in_language(folder, whole, lang, rendering)
            progress(tell("web.stage_packing"), 0)
            with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as packed:
                for name in (MANIFEST, *read_manifest(whole).files):
                    packed.write(whole / name, f"{folder.name}/{name}")
    return path, [*(Text(en=failure.en, ja=failure.ja) for failure in written.failures), *written.warnings]


DOWNLOADS: dict[str, Callable[[Path, Path, str, Language], Made]] = {
    "report": report,
    "workbook": workbook,
    "archive": archive,
}
