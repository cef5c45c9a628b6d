"""The audit of a stored run: which rules decided it, and which of them to look up first."""

import json
import os
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from functools import reduce
from pathlib import Path

import polars as pl

from retrofit.audit.influence import Influence, influence_of
from retrofit.audit.worklist import Worklist, worklist_of
from retrofit.errors import RetrofitError
from retrofit.language.book import RuleBook
from retrofit.language.messages import Message
from retrofit.language.ruleset import FORMAT_VERSION
from retrofit.language.schema import Language, Text
from retrofit.progress import Progress, silent
from retrofit.report.documents.worklist import worklist_html
from retrofit.report.rendering import pango, pdf
from retrofit.report.workbooks.worklist import worklist_workbook
from retrofit.rulebook import PathLike
from retrofit.run.folder import open_run
from retrofit.run.output_folder import drafting, sha256_of
from retrofit.run.record import MANIFEST
from retrofit.run.results import evaluate
from retrofit.run.signoffs import OUTLINE, correcting_overlay, lapsed, with_signoffs
from retrofit.run.tables import write_csv
from retrofit.version import __version__
from retrofit.wording import say

RECORD = "audit.json"


@dataclass(frozen=True)
class Audit:
    """`influence` and `decided` are Polars frames with the columns of the CSV files of the same names."""

    influence: pl.DataFrame
    decided: pl.DataFrame
    worklist: Worklist
    resized: int
    not_resized: int
    """The structures whose measures were sized again under each probe, and those whose measures were only tested."""
    out: Path | None = None
    warnings: Sequence[Text] = ()
    failures: Sequence[Message] = ()
    set_aside: Sequence[Path] = ()
    """Files of an earlier audit in `out` that had been edited, as a worklist is, and were renamed."""


def audit(
    run: PathLike,
    out: PathLike | None = None,
    *,
    checked: PathLike | Iterable[PathLike] = (),
    resize: int | None = None,
    lang: Language | None = None,
    progress: Progress = silent,
) -> Audit:
    """Audit a run folder, which is not changed. Without `out`, nothing is written.

    `resize` is the most structures whose measures are sized again under each probe.
    """
    stored = open_run(Path(run))
    if resize is not None and resize < 0:
        raise RetrofitError(say("influence.bad_resize"))
    if out is not None and os.path.realpath(out) == os.path.realpath(run):
        raise RetrofitError(say("influence.same_folder", folder=run))
    files = [checked] if isinstance(checked, str | os.PathLike) else checked
    signed, lang = reduce(with_signoffs, files, stored.book), lang or stored.manifest.options.lang
    # What a rule decides does not depend on who has checked it.
    book = replace(signed, ruleset=signed.ruleset.model_copy(update={"signoffs": []}))

    def found() -> tuple[Influence, Audit]:
        results = evaluate(book, stored.inventory(), progress=progress, lang=lang, count_usage=False)
        own = influence_of(results, resize, progress)
        worklist = worklist_of(results, own, signed)
        return own, Audit(own.table, own.decided, worklist, own.resized, own.not_resized, warnings=lapsed(signed))

    if out is None:
        return found()[1]
    with drafting(Path(out), RECORD) as draft:
        influence, done = found()
        record = {
            "format_version": FORMAT_VERSION,
            "product_version": __version__,
            "created": datetime.now(UTC).astimezone().isoformat(timespec="seconds"),
            "run": sha256_of(stored.folder / MANIFEST),
            "resized": done.resized,
            "not_resized": done.not_resized,
        }
        done = _written(draft.path, done, influence, signed, lang, stored.manifest.created)
        draft.commit(lambda files: json.dumps(record | {"files": files}, indent=1).encode())
    return replace(done, out=Path(out), set_aside=draft.set_aside)


def _written(folder: Path, done: Audit, influence: Influence, signed: RuleBook, lang: str, created: str) -> Audit:
    write_csv(done.influence, folder / "influence.csv")
    write_csv(done.decided, folder / "decided.csv")
    (folder / "worklist.xlsx").write_bytes(worklist_workbook(done.worklist, signed, lang))
    if outline := correcting_overlay(signed, lang):
        (folder / OUTLINE).write_bytes(outline.encode())
    try:
        suffix, content = pdf.printable_file(worklist_html(done.worklist, influence, signed, lang, created))
    except RetrofitError as error:
        return replace(done, failures=[Message.of(error)])
    (folder / f"worklist{suffix}").write_bytes(content)
    return done if suffix == ".pdf" else replace(done, warnings=[*done.warnings, pango.without_pango("html_instead")])
