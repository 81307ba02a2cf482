"""Selects and designs both abutments of a project."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import TYPE_CHECKING, Any, TypeVar, cast

from .agencies import load_agency
from .agencies.profile import Agency
from .design.buttress import buttress_warnings
from .design.on_curve import curve_warnings, framing_warnings, refuse_sharp_curve
from .design.record import Calculation, Check, Choice
from .design.site import Default, Site
from .forms import PILE_CAP, STUB, TYPES, module_of
from .project import InputError, Problem, ProjectFile
from .selection import Selection, procedure, select
from .team import ALONE, Team

if TYPE_CHECKING:
    from .design.approach_slab import Slab
    from .design.full_integral import FullIntegral
    from .design.pile_cap import PileCap
    from .design.stem import StemAbutment

    Design = FullIntegral | PileCap | StemAbutment[Any]

T = TypeVar("T")


def _form(site: Site, type: str) -> str:
    return STUB if site.bridge.girders.adjacent else site.agency.selection[type].form or type


@dataclass(frozen=True, eq=False)
class AbutmentDesign:
    site: Site
    selection: Selection
    design: "Design"
    slab: "Slab | None" = None

    @property
    def name(self) -> str:
        return self.site.name

    @property
    def form(self) -> str:
        """How its type is built."""
        return _form(self.site, self.selection.type)

    @property
    def calculation(self) -> Calculation:
        return self.design.calculation

    @property
    def reference_line(self) -> float:
        """The y of the line that it is laid out from, on which the tie point lies."""
        return self.design.reference_line

    @property
    def bearing_line(self) -> float:
        return self.design.bearing_line

    @property
    def warnings(self) -> list[str]:
        in_row = self.form in ("full-integral", PILE_CAP)
        jointless = self.form not in ("virginia", "conventional")
        of_plan = [*curve_warnings(self.site, jointless), *framing_warnings(self.site, in_row)]
        of_plan += buttress_warnings(self.site) if jointless and not in_row else []
        of_plan += _parapet_warnings(self.site, self.form)
        of_plan += _sleeper_warnings(self.site) if jointless else []
        typed = [*self.site.file.warnings, *self.site.agency.warnings]
        return [*typed, *self.selection.warnings, *of_plan, *self.design.warnings, *self._pinned]

    @property
    def _pinned(self) -> list[str]:
        """What could not be changed to mend a failure."""
        keys = dict.fromkeys(key for _, _, pins in self.choices for key in pins) if self.calculation.failures else ()
        named = ", ".join(f"`{key}`" for key in self.site.typed(keys))
        return [f"A check fails, and these are pinned: {named}. One that is left out is sized."] * bool(named)

    @property
    def choices(self) -> list[Choice]:
        return [*self.design.choices, *(self.slab.choices if self.slab else ())]

    @property
    def defaults(self) -> list[Default]:
        """What the project file left to the agency profile."""
        return sorted(self.site.defaults.values(), key=lambda default: default.key)


@dataclass(frozen=True, eq=False)
class BridgeDesign:
    file: ProjectFile
    agency: Agency
    abutments: tuple[AbutmentDesign, ...]

    @property
    def failures(self) -> list[tuple[str, Check]]:
        """Each failed check, with the name of its abutment."""
        return [(each.name, check) for each in self.abutments for check in each.calculation.failures]


def _parapet_warnings(site: Site, form: str) -> list[str]:
    unused = site.bridge.parapet and form != PILE_CAP
    return ["`bridge.parapet` went unused: this abutment is not checked for its weight or a collision."] * bool(unused)


def _sleeper_warnings(site: Site) -> list[str]:
    slab = site.given.approach_slab
    lacking = site.agency.approach_slab.sleeper_needed and slab and slab.sleeper is False
    return ["The manual puts a sleeper slab under every slab that moves with the deck. This has none."] * bool(lacking)


def _refuse_undrawn(site: Site, selection: Selection) -> None:
    """A superstructure for which the type can be selected, but not designed."""
    bridge = site.bridge
    if bridge.girders.adjacent and not site.agency.selection[selection.type].slab_units:
        message = "voided slabs and box beams are drawn only on the stub form of the semi-integral abutment"
        taken = any(each.slab_units for each in site.agency.selection.values())
        remedy = "Use `type: semi-integral`" if taken else "This agency has none here. Use `agency: vdot` or nhdot"
        raise site.refuse("type", " ".join([f"{message}.", *selection.passed_over * taken]), remedy)
    for key, what, applies in (
        ("girders.curved", "curved girders", bridge.girders.curved),
        ("girders.parallel", "girders that are not parallel", not bridge.girders.parallel),
        ("pier_joints", "a deck with joints at its piers", bool(bridge.pier_joints)),
    ):
        if applies:
            how = "the manual selects" if site.given.type == "auto" else "you chose"
            said = [*selection.passed_over, *selection.warnings, *procedure(site, selection.chosen.needs)]
            message = f"abutments for {what} are not designed or drawn. At {site.name}, {how} a {selection.type} "
            remedy = "Design this bridge by other means; only straight, parallel girders with no joints are handled"
            raise site.refuse(f"bridge.{key}", " ".join([f"{message}abutment.", *said]), remedy)


def _designed(site: Site, type: str) -> "Design":
    """Where the project file lacks what the selected type needs, the message says that the type was selected."""
    try:
        return module_of("design", _form(site, type)).design_abutment(site)
    except InputError as error:
        if site.given.type != "auto":
            raise
        title = site.agency.selection[type].title or f"a {type} abutment"
        why = "(the manual selects {} for this bridge; `type` can name another)"
        lacking = [not site.file.given(problem.key) and " needs " in problem.message for problem in error.problems]
        told = (
            replace(p, message=f"{p.message} {why.format('that' if title in p.message else title)}") if lacks else p
            for p, lacks in zip(error.problems, lacking, strict=True)
        )
        raise InputError(list(told)) from None


def _design_end(site: Site) -> AbutmentDesign:
    refuse_sharp_curve(site)
    selection = select(site)
    _refuse_undrawn(site, selection)
    if _form(site, selection.type) not in (*TYPES, PILE_CAP, STUB):
        message = f"the profile selects {selection.type}, which is no type of abutment"
        raise site.refuse("type", message, f"Name one of {', '.join(TYPES)}")
    site = replace(site, variant=site.agency.selection[selection.type])
    design = _designed(site, selection.type)
    if not site.slab_is_designed:
        return AbutmentDesign(site, selection, design)
    from .design.approach_slab import design_slab, thickened

    if (thicker := thickened(site, design.slab_seat)) is not site:
        site, design = thicker, _designed(thicker, selection.type)
    return AbutmentDesign(site, selection, design, design_slab(design.calculation, site, design.slab_seat))


def _as_it_is(end: AbutmentDesign) -> AbutmentDesign:
    return end


def _tried(site: Site, then: Callable[[AbutmentDesign], T]) -> T | list[Problem] | InputError:
    """A list if the design is refused, and the error if `then` raises one."""
    try:
        end = _design_end(site)
    except InputError as error:
        return list(error.problems)
    try:
        return then(end)
    except InputError as error:
        return error


def _both(team: Team, sites: Sequence[Site], then: Callable[[AbutmentDesign], T]) -> list[T]:
    ends = team.together(*(partial(_tried, site, then) for site in sites))
    if problems := [problem for end in ends if isinstance(end, list) for problem in end]:
        raise InputError(problems)
    if error := next((end for end in ends if isinstance(end, InputError)), None):
        raise error
    return cast(list[T], ends)


def design_ends(
    team: Team,
    file: ProjectFile,
    agency: Agency,
    then: Callable[[AbutmentDesign], T],
    meanwhile: Callable[[BridgeDesign], object] | None = None,
) -> list[T]:
    """What `then` makes of the design of each. Neither abutment waits for the other, unless `meanwhile` is to see both.

    On a curve the chord runs through the tie points, whose places only a first design can tell.
    """
    sites = [Site(name, file, agency, (0.0, 0.0)) for name in "AB"]
    curved = any(site.framing.curved for site in sites)
    if not curved and not meanwhile:
        return _both(team, sites, then)
    a, b = _both(team, sites, _as_it_is)
    if curved and (a.reference_line or b.reference_line):
        sites = [Site(name, file, agency, (a.reference_line, b.reference_line)) for name in "AB"]
        if not meanwhile:
            return _both(team, sites, then)
        a, b = _both(team, sites, _as_it_is)
    if meanwhile:
        meanwhile(BridgeDesign(file, agency, (a, b)))
    return team.together(partial(then, a), partial(then, b))


def design_bridge(file: ProjectFile) -> BridgeDesign:
    agency = load_agency(file)
    return BridgeDesign(file, agency, tuple(design_ends(ALONE, file, agency, _as_it_is)))
