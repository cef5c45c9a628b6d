"""A ledger's own columns and words, mapped to inputs by a YAML file."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import Any

import polars as pl
from pydantic import Field, model_validator

from retrofit.inventory.headers.meaning import Header, HeaderReader
from retrofit.inventory.spelling import folded, is_unknown
from retrofit.language.errors import RuleError, suggestion
from retrofit.language.schema import Filled, Model, validated
from retrofit.language.yaml_source import Document, read_yaml
from retrofit.resources import bundled


class ColumnSpec(Model):
    columns: tuple[Filled, ...] = Field(alias="column", min_length=1)
    """The first of these that has something other than "unknown"."""
    values: dict[str, str] = Field(default_factory=dict)
    contains: dict[str, str] = Field(default_factory=dict)
    otherwise: str | None = None

    @model_validator(mode="before")
    @classmethod
    def _short_forms(cls, data: Any) -> Any:
        data = data if isinstance(data, dict) else {"column": data}
        return data | {"column": [data["column"]]} if isinstance(data.get("column"), str) else data

    def translate(self, typed: str) -> str:
        key = folded(typed)
        exact = (to for word, to in self.values.items() if folded(word) == key)
        partial = (to for word, to in self.contains.items() if folded(word) in key)
        rest = typed if self.otherwise is None or is_unknown(typed) else self.otherwise
        return next(exact, next(partial, rest))


class MappingSpec(Model):
    recognised_by: tuple[Filled, ...] = ()
    kind: Filled = "ledger"
    columns: dict[str, ColumnSpec]


@dataclass(frozen=True)
class ColumnMapping:
    spec: MappingSpec
    document: Document
    strict: bool
    """A user's mapping must find every column. A built-in one makes do, as exports of one layout differ."""

    def recognises(self, labels: Sequence[str]) -> bool:
        needed = self.spec.recognised_by or self.spec.columns["structure_id"].columns[:1]
        return set(map(folded, needed)) <= set(map(folded, labels))

    def apply(
        self, labels: dict[str, str], data: pl.DataFrame, reader: HeaderReader, place: str
    ) -> tuple[dict[str, Header], pl.DataFrame]:
        """Adds a column for each input, and gives the headers of those and of the ledger's other columns."""
        position = {folded(label): column for column, label in labels.items()}
        headers = {column: Header(label) for column, label in labels.items()}
        for target, spec in self.spec.columns.items():
            where = self.document.place("columns", target)
            header = reader.read(target, str(where))
            if not header.name:
                raise RuleError(where, f"'{target}' is not an input.{suggestion(target, set(reader.names.values()))}")
            for name in spec.columns:
                if self.strict and folded(name) not in position:
                    raise RuleError(where, f"{place} has no column '{name}'.{suggestion(name, labels.values())}")
                if sum(folded(label) == folded(name) for label in labels.values()) > 1:
                    raise RuleError(where, f"{place} has the column '{name}' twice. Remove or rename one.")
            if found := [position[folded(name)] for name in spec.columns if folded(name) in position]:
                unknown = [
                    text for column in found[:-1] for text in data[column].drop_nulls().unique() if is_unknown(text)
                ]
                known = (pl.when(~pl.col(column).is_in(unknown)).then(column) for column in found[:-1])
                data = data.with_columns(pl.coalesce(*known, *reversed(found)).alias(header.name))
                translate = spec.translate if spec.values or spec.contains or spec.otherwise is not None else None
                headers = {column: kept for column, kept in headers.items() if column not in found}
                headers[header.name] = replace(header, typed=" / ".join(labels[c] for c in found), translate=translate)
        return headers, data


def load_mapping(path: Path, strict: bool = True) -> ColumnMapping:
    document = read_yaml(path)
    spec = validated(document, MappingSpec)
    if "structure_id" not in spec.columns:
        raise RuleError(
            document.place("columns"), "'columns' has no structure_id. Say which column identifies a structure."
        )
    return ColumnMapping(spec, document, strict)


@cache
def built_in_mappings() -> tuple[ColumnMapping, ...]:
    return tuple(load_mapping(path, strict=False) for path in sorted((bundled("rules") / "mappings").glob("*.yaml")))
