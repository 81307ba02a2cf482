"""What may be written to the output folder."""

import logging
import os
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from itertools import count
from pathlib import Path, PurePosixPath

from ..project.problems import InputError, Problem
from . import disk, manifest, refusals, staging
from .locking import BusyError
from .refusals import NOTHING, problem

_OTHER = "choose another folder with -o"
_KEEP_OR_FORCE = f"{NOTHING}. Keep it by choosing another folder with -o, or give it up with --force"
_log = logging.getLogger(__name__)


def check_destination(folder: str | Path, force: bool) -> None:
    """Raise `InputError` for what would stop `publish`, as far as that is known before the files are made."""
    with _sole_use(folder := Path(folder)):
        if not force:
            _spare_edited_sheets(folder, {}, manifest.read(folder / manifest.NAME, folder))


def with_manifest(files: Mapping[str, bytes]) -> dict[str, bytes]:
    """All that an output folder holds."""
    return {**files, manifest.NAME: manifest.encode({name: manifest.digest(data) for name, data in files.items()})}


def publish(folder: str | Path, files: Mapping[str, bytes], force: bool) -> None:
    """Make `files` the output in `folder`, replacing an earlier run's; or raise `InputError` and change nothing.

    Unless forced, an edited sheet stops it, and any other file that is not as we wrote it is kept under a new name.
    """
    folder = Path(folder)
    if bad := [name for name in files if not manifest.is_plain_name(name) or name.startswith(".abutgen")]:
        raise ValueError(f"not names for output files: {bad}")
    digests = {name: manifest.digest(data) for name, data in files.items()}
    wanted = with_manifest(files)
    changes: dict[str, bytes | None] = {}
    with _sole_use(folder, changes) as stage:
        earlier = manifest.read(folder / manifest.NAME, folder)
        if problems := [each for name in wanted for each in _in_the_way(folder, name)]:
            raise InputError(problems)

        def look() -> None:
            if not force:
                _spare_edited_sheets(folder, digests, earlier)

        look()
        changes |= _changes(folder, wanted, earlier)
        theirs = [] if force else [name for name in files if name in changes and _is_theirs(folder, name, earlier)]
        kept = {name: _spare_name(folder, name) for name in theirs if not _is_sheet(name)}
        if changes:
            stage.swap({spare: disk.read(folder / name) for name, spare in kept.items()} | changes, look)
        for name, spare in kept.items():
            _log.warning("%s was not as abutgen wrote it, so it has been kept as %s.", folder / name, Path(spare).name)


def restore(path: str | Path) -> None:
    """Before `path` is read: mend any output folder in it or round it that a killed run left. Raises `InputError`."""
    path = Path(os.path.abspath(path))
    below = [each.parents[1] for each in path.glob(f"*/{staging.JOURNAL}")] if os.path.isdir(path) else []
    for folder in (path, *path.parents[:2], *below):
        if os.path.exists(folder / staging.JOURNAL) or os.path.exists(folder / staging.NOTE):
            with _sole_use(folder):
                pass


def _changes(folder: Path, wanted: Mapping[str, bytes], earlier: Mapping[str, str]) -> dict[str, bytes | None]:
    """New bytes for each file that differs, and None for each that an earlier run left and this one does not make."""
    changes: dict[str, bytes | None] = {}
    for name, digest in earlier.items():
        found = None if _is_among(folder, name, wanted) else manifest.digest_of(folder / name)
        if found and (found == digest or _is_sheet(name)):
            changes[name] = None
    changes |= {name: data for name, data in wanted.items() if not _holds(folder / name, data)}
    if locked := [path for name in changes if disk.is_read_only(path := folder / name)]:
        raise InputError(refusals.read_only(path, _OTHER) for path in locked)
    return changes


def _holds(path: Path, data: bytes) -> bool:
    return path.is_file() and path.stat().st_size == len(data) and disk.read(path) == data


def _is_theirs(folder: Path, name: str, earlier: Mapping[str, str], new: str | None = None) -> bool:
    """Whether a file is there that holds neither what was written there nor what would be."""
    ours = [digest for each, digest in earlier.items() if each.lower() == name.lower()]
    return manifest.digest_of(folder / name) not in (None, new, *ours)


def _spare_name(folder: Path, name: str) -> str:
    path = PurePosixPath(name)
    names = (str(path.with_stem(f"{path.stem}-kept-{number}")) for number in count(1))
    return next(each for each in names if not os.path.lexists(folder / each))


def _spare_edited_sheets(folder: Path, new: Mapping[str, str], earlier: Mapping[str, str]) -> None:
    """Raises for those that would be overwritten or removed."""
    problems = []
    for name in sorted(filter(_is_sheet, {*new, *earlier})):
        if not _is_theirs(folder, name, earlier, new.get(name)):
            continue
        kind = "reference drawing" if name.startswith("reference/") else "sheet"
        if name in earlier:
            message = f"this {kind} has been edited since abutgen wrote it"
        else:
            message = f"this {kind} may have been edited, since there is no record that abutgen wrote it as it is"
        problems.append(problem(folder / name, message, _KEEP_OR_FORCE))
    if problems:
        raise InputError(problems)


def _is_sheet(name: str) -> bool:
    return name.lower().endswith(".dxf")


def _is_among(folder: Path, name: str, names: Mapping[str, bytes]) -> bool:
    """On Windows, a name in another letter case is the same file."""
    twins = [folder / other for other in names if other.lower() == name.lower()]
    return name in names or any(
        twin.exists() and (folder / name).exists() and twin.samefile(folder / name) for twin in twins
    )


def _in_the_way(folder: Path, name: str) -> Iterator[Problem]:
    remedy = f"Move it away, or {_OTHER}"
    path = folder / name
    if path.is_dir():
        yield problem(path, "is a folder, where a file must go", remedy)
    for parent in (folder / part for part in Path(name).parents[:-1]):
        if os.path.lexists(parent) and not parent.is_dir():
            yield problem(parent, "is a file, where a folder must go", remedy)
            return
    if not manifest.stays_inside(folder, name):
        yield problem(path.parent, "is a link that leads out of the output folder", remedy)


def _unfit(folder: Path) -> Problem | None:
    if found := refusals.of_name(folder, _OTHER):
        return found
    nearest = next((path for path in (folder, *folder.parents) if os.path.lexists(path)), None)
    if nearest is None:
        return problem(folder, "is on a drive that cannot be found", _OTHER.capitalize())
    if not os.path.isdir(nearest):
        return problem(nearest, "is a file, and the output needs a folder", _OTHER.capitalize())
    return None


@contextmanager
def _sole_use(folder: Path, changing: Collection[str] = ()) -> Iterator[staging.Stage]:
    """Any failure becomes an `InputError`. One for a file that is open elsewhere lists all such among `changing`."""
    if unfit := _unfit(folder):
        raise InputError(unfit)
    try:
        with staging.staged(folder) as stage:
            yield stage
    except BusyError:
        message = "another abutgen run is writing to this folder"
        raise InputError(problem(folder, message, f"{NOTHING}. Wait for it to finish, or {_OTHER}")) from None
    except staging.UndoError as error:
        raise InputError(_not_undone(error.cause, folder)) from None
    except OSError as error:
        if path := _held(error, folder):
            others = (folder / name for name in changing if disk.is_held(folder / name))
            raise InputError(map(refusals.held, (path, *others))) from None
        failure = f"the folder cannot be {'written to' if os.path.isdir(folder) else 'made'}"
        raise InputError(refusals.of_system(error, folder, failure, _OTHER)) from None


def _held(error: OSError, folder: Path) -> Path | None:
    paths = (path for path in refusals.paths_of(error) if not path.is_relative_to(folder / staging.NAME))
    return next((path for path in paths if refusals.is_of_a_held_file(error, path)), None)


def _not_undone(error: OSError, folder: Path) -> Problem:
    path = _held(error, folder)
    message = f"a run was stopped part way, and the earlier output cannot be put back yet ({error.strerror or error})"
    first = f"Close {path.name} in the program that has it open" if path else "Make sure that you can write there"
    return problem(folder, message, f"It is safe in {staging.NAME}, so do not delete that. {first}, and run again")
