"""Times each command on each sample against that bridge's floor. docs/speed.md gives the method."""

import argparse
import compileall
import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from abutgen import samples  # pyright: ignore[reportMissingImports]
from abutgen.generator.team import cores  # pyright: ignore[reportMissingImports]

ROOT = Path(__file__).resolve().parent.parent
ABUTGEN = str(Path(sys.executable).with_name("abutgen"))
FLOOR = """
import pathlib, sys
import ezdxf, ifcopenshell
source, target = map(pathlib.Path, sys.argv[1:])
for path in sorted(source.rglob("*.dxf")):
    ezdxf.readfile(path).saveas(target / path.name)
ifcopenshell.open(str(source / "model.ifc")).write(str(target / "model.ifc"))
"""
MOST_FLOORS = {"generate": 3.0, "check": 1.5, "design": 0.4}
MOST_MEGABYTES = 500
MOST_GROWTH = 1.2  # of the time, over that of the number of bars


class Run(NamedTuple):
    seconds: float
    megabytes: float  # of the largest process; 0 where the system does not say


def timed(*command: str | Path, allowed: Sequence[int] = (0,)) -> Run:
    start, megabytes = time.perf_counter(), 0.0
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as process:
        if sys.platform != "win32":
            _, status, usage = os.wait4(process.pid, 0)
            process.returncode = os.waitstatus_to_exitcode(status)
            megabytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
    if process.returncode not in allowed:
        sys.exit(f"{' '.join(map(str, command))} ended with {process.returncode}")
    return Run(time.perf_counter() - start, megabytes)


def quickest(runs: Sequence[Run]) -> Run:
    """Whatever else the machine is doing can only add time."""
    return Run(min(run.seconds for run in runs), max(run.megabytes for run in runs))


def bars(output: Path) -> int:
    return (output / "model.ifc").read_bytes().count(b"=IFCREINFORCINGBAR(")


def one_turn(file: Path, scratch: Path) -> dict[str, Run]:
    output = scratch / file.stem
    commands = {
        "generate": (ABUTGEN, "generate", file, "-o", output),
        "floor": (sys.executable, "-c", FLOOR, output, scratch),
        "check": (ABUTGEN, "check", output),
        "design": (ABUTGEN, "design", file),
    }
    shutil.rmtree(output, ignore_errors=True)
    return {name: timed(*command) for name, command in commands.items()}


def against_floor(files: Sequence[Path], scratch: Path, runs: int) -> list[str]:
    """Prints the table, and returns the targets that were missed.

    The bridges take turns, so that a slow spell of the machine does not fall on every run of one.
    """
    rounds = [[one_turn(file, scratch) for file in files] for _ in range(runs)]
    print("| Sample | Bars | Floor | `generate` | `check` | `design` | Memory |\n" + "|---" * 7 + "|")
    missed: list[str] = []
    for file, *turns in zip(files, *rounds, strict=True):
        found = {name: quickest([turn[name] for turn in turns]) for name in turns[0]}
        floor = found.pop("floor").seconds
        cells = (f"{run.seconds:.2f} s, {run.seconds / floor:.2f}×" for run in found.values())
        memory = max(run.megabytes for run in found.values())
        shown = f"{memory:.0f} MB" if memory else "not measured"
        print(f"| {file.stem} | {bars(scratch / file.stem):,} | {floor:.2f} s | {' | '.join(cells)} | {shown} |")
        missed += (f"{name} on {file.stem}" for name, run in found.items() if run.seconds > MOST_FLOORS[name] * floor)
        missed += [f"memory on {file.stem}"] * (memory >= MOST_MEGABYTES)
    return missed


def growth(scratch: Path, runs: int) -> list[str]:
    found: list[tuple[int, Run]] = []
    for name in ("few-bars", "many-bars"):
        command = ABUTGEN, "generate", ROOT / "tools" / "bridges" / f"{name}.yaml", "-o", scratch / name
        run = quickest([timed(*command) for _ in range(runs)])
        found.append((bars(scratch / name), run))
        print(f"{name}: {found[-1][0]:,} bars, {run.seconds:.2f} s, {run.megabytes:.0f} MB")
    (few, quick), (many, slow) = found
    print(f"{many / few:.1f} times the bars take {slow.seconds / quick.seconds:.1f} times as long.")
    too_slow = slow.seconds / quick.seconds > MOST_GROWTH * many / few
    return ["growth"] * too_slow + ["memory on many-bars"] * (slow.megabytes >= MOST_MEGABYTES)


def batch(files: Sequence[Path], scratch: Path, count: int) -> list[str]:
    """Copies of the samples in turn, of which the second has a mistake."""
    copies = [scratch / f"bridge-{number:03}.yaml" for number in range(count)]
    for number, copy in enumerate(copies):
        copy.write_bytes(files[number % len(files)].read_bytes() + b"\nmistake: yes\n" * (number == 1))
    run = timed(ABUTGEN, "generate", *copies, "-o", scratch / "batch", allowed=(2,))
    written = len([*(scratch / "batch").glob("*/report.html")])
    print(f"{count} files, one of them bad: {written} written in {run.seconds:.0f} s, {run.megabytes:.0f} MB")
    return ["the batch"] * (written != count - 1) + ["memory in the batch"] * (run.megabytes >= MOST_MEGABYTES)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", type=Path, help="project files; by default every sample")
    parser.add_argument("--runs", type=int, default=5, help="of which the least time is taken")
    parser.add_argument("--growth", action="store_true", help="instead, time a small bridge and a large one")
    parser.add_argument("--batch", type=int, metavar="N", help="instead, time one run on N files")
    options = parser.parse_args()
    files = options.files or [ROOT / "samples" / f"{name}.yaml" for name in samples.names()]
    for folder in ("checklists", "details", "generator", "sheets"):
        compileall.compile_dir(ROOT / folder, quiet=1)  # as installing does
    print(f"Python {sys.version.split()[0]} on {sys.platform}, {cores()} cores\n")
    with tempfile.TemporaryDirectory() as name:
        if options.batch:
            missed = batch(files, Path(name), max(options.batch, 2))
        else:
            missed = (
                growth(Path(name), options.runs) if options.growth else against_floor(files, Path(name), options.runs)
            )
    print(f"\nMISSED: {', '.join(missed)}" if missed else "\nEvery target is met.")
    return int(bool(missed))


if __name__ == "__main__":
    sys.exit(main())
