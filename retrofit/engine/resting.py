"""The rows whose results rest on a rule that the owner marked wrong."""

from collections.abc import Callable, Mapping
from functools import lru_cache

from retrofit.engine.column import NO_ROWS, NOT_APPLICABLE, Mask, both, either, narrowed, others
from retrofit.engine.drivers import drivers
from retrofit.engine.evaluation import Evaluation
from retrofit.engine.graph import behind
from retrofit.language.book import Kind, Rule, RuleBook

Resting = dict[str, Mask]
"""Rules that are marked wrong, each with the rows that rest on it."""
Marks = Callable[[str], Mask]
"""The rows that have the cell of this name."""
WRONG_CELL = "wrong:"


class LendingEvaluation(Evaluation):
    """Of rows that others may read. Their values cross a link as computed, and a mark follows them in its own cell."""


def mark(rule_id: str, name: str) -> str:
    """The cell that is filled where the value in the cell `name` was worked out with this rule."""
    return f"{WRONG_CELL}{rule_id}:{name}"


def verdict_inputs(kind: Kind) -> list[str]:
    """Those in which a structure gets its members' verdict."""
    return [name for name, item in kind.inputs.items() if item.spec.from_members == "verdict"]


@lru_cache(maxsize=1024)
def wrong_behind(book: RuleBook, kind: Kind, names: tuple[str, ...]) -> list[str]:
    """Those that these names may rest on, in any branch and across any link."""
    if not book.wrong:
        return []
    found = {name for _, name in behind(book, ((kind.id, name) for name in names if name in kind))}
    if found.intersection(verdict_inputs(kind)):
        return list(book.wrong)
    return [name for name in book.wrong if name in found]


def resting_on(evaluation: Evaluation, roots: Mapping[str, Mask], marks: Marks | None = None) -> Resting:
    """Along the branches that each row takes. The marks are among the evaluation's cells, unless they are given."""
    kind, marks = evaluation.kind, marks or evaluation.given
    if not (wrong := wrong_behind(evaluation.book, kind, tuple(roots))):
        return {}
    reached, found = drivers(evaluation, roots), {}
    borrowed = (*kind.relations, *verdict_inputs(kind), kind.spec.screening)
    carriers = [name for name in borrowed if reached.get(name, NO_ROWS) is not NO_ROWS]
    for name in wrong:
        if (rows := reached.get(name, NO_ROWS)) is not NO_ROWS:
            is_deciding = isinstance(node := kind[name], Rule) and node.spec.decides
            unused = narrowed(evaluation[name].status == NOT_APPLICABLE) if is_deciding else evaluation.given(name)
            rows = both(rows, others(unused))
        for carrier in carriers:
            rows = either(rows, both(reached[carrier], marks(mark(name, carrier))))
        if rows is not NO_ROWS:
            found[name] = rows
    return found
