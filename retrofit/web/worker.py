"""A child process for work that is slow, may be cancelled or may die. The server outlives it, and starts another."""

import gc
import multiprocessing
import os
import shutil
import signal
import sys
import tempfile
import threading
from collections.abc import Callable
from contextlib import ExitStack, suppress
from multiprocessing.connection import Connection
from multiprocessing.process import BaseProcess
from pathlib import Path
from typing import ParamSpec, Protocol, TypeVar, cast

from retrofit.processes import starting_children
from retrofit.progress import Advance
from retrofit.resources import COLLECT_AFTER
from retrofit.rulebook import load_rules
from retrofit.temporary import folder_for_children
from retrofit.web.app_wording import leave_unsaid
from retrofit.web.refusals import Refusal, message_of, refusal

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")
_server: list[Connection] = []
"""In a worker, the way back."""


class Watcher(Protocol):
    is_cancelled: bool

    def heard(self, stage: str, done: int, total: int) -> None: ...


class Worker:
    """It does one call at a time, in the workspace, so that the names of files are as the command line has them."""

    def __init__(self, folder: Path) -> None:
        self.folder, self._turn, self._changing = folder, threading.Lock(), threading.Lock()
        self._child: tuple[BaseProcess, Connection] | None = None
        self._is_closed, self._leftovers = False, ExitStack()

    def start(self) -> tuple[BaseProcess, Connection]:
        with self._changing:
            if self._is_closed:
                raise refusal("stopped", 503)
            if self._child is None or not self._child[0].is_alive():
                self._leftovers.close()
                scratch = self._leftovers.enter_context(folder_for_children())
                context = multiprocessing.get_context("spawn")
                ours, theirs = context.Pipe()
                with theirs, starting_children():
                    (process := context.Process(target=_serve, args=(theirs, self.folder, scratch))).start()
                    self._child = process, ours
            return self._child

    def stop(self, for_good: bool = False) -> None:
        with self._changing:
            self._is_closed |= for_good
            if self._child and (pid := self._child[0].pid):
                if self._child[0].is_alive():
                    _end_group(pid)
                self._child[0].kill()
                self._child[0].join()
            self._child = None
            self._leftovers.close()

    def call(self, work: Callable[Arguments, Result], *args: Arguments.args, **kwargs: Arguments.kwargs) -> Result:
        return self.watch(None, work, *args, **kwargs)

    def watch(
        self,
        watcher: Watcher | None,
        work: Callable[Arguments, Result],
        *args: Arguments.args,
        **kwargs: Arguments.kwargs,
    ) -> Result:
        with self._turn:
            process, child = self.start()
            with suppress(EOFError, OSError):
                child.send((work, args, kwargs))
                while not (watcher and watcher.is_cancelled) and process.is_alive():
                    match child.recv() if child.poll(0.1) else None:
                        case "result", result:
                            return cast(Result, result)
                        case "refusal", message, status:
                            raise Refusal(message, status)
                        case "progress", stage, done, total if watcher:
                            watcher.heard(stage, done, total)
            cause = "cancelled" if watcher and watcher.is_cancelled else _cause_of_death(process)
            self.stop()
            self.start()
            raise refusal(cause, 500)


def _cause_of_death(process: BaseProcess) -> str:
    """A system that lacks memory sends SIGKILL. Any other end has another cause."""
    process.join(5)
    return "worker_killed" if sys.platform != "win32" and process.exitcode == -signal.SIGKILL else "worker_died"


def progress(stage: str, total: int) -> Advance:
    """The `Progress` of work that is done in a worker."""
    done = 0

    def advance(steps: int) -> None:
        nonlocal done
        done += steps
        for server in _server:
            server.send(("progress", stage, done, total))

    advance(0)
    return advance


def _end_group(pid: int) -> None:
    """A worker may have started others, to render reports."""
    if sys.platform != "win32":
        with suppress(OSError):
            os.killpg(pid, signal.SIGKILL)


def _end_with_the_server(scratch: str) -> None:
    if server := multiprocessing.parent_process():
        server.join()
        shutil.rmtree(scratch, ignore_errors=True)
        _end_group(os.getpid())
        os._exit(1)


def _serve(server: Connection, folder: Path, scratch: str) -> None:
    tempfile.tempdir = scratch
    if sys.platform != "win32":
        os.setsid()
    threading.Thread(target=_end_with_the_server, args=(scratch,), daemon=True).start()
    gc.set_threshold(COLLECT_AFTER)
    # A file in the workspace must never be imported.
    sys.path[:] = [str(Path(entry).resolve()) for entry in sys.path]
    os.chdir(folder)
    leave_unsaid(folder)
    _server.append(server)
    load_rules()
    with suppress(EOFError, BrokenPipeError):
        while True:
            work, args, kwargs = server.recv()
            try:
                server.send(("result", work(*args, **kwargs)))
            except Exception as error:
                server.send(("refusal", message_of(error), getattr(error, "status", 400)))
