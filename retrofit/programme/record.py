"""plan.json and the files that it points to: enough to verify and explain a plan after its run has gone."""

import json
from dataclasses import dataclass
from pathlib import Path

import polars as pl
from pydantic import BaseModel, ValidationError

from retrofit.errors import RetrofitError
from retrofit.language.schema import Text
from retrofit.programme.bridges import Bridges
from retrofit.programme.plan import Earlier, Programme
from retrofit.programme.rules import stored_rules
from retrofit.programme.terms import Terms
from retrofit.run.folder import PLAN, is_plan
from retrofit.run.output_folder import sha256_of
from retrofit.run.record import rules_as_json
from retrofit.wording import say

PLAN_FORMAT = 1
RULES, BRIDGES, EARLIER, STEPS = (
    f"record/{name}" for name in ("rules.json", "bridges.parquet", "earlier.parquet", "steps.parquet")
)


class PlanRecord(BaseModel):
    format_version: int = PLAN_FORMAT
    product_version: str
    created: str
    run: str
    """The SHA-256 of the run's stored inputs, rules and ranking."""
    options: Terms
    earlier: Terms | None = None
    notes: list[Text] = []
    files: dict[str, str] = {}


def write_plan_record(folder: Path, programme: Programme) -> None:
    (folder / RULES).parent.mkdir(exist_ok=True)
    (folder / RULES).write_bytes(rules_as_json(programme.book))
    earlier = {EARLIER: programme.earlier.programme} if programme.earlier else {}
    for name, table in ({BRIDGES: programme.source.table, STEPS: programme.programme} | earlier).items():
        with (folder / name).open("wb") as file:
            table.write_parquet(file, compression="lz4")


@dataclass(frozen=True)
class StoredPlan:
    folder: Path
    record: PlanRecord

    def _intact(self, name: str) -> Path:
        if not (path := self.folder / name).is_file() or sha256_of(path) != self.record.files.get(name):
            raise RetrofitError(say("run.not_intact", path=path))
        return path

    def _table(self, name: str) -> pl.DataFrame:
        return pl.read_parquet(self._intact(name), glob=False)

    def as_earlier(self) -> Earlier:
        """As it was written, whatever this release would make of its terms."""
        return Earlier(self._table(STEPS), self.record.options)

    def programme(self, lang: str | None = None) -> Programme:
        """Worked out again."""
        record = self.record
        terms = record.options.model_copy(update={"lang": lang or record.options.lang})
        earlier = Earlier(self._table(EARLIER), record.earlier) if record.earlier else None
        book = stored_rules(self._intact(RULES).read_bytes())
        return Programme(Bridges(self._table(BRIDGES), record.notes), terms, book, earlier)


def open_plan(folder: Path) -> StoredPlan:
    if not is_plan(folder):
        raise RetrofitError(say("plan.no_plan", folder=folder, record=PLAN))
    try:
        content = json.loads((path := folder / PLAN).read_bytes())
        if content["format_version"] > PLAN_FORMAT:
            raise RetrofitError(say("run.newer_format", path=path, version=content["format_version"]))
        return StoredPlan(folder, PlanRecord.model_validate(content))
    except (ValueError, KeyError, TypeError, ValidationError):
        raise RetrofitError(say("run.damaged_record", path=folder / PLAN)) from None
