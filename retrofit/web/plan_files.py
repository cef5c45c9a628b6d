"""The programme's files: prices that come in, and plans that are kept or given out. What takes a folder is done in a worker."""

import filecmp
import os
from functools import cache
from pathlib import Path
from typing import Literal

from retrofit.errors import RetrofitError
from retrofit.language.schema import Text
from retrofit.planning import Plan, plan
from retrofit.programme.bridges import Bridges, bridges_of
from retrofit.programme.rules import programme_rules
from retrofit.programme.terms import Terms, read_prices
from retrofit.resources import bundled
from retrofit.run.folder import PLAN, open_run
from retrofit.web.runs import Made
from retrofit.web.uploads import SAMPLES
from retrofit.web.worker import progress
from retrofit.web.workspace import Workspace
from retrofit.wording import say, tell

TYPED, PLANS = "programme.json", "plans"
FILES = {"document": ("programme.pdf", "programme.html"), "workbook": ("programme.xlsx",)}


def bridges_in(folder: Path) -> Bridges:
    return bridges_of(open_run(folder))


def kept_plans(workspace: Workspace) -> list[str]:
    """The latest first."""
    return sorted((path.parent.name for path in workspace.path(PLANS).glob(f"[!.]*/{PLAN}")), reverse=True)


def kept_folder(workspace: Workspace, name: str) -> Path:
    if name not in kept_plans(workspace):
        raise RetrofitError(say("plan_page.no_kept_plan", name=name))
    for path in (folder := workspace.path(f"{PLANS}/{name}")).rglob("*"):
        workspace.path(path.relative_to(workspace.root).as_posix())
    return folder


def holds_only_samples(workspace: Workspace) -> bool:
    inputs, samples = workspace.inputs(), [bundled("samples") / name for name in SAMPLES]
    names = inputs.inventories + inputs.members
    return bool(names) and all(any(filecmp.cmp(workspace.path(name), own, False) for own in samples) for name in names)


@cache
def made_up_prices() -> dict[str, float]:
    return prices_in(bundled("samples") / "programme" / "made_up_prices.csv")


def prices_in(path: Path) -> dict[str, float]:
    """Its owner knows the file by its name alone."""
    try:
        return read_prices(path, programme_rules())
    except RetrofitError as error:
        en, ja = (own.replace(f"{path.parent}{os.sep}", "") for own in (error.en, error.ja))
        raise RetrofitError(Text(en=en, ja=ja)) from None


def _written(run: Path, terms: Terms, since: Path | None, out: Path, reports: Literal["all", "none"]) -> Plan:
    return plan(
        run,
        out,
        budget=terms.budgets,
        start=terms.start,
        years=len(terms.budgets),
        prices=terms.prices,
        order=terms.order,
        since=since,
        fixed=terms.fixed,
        reports=reports,
        lang=terms.lang,
    )


def keep(run: Path, terms: Terms, since: Path | None, out: Path) -> None:
    _written(run, terms, since, out, "none")


def download(run: Path, terms: Terms, since: Path | None, wanted: str, into: Path) -> Made:
    progress(tell("plan_page.stage_writing"), 0)
    made = _written(run, terms, since, into, "all")
    failures = [Text(en=own.en, ja=own.ja) for own in made.failures]
    if (file := next((into / name for name in FILES[wanted] if (into / name).is_file()), None)) is None:
        raise RetrofitError(failures[0])
    # The page already shows the programme's own warnings.
    shown = made.source.warnings if made.source else []
    return file, [*failures, *(own for own in made.warnings if own not in shown)]
