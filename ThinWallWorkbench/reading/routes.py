"""One solid of a frame: the way to it through Links, compounds and fusions, and its section."""

from __future__ import annotations

import json
import math
from dataclasses import replace
from typing import Any, NamedTuple, Tuple

import FreeCAD
import numpy as np
import Part

from thinwall.host.geometry import Array, upright_axes
from thinwall.host.messages import refusal
from thinwall.host.openings import NetCut, Opening

from ..freecad_types import Feature
from .features import Features
from .placement import as_matrix, axes_in, container_placement, moved
from .recognition import Trait, recognised, traits_around
from .solids import Choices
from .sources import Drawn, origin_of, read_solids

# An object, and a path into it such as "2." or "Body.".
Hop = Tuple[Feature, str]
_last: list[Any] = []


class Route(NamedTuple):
    """Each hop but the last ends at a compound or fusion, of which the next one's object is a
    part. `number` counts the solids at the end from 1."""

    hops: tuple[Hop, ...]
    number: int


class Found(NamedTuple):
    """`among` counts the solids of `maker`, and `matrix` places `solid` in the document."""

    route: Route
    label: str
    maker: Feature
    matrix: FreeCAD.Matrix
    solid: Part.Solid
    among: int

    def placed(self) -> Part.Solid:
        axes = axes_in(self.matrix)
        if np.allclose(axes.toMatrix().A, self.matrix.A, rtol=0, atol=1e-9):
            return moved(self.solid, axes).Solids[0]
        scaled = Part.makeCompound([self.solid]).transformed(self.matrix, True, True)
        return scaled.Solids[0]


def parts_of(obj: Feature) -> list[Feature]:
    """What a compound or a fusion is made of. Nothing, for any other object."""
    if obj.isDerivedFrom("Part::Compound"):
        return list(obj.Links)
    if obj.isDerivedFrom("Part::MultiFuse"):
        return list(obj.Shapes)
    if obj.isDerivedFrom("Part::Fuse"):
        return [own for own in (obj.Base, obj.Tool) if own is not None]
    is_joined = type(getattr(obj, "Proxy", None)).__name__ == "FeatureConnect"
    return list(obj.Objects) if is_joined else []


def arrive(hop: Hop, matrix: FreeCAD.Matrix) -> tuple[Feature, FreeCAD.Matrix]:
    """The object that is really shown at the hop's end, and its own axes."""
    obj, path = hop
    reached = obj.getSubObject(path, retType=2, matrix=matrix)
    if not reached or reached[0] is None:
        if path[:-1].isdigit():
            raise refusal(
                "deleted",
                "{label} no longer has an element {number}",
                label=obj.Label,
                number=int(path[:-1]) + 1,
            )
        raise refusal(
            "deleted",
            "{label} no longer has the {element} that was picked",
            label=obj.Label,
            element=path.rstrip("."),
        )
    shown, matrix = reached[0].getLinkedObject(True, reached[1], False)
    return shown, matrix


def solids_of(maker: Feature) -> list[Part.Solid]:
    """In its own axes. The last answer is kept, since each solid of an import asks in turn."""
    shape = maker.Shape if maker.isDerivedFrom("Part::Feature") else Part.getShape(maker)
    if shape.isNull():
        return []
    if not _last or not _last[0].isEqual(shape):
        # FreeCAD 1 would carry the names of all faces and edges along with each solid.
        _last[:] = shape, Part.getShape(maker, transform=False, noElementMap=True).Solids
    return list(_last[1])


def objects_along(hop: Hop) -> list[Feature]:
    """The hop's object and those that its path names. An array's elements are only copies."""
    obj, path = hop
    steps = path.split(".")[:-1]
    named = [depth for depth, step in enumerate(steps, 1) if not step.isdigit()]
    inner = (obj.getSubObject(".".join(steps[:depth]) + ".", retType=1) for depth in named)
    return [obj, *(own for own in inner if own is not None)]


def name_of(hop: Hop) -> str:
    obj, path = hop
    names, steps = [obj.Label], path.split(".")[:-1]
    for depth, step in enumerate(steps, 1):
        if step.isdigit():
            names[-1] += f" ({int(step) + 1})"
        else:
            inner = obj.getSubObject(".".join(steps[:depth]) + ".", retType=1)
            names.append(getattr(inner, "Label", step))
    return " / ".join(names)


def label_of(route: Route, count: int) -> str:
    """A compound's own name is left out, unless a Link shows it and may show it again."""
    *outer, last = route.hops
    links = [hop for hop in outer if hop[1] or hop[0].hasExtension("App::LinkBaseExtension")]
    name = " / ".join(map(name_of, [*links, last]))
    return name if count == 1 else f"{name}, solid {route.number}"


def trace_of(found: Found) -> str:
    """What `follow` knows the solid by, should its number come to mean another."""
    traits = traits_around(solids_of(found.maker), found.route.number)
    return json.dumps([found.maker.Name, found.among, traits])


def _number_now(route: Route, maker: Feature, solids: list[Part.Solid], trace: str) -> int | None:
    try:
        name, count, listed = json.loads(trace)
        traits = [Trait(*own) for own in listed]
    except (ValueError, TypeError):  # None yet.
        return route.number
    holders = (obj for hop in route.hops for obj in objects_along(hop))
    if name != maker.Name and any(obj.isDerivedFrom("App::LinkGroup") for obj in holders):
        return None  # Its elements, too, are only numbered.
    return 1 if count == len(solids) == 1 else recognised(solids, route.number, count, traits)


def follow(route: Route, trace: str = "") -> Found:
    matrix, shown = container_placement(route.hops[0][0]).toMatrix(), None
    for hop in route.hops:
        if shown is not None and shown not in hop[0].InList:
            raise refusal(
                "deleted",
                "{label} no longer has the {element} that was picked",
                label=shown.Label,
                element=hop[0].Label,
            )
        shown, matrix = arrive(hop, matrix)
    assert shown is not None
    solids = solids_of(shown)
    number = _number_now(route, shown, solids, trace) if solids else route.number
    if number is None:
        raise refusal(
            "deleted",
            "its solid is no longer among those of {label}, or has changed beyond recognition. "
            "Press Profile on the frame again, and give its members their new profile",
            label=name_of(route.hops[-1]),
        )
    route = route._replace(number=number)
    if not 1 <= route.number <= len(solids):
        raise refusal(
            "deleted",
            "{label} no longer has a solid {number}",
            label=name_of(route.hops[-1]),
            number=route.number,
        )
    label = label_of(route, len(solids))
    return Found(route, label, shown, matrix, solids[route.number - 1], len(solids))


def read_member(found: Found, choices: Choices) -> Drawn:
    """In the section's upright axes, which equal sections have in common."""
    origin = origin_of(found.label, found.maker, axes_in(found.matrix))
    if found.among > 1:
        hint = axes_in(found.matrix) * found.solid.Placement
        origin = origin._replace(hint=hint, is_extruded=False)
    return read_solids([found.placed()], origin, choices, _upright)


def _upright(drawn: Drawn) -> Drawn:
    angle, origin = upright_axes(drawn.curves)
    turn = FreeCAD.Rotation(FreeCAD.Vector(0, 0, 1), math.degrees(angle))
    axes = FreeCAD.Placement(FreeCAD.Vector(*origin), turn)
    frame = drawn.frame * axes
    return replace(
        drawn,
        frame=frame,
        curves=[_into(axes, curve) for curve in drawn.curves],
        material=drawn.material and replace(drawn.material, frame=frame),
        features=drawn.features and _features_in(axes, drawn.features),
    )


def _into(axes: FreeCAD.Placement, points: Array) -> Array:
    """The axes differ from the points' own only within the section's plane."""
    matrix, size = as_matrix(axes.toMatrix()), points.shape[-1]
    return np.asarray((points - matrix[:size, 3]) @ matrix[:size, :size])


def _features_in(axes: FreeCAD.Placement, found: Features) -> Features:
    known: dict[tuple[bytes, ...], NetCut] = {}

    def cut_in(cut: NetCut) -> NetCut:
        if cut.shape not in known:
            known[cut.shape] = NetCut(0, [_into(axes, polygon) for polygon in cut.removed])
        return known[cut.shape].moved(cut.z)

    def box_in(box: Array) -> Array:
        corners = _into(axes, np.stack(np.meshgrid(*box.T), axis=-1).reshape(-1, 3))
        return np.array([corners.min(axis=0), corners.max(axis=0)])

    return replace(
        found,
        solid=moved(found.solid, axes.inverse()),
        openings=tuple(Opening(own.name, map(cut_in, own.cuts)) for own in found.openings),
        additions=tuple(own._replace(box=box_in(own.box)) for own in found.additions),
        rims=_into(axes, found.rims),
    )
