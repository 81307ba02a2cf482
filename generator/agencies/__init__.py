"""An agency is data: a built-in profile, or an office's own file that overrides one key by key."""

from functools import cache
from pathlib import Path

from pydantic import ConfigDict

from ..project import Block, InputError, ProjectFile, load_document
from ..project.loader import built_in_agencies
from ..project.problems import one_of
from .drafting import unknown_layers
from .overrides import unlikely_overrides
from .profile import Agency

_HERE, _BASE = Path(__file__).parent, "vdot"


def _files(name: str) -> list[Path]:
    """A profile is a folder. Where the others are silent, all but the base's choice of types shows through."""
    own = sorted((_HERE / name).glob("*.yaml"))
    if name == _BASE:
        return own
    return [*(each for each in _files(_BASE) if each.name != "selection.yaml"), *sorted(_HERE.glob("*.yaml")), *own]


_BUILT_IN = {name: _files(name) for name in built_in_agencies()}


class _Extension(Block):
    model_config = ConfigDict(extra="ignore")

    extends: str = _BASE


@cache
def built_in(name: str = _BASE) -> Agency:
    return load_document(Agency, *_BUILT_IN[name]).value


def load_agency(file: ProjectFile) -> Agency:
    name = file.project.agency
    if name in _BUILT_IN:
        return built_in(name)
    path = file.path.parent / name
    if not path.is_file():
        remedy = f"Name {', '.join(_BUILT_IN)}, or a profile file by its path from the project file's folder"
        raise InputError([file.problem("agency", f"there is no profile file {name}", remedy)])
    return office_profile(path)


def office_profile(path: Path) -> Agency:
    """An office's own file, laid over the built-in profile that it extends."""
    extension = load_document(_Extension, path)
    base = extension.value.extends.lower()
    if base not in _BUILT_IN:
        raise InputError([extension.problem("extends", f"{base} is not built in", f"Extend {one_of(_BUILT_IN)}")])
    if "drafting" in extension.root.keys and (
        unknown := [*unknown_layers(extension.root, built_in(base).drafting.layers)]
    ):
        raise InputError(unknown)
    profile = load_document(Agency, *_BUILT_IN[base], path)
    profile.value.drafting.typed_in(profile.root)
    if conflicts := list(profile.value.drafting.conflicts()):
        raise InputError(conflicts)
    profile.value.warn(unlikely_overrides(profile.value, built_in(base), profile.root))
    return profile.value
