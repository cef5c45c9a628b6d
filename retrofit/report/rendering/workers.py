"""Where reports are rendered: in this process, in local processes, or on a Dask cluster."""

import gc
import logging
import os
import threading
import time
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, BrokenExecutor, CancelledError, Future, wait
from contextlib import contextmanager, suppress
from importlib import import_module
from itertools import chain, islice
from multiprocessing import Pipe
from typing import Any

from retrofit.errors import RetrofitError
from retrofit.language.messages import relayed
from retrofit.report.rendering.jobs import ReportJob, render_job
from retrofit.resources import COLLECT_AFTER
from retrofit.version import __version__
from retrofit.wording import say

Rendered = tuple[ReportJob, dict[str, bytes] | BaseException]
Renderer = Callable[[Iterable[ReportJob]], Iterator[Rendered]]
# WeasyPrint and Pango keep a little of every document, so a local worker is replaced after this many.
JOBS_A_PROCESS = 100
PATIENCE_SECONDS = 60


def in_this_process(jobs: Iterable[ReportJob]) -> Iterator[Rendered]:
    for job in jobs:
        try:
            yield job, render_job(job)
        except Exception as error:
            yield job, error


def _in_turn(
    executor: Any, jobs: Iterator[ReportJob], ahead: int, while_waiting: Callable[[], None] = lambda: None
) -> Iterator[Rendered]:
    """Keeps only a few jobs in flight, so that memory does not grow with the inventory. Stops taking jobs if the pool breaks."""
    flying: dict[Future[dict[str, bytes]], ReportJob] = {}
    broken = False
    while True:
        while not broken and len(flying) < ahead and (job := next(jobs, None)):
            try:
                flying[executor.submit(render_job, job)] = job
            except BrokenExecutor as error:
                broken = True
                yield job, error
        if not flying:
            return
        done, _ = wait(flying, timeout=2, return_when=FIRST_COMPLETED)
        if not done:
            while_waiting()
        for future in done:
            yield flying.pop(future), future.exception() or future.result()


def _start_worker(lifeline: Any) -> None:
    """It ends with the run, which holds the other end of the pipe: the system closes that however the run ends."""

    def watch() -> None:
        with suppress(EOFError, OSError):
            lifeline.recv_bytes()
        os._exit(1)

    gc.set_threshold(COLLECT_AFTER)
    threading.Thread(target=watch, daemon=True).start()


def in_processes(count: int) -> Renderer:
    def pool(jobs: Iterator[ReportJob], size: int) -> Iterator[Rendered]:
        from loky import ProcessPoolExecutor

        lifeline, held = Pipe(duplex=False)
        threads = {"POLARS_MAX_THREADS": "1", "OMP_NUM_THREADS": "1"}
        executor = ProcessPoolExecutor(size, initializer=_start_worker, initargs=(lifeline,), env=threads)
        with lifeline, held:
            try:
                yield from _in_turn(executor, jobs, 2 * size)
            finally:
                executor.shutdown(kill_workers=True)

    def render(jobs: Iterable[ReportJob]) -> Iterator[Rendered]:
        waiting = iter(jobs)
        while first := next(waiting, None):
            lost = []
            for job, result in pool(chain([first], islice(waiting, JOBS_A_PROCESS * count - 1)), count):
                if isinstance(result, BrokenExecutor):
                    lost.append(job)
                else:
                    yield job, result
            # A dead worker takes every job in flight with it. Alone, only a job that kills its worker fails again.
            for job in lost:
                yield from pool(iter([job]), 1)

    return render


@contextmanager
def on_cluster(address: str) -> Iterator[Renderer]:
    try:
        dask: Any = import_module("distributed")
    except ImportError:
        raise RetrofitError(say("run.needs_dask")) from None

    def installed() -> str:  # local, so that it is sent whole to a worker that lacks this module
        try:
            return str(__import__("retrofit").__version__)
        except ImportError:
            return ""

    logging.getLogger("distributed").setLevel(logging.CRITICAL)
    try:
        client = dask.Client(address, timeout=10, set_as_default=False)
    except (OSError, ValueError) as error:
        raise RetrofitError(say("run.cannot_connect", address=address, cause=relayed(error))) from None
    lost, last_seen = RetrofitError(say("file.scheduler_lost", address=address)), time.monotonic()

    def check_workers() -> None:
        nonlocal last_seen
        if client.status != "running":
            raise lost
        if client.sync(client.scheduler.ncores, callback_timeout=PATIENCE_SECONDS):
            last_seen = time.monotonic()
        elif time.monotonic() - last_seen > PATIENCE_SECONDS:
            raise RetrofitError(say("run.no_worker", address=address, limit=PATIENCE_SECONDS))

    def render(jobs: Iterable[ReportJob]) -> Iterator[Rendered]:
        try:
            ahead = 2 * max(sum(client.nthreads().values()), 8)
            for job, result in _in_turn(client.get_executor(pure=False), iter(jobs), ahead, check_workers):
                if isinstance(result, CancelledError):
                    raise result
                yield job, result
        except Exception as error:
            # Dask has an error of its own for each call that can meet a closed connection.
            if isinstance(error, OSError | CancelledError) or client.status != "running":
                raise lost from None
            raise

    try:
        try:
            versions = client.run(installed)
        except OSError:
            raise lost from None
        for worker, version in versions.items():
            if version != __version__:
                found = version or say("run.not_installed")
                raise RetrofitError(
                    say("run.worker_refused", address=address, worker=worker, found=found, version=__version__)
                )
        yield render
    finally:
        with suppress(OSError):
            client.close(timeout=5)
