"""The one long job that may be under way: a run, its audit, or a download that has to be made."""

import secrets
import shutil
import threading
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal

from retrofit.language.messages import in_language
from retrofit.language.schema import Language, Text
from retrofit.run.write_faults import write_faults
from retrofit.web import audits, runs
from retrofit.web.app_wording import in_app_words
from retrofit.web.refusals import message_of, refusal
from retrofit.web.worker import Worker
from retrofit.web.workspace import RUNS, Workspace
from retrofit.wording import tell

Task = Literal["run", "audit", "full_audit", "report", "workbook", "archive"]
_REMEMBERED = 8


@dataclass
class Job:
    id: str = field(default_factory=lambda: secrets.token_hex(8))
    state: Literal["running", "done", "failed", "cancelled"] = "running"
    is_cancelled: bool = False
    progress: tuple[str, int, int] = field(default_factory=lambda: (tell("web.stage_starting"), 0, 0))
    run: str = ""
    file: Path | None = None
    messages: list[Text] = field(default_factory=list)

    def heard(self, stage: str, done: int, total: int) -> None:
        self.progress = stage, done, total

    def status(self, lang: Language) -> dict[str, Any]:
        stage, done, total = self.progress
        return {
            "id": self.id,
            "state": self.state,
            "stage": in_language(stage, lang),
            "done": done,
            "total": total,
            "run": self.run,
            "file": self.file and self.file.name,
            "messages": [message[lang] for message in self.messages],
        }


class Jobs:
    def __init__(self, workspace: Workspace) -> None:
        self.workspace, self.worker = workspace, Worker(workspace.root)
        self._jobs: dict[str, Job] = {}
        self._starting = threading.Lock()

    @property
    def running(self) -> Job | None:
        return next((job for job in list(self._jobs.values()) if job.state == "running"), None)

    def __getitem__(self, job_id: str) -> Job:
        if job_id not in self._jobs:
            raise refusal("no_such_job", 404)
        return self._jobs[job_id]

    def start(self, task: Task, run: str | None, structure_id: str, lang: Language) -> Job:
        """Without a run, a download comes from the files as they are now, which are assessed first if need be."""

        def work(job: Job) -> None:
            job.run = run or self._current_run(job, lang, again=task == "run")
            if task in ("audit", "full_audit"):
                self._audit(job, lang, sizes_all=task == "full_audit")
            elif task != "run":
                place = self.workspace.run_folder(job.run), self._folder(job)
                job.file, job.messages = self.worker.watch(job, runs.DOWNLOADS[task], *place, structure_id, lang)

        return self._begin(work)

    def make(self, download: Callable[[Path], runs.Made]) -> Job:
        """Any other download. It is made in the worker, and is given the folder to write into."""

        def work(job: Job) -> None:
            job.file, job.messages = self.worker.watch(job, download, self._folder(job))

        return self._begin(work)

    def _begin(self, work: Callable[[Job], None]) -> Job:
        with self._starting:
            if self.running:
                raise refusal("busy", 409)
            while len(self._jobs) >= _REMEMBERED:
                shutil.rmtree(self._folder(self._jobs.pop(next(iter(self._jobs)))), ignore_errors=True)
            job = Job()
            self._jobs[job.id] = job
        threading.Thread(target=self._do, args=(job, work), daemon=True).start()
        return job

    def _do(self, job: Job, work: Callable[[Job], None]) -> None:
        try:
            work(job)
            job.messages = [*map(in_app_words, job.messages)]
            job.state = "done"
        except Exception as error:
            job.messages = [message_of(error)]
            job.state = "cancelled" if job.is_cancelled else "failed"

    def _folder(self, job: Job) -> Path:
        return self.workspace.scratch(f"work/{job.id}")

    def _audit(self, job: Job, lang: Language, sizes_all: bool) -> None:
        """Only a whole audit comes into audits/."""
        workspace, draft = self.workspace, self._folder(job) / "audit"
        place = workspace.inputs(), workspace.run_folder(job.run), draft
        try:
            job.messages = self.worker.watch(job, audits.audit_into, *place, lang, sizes_all)
            audits.keep(workspace, draft, job.run)
        finally:
            shutil.rmtree(self._folder(job), ignore_errors=True)

    def _current_run(self, job: Job, lang: Language, again: bool) -> str:
        workspace, inputs = self.workspace, self.workspace.inputs()
        if not again and (done := workspace.runs()) and runs.is_current(workspace, done[0]):
            return done[0]
        if not inputs.inventories + inputs.members:
            raise refusal("nothing_to_assess")
        # Only a whole run comes into runs/.
        stamp, draft = inputs.stamp(), self._folder(job) / "run"
        try:
            self.worker.watch(job, runs.assess_into, inputs, draft, lang)
            with write_faults(workspace.root):
                (folder := workspace.unused(RUNS)).parent.mkdir(exist_ok=True)
                runs.stamp_file(workspace, folder.name).write_text(stamp)
                draft.rename(folder)
        finally:
            shutil.rmtree(draft, ignore_errors=True)
        return folder.name
