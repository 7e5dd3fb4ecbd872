"""The sketch that the benchmarks in FreeCAD change."""

import FreeCAD as App
import Part
import Sketcher


def sheeting(doc, closed):
    """Fifty edges of trapezoidal sheeting, or their outline, with one height that can change."""
    top = [App.Vector(30 * i, 40 * (i // 2 % 2)) for i in range(51)]
    points = [*top, *(point - App.Vector(0, 2) for point in top[::-1]), top[0]] if closed else top
    sketch = doc.addObject("Sketcher::SketchObject", "Sketch")
    sketch.addGeometry([Part.LineSegment(a, b) for a, b in zip(points, points[1:])])
    count = len(points) - 1
    sketch.addConstraint(
        [
            Sketcher.Constraint("Coincident", i, 2, (i + 1) % count, 1)
            for i in range(count - (not closed))
        ]
    )
    return sketch, sketch.addConstraint(Sketcher.Constraint("DistanceY", -1, 1, 2, 1, 40.0))
