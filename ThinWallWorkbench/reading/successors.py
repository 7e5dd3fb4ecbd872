"""What has taken a solid's place: the Cut that drills it, or the fusion that it is welded into."""

from __future__ import annotations

import Part

from ..freecad_types import Feature
from ..identity import TYPE_PROPERTY
from .routes import parts_of
from .touching import are_one_member

_ON_BASE = ("Part::Cut", "Part::Common", "Part::FilletBase")
_SCRIPTED_ON_BASE = ("FeatureSlice", "FeatureCutout", "FeatureEmbed")


def successors_of(obj: Feature) -> list[Feature]:
    """The last features that are made of it and have changed it. Copies of it are none."""
    return list(dict.fromkeys(_ends(obj, False)))


def _ends(obj: Feature, is_changed: bool) -> list[Feature]:
    ends = []
    for user in dict.fromkeys(obj.InList):
        if hasattr(user, TYPE_PROPERTY):
            continue  # A compound may have thousands of profiles, and each of them asks.
        if _reshapes(user, obj):
            ends += _ends(user, True)
        elif obj in parts_of(user):
            ends += _ends(user, is_changed or _is_one_member(user))
    return ends or [obj] * is_changed


def _reshapes(user: Feature, obj: Feature) -> bool:
    if not user.isDerivedFrom("Part::Feature"):
        return False
    if user.isDerivedFrom("Part::MultiCommon"):
        return obj in user.Shapes
    if user.isDerivedFrom("PartDesign::Body"):
        return bool(user.BaseFeature == obj and user.Tip and user.Tip != user.Group[0])
    if user.isDerivedFrom("PartDesign::Feature"):
        return bool(user.BaseFeature == obj and obj.isDerivedFrom("PartDesign::Feature"))
    is_scripted = type(getattr(user, "Proxy", None)).__name__ in _SCRIPTED_ON_BASE
    return bool((is_scripted or any(map(user.isDerivedFrom, _ON_BASE))) and user.Base == obj)


def _is_one_member(holder: Feature) -> bool:
    if holder.isDerivedFrom("Part::Compound"):
        return False
    return are_one_member(own for part in parts_of(holder) for own in Part.getShape(part).Solids)
