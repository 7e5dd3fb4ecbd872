"""A coloured surface with its legend: a stress map, a buckling mode or a curved beam."""

from __future__ import annotations

from typing import Any, TypeVar

import numpy as np
from pivy import coin

from thinwall.host.figures import readable_magnification
from thinwall.host.mechanics import Field

from ..object_types import (
    BucklingObject,
    CurvedBeamObject,
    FieldAnalysisObject,
    ProfileObject,
    StressMapObject,
    VibrationObject,
)
from ..objects.design_texts import used
from ..objects.map_display import enlargement_of, limit_of, picture_of, settings
from ..reading.sources import base_sketch
from ..resources import tr
from ..units import user_units
from . import nodes
from .base import View
from .colour_bar import texture
from .labels import label, legend, marker
from .maps import drawn_fields, is_drawn

Own = TypeVar("Own", bound=FieldAnalysisObject)


class FieldView(View[Own]):
    _points: Any = None
    _field: Field | None = None

    def style(self, view_object: Any) -> None:
        view_object.Selectable = False  # The selection's green would falsify the colours.

    def veiled(self, obj: Own) -> list[Any]:
        """The user's solids whose place the surface takes."""
        return []

    def stamp(self, obj: Own) -> object:
        if not obj.Fingerprint:
            return None
        display = obj.Deformed, obj.Magnification, settings(obj)
        return obj.Fingerprint, display, obj.Proxy.caption(obj), _slot(obj)

    def draw(self, obj: Own) -> list[coin.SoNode]:
        self._field = None
        (field, scale, notes), enlargement = picture_of(obj), enlargement_of(obj)
        field = self._field = enlargement.of(field)
        factor = magnification(obj, field)
        self._points = nodes.coordinates(field.points + factor * field.displacements)
        surface = nodes.group(
            nodes.unpickable(),  # Clicks go through to the member's body.
            self._points,
            nodes.group(
                *texture(scale, field.values), nodes.indexed(coin.SoIndexedFaceSet, field.triangles)
            ),
            *nodes.pen(nodes.INK, 1),
            nodes.indexed(coin.SoIndexedLineSet, field.lines),
        )
        true, units = obj.Proxy.field(obj), user_units()
        has_unit = bool(units.of(true.quantity.kind).symbol)
        peak_text = value_text(obj, true, true.peak_value)
        notes = [*notes, *[tr("Peak {0}").format(peak_text)] * has_unit]
        notes += obj.Proxy.caption(obj).splitlines()
        if factor and has_unit:
            notes.append(tr("Deformation × {0}").format(units.number(factor, "ratio", 3)))
        if enlargement.factor != 1:
            notes.append(
                tr("Section enlarged × {0}").format(units.number(enlargement.factor, "ratio", 3))
            )
        symbol, size = units.of(field.quantity.kind)
        title = tr(field.quantity.label) + (f" [{symbol}]" if symbol else "")
        drawn = [surface, legend(title, notes, scale, size, _slot(obj))]
        if has_unit and field.peak_value:
            nearest = (np.square(field.points - field.peak_position) @ np.ones(3)).argmin()
            peak = field.peak_position + factor * field.displacements[nearest]
            text = tr("Peak {0}").format(peak_text)
            drawn.append(
                nodes.on_top(
                    marker(peak, nodes.INK, 11), label(peak, text, corner="below", stem=45)
                )
            )
        return drawn

    def swing(self, obj: Own, share: float) -> None:
        """Shows a share of the deformation, for one frame of an animation."""
        # Only what is on view: a failed or pending recompute may have left another field, or none.
        if is_drawn(obj) and self._field is not None:
            field = self._field
            points = field.points + share * magnification(obj, field) * field.displacements
            nodes.fill(self._points.point, points)


class StressMapView(FieldView[StressMapObject]):
    icon = "StressMap"
    panel = "results.StressMapPanel"

    def veiled(self, obj: StressMapObject) -> list[Any]:
        return solids_of(obj.Member.Profile)


class BucklingView(FieldView[BucklingObject]):
    icon = "Buckling"
    panel = "analyses.BucklingPanel"

    def veiled(self, obj: BucklingObject) -> list[Any]:
        return solids_of(obj.Member.Profile)


class VibrationView(FieldView[VibrationObject]):
    icon = "Vibration"
    panel = "vibration.VibrationPanel"

    def veiled(self, obj: VibrationObject) -> list[Any]:
        return solids_of(obj.Member.Profile)


class CurvedBeamView(FieldView[CurvedBeamObject]):
    icon = "CurvedBeam"
    panel = "analyses.CurvedBeamPanel"

    def veiled(self, obj: CurvedBeamObject) -> list[Any]:
        return solids_of(obj.Profile) if obj.Profile.Revolved else []


def solids_of(profile: ProfileObject) -> list[Any]:
    """The solids that a profile was read from, or that were extruded from its sketch."""
    sources = [source for source, _ in (*profile.Through, *profile.Sources)]
    extruded = [user for source in sources for user in source.InList if base_sketch(user) == source]
    solid = [s for s in sources if not s.isDerivedFrom("Part::Part2DObject")]
    return solid + extruded


def magnification(obj: FieldAnalysisObject, field: Field) -> float:
    if not obj.Deformed:
        return 0.0
    return float(obj.Magnification or readable_magnification(field))


def value_text(obj: FieldAnalysisObject, field: Field, value: float, digits: int = 4) -> str:
    """With its unit, after its utilisation if that is what the colours show."""
    text, limit = user_units().show(value, field.quantity.kind, digits), limit_of(obj, field)
    return f"{used(abs(value) / limit, 2)} ({text})" if limit else text


def _slot(obj: FieldAnalysisObject) -> tuple[int, int]:
    """The number of the object's legend among those in view, and their count."""
    drawn = drawn_fields(obj.Document)
    return drawn.index(obj), len(drawn)
