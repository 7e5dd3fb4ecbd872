"""A field as bands of colour with a legend. The bands are lettered, so they read in grey too.

The surface is sampled on a fine grid and its bands are traced there. That removes hidden faces
exactly, and keeps the drawing small however many triangles the field has.
"""

from __future__ import annotations

import itertools
import math
import string
from typing import Any, Callable, Sequence

import numpy as np

from ..basics import Array
from ..errors import refusal
from ..field import Field, sizes_of
from ..phrases import marked, phrase
from ..requirements import require
from .canvas import GREY, HEAD, INK, MEDIUM, THIN, WHITE, Canvas, Colour, circle, rectangle
from .colours import Colouring, Scale, scale_of, tick_digits
from .hidden_surface import depth_below_surface, rasterise, visible_parts
from .lettering import SMALL, Lettering, shortened

_LEAST_ROOM = 27  # mm
_PIXEL = 0.14  # mm
_MOST_PIXELS = 1200
_LEGEND = 25.0
_LONGEST = 5.0  # times the section's size: a longer member is drawn shortened
_TURN, _TILT = math.radians(48), math.radians(20)


def readable_magnification(field: Field) -> float:
    """A round factor at which the displacements show without hiding the shape."""
    largest = float(sizes_of(field.displacements).max())
    if not largest:
        return 1.0
    _, middle, longest = np.sort(_extents(field.points))
    wanted = min(0.05 * longest, middle / 3) / largest
    decade = 10.0 ** math.floor(math.log10(wanted))
    return max(step for step in (1, 2, 5) if step * decade <= wanted * (1 + 1e-9)) * decade


def draw_field(
    canvas: Canvas,
    field: Field,
    magnification: float,
    words: Lettering,
    colour_scale: Scale | None = None,
    remarks: Sequence[str] = (),
) -> None:
    """`magnification` is the factor on the displacements; 0 draws the shape as it is.

    A smooth scale is banded at its ticks. `remarks` are in the reader's language.
    """
    quantity = field.quantity
    low, high = np.array([3, 10]), np.array([canvas.width - _LEGEND - 3, canvas.height - HEAD - 2])
    if (high - low).min() < _LEAST_ROOM:
        raise refusal(
            "figure-too-small", "the figure is too small for a colour map: make it larger"
        )
    canvas.heading(words.title(quantity), words.caption)
    extents = _extents(field.points)
    squeeze = np.array([1, 1, min(1, _LONGEST * extents[:2].max() / (extents[2] or 1))])
    points = (field.points + magnification * field.displacements) * squeeze
    nearest = np.linalg.norm(field.points - field.peak_position, axis=1).argmin()
    peak = (field.peak_position + magnification * field.displacements[nearest]) * squeeze
    axes, is_hidden = _viewpoint(points, field.triangles, peak, 0.06 * extents[:2].max())

    seen = points @ axes
    first, size = seen.min(axis=0), _extents(seen)[:2]
    scale = float(((high - low) / size).min())
    pixel = max(_PIXEL, scale * size.max() / _MOST_PIXELS)
    corner = (low + high - scale * size) / 2 - 2 * pixel
    grid = (seen - first) * scale / pixel + 2
    shape = np.ceil(size * scale / pixel).astype(int) + 5
    nearness, values = rasterise(grid, field.triangles, field.values, shape)
    unit = words.units.of(quantity.kind).size
    colour_scale = colour_scale or scale_of(field, Colouring(), unit)
    borders, colours = _bands(colour_scale)
    shares, on_surface = np.full(values.shape, -1.0), ~np.isnan(values)
    shares[on_surface] = np.interp(values[on_surface], borders, np.arange(len(borders)))
    for band, rings in enumerate(_traced(shares, len(colours))):
        paths = [corner + pixel * ring for ring in rings]
        canvas.areas(paths, colours[band], 0.08 if band else THIN, GREY if band else INK)
    edges = corner + pixel * visible_parts(grid[field.lines], nearness)
    canvas.lines(edges, THIN, busy=False)
    canvas.keep_clear(corner + pixel * _hatching(shares, round(1.5 / pixel)))
    _draw_legend(canvas, colour_scale, colours, unit, words)

    notes: list[str] = []
    if squeeze[2] < 0.95:
        notes.append(phrase("length shortened {factor:ratio.2} times", factor=1 / squeeze[2]))
    if magnification:
        enlarged = phrase("displacements × {factor:ratio}", factor=magnification)
        notes.append(marked("deformed") if quantity.kind == "ratio" else enlarged)
    notes += [marked("the peak is out of sight")] * is_hidden
    said_notes = "; ".join([*remarks, *map(words.say, notes)])
    where = words.units.row(words.units.number(round(v, 9), "length") for v in field.peak_position)
    value = words.units.show(field.peak_value, quantity.kind)
    said = words.say(phrase("Peak {value} at x, y, z = {place}", value=value, place=where))
    place = words.with_unit(said, "length")
    for y, line in ((4.9, place), (1.7, said_notes)):
        line = shortened(line[:1].upper() + line[1:], canvas.width - _LEGEND, SMALL)
        canvas.text((0.5, y), line, SMALL)
    _draw_axes(canvas, axes, np.array([canvas.width - _LEGEND / 2, 7.5]))
    if field.peak_value:
        spot = corner + pixel * ((peak @ axes - first) * scale / pixel + 2)[:2]
        canvas.areas([circle(spot, 0.7)], WHITE, 0.35)
        canvas.reserve([spot - 1, spot + 1])
        canvas.label(spot, value, spot - (low + high) / 2, gap=1.5, bold=True, reach=20)
    _letter_bands(canvas, shares, colours, corner, pixel)


def _extents(points: Array) -> Array:
    """Column by column, numpy is many times as quick."""
    return np.array([np.ptp(column) for column in points.T])


def _bands(scale: Scale) -> tuple[Array, list[Colour]]:
    """The borders and the colours, with a band for what lies beyond either end."""
    ticks, step = np.array(scale.ticks), scale.ticks[-1] - scale.ticks[-2]
    # What is on a border, as zero often is, must not flicker between two bands.
    ticks += 1e-9 * step * np.where(ticks == ticks[-1], 1, -1)
    borders = [*[ticks[0] - step] * scale.has_below, *ticks, *[ticks[-1] + step] * scale.has_above]
    below, above = scale.beyond
    colours = [*[below] * scale.has_below, *scale.band_colours(), *[above] * scale.has_above]
    return np.array(borders), [tuple(colour) for colour in colours]


def _ink_on(colour: Colour) -> Colour:
    return WHITE if np.dot(colour, (0.3, 0.59, 0.11)) < 0.47 else INK


def _viewpoint(points: Array, triangles: Array, peak: Array, depth: float) -> tuple[Array, bool]:
    """Columns right, up and towards the eye, and whether the peak is more than `depth` inside."""
    views, found = [], []
    # The first choices look from above, and have z running to the right as the diagrams do.
    for side, above, end in itertools.product((-1, 1), (1, -1), (1, -1)):
        level = np.array([side * math.sin(_TURN), 0, end * math.cos(_TURN)])
        eye = level * math.cos(_TILT) + (0, above * math.sin(_TILT), 0)
        right = np.cross((0, 1, 0), level)
        views.append(np.column_stack([right, np.cross(eye, right), eye]))
        found.append(depth_below_surface(points @ views[-1], triangles, peak @ views[-1]))
        if found[-1] <= 1e-9 * depth:
            break
    depths = np.array(found)
    best = int((depths <= depths.min() + depth / 50).argmax())
    return (views[0], True) if depths[best] > depth else (views[best], False)


def _traced(shares: Array, count: int) -> list[list[Array]]:
    """For each band, the rings round the pixels that reach it."""
    require("matplotlib")
    from matplotlib.path import Path

    bands: list[list[Array]] = []
    top, contours = shares.max(), _contours(shares)
    for level in (level for level in (-0.5, *range(1, count)) if level < top):
        bands.append([])
        for ring in contours(level):
            if len(ring) > 8:
                path: Any = Path(ring)
                path.should_simplify, path.simplify_threshold = True, 0.9
                bands[-1].append(path.cleaned(simplify=True).vertices[:-1])
    return bands


def _contours(heights: Array) -> Callable[[float], Any]:
    try:
        from contourpy import contour_generator
    except ImportError:  # Before 3.6, matplotlib traces them itself, and only on axes.
        from matplotlib.figure import Figure

        axes = Figure().add_subplot()
        return lambda level: axes.contour(heights, [level]).allsegs[0]
    return contour_generator(z=heights, line_type="Separate").lines


def _hatching(shares: Array, step: int) -> Array:
    """Short strokes all over the surface, which keep the peak's label beside it."""
    spots = np.argwhere(shares[::step, ::step] >= 0)[:, ::-1] * float(step)
    return np.stack([spots, spots], axis=1)


def _letter_bands(
    canvas: Canvas, shares: Array, colours: list[Colour], corner: Array, pixel: float
) -> None:
    from scipy import ndimage  # Slow to load.

    bands = np.floor(shares[::2, ::2].clip(max=len(colours) - 0.5)).astype(np.int8)
    around, (height, width) = np.pad(bands, 1, "edge"), bands.shape
    shifted = (around[i : i + height, j : j + width] for i in range(3) for j in range(3))
    is_inside = np.all([own == bands for own in shifted], axis=0)
    room = (ndimage.distance_transform_edt(is_inside) + 1) * 2 * pixel
    rows, columns = np.nonzero((room >= 0.9) & (bands >= 0))
    roomiest_first = np.argsort(-room[rows, columns], kind="stable")
    places = np.column_stack([columns, rows])[roomiest_first]
    band_at = bands[rows, columns][roomiest_first]
    for band, colour in enumerate(colours):
        left = places[band_at == band]
        for _ in range(3):
            if not len(left):
                break
            spot = corner + 2 * pixel * left[0]
            if canvas.is_free([spot - 1.3, spot + 1.3]):
                canvas.text(
                    spot, string.ascii_uppercase[band], SMALL, "middle", colour=_ink_on(colour)
                )
            left = left[np.abs(left - left[0]).max(axis=1) > round(9 / pixel)]


def _draw_legend(
    canvas: Canvas, scale: Scale, colours: list[Colour], unit: float, words: Lettering
) -> None:
    step = min(5.5, (canvas.height - HEAD - 20) / len(colours))
    x, y = canvas.width - _LEGEND + 1, canvas.height - HEAD - 2 - step * len(colours)
    for band, colour in enumerate(colours):
        canvas.areas([rectangle(x, y + band * step, 5, step)], colour, THIN)
        middle, letter = (x + 2.5, y + (band + 0.5) * step), string.ascii_uppercase[band]
        canvas.text(middle, letter, min(2, 0.9 * step), "middle", colour=_ink_on(colour))
    texts = [
        words.units.number(tick / unit, "ratio", tick_digits(scale.ticks)) for tick in scale.ticks
    ]
    texts = [*[f"< {texts[0]}"] * scale.has_below, *texts, *[f"> {texts[-1]}"] * scale.has_above]
    for edge, text in enumerate(texts):
        canvas.lines([[(x + 5, y + edge * step), (x + 6, y + edge * step)]])
        canvas.text((x + 6.8, y + edge * step), text, min(SMALL, 0.95 * step))
    canvas.reserve([(x, 0), (canvas.width, canvas.height)])


def _draw_axes(canvas: Canvas, axes: Array, origin: Array) -> None:
    for name, direction in zip("xyz", axes[:, :2]):
        canvas.arrow(origin, origin + 5 * direction, MEDIUM, 1.4)
        outward = direction / np.linalg.norm(direction)
        canvas.text(origin + 5 * direction + 1.4 * outward, name, SMALL, "middle")
