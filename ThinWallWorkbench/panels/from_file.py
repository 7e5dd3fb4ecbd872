"""The panel that reads a profile from a DXF or STEP file."""

from __future__ import annotations

from functools import partial
from typing import Any, Callable, Sequence

import FreeCAD
import numpy as np
import Part
from PySide import QtCore, QtGui

from thinwall.host.files import CHOICES, Drawing, stated_symbol, unit_of
from thinwall.host.messages import NOTE, Notice, ThinWallError, marked

from ..freecad_types import Document
from ..macro import Call, Step
from ..object_types import ProfileObject
from ..objects.importing import make_source
from ..objects.profile import CENTRE_LINES, OUTLINE, checked_thickness, make_profile
from ..reading.files import Contents, FilePart, ProfileFile
from ..resources import tr
from ..summaries import Rows
from ..units import localised, round_value, user_units
from ..views.callbacks import soon
from ..views.camera import face_view, fit_view, oblique_view
from .base import Panel
from .fields import ChoiceField, MeasureField
from .file_picture import FilePicture
from .opening import create
from .preview import Preview, recompute_quietly, while_open
from .profile import add_solid_rows
from .result_table import rows_of
from .schedule import schedule_members
from .texts import plain_label

_LAYER_ROWS = 4


def preview_file(path: str) -> None:
    file = ProfileFile(path)  # A file that cannot be opened makes no document.
    document = FreeCAD.ActiveDocument or FreeCAD.newDocument()
    _show(create(document, _EmptyProfile(document, file), kind=partial(FilePanel, file=file)))


def _show(profile: ProfileObject) -> None:
    (oblique_view if profile.SolidLength.Value else face_view)(profile)


def _size(part: FilePart) -> str:
    symbol, scale = user_units().length
    return localised(f"{' × '.join(f'{side / scale:.6g}' for side in part.size)} {symbol}")


class _EmptyProfile(Call):
    """Stands in for the import in the preview, where the file may still be refused."""

    def __init__(self, document: Document, file: ProfileFile) -> None:
        super().__init__("import_profile", document, file.path)
        self.label = file.name

    def run(self) -> Any:
        return make_profile(make_source(self.arguments[0], self.label))


class LayerList(QtGui.QListWidget):
    def __init__(self, layers: list[str], shown: list[str], changed: Callable[[Any], None]) -> None:
        super().__init__()
        self.layers, self.changed = layers, changed
        self.setSelectionMode(QtGui.QAbstractItemView.NoSelection)
        self.setHorizontalScrollBarPolicy(QtCore.Qt.ScrollBarAlwaysOff)
        for layer in layers:
            text = layer if layer in shown else tr("{0} (off or frozen)").format(layer)
            QtGui.QListWidgetItem(text, self).setCheckState(QtCore.Qt.Unchecked)
        rows = min(len(layers), _LAYER_ROWS + 0.5)
        self.setFixedHeight(int(rows * self.sizeHintForRow(0)) + 2 * self.frameWidth() + 4)
        self.itemChanged.connect(lambda *_: changed(self._ticked()))

    def _ticked(self) -> list[str]:
        states = [self.item(row).checkState() for row in range(self.count())]
        return [layer for layer, state in zip(self.layers, states) if state == QtCore.Qt.Checked]

    def show_value(self, ticked: list[str]) -> None:
        self.blockSignals(True)
        for row, layer in enumerate(self.layers):
            state = QtCore.Qt.Checked if layer in ticked else QtCore.Qt.Unchecked
            self.item(row).setCheckState(state)
        self.blockSignals(False)


class FilePanel(Panel):
    """Its object is the new profile, and its first step the call that imports the file."""

    title = marked("Profile from file")

    def __init__(self, obj: Any, steps: Sequence[Step], file: ProfileFile) -> None:
        self.file, self.contents = file, Contents([])
        self.refusal: ThinWallError | None = None
        self.layers: list[str] | None = None
        self.units: str | None = None
        self.part, self.reading, self.thickness = 1, OUTLINE, 0.0
        super().__init__(obj, steps)

    def build(self) -> None:
        drawing = self.file.drawing
        self.picture = FilePicture(partial(self._set, "part"))
        self.picture.setToolTip(tr("Blue is read as the profile. Grey is left out."))
        self.fields["Picture"] = self.picture
        self.form.rows.addWidget(self.picture)
        if drawing is not None:
            self._add_layers_and_unit(drawing)
        self.add_row(
            "Part",
            tr("Part"),
            ChoiceField(self._part_names, lambda name: self._set("part", int(name.split(":")[0]))),
            lambda: "".join(self._part_names()[self.part - 1 : self.part]),
            lambda: len(self.contents.parts) > 1,
        )
        if drawing is not None:
            self._add_reading()
        else:
            self.add_button(
                "AllMembers",
                tr("Read all members instead"),
                self._read_all,
                lambda: len(self.contents.parts) > 1,
            )
        add_solid_rows(self)
        self._read()
        recompute_quietly(self.document)

    def _add_layers_and_unit(self, drawing: Drawing) -> None:
        layers = drawing.layers

        def has_choice() -> bool:
            is_plain = self.layers is None and self.refusal is None
            return len(layers) > is_plain

        self.add_row("LayersCaption", "", plain_label(tr("Layers")), relevant=has_choice)
        self.add_row(
            "Layers",
            "",
            LayerList(layers, drawing.shown_layers, partial(self._set, "layers")),
            lambda: self.contents.layers if self.layers is None else self.layers,
            has_choice,
        )
        symbol = stated_symbol(drawing.unit_code)
        own = tr("{0} (file)").format(symbol) if drawing.unit_code else tr("mm (assumed)")
        self.add_row(
            "Units",
            tr("Unit"),
            ChoiceField(
                lambda: [own, *CHOICES],
                lambda unit: self._set("units", None if unit == own else unit),
            ),
            lambda: self.units or own,
        )

    def _add_reading(self) -> None:
        self.add_row(
            "Reading",
            tr("Read edges as"),
            ChoiceField(lambda: [OUTLINE, CENTRE_LINES], partial(self._set, "reading")),
            lambda: self.reading,
        )
        self.add_row(
            "Thickness",
            tr("Thickness"),
            MeasureField("length", lambda t: self._set("thickness", checked_thickness(t))),
            lambda: self.thickness,
            lambda: self.reading == CENTRE_LINES,
        )

    def _read_all(self) -> None:
        document, path = self.document, self.file.path

        def read() -> None:
            try:
                schedule_members(document, Call("import_profiles", document, path))
            except ThinWallError as error:
                preview_file(path)
                if isinstance(Preview.current, FilePanel):
                    Preview.current._refuse(error.notice)
            fit_view(document)

        self.reject()
        soon(read)

    def _part_names(self) -> list[str]:
        return [f"{number}: {_size(part)}" for number, part in enumerate(self.contents.parts, 1)]

    @while_open
    def _set(self, name: str, value: Any) -> None:
        setattr(self, name, value)
        self.thickness = self.thickness or round_value(2.0, "length")
        self._read()
        self.do()
        if not self.is_closed:  # A recompute runs Qt's events.
            _show(self.obj)

    def _read(self) -> None:
        thickness = self.thickness if self.reading == CENTRE_LINES else None
        try:
            self.contents = self.file.contents(self.layers, self.units, thickness)
            self.part, self.refusal = min(self.part, len(self.contents.parts)), None
            shape = self.contents.part(self.part).shape()
        except ThinWallError as error:
            self.contents, self.refusal, shape = Contents([]), error, Part.Shape()
        source = self.obj.Sources[0][0]
        source.Shape = shape
        self.obj.Reading, self.obj.Thickness = self.reading, thickness or 0.0
        part = self.part if len(self.contents.parts) > 1 else None
        options = {"layers": self.layers, "units": self.units, "part": part, "thickness": thickness}
        given = {name: value for name, value in options.items() if value is not None}
        self.steps[0] = Call("import_profile", self.document, self.file.path, **given)
        self._draw()

    def _draw(self) -> None:
        lines = self.file.backdrop(self.layers)
        is_read = [self.layers is None or layer in self.layers for layer, _ in lines]
        fault = None
        if self.refusal is not None and self.refusal.place and self.file.drawing is not None:
            unit = unit_of(self.file.drawing.unit_code, self.units)
            fault = np.array(self.refusal.place) / unit.size
        self.picture.caption = "".join(map(_size, self.contents.parts[self.part - 1 : self.part]))
        self.picture.show_contents(
            [line for (_, line), own in zip(lines, is_read) if own],
            [line for (_, line), own in zip(lines, is_read) if not own],
            self.contents.parts,
            self.part,
            fault,
        )

    def present(self) -> None:
        super().present()
        for line in [own for own in self.notice_list.lines if own.notice.severity != NOTE][:1]:
            self.bring_into_view(line)

    def fault(self) -> Notice | None:
        return self.refusal.notice if self.refusal else super().fault()

    def notices(self) -> list[Notice]:
        return [*self.contents.warnings, *super().notices(), *self.contents.notes]

    def summary(self) -> Rows:
        """Only enough to know the section by, so that what is in doubt needs no scrolling."""
        entries = self.obj.Proxy.entries(self.obj)
        return rows_of(entry for entry in entries if entry.key in ("area", "ixx", "iyy"))

    @while_open
    def accept(self) -> bool:
        """A file that is refused has nothing to put into the document."""
        return self.commit_fields() and self.refusal is None and super().accept()
