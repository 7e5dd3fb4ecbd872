"""Supports, diaphragms and loads in the 3D view."""

from __future__ import annotations

from typing import Any, ClassVar, TypeVar

import numpy as np
from pivy import coin
from scipy.spatial import ConvexHull

from thinwall.host.mechanics import LineSupport
from thinwall.host.messages import ThinWallError

from ..object_types import DiaphragmObject, ItemObject, LoadObject, MemberObject, SupportObject
from ..objects.load import case_of
from ..objects.lookup import users_of
from ..objects.member import Member
from ..objects.passes import once
from ..reading.placement import global_placement
from . import nodes
from .base import View
from .glyphs import Glyphs, Symbol
from .load_plan import Planned, drawn_factors, plan_loads
from .loads import sketch_load
from .maps import enlargement_on
from .surroundings import Surroundings

Own = TypeVar("Own", bound=ItemObject)
_X, _Y, _Z = np.eye(3)


class SymbolView(View[Own]):
    colour: ClassVar[nodes.Colour] = nodes.INK
    shows_through: ClassVar[bool] = False

    def given(self, obj: Own, member: MemberObject) -> Any:
        """All that `sketch` depends on, besides the section and the length."""
        return obj.Proxy.to_core(obj, member.Profile, member.Length.Value)

    def sketch(self, obj: Own, given: Any, around: Surroundings, glyphs: Glyphs) -> None:
        """Adds to the glyphs, at `around.size`."""
        raise NotImplementedError

    def owned(self, obj: Own) -> list[Any]:
        return []

    def is_shown(self, obj: Own) -> bool:
        return super().is_shown(obj) and any(m.Visibility for m in users_of(obj, Member))

    def stamp(self, obj: Own) -> object:
        member = users_of(obj, Member)[0]
        profile, length = member.Profile, member.Length.Value
        if not getattr(profile, "Fingerprint", "") or not length > 0:
            return None
        try:
            given = self.given(obj, member)
        except ThinWallError:
            return None
        frame = global_placement(obj).inverse() * global_placement(profile)
        return given and (
            given,
            profile.Fingerprint,
            length,
            frame.toMatrix().A,
            once(enlargement_on, member),
        )

    def draw(self, obj: Own) -> list[coin.SoNode]:
        member = users_of(obj, Member)[0]
        profile, length = member.Profile, member.Length.Value
        around = Surroundings(
            profile.Proxy.reading(profile).section, length, once(enlargement_on, member)
        )
        given = self.given(obj, member)

        def sketch(size: float) -> Glyphs:
            around.size, glyphs = size, Glyphs(0.2 * size)
            self.sketch(obj, given, around, glyphs)
            return glyphs

        colour = getattr(given, "colour", self.colour)
        self.symbol = Symbol(obj.Document.Name, sketch, colour, around.size)
        frame = global_placement(obj).inverse() * global_placement(profile)
        drawn = self.symbol.drawn()
        return [nodes.transform(frame), *([nodes.on_top(*drawn)] if self.shows_through else drawn)]


class SupportView(SymbolView[SupportObject]):
    icon = "Support"
    panel = "inputs.SupportPanel"
    colour = (0.13, 0.62, 0.36)

    def sketch(self, obj: SupportObject, given: Any, around: Surroundings, glyphs: Glyphs) -> None:
        is_line = isinstance(given, LineSupport)
        length = around.size * (0.2 if is_line else 0.42)
        middle = (around.low + around.high) / 2
        for z in around.stations(given, 12):
            if not is_line and (given.rx or given.ry or given.warping):
                glyphs.sheet(around.frame(z, 0.28))
                if all(held is True for held in (given.ux, given.uy, given.rx, given.ry)):
                    continue
            if given.twist:
                glyphs.line(*around.frame(z, 0.06))
            # Without a point of its own a support holds the whole section, so it stands outside.
            outside = ((around.low[0], middle[1]), (middle[0], around.low[1]), middle)
            for direction, name, spot in zip((_X, _Y, _Z), ("ux", "uy", "uz"), outside):
                restraint, tip = (
                    getattr(given, name, False),
                    np.array([*(around.drawn(given.at) if given.at else spot), z]),
                )
                if restraint is True and name == "uy":
                    glyphs.bearing(tip, direction, length)
                elif restraint is True:
                    glyphs.cone(tip, direction, 0.75 * length, 0.35)
                elif restraint:
                    glyphs.spring(tip, direction, 1.5 * length)


class DiaphragmView(SymbolView[DiaphragmObject]):
    icon = "Diaphragm"
    panel = "inputs.DiaphragmPanel"
    colour = (0.52, 0.38, 0.80)

    def sketch(
        self, obj: DiaphragmObject, given: Any, around: Surroundings, glyphs: Glyphs
    ) -> None:
        hull = around.points[ConvexHull(around.points, qhull_options="QJ").vertices]
        # A little proud of the walls, so that it shows on a closed box.
        hull = hull.mean(axis=0) + 1.03 * (hull - hull.mean(axis=0))
        glyphs.sheet(nodes.in_space(hull, given.z))


class LoadView(SymbolView[LoadObject]):
    icon = "Load"
    panel = "inputs.LoadPanel"

    def is_shown(self, obj: LoadObject) -> bool:
        if not super().is_shown(obj):
            return False
        try:
            return case_of(obj) in once(drawn_factors, users_of(obj, Member)[0])
        except ThinWallError:
            return False

    def given(self, obj: LoadObject, member: MemberObject) -> Planned | None:
        return once(plan_loads, member).get(obj.Name)

    def sketch(self, obj: LoadObject, given: Any, around: Surroundings, glyphs: Glyphs) -> None:
        sketch_load(given, around, glyphs)
