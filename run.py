"""Sets abutgen up in .venv beside this file, the first time, and then runs it.

python run.py serve                                                the page in the browser
python run.py generate samples/full-integral-steel.yaml -o out     or any other abutgen command
python run.py test                                                 the tests
python run.py lint                                                 ruff, pyright and import-linter
python run.py sweep                                                200 random bridges; --help gives the options
python run.py bench                                                times every sample; --help gives the options
python run.py page-speed                                           times the page, in Chromium
python run.py rates                                                what the checklists catch in edited sheets
python run.py rules                                                writes docs/rules.md
"""

import compileall
import hashlib
import os
import shutil
import signal
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
SCRIPTS = ENVIRONMENT / ("Scripts" if os.name == "nt" else "bin")
READERS = ROOT / "tests" / "readers"
PYTHON = str(SCRIPTS / "python")
TASKS = {
    "test": [[PYTHON, "-m", "pytest", "-n", "auto", "-rfEs"]],
    "sweep": [[PYTHON, "tools/sweep.py"]],
    "bench": [[PYTHON, "tools/benchmark.py"]],
    "page-speed": [[PYTHON, "tests/support/page_speed.py"]],
    "rates": [[PYTHON, "tests/support/rates.py"]],
    "rules": [[PYTHON, "tools/rules_page.py"]],
    "lint": [
        [PYTHON, "-m", "ruff", "check"],
        [PYTHON, "-m", "ruff", "format", "--check"],
        [PYTHON, "-m", "pyright", "--pythonpath", PYTHON],
        [str(SCRIPTS / "lint-imports")],
    ],
}
EXTRAS = {"test": "test", "rates": "test", "page-speed": "test", "lint": "lint"}


def set_up(extra: str) -> None:
    """Installs the project with one of its extras, or none, unless that is done and nothing has changed since."""
    recipe = b"".join((ROOT / name).read_bytes() for name in ("pyproject.toml", "constraints.txt")) + bytes(ROOT)
    wanted, stamp = hashlib.sha256(recipe).hexdigest(), ENVIRONMENT / f"installed-{extra or 'base'}"
    if stamp.is_file() and stamp.read_text() == wanted:
        return
    print("Setting up .venv. This takes a minute or two, once.", file=sys.stderr)
    if not any(SCRIPTS.glob("pip*")):
        venv.create(ENVIRONMENT, with_pip=True)
    install = [PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "-c", "constraints.txt"]
    if subprocess.call([*install, "-e", f".[{extra}]" if extra else "."], cwd=ROOT, stdout=sys.stderr):
        sys.exit("The install failed; pip says why above. Check the network, then run this again.")
    for folder in ("checklists", "details", "generator", "sheets"):
        compileall.compile_dir(ROOT / folder, quiet=2)  # pip does this for all but an editable install
    stamp.write_text(wanted)


def set_up_web_ifc() -> None:
    """The tests' second IFC reader. Without it they skip what needs it, and say so."""
    wanted, stamp = (READERS / "package.json").read_bytes(), READERS / "node_modules" / "installed"
    if (stamp.is_file() and stamp.read_bytes() == wanted) or not (npm := shutil.which("npm")):
        return
    install = [npm, "install", "--no-package-lock", "--ignore-scripts", "--no-audit", "--no-fund"]
    if subprocess.call(install, cwd=READERS, stdout=sys.stderr):
        print("web-ifc could not be installed; npm says why above.", file=sys.stderr)
    else:
        stamp.write_bytes(wanted)


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("abutgen needs Python 3.11 or later.")
    task = arguments[0] if arguments and arguments[0] in TASKS else ""
    set_up(EXTRAS.get(task, ""))
    if task == "test":
        set_up_web_ifc()
    if not task:
        with subprocess.Popen([str(SCRIPTS / "abutgen"), *arguments]) as command:
            signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C reaches the command too, which says what it must
            return command.wait()
    return max(subprocess.call([*command, *arguments[1:]], cwd=ROOT) for command in TASKS[task])


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
