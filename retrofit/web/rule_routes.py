"""The pages of the rules and their audit."""

from collections.abc import Callable
from typing import Any

from retrofit.web.session import Call

ROUTES: dict[str, Callable[[Call], Any]] = {}
