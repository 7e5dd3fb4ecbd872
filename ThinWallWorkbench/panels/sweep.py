"""The window of a sweep."""

from __future__ import annotations

from typing import Any

import numpy as np
from PySide import QtGui

from thinwall.host.messages import ThinWallError, number, refusal

from ..objects.progress import reporting
from ..parameters import current_value, parameter_kind, parameters_of
from ..resources import tr
from ..sweeps import Sweep, sweep
from ..units import localised
from ..views.callbacks import at_rest, exists
from ..wording import sentence, worded
from .fields import MeasureField
from .plots import PlotView, open_window
from .texts import plain_label


class SweepWindow:
    def __init__(self, obj: Any) -> None:
        names = parameters_of(obj)
        if not names:
            raise refusal(
                "cannot-sweep",
                "{label} has nothing to sweep. In a sketch, give a dimension a name first",
                label=obj.Label,
            )
        self.obj, self.range = obj, [0.0, 0.0]
        self.result: Sweep | None = None
        self.parameter, self.steps = QtGui.QComboBox(), QtGui.QSpinBox()
        self.parameter.addItems(names)
        self.parameter.currentIndexChanged.connect(lambda *_: self._guarded(self._choose))
        self.steps.setRange(2, 500)
        self.steps.setValue(9)
        self.ends = [MeasureField("length", self._setter(end)) for end in (0, 1)]
        self.run, self.save = QtGui.QPushButton(tr("Run")), QtGui.QPushButton(tr("Save CSV…"))
        self.run.clicked.connect(lambda *_: self._guarded(self._run))
        self.save.clicked.connect(lambda *_: self._guarded(self._save, False))
        self.save.setEnabled(False)
        controls = QtGui.QWidget()
        line = QtGui.QHBoxLayout(controls)
        start, end = self.ends
        captions = [plain_label(text) for text in (tr("from"), tr("to"), tr("steps"))]
        for widget in (
            self.parameter,
            captions[0],
            start,
            captions[1],
            end,
            captions[2],
            self.steps,
        ):
            line.addWidget(widget)
        line.addWidget(self.run)
        line.addWidget(self.save)
        self.message, self.plot, self.table = plain_label(), PlotView(), QtGui.QTableWidget()
        self.table.setEditTriggers(QtGui.QAbstractItemView.NoEditTriggers)
        self.table.setMaximumHeight(190)
        self._choose()
        title = tr("Sweep {0}").format(obj.Label)
        self.window = open_window(title, controls, self.message, self.plot, self.table)
        self.window.sweep = self

    def _setter(self, end: int) -> Any:
        return lambda value: self.range.__setitem__(end, value)

    def _choose(self) -> None:
        name = self.parameter.currentText()
        value = current_value(self.obj, name)
        self.range[:] = 0.5 * value, 1.5 * value
        for field, end in zip(self.ends, self.range):
            field.kind = parameter_kind(self.obj, name)
            field.show_value(end)

    @at_rest
    def _guarded(self, action: Any, needs_object: bool = True) -> None:
        self.message.setText("")
        try:
            if needs_object and not exists(self.obj):
                raise refusal("deleted", "the object is no longer there")
            action()
        except ThinWallError as error:
            self.message.setText(f"{sentence(worded(error.notice))} [{error.code}]")

    def _run(self) -> None:
        for field in self.ends:
            field.commit()
            if field.fault:
                raise ThinWallError(field.fault)
        values = np.linspace(self.range[0], self.range[1], self.steps.value()).tolist()
        with reporting(self.obj.Label) as progress:
            self.result = sweep(self.obj, self.parameter.currentText(), values, progress=progress)
        self.plot.show_value(self.result.figure())
        heading, *rows = self.result.table()
        self.table.setColumnCount(len(heading))
        self.table.setRowCount(len(rows))
        self.table.setHorizontalHeaderLabels(heading)
        for row, cells in enumerate(rows):
            for column, cell in enumerate(cells):
                text = cell if isinstance(cell, str) else localised(number(cell))
                self.table.setItem(row, column, QtGui.QTableWidgetItem(text))
        self.table.resizeColumnsToContents()
        self.save.setEnabled(True)

    def _save(self) -> None:
        path = QtGui.QFileDialog.getSaveFileName(self.window, tr("Save CSV"), "sweep.csv", "*.csv")[
            0
        ]
        if path and self.result is not None:
            self.result.write_csv(path)
