"""Reading a project file: its two ends merged, every value parsed, and all its mistakes reported together."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING

from . import consistency, notation
from .abutment_keys import ReactionFile
from .blocks import fields_of
from .document import Document, in_order, sound_part, validate
from .doubts import doubts
from .explaining import MISSING, nearest_key, unknown_key
from .filling import filled, skews
from .problems import BadValue, InputError, Problem, one_of, quoted
from .reading import read_tree
from .schema import FORMAT, Bridge, End, Project, Roadway, is_profile_file
from .spelling import kinds_in, respelt
from .tree import Node, merge, split_key

if TYPE_CHECKING:
    from .reactions import GirderReactions

ENDS = ("A", "B")
_FROM_LANDXML = ("roadway.alignment", "roadway.profile")


@dataclass(frozen=True)
class ProjectFile:
    path: Path
    project: Project
    warnings: tuple[str, ...]
    document: Document[Project] = field(repr=False)
    girder_reactions: "dict[str, GirderReactions]" = field(default_factory=dict, repr=False)  # by end, if from a file

    def problem(self, key: str, message: str, remedy: str) -> Problem:
        """A problem at the place where `key` was typed: `abutments.A.width` may lead to `abutments.both.width`."""
        return self.document.problem(key, message, remedy)

    def given(self, key: str) -> bool:
        """Whether `key` was typed. For `abutments.A.width`, typing it under `both` counts."""
        return self.document.given(key)


def typed_tree(path: Path, text: str | None) -> tuple[Node, list[Problem]]:
    """With each key spelt as the schema has it."""
    typed, unread = read_tree(path, text)
    typed, repeated = respelt(typed, kinds_in(Project) | {"abutments": dict.fromkeys(("both", *ENDS), End)})
    return typed, unread + repeated


def load_project(path: str | Path, text: str | None = None) -> ProjectFile:
    """Raises `InputError` with every mistake found. `text` stands for what the file holds."""
    typed, unread = typed_tree(Path(path), text)
    _refuse_what_this_version_lacks(typed)
    root, misplaced = _with_merged_ends(typed)
    root, tables, of_tables, about_tables = _with_tables(root, Path(path).parent)
    root, unfilled, notes, pending = filled(root, Path(path).parent)
    project, invalid = validate(Project, root)
    invalid = [each for each in invalid if not (pending and each.key.startswith(_FROM_LANDXML))] + unfilled
    conflicts = [root.problem(split_key(key), message, remedy) for key, message, remedy in _conflicts(root, project)]
    problems = in_order(unread, misplaced + of_tables + _once(invalid, typed) + conflicts)
    if project is None or problems:
        raise InputError(problems)
    document = Document(project := _added_up(project), root)
    doubted = (document.problem(key, reason, "") for key, reason in doubts(project))
    warnings = (f"{each.key}: {each.message}." for each in doubted if each.file == root.file)  # not LandXML's values
    return ProjectFile(Path(path), project, tuple(dict.fromkeys([*notes, *about_tables, *warnings])), document, tables)


def _added_up(project: Project) -> Project:
    count = project.bridge.girders.count
    ends = {
        name: end.model_copy(update={"reactions": end.reactions.added_up(count)}) for name, end in project.abutments
    }
    return project.model_copy(update={"abutments": project.abutments.model_copy(update=ends)})


def built_in_agencies() -> list[str]:
    return sorted(file.parent.name for file in (Path(__file__).parent.parent / "agencies").glob("*/general.yaml"))


def _refuse_what_this_version_lacks(root: Node) -> None:
    """A file for another format or agency has keys of its own, and listing each as unknown would not help."""
    version, agency = (node.value if (node := root.child(key)) else None for key in ("format", "agency"))
    if version and isinstance(version, str):
        try:
            number = notation.number(version)
        except BadValue:
            number = 0
        if number != FORMAT:
            later = f"format {number:g} is newer than this program reads", "Please upgrade abutgen"
            wrong = f"{quoted(version)} is not a format", f"Type `format: {FORMAT}`"
            raise InputError(root.problem(["format"], *(later if number > FORMAT else wrong)))
    known = built_in_agencies()
    if agency and isinstance(agency, str) and not is_profile_file(agency) and notation.word(agency) not in known:
        nearest = nearest_key(agency, known)
        guess = f"Did you mean `{nearest}`? " if nearest else ""
        remedy = f"{guess}Use {one_of([*known, 'the path of a .yaml profile of your own'])}"
        raise InputError(root.problem(["agency"], f"the agency {quoted(agency)} is not built yet", remedy))


def _with_merged_ends(root: Node) -> tuple[Node, list[Problem]]:
    abutments = root.child("abutments")
    if abutments is None or not abutments.keys:
        return root, []
    names = ("both", *ENDS)
    given = {name: node for name, node in abutments.keys.items() if name in names}
    problems = []
    for name, node in abutments.keys.items():
        if name not in names:
            home = "under `both`, `A` or `B`" if name in fields_of(End) else ""
            problems.append(unknown_key(name, node, names, home))
            # Read a misspelt end as it was meant, so that the keys under it are not all reported missing.
            if meant := nearest_key(name, names):
                given.setdefault(meant, node)
    given = {name: node for name, node in given.items() if not node.blank}
    ends = {}
    for end in ENDS:
        layers = [given[name] for name in ("both", end) if name in given]
        if layers:
            ends[end] = merge(layers[0], layers[-1], _has_new_type) if isinstance(layers[0].value, dict) else layers[0]
    return replace(root, value=root.keys | {"abutments": replace(abutments, value=ends)}), problems


def _with_tables(root: Node, folder: Path) -> "tuple[Node, dict[str, GirderReactions], list[Problem], list[str]]":
    """The reader of tables is loaded only for a project that uses it."""
    blocks = (root.nearest(("abutments", end, "reactions"))[0] for end in ENDS)
    if not any(block.keys.keys() & fields_of(ReactionFile).keys() for block in blocks):
        return root, {}, [], []
    from .reactions import with_reaction_files

    return with_reaction_files(root, folder)


def _has_new_type(base: Node, over: Node) -> bool:
    old, new = (notation.word(str(kind.value or "")) if (kind := node.child("type")) else "" for node in (base, over))
    return bool(old and new and old != new)


def _once(problems: list[Problem], typed: Node) -> list[Problem]:
    """A key that both ends lack is reported once, as missing from `both`."""
    missing = {problem.key for problem in problems if problem.message == MISSING}
    result = []
    for problem in problems:
        path = problem.path or split_key(problem.key)
        twins = {".".join(("abutments", end, *problem.key.split(".")[2:])) for end in ENDS}
        if problem.key not in twins or not twins <= missing:
            result.append(problem)
        elif path[2:] and typed.nearest(("abutments", "both", *path[2:-1]))[1]:
            result.append(typed.problem(("abutments", "both", *path[2:]), MISSING, problem.remedy))
        elif path[2:]:
            result.append(problem)
        else:
            remedy = "Add `both:` with reactions, foundation and approach_slab under it"
            result.append(typed.problem(("abutments", "both"), MISSING, remedy))
    return result


def _conflicts(root: Node, whole: Project | None) -> Iterator[consistency.Conflict]:
    """Compares whichever parts are sound, so that a slip in one does not hide a conflict in another."""
    roadway = whole.roadway if whole else sound_part(Roadway, root, "roadway")
    bridge = whole.bridge if whole else sound_part(Bridge, root, "bridge")
    of_profile = list(consistency.in_roadway(roadway)) if roadway else []
    if roadway and bridge and not any(key.endswith(("profile", "station")) for key, _, _ in of_profile):
        of_profile += consistency.in_reach(roadway, bridge, skews(root, bridge))
    yield from of_profile
    if bridge:
        yield from consistency.in_bridge(bridge)
    for end in ENDS:
        if abutment := getattr(whole.abutments, end) if whole else sound_part(End, root, "abutments", end):
            yield from consistency.in_abutment(end, abutment, bridge)
            typed = root.nearest(("abutments", end, "reactions"))[0].keys
            yield from consistency.in_reactions(end, {key for key, node in typed.items() if not node.blank}, bridge)
            if roadway and bridge and not of_profile:
                yield from consistency.in_levels(end, abutment, roadway, bridge)
