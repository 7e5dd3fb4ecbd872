"""A diagram over the section in the 3D view."""

from __future__ import annotations

import FreeCAD
import numpy as np
from pivy import coin

from thinwall.host.figures import COMPRESSION, TENSION, Ordinates
from thinwall.host.geometry import left_of
from thinwall.host.mechanics import model_of

from ..object_types import DiagramObject
from ..objects.lookup import is_a, users_of
from ..objects.member import Member
from ..reading.placement import global_placement
from ..resources import tr
from ..units import user_units
from ..wording import loading_name
from . import nodes
from .base import View
from .camera import close_view, view_of
from .labels import corner_note, label
from .layout import MINOR, VITAL
from .refreshing import is_alone

_FLOW, _WALL, _EDGE = (0.10, 0.60, 0.45), (0.72, 0.75, 0.80), (0.42, 0.44, 0.50)
_MARGIN = 0.1  # of the section's size, for the labels


class DiagramView(View[DiagramObject]):
    icon = "Diagram"
    panel = "diagram.DiagramPanel"

    def is_shown(self, obj: DiagramObject) -> bool:
        return super().is_shown(obj) or is_alone(obj)

    def stamp(self, obj: DiagramObject) -> object:
        if not obj.Fingerprint:
            return None
        return obj.Fingerprint, obj.Loading, obj.PeakLoading, is_alone(obj), _is_modest(obj)

    def draw(self, obj: DiagramObject) -> list[coin.SoNode]:
        ordinates = obj.Proxy.ordinates(obj)[1]
        quantity, units, z = ordinates.quantity, user_units(), _station(obj)
        drawn = [nodes.unpickable()]
        if is_alone(obj):
            profile = obj.Source.Profile if is_a(obj.Source, Member) else obj.Source
            skin = model_of(profile.Proxy.reading(profile).section).skin
            points = nodes.in_space(skin.points, z)
            drawn.append(nodes.faces(points[skin.triangles], _WALL, offset=4))
        for sign, colour in ((1, TENSION), (-1, COMPRESSION)) if quantity.signed else ((0, _FLOW),):
            quads = ordinates.areas(sign)
            triangles = np.concatenate([quads[:, [0, 1, 2]], quads[:, [0, 2, 3]]])
            drawn.append(nodes.faces(nodes.in_space(triangles, z), colour, 0.35, offset=0.5))
        outlines = [
            nodes.path(np.concatenate([wall.points, wall.tips[::-1], wall.points[:1]]))
            for wall in ordinates.walls
        ]
        outline = nodes.lines(nodes.in_space(np.concatenate(outlines), z), _EDGE, 1.4)
        if _is_modest(obj):
            text = f"{tr(quantity.label)} {units.show(ordinates.largest, quantity.kind, 3)}"
            text = "\n".join(filter(None, [text, loading_name(obj.PeakLoading or obj.Loading)]))
            peaks = [label((*tip, z), text, rank=MINOR) for tip, _ in ordinates.labels()[:1]]
            return [nodes.on_top(*drawn, outline, *peaks)]

        length = 0.03 * ordinates.size
        heads = [
            [
                at + length * way,
                *(at - length * (way + side * left_of(way)) for side in (0.6, -0.6)),
            ]
            for at, way in ordinates.arrows()
        ]
        marks = [nodes.faces(nodes.in_space(heads, z), nodes.INK)] if heads else []
        for index, (tip, value) in enumerate(ordinates.labels()):
            text = units.number(value, quantity.kind, 3)
            marks.append(label((*tip, z), text, corner="centre", rank=None if index else VITAL))
        return [*drawn, outline, nodes.on_top(*marks), corner_note(_title(obj, ordinates))]


def face_cut(obj: DiagramObject, faced: object) -> object:
    """Fills the view with the diagram, unless it is as it was `faced`. Returns how it is now."""
    view, ordinates, z = view_of(obj.Document), obj.Proxy.ordinates(obj)[1], _station(obj)
    state = obj.Quantity, z if view and view.getCameraType() == "Perspective" else None
    if state != faced:
        # Room for ordinates on either side of each wall, wherever the cut is moved to.
        points = np.concatenate([wall.points for wall in ordinates.walls])
        reach = max(np.abs(wall.tips - wall.points).max() for wall in ordinates.walls)
        reach += _MARGIN * ordinates.size
        corners, frame = (
            (points.min(axis=0) - reach, points.max(axis=0) + reach),
            global_placement(obj),
        )
        places = [tuple(frame.multVec(FreeCAD.Vector(*own, z))) for own in corners]
        close_view(obj.Document, frame.Rotation, np.array(places))
    return state


def _station(obj: DiagramObject) -> float:
    return obj.Station.Value if is_a(obj.Source, Member) else 0.0


def _is_modest(obj: DiagramObject) -> bool:
    """Beside a whole member it is too small for more than its peak."""
    members = [obj.Source] if is_a(obj.Source, Member) else users_of(obj.Source, Member)
    return not is_alone(obj) and any(own.Visibility for own in members)


def _title(obj: DiagramObject, ordinates: Ordinates) -> str:
    quantity, units = ordinates.quantity, user_units()
    title = f"{tr(quantity.label)} [{units.of(quantity.kind).symbol}]"
    if ordinates.largest == 0:
        title = tr("{0}: zero throughout").format(tr(quantity.label))
    if not is_a(obj.Source, Member):
        return title
    lines = [
        title,
        f"z = {units.show(_station(obj), 'length')}, {obj.Loading or obj.Source.Loading}",
    ]
    return "\n".join(
        [*lines, *[tr("Under {0}").format(loading_name(obj.PeakLoading))] * bool(obj.PeakLoading)]
    )
