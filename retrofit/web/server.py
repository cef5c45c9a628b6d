"""Listening on loopback, with one server to a workspace."""

import secrets
import shutil
import socket
import threading
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from dataclasses import dataclass
from pathlib import Path

import uvicorn
from filelock import FileLock, Timeout

from retrofit.rulebook import load_rules
from retrofit.run.write_faults import write_faults
from retrofit.web.app import application
from retrofit.web.guard import Guard
from retrofit.web.refusals import refusal
from retrofit.web.session import Session
from retrofit.web.workspace import Workspace

LOOPBACK = "127.0.0.1"


@dataclass(frozen=True)
class Server:
    address: str
    session: Session
    listener: socket.socket
    uvicorn: uvicorn.Server

    def warm_up(self) -> None:
        """Each process loads the rules while the first page is being read."""
        self.session.views.start()
        self.session.jobs.worker.start()
        threading.Thread(target=load_rules, daemon=True).start()

    def run(self) -> None:
        self.uvicorn.run([self.listener])


@contextmanager
def listening(folder: Path, port: int) -> Iterator[Server]:
    """A browser may connect at once, and is answered when the server runs. Port 0 is any that is free."""
    workspace = Workspace(folder)
    with ExitStack() as stack:
        try:
            listener = stack.enter_context(socket.create_server((LOOPBACK, port)))
        except OSError:
            raise refusal("port_taken", port=port) from None
        with write_faults(workspace.root):
            try:
                stack.enter_context(FileLock(workspace.scratch("lock"), timeout=0))
            except Timeout:
                raise refusal("workspace_taken", name=workspace.root) from None
        # What was made from a run, or left by a job, may be of another release. It is made again on request.
        for name in ("work", "views"):
            shutil.rmtree(workspace.scratch(name), ignore_errors=True)
        listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        session = stack.enter_context(closing(Session(workspace)))
        token, port = secrets.token_urlsafe(24), listener.getsockname()[1]
        config = uvicorn.Config(
            Guard(application(session), token, port),
            interface="asgi3",
            ws="none",
            lifespan="off",
            log_level="error",
            log_config=None,
            proxy_headers=False,
            server_header=False,
            timeout_graceful_shutdown=2,
        )
        yield Server(f"http://{LOOPBACK}:{port}/{token}/", session, listener, uvicorn.Server(config))
