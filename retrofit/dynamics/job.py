"""The whole job: a model file and a motion file, to forces, a record and a report."""

import json
from collections.abc import Callable
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path

from retrofit.dynamics.analysis.response import Method
from retrofit.dynamics.analysis.response_displacement import response_displacement
from retrofit.dynamics.analysis.time_history import prepare, time_history
from retrofit.dynamics.forces_table import ForceLevel, inventory
from retrofit.dynamics.model.file import read_model
from retrofit.dynamics.motions.file import MotionOptions, read_motion
from retrofit.dynamics.outcome import Origin, Outcome
from retrofit.errors import RetrofitError
from retrofit.language.messages import Message
from retrofit.plain_text import printable
from retrofit.progress import Progress, silent
from retrofit.rulebook import load_rules
from retrofit.run.output_folder import drafting, sha256_of
from retrofit.run.tables import write_csv
from retrofit.wording import fault, tell

FORCES, RESPONSE, REPORTS = "forces.csv", "response.json", ("report.pdf", "report.html")


@dataclass(frozen=True)
class Shaken:
    outcome: Outcome
    written: list[str]
    set_aside: list[Path]
    """Files of an earlier analysis that had been edited, under their new names."""
    failures: list[Message]
    """Why the report could not be made."""


def shake(
    model_path: Path,
    motion_path: Path,
    out: Path,
    options: MotionOptions | None = None,
    method: Method = "full",
    report: Callable[[Outcome], tuple[str, bytes]] | None = None,
    progress: Progress = silent,
    force_level: ForceLevel | None = None,
) -> Shaken:
    """`report` gives a suffix and the content. RetrofitError or RuleError means that there are no forces."""
    model, motion, book = read_model(model_path), read_motion(motion_path, options), load_rules()
    origins = [Origin(printable(path.name), sha256_of(path)) for path in (model_path, motion_path)]
    with drafting(out, RESPONSE) as draft:
        draft.refuse_to_overwrite([FORCES, *REPORTS, RESPONSE])
        draft.supersede()
        failures = []
        try:
            if method == "quick":
                response = response_displacement(model, motion, book)
            else:
                response = time_history(prepare(model, book), motion, progress)
        except RetrofitError as error:
            raise RetrofitError(tell("model.no_forces", model=model_path, cause=error, file=FORCES)) from None
        created = datetime.now(UTC).astimezone().isoformat(timespec="seconds")
        outcome = Outcome(model, origins[0], motion, origins[1], response, created)
        write_csv(inventory(model, outcome.rows, outcome.analysis, force_level), draft.path / FORCES)
        if report:
            written = progress(tell("run.stage_report"), 1)
            try:
                suffix, content = report(outcome)
            except Exception as error:
                failures.append(tell("model.report_failed", cause=fault(error)))
            else:
                (draft.path / f"report{suffix}").write_bytes(content)
            written(1)
        draft.commit(
            lambda files: json.dumps(outcome.record(files), indent=1, ensure_ascii=False, allow_nan=False).encode()
        )
    return Shaken(outcome, [*draft.ours, RESPONSE], draft.set_aside, failures)
