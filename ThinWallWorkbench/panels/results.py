"""The panels of colour maps and of diagrams over the section."""

from __future__ import annotations

from typing import Any, Callable

from PySide import QtCore, QtGui

from thinwall.figures.ordinates import OF_MEMBER, OF_SECTION
from thinwall.quantities import DISTORTIONS, MOVEMENTS, STRESSES
from thinwall.tables import station_entries

from ..objects.lookup import is_a
from ..objects.member import Member
from ..resources import tr
from ..summaries import as_rows
from ..units import user_units
from ..views.camera import view_of
from ..views.probe import Probe
from .base import Panel
from .fields import plain_label

_SLIDER_STEPS = 200


class FieldPanel(Panel):
    """While the panel of a coloured surface is open, the cursor probes it."""

    _probe: Probe | None = None

    def add_probe(self) -> None:
        hint = tr("Move the cursor over the colours to read a value.")
        readout = plain_label(hint)
        readout.setMinimumHeight(3 * readout.fontMetrics().lineSpacing())
        self.add_row("Probe", "", readout)
        view = view_of(self.document)
        if view is not None:
            self._probe = Probe(view, self.document, lambda text: readout.setText(text or hint))

    def let_go(self) -> None:
        super().let_go()
        if self._probe is not None:
            self._probe.stop()


class StressMapPanel(FieldPanel):
    title = "Colour map"
    quantities = STRESSES + MOVEMENTS + DISTORTIONS

    def build(self) -> None:
        self.add_properties("Field", "Deformed", "Magnification")
        self.add_probe()

    def reporter(self) -> Any:
        return self.obj.Member if self.obj.Fingerprint else self.obj

    def summary(self) -> list[tuple[str, str]]:
        field, show = self.obj.Proxy.field(self.obj), user_units().show
        return [
            (tr("Peak"), show(field.peak_value, field.quantity.kind)),
            *(
                (f"{tr('at')} {axis}", show(v, "length"))
                for axis, v in zip("xyz", field.peak_position)
            ),
        ]


class _StationSlider(QtGui.QSlider):
    def __init__(self, changed: Callable[[float], None]) -> None:
        super().__init__(QtCore.Qt.Horizontal)
        self.setRange(0, _SLIDER_STEPS)
        self.valueChanged.connect(lambda *_: changed(self.value() / _SLIDER_STEPS))

    def show_value(self, share: float) -> None:
        self.blockSignals(True)
        self.setValue(round(min(max(share, 0), 1) * _SLIDER_STEPS))
        self.blockSignals(False)


class DiagramPanel(Panel):
    title = "Section diagram"
    quantities = OF_SECTION + OF_MEMBER
    captions = {"Station": "Station z"}

    def build(self) -> None:
        obj = self.obj
        self.add_properties("Quantity", "Station")
        if is_a(obj.Source, Member):
            length = obj.Source.Length.Value or 1.0
            slider = _StationSlider(lambda share: self.change("Station", share * length))
            self.add_row("Slider", "", slider, lambda: obj.Station.Value / length)

    def summary(self) -> list[tuple[str, str]]:
        obj, show = self.obj, user_units().show
        rows = [(tr("Largest"), show(obj.Peak, obj.Proxy.ordinates(obj)[1].quantity.kind))]
        if is_a(obj.Source, Member):
            result = obj.Source.Proxy.result(obj.Source)
            rows += as_rows(station_entries(result, obj.Station.Value))
        return rows
