"""Reports and `explain` beside release 0.1, on its samples and one core; and pages a second beside plain text."""

import os
import shutil
import tempfile
from collections.abc import Iterator
from pathlib import Path

import retrofit
from benchmarks import release
from benchmarks.timing import Figure, agree, best_of, python
from retrofit.report.documents.structure import structure_html
from retrofit.report.rendering import pdf
from retrofit.resources import bundled
from retrofit.run.folder import open_run

_SENTENCE = "既設の鉄筋コンクリート橋脚について、地震時保有水平耐力法により耐震性能を照査し、必要な補強量を求める。"


def _commands(folder: Path, samples: list[Path], env: dict[str, str]) -> tuple[float, float]:
    """The seconds that the reports add to `assess`, and those of explaining each structure."""

    def assess(reports: str) -> None:
        shutil.rmtree(folder, ignore_errors=True)
        python("-P", "-m", "retrofit", "assess", *samples, "--out", folder, "--reports", reports, "--jobs", 1, env=env)

    without, whole = (best_of(2, lambda r=reports: assess(r))[0] for reports in ("none", "all"))
    structures = [path.stem for path in (folder / "reports").glob("*.pdf")]
    agree(len(structures) == 8, "the number of reports")
    explain = [
        best_of(3, lambda s=s: python("-P", "-m", "retrofit", "explain", folder, s, env=env))[0] for s in structures
    ]
    return whole - without, sum(explain)


def _beside_the_release() -> Iterator[Figure]:
    with tempfile.TemporaryDirectory() as scratch:
        earlier = release.unpacked("0.1", old := Path(scratch) / "release")
        samples = sorted((old / "samples").glob("*.csv"))
        ours, theirs = (_commands(Path(scratch) / "run", samples, env) for env in (dict(os.environ), earlier))
    yield Figure("the reports of 0.1's 8 samples", "release 0.1", ours[0], theirs[0], faster_by=2)
    yield Figure("`explain` of each of them", "release 0.1", ours[1], theirs[1], faster_by=1.5)


def _seconds_a_page(document: str) -> float:
    return best_of(3, lambda: pdf.to_pdf(document))[0] / len(pdf.lay_out(document).pages)


def _beside_plain_text() -> Figure:
    with tempfile.TemporaryDirectory() as folder:
        retrofit.assess(bundled("samples") / "inventory.csv", folder, reports="none")
        stored = open_run(Path(folder))
        ours = _seconds_a_page(structure_html(stored.case("DEMO-OLD-BRIDGE"), stored.manifest))
    plain = _seconds_a_page(
        '<html lang="ja"><link rel="stylesheet" href="asset:/page.css">' + f"<p>{_SENTENCE * 5}</p>" * 150
    )
    remark = f"{1 / ours:.1f} pages a second, beside {1 / plain:.1f}"
    return Figure("a page of a pier's report", "WeasyPrint on plain Japanese text", ours, plain, remark=remark)


def figures() -> Iterator[Figure]:
    cores = os.sched_getaffinity(0) if hasattr(os, "sched_getaffinity") else None
    if cores:
        os.sched_setaffinity(0, {min(cores)})
    try:
        yield from _beside_the_release()
        yield _beside_plain_text()
    finally:
        if cores:
            os.sched_setaffinity(0, cores)
