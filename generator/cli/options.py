"""Options that several commands have."""

from pathlib import Path

import click

PATH = click.Path(path_type=Path, readable=False)  # what is wrong with a path is said by whatever opens it
JSON = click.option("--json", "as_json", is_flag=True, help="Print JSON, and nothing else, on standard output.")
