"""Lines and text on paper, in mm with y upwards, that become an SVG or a matplotlib figure.

TechDraw's viewer reads only the plainest SVG, and matplotlib's own either loses the fonts there
or turns text into outlines. So every figure is drawn once, here, and written out in both ways.
"""

from __future__ import annotations

import copy
import math
from functools import lru_cache
from typing import TYPE_CHECKING, Any, Iterable, NamedTuple, Sequence, Tuple

import numpy as np

from ..basics import Array, Point, PointLike, Points, left_of, ranks
from ..requirements import require
from .lettering import HEADING, SMALL, TEXT, escaped, shortened, text_width

if TYPE_CHECKING:
    from matplotlib.figure import Figure

Colour = Tuple[float, float, float]
INK, GREY, PALE, WHITE = (0.0, 0.0, 0.0), (0.38, 0.38, 0.38), (0.86, 0.86, 0.86), (1.0, 1.0, 1.0)
THIN, MEDIUM, THICK = 0.15, 0.25, 0.4
DASHED, CHAIN = (1.6, 0.9), (5.0, 0.9, 0.5, 0.9)
HEAD = 10.0  # the height of a title with its caption
_BASELINE = 0.36  # below the middle of a line, in font sizes
_POINTS = 72 / 25.4
# The places that a label tries: turns from the wanted direction, at shares of its reach.
_TURNS = np.tile(np.radians(np.arange(-180, 180, 22.5)), 7)
_REACHES = np.repeat(np.linspace(0, 1, 7) ** 1.3, 16)
_ANCHORS = {"start": 0.0, "middle": 0.5, "end": 1.0}


class Shape(NamedTuple):
    """Polylines. They are closed if there is a `fill`, which follows the non-zero winding rule."""

    paths: Sequence[Array]
    width: float
    colour: Colour
    dash: tuple[float, ...]
    fill: Colour | None


class Text(NamedTuple):
    """`at` lies halfway up the line. `angle` is in degrees, anticlockwise."""

    at: Array
    text: str
    size: float
    anchor: str
    angle: float
    bold: bool
    colour: Colour

    def _place(self, along: float, up: float) -> Point:
        cos, sin = math.cos(math.radians(self.angle)), math.sin(math.radians(self.angle))
        x, y = self.at.tolist()
        return x + (along * cos - up * sin), y + (along * sin + up * cos)

    @property
    def baseline(self) -> Point:
        return self._place(0, -_BASELINE * self.size)

    @property
    def corners(self) -> Array:
        length, half = text_width(self.text, self.size, self.bold), self.size / 2
        start = -_ANCHORS[self.anchor] * length
        own = [(start, -half), (start + length, -half), (start + length, half), (start, half)]
        return np.array([self._place(*corner) for corner in own]) if self.angle else self.at + own


class Canvas:
    """A piece of paper from (0, 0) to (width, height). Without a size it has no edges, and
    its middle is the origin."""

    def __init__(self, width: float = math.inf, height: float = math.inf) -> None:
        self.width, self.height = width, height
        self.shapes: list[Shape] = []
        self.texts: list[Text] = []
        self._clearings: list[Shape] = []
        self._busy = np.zeros((0, 2))
        self._busy_lines: list[tuple[Array, Array]] = []  # Their points are not yet in `_busy`.
        self._boxes: list[tuple[float, ...]] = []  # left, bottom, right, top

    def copy(self) -> Canvas:
        """What is drawn on it leaves this one as it is."""
        other = Canvas()
        vars(other).update({name: copy.copy(own) for name, own in vars(self).items()})
        return other

    def lines(
        self,
        paths: Iterable[Points],
        width: float = THIN,
        colour: Colour = INK,
        dash: tuple[float, ...] = (),
        busy: bool = True,
    ) -> None:
        """Labels keep off `busy` lines."""
        arrays = [np.asarray(path, dtype=float) for path in paths]
        if not arrays:
            return
        if busy:
            self.keep_clear(arrays)
        # TechDraw takes its time over each element of an SVG.
        style = width, colour, dash, None
        before = self.shapes.pop().paths if self.shapes and self.shapes[-1][1:] == style else ()
        self.shapes.append(Shape([*before, *arrays], *style))

    def areas(
        self, paths: Iterable[Points], fill: Colour, width: float = 0.0, colour: Colour = INK
    ) -> None:
        arrays = [np.asarray(path, dtype=float) for path in paths]
        if arrays:
            self.shapes.append(Shape(arrays, width, colour, (), fill))

    def arrow_head(
        self, tip: PointLike, towards: PointLike, length: float = 2.2, colour: Colour = INK
    ) -> None:
        along = np.asarray(towards, dtype=float) / np.linalg.norm(towards) * length
        back, side = np.asarray(tip) - along, left_of(along) * 0.22
        self.areas([[tip, back + side, back - side]], colour)

    def arrow(
        self, tail: PointLike, tip: PointLike, width: float = MEDIUM, head: float = 2.0
    ) -> None:
        along = np.subtract(tip, tail)
        self.lines([[tail, tip - along / np.linalg.norm(along) * head / 2]], width)
        self.arrow_head(tip, along, head)

    def text(
        self,
        at: PointLike,
        text: str,
        size: float = TEXT,
        anchor: str = "start",
        angle: float = 0.0,
        bold: bool = False,
        colour: Colour = INK,
    ) -> None:
        if text:
            self.texts.append(Text(np.array(at, float), text, size, anchor, angle, bold, colour))
            self.reserve(self.texts[-1].corners)

    def clear_under_text(self) -> None:
        """Breaks every line that crosses the last text, also those drawn later."""
        self._clearings.append(Shape([self.texts[-1].corners], 0, INK, (), WHITE))

    def heading(self, title: str, caption: str) -> None:
        top, room = self.height, self.width - 1
        size = float(np.clip(room / (text_width(title, 1, True) or 1), SMALL, HEADING)) - 1e-6
        self.text((0.5, top - 2.4), shortened(title, room, size, True), size, bold=True)
        self.lines([[(0.2, top - 4.9), (self.width - 0.2, top - 4.9)]], MEDIUM)
        self.text((0.5, top - 7.1), shortened(caption, room, SMALL), SMALL, colour=GREY)
        self.reserve([(0, top - 8), (self.width, top)])

    def reserve(self, points: Any) -> None:
        """No label will enter the box round these points."""
        x, y = np.transpose(points).tolist()
        self._boxes.append((min(x), min(y), max(x), max(y)))

    def is_free(self, box: Any) -> bool:
        return not self._boxes_meeting(*box).size

    def _boxes_meeting(self, low: Array, high: Array) -> Array:
        """(2, boxes, 2): the lower left and the upper right corners of those that are reserved."""
        boxes = np.reshape(self._boxes, (-1, 2, 2))
        return boxes[((high > boxes[:, 0]) & (low < boxes[:, 1])).all(axis=1)].swapaxes(0, 1)

    def keep_clear(self, paths: Sequence[Array] | Array) -> None:
        if isinstance(paths, np.ndarray):
            starts, ends = paths[:, :-1].reshape(-1, 2), paths[:, 1:].reshape(-1, 2)
        else:
            starts = np.concatenate([path[:-1] for path in paths])
            ends = np.concatenate([path[1:] for path in paths])
        self._busy_lines.append((starts, ends))

    def _busy_points(self) -> Array:
        if self._busy_lines:
            starts, ends = map(np.concatenate, zip(*self._busy_lines))
            spans = ends - starts
            counts = np.clip(np.hypot(*spans.T) / 0.8, 0, 2000).astype(int) + 1
            owner, rank = ranks(counts)
            shares = (rank / counts[owner])[:, None]
            points = starts.take(owner, axis=0) + spans.take(owner, axis=0) * shares
            self._busy, self._busy_lines = np.concatenate([self._busy, points]), []
        return self._busy

    def label(
        self,
        point: PointLike,
        text: str,
        towards: PointLike = (1, 1),
        size: float = TEXT,
        gap: float = 0.8,
        bold: bool = False,
        colour: Colour = INK,
        reach: float = 9.0,
    ) -> None:
        """Text in the freest place near a point, with a leader if that is not right beside it."""
        point = np.asarray(point, dtype=float)
        half = np.array([text_width(text, size, bold) / 2 + 0.3, size / 2 + 0.25])
        extra, angles = _REACHES * reach, math.atan2(towards[1], towards[0]) + _TURNS
        rays = np.column_stack([np.cos(angles), np.sin(angles)])
        feet = point + rays * (gap + extra)[:, None]
        centres = feet + np.clip(2 * rays, -1, 1) * half
        busy, around = self._busy_points(), 2 * half + gap + reach
        busy = np.asfortranarray(busy.compress(_within(busy, point - around, point + around), 0))
        cost = 0.9 * extra + 0.5 * np.abs(_TURNS)
        cost += 2.0 * np.count_nonzero(
            _within(busy, (centres - half)[:, None], (centres + half)[:, None]), axis=1
        )
        leaders = point + rays * (gap + np.outer((0.3, 0.6, 0.9), extra))[..., None]
        low, high = self._boxes_meeting(point - around, point + around)[:, :, None]
        is_crossed = _within(leaders[:, None], low, high).any(axis=0) & ~_within(point, low, high)
        cost += 15 * is_crossed.sum(axis=0)
        cost += 1e3 * _within(centres, low - half, high + half).sum(axis=0)
        if math.isfinite(self.width):
            corner = (self.width, self.height)
            cost += 1e4 * ((centres < half) | (centres + half > corner)).any(axis=1)
        best = int(cost.argmin())
        if extra[best] > 1.5:
            self.lines([[point + rays[best] * (gap - 0.8), feet[best]]], THIN, colour)
        self.text(centres[best], text, size, "middle", bold=bold, colour=colour)
        if (np.abs(busy - centres[best]) < half).all(axis=1).any():
            self.clear_under_text()

    def extent(self) -> Array:
        """The lower left and upper right corners of the paper, or else round all that is drawn."""
        if math.isfinite(self.width):
            return np.array([(0, 0), (self.width, self.height)], dtype=float)
        return np.outer((-1, 1), np.abs(self.drawn_points()).max(axis=0) + 1)

    def layers(self) -> list[Shape]:
        """All shapes, in the order in which they are painted. The texts come after them."""
        return self.shapes + self._clearings

    def drawn_points(self) -> Array:
        paths = [path for shape in self.shapes for path in shape.paths]
        return np.concatenate(paths + [text.corners for text in self.texts])

    def svg(self, size: Any = None, stated: Any = None) -> str:
        """On paper of `size` about the middle; `stated` is the size in mm that the SVG claims."""
        low, high = self.extent()
        size = high - low if size is None else np.asarray(size, dtype=float)
        stated = size if stated is None else stated
        corner, shapes = (low + high + size * (-1, 1)) / 2, self.layers()

        def placed(points: Array) -> list[int]:
            # Whole hundredths of a millimetre are short, and finer than any printer.
            return np.rint((points - corner) * (100, -100)).astype(int).ravel().tolist()

        feet = placed(np.reshape([text.baseline for text in self.texts], (-1, 2)))
        return "\n".join(
            [
                f'<svg xmlns="http://www.w3.org/2000/svg" width="{stated[0]:.3f}mm" '
                f'height="{stated[1]:.3f}mm" viewBox="0 0 {size[0]:g} {size[1]:g}">',
                '<g transform="scale(0.01)" font-family="sans-serif" stroke-linejoin="round">',
                *(_svg_shape(shape, placed(np.concatenate(shape.paths))) for shape in shapes),
                *map(_svg_text, self.texts, feet[::2], feet[1::2]),
                "</g></svg>",
            ]
        )

    def figure(self) -> Figure:
        require("matplotlib")
        from matplotlib.figure import Figure
        from matplotlib.patches import PathPatch
        from matplotlib.path import Path

        low, high = self.extent()
        figure = Figure(figsize=tuple((high - low) / 25.4), dpi=130)
        axes = figure.add_axes((0, 0, 1, 1), xlim=(low[0], high[0]), ylim=(low[1], high[1]))
        axes.set_axis_off()
        for paths, width, colour, dash, fill in self.layers():
            parts = [Path(np.vstack([p, p[:1]]), closed=True) if fill else Path(p) for p in paths]
            patch = PathPatch(
                Path.make_compound_path(*parts),
                facecolor=fill or "none",
                edgecolor=colour,
                linewidth=width * _POINTS,
                linestyle=(0, tuple(d / width for d in dash)) if dash else "-",
                joinstyle="round",
                snap=False,
            )
            axes.add_artist(patch)
        for text in self.texts:
            axes.text(
                text.baseline[0],
                text.baseline[1],
                text.text.replace("$", r"\$"),
                fontsize=text.size * _POINTS,
                fontweight="bold" if text.bold else "normal",
                color=text.colour,
                ha={"start": "left", "middle": "center", "end": "right"}[text.anchor],
                rotation=text.angle,
                rotation_mode="anchor",
            )
        return figure


def circle(centre: PointLike, radius: float, start: float = 0.0, end: float = 360.0) -> Array:
    angles = np.radians(np.linspace(start, end, int(abs(end - start) / 12) + 2))
    return centre + radius * np.column_stack([np.cos(angles), np.sin(angles)])


def rectangle(x: float, y: float, width: float, height: float) -> Array:
    return np.array([(x, y), (x + width, y), (x + width, y + height), (x, y + height), (x, y)])


def _within(points: Array, low: Array, high: Array) -> Array:
    x, y = points[..., 0], points[..., 1]
    return (x > low[..., 0]) & (x < high[..., 0]) & (y > low[..., 1]) & (y < high[..., 1])


@lru_cache(maxsize=256)
def _hex(colour: Colour) -> str:
    return "#" + "".join(f"{round(255 * part):02x}" for part in colour)


def _svg_shape(shape: Shape, coordinates: list[int]) -> str:
    close = "Z" if shape.fill else ""
    data = "".join(f"M%d %d{' %d %d' * (len(path) - 1)}{close}" for path in shape.paths)
    data %= tuple(coordinates)
    style = f'fill="{_hex(shape.fill)}" fill-rule="nonzero"' if shape.fill else 'fill="none"'
    if shape.width:
        style += f' stroke="{_hex(shape.colour)}" stroke-width="{100 * shape.width:.0f}"'
    if shape.dash:
        style += f' stroke-dasharray="{",".join(f"{100 * d:.0f}" for d in shape.dash)}"'
    elif shape.width:
        style += ' stroke-linecap="round"'
    return f'<path d="{data}" {style}/>'


def _svg_text(text: Text, x: int, y: int) -> str:
    turn = f" rotate({-text.angle:.2f})" if text.angle else ""
    weight = ' font-weight="bold"' if text.bold else ""
    return (
        f'<text transform="translate({x} {y}){turn} scale({text.size:.3f})" font-size="100" '
        f'text-anchor="{text.anchor}" fill="{_hex(text.colour)}"{weight}>'
        f"{escaped(text.text)}</text>"
    )
