"""The utilisation along a member, against the limit of 1."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..basics import Array
from ..errors import refusal
from ..phrases import marked
from .canvas import DASHED, GREY, HEAD, INK, MEDIUM, PALE, THICK, THIN, Canvas
from .colours import FAILING
from .lettering import SMALL, Lettering
from .member_plots import AXIS, LEAST_ROW, draw_axis

_LEFT, _RIGHT, _HIGHEST = 11.0, 8.0, 3.0
_WITHIN = (0.74, 0.85, 0.94)


def draw_utilisation(
    canvas: Canvas, z: Array, values: Array, peak: float, words: Lettering
) -> None:
    """The curve is cut off where it would dwarf the limit. Its label gives the true `peak`."""
    room = canvas.height - HEAD - AXIS - 5
    if room < LEAST_ROW:
        raise refusal("figure-too-small", "the figure is too small for a diagram: make it taller")
    canvas.heading(words.tr(marked("Utilisation along the member")), words.caption)
    top = float(np.clip(values.max(), 1, _HIGHEST))

    def x_of(station: Any) -> Any:
        return _LEFT + (canvas.width - _LEFT - _RIGHT) * np.asarray(station) / z[-1]

    def y_of(value: Any) -> Any:
        return AXIS + room * np.minimum(value, top) / top

    draw_axis(canvas, float(z[-1]), x_of, words)
    for floor, fill in ((0, _WITHIN), (1, FAILING)):
        fine, heights = _with_crossings(z, values, floor)
        edge = np.column_stack([x_of(fine), y_of(np.maximum(heights, floor))])
        canvas.areas([[(x_of(0), y_of(floor)), *edge, (x_of(z[-1]), y_of(floor))]], fill)
    for level in np.arange(0, top + 1e-9, 0.25 if top < 1.5 else 0.5):
        line = [[(x_of(0), y_of(level)), (x_of(z[-1]), y_of(level))]]
        canvas.lines(line, *((MEDIUM, INK, DASHED) if level == 1 else (THIN, PALE, ())))
        canvas.text(
            (_LEFT - 1.5, y_of(level)), words.units.local(f"{level:g}"), SMALL, "end", colour=GREY
        )
    canvas.lines([np.column_stack([x_of(z), y_of(values)])], THICK)
    worst = np.flatnonzero(values >= values.max() * (1 - 1e-9))
    spot = x_of(z[worst[len(worst) // 2]]), y_of(values.max())
    canvas.label(spot, words.units.local(f"{peak:.3f}"), (0, 1), bold=True)


def _with_crossings(z: Array, values: Array, level: float) -> tuple[Array, Array]:
    before = np.flatnonzero((values[:-1] - level) * (values[1:] - level) < 0)
    share = (level - values[before]) / (values[before + 1] - values[before])
    crossings = z[before] + share * (z[before + 1] - z[before])
    return np.insert(z, before + 1, crossings), np.insert(values, before + 1, level)
