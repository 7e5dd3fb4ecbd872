"""The panel of a diagram over the section, which is seen alone while the panel is open."""

from __future__ import annotations

from typing import Any

import FreeCAD

from thinwall.host.figures import OF_MEMBER, OF_SECTION
from thinwall.host.mechanics import station_entries
from thinwall.host.messages import marked

from ..object_types import DiagramObject, MemberObject
from ..objects.lookup import is_a
from ..objects.member import Member
from ..resources import tr
from ..summaries import Rows
from ..views.camera import kept
from ..views.diagram import face_cut
from ..views.refreshing import show_only
from ..wording import loading_name, worded
from .cutting import CuttingPanel
from .result_table import rows_of
from .texts import plain_label, shown


class DiagramPanel(CuttingPanel):
    title = marked("Section diagram")
    quantities = OF_SECTION + OF_MEMBER
    captions = {"Station": marked("Cut at z")}

    def build(self) -> None:
        self._faced: Any = None
        self.add_properties("Quantity", "Station")
        warned = plain_label(tr("There are warnings below the plots."))
        self.add_row(
            "Warned", "", warned, relevant=lambda: bool(self.member() and self.obj.Warnings)
        )
        self.add_plots()

    def member(self) -> MemberObject | None:
        return self.obj.Source if is_a(self.obj.Source, Member) else None

    def cut(self) -> DiagramObject | None:
        return self.obj

    def summary(self) -> Rows:
        obj = self.obj
        ordinates = obj.Proxy.ordinates(obj)[1]
        rows = [(tr("Largest"), shown(obj.Peak, ordinates.quantity.kind))]
        if ordinates.opening:
            rows.append((tr("Net section at"), worded(ordinates.opening)))
        if is_a(obj.Source, Member):
            # The plots read the rest, but not which values of an envelope act together.
            plotted = () if obj.PeakLoading else self.plots.readings
            entries = station_entries(obj.Proxy.governing(obj)[1], obj.Station.Value)
            rows += [(tr("Loading"), loading_name(obj.PeakLoading))] * bool(obj.PeakLoading)
            rows += rows_of(own for own in entries if own.value and own.key not in plotted)
        return rows

    def show_cursor(self) -> None:
        """A perspective camera has to travel with the cut."""
        if self._faced is not None and self.obj.Fingerprint:
            self._faced = face_cut(self.obj, self._faced)

    def present(self) -> None:
        self._name, self._restore_camera = self.document.Name, kept(self.document)
        show_only(self.document, [self.obj])
        super().present()
        self._faced = ()
        self.show_cursor()

    def let_go(self) -> None:
        super().let_go()
        if self._name in FreeCAD.listDocuments():
            show_only(self.document, None)
            self._restore_camera()
