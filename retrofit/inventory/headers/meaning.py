"""What each header means: an identity column, an input, a supplied rule, or something to carry through."""

import re
import unicodedata
from dataclasses import dataclass, replace
from functools import cached_property

from retrofit.errors import RetrofitError
from retrofit.inventory.spelling import WEIGHT, folded, is_unit, listed
from retrofit.language.book import Input, Rule, RuleBook
from retrofit.language.errors import ExpressionError, nearest
from retrofit.language.schema import Text
from retrofit.language.units import DIMENSIONLESS, NO_UNIT, Unit, customary_unit, parse_unit
from retrofit.wording import say

IDENTITY_HEADERS = {
    "structure_id": ("構造物番号", "構造物ID"),
    "member_id": ("部材番号", "部材ID"),
    "kind": ("部材種別", "種別"),
    "name": ("構造物名", "名称"),
    "element_id": ("element", "部位番号"),
    "analysis": ("解析名",),
}
_BRACKETED = re.compile(r"(.+?)\s*[\[({<【〔〈《]([^\[\](){}<>【】〔〕〈〉《》]*)[\])}>】〕〉》]", re.DOTALL)
_TWO_UNITS = "] ["


def _plain_symbol(text: str) -> str:
    return re.sub(r"[\s_{}\\'′’,]", "", unicodedata.normalize("NFKC", text))


@dataclass(frozen=True)
class Header:
    typed: str
    name: str = ""
    """The identity column, input or rule. Empty for a column that is only carried through."""
    node: Input | Rule | None = None
    unit: Unit = NO_UNIT
    columns: tuple[str, ...] = ()
    """Those of the file that a mapping made it from."""


class HeaderReader:
    def __init__(self, book: RuleBook) -> None:
        typed = {name: item for name, item in book.inputs.items() if item.spec.is_typed}
        self.nodes: dict[str, Input | Rule] = {
            name: rule for name, rule in book.rules.items() if any(name in kind for kind in book.typed_kinds)
        }
        self.nodes |= typed
        self.book = book
        self.names: dict[str, str] = {}
        for item in typed.values():
            self.names.update(dict.fromkeys(map(folded, (item.title.ja, item.title.en, *item.spec.aliases)), item.id))
        for name, aliases in IDENTITY_HEADERS.items():
            self.names.update(dict.fromkeys(map(folded, (name, *aliases)), name))
        self.names.update({folded(name): name for name in self.nodes})
        own = book.ruleset.own_names
        self.names.update({folded(name): new for name, new in own.items() if new in self.nodes})
        self.symbols = {name: _plain_symbol(item.spec.symbol) for name, item in typed.items() if item.spec.symbol}
        self.with_symbol = {
            label + folded(self.symbols[name]): name for label, name in self.names.items() if name in self.symbols
        }
        self.member_inputs = {name for name in typed if name not in book.structure_kind}
        self.structure_inputs = {*(typed.keys() - self.member_inputs), "structure_id", "name"}
        self.kinds: dict[str, str | bool] = {
            folded(word): kind.id
            for kind in book.typed_kinds
            for word in (kind.spec.title.en, kind.spec.title.ja, *kind.spec.aliases, kind.id)
        }
        self.kinds.update({folded(name): new for name, new in own.items() if new in book.kinds})

    def is_symbol(self, name: str, text: str) -> bool:
        return _plain_symbol(text) == self.symbols.get(name)

    def fits(self, name: str, text: str) -> bool:
        """Whether the text is a unit that this input can be given in."""
        return is_unit(text) and parse_unit(text).dimension == self.nodes[name].type.dimension

    def split(self, typed: str) -> tuple[str, str | None]:
        """The name that a header stands for, or "", and the text of its unit."""
        name, unit = self._split(typed)
        return name, None if unit and self.is_symbol(name, unit) and not self.fits(name, unit) else unit

    def _split(self, typed: str) -> tuple[str, str | None]:
        text = unicodedata.normalize("NFKC", typed).strip(" \n*")
        if name := self.names.get(folded(text)):
            return name, None
        if "\n" in text:
            *lines, last = text.splitlines()
            if (is_unit(last) or WEIGHT.fullmatch(last)) and last != "-":
                return self._split("\n".join(lines) + f" ({last})")
            # One language a line.
            for line in sorted(text.splitlines(), key=lambda line: not _BRACKETED.fullmatch(line)):
                if (found := self.split(line))[0] and (found[1] or not _BRACKETED.fullmatch(text)):
                    return found
        if match := _BRACKETED.fullmatch(text):
            name, earlier_unit = self.split(match[1])
            if earlier_unit is None or self.is_symbol(name, earlier_unit) or _same_unit(earlier_unit, match[2]):
                return name, match[2]
            return name, earlier_unit if self.is_symbol(name, match[2]) and "[" not in text[
                match.end(1) :
            ] else earlier_unit + _TWO_UNITS + match[2]
        # "depth mm" and "depth_mm"
        label, _, unit = text.replace("_", " ").rpartition(" ")
        if folded(label) in self.names and is_unit(unit):
            return self.names[folded(label)], unit
        if name := self.with_symbol.get(folded(_plain_symbol(text))):
            return name, self.symbols[name]
        return "", None

    def read(self, typed: str, place: str | Text) -> Header:
        name, unit_text = self.split(typed)
        if (node := self.nodes.get(name)) is None:
            return Header(typed, name)
        where, place = place, say("mapping.column", place=place, column=typed)
        if isinstance(node, Rule) and not node.can_be_supplied:
            raise RetrofitError(say("mapping.cannot_be_supplied", place=place, form=node.form))
        if (item := self.nodes.get(node.spec.list_of) if isinstance(node, Input) else None) and item.unit.text:
            return replace(
                self.read(f"{item.id} [{unit_text or item.unit.text}]", where), typed=typed, name=name, node=node
            )
        if node.type.base != "number":
            return Header(typed, name, node)
        if unit_text and _TWO_UNITS in unit_text:
            raise RetrofitError(say("mapping.two_units", place=place, units=listed(unit_text.split(_TWO_UNITS))))
        if (
            unit_text
            and self.is_symbol(name, unit_text)
            and f"[{unit_text}]" not in unicodedata.normalize("NFKC", typed)
        ):
            raise RetrofitError(say("mapping.symbol_or_unit", place=place, text=unit_text, unit=node.unit.text))
        try:
            unit = parse_unit(unit_text) if unit_text else node.unit
        except ExpressionError as error:
            cause = Text(en=str(error), ja=say("mapping.not_a_unit", text=unit_text).ja)
            raise RetrofitError(say("mapping.at", place=place, cause=cause)) from None
        if unit.dimension != node.type.dimension:
            key = "mapping.no_dimension" if node.type.dimension == DIMENSIONLESS else "mapping.other_dimension"
            wanted = customary_unit(node.type.dimension).text
            raise RetrofitError(say(key, place=place, name=name, unit=wanted, text=unit_text))
        return Header(typed, name, node, unit)

    def misspelling_of(self, typed: str) -> str | None:
        label = re.split(r"[\[(【]", unicodedata.normalize("NFKC", typed))[0]
        # A likeness of 0.8 leaves at most a third of its characters unmatched, which is far quicker to test.
        characters, spare = set(word := folded(label)), len(word) // 3
        close = [known for known, own in self._characters.items() if len(characters - own) <= spare]
        match = nearest(word, close, cutoff=0.8)
        return self._misspellable[match] if match else None

    @cached_property
    def _characters(self) -> dict[str, set[str]]:
        return {known: set(known) for known in self._misspellable}

    @cached_property
    def _misspellable(self) -> dict[str, str]:
        # A rule's name without its pack is a likely slip too.
        return {folded(name.partition(".")[2]): name for name in self.nodes if "." in name} | self.names


def _same_unit(one: str, other: str) -> bool:
    return (
        is_unit(one) and is_unit(other) and len({(u.factor, u.dimension) for u in map(parse_unit, (one, other))}) == 1
    )
