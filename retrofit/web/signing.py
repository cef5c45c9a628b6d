"""The sign-offs that are entered in the app, which are one CSV file of the workspace."""

import secrets
import shutil
from collections.abc import Callable
from pathlib import Path

from pydantic import BaseModel

from retrofit.inventory.spelling import folded
from retrofit.language.schema import Language
from retrofit.plain_text import printable
from retrofit.run.signoff_file import cell_faults, fingerprint, remove_signoff, save_signoff, typed_signoffs
from retrofit.run.write_faults import write_faults
from retrofit.web.refusals import Refusal
from retrofit.web.workspace import SIGNED, Workspace, digest
from retrofit.wording import say


class Withdrawal(BaseModel):
    rule: str
    revision: str


class Entry(Withdrawal):
    fingerprint: str
    """Of the rule as its page showed it."""
    result: str = ""
    source: str = ""
    name: str = ""
    date: str = ""
    remark: str = ""


def entered(workspace: Workspace) -> list[dict[str, str]]:
    return typed_signoffs(path) if (path := workspace.path(SIGNED)).is_file() else []


def rows_of(rows: list[dict[str, str]], rule: str) -> list[dict[str, str]]:
    return [cells for cells in rows if folded(cells["rule"]) == folded(rule)]


def revision_of(rows: list[dict[str, str]], rule: str) -> str:
    """Of one rule's rows, so that several rules can be open at once."""
    return digest(repr(rows_of(rows, rule)).encode())


def sign(workspace: Workspace, entry: Entry, lang: Language) -> dict[str, str]:
    """Gives the faults by their fields. With any, nothing is saved."""
    typed = entry.model_dump(include={"source", "name", "date", "remark"})
    typed = {key: printable(" ".join(text.split())) for key, text in typed.items()}
    result = entry.result if entry.result in ("confirmed", "wrong") else ""
    if faults := cell_faults({"result": result, **typed}):
        return {key: fault[lang] for key, fault in faults.items()}
    book = workspace.inputs().unsigned_book
    if fingerprint(book, entry.rule) != entry.fingerprint:
        raise Refusal(say("rules_page.rule_changed"), 409)
    is_wrong = result == "wrong"
    _change(workspace, entry, lambda path: save_signoff(path, book, entry.rule, is_wrong=is_wrong, lang=lang, **typed))
    return {}


def withdraw(workspace: Workspace, withdrawal: Withdrawal, lang: Language) -> None:
    _change(workspace, withdrawal, lambda path: remove_signoff(path, withdrawal.rule, lang))


def _change(workspace: Workspace, seen: Withdrawal, change: Callable[[Path], object]) -> None:
    """It is made in a copy, which takes the file's place once it has been read back."""
    copy = workspace.scratch(f"work/{secrets.token_hex(8)}.csv")
    with workspace.writing, write_faults(workspace.root):
        if revision_of(rows := entered(workspace), seen.rule) != seen.revision:
            raise Refusal(say("rules_page.signed_elsewhere"), 409)
        try:
            if rows:
                shutil.copyfile(workspace.path(SIGNED), copy)
            change(copy)
            if copy.exists() and typed_signoffs(copy):
                workspace.write(SIGNED, copy.read_bytes())
            else:
                workspace.remove(SIGNED)
        finally:
            copy.unlink(missing_ok=True)
