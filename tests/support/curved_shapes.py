"""Seeded faces with arcs, ellipses and splines, and their sections from a fine division."""

import math

import FreeCAD as App
import numpy as np
import Part

import thinwall as tw

V = App.Vector


def spline(points, closed=False):
    curve = Part.BSplineCurve()
    curve.interpolate([V(*point) for point in points], PeriodicFlag=closed)
    return curve.toShape()


def hollow(outer, *inner):
    return Part.makeFace([Part.Wire(edges) for edges in (outer, *inner)], "Part::FaceMakerBullseye")


def arc(*points):
    return Part.Arc(*(V(*point) for point in points)).toShape()


def line(start, end):
    return Part.makeLine(V(*start), V(*end))


def oval(random, size, wall):
    width = size / 2 * random.uniform(0.15, 0.8)
    rings = [[Part.Ellipse(V(), size / 2 - d, width - d).toShape()] for d in (0, wall)]
    return hollow(*rings)


def eccentric_tube(random, size, wall):
    shift = V(*random.uniform(-0.5, 0.5, 2) * wall)
    return hollow([Part.makeCircle(size / 2)], [Part.makeCircle(size / 2 - wall, shift)])


def crescent(random, size, wall):
    rise, tips = size * 10 ** random.uniform(-2.5, -0.4), [(0, 0), (size, 0)]
    return hollow([arc(tips[0], (size / 2, rise + d), tips[1]) for d in (0, wall)])


def slit_ring(random, size, wall):
    half = random.uniform(0.1, 3.0)
    outer, inner = (
        [(r * math.cos(a), r * math.sin(a)) for a in (-half, 0, half)]
        for r in (size / 2, size / 2 - wall)
    )
    return hollow(
        [arc(*outer), line(outer[2], inner[2]), arc(*inner[::-1]), line(inner[0], outer[0])]
    )


def wavy_sheet(random, size, wall):
    top = np.column_stack([np.linspace(0, size, 7), random.uniform(0, 0.12 * size, 7)])
    upper, low = spline(top), top - (0, wall)
    lower = upper.translated(V(0, -wall))
    return hollow([upper, line(top[-1], low[-1]), lower, line(low[0], top[0])])


def spline_tube(random, size, wall):
    angles = np.linspace(0, math.tau, 7, endpoint=False)
    radii = size / 2 * random.uniform(0.7, 1, 7)
    points = radii[:, None] * np.column_stack([np.cos(angles), 0.6 * np.sin(angles)])
    return hollow([spline(points, True)], [spline(points * (1 - 4 * wall / size), True)])


KINDS = (oval, eccentric_tube, crescent, slit_ring, wavy_sheet, spline_tube)


def random_face(seed):
    random = np.random.default_rng(seed)
    size = 10 ** random.uniform(1, 3.3)
    wall = size * (1e-3 if seed // len(KINDS) % 2 else 10 ** random.uniform(-3, -1.4))
    return KINDS[seed % len(KINDS)](random, size, wall).Faces[0]


def random_placement(seed):
    random = np.random.default_rng(seed)
    turn = App.Rotation(V(*random.normal(size=3)), random.uniform(0, 360))
    return App.Placement(V(*random.uniform(-3e3, 3e3, 3)), turn)


def finely_divided(face):
    """By FreeCAD's own division, with chords within a 5,000th of the mean wall."""
    sag = 4e-4 * face.Area / face.Length
    wires = sorted(face.Wires, key=lambda wire: -wire.BoundBox.DiagonalLength)
    outer, *holes = ([(p.x, p.y) for p in _points(wire, sag)] for wire in wires)
    return tw.Section.from_outline(outer, holes)


def _points(wire, sag):
    points = []
    for edge in wire.OrderedEdges:
        own = edge.discretize(Deflection=sag)
        if len(points) and min((points[-1] - own[i]).Length for i in (0, -1)) > 1e-5:
            points.reverse()
        points += own[::-1] if points and (points[-1] - own[0]).Length > 1e-5 else own
    return points
