"""A header of several rows: a group above a name, a name with its unit or symbol, or one language above another."""

import re
from collections.abc import Sequence

from retrofit.inventory.headers.meaning import HeaderReader
from retrofit.inventory.spelling import WEIGHT, folded, is_unit
from retrofit.language.units import DIMENSIONLESS

_IDS = ("structure_id", "member_id", "kind")
_SCALE = re.compile(r"[×xX*]\s*[1１][0０,]|千")
"""A multiplier such as ×10³ counts as a unit, so that it is refused and not lost."""
_DASHES = "-‐–—―−－ー"


def unit_in(cell: str) -> str | None:
    unit = re.sub(r"^[\[(（［【]|[\])）］】]$", "", cell)
    return (
        unit if unit not in ("", "-", "1") and (is_unit(unit) or WEIGHT.fullmatch(unit) or _SCALE.match(unit)) else None
    )


def stacked(upper: Sequence[str], lower: Sequence[str], reader: HeaderReader) -> list[str]:
    labels, group = [], ""
    for above, below in zip(upper, lower, strict=True):
        # A merged cell that was saved as CSV has its text in its first column only.
        group = above or group
        name, unit = reader.split(above)
        if below in ("", "-", above):
            labels.append(above)
        elif above and (second_unit := unit_in(below)):
            stated = f"({second_unit})" if reader.is_symbol(name, second_unit) else f"[{second_unit}]"
            labels.append(above if unit == second_unit else f"{above} {stated}")
        elif joined := next((label for glue in (" ", "の") if reader.split(label := group + glue + below)[0]), None):
            labels.append(joined)
        elif reader.split(below)[0]:
            labels.append(above if unit and reader.split(below) == (name, None) else below)
        else:
            labels.append(f"{above} {below}".strip())
    return labels


def _known(labels: Sequence[str], reader: HeaderReader) -> int:
    return sum(bool(reader.split(label)[0]) for label in labels)


def _has_numbers(cells: Sequence[str]) -> bool:
    return any(re.fullmatch(r"[-\d.,]*\d", cell) for cell in cells)


def _annotated(labels: Sequence[str], cells: Sequence[str], reader: HeaderReader) -> list[str] | None:
    """The labels with what a row of units or symbols adds to them, or None if `cells` is no such row."""
    names = [reader.split(label)[0] for label in labels]
    numeric = {
        i: cell
        for i, (name, cell) in enumerate(zip(names, cells, strict=True))
        if name in reader.nodes and reader.nodes[name].type.base == "number" and cell.strip(_DASHES)
        if reader.split(cell)[0] != name
    }
    if any(re.match(r"[-+]?\d(?!/)", cell) for cell in numeric.values()):
        return None
    symbols = {i for i, cell in numeric.items() if reader.is_symbol(names[i], re.split(r"[(（\[]", cell)[0])}
    units = {i for i, cell in numeric.items() if unit_in(cell) and i not in symbols}
    of_symbols = len(symbols) > max(1, len(units))
    if not of_symbols and not units:
        return None
    annotated = list(labels)
    for i, cell in numeric.items():
        inside = re.search(r"[(（\[【](.+)[)）\]】]$", cell)
        unit = inside[1] if inside else cell
        if of_symbols and not inside:
            is_unit_here = i not in symbols and (reader.fits(names[i], unit) or (unit != "t" and unit_in(unit)))
            is_unit_here = is_unit_here and unit != "M"
        else:
            # Under a pure number stand words such as 本. Anywhere else an unknown word must be refused as a unit.
            is_unit_here = reader.nodes[names[i]].type.dimension != DIMENSIONLESS or unit_in(unit)
        if is_unit_here or (WEIGHT.fullmatch(unit) and reader.nodes[names[i]].type.dimension.force):
            annotated[i] = f"{labels[i]} [{unit}]"
    return annotated


def header_at(top: Sequence[Sequence[str]], index: int, reader: HeaderReader) -> tuple[list[str], range]:
    """The labels of the header that includes the row `index`, and the rows that it takes."""
    labels, first, last = list(top[index]), index, index
    if index and _known(with_groups := stacked(top[index - 1], labels, reader), reader) > _known(labels, reader):
        labels = [new if reader.split(new)[0] else old for new, old in zip(with_groups, labels, strict=True)]
        first -= 1
    for below in top[index + 1 : index + 4]:
        under_ids = [cell for label, cell in zip(labels, below, strict=True) if reader.split(label)[0] in _IDS]
        no_data = all(not cell.strip(_DASHES) or reader.split(cell)[0] in _IDS for cell in under_ids)
        together = stacked(labels, below, reader)
        adds_names = _known(together, reader) > _known(labels, reader)
        if not adds_names and not _names_a_kind(under_ids, reader) and (annotated := _annotated(labels, below, reader)):
            # A column that is only carried through keeps its unit too.
            labels = [new if reader.split(new)[0] else other for new, other in zip(annotated, together, strict=True)]
        elif no_data and not _has_numbers(below) and (any(map(unit_in, below)) or _known(below, reader) or adds_names):
            labels = together
        else:
            break
        last += 1
    if (
        first
        and _only_units(labels, top[first - 1], reader)
        and (annotated := _annotated(labels, top[first - 1], reader))
    ):
        labels, first = annotated, first - 1
    return labels, range(first, last + 1)


def _names_a_kind(cells: Sequence[str], reader: HeaderReader) -> bool:
    return any(folded(cell) in reader.kinds for cell in cells)


def _only_units(labels: Sequence[str], cells: Sequence[str], reader: HeaderReader) -> bool:
    """Above the names, a row may as well be a title, so it has to be plainly one of units."""
    pairs = [(reader.split(label)[0], cell) for label, cell in zip(labels, cells, strict=True) if cell.strip(_DASHES)]
    over_inputs = [
        (name, cell)
        for name, cell in pairs
        if name in reader.nodes and reader.nodes[name].type.dimension != DIMENSIONLESS
    ]
    # One unit alone may be meant for a group of columns.
    return len(over_inputs) > 1 and all(unit_in(cell) for _, cell in over_inputs)
