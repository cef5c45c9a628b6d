"""What a process needs: where the rules, templates and samples are, and when to collect garbage."""

from pathlib import Path
from typing import Literal

COLLECT_AFTER = 100_000
"""New objects between two rounds of the garbage collector. At its default, a fifth of a command's time goes to it."""


def bundled(folder: Literal["rules", "templates", "samples"]) -> Path:
    package = Path(__file__).parent
    installed = package / "bundled" / folder
    return installed if installed.is_dir() else package.parent / folder
