"""Numerical procedures that rules call: arrays in, arrays out. This package imports nothing else of retrofit."""

from typing import Any

PROCEDURES: dict[str, Any] = {}
