"""Rule-based seismic retrofit assessment of reinforced-concrete members."""

from importlib import import_module

from retrofit.version import __version__

# Not imported from `typing`: under `python -m retrofit` the current folder still comes first while this file runs.
TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from retrofit.assessment import Assessment, assess, read_columns
    from retrofit.auditing import Audit, audit
    from retrofit.errors import RetrofitError
    from retrofit.language.errors import RuleError
    from retrofit.planning import Plan, plan

__all__ = [
    "Assessment",
    "Audit",
    "Plan",
    "RetrofitError",
    "RuleError",
    "__version__",
    "assess",
    "audit",
    "plan",
    "read_columns",
]

_HOMES = {
    "read_columns": "assessment",
    "assess": "assessment",
    "Assessment": "assessment",
    "audit": "auditing",
    "Audit": "auditing",
    "plan": "planning",
    "Plan": "planning",
    "RetrofitError": "errors",
    "RuleError": "language.errors",
}


def __getattr__(name: str) -> "Any":
    # Imported on first use, so that `retrofit --help` loads neither NumPy nor Polars.
    if name not in _HOMES:
        raise AttributeError(f"module 'retrofit' has no attribute {name!r}")
    return getattr(import_module(f"retrofit.{_HOMES[name]}"), name)
