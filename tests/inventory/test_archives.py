"""A ZIP of tables is read as its files would be."""

import io
import struct
import zipfile
from pathlib import Path

import openpyxl
import pytest

import retrofit
from retrofit.inventory.formats.archive import holds_only_grids
from retrofit.inventory.formats.files import read_grids
from tests.inventory.test_hazard import HAZARD

LEDGERS = Path(__file__).parents[1] / "web" / "ledgers"
NORTH = (LEDGERS / "north.csv").read_bytes()


def zipped(files, encoding=None):
    """With an encoding, the names are written in it without a flag, as Windows and macOS do."""
    content, stand_ins = io.BytesIO(), {}
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for number, (name, own) in enumerate(files.items()):
            if encoding:
                written = name.encode(encoding)
                name = f"{number}".rjust(len(written), "Q")
                stand_ins[name.encode()] = written
            archive.writestr(name, own)
    packed = content.getvalue()
    for stand_in, written in stand_ins.items():
        packed = packed.replace(stand_in, written)
    return packed


def patched(packed, offset, layout, value):
    """With another value in its last entry's record."""
    struct.pack_into(layout, changed := bytearray(packed), packed.rindex(b"PK\x01\x02") + offset, value)
    return bytes(changed)


def test_a_zip_gives_the_tables_of_its_files_and_names_what_it_leaves_unread(tmp_path):
    names = ("mixed_sheets.xlsx", "north.csv", "south.csv")
    files = {f"台帳/{name}": (LEDGERS / name).read_bytes() for name in names}
    litter = {"台帳/": "", "__MACOSX/台帳/._north.csv": b"\0\5", "台帳/~$mixed_sheets.xlsx": b"\0", "写真.jpg": b"\xff"}
    (path := tmp_path / "a.zip").write_bytes(zipped(files | litter))
    packed, loose = retrofit.assess([path]), retrofit.assess([LEDGERS / name for name in names])
    assert packed.structures.height == 6 and packed.structures.equals(loose.structures)
    (extra,) = set(packed.problems["problem"]) - set(loose.problems["problem"])
    assert extra == "1 other file(s) of the ZIP were not read as tables: 写真.jpg"


@pytest.mark.parametrize("encoding", ["cp932", "utf-8", None])
def test_japanese_names_are_read_as_they_were_written(encoding, tmp_path):
    # In CP932, the second byte of 表 is a backslash.
    (path := tmp_path / "a.zip").write_bytes(zipped({"北部/橋梁一覧表①.csv": NORTH}, encoding))
    assert [grid.file for grid in read_grids(path)] == [f"{path}/北部/橋梁一覧表①.csv"]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (lambda: zipped({f"{n}.csv": "" for n in range(1001)}), "more than 1,000 files"),
        (lambda: zipped({"a.csv": NORTH})[:-12] + b"\xff\xff" + bytes(10), "more than 1,000 files"),
        (lambda: patched(zipped({"a.csv": NORTH}), 24, "<I", 2**31 + 1), "more than 2 GiB"),
        (lambda: zipped({"a.xlsx": patched(zipped({"_rels/.rels": ""}), 24, "<I", 2**31)}), "more than 2 GiB"),
        (lambda: patched(zipped({"a.csv": NORTH}), 8, "<H", 1), "has a password"),
        (lambda: patched(zipped({"a.csv": NORTH}), 16, "<I", 0), "a.zip/a.csv: the ZIP is damaged"),
        (lambda: zipped({"a.csv": NORTH})[:60], "the ZIP is damaged"),
        (lambda: zipped({"a.csv": NORTH, "b.zip": zipped({"b.csv": NORTH})}), "another ZIP, b.zip"),
        (lambda: zipped({"a.csv": NORTH, "b.xlsx": b"%PDF-1.7"}), "a.zip/b.xlsx: .*PDF"),
        (lambda: zipped({"a.csv": NORTH, "grid.csv": HAZARD}), "grid.csv is a J-SHIS grid"),
        (lambda: zipped({}), "holds no table"),
    ],
)
def test_a_zip_that_cannot_be_read_whole_is_refused(content, cause, tmp_path):
    (path := tmp_path / "a.zip").write_bytes(content())
    with pytest.raises(retrofit.RetrofitError, match=cause):
        read_grids(path)
    assert not holds_only_grids(path)


def test_a_download_of_grids_is_known_by_its_content(tmp_path):
    (path := tmp_path / "a.zip").write_bytes(zipped({"a.csv": HAZARD, "b.csv": "# CODE, T50", "readme.txt": "Hello"}))
    assert holds_only_grids(path)


def test_choosing_a_sheet_leaves_the_other_files_of_a_zip_in(tmp_path):
    book = openpyxl.Workbook()
    for name in ("甲", "乙"):
        sheet = book.create_sheet(name)
        for row in (["橋梁番号", "橋長"], [name, 5]):
            sheet.append(row)
    book.save(content := io.BytesIO())
    (path := tmp_path / "l.zip").write_bytes(zipped({"a.xlsx": content.getvalue(), "north.csv": NORTH}))
    assert [reading.sheet for reading in retrofit.read_columns(path, sheets="乙")] == ["乙", ""]
