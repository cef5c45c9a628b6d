"""The pages of the rules, their audit and their sign-offs."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any
from urllib.parse import urlencode

from starlette.responses import FileResponse, Response

from retrofit.audit.influence import LEVELS
from retrofit.errors import RetrofitError
from retrofit.language.errors import RuleError
from retrofit.language.fingerprint import signable
from retrofit.run.signoffs import OUTLINE
from retrofit.web import audits, rule_list, rule_view, runs, signing
from retrofit.web.refusals import Refusal, refusal
from retrofit.web.rule_list import Shelf
from retrofit.web.session import Call
from retrofit.wording import say

NOW = "now"
"""In place of a run: the rules as the workspace has them."""


def _shelf(call: Call) -> Shelf:
    workspace = call.workspace
    run = call.query("run") or next(iter(workspace.runs()), NOW)
    folder = None if run == NOW else workspace.run_folder(run)
    return Shelf(workspace.inputs(), folder, audits.audit_of(workspace, folder) if folder else None, call.lang)


def _entered(call: Call) -> list[dict[str, str]]:
    """A file that cannot be read is told as the shelf's fault."""
    with suppress(RetrofitError):
        return signing.entered(call.workspace)
    return []


def _page(call: Call, name: str, shelf: Shelf, query: dict[str, str], data: dict[str, Any], **view: Any) -> Response:
    run, query = shelf.run_folder.name if shelf.run_folder else NOW, {key: own for key, own in query.items() if own}
    return call.page(
        name,
        {"run": run, "after_run": f"{name}?{urlencode(query)}", **data},
        run=run,
        runs=call.workspace.runs(),
        query=query,
        has_run=run != NOW,
        is_outdated=run != NOW and not runs.is_current(call.workspace, run),
        audit=shelf.audit,
        probe=rule_list.PROBE,
        **view,
    )


def _orphans(call: Call, shelf: Shelf) -> dict[str, str]:
    """The revision of each sign-off whose rule has gone with its overlay. It stops every run, and has no page."""
    with suppress(RetrofitError, RuleError):
        known, rows = signable(shelf.inputs.unsigned_book.ruleset), _entered(call)
        return {own["rule"]: signing.revision_of(rows, own["rule"]) for own in rows if own["rule"] not in known}
    return {}


def rules_page(call: Call) -> Response:
    shelf, query = _shelf(call), {key: call.query(key) for key in ("q", "evidence", "signoff")}
    if len(query["q"]) > rule_list.LONGEST_SEARCH:
        raise Refusal(say("rules_page.long_search", limit=rule_list.LONGEST_SEARCH))
    view = call.session.views.call(
        rule_list.found_rules, shelf, query["q"], query["evidence"], query["signoff"], call.query("page")
    )
    view |= {"levels": LEVELS, "states": rule_list.STATES, "longest": rule_list.LONGEST_SEARCH}
    return _page(call, "rules", shelf, query, {}, orphans=_orphans(call, shelf) if view["fault"] else {}, **view)


def rule_page(call: Call) -> Response:
    shelf, name, rows = _shelf(call), call.query("id"), _entered(call)
    view = call.session.views.call(rule_view.rule_view, shelf, name, call.query("page"))
    data = {"rule": name, "fingerprint": view["fingerprint"], "revision": signing.revision_of(rows, name)}
    own = next(reversed(signing.rows_of(rows, name)), None)
    return _page(call, "rule", shelf, {"id": name}, data, own=own, **view)


def audit_file(call: Call) -> Response:
    audit, name = _shelf(call).audit, call.query("file")
    if audit is None or name not in audit.files:
        raise refusal("no_such_file", 404, name=name)
    return FileResponse(audit.files[name], filename=name)


def outline(call: Call) -> Response:
    if not (text := call.session.views.call(rule_view.outline, call.workspace.inputs(), call.lang)):
        raise Refusal(say("rules_page.none_wrong"), 404)
    return Response(text, 200, {"Content-Disposition": f'attachment; filename="{OUTLINE}"'}, "application/yaml")


def sign(call: Call) -> dict[str, Any]:
    return {"faults": signing.sign(call.workspace, call.body(signing.Entry), call.lang)}


def withdraw(call: Call) -> None:
    signing.withdraw(call.workspace, call.body(signing.Withdrawal), call.lang)


ROUTES: dict[str, Callable[[Call], Any]] = {
    "GET /rules": rules_page,
    "GET /rule": rule_page,
    "GET /audit": audit_file,
    "GET /outline": outline,
    "POST /api/sign": sign,
    "POST /api/withdraw": withdraw,
}
