"""What `init` does."""

from pathlib import Path

from ..editing import ProjectText
from ..project import InputError, Problem
from .console import console


def init(sample: str, output: Path, force: bool) -> None:
    text = ProjectText.sample(sample).text
    try:
        output.parent.mkdir(parents=True, exist_ok=True)
        with output.open("w" if force else "x", encoding="utf-8") as file:
            file.write(text)
    except OSError as error:
        remedy = "Give another name with -o" + (
            ", or add --force to replace it" if output.is_file() and not force else ""
        )
        raise InputError(Problem(str(output), None, "", f"it cannot be written ({error.strerror})", remedy)) from None
    console().print(f'Wrote {output}. Edit it, then run: abutgen generate "{output}" -o out', soft_wrap=True)
