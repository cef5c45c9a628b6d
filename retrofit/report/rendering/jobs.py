"""One report as a piece of work that carries all it needs, so that a worker needs no shared disk."""

import io
import zlib
from dataclasses import dataclass

import polars as pl

from retrofit.errors import RetrofitError
from retrofit.inventory.model import Inventory
from retrofit.run.record import Manifest, book_from_json
from retrofit.run.results import evaluate
from retrofit.version import __version__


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


def render_job(job: ReportJob) -> bytes:
    from retrofit.report.documents.structure import structure_html
    from retrofit.report.rendering.pdf import to_pdf

    manifest = Manifest.model_validate_json(job.manifest)
    if manifest.product_version != __version__:
        raise RetrofitError(f"the worker has retrofit {__version__}, not {manifest.product_version}")
    inventory = Inventory(pl.read_ipc(job.rows), manifest.sources, pl.read_ipc(job.problems))
    book = book_from_json(zlib.decompress(job.rules))
    return to_pdf(structure_html(next(evaluate(book, inventory).cases()), manifest))
