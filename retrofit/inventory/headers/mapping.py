"""A mapping: which of a ledger's own columns give each input, and what their words mean."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml
from pydantic import Field, field_validator, model_validator

from retrofit.inventory.headers.vocabulary import UNKNOWN, Levels, in_our_words, is_tick, says_no, vocabulary
from retrofit.inventory.spelling import folded, is_dash, is_unknown
from retrofit.language.errors import Place, RuleError, suggestion
from retrofit.language.schema import Filled, Model, validated
from retrofit.language.yaml_source import Document, read_yaml
from retrofit.wording import say

_WAYS = ("column", "join", "sum", "agree")


class PartSpec(Model):
    """One way to an input's value. Exactly one of the first four keys names its columns."""

    column: tuple[Filled, ...] = ()
    """The first of these that has something other than "unknown"."""
    join: tuple[Filled, ...] = ()
    sum: tuple[Filled, ...] = ()
    agree: tuple[Filled, ...] = ()
    separator: str = " "
    make_unique: bool = False
    values: dict[str, str] = Field(default_factory=dict)
    contains: dict[str, str] = Field(default_factory=dict)
    tick: str | None = None
    words: str | None = None
    otherwise: str | None = None
    blank: str | None = None

    @model_validator(mode="before")
    @classmethod
    def _short_forms(cls, data: Any) -> Any:
        data = data if isinstance(data, dict) else {"column": data}
        return data | {way: [data[way]] for way in _WAYS if isinstance(data.get(way), str)}

    @property
    def columns(self) -> tuple[str, ...]:
        return self.column + self.join + self.sum + self.agree

    @property
    def translates(self) -> bool:
        return bool(self.values or self.contains or self.tick or self.words) or self.otherwise is not None

    def translate(self, typed: str, is_boolean: bool) -> tuple[str, bool]:
        """The text in the product's words, and whether it fell to `otherwise`."""
        no, tick = "false" if is_boolean else UNKNOWN, self.tick or None
        if self.values or self.contains:
            key = folded(typed)
            exact = (to for word, to in self.values.items() if folded(word) == key)
            partial = (to for word, to in self.contains.items() if folded(word) in key)
            if (named := next(exact, next(partial, None))) is not None:
                return named, False
            # ○, 〇 and ◯ look alike, so a mapping that names one mark means them all.
            marks = {to for word, to in self.values.items() if word in ("○", "〇", "◯")}
            tick = tick or (marks.pop() if len(self.values) == len(marks) == 1 else None)
        worded = in_our_words(self.words, typed)
        # The words see what a mark's remark takes back, as in ○（一部）.
        if tick and is_tick(typed) and worded == typed:
            return tick, False
        if tick == "false" and says_no(typed):
            return "true", False
        if tick and not self.words and says_no(typed):
            return no, False
        if is_unknown(typed):
            return self.blank if self.blank and is_dash(typed) else typed, False
        if worded != typed or self.otherwise is None:
            return worded, False
        if says_no(typed):
            return no if is_boolean or not self.otherwise else typed, False
        return self.otherwise, True

    @model_validator(mode="before")
    @classmethod
    def _a_blank_is_no_tick(cls, data: Any) -> Any:
        opposite = {"true": "false", "false": "true"}.get(str(data.get("tick"))) if isinstance(data, dict) else None
        return {"blank": opposite} | data if opposite else data


class MappingSpec(Model):
    recognised_by: tuple[Filled, ...] = ()
    kind: Filled = "ledger"
    columns: dict[str, tuple[PartSpec, ...]] = Field(default_factory=dict)
    rename: dict[str, str] = Field(default_factory=dict)
    """In place of `columns`, for a table in the product's own layout: what a header stands for, or "" for nothing."""

    @field_validator("columns", mode="before")
    @classmethod
    def _one_part_suffices(cls, columns: Any) -> Any:
        def parts(given: Any) -> Any:
            return given if isinstance(given, list) and not all(isinstance(item, str) for item in given) else [given]

        return {target: parts(given) for target, given in columns.items()} if isinstance(columns, dict) else columns

    @property
    def named_columns(self) -> list[str]:
        return list(dict.fromkeys(name for parts in self.columns.values() for part in parts for name in part.columns))


@dataclass(frozen=True)
class ColumnMapping:
    spec: MappingSpec
    document: Document | None = None
    """None where the vocabulary made it."""

    def place(self, target: str) -> Place:
        return (
            self.document.place("rename" if self.spec.rename else "columns", target)
            if self.document
            else Place("vocabulary")
        )

    @property
    def marks(self) -> tuple[str, ...]:
        return self.spec.recognised_by or tuple(self.spec.rename) or self.spec.columns["structure_id"][0].columns[:1]

    def as_yaml(self) -> str:
        def short(part: PartSpec) -> Any:
            keys = part.model_dump(exclude_defaults=True, mode="json")
            if len(part.column) == 1:
                keys["column"] = part.column[0]
            return keys["column"] if list(keys) == ["column"] else keys

        def line(value: Any) -> str:
            return yaml.safe_dump([value], allow_unicode=True, default_flow_style=True, width=2**20, sort_keys=False)[
                1:-2
            ]

        lines = [f"recognised_by: {line(list(self.marks))}", f"kind: {line(self.spec.kind)}", "columns:"]
        for target, parts in self.spec.columns.items():
            key = yaml.safe_dump(target, allow_unicode=True).splitlines()[0]
            if len(parts) == 1:
                lines.append(f"  {key}: {line(short(parts[0]))}")
            else:
                lines += [f"  {key}:", *(f"    - {line(short(part))}" for part in parts)]
        return "\n".join(lines) + "\n"


def unique_labels(levels: Mapping[str, Levels]) -> dict[str, str]:
    """What a mapping calls each column. Those with one header are told apart by their numbers."""
    labels = {column: " ".join(" ".join(own).split()) for column, own in levels.items()}
    keys = [folded(label) for label in labels.values()]
    return {
        column: f"{label} (column {int(column) + 1})" if keys.count(key) > 1 else label
        for (column, label), key in zip(labels.items(), keys, strict=True)
    }


def columns_named(names: Iterable[str], levels: Mapping[str, Levels]) -> dict[str, list[str]]:
    """The columns that each name fits: by their whole header, or else by one of its rows."""
    whole = {folded(label): [column] for column, label in unique_labels(levels).items()}
    partly: dict[str, list[str]] = {}
    for column, own in levels.items():
        for key in {folded(text) for text in (*own, "".join(own))}:
            partly.setdefault(key, []).append(column)
    return {name: whole.get(folded(name)) or partly.get(folded(name), []) for name in names}


def load_mapping(path: Path) -> ColumnMapping:
    mapping = ColumnMapping(validated(document := read_yaml(path), MappingSpec), document)
    if mapping.spec.rename and mapping.spec.columns:
        raise RuleError(document.place("rename"), say("mapping.rename_or_columns"))
    if not mapping.spec.rename and not mapping.spec.columns.get("structure_id"):
        raise RuleError(document.place("columns"), say("mapping.no_id"))
    for target, parts in mapping.spec.columns.items():
        for part in parts:
            if sum(bool(getattr(part, way)) for way in _WAYS) != 1:
                raise RuleError(mapping.place(target), say("mapping.one_way", name=target, keys=", ".join(_WAYS)))
            if part.words and part.words not in (lists := vocabulary().words):
                cause = say("mapping.no_words", name=part.words, hint=suggestion(part.words, lists))
                raise RuleError(mapping.place(target), cause)
    return mapping
