"""From a project file to every output. The names in `__all__` are the public interface; docs/commands.md shows them.

Each is imported when it is first used, so that a command loads only what it needs.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .checking.in_memory import Review, review_drawings
    from .editing import ProjectText
    from .project import InputError, Problem, project_schema
    from .revisions import Comparison, compare_outputs
    from .run import Outcome, design_project, generate_project
    from .team import Helpers

_HOMES = {
    **dict.fromkeys(("InputError", "Problem", "project_schema"), ".project"),
    **dict.fromkeys(("Comparison", "compare_outputs"), ".revisions"),
    **dict.fromkeys(("Outcome", "design_project", "generate_project"), ".run"),
    **dict.fromkeys(("Review", "review_drawings"), ".checking.in_memory"),
    "ProjectText": ".editing",
    "Helpers": ".team",
}

__all__ = [
    "Comparison",
    "Helpers",
    "InputError",
    "Outcome",
    "Problem",
    "ProjectText",
    "Review",
    "compare_outputs",
    "design_project",
    "generate_project",
    "project_schema",
    "review_drawings",
]


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(_HOMES[name], __name__), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
