"""Whose each view is, when views have been moved or copied from sheet to sheet."""

from collections.abc import Sequence

from .sheets import Sheet
from .views import View

_COPY = 0.7  # views that share so much of their lines and words are copies, even if one was edited since
_UNCHANGED = 0.98


def _likeness(one: View, other: View) -> float:
    return (one.make_up & other.make_up).total() / max((one.make_up | other.make_up).total(), 1)


def _stated(view: View, sheet: Sheet) -> tuple[str, ...]:
    """By a line under its title, or by a sheet that is one abutment's alone."""
    return view.abutments or (sheet.abutments if len(sheet.abutments) == 1 else ())


def _owners(namesakes: Sequence[tuple[View, Sheet]], everyone: set[str]) -> dict[View, set[str]]:
    """Of the views that have one title."""
    stated = {view: set(names) for view, sheet in namesakes if (names := _stated(view, sheet))}
    owners = dict(stated)

    def twin(view: View) -> tuple[float, set[str]]:
        """The most like it among those of another abutment."""
        others = (each for each, names in stated.items() if not names & stated.get(view, set()))
        return max(((_likeness(view, e), stated[e]) for e in others), key=lambda pair: pair[0], default=(0.0, set()))

    for view, sheet in namesakes:
        if view in stated:
            rivals = [each for each, names in stated.items() if each is not view and names & stated[view]]
            if rivals and not view.abutments and _UNCHANGED < twin(view)[0] > max(twin(each)[0] for each in rivals):
                owners[view] = twin(view)[1]  # a copy of the other abutment's, on a sheet of this one
        else:
            lacking = set(sheet.abutments or ([] if sheet.title else everyone)).difference(*stated.values())
            owners[view] = lacking or (twin(view)[1] if twin(view)[0] > _COPY else set())
    return owners


def views_of(name: str, plan_set: Sequence[Sheet]) -> list[list[View]]:
    """Each view of an abutment, with its copies."""
    titled: dict[object, list[tuple[View, Sheet]]] = {}
    for sheet in plan_set:
        for view in sheet.views:
            titled.setdefault((view.title, view.part) if view.heading else view, []).append((view, sheet))
    everyone, found = {each for sheet in plan_set for each in sheet.abutments}, list[list[View]]()
    for namesakes in titled.values():
        owners = _owners(namesakes, everyone)
        found += filter(None, [[view for view, _ in namesakes if name in owners[view]]])
    return found
