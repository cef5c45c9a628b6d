"""What every request must pass: the token in its path, our own Host and Origin, and a limit on its size."""

import secrets
from dataclasses import dataclass

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import JSONResponse, PlainTextResponse, RedirectResponse, Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from retrofit.web.refusals import refusal
from retrofit.web.uploads import MOST_UPLOAD_BYTES
from retrofit.wording import say

UPLOAD, MOST_BODY_BYTES = "/api/upload", 4 * 2**20
_FRAMING = "base-uri 'none'; form-action 'self'; frame-ancestors 'none'"
REPORT_POLICY = f"default-src 'none'; font-src data:; img-src data:; style-src 'unsafe-inline'; {_FRAMING}"
_HEADERS = {
    # The report's tables set their widths in attributes.
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self'; style-src-attr 'unsafe-inline'; "
    f"font-src 'self'; img-src 'self'; connect-src 'self'; {_FRAMING}",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-store",
}


@dataclass(frozen=True)
class Guard:
    """The app sees a path without the token. /TOKEN/ is in Japanese and /TOKEN/en/ in English.

    A cookie would also be sent to every other server on this machine, so the token stays in the path.
    """

    app: ASGIApp
    token: str
    port: int

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_guarded(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                for name, value in _HEADERS.items():
                    headers.setdefault(name, value)
            await send(message)

        headers, (given, slash, rest) = Headers(scope=scope), scope["path"][1:].partition("/")
        lang, path = ("en", rest[2:]) if rest.startswith("en/") else ("ja", f"/{rest}")
        limit, received = MOST_UPLOAD_BYTES if path == UPLOAD else MOST_BODY_BYTES, 0
        too_large = refusal("too_large", 413, limit=limit // 2**20)

        async def receive_within_limit() -> Message:
            nonlocal received
            message = await receive()
            if (received := received + len(message.get("body", b""))) > limit:
                raise too_large
            return message

        answer: ASGIApp | Response = self.app
        if not self._is_ours(headers) or not secrets.compare_digest(
            given.encode(errors="replace"), self.token.encode()
        ):
            text = say("web.forbidden")
            answer = PlainTextResponse(f"{text.ja}\n{text.en}\n", 403, {"Connection": "close"})
        elif int(headers.get("content-length", 0)) > limit:
            answer = JSONResponse({"message": getattr(too_large, lang)}, 413, {"Connection": "close"})
        elif not slash:
            answer = RedirectResponse(f"/{self.token}/")
        inner = {**scope, "path": path, "lang": lang, "home": f"/{self.token}/"}
        await answer(inner, receive_within_limit, send_guarded)

    def _is_ours(self, headers: Headers) -> bool:
        port = "" if self.port == 80 else f":{self.port}"
        host = headers.get("host")
        return host in (f"127.0.0.1{port}", f"localhost{port}") and headers.get("origin") in (None, f"http://{host}")
