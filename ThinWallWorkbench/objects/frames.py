"""Profiles for all the members of a frame at once."""

from __future__ import annotations

from typing import Any, Sequence

from thinwall.host.messages import refusal

from ..freecad_types import Document, Named
from ..object_types import ProfileObject, ScheduleObject
from ..reading.frames import roots_of, solids_in, why_passed_over
from ..reading.routes import Found, Hop
from ..reading.sources import Picked
from ..reading.successors import successors_of
from ..resources import tr
from .base import nothing_left_on_error
from .currency import check_same_document, expect
from .lookup import all_of, is_a, users_of
from .profile import OUTLINE, Profile
from .progress import reporting
from .replacement import hand_over
from .schedule import Schedule, frame_of, passed_over_note
from .scheduled import point_at, present_route


def make_profiles(objects: Picked | Sequence[Picked]) -> list[ProfileObject]:
    """One profile for each solid that is a member, in order, and a schedule that lists them.

    `objects` are solids, or groups, Parts, Links, compounds and fusions of them. Bolts, nuts and
    plates are passed over. A solid that has such a profile already keeps it, and so does one that a
    later feature has drilled or trimmed.
    """
    roots = roots_of(objects)
    document = _document_of(roots)
    document.recompute([obj for obj, _ in roots])
    solids = solids_in(roots)
    if not solids:
        raise refusal("no-members", "there is no solid in {label}", label=roots[0][0].Label)
    known = {present_route(own): own for own in all_of(document, Profile) if own.Solid}
    routes = {found.route for found, _ in solids}
    earlier = _schedule_for(document, roots)
    before = [own for own in earlier.Profiles if is_a(own, Profile)] if earlier else []
    members, passed_over = [], []
    with nothing_left_on_error(document), reporting(tr("the members")) as progress:
        for found, is_shown in solids:
            is_known = is_shown and found.route in known
            if why := None if is_known else why_passed_over(found, is_shown):
                passed_over.append((found.label, why))
            else:
                members.append(found)
        if not members:
            raise refusal(
                "no-members",
                "no solid is a member. {passed}",
                passed=passed_over_note(passed_over),
            )
        left = [own for own in before if present_route(own) not in routes]
        known.update(hand_over(left, [found for found in members if found.route not in known]))
        profiles = []
        for number, found in enumerate(members):
            if progress:
                progress(number / len(members))
            profiles.append(known.get(found.route) or profile_of_solid(found))
        schedule = earlier or Schedule.create(document)
        schedule.Frame, schedule.Profiles = [(obj, [path]) for obj, path in roots], profiles
    for own in set(before) - set(profiles):
        if all(own in getattr(user, "Group", ()) for user in own.InList):
            document.removeObject(own.Name)
    return profiles


def profile_of_solid(found: Found) -> ProfileObject:
    """It is computed at once, so that progress can be shown."""
    document = found.route.hops[-1][0].Document
    profile = Profile.create(document, tr("Profile of {0}").format(found.label))
    point_at(profile, found)
    profile.Reading = OUTLINE
    if profile.recompute():
        profile.purgeTouched()
    return profile


def schedule_of(profiles: Named | Sequence[Named]) -> ScheduleObject:
    """The schedule that lists a profile from `make_profiles`, or all of several."""
    given = list(profiles) if isinstance(profiles, (list, tuple)) else [profiles]
    own = {expect(profile, Profile) for profile in given}
    for schedule in reversed(users_of(next(iter(own)), Schedule) if own else []):
        if own <= set(schedule.Profiles):
            return schedule
    raise refusal("no-schedule", "no schedule lists these profiles: make them with make_profiles")


def or_schedule(source: Any) -> Any:
    """Several profiles stand for their schedule."""
    return schedule_of(source) if isinstance(source, (list, tuple)) else source


def _document_of(roots: list[Hop]) -> Document:
    if not roots:
        raise refusal("no-members", "no objects were given")
    first = roots[0][0]
    for obj, _ in roots:
        check_same_document(first, obj)
    return first.Document


def _schedule_for(document: Document, roots: list[Hop]) -> ScheduleObject | None:
    """That of the same frame, or of a part of it, grows. Any other frame gets its own."""
    given = set(roots)

    def is_given(root: Hop) -> bool:
        return root in given or any((own, "") in given for own in successors_of(root[0]))

    schedules = all_of(document, Schedule)
    return next((own for own in schedules if all(map(is_given, frame_of(own)))), None)
