"""A mapping: which of a ledger's own columns give each input, and what their words mean."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any

import yaml
from pydantic import Field, field_validator, model_validator

from retrofit.inventory.headers.vocabulary import UNKNOWN, Levels, in_our_words, is_tick, says_no, vocabulary
from retrofit.inventory.spelling import folded, is_dash, is_unknown
from retrofit.language.errors import Place, RuleError, suggestion
from retrofit.language.schema import Filled, Model, validated
from retrofit.language.yaml_source import Document, read_yaml
from retrofit.wording import say

WAYS = ("column", "join", "sum", "agree")
MOST_HEADER_ROWS, HEADER_WITHIN = 4, 30
_PARTIAL_KEYS = ("layout", "header_rows", "sheets", "corrections")


def header_key(label: str) -> str:
    """The form in which headers are compared."""
    return folded(label)


class _Meanings(Model):
    """What the cells of a column mean."""

    values: dict[str, str] = Field(default_factory=dict)
    contains: dict[str, str] = Field(default_factory=dict)
    tick: str | None = None
    words: str | None = None
    otherwise: str | None = None
    blank: str | None = None

    def as_written(self) -> dict[str, Any]:
        """With the meanings last, after what they are of."""
        keys = self.model_dump(exclude_defaults=True, mode="json")
        return {key: keys[key] for key in sorted(keys, key=lambda key: key in _Meanings.model_fields)}


class PartSpec(_Meanings):
    """One way to an input's value. Exactly one of `WAYS` names its columns."""

    column: tuple[Filled, ...] = ()
    """The first of these that has something other than "unknown"."""
    join: tuple[Filled, ...] = ()
    sum: tuple[Filled, ...] = ()
    agree: tuple[Filled, ...] = ()
    separator: str = " "
    make_unique: bool = False

    @model_validator(mode="before")
    @classmethod
    def _short_forms(cls, data: Any) -> Any:
        data = data if isinstance(data, dict) else {"column": data}
        return data | {way: [data[way]] for way in WAYS if isinstance(data.get(way), str)}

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


class CorrectionSpec(_Meanings):
    """One use of one column."""

    input: str = ""
    """With its unit, if any. Empty for a column that is not to be read."""
    keeps: tuple[Filled, ...] = ()
    """The inputs that the column goes on giving as before."""

    @model_validator(mode="before")
    @classmethod
    def _input_suffices(cls, data: Any) -> Any:
        return {"input": data} if isinstance(data, str) else data


class MappingSpec(Model):
    recognised_by: tuple[Filled, ...] = ()
    kind: Filled = "ledger"
    columns: dict[str, tuple[PartSpec, ...]] = Field(default_factory=dict)
    rename: dict[str, str] = Field(default_factory=dict)
    """In place of `columns`, for a table in the product's own layout: what a header stands for, or "" for nothing."""
    layout: tuple[str, ...] = ()
    """The headers of the table that the corrections were made for."""
    header_rows: tuple[Annotated[int, Field(ge=1)], ...] = ()
    sheets: dict[str, bool] = Field(default_factory=dict)
    """Whether a sheet of this name and layout is read."""
    corrections: dict[str, tuple[CorrectionSpec, ...]] = Field(default_factory=dict)
    """In place of `columns`: what single columns are, while the others are read as they would be without."""

    @field_validator("header_rows", mode="before")
    @classmethod
    def _one_row_suffices(cls, rows: Any) -> Any:
        return [rows] if isinstance(rows, str) else rows

    @field_validator("corrections", mode="before")
    @classmethod
    def _one_use_suffices(cls, given: Any) -> Any:
        if not isinstance(given, dict):
            return given or {}
        return {name: uses if isinstance(uses, list | tuple) else [uses] for name, uses in given.items()}

    @property
    def is_partial(self) -> bool:
        return any(getattr(self, key) for key in _PARTIAL_KEYS)

    def reads_sheet(self, name: str) -> bool | None:
        return next((is_read for own, is_read in self.sheets.items() if folded(own) == folded(name)), None)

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
        section = "corrections" if self.spec.is_partial else "rename" if self.spec.rename else "columns"
        return self.document.place(section, target) if self.document else Place("vocabulary")

    @property
    def marks(self) -> tuple[str, ...]:
        if self.spec.is_partial:
            return self.spec.layout or tuple(self.spec.corrections)
        return self.spec.recognised_by or tuple(self.spec.rename) or self.spec.columns["structure_id"][0].columns[:1]

    def as_yaml(self) -> str:
        def short(part: PartSpec) -> Any:
            keys = part.as_written()
            if len(part.column) == 1:
                keys["column"] = part.column[0]
            return keys["column"] if list(keys) == ["column"] else keys

        lines = [f"recognised_by: {_line(list(self.marks))}", f"kind: {_line(self.spec.kind)}", "columns:"]
        for target, parts in self.spec.columns.items():
            key = yaml.safe_dump(target, allow_unicode=True).splitlines()[0]
            if len(parts) == 1:
                lines.append(f"  {key}: {_line(short(parts[0]))}")
            else:
                lines += [f"  {key}:", *(f"    - {_line(short(part))}" for part in parts)]
        return "\n".join(lines) + "\n"


def _line(value: Any) -> str:
    return yaml.safe_dump([value], allow_unicode=True, default_flow_style=True, width=2**20, sort_keys=False)[1:-2]


def corrections_yaml(spec: MappingSpec) -> str:
    def short(use: CorrectionSpec) -> Any:
        keys = use.as_written()
        return keys if keys.keys() - {"input"} else use.input

    keys = spec.model_dump(include={"layout", "header_rows", "sheets", "kind"}, exclude_unset=True, mode="json")
    lines = [*(f"{key}: {_line(value)}" for key, value in keys.items() if value), "corrections:"]
    for name, uses in spec.corrections.items():
        lines.append(f"  {_line(name)}: {_line(short(uses[0]) if len(uses) == 1 else [*map(short, uses)])}")
    return "\n".join(lines) + "\n"


def invitation(levels: Mapping[str, Levels]) -> str:
    """Comments that start a file of corrections. An edited copy of the whole would miss next year's new columns."""
    start = corrections_yaml(MappingSpec(layout=layout_of(levels))).splitlines()
    how, example, whole = say("mapping.how_to_correct"), say("mapping.example"), say("mapping.whole_follows")
    lines = [how.ja, how.en, "", *start, f"  {example.ja}", "", whole.ja, whole.en]
    return "".join(f"# {line}".rstrip() + "\n" for line in lines)


def layout_of(levels: Mapping[str, Levels]) -> tuple[str, ...]:
    return tuple(label for column, label in unique_labels(levels).items() if any(levels[column]))


def unique_labels(levels: Mapping[str, Levels]) -> dict[str, str]:
    """What a mapping calls each column. Those with one header are told apart by their numbers."""
    labels = {column: " ".join(" ".join(own).split()) for column, own in levels.items()}
    keys = [header_key(label) for label in labels.values()]
    return {
        column: f"{label} (column {int(column) + 1})" if keys.count(key) > 1 else label
        for (column, label), key in zip(labels.items(), keys, strict=True)
    }


def columns_named(names: Iterable[str], levels: Mapping[str, Levels]) -> dict[str, list[str]]:
    """The columns that each name fits: by their whole header, or else by one of its rows."""
    whole = {header_key(label): [column] for column, label in unique_labels(levels).items()}
    partly: dict[str, list[str]] = {}
    for column, own in levels.items():
        for key in {header_key(text) for text in (*own, "".join(own))}:
            partly.setdefault(key, []).append(column)
    return {name: whole.get(header_key(name)) or partly.get(header_key(name), []) for name in names}


def load_mapping(path: Path) -> ColumnMapping:
    mapping = ColumnMapping(validated(document := read_yaml(path), MappingSpec), document)
    if mapping.spec.rename and mapping.spec.columns:
        raise RuleError(document.place("rename"), say("mapping.rename_or_columns"))
    if mapping.spec.is_partial:
        _check_corrections(mapping, document)
    elif not mapping.spec.rename and not mapping.spec.columns.get("structure_id"):
        raise RuleError(document.place("columns"), say("mapping.no_id"))
    for target, parts in mapping.spec.columns.items():
        for part in parts:
            if sum(bool(getattr(part, way)) for way in WAYS) != 1:
                raise RuleError(mapping.place(target), say("mapping.one_way", name=target, keys=", ".join(WAYS)))
            _check_words(part.words, mapping.place(target))
    return mapping


def _check_words(words: str | None, place: Place) -> None:
    if words and words not in (lists := vocabulary().words):
        raise RuleError(place, say("mapping.no_words", name=words, hint=suggestion(words, lists)))


def _check_corrections(mapping: ColumnMapping, document: Document) -> None:
    spec = mapping.spec
    for key in (key for key in ("columns", "rename", "recognised_by") if getattr(spec, key)):
        raise RuleError(document.place(key), say("mapping.whole_or_partial", key=key, keys=", ".join(_PARTIAL_KEYS)))
    if spec.header_rows and max(spec.header_rows) - min(spec.header_rows) >= MOST_HEADER_ROWS:
        raise RuleError(document.place("header_rows"), say("mapping.header_too_deep", limit=MOST_HEADER_ROWS))
    for name, uses in spec.corrections.items():
        if spec.layout and header_key(name) not in map(header_key, spec.layout):
            raise RuleError(
                mapping.place(name), say("mapping.not_in_layout", name=name, hint=suggestion(name, spec.layout))
            )
        for use in uses:
            if not use.input and use.model_fields_set - {"input", "keeps"}:
                raise RuleError(mapping.place(name), say("mapping.which_input", name=name))
            _check_words(use.words, mapping.place(name))
