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
from retrofit.language.schema import Language
from retrofit.rulebook import built_in_overlays
from retrofit.run.signoff_file import holds_signoffs
from retrofit.run.write_faults import write_faults
from retrofit.web import corrections, repeats, runs, uploads
from retrofit.web.drafts import from_csv
from retrofit.web.problems import column_letters
from retrofit.web.refusals import refusal
from retrofit.web.session import Call
from retrofit.web.workspace import FOLDERS, OPTIONS
from retrofit.wording import catalogue, say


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
    # Its suffix may be what tells its format.
    arrived = uploads.arriving(call.workspace).with_suffix(Path(uploads.safe_name(call.query("name"))).suffix)
    try:
        with write_faults(call.workspace.root), arrived.open("wb") as file:
            async for piece in request.stream():
                file.write(piece)
        return JSONResponse(await run_in_threadpool(_add, call, arrived))
    finally:
        arrived.unlink(missing_ok=True)


def _add(call: Call, arrived: Path) -> dict[str, Any]:
    """With `ask`, a file that repeats the bridges of others is not added. The answer names those that it `replaces`."""
    workspace, replaced = call.workspace, call.request.query_params.getlist("replaces")
    role = "checked" if call.session.views.call(holds_signoffs, arrived) else ""
    name, inputs = uploads.place_of(arrived, call.query("name"), role), workspace.inputs()
    for other in (other for other in replaced if other not in inputs.inventories):
        raise refusal("no_such_file", 404, name=other)
    if call.query("ask") and name.startswith(FOLDERS["inventory"]) and not uploads.is_kept(workspace, arrived, name):
        others = [other for other in inputs.inventories if other != name and other not in replaced]
        if others and (found := call.session.views.call(repeats.repeated_files, inputs, arrived, others)):
            return {"name": None, "repeats": [_question(name, *each, call.lang) for each in found]}
    with workspace.writing:
        uploads.keep(workspace, arrived, call.query("name"), bool(call.query("replace")), role)
        for other in set(replaced) - {name}:
            workspace.remove(other)
    return {"name": name}


def _question(new: str, old: str, count: int, total: int, lang: Language) -> dict[str, Any]:
    fields = {"new": Path(new).name, "old": Path(old).name, "count": count, "total": total, "rest": total - count}
    keys = ("repeats_bridges", *["rest_would_go"] * (count < total), "replace_it")
    return {"name": old, "count": count, "lines": [say(f"web.{key}", **fields)[lang] for key in keys]}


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
    tables = sum(sheet.is_wanted if reading.refusal else sheet.is_read for sheet in reading.sheets)
    return {"rows": reading.rows, "counts": reading.counts, "refusal": reading.refusal, "tables": tables}


def columns_page(call: Call) -> Response:
    inputs, name = call.workspace.inputs(), call.query("name")
    reading, book = call.session.reading(inputs, name, call.lang), inputs.book
    tables = [
        {
            "sheet": sheet,
            "reading": table,
            "kind": corrections.spec_of(table).kind if table.by != "headers" else "",
            "proposed": corrections.proposals(book, table) if not sheet.is_read else (None, {}),
            "letters": column_letters(table.columns),
            "units": corrections.units_of(inputs, table),
            "meanings": corrections.meanings_of(book, sheet),
            "mapping": ", ".join(Path(used).name for used in corrections.mappings_in_use(inputs, sheet)),
        }
        for sheet, table in ((sheet, sheet.table) for sheet in reading.sheets)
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
    sheets = call.session.reading(inputs, body.name, call.lang).sheets
    refuse_if_changed()
    made = call.session.views.call(corrections.corrected, inputs, sheets, body.tables, uploads.arriving(workspace))
    with workspace.writing:
        refuse_if_changed()
        for name, text in made.items():
            workspace.write(name, text.encode())


def template(call: Call) -> Response:
    from retrofit.report.workbooks.template import template_workbook

    book = call.workspace.inputs().book
    headers = {"Content-Disposition": 'attachment; filename="template.xlsx"'}
    return Response(template_workbook(book, list(book.kinds.values())), 200, headers, "application/octet-stream")
