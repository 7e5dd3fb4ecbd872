"""The panel of a force diagram."""

from __future__ import annotations

from thinwall.host.messages import ALONG_MEMBER, marked, refusal

from ..macro import Call
from ..object_types import DiagramObject, MemberObject
from ..objects.force_diagram import cut_of
from ..resources import tr
from ..summaries import Rows
from ..views.cut_mark import CutMark
from ..views.force_diagram import Plane
from ..wording import loading_name
from .assigning import assigning
from .cutting import CuttingPanel
from .fields import ChoiceField, MeasureField
from .member_plots import reading_text
from .preview import while_open
from .texts import shown


class ForceDiagramPanel(CuttingPanel):
    title = marked("Force diagram")
    quantities = ALONG_MEMBER

    def build(self) -> None:
        obj, self.cut_mark = self.obj, CutMark()
        self.add_properties("Quantity")
        self.add_row(
            "Loading",
            tr("Loading"),
            ChoiceField(self._loadings, self._load),
            lambda: getattr(obj.Member, "Loading", ""),
            lambda: len(self._loadings()) > 1,
        )
        self.form.rows.addWidget(self.results)  # Many plots would push its warnings out of sight.
        self.add_plots(lambda name: self._change("Quantity", name))
        self.plots.station = obj.PeakStation.Value if obj.Fingerprint else 0.0
        self.add_row("Station", tr("Cut at z"), MeasureField("length", self._type_station))
        self.add_properties("Height", "Reactions")
        self.add_button(
            "Stresses",
            tr("Draw the stresses at the cut"),
            lambda: self.do(Call("make_diagram", obj.Member, station=self.plots.station)),
            lambda: bool(obj.Fingerprint) and cut_of(obj.Member) is None,
        )
        self.form.rows.addWidget(self.notice_list)

    def member(self) -> MemberObject | None:
        return self.obj.Member

    def cut(self) -> DiagramObject | None:
        """One whose station an expression gives keeps it."""
        cut = self.obj.Member and cut_of(self.obj.Member)
        return cut if cut and "Station" not in dict(cut.ExpressionEngine) else None

    def chosen(self) -> str:
        return self.obj.Quantity

    def summary(self) -> Rows:
        obj = self.obj
        peak = shown(obj.Peak, obj.Proxy.course(obj).quantity.kind)
        at = tr("Peak at z = {0}").format(shown(obj.PeakStation.Value, "length"))
        is_envelope = obj.Member.Proxy.shown(obj.Member).is_envelope
        return [(at, f"{peak} ({loading_name(obj.PeakLoading)})" if is_envelope else peak)] * bool(
            obj.Peak
        )

    def show_cursor(self) -> None:
        obj, z, readings = self.obj, self.plots.station, self.plots.readings.get(self.chosen())
        self.fields["Station"].show_value(z)
        if not obj.Fingerprint or not readings:
            self.cut_mark.clear()
            return
        plane = Plane(obj)
        values = sorted({value for pair in readings for value in pair})
        text = f"z = {shown(z, 'length')}\n{reading_text(readings, plane.course.quantity.kind)}"
        self.cut_mark.stand(obj.Member, z, plane, values, text)

    def _loadings(self) -> list[str]:
        return self.obj.Member.getEnumerationsOfProperty("Loading") if self.obj.Member else []

    @while_open
    def _load(self, name: str) -> None:
        self.do(*assigning(self.obj.Member, "Loading", name))

    @while_open
    def _type_station(self, z: float) -> None:
        if not 0 <= z <= self.plots.length:
            raise refusal(
                "off-the-member",
                "the cut must lie between 0 and {length:length}",
                length=self.plots.length,
            )
        self.move_cursor(z)

    def let_go(self) -> None:
        self.cut_mark.clear()
        super().let_go()
