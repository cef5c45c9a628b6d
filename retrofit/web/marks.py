"""Which of the form's fields a problem or a doubt belongs to."""

from collections.abc import Iterator, Sequence
from typing import Any

from retrofit.engine.findings import Finding
from retrofit.inventory.model import Inventory
from retrofit.language.book import Kind, Rule
from retrofit.language.schema import Language
from retrofit.run.case import Case, Member
from retrofit.run.notes import sentence
from retrofit.web.cell_units import name_in
from retrofit.web.drafts import UNREAD


def problems_of(case: Case, member: Member, uploaded: Inventory | None) -> list[dict[str, Any]]:
    """A copied cell that is only marked as unread has the reason for which its original was."""
    own = case.inventory.problems.filter(source=member.table["source"][0], row=member.row).to_dicts()
    if uploaded is None or not any((each["value"] or "").endswith(UNREAD) for each in own):
        return own
    errors = uploaded.problems.filter(severity="error").to_dicts()
    originals = {
        (name, " ".join((each["value"] or "").split()) + UNREAD): {"en": each["en"], "ja": each["ja"]}
        for each in errors
        for name, header in uploaded.sources[each["source"]].headers.items()
        if each["column"] == header
    }
    return [each | originals.get((name_in(each["column"] or "", case.book), each["value"]), {}) for each in own]


def _holders(name: str, member: Member, kind: Kind) -> list[str]:
    """The filled cells that an input came from: its own, or a notation such as 2-D16@30 for the spacing."""
    if member.cell(name):
        return [name]
    return [other for other, item in kind.inputs.items() if name in item.spec.notation.values() and member.cell(other)]


def _doubted(member: Member) -> Iterator[tuple[Finding, list[str]]]:
    for finding in member.trace.findings if member.trace else ():
        if finding.category == "withheld" and isinstance(rule := finding.subject, Rule) and rule.spec.doubts:
            yield finding, [member.taken_from(name) for name in rule.spec.doubts]


def doubts_of(members: Sequence[Member], lines: Sequence[Member], lang: Language) -> dict[str, dict[str, list[str]]]:
    """By field: why its value is doubted, and the names that would confirm it. A deck answers for its lines."""
    found: dict[str, dict[str, list[str]]] = {}
    if (kind := (first := members[0]).kind) is None:
        return found
    for member in (*members, *lines):
        for finding, names in _doubted(member):
            held = [field for name in names for field in _holders(name, first, kind)]
            for field in held or (name for name in names if name in kind.inputs and member in members):
                marks = found.setdefault(field, {"reasons": [], "names": []})
                marks["reasons"] = list(dict.fromkeys([*marks["reasons"], sentence(finding)[lang]]))
                marks["names"] = list(dict.fromkeys([*marks["names"], *names]))
    return found
