"""Earlier releases, unpacked from this checkout's history, as peers."""

import compileall
import io
import os
import subprocess
import tarfile
from pathlib import Path

import retrofit

COMMITS = {"0.1": "65285a2", "0.2": "db5df34"}


def unpacked(version: str, folder: Path) -> dict[str, str]:
    """The environment in which `python -P -m retrofit` is that release."""
    command = ["git", "archive", COMMITS[version]]
    archive = subprocess.run(command, cwd=Path(__file__).parents[1], capture_output=True, check=True)
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(folder, filter="data")
    for source in (folder / "retrofit", Path(retrofit.__file__).parent):
        compileall.compile_dir(source, quiet=1)  # as pip does, so that neither side is timed compiling
    return os.environ | {"PYTHONPATH": str(folder)}
