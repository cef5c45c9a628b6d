"""Whether some delimited text is regular: its rows are equally long, and a quote only opens or closes a whole cell.

Each byte is one bit of a mask, 64 to a word, which is several times faster than a regular expression.
"""

import numpy as np
from numpy.typing import NDArray

Mask = NDArray[np.uint64]


def regular_width(block: bytes, separator: str) -> int | None:
    """The number of cells in each row, or None if the text is not regular. The last row must end in a line break."""
    data = np.frombuffer(block, np.uint8)
    quotes, separators, breaks, returns, spaces = (_where(data, character) for character in f'"{separator}\n\r ')
    quoted = _after_odd_count(quotes)
    opening, closing = quotes & quoted, quotes & ~quoted
    breaks, returns = breaks & ~quoted, returns & ~quoted
    ends = separators & ~quoted | breaks
    starts = _following(ends, first=1)
    faults = (
        opening & ~(starts | _following(closing))  # a doubled quote closes and opens
        | _following(closing) & ~(opening | ends | returns)
        | _following(returns) & ~breaks
        | starts & spaces
    )
    row_ends = np.flatnonzero(np.unpackbits(breaks.view(np.uint8), bitorder="little").view(bool))
    if faults.any() or not row_ends.size or row_ends[-1] != data.size - 1:
        return None
    widths = np.diff(_counts_up_to(ends, row_ends), prepend=0)
    return int(widths[0]) if (widths == widths[0]).all() else None


def _where(data: NDArray[np.uint8], character: str) -> Mask:
    bits = np.packbits(data == ord(character), bitorder="little")
    return np.concatenate([bits, np.zeros(-bits.size % 8, np.uint8)]).view("<u8")


def _following(mask: Mask, first: int = 0) -> Mask:
    """The bytes that come next after those of the mask."""
    return np.asarray(mask << 1 | np.concatenate([np.array([first], np.uint64), mask[:-1] >> 63]))


def _after_odd_count(mask: Mask) -> Mask:
    """The bytes up to which, themselves included, the mask has an odd number."""
    for step in (1, 2, 4, 8, 16, 32):
        mask = mask ^ mask << np.uint64(step)
    is_odd_before = np.bitwise_xor.accumulate(mask >> 63) != mask >> 63
    return np.where(is_odd_before, ~mask, mask)


def _counts_up_to(mask: Mask, positions: NDArray[np.intp]) -> NDArray[np.int64]:
    words, bits = np.divmod(positions, 64)
    later = np.bitwise_count(mask[words] >> bits.astype(np.uint64) >> 1)
    return np.asarray(np.cumsum(np.bitwise_count(mask), dtype=np.int64)[words] - later)
