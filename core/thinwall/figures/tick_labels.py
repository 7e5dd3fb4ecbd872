"""The reader's decimal sign on matplotlib's axes, without setting the process's locale."""

from __future__ import annotations

from typing import Any

from matplotlib.axes import Axes
from matplotlib.ticker import Formatter

from ..units import Units


class _Localised(Formatter):
    def __init__(self, plain: Formatter, units: Units) -> None:
        self.plain, self.units = plain, units

    def __call__(self, x: float, pos: int | None = None) -> str:
        return self._local(self.plain(x, pos))

    def set_locs(self, locs: Any) -> None:
        self.plain.set_locs(locs)

    def get_offset(self) -> str:
        return self._local(self.plain.get_offset())

    def _local(self, text: str) -> str:
        text = self.units.local(text)
        return text.replace(",", "{,}") if "$" in text else text  # A formula would space it out.


def localise(axes: Axes, units: Units) -> None:
    """Call it after setting the scales, which brings new formatters."""
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_formatter(_Localised(axis.get_major_formatter(), units))
        axis.set_minor_formatter(_Localised(axis.get_minor_formatter(), units))
