"""A table of several columns, as one rule a column. So each column can be overlaid, set or supplied on its own."""

import re
from collections.abc import Iterator

from retrofit.language.errors import RuleError
from retrofit.language.messages import say
from retrofit.language.schema import RuleSpec, TableSpec
from retrofit.language.units import UNIT_PATTERN
from retrofit.language.yaml_source import Document

_NUMBER = re.compile(rf"-?[\d.]+(?:e-?\d+)? ?(?:{UNIT_PATTERN})?")


def has_columns(rule: RuleSpec) -> bool:
    return rule.table is not None and bool(rule.table.columns or rule.table.rows)


def column_rules(document: Document, name: str, rule: RuleSpec) -> Iterator[tuple[str, RuleSpec]]:
    table = rule.table
    assert table is not None
    if not table.columns or not table.rows or table.values or table.points:
        message = say("rule.columns_and_rows", name=name)
        raise RuleError(document.place("rules", name, "table"), message)
    for key, cells in table.rows.items():
        if len(cells) != len(table.columns):
            message = say("rule.row_length", name=name, key=key, cells=len(cells), columns=len(table.columns))
            raise RuleError(document.place("rules", name, "table", "rows", key), message)
    shared = rule.model_dump(exclude_unset=True, by_alias=True, exclude={"title", "symbol", "table"})
    for index, (column, own) in enumerate(table.columns.items()):
        body = _body(table, {key: cells[index] for key, cells in table.rows.items()})
        yield column, RuleSpec.model_validate(shared | own.model_dump(exclude_unset=True) | body)


def _body(table: TableSpec, cells: dict[str, str]) -> dict[str, object]:
    if all(map(_NUMBER.fullmatch, cells)):
        return {"table": {"of": table.of, "points": list(cells.items()), "outside": table.outside}}
    if len(texts := set(cells.values())) > 1:
        return {"table": {"of": table.of, "values": cells}}
    # The same in every row, so it is known without the row.
    (text,) = texts
    return {"value" if _NUMBER.fullmatch(text) else "formula": text}
