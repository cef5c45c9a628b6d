"""One check of one member, as a line of a table."""

from dataclasses import dataclass

from retrofit.engine.trace import Trace
from retrofit.language import syntax
from retrofit.report.content.working import ratio_text


@dataclass(frozen=True)
class CheckView:
    title: str
    demand: syntax.Number | None
    limit: syntax.Number | None
    ratio: str
    outcome: str

    @property
    def unit(self) -> str:
        return next((side.unit.pretty for side in (self.demand, self.limit) if side), "")


def check_view(trace: Trace | None, name: str, lang: str) -> CheckView | None:
    if trace is None or name not in trace.outcomes or trace.judgement.rejected.any():
        return None
    result, title = trace.check(name), trace.kind[name].title[lang]
    return CheckView(title, result.demand, result.limit, ratio_text(result.ratio), trace.outcomes[name].code)
