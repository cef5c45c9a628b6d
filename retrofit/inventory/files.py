"""A path to the grids in it."""

import hashlib
from pathlib import Path

from retrofit.errors import RetrofitError
from retrofit.inventory.delimited import read_delimited
from retrofit.inventory.grid import Grid
from retrofit.inventory.limits import MAX_FILE_BYTES


def read_grids(path: Path) -> list[Grid]:
    file = str(path).encode(errors="replace").decode()
    try:
        if path.stat().st_size > MAX_FILE_BYTES:
            raise RetrofitError(f"{file}: larger than {MAX_FILE_BYTES // 2**30} GiB. Split the file.")
        data = path.read_bytes()
    except OSError as error:
        raise RetrofitError(f"{file}: cannot be read: {error.strerror}.") from None
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise RetrofitError(f"{file}: this is a workbook or an archive, not a text table. Save it as CSV.")
    return [read_delimited(data, file, hashlib.sha256(data).hexdigest())]
