"""A run's audit, which is kept beside the run and never in its folder."""

import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import polars as pl

from retrofit.errors import RetrofitError
from retrofit.inventory.values.identity import as_text
from retrofit.language.fingerprint import signable
from retrofit.language.schema import Language, Text
from retrofit.run.folder import open_run
from retrofit.run.output_folder import sha256_of
from retrofit.run.record import INPUTS, RULES, read_manifest
from retrofit.run.signoff_file import as_cells
from retrofit.run.tables import write_csv
from retrofit.run.write_faults import write_faults
from retrofit.web.worker import progress
from retrofit.web.workspace import AUDITS, EARLIER, Inputs, Workspace
from retrofit.wording import say, tell

DOWNLOADS = ("worklist.pdf", "worklist.html", "worklist.xlsx", "influence.csv", "decided.csv")
SUMMARY = "summary.json"
"""What the pages show of an audit."""
_EVERY_STRUCTURE = 10**9


def _subject(run_folder: Path) -> list[str | None]:
    """Not the manifest as a whole, which changes when reports are added."""
    return [*map(read_manifest(run_folder).files.get, (RULES, INPUTS))]


def audit_into(inputs: Inputs, run_folder: Path, draft: Path, lang: Language, sizes_all: bool) -> list[Text]:
    """It is done in a worker. The worklist leaves out what the workspace has confirmed by now."""
    progress(tell("web.stage_reading_files"), 0)
    from retrofit.auditing import audit

    known, checked = signable(open_run(run_folder).book.ruleset), draft.with_name("checked.csv")
    # An earlier run may lack a rule that has been signed since.
    rows = [as_cells(own, "en") for own in inputs.book.ruleset.signoffs if own.rule in known]
    with write_faults(inputs.root):
        draft.parent.mkdir(exist_ok=True)
        if rows:
            write_csv(pl.DataFrame(rows), checked)
        resize = _EVERY_STRUCTURE if sizes_all else None
        done = audit(run_folder, draft, checked=[checked] if rows else [], resize=resize, lang=lang, progress=progress)
        counts = done.influence.select("rule", "verdicts", "classes", "measures", "ok_lost", "top_moved")
        counts = counts.join(done.worklist.rules.select("rule", "resting"), on="rule", how="full", coalesce=True)
        summary = {
            "subject": _subject(run_folder),
            "decided": sha256_of(draft / "decided.csv"),
            "resized": done.resized,
            "not_resized": done.not_resized,
            "results": done.worklist.results,
            "milestones": [vars(step) for step in done.worklist.milestones],
            "counts": counts.rows_by_key("rule", named=True, unique=True),
        }
        (draft / SUMMARY).write_text(json.dumps(summary), encoding="utf-8")
    return [*(Text(en=failure.en, ja=failure.ja) for failure in done.failures), *done.warnings]


def keep(workspace: Workspace, draft: Path, run: str) -> None:
    """An earlier audit goes to earlier/, as its worklist may have been filled in where it lay."""
    with workspace.writing, write_faults(workspace.root):
        (folder := workspace.path(f"{AUDITS}/{run}")).parent.mkdir(exist_ok=True)
        if folder.exists():
            (earlier := workspace.unused(EARLIER) / AUDITS).mkdir(parents=True)
            folder.rename(earlier / run)
        draft.rename(folder)


@dataclass(frozen=True)
class KeptAudit:
    summary: dict[str, Any]
    files: dict[str, Path]

    def decided(self) -> pl.LazyFrame:
        if (path := self.files.get("decided.csv")) is None or sha256_of(path) != self.summary["decided"]:
            raise RetrofitError(say("rules_page.audit_changed"))
        return pl.scan_csv(path, infer_schema=False, glob=False).select(as_text(pl.all()))


def audit_of(workspace: Workspace, run_folder: Path) -> KeptAudit | None:
    """None too where it cannot be read, or is of another run. It can then be made again."""
    paths = {name: workspace.path(f"{AUDITS}/{run_folder.name}/{name}") for name in (SUMMARY, *DOWNLOADS)}
    try:
        if (summary := json.loads(paths.pop(SUMMARY).read_bytes()))["subject"] != _subject(run_folder):
            return None
    except (OSError, ValueError, KeyError, TypeError):
        return None
    return KeptAudit(summary, {name: path for name, path in paths.items() if path.is_file()})
