import math

import FreeCAD as App
import pytest
from pytest import approx

import thinwall as tw
import ThinWallWorkbench as twb
from sketching import STEEL, channel_member, lines, redraw, reopened, troubled
from ThinWallWorkbench.compat import material_cards

SUPPORTS = [
    tw.Support.fixed(0, warping=3e12),
    tw.Support(1700, ux=True, uy=2e3, twist=5e7, at=(0, 100), diaphragm=False),
    tw.LineSupport(ux=0.5, twist=1e3, at=(0, -100), start=200, end=900),
    tw.Support.fork(3000),
]
LOADS = [
    tw.PointLoad(1000, 1e3, -2e3, 3e3, 4e5, 5e5, at=(75, 100)),
    tw.LineLoad(1, -2, (0, 100), 100, 2500, qz=0.5, qy_end=-7),
    tw.LineLoad(qy=-1),
    tw.PointTorque(2200, 1e5),
    tw.LineTorque(30, 500, torque_end=90),
    tw.Bimoment(3000, 2e7),
    tw.SelfWeight(1.35, (0, -1, 0.2)),
]


def test_every_support_and_load_survives_the_document(doc, tmp_path):
    _, profile, _ = channel_member(doc)
    material = tw.Material(70e3, 0.33, 200, 2.7e-5)
    given = (3000, material, SUPPORTS, LOADS, [700, tw.Diaphragm(1500, 8)])
    expected = tw.Member(twb.section_of(profile), *given).solve()
    name = twb.make_member(profile, *given).Name
    doc.recompute()
    doc = reopened(doc, tmp_path)
    assert not troubled(doc)
    member = doc.getObject(name)
    result = twb.result_of(member)
    assert result.member.material.unit_weight == approx(material.unit_weight)
    assert result.member.supports == expected.member.supports
    assert result.member.diaphragms == expected.member.diaphragms
    for quantity in expected.quantities:
        assert result.peak(quantity.name).value == approx(expected.peak(quantity.name).value)
    assert member.PeakBimoment.getValueAs("N*mm^2").Value == approx(expected.peak("bimoment").value)
    assert member.PeakVonMises.getValueAs("MPa").Value == approx(expected.peak().value)
    assert member.PeakTwist.getValueAs("rad").Value == approx(expected.peak("twist").value)
    assert member.Loads[0].Mx.getValueAs("N*m").Value == approx(400)


def test_reactions_meet_statics_and_the_end_support_follows_the_length(doc):
    _, _, member = channel_member(doc)
    assert [force.y for force in member.ReactionForces] == approx([10e3, 5e3])
    member.Length = "5 m"
    doc.recompute()
    assert [force.y for force in member.ReactionForces] == approx([12e3, 3e3])
    assert member.Shape.Edge1.Length == approx(5000)


def test_results_work_in_expressions(doc):
    channel_member(doc)
    box, other = (doc.addObject("Part::Box", "Box") for _ in range(2))
    box.setExpression("Length", "Profile.TorsionConstant / Profile.Area / 1 mm")
    other.setExpression("Width", "abs(Profile.ShearCentre.x)")
    doc.Profile.Thickness = doc.Profile.Thickness2 = 6
    doc.recompute()
    assert not troubled(doc)
    assert (box.Length.Value, other.Width.Value) == approx((12, 3 * 75**2 / 650))


def test_a_load_on_a_vertex_follows_the_sketch(doc):
    sketch, _, member = channel_member(doc)
    member.Loads[0].ActsAt, member.Loads[0].Vertex = "Vertex", (sketch, "Vertex1")
    redraw(sketch, lines([(120, 100), (0, 100)]))
    assert twb.result_of(member).member.loads[0].at == approx((120, 100))


def test_a_load_off_the_member_is_named_by_its_label(doc):
    _, _, member = channel_member(doc)
    member.Loads[0].Label, member.Loads[0].Station = "Hoist", 3500
    doc.recompute()
    assert "Hoist at z = 3500 mm is off the member" in member.getStatusString()
    assert math.isnan(member.PeakVonMises.Value)


def test_a_mechanism_names_its_freedom(doc):
    _, _, member = channel_member(doc)
    for support in member.Supports:
        support.Twist = "Free"
    doc.recompute()
    assert "nothing holds the twist" in member.getStatusString()


def test_a_refused_member_leaves_nothing_behind(doc):
    _, profile, _ = channel_member(doc)
    before = len(doc.Objects)
    with pytest.raises(tw.ThinWallError, match="load"):
        twb.make_member(profile, 1000, STEEL, [tw.Support.fixed(0)], ["heavy"])
    assert len(doc.Objects) == before


def test_material_from_freecad(doc):
    _, profile, _ = channel_member(doc)
    card = doc.addObject("App::MaterialObjectPython", "Aluminium")
    card.Material = {"YoungsModulus": "70 GPa", "PoissonRatio": "0.33", "Density": "2700 kg/m^3"}
    member = twb.make_member(profile, 1000, card, [tw.Support.fixed(0)], [tw.SelfWeight()])
    doc.recompute()
    assert member.ReactionForces[0].y == approx(3425e3 * 2700e-9 * 9.80665)
    card.Material = {**card.Material, "YoungsModulus": "69000 MPa"}
    assert approx(69e3) == twb.result_of(member).member.material.E
    steel = next(values for name, values in material_cards().items() if "S235" in name)
    built = twb.make_member(profile, 1000, steel, [tw.Support.fixed(0)])
    assert twb.result_of(built).member.material.fy == approx(235)


def test_only_what_changed_is_solved_again(doc):
    _, profile, member = channel_member(doc)
    colours = twb.make_stress_map(member)
    section, result = twb.section_of(profile), twb.result_of(member)
    colours.Field = "shear"
    doc.recompute()
    assert twb.result_of(member) is result
    member.Loads[0].Fy = "-30 kN"
    doc.recompute()
    assert twb.section_of(profile) is section
    assert colours.Peak == approx(2 * result.peak("shear").value)


def test_combinations_factor_their_cases(doc):
    _, _, member = channel_member(doc, loads=[])
    twb.add_load(member, tw.LineLoad(qy=-2), case="Dead")
    twb.add_load(member, tw.PointLoad(1500, fy=-1e3), case="Live")
    twb.add_combination(member, "ULS", {"Dead": 1.35, "Live": 1.5})
    assert twb.result_of(member, "ULS").reactions[0].fy == approx(1.35 * 3000 + 1.5 * 500)
    member.Loading = "Live"
    assert twb.result_of(member).reactions[0].fy == approx(500)
    member.Loads[0].Case = "Daed"
    doc.recompute()
    assert "'Dead', which has no loads" in member.Status


def test_diagrams_peak_at_the_closed_forms(doc):
    _, profile, member = channel_member(doc, loads=[tw.PointLoad(1500, fy=-2e3)])
    omega = twb.make_diagram(profile)
    flow = twb.make_diagram(member, "shear flow", station=500)
    doc.recompute()
    assert omega.Peak == approx(100 * (75 + profile.ShearCentre.x))
    midline_inertia = 8.5 * 200**3 / 12 + 2 * 75 * 11.5 * 100**2
    assert flow.Peak == approx(1e3 * (75 * 11.5 * 100 + 8.5 * 100**2 / 2) / midline_inertia)


@pytest.mark.parametrize("name", ["Sketch", "Profile", "Member"])
def test_deleting_what_others_use_leaves_no_number(doc, name):
    doc.UndoMode = 1
    colours = twb.make_stress_map(channel_member(doc)[2])
    doc.recompute()
    peak = colours.Peak
    doc.openTransaction("Delete")
    doc.removeObject(name)
    doc.recompute()
    doc.commitTransaction()
    assert math.isnan(colours.Peak) and "deleted" in colours.Status
    doc.undo()
    doc.recompute()
    assert colours.Peak == approx(peak)
    assert not troubled(doc)


def test_copies_are_independent_in_this_and_another_document(doc):
    _, profile, member = channel_member(doc)
    peak = member.PeakVonMises.Value
    for target in (doc, App.newDocument("Other")):
        copy = target.copyObject(member, True)
        copy.Profile.touch()
        target.recompute()
        assert copy.PeakVonMises.Value == approx(peak)
        copy.Profile.Thickness = 20
        target.recompute()
        assert copy.Profile.Area.Value == approx(5725)
    assert profile.Area.Value == approx(3425)
