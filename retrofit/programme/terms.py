"""What the owner decides: the budget, the prices, and the years and costs of single bridges. A plan stores these."""

import re
import unicodedata
from collections.abc import Collection, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Literal

from pydantic import BaseModel, Field

from retrofit.errors import RetrofitError
from retrofit.inventory.formats.files import read_grids
from retrofit.inventory.spelling import folded, is_unknown
from retrofit.inventory.values.cells import CellError
from retrofit.inventory.values.years import read_years
from retrofit.language.book import RuleBook
from retrofit.language.errors import suggestion
from retrofit.language.schema import Language, Text
from retrofit.programme.money import MoneyError, amounts, in_words, unit_of, yen
from retrofit.programme.rules import STEPS, WORKS, origins, price_items
from retrofit.wording import say

MOST_YEARS, MOST_ROWS, MOST_BYTES, HEADER_WITHIN = 50, 100_000, 20 * 2**20, 20
STARTS = range(1990, 2101)
Order = Literal["priority", "route"]


class Fixed(BaseModel, frozen=True):
    """A step of one bridge whose year or cost the owner gives. A year before the plan says that it is done."""

    structure_id: str
    step: str = WORKS
    year: int | None = None
    cost: int | None = None
    place: str = Field(default="", exclude=True)
    """For messages. It is not stored, as it may hold a path."""


class Terms(BaseModel):
    start: int
    budgets: list[int]
    """One for each year."""
    prices: dict[str, float]
    """In yen, for the unit that each item has."""
    order: Order = "priority"
    fixed: list[Fixed] = []
    lang: Language = "ja"

    @property
    def years(self) -> range:
        return range(self.start, self.start + len(self.budgets))


def year_of(given: int | str) -> int:
    """2027, R9 or 令和9年度."""
    try:
        first, last = read_years(str(given)) or (0, 1)
    except CellError:
        first, last = 0, 1
    if first != last or first not in STARTS:
        raise RetrofitError(say("plan.bad_year", text=str(given)[:40], first=STARTS[0], last=STARTS[-1]))
    return int(first)


def budgets_of(given: str | float | Sequence[str | float], years: int) -> list[int]:
    """The last amount holds for the years that follow it."""
    if not 1 <= years <= MOST_YEARS:
        raise RetrofitError(say("plan.bad_years", limit=MOST_YEARS))
    try:
        parts = [given] if isinstance(given, str | int | float) else given
        found = [round(amount) for part in parts for amount in amounts(str(part))]
    except MoneyError as error:
        raise RetrofitError(say("plan.at", place="--budget", cause=error.text)) from None
    if len(found) > years:
        raise RetrofitError(say("plan.more_budgets", count=len(found), years=years))
    if not any(found):
        raise RetrofitError(say("plan.no_budget"))
    return found + found[-1:] * (years - len(found))


def checked_prices(
    given: Mapping[str, str | float | None], book: RuleBook, places: Mapping[str, Text] = {}, unit: int = 1
) -> dict[str, float]:
    """By the id or the title of each item. A blank is left out, and is an error once a bridge needs it."""
    items, found = price_items(book), dict[str, float]()
    names = {folded(word): name for name in items for word in (*book.inputs[name].title.model_dump().values(), name)}
    for label, typed in given.items():
        place = places.get(label, label)
        if (name := names.get(folded(label))) is None:
            raise RetrofitError(say("plan.no_item", place=place, item=label[:60], hint=suggestion(label, items)))
        if name in found:
            raise RetrofitError(say("plan.item_twice", place=place, item=name))
        if typed is None or is_unknown(str(typed)):
            continue
        item = book.inputs[name]
        try:
            price = yen(str(typed).removesuffix("倍") if item.default else str(typed), 1 if item.default else unit)
        except MoneyError as error:
            raise RetrofitError(say("plan.at", place=place, cause=error.text)) from None
        low, high = (end / item.unit.factor for end in item.limits)
        if not low * (1 - 1e-9) <= price <= high * (1 + 1e-9) and not (price == 0 and name in origins().may_be_free):
            if item.default:
                raise RetrofitError(say("plan.odd_factor", place=place, item=name, value=price, low=low, high=high))
            ends = {"price": in_words(price), "low": in_words(low), "high": in_words(high)}
            raise RetrofitError(say("plan.odd_price", place=place, item=name, title=item.title, **ends))
        found[name] = price
    return found


def read_prices(path: Path, book: RuleBook) -> dict[str, float]:
    given, places, unit = dict[str, str | float | None](), dict[str, Text](), 1
    for place, cells, headers in _rows(path, ("item", "price"), ()):
        if not cells["item"] or cells["item"] in given:
            raise RetrofitError(
                say("plan.item_twice" if cells["item"] else "plan.blank_item", place=place, item=cells["item"])
            )
        given[cells["item"]], places[cells["item"]], unit = cells["price"], place, unit_of(headers["price"])
    return checked_prices(given, book, places, unit)


def read_fixed(path: Path) -> list[Fixed]:
    steps = {folded(word): step for step in STEPS for word in (step, *say(f"plan.step_{step}").model_dump().values())}
    found = []
    for place, cells, headers in _rows(path, ("structure_id",), ("step", "year", "cost")):
        if (step := steps.get(folded(cells.get("step") or WORKS))) is None:
            raise RetrofitError(say("plan.no_step", place=place, step=cells["step"][:40], steps=", ".join(STEPS)))
        try:
            year = year_of(cells["year"]) if cells.get("year") else None
            cost = round(yen(cells["cost"], unit_of(headers["cost"]))) if cells.get("cost") else None
        except (MoneyError, RetrofitError) as error:
            raise RetrofitError(say("plan.at", place=place, cause=getattr(error, "text", error))) from None
        if year or cost is not None:
            found.append(
                Fixed(structure_id=_as_id(cells["structure_id"]), step=step, year=year, cost=cost, place=place.en)
            )
    return found


def _rows(
    path: Path, needed: Collection[str], optional: Collection[str]
) -> Iterator[tuple[Text, dict[str, str], dict[str, str]]]:
    """Of the first sheet that has the columns: each row's place and cells, and the headers as typed."""
    if path.is_file() and path.stat().st_size > MOST_BYTES:
        raise RetrofitError(say("plan.long_file", path=path, rows=MOST_ROWS, size=MOST_BYTES // 2**20))
    words = {key: say(f"plan.header_{key}") for key in (*needed, *optional)}
    known = {folded(word): key for key, text in words.items() for word in f"{text.en},{text.ja}".split(",")}
    for grid in read_grids(path):
        for index, top in enumerate(grid.cells.head(HEADER_WITHIN).iter_rows()):
            keys = [known.get(folded(re.sub(r"[(\[].*", "", unicodedata.normalize("NFKC", own or "")))) for own in top]
            if not set(needed) <= set(keys) or len(set(keys) - {None}) < 2:
                continue
            if grid.refusal or grid.cells.height > MOST_ROWS:
                raise RetrofitError(
                    grid.refusal or say("plan.long_file", path=path, rows=MOST_ROWS, size=MOST_BYTES // 2**20)
                )
            columns = {key: keys.index(key) for key in words if key in keys}
            for at, row in enumerate(grid.cells.slice(index + 1).iter_rows(), index + 1):
                place = say("mapping.row", place=grid.place, row=grid.rows[at])
                # A comma of thousands, typed without quotes, would leave 3 of 3,000,000.
                if any(cell and cell.strip() for cell, header in zip(row, top, strict=True) if not header):
                    raise RetrofitError(say("plan.more_cells", place=place))
                if any((cells := {key: (row[column] or "").strip() for key, column in columns.items()}).values()):
                    yield place, cells, {key: top[column] for key, column in columns.items()}
            return
    raise RetrofitError(say("plan.no_columns", path=path, columns=", ".join(words)))


def _as_id(text: str) -> str:
    """Without the apostrophe that programme.csv puts before an id that a spreadsheet would run."""
    return unicodedata.normalize("NFC", re.sub(r"^'(?=[=+@-])", "", text))
