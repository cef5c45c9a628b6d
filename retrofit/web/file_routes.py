"""The first step: files, and how they are read."""

import json
from contextlib import suppress
from pathlib import Path
from typing import Any

from pydantic import BaseModel
from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import JSONResponse, Response

from retrofit.errors import RetrofitError
from retrofit.rulebook import built_in_overlays
from retrofit.run.write_faults import write_faults
from retrofit.web import corrections, runs, uploads
from retrofit.web.drafts import from_csv
from retrofit.web.problems import column_letters
from retrofit.web.refusals import refusal
from retrofit.web.session import Call
from retrofit.web.workspace import FOLDERS, OPTIONS
from retrofit.wording import catalogue


class Named(BaseModel):
    name: str


class Presets(BaseModel):
    overlays: list[str]
    revision: str


class Corrections(BaseModel):
    name: str
    tables: list[corrections.TableCorrections]
    revision: str


def offered_presets() -> list[str]:
    """Those with words of their own. `mean` has none, since it must not decide that a structure is safe."""
    return [name for name in built_in_overlays() if f"preset_{name}" in catalogue("web")]


def _structure_in(path: Path) -> str | None:
    with suppress(RetrofitError, OSError):
        return next((row.get("structure_id") for row in from_csv(path.read_bytes(), path.name)), None)
    return None


def files_page(call: Call) -> Response:
    workspace, inputs = call.workspace, call.workspace.inputs()
    files = [
        {"name": name, "role": role, "shown": Path(name).name, "size": workspace.path(name).stat().st_size}
        for role in FOLDERS
        for name in workspace.files(role)
    ]
    latest = next(iter(workspace.runs()), None)
    return call.page(
        "files",
        {"limit": uploads.MOST_UPLOAD_BYTES, "revision": workspace.revision(OPTIONS)},
        files=files,
        structures={name: _structure_in(workspace.path(name)) for name in inputs.members},
        inputs=inputs,
        presets=offered_presets(),
        is_current=latest and runs.is_current(workspace, latest),
    )


async def upload(request: Request) -> Response:
    call = Call(request, b"")
    arrived = uploads.arriving(call.workspace)
    try:
        with write_faults(call.workspace.root), arrived.open("wb") as file:
            async for piece in request.stream():
                file.write(piece)
        name = await run_in_threadpool(
            uploads.keep, call.workspace, arrived, call.query("name"), bool(call.query("replace"))
        )
    finally:
        arrived.unlink(missing_ok=True)
    return JSONResponse({"name": name})


def add_samples(call: Call) -> None:
    uploads.add_samples(call.workspace)


def remove(call: Call) -> None:
    call.workspace.role_of(name := call.body(Named).name)
    call.workspace.remove(name)


def choose_presets(call: Call) -> dict[str, Any]:
    body = call.body(Presets)
    with call.workspace.changing(OPTIONS, body.revision):
        chosen = [name for name in offered_presets() if name in body.overlays]
        call.workspace.write(OPTIONS, json.dumps({"overlays": chosen}).encode())
        return {"revision": call.workspace.revision(OPTIONS), "command": call.workspace.inputs().command}


def file_status(call: Call) -> dict[str, Any]:
    reading = call.session.reading(call.workspace.inputs(), call.query("name"), call.lang)
    return {"rows": reading.rows, "counts": reading.counts, "refusal": reading.refusal, "tables": len(reading.tables)}


def columns_page(call: Call) -> Response:
    inputs, name = call.workspace.inputs(), call.query("name")
    reading, book = call.session.reading(inputs, name, call.lang), inputs.book
    tables = [
        {
            "reading": table,
            "kind": corrections.spec_of(table).kind if table.by != "headers" else "",
            "proposed": corrections.proposals(book, table) if reading.refusal else (None, {}),
            "letters": column_letters(table.columns),
            "units": corrections.units_of(inputs, table),
            "mapping": (used := corrections.mapping_in_use(inputs, table)) and Path(used).name,
        }
        for table in reading.tables
    ]
    data = {"name": name, "revision": inputs.stamp((name,), inputs.mappings)}
    return call.page(
        "columns",
        data | {"targets": corrections.targets(book, call.lang)},
        name=Path(name).name,
        reading=reading,
        tables=tables,
        kinds={kind.id: kind.spec.title[call.lang] for kind in (book.structure_kind, *book.member_kinds)},
        terms={code: term[call.lang] for code, term in book.ruleset.terms.items()},
    )


def correct(call: Call) -> None:
    body, workspace = call.body(Corrections), call.workspace

    def refuse_if_changed() -> None:
        if (now := workspace.inputs()).stamp((body.name,), now.mappings) != body.revision:
            raise refusal("changed_elsewhere", 409, name=FOLDERS["correction"])

    inputs = workspace.inputs()
    tables = call.session.reading(inputs, body.name, call.lang).tables
    refuse_if_changed()
    made = call.session.views.call(corrections.corrected, inputs, tables, body.tables, uploads.arriving(workspace))
    with workspace.writing:
        refuse_if_changed()
        for name, text in made.items():
            workspace.write(name, text.encode())


def template(call: Call) -> Response:
    from retrofit.report.workbooks.template import template_workbook

    book = call.workspace.inputs().book
    headers = {"Content-Disposition": 'attachment; filename="template.xlsx"'}
    return Response(template_workbook(book, list(book.kinds.values())), 200, headers, "application/octet-stream")
