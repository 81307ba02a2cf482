"""Project files that run, bundled with the package."""

from importlib.resources import files

_SUFFIX = ".yaml"


def names() -> list[str]:
    return sorted(file.name.removesuffix(_SUFFIX) for file in files(__name__).iterdir() if file.name.endswith(_SUFFIX))


def text(name: str) -> str:
    """The sample called `name`, which is one of `names()`."""
    if name not in names():
        raise KeyError(name)
    return files(__name__).joinpath(name + _SUFFIX).read_text(encoding="utf-8")
