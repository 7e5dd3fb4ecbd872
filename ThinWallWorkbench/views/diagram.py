"""A diagram over the section in the 3D view."""

from __future__ import annotations

import numpy as np
from pivy import coin

from thinwall.host.figures import COMPRESSION, TENSION
from thinwall.host.geometry import left_of

from ..object_types import DiagramObject
from ..objects.lookup import is_a
from ..objects.member import Member
from ..resources import tr
from ..units import user_units
from . import nodes
from .base import View
from .labels import label

_FLOW = (0.10, 0.60, 0.45)


class DiagramView(View[DiagramObject]):
    icon = "Diagram"
    panel = "results.DiagramPanel"

    def draw(self, obj: DiagramObject) -> list[coin.SoNode]:
        ordinates = obj.Proxy.ordinates(obj)[1]
        quantity, units = ordinates.quantity, user_units()
        z = obj.Station.Value if is_a(obj.Source, Member) else 0.0
        drawn = [nodes.unpickable()]
        for sign, colour in ((1, TENSION), (-1, COMPRESSION)) if quantity.signed else ((0, _FLOW),):
            quads = ordinates.areas(sign)
            triangles = np.concatenate([quads[:, [0, 1, 2]], quads[:, [0, 2, 3]]])
            drawn.append(nodes.faces(nodes.in_space(triangles, z), colour, 0.45, offset=0.5))
        outlines = [
            nodes.path(np.concatenate([wall.points, wall.tips[::-1], wall.points[:1]]))
            for wall in ordinates.walls
        ]
        drawn.append(nodes.lines(nodes.in_space(np.concatenate(outlines), z), nodes.INK, 1.2))

        length = 0.03 * ordinates.size
        heads = [
            [
                at + length * way,
                *(at - length * (way + side * left_of(way)) for side in (0.6, -0.6)),
            ]
            for at, way in ordinates.arrows()
        ]
        marks = [nodes.faces(nodes.in_space(heads, z), nodes.INK)] if heads else []
        for tip, value in ordinates.labels():
            marks.append(label((*tip, z), units.number(value, quantity.kind, 3), corner="centre"))
        tips = np.concatenate([wall.tips for wall in ordinates.walls])
        title = f"{tr(quantity.label)} [{units.of(quantity.kind).symbol}]"
        if ordinates.largest == 0:
            title = tr("{0}: zero throughout").format(tr(quantity.label))
        above = (tips[:, 0].mean(), tips[:, 1].max() + 0.22 * ordinates.size, z)
        return [*drawn, nodes.on_top(*marks, label(above, title, corner="centre"))]
