"""The steps that change a combination, and that make a member show a loading."""

from __future__ import annotations

from typing import Mapping

import FreeCADGui

from thinwall.host.loadings import Combined

from ..macro import Assign, Step, record
from ..object_types import CombinationObject, MemberObject
from ..objects.generating import free_label, label_of
from ..objects.load import SERVICE, after_factors, tidy
from ..resources import tr
from .preview import Preview


def factors_in(combination: CombinationObject) -> dict[str, float]:
    return dict(zip(map(tidy, combination.Cases), combination.Factors))


def showing(member: MemberObject, loading: str, is_replayed: bool = False) -> list[Step]:
    """A new loading is among the member's choices only after a recompute, which a replay lacks."""
    offered = member.getEnumerationsOfProperty("Loading")
    if is_replayed:
        return [Assign(member, "Loading", offered), Assign(member, "Loading", loading)]
    offer = [] if loading in offered else [Assign(member, "Loading", [*offered, loading])]
    return [*offer, *[Assign(member, "Loading", loading)] * (loading != member.Loading)]


def show_loading(member: MemberObject, loading: str) -> None:
    """While the panel of the member or of one of its results is open, it is a change of that."""
    steps, panel = showing(member, loading), Preview.current
    if panel is not None and getattr(panel, "obj", None) in _around(member):
        panel.do(*steps)
    elif steps and not FreeCADGui.Control.activeDialog():
        member.Document.UndoMode = 1
        record(member.Document, tr("Show loading"), steps)


def _around(member: MemberObject) -> list[object]:
    return [member, *member.InListRecursive, *member.Supports, *member.Loads, *member.Diaphragms]


def _spelt_out(factors: Mapping[str, float], purpose: str) -> str:
    return label_of(Combined(tuple(factors.items()), purpose == SERVICE))


def refactoring(
    member: MemberObject | None,
    combination: CombinationObject,
    factors: Mapping[str, float],
    purpose: str | None = None,
    is_unnamed: bool = False,
) -> list[Step]:
    """A label that spells out the factors goes on doing so, and one that is blank begins to."""
    own, purpose = combination, purpose or combination.Purpose
    acting = {case: float(factor) for case, factor in factors.items() if factor}
    steps: list[Step] = []
    if acting != factors_in(own):
        steps += [Assign(own, "Cases", list(acting)), Assign(own, "Factors", list(acting.values()))]
    steps += [Assign(own, "Purpose", purpose)] * (purpose != own.Purpose)
    old = _spelt_out(factors_in(own), own.Purpose)
    is_spelt = after_factors(own.Label, old) is not None
    is_blank = is_unnamed or (not own.Cases and own.Label == own.Name)
    new = _spelt_out(acting, purpose) if acting else own.Name
    if member and new != own.Label and (is_blank or (is_spelt and new != old)):
        steps.append(Assign(own, "Label", free_label(member, new)))
    return steps
