"""Explain, what-if, influence, diff and verify, as data."""

import sys
from importlib import import_module
from types import ModuleType
from typing import Any


class _AlsoTheFunction(ModuleType):
    """Importing this package binds `retrofit.audit`, which is also the name of the command's function."""

    def __call__(self, *arguments: Any, **options: Any) -> Any:
        return import_module("retrofit.auditing").audit(*arguments, **options)


sys.modules[__name__].__class__ = _AlsoTheFunction
