"""The third step: one structure's members, in a form."""

from pathlib import Path
from typing import Any

from starlette.responses import Response

from retrofit.inventory.model import Inventory
from retrofit.inventory.values.amendments import REPLACES
from retrofit.language.schema import Language
from retrofit.run.members import header_of
from retrofit.web import drafts, preview
from retrofit.web.drafts import Draft
from retrofit.web.form import form_of
from retrofit.web.refusals import refusal
from retrofit.web.session import Call
from retrofit.web.workspace import Inputs, digest, members_file


def structure_page(call: Call) -> Response:
    if not call.query("id").strip():
        raise refusal("needs_id")
    structure_id, inputs = Draft(id=call.query("id"), rows=[]).id, call.workspace.inputs()
    book, uploaded = inputs.book, call.session.uploaded(inputs, structure_id)
    path = call.workspace.path(name := members_file(structure_id))
    content = path.read_bytes() if path.is_file() else b""
    saved = drafts.from_csv(content, name) if content else []
    copies = drafts.editable_copies(uploaded, book) if uploaded else []
    headers = {header for cells in (*saved, *(copy["cells"] for copy in copies)) for header in cells}
    data = {
        "id": structure_id,
        "revision": digest(content) if path.is_file() else "",
        "saved": saved,
        "uploaded": copies,
        "replaces": REPLACES,
        "start": {kind.id: {split.by: split.at} for kind in book.member_kinds if (split := kind.spec.split)},
        "ledger": book.structure_kind.id,
        "kinds": {kind.id: kind.spec.title[call.lang] for kind in book.kinds.values()},
        "terms": {code: term[call.lang] for code, term in book.ruleset.terms.items()},
        "titles": {header_of(i): i.title[call.lang] for i in book.inputs.values() if header_of(i) in headers},
    }
    names = (cells.get("name") for cells in (*saved, *(copy["cells"] for copy in copies)))
    overlays = [Path(overlay).name for overlay in inputs.overlays]
    return call.page("structure", data, id=structure_id, name=next(filter(None, names), ""), overlays=overlays)


def form(call: Call) -> dict[str, Any]:
    return call.session.views.call(form_of, call.workspace.inputs(), call.query("kind"), call.lang)


def _subject(call: Call) -> tuple[Draft, Inventory | None, Inputs, Language]:
    draft, inputs = call.body(Draft), call.workspace.inputs()
    return draft, call.session.uploaded(inputs, draft.id), inputs, call.lang


def edit(call: Call) -> dict[str, Any]:
    draft, uploaded, inputs, lang = _subject(call)
    return preview.preview(draft, uploaded, inputs.book, lang)


def trial(call: Call) -> dict[str, Any]:
    return {"html": call.session.views.call(preview.trial, *_subject(call))}


def measures(call: Call) -> dict[str, Any]:
    return call.session.views.call(preview.measures, *_subject(call))


def whole(call: Call) -> dict[str, Any]:
    return call.session.views.call(preview.whole, *_subject(call), with_answer=bool(call.query("answer")))


def save(call: Call) -> dict[str, Any]:
    """Bad cells are saved too, and make their rows invalid. Only a file that would stop every run is refused."""
    draft, workspace = call.body(Draft), call.workspace
    name = members_file(draft.id)
    if draft.rows:
        drafts.read_rows(draft.id, draft.rows, workspace.inputs().book)
    with workspace.changing(name, workspace.revision(name) if call.query("overwrite") else draft.revision):
        if draft.rows:
            workspace.write(name, drafts.as_csv(draft.id, draft.rows))
        else:
            workspace.remove(name)
        return {"revision": workspace.revision(name)}
