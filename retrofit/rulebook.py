"""The built-in packs, with the user's overlays and settings, as one checked rule book."""

import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cache, lru_cache
from pathlib import Path

from retrofit.design.catalogue import catalogue
from retrofit.engine.idle_rules import refuse_idle_rules
from retrofit.language.book import RuleBook
from retrofit.language.compiler import compile_book
from retrofit.language.errors import Place, RuleError, suggestion
from retrofit.language.ruleset import RuleSet, merge
from retrofit.language.yaml_source import Document, read_yaml
from retrofit.mechanics import PROCEDURES
from retrofit.resources import bundled
from retrofit.version import __version__
from retrofit.wording import say

PathLike = str | os.PathLike[str]


def load_rules(
    overlays: Iterable[PathLike] = (), settings: Mapping[str, object] | None = None, shown: Iterable[str] = ()
) -> RuleBook:
    """Each overlay is a built-in name or a path. Raises RuleError, which names the file and the line.

    `shown` are rules whose values the user asks for. They serve a purpose although no check may use them.
    """
    values = {
        rule: str(value).lower() if isinstance(value, bool) else str(value) for rule, value in (settings or {}).items()
    }
    if not (layers := [read_overlay(name) for name in overlays]) and not values:
        return _built_in_book()
    # The key is what the files say now, so a book that is found is never stale.
    return _overlaid_book(_Changes(repr((layers, values)), frozenset(shown), layers, values))


@dataclass(frozen=True)
class _Changes:
    content: str
    shown: frozenset[str]
    layers: list[Document] = field(compare=False)
    values: dict[str, str] = field(compare=False)


@lru_cache(maxsize=4)
def _overlaid_book(changes: _Changes) -> RuleBook:
    book = _checked(merge(packs(), changes.layers, changes.values, releases(), changes.shown))
    refuse_idle_rules(book, changes.shown)
    return book


@cache
def _built_in_book() -> RuleBook:
    return _checked(merge(packs(), [], {}, {}))


def _checked(ruleset: RuleSet) -> RuleBook:
    book = compile_book(ruleset, PROCEDURES)
    for kind in book.member_kinds:
        catalogue(book, kind)  # reads every size, so that a bad one is an error now
    return book


def built_in_overlays() -> dict[str, Path]:
    return {path.stem: path for path in sorted((bundled("rules") / "overlays").glob("*.yaml"))}


def built_in(path: Path) -> Document:
    return replace(read_yaml(path, shown_as=f"rules/{path.relative_to(bundled('rules')).as_posix()}"), built_in=True)


def releases() -> dict[str, set[str]]:
    """The names that each earlier release added."""
    lists = {path.stem.removeprefix("names_of_"): path for path in bundled("rules").rglob("names_of_*.txt")}
    names = {
        release: set(path.read_text(encoding="utf-8").partition("\n")[2].split()) for release, path in lists.items()
    }
    return {__version__.rpartition(".")[0]: set()} | names


@cache
def packs() -> tuple[Document, ...]:
    """In the order of rules/order.txt, and otherwise by path."""
    folder = bundled("rules")
    lines = (folder / "order.txt").read_text(encoding="utf-8").splitlines()
    starts = [line for line in lines if line and not line.startswith("#")]

    def position(name: str) -> tuple[int, str]:
        return next((index for index, start in enumerate(starts) if name.startswith(start)), len(starts)), name

    names = sorted((path.relative_to(folder).as_posix() for path in folder.rglob("*.yaml")), key=position)
    return tuple(
        built_in(folder / name) for name in names if not name.startswith(("overlays/", "mappings/", "programme/"))
    )


def read_overlay(name: PathLike) -> Document:
    known = built_in_overlays()
    if isinstance(name, str) and name in known:
        return built_in(known[name])
    if not Path(name).exists():
        raise RuleError(Place(f"--overlay {name}"), say("run.no_overlay", hint=suggestion(str(name), known)))
    return read_yaml(Path(name))
