"""`roadway.landxml`: the alignment and profile beside the bridge, read from LandXML 1.2 into the keys that type them.

Each value keeps its line in that file, so whatever is later found wrong with it points there.
"""

import re
from dataclasses import replace
from pathlib import Path

from ..problems import InputError, one_of, quoted
from ..roadway_keys import LandXml
from ..tree import Node
from .plan import Plan
from .profile import profile_points
from .tags import Tag, read_tags

__all__ = ["with_landxml"]

_FEET = {"ussurveyfoot": "survey", "foot": "", "intnlfoot": "international"}
_READ = ("station", "northing", "easting", "bearing", "curves")


def _foot(root: Tag) -> str:
    """Empty if the file does not tell: Civil 3D writes `foot` for either."""
    system = next((each for units in root.all("Units") for each in units.children), None)
    if system is None:
        raise root.refuse("the file does not give its units", "Export it again, in feet")
    for name in ("linearUnit", "elevationUnit"):
        unit = system.get(name, "foot" if name == "elevationUnit" else "")
        if unit.lower() not in _FEET and (name, unit.lower()) != ("elevationUnit", "feet"):
            message = f"its {name} is {quoted(unit)}, and the stations of a project are in feet"
            raise system.refuse(message, "Export it in US survey feet or international feet")
    defined = "".join(each.get("ogcWktCode") for each in root.all("CoordinateSystem"))
    metres = [float(each) for each in re.findall(r'UNIT\["[^"]{0,99}", ?(0\.3048[0-9]*)', defined)]
    by_system = "" if not metres else "survey" if metres[-1] > 0.3048003 else "international"
    return _FEET[system.get("linearUnit").lower()] or by_system


def _chosen(tags: list[Tag], name: str | None, what: str, typed: Node) -> Tag:
    """By its name in any letter case, or the only one."""
    names = [tag.get("name") for tag in tags]
    found = [tag for tag in tags if name in (None, tag.get("name"))]
    found = found or [tag for tag in tags if tag.get("name").casefold().split() == (name or "").casefold().split()]
    if len(found) == 1:
        return found[0]
    if len(found) > len({tag.get("name") for tag in found}) == 1:
        raise found[1].refuse(f"two {what}s have the name {quoted(found[1].get('name'))}", "Export only the one")
    listed = one_of([*map(quoted, names[:20]), *["another"] * (len(names) > 20)])
    message = f"the file holds {len(tags)} {what}s" if found else f"the file has no {what} named {quoted(name or '')}"
    raise InputError(typed.problem([what], message, f"Under `landxml`, give `{what}` as {listed}"))


def _with_line(root: Tag, plan: Plan, typed: Node | None) -> Node:
    """The keys of `alignment`. The project file may add a coordinate system, and a foot that agrees."""
    own = {key: node for key, node in typed.keys.items() if not node.blank} if typed else {}
    if twice := [node for key, node in own.items() if key in _READ]:
        raise InputError(node.problem([], "the LandXML file gives this", "Remove it, or `landxml`") for node in twice)
    read = plan.keys() | {"foot": plan.tag.node((foot := _foot(root)) or "survey")}
    if foot and "foot" in own and str(own["foot"].value).strip().lower() != foot:
        raise InputError(own["foot"].problem([], f"the LandXML file is in {foot} feet", "Remove it, or export again"))
    for system in root.all("CoordinateSystem"):
        code = system.get("epsgCode")
        if name := code if code.isdecimal() and code.strip("0") else system.get("horizontalCoordinateSystemName")[:60]:
            read["crs"] = system.node(name)
    return replace(typed or plan.tag.node(""), value=read | own)


def with_landxml(roadway: Node, given: LandXml, folder: Path, reach: tuple[float, float]) -> tuple[Node, list[str]]:
    """The `roadway` block filled in for the stations within `reach`, and any warnings. Raises InputError."""
    typed, path = roadway.keys["landxml"], folder / given.file.replace("\\", "/")
    root = read_tags(path, lambda message, remedy: typed.problem(["file"], message, remedy))
    _foot(root)
    alignments = [each for group in root.all("Alignments") for each in group.all("Alignment")]
    if not alignments:
        raise root.refuse("the file holds no alignment", "Export the bridge's baseline, with its profile")
    plan = Plan(root, _chosen(alignments, given.alignment, "alignment", typed), reach)
    keys = roadway.keys | {"alignment": _with_line(root, plan, roadway.child("alignment"))}
    names, warnings = {"alignment": plan.tag.get("name")}, list[str]()
    profiles = [each for group in plan.tag.all("Profile") for each in group.all("ProfAlign")]
    if "profile" in keys and not keys["profile"].blank:
        warnings += ["roadway.profile: it is used in place of the LandXML file's."] * bool(profiles)
    elif not profiles:
        message = f"the alignment {quoted(names['alignment'])} has no design profile (a ProfAlign)"
        raise plan.tag.refuse(message, "Export it with its profile, or type `roadway.profile`")
    else:
        profile = _chosen(profiles, given.profile, "profile", typed)
        keys["profile"], names["profile"] = profile_points(profile, plan), profile.get("name")
        if plan.shift:
            warnings.append(
                "roadway.landxml: a station equation lies before the bridge. The profile's stations are taken to run "
                "on through it, as LandXML's internal stations do. Check the tie points' elevations against the plans."
            )
    if not _foot(root) and not roadway.nearest(("alignment", "foot"))[1]:
        warnings.append(
            "roadway.landxml: it does not say which foot it uses. Survey feet are taken; give `alignment.foot`."
        )
    if plan.equation_near:
        warnings.append("roadway.landxml: a station equation lies by the wings. Their stations do not allow for it.")
    if plan.tag.all("Superelevation"):
        warnings.append("roadway.landxml: its superelevation is not read. The cross slopes are those typed.")
    named = {"file": typed.keys["file"]} | {key: plan.tag.node(name[:260]) for key, name in names.items()}
    return replace(roadway, value=keys | {"landxml": replace(typed, value=named)}), warnings
