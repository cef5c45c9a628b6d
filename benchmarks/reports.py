"""One Japanese PDF, beside the same HTML through WeasyPrint with the whole font."""

import subprocess
import tempfile
from collections.abc import Iterator
from importlib import import_module
from pathlib import Path
from unittest import mock

import retrofit
from benchmarks.timing import Figure, agree, best_of
from retrofit.report.documents.structure import structure_html
from retrofit.report.rendering import pdf
from retrofit.resources import bundled
from retrofit.run.folder import open_run


def _text(content: bytes) -> list[str]:
    return (
        subprocess.run(["pdftotext", "-raw", "-", "-"], input=content, capture_output=True, check=True)
        .stdout.decode()
        .split()
    )


def _with_whole_font(document: str) -> bytes:
    def whole(weight: str, characters: set[str]) -> bytes:
        return import_module(f"noto_cjk_sans_jp_{weight}").FONT_PATH.read_bytes()

    with mock.patch.object(pdf, "cut_font", whole):
        return pdf.lay_out(document).write_pdf()


def figures() -> Iterator[Figure]:
    with tempfile.TemporaryDirectory() as folder:
        retrofit.assess(bundled("samples") / "inventory.csv", folder, reports="none")
        stored = open_run(Path(folder))
        document = structure_html(stored.case("DEMO-UNDERPASS"), stored.manifest)
    ours, content = best_of(3, lambda: pdf.to_pdf(document))
    work = f"one Japanese PDF of {len(pdf.lay_out(document).pages)} pages"
    fonts = import_module("weasyprint.pdf.fonts")
    # WeasyPrint cuts a font down with HarfBuzz where the system has its subsetting library, and else with fontTools.
    for library, peer in (
        (None, "fontTools"),
        *([(fonts.harfbuzz_subset, "HarfBuzz")] if fonts.harfbuzz_subset else []),
    ):
        with mock.patch.object(fonts, "harfbuzz_subset", library):
            theirs, other = best_of(1, lambda: _with_whole_font(document))
        agree("".join(_text(content)) == "".join(_text(other)), "the text of the PDFs")
        yield Figure(work, f"whole font, cut by {peer}", ours, theirs, faster_by=8)
