"""A log in the exchange format of Japanese surveys (ボーリング交換用データ), versions 2 to 4."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import PurePath
from xml.etree.ElementTree import Element

from retrofit.inventory.borings.limits import MAX_DEPTH, MAX_NAME, is_possible
from retrofit.inventory.borings.log import Layer, Log, PenetrationTest, Velocity
from retrofit.inventory.borings.problems import UnreadableLog
from retrofit.inventory.borings.soils import has, is_old, soil_of, words
from retrofit.inventory.borings.xml_document import entries, first, number, position, text_of
from retrofit.language.schema import Text
from retrofit.wording import say

LOG_ROOT = "ボーリング情報"
FULL_PENETRATION, FULL_BLOWS = 300.0, 50.0
"""A test ends at one of these, in mm and blows."""
_FEWEST_AT_REFUSAL = 10
_NO_WATER_CODE, _MUD_CODES = "91", ("21", "22", "23", "29")
_STEEPEST = 10.0
"""In degrees from the vertical. Up to it, a depth is at most 1.5% too great."""
_SAME_DEPTH = 0.05

Warn = Callable[[Text], None]


@dataclass(frozen=True)
class _Version:
    layer: str
    name: str
    penetration_unit: float
    """In mm."""


_VERSIONS = {
    "2": _Version("土質岩種区分", "土質岩種区分1", 10),
    "3": _Version("岩石土区分", "岩石土名", 10),
    "4": _Version("工学的地質区分名現場土質名", "工学的地質区分名現場土質名", 1),
}


@dataclass(frozen=True)
class XmlLog:
    log: Log
    """Its position is still on the file's datum."""
    is_on_tokyo_datum: bool
    is_named: bool


def read_log(root: Element, file: str, sha256: str, warn: Warn) -> XmlLog:
    head, core = first(root, "標題情報"), first(root, "コア情報")
    version = _version(root, core)
    layers = tuple(_layers(core, version))
    if not layers:
        raise UnreadableLog(say("boring.no_layers", tag=version.layer))
    tests = sorted(_tests(core, version, warn), key=lambda test: test.depth)
    _refuse_centimetres(tests)
    readings, water_depth = _water(core, layers[-1].bottom)
    place, datum = position(head), number(first(head, "測地系").text)
    if place is None:
        warn(say("boring.no_position"))
    elif datum not in (0, 1, 2):
        warn(say("boring.no_datum"))
    if abs(angle := number(first(head, "掘進角度").text or first(head, "角度").text) or 0) > _STEEPEST:
        warn(say("boring.inclined", angle=f"{angle:g}"))
    name = " ".join((first(head, "ボーリング名").text or "").split())[:MAX_NAME]
    collar = number(first(head, "孔口標高").text)
    log = Log(
        file,
        sha256,
        name or PurePath(file).stem,
        layers,
        tuple(tests),
        velocities=tuple(sorted(_velocities(core, warn), key=lambda own: own.top)),
        water_depth=water_depth,
        water_readings=readings,
        collar_level=collar if collar is not None and is_possible("collar_level", collar) else None,
        latitude=place and place[0],
        longitude=place and place[1],
    )
    return XmlLog(log, place is not None and datum == 0, bool(name))


def _version(root: Element, core: Element) -> _Version:
    """The DTD fixes the attribute, so a file may leave it out. Each version has its own name for a layer."""
    if (stated := root.get("DTD_version")) is None:
        return next((own for own in _VERSIONS.values() if core.find(own.layer) is not None), _VERSIONS["4"])
    if (version := _VERSIONS.get(stated.strip().partition(".")[0])) is None:
        raise UnreadableLog(say("boring.version", version=stated[:20]))
    return version


def _layers(core: Element, version: _Version) -> Iterator[Layer]:
    ages, top = list(_ages(core)), 0.0
    for place, entry in enumerate(entries(core, version.layer), 1):
        typed = text_of(entry, f"{version.layer}_下端深度")
        if (bottom := number(typed)) is None or not top <= bottom <= MAX_DEPTH:
            raise UnreadableLog(say("boring.bad_bottom", layer=place, text=typed[:20], top=f"{top:g}", limit=MAX_DEPTH))
        if bottom > top:
            name = " ".join(text_of(entry, f"{version.layer}_{version.name}").split())[:MAX_NAME]
            yield Layer(bottom, name, soil_of(name), _is_old(top, bottom, ages) if ages else None)
        top = bottom


def _ages(core: Element) -> Iterator[tuple[float, float, bool]]:
    for entry in entries(core, "地質時代"):
        top, bottom = (number(text_of(entry, f"地質時代_{end}深度")) for end in ("上端", "下端"))
        old = is_old(text_of(entry, "地質時代_地質時代名") or text_of(entry, "地質時代_時代名"))
        if top is not None and bottom is not None and old is not None:
            yield top, bottom, old


def _is_old(top: float, bottom: float, ages: list[tuple[float, float, bool]]) -> bool | None:
    """Only a layer that is old throughout."""
    shares = [(min(bottom, end) - max(top, start), old) for start, end, old in ages]
    if any(share > _SAME_DEPTH and not old for share, old in shares):
        return False
    covered = sum(share for share, old in shares if old and share > 0)
    return True if covered and covered >= bottom - top - _SAME_DEPTH else None


def _tests(core: Element, version: _Version, warn: Warn) -> Iterator[PenetrationTest]:
    unread = []
    for entry in entries(core, "標準貫入試験"):
        start = number(typed := text_of(entry, "標準貫入試験_開始深度"))
        blows, penetration = _total(entry, "打撃回数"), _total(entry, "貫入量")
        result = _result(blows, penetration and penetration * version.penetration_unit, entry)
        if start is None or not is_possible("test_depth", start) or result is None:
            unread.append(typed[:10] or "?")
        else:
            yield PenetrationTest(round(start + FULL_PENETRATION / 2000, 4), *result)
    if unread:
        warn(say("boring.unread_tests", count=len(unread), depths=", ".join(unread[:10])))


def _total(entry: Element, what: str) -> float | None:
    """A blank total is the sum of its steps."""
    if typed := text_of(entry, f"標準貫入試験_合計{what}"):
        total = number(typed)
    else:
        steps = [number(own.text) for own in entry if own.tag.endswith(what) and (own.text or "").strip()]
        total = sum(filter(None, steps)) if steps and None not in steps else None
    return total if total is not None and 0 <= total <= 5_000 else None


def _result(blows: float | None, penetration: float | None, entry: Element) -> tuple[float, float] | None:
    """Blows and mm. A test with no penetration is a refusal only if its blows or its remark bear that out."""
    if blows is not None and penetration:
        return blows, penetration
    remark = text_of(entry, "標準貫入試験_備考")
    if not blows and has(words().sinking, remark):
        return 0.0, penetration or FULL_PENETRATION
    if not penetration and has(words().refusal, remark):
        return blows or FULL_BLOWS, 0.0
    if blows and blows >= (_FEWEST_AT_REFUSAL if penetration == 0 else FULL_BLOWS):
        return blows, 0.0
    return (0.0, FULL_PENETRATION) if blows == 0 and penetration is None else None


def _refuse_centimetres(tests: list[PenetrationTest]) -> None:
    """Read as mm, they would make N ten times too great. A test that is short of its blows goes the whole way."""
    short = [test.penetration for test in tests if test.blows < FULL_BLOWS and test.penetration]
    if short.count(FULL_PENETRATION / 10) > max(len(short) / 2, 1):
        raise UnreadableLog(say("boring.centimetres"))


def _water(core: Element, length: float) -> tuple[tuple[float, ...], float | None]:
    """The highest level is the safe one. That of drilling mud counts only where there is no other."""
    readings = []
    for entry in entries(core, "孔内水位"):
        depth, kind = number(text_of(entry, "孔内水位_孔内水位")), text_of(entry, "孔内水位_水位種別コード")
        if kind != _NO_WATER_CODE and depth is not None and is_possible("water_depth", depth) and depth <= length:
            readings.append((kind in _MUD_CODES, depth))
    return tuple(depth for _, depth in readings), min(readings)[1] if readings else None


def _velocities(core: Element, warn: Warn) -> Iterator[Velocity]:
    for entry in entries(core, "S波試験"):
        typed = [text_of(entry, f"S波試験_{part}") for part in ("上端深度", "下端深度", "速度")]
        top, bottom, speed = map(number, typed)
        if top is not None and bottom and speed and 0 <= top < bottom <= MAX_DEPTH and is_possible("vs", speed):
            yield Velocity(top, bottom, speed)
        else:
            warn(say("boring.unread_value", tag="S波試験_速度", depth=typed[0][:10], text=typed[2][:20]))
