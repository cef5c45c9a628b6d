"""A text's lines as a column. Polars marks its own `read_lines` as unstable."""

import polars as pl


def lines_of(text: str) -> pl.Series:
    """Without their ends, LF or CRLF."""
    lines = pl.Series("line", [text]).str.split("\n").explode()
    lines = lines.head(-1) if text.endswith("\n") else lines
    return lines.str.strip_suffix("\r") if "\r" in text else lines
