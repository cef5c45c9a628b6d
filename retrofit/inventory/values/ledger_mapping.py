"""The mapping that reads an owner's list: the vocabulary's or a whole one, with the owner's corrections on top."""

from dataclasses import replace

import polars as pl

from retrofit.inventory.formats.structured import GEOMETRY
from retrofit.inventory.headers.corrections import corrected_columns, year_in
from retrofit.inventory.headers.layout import Layout, NoTableError
from retrofit.inventory.headers.mapping import (
    WAYS,
    ColumnMapping,
    CorrectionSpec,
    MappingSpec,
    PartSpec,
    columns_named,
    unique_labels,
)
from retrofit.inventory.headers.meaning import HeaderReader
from retrofit.inventory.model import ROUTE, problem
from retrofit.inventory.values.recognition import Part, Recognition
from retrofit.language.book import RuleBook
from retrofit.language.errors import RuleError, suggestion
from retrofit.wording import say

Columns = dict[str, list[Part]]


class LedgerMapping:
    def __init__(self, layout: Layout, source: int, book: RuleBook, reader: HeaderReader) -> None:
        assert layout.ledger is not None
        self.layout, self.source, self.book, self.reader = layout, source, book, reader
        self.whole, self.corrections = layout.ledger.mapping, layout.ledger.corrections
        self.levels = {column: layout.ledger.levels[column] for column in layout.headers}
        self.labels = unique_labels(layout.ledger.levels)
        self.corrected = corrected_columns(self.corrections.spec, self.levels) if self.corrections else {}
        self.chosen = [(c, self._name(c, use), use) for c, uses in self.corrected.items() for use in uses if use.input]
        self.kept = {column: {name for use in uses for name in use.keeps} for column, uses in self.corrected.items()}
        self.dismissed = frozenset(c for c, uses in self.corrected.items() if not any(u.input or u.keeps for u in uses))
        self.recognition = Recognition(layout, source, book, reader, self.kept, self.chosen)
        self.problems: list[pl.DataFrame] = []
        self.hidden: dict[str, str] = {}

    def mapping(self, place: str) -> ColumnMapping:
        base = self._placed(self.whole) if self.whole else self.recognition.mapping()
        if not self.whole:
            self.problems += self.recognition.problems
        mapping = self._with_corrections(base, self.corrections) if self.corrections else base
        if "structure_id" not in map(self._input, mapping.spec.columns):
            raise NoTableError(say("mapping.no_id_column", place=place), has_content=True, has_header=True)
        if self.whole:
            self._warn_of_hidden(self.whole, mapping.spec)
        return mapping

    def _input(self, target: str) -> str:
        return target if target == ROUTE else self.reader.split(target)[0]

    def _name(self, column: str, use: CorrectionSpec) -> str:
        assert self.corrections is not None
        key = next(key for key, uses in self.corrections.spec.corrections.items() if uses is self.corrected[column])
        where = self.corrections.place(key)
        for name in (name for name in (use.input, *use.keeps) if not self._input(name)):
            hint = suggestion(name, set(self.reader.names.values()))
            raise RuleError(where, say("mapping.no_input", name=name, hint=hint))
        return ROUTE if use.input == ROUTE else self.reader.read(use.input, str(where)).name

    def _placed(self, whole: ColumnMapping) -> ColumnMapping:
        """A feature's own position needs no entry."""
        named = set(map(self._input, whole.spec.columns))
        placed = {
            name: (PartSpec(column=(label,)),)
            for name, label in GEOMETRY.items()
            if name not in named and (label,) in self.levels.values()
        }
        return replace(whole, spec=whole.spec.model_copy(update={"columns": whole.spec.columns | placed}))

    def _with_corrections(self, base: ColumnMapping, corrections: ColumnMapping) -> ColumnMapping:
        kind = corrections.spec.kind if "kind" in corrections.spec.model_fields_set else base.spec.kind
        columns = {
            target: [part.model_dump(exclude_defaults=True) for part in parts]
            for target, parts in base.spec.columns.items()
        }
        taken = self._take_out(columns) if self.whole else {}
        for name in dict.fromkeys(name for _, name, _ in self.chosen):
            self._put_in(columns, name, taken)
        for target, parts in columns.items():
            for part in parts if self._input(target) == "structure_id" else ():
                part["make_unique"] = kind == self.book.structure_kind.id and part.get("make_unique", not self.whole)
        spec = MappingSpec.model_validate({"kind": kind, "columns": columns})
        spec = spec.model_copy(update={"recognised_by": tuple(spec.named_columns[:6])})
        return ColumnMapping(spec, base.document or corrections.document)

    def _take_out(self, columns: Columns) -> dict[tuple[str, str], Part]:
        """Removes the corrected columns from a whole mapping, and gives the part that read each for each input."""
        taken: dict[tuple[str, str], Part] = {}
        for target, parts in list(columns.items()):
            for part, way in ((part, way) for part in parts for way in WAYS if way in part):
                for label, found in columns_named(part[way], self.levels).items():
                    name = self._input(target)
                    if len(found) == 1 and name not in self.kept.get(found[0], {name}):
                        taken[found[0], name] = {key: value for key, value in part.items() if key not in WAYS}
                        part[way] = tuple(other for other in part[way] if other != label)
            columns[target] = [part for part in parts if any(map(part.get, WAYS))]
            if not columns[target]:
                del columns[target]
        return taken

    def _put_in(self, columns: Columns, name: str, taken: dict[tuple[str, str], Part]) -> None:
        """The chosen columns lead, unless another is of a later year. The others fill their blanks."""
        chosen = [(column, use) for column, own, use in self.chosen if own == name]
        earlier = next((target for target in columns if self._input(target) == name), None)
        others = columns.pop(earlier) if earlier else []
        # Another unit for one term of a sum is that of the sum.
        summed = {label for part in others for label in part.get("sum", ())}
        for column, use in sorted(chosen, key=lambda pair: -year_in(self.labels[pair[0]])):
            target = use.input if self.reader.split(use.input)[1] else self.recognition.target(name, column)
            parts, label = columns.setdefault(target, []), self.labels[column]
            if label in summed:
                parts += [part for part in others if "sum" in part]
                others = [part for part in others if "sum" not in part]
                continue
            usual = taken.get((column, name)) or self.recognition.usual_part(name, column)
            said = use.model_dump(exclude_defaults=True, exclude={"input", "keeps"})
            if set(use.values.values()) - {usual.get("tick")} and usual.get("tick"):
                usual = {key: value for key, value in usual.items() if key not in ("tick", "blank")}
            values = usual.get("values", {}) | use.values
            parts.append(usual | said | {"column": (label,), "values": values})
            if name == "structure_id":
                parts[-1]["make_unique"] = True
        # One input has one unit, and an identity one column.
        if earlier and name in self.reader.nodes and self._unit(earlier) == self._unit(target):
            columns[target] += others
            if _year_of(columns[target][0]):
                columns[target].sort(key=lambda part: -_year_of(part))
        elif name in self.reader.nodes:
            self._warn_of_other_unit([label for part in others for way in WAYS for label in part.get(way, ())], name)

    def _unit(self, target: str) -> str:
        return self.reader.read(target, "").unit.text

    def _warn_of_other_unit(self, labels: list[str], name: str) -> None:
        for label in labels:
            text = say("mapping.other_unit", input=name)
            self.problems.append(problem(self.source, self.layout.header_row, label, text, "warning"))

    def _warn_of_hidden(self, whole: ColumnMapping, spec: MappingSpec) -> None:
        named = {column for found in columns_named(spec.named_columns, self.levels).values() for column in found}
        given = set(map(self._input, spec.columns))
        for column, name in self.recognition.uses():
            if column not in {*named, *self.corrected, *self.hidden} and (
                name in self.reader.nodes or name not in given
            ):
                self.hidden[column] = name
                text = say("mapping.hides_column", file=whole.place("").file, input=name)
                self.problems.append(problem(self.source, self.layout.header_row, self.labels[column], text, "warning"))


def _year_of(part: Part) -> float:
    return max((year_in(label) for way in WAYS for label in part.get(way, ())), default=0)
