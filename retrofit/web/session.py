"""What the routes share while the server runs."""

import threading
from collections.abc import Callable
from functools import lru_cache
from typing import Any, TypeVar, cast

from markupsafe import Markup
from pydantic import BaseModel, ValidationError
from starlette.requests import Request
from starlette.responses import HTMLResponse

from retrofit.inventory.model import Inventory
from retrofit.language.schema import Language
from retrofit.report.documents.html import render
from retrofit.web.app_wording import leave_unsaid
from retrofit.web.drafts import uploaded_rows
from retrofit.web.jobs import Jobs
from retrofit.web.readings import FileReading, read_file
from retrofit.web.refusals import refusal
from retrofit.web.worker import Worker
from retrofit.web.workspace import Inputs, Workspace
from retrofit.wording import catalogue

Body = TypeVar("Body", bound=BaseModel)
Result = TypeVar("Result")


class Session:
    """The server's own process only answers edits, so that they never wait for a run or for a slow view."""

    def __init__(self, workspace: Workspace) -> None:
        self.workspace, self.jobs, self.views = workspace, Jobs(workspace), Worker(workspace.root)
        self.causes = Worker(workspace.root)
        """For why two runs differ, which takes too long to keep the views waiting. It starts when first asked."""
        self._known: dict[tuple[object, ...], Any] = {}
        self._remembering = threading.Lock()
        leave_unsaid(workspace.root)

    def close(self) -> None:
        for worker in (self.jobs.worker, self.views, self.causes):
            worker.stop(for_good=True)

    def _remembered(self, key: tuple[object, ...], make: Callable[[], Result]) -> Result:
        with self._remembering:
            if key in self._known:
                return cast(Result, self._known[key])
        made = make()
        with self._remembering:
            self._known = dict([*self._known.items(), (key, made)][-200:])
        return made

    def reading(self, inputs: Inputs, name: str, lang: Language) -> FileReading:
        role = self.workspace.role_of(name)
        stamp = inputs.stamp(
            inputs.borings if role == "boring" else (name,), inputs.mappings, inputs.overlays, inputs.checked
        )
        return self._remembered(
            ("file", name, stamp, lang), lambda: self.views.call(read_file, inputs, name, role, lang)
        )

    def uploaded(self, inputs: Inputs, structure_id: str) -> Inventory | None:
        key = "rows", structure_id, inputs.stamp(inputs.inventories, inputs.mappings, inputs.overlays, inputs.checked)
        return self._remembered(key, lambda: self.views.call(uploaded_rows, inputs, structure_id))


@lru_cache
def _words(lang: Language) -> dict[str, str]:
    return {key: text[lang] for key, text in catalogue("web").items()}


class Call:
    """One request, once its body has arrived."""

    def __init__(self, request: Request, body: bytes) -> None:
        self.request, self._body = request, body
        self.session: Session = request.app.state.session
        self.workspace: Workspace = self.session.workspace
        self.lang: Language = request.scope["lang"]

    def query(self, name: str) -> str:
        return self.request.query_params.get(name, "")

    def body(self, model: type[Body]) -> Body:
        try:
            return model.model_validate_json(self._body)
        except ValidationError as error:
            first = error.errors()[0]
            raise refusal("bad_request", place=".".join(map(str, first["loc"])), cause=first["msg"]) from None

    def page(self, name: str, data: dict[str, Any] | None = None, /, status: int = 200, **context: Any) -> HTMLResponse:
        """`data` is for the page's script."""
        scope, job = self.request.scope, self.session.jobs.running
        here = scope["path"][1:] + (f"?{query}" if (query := scope["query_string"].decode("latin-1")) else "")
        html = render(
            f"web/{name}.html",
            self.lang,
            page=name,
            home=scope["home"],
            start=scope["home"] + "en/" * (self.lang == "en"),
            other_language=scope["home"] + "en/" * (self.lang == "ja") + here,
            data={"words": _words(self.lang), "job": job and job.id, **(data or {})},
            markup=Markup,
            **context,
        )
        return HTMLResponse(html, status)
