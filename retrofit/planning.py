"""The programme of a stored run: which bridge, in which year, within the budget."""

import hashlib
import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime
from pathlib import Path
from typing import Any, Literal

import polars as pl

from retrofit.errors import RetrofitError
from retrofit.language.messages import Message
from retrofit.language.schema import Language, Text
from retrofit.programme.bridges import bridges_of
from retrofit.programme.plan import Programme
from retrofit.programme.record import PlanRecord, open_plan, write_plan_record
from retrofit.programme.rules import programme_rules
from retrofit.programme.terms import Fixed, Order, Terms, budgets_of, checked_prices, read_fixed, read_prices, year_of
from retrofit.rulebook import PathLike
from retrofit.run.folder import PLAN, open_run
from retrofit.run.output_folder import drafting
from retrofit.run.record import INPUTS, MANIFEST, RULES, StoredRun
from retrofit.run.tables import write_csv
from retrofit.version import __version__
from retrofit.wording import say


@dataclass(frozen=True)
class Plan:
    """The tables are Polars frames with the columns of the CSV files of the same names."""

    programme: pl.DataFrame
    bridges: pl.DataFrame
    years: pl.DataFrame
    routes: pl.DataFrame
    offices: pl.DataFrame
    budgets: pl.DataFrame
    changes: pl.DataFrame | None = None
    out: Path | None = None
    warnings: Sequence[Text] = ()
    failures: Sequence[Message] = ()
    set_aside: Sequence[Path] = ()
    """Files of an earlier plan in `out` that had been edited, and were renamed instead of replaced."""
    source: Programme | None = field(default=None, repr=False)
    """What the tables were made from, for the product's own views. It is no part of the public interface."""


def plan(
    run: PathLike,
    out: PathLike | None = None,
    *,
    budget: str | float | Sequence[str | float],
    start: int | str,
    years: int,
    prices: PathLike | Mapping[str, str | float | None],
    order: Order = "priority",
    since: PathLike | None = None,
    fixed: PathLike | Iterable[Fixed] = (),
    overlays: PathLike | Iterable[PathLike] = (),
    reports: Literal["all", "none"] = "all",
    lang: Language | None = None,
) -> Plan:
    """Plan a run folder, which is not changed. Without `out`, nothing is written. Amounts are in yen."""
    if order not in ("priority", "route"):
        raise RetrofitError(say("plan.bad_order", order=order))
    stored, book = (
        open_run(Path(run)),
        programme_rules([overlays] if isinstance(overlays, str | os.PathLike) else overlays),
    )
    if out is not None and ((Path(out) / MANIFEST).exists() or Path(run).resolve() in Path(out).resolve().parents):
        raise RetrofitError(say("plan.into_a_run", folder=out))
    terms = Terms(
        start=year_of(start),
        budgets=budgets_of(budget, years),
        prices=checked_prices(prices, book) if isinstance(prices, Mapping) else read_prices(Path(prices), book),
        order=order,
        fixed=read_fixed(Path(fixed)) if isinstance(fixed, str | os.PathLike) else list(fixed),
        lang=lang or stored.manifest.options.lang,
    )
    programme = Programme(bridges_of(stored), terms, book, open_plan(Path(since)).as_earlier() if since else None)
    tables: dict[str, Any] = programme.tables()
    made = Plan(**tables, warnings=programme.warnings, source=programme)
    return made if out is None else _written(Path(out), made, programme, stored, reports == "all")


def run_hash(run: StoredRun) -> str:
    """Unlike that of run.json, it stays when reports are added."""
    return hashlib.sha256(
        " ".join(run.manifest.files[name] for name in (INPUTS, RULES, "structures.csv")).encode()
    ).hexdigest()


def _written(out: Path, made: Plan, programme: Programme, run: StoredRun, for_people: bool) -> Plan:
    record = PlanRecord(
        product_version=__version__,
        created=datetime.now(UTC).astimezone().isoformat(timespec="seconds"),
        run=run_hash(run),
        options=programme.terms,
        earlier=programme.earlier.terms if programme.earlier else None,
        notes=programme.source.notes,
    )
    with drafting(out, PLAN) as draft:
        for name, table in programme.tables().items():
            write_csv(table, draft.path / f"{name}.csv")
        write_plan_record(draft.path, programme)
        if for_people:
            from retrofit.report.rendering.programme import write_for_people

            warnings, failures = write_for_people(draft.path, programme, record)
            made = replace(made, warnings=[*made.warnings, *warnings], failures=failures)
        draft.commit(lambda files: record.model_copy(update={"files": files}).model_dump_json(indent=1).encode())
    return replace(made, out=out, set_aside=draft.set_aside)
