"""From a project file to every output. The names in `__all__` are the public interface; docs/python.md shows them."""

from .project import InputError, Problem, project_schema
from .run import Outcome, design_project, generate_project

__all__ = ["InputError", "Outcome", "Problem", "design_project", "generate_project", "project_schema"]
