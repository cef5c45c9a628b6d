"""Rule-based seismic retrofit assessment of reinforced-concrete members."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from retrofit.version import __version__

if TYPE_CHECKING:
    from retrofit.assessment import Assessment, assess, read_columns
    from retrofit.errors import RetrofitError
    from retrofit.language.errors import RuleError

__all__ = ["Assessment", "RetrofitError", "RuleError", "__version__", "assess", "read_columns"]

_HOMES = {
    "read_columns": "assessment",
    "assess": "assessment",
    "Assessment": "assessment",
    "RetrofitError": "errors",
    "RuleError": "language.errors",
}


def __getattr__(name: str) -> Any:
    # Imported on first use, so that `retrofit --help` loads neither NumPy nor Polars.
    if name not in _HOMES:
        raise AttributeError(f"module 'retrofit' has no attribute {name!r}")
    return getattr(import_module(f"retrofit.{_HOMES[name]}"), name)
