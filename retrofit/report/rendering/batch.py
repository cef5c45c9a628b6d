"""The files of each structure's report. Only those that are missing or outdated are made."""

import hashlib
import os
import zlib
from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass, field

import polars as pl

from retrofit.errors import RetrofitError
from retrofit.language.messages import Message
from retrofit.language.schema import Text
from retrofit.plain_text import file_stem
from retrofit.progress import Progress
from retrofit.report.rendering import pango
from retrofit.report.rendering.jobs import FILES, ReportJob, packed
from retrofit.report.rendering.workers import Renderer, in_processes, in_this_process
from retrofit.run.folder import RunDraft
from retrofit.run.record import RULES, Manifest, rules_as_json
from retrofit.run.results import Results
from retrofit.version import __version__
from retrofit.wording import fault, tell


def file_stems(structures: pl.DataFrame, wanted: Sequence[str]) -> dict[str, str]:
    """Ids that differ only in case get different files on Windows and macOS too."""
    ids = structures["structure_id"]
    twins = set(ids.filter(ids.str.to_uppercase().str.to_lowercase().is_duplicated()))
    return {structure: file_stem(structure, distinguish=structure in twins) for structure in wanted}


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
        stems = file_stems(self.results.structures, wanted)
        self.draft.files.refuse_to_overwrite(path.format(stem) for stem in stems.values() for path in FILES.values())
        advance, keys = progress(tell("run.stage_reports"), len(stems)), {}
        forms = [form for form in FILES if form != "pdf" or cluster or pango.is_available()]
        for case in self.results.cases(wanted):
            keys[case.id] = {form: self._key(case.digest, form) for form in FILES}
            if all(self.draft.reuse(FILES[form].format(stems[case.id]), keys[case.id][form]) for form in forms):
                self._note(case.id, stems[case.id], forms)
                advance(1)
        needed = [structure for structure in wanted if structure not in self.written]
        if not needed:
            return
        try:
            for job, result in (cluster or _local(jobs, len(needed)))(self._jobs(needed)):
                structure = job.structure_id
                if isinstance(result, BaseException):
                    cause = result if isinstance(result, RetrofitError) else fault(result)
                    self.failures.append(tell("run.report_failed", structure_id=structure, cause=cause))
                else:
                    for form, content in result.items():
                        self.draft.add_report(FILES[form].format(stems[structure]), keys[structure][form], content)
                    self._note(structure, stems[structure], result)
                advance(1)
        except RetrofitError as error:
            self.failures.append(Message.of(error))

    def _note(self, structure: str, stem: str, forms: Container[str]) -> None:
        self.written[structure] = FILES["pdf" if "pdf" in forms else "html"].format(stem)
        if "pdf" not in forms:
            self.warn_of_pango()

    def warn_of_pango(self) -> None:
        if (warning := pango.without_pango()) not in self.warnings:
            self.warnings.append(warning)

    def _key(self, digest: str, form: str) -> str:
        """Changes whenever anything that a report shows does, except its date."""
        options = self.manifest.options.model_dump_json(include={"overlays", "settings", "lang"})
        return hashlib.sha256(
            f"{__version__} {self.manifest.files[RULES]} {options} {digest} {form}".encode()
        ).hexdigest()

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
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    count = min(jobs or cores, reports)
    return in_this_process if count == 1 and reports <= 100 else in_processes(count)
