"""The profile: a section read from a sketch, face or solid."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any, Iterable, Sequence

import FreeCAD
import numpy as np

from thinwall.host.geometry import (
    hidden_gaps,
    outline_regions,
)
from thinwall.host.mechanics import (
    SECTION_CONSTANTS,
    Entry,
    Section,
    section_entries,
    shape_notices,
)
from thinwall.host.messages import (
    Notice,
    ThinWallError,
    marked,
    not_negative,
    phrase,
    positive,
    refusal,
)

from ..freecad_types import Amount, Named
from ..object_types import (
    ProfileObject,
)
from ..reading.placement import LocatedError, place
from ..reading.routes import Found, read_member
from ..reading.solids import LENGTHS, Choices
from ..reading.sources import Drawn, Picked, as_sources, read_revolved, read_sources
from ..units import core_value
from . import built, replacement, scheduled, sizes, stored_shapes, wall_groups
from .analysis import Analysis
from .cache import fingerprint, recall
from .currency import expect, up_to_date
from .import_notices import kept_on
from .marks import fault_mark, profile_marks, set_shape, vector
from .naming import with_walls
from .properties import Property, camel, result
from .readings import Reading, read_outline, read_walls
from .sharing import read_shared

CENTRE_LINES, OUTLINE = marked("Centre lines"), marked("Outline")
_THICKNESS, _TOLERANCE = phrase("the thickness"), phrase("the gap tolerance")
_BRIEF = ("centroid", "shear_c", "second_", "plate", "area", "ix", "iy", "torsion", "warping")
_PLATE_MODEL = (
    result("PlateTorsionConstant", "inertia", "Plate model", "J by thin-wall theory"),
    result("PlateWarpingConstant", "warping constant", "Plate model", "Cw by thin-wall theory"),
    result("PlateShearCentre", "point", "Plate model", "The shear centre by thin-wall theory"),
)


class Profile(Analysis[ProfileObject]):
    view = "profile.ProfileView"
    properties = (
        Property("Sources", "LinkSubListGlobal", "Profile", "The sketch, faces, edges or solid"),
        Property(
            "Reading",
            "Enumeration",
            "Profile",
            "Whether the edges are the walls' centre lines or the outline of the material",
            (CENTRE_LINES, OUTLINE),
        ),
        Property("Thickness", "length", "Profile", "Thickness of all walls without their own"),
        Property("WallGroups", "Map", "Profile", "Walls with their own thickness", hidden=True),
        Property("MadeFrom", "LinkListGlobal", "Profile", "The solids whose material it takes"),
        Property("WallPlaces", "StringList", "ThinWall", "Where the walls last were", hidden=True),
        Property("SourceState", "String", "ThinWall", "Identifies the last input", hidden=True),
        Property(
            "GapTolerance",
            "length",
            "Profile",
            "Smaller gaps are closed; 0 is automatic",
            zero=marked("automatic"),
        ),
        Property("Part", "Integer", "Profile", "Which of several separate parts; 0 if only one"),
        Property("CutAtStation", "Bool", "Profile", "Cut a solid that is not prismatic"),
        Property("Station", "length", "Profile", "Where to cut, from the solid's start"),
        Property(
            "LengthTaken",
            "Enumeration",
            "Profile",
            "Where the member starts and ends within mitres and other end cuts",
            tuple(LENGTHS),
        ),
        Property("Revolved", "Bool", "Profile", "The source is a solid of revolution"),
        result("RevolvedAngle", "angle", "Section", "The angle of a solid of revolution"),
        result("Centroid", "point", "Centres", "The centroid, in global coordinates"),
        result("ShearCentre", "point", "Centres", "The shear centre, in global coordinates"),
        result("SecondShearCentre", "point", "Centres", "The shear centre of shear strain alone"),
        result("SizeName", "String", "Section", "Its name in the catalogue, if it has one"),
        result("Cells", "Integer", "Section", "Number of closed cells"),
        result("SolidLength", "length", "Section", "Length of the solid; 0 for a flat source"),
        *(result(camel(key), kind, "Section", tip) for key, _, kind, tip in SECTION_CONSTANTS),
        *_PLATE_MODEL,
        *built.RESULTS,
        *scheduled.INPUT,
        *scheduled.RESULTS,
    )

    def declared(self, obj: ProfileObject) -> tuple[Property, ...]:
        return super().declared(obj) + wall_groups.group_properties(obj)

    def irrelevant(self, obj: ProfileObject) -> set[str]:
        hidden = set() if obj.Revolved else {"RevolvedAngle"}
        hidden |= {"MadeFrom"} if obj.Reading == OUTLINE else set()
        hidden |= {"Reading", "Revolved"} if obj.Solid else {own.name for own in scheduled.RESULTS}
        if obj.Reading == CENTRE_LINES:
            solid = {"Part", "CutAtStation", "Station", "Revolved", "SolidLength", "LengthTaken"}
            return hidden | solid | {own.name for own in (*_PLATE_MODEL, *built.RESULTS)}
        return hidden | ({"Thickness"} if obj.CutAtStation else {"Thickness", "Station"})

    def excused(self, obj: ProfileObject) -> list[Any]:
        return (stored_shapes.excused_in_frame if obj.Solid else stored_shapes.excused)(obj)

    def is_quiet(self, obj: ProfileObject) -> bool:
        """One of many must not hold up their schedule, which names it."""
        return super().is_quiet(obj) or obj.Solid > 0

    def drawn(self, obj: ProfileObject, found: Found | None = None) -> Drawn:
        station = obj.Station.Value if obj.CutAtStation else None
        if obj.Solid:
            choices = Choices(station, obj.Part, obj.LengthTaken)
            return read_member(found or scheduled.found_by(obj), choices)
        if obj.Revolved:
            return read_revolved(obj.Sources)
        return read_sources(obj.Sources, obj.Reading == OUTLINE, station, obj.Part, obj.LengthTaken)

    def read(self, obj: ProfileObject, drawn: Drawn) -> tuple[str, Reading]:
        """The fingerprint and the section of the edges as they are now."""
        tolerance = not_negative(obj.GapTolerance.Value, _TOLERANCE, "length")
        if obj.Reading == OUTLINE:
            key = fingerprint(OUTLINE, obj.Part, tolerance, drawn.names, *drawn.curves)
            size = sizes.size_name_of(obj)  # Two sizes may differ only in how they are made.
            key = fingerprint(key, size) if size else key
            gross = partial(read_shared if obj.Solid else read_outline, drawn, tolerance, obj.Part)
            if drawn.features is None:
                return key, self.remembered(key, gross)
            # A hole that moves leaves the section as it was solved.
            whole = built.key_of(key, drawn.features)
            return whole, self.remembered(
                whole, lambda: replace(recall(key, gross), features=drawn.features)
            )
        thicknesses = wall_groups.thicknesses(obj, drawn)
        key = fingerprint(thicknesses, tolerance, drawn.names, *drawn.curves)
        return key, self.remembered(key, lambda: read_walls(drawn, thicknesses, tolerance))

    def part_count(self, obj: ProfileObject) -> int:
        """How many separate parts an outline has; one, if it cannot be read."""
        try:
            drawn = self.drawn(obj)
            regions = outline_regions(drawn.curves, drawn.names, obj.GapTolerance.Value)[0]
        except ThinWallError:
            return 1
        return len(regions) if obj.Reading == OUTLINE else 1

    def reading(self, obj: ProfileObject) -> Reading:
        return self.held(obj) or self.read(obj, self.drawn(obj))[1]

    def named(self, obj: ProfileObject, notice: Notice) -> Notice:
        held = self.held(obj)
        if held is None or held.plates is None:
            return notice
        return with_walls(notice, held.plates, held.plate_names)

    def compute(self, obj: ProfileObject) -> dict[str, Any]:
        self._size = 10.0
        stored = stored_shapes.admit(obj)
        found = scheduled.keep_track(obj) if obj.Solid else None
        drawn = self.drawn(obj, found)
        if obj.Reading == CENTRE_LINES and wall_groups.follow_edits(obj, drawn):
            drawn = self.drawn(obj)
        place(obj, drawn.frame)
        self._size = float(np.ptp(np.concatenate(drawn.curves), axis=0).max()) or self._size
        key, reading = self.read(obj, drawn)
        section, properties = reading.section, reading.section.properties
        centres = {"Centroid": properties.centroid, "ShearCentre": properties.shear_centre}
        results = {camel(key): getattr(properties, key) for key, *_ in SECTION_CONSTANTS}
        if reading.plates is not None:
            thin = reading.plates.properties
            centres["SecondShearCentre"] = properties.second_shear_centre
            results["PlateTorsionConstant"] = thin.torsion_constant
            results["PlateWarpingConstant"] = thin.warping_constant
            results["PlateShearCentre"] = drawn.frame.multVec(vector(thin.shear_centre))
        # In an open section the second shear centre means little, so it gets no mark.
        marked_centres = list(centres.values())[: 3 if properties.cells else 2]
        set_shape(obj, profile_marks(section, marked_centres, drawn.length if found else 0))
        gaps = hidden_gaps(section, reading.plate_names) if reading.plate_names else []
        size = sizes.size_name_of(obj)
        sizes.follow_size(obj, size)
        return {
            **results,
            **built.results_of(drawn.features),
            **(scheduled.results_of(found, section) if found else {}),
            **{name: drawn.frame.multVec(vector(point)) for name, point in centres.items()},
            "SizeName": size,
            "Cells": properties.cells,
            "SolidLength": drawn.length,
            "RevolvedAngle": drawn.angle,
            "Premises": [
                *stored,
                *(replacement.doubts(obj) if drawn.length else ()),
                *(notice for source, _ in obj.Sources for notice in kept_on(source)),
                *drawn.notices,
                *reading.notes,
                *wall_groups.doubts(obj, drawn),
                *gaps,
            ],
            "Notices": [*shape_notices(section), *reading.without_plates],
            "Fingerprint": key,
        }

    def entries(self, obj: ProfileObject, brief: bool = False) -> list[Entry]:
        reading = self.reading(obj)
        entries = section_entries(reading.section)
        entries = [entry for entry in entries if not brief or entry.key.startswith(_BRIEF)]
        entries += scheduled.entries_of(obj) if obj.Solid else []
        return entries + built.entries_of(reading.features)

    def blank(self, obj: ProfileObject, error: ThinWallError) -> None:
        super().blank(obj, error)
        sizes.follow_size(obj, "")
        if isinstance(error, LocatedError):
            place(obj, FreeCAD.Placement())
            set_shape(obj, fault_mark(error.point, self._size / 25))
        elif error is not None and error.place is not None:
            set_shape(obj, fault_mark(vector(error.place), self._size / 25))


def make_profile(
    source: Picked | Sequence[Picked],
    thickness: Amount | None = None,
    *,
    part: int = 0,
    station: Amount | None = None,
) -> ProfileObject:
    """A profile of a sketch, face or solid, of (object, element names), or of a list of them.

    With a `thickness` the edges are the walls' centre lines, and without one an outline. `part`
    picks one of several separate parts, counted from 1 along x. `station` cuts a solid that
    tapers or has a step, at that distance from its start.
    """
    sources = as_sources(source)
    if not sources:
        raise refusal(
            "no-edges", "a profile needs a sketch, a face, a solid or edges as its source"
        )
    wall = 0.0 if thickness is None else checked_thickness(thickness)
    cut = 0.0 if station is None else core_value(station, "length", phrase("the station"))
    profile = Profile.create(sources[0][0].Document)
    profile.Sources = [(obj, list(names) or [""]) for obj, names in sources]
    profile.Reading = OUTLINE if thickness is None else CENTRE_LINES
    profile.Thickness, profile.Part = wall, int(part)
    profile.CutAtStation, profile.Station = station is not None, cut
    return profile


def set_thickness(
    profile: Named, edges: str | Iterable[str | tuple[Named, str]], thickness: Amount
) -> None:
    """Gives walls their own thickness, which stays with them as the sketch is edited.

    `edges` are names as the 3D view shows them, such as "Edge1", or pairs (object, name).
    """
    own = expect(profile, Profile)
    if own.Reading != CENTRE_LINES or not own.Sources:
        raise refusal(
            "wrong-reading", "{label} has no centre lines to give a thickness to", label=own.Label
        )
    names = [edges] if isinstance(edges, str) else list(edges)
    if names:
        wall_groups.assign(own, names, checked_thickness(thickness))
        with suppress(ThinWallError):
            wall_groups.note_places(own, own.Proxy.drawn(own))


def section_of(profile: Named) -> Section:
    """The profile's current section, in the coordinates of its sketch."""
    own = up_to_date(profile, Profile)
    return own.Proxy.reading(own).section


def checked_thickness(thickness: Amount) -> float:
    return positive(core_value(thickness, "length", _THICKNESS), _THICKNESS, "length")
