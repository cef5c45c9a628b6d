"""A fault in writing, as one line that names the file and the remedy."""

import errno
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from polars.exceptions import PolarsError

from retrofit.errors import RetrofitError
from retrofit.language.messages import relayed
from retrofit.wording import say

_NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)


@contextmanager
def write_faults(place: Path) -> Iterator[None]:
    """`place` is the file or the folder that the user asked for."""
    try:
        yield
    except PermissionError as error:
        # Windows gives this error for a file that Excel has open, and names it first or second in a move.
        paths = [Path(name) for name in (error.filename2, error.filename) if name]
        theirs = [path for path in paths if not _is_internal(path, place) and os.path.lexists(path) and path.is_file()]
        if theirs:
            raise RetrofitError(say("file.in_use", path=theirs[0])) from None
        raise RetrofitError(say("file.unwritable", path=place, cause=relayed(error))) from None
    except (OSError, PolarsError) as error:
        number, cause = getattr(error, "errno", None), getattr(error, "strerror", None)
        # Polars wraps the system's error in one of its own, of which only the text tells the cause.
        if not cause and (found := re.search(r"([^:\n]+?) \(os error (\d+)\)|\[Errno (\d+)\] ([^\n]+)", str(error))):
            number, cause = int(found[2] or found[3]), (found[1] or found[4]).strip()
        if not cause and isinstance(error, PolarsError):
            if not re.search("transport error|underlying IO error", str(error)):
                raise
            # Its Parquet writer keeps nothing of the cause.
            raise RetrofitError(say("file.disk_full", path=place, cause=say("file.write_stopped"))) from None
        key = "file.disk_full" if number in _NO_ROOM else "file.unwritable"
        raise RetrofitError(say(key, path=place, cause=relayed(cause or error))) from None


def _is_internal(path: Path, place: Path) -> bool:
    """Drafts and partial files have names that begin with a dot."""
    return path != place and (not path.is_relative_to(place) or path.relative_to(place).parts[0].startswith("."))
