"""A 3D view as a flat picture: what covers parts of it, and where its labels stand."""

from __future__ import annotations

import json
import math
from typing import Any, NamedTuple

import FreeCAD
import FreeCADGui
import numpy as np
from pivy import coin
from PySide import QtGui

from thinwall.host.geometry import Array

from . import labels, nodes
from .layout import SYMBOL, USUAL, VITAL, Box, Ink, Wish, arrange

_DETAIL = 260  # How large a detail must be for its label to show.
_CUBE = 150  # FreeCAD's navigation cube, in the upper right corner


class Mark(NamedTuple):
    """A label, a marker, a card or lines to keep clear, in a scene."""

    node: Any
    frame: Array  # From its own axes to the scene's, with its point in the last row.
    kind: str
    facts: list[Any]


class Screen:
    """Sizes are in Qt's pixels, from the upper left corner."""

    def __init__(self, view: Any) -> None:
        self.view, self.camera = view, view.getCameraNode()
        self.ratio = FreeCADGui.getMainWindow().devicePixelRatioF()
        self.width, self.height = (max(own, 1) / self.ratio for own in view.getSize())
        self.room: Box = 0, 0, self.width - _under_panel(self.width), self.height
        self.axes = FreeCAD.Rotation(*self.camera.orientation.getValue().getValue())
        self.eye = np.array(self.camera.position.getValue().getValue())
        self.focus = float(self.camera.focalDistance.getValue())
        self.is_perspective = hasattr(self.camera, "heightAngle")
        if self.is_perspective:
            seen = 2 * self.focus * math.tan(self.camera.heightAngle.getValue() / 2)
        else:
            seen = self.camera.height.getValue()
        # The length that a pixel stands for. The camera's height spans the shorter side.
        self.pixel = float(seen / min(self.width, self.height)) or 1.0

    @property
    def pose(self) -> tuple[Any, ...]:
        return self.axes.Q, self.pixel, *self.eye.tolist()

    def ahead(self, points: Array) -> Array:
        """In the camera's axes, which it looks down the z of."""
        turn = np.reshape(self.axes.toMatrix().A, (4, 4))[:3, :3]
        return np.asarray((np.reshape(points, (-1, 3)) - self.eye) @ turn)

    def project(self, points: Array) -> Array:
        ahead = self.ahead(points)
        flat = ahead[:, :2] * (1, -1) / self.pixel
        if self.is_perspective:
            flat *= self.focus / np.maximum(-ahead[:, 2:], 1e-9 * self.focus + 1e-30)
        return np.asarray(flat + np.array([self.width, self.height]) / 2)

    def marks(self) -> list[Mark]:
        found, matrix = [], coin.SoGetMatrixAction(coin.SbViewportRegion())
        seen = set()  # A Link shows the same nodes again.
        for path in nodes.search(self.view.getSceneGraph(), labels.LABEL):
            info = path.getTail()
            if info.getNodeId() not in seen:
                seen.add(info.getNodeId())
                matrix.apply(path)
                kind, *facts = json.loads(info.string.getValue().getString())
                frame = np.array(matrix.getMatrix().getValue())[:, :3]
                found.append(Mark(path.getNodeFromTail(1), frame, kind, facts))
        return found

    def card_box(self, card: Mark) -> Box:
        x, y, _ = card.node.getChild(0).translation.getValue().getValue()
        picture = card.node.getChild(2)
        width, height = (own / self.ratio for own in labels.size_of(picture))
        left = (1 + x) / 2 * self.width - width * picture.horAlignment.getValue() / 2
        bottom = (1 - y) / 2 * self.height + height * picture.vertAlignment.getValue() / 2
        return left, bottom - height, left + width, bottom

    def free(self, marks: list[Mark]) -> Box:
        """What the task panel and the legends leave for the model."""
        left, top, right, bottom = self.room
        for mark in marks:
            if mark.kind == labels.CARD and not mark.facts[0]:
                left = max(left, self.card_box(mark)[2])
        return min(left, 0.6 * right), top, right, bottom

    def lay_out(self, marks: list[Mark]) -> None:
        taken = [*self._stack_cards(marks), (self.width - _CUBE, 0, self.width, _CUBE)]
        spots = self.project(np.array([mark.frame[3] for mark in marks])).tolist()
        dots = [(spot, own) for spot, own in zip(spots, marks) if own.kind == labels.MARKER]
        for (x, y), dot in dots:
            radius = dot.facts[0] / 2
            taken.append((x - radius, y - radius, x + radius, y + radius))
        wishes, shown = [], []
        for (x, y), mark in zip(spots, marks):
            if mark.kind != labels.LABEL:
                continue
            text, _, side, stem, rank, detail = mark.facts
            is_seen = 0 <= x <= self.width and 0 <= y <= self.height
            if not is_seen or 0 < detail < _DETAIL * self.pixel:
                _put(mark, None)
                continue
            if rank is None:
                rank = VITAL if any(math.dist((x, y), own) < 0.01 for own, _ in dots) else USUAL
            wishes.append(Wish((round(x), round(y)), labels.card_size(text), side, stem, rank))
            shown.append(mark)
        boxes = arrange(wishes, self.room, taken, self._ink(marks))
        for mark, wish, box in zip(shown, wishes, boxes):
            _put(mark, box and (round(box[0] - wish.point[0]), round(box[1] - wish.point[1])))

    def _ink(self, marks: list[Mark]) -> Ink:
        ends = [np.empty((0, 3))]
        for mark in (own for own in marks if own.kind == labels.LINES):
            points, growth, largest = labels.lines_in(mark.facts)
            points = points + min(SYMBOL * self.pixel - largest, 0) * growth
            ends.append(points @ mark.frame[:3] + mark.frame[3])
        return Ink(self.project(np.concatenate(ends)).reshape(-1, 2, 2), self.room)

    def _stack_cards(self, marks: list[Mark]) -> list[Box]:
        """Notes stand below each other, and beside a legend that reaches up to them."""
        cards = [mark for mark in marks if mark.kind == labels.CARD]
        boxes, top = [self.card_box(card) for card in cards if not card.facts[0]], 2.0
        legends = list(boxes)
        for note in (card for card in cards if card.facts[0]):
            bottom = top + labels.size_of(note.node.getChild(2))[1] / self.ratio
            left = max([2.0, *(box[2] for box in legends if box[1] < bottom)])
            place = 2 * left / self.width - 1, 1 - 2 * top / self.height, 0.0
            shift = note.node.getChild(0).translation
            if math.dist(shift.getValue().getValue(), place) > 1e-5:
                shift.setValue(*place)
            boxes.append(self.card_box(note))
            top = bottom
        return boxes


def _put(label: Mark, offset: tuple[int, int] | None) -> None:
    text, colour = label.facts[:2]
    picture = labels.label_picture(text, tuple(colour), offset) if offset else nodes.unpickable()
    if label.node.findChild(picture) < 0:  # Any change has the view painted again.
        label.node.replaceChild(2, picture)


def task_dock() -> Any:
    return FreeCADGui.getMainWindow().findChild(QtGui.QDockWidget, "Tasks")


def _under_panel(width: float) -> float:
    """From FreeCAD 1.1 the task panel can lie over the right part of the view."""
    panel = task_dock() if FreeCADGui.Control.activeDialog() else None
    if panel is None or not panel.isVisible():
        return 0.0
    area = FreeCADGui.getMainWindow().findChild(QtGui.QMdiArea)
    covered = area.width() - area.mapFromGlobal(panel.mapToGlobal(panel.rect().topLeft())).x()
    return float(covered + 6) if 0 < covered < 0.7 * width else 0.0
