"""The words of bridge lists, from rules/mappings/vocabulary.yaml: what a header stands for, and what a cell says."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any, Literal

from pydantic import Field, model_validator

from retrofit.inventory.spelling import folded
from retrofit.language.schema import Model, validated
from retrofit.language.yaml_source import read_yaml
from retrofit.resources import bundled

Levels = tuple[str, ...]
"""A column's heading in each row of the header, from the top."""
UNKNOWN = "unknown"
_UNIT = re.compile(
    r"\s*(?:[(\[【]\s*(?:単位:?\s*)?|[\s_]|(?<=[^\x00-\x7f]))(mm|cm|m|メートル)\s*[)\]】]?$", re.IGNORECASE
)
_BRACKETS = re.compile(r"[(\[【〔<]([^)\]】〕>]*)[)\]】〕>]")
_PREFIX = re.compile(r"^([!-~]+:|\(?\d{1,3}[).:])\s*(?=\D)")
"""A namespace, as in meta_RSDB:syogen_kyouchou, or a column's number."""
_MARK = re.compile(r"<([a-z_]+)>")
_FILES = ("vocabulary", "positions", "names")
_LONGEST = 200
"""Of a header or a cell that is matched. Some patterns take quadratic time."""


class Heading(Model):
    pattern: str = Field(alias="is")
    words: str | None = None
    tick: str | None = None
    combine: Literal["join", "sum"] | None = None
    separator: str = ""
    led_by: str = ".*"
    """The header that the first of the combined columns must have."""
    further: str = ""
    """Other headers that may be terms of the sum. They are added too, and a row with a blank term is then unread."""
    latest_first: bool = False
    """Each such header names a year, and the latest that is filled holds."""
    alone: bool = False
    """Too general to count below a group heading: 名称 under 路線 is no bridge's name."""
    if_outranked: bool = False
    """Counts only where a better column gives the input that this one is headed as."""

    @model_validator(mode="before")
    @classmethod
    def _pattern_suffices(cls, data: Any) -> Any:
        return {"is": data} if isinstance(data, str) else data


class Mentioned(Model):
    """Where else an input's `mentioned_as` words are looked for, and what else says the same."""

    under: dict[str, tuple[str, ...]] = Field(default_factory=dict)
    """Further words, which count only under a header that fits."""
    in_inputs: tuple[str, ...] = ()
    """Inputs whose cells are searched, although rules read them."""
    implied_by: tuple[str, ...] = ()
    not_beside: str = "(?!)"
    """What makes a word mean something else where it follows in the same phrase."""
    not_asked_by: str = "(?!)"
    """Headers that have a word, although a tick under them does not say it."""


class Inference(Model):
    """What the text of a name, a route or a remark says of an input, under whichever header it came."""

    source: Literal["name", "route", "remarks"] = Field(alias="from")
    under: str = ".*"
    words: str | None = None
    year: str | None = None
    """In place of `words`: what a year looks like in the text. The earliest is taken."""
    to_come: bool = False
    """In place of the year, yes where it has not come."""
    only_with: str = ""
    not_with: str = "(?!)"


class Entry(Model):
    headers: tuple[Heading, ...] = ()
    words: str | None = None
    adverse: str | None = None
    gives_way: str | None = None
    withholds_ok: tuple[str, ...] = ()
    unread: str | None = None
    not_with: str | None = None
    hinted_by: str | None = None
    harmless: str = "<no>"
    looks_like: str | None = None
    told_by: str | None = None
    inferred: tuple[Inference, ...] = ()
    is_past: bool = False
    degrees: bool = False
    is_depth: bool = False
    mentions: Mentioned = Mentioned()
    none: str | None = None
    """The cells of a number that say that there is no such thing. They make the boolean `none_gives` true."""
    none_gives: str = ""


Rewrites = tuple[tuple[str, str], ...]
"""Patterns and their replacements, applied in turn."""


class LikenessSpec(Model):
    kinds: tuple[str, ...]
    rewrites: Rewrites
    part: str = "$^"
    """The end of a name that may be either another element's or a part of the same."""


class PlacesSpec(Model):
    kinds: tuple[str, ...]
    stated_in: str
    rewrites: Rewrites
    piers: tuple[str, ...]
    any_abutment: str
    abutments: Rewrites


class NamesSpec(Model):
    same: Rewrites
    directions: dict[str, str]
    likeness: tuple[LikenessSpec, ...]
    places: PlacesSpec


class Mentions(Model):
    denied_before: str
    denied_after: str
    exception: str
    absent: str
    between_phrases: str
    own_member: str
    before_its_part: str
    after_its_part: str
    other_in_brackets: str
    listed_with: str
    not_in_ledgers: str


class VocabularySpec(Model):
    names: NamesSpec
    marks: dict[str, str]
    elsewhere: str
    mentions: Mentions
    words: dict[str, tuple[dict[str, str], ...]]
    inputs: dict[str, Entry]


@dataclass(frozen=True)
class Claim:
    """That a header may stand for an input."""

    name: str
    rank: int
    heading: Heading
    is_exact: bool


@cache
def vocabulary() -> VocabularySpec:
    """The files of rules/mappings/ as one. Each may add entries to any section."""
    first, *others = (read_yaml(bundled("rules") / "mappings" / f"{name}.yaml") for name in _FILES)
    for section, entries in (pair for other in others for pair in other.content.items()):
        first.content.setdefault(section, {}).update(entries)
    return validated(first, VocabularySpec)


def entry_of(name: str) -> Entry:
    return vocabulary().inputs.get(name) or Entry()


@cache
def compiled(pattern: str) -> re.Pattern[str]:
    """With its marks written out. A mark may use others."""
    while _MARK.search(pattern):
        pattern = _MARK.sub(lambda mark: f"(?:{vocabulary().marks[mark[1]]})", pattern)
    return re.compile(pattern.replace(" ", ""))


@cache
def _compiled_for_headers(pattern: str) -> re.Pattern[str]:
    return re.compile(re.sub(r"の\??", "", compiled(pattern).pattern))


def _header_key(header: str) -> str:
    return re.sub(r"[の()\[\]【】〔〕<>.・/:]", "", _key(header))


def header_fits(pattern: str, header: str) -> bool:
    """Headers are compared without の, brackets and dots."""
    return bool(_compiled_for_headers(pattern).fullmatch(_header_key(header)))


def _key(text: str) -> str:
    return folded(text[:_LONGEST]).replace("\ufe0e", "").replace("\ufe0f", "")


def fits(pattern: str, text: str) -> re.Match[str] | None:
    return compiled(pattern).fullmatch(_key(text))


def is_tick(text: str) -> bool:
    return bool(fits(r"(<tick>)(\(.*\))?", text))


def says_no(text: str) -> bool:
    return bool(fits("<no>", text))


def in_our_words(words: str | None, text: str) -> str:
    """The value that a list of words gives the text, or else the text itself."""
    key = _key(text)
    for pair in vocabulary().words[words] if words else ():
        for value, pattern in pair.items():
            if match := compiled(pattern).fullmatch(key):
                return match.expand(value) if "\\" in value else value
    return text


def unit_of(label: str) -> str | None:
    match = _UNIT.search(unicodedata.normalize("NFKC", label[:_LONGEST]))
    return match[1].lower().replace("メートル", "m") if match else None


def _readings(levels: Levels) -> Iterator[tuple[str, bool]]:
    """The whole header, then without its brackets, then without its groups. With each, whether groups were left off."""
    text = unicodedata.normalize("NFKC", re.sub("^[①-⑳]", "", "_".join(levels)[:_LONGEST]))
    text = _UNIT.sub("", re.sub(r"[※*注]\d*\)?$", "", _PREFIX.sub("", text)).strip())
    yield text, False
    elsewhere = compiled(vocabulary().elsewhere)
    # 橋梁名(フリガナ) is the usual heading of a name that has its reading beside it.
    if any(elsewhere.search(inside) and "ガナ" not in inside for inside in _BRACKETS.findall(text)):
        return
    yield _BRACKETS.sub("", text), False
    parts = re.split(r"[_.]", text)
    for start in range(1, len(parts)):
        if elsewhere.search(parts[start - 1]):
            return
        yield from ((leaf, True) for leaf in ("".join(parts[start:]), _BRACKETS.sub("", "".join(parts[start:]))))


@lru_cache(maxsize=8192)
def claims_on(levels: Levels) -> tuple[Claim, ...]:
    """The inputs that a header may stand for, by its fullest reading that stands for any."""
    for attempt, (text, is_leaf) in enumerate(_readings(levels)):
        key = _header_key(text)
        found = tuple(
            Claim(name, rank, heading, attempt == 0)
            for name, entry in vocabulary().inputs.items()
            for rank, heading in enumerate(entry.headers)
            if not (heading.alone and is_leaf) and _compiled_for_headers(heading.pattern).fullmatch(key)
        )
        if found:
            return found
    return ()
