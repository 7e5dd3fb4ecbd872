"""The panel that draws a standard shape."""

from __future__ import annotations

from typing import Any

from thinwall.host.messages import marked

from ..generators.shapes import draw_shape, template_of
from ..macro import Call
from ..objects.properties import camel
from ..resources import tr
from ..views.camera import face_view
from .base import Panel
from .fields import ChoiceField, CountField, MeasureField
from .preview import while_open

_ROLLED = {"web_thickness": 7.1, "flange_thickness": 10.7, "root_radius": 15.0}
_FORMED = {"thickness": 2.0, "inner_radius": 3.0}
# By the name in the panel: the core's function, and dimensions to start from.
SHAPES: dict[str, tuple[str, dict[str, Any]]] = {
    marked("I"): ("i_section", {"depth": 300.0, "width": 150.0, **_ROLLED}),
    marked("Channel"): (
        "channel",
        {"depth": 240.0, "width": 90.0, **_ROLLED, "web_thickness": 7.0, "flange_thickness": 12.5},
    ),
    marked("Angle"): (
        "angle",
        {"depth": 100.0, "width": 100.0, "thickness": 10.0, "root_radius": 12.0, "toe_radius": 6.0},
    ),
    marked("Tee"): ("tee", {"depth": 150.0, "width": 150.0, **_ROLLED}),
    marked("Lipped C"): ("lipped_channel", {"depth": 200.0, "width": 75.0, "lip": 20.0, **_FORMED}),
    marked("Lipped Z"): ("lipped_z", {"depth": 200.0, "width": 70.0, "lip": 20.0, **_FORMED}),
    marked("Hat"): ("hat", {"depth": 100.0, "width": 80.0, "brim": 30.0, **_FORMED}),
    marked("Rectangular tube"): (
        "rectangular_tube",
        {"depth": 200.0, "width": 100.0, "thickness": 6.0, "outer_radius": 12.0},
    ),
    marked("Round tube"): ("round_tube", {"diameter": 168.3, "thickness": 6.3}),
    marked("Box girder"): (
        "box_girder",
        {
            "depth": 2000.0,
            "width": 5000.0,
            "web_thickness": 16.0,
            "top_thickness": 20.0,
            "bottom_thickness": 24.0,
            "cells": 1,
            "overhang": 1500.0,
            "inner_radius": 0.0,
        },
    ),
}
_DIMENSIONS = (
    marked("Diameter"),
    marked("Depth"),
    marked("Width"),
    marked("Lip"),
    marked("Brim"),
    marked("Overhang"),
    marked("Cells"),
    marked("Thickness"),
    marked("Web thickness"),
    marked("Flange thickness"),
    marked("Top thickness"),
    marked("Bottom thickness"),
    marked("Root radius"),
    marked("Toe radius"),
    marked("Inner radius"),
    marked("Outer radius"),
)


class ShapePanel(Panel):
    """Its object is the new sketch's profile, and its first step the call that makes the sketch."""

    title = marked("Standard shape")

    def build(self) -> None:
        self.name = next(iter(SHAPES))
        self.dimensions = dict(SHAPES[self.name][1])
        self.add_row(
            "Shape", tr("Shape"), ChoiceField(lambda: list(SHAPES), self._choose), lambda: self.name
        )
        for caption in _DIMENSIONS:
            self._add_dimension(caption.lower().replace(" ", "_"), caption)

    def _add_dimension(self, key: str, caption: str) -> None:
        def changed(value: Any) -> None:
            self.dimensions[key] = value
            self.guarded(self._redraw)

        self.add_row(
            camel(key),
            tr(caption),
            CountField(changed) if key == "cells" else MeasureField("length", changed),
            lambda: self.dimensions.get(key, 0),
            lambda: key in self.dimensions,
        )

    @while_open
    def _choose(self, name: str) -> None:
        self.name, self.dimensions = name, dict(SHAPES[name][1])
        self._redraw()
        face_view(self.obj)

    def _redraw(self) -> None:
        function = SHAPES[self.name][0]
        draw_shape(self.obj.Sources[0][0], template_of(function, self.dimensions))
        self.steps[0] = Call("make_shape", self.document, function, **self.dimensions)
        self.do()

    @while_open
    def accept(self) -> bool:
        """Impossible dimensions leave the last good shape in view, which must not be accepted."""
        return (
            self.guarded(lambda: template_of(SHAPES[self.name][0], self.dimensions))
            and super().accept()
        )
