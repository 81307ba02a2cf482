"""An architectural treatment: concrete added to the exposed faces, and not counted on for strength (VDOT 17.02-4)."""

from collections.abc import Iterator

import numpy as np
import shapely

from ....details.clearance import normals
from ....details.geometry import Vec3, between, scaled, unit
from ....details.lengths import inches
from ....details.model import Abutment, Kind, Part
from ....details.solids import Solid
from ...design.record import Section
from ..notes import notes
from .hosts import Host, added

_SMALLEST = 288.0  # a panel of less area is left plain


def _panels(host: Host, part: Part, outward: Vec3) -> Iterator[Solid]:
    """On the outermost faces that look this way: from under the ground up to the coping."""
    rules, treatment = host.site.agency.treatment, host.site.given.treatment
    assert treatment
    faces, way, along = part.solid.vertices[part.solid.triangles], np.array(outward), np.cross((0, 0, 1), outward)
    faces = faces[normals(faces) @ way > 0.9999]
    if not len(faces):
        return
    depth = float((faces @ way).max())
    faces = faces[(faces @ way).min(axis=1) > depth - 0.01]
    flat = shapely.polygons(np.stack([faces @ along, faces[..., 2]], axis=-1))
    face = shapely.union_all(shapely.buffer(flat, 1e-3, join_style="mitre"))
    lowest = min(host.berm(s) for s in host.site.ends) - rules.below_grade
    area = face.intersection(shapely.transform(face, lambda xy: xy - (0, rules.coping)))
    for each in shapely.get_parts(area.intersection(shapely.box(-1e7, lowest, 1e7, 1e7)).simplify(0.02)):
        if each.area > _SMALLEST:
            ring = (depth * way + u * along + (0, 0, z) for u, z in each.exterior.coords[:-1])
            yield Solid.prism([(float(x), float(y), float(z)) for x, y, z in ring], scaled(outward, treatment.relief))


def _treated(host: Host, built: Abutment) -> Iterator[tuple[Part, str, Vec3]]:
    axes, span = host.site.axes, (0.0, -1.0, 0.0)
    for part in built.of(Kind.STEM, Kind.HAUNCH, Kind.WING):
        outside = scaled(axes.sideways, 1 if axes.s_of(part.centre) > sum(host.site.ends) / 2 else -1)
        if part.key.startswith("chamfer"):
            continue
        if part.kind is Kind.WING and part.designation == "flared":
            x, y, _ = between(*(built.points[f"{part.key}.{face}"] for face in ("back", "front")))
            yield part, "front", unit((x, y, 0))
            continue
        if host.site.given.wings.type == "u-back" and part.kind is not Kind.STEM:
            yield part, "side", outside
        if not part.key.startswith("cantilever") and (
            part.kind is not Kind.WING or host.site.given.wings.type != "u-back"
        ):
            yield part, "front", span


def with_treatment(calc: Section, host: Host, built: Abutment) -> Abutment:
    site, rules, given = host.site, host.site.agency.treatment, host.site.given.treatment
    if not given:
        return built
    if given.relief > rules.greatest_relief:
        message = f"the relief on a substructure is {inches(rules.greatest_relief)} at most (17.02-4)"
        raise site.refuse("treatment.relief", message, "Choose a shallower texture")
    parts: list[Part] = []
    for part, face, outward in _treated(host, built):
        for number, solid in enumerate(_panels(host, part, outward), start=1):
            key, name = f"treatment.{part.key}.{face}.{number}", f"treatment on the {face} of the {part.name}"
            others = tuple(
                each.solid for each in (*built.concrete, *parts) if (each.solid.manifold ^ solid.manifold).volume() > 1
            )
            parts.append(Part(key, Kind.TREATMENT, name, solid, part.material, given.name, given.relief, slots=others))
    weight = sum(part.volume for part in parts) * site.agency.materials.concrete_weight
    calc.given("Weight of the architectural treatment, which the design leaves out", "W", weight, "kip")
    words = {
        "name": given.name,
        "relief": inches(given.relief),
        "faces": "stem, haunches and wings" if host.has_stem else "wings",
        "below": inches(rules.below_grade),
        "coping": inches(rules.coping),
    }
    none = site.agency.notes.get("stem" if host.has_stem else "abutment", {}).get("treatment")
    others = tuple(note for note in built.notes["abutment"] if note != " ".join((none or "").split()))
    return added(built, parts, abutment=others, treatment=notes(site.agency, "treatment", words))
