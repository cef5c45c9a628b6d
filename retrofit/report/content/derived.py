"""Which values were derived, and not typed: by a rule in place of an input, or by laying a deck out as lines."""

from retrofit.engine.trace import Trace
from retrofit.inventory.model import LAID_OUT
from retrofit.language.book import Kind
from retrofit.run.case import Member


def meant(kind: Kind, name: str) -> str:
    """For an input that can be derived, the rule that gives it either way."""
    derivation = kind.spec.derives.get(name)
    return derivation.by if derivation and derivation.by in kind else name


def is_deck(kind: Kind | None) -> bool:
    return bool(kind and kind.spec.lays_out)


def is_railway_frame(trace: Trace | None) -> bool:
    return bool(trace and "frame.is_highway" in trace.kind and trace.value("frame.is_highway") is False)


def is_laid_out(member: Member) -> bool:
    return LAID_OUT in member.table.columns and bool(member.table[LAID_OUT][0])


def is_a_decks_line(member: Member) -> bool:
    trace = member.trace
    return is_laid_out(member) or bool(
        trace and "line_position" in trace.kind and trace.value("line_position") is not None
    )


def is_from_its_deck(member: Member, name: str) -> bool:
    if not (member.trace and is_a_decks_line(member) and member.trace.evaluation.given(name).any()):
        return False
    return name not in member.trace.kind.relations and (is_laid_out(member) or not member.typed(name))


def is_only_layout(member: Member) -> bool:
    """A deck is not checked, so one without a fault has no result to show."""
    return is_deck(member.kind) and member.verdict == "ok" and member.result["utilisation"] is None
