"""Findings in words."""

from collections.abc import Sequence

import numpy as np
import polars as pl

from retrofit.engine.column import Mask
from retrofit.engine.findings import Finding, quotation
from retrofit.language.book import Input, Rule
from retrofit.language.messages import say as rule_says
from retrofit.language.printing import to_text
from retrofit.language.schema import Text
from retrofit.wording import say

ANALYSIS_WARNINGS = "warnings: "
"""What leads the warnings at the end of the `analysis` column."""


def analysis_notes(analysis: pl.Series) -> pl.Series:
    """Doubts about a member's forces are doubts about its verdict."""
    return "advisory analysis: it gave " + analysis.str.extract(f"({ANALYSIS_WARNINGS}.+)$")


def sentence(finding: Finding, row: int = 0) -> Text:
    if finding.quoting and isinstance(finding.subject, Rule):
        text = rule_says("rule.quotation", note=finding.text, values=quotation(finding.subject, finding.quoting, row))
        return Text(en=text.en, ja=text.ja)
    title = finding.subject.title
    if finding.category == "fault":
        return say("finding.fault", title=title, cause=finding.text or say("finding.undefined"))
    return finding.text or say(f"finding.{finding.category}", title=title)


def note(finding: Finding, row: int = 0) -> str:
    """The form that members.csv has: a fixed word, the id, and the English sentence."""
    subject = finding.subject
    match finding.category:
        case "assumption" if isinstance(subject, Input) and subject.default:
            return f"assumed {subject.id} = {to_text(subject.default)}"
        case "supplied":
            return f"supplied {subject.id}"
        case "out_of_range" if isinstance(subject, Rule) and subject.valid_when and not finding.text:
            return f"out_of_range {subject.id}: needs {to_text(subject.valid_when)}"
    word = "assumed" if finding.category == "assumption" else finding.category
    return f"{word} {subject.id}: {sentence(finding, row).en.removesuffix('.')}"


def joined(entries: Sequence[tuple[Mask, str]], size: int, separator: str = "; ") -> pl.Series:
    """Each row's texts in one cell. Few combinations occur, so each is joined once."""
    codes, texts = np.zeros(size, dtype=np.intp), [""]
    for rows, text in entries:
        extended = codes * 2 + rows
        occurring = np.flatnonzero(np.bincount(extended))
        renumbered = np.zeros(2 * len(texts), dtype=np.intp)
        renumbered[occurring] = np.arange(occurring.size)
        codes = renumbered[extended]
        texts = [separator.join(filter(None, (texts[code // 2], text if code % 2 else ""))) for code in occurring]
    return pl.Series([text or None for text in texts], dtype=pl.String).gather(codes)


def notes_of(found: Sequence[Finding], size: int, more: Sequence[tuple[Mask, str]] = ()) -> pl.Series:
    """Those that quote numbers lead, and are written row by row."""
    said = [finding for finding in found if finding.category != "missing"]
    columns = []
    for finding in (finding for finding in said if finding.quoting):
        rows = np.flatnonzero(np.broadcast_to(finding.rows, size)).tolist()
        columns.append(pl.Series(dtype=pl.String).clear(size).scatter(rows, [note(finding, row) for row in rows]))
    alike = joined([*((finding.rows, note(finding)) for finding in said if not finding.quoting), *more], size)
    if not columns:
        return alike
    return pl.select(pl.concat_str(*columns, alike, separator="; ", ignore_nulls=True).replace("", None)).to_series()
