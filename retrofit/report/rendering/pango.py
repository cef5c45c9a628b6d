"""WeasyPrint, if the Pango library that it needs can be found, and else what to tell the user."""

import io
import os
import platform
import sys
from contextlib import redirect_stderr, redirect_stdout
from functools import cache
from pathlib import Path
from typing import Any

from retrofit.language.schema import Text
from retrofit.processes import environment
from retrofit.wording import say

_MACOS_SEARCH = "DYLD_FALLBACK_LIBRARY_PATH"
_INSTALL = {
    "darwin": f'brew install pango; export {_MACOS_SEARCH}="$(brew --prefix)/lib"',
    "win32": "pacman -S mingw-w64-ucrt-x86_64-pango (MSYS2), WEASYPRINT_DLL_DIRECTORIES=C:\\msys64\\ucrt64\\bin",
}
_ON_LINUX = "sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 (Fedora: sudo dnf install pango)"


def _search_on_macos() -> dict[str, str]:
    """On Apple Silicon only Homebrew's own Python looks in Homebrew's folder. `ctypes` reads this at each search."""
    prefixes = [os.environ.get("HOMEBREW_PREFIX"), "/opt/homebrew"] if platform.machine() == "arm64" else []
    # The variable replaces the usual folders, so they are named again.
    usual = [str(Path.home() / "lib"), "/usr/local/lib", "/lib", "/usr/lib"]
    folders = [os.environ.get(_MACOS_SEARCH), *(f"{prefix}/lib" for prefix in prefixes if prefix), *usual]
    return {_MACOS_SEARCH: ":".join(filter(None, folders))}


@cache
def load_weasyprint() -> Any:
    search = _search_on_macos() if sys.platform == "darwin" else {}
    try:
        # WeasyPrint prints a banner of its own when a library is missing.
        with environment(**search), redirect_stdout(io.StringIO()), redirect_stderr(io.StringIO()):
            import weasyprint
    except OSError:
        return None
    return weasyprint


def is_available() -> bool:
    return load_weasyprint() is not None


def without_pango(key: str = "html_instead") -> Text:
    return say(f"report.{key}", command=_INSTALL.get(sys.platform, _ON_LINUX))
