"""The vertical joints of a long wall: each with its key and its waterstop."""

from dataclasses import replace

from ....details.geometry import Vec3
from ....details.lengths import feet_inches
from ....details.model import Abutment, Kind, Part
from ....details.spacing import widest
from ...design.record import Section
from ..notes import notes
from .hosts import Host, added
from .stages import Plane, fixed_joint


def with_joints(calc: Section, host: Host, built: Abutment) -> Abutment:
    site, parts, lines = host.site, list[Part](), dict[str, tuple[Vec3, ...]]()
    rules, lean = site.agency.joints, site.axes.sin / site.axes.cos
    for number, joint in enumerate(host.joints, start=1):
        stop, found = fixed_joint(host, built, Plane(joint.s, lean))
        parts.append(replace(stop, key=f"wall_joint.{number}", name=f"waterstop of {joint.kind} joint {number}"))
        lines |= {f"wall_joint.{number}.{joint.kind}": found["joint.wall"], f"wall_key.{number}": found["joint.key"]}
        if width := rules.membrane:
            x, y, z = found["joint.wall"][-1]
            lines[f"wall_membrane.{number}"] = (x - width / 2, y, z), (x + width / 2, y, z)
    kinds = {key.rpartition(".")[2] for key in (*lines, *built.lines) if key.startswith(("wall_joint", "wing_joint"))}
    if not kinds or not rules.pour:
        return built
    if host.joints:
        corners = [site.axes.s_of(tuple(at)) for each in built.of(Kind.HAUNCH) for at in each.solid.vertices.tolist()]
        ends = min([*site.ends, *corners]), max([*site.ends, *corners])
        longest = widest([*ends, *(each.s for each in host.joints)])
        calc.at_most(
            "joints.pour", "Wall: between vertical joints", longest, rules.pour, "ft", site.agency.clauses.joints
        )
    unused = {"construction", "contraction", "expansion"} - kinds
    words = {"pour": feet_inches(rules.pour), "membrane": feet_inches(rules.membrane or 0)}
    unused |= set() if rules.membrane else {"membrane"}
    return added(built, parts, lines, joints=notes(site.agency, "joints", words, unused))
