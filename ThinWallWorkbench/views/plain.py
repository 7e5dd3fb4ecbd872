"""Objects that show in the tree alone."""

from __future__ import annotations

from typing import Any

from ..object_types import ItemObject
from .base import View


class PlainView(View[ItemObject]):
    def isShow(self) -> bool:
        """Or the tree would grey the object out as if it were hidden."""
        return True


class CombinationView(PlainView):
    icon = "Combination"
    panel = "inputs.CombinationPanel"

    def owned(self, obj: ItemObject) -> list[Any]:
        return []


class ComparisonView(PlainView):
    icon = "Compare"
    panel = "analyses.ComparisonPanel"


class CheckView(PlainView):
    icon = "Check"
    panel = "check.CheckPanel"

    def icon_name(self, obj: ItemObject) -> str:
        return "Check-passed" if getattr(obj, "Passed", False) else "Check-failed"
