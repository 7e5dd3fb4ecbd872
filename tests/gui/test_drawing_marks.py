"""Marks are measured on the exported sheet, against a rod that TechDraw itself draws."""

import re
from xml.etree import ElementTree

import FreeCAD as App
import numpy as np
import Part
import TechDrawGui
from pytest import approx

import ThinWallWorkbench as twb
from drafting import ASKEW, aim, channel_outline, extruded_channel, make_page, make_view
from driving import settle, wait_until
from sketching import redraw, reopened, troubled
from ThinWallWorkbench.commands.drawing import open_page

ROD = 14.0


def strokes(element, matrix=None, colour=None):
    """The colour, data and points on paper of every path, in the order of painting."""
    matrix, colour = np.eye(3) if matrix is None else matrix, element.get("stroke", colour)
    if element.get("transform", "").startswith("matrix"):
        matrix = matrix @ np.vstack([numbers(element.get("transform")).reshape(3, 2).T, (0, 0, 1)])
    if element.get("d") and element.get("fill") is None:
        points = numbers(element.get("d")).reshape(-1, 2) @ matrix[:2, :2].T + matrix[:2, 2]
        yield colour, element.get("d"), points * (0.1, -0.1) + (0, 297)
    for child in element:
        yield from strokes(child, matrix, colour)


def numbers(text):
    return np.array(re.findall(r"-?[\d.]+(?:e[-+]?\d+)?", text), dtype=float)


def exported(page, folder):
    open_page(page)
    views = page.Document.findObjects("TechDraw::DrawViewPart")
    wait_until(lambda: all(view.getVisibleEdges() for view in views))
    settle(1.0)  # Views are projected in the background.
    path = folder / "Blatt é.svg"
    TechDrawGui.exportPageAsSvg(page, str(path))
    settle(0.7)  # An export projects them again, and TechDraw ignores changes until it is done.
    return list(strokes(ElementTree.parse(path).getroot()))


def misses(paths, scales):
    """For each view, the distance in mm from its shear-centre mark to the middle of the rod."""
    found = []
    for order, (colour, _, points) in enumerate(paths):
        if colour == "#cc0d59":
            mark = (points.min(axis=0) + points.max(axis=0)) / 2
            # Only what is painted before the mark, since the rod's face would otherwise hide it.
            arcs = [p[::3] - mark for c, data, p in paths[:order] if c == "#000000" and "C" in data]
            ring = np.vstack([arc for arc in arcs if np.abs(arc).max() < 10])
            fit = np.linalg.lstsq(
                np.c_[2 * ring, np.ones(len(ring))], (ring**2).sum(1), rcond=None
            )[0]
            found.append((np.sqrt(fit[2] + fit[:2] @ fit[:2]) / ROD, np.hypot(*fit[:2])))
    assert sorted(scale for scale, _ in found) == approx(sorted(scales), abs=0.002)
    return [round(float(miss), 3) for _, miss in found]


def put_rod(rod, profile):
    rod.Shape = Part.makeCylinder(
        ROD, 400, profile.ShearCentre, ASKEW.Rotation * App.Vector(0, 0, 1)
    )


def test_the_shear_centre_is_marked_within_a_fifth_of_a_millimetre(doc, tmp_path):
    sketch, solid, profile = extruded_channel(doc)
    rod, page = doc.addObject("Part::Feature", "Rod"), make_page(doc)
    put_rod(rod, profile)
    # Only the far end has this lump, so a section view's middle is not the whole part's.
    lump = doc.addObject("Part::Feature", "Lump")
    lump.Shape = Part.makeBox(20, 20, 20, App.Vector(110, 110, 380)).transformGeometry(
        ASKEW.toMatrix()
    )
    shapes = [solid, rod, lump]
    # The first two are nearly in line, which tempts TechDraw to snap them and their marks.
    plain = make_view(page, shapes, (85, 205), 0.5)
    turned = make_view(page, shapes, (215, 207), 0.3)
    turned.Rotation = 30
    behind = make_view(page, shapes, (340, 225), 0.4, (0, 0, -1), (0, 1, 0))
    doc.recompute()
    cut = make_view(page, shapes, (100, 75), 0.3, kind="ViewSection")
    cut.BaseView, cut.SectionNormal, cut.Rotation = plain, cut.Direction, -75
    cut.SectionOrigin, cut.CutSurfaceDisplay = ASKEW.multVec(App.Vector(5, 40, 200)), "Hide"
    group = doc.addObject("TechDraw::DrawProjGroup", "Group")
    page.addView(group)
    group.Source, group.ScaleType, group.Scale = shapes, "Custom", 0.35
    front = group.addProjection("Front")
    aim(front, (0, 0, 1), (1, 0, 0))
    doc.recompute()
    rear = group.addProjection("Rear")
    group.X, group.Y = 215, 90
    doc.recompute()
    open_page(page)
    settle(0.5)
    for view in (plain, turned, behind, cut, front, rear):
        twb.annotate_view(view, profile)
    doc.recompute()
    scales = [0.5, 0.3, 0.4, 0.3, 0.35, 0.35]
    found = {"as made": misses(exported(page, tmp_path), scales)}

    before = profile.ShearCentre
    redraw(sketch, channel_outline(110))
    doc.recompute([profile])
    assert (profile.ShearCentre - before).Length > 10
    put_rod(rod, profile)
    plain.Scale = scales[0] = 0.45
    turned.Rotation = 110
    doc.recompute()
    behind.Y, group.X = 190, 205
    found["after a change"] = misses(exported(page, tmp_path), scales)
    assert not any("Annotation" in name for name in troubled(doc))

    doc = reopened(doc, tmp_path)
    found["after reopening"] = misses(exported(doc.Page, tmp_path), scales)
    assert max(map(max, found.values())) < 0.2, found


def test_marks_sit_right_on_a_solid_inside_parts_that_are_moved(doc, tmp_path):
    _, solid, profile = extruded_channel(doc, App.Placement())
    rod, outer, inner = (doc.addObject(kind) for kind in ("Part::Feature", *["App::Part"] * 2))
    rod.Shape = Part.makeCylinder(ROD, 400, profile.ShearCentre)
    inner.addObjects([solid, rod])
    outer.addObject(inner)
    inner.Placement = App.Placement(App.Vector(70, 20, 0), App.Rotation(App.Vector(0, 0, 1), 25))
    outer.Placement = App.Placement(App.Vector(0, 900, 0), App.Rotation(App.Vector(0, 0, 1), 40))
    doc.recompute()
    page = make_page(doc)
    for sources, x, scale in (([solid, rod], 100, 0.5), ([inner], 300, 0.4)):
        view = make_view(page, sources, (x, 170), scale)
        aim(view, (0, 0, 1), (1, 0, 0), App.Placement())
        twb.annotate_view(view, profile)
    doc.recompute()
    assert max(misses(exported(page, tmp_path), [0.5, 0.4])) < 0.2
