"""A programme as its views see it, from a run's bridges and the owner's terms."""

from dataclasses import dataclass
from functools import cached_property

import polars as pl

from retrofit.language.book import RuleBook
from retrofit.language.schema import Text
from retrofit.programme.allocation import Allocation
from retrofit.programme.bridges import Bridges
from retrofit.programme.caveats import assumptions_of, warnings_of
from retrofit.programme.changes import changes_since
from retrofit.programme.costing import Costing
from retrofit.programme.money import in_words
from retrofit.programme.tables import by_bridge, by_budget, by_step, by_year, totals
from retrofit.programme.terms import Terms
from retrofit.wording import say


@dataclass(frozen=True)
class Earlier:
    """Last year's plan."""

    programme: pl.DataFrame
    terms: Terms


@dataclass(frozen=True)
class Outcome:
    works: int
    """How many bridges have works."""
    done: int
    rough: int
    """Of those, how many are completed within the plan, and how many have only a rough estimate."""
    unfunded: int
    """The cost of the steps without a year."""

    @property
    def sentence(self) -> Text:
        return say("plan.outcome", done=self.done, works=self.works, rough=self.rough, unfunded=in_words(self.unfunded))


@dataclass(frozen=True, eq=False)
class Programme:
    """Each table is worked out when it is first asked for."""

    source: Bridges
    terms: Terms
    book: RuleBook
    earlier: Earlier | None = None

    @cached_property
    def _allocation(self) -> Allocation:
        return Allocation(self.source, self.terms, self.book)

    @property
    def costing(self) -> Costing:
        return self._allocation.costing

    @cached_property
    def programme(self) -> pl.DataFrame:
        return by_step(self._allocation)

    @cached_property
    def bridges(self) -> pl.DataFrame:
        return by_bridge(self._allocation)

    @cached_property
    def years(self) -> pl.DataFrame:
        return by_year(self._allocation, self._allocation.payments, self.terms.budgets)

    @cached_property
    def routes(self) -> pl.DataFrame:
        return totals(self.bridges, "route")

    @cached_property
    def offices(self) -> pl.DataFrame:
        return totals(self.bridges, "office")

    @cached_property
    def budgets(self) -> pl.DataFrame:
        return by_budget(self._allocation, self.years)

    @cached_property
    def changes(self) -> pl.DataFrame | None:
        if self.earlier is None:
            return None
        return changes_since(self.earlier.programme, self.earlier.terms, self.programme, self._allocation)

    @cached_property
    def outcome(self) -> Outcome:
        works, unfunded = self.bridges.filter("has_works"), self.programme.filter(pl.col("year").is_null())
        return Outcome(works.height, works["completed"].count(), int(works["rough"].sum()), int(unfunded["cost"].sum()))

    def tables(self) -> dict[str, pl.DataFrame]:
        """By the names of their files."""
        found = {
            name: getattr(self, name)
            for name in ("programme", "bridges", "years", "routes", "offices", "budgets", "changes")
        }
        return {name: table for name, table in found.items() if table is not None}

    @cached_property
    def warnings(self) -> list[Text]:
        return warnings_of(self._allocation, self.bridges, self.changes)

    def assumptions(self) -> list[Text]:
        return [*assumptions_of(self._allocation, self.bridges, self.programme), *self.warnings]
