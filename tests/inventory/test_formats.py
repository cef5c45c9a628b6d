"""The same two members in every file format, each against the result of the clean table."""

import io
import json
import random
import re

import polars as pl
import pytest

import retrofit
from retrofit import RetrofitError
from retrofit.inventory.formats import delimited, files, grid, workbook
from retrofit.inventory.formats.regular_rows import regular_width
from tests.inventory.workbooks import write_ods, write_xls, write_xlsx, write_zip
from tests.members import PILE_HEAD, WALL, assessed_file, frame

ROWS = [
    {"structure_id": "007", "member_id": name, **WALL, "design_shear": shear}
    for name, shear in (("a", 100), ("b", 400.5))
]
HEADER = list(ROWS[0])
SHEET = [["断面照査表"], [], HEADER, *(list(row.values()) for row in ROWS), [], ["合計", None, None, 2000]]


@pytest.fixture(scope="module")
def clean():
    return retrofit.assess(frame(ROWS)).members


@pytest.mark.parametrize(("suffix", "write"), [("xlsx", write_xlsx), ("xls", write_xls), ("ods", write_ods)])
def test_a_workbook_with_a_title_a_total_and_several_sheets(suffix, write, clean, tmp_path):
    pile = {"structure_id": "P", "member_id": "k", **{key: value for key, value in PILE_HEAD.items() if key != "kind"}}
    sheets = {"表紙": [["点検業務"]], "walls": SHEET, "杭頭": [list(pile), list(pile.values())], "empty": []}
    result = retrofit.assess(write(tmp_path / f"book.{suffix}", sheets))
    assert result.members.head(2).equals(clean)
    assert result.members.row(2)[:4] == ("P", "k", "pile_head", "ok")
    assert result.problems.select("sheet", "row", "severity").rows() == [
        ("表紙", 1, "warning"),
        ("walls", 1, "skipped"),
        ("walls", 7, "skipped"),
    ]


def test_merged_cells_a_grouped_header_and_number_formats(clean, tmp_path):
    upper = ["構造物番号", "部材番号", "種別", "断面 (cm)", None, "有効高さ", *HEADER[6:9], "帯鉄筋", "設計", None]
    lower = [
        None,
        None,
        None,
        "部材幅 (cm)",
        "部材高 (cm)",
        "(mm)",
        None,
        None,
        None,
        "断面積",
        "曲げモーメント",
        "せん断力",
    ]
    rows = [[None, row["member_id"], "側壁", 100, 60, *list(row.values())[5:]] for row in ROWS]

    def merge(book):
        sheet, padded = book.worksheets()[0], book.add_format({"num_format": "000"})
        for column in range(3):
            sheet.merge_range(0, column, 1, column, upper[column], padded)
        sheet.merge_range(0, 10, 0, 11, "設計", padded)
        sheet.merge_range(2, 0, 3, 0, 7, padded)

    result = retrofit.assess(write_xlsx(tmp_path / "book.xlsx", {"a": [upper, lower, *rows]}, merge))
    assert result.members.equals(clean)
    assert result.problems.is_empty()


def test_an_error_cell_is_not_a_blank_and_a_hidden_sheet_is_reported(tmp_path):
    def spoil(book):
        book.worksheets()[0].write_formula(1, len(HEADER), "=1/0", None, "#DIV/0!")
        book.worksheets()[0].write_formula(2, len(HEADER), "=5*2", None, "")
        book.worksheets()[1].hide()

    result = retrofit.assess(
        write_xlsx(tmp_path / "b.xlsx", {"a": [[*HEADER, "axial_force"], *SHEET[3:5]], "old": SHEET}, spoil)
    )
    assert result.members["verdict"].to_list() == ["invalid", "invalid"]
    assert result.problems["value"].to_list() == ["#DIV/0!", "#NOT_CALCULATED", None]


def test_yaml_json_and_parquet(clean, tmp_path):
    shared = "".join(f"{key}: {value}\n" for key, value in ROWS[0].items() if key not in ("member_id", "design_shear"))
    members = (
        "members:\n  - &first {member_id: a, design_shear: 100}\n  - {<<: *first, member_id: b, design_shear: 400.5}\n"
    )
    assert assessed_file(tmp_path / "s.yaml", shared + members).members.equals(clean)
    assert assessed_file(tmp_path / "s.json", json.dumps({"structure_id": "007", "members": ROWS})).members.equals(
        clean
    )
    pl.DataFrame(ROWS).write_parquet(tmp_path / "s.parquet")
    assert assessed_file(tmp_path / "s.parquet").members.equals(clean)
    bad = assessed_file(tmp_path / "s.yaml", shared + members.replace("400.5", "lots"))
    assert bad.problems.select("row", "column").rows() == [(13, "design_shear")]


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.xlsx", b"PK\x03\x04 cut short", "damaged"),
        ("a.xls", b"\xd0\xcf\x11\xe0 cut short", "damaged"),
        ("a.parquet", b"PAR1 cut short", "damaged"),
        ("a.json", '{"a": 1, "a": 2}', "given twice"),
        ("a.json", "[" * 100_000, "nested too deeply"),
        ("a.yaml", "members: [{depth: [1, 2]}]", "must be one value"),
        ("a.csv", "structure_id,member_id,kind\nx,y," + "z" * 140_000, "longer than 131,072"),
        ("a.csv", "," * 3000, "2,000 columns"),
    ],
)
def test_files_that_are_refused(name, content, cause, tmp_path):
    with pytest.raises(RetrofitError, match=cause):
        assessed_file(tmp_path / name, content)


@pytest.mark.parametrize(
    ("module", "limit", "cause"),
    [
        (files, "MAX_FILE_BYTES", "larger than"),
        (workbook, "MAX_UNPACKED_BYTES", "unpacks to"),
        (grid, "MAX_ROWS", "more than 2 rows"),
    ],
)
def test_past_a_limit_a_file_is_refused(module, limit, cause, tmp_path, monkeypatch):
    monkeypatch.setattr(module, limit, 2)
    with pytest.raises(RetrofitError, match=cause):
        retrofit.assess(write_xlsx(tmp_path / "book.xlsx", {"a": SHEET}))


@pytest.mark.parametrize(
    ("content", "name"),
    [
        ("<html xmlns:x='urn'><table><tr><td>structure_id</td></tr></table></html>", "a web page"),
        ("\ufeff\r\n<TABLE border=1><tr><td>構造物番号".encode("utf-16-le"), "a web page"),
        ("MIME-Version: 1.0\nContent-Type: multipart/related", "a web page"),
        ('<?xml version="1.0"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet">', "XML Spreadsheet"),
        ("%PDF-1.7", "a PDF"),
        (b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "is protected by a password"),
        ({"xl/workbook.bin": ""}, "xlsb"),
        ({"piers.pdf": ""}, "this ZIP holds no table"),
    ],
)
def test_a_file_that_passes_for_a_workbook_is_named_for_what_it_is(content, name, tmp_path):
    if isinstance(content, dict):
        content = write_zip(tmp_path / "a.zip", content).read_bytes()
    with pytest.raises(RetrofitError, match=name) as refusal:
        assessed_file(tmp_path / "a.xls", content)
    assert "ください。" in refusal.value.ja


@pytest.mark.parametrize(
    ("name", "encoding", "is_read"),
    [
        ("中央側壁", "euc_jp", True),
        ("さくら橋", "euc_jp", True),
        ("トンネル", "euc_jp", True),
        ("中央側壁", "iso2022_jp", True),
        ("髙橋①", "cp932", True),
        ("ｻｸﾗﾊﾞｼ1ｺﾞｳ", "cp932", True),
        ("橋", "euc_jp", False),
        ("ﾔﾏﾀﾆ", "cp932", False),
        ("中央側壁①", "euc_jis_2004", False),
    ],
)
def test_a_japanese_encoding_is_read_or_refused_and_never_garbled(name, encoding, is_read, tmp_path):
    (path := tmp_path / "a.csv").write_bytes(f"structure_id,name\nS1,{name}\n".encode(encoding))
    if is_read:
        assert files.read_grids(path)[0].cells.row(1) == ("S1", name)
    else:
        with pytest.raises(RetrofitError, match=r"line 2 .*EUC-JP"):
            files.read_grids(path)


@pytest.mark.parametrize("encoding", ["cp932", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("block", [1, 7, 13, 1000])
def test_the_blocks_of_a_text_file_may_end_anywhere(block, encoding, tmp_path, monkeypatch):
    monkeypatch.setattr(delimited, "_BLOCK", block)
    monkeypatch.setattr("retrofit.language.decoding._BLOCK", block + 7)
    (path := tmp_path / "a.csv").write_bytes(
        'a,橋名\r\n1,"上\r\n""下"",\r\n線"\r\n2,表,x\r\n3\r\n\x1a'.encode(encoding)
    )
    (read,) = files.read_grids(path)
    assert read.cells.rows() == [
        ("a", "橋名", None),
        ("1", '上\r\n"下",\r\n線', None),
        ("2", "表", "x"),
        ("3", None, None),
    ]
    assert read.widths.to_list() == [2, 2, 3, 1]


@pytest.mark.parametrize("seed", range(4))
def test_quoted_text_is_read_the_same_by_the_quick_way_and_the_careful_one(seed, monkeypatch):
    draw, pieces = random.Random(seed), ["", "", "a", "x^", "橋", " ", '"', ",", "\n", "\r\n", "\r", "#", "NA"]

    def cell():
        text = "".join(draw.choices(pieces, k=draw.randrange(3)))
        return draw.choice(['"' + text.replace('"', '""') + '"'] * 12 + [text])

    def read(text):
        try:
            grid = delimited.read_delimited(io.BytesIO(text.encode()), "a")
        except retrofit.RetrofitError as error:
            return str(error)
        return grid.cells.rows(), grid.widths.to_list()

    monkeypatch.setattr(delimited, "_BLOCK", 12)
    texts = ["".join(f"{cell()},{cell()},{cell()}" + draw.choice(["\n", "\r\n"]) for _ in range(4)) for _ in range(40)]
    assert sum(regular_width(text.encode(), ",") is not None for text in texts) > 10
    quick = [*map(read, texts)]
    monkeypatch.setattr(delimited, "regular_width", lambda *_: None)
    assert quick == [*map(read, texts)]


def test_regular_rows_are_those_of_their_grammar():
    draw, cell = random.Random(0), r'(?:"(?:[^"]|"")*"|[^ ",\r\n][^",\r\n]*)?'
    sound, found = ["", '""', "a b", '"橋,\r\n"', '""""', '" ""x"" "', "x" * 61, f'"{"," * 130}"'], []
    for _ in range(3000):
        width = draw.randrange(1, 5)
        rows = (
            ",".join(draw.choices(sound, k=width)) + draw.choice(["\n", "\r\n"]) for _ in range(draw.randrange(1, 5))
        )
        at = draw.randrange(len(text := "".join(rows)) + 1)
        text = text[:at] + draw.choice(["", '"', '""', ",", " ", "\r", "\n"]) + text[at + draw.randrange(2) :] or "a"
        widths = (n for n in range(1, 140) if n <= text.count(",") + 1)
        found.append(next((n for n in widths if re.fullmatch(f"(?:{cell}(?:,{cell}){{{n - 1}}}\r?\n)+", text)), None))
        assert regular_width(text.encode(), ",") == found[-1], text
    assert 500 < found.count(None) < 2500


def test_rows_that_say_the_same_are_searched_for_a_unit_once(monkeypatch):
    searched = []
    monkeypatch.setattr("retrofit.inventory.headers.layout.refuse_stated_units", lambda *a, **_: searched.append(a))
    members = retrofit.assess(frame([WALL, *[{"kind": "pier", "structure_id": None, "member_id": None}] * 500])).members
    assert (len(searched) < 5, members["verdict"].to_list().count("invalid")) == (True, 500)


def test_a_row_of_the_most_columns_is_carried_whole():
    members = retrofit.assess(frame([WALL | {f"c{number}": number for number in range(1988)}])).members
    assert members.select("verdict", "c1987").row(0) == ("ok", "1987")


@pytest.mark.parametrize("fault", [b"\x81\x20", b"\0"])
def test_a_bad_byte_late_in_cp932_is_refused_as_such_and_before_an_open_quote(fault, monkeypatch):
    good = '"橋名","径間"\n'.encode("cp932") * 20_000
    for start in (b"", b'"a"b,c\n'):
        with pytest.raises(retrofit.RetrofitError) as refusal:
            delimited.read_text(start + good + fault, "a")
        monkeypatch.setattr(delimited, "_BLOCK", 50_000)
        with pytest.raises(retrofit.RetrofitError) as found:
            delimited.read_delimited(io.BytesIO(start + good + fault), "a")
        assert str(found.value) == str(refusal.value)
