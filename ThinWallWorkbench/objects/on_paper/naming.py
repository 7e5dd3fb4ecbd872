"""What a section and a material are called on paper."""

from __future__ import annotations

from typing import Any

import numpy as np

from thinwall.host.figures import faces, gauges_of
from thinwall.host.messages import caption_of, marked

from ...object_types import ProfileObject
from ...resources import in_sentence, tr
from ...units import localised, user_units
from .. import material as materials
from ..profile import CENTRE_LINES
from ..properties import camel
from ..shape_material import name_of
from ..sizes import sketch_of
from ..standard_shapes import CELLS, LIP_ANGLE, SLOPE, Shape, shape_of

_KINDS = {
    "angle": marked("Angle"),
    "box_girder": marked("Box girder"),
    "channel": marked("Channel"),
    "elliptical_tube": marked("Elliptical tube"),
    "hat": marked("Hat"),
    "i_section": marked("I section"),
    "lipped_channel": marked("Lipped channel"),
    "lipped_z": marked("Lipped Z"),
    "rectangular_tube": marked("Rectangular tube"),
    "round_tube": marked("Round tube"),
    "sigma": marked("Sigma"),
    "tapered_channel": marked("Tapered channel"),
    "tapered_i_section": marked("Tapered I"),
    "tee": marked("Tee"),
    "track": marked("Track"),
    "unequal_z": marked("Unequal Z"),
}
_MOST_THICKNESSES = 6


def _shape(profile: ProfileObject) -> Shape | None:
    return None if profile.Reading == CENTRE_LINES else shape_of(sketch_of(profile))


def _extent(profile: ProfileObject) -> tuple[float, float]:
    width, depth = np.ptp(faces(profile.Proxy.reading(profile).section).reshape(-1, 2), axis=0)
    return float(depth), float(width)


def section_name(profile: ProfileObject) -> str:
    """Its name in the catalogue, or else its shape with its depth and width."""
    if profile.SizeName:
        return str(profile.SizeName)
    shape, units = _shape(profile), user_units()
    if shape is not None:
        kind = tr(_KINDS[shape.function])
    else:
        kind = tr("Closed section") if profile.Cells else tr("Open section")
        kind = kind if profile.Proxy.reading(profile).plates is not None else tr("Solid section")
    return f"{kind} {' × '.join(units.number(size, 'length') for size in _extent(profile))}"


def dimensions_text(profile: ProfileObject) -> str:
    shape, units = _shape(profile), user_units()
    if shape is not None:
        return units.row(
            f"{in_sentence(caption_of(camel(key)))} {_dimension(key, value)}"
            for key, value in shape.dimensions.items()
            if value
        )
    text = tr("depth {0}, width {1}").format(*(units.show(s, "length") for s in _extent(profile)))
    gauges = gauges_of(profile.Proxy.reading(profile).section)
    sizes = [units.show(s, "length") for s in sorted({s for own in gauges for s in own.sizes})]
    if len(sizes) > _MOST_THICKNESSES:
        sizes = [f"{sizes[0]} … {sizes[-1]}"]
    return f"{text}, {tr('walls {0}').format(units.row(sizes))}" if sizes else text


def _dimension(key: str, value: float) -> str:
    plain = {CELLS: f"{value:g}", SLOPE: f"{100 * value:.4g}%", LIP_ANGLE: f"{value:.4g}°"}
    text = localised(plain[key]) if key in plain else user_units().show(value, "length", 6)
    return text.replace(" ", "\N{NO-BREAK SPACE}")


def grade_name(obj: Any) -> str:
    """Empty if the material is given by its values alone."""
    source = materials.followed_by(obj)
    return (materials.material_of(obj).grade if source is None else name_of(source)) or ""
