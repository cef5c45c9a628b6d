"""Where reports are rendered: in this process, or in local processes."""

import gc
import os
import shutil
import tempfile
import threading
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, BrokenExecutor, Future, wait
from contextlib import ExitStack, suppress
from itertools import chain, islice
from multiprocessing import Pipe
from typing import Any

from retrofit.errors import RetrofitError
from retrofit.processes import SAFE_PATH, starting_children
from retrofit.report.rendering.jobs import ReportJob, render_job
from retrofit.resources import COLLECT_AFTER
from retrofit.temporary import folder_for_children
from retrofit.wording import say

Rendered = tuple[ReportJob, dict[str, bytes] | BaseException]
Renderer = Callable[[Iterable[ReportJob]], Iterator[Rendered]]
# WeasyPrint and Pango keep a little of every document, so a local worker is replaced after this many.
JOBS_A_PROCESS = 100


def in_this_process(jobs: Iterable[ReportJob]) -> Iterator[Rendered]:
    for job in jobs:
        try:
            yield job, render_job(job)
        except Exception as error:
            yield job, error


def in_turn(
    submit: Callable[[ReportJob], Future[dict[str, bytes]]],
    jobs: Iterator[ReportJob],
    ahead: int,
    while_waiting: Callable[[], None] = lambda: None,
) -> Iterator[Rendered]:
    """Keeps only a few jobs in flight, so that memory does not grow with the inventory. Stops taking jobs if the pool breaks."""
    flying: dict[Future[dict[str, bytes]], ReportJob] = {}
    broken = False
    while True:
        while not broken and len(flying) < ahead and (job := next(jobs, None)):
            try:
                flying[submit(job)] = job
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


def _start_worker(lifeline: Any, scratch: str) -> None:
    """It ends with the run, which holds the other end of the pipe: the system closes that however the run ends."""

    def watch() -> None:
        with suppress(EOFError, OSError):
            lifeline.recv_bytes()
        shutil.rmtree(scratch, ignore_errors=True)
        os._exit(1)

    tempfile.tempdir = scratch
    gc.set_threshold(COLLECT_AFTER)
    threading.Thread(target=watch, daemon=True).start()


def _death(error: BrokenExecutor) -> RetrofitError:
    """Loky's own words blame memory whatever the cause. A system that lacks memory sends this one signal."""
    return RetrofitError(say("run.process_killed" if "SIGKILL" in str(error) else "run.process_ended"))


def in_processes(count: int) -> Renderer:
    def pool(jobs: Iterator[ReportJob], size: int) -> Iterator[Rendered]:
        from loky import ProcessPoolExecutor

        def submit(job: ReportJob) -> Any:
            with starting_children():
                return executor.submit(render_job, job)

        with ExitStack() as stack:
            scratch = stack.enter_context(folder_for_children())
            lifeline, _ = map(stack.enter_context, Pipe(duplex=False))
            # Loky may also replace a worker later, by itself.
            variables = {"POLARS_MAX_THREADS": "1", "OMP_NUM_THREADS": "1"} | SAFE_PATH
            with starting_children():
                executor = ProcessPoolExecutor(
                    size, initializer=_start_worker, initargs=(lifeline, scratch), env=variables
                )
                stack.callback(executor.shutdown, kill_workers=True)
            yield from in_turn(submit, jobs, 2 * size)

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
            for job, result in chain.from_iterable(pool(iter([own]), 1) for own in lost):
                yield job, _death(result) if isinstance(result, BrokenExecutor) else result

    return render
