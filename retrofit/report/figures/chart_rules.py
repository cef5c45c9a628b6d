"""The values of the `chart` rules. They only combine other rules' results, so an older run can borrow them."""

from functools import lru_cache

from retrofit.engine.trace import Trace
from retrofit.language.book import RuleBook
from retrofit.language.compiler import compile_kinds
from retrofit.language.errors import RuleError
from retrofit.mechanics import PROCEDURES
from retrofit.rulebook import load_rules

_PACK = "chart."


def with_chart_rules(trace: Trace) -> Trace | None:
    """The same member under rules that have the pack. None where its own lack something that the pack reads."""
    if f"{_PACK}base_shear_capacity" in trace.kind:
        return trace
    book = _with_the_pack(trace.book, trace.kind.id)
    return Trace(book, book.kinds[trace.kind.id], trace.evaluation.cells) if book else None


@lru_cache(maxsize=4)
def _with_the_pack(book: RuleBook, kind: str) -> RuleBook | None:
    lent = [rule for rule in load_rules().ruleset.rules if rule.id.startswith(_PACK)]
    try:
        return compile_kinds(
            book.ruleset.model_copy(update={"rules": [*book.ruleset.rules, *lent]}), PROCEDURES, [kind]
        )
    except RuleError:
        return None
