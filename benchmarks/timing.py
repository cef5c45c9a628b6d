"""Timing a piece of work, and setting it beside its peer."""

import os
import shutil
import subprocess
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any


@dataclass(frozen=True)
class Figure:
    work: str
    peer: str
    ours: float
    theirs: float
    """In seconds, for the same amount of work."""
    at_most: float | None = None
    faster_by: float | None = None
    remark: str = ""
    memory: tuple[float, float] | None = None
    """Our peak and its limit, in GB."""

    @property
    def met(self) -> bool | None:
        if self.faster_by is not None:
            return self.theirs / self.ours >= self.faster_by
        return None if self.at_most is None else self.ours / self.theirs <= self.at_most

    def row(self) -> str:
        faster = self.faster_by is not None or (self.at_most is None and self.ours < self.theirs)
        ratio = f"{self.theirs / self.ours:,.1f} times faster" if faster else f"{self.ours / self.theirs:.2f} times"
        target = (
            f"{self.faster_by:g} times faster"
            if self.faster_by
            else f"at most {self.at_most:g}"
            if self.at_most
            else ""
        )
        verdict = {True: "met", False: "missed", None: ""}[self.met]
        peak, limit = self.memory or (0, 0)
        memory = f"{peak:.2f} GB against {limit:g}: {'met' if peak < limit else 'missed'}" if limit else ""
        cells = (
            self.work,
            self.peer,
            f"{self.ours:.3g} s",
            f"{self.theirs:.3g} s",
            ratio,
            target,
            "; ".join(filter(None, (verdict, memory, self.remark))),
        )
        return "| " + " | ".join(cells) + " |"


def best_of(count: int, work: Callable[[], Any]) -> tuple[float, Any]:
    times = []
    for _ in range(count):
        start = time.perf_counter()
        result = work()
        times.append(time.perf_counter() - start)
    return min(times), result


def python(*arguments: object, env: dict[str, str] | None = None, status: int = 0) -> float:
    """Run a fresh interpreter to its end, and return its peak memory in GB."""
    errors = subprocess.DEVNULL if status else None
    process = subprocess.Popen(
        [sys.executable, *map(str, arguments)], stdout=subprocess.DEVNULL, stderr=errors, env=env
    )
    _, ended, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(ended)
    if process.returncode != status:
        raise RuntimeError(f"{arguments} exited with {process.returncode}")
    return usage.ru_maxrss / (1e9 if sys.platform == "darwin" else 1e6)


def assess(
    inventory: Path, out: Path, env: dict[str, str] | None = None, status: int = 0, repeats: int = 1
) -> tuple[float, float]:
    """The best time of `assess --reports none` into an empty folder, and its greatest peak of memory."""
    command, runs = ("-P", "-m", "retrofit", "assess", inventory, "--out", out, "--reports", "none"), []
    for _ in range(repeats):
        shutil.rmtree(out, ignore_errors=True)
        runs.append(best_of(1, lambda: python(*command, env=env, status=status)))
    return min(seconds for seconds, _ in runs), max(memory for _, memory in runs)


def agree(condition: Any, what: str) -> None:
    if not condition:
        raise AssertionError(f"the answers differ: {what}")
