"""The main job: inventory to verdicts, a run folder and reports."""

import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import UTC, datetime
from functools import reduce
from pathlib import Path
from typing import Any

import polars as pl
from pydantic import ValidationError

from retrofit.engine.idle_rules import EVERY_RULE
from retrofit.errors import RetrofitError
from retrofit.inventory.borings.files import read_logs
from retrofit.inventory.borings.placing import with_logs
from retrofit.inventory.model import TableReading
from retrofit.inventory.reader import read_inventory
from retrofit.inventory.values.hazard import with_hazard
from retrofit.language.messages import Message, relayed
from retrofit.language.schema import Language, Text
from retrofit.progress import Progress, silent
from retrofit.publishing import Rendering, write_run
from retrofit.rulebook import PathLike, load_rules
from retrofit.run.members import value_columns
from retrofit.run.record import Manifest, Options, Reports
from retrofit.run.results import Results, evaluate
from retrofit.run.signoffs import with_signoffs
from retrofit.version import __version__
from retrofit.wording import say


@dataclass(frozen=True)
class Assessment:
    """The tables are Polars frames with the columns of the CSV files of the same names."""

    members: pl.DataFrame
    structures: pl.DataFrame
    problems: pl.DataFrame
    measures: pl.DataFrame
    retrofitted: pl.DataFrame
    surveys: pl.DataFrame
    rule_usage: pl.DataFrame
    out: Path | None = None
    reports: Mapping[str, Path] = field(default_factory=dict)
    """Each structure's PDF."""
    failures: Sequence[Message] = ()
    """Why an output could not be made: English strings, each with `ja`."""
    set_aside: Sequence[Path] = ()
    """Files of an earlier run in `out` that had been edited, and were renamed instead of replaced."""
    shortfalls: pl.DataFrame = field(default_factory=pl.DataFrame)
    warnings: Sequence[Text] = ()
    """What an output for people could not show whole, each with `en` and `ja`."""
    hazard: pl.DataFrame | None = None
    """What the hazard grids gave each structure, where there were any."""
    readings: Sequence[TableReading] = ()
    """How the columns of each table were read."""
    results: Results | None = field(default=None, repr=False)
    """What the tables were made from, for the product's own views. It is no part of the public interface."""
    records: pl.DataFrame = field(default_factory=pl.DataFrame)
    columns: pl.DataFrame | None = None
    column_totals: pl.DataFrame | None = None
    """The columns and frames by their margins, and each structure's totals, where there are any."""
    borings: pl.DataFrame | None = None
    """A row for each log, where any were given."""

    @property
    def exit_status(self) -> int:
        return int(bool(self.failures) or (self.problems["severity"] == "error").any())


def assess(
    inventory: Any,
    out: PathLike | None = None,
    *,
    overlays: PathLike | Iterable[PathLike] = (),
    settings: Mapping[str, object] | None = None,
    mappings: PathLike | Iterable[PathLike] = (),
    sheets: str | Iterable[str] = (),
    hazards: PathLike | Iterable[PathLike] = (),
    borings: PathLike | Iterable[PathLike] = (),
    checked: PathLike | Iterable[PathLike] = (),
    values: str | Iterable[str] = (),
    reports: Reports = "all",
    lang: Language = "ja",
    jobs: int | None = None,
    scheduler: str | None = None,
    progress: Progress = silent,
    compact: bool = False,
) -> Assessment:
    """Assess a path, a Polars or pandas frame, or a list of these. Without `out`, nothing is written.

    A bad row becomes `invalid` and is listed in `problems`. RetrofitError or RuleError means that the job could not run.
    With `compact` and no reports, text that is only carried through may be Categorical, which takes far less memory.
    """
    sources = _sources(inventory)
    overlays, mappings = _listed(overlays), _listed(mappings)
    try:
        options = Options(
            overlays=[str(overlay) for overlay in overlays],
            settings={rule: str(value) for rule, value in (settings or {}).items()},
            mappings=[str(mapping) for mapping in mappings],
            sheets=[str(sheet) for sheet in _listed(sheets)],
            hazards=[str(hazard) for hazard in _listed(hazards)],
            borings=[str(path) for path in _listed(borings)],
            checked=[str(path) for path in _listed(checked)],
            values=values.split(",") if isinstance(values, str) else list(values),
            reports=reports,
            lang=lang,
        )
    except ValidationError as error:
        first = error.errors()[0]
        raise RetrofitError(say("run.bad_option", option=first["loc"][0], cause=relayed(first["msg"]))) from None
    book = reduce(with_signoffs, options.checked, load_rules(overlays, settings, options.values))
    value_columns(book, options.values)  # a misspelt id should not wait for a large file to be read
    compact = compact and (out is None or options.reports == "none")
    read = read_inventory(sources, book, [Path(mapping) for mapping in mappings], options.sheets, compact)
    read = with_hazard(read, [Path(hazard) for hazard in options.hazards], book)
    read = with_logs(read, read_logs([*map(Path, options.borings)]) if options.borings else None, book)
    results = evaluate(book, read, options.values, progress, options.lang)
    tables: dict[str, Any] = results.tables()
    if out is None:
        return Assessment(**tables, readings=read.readings)
    manifest = Manifest(
        product_version=__version__,
        created=datetime.now(UTC).astimezone().isoformat(timespec="seconds"),
        options=options,
        sources=list(read.sources),
    )
    written = write_run(Path(out), results, tables, manifest, Rendering(jobs, scheduler, progress))
    return Assessment(
        **tables,
        out=Path(out),
        reports=written.reports,
        failures=written.failures,
        set_aside=written.set_aside,
        warnings=written.warnings,
        readings=read.readings,
        results=results,
    )


def read_columns(
    inventory: Any,
    *,
    overlays: PathLike | Iterable[PathLike] = (),
    mappings: PathLike | Iterable[PathLike] = (),
    sheets: str | Iterable[str] = (),
) -> Sequence[TableReading]:
    """How `assess` would read each column of each table, without assessing anything."""
    paths, names = [Path(mapping) for mapping in _listed(mappings)], [str(sheet) for sheet in _listed(sheets)]
    return read_inventory(
        _sources(inventory), load_rules(_listed(overlays), shown=[EVERY_RULE]), paths, names, compact=True
    ).readings


def _sources(inventory: Any) -> list[Any]:
    if not (sources := list(inventory) if isinstance(inventory, list | tuple) else [inventory]):
        raise RetrofitError(say("run.no_inventory"))
    return sources


def _listed(given: PathLike | Iterable[PathLike]) -> list[PathLike]:
    return [given] if isinstance(given, str | os.PathLike) else list(given)
