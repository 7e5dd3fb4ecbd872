"""What is read is the shape that was drawn."""

import math
from pathlib import Path

import FreeCAD as App
import numpy as np
import Part
import pytest
from pytest import approx
from scipy.special import ellipe

import thinwall as tw
import ThinWallWorkbench as twb
from curved_shapes import arc, finely_divided, hollow, line, random_face, random_placement, spline
from sketching import lines, make_sketch, rectangle, troubled

FILES = Path(__file__).resolve().parents[3] / "shared" / "faults" / "files"
V = App.Vector


def feature(doc, shape):
    obj = doc.addObject("Part::Feature", "Shape")
    obj.Shape = shape
    return obj


def read(source, **options):
    profile = twb.make_profile(source, **options)
    return profile, twb.section_of(profile).properties


def plate(x, y, width, height):
    return Part.makePlane(width, height, V(x, y))


def as_drawn(doc, faces, form):
    """The faces as several objects, as one, or as a sketch of their edges."""
    if form == "sketch":
        corners = [[tuple(v.Point) for v in face.OuterWire.OrderedVertexes] for face in faces]
        return make_sketch(doc, [edge for own in corners for edge in lines([*own, own[0]])])
    shapes = [face.extrude(V(0, 0, 2000)) if "solid" in form else face for face in faces]
    if "compound" in form:
        return feature(doc, Part.makeCompound(shapes))
    return [feature(doc, shape) for shape in shapes]


FORMS = ["faces", "solids", "compound of faces", "compound of solids"]


@pytest.mark.parametrize("form", ["face", "wires that run alike", "solid", "edges"])
@pytest.mark.parametrize("wall, constant", [(0.5, 2.800e5), (1, 5.433e5)])
def test_a_thin_oval_tube(doc, wall, constant, form):
    outer = Part.Wire(Part.Ellipse(V(), 150, 20).toShape())
    inner = outer.makeOffset2D(-wall)
    face = hollow(outer.Edges, inner.Edges).Faces[0]
    shape = {
        "face": face,
        "wires that run alike": Part.Face([outer, inner]),
        "solid": face.extrude(V(0, 0, 900)),
        "edges": Part.makeCompound([outer, inner]),
    }[form]
    found = read(feature(doc, shape))[1]
    perimeter = 600 * ellipe(1 - (20 / 150) ** 2)
    assert found.area == approx(perimeter * wall - math.pi * wall**2, rel=1e-5)
    assert found.torsion_constant == approx(constant, rel=1e-3)
    assert wall != 0.5 or found.warping_constant == approx(1.244e8, rel=1e-3)


def test_a_flat_lens(doc):
    edges = [arc((0, 0), (100, rise), (200, 0)) for rise in (2.5, -2.5)]
    for source in (feature(doc, hollow(edges)), feature(doc, Part.Wire(edges))):
        found = read(source)[1]
        assert (found.area, found.torsion_constant) == approx((666.75, 3807), rel=3e-4)
    walls = read(source, thickness=0.1)[1]
    assert walls.closed_torsion_constant == approx(4 * 666.75**2 * 0.1 / 400.17, rel=2e-3)


def aerofoil(wall):
    x = (1 - np.cos(np.linspace(0, math.pi, 40))) / 2
    y = 0.6 * (0.2969 * x**0.5 - 0.126 * x - 0.3516 * x**2 + 0.2843 * x**3 - 0.1036 * x**4)
    y[-1] = 0
    outer = Part.Wire([spline(400 * np.column_stack([x, side * y])) for side in (1, -1)])
    return hollow(outer.Edges, outer.makeOffset2D(-wall).Edges).Faces[0]


@pytest.mark.parametrize("wall", [1, 2])
def test_a_hollow_aerofoil(doc, wall):
    face = aerofoil(wall)
    found = read(feature(doc, face))[1]
    assert (found.cells, found.area) == (1, approx(face.Area, rel=1e-3))
    if wall == 2:
        assert found.warping_constant == approx(3.90e8, rel=5e-3)
        assert found.shear_centre[0] == approx(107.9, abs=0.15)


@pytest.mark.parametrize("seed", range(18))
def test_random_curved_shapes_wherever_they_are(doc, seed):
    face = random_face(seed)
    source = feature(doc, face.extrude(V(0, 0, 5000)) if seed % 4 < 2 else face)
    source.Placement = frame = random_placement(seed)
    if seed % 5 < 2:
        link = doc.addObject("App::Link", "Link")
        link.LinkedObject, link.LinkTransform = source, bool(seed % 5)
        link.Placement = random_placement(seed + 1)
        source, frame = link, link.Placement * frame if seed % 5 else link.Placement
    profile, found = read(source)
    fine = finely_divided(face)
    exact, size = fine.properties, face.BoundBox.DiagonalLength
    assert profile.Centroid.isEqual(frame.multVec(V(*exact.centroid)), 1e-4 * size)
    assert (found.area, found.ixx, found.iyy) == approx(
        (exact.area, exact.ixx, exact.iyy), rel=2e-4
    )
    assert (found.area, found.iyy) == approx((face.Area, face.MatrixOfInertia.A22), rel=1e-3)
    # FreeCAD's own second moment across a wavy sheet is up to 0.3% out.
    if seed % 6 != 4:
        assert found.ixx == approx(face.MatrixOfInertia.A11, rel=1e-3)
    stated = twb.section_of(profile).accuracy + fine.accuracy
    assert found.torsion_constant == approx(exact.torsion_constant, rel=min(stated, 1e-3))
    assert found.warping_constant == approx(exact.warping_constant, rel=5e-3)


@pytest.mark.parametrize("seed", range(8))
def test_random_parts_that_overlap(doc, seed):
    random = np.random.default_rng(seed)
    tube = random_face(seed % 2 + 6 * seed)
    size = tube.BoundBox.XLength
    bar = plate(-0.6 * size, 0, 1.2 * size, size * 10 ** random.uniform(-3, -1.5))
    bar.rotate(V(), V(0, 0, 1), random.uniform(10, 80))
    sources = as_drawn(doc, [tube, bar.copy()], FORMS[seed % 2])
    for source in sources:
        source.Placement = random_placement(seed) * source.Placement
    profile, found = read(sources)
    whole = tube.fuse(bar).removeSplitter().Faces[0]
    exact, inertia = finely_divided(whole).properties, whole.MatrixOfInertia
    assert found.cells == 2 and "overlap" in profile.Notes[0]
    assert (found.area, found.ixx + found.iyy) == approx((whole.Area, inertia.A33), rel=1e-3)
    assert (found.torsion_constant, found.warping_constant) == approx(
        (exact.torsion_constant, exact.warping_constant), rel=5e-3
    )


def test_a_seam_is_no_boundary(doc):
    side = Part.LineSegment(V(25, 0), V(30, 0)).toShape()
    ring = side.revolve(V(), V(0, 0, 1), 360)
    keyhole = [(0, 0), (90, 0), (90, 60), (0, 60), (0, 0), (5, 5), (5, 55), (85, 55), (85, 5)]
    framed = Part.Face(Part.makePolygon([V(*point) for point in (*keyhole, (5, 5), (0, 0))]))
    for shape in (ring, ring.extrude(V(0, 0, 700))):
        profile, found = read(feature(doc, shape))
        assert found.torsion_constant == approx(math.pi / 2 * (30**4 - 25**4), rel=2e-4)
        assert (found.cells, found.warping_constant, profile.Notes) == (1, 0, [])
    assert read(feature(doc, framed))[1].area == approx(90 * 60 - 80 * 50)


def test_a_bore_of_two_half_circles_is_round(doc):
    rings = [[arc((r, 0), (0, side * r), (-r, 0)) for side in (1, -1)] for r in (50, 4)]
    assert read(feature(doc, hollow(*rings)))[1].warping_constant == 0


@pytest.mark.skipif(not FILES.is_dir(), reason="the public files are not beside the project")
def test_the_round_tube_of_bim(doc):
    found = read(App.openDocument(str(FILES / "bim-round-tube.FCStd")).Structure)[1]
    assert (found.area, found.torsion_constant) == approx((574.03, 469_364), rel=2e-4)


@pytest.mark.parametrize("form", FORMS)
def test_a_part_inside_another_is_no_hole(doc, form):
    profile, found = read(as_drawn(doc, [plate(0, 0, 300, 600), plate(50, 50, 100, 100)], form))
    assert (found.area, found.cells) == approx((180_000, 0)) and "overlap" in profile.Notes[0]


def test_a_short_solid_inside_a_long_one(doc):
    boxes = Part.makeBox(300, 600, 2000), Part.makeBox(100, 100, 500, V(50, 50, 700))
    profile, found = read([feature(doc, box) for box in boxes])
    assert found.area == approx(180_000) and "overlap" in profile.Notes[0]


@pytest.mark.parametrize("form", [*FORMS, "sketch"])
def test_parts_that_overlap_are_fused(doc, form):
    tee = [plate(-50, 90, 100, 10), plate(-5, 0, 10, 95)]
    box = [plate(0, 0, 100, 5), plate(95, 0, 5, 60), plate(0, 55, 100, 5), plate(0, 0, 5, 60)]
    for faces, area, cells in ((tee, 1900, 0), (box, 1500, 1)):
        profile, found = read(as_drawn(doc, faces, form))
        assert (found.area, found.cells) == approx((area, cells))
        assert ["overlap" in note for note in profile.Notes].count(True) == 1


def test_a_sleeve_that_fits_a_tube_exactly(doc):
    tubes = [hollow([Part.makeCircle(r + 3)], [Part.makeCircle(r)]) for r in (40, 43)]
    tubes[1].rotate(V(), V(0, 0, 1), 40)
    profile, found = read(as_drawn(doc, tubes, "solids"))
    assert found.torsion_constant == approx(math.pi / 2 * (46**4 - 40**4), rel=2e-4)
    assert "touch" in profile.Notes[0]


def test_a_reading_that_is_not_the_face_is_refused(doc):
    tube = hollow([Part.makeCircle(50)], [Part.makeCircle(49.5)])
    profile = read(feature(doc, tube))[0]
    profile.GapTolerance = 2
    doc.recompute()
    assert "its area is 785" in profile.Status and "against 156.29" in profile.Status
    assert math.isnan(profile.Area.Value)


def test_a_dome_is_not_its_flat_rim(doc):
    dome = Part.makeSphere(50, V(), V(0, 0, 1), 30, 90).Faces[0]
    with pytest.raises(tw.ThinWallError):
        read(feature(doc, dome))


def test_a_spline_of_flats_and_bends(doc):
    edges = [line((0, 0), (500, 0)), arc((500, 0), (502, 2), (500, 4)), line((500, 4), (0, 4))]
    joined = edges[0].toNurbs().Edge1.Curve
    for edge in edges[1:]:
        assert joined.join(edge.toNurbs().Edge1.Curve)
    found = read(feature(doc, Part.Wire([joined.toShape(), line((0, 4), (0, 0))])))[1]
    assert found.area == approx(2000 + 2 * math.pi, rel=1e-6)


@pytest.mark.parametrize("kind", ["App::Link", "App::LinkGroup"])
def test_an_element_lies_where_its_array_puts_it(doc, kind):
    bar, array = feature(doc, Part.makeBox(10, 100, 900)), doc.addObject(kind, "Array")
    if kind == "App::Link":
        array.LinkedObject, array.ElementCount = bar, 3
    else:
        array.setLink([feature(doc, Part.makeBox(5, 5, 90)), bar])
    array.ElementList[1].Placement.Base, array.Placement.Base = V(200, 0, 0), V(0, 1000, 0)
    doc.recompute()
    profiles = [read(source)[0] for source in (array.ElementList[1], (array, "1."))]
    for y in (1000, 3000):
        array.Placement.Base = V(0, y, 0)
        doc.recompute()
        assert [tuple(p.Centroid) for p in profiles] == [approx((205, y + 50, 0))] * 2
    assert not troubled(doc)


@pytest.mark.parametrize("scale", [(2, 2, 2), (2, 3, 1), (-1, 1, 1)])
def test_a_link_that_scales_or_mirrors(doc, scale):
    face = hollow([Part.makeCircle(20, V(30, 0))], [Part.makeCircle(16, V(31, 0))])
    link = doc.addObject("App::Link", "Link")
    link.LinkedObject, link.ScaleVector = feature(doc, face.extrude(V(0, 0, 900))), V(*scale)
    profile, found = read(link)
    assert found.area == approx(144 * math.pi * abs(scale[0] * scale[1]), rel=1e-4)
    assert profile.Centroid.x == approx(scale[0] * (30 - 256 / 144), rel=1e-4)


def test_two_holes_that_overlap_are_not_guessed_at(doc):
    sketch = make_sketch(
        doc, rectangle(0, 0, 99, 99) + rectangle(9, 9, 50, 50) + rectangle(40, 40, 30, 30)
    )
    with pytest.raises(tw.ThinWallError, match="crosses itself"):
        read(sketch)
