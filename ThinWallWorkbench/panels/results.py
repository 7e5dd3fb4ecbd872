"""The panels of colour maps."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

from PySide import QtGui

from thinwall.host.figures import MOST_BANDS, Colouring, scale_of
from thinwall.host.messages import DISTORTIONS, MOVEMENTS, STRESSES, ThinWallError, marked

from ..macro import Step
from ..objects import map_display
from ..resources import tr
from ..summaries import Rows
from ..units import user_units
from ..views.camera import view_of
from ..wording import loading_name, worded
from .base import Panel
from .fields import CountField
from .probe import Probe
from .texts import plain_label, shown

RANGE_CAPTIONS = {
    "ColourLeast": marked("Least"),
    "ColourMost": marked("Most"),
    "ColourLimit": marked("Limit"),
}


class _Remark(QtGui.QLabel):
    def show_value(self, text: str) -> None:
        self.setWordWrap(True)
        self.setText(text)


def add_looks(panel: Panel) -> None:
    """The bands, and the enlarged section if the object has one."""
    panel.add_properties("Bands")
    bands: CountField = panel.fields["Bands"]
    bands.blockSignals(True)
    bands.setMaximum(MOST_BANDS)
    bands.blockSignals(False)
    bands.setSpecialValueText(tr("smooth"))
    if hasattr(panel.obj, "SectionEnlarged"):
        panel.add_properties("SectionEnlarged", "SectionFactor")


class FieldPanel(Panel):
    """While the panel of a coloured surface is open, the cursor probes it."""

    _probe: Probe | None = None
    _kind = "stress"  # Of the field that was last in view.

    def add_colours(self) -> None:
        """The rows of the colour range, whose unit follows the field."""
        self._updates.append(self._follow_kind)
        self.add_properties(*(own.name for own in map_display.RANGE))
        self.add_row("Unmet", "", _Remark(), self._unmet_wish, lambda: bool(self._unmet_wish()))

    def _follow_kind(self) -> None:
        with suppress(ThinWallError):
            if self.obj.Fingerprint:
                self._kind = self.obj.Proxy.field(self.obj).quantity.kind
        for own in map_display.RANGE[1:]:
            self.fields[own.name].kind = self._kind
        hint = tr("yield stress") if self._kind == "stress" else tr("none")
        self.fields["ColourLimit"].setPlaceholderText(hint)

    def _unmet_wish(self) -> str:
        with suppress(ThinWallError):
            if self.obj.Fingerprint:
                return map_display.unmet_wish(self.obj, self.obj.Proxy.field(self.obj))
        return ""

    def assignments(self, name: str, value: Any) -> list[Step]:
        """A set range starts from the one in view, and is dropped when its unit no longer fits."""
        obj, values = self.obj, {name: value}
        is_unset = name == "ColourRange" and obj.ColourLeast == obj.ColourMost
        if is_unset and value == map_display.SET and obj.Fingerprint:
            unit = user_units().of(self._kind).size
            ticks = scale_of(obj.Proxy.field(obj), Colouring(), unit).ticks
            values.update(ColourLeast=ticks[0], ColourMost=ticks[-1])
        elif name == "Field" and any(
            own.name == value and getattr(own, "kind", "") != self._kind for own in self.quantities
        ):
            usual = dict.fromkeys(("ColourLeast", "ColourMost", "ColourLimit"), 0.0)
            for key, own in {**usual, "ColourRange": map_display.AUTOMATIC}.items():
                if getattr(obj, key) != own:
                    values[key] = own
        assign = super().assignments
        return [step for key, own in values.items() for step in assign(key, own)]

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
    title = marked("Colour map")
    captions = RANGE_CAPTIONS
    quantities = STRESSES + MOVEMENTS + DISTORTIONS

    def build(self) -> None:
        self.add_properties("Field", "Deformed", "Magnification")
        self.add_colours()
        add_looks(self)
        self.add_probe()

    def summary(self) -> Rows:
        field = self.obj.Proxy.field(self.obj)
        member = self.obj.Member
        opening = member.Proxy.shown(member).peak(self.obj.Field)[0].opening
        return [
            (tr("Loading"), loading_name(self.obj.PeakLoading)),
            (tr("Peak"), shown(field.peak_value, field.quantity.kind)),
            *([(tr("Opening"), worded(opening))] if opening else []),
            *(
                (tr("at {0}").format(axis), shown(round(v, 9) + 0.0, "length"))
                for axis, v in zip("xyz", field.peak_position)
            ),
        ]
