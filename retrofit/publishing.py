"""Results to a run folder: the tables and the record, then what is for people."""

from collections.abc import Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from dataclasses import dataclass, field
from pathlib import Path

import polars as pl

from retrofit.errors import RetrofitError
from retrofit.inventory.model import TableReading
from retrofit.language.messages import Message
from retrofit.language.ruleset import FORMAT_VERSION
from retrofit.language.schema import Language, Text
from retrofit.progress import Progress, silent
from retrofit.run.folder import RunDraft, drafting_run, open_run
from retrofit.run.geojson import GEOJSON, write_geojson
from retrofit.run.output_folder import sha256_of
from retrofit.run.record import INPUTS, RULES, Manifest, StoredRun, write_record
from retrofit.run.results import Results
from retrofit.run.signoffs import OUTLINE, correcting_overlay
from retrofit.run.tables import write_csv
from retrofit.wording import say


@dataclass(frozen=True)
class Rendering:
    jobs: int | None = None
    scheduler: str | None = None
    progress: Progress = silent

    def __post_init__(self) -> None:
        if self.jobs is not None and self.jobs < 1:
            raise RetrofitError(say("run.few_jobs", jobs=self.jobs))


@dataclass(frozen=True)
class Written:
    reports: dict[str, Path] = field(default_factory=dict)
    failures: list[Message] = field(default_factory=list)
    set_aside: list[Path] = field(default_factory=list)
    warnings: list[Text] = field(default_factory=list)


def saved_mappings(readings: Sequence[TableReading]) -> dict[str, str]:
    """Each distinct mapping that a run used, by the name of its file."""
    texts = dict.fromkeys(reading.mapping for reading in readings if reading.mapping)
    return {f"mapping-as-read{f'-{number}' if number > 1 else ''}.yaml": text for number, text in enumerate(texts, 1)}


def write_run(
    out: Path, results: Results, tables: Mapping[str, pl.DataFrame], manifest: Manifest, rendering: Rendering
) -> Written:
    with drafting_run(out) as draft:
        outline = correcting_overlay(results.book, manifest.options.lang)
        names = [*(f"{name}.csv" for name in tables), RULES, INPUTS, *([OUTLINE] if outline else [])]
        draft.files.refuse_to_overwrite(names)
        if outline:
            (draft.path / OUTLINE).write_bytes(outline.encode())
        # The map takes as long as the rest, and no writer keeps two processors busy.
        with ThreadPoolExecutor(1) as helper:
            ranking = results.ranking
            has_map = ranking.fact("latitude").is_not_null().any() or ranking.table["present"].has_nulls()
            record = helper.submit(write_record, draft.path, results.book, results.inventory)
            geojson = helper.submit(write_geojson, ranking, draft.path / GEOJSON) if has_map else None
            for name, table in tables.items():
                write_csv(table, draft.path / f"{name}.csv")
            record.result()
            if geojson:
                geojson.result()
        for name, text in saved_mappings(results.inventory.readings).items():
            (draft.path / name).write_bytes(
                (f"# {say('summary.saved_mapping')[manifest.options.lang]}\n{text}").encode()
            )
        manifest.files = {RULES: sha256_of(draft.path / RULES)}
        # An earlier run stays whole until this one is. Without one, the tables need not wait for the reports.
        if manifest.options.reports == "none" or draft.earlier is None:
            draft.commit(manifest)
        if manifest.options.reports == "none":
            return Written(set_aside=draft.files.set_aside)
        return _for_people(draft, results, tables, manifest, manifest, None, rendering)


def add_reports(folder: Path, structure_ids: Sequence[str], lang: Language | None, rendering: Rendering) -> Written:
    """Make reports from a stored run: of these structures, or else of every one that has members."""
    open_run(folder)  # says so if it is no run folder, before a lock is made in it
    with drafting_run(folder) as draft:
        assert draft.earlier is not None
        stored = StoredRun(folder, draft.earlier)
        results = stored.results(lang)
        for structure in set(structure_ids) - set(results.structures["structure_id"]):
            raise stored.no_such_structure(structure)
        options = stored.manifest.options.model_copy(
            update={"lang": lang or stored.manifest.options.lang, "reports": "all"}
        )
        draft.keep_earlier_run()
        shown = stored.manifest.model_copy(update={"options": options})
        return _for_people(draft, results, results.tables(), shown, stored.manifest, structure_ids or None, rendering)


def write_in_language(folder: Path, out: Path, lang: Language, rendering: Rendering) -> Written:
    """A stored run as it would have been written in another language. Its tables have words too."""
    stored = open_run(folder)
    results, options = stored.results(lang), stored.manifest.options.model_copy(update={"lang": lang, "reports": "all"})
    manifest = stored.manifest.model_copy(update={"options": options, "format_version": FORMAT_VERSION, "reports": {}})
    return write_run(out, results, results.tables(), manifest, rendering)


def _for_people(
    draft: RunDraft,
    results: Results,
    tables: Mapping[str, pl.DataFrame],
    shown: Manifest,
    stored: Manifest,
    structure_ids: Sequence[str] | None,
    rendering: Rendering,
) -> Written:
    from retrofit.report.rendering.batch import Batch, default_reports
    from retrofit.report.rendering.cluster import on_cluster
    from retrofit.report.rendering.overviews import OVERVIEWS, write_overviews

    draft.files.refuse_to_overwrite(OVERVIEWS)
    batch = Batch(results, shown, draft)
    wanted = list(dict.fromkeys(structure_ids or default_reports(results, only_ng=shown.options.reports == "ng")))
    with ExitStack() as stack:
        cluster = stack.enter_context(on_cluster(rendering.scheduler)) if rendering.scheduler else None
        batch.run(wanted, rendering.jobs, cluster, rendering.progress)
    write_overviews(batch, tables)
    draft.commit(stored)
    return Written(
        {structure: draft.folder / name for structure, name in batch.written.items()},
        batch.failures,
        draft.files.set_aside,
        batch.warnings,
    )
