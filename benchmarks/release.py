"""Release 0.1, unpacked from this checkout's history, as a peer."""

import io
import os
import subprocess
import tarfile
from pathlib import Path

COMMIT = "65285a2"


def unpacked(folder: Path) -> dict[str, str]:
    """The environment in which `python -P -m retrofit` is that release."""
    archive = subprocess.run(["git", "archive", COMMIT], cwd=Path(__file__).parents[1], capture_output=True, check=True)
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(folder, filter="data")
    return os.environ | {"PYTHONPATH": str(folder)}
