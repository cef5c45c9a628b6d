"""The routes, the files that the pages load, and how a fault is answered."""

from collections.abc import Callable
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import Any

from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect, Request
from starlette.responses import FileResponse, JSONResponse, Response
from starlette.routing import Route

from retrofit.errors import RetrofitError
from retrofit.language.errors import RuleError
from retrofit.resources import bundled
from retrofit.web import change_routes, file_routes, plan_routes, rule_routes, run_routes, structure_routes
from retrofit.web.guard import UPLOAD
from retrofit.web.refusals import message_of, refusal
from retrofit.web.session import Call, Session

# The system's own table of types is not to be trusted on Windows.
_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml", ".otf": "font/otf"}


@cache
def _static_files() -> dict[str, Path]:
    folders = (bundled("templates") / "index", bundled("templates") / "web" / "static")
    files = {path.name: path for folder in folders for path in folder.iterdir() if path.suffix in _TYPES}
    fonts = {weight: import_module(f"noto_cjk_sans_jp_{weight}").FONT_PATH for weight in ("regular", "bold")}
    return files | {f"{weight}.otf": Path(str(path)) for weight, path in fonts.items()}


def static(call: Call) -> Response:
    if (name := call.request.path_params["name"]) not in _static_files():
        raise refusal("no_such_page", 404)
    # The token is part of the address, so nothing is kept from one start to the next.
    kept = {"Cache-Control": "private, max-age=86400"}
    return FileResponse(_static_files()[name], headers=kept, media_type=_TYPES[Path(name).suffix])


ROUTES: dict[str, Callable[[Call], Any]] = {
    "GET /": file_routes.files_page,
    "GET /columns": file_routes.columns_page,
    "GET /template": file_routes.template,
    "GET /results": run_routes.results_page,
    "GET /problems": run_routes.problems_page,
    "GET /report": run_routes.report_page,
    "GET /download": run_routes.download,
    "GET /structure": structure_routes.structure_page,
    "GET /static/{name}": static,
    "GET /api/file": file_routes.file_status,
    "POST /api/samples": file_routes.add_samples,
    "POST /api/remove": file_routes.remove,
    "POST /api/presets": file_routes.choose_presets,
    "POST /api/correct": file_routes.correct,
    "POST /api/start": run_routes.start_job,
    "GET /api/job": run_routes.job_status,
    "POST /api/cancel": run_routes.cancel_job,
    "GET /api/listing": run_routes.listing,
    "GET /api/answer": run_routes.answer,
    "GET /api/form": structure_routes.form,
    "GET /api/standing": structure_routes.standing,
    "POST /api/edit": structure_routes.edit,
    "POST /api/ground": structure_routes.ground,
    "POST /api/trial": structure_routes.trial,
    "POST /api/measures": structure_routes.measures,
    "POST /api/whole": structure_routes.whole,
    "POST /api/save": structure_routes.save,
    **change_routes.ROUTES,
    **file_routes.ROUTES,
    **plan_routes.ROUTES,
    **rule_routes.ROUTES,
}


def _route(line: str, answer: Callable[[Call], Any]) -> Route:
    async def endpoint(request: Request) -> Response:
        result = await run_in_threadpool(answer, Call(request, await request.body()))
        return result if isinstance(result, Response) else JSONResponse(result)

    method, path = line.split()
    return Route(path, endpoint, methods=[method])


def _refuse(request: Request, error: Exception) -> Response:
    if isinstance(error, HTTPException | ClientDisconnect):
        error = refusal("no_such_page", getattr(error, "status_code", 400))
    call, status = (
        Call(request, b""),
        getattr(error, "status", 400 if isinstance(error, RetrofitError | RuleError) else 500),
    )
    message = message_of(error)[call.lang]
    if request.scope["path"].startswith("/api/"):
        return JSONResponse({"message": message}, status, {"Connection": "close"} if status == 413 else None)
    return call.page("refusal", status=status, message=message)


def application(session: Session) -> Starlette:
    routes = [Route(UPLOAD, file_routes.upload, methods=["POST"]), *(_route(*pair) for pair in ROUTES.items())]
    faults = (RetrofitError, RuleError, HTTPException, ClientDisconnect, Exception)
    app = Starlette(routes=routes, exception_handlers=dict.fromkeys(faults, _refuse))
    app.router.redirect_slashes = False
    app.state.session = session
    return app
