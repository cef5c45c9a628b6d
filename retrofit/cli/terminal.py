"""Output to the terminal. Text is never read as markup, and control characters are shown, not obeyed."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from rich import box
from rich.console import Console
from rich.progress import BarColumn, MofNCompleteColumn, TextColumn, TimeRemainingColumn
from rich.progress import Progress as ProgressBars
from rich.table import Table
from rich.text import Text

from retrofit.cli.language import shown
from retrofit.errors import Worded
from retrofit.language.messages import Message, joined
from retrofit.plain_text import printable
from retrofit.progress import Advance, Progress
from retrofit.wording import catalogue, say

if TYPE_CHECKING:
    import polars as pl

SHOWN = 10
STYLES = {"ok": "green", "ng": "bold red", "invalid": "magenta", "needs_data": "yellow", "out_of_range": "yellow"}


def console(stderr: bool = False) -> Console:
    made = Console(stderr=stderr, markup=False, highlight=False, emoji=False)
    if not made.is_terminal:
        made.width = 400  # a pipe has no edge to wrap at
    return made


def plain(value: object, style: str = "") -> Text:
    return Text("" if value is None else printable(shown(value)), style=style)


def line(value: object, style: str = "", stderr: bool = False) -> None:
    console(stderr).print(plain(value, style), soft_wrap=True)


def heading(name: str) -> Message:
    """A column's or a fact's English name, with its Japanese if it has one. A code has none."""
    return Message(name, next((own.ja for own in catalogue("heading").values() if own.en == name), name))


def print_table(headers: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    table = Table(box=box.SIMPLE_HEAD, pad_edge=False, show_edge=False)
    for header in headers:
        table.add_column(plain(heading(header)), overflow="fold")
    for row in rows:
        cells = zip(headers, row, strict=True)
        table.add_row(
            *(plain(cell, STYLES.get(str(cell), "") if header == "verdict" else "") for header, cell in cells)
        )
    console().print(table)


def print_problems(problems: "pl.DataFrame") -> None:
    problems = problems.sort("severity", maintain_order=True)
    for found in problems.head(SHOWN).iter_rows(named=True):
        parts = (found["file"], found["sheet"], say("terminal.row", row=found["row"]), found["column"])
        place = joined(", ", filter(None, parts))
        subject = say("terminal.value_at", place=place, value=found["value"]) if found["value"] else place
        message = joined(": ", (subject, Message(found["problem"], found["problem_ja"])))
        line(say(f"terminal.{found['severity']}", message=message), stderr=True)
    if problems.height > SHOWN:
        line(say("terminal.more_problems", count=problems.height - SHOWN), stderr=True)


def print_failures(
    set_aside: Sequence[Path],
    failures: Sequence[str],
    warnings: Sequence[Worded] = (),
    edited: str = "terminal.edited_run",
) -> None:
    for warning in (*warnings, *(say(edited, path=path) for path in set_aside)):
        line(say("terminal.warning", message=warning), stderr=True)
    for failure in failures:
        line(say("terminal.error", message=failure), "red", stderr=True)


@contextmanager
def progress_bars() -> Iterator[Progress]:
    screen = console(stderr=True)
    columns = (TextColumn("{task.description}"), BarColumn(), MofNCompleteColumn(), TimeRemainingColumn())
    with ProgressBars(*columns, console=screen, transient=True, disable=not screen.is_terminal) as bars:

        def start(stage: str, total: int) -> Advance:
            task = bars.add_task(shown(stage), total=total)
            return lambda steps: bars.advance(task, steps)

        yield start
