"""What a schedule takes and gives. Years count from 0, and money is whole yen."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple


@dataclass(frozen=True)
class Step:
    name: str
    cost: int
    fixed: Sequence[tuple[int, int]] = ()
    """The years that the owner gave, each with its part of the cost."""
    is_under_way: bool = False


@dataclass(frozen=True)
class Job:
    bridge: int
    steps: Sequence[Step]


@dataclass(frozen=True)
class Policy:
    design_lead: int
    large_share: float
    least_start: float
    running_share: float


class Payment(NamedTuple):
    bridge: int
    step: str
    year: int | None
    cost: int
    why: str
