"""What each header means: an identity column, an input, a supplied rule, or something to carry through."""

import re
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass

from retrofit.errors import RetrofitError
from retrofit.language.book import Input, Rule, RuleBook
from retrofit.language.errors import ExpressionError, nearest
from retrofit.language.units import NO_UNIT, Unit, describe, parse_unit

IDENTITY_HEADERS = {
    "structure_id": ("構造物番号", "構造物ID"),
    "member_id": ("部材番号", "部材ID"),
    "kind": ("部材種別", "種別"),
    "name": ("構造物名", "名称"),
    "element_id": ("element", "部位番号"),
    "analysis": ("解析名",),
}
_BRACKETED = re.compile(r"(.+?)\s*[\[({<【〔〈《]([^\[\](){}<>【】〔〕〈〉《》]*)[\])}>】〕〉》]", re.DOTALL)


def folded(text: str) -> str:
    """A header or a code without what people vary: case, width, spaces and underscores."""
    return re.sub(r"[\s_\u200b\ufeff-]+", "", unicodedata.normalize("NFKC", text).casefold())


@dataclass(frozen=True)
class Header:
    typed: str
    name: str = ""
    """The identity column, input or rule. Empty for a column that is only carried through."""
    node: Input | Rule | None = None
    unit: Unit = NO_UNIT
    translate: Callable[[str], str] | None = None
    """A ledger's own words to the product's."""


class HeaderReader:
    def __init__(self, book: RuleBook) -> None:
        typed = {name: item for name, item in book.inputs.items() if not item.spec.from_members}
        self.nodes: dict[str, Input | Rule] = {**book.rules, **typed}
        self.names: dict[str, str] = {}
        for item in typed.values():
            self.names.update(dict.fromkeys(map(folded, (item.title.ja, item.title.en, *item.spec.aliases)), item.id))
        for name, aliases in IDENTITY_HEADERS.items():
            self.names.update(dict.fromkeys(map(folded, (name, *aliases)), name))
        self.names.update({folded(name): name for name in self.nodes})
        self.member_inputs = {name for name in typed if name not in book.structure_kind}
        self.kinds: dict[str, str | bool] = {
            folded(word): kind.id
            for kind in book.kinds.values()
            for word in (kind.spec.title.en, kind.spec.title.ja, *kind.spec.aliases, kind.id)
        }

    def split(self, typed: str) -> tuple[str, str | None]:
        """The name that a header stands for, or "", and the text of its unit."""
        text = unicodedata.normalize("NFKC", typed).strip(" \n*")
        if name := self.names.get(folded(text)):
            return name, None
        if "\n" in text:
            # One language a line.
            for line in sorted(text.splitlines(), key=lambda line: not _BRACKETED.fullmatch(line)):
                if (found := self.split(line))[0] and (found[1] or not _BRACKETED.fullmatch(text)):
                    return found
        if match := _BRACKETED.fullmatch(text):
            name, earlier_unit = self.split(match[1])
            return name, match[2] if earlier_unit is None else f"{earlier_unit}] [{match[2]}"
        # "depth mm" and "depth_mm"
        label, _, unit = text.replace("_", " ").rpartition(" ")
        if folded(label) in self.names and is_unit(unit):
            return self.names[folded(label)], unit
        return "", None

    def read(self, typed: str, place: str) -> Header:
        name, unit_text = self.split(typed)
        if (node := self.nodes.get(name)) is None:
            return Header(typed, name)
        if isinstance(node, Rule) and not node.can_be_supplied:
            raise RetrofitError(f"{place}: column '{typed}': a {node.form} cannot be supplied. Remove or rename it.")
        if node.type.base != "number":
            return Header(typed, name, node)
        try:
            unit = parse_unit(unit_text) if unit_text else node.unit
        except ExpressionError as error:
            raise RetrofitError(f"{place}: column '{typed}': {error}") from None
        if unit.dimension != node.type.dimension:
            wanted = describe(node.type.dimension)
            raise RetrofitError(
                f"{place}: column '{typed}': {name} is {wanted}, which '{unit_text}' does not convert to."
            )
        return Header(typed, name, node, unit)

    def misspelling_of(self, typed: str) -> str | None:
        label = re.split(r"[\[(【]", unicodedata.normalize("NFKC", typed))[0]
        # A rule's name without its pack is a likely slip too.
        candidates = {folded(name.partition(".")[2]): name for name in self.nodes if "." in name} | self.names
        match = nearest(folded(label), candidates, cutoff=0.8)
        return candidates[match] if match else None


def is_unit(text: str) -> bool:
    try:
        parse_unit(text)
    except ExpressionError:
        return False
    return True
