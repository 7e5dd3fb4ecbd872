"""Objects that show in the tree alone."""

from __future__ import annotations

from typing import Any

from pivy import coin

from .base import View


class PlainView(View):
    def attach(self, view_object: Any) -> None:
        super().attach(view_object)
        # Without a display mode, the tree would grey the object out as if it were hidden.
        view_object.addDisplayMode(coin.SoGroup(), "Default")

    def getDisplayModes(self, view_object: Any) -> list[str]:
        return ["Default"]

    def getDefaultDisplayMode(self) -> str:
        return "Default"


class CombinationView(PlainView):
    icon = "Combination"
    panel = "inputs.CombinationPanel"

    def owned(self, obj: Any) -> list[Any]:
        return []


class ComparisonView(PlainView):
    icon = "Compare"
    panel = "analyses.ComparisonPanel"

    def icon_name(self, obj: Any) -> str:
        return self.icon


class CheckView(PlainView):
    icon = "Check"
    panel = "check.CheckPanel"

    def icon_name(self, obj: Any) -> str:
        return "Check-passed" if getattr(obj, "Passed", False) else "Check-failed"
