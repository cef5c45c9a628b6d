"""A PDF for each structure. Only those that are missing or outdated are made."""

import hashlib
import os
import zlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

import polars as pl

from retrofit.errors import RetrofitError
from retrofit.language.messages import Message
from retrofit.language.schema import Text
from retrofit.plain_text import file_stem
from retrofit.progress import Progress
from retrofit.report.rendering import pdf
from retrofit.report.rendering.jobs import ReportJob, packed
from retrofit.report.rendering.workers import Renderer, in_processes, in_this_process
from retrofit.run.folder import RunDraft
from retrofit.run.record import RULES, Manifest, rules_as_json
from retrofit.run.results import Results
from retrofit.version import __version__
from retrofit.wording import fault, tell


def report_paths(structures: pl.DataFrame, wanted: Sequence[str]) -> dict[str, str]:
    """Ids that differ only in case get different files on Windows and macOS too."""
    ids = structures["structure_id"]
    twins = set(ids.filter(ids.str.to_uppercase().str.to_lowercase().is_duplicated()))
    return {structure: f"reports/{file_stem(structure, distinguish=structure in twins)}.pdf" for structure in wanted}


def default_reports(results: Results, only_ng: bool = False) -> list[str]:
    """A structure with ledger facts alone gets a report only on request."""
    structures = results.structures
    return structures.filter(pl.col("verdict") == "ng" if only_ng else pl.col("governing_member").is_not_null())[
        "structure_id"
    ].to_list()


@dataclass
class Batch:
    results: Results
    manifest: Manifest
    draft: RunDraft
    written: dict[str, str] = field(default_factory=dict)
    failures: list[Message] = field(default_factory=list)
    warnings: list[Text] = field(default_factory=list)

    def run(self, wanted: Sequence[str], jobs: int | None, cluster: Renderer | None, progress: Progress) -> None:
        """One report that fails does not stop the rest."""
        paths = report_paths(self.results.structures, wanted)
        self.draft.files.refuse_to_overwrite(paths.values())
        advance, keys = progress(tell("run.stage_reports"), len(paths)), {}
        for case in self.results.cases(wanted):
            keys[case.id] = self._key(case.digest)
            if self.draft.reuse(paths[case.id], keys[case.id]):
                self.written[case.id] = paths[case.id]
                advance(1)
        needed = [structure for structure in wanted if structure not in self.written]
        if not needed:
            return
        try:
            for job, result in (cluster or _local(jobs, len(needed)))(self._jobs(needed)):
                if isinstance(result, bytes):
                    self.draft.add_report(paths[job.structure_id], keys[job.structure_id], result)
                    self.written[job.structure_id] = paths[job.structure_id]
                else:
                    self.failures.append(tell("run.report_failed", structure_id=job.structure_id, cause=fault(result)))
                advance(1)
        except RetrofitError as error:
            self.failures.append(Message.of(error))

    def _key(self, digest: str) -> str:
        """Changes whenever anything that a report shows does, except its date."""
        options = self.manifest.options.model_dump_json(include={"overlays", "settings", "lang"})
        return hashlib.sha256(f"{__version__} {self.manifest.files[RULES]} {options} {digest}".encode()).hexdigest()

    def _jobs(self, structure_ids: Sequence[str]) -> Iterator[ReportJob]:
        rules = zlib.compress(rules_as_json(self.results.book))
        light = {"files": {RULES: self.manifest.files[RULES]}, "reports": {}, "product_version": __version__}
        manifest = self.manifest.model_copy(update=light).model_dump_json()
        for case in self.results.cases(structure_ids):
            # The worker finds the problems that the rules raise again, so only those of reading are sent.
            read = self.results.inventory.problems.join(
                case.inventory.table, on=["source", "row"], how="semi", maintain_order="left"
            )
            yield ReportJob(case.id, rules, manifest, packed(case.inventory.table), packed(read))


def _local(jobs: int | None, reports: int) -> Renderer:
    pdf.renderer()  # a missing library is one message, not one for every report
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    count = min(jobs or cores, reports)
    return in_this_process if count == 1 and reports <= 100 else in_processes(count)
