"""Sketches and members for the tests that run inside FreeCAD."""

import FreeCAD as App
import Part

import thinwall as tw
import ThinWallWorkbench as twb

STEEL = tw.Material(E=210e3, nu=0.3, fy=355)
CHANNEL = [(75, 100), (0, 100), (0, -100), (75, -100)]
BOX = [(0, 0), (400, 0), (400, 200), (0, 200), (0, 0)]


def vector(point):
    return App.Vector(*point)


def lines(points):
    return [Part.LineSegment(vector(a), vector(b)) for a, b in zip(points, points[1:])]


def rectangle(x, y, width, height):
    return lines([(x, y), (x + width, y), (x + width, y + height), (x, y + height), (x, y)])


def make_sketch(doc, geometry, container=None):
    sketch = doc.addObject("Sketcher::SketchObject", "Sketch")
    if container is not None:
        container.addObject(sketch)
    sketch.addGeometry(geometry, False)
    doc.recompute()
    return sketch


def redraw(sketch, geometry):
    """Moves the sketch's lines onto new ones, as dragging them would."""
    own = sketch.Geometry
    for curve, new in zip(own, geometry):
        curve.EndPoint = new.EndPoint + App.Vector(
            1e-3, 2e-3
        )  # A line may never be of zero length.
        curve.StartPoint, curve.EndPoint = new.StartPoint, new.EndPoint
    sketch.Geometry = own


def edge_at(obj, point):
    """The name of the edge that a click on this point would pick."""
    spot = Part.Vertex(obj.Placement.multVec(vector(point)))
    distances = [edge.distToShape(spot)[0] for edge in obj.Shape.Edges]
    return f"Edge{distances.index(min(distances)) + 1}"


def channel_offset(width, depth, flange, web):
    """From the web to the shear centre, by the closed form."""
    return 3 * width**2 * flange / (6 * width * flange + depth * web)


def channel_member(doc, loads=None):
    """The sketch, profile and member of a channel on forks, loaded on its web."""
    sketch = make_sketch(doc, lines(CHANNEL))
    profile = twb.make_profile(sketch, thickness=8.5)
    twb.set_thickness(profile, ["Edge1", "Edge3"], 11.5)
    forks = [tw.Support.fork(0), tw.Support.fork(3000)]
    loads = [tw.PointLoad(1000, fy=-15e3, at=(0, 100))] if loads is None else loads
    member = twb.make_member(profile, length=3000, material=STEEL, supports=forks, loads=loads)
    doc.recompute()
    return sketch, profile, member


def reopened(doc, folder):
    path = str(folder / "Träger 1.FCStd")
    doc.saveAs(path)
    App.closeDocument(doc.Name)
    return App.openDocument(path)


def troubled(doc):
    return {o.Name: o.getStatusString() for o in doc.Objects if {"Touched", "Invalid"} & {*o.State}}
