"""The first step: files, and how they are read."""

import json
from contextlib import suppress
from itertools import groupby, islice
from operator import itemgetter
from pathlib import Path
from typing import Any

from pydantic import BaseModel
from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import FileResponse, JSONResponse, Response

from retrofit.errors import RetrofitError
from retrofit.language.schema import Language
from retrofit.rulebook import built_in_overlays
from retrofit.run.write_faults import write_faults
from retrofit.web import corrections, repeats, runs, samples, uploads, versions
from retrofit.web.drafts import from_csv
from retrofit.web.problems import column_letters
from retrofit.web.refusals import refusal
from retrofit.web.session import Call
from retrofit.web.workspace import FOLDERS, OPTIONS
from retrofit.wording import catalogue, say

_VERSIONS_SHOWN = 50


class Named(BaseModel):
    name: str


class Restoring(BaseModel):
    version: str
    ask: bool = False
    replaces: list[str] = []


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
    latest, made_up = next(iter(workspace.runs()), None), samples.among(inputs)
    page = int(asked) if (asked := call.query("earlier")).isdecimal() and len(asked) < 7 else 0
    earlier = list(islice(versions.latest_first(workspace), page * _VERSIONS_SHOWN, (page + 1) * _VERSIONS_SHOWN + 1))
    return call.page(
        "files",
        {
            "limit": uploads.MOST_UPLOAD_BYTES,
            "revision": workspace.revision(OPTIONS),
            "has_only_samples": bool(inputs.inventories) and set(inputs.inventories) <= set(made_up),
            "inventories": FOLDERS["inventory"],
            "has_members": bool(inputs.members),
        },
        samples=made_up,
        earlier=[(own, all(file.is_in_use(workspace) for file in own.files)) for own in earlier[:_VERSIONS_SHOWN]],
        earlier_page=page,
        has_older=len(earlier) > _VERSIONS_SHOWN,
        shows_earlier=bool(asked),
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
    name = call.session.views.call(uploads.place_of, workspace.root, arrived, call.query("name"))
    _refuse_unknown(call, replaced)
    is_new = not uploads.is_kept(workspace, arrived, name)
    if call.query("ask") and is_new and (questions := _repeats(call, {name: arrived}, replaced)):
        return {"name": None, "repeats": questions}
    broken = [own for own in workspace.namesakes(name) if own.endswith(uploads.YAML) and _is_broken(call, own)]
    uploads.keep(workspace, arrived, name, bool(call.query("replace")), [*replaced, *broken])
    return {"name": name}


def _refuse_unknown(call: Call, replaced: list[str]) -> None:
    for name in set(replaced) - set(call.workspace.files("inventory")):
        raise refusal("no_such_file", 404, name=name)


def _is_broken(call: Call, name: str) -> bool:
    """By a fault of its own, not of another file that it waits for."""
    return call.session.reading(call.workspace.inputs(), name, call.lang).refusal.startswith(f"{Path(name).name}:")


def _repeats(call: Call, coming: dict[str, Path], replaced: list[str]) -> list[dict[str, Any]]:
    """A question for each inventory whose bridges or members one of the coming files repeats."""
    inputs, questions = call.workspace.inputs(), dict[str, dict[str, Any]]()
    others = [other for other in inputs.inventories if other not in (*coming, *replaced)]
    for name, path in coming.items():
        if others and name.startswith(FOLDERS["inventory"]):
            found = call.session.views.call(repeats.repeated_files, inputs, path, others)
            for old, shared in groupby(found, itemgetter(0)):
                questions[old] = _question(name, old, [each[1:] for each in shared], call.lang)
    return list(questions.values())


def _question(new: str, old: str, shared: list[tuple[str, int, int]], lang: Language) -> dict[str, Any]:
    names = {"new": Path(new).name, "old": Path(old).name}
    lines = [
        say(f"web.{key}_{what}", count=count, total=total, rest=total - count, **names)[lang]
        for what, count, total in shared
        for key in ("repeats", *["other"] * (count < total))
    ]
    return {"name": old, "count": shared[0][1], "lines": [*lines, say("web.replace_it", **names)[lang]]}


def add_samples(call: Call) -> None:
    samples.add(call.workspace)


def remove_samples(call: Call) -> None:
    call.workspace.remove(*call.session.views.call(samples.with_their_members, call.workspace.inputs()))


def restore(call: Call) -> dict[str, Any]:
    """It asks as an upload does, since the file that took this one's place may have another name."""
    version = versions.named(call.workspace, (body := call.body(Restoring)).version)
    _refuse_unknown(call, body.replaces)
    if body.ask and (questions := _repeats(call, {own.name: own.path for own in version.files}, body.replaces)):
        return {"repeats": questions}
    versions.restore(call.workspace, version, body.replaces)
    return {}


def earlier_file(call: Call) -> Response:
    for own in versions.named(call.workspace, call.query("version")).files:
        if own.name == call.query("name"):
            return FileResponse(own.path, filename=own.path.name, media_type="application/octet-stream")
    raise refusal("no_such_version", 404)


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
    return {
        "rows": reading.rows,
        "counts": reading.counts,
        "refusal": reading.refusal,
        "tables": tables,
        "lines": reading.lines,
    }


def columns_page(call: Call) -> Response:
    inputs, name = call.workspace.inputs(), call.query("name")
    reading, book = call.session.reading(inputs, name, call.lang), inputs.book
    tables = [
        {
            "sheet": sheet,
            "reading": table,
            "packed": table.file.removeprefix(str(Path(name)))[1:],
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
            raise refusal("changed_elsewhere", 409, name=say("web.role_correction"))

    inputs = workspace.inputs()
    sheets = call.session.reading(inputs, body.name, call.lang).sheets
    refuse_if_changed()
    scratch = uploads.arriving(workspace)
    made = call.session.views.call(corrections.corrected, inputs, body.name, sheets, body.tables, scratch)
    with workspace.writing:
        refuse_if_changed()
        for name, text in made.items():
            workspace.write(name, text.encode())


def template(call: Call) -> Response:
    from retrofit.report.workbooks.template import template_workbook

    book = call.workspace.inputs().book
    headers = {"Content-Disposition": 'attachment; filename="template.xlsx"'}
    return Response(template_workbook(book, book.typed_kinds), 200, headers, "application/octet-stream")


ROUTES = {"GET /earlier": earlier_file, "POST /api/restore": restore, "POST /api/samples/remove": remove_samples}
