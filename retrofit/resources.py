"""Where the rules, templates and samples are, in a checkout and in an installed wheel."""

from pathlib import Path
from typing import Literal


def bundled(folder: Literal["rules", "templates", "samples"]) -> Path:
    package = Path(__file__).parent
    installed = package / "bundled" / folder
    return installed if installed.is_dir() else package.parent / folder
