"""The panel that draws a standard shape, or gives one another size."""

from __future__ import annotations

import math
from typing import Any

from thinwall.host.catalogue import Size
from thinwall.host.messages import marked

from ..generators.shapes import Reshaping
from ..macro import Call
from ..objects.properties import camel
from ..objects.sizes import shape_for, size_drawn_in, sketch_of
from ..objects.standard_shapes import CELLS, LIP_ANGLE, SLOPE, Shape
from ..resources import tr
from ..summaries import Rows
from ..units import user_units
from ..views.camera import face_view
from .base import Panel
from .fields import ChoiceField, CountField, MeasureField
from .preview import while_open
from .result_table import rows_of
from .shape_choices import DIMENSIONS, SHAPES, TIPS
from .size_search import SizeSearch, steel_mass

_MAIN = ("area", "ixx", "iyy", "torsion", "warping")
_CAPTIONS = {function: caption for caption, (function, _) in SHAPES.items()}


class ShapePanel(Panel):
    """Its object is the sketch's profile. Its first step makes the sketch, or sets its shape."""

    title = marked("Standard shape")

    def build(self) -> None:
        self.sketch, self.is_new = sketch_of(self.obj), bool(self.steps)
        self.reshaping = Reshaping(self.sketch)
        size = size_drawn_in(self.sketch)
        self.shape = shape_for(size) if size else self.reshaping.first
        self.search = SizeSearch(self._pick, size)
        self.add_row("Search", tr("Find a size"), self.search.text)
        self.add_row("Family", tr("Family"), self.search.families, lambda: self.search.family)
        self.add_row("Sizes", "", self.search.list, lambda: self.shape.size_name)
        self.add_row(
            "Shape",
            tr("Shape"),
            ChoiceField(lambda: list(SHAPES), self._choose),
            lambda: _CAPTIONS[self.shape.function],
        )
        for caption in DIMENSIONS:
            self._add_dimension(caption.lower().replace(" ", "_"), caption)

    def _add_dimension(self, key: str, caption: str) -> None:
        per_unit = math.degrees(1) if key == LIP_ANGLE else 1

        def changed(value: Any) -> None:
            typed = round(value * per_unit, 10)
            if typed != self.shape.dimensions.get(key):
                self.shape = Shape(self.shape.function, {**self.shape.dimensions, key: typed})
                self.search.list.clearSelection()
                self.guarded(self._redraw)

        def value() -> Any:
            own = self.shape.dimensions.get(key) or 0
            return own if key == CELLS else own / per_unit

        kind = {SLOPE: "ratio", LIP_ANGLE: "angle"}.get(key, "length")
        field = CountField(changed) if key == CELLS else MeasureField(kind, changed)
        field.setToolTip(tr(TIPS[key]) if key in TIPS else "")
        self.add_row(camel(key), tr(caption), field, value, lambda: self._has(key))

    def _has(self, key: str) -> bool:
        shape = self.shape
        return shape.dimensions.get(key) is not None or key in SHAPES[_CAPTIONS[shape.function]][1]

    @while_open
    def _choose(self, caption: str) -> None:
        self.search.list.clearSelection()
        self._replace(Shape(*SHAPES[caption]))

    @while_open
    def _pick(self, size: Size) -> None:
        self._replace(shape_for(size))

    def _replace(self, shape: Shape) -> None:
        self.forget_typing()
        self.shape = shape
        self.refresh()
        if self.guarded(self._redraw) and not self.obj.InList:
            face_view(self.obj)

    def _redraw(self) -> None:
        shape = self.shape
        self.reshaping.draw(shape)
        name, sizes = (shape.size_name, {}) if shape.size_name else shape[:2]
        start = ("make_shape", self.document) if self.is_new else ("set_shape", self.sketch)
        self.steps[:1] = [Call(*start, name, **sizes)]
        self.do()

    def summary(self) -> Rows:
        mass = user_units().show(steel_mass(self.obj.Area.Value), "mass per length")
        size = self.obj.SizeName or tr("own dimensions")
        entries = self.obj.Proxy.entries(self.obj, brief=True)
        entries.sort(key=lambda entry: not entry.key.startswith(_MAIN))
        return [(tr("Size"), size), (tr("Mass in steel"), mass), *rows_of(entries)]

    @while_open
    def accept(self) -> bool:
        """Impossible dimensions leave the last good shape in view, which must not be accepted.

        A size that was typed, and is marked in the list, is meant also without Enter.
        """
        marked_size = self.search.list.marked_size()
        if marked_size is not None and marked_size.name != self.shape.size_name:
            self._pick(marked_size)
        return self.guarded(lambda: self.reshaping.check(self.shape)) and super().accept()

    @while_open
    def _take_focus(self) -> None:
        self.search.text.setFocus()
