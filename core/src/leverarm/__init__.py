"""Check and size reinforced-concrete members to any design code.

The public names are those here, in `leverarm.framework` (for plugins) and in `leverarm.testing`.
"""

from typing import TYPE_CHECKING

__all__ = [
    "Arrangement", "Bar", "CheckResult", "Circle", "Comparison", "Concrete", "CriterionResult", "DesignCode",
    "Difference", "Ell", "Fault", "ForceCase", "InputError", "Job", "Layer", "LeverarmError", "Load", "Material",
    "Member", "Polygon", "Preferences", "Project", "Quantity", "Rectangle", "Registry", "Requirement", "Result",
    "Section", "Shortfall", "Span", "Standing", "Steel", "Step", "Stirrups", "Tee", "check", "check_table", "compare",
    "design", "from_json", "load", "to_json",
]  # fmt: skip

if TYPE_CHECKING:
    from leverarm.api import *  # noqa: F403
else:

    def __getattr__(name: str) -> object:
        """The names are loaded on first use, so that the command and the plugins load only what they need."""
        if name not in __all__:
            raise AttributeError(f"module 'leverarm' has no attribute '{name}'")
        from leverarm import api

        globals().update({each: getattr(api, each) for each in __all__})
        return globals()[name]

    def __dir__() -> list[str]:
        return __all__
