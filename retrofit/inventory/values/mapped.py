"""A mapping applied to a table: a column for each input, as it was typed and in the product's words."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import polars as pl

from retrofit.errors import RetrofitError
from retrofit.inventory.coded import Distinct
from retrofit.inventory.formats.cell import STRUCK
from retrofit.inventory.headers.joining import headed_as
from retrofit.inventory.headers.layout import Layout
from retrofit.inventory.headers.mapping import ColumnMapping, PartSpec, columns_named
from retrofit.inventory.headers.meaning import Header, HeaderReader
from retrofit.inventory.headers.repeats import repeated_headers, without_numbers
from retrofit.inventory.headers.rows import unit_in
from retrofit.inventory.headers.vocabulary import UNKNOWN, claims_on, entry_of
from retrofit.inventory.model import DOUBTED, MEANT, ROUTE, once_a_value, problems_at
from retrofit.inventory.spelling import folded, is_dash, is_unknown
from retrofit.inventory.values import cells
from retrofit.inventory.values.columns import read_column, read_each, separators_in
from retrofit.inventory.values.coordinates import with_positions
from retrofit.language.book import RuleBook
from retrofit.language.errors import RuleError, suggestion
from retrofit.wording import say


@dataclass(frozen=True)
class _Cells:
    typed: pl.Series
    meant: pl.Series


def _where(texts: pl.Series, holds: Callable[[str], bool]) -> pl.Series:
    """Asked once of each text that is not a plain number."""
    words = texts.filter(texts.cast(pl.Float64, strict=False).is_null()).drop_nulls().unique()
    return texts.is_in([word for word in words if holds(word)]).fill_null(False)


def _is_known(texts: pl.Series) -> pl.Series:
    return texts.is_not_null() & ~_where(texts, is_unknown)


def _first(options: list[tuple[pl.Series, _Cells]]) -> _Cells:
    """In each row, the first whose condition holds."""
    typed = meant = pl.Series(dtype=pl.String).clear(len(options[0][0]))
    for rows, option in reversed(options):
        typed, meant = option.typed.zip_with(rows, typed), option.meant.zip_with(rows, meant)
    return _Cells(typed, meant)


def _translation(part: PartSpec, text: str, is_boolean: bool) -> tuple[str, bool]:
    """A struck-out cell stays unread, unless it would have said nothing, as most remarks do."""
    if STRUCK not in text:
        return part.translate(text, is_boolean)
    return UNKNOWN if part.translate(text.replace(STRUCK, ""), is_boolean)[0] == UNKNOWN else text, False


class MappedTable:
    def __init__(self, layout: Layout, mapping: ColumnMapping, book: RuleBook, reader: HeaderReader) -> None:
        assert layout.ledger is not None
        self.layout, self.mapping, self.book, self.reader = layout, mapping, book, reader
        self.levels = {column: layout.ledger.levels[column] for column in layout.headers}
        self.positions = columns_named(mapping.spec.named_columns, self.levels)
        self.labels = {column: header.typed for column, header in layout.headers.items()}
        self.is_ledger = mapping.spec.kind == book.structure_kind.id
        self.makes_ids = any(part.make_unique for part in mapping.spec.columns["structure_id"])
        self.problems: list[pl.DataFrame] = []
        self.doubted: dict[str, pl.Series] = {}
        self.distinct = Distinct(pl.DataFrame(), pl.DataFrame())
        """The cells of the input that is being made."""

    def applied(self, place: str) -> Layout:
        data, headers = self.layout.data, dict(self.layout.headers)
        for target, parts in self.mapping.spec.columns.items():
            header = self._header(target, parts, place)
            if header.name in headers:
                raise RuleError(self.mapping.place(target), say("mapping.given_twice", name=header.name))
            self.distinct = Distinct.of(self.layout.data.select(*dict.fromkeys(header.columns)))
            found = self._combined(header, parts)
            if header.name == "structure_id" and self.makes_ids:
                found = _Cells(self.distinct.coded(found.typed), self._filled(header, found.meant))
            else:
                found = _Cells(self.distinct.coded(found.typed), self.distinct.coded(found.meant))
            data = data.with_columns((found.typed if header.node else found.meant).alias(header.name))
            if header.node:
                data = data.with_columns(found.meant.alias(MEANT + header.name))
            headers[header.name] = header
        # A ledger's own columns stay in the results. Those of a member table would be given twice.
        for name, header in list(headers.items()):
            if name in ("structure_id", "name") or (not self.is_ledger and name != ROUTE):
                for column in header.columns if len(header.columns) == 1 or not self.is_ledger else ():
                    headers.pop(column, None)
        repeated_headers(without_numbers(data, headers), [[*self.labels.values()]], headers, self.reader, place)
        data = data.with_columns(rows.alias(DOUBTED + name) for name, rows in self.doubted.items())
        problems = [*self.layout.problems, *self.problems]
        layout = replace(self.layout, headers=headers, data=data, problems=problems, kind=self.mapping.spec.kind)
        return with_positions(layout, self.labels, self.reader) if self.is_ledger else layout

    def _header(self, target: str, parts: tuple[PartSpec, ...], place: str) -> Header:
        where = self.mapping.place(target)
        header = Header(target, ROUTE) if target == ROUTE else self.reader.read(target, str(where))
        if not header.name:
            hint = suggestion(target, set(self.reader.names.values()))
            raise RuleError(where, say("mapping.no_input", name=target, hint=hint))
        if any(part.sum for part in parts) and not (header.node and header.node.type.base == "number"):
            raise RuleError(where, say("mapping.no_sum", name=header.name))
        names = list(dict.fromkeys(name for part in parts for name in part.columns))
        for name in names:
            if not (found := self.positions[name]):
                labels = (own.typed for own in self.layout.headers.values())
                raise RuleError(where, say("mapping.no_column", place=place, name=name, hint=suggestion(name, labels)))
            if len(found) > 1:
                label = f"{self.layout.headers[found[0]].typed} (column {int(found[0]) + 1})"
                raise RuleError(where, say("mapping.column_twice", place=place, name=name, label=label))
            for unit in filter(None, (unit_in(text) for text in self.levels[found[0]][1:] if header.unit.text)):
                if folded(unit) not in folded(name) and folded(unit) != folded(header.unit.text):
                    fields = {"column": name, "unit": unit, "usual": header.unit.text, "name": header.name}
                    raise RetrofitError(say("mapping.units_differ", place=place, mapping=where, **fields))
        columns = tuple(self.positions[name][0] for name in names)
        return replace(header, typed=" / ".join(self.layout.headers[c].typed for c in columns), columns=columns)

    def _read(self, header: Header, texts: pl.Series) -> pl.DataFrame:
        return read_column(texts, header, self.book, separators_in([texts], ""))

    def _combined(self, header: Header, parts: tuple[PartSpec, ...]) -> _Cells:
        """The first part that says something. An adverse fact, or a cell that may be one, goes before it."""
        found = [self._part(header, part) for part in parts]
        if len(found) == 1:
            return found[0]
        options = []
        if header.node and (adverse := entry_of(header.name).adverse):
            readings = [(self._read(header, own.meant), own) for own in found]
            options += [(read["value"].cast(pl.String).eq_missing(adverse), own) for read, own in readings]
            options += [(read["en"].is_not_null(), own) for read, own in readings]
        known = [(_is_known(own.meant), own) for own in found]
        if header.node and (weak := entry_of(header.name).gives_way):
            values = [self._read(header, own.meant)["value"] for own in found]
            least = self._read(header, pl.Series([weak]))["value"].item()
            options += [((value != least).fill_null(False), own) for value, own in zip(values, found, strict=True)]
        options += [(rows & own.typed.is_not_null(), own) for rows, own in known] + known
        return _first(options + [(own.typed.is_not_null(), own) for own in found])

    def _part(self, header: Header, part: PartSpec) -> _Cells:
        columns = [self.distinct.texts[self.positions[name][0]] for name in part.columns]
        if part.sum:
            return self._sum(header, part, columns)
        if part.agree:
            return self._agreed(header, part, [self._translated(header, part, column) for column in columns])
        if part.join:
            joined = pl.concat_str(columns, separator=part.separator, ignore_nulls=True).replace("", None)
            return self._translated(header, part, pl.select(joined).to_series())
        if len(columns) == 1:
            return self._translated(header, part, columns[0])
        options = [(_is_known(column), _Cells(column, column)) for column in columns[:-1]]
        options += [(column.is_not_null(), _Cells(column, column)) for column in reversed(columns)]
        return self._translated(header, part, _first(options).typed)

    def _rows(self, typed: pl.Series) -> pl.DataFrame:
        return self.layout.data.select("source", "row", typed=self.distinct.spread(typed))

    def _translated(self, header: Header, part: PartSpec, typed: pl.Series) -> _Cells:
        if not header.node and typed.str.contains(STRUCK, literal=True).any():
            typed = typed.str.replace_all(STRUCK, "", literal=True)  # a bridge keeps its number and its name
        meant = typed
        if part.translates and typed.null_count() < len(typed):
            is_boolean = bool(header.node and header.node.type.base == "boolean")
            texts, schema = typed.drop_nulls().unique(), {"word": pl.String, "fell": pl.Boolean}
            # Some at a time: as Python's objects, the names of a national ledger take hundreds of megabytes.
            words = pl.concat(
                pl.DataFrame([_translation(part, text, is_boolean) for text in some.to_series()], schema, orient="row")
                for some in texts.to_frame().iter_slices()
            )
            meant = typed.replace_strict(texts, words["word"], return_dtype=pl.String)
            if fallen := texts.filter(words["fell"]).to_list():
                value = cells.worded(part.otherwise or "unknown", self.book.ruleset.terms)
                text = say("problem.fell_to_otherwise", value=value)
                rows = self._rows(typed).filter(pl.col("typed").is_in(fallen))
                self.problems.append(
                    once_a_value(rows.with_columns(en=pl.lit(text.en), ja=pl.lit(text.ja)), " / ".join(part.columns))
                )
        return _Cells(typed, meant if part.blank is None else meant.fill_null(part.blank))

    def _sum(self, header: Header, part: PartSpec, columns: list[pl.Series]) -> _Cells:
        """Without `blank`, a row with an empty term has no sum. Its text is then reported as unread."""
        separators = separators_in(columns, "")
        typed = pl.select(pl.concat_str((c.fill_null("") for c in columns), separator=" + ")).to_series()
        is_filled = pl.select(pl.any_horizontal(map(_is_known, columns))).to_series()

        def term(text: str) -> float | None:
            return cells.read_number(part.blank if part.blank and is_dash(text) else text, header.unit, separators)

        terms = [read_each(column.fill_null(""), term, pl.Float64())["value"] for column in columns]
        total = (sum(terms[1:], terms[0]) / header.unit.factor).round(9).cast(pl.String)
        # " + 1" alone would read as a signed number.
        return _first([(is_filled, _Cells(typed, total.fill_null(typed + " = ?")))])

    def _agreed(self, header: Header, part: PartSpec, found: list[_Cells]) -> _Cells:
        """Where the columns differ none is preferred: years give a range, and anything else is unknown."""
        first = _first(
            [(_is_known(own.meant), own) for own in found] + [(own.typed.is_not_null(), own) for own in found]
        )
        values = [self._read(header, own.meant)["value"] if header.node else own.meant for own in found]
        least, most = (pl.select(end(values)).to_series() for end in (pl.min_horizontal, pl.max_horizontal))
        first = _first(
            [
                *((value.is_not_null(), own) for value, own in zip(values, found, strict=True)),
                (first.typed.is_not_null(), first),
            ]
        )
        # A position in degrees and the same in seconds differ in their rounding.
        differs = (most - least > 1e-5 * most.abs() if most.dtype.is_float() else most != least).fill_null(False)
        if not differs.any():
            return first
        typed = pl.select(pl.concat_str((own.typed for own in found), separator=" / ", ignore_nulls=True)).to_series()
        is_year = header.name in self.book.inputs and self.book.inputs[header.name].spec.type == "year"
        rows = self.distinct.spread(differs)
        text = say("problem.years_differ" if is_year else "problem.columns_differ", input=header.name, count=rows.sum())
        row = self._rows(typed).filter(rows).head(1)
        self.problems.append(problems_at(row, " / ".join(part.columns), pl.col("typed"), text, "warning"))
        if is_year:
            return _first(
                [
                    (differs, _Cells(typed, least.cast(int).cast(str) + "~" + most.cast(int).cast(str))),
                    (~differs, first),
                ]
            )
        self.doubted[header.name] = rows
        return _first([(differs, _Cells(typed, typed.clear(len(typed)))), (~differs, first)])

    def _filled(self, header: Header, ids: pl.Series) -> pl.Series:
        """A blank id is its row's number. Repeats in a ledger are settled once all the tables are read."""
        own, row, table = pl.col("typed"), pl.format("row {}", "row"), self._rows(ids)
        if self.is_ledger and not ids.has_nulls():
            return table["typed"]
        if self.is_ledger:
            # Under merged cells that were saved as CSV, only the first of a bridge's spans has its number and name.
            parts = headed_as(self.labels, "span_number", "inspection")
            names = [c for c, levels in self.levels.items() if any(it.name == "name" for it in claims_on(levels))]
            is_part = pl.any_horizontal(False, pl.col(parts).is_not_null()) & pl.all_horizontal(
                True, pl.col(names).is_null()
            )
            goes_on = self.layout.data.with_columns(is_part.alias("#"))["#"] & table["typed"].is_null()
            built = pl.when(~goes_on).then(pl.coalesce(own, row)).forward_fill().fill_null(row)
        else:
            built = (
                pl.when(own.is_null())
                .then(row)
                .when(own.is_first_distinct())
                .then(own)
                .otherwise(own + " (" + row + ")")
            )
        table = table.with_columns(built=built)
        if (changed := table.filter(own.ne_missing(pl.col("built")))).height:
            text = say("problem.ids_built", count=changed.height, example=changed["built"][0])
            self.problems.append(problems_at(changed.head(1), header.typed, own, text, "warning"))
        return table["built"]
