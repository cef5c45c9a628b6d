"""Starting a process, this one or a child, so that neither the current folder nor Ctrl+C can break its imports."""

import os
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager

SAFE_PATH = {"PYTHONSAFEPATH": "1"}
"""Without it a child looks in the current folder first, where a user's signal.py would replace Python's own."""
_changing = threading.RLock()


@contextmanager
def environment(**variables: str) -> Iterator[None]:
    """For libraries that read only this process's own. It is put back, as the process may be a caller's."""
    with _changing:
        earlier = {name: os.environ[name] for name in variables if name in os.environ}
        os.environ.update(variables)
        try:
            yield
        finally:
            for name in variables.keys() - earlier.keys():
                del os.environ[name]
            os.environ.update(earlier)


@contextmanager
def interrupt_deferred() -> Iterator[None]:
    """Ctrl+C takes effect after the block. In an import it could turn into an error of another kind, or be lost."""
    if threading.current_thread() is not threading.main_thread() or not callable(signal.getsignal(signal.SIGINT)):
        yield
        return
    heard: list[int] = []
    earlier = signal.signal(signal.SIGINT, lambda number, _: heard.append(number))
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, earlier)
        if heard:
            signal.raise_signal(signal.SIGINT)


@contextmanager
def starting_children() -> Iterator[None]:
    """A terminal sends Ctrl+C to the children too. Those that start here never hear it: their parent ends them."""
    with interrupt_deferred(), environment(**SAFE_PATH), _deafness_inherited():
        yield


@contextmanager
def _deafness_inherited() -> Iterator[None]:
    if sys.platform == "win32":
        import ctypes

        ctypes.windll.kernel32.SetConsoleCtrlHandler(None, True)
        try:
            yield
        finally:
            ctypes.windll.kernel32.SetConsoleCtrlHandler(None, False)
    else:
        from multiprocessing import resource_tracker

        # The first child would start this helper, and that unblocks the signal.
        resource_tracker.ensure_running()
        earlier = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
        try:
            yield
        finally:
            signal.pthread_sigmask(signal.SIG_SETMASK, earlier)
