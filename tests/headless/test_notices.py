"""Where an object's notices show, in which words, and how its errors are reported."""

import re
import sys

import FreeCAD as App
import Part
import pytest
from pytest import approx

import thinwall as tw
import ThinWallWorkbench as twb
from sketching import BOX, CHANNEL, STEEL, channel_member, lines, make_sketch, rectangle, reopened
from thinwall.notices import Place, warning
from ThinWallWorkbench.objects.import_notices import keep_on
from ThinWallWorkbench.objects.importing import make_source
from ThinWallWorkbench.objects.member import with_names
from ThinWallWorkbench.objects.notices import fault_of, notices_of, reword
from ThinWallWorkbench.objects.profile import Profile

FORKS = [tw.Support.fork(0), tw.Support.fork(3000)]
SLIT_BOX = [*BOX[:-1], (0, 2)]
US = 2


@pytest.fixture
def set_schema():
    before = App.Units.getSchema()
    yield App.Units.setSchema
    App.Units.setSchema(before)


def codes(obj, severity="warning"):
    assert obj.Status == "Current"
    return [notice.code for notice in notices_of(obj) if notice.severity == severity]


def solid(doc, shape):
    obj = doc.addObject("Part::Feature", "Solid")
    obj.Shape = shape
    return obj


def on_forks(profile, loads=()):
    return twb.make_member(profile, 3000, STEEL, FORKS, loads or [tw.LineLoad(qy=-1)])


def made_from(member):
    return [
        twb.make_stress_map(member),
        twb.make_diagram(member, "normal", 100),
        twb.add_check(member, "twist", 1),
    ]


def test_a_doubt_about_the_input_shows_once_on_all_that_is_made_from_it(doc):
    profile = twb.make_profile(make_sketch(doc, lines(SLIT_BOX)), 8)
    member = on_forks(profile)
    others = [twb.make_buckling(member), twb.make_comparison(member), twb.make_diagram(profile)]
    every = [profile, member, *made_from(member), *others, twb.add_check(member, "area", 1)]
    doc.recompute()
    assert [codes(obj).count("hidden-gap") for obj in every] == [1] * len(every)


def test_a_members_own_warnings_reach_what_shows_its_results(doc):
    profile = twb.make_profile(make_sketch(doc, lines(BOX)), 4)
    member = on_forks(profile, [tw.PointLoad(1500, fy=-4e4, at=(0, 200))])
    shown, area = made_from(member), twb.add_check(member, "area", 1)
    doc.recompute()
    assert member.Warnings and not area.Warnings and not profile.Warnings
    assert [obj.Warnings for obj in shown] == [member.Warnings] * len(shown)


def test_a_case_left_out_does_not_bear_on_a_section_constant(doc):
    member = channel_member(doc)[2]
    twb.add_load(member, tw.LineLoad(qy=-1, start=1000, end=2000), "Wind")
    twb.add_combination(member, "Strength", {"Default": 1.5})
    area, colours = twb.add_check(member, "area", 1, fail_on_warnings=True), made_from(member)[0]
    doc.recompute()
    assert area.Passed and not area.Warnings and "case-not-combined" in codes(colours)
    left_out = next(own for own in notices_of(member) if own.code == "case-not-combined")
    assert (left_out.place.load, left_out.place.station) == (1, 1500)


def test_a_check_keeps_the_warning_of_a_loading_that_does_not_govern(doc, tmp_path):
    member = twb.make_member(twb.make_profile(make_sketch(doc, lines(BOX)), 4), 3000, STEEL, FORKS)
    twb.add_load(member, tw.PointLoad(1500, fy=-1e3, at=(0, 200)), "Edge")
    twb.add_load(member, tw.PointLoad(3000, fz=1e5), "Pull")
    for is_strict in (False, True):
        twb.add_check(member, "normal", 235, loadings=["Edge", "Pull"], fail_on_warnings=is_strict)
    twb.add_check(member, "normal", 235, loadings=["Pull"], fail_on_warnings=True)
    doc.recompute()
    mild, strict, sound = twb.run_checks(reopened(doc, tmp_path))
    assert mild.loading == "Pull" and mild.warnings
    assert all(own.endswith("under Edge.") for own in mild.warnings)
    assert (mild.passed, strict.passed, sound.passed) == (True, False, True)
    assert (strict.value, strict.error, strict.failed_on_warnings) == (mild.value, "", True)
    assert "failed-on-warnings" in [own.code for own in strict.notes]


def test_the_cores_numbers_become_the_users_names_and_places(doc):
    _, profile, member = channel_member(doc)
    twb.add_load(member, tw.PointLoad(700, fy=-1, at=(75, 100)), "Crane").Label = "load 0"
    member.Supports[1].Label = "Wall"
    doc.recompute()
    said = warning("some", "See {load:load}, {support:support}.", load=0, support=1)
    (named,) = with_names(member, [said], "Crane")
    assert named == "See load 0, Wall."
    assert named.place == Place(station=700, point=(75, 100), support=1, load=1)
    named = member.Proxy.named(member, warning("some", "See {wall:wall}.", wall=1))
    assert named == "See edge 2." and named.place.point == approx((0, 0))


def test_a_refusal_names_the_load_under_any_loading(doc):
    member = channel_member(doc)[2]
    member.Loading = ["Default"]
    twb.add_load(member, tw.PointLoad(3500, fy=-1), "Crane").Label = "Hoist"
    twb.add_check(member, "twist", 1, loadings=["Crane"])
    (result,) = twb.run_checks(doc)
    assert member.Status == "Current" and result.error.startswith("Hoist ")
    assert (result.error.place.load, result.error.place.station) == (1, 3500)


def test_the_refusals_and_the_warning_that_panels_offer_a_remedy_for(doc):
    two = twb.make_profile(make_sketch(doc, rectangle(0, 0, 5, 50) + rectangle(20, 0, 5, 50)))
    cone = twb.make_profile(solid(doc, Part.makeCone(10, 20, 500)))
    doc.recompute()
    assert (fault_of(two).code, fault_of(cone).code) == ("separate-parts", "not-prismatic")
    two.Part, cone.CutAtStation, cone.Station = 3, True, 100
    doc.recompute()
    assert fault_of(two).code == "no-such-part" and "cut-at-station" in codes(cone)


def test_warnings_of_a_material_a_moment_and_a_thickness(doc):
    bar = solid(doc, Part.makeBox(10, 100, 3000))
    bar.addProperty("App::PropertyMap", "Material")
    bar.Material = {"YoungsModulus": "70 GPa", "PoissonRatio": "0.3"}
    member = on_forks(twb.make_profile(bar))
    box = twb.make_profile(make_sketch(doc, lines(BOX)), 8)
    beam = twb.make_curved_beam(box, 3000, STEEL)
    beam.Moment, capacity = "1e10 N*mm", twb.add_check(beam, "limit moment", 1)
    sketch, channel, _ = channel_member(doc)
    assert "other-material" in codes(member)
    assert "beyond-first-yield" in set(codes(beam)) - set(codes(capacity))
    sketch.delGeometry(1)
    sketch.delGeometry(0)
    sketch.addGeometry(
        Part.BSplineCurve([App.Vector(*p) for p in CHANNEL[:3]], None, None, False, 1)
    )
    doc.recompute()
    assert "thickness-in-doubt" in codes(channel)


def test_imported_geometry_keeps_its_notices_as_data(doc, tmp_path, set_schema):
    source = make_source(doc, "File")
    source.Shape = Part.makeCompound([line.toShape() for line in lines(CHANNEL)])
    keep_on(source, [warning("some", "It is {size:length} wide.", size=25.4)])
    source.ImportWarnings += ["From an older file."]
    name = twb.make_profile(source, 5).Name
    profile = reopened(doc, tmp_path).getObject(name)
    set_schema(US)
    profile.touch()
    profile.Document.recompute()
    assert codes(profile) == ["some", "import-doubt"] and profile.Warnings[0] == "It is 1 in wide."


def faulty_models(doc):
    """Each has a refusal, a warning or a note with numbers."""

    def profile(geometry, thickness=None):
        return twb.make_profile(make_sketch(doc, geometry), thickness)

    channel, box = profile(lines(CHANNEL), 8), profile(lines(BOX), 4)
    profile(lines(SLIT_BOX), 8)
    profile(lines([*BOX[:-1], (0, 0.01)]), 8)
    profile(lines(CHANNEL), 70)
    profile(lines(CHANNEL))
    profile(lines(CHANNEL) + lines([(500, 0), (600, 0)]), 8)
    profile(rectangle(0, 0, 5, 50) + rectangle(20, 0, 5, 50))
    profile(lines(CHANNEL), 8).Thickness = -3
    profile(lines(CHANNEL), 8).GapTolerance = -3
    twb.make_profile(solid(doc, Part.makePolygon([(0, 0, 0), (9, 0, 0), (9, 9, 5), (0, 9, 0)])), 1)
    for station in (100, 900):
        twb.make_profile(solid(doc, Part.makeCone(10, 20, 500)), station=station)
    on_forks(channel, [tw.PointLoad(3500, fy=-1)])
    on_forks(channel).Length = -5
    on_forks(channel).YoungsModulus = "-5 MPa"
    on_forks(channel).Loads[0].Start = 4000
    twb.add_support(on_forks(channel), tw.Support.fork(4000))
    twb.add_diaphragm(on_forks(box), 4000)
    twb.make_member(channel, 3000, STEEL, [tw.Support(0, uy=True)], [tw.LineLoad(qy=-1)])
    twb.make_member(channel, 200, STEEL, [tw.Support.fixed(0)], [tw.PointTorque(200, 1e8)])
    twb.make_curved_beam(box, 50, STEEL)
    twb.make_curved_beam(box, 3000, STEEL).Moment = "1e10 N*mm"
    on_forks(box, [tw.PointLoad(1500, fy=-1e6, at=(0, 200))])
    member = on_forks(channel, [tw.PointLoad(1500, fy=-1e6, at=(900, 900))])
    twb.make_diagram(member, "normal", 4000)
    twb.add_check(member, "normal", 1).Limit = "-5 MPa"
    for quantity in ("normal", "twist", "load eccentricity", "buckling factor"):
        twb.add_check(member, quantity, 1)
    return member


def test_with_us_units_no_number_is_in_newtons_or_millimetres(doc, set_schema):
    set_schema(US)
    member = faulty_models(doc)
    places = [result.place for result in twb.run_checks(doc)]
    analyses = [obj for obj in doc.Objects if hasattr(obj, "Fingerprint")]
    assert not [obj.Status for obj in analyses if getattr(fault_of(obj), "code", "") == "internal"]
    texts = [text for obj in analyses for text in (obj.Status, *obj.Warnings, *obj.Notes)]
    sketch = twb.make_shape(doc, "rectangular_tube", depth=100, width=50, thickness=4)
    twb.make_profile(sketch)
    errors = [
        *twb.sweep(member.Loads[0], "Station", [4000], [(member, "PeakTwist")]).errors,
        *twb.sweep(sketch, "Depth", [0]).errors,
    ]
    assert all(error.code for error in errors) and "z = 59.0551 in" in places
    texts += [*places, *errors]
    assert len([text for text in set(texts) if re.search(r"\d\)? (in|ksi|kip)", text)]) > 20
    assert not [text for text in texts if re.search(r"\b(mm|k?N|MPa)\b|mm[²³⁴⁶]", text)]
    # Nor without its unit: these are the models' own sizes in mm.
    assert not [text for text in texts if re.search(r"(?<![\d.,])\b(3000|3500|4000|900)\b", text)]


def test_texts_follow_a_change_of_units_without_a_recompute(doc, set_schema):
    check = twb.add_check(channel_member(doc)[2], "bimoment", 1)
    doc.recompute()
    assert check.Place == "z = 1000 mm"
    set_schema(US)
    assert twb.run_checks(doc)[0].place == "z = 39.3701 in"
    reword(check)
    assert check.Place == "z = 39.3701 in"


def test_an_input_error_is_reported_without_a_traceback(doc, capfd):
    _, profile, member = channel_member(doc)
    profile.Thickness, member.Loads = -1, []
    capfd.readouterr()
    doc.recompute()
    report = "".join(capfd.readouterr())
    assert "Invalid" in profile.State and profile.getStatusString() == profile.Status
    assert "Invalid" in doc.Load.State and "no member" in doc.Load.getStatusString()
    assert "Traceback" not in report and ".py" not in report
    # From 1.0, FreeCAD itself repeats the status of each invalid object after its label.
    own = [line for line in report.splitlines() if not line.startswith(f"{profile.Label}: ")]
    assert len([line for line in own if profile.Status in line]) == 1
    assert not hasattr(sys, "tracebacklimit")


def test_a_bug_keeps_its_traceback_after_an_input_error(doc, capfd, monkeypatch):
    first, second = (twb.make_profile(make_sketch(doc, lines(CHANNEL)), 5) for _ in range(2))
    third = twb.make_profile(first.Sources[0][0], 5)
    compute = Profile.compute
    monkeypatch.setattr(
        Profile, "compute", lambda s, obj: 1 / 0 if obj == second else compute(s, obj)
    )
    first.Thickness = third.Thickness = -1
    second.touch()
    capfd.readouterr()
    doc.recompute()
    report = "".join(capfd.readouterr())
    assert report.count("Traceback") == 1 and "in <lambda>" in report
    assert fault_of(second).code == "internal"


def test_a_check_tells_each_kind_of_warning_once_with_the_governing_numbers(doc):
    member = channel_member(doc, [tw.PointLoad(1000, fx=-3.5e3)])[2]
    for name, factor in (("A", 6), ("B", 8), ("C", 7)):
        twb.add_combination(member, name, {"Default": factor})
    twb.add_check(member, "von Mises", 355)
    (own,) = [own for own in twb.run_checks(doc)[0].warnings if own.code == "yields"]
    ratio = twb.result_of(member, "B").peak().value / 355
    assert f"{ratio:.3g} times" in own and own.endswith(
        "under B, and the like holds under C and A."
    )


def test_unresolved_stresses_are_told_where_stresses_are_shown(doc, monkeypatch):
    monkeypatch.setattr("thinwall.section.outline.unit_stresses.MAX_TRIANGLES", 10)
    profile = twb.make_profile(twb.make_shape(doc, "angle", depth=61, width=47, thickness=7))
    doc.recompute()
    assert "unit_stresses" not in vars(twb.section_of(profile)._model)
    forks = [tw.Support.fork(0), tw.Support.fork(3000)]
    member = twb.make_member(profile, 3000, STEEL, forks, [tw.PointLoad(1500, fy=-100)])
    colours = twb.make_stress_map(member, "shear")
    doc.recompute()
    assert [codes(own).count("stresses-unresolved") for own in (member, colours)] == [1, 1]
