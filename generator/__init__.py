"""From a project file to every output. The names in `__all__` are the public interface; docs/commands.md shows them.

Each is imported when it is first used, so that a command loads only what it needs.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .project import InputError, Problem, project_schema
    from .revisions import Comparison, compare_outputs
    from .run import Outcome, design_project, generate_project

_HOMES = {
    **dict.fromkeys(("InputError", "Problem", "project_schema"), ".project"),
    **dict.fromkeys(("Comparison", "compare_outputs"), ".revisions"),
    **dict.fromkeys(("Outcome", "design_project", "generate_project"), ".run"),
}

__all__ = [
    "Comparison",
    "InputError",
    "Outcome",
    "Problem",
    "compare_outputs",
    "design_project",
    "generate_project",
    "project_schema",
]


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(_HOMES[name], __name__), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
