"""Plots of curves: signature, efficiency, the theories side by side, and sweeps.

Each function returns a matplotlib figure, in the units and language of its `words`.
"""

from __future__ import annotations

import math
import textwrap
from typing import TYPE_CHECKING, Mapping, Protocol, Sequence

import numpy as np

from ..basics import Array
from ..checkpoints import checkpoint
from ..phrases import marked, phrase
from ..requirements import require
from .lettering import Lettering

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

    from ..curved.curved_beam import EfficiencyCurve
    from ..stability.signature import SignatureCurve
    from ..stability.strip_mode import StripMode
    from ..studies.comparison import Comparison

# Told apart in black and white by their dashes.
_LINES = (("#1f5fbf", "-"), ("#c62828", "--"), ("#2e7d32", "-."), ("#222222", ":"))


class Column(Protocol):
    """A row of values of one kind."""

    @property
    def label(self) -> str: ...

    @property
    def kind(self) -> str: ...

    @property
    def values(self) -> Sequence[float]: ...


def _figure(width: float, height: float) -> Figure:
    checkpoint()
    require("matplotlib")
    from matplotlib.backends.backend_agg import FigureCanvasAgg
    from matplotlib.figure import Figure

    figure = Figure(figsize=(width, height), constrained_layout=True)
    FigureCanvasAgg(figure)
    return figure


def _caption(label: str, kind: str, words: Lettering) -> str:
    return words.with_unit(words.say(label), kind).replace("$", r"\$")


def _dress(axes: Axes, x: str, y: str, words: Lettering) -> None:
    checkpoint()
    axes.set_xlabel(x, fontsize=9)
    axes.set_ylabel(y, fontsize=9)
    axes.tick_params(labelsize=8, which="both")
    axes.grid(color="#dddddd", linewidth=0.6)
    if words.units.decimal_sign != ".":
        from .tick_labels import localise

        localise(axes, words.units)


def _draw(axes: Axes, index: int, x: Array, y: Array, label: str) -> None:
    colour, dashes = _LINES[index]
    axes.plot(x, y, color=colour, linestyle=dashes, linewidth=1.5, label=label)


def signature_figure(
    curve: SignatureCurve,
    words: Lettering,
    mode: StripMode | None = None,
    station: float | None = None,
    of_member: Mapping[str, tuple[float, float]] | None = None,
) -> Figure:
    """Load factor against half-wavelength. A `mode` of the curve is ringed, and its shape drawn.

    `of_member` has a member's "local" and "distortional" factor, each with its station. One that
    is not this curve's is drawn as a level line.
    """
    figure, size = _figure(6.4, 3.8), words.units.length.size
    axes = figure.add_subplot()
    known = np.isfinite(curve.load_factors)
    _draw(axes, 0, curve.half_wavelengths[known] / size, curve.load_factors[known], "")
    axes.set_xscale("log")
    _dress(
        axes,
        _caption(marked("Half-wavelength"), "length", words),
        words.tr(marked("Load factor")),
        words,
    )
    minima = (
        (marked("local"), curve.local, "o"),
        (marked("distortional"), curve.distortional, "s"),
    )
    factors = [point.load_factor for point in (curve.local, curve.distortional, mode) if point]
    if station is not None:
        title = phrase("Signature curve at z = {z:length}", z=station)
        axes.set_title(words.say(title), fontsize=9)
    for name, point, symbol in minima:
        factor, z = (of_member or {}).get(name, (None, 0.0))
        is_other = factor is not None and not (point and np.isclose(point.load_factor, factor))
        if point is not None:
            text = f"{words.tr(name)} {words.units.number(point.load_factor, 'ratio')}"
            text = words.say(phrase("{value} here", value=text)) if is_other else text
            axes.plot(
                point.half_wavelength / size, point.load_factor, symbol, color="#c62828", label=text
            )
        if factor is not None and is_other:
            text = f"{words.tr(name)} {words.units.number(factor, 'ratio')}"
            text = words.say(phrase("{value} at {z:length.4}", value=text, z=z))
            dashes = "--" if symbol == "o" else ":"
            axes.axhline(factor, color="#c62828", linestyle=dashes, linewidth=1, label=text)
    if known.any():
        axes.set_ylim(0, 2.6 * max(factors or [float(np.median(curve.load_factors[known]))]))
    if curve.local or curve.distortional or of_member:
        # The minima lie low, and the mode's shape stands at the upper right.
        axes.legend(
            fontsize=7.5,
            loc="upper left",
            handlelength=1.2,
            labelspacing=0.2,
            handletextpad=0.4,
            borderaxespad=0.2,
        )
    if mode is not None:
        axes.plot(
            mode.half_wavelength / size, mode.load_factor, "ko", markersize=11, fillstyle="none"
        )
        _draw_shape(axes.inset_axes((0.8, 0.55, 0.185, 0.42)), *mode.outline())
    return figure


def _draw_shape(axes: Axes, points: Array, movement: Array) -> None:
    reach = np.ptp(points.reshape(-1, 2), axis=0).max()
    moved = points + 0.12 * reach * movement / (np.abs(movement).max() or 1)
    for strips, colour, width in ((points, "#aaaaaa", 0.8), (moved, "#c62828", 1.4)):
        broken = np.pad(strips, ((0, 0), (0, 1), (0, 0)), constant_values=np.nan)
        axes.plot(*broken.reshape(-1, 2).T, color=colour, linewidth=width)
    axes.set_aspect("equal", adjustable="datalim")
    axes.set(xticks=[], yticks=[])


def efficiency_figure(
    curve: EfficiencyCurve, words: Lettering, radius: float | None = None
) -> Figure:
    """Moments over the straight beam's plastic moment against the radius, with one marked."""
    figure, size = _figure(6.4, 3.8), words.units.length.size
    axes = figure.add_subplot()
    lines = {
        marked("limit moment"): curve.plastic,
        marked("first yield"): curve.elastic,
        marked("lower bound of the I"): curve.lower_bound,
        marked("upper bound of the I"): curve.upper_bound,
    }
    for index, (label, values) in enumerate(lines.items()):
        if values is not None:
            _draw(axes, index, curve.radii / size, values, words.tr(label))
    if radius is not None:
        axes.axvline(radius / size, color="#777777", linewidth=0.9)
    axes.set(xscale="log", ylim=(0, 1.05))
    _dress(axes, _caption(marked("Radius"), "length", words), words.tr(marked("Efficiency")), words)
    axes.legend(fontsize=8, loc="lower right")
    return figure


def comparison_figure(comparison: Comparison, words: Lettering) -> Figure:
    """A table of each theory's peaks over diagrams along the member. Stresses are sizes."""
    figure = _figure(8.0, 7.0)
    grid = figure.add_gridspec(3, 2, height_ratios=(0.75, 1, 1))
    quantities, peaks = comparison.quantities, comparison.table
    top = figure.add_subplot(grid[0, :])
    top.axis("off")
    rows = [
        [words.tr(theory), *(words.units.show(abs(row[q.name].value), q.kind) for q in quantities)]
        for theory, row in peaks.items()
    ]
    heading = [
        words.tr(marked("Largest by theory")),
        *(textwrap.fill(words.say(q.label), 18) for q in quantities),
    ]
    table = top.table(rows, colLabels=heading, bbox=(0, 0, 1, 1), cellLoc="center")  # type: ignore[arg-type]
    table.auto_set_font_size(False)
    table.set_fontsize(9)
    for index, quantity in enumerate(quantities):
        axes = figure.add_subplot(grid[1 + index // 2, index % 2])
        for line, (theory, (z, values)) in enumerate(comparison.diagrams(quantity.name).items()):
            shown = np.abs(values) if quantity.kind == "stress" else values
            _draw(
                axes,
                line,
                z / words.units.length.size,
                shown / words.units.of(quantity.kind).size,
                words.tr(theory),
            )
        _dress(
            axes,
            _caption("z", "length", words),
            _caption(quantity.label, quantity.kind, words),
            words,
        )
        if not index:
            axes.legend(fontsize=8)
    return figure


def sweep_figure(parameter: Column, columns: Sequence[Column], words: Lettering) -> Figure:
    """A plot of each column against the parameter. Each has a label, a kind and values."""
    across = min(len(columns), 2 if len(columns) <= 6 else 3)
    down = math.ceil(len(columns) / across)
    figure = _figure(3.6 * across, 2.5 * down)
    x = np.array(parameter.values) / words.units.of(parameter.kind).size
    for index, column in enumerate(columns, 1):
        axes = figure.add_subplot(down, across, index)
        axes.plot(
            x,
            np.array(column.values) / words.units.of(column.kind).size,
            "o-",
            color=_LINES[0][0],
            markersize=3,
        )
        _dress(axes, _caption(parameter.label, parameter.kind, words), "", words)
        axes.set_title(_caption(column.label, column.kind, words), fontsize=9)
    return figure
