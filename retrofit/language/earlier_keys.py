"""The keys with which release 0.2 related rows. Stored runs and overlays still have them.

Those that today's language can say are translated here. The others match names by their own patterns, which only
`retrofit.inventory.earlier_keys` does.
"""

from collections.abc import Iterator

from retrofit.language.model import Filled, Model

LINK = "named_in_"
"""Before an input's id: the link that stands for `from_link` by that input."""


class FromLinkSpec(Model):
    by: Filled
    rule: Filled
    where: Filled


class EarlierInputKeys(Model):
    from_link: FromLinkSpec | None = None
    """The greatest value of `rule` among the rows that the input `by` names, and in which `where` holds."""
    having: tuple[Filled, ...] = ()
    """An element counts only if each of these rules holds in some row of it."""
    named_by: str = ""
    """An input of the type member. What the rows name in it is counted, instead of the rows themselves."""
    alike: tuple[tuple[str, str], ...] = ()
    """Patterns and their replacements, which make the ids of one element the same."""
    differing_in: tuple[Filled, ...] = ()
    """Inputs. This boolean is true in the rows of an element that do not all give the same in them."""
    unknown_in: tuple[Filled, ...] = ()
    """Inputs. This boolean is true where a cell of theirs says that it is not known."""

    @property
    def is_worked_out(self) -> bool:
        return bool(self.from_link or self.differing_in or self.unknown_in)

    @property
    def rules_named(self) -> tuple[str, ...]:
        return self.having

    @property
    def inputs_named(self) -> tuple[str, ...]:
        return (*self.unknown_in, *self.differing_in)

    def translated(self) -> tuple[str, str] | None:
        """The formula that says the same, and the input that its link goes by."""
        if (link := self.from_link) is None:
            return None
        return f"max({LINK}{link.by}, decided({link.rule}) where {link.where})", link.by


class EarlierMoveKeys(Model):
    if_given: bool = False
    """Whether a blank leaves the input as it is, instead of blanking it."""

    def translated(self, take: dict[str, str], when: str | None) -> Iterator[tuple[str, str, str | None]]:
        """Each input with its expression and its whole condition."""
        for target, text in take.items():
            given = [f"given({text.split()[0]})"] if self.if_given else []
            yield target, text, " and ".join([*given, *([f"({when})"] if when else [])]) or None
