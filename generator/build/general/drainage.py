"""The wall drain behind an abutment, and the underdrain or weepholes that empty it (VDOT 17.12)."""

from collections.abc import Iterator, Sequence
from itertools import islice, pairwise, product

import numpy as np

from ....details.geometry import Vec3, between, moved, scaled, unit
from ....details.lengths import EIGHTH, inches, spaces
from ....details.members import rectangle, running
from ....details.model import Abutment, Kind, Material, Part
from ....details.solids import Rod, Solid
from ....details.spacing import evenly
from ...design.record import Section
from ...design.site import Site
from ..notes import notes
from ..steel import Steel
from .hosts import Host, added, drilled

_FALL = 0.02  # of a weephole
_UNDER_TOP = 12.0  # of a wing, where its drain stops
_FROM_JOINT = 18.0
_PLAY = 12.0  # by which two weepholes may part to miss the bars
_ASIDE = (14, -14, 28, -28)  # toward the middle of the wall, where there is no room at a place


def _outlets(host: Host, built: Abutment) -> tuple[bool, bool]:
    """Whether it has an underdrain, and weepholes. Those would spill on a road below, and an integral cap is buried."""
    site, chosen = host.site, host.site.given.drainage
    room = host.has_stem and min(host.drained[1](s) - host.berm(s) for s in site.ends) > 24
    if chosen == "weepholes" and not room:
        raise site.refuse("drainage", "there is no exposed stem for weepholes to pass through", "Use underdrain")
    if chosen != "auto":
        return chosen == "underdrain", chosen == "weepholes"
    stream, rules = site.bridge.crossing == "stream", site.agency.drainage
    if rules.always_piped or rules.jointless_piped:
        weeps = room and built.type == "conventional" and not rules.always_piped
        return not weeps, weeps
    return not (stream and room), room and (stream or built.type == "conventional")


def _wing_faces(host: Host, built: Abutment) -> Iterator[tuple[str, Vec3, Vec3, Vec3]]:
    """The top of each fill face at its root and its tip, and the way into the fill."""
    for side in ("left", "right") if host.has_stem else ():
        root, tip, front = (built.points[f"wing.{side}.{name}"] for name in ("root.back", "back", "front"))
        x, y, _ = between(front, tip)
        yield side, root, tip, unit((x, y, 0))


def _wall_drains(host: Host, built: Abutment) -> Iterator[tuple[str, Solid]]:
    site, (low, high), thickness = host.site, host.drained, host.site.agency.drainage.wall_drain
    stations = sorted({round(s, 6) for line in host.drained for s in line.breaks(*site.ends)})
    face = host.back + host.lining
    yield "abutment", running(site.axes, stations, lambda s: rectangle((face, low(s)), (face + thickness, high(s))))
    for side, root, tip, inward in _wing_faces(host, built):
        start, floor = moved(root, unit(between(root, tip)), 1 + 2 * abs(site.axes.sin) / site.axes.cos), low(0)
        tops = [(x, y, max(z - _UNDER_TOP, floor + 1)) for x, y, z in (start, tip)]
        yield (
            f"{side} wing",
            Solid.prism([*tops, *((x, y, floor) for x, y, _ in tops[::-1])], scaled(inward, thickness)),
        )


def _underdrains(host: Host, built: Abutment) -> Iterator[Rod]:
    """Along the foot of the wall drain, from wing tip to wing tip."""
    site, rules, low = host.site, host.site.agency.drainage, host.drained[0]
    radius = rules.underdrain / 2
    out, path = rules.wall_drain + radius, list[Vec3]()
    for s in low.breaks(*site.ends):
        path.append(site.axes.at(s, host.back + host.lining + out, low(s) + radius))
    for _, root, tip, inward in _wing_faces(host, built):
        near, far = (moved((x, y, low(0) + radius), inward, out) for x, y, _ in (root, tip))
        corner = site.axes.at(site.axes.s_of(near), host.back + out, near[2])
        ends = [far, corner] if abs(inward[1]) < 0.999 else [far]
        path = [*ends, *path[1:]] if site.axes.s_of(tip) < sum(site.ends) / 2 else [*path[:-1], *ends[::-1]]
    return (Rod(a, b, rules.underdrain) for a, b in pairwise(path))


def _weephole(host: Host, steel: Steel, x: float, diameter: float) -> Rod | None:
    """As near this x as passes between the bars of both faces, and about square to the wall."""
    lowest = max(host.berm(x), host.drained[0](x)) + host.site.agency.drainage.above_grade + diameter / 2
    rise = _FALL * (host.back - host.front)

    shifts = sorted(
        product(np.arange(0, 12, 1.0).tolist(), np.arange(-7, 7.1, 0.5).tolist()), key=lambda d: d[0] + abs(d[1]) / 4
    )
    fronts = [(x + aside, host.front, lowest + up) for up, aside in shifts]
    leans = sorted(np.arange(-6, 6.1, 0.5).tolist(), key=abs)
    for front, _ in steel.passed([(each, moved(each, (0, 6, 0))) for each in fronts], diameter / 2, EIGHTH):
        through = [(front, (front[0] + aside, host.back, front[2] + rise)) for aside in leans]
        for _, back in steel.passed(through, diameter / 2, EIGHTH / 2):
            return Rod(front, back, diameter)
    return None


def _weepholes(host: Host, built: Abutment) -> Iterator[Rod]:
    site, rules, axes = host.site, host.site.agency.drainage, host.site.axes
    first = max(axes.at(site.ends[0], y, 0)[0] for y in (host.front, host.back))
    last = min(axes.at(site.ends[1], y, 0)[0] for y in (host.front, host.back))
    count = max(round((last - first) / rules.weephole_spacing), 1)
    joints = [(line[0][0], _FROM_JOINT) for key, line in built.lines.items() if key == "joint.wall"]
    joints += (
        ((line[0][0] + line[-1][0]) / 2, _FROM_JOINT + abs(line[0][0] - line[-1][0]) / 2)
        for key, line in built.lines.items()
        if key.startswith("wall_joint.")
    )
    whole = Steel.of((bar for _, bar in built.bars()), built.parts)
    places = evenly(first, last, 2 * count + 1)[1::2]
    if site.agency.joints.pour:  # evenly in each pour
        stops = sorted([first - _FROM_JOINT, last + _FROM_JOINT, *(x for x, _ in joints)])
        counts = ((a, b, spaces(b - a, rules.weephole_spacing - _PLAY)) for a, b in pairwise(stops))
        places = [x for a, b, count in counts for x in evenly(a, b, 2 * count + 1)[1::2]]
        places = [min(max(x, first + _FROM_JOINT), last - _FROM_JOINT) for x in places]

    def near(x: float) -> Rod | None:
        x = next((joint + clear * (1 if x > joint else -1) for joint, clear in joints if abs(x - joint) < clear), x)
        z = max(host.berm(x), host.drained[0](x))
        steel = whole.around(np.array([x - 24, host.front, z]), np.array([x + 24, host.back, z + 36]))
        return next(filter(None, (_weephole(host, steel, x, each) for each in rules.weepholes)), None)

    for x in places:
        others = (x + aside * (1 if 2 * x < first + last else -1) for aside in _ASIDE)
        tried = [x, *(each for each in others if first + _FROM_JOINT < each < last - _FROM_JOINT)]
        yield from islice(filter(None, map(near, tried)), 1)


def _always(site: Site) -> bool:
    return site.agency.drainage.always_piped or site.agency.drainage.jointless_piped


def _required(host: Host) -> bool:
    given = host.site.given
    return (
        _always(host.site)
        or given.wings.type == "u-back"
        or (given.foundation.type == "spread" and given.foundation.stratum == "rock")
    )


def _parts(
    host: Host, sheets: Sequence[tuple[str, Solid]], pipes: Sequence[Rod], holes: Sequence[Rod]
) -> Iterator[Part]:
    thickness, paid_with = (
        host.site.agency.drainage.wall_drain,
        host.site.agency.materials.substructure_concrete.paid_with,
    )
    core, plastic = (
        Material(name, "plastic", paid_with=paid_with)
        for name in ("Geocomposite wall drain", "Perforated pipe underdrain")
    )
    for name, solid in sheets:
        yield Part(
            f"wall_drain.{name.split()[0]}",
            Kind.WALL_DRAIN,
            f"wall drain of the {name}",
            solid,
            core,
            inches(thickness),
            thickness,
        )
    for number, rod in enumerate(pipes, start=1):
        yield Part(f"pipe.{number}", Kind.DRAIN, f"wall underdrain {number}", rod, plastic, f"{inches(rod.diameter)} ø")
    for number, rod in enumerate(holes, start=1):
        material = Material("Weepholes", "plastic", paid_with=paid_with)
        yield Part(
            f"weephole.{number}", Kind.WEEPHOLE, f"weephole {number}", rod, material, f"{inches(rod.diameter)} ø"
        )


def with_drainage(calc: Section, host: Host, built: Abutment) -> Abutment:
    site = host.site
    if site.given.drainage == "none":
        if _required(host):
            which = "every abutment" if _always(site) else "an abutment on rock, or with U-back wings,"
            message = f"{which} must be drained ({site.agency.clauses.drainage})"
            raise site.refuse("drainage", message, "Remove the key")
        calc.remark("There is no drainage, as the project file asks. The design takes no water pressure.")
        return built
    piped, weeping = _outlets(host, built)
    holes = list(_weepholes(host, built)) if weeping else []
    shared = built.type == "stub" and bool(built.under("underdrain"))  # that of the buried slab lies at its foot
    pipes = list(_underdrains(host, built)) if (piped or not holes) and not shared else []
    outlets = " and ".join(
        filter(None, ("an underdrain" * (shared or bool(pipes)), f"{len(holes)} weepholes" * bool(holes)))
    )
    calc.remark(f"A wall drain empties through {outlets}. The design takes no water pressure.")
    if weeping and not holes:
        calc.remark("The bars leave no room for weepholes.")
    without = {name for name, found in (("underdrain", pipes), ("weepholes", holes)) if not found}
    words = {
        "drained": "the abutment and its wings"
        if host.has_stem
        else "the abutment"
        + "; where there is EPS, that of the footing alone, outside the EPS" * site.agency.backwall.eps
    }
    parts = _parts(host, list(_wall_drains(host, built)), pipes, holes)
    through = [
        Rod(moved(each.start, each.direction, -4), moved(each.end, each.direction, 0.2), each.diameter)
        for each in holes
    ]
    return added(drilled(built, through), parts, drainage=notes(site.agency, "drainage", words, without))
