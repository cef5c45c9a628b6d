"""Reading and judging made-up boring logs, beside parsing the same files."""

import random
import tempfile
from collections.abc import Iterator
from pathlib import Path
from xml.etree.ElementTree import fromstring

import polars as pl

from benchmarks.timing import Figure, agree, best_of
from retrofit.inventory.borings.files import read_logs
from retrofit.inventory.borings.placing import with_logs
from retrofit.inventory.reader import read_inventory
from retrofit.rulebook import load_rules
from retrofit.run.borings import judged_logs

LOGS = 2_000
SOILS = ("細砂", "シルト質砂", "砂質シルト", "粘土", "礫混じり砂", "粘土混じり砂礫")
STEPS = ("0_10", "10_20", "20_30")


def _entry(tag: str, parts: dict[str, object]) -> str:
    children = "".join(f"\t\t\t<{tag}_{name}>{value}</{tag}_{name}>\n" for name, value in parts.items())
    return f"\t\t<{tag}>\n{children}\t\t</{tag}>\n"


def _plain(parts: dict[str, object]) -> str:
    return "".join(f"\t\t\t<{tag}>{value}</{tag}>\n" for tag, value in parts.items())


def _document(root: str, body: str) -> bytes:
    start = f'<?xml version="1.0" encoding="Shift_JIS"?>\n<!DOCTYPE {root} SYSTEM "BED0300.DTD">\n'
    return f'{start}<{root} DTD_version="3.00">\n{body}</{root}>\n'.encode("cp932")


def _core(length: int, chance: random.Random) -> Iterator[str]:
    """With the colours, remarks and records of drilling that make up most of a real file."""
    for bottom in sorted({length, *(chance.randrange(1, length) for _ in range(length // 2))}):
        depth = {"下端深度": f"{bottom}.00"}
        codes = dict.fromkeys(("岩石群コード", "岩相", "岩石", "変成岩岩相", "変成岩岩石"), "531100000")
        yield _entry("岩石土区分", {**depth, "岩石土名": chance.choice(SOILS), "岩石土記号": "SM", **codes})
        yield _entry("色調", {**depth, "色調名": "暗灰"})
        yield _entry("観察記事", {"上端深度": "0.00", **depth, "記事": "粒径は均一で、含水は中位である。" * 5})
        yield _entry("観察記事枠線", {**depth})
        yield _entry("相対密度稠度", {**depth, "密度コード": 2, "密度状態": "緩い", "稠度コード": 0, "稠度状態": ""})
    for metre in range(1, length):
        blows = min(chance.randrange(1, 8 + metre), 50)
        steps = {step + what: value for step in STEPS for what, value in (("打撃回数", blows // 3), ("貫入量", 10))}
        totals = {"合計打撃回数": blows, "合計貫入量": 30, "備考": ""}
        yield _entry("標準貫入試験", {"開始深度": f"{metre}.15", **steps, **totals})
        taken = {"試料番号": f"P-{metre}", "採取方法コード": 100, "採取方法": "標準貫入試験", "試験名": "土の粒度試験"}
        yield _entry("試料採取", {"上端深度": f"{metre}.15", "下端深度": f"{metre}.45", **taken})
    for day in range(1, length // 6):
        yield _entry("孔内水位", {"測定年月日": f"2020-06-{day:02}", "孔内水位": f"{chance.uniform(0.5, 4):.2f}"})
        yield _entry("掘削工程", {"測定年月日": f"2020-06-{day:02}", "掘進深度": 6 * day, "ケーシング下端深度": 3})


def write_logs(folder: Path, count: int) -> None:
    """Deliveries of ten logs, 15 to 60 m long. One log in five has soil tests, as among real ones."""
    chance = random.Random(29)
    for number in range(count):
        delivery, name, length = folder / f"{number // 10:04}", f"B-{number}", chance.randint(15, 60)
        place = {"緯度_度": 36, "緯度_分": number // 60 % 60, "緯度_秒": 0, "経度_度": 136, "経度_分": number % 60}
        head = _plain({"ボーリング名": name, **place, "経度_秒": 0, "測地系": int(number % 20 > 0), "孔口標高": 7.1})
        rest = _plain({f"調査会社_項目{item}": "架空の調査" for item in range(60)})
        core = "".join(_core(length, chance))
        files = {
            "DATA/BED": _document("ボーリング情報", f"<標題情報>{head}{rest}</標題情報><コア情報>{core}</コア情報>")
        }
        if number % 5 == 0:
            others = dict.fromkeys((f"試験値{item}" for item in range(20)), 1.5)
            results = {"礫分": 2, "砂分": 80, "D50": 0.2, "D10": 0.03, "湿潤密度": 1.8, **others}
            samples = (_plain({"上端深度": top + 0.15, "下端深度": top + 0.45, **results}) for top in range(1, 15))
            body = f"<標題情報><地点名>{name}</地点名></標題情報>" + "".join(
                f"<試験情報>{own}</試験情報>" for own in samples
            )
            files["TEST/STB"] = _document("SOILTESTLIST", body)
        for start, content in files.items():
            (path := delivery / f"{start}{number % 10 + 1:04}.XML").parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content)


def figures(count: int = LOGS) -> Iterator[Figure]:
    book = load_rules()
    ledger = read_inventory([pl.DataFrame({"structure_id": ["A"], "kind": ["ledger"], "boring": ["B-1"]})], book)
    with tempfile.TemporaryDirectory() as scratch:
        write_logs(folder := Path(scratch), count)
        files = list(folder.rglob("*.XML"))

        def parse() -> None:
            for path in files:
                fromstring(path.read_bytes().decode("cp932"))

        def judge() -> pl.DataFrame:
            placed = with_logs(ledger, read_logs([folder]), book)
            assert placed.logs is not None
            return judged_logs(book, placed.logs, placed.table)

        parsing, _ = best_of(3, parse)
        reading, read = best_of(2, lambda: read_logs([folder]))
        judging, judged = best_of(2, judge)
        agree(not read.problems and sum(bool(log.samples) for log in read.logs) == len(files) - count, "the logs")
        agree(judged.height == count and not judged["pl_type_ii"].null_count(), "borings.csv")
        size = f"{sum(path.stat().st_size for path in files) / count / 1000:.0f} kB each"
        peer = "decoding and parsing them with ElementTree"
        yield Figure(f"Reading {count:,} boring logs, {size}", peer, reading, parsing, at_most=2.5)
        yield Figure(f"Reading and judging {count:,} boring logs", peer, judging, parsing, at_most=5)
