"""xlsx, xls and ods to grids. Each has a reader of its own, and `cell.py` says what their cells mean."""

import zipfile
from typing import IO

from retrofit.errors import RetrofitError
from retrofit.inventory.formats.grid import Grid
from retrofit.inventory.formats.limits import MAX_UNPACKED_BYTES
from retrofit.inventory.formats.ods import read_ods
from retrofit.inventory.formats.other_formats import refuse_other_archive, refuse_protected
from retrofit.language.messages import relayed
from retrofit.wording import say

ZIP, COMPOUND_FILE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def read_workbook(stream: IO[bytes], file: str, is_zip: bool) -> list[Grid]:
    from retrofit.inventory.formats.xls import read_xls
    from retrofit.inventory.formats.xlsx import read_xlsx

    try:
        if is_zip:
            archive = zipfile.ZipFile(stream)
            if sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED_BYTES:
                raise RetrofitError(say("file.unpacks_too_large", file=file, limit=MAX_UNPACKED_BYTES // 2**30))
            refuse_other_archive(archive.namelist(), file)
            grids = list((read_ods if "content.xml" in archive.namelist() else read_xlsx)(archive, file))
        else:
            refuse_protected(data := stream.read(), file)
            grids = list(read_xls(data, file))
    except (RetrofitError, MemoryError):
        raise
    except Exception as error:  # a damaged file can fail anywhere, and each library has its own errors
        raise RetrofitError(say("file.damaged_workbook", file=file, detail=relayed(str(error)[:80]))) from None
    if not grids:
        raise RetrofitError(say("file.no_sheet", file=file))
    return grids
