"""Writing one file that a command was asked for."""

import os
from pathlib import Path

from retrofit.errors import RetrofitError, Worded
from retrofit.run.write_faults import write_faults
from retrofit.wording import say


def write_file(path: Path, content: bytes, replace: bool, remedy: Worded | None = None) -> None:
    """Whole or not at all, and never over an existing file unless the user said so."""
    if path.exists() and not replace:
        raise RetrofitError(say("run.exists", path=path, remedy=remedy or say("run.add_force")))
    partial = path.with_name(f".{path.name}.{os.getpid()}.partial")
    with write_faults(path):
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            partial.write_bytes(content)
            partial.replace(path)
        finally:
            partial.unlink(missing_ok=True)
