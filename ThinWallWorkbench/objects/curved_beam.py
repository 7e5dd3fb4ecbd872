"""A profile bent into an arc."""

from __future__ import annotations

import math
from typing import Any, NamedTuple, Sequence

import FreeCAD
import numpy as np
import Part

from thinwall.host import mechanics as core
from thinwall.host.figures import efficiency_figure
from thinwall.host.geometry import Array, left_of
from thinwall.host.mechanics import Entry, Field
from thinwall.host.messages import Notice, marked, notices_of, phrase, positive, refusal, warning

from ..freecad_types import Amount, Named
from ..object_types import (
    CurvedBeamObject,
)
from ..reading.placement import as_array, global_placement, global_shape, into_frame, place
from ..resources import tr
from ..units import core_value, user_lettering, user_units
from . import material as materials
from .base import nothing_left_on_error
from .cache import fingerprint, recall
from .currency import linked, up_to_date
from .lookup import is_a, original
from .map_display import RANGE
from .marks import vector
from .profile import Profile, make_profile
from .progress import stage
from .properties import Property, camel, choices, read, result, write
from .stress_map import DEFORMATION, FieldAnalysis

ELASTIC, PLASTIC = marked("Elastic"), marked("Plastic limit")
_TOWARDS = {"-y": (0.0, -1.0), "+y": (0.0, 1.0), "-x": (-1.0, 0.0), "+x": (1.0, 0.0)}
# Attribute of the core's beam, kind, description.
_RESULTS = (
    ("straight_moment", "moment", marked("Plastic moment if straight")),
    ("limit_moment", "moment", marked("Limit moment (lower bound)")),
    ("elastic_moment", "moment", marked("First-yield moment")),
    ("efficiency", "ratio", marked("Plastic efficiency")),
    ("flexibility_factor", "ratio", marked("Flexibility factor")),
)
_I_BEAM = (
    ("lower_bound", "moment", marked("Massonnet and Save: lower bound")),
    ("upper_bound", "moment", marked("Massonnet and Save: upper bound")),
    ("outer_flange_efficiency", "ratio", marked("Efficiency of the outer flange")),
    ("inner_flange_efficiency", "ratio", marked("Efficiency of the inner flange")),
    ("neutral_radius", "length", marked("Neutral radius")),
)


class _Bend(NamedTuple):
    """`start` is the angle from the section's plane at which the arc begins."""

    radius: float
    towards: tuple[float, float]
    angle: float
    start: float = 0.0


class CurvedBeam(materials.WithMaterial[CurvedBeamObject], FieldAnalysis[CurvedBeamObject]):
    view = "field.CurvedBeamView"
    owner_link = "Profile"
    properties = (
        Property("Profile", "LinkGlobal", "Beam", "The cross-section"),
        Property("Arc", "LinkSubGlobal", "Beam", "A circular edge that gives the curvature"),
        Property("Radius", "length", "Beam", "From the centre of curvature to the centroid"),
        Property(
            "Centre", "Enumeration", "Beam", "Side of the centre of curvature", tuple(_TOWARDS)
        ),
        Property("Angle", "angle", "Beam", "How much of the arc is drawn", math.pi / 2),
        Property("TwistHeld", "Bool", "Beam", "An unsymmetric section is held all along", True),
        *materials.PROPERTIES,
        Property("Solution", "Enumeration", "Display", "Which stresses", (ELASTIC, PLASTIC)),
        Property(
            "Moment",
            "moment",
            "Display",
            "Positive closes the arc; 0 is at first yield",
            zero=marked("at first yield"),
        ),
        Property(
            "Field", "Enumeration", "Display", "What is shown", choices(core.CURVED_QUANTITIES)
        ),
        *DEFORMATION,
        *RANGE,
        *(result(camel(key), kind, "Results", tip) for key, kind, tip in _RESULTS),
        result("ElasticEfficiency", "ratio", "Results", "First-yield over straight plastic moment"),
        result("EffectiveWidths", "FloatList", "Results", "Of each flange from outside in, in mm"),
        *(result(camel(key), kind, "I-beam", tip) for key, kind, tip in _I_BEAM),
        result("FieldType", "String", "I-beam", "The type of the stress field: A, B or C"),
    )

    def irrelevant(self, obj: CurvedBeamObject) -> set[str]:
        hidden = super().irrelevant(obj) | ({"Moment"} if obj.Solution == PLASTIC else set())
        is_given = obj.Arc or getattr(obj.Profile, "Revolved", False)
        return hidden | ({"Radius", "Centre", "Angle"} if is_given else set())

    def solution(self, obj: CurvedBeamObject) -> tuple[str, core.CurvedBeam, _Bend]:
        profile = linked(obj, "Profile", Profile)
        section = profile.Proxy.reading(profile).section
        bend, material = (
            _bend(obj, np.array(section.properties.centroid)),
            materials.material_of(obj),
        )
        key = fingerprint(profile.Fingerprint, bend.radius, bend.towards, material, obj.TwistHeld)
        options: dict[str, Any] = {"towards": bend.towards, "twist_held": obj.TwistHeld}
        return (
            key,
            recall(key, lambda: core.CurvedBeam(section, bend.radius, material, **options)),
            bend,
        )

    def capacity_notices(self, obj: CurvedBeamObject) -> list[Notice]:
        """On the moments of resistance, whatever is shown."""
        beam = self.solution(obj)[1]
        return [*notices_of(beam), *(notices_of(beam.i_beam) if beam.i_beam else ())]

    def field(self, obj: CurvedBeamObject) -> Field:
        def make() -> Field:
            _, beam, bend = self.solution(obj)
            if obj.Solution == PLASTIC:
                return beam.limit_field(obj.Field, bend.angle)
            return beam.field(_shown_moment(obj), obj.Field, bend.angle)

        return self.remembered(obj.Fingerprint, make)

    def yield_stress(self, obj: CurvedBeamObject) -> float:
        return self.solution(obj)[1].material.fy or 0.0

    def caption(self, obj: CurvedBeamObject) -> str:
        moment = user_units().show(_shown_moment(obj), "moment")
        return f"{obj.Label}\n{tr(obj.Solution)}, M = {moment}"

    def compute(self, obj: CurvedBeamObject) -> dict[str, Any]:
        key, beam, bend = self.solution(obj)
        if not 0 < bend.angle <= math.tau * (1 + 1e-9):
            raise refusal(
                "out-of-range",
                "the angle must lie between {least:angle} and {most:angle}",
                least=0,
                most=math.tau,
            )
        axis, centre = vector(left_of(np.array(bend.towards))), vector(beam.centre_of_curvature)
        turn = FreeCAD.Rotation(axis, math.degrees(bend.start))
        place(
            obj, global_placement(obj.Profile) * FreeCAD.Placement(FreeCAD.Vector(), turn, centre)
        )
        if not math.isclose(obj.Radius.Value, bend.radius):
            obj.Radius = bend.radius
        results = {camel(name): getattr(beam, name) for name, *_ in _RESULTS}
        notices = self.capacity_notices(obj)
        if beam.i_beam is not None:
            results.update({camel(name): getattr(beam.i_beam, name) for name, *_ in _I_BEAM})
            results["FieldType"] = beam.i_beam.field_type
        if obj.Solution == ELASTIC and abs(read(obj, "Moment")) > beam.elastic_moment:
            notices.append(
                warning(
                    "beyond-first-yield",
                    "The moment is beyond first yield: the stresses shown are elastic only. Show "
                    "the plastic limit, or keep the moment below {moment:moment.4}.",
                    moment=beam.elastic_moment,
                )
            )
        return {
            **results,
            "ElasticEfficiency": beam.elastic_moment / beam.straight_moment,
            "EffectiveWidths": [flange.effective_width for flange in beam.flanges],
            "Premises": materials.doubts(obj),
            "Notices": notices,
            "Fingerprint": fingerprint(key, bend, obj.Solution, obj.Moment.Value, obj.Field),
        }

    def entries(self, obj: CurvedBeamObject, brief: bool = False) -> list[Entry]:
        _, beam, _ = self.solution(obj)
        entries = [Entry("radius", marked("Radius"), "R", beam.radius, "length")]
        entries += [Entry(key, tip, "", getattr(beam, key), kind) for key, kind, tip in _RESULTS]
        entries += [
            Entry(
                f"effective_width_{n}",
                marked("Effective width of flange"),
                str(n),
                f.effective_width,
                "length",
            )
            for n, f in enumerate(beam.flanges, 1)
        ]
        if beam.i_beam is not None:
            entries += [
                Entry(key, tip, "", getattr(beam.i_beam, key), kind) for key, kind, tip in _I_BEAM
            ]
            entries.append(
                Entry("field_type", marked("Type of stress field"), "", obj.FieldType, "text")
            )
        return entries

    def figures(self, obj: CurvedBeamObject) -> list[Any]:
        key, beam, _ = self.solution(obj)
        with stage(obj.Label) as progress:
            curve = recall(fingerprint("curve", key), lambda: beam.efficiency_curve(None, progress))
        return [efficiency_figure(curve, user_lettering(), beam.radius)]


def _shown_moment(obj: CurvedBeamObject) -> float:
    if obj.Solution == PLASTIC:
        return float(read(obj, "LimitMoment"))
    return float(read(obj, "Moment") or read(obj, "ElasticMoment"))


def _bend(obj: CurvedBeamObject, centroid: Array) -> _Bend:
    if obj.Arc:
        return _bend_of_arc(obj, centroid)
    if obj.Profile.Revolved:
        return _Bend(float(centroid[1]), _TOWARDS["-y"], read(obj.Profile, "RevolvedAngle"))
    return _Bend(obj.Radius.Value, _TOWARDS[obj.Centre], read(obj, "Angle"))


def _bend_of_arc(obj: CurvedBeamObject, centroid: Array) -> _Bend:
    source, names = obj.Arc
    edges = global_shape(source, names[0] if names else "").Edges
    if len(edges) != 1 or not isinstance(edges[0].Curve, Part.Circle):
        raise refusal(
            "bad-arc", "the picked edge of {label} is not a circular arc", label=source.Label
        )
    edge, circle, frame = edges[0], edges[0].Curve, global_placement(obj.Profile)
    angle = edge.LastParameter - edge.FirstParameter
    middle = edge.valueAt(edge.FirstParameter + angle / 2)
    centre, tip, middle = into_frame(
        frame, as_array([circle.Center, circle.Center + circle.Axis, middle])
    )
    axis = tip - centre
    if abs(axis[2]) > 1e-6 or abs(centre[2]) > 1e-6 * circle.Radius:
        raise refusal(
            "bad-arc",
            "the arc of {label} is not square to the profile: its axis must lie in the profile's "
            "plane. Move one of them, or give a radius instead",
            label=source.Label,
        )
    inward = left_of(axis[:2]) * ((centre[:2] - centroid) @ left_of(axis[:2]))
    radius = positive(np.hypot(*inward), phrase("the radius of curvature"), "length")
    x, y = inward / radius
    start = math.atan2(middle[2], (centre - middle)[:2] @ (x, y)) - angle / 2
    return _Bend(radius, (float(x), float(y)), angle, start)


def make_curved_beam(
    source: Named,
    radius: Amount | None = None,
    material: materials.GivenMaterial | None = None,
    arc: tuple[Named, str | Sequence[str]] | Named | None = None,
) -> CurvedBeamObject:
    """A curved beam of a profile with a `radius` or an `arc`, or of a revolved solid.

    `radius` runs to the centroid from a centre of curvature below it. `arc` is (object, edge
    name). `material` is as for a member, and needs a yield stress.
    """
    given = original(source)
    is_profile = is_a(given, Profile)
    if (radius is not None) + (arc is not None) != (is_profile and not given.Revolved):
        raise refusal(
            "bad-arc",
            "a curved beam needs a profile with either a radius or an arc, or a revolved solid",
        )
    if not hasattr(given, "InList"):
        raise refusal(
            "wrong-type", "expected a profile or a revolved solid, not {given:quoted}", given=given
        )
    with nothing_left_on_error(given.Document):
        profile = given if is_profile else make_profile(given)
        if not is_profile:
            profile.Revolved = True
        obj = CurvedBeam.create_under(profile)
        materials.give_material(obj, material)
        write(
            obj, Radius=core_value(radius or 0, "length", phrase("the radius")), Field="von Mises"
        )
        obj.Arc, obj.Deformed = arc, True
    return obj


def curved_beam_of(curved_beam: Named) -> core.CurvedBeam:
    """The core's beam behind a curved-beam object."""
    own = up_to_date(curved_beam, CurvedBeam)
    return own.Proxy.solution(own)[1]
