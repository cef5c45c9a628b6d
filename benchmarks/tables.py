"""Whole commands on tables that are very long, very wide or wholly wrong."""

import csv
import io
import random
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks import release
from benchmarks.inventories import inventory
from benchmarks.timing import Figure, assess, best_of, python

BRIDGES, COLUMNS, ROWS = 730_000, 2_000, 1_000_000
_FACTS = {
    "路線名": [f"市道{number}号線" for number in range(800)],
    "架設年度_西暦": ["不明", *map(str, range(1950, 2020))],
    "橋長(m)": [f"{number / 10}" for number in range(20, 600)],
    "径間数": ["1", "1", "1", "2", "3"],
    "幅員(m)": ["4.2", "6", "8.5"],
    "上部構造形式": ["③ＲＣ橋_ＲＣ中実床版", "②ＰＣ橋_プレテン床版"],
    "起点側位置_緯度": [f"36.{number}" for number in range(10_000, 11_000)],
    "起点側位置_経度": [f"137.{number}" for number in range(90_000, 91_000)],
    "当該道路_緊急輸送路": ["指定無し", "指定無し", "一次"],
    "道路橋下状況_鉄道": ["無し"],
    "点検記録_判定区分": ["Ⅰ", "Ⅱ", "Ⅲ"],
    "新設設計時の適用基準": ["S46耐震設計指針より前", "S55道示", "H8道示"],
    "所見等(任意)": ["舗装に剥離、支承部に漏水跡がある。\n" * count for count in range(1, 12)],
}


def _quoted(cells: list[str]) -> str:
    csv.writer(line := io.StringIO(), quoting=csv.QUOTE_ALL).writerow(cells)
    return line.getvalue()


def _write_ledger(path: Path, encoding: str) -> Path:
    """Made up, in the shape of MLIT's export: of 190 quoted columns, 45 are full, 55 nearly empty and 90 empty."""
    draw, shares = random.Random(0), [1.0] * 29 + [0.02] * 55 + [0.0] * 90
    bodies = [
        _quoted(
            [draw.choice(texts) for texts in _FACTS.values()]
            + [draw.choice(("市区町村", "指定無し", "該当しない", "○")) * (draw.random() < share) for share in shares]
        ).encode(encoding)
        for _ in range(2_000)
    ]
    with path.open("wb") as file:
        others = [f"項目{number}" for number in range(len(shares))]
        file.write(_quoted(["施設ID", "作業用番号", "施設名", *_FACTS, *others]).encode(encoding))
        for number in range(BRIDGES):
            own = f'"{30 + number / 1e5:.5f},137.94630","BR0-202029-{number:06}","無名橋（{number}）",'
            file.write(own.encode(encoding) + bodies[number % len(bodies)])
    return path


def figures() -> Iterator[Figure]:
    with TemporaryDirectory() as scratch:
        path, out = Path(scratch, "table.csv"), Path(scratch, "run")
        released = release.unpacked("0.2", Path(scratch, "release"))
        row = inventory("wall_section", 1)
        row.write_csv(path)
        theirs, _ = assess(path, out)
        row.with_columns(**{f"extra {number}": 1 for number in range(COLUMNS - row.width)}).write_csv(path)
        ours, memory = assess(path, out)
        yield Figure(f"`assess`, one row of {COLUMNS:,} columns", f"of {row.width}", ours, theirs, memory=(memory, 0.5))

        read = "import sys, polars; polars.read_csv(sys.argv[1], infer_schema=False)"
        _write_ledger(path, "utf-8")
        theirs, _ = best_of(1, lambda: python("-c", read, path))
        ours, memory = assess(_write_ledger(path, "cp932"), out)
        work = f"`assess`, {BRIDGES:,} bridges in 190 columns of CP932"
        yield Figure(work, "Polars reading UTF-8", ours, theirs, at_most=10, memory=(memory, 2))
        seconds, memory = best_of(1, lambda: python("-P", "-m", "retrofit", "verify", out))
        yield Figure("`verify` of that run", "its `assess`", seconds, ours, memory=(memory, 2))
        theirs, before = assess(path, out, released)
        yield Figure(work, f"release 0.2, {before:.2f} GB", ours, theirs, at_most=1)

        inventory("wall_section", ROWS).write_csv(path)
        theirs, _ = assess(path, out)
        path.write_text(
            ",".join(row.columns) + "\n" + (",".join("wall_section" * (c == "kind") for c in row.columns) + "\n") * ROWS
        )
        ours, memory = assess(path, out, status=1)
        work = f"`assess`, {ROWS:,} rows with only `kind`"
        yield Figure(work, "as many good rows", ours, theirs, at_most=1, remark=f"{memory:.2f} GB")
        theirs, before = assess(path, out, released, status=1)
        yield Figure(work, f"release 0.2, {before:.2f} GB", ours, theirs, at_most=1)
