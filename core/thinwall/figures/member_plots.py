"""Diagrams along a member, under a sketch of its supports and loads."""

from __future__ import annotations

import math
from typing import Any, Container, NamedTuple, Sequence

import numpy as np

from ..basics import Array
from ..errors import refusal
from ..member.result import MemberResult
from ..phrases import marked, phrase
from ..quantities import ALONG_MEMBER, Quantity, find_quantity
from ..studies.envelopes import Envelope
from ..tables import Entry, peak_entries
from .canvas import GREY, HEAD, INK, MEDIUM, PALE, THIN, Canvas, circle
from .lettering import SMALL, Lettering, shortened, text_width
from .load_sketch import ToPaper as ToPaper
from .load_sketch import draw_sketch
from .section_plots import NEGATIVE, POSITIVE

SKETCH, AXIS, LEAST_ROW = 24.0, 9.0, 11.0  # heights in mm
_MARGIN, _TALLER_SKETCH = 8.0, 9.0
_BY_IMPORTANCE = (
    *("von Mises", "mx", "uy", "twist", "vy", "n", "bimoment", "my", "ux", "torque", "vx"),
    *("distortion", "warping torque", "uniform torque", "uz"),
)


class Loads(NamedTuple):
    """What the sketch says of the result's loads. `moving` are the indices of those that travel."""

    note: str = ""
    moving: Container[int] = ()


def _peak(result: MemberResult, name: str, envelope: Envelope | None) -> Entry:
    loading, own = envelope.governing(name) if envelope else ("", result)
    return peak_entries(own, [name])[0]._replace(loading=str(loading))


def acting_quantities(result: MemberResult, envelope: Envelope | None = None) -> list[str]:
    """The quantities worth a diagram that are not zero all along, the most telling first."""
    known = {quantity.name for quantity in result.quantities}
    peaks = {name: _peak(result, name, envelope) for name in _BY_IMPORTANCE if name in known}
    return [
        name
        for name, peak in peaks.items()
        if abs(peak.value) > 1e-5 * max(abs(p.value) for p in peaks.values() if p.kind == peak.kind)
    ] or ["von Mises"]


def height_for(rows: int) -> float:
    return HEAD + SKETCH + _TALLER_SKETCH + AXIS + 19.0 * rows


def draw_along(
    canvas: Canvas,
    result: MemberResult,
    names: Sequence[str],
    words: Lettering,
    envelope: Envelope | None = None,
    loads: Loads | None = None,
) -> None:
    """Without `names`, as many of the acting quantities as there is room for.

    With an `envelope` the diagrams give its least and most, and the result gives the loads.
    """
    room, left_out, loads = canvas.height - HEAD - SKETCH - AXIS, [], loads or Loads()
    extra = min(max(room - 14 * (len(names) or 3), 0), _TALLER_SKETCH)
    room -= extra
    if not names:
        names = acting_quantities(result, envelope)
        most = max(int(room / 14), 1)
        names, left_out = names[:most], names[most:]
        order = [quantity.name for quantity in ALONG_MEMBER + result.field_quantities]
        names = sorted(names, key=order.index)
    quantities = [find_quantity(name, result.quantities) for name in names]
    if room < LEAST_ROW * len(names):
        raise refusal(
            "figure-too-small",
            "{count:count} diagrams need a height of {height:length.3}: make the figure taller",
            count=len(names),
            height=canvas.height - room + LEAST_ROW * len(names),
        )
    canvas.heading(words.tr(marked("Along the member")), words.caption)
    member, span = result.member, canvas.width - 2 * _MARGIN

    def x_of(z: Any) -> Any:
        return _MARGIN + span * np.asarray(z) / member.length

    draw_axis(canvas, member.length, x_of, words)
    if left_out:
        labels = ", ".join(words.say(find_quantity(n, result.quantities).label) for n in left_out)
        note = words.say(phrase("Not shown: {labels}", labels=labels))
        canvas.text((0.5, 1.4), shortened(note, canvas.width - 22, SMALL), SMALL, colour=GREY)
    stations = {item.z for item in (*member.supports, *member.loads) if hasattr(item, "z")}
    guides = [[(x_of(z), AXIS), (x_of(z), AXIS + room)] for z in sorted(stations)]
    canvas.lines(guides, THIN, PALE, busy=False)
    note = shortened(loads.note, canvas.width - 1, SMALL, True)
    canvas.text((0.5, canvas.height - HEAD - 0.4), note, SMALL, bold=True)
    draw_sketch(canvas, member, x_of, AXIS + room + 9, 7 + 0.8 * extra, words, loads.moving)
    height = room / len(quantities)
    for row, quantity in enumerate(quantities[::-1]):
        _draw_row(canvas, result, envelope, quantity, x_of, AXIS + row * height, height, words)


def draw_axis(canvas: Canvas, length: float, x_of: ToPaper, words: Lettering) -> None:
    size, y = words.units.of("length").size, AXIS - 1
    rough = length / size / max(canvas.width / 20, 2)
    decade = 10.0 ** math.floor(math.log10(rough))
    step = size * decade * min(n for n in (1, 2, 5, 10) if n * decade >= rough)
    ticks = [z for z in np.arange(0, length, step) if x_of(length) - x_of(z) > 11] + [length]
    canvas.lines([[(x_of(0), y), (x_of(length), y)]])
    canvas.lines([[(x_of(z), y), (x_of(z), y - 1)] for z in ticks])
    for z in ticks:
        canvas.text((x_of(z), y - 2.8), words.units.number(z, "length"), SMALL, "middle")
    canvas.text((canvas.width - 0.5, 1.6), words.with_unit("z", "length"), SMALL, "end")


def _draw_row(
    canvas: Canvas,
    result: MemberResult,
    envelope: Envelope | None,
    quantity: Quantity,
    x_of: ToPaper,
    bottom: float,
    height: float,
    words: Lettering,
) -> None:
    entry = _peak(result, quantity.name, envelope)
    if envelope and entry.where is not None:
        z, least, most = envelope.diagram(quantity.name)
    else:
        z, most = _course(result, quantity, entry)
        least = most
    _reach_peak(z, most if entry.value > 0 else least, entry)
    top, title = bottom + height, words.title(quantity)
    if quantity in result.field_quantities:
        title += ", " + words.tr(marked("largest in the section"))
    canvas.lines([[(0.2, top), (canvas.width - 0.2, top)]], THIN, PALE, busy=False)
    canvas.reserve([(0, top), (canvas.width, top)])
    canvas.reserve([(0, bottom - 8), (canvas.width, bottom)])
    canvas.text((0.5, top - 2), title, SMALL, bold=True)
    size, at = words.units.number(entry.value, quantity.kind), entry.where or 0
    said = phrase("peak {value} at z = {z}", value=size, z=words.units.number(at, "length"))
    peak = words.say(said if entry.value else marked("zero"))
    room = canvas.width - text_width(title, SMALL, True) - 4
    if text_width(peak, SMALL) < room:
        peak += f", {entry.loading}" if entry.loading and entry.value else ""
        type_size = SMALL if text_width(peak, SMALL) < room else 2.0
        peak = shortened(peak, room, type_size)
        canvas.text((canvas.width - 0.5, top - 2), peak, type_size, "end")

    low, high = min(least.min(), 0.0), max(most.max(), 0.0)
    scale = (height - 6) / ((high - low) or 1)
    zero = bottom + 1.5 - low * scale if entry.value else bottom + height / 2 - 2
    ends = np.array([(x_of(z[0]), zero), (x_of(z[-1]), zero)])
    upper, lower = (
        np.vstack([ends[0], np.column_stack([x_of(z), zero + own * scale]), ends[1]])
        for own in (most, least)
    )
    canvas.areas([_one_side(upper, zero, 1)], POSITIVE)
    canvas.areas([_one_side(lower, zero, -1)], NEGATIVE)
    canvas.lines([ends], THIN)
    canvas.lines([upper] if least is most else [upper, lower], MEDIUM)
    for curve, index, value in ((upper, most.argmax(), high), (lower, least.argmin(), low)):
        if abs(value) > 0.02 * abs(entry.value):
            show, point = words.signed if quantity.signed else words.units.number, curve[index + 1]
            canvas.areas([circle(point, 0.4)], INK)
            inward = (1 if z[index] < z[-1] / 2 else -1, -np.sign(value))
            canvas.label(point, show(value, quantity.kind), inward, SMALL, reach=2.5)


def _reach_peak(z: Array, values: Array, peak: Entry) -> None:
    """A diagram samples the section, and the peak is also sought between those samples."""
    if peak.where is not None and len(there := np.flatnonzero(z == peak.where)):
        values[there[np.argmax(np.sign(peak.value) * values[there])]] = peak.value


def _course(result: MemberResult, quantity: Quantity, peak: Entry) -> tuple[Array, Array]:
    z, values = result.diagram(quantity.name)
    if peak.where is None:
        return z, np.zeros(len(z))
    if peak.where not in z:
        place = np.searchsorted(z, peak.where)
        z, values = np.insert(z, place, peak.where), np.insert(values, place, peak.value)
    return _sharpened(result, quantity, z, values.copy())


def _sharpened(
    result: MemberResult, quantity: Quantity, z: Array, values: Array
) -> tuple[Array, Array]:
    """With more stations round the extreme opposite to the peak, which is labelled as well."""
    if not values.min() < 0 < values.max():
        return z, values
    index = int(values.argmin() if values.max() > -values.min() else values.argmax())
    for after in (index + 1, index):
        if 0 < after < len(z) and z[after] > z[after - 1]:
            between = np.linspace(z[after - 1], z[after], 18)[1:-1]
            values = np.insert(values, after, result.value(quantity.name, between))
            z = np.insert(z, after, between)
    return z, values


def _one_side(curve: Array, zero: float, sign: int) -> Array:
    """The curve where it lies on one side of the axis, and the axis elsewhere."""
    x, y = curve[:, 0], curve[:, 1] - zero
    cut = np.flatnonzero(y[:-1] * y[1:] < 0)
    x = np.insert(x, cut + 1, x[cut] + (x[cut + 1] - x[cut]) * y[cut] / (y[cut] - y[cut + 1]))
    return np.column_stack([x, zero + sign * np.maximum(sign * np.insert(y, cut + 1, 0), 0)])
