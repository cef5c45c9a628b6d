"""The programme's form: what was typed, the terms that it gives, and the field that each fault belongs to."""

import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from typing import Annotated, Literal

import numpy as np
from pydantic import BaseModel, Field

from retrofit.engine.drivers import causes
from retrofit.engine.evaluation import Evaluation
from retrofit.errors import RetrofitError
from retrofit.inventory.model import cells_of
from retrofit.language.schema import Language, Text
from retrofit.programme.bridges import Bridges
from retrofit.programme.costing import is_too_little
from retrofit.programme.money import MoneyError, amounts, in_words, yen
from retrofit.programme.plan import Earlier, Programme
from retrofit.programme.rules import COST, NEEDS, STEPS, kind_of, price_items, programme_rules
from retrofit.programme.terms import MOST_YEARS, Fixed, Order, Terms, budgets_of, checked_prices, year_of
from retrofit.web.refusals import message_of
from retrofit.wording import say

MOST_FIXES, LONGEST_BUDGET, LONGEST_CELL = 2_000, 1_000, 60
OF_A_LEDGER = (*STEPS[:-1], "pier_works", "support_works")
Cell = Annotated[str, Field(max_length=LONGEST_CELL)]


class TypedFix(BaseModel):
    structure_id: str
    step: Literal["record_check", "survey", "design", "works"] = "works"
    year: Cell = ""
    cost: Cell = ""
    is_done: bool = False


def _next_fiscal_year() -> str:
    today = date.today()
    return str(today.year + (today.month >= 4))


class Typed(BaseModel):
    """Letter for letter, so that a slip is still there to be mended after a reload."""

    budget: str = Field(default="", max_length=LONGEST_BUDGET)
    start: Cell = Field(default_factory=_next_fiscal_year)
    years: Cell = "10"
    order: Order = "priority"
    since: str = Field(default="", max_length=255)
    prices: dict[Cell, Cell] = Field(default={}, max_length=200)
    fixed: list[TypedFix] = Field(default=[], max_length=MOST_FIXES)


@dataclass(frozen=True)
class Source:
    """What is worked out once for each run."""

    bridges: Bridges

    @cached_property
    def names(self) -> dict[str, str | None]:
        return dict(self.bridges.table.select("structure_id", "name").iter_rows())

    @cached_property
    def needed(self) -> list[str]:
        """The prices that its costs wait for, while none is given."""
        book, table = programme_rules(), self.bridges.table
        evaluation = Evaluation(book, kind_of(book), cells_of(table, book, kind_of(book)), table.height)
        roots = {COST + step: np.broadcast_to(evaluation[NEEDS + step].true, table.height) for step in STEPS}
        lacking = causes(evaluation, roots)
        return [name for name in price_items(book) if name in lacking]

    @cached_property
    def groups(self) -> dict[str, list[str]]:
        """The prices that the form asks for."""
        book = programme_rules()
        return {
            "ledger": list(OF_A_LEDGER),
            "factors": [name for name in price_items(book) if book.inputs[name].default],
            "measures": [name for name in self.needed if name not in OF_A_LEDGER],
        }


@dataclass
class Reading:
    """The notes are by field: `budget`, `prices.design`, `fixed.0.year`, or `fixed` for those lines together."""

    programme: Programme | None = None
    wrong: dict[str, Text] = field(default_factory=dict)
    missing: list[str] = field(default_factory=list)
    said: dict[str, Text] = field(default_factory=dict)
    """How a field was understood."""
    prices: dict[str, float] = field(default_factory=dict)

    @contextmanager
    def at(self, name: str) -> Iterator[None]:
        try:
            yield
        except MoneyError as error:
            self.wrong[name] = error.text
        except RetrofitError as error:
            self.wrong[name] = message_of(error)


def read_form(typed: Typed, source: Source, earlier: Earlier | None, lang: Language) -> Reading:
    reading = Reading(missing=[name for name in ("budget", "start", "years") if not getattr(typed, name).strip()])
    start, years, budgets = 0, MOST_YEARS, list[int]()
    with reading.at("start"):
        start = year_of(typed.start)
    with reading.at("years"):
        years = _count_of_years(typed.years)
        if start:
            reading.said["years"] = say("plan_page.period", first=start, last=start + years - 1)
    with reading.at("budget"):
        budgets = budgets_of(given := amounts(typed.budget), years)
        key = "each_year" if len(given) == 1 else "by_year"
        reading.said["budget"] = say(f"plan_page.{key}", count=len(given), last=in_words(budgets[-1]))
    for name in reading.missing:
        del reading.wrong[name]
    _read_prices(typed, source, reading)
    fixed = list(_read_fixes(typed, source, start, reading))
    unpriced = [f"prices.{name}" for name in source.needed if name not in reading.prices]
    if not reading.wrong and not reading.missing:
        terms = Terms(start=start, budgets=budgets, prices=reading.prices, order=typed.order, fixed=fixed, lang=lang)
        programme = Programme(source.bridges, terms, programme_rules(), earlier)
        # A price is not needed after all where the owner gives the cost of each bridge that it is for.
        if (fault := _fault(programme)) is None:
            reading.programme = programme
            return reading
        if not unpriced or fault[0] == "budget":
            without = Programme(source.bridges, terms.model_copy(update={"fixed": []}), programme.book)
            is_of_fixes = bool(fixed) and _fault(without) != fault
            reading.wrong["fixed" if is_of_fixes else fault[0]] = fault[1]
            return reading
    reading.missing += [name for name in unpriced if name not in reading.wrong]
    return reading


def _fault(programme: Programme) -> tuple[str, Text] | None:
    """What stops the costs lies in the run's ledger, and what stops the schedule lies in the budget."""
    for place, stage in (("run", "costing"), ("budget", "programme")):
        try:
            getattr(programme, stage)
        except RetrofitError as error:
            return place, message_of(error)
    return None


def _count_of_years(text: str) -> int:
    digits = unicodedata.normalize("NFKC", text).strip().removesuffix("年")
    if not digits.isdecimal() or not 1 <= int(digits) <= MOST_YEARS:
        raise RetrofitError(say("plan.bad_years", limit=MOST_YEARS))
    return int(digits)


def _read_prices(typed: Typed, source: Source, reading: Reading) -> None:
    for name in (name for group in source.groups.values() for name in group if typed.prices.get(name, "").strip()):
        with reading.at(f"prices.{name}"):
            reading.prices |= _price(name, typed.prices[name])
        if name in reading.prices and name not in source.groups["factors"]:
            reading.said[f"prices.{name}"] = in_words(reading.prices[name])


def _price(name: str, text: str) -> dict[str, float]:
    """The refusal of a table of prices speaks of its headers and its ids, which a field does not have."""
    try:
        return checked_prices({name: text}, book := programme_rules())
    except RetrofitError:
        item = book.inputs[name]
        low, high = (end / item.unit.factor for end in item.limits)
        if item.default:
            raise RetrofitError(say("plan_page.odd_factor", low=low, high=high)) from None
        ends = {"price": in_words(yen(text)), "low": in_words(low), "high": in_words(high)}
        raise RetrofitError(say("plan_page.odd_price", **ends)) from None


def _read_fixes(typed: Typed, source: Source, start: int, reading: Reading) -> Iterator[Fixed]:
    for index, own in enumerate(typed.fixed):
        place, year, cost = f"fixed.{index}", start - 1 if own.is_done else None, None
        if own.structure_id not in source.names:
            reading.wrong[place] = say("plan_page.no_bridge")
        if own.year.strip() and not own.is_done:
            with reading.at(f"{place}.year"):
                if (year := year_of(own.year)) < start:
                    reading.said[f"{place}.year"] = say("plan_page.before_the_plan")
        if own.cost.strip() and not own.is_done:
            with reading.at(f"{place}.cost"):
                reading.said[f"{place}.cost"] = in_words(cost := round(yen(own.cost)))
                if year is None and is_too_little(np.array(cost), own.step, programme_rules()):
                    raise RetrofitError(say("plan_page.odd_cost", cost=in_words(cost)))
        if year is not None or cost is not None:
            yield Fixed(structure_id=own.structure_id, step=own.step, year=year, cost=cost)
