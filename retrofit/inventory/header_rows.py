"""A header of one or two rows: a group above a name, a name above its unit, or one language above another."""

import re
from collections.abc import Sequence

from retrofit.inventory.headers import HeaderReader, is_unit

_IDS = ("structure_id", "member_id", "kind")


def _unit_in(cell: str) -> str | None:
    unit = re.sub(r"^[\[(（［【]|[\])）］】]$", "", cell)
    return unit if unit not in ("", "-", "1") and is_unit(unit) else None


def stacked(upper: Sequence[str], lower: Sequence[str], reader: HeaderReader) -> list[str]:
    labels, group = [], ""
    for above, below in zip(upper, lower, strict=True):
        # A merged cell that was saved as CSV has its text in its first column only.
        group = above or group
        name, unit = reader.split(above)
        if below in ("", "-", above):
            labels.append(above)
        elif above and (second_unit := _unit_in(below)):
            labels.append(above if unit == second_unit else f"{above} [{second_unit}]")
        elif joined := next((label for glue in (" ", "の") if reader.split(label := group + glue + below)[0]), None):
            labels.append(joined)
        elif reader.split(below)[0]:
            labels.append(above if unit and reader.split(below) == (name, None) else below)
        else:
            labels.append(f"{above} {below}".strip())
    return labels


def _known(labels: Sequence[str], reader: HeaderReader) -> int:
    return sum(bool(reader.split(label)[0]) for label in labels)


def header_at(top: Sequence[Sequence[str]], index: int, reader: HeaderReader) -> tuple[list[str], range]:
    """The labels of the header that includes the row `index`, and the rows that it takes."""
    labels, first, last = list(top[index]), index, index
    if index and _known(with_groups := stacked(top[index - 1], labels, reader), reader) > _known(labels, reader):
        labels = [new if reader.split(new)[0] else old for new, old in zip(with_groups, labels, strict=True)]
        first -= 1
    for below in top[index + 1 : index + 3]:
        under_ids = [cell for label, cell in zip(labels, below, strict=True) if reader.split(label)[0] in _IDS]
        no_data = all(cell in ("", "-") or reader.split(cell)[0] in _IDS for cell in under_ids)
        no_data = no_data and not any(re.fullmatch(r"[-\d.,]*\d", cell) for cell in below)
        together = stacked(labels, below, reader)
        if not (
            no_data
            and (
                any(map(_unit_in, below)) or _known(below, reader) or _known(together, reader) > _known(labels, reader)
            )
        ):
            break
        labels, last = together, last + 1
    return labels, range(first, last + 1)
