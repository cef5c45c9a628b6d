"""What the words of a log mean, by rules/mappings/soils.yaml."""

import re
import unicodedata
from functools import cache, lru_cache
from typing import cast

from retrofit.inventory.borings.limits import MAX_NAME
from retrofit.inventory.borings.log import Soil
from retrofit.language.schema import Model, validated
from retrofit.language.yaml_source import read_yaml
from retrofit.resources import bundled


class SoilWords(Model):
    soils: dict[Soil, str]
    lesser: str
    lesser_from: str
    with_fines: str
    with_sand: str
    alternating: str
    fill: str
    old: str
    young: str
    refusal: str
    sinking: str
    non_plastic: str
    no_water: str
    headers: dict[str, list[str]]


@cache
def words() -> SoilWords:
    return validated(read_yaml(bundled("rules") / "mappings" / "soils.yaml"), SoilWords)


def plain(text: str) -> str:
    return unicodedata.normalize("NFKC", text[:MAX_NAME]).casefold().strip()


def has(pattern: str, text: str) -> bool:
    return bool(re.search(pattern, plain(text)))


@lru_cache(maxsize=4096)
def soil_of(name: str) -> Soil:
    known = words()
    text = re.sub(r"(?<![a-z])\s+|\s+(?![a-z])", "", plain(name).replace("_", " "))
    text = re.split(known.lesser_from, text)[0]
    any_soil = "|".join(f"(?P<{soil}>{pattern})" for soil, pattern in known.soils.items())
    named = [own.lastgroup for own in re.finditer(any_soil, text) if not re.match(known.lesser, text[own.end() :])]
    is_fill = has(known.fill, text)
    if not named:
        return "fill" if is_fill else "unknown"
    soil = cast(Soil, "sand" if "sand" in named and has(known.alternating, text) else named[-1])
    if soil == "sand" and has(known.with_fines, text):
        return "silty_sand"
    if soil == "clay" and has(known.with_sand, text):
        return "silt"
    return "fill" if soil == "rock" and is_fill else soil


@lru_cache(maxsize=1024)
def is_old(age: str) -> bool | None:
    return False if has(words().young, age) else True if has(words().old, age) else None
