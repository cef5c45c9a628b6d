"""YAML read under the failsafe schema of YAML 1.2, with line numbers.

Every scalar stays text and the schema gives it its type. So `2.0e5`, `5.10`, `no` and `1:30` mean what was typed.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

import yaml

from retrofit.language.decoding import NotTextError, decode
from retrofit.language.errors import Place, RuleError
from retrofit.language.messages import Message, relayed, say

MAX_DEPTH = 32
MAX_COPIED = 1_000_000
MAX_BYTES = 8 * 2**20

KeyPath = tuple[str | int, ...]
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


@dataclass(frozen=True)
class Document:
    file: str
    content: Any
    lines: dict[KeyPath, int]
    built_in: bool = False

    def place(self, *path: str | int) -> Place:
        """The line of the deepest key of `path` that the file has."""
        while path and path not in self.lines:
            path = path[:-1]
        return Place(self.file, self.lines.get(path, 1))

    @cached_property
    def lines_by_entry(self) -> dict[KeyPath, dict[str, int]]:
        """For each entry of each section, the lines of the keys within it."""
        entries: dict[KeyPath, dict[str, int]] = {}
        for path, line in self.lines.items():
            entries.setdefault(path[:2], {})["/".join(map(str, path[2:]))] = line
        return entries


def read_yaml(path: Path, shown_as: str | None = None) -> Document:
    file = shown_as or str(path)
    try:
        if path.stat().st_size > MAX_BYTES:
            raise RuleError(Place(file), say("rule.file_too_large", limit=MAX_BYTES // 2**20))
        data = path.read_bytes()
    except OSError as error:
        raise RuleError(Place(file), say("rule.unreadable", cause=relayed(error))) from error
    try:
        return parse_yaml(decode(data), file)
    except NotTextError as error:
        raise RuleError(Place(file, error.line), say("rule.save_as_utf8", cause=error.cause)) from None


def parse_yaml(text: str, file: str) -> Document:
    roots: list[Any] = []
    try:
        builder = _Builder(iter(_LOADER(text).get_event, None), file)
        for event in builder.events:
            if isinstance(event, yaml.NodeEvent):
                if roots:
                    raise RuleError(Place(file, _line(event)), say("rule.second_document"))
                roots.append(builder.build(event, ()))
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 0
        hint = say("rule.yaml_hint")
        raise RuleError(Place(file, line), say("rule.not_yaml", cause=relayed(error.problem), hint=hint)) from error
    except yaml.YAMLError as error:
        raise RuleError(Place(file), say("rule.control_characters")) from error
    if not roots:
        raise RuleError(Place(file, 1), say("rule.empty"))
    return Document(file, roots[0], builder.lines)


def _line(event: yaml.Event) -> int:
    return event.start_mark.line + 1 if event.start_mark else 0


class _Builder:
    def __init__(self, events: Iterator[yaml.Event], file: str) -> None:
        self.events, self.file = events, file
        self.lines: dict[KeyPath, int] = {}
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.nodes = self.copied = 0

    def _error(self, event: yaml.Event, message: Message) -> RuleError:
        return RuleError(Place(self.file, _line(event)), message)

    def build(self, event: yaml.Event, path: KeyPath) -> Any:
        if len(path) > MAX_DEPTH:
            raise self._error(event, say("rule.too_deep", limit=MAX_DEPTH))
        if path not in self.lines:
            self.lines[path] = _line(event)
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event)
        before, self.nodes = self.nodes, self.nodes + 1
        content: Any
        if isinstance(event, yaml.ScalarEvent):
            content = event.value
        elif isinstance(event, yaml.SequenceStartEvent):
            content = []
            while not isinstance(item := next(self.events), yaml.SequenceEndEvent):
                content.append(self.build(item, (*path, len(content))))
        else:
            content = self._mapping(path)
        if isinstance(event, yaml.NodeEvent) and event.anchor:
            self.anchors[event.anchor] = content, self.nodes - before
        return content

    def _alias(self, event: yaml.AliasEvent) -> Any:
        if event.anchor not in self.anchors:
            raise self._error(event, say("rule.no_anchor", anchor=event.anchor))
        content, size = self.anchors[event.anchor]
        self.nodes, self.copied = self.nodes + size, self.copied + size
        if self.copied > MAX_COPIED:
            raise self._error(event, say("rule.many_aliases", limit=MAX_COPIED))
        return content

    def _mapping(self, path: KeyPath) -> dict[str, Any]:
        mapping: dict[str, Any] = {}
        while not isinstance(key := next(self.events), yaml.MappingEndEvent):
            if not isinstance(key, yaml.ScalarEvent):
                raise self._error(key, say("rule.key_not_text"))
            child = (*path, key.value)
            if key.value in mapping:
                raise self._error(key, say("rule.key_twice", key=key.value, line=self.lines[child]))
            self.lines[child] = _line(key)
            mapping[key.value] = self.build(next(self.events), child)
        merged = mapping.pop("<<", [])
        for defaults in merged if isinstance(merged, list) else [merged]:
            if not isinstance(defaults, dict):
                raise RuleError(Place(self.file, self.lines[*path, "<<"]), say("rule.bad_merge"))
            mapping = defaults | mapping
        return mapping
