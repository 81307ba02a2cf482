"""The commands and their options. Each starts its helpers, and only then loads what does its work."""

import sys
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, TypeVar

import click

from ..options import IFC_VERSIONS, Options
from . import process
from .exits import explained

F = TypeVar("F", bound=Callable[..., Any])
PATH = click.Path(path_type=Path, readable=False)  # what is wrong with a path is said by whatever opens it
JSON = click.option("--json", "as_json", is_flag=True, help="Print JSON, and nothing else, on standard output.")


@click.group(context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="abutgen")
def main() -> None:
    """Designs and draws the abutments of a highway bridge from one project file.

    \b
    Exit codes: 0 all passed; 1 a design check or checklist item failed;
    2 the input is wrong, and nothing was written.
    """


@main.command()
@click.argument("sample", default="full-integral-steel")
@click.option("-o", "--output", type=PATH, default="bridge.yaml", show_default=True, help="The file to write.")
@click.option("--force", is_flag=True, help="Replace the file if it exists.")
def init(sample: str, output: Path, force: bool) -> None:
    """Write a commented project file to start from."""
    with explained():
        from . import starting

        starting.init(sample, output, force)


@main.command()
@click.argument("file", type=PATH, required=False)
@click.option(
    "--port", type=click.IntRange(0, 65535), metavar="N", help="8717 unless given, or a free one if that is taken."
)
@click.option("--no-browser", is_flag=True, help="Print the page's address, and do not open it.")
def serve(file: Path | None, port: int | None, no_browser: bool) -> None:
    """Open a page in the browser, to fill in a bridge and see its sheets."""
    with explained():
        from .. import web

        process.run_on()
        web.serve(file, port, not no_browser, click.echo)


@main.command()
@click.argument("file", type=PATH)
@JSON
def design(file: Path, as_json: bool) -> None:
    """Select and design the abutments, and write nothing."""
    with explained(as_json=as_json), process.designers() as team:
        from . import projects

        sys.exit(projects.design(team, file, as_json))


@main.command()
@click.argument("files", nargs=-1, required=True, type=PATH)
@click.option(
    "-o", "--output", required=True, type=PATH, help="The folder to write. Several files get a folder each in it."
)
@click.option("--force", is_flag=True, help="Replace sheets even if they were edited in CAD.")
@click.option(
    "--ifc",
    type=click.Choice(IFC_VERSIONS, case_sensitive=False),
    default=IFC_VERSIONS[0],
    show_default=True,
    help="The IFC version. Revit needs 4.",
)
@click.option("--flat", is_flag=True, help="Draw each sheet whole in model space, without viewports.")
def generate(files: Sequence[Path], output: Path, force: bool, ifc: str, flat: bool) -> None:
    """Write the sheets, IFC model, calculations, bar schedule, quantities and report."""
    options, apart = Options(force, ifc, flat), process.are_many(len(files))
    with explained(), process.one_to_a_core(len(files)) if apart else process.drafters() as team:
        if len(files) > 1:
            from . import many

            sys.exit(many.generate(team, files, output, options, apart=apart))
        from . import projects

        sys.exit(projects.generate(team, files[0], output, options))


def _drawings(command: F) -> F:
    """The drawings, and the options that say how to read them."""
    for option in (
        click.option(
            "--profile", type=PATH, help="Your office's profile file, if it has its own levels, font or border."
        ),
        click.option("--layers", type=PATH, help="A file with your names for the layers, as in S-PILE: BR-PILES."),
        click.option("--abutment", metavar="NAME", help="Take this abutment alone, and untitled sheets as its own."),
        click.option(
            "--list", "checklist", metavar="LIST", help="The list to run, if the sheets do not show the type."
        ),
        click.argument("paths", nargs=-1, required=True, type=PATH, metavar="DIR_OR_DXF..."),
    ):
        command = option(command)
    return command


@main.command()
@_drawings
@click.option(
    "-o", "--output", type=PATH, help="A folder for the clouded sheets, the filled-in checklist and a report."
)
@click.option("--signoff", type=PATH, help="Your file of accepted items and waived failures.")
@click.option("--strict", is_flag=True, help="Also exit with 1 while an item for a person has not been accepted.")
@JSON
def check(
    paths: tuple[Path, ...], output: Path | None, signoff: Path | None, strict: bool, as_json: bool, **reading: Any
) -> None:
    """Run the checklists on drawings alone."""
    with explained(as_json=as_json), process.readers() as team:
        from . import checking

        sys.exit(checking.check(team, paths, checking.Reading(**reading), output, signoff, strict, as_json))


@main.command()
@_drawings
@click.option("--item", "ids", multiple=True, required=True, metavar="ID", help="As check prints it. May be repeated.")
@click.option("--by", required=True, metavar="NAME", help="Who takes responsibility.")
@click.option("--reason", required=True, help="Why it is acceptable.")
@click.option("--signoff", type=PATH, default="signoff.yaml", show_default=True, help="The file to add it to.")
def sign(paths: tuple[Path, ...], ids: tuple[str, ...], by: str, reason: str, signoff: Path, **reading: Any) -> None:
    """Accept an item that needs a person, or waive a failure."""
    with explained(), process.readers() as team:
        from . import checking

        checking.sign(team, paths, checking.Reading(**reading), ids, by, reason, signoff)


@main.command()
@click.argument("old", type=PATH)
@click.argument("new", type=PATH)
@click.option("--all", "full", is_flag=True, help="List every change, however many.")
@click.option("--profile", type=PATH, help="Your office's profile file, if it renames the layers.")
@JSON
def diff(old: Path, new: Path, full: bool, profile: Path | None, as_json: bool) -> None:
    """Say what changed between two output folders, sheet by sheet."""
    with explained(as_json=as_json):
        from ..revisions import compare_outputs
        from .console import console, print_json

        comparison = compare_outputs(old, new, profile=profile)
        if as_json:
            print_json(comparison.as_json())
        else:
            console().print(comparison.text(full=full), soft_wrap=True)


@main.command()
def schema() -> None:
    """Print the JSON Schema of the project file, for editors."""
    with explained():
        from ..project import project_schema
        from .console import print_json

        print_json(project_schema())
