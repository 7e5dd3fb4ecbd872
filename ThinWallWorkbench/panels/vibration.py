"""The panels of a member's vibration and of its masses."""

from __future__ import annotations

from thinwall.host.messages import Notice, ThinWallError, marked

from ..objects.load import ALL_LOADS, cases_of
from ..objects.mass import WEIGHTS, masses_in
from ..objects.vibration import lowest_frequency
from ..resources import tr
from ..summaries import Rows
from ..wording import worded
from .animation import AnimatedPanel
from .fields import ChoiceField
from .inputs import InputPanel
from .results import add_looks
from .texts import plain_label, shown


class VibrationPanel(AnimatedPanel):
    title = marked("Vibration")
    captions = {"Modes": marked("Number of modes"), "Mode": marked("Shown mode")}

    def build(self) -> None:
        self.add_properties("Modes", "UnderLoads", "Mode", "Deformed", "Magnification")
        self.add_animation()
        self.add_outcome()
        add_looks(self)
        hint = plain_label(tr("The Mass tool adds what the member carries."))
        self.add_row("Hint", "", hint, relevant=lambda: not getattr(self.obj.Member, "Masses", ()))


class MassPanel(InputPanel):
    title = marked("Mass")
    captions = {
        **InputPanel.captions,
        "MassType": marked("Kind"),
        "LineMass": marked("Mass"),
        "LineMassEnd": marked("Mass at the end"),
        "Inertia": marked("Own inertia"),
        "LineInertia": marked("Own inertia"),
    }

    def build(self) -> None:
        obj = self.obj

        def is_weights() -> bool:
            return bool(obj.MassType == WEIGHTS)

        self.add_properties("MassType", "Mass", "Inertia")
        self.add_properties("LineMass", "Varying", "LineMassEnd", "LineInertia")
        cases = ChoiceField(self._loadings, lambda name: self.change("Case", name))
        self.add_row("Case", tr("Loads"), cases, lambda: obj.Case, is_weights)
        self.add_properties("Factor")
        self.add_direction(is_weights)
        self.add_position()

    def _loadings(self) -> list[str]:
        member = self.reporter()
        known = [*cases_of(member), *(own.Label for own in member.Combinations)] if member else []
        return list(dict.fromkeys([ALL_LOADS, *known, self.obj.Case]))

    def fault(self) -> Notice | None:
        """The member solves without its masses, so it cannot tell of theirs."""
        fault = super().fault()
        if fault is None:
            try:
                masses_in(self.reporter(), self.obj)
            except ThinWallError as error:
                return worded(error.notice)
        return fault

    def notices(self) -> list[Notice]:
        fault = self.fault()
        return [fault] if fault else []

    def summary(self) -> Rows:
        try:
            lowest = lowest_frequency(self.reporter(), None).value
        except ThinWallError:  # Such as a missing density, of which a vibration tells.
            return []
        return [(tr("Lowest frequency, unloaded"), shown(lowest, "frequency"))]
