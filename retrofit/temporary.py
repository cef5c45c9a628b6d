"""Where temporary files go. WeasyPrint keeps each document's fonts in some."""

import codecs
import locale
import os
import secrets
import sys
import tempfile
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path

PREFERRED = ContextVar("PREFERRED", default="")
"""A folder to try before the system's."""
_redirecting = threading.Lock()


def _shared_folders() -> list[str]:
    """Those whose paths hold no user's name."""
    if sys.platform == "win32":
        return [os.environ.get("PROGRAMDATA", ""), os.environ.get("PUBLIC", "")]
    return ["/tmp", "/var/tmp"]


def folder_for_fonts() -> str | None:
    """WeasyPrint tells Fontconfig a font's path once in UTF-8 and once in the system's encoding. The two must agree."""
    for folder in (PREFERRED.get(), tempfile.gettempdir(), *_shared_folders()):
        if folder and folder.isascii():
            # Only trying tells on Windows, where `tempfile` would go on trying other names if it were denied.
            with suppress(OSError):
                (probe := Path(folder, f"retrofit-{secrets.token_hex(8)}")).mkdir()
                probe.rmdir()
                return folder
    is_utf8 = sys.platform != "win32" and codecs.lookup(locale.getpreferredencoding(False)).name == "utf-8"
    return tempfile.gettempdir() if is_utf8 else None


@contextmanager
def redirected(folder: str) -> Iterator[None]:
    """For a library that takes no folder as an argument."""
    with _redirecting:
        earlier, tempfile.tempdir = tempfile.tempdir, folder
        try:
            yield
        finally:
            tempfile.tempdir = earlier


def folder_for_children() -> tempfile.TemporaryDirectory[str]:
    """A child that is killed cannot clear up, so its parent makes its temporary folder and removes it."""
    return tempfile.TemporaryDirectory(prefix="retrofit-", dir=folder_for_fonts(), ignore_cleanup_errors=True)
