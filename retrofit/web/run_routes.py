"""The second step: jobs, and the results of a run."""

import json
from pathlib import Path
from typing import Any

from pydantic import BaseModel
from starlette.responses import FileResponse, HTMLResponse, Response

from retrofit.run.record import read_manifest
from retrofit.web import runs
from retrofit.web.guard import REPORT_POLICY
from retrofit.web.jobs import Task
from retrofit.web.refusals import refusal
from retrofit.web.session import Call
from retrofit.wording import say


class Order(BaseModel):
    task: Task
    run: str | None = None
    id: str = ""


def start_job(call: Call) -> dict[str, Any]:
    order = call.body(Order)
    return call.session.jobs.start(order.task, order.run, order.id, call.lang).status(call.lang)


def job_status(call: Call) -> dict[str, Any]:
    return call.session.jobs[call.query("job")].status(call.lang)


def cancel_job(call: Call) -> None:
    call.session.jobs[call.query("job")].is_cancelled = True


def download(call: Call) -> Response:
    if (file := call.session.jobs[call.query("job")].file) is None:
        raise refusal("no_such_job", 404)
    return FileResponse(file, filename=file.name)


def _folder(call: Call) -> Path:
    return call.workspace.run_folder(call.query("run") or next(iter(call.workspace.runs()), ""))


def _views(call: Call, folder: Path) -> tuple[Path, Path]:
    files = runs.view_files(call.workspace, read_manifest(folder), call.lang)
    if not all(file.is_file() for file in files):
        call.session.views.call(runs.views_made, call.workspace.root, folder, call.lang)
    return files


def _run_page(call: Call, name: str) -> Response:
    if not (every := call.workspace.runs()):
        return call.page("no_results")
    folder = _folder(call)
    return call.page(
        name,
        {"run": folder.name, "not_reached": say("rules_page.not_reached")[call.lang]},
        run=folder.name,
        runs=every,
        overlays=[Path(overlay).name for overlay in read_manifest(folder).options.overlays],
        is_current=runs.is_current(call.workspace, folder.name),
        **json.loads(_views(call, folder)[0].read_bytes()),
    )


def results_page(call: Call) -> Response:
    return _run_page(call, "results")


def problems_page(call: Call) -> Response:
    return _run_page(call, "problems")


def listing(call: Call) -> Response:
    return FileResponse(_views(call, _folder(call))[1])


def answer(call: Call) -> dict[str, str]:
    subject = _folder(call), call.query("id"), call.query("member")
    return {"html": call.session.views.call(runs.short_answer, *subject, call.lang)}


def report_page(call: Call) -> Response:
    page = call.session.views.call(runs.report_page, _folder(call), call.query("id"), call.lang)
    return HTMLResponse(page, headers={"Content-Security-Policy": REPORT_POLICY})
