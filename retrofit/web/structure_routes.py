"""The third step: one structure's members, in a form."""

from dataclasses import replace
from functools import lru_cache
from pathlib import Path
from typing import Any

from starlette.responses import Response

from retrofit.errors import RetrofitError
from retrofit.inventory.model import Inventory
from retrofit.inventory.values.amendments import REPLACES, values_mark
from retrofit.inventory.values.decks import deck_kind
from retrofit.language.schema import Language
from retrofit.web import drafts, preview, trials
from retrofit.web.drafts import Draft
from retrofit.web.form import form_of
from retrofit.web.ground_view import ground_view
from retrofit.web.namesakes import namesakes
from retrofit.web.refusals import refusal
from retrofit.web.session import Call
from retrofit.web.workspace import Inputs, digest, members_file
from retrofit.wording import catalogue


@lru_cache(maxsize=100_000)
def _ids_in(path: Path, name: str, stamp: str) -> frozenset[str] | None:
    try:
        return frozenset(row.get("structure_id", "") for row in drafts.from_csv(path.read_bytes(), name))
    except RetrofitError:
        return None


def _saved_ids(inputs: Inputs, name: str) -> frozenset[str] | None:
    """None for a file of members/ that the form cannot read."""
    return _ids_in(inputs.root / name, name, inputs.stamp((name,)))


def _is_as_saved(inputs: Inputs, name: str) -> bool:
    """Whether a file of members/ holds only the structure that it is named after."""
    return (ids := _saved_ids(inputs, name)) is not None and all(members_file(own) == name for own in ids)


def _basis(inputs: Inputs, uploaded: Inventory | None) -> str:
    """Changes when the rules or the logs do, or the structure's uploaded rows. Other structures do not move it."""
    rows = uploaded.table.to_dicts() if uploaded else []
    marks = [(row["member_id"], row["kind"], row["name"], row["element_id"], values_mark(row)) for row in rows]
    return digest(repr([inputs.stamp(inputs.overlays, inputs.borings), marks]).encode())


def _refuse_rows_elsewhere(call: Call, inputs: Inputs, structure_id: str) -> None:
    """A run reads every file of members/, and the form only one. Without the other rows it could say ok."""
    others = (name for name in inputs.members if name != members_file(structure_id))
    strays = tuple(name for name in others if not _is_as_saved(inputs, name))
    if strays and (found := call.session.uploaded(replace(inputs, inventories=strays), structure_id)):
        raise refusal("rows_elsewhere", 409, name=Path(found.sources[found.table["source"][0]].file).name)


def structure_page(call: Call) -> Response:
    if not call.query("id").strip():
        raise refusal("needs_id")
    structure_id, inputs = Draft(id=call.query("id"), rows=[]).id, call.workspace.inputs()
    _refuse_rows_elsewhere(call, inputs, structure_id)
    book, uploaded = inputs.book, call.session.uploaded(inputs, structure_id)
    path = call.workspace.path(name := members_file(structure_id))
    content = path.read_bytes() if path.is_file() else b""
    copies = drafts.editable_copies(uploaded, book) if uploaded else []
    saved = drafts.saved_rows(content, name, [copy["cells"] for copy in copies], book) if content else []
    named = {header.partition(" [")[0] for cells in (*saved, *(copy["cells"] for copy in copies)) for header in cells}
    data = {
        "id": structure_id,
        "revision": digest(content) if path.is_file() else "",
        "basis": _basis(inputs, uploaded),
        "form_words": {key: text[call.lang] for key, text in catalogue("form").items()},
        "confirms": next((name for name, item in book.inputs.items() if item.spec.confirms), None),
        "saved": saved,
        "uploaded": copies,
        "replaces": REPLACES,
        "start": {kind.id: {split.by: split.at} for kind in book.member_kinds if (split := kind.spec.split)},
        "ledger": book.structure_kind.id,
        "deck": deck.id if (deck := deck_kind(book)) else None,
        "kinds": {kind.id: kind.spec.title[call.lang] for kind in book.typed_kinds},
        "terms": {code: term[call.lang] for code, term in book.ruleset.terms.items()},
        "titles": {name: item.title[call.lang] for name, item in book.inputs.items() if name in named},
    }
    names = (cells.get("name") for cells in (*saved, *(copy["cells"] for copy in copies)))
    overlays = [Path(overlay).name for overlay in inputs.overlays]
    ids = [] if saved or copies else [own for name in inputs.members for own in _saved_ids(inputs, name) or ()]
    alike = {} if saved or copies else call.session.views.call(namesakes, inputs, ids, structure_id)
    title = next(filter(None, names), "")
    return call.page(
        "structure",
        data,
        id=structure_id,
        name=title,
        overlays=overlays,
        namesakes=alike,
        has_logs=bool(inputs.borings),
    )


def standing(call: Call) -> dict[str, str]:
    """What a page that was opened now would have."""
    structure_id, inputs = call.query("id"), call.workspace.inputs()
    basis = _basis(inputs, call.session.uploaded(inputs, structure_id))
    return {"revision": call.workspace.revision(members_file(structure_id)), "basis": basis}


def form(call: Call) -> dict[str, Any]:
    inputs, under_decks = call.workspace.inputs(), bool(call.query("under_decks"))
    return call.session.views.call(form_of, inputs, call.query("kind"), call.lang, under_decks)


def _subject(call: Call) -> tuple[trials.Trial, Inventory | None, Inputs, Language]:
    draft, inputs = call.body(trials.Trial), call.workspace.inputs()
    return draft, call.session.uploaded(inputs, draft.id), inputs, call.lang


def edit(call: Call) -> dict[str, Any]:
    return preview.preview(*_subject(call))


def ground(call: Call) -> dict[str, Any]:
    return call.session.views.call(ground_view, *_subject(call))


def trial(call: Call) -> dict[str, Any]:
    return call.session.views.call(trials.trial, *_subject(call))


def measures(call: Call) -> dict[str, Any]:
    return call.session.views.call(trials.measures, *_subject(call))


def whole(call: Call) -> dict[str, Any]:
    return call.session.views.call(preview.whole, *_subject(call), with_answer=bool(call.query("answer")))


def save(call: Call) -> dict[str, Any]:
    """Bad cells are saved too, and make their rows invalid. Only a file that would stop every run is refused."""
    draft, workspace = call.body(Draft), call.workspace
    name, content = members_file(draft.id), b""
    if draft.rows:
        drafts.read_rows(draft.id, draft.rows, book := workspace.inputs().book)
        content = drafts.as_csv(draft.id, draft.rows, book)
    with workspace.changing(name, workspace.revision(name) if call.query("overwrite") else draft.revision):
        if content:
            workspace.write(name, content)
        else:
            workspace.remove(name)
        return {"revision": workspace.revision(name)}
