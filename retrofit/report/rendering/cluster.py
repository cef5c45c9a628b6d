"""Rendering reports on a Dask cluster, whose every process must have this Python and this release."""

import logging
import pkgutil
import platform
import time
import warnings
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import CancelledError, ThreadPoolExecutor
from contextlib import contextmanager, suppress
from functools import partial
from importlib import import_module
from typing import Any

from retrofit import temporary
from retrofit.errors import RetrofitError
from retrofit.language.messages import relayed
from retrofit.language.schema import Text
from retrofit.report.rendering.jobs import ReportJob, render_job
from retrofit.report.rendering.workers import Rendered, Renderer, in_turn
from retrofit.version import __version__
from retrofit.wording import say

PATIENCE_SECONDS = 60
ANSWER_SECONDS = 20


def _render_on_a_worker(job: ReportJob) -> dict[str, bytes]:
    # Dask clears the folder of a worker that was killed.
    temporary.PREFERRED.set(import_module("distributed").get_worker().local_directory)
    return render_job(job)


def _objection(run: Callable[..., Any]) -> Text | None:
    """Functions of the standard library travel as names. One of ours would go as bytecode, and crash another Python."""
    ours = ".".join(platform.python_version_tuple()[:2])
    try:
        if (theirs := ".".join(run(platform.python_version_tuple, callback_timeout=ANSWER_SECONDS)[:2])) != ours:
            return say("run.other_version", name="Python", found=theirs, version=ours)
        found = run(pkgutil.resolve_name, "retrofit:__version__", callback_timeout=ANSWER_SECONDS)
    except (ImportError, AttributeError):
        found = say("run.not_installed")
    except OSError:
        return say("run.no_answer", limit=ANSWER_SECONDS)
    return None if found == __version__ else say("run.other_version", name="retrofit", found=found, version=__version__)


def _check_versions(client: Any, address: str) -> None:
    def run_on(worker: str, *call: object, **options: object) -> Any:
        return client.run(*call, workers=[worker], **options)[worker]

    if cause := _objection(client.run_on_scheduler):
        raise RetrofitError(say("run.scheduler_refused", address=address, cause=cause))
    workers = list(client.nthreads(callback_timeout=ANSWER_SECONDS))
    # Each is asked by itself, so that one which is silent can be named.
    with ThreadPoolExecutor(32) as asking:
        for worker, cause in zip(
            workers, asking.map(_objection, [partial(run_on, own) for own in workers]), strict=True
        ):
            if cause:
                raise RetrofitError(say("run.worker_refused", address=address, worker=worker, cause=cause))


@contextmanager
def on_cluster(address: str) -> Iterator[Renderer]:
    try:
        dask: Any = import_module("distributed")
    except ImportError:
        raise RetrofitError(say("run.needs_dask")) from None

    logging.getLogger("distributed").setLevel(logging.CRITICAL)
    try:
        # Dask's table of the versions that differ waits, as a refusal says what matters in one line.
        with warnings.catch_warnings(record=True) as held:
            client = dask.Client(address, timeout=10, set_as_default=False)
    except (OSError, ValueError) as error:
        raise RetrofitError(say("run.cannot_connect", address=address, cause=relayed(error))) from None
    lost, last_seen = RetrofitError(say("file.scheduler_lost", address=address)), time.monotonic()

    def threads() -> int:
        if client.status != "running":
            raise lost
        return sum(client.nthreads(callback_timeout=PATIENCE_SECONDS).values())

    def check_workers() -> None:
        nonlocal last_seen
        if threads():
            last_seen = time.monotonic()
        elif time.monotonic() - last_seen > PATIENCE_SECONDS:
            raise RetrofitError(say("run.no_worker", address=address, limit=PATIENCE_SECONDS))

    def render(jobs: Iterable[ReportJob]) -> Iterator[Rendered]:
        try:
            submit = partial(client.get_executor(pure=False).submit, _render_on_a_worker)
            for job, result in in_turn(submit, iter(jobs), 2 * max(threads(), 8), check_workers):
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
            _check_versions(client, address)
        except OSError:
            raise lost from None
        for warning in held:
            warnings.warn(warning.message, stacklevel=1)
        yield render
    finally:
        with suppress(OSError):
            client.close(timeout=5)
