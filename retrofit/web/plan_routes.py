"""The page of the programme."""

from collections.abc import Callable
from typing import Any

from retrofit.web.session import Call

ROUTES: dict[str, Callable[[Call], Any]] = {}
