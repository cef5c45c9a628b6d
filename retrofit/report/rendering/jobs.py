"""One report as a piece of work that carries all it needs, so that a worker needs no shared disk."""

import gzip
import io
import zlib
from dataclasses import dataclass

import polars as pl

from retrofit.errors import RetrofitError
from retrofit.inventory.model import Inventory
from retrofit.run.record import Manifest, book_from_json
from retrofit.run.results import case_of
from retrofit.version import __version__
from retrofit.wording import say

FILES = {"pdf": "reports/{}.pdf", "html": "reports/{}.html", "answer": "record/{}.answer.gz"}
"""What is made for a structure, by its file stem. The answer is a part of index.html."""


@dataclass(frozen=True)
class ReportJob:
    structure_id: str
    rules: bytes
    """Compressed JSON."""
    manifest: str
    rows: bytes
    problems: bytes


def packed(table: pl.DataFrame) -> bytes:
    # The oldest layout copies the text of these rows alone; the newest would carry the whole inventory's buffers.
    table.write_ipc(buffer := io.BytesIO(), compat_level=pl.CompatLevel.oldest())
    return buffer.getvalue()


def render_job(job: ReportJob) -> dict[str, bytes]:
    """The structure's files, by their keys in FILES."""
    from retrofit.report.documents.answer import answer_html
    from retrofit.report.documents.assets import self_contained
    from retrofit.report.documents.structure import structure_html
    from retrofit.report.rendering import pango, pdf

    manifest = Manifest.model_validate_json(job.manifest)
    if manifest.product_version != __version__:
        raise RetrofitError(say("report.other_version", theirs=__version__, ours=manifest.product_version))
    inventory = Inventory(pl.read_ipc(job.rows), manifest.sources, pl.read_ipc(job.problems))
    lang = manifest.options.lang
    case = case_of(book_from_json(zlib.decompress(job.rules)), inventory, lang)
    document = structure_html(case, manifest)
    files = {"html": self_contained(document), "answer": gzip.compress(answer_html(case, lang).encode(), mtime=0)}
    return files | ({"pdf": pdf.to_pdf(document)} if pango.is_available() else {})
