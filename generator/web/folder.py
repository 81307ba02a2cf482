"""The one folder in which the page may open and save project files."""

import hashlib
import os
import re
import threading
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from .. import InputError, Problem, ProjectText

_DEVICES = r"(?!(?:con|prn|aux|nul|com\d|lpt\d) *\.)"  # of Windows
_NAME = re.compile(_DEVICES + r"""[^.\x00-\x1f<>:"/\\|?*][^\x00-\x1f<>:"/\\|?*]{0,120}\.ya?ml""", re.IGNORECASE)
_OF_A_PROJECT = re.compile(r"""(?im)(?:^|[{,])\s*["']?(?:roadway|bridge|abutments)["']?\s*:""")


def _refusal(name: str, message: str, remedy: str, path: Sequence[str | int] = ()) -> InputError:
    key = ".".join(step for step in path if isinstance(step, str))
    return InputError(Problem(name, None, key, message, remedy, tuple(path)))


def stamp_of(project: ProjectText) -> str:
    return hashlib.sha256(project.text.encode()).hexdigest()


@dataclass(frozen=True)
class Folder:
    """`given` is the file named on the command line, which may have any name, be a link, or not be there yet."""

    path: Path
    given: str = ""
    _saving: threading.Lock = field(default_factory=threading.Lock)

    def file(self, name: str) -> Path:
        if not (name and name == self.given) and not (_NAME.fullmatch(name) and name.isprintable()):
            raise _refusal("", "that cannot be a project file's name", "Use a plain name such as bridge.yaml")
        if name != self.given and os.path.islink(self.path / name):
            raise _refusal(name, "is a link to a file elsewhere", "Start abutgen serve with that file")
        return self.path / name

    def names(self) -> list[str]:
        with suppress(OSError):
            found = (each.name for each in os.scandir(self.path) if each.is_file(follow_symlinks=False))
            return sorted((name for name in found if _NAME.fullmatch(name) or name == self.given), key=str.lower)
        return []

    def first(self) -> ProjectText | None:
        """The file that was named, if it is there."""
        if not self.path.is_dir():
            raise _refusal(str(self.path), "there is no such folder", "Check the path")
        return self.read(self.given) if self.given and os.path.lexists(self.file(self.given)) else None

    def read(self, name: str) -> ProjectText:
        project = ProjectText.read(self.file(name))
        if name != self.given and not _OF_A_PROJECT.search(project.text):
            raise _refusal(name, "is not a project file", "Choose another, or start from a sample")
        return project

    def stamp(self, name: str) -> str | None:
        """It changes when the file does. None if there is no file."""
        return stamp_of(self.read(name)) if os.path.lexists(self.file(name)) else None

    def project(self, name: str, text: str) -> ProjectText:
        """It may name files in this folder, and those elsewhere that the saved file already names."""
        project, root = ProjectText(text, str(self.file(name))), Path(os.path.realpath(self.path))
        try:
            named = project.files()
        except InputError:
            return project  # it is not YAML, and so leads to no file
        for path, other in named.items():
            # By its name first, so that no drive or share elsewhere is even looked at.
            file = root / other.replace("\\", "/")
            near = Path(os.path.abspath(file)).is_relative_to(root) and other.isprintable()
            if not (near and Path(os.path.realpath(file)).is_relative_to(root)) and other not in self._named(name):
                remedy = "Copy it into this folder; or type its path in the saved file with a text editor"
                raise _refusal(name, "the page reads no file outside the project's folder", remedy, path)
        return project

    def _named(self, name: str) -> list[str]:
        with suppress(InputError):
            return [*self.read(name).files().values()]
        return []

    def save(self, name: str, text: str, stamp: str | None) -> str | None:
        """Only over the file that `stamp` stands for, or with None as a new one. Returns its new stamp, if saved."""
        project = self.project(name, text)
        with self._saving:
            if (found := self.stamp(name)) not in (stamp, None):
                return None
            if name != self.given and not _OF_A_PROJECT.search(text):
                raise _refusal(name, "this text is not a project", "Undo, or start from a sample")
            if found is None or self.read(name).text != text:
                project.save(self.file(name))
            return self.stamp(name)
