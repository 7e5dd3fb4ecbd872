"""A member takes its solid's material, and shows the values that it uses."""

import math

import FreeCAD as App
import Part
import pytest
from pytest import approx

import thinwall as tw
import ThinWallWorkbench as twb
from saved_documents import SAVED
from sketching import STEEL, channel_member, lines, make_sketch, reopened, troubled

ALUMINIUM = {
    "YoungsModulus": "68900 MPa",
    "PoissonRatio": "0.33",
    "Density": "2700 kg/m^3",
    "YieldStrength": "276 MPa",
}
BAR = [(0, 0), (10, 0), (10, 60), (0, 60), (0, 0)]


def library(name):
    manager = pytest.importorskip("Materials", reason="from FreeCAD 1.0").MaterialManager()
    return next(card for card in manager.Materials.values() if card.Name == name)


def card(doc, values=ALUMINIUM):
    material = doc.addObject("App::MaterialObjectPython", "Alloy")
    material.Material = values
    return material


def structure(doc, material):
    bar = pytest.importorskip("Arch").makeStructure(length=10, width=60, height=1000)
    bar.Material = material
    doc.recompute()
    return bar


def body(doc):
    made = doc.addObject("PartDesign::Body", "Body")
    sketch = make_sketch(doc, lines(BAR))
    made.addObject(sketch)
    pad = made.newObject("PartDesign::Pad", "Pad")
    pad.Profile, pad.Length = sketch, 1000
    doc.recompute()
    return made


def tie(source, material=None):
    """A bar of 600 mm² that is pulled by 60 kN."""
    held, pull = [tw.Support.fixed(0)], [tw.PointLoad(1000, fz=6e4)]
    return twb.make_member(twb.make_profile(source), 1000, material, held, pull)


def modulus(member):
    """As the member's stretch gives it, which the property must show too."""
    used = 100 * 1000 / twb.result_of(member).displacement(1000, (5, 30))[2]
    assert member.YoungsModulus.getValueAs("MPa").Value == approx(used)
    return approx(used)


def link_to(obj):
    link = obj.Document.addObject("App::Link", "Link")
    link.LinkedObject = obj
    return link


def part_with(obj):
    part = obj.Document.addObject("App::Part", "Part")
    part.addObject(obj)
    return part


@pytest.mark.parametrize(
    "pick",
    [lambda b: b, lambda b: b.Tip, lambda b: b.Group[0], link_to, part_with],
    ids=["Body", "Pad", "sketch", "Link", "Part"],
)
def test_a_member_takes_and_follows_the_material_of_its_body(doc, pick):
    aluminium, solid = library("Aluminum-6061-T6"), body(doc)
    source = pick(solid)
    doc.recompute()
    early = tie(source)
    assert modulus(early) == 210e3
    solid.ShapeMaterial = aluminium
    late, explicit = tie(source), tie(source, STEEL)
    doc.recompute()
    stated = App.Units.Quantity(aluminium.getPhysicalValue("YoungsModulus")).getValueAs("MPa")
    assert modulus(early) == stated.Value and modulus(late) == stated.Value
    assert modulus(explicit) == 210e3 and "Aluminum-6061-T6" in explicit.Warnings[0]
    assert not troubled(doc)


def test_a_material_that_is_only_a_colour_is_refused(doc):
    brass, solid = library("Brass"), body(doc)
    solid.ShapeMaterial = brass
    with pytest.raises(tw.ThinWallError, match="Brass has no YoungsModulus"):
        twb.result_of(tie(solid))


def test_a_bim_material_is_followed_until_a_value_is_typed(doc, tmp_path):
    tie(link_to(structure(doc, card(doc))))
    doc.recompute()
    doc = reopened(doc, tmp_path)
    member, doc.UndoMode = doc.Member, 1
    assert modulus(member) == 68900
    doc.Alloy.Material = {**ALUMINIUM, "YoungsModulus": "72 GPa"}
    assert modulus(member) == 72e3
    assert twb.sweep(member, "YoungsModulus", [5e4]).errors == ("",) and member.MaterialFromSolid
    doc.openTransaction("Type")
    member.YoungsModulus = "70 GPa"
    doc.commitTransaction()
    assert modulus(member) == 70e3 and not member.MaterialFromSolid
    doc.undo()
    assert modulus(member) == 72e3 and member.MaterialFromSolid


def test_a_copy_and_a_revived_member_still_follow(doc):
    member = tie(structure(doc, card(doc)))
    copy = doc.copyObject(member)
    member.Proxy = None
    assert modulus(member) == 68900 and member.MaterialFromSolid and copy.MaterialFromSolid


def test_a_material_without_values_never_becomes_steel(doc):
    member = tie(structure(doc, card(doc, {"Density": "500 kg/m^3"})))
    doc.recompute()
    assert "Alloy has no YoungsModulus" in member.Status
    member.YieldStress = "24 MPa"
    doc.recompute()
    assert math.isnan(member.PeakVonMises.Value) and "Young's modulus" in member.Status


def test_solids_of_two_materials_are_refused(doc):
    other = card(doc, {**ALUMINIUM, "YoungsModulus": "110 GPa"})
    bars = [structure(doc, card(doc)), structure(doc, other)]
    bars[1].Placement.Base.x = 10
    doc.recompute()
    with pytest.raises(tw.ThinWallError, match="of both Alloy001 and Alloy"):
        twb.result_of(tie(bars))


def test_a_curved_beam_takes_its_solids_material(doc):
    ring = doc.addObject("Part::Feature", "Ring")
    face = Part.Face(Part.makePolygon([App.Vector(x, y + 500) for x, y in BAR]))
    ring.Shape = face.revolve(App.Vector(), App.Vector(1, 0, 0), 90)
    ring.addProperty("App::PropertyLink", "Material")
    ring.Material = card(doc)
    beam = twb.make_curved_beam(ring)
    doc.recompute()
    assert beam.StraightMoment.getValueAs("N*mm").Value == approx(276 * 10 * 60**2 / 4)
    assert beam.YieldStress.getValueAs("MPa").Value == approx(276)


def test_a_material_source_shows_its_values(doc):
    member = tie(body(doc), STEEL)
    member.MaterialSource = source = card(doc)
    assert modulus(member) == 68900 and member.PoissonRatio == approx(0.33)
    assert member.Density.getValueAs("kg/m^3").Value == approx(2700)
    source.Material = {"YoungsModulus": "70 GPa", "PoissonRatio": "0.3"}
    member.YoungsModulus = "1 GPa"
    assert modulus(member) == 70e3 and member.YieldStress.Value == 0
    assert not troubled(doc)


def test_a_sweep_varies_a_value_that_a_source_gives(doc):
    member = channel_member(doc, loads=[tw.LineLoad(qy=-1)])[2]
    member.MaterialSource = source = card(doc)
    soft, stiff = twb.sweep(member, "YoungsModulus", [5e4, 1e5])["Member.PeakDeflection"]
    assert soft == approx(2 * stiff) and member.MaterialSource == source
    assert member.YoungsModulus.getValueAs("MPa").Value == approx(68900)


def test_a_saved_member_keeps_its_own_material(doc):
    assert not App.openDocument(str(SAVED[0])).Member.MaterialFromSolid


def test_centre_lines_keep_the_material_of_their_outline(doc):
    angle = [(0, 0), (60, 0), (60, 4), (4, 4), (4, 60), (0, 60), (0, 0)]
    bar = pytest.importorskip("Arch").makeStructure(make_sketch(doc, lines(angle)), height=1000)
    bar.Material = alloy = card(doc)
    member = twb.make_member(twb.make_centre_lines(twb.make_profile(bar)), 1000)
    twb.set_supports(member, "Cantilever")
    for text, value in (("68900 MPa", 68900), ("70 GPa", 70000)):
        alloy.Material = {**ALUMINIUM, "YoungsModulus": text}
        assert approx(value) == twb.result_of(member).member.material.E


@pytest.mark.parametrize("kind, link", [("Part::MultiFuse", "Shapes"), ("Part::Compound", "Links")])
def test_a_fusion_of_two_materials_is_refused(doc, kind, link):
    parts = []
    for x, name in ((0, "Steel-S355J2G3"), (5, "Aluminum-6061-T6")):
        material, part = library(name), doc.addObject("Part::Feature", "Strip")
        part.Shape, part.ShapeMaterial = Part.makeBox(5, 60, 1000, App.Vector(x, 0, 0)), material
        parts.append(part)
    whole = doc.addObject(kind, "Whole")
    setattr(whole, link, parts)
    with pytest.raises(tw.ThinWallError, match="of both"):
        twb.result_of(tie(whole))
