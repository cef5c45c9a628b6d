"""A row with the cells of a trial in it. A cell such as 2-D16@300 gives several inputs, and each can be varied alone."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from retrofit.inventory.model import VALUE
from retrofit.inventory.values.cells import CellError
from retrofit.inventory.values.notation import is_plain, read_notation
from retrofit.language.book import RuleBook
from retrofit.web.cell_units import Cells, header_in, name_in, with_cells
from retrofit.web.drafts import Draft, cell_text, read_rows


def values_in(structure_id: str, row: Cells, book: RuleBook) -> dict[str, Any]:
    read = read_rows(structure_id, [row], book).table.row(0, named=True)
    return {name.removeprefix(VALUE): own for name, own in read.items() if name.startswith(VALUE) and own is not None}


def _parts(name: str, text: str, values: Mapping[str, Any], book: RuleBook) -> dict[str, float]:
    """What a cell gives as a notation. One that cannot be read is reported with its row."""
    if (item := book.inputs.get(name)) and item.spec.notation:
        with suppress(CellError):
            return read_notation(text, item, book, values) or {}
    return {}


def _recounted(name: str, parts: Mapping[str, float], tried: Mapping[str, Any], book: RuleBook) -> dict[str, float]:
    """More legs of the same bar have more area."""
    area, count = (book.inputs[name].spec.notation.get(part, "") for part in ("total_area", "count"))
    is_moved = area in parts and parts.get(count) and count in tried
    return {**parts, area: parts[area] / parts[count] * tried[count]} if is_moved else dict(parts)


def varied(draft: Draft, tried: Cells, book: RuleBook) -> Draft:
    if not tried:
        return draft
    row = draft.rows[draft.active]
    values = values_in(draft.id, row, book)
    own_values = values_in(draft.id, {key: row.get(key, "") for key in ("member_id", "kind")} | tried, book)
    given = {name_in(header, book) for header in tried}
    given |= {part for header, text in tried.items() for part in _parts(name_in(header, book), text, values, book)}
    names_a_bar = any(is_plain(text, book.ruleset) is not None for text in tried.values())
    kept, spelt_out = Cells(), Cells()
    for header, text in row.items():
        parts = _parts(name := name_in(header, book), text, values, book)
        if not given & {name, *parts}:
            kept[header] = text
        elif parts:
            left = {**_recounted(name, parts, own_values, book)}
            if (surface := book.inputs[name].spec.notation.get("plain")) and values.get(surface) and not names_a_bar:
                left[surface] = True
            nodes = ((book.inputs[part], value) for part, value in left.items() if part not in given)
            spelt_out |= {header_in(node, node.unit): cell_text(value, node.unit) for node, value in nodes}
    row = with_cells(with_cells(spelt_out, {key: text for key, text in kept.items() if text}, book), tried, book)
    return draft.model_copy(update={"rows": [*draft.rows[: draft.active], row, *draft.rows[draft.active + 1 :]]})
