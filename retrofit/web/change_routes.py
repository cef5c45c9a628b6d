"""Comparing the run that is shown with another."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from retrofit.web import run_changes
from retrofit.web.session import Call


def _folders(call: Call) -> tuple[Path, Path]:
    return call.workspace.run_folder(call.query("against")), call.workspace.run_folder(call.query("run"))


def changes(call: Call) -> dict[str, Any]:
    return call.session.views.call(run_changes.changes, call.workspace.root, *_folders(call), call.lang)


def causes(call: Call) -> list[str]:
    return call.session.causes.call(run_changes.causes, *_folders(call), call.query("id"), call.lang)


ROUTES: dict[str, Callable[[Call], Any]] = {"GET /api/changes": changes, "GET /api/causes": causes}
