"""A member's supports and loads from the side. Loads that overlap are stacked and summed."""

from __future__ import annotations

import math
from typing import Any, Callable, Container, NamedTuple

import numpy as np

from ..basics import Array
from ..member import loads
from ..member.model import MemberModel
from ..member.supports import FREEDOMS, LineSupport
from ..phrases import marked, phrase
from .canvas import DASHED, GREY, INK, MEDIUM, THIN, WHITE, Canvas, circle, rectangle
from .lettering import SMALL, Lettering, text_width

ToPaper = Callable[[Any], Any]
_SPREAD = (
    *((name, "force per length") for name in ("qx", "qy", "qz")),
    ("mt", "moment per length"),
)
_AT_A_POINT = (
    *((name, name.capitalize(), "force") for name in ("fx", "fy", "fz")),
    *((name, name.capitalize(), "moment") for name in ("mx", "my")),
    ("torque", "T", "moment"),
    ("bimoment", "B", "bimoment"),
)
_QY, _ROUNDING = 1, 1e-9
_SHADES = ((0.93, 0.93, 0.93), (0.83, 0.83, 0.83))


class _Label(NamedTuple):
    point: tuple[float, float]
    text: str


class Stretch(NamedTuple):
    """`layers` has for each load that acts on it qx, qy, qz and the torque, at both ends."""

    start: float
    end: float
    layers: Array

    @property
    def total(self) -> Array:
        total = self.layers.sum(axis=0)
        return np.where(np.abs(total) > _ROUNDING * np.abs(self.layers).max(axis=0), total, 0.0)


def stretches_of(member: MemberModel) -> list[Stretch]:
    """The loaded parts of the member, divided wherever a distributed load starts or ends."""
    spread = [(*_extent(own, member), _sizes(own, member)) for own in member.loads if _spreads(own)]
    ends = sorted({z for start, end, _ in spread for z in (start, end)})
    found: list[Stretch] = []
    for left, right in zip(ends, ends[1:]):
        layers = [
            sizes[0] + np.outer((np.array([left, right]) - start) / (end - start), np.diff(sizes.T))
            for start, end, sizes in spread
            if start <= left and right <= end
        ]
        if not layers or right - left < _ROUNDING * member.length:
            continue
        own = Stretch(left, right, np.array(layers))
        if found and found[-1].end == left and _goes_on(found[-1], own):
            own = own._replace(start=found.pop().start)
        found.append(own)
    return found


def _goes_on(before: Stretch, after: Stretch) -> bool:
    """Whether both hold the same constant loads, as the spans of one pattern do."""
    return np.array_equal(before.layers, after.layers) and not np.diff(after.layers, axis=1).any()


def _spreads(load: loads.Load) -> bool:
    return not hasattr(load, "z")


def _extent(item: LineSupport | loads.Load, member: MemberModel) -> tuple[float, float]:
    end = getattr(item, "end", None)
    return getattr(item, "start", None) or 0.0, member.length if end is None else end


def _sizes(load: loads.Load, member: MemberModel) -> Array:
    if isinstance(load, loads.SelfWeight):
        weight = load.factor * (member.material.unit_weight or 0) * member.section.properties.area
        along = weight * np.array(load.direction) / math.hypot(*load.direction)
        return np.tile([*along, 0.0], (2, 1))
    names = ("qx", "qy", "qz", "torque")
    first = [getattr(load, name, 0.0) for name in names]
    last = [getattr(load, f"{name}_end", None) for name in names]
    return np.array([first, [a if b is None else b for a, b in zip(first, last)]], dtype=float)


def draw_sketch(
    canvas: Canvas,
    member: MemberModel,
    x_of: ToPaper,
    y: float,
    room: float,
    words: Lettering,
    moving: Container[int] = (),
) -> None:
    """Loads along y are to scale in the `room` above the member. `moving` are indices of loads."""
    canvas.lines([[(x_of(0), y), (x_of(member.length), y)]], 0.8)
    canvas.reserve([(0, y - 10), (canvas.width, y - 10)])
    for diaphragm in member.diaphragms:
        canvas.areas([rectangle(x_of(diaphragm.z) - 0.4, y - 1.5, 0.8, 3)], WHITE, MEDIUM)
    below = [_draw_support(canvas, member, own, x_of, y, words) for own in member.supports]
    has_points = not all(map(_spreads, member.loads))
    above = _draw_spread(canvas, member, x_of, y, room * (0.5 if has_points else 0.8), words)
    above += _draw_points(canvas, member, x_of, y, room, words, moving)
    for side, labels in ((-1, below), (1, above)):
        # Many labels would only hide one another, and the table of input has them all.
        if sum(text_width(own.text, SMALL) for own in labels) < 1.3 * canvas.width:
            for point, text in (own for own in labels if own.text):
                canvas.label(point, text, (0, side), SMALL, reach=5)


def _draw_support(
    canvas: Canvas, member: MemberModel, support: Any, x_of: ToPaper, y: float, words: Lettering
) -> _Label:
    held = [name for name in FREEDOMS if getattr(support, name, False) is True]
    springs = [f"k {n}" for n in FREEDOMS if getattr(support, n, False) and n not in held]
    text = ", ".join([*held, *springs]).replace("twist", "φ").replace("warping", "φ′")
    if isinstance(support, LineSupport):
        start, end = x_of(_extent(support, member))
        canvas.lines([[(start, y - 1.4), (end, y - 1.4)]], 0.5, GREY, DASHED)
        return _Label(((start + end) / 2, y - 1.8), text)
    x = x_of(support.z)
    if len(held) == len(FREEDOMS):
        canvas.areas([rectangle(x - 0.7, y - 3.5, 1.4, 7)], INK)
        return _Label((x, y - 3.5), words.tr(marked("fixed")))
    if not support.uy:  # A brace must not pass for a bearing.
        canvas.lines([[(x - s, y - 1.6), (x + s, y + 1.6)] for s in (-1.6, 1.6)], 0.35)
        return _Label((x, y - 1.8), text)
    canvas.areas([[(x, y - 0.4), (x - 1.9, y - 3.6), (x + 1.9, y - 3.6)]], WHITE, MEDIUM)
    return _Label((x, y - 3.6), text)


def _draw_spread(
    canvas: Canvas, member: MemberModel, x_of: ToPaper, y: float, room: float, words: Lettering
) -> list[_Label]:
    stretches, labels, base = stretches_of(member), [], y + 0.5
    scale = room / (max((np.abs(own.total[:, _QY]).max() for own in stretches), default=0) or 1)
    for own in stretches:
        ends, total, layers = x_of([own.start, own.end]), own.total[:, _QY], own.layers[..., _QY]
        places = np.linspace(ends[0], ends[1], int((ends[1] - ends[0]) / 6) + 2)
        if total.any():
            # Loads that oppose one another are drawn as their sum.
            is_one_way = layers.min() >= 0 or layers.max() <= 0
            for number, stack in list(enumerate(layers.cumsum(0) if is_one_way else [total]))[::-1]:
                canvas.areas([_band(ends, scale * stack, base)], _SHADES[number % 2], THIN, GREY)
            canvas.lines([_band(ends, scale * total, base)], MEDIUM)
        for x, size in zip(places, np.interp(places, ends, scale * total)):
            if abs(size) > 1.2 or (own.total.any() and not total.any()):
                _draw_force(canvas, x, base, base + (abs(size) or room / 2), size, THIN)
        top = base + (scale * np.abs(total).max() or room / 2)
        text = words.units.row(
            _sized(symbol, own.total[0, column], own.total[1, column], kind, words)
            for column, (symbol, kind) in enumerate(_SPREAD)
            if own.total[:, column].any()
        )
        labels.append(_Label((ends.mean(), top), text))
    return labels


def _band(ends: Array, sizes: Array, base: float) -> list[tuple[float, float]]:
    (left, right), (first, last) = ends, sizes
    crossing = [(left + (right - left) * first / (first - last), base)] if first * last < 0 else []
    return [
        (left, base),
        (left, base + abs(first)),
        *crossing,
        (right, base + abs(last)),
        (right, base),
    ]


def _draw_points(
    canvas: Canvas,
    member: MemberModel,
    x_of: ToPaper,
    y: float,
    room: float,
    words: Lettering,
    moving: Container[int],
) -> list[_Label]:
    stations: dict[float, list[int]] = {}
    for index, load in enumerate(member.loads):
        if hasattr(load, "z"):
            stations.setdefault(load.z, []).append(index)

    def summed(z: float, name: str) -> float:
        return math.fsum(getattr(member.loads[index], name, 0.0) for index in stations[z])

    largest, labels = max((abs(summed(z, "fy")) for z in stations), default=0) or 1, []
    for z, indices in stations.items():
        x, upward = x_of(z), summed(z, "fy")
        top = y + 0.5 + room * (max(abs(upward) / largest, 0.35) if upward else 0.7)
        _draw_force(canvas, x, y + 0.5, top, upward, 0.4)
        parts = [
            _sized(symbol, summed(z, name), summed(z, name), kind, words)
            for name, symbol, kind in _AT_A_POINT
            if summed(z, name)
        ]
        for length in {getattr(member.loads[index], "bearing", 0) or 0 for index in indices} - {0}:
            start, end = x_of(np.clip([z - length / 2, z + length / 2], 0, member.length))
            canvas.areas([rectangle(start - 0.2, y + 0.4, end - start + 0.4, 0.8)], INK)
            parts.append(words.say(phrase("bearing {length:length.4}", length=length)))
        if any(index in moving for index in indices):
            for side in (-1, 1):
                canvas.arrow((x, top - 1), (x + 3.5 * side, top - 1), THIN, 1.3)
        labels.append(_Label((x, top), words.units.row(parts)))
    return labels


def _draw_force(
    canvas: Canvas, x: float, bottom: float, top: float, upward: float, width: float
) -> None:
    """An arrow if it acts along y, and otherwise a pin."""
    ends = [(x, bottom), (x, top)]
    if upward:
        tail, tip = np.array(ends if upward > 0 else ends[::-1])
        canvas.arrow(tail, tip, width, min(1.3 + 2.5 * width, top - bottom))
    else:
        canvas.lines([ends])
        canvas.areas([circle(ends[1], 0.6)], WHITE, MEDIUM)


def _sized(symbol: str, first: float, last: float, kind: str, words: Lettering) -> str:
    start, end = (words.units.number(size, kind) for size in (first, last))
    return f"{symbol} = {f'{start}…' * (start != end)}{words.units.show(last, kind)}"
