"""Whether a file holds boring logs or their soil tests, where nobody has said so."""

import re
import zipfile
from contextlib import suppress
from pathlib import Path

from retrofit.errors import RetrofitError
from retrofit.inventory.borings.files import DAMAGE, ROOTS
from retrofit.inventory.borings.limits import MAX_XML_BYTES
from retrofit.inventory.borings.problems import UnreadableLog
from retrofit.inventory.borings.typed import is_surely_a_log
from retrofit.inventory.borings.xml_document import START, first, parsed, position, root_name, text_of
from retrofit.inventory.formats.archive import is_archive
from retrofit.inventory.formats.files import read_grids

_LARGEST_TABLE = 2 * 2**20
"""A larger one is not read just to see what it is."""
_OF_A_DELIVERY = re.compile(r"(?:BED|STB)[^/]*\.xml", re.IGNORECASE)


def holds_logs(path: Path, name: str) -> bool:
    """A damaged log is still known by its name."""
    with path.open("rb") as stream:
        if (root := root_name(stream.read(START))) is not None or name.lower().endswith(".xml"):
            return root in ROOTS or bool(_OF_A_DELIVERY.fullmatch(name))
        if is_archive(stream, name):
            with suppress(*DAMAGE), zipfile.ZipFile(stream) as archive:
                for entry in (own for own in archive.infolist() if own.filename.lower().endswith(".xml")):
                    with archive.open(entry) as packed:
                        if root_name(packed.read(START)) in ROOTS:
                            return True
            return False
    with suppress(RetrofitError):
        grids = read_grids(path) if path.stat().st_size <= _LARGEST_TABLE else []
        return any(map(is_surely_a_log, [grid for grid in grids if not grid.hidden][:1]))
    return False


def subject_of(path: Path) -> str | None:
    """Which hole, or which of its samples, an XML file is about. Every survey's first log is BED0001.XML."""
    with path.open("rb") as stream, suppress(UnreadableLog):
        if root_name(start := stream.read(START)) in ROOTS:
            head = first(parsed(start + stream.read(MAX_XML_BYTES)), "標題情報")
            names = [text_of(head, f".//{tag}") for tag in ("ボーリング名", "地点名", "上端深度")]
            return repr((names, position(head)))
    return None
