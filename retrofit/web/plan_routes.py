"""The third step: the programme of a run."""

import shutil
from collections.abc import Callable
from functools import lru_cache, partial
from pathlib import Path
from typing import Any, Literal

from pydantic import Base64Bytes, BaseModel, Field, ValidationError
from starlette.responses import Response

from retrofit.programme.record import open_plan
from retrofit.programme.rules import STEPS, programme_rules
from retrofit.programme.terms import Terms
from retrofit.run.record import MANIFEST
from retrofit.run.single_file import write_file
from retrofit.web import plan_files, runs, uploads
from retrofit.web.plan_files import PLANS, TYPED
from retrofit.web.plan_form import LONGEST_BUDGET, LONGEST_CELL, MOST_FIXES, Reading, Source, Typed, read_form
from retrofit.web.plan_view import schedule_html
from retrofit.web.refusals import Refusal, refusal
from retrofit.web.session import Call, Session
from retrofit.wording import say

MOST_PRICE_BYTES = 2 * 2**20


class Asked(BaseModel):
    typed: Typed
    search: str = Field(default="", max_length=LONGEST_CELL)
    file: Literal["document", "workbook"] = "document"


class Saved(BaseModel):
    typed: Typed
    revision: str | None
    """None overwrites whatever is there."""
    keeps_earlier: bool = False
    """A copy for each keystroke would bury earlier/, so the page says when one is worth keeping."""


class PriceFile(BaseModel):
    name: str
    content: Base64Bytes


def _run(call: Call) -> str:
    every = call.workspace.runs()
    if (run := call.query("run") or next(iter(every), "")) not in every:
        raise refusal("no_such_run", 404, name=run)
    return run


def _source(call: Call) -> Source:
    run = _run(call)
    return _source_of(call.session, run, call.workspace.revision(f"runs/{run}/{MANIFEST}"))


@lru_cache(maxsize=2)
def _source_of(session: Session, run: str, revision: str) -> Source:
    return Source(session.views.call(plan_files.bridges_in, session.workspace.run_folder(run)))


def _offers_made_up_prices(call: Call) -> bool:
    return plan_files.holds_only_samples(call.workspace) and runs.is_current(call.workspace, _run(call))


def plan_page(call: Call) -> Response:
    workspace, book = call.workspace, programme_rules()
    if not (every := workspace.runs()):
        return call.page("plan", run=None)
    run, source, typed, is_damaged = _run(call), _source(call), Typed(), False
    with workspace.writing:
        try:
            typed = Typed.model_validate_json(path.read_bytes()) if (path := workspace.path(TYPED)).exists() else typed
        except ValidationError:
            is_damaged = True
        revision = workspace.revision(TYPED)
    data = {
        "run": run,
        "typed": typed.model_dump(),
        "revision": revision,
        "names": {own.structure_id: source.names.get(own.structure_id) for own in typed.fixed},
        "limits": {"bytes": MOST_PRICE_BYTES, "fixes": MOST_FIXES},
        "too_many": say("plan_page.too_many_fixes", limit=MOST_FIXES)[call.lang],
    }
    return call.page(
        "plan",
        data,
        run=run,
        runs=every,
        is_current=runs.is_current(workspace, run),
        damaged=is_damaged and TYPED,
        groups={key: {name: book.inputs[name] for name in names} for key, names in source.groups.items() if names},
        offers_made_up=_offers_made_up_prices(call),
        kept=list(dict.fromkeys(filter(None, [*plan_files.kept_plans(workspace), typed.since]))),
        steps=STEPS,
        longest={"budget": LONGEST_BUDGET, "cell": LONGEST_CELL},
    )


def save(call: Call) -> dict[str, str]:
    body, workspace = call.body(Saved), call.workspace
    with workspace.writing if body.revision is None else workspace.changing(TYPED, body.revision):
        if body.keeps_earlier or body.revision is None:
            workspace.keep_earlier(TYPED)
        write_file(workspace.path(TYPED), body.typed.model_dump_json(indent=1).encode(), replace=True)
        return {"revision": workspace.revision(TYPED)}


def _reading(call: Call, typed: Typed) -> Reading:
    opening, earlier = Reading(), None
    with opening.at("since"):
        earlier = open_plan(plan_files.kept_folder(call.workspace, typed.since)).as_earlier() if typed.since else None
    reading = read_form(typed, _source(call), earlier, call.lang)
    reading.wrong |= opening.wrong
    reading.programme = None if opening.wrong else reading.programme
    return reading


def schedule(call: Call) -> dict[str, Any]:
    asked = call.body(Asked)
    reading = _reading(call, asked.typed)
    return {
        "parts": reading.programme and schedule_html(reading.programme, asked.search),
        "wrong": {name: own[call.lang] for name, own in reading.wrong.items()},
        "said": {name: own[call.lang] for name, own in reading.said.items()},
        "missing": reading.missing,
        "made_up": [f"prices.{name}" for name in _made_up(reading.prices)],
    }


def _made_up(prices: dict[str, float]) -> list[str]:
    """Known by their values, so that the mark outlasts the samples. A factor such as 2 is no sign by itself."""
    same = [name for name, price in prices.items() if price == plan_files.made_up_prices().get(name)]
    return same if any(not programme_rules().inputs[name].default for name in same) else []


def _settled(call: Call, typed: Typed) -> tuple[Path, Terms, Path | None]:
    """The run, the terms and the earlier plan."""
    if (programme := _reading(call, typed).programme) is None:
        raise Refusal(say("plan_page.not_ready"))
    since = plan_files.kept_folder(call.workspace, typed.since) if typed.since else None
    return call.workspace.run_folder(_run(call)), programme.terms, since


def keep(call: Call) -> dict[str, str]:
    settled, folder = _settled(call, call.body(Asked).typed), call.workspace.unused(PLANS)
    call.session.views.call(plan_files.keep, *settled, folder)
    return {"name": folder.name, "message": say("plan_page.was_kept", folder=f"{PLANS}/{folder.name}")[call.lang]}


def start_download(call: Call) -> dict[str, Any]:
    asked = call.body(Asked)
    work = partial(plan_files.download, *_settled(call, asked.typed), asked.file)
    return call.session.jobs.make(work).status(call.lang)


def _as_typed(prices: dict[str, float]) -> dict[str, str]:
    return {name: f"{price:,.12g}" for name, price in prices.items()}


def load_prices(call: Call) -> dict[str, str]:
    if len((file := call.body(PriceFile)).content) > MOST_PRICE_BYTES:
        raise refusal("too_large", 413, limit=MOST_PRICE_BYTES // 2**20)
    path = uploads.arriving(call.workspace) / uploads.safe_name(file.name)
    try:
        write_file(path, file.content, replace=False)
        prices = call.session.views.call(plan_files.prices_in, path)
    finally:
        shutil.rmtree(path.parent, ignore_errors=True)
    if not prices:
        raise Refusal(say("plan_page.no_prices", name=path.name))
    return _as_typed(prices)


def made_up_prices(call: Call) -> dict[str, str]:
    if not _offers_made_up_prices(call):
        raise Refusal(say("plan_page.only_for_samples"))
    return _as_typed(plan_files.made_up_prices())


def blank_prices(call: Call) -> Response:
    from retrofit.report.workbooks.prices import prices_template

    headers = {"Content-Disposition": 'attachment; filename="prices.xlsx"'}
    return Response(prices_template(programme_rules(), ".xlsx", call.lang), 200, headers, "application/octet-stream")


ROUTES: dict[str, Callable[[Call], Any]] = {
    "GET /plan": plan_page,
    "GET /prices": blank_prices,
    "POST /api/plan": schedule,
    "POST /api/plan/save": save,
    "POST /api/plan/keep": keep,
    "POST /api/plan/download": start_download,
    "POST /api/plan/prices": load_prices,
    "GET /api/plan/made_up_prices": made_up_prices,
}
