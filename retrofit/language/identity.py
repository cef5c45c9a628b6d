"""A cache's key for things that are never changed, and too large to be compared."""

from typing import Generic, TypeVar

Item = TypeVar("Item")


class ByIdentity(Generic[Item]):
    def __init__(self, items: tuple[Item, ...]) -> None:
        self.items, self._ids = items, tuple(map(id, items))

    def __hash__(self) -> int:
        return hash(self._ids)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, ByIdentity) and self._ids == other._ids
