"""The task panel of a document object: live preview, a true Cancel, and one undo step."""

from __future__ import annotations

import re
from functools import wraps
from importlib import import_module
from typing import Any, Callable, ClassVar, Sequence

import FreeCAD
import FreeCADGui
from PySide import QtCore, QtGui

from thinwall.errors import ThinWallError

from ..compat import qt_flags
from ..macro import Assign, Call, SetExpression, Step, record
from ..objects.analysis import Analysis
from ..objects.lookup import all_of
from ..objects.notices import CURRENT
from ..objects.properties import declaration, read
from ..objects.quiet import quietly
from ..resources import tr, tr_message
from ..summaries import headline
from ..units import as_freecad, user_units
from ..views.base import load_icon
from ..views.callbacks import at_rest, soon
from .fields import (
    ChoiceField,
    CountField,
    Expression,
    MeasureField,
    SwitchField,
    TextField,
    localised,
    plain_label,
)

_BOX = "color: #1b1b1b; border-radius: 3px; padding: 6px; background: {}"


def while_open(method: Callable[..., Any]) -> Callable[..., Any]:
    """For a method that a widget calls: it waits for FreeCAD, and is dropped with its panel."""

    @at_rest
    @wraps(method)
    def call(panel: Panel, *arguments: Any) -> Any:
        return False if panel.is_closed else method(panel, *arguments)

    return call


class Panel:
    """Changes are made at once, as a preview, and kept as `steps`. OK takes the preview back and
    replays the steps through FreeCAD's console, so a recorded macro does exactly what OK did."""

    title: ClassVar[str]
    rows: ClassVar[tuple[str, ...]] = ()
    captions: ClassVar[dict[str, str]] = {}
    quantities: ClassVar[Sequence[Any]] = ()  # Those that its lists offer.
    current: ClassVar[Panel | None] = None

    def __init__(self, obj: Any, steps: Sequence[Step]) -> None:
        self.obj, self.document, self.steps = obj, obj.Document, list(steps)
        self.is_closed = self.is_changing = self._is_shown = False
        self.fields: dict[str, Any] = {}
        self._updates: list[Callable[[], None]] = []
        self.form = QtGui.QWidget()
        self.form.setWindowTitle(tr(self.title))
        self.form.setWindowIcon(load_icon(obj.ViewObject.Proxy.icon))
        self.layout = QtGui.QFormLayout(self.form)
        self.layout.setFieldGrowthPolicy(QtGui.QFormLayout.AllNonFixedFieldsGrow)
        self.error = plain_label(style=_BOX.format("#f9d6d5"))
        self.warning = plain_label(style=_BOX.format("#fdeec2"))
        self.note = plain_label(style=_BOX.format("#dcebf9"))
        self.results = QtGui.QGridLayout()
        self.results.setVerticalSpacing(2)
        self.results.setColumnStretch(0, 1)
        self._rows: Any = None
        self._has_outcome = False
        self.build()
        if not self._has_outcome:
            self.add_outcome()
        self.refresh()

    def build(self) -> None:
        self.add_properties(*self.rows)

    def summary(self) -> list[tuple[str, str]]:
        """Captions and values of the results, which are current."""
        return headline(self.reporter())

    def reporter(self) -> Any:
        """The object whose state and warnings the panel shows."""
        return self.obj

    def faults(self) -> list[str]:
        status = getattr(self.reporter(), "Status", CURRENT)
        return [] if status == CURRENT else [status]

    def add_outcome(self) -> None:
        """Puts the messages and results below the rows so far. By default they come last."""
        for part in (self.error, self.warning, self.note, self.results):
            self.layout.addRow(part)
        self._rows, self._has_outcome = None, True

    def add_row(
        self,
        name: str,
        caption: str,
        field: Any,
        value: Callable[[], Any] | None = None,
        relevant: Callable[[], bool] = lambda: True,
    ) -> None:
        """`value` gives what the field should show, and `relevant` whether it is shown at all."""
        field.setObjectName(name)
        self.fields[name] = field
        # Each row has its own widget, since Qt 5 leaves a gap where a form's row is hidden.
        row = QtGui.QWidget()
        line = QtGui.QHBoxLayout(row)
        line.setContentsMargins(0, 2, 0, 2)
        if caption:
            text = plain_label(tr(caption))
            text.setFixedWidth(row.fontMetrics().averageCharWidth() * 17)
            text.setToolTip(field.toolTip())
            line.addWidget(text)
        line.addWidget(field, 1)
        if self._rows is None:
            self._rows = QtGui.QVBoxLayout()
            self._rows.setSpacing(0)
            self.layout.addRow(self._rows)
        self._rows.addWidget(row)

        def update() -> None:
            row.setVisible(relevant())
            if value is not None:
                field.show_value(value())

        self._updates.append(update)

    def add_button(
        self, name: str, text: str, action: Callable[[], None], relevant: Any = lambda: True
    ) -> None:
        button = QtGui.QPushButton(tr(text))
        button.setAutoDefault(False)
        button.clicked.connect(lambda *_: self.guarded(action))
        self.add_row(name, "", button, relevant=relevant)

    def add_properties(self, *names: str, relevant: Callable[[], bool] = lambda: True) -> None:
        for name in names:
            self._add_property(name, relevant)

    def _add_property(self, name: str, relevant: Callable[[], bool]) -> None:
        obj, declared = self.obj, declaration(self.obj, name)

        def changed(value: Any) -> None:
            self._change(name, value)

        def value() -> Any:
            formula = dict(obj.ExpressionEngine).get(name)
            # Read by name, since a check's limit changes its kind with the quantity.
            return Expression(formula) if formula and declared.is_measure else read(obj, name)

        field: Any
        if declared.is_measure:
            field = MeasureField(declared.kind, changed, expressions=True)
            field.setPlaceholderText(tr(declared.zero))
        elif declared.kind == "Enumeration":
            field = ChoiceField(
                lambda: obj.getEnumerationsOfProperty(name), changed, self.quantities
            )
        else:
            field = {"Bool": SwitchField, "Integer": CountField, "String": TextField}[
                declared.kind
            ](changed)
        field.setToolTip(tr(declared.tip))
        caption = self.captions.get(name) or re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name).capitalize()
        self.add_row(
            name,
            caption,
            field,
            value,
            lambda: relevant() and name not in obj.Proxy.irrelevant(obj),
        )

    def assignments(self, name: str, value: Any) -> list[Step]:
        if isinstance(value, Expression):
            try:
                self.obj.evalExpression(value)
            except Exception as error:  # FreeCAD raises several unrelated types here.
                raise ThinWallError(str(error)) from None
            return [SetExpression(self.obj, name, str(value))]
        is_driven = name in dict(self.obj.ExpressionEngine)
        declared = declaration(self.obj, name)
        value = as_freecad(value, declared.kind) if declared.is_measure else value
        return [*[SetExpression(self.obj, name, None)] * is_driven, Assign(self.obj, name, value)]

    @while_open
    def _change(self, name: str, value: Any) -> None:
        self.change(name, value)

    def change(self, name: str, value: Any) -> None:
        self.do(*self.assignments(name, value))

    @while_open
    def change_all(self, values: dict[str, Any]) -> None:
        self.do(*(step for name, value in values.items() for step in self.assignments(name, value)))

    @while_open
    def do(self, *steps: Step) -> None:
        self.is_changing = True
        try:
            for step in steps:
                step.run()
                if self.steps and step.replaces(self.steps[-1]):
                    self.steps.pop()
                self.steps.append(step)
            recompute_quietly(self.document)
        finally:
            self.is_changing = False
        self.refresh()

    @while_open
    def guarded(self, action: Callable[[], Any]) -> bool:
        """Whether the action could be done. If not, the panel says why."""
        try:
            if not self.commit_fields():
                return False
            action()
        except ThinWallError as error:
            _show_text(self.error, [str(error)])
            return False
        return True

    @while_open
    def refresh(self) -> None:
        for update in self._updates:
            update()
        reporter, faults = self.reporter(), self.faults()
        _show_text(self.error, faults)
        # Beside a load or a map, the section's own warnings would only be read over and over.
        told = (
            getattr(getattr(reporter, "Profile", None), "Warnings", [])
            if reporter != self.obj
            else []
        )
        _show_text(self.warning, [w for w in getattr(reporter, "Warnings", []) if w not in told])
        _show_text(self.note, getattr(self.obj, "Notes", []))
        while self.results.count():
            self.results.takeAt(0).widget().setParent(None)
        for row, texts in enumerate([] if faults else self.summary()):
            for column, text in enumerate(texts):
                cell = plain_label(localised(text) if column else text)
                if column:
                    cell.setWordWrap(len(text) > 20)
                    cell.setAlignment(QtCore.Qt.AlignRight | QtCore.Qt.AlignVCenter)
                self.results.addWidget(cell, row, column)

    def commit_fields(self) -> bool:
        """Whether every field holds something that could be read."""
        typed = [field for field in self.fields.values() if hasattr(field, "commit")]
        for field in typed:
            field.commit()
        faults = [field for field in typed if field.fault and field.isVisible()]
        for field in faults[:1]:
            field.setFocus()
            _show_text(self.error, [field.fault])
        return not faults

    def getStandardButtons(self) -> int:
        return qt_flags(QtGui.QDialogButtonBox.Ok, QtGui.QDialogButtonBox.Cancel)

    @while_open
    def accept(self) -> bool:
        if not self.commit_fields():
            return False
        self.reject()
        if self.steps:
            record(self.document, tr(self.title), self.steps)
        return True

    @while_open
    def reject(self) -> bool:
        self.is_closed = True
        self.let_go()
        FreeCAD.closeActiveTransaction(True)
        self.document.recompute()
        return True

    def abandon(self) -> None:
        """Closes the panel, and keeps its changes: it can no longer take them back."""
        if not self.is_closed:
            self.is_closed = True
            soon(self._leave)

    def _leave(self) -> None:
        self.let_go()
        if FreeCAD.getActiveTransaction() == self._transaction:
            FreeCAD.closeActiveTransaction()

    def let_go(self) -> None:
        """Ends all that could still call the panel. Its object and document may be gone."""
        if Panel.current is self:
            Panel.current = None
        FreeCAD.removeDocumentObserver(self._watch)
        if self._is_shown:
            self._is_shown = False
            for source in (*self.fields.values(), *self.form.findChildren(QtCore.QTimer)):
                source.blockSignals(True)
            FreeCADGui.Control.closeDialog()

    def present(self) -> None:
        Panel.current, self._watch, self._is_shown = self, _Watch(self), True
        self._transaction = FreeCAD.getActiveTransaction()
        FreeCAD.addDocumentObserver(self._watch)
        FreeCADGui.Control.showDialog(self)
        self.form.destroyed.connect(lambda *_: self._lose_form())
        soon(self._take_focus)

    def _lose_form(self) -> None:
        """Another tool may close the dialog without a word, to show its own."""
        self._is_shown = False
        self.abandon()

    @while_open
    def _take_focus(self) -> None:
        """Or typed digits would be FreeCAD's shortcuts for turning the view."""
        shown = [field for field in self.fields.values() if field.isVisibleTo(self.form)]
        for field in [*(f for f in shown if isinstance(f, MeasureField)), *shown][:1]:
            field.setFocus(QtCore.Qt.TabFocusReason)


class _Watch:
    """Tells a panel what others do to its document, its objects and its transaction."""

    def __init__(self, panel: Panel) -> None:
        self.panel = panel

    def _is_foreign(self, document: Any) -> bool:
        panel = self.panel
        return not panel.is_closed and not panel.is_changing and document == panel.document

    def slotRecomputedDocument(self, document: Any) -> None:
        if self._is_foreign(document):
            soon(self.panel.refresh)

    def slotDeletedObject(self, obj: Any) -> None:
        self.slotDeletedDocument(obj.Document)

    def slotDeletedDocument(self, document: Any) -> None:
        if self._is_foreign(document):
            self.panel.abandon()

    def slotUndoDocument(self, *_: Any) -> None:
        # Once the preview is committed, Cancel would not take it back, and OK would repeat it.
        self.panel.abandon()

    slotRedoDocument = slotCommitTransaction = slotCloseTransaction = slotUndoDocument


def _show_text(label: Any, messages: Sequence[str]) -> None:
    texts = [tr_message(message) for message in messages]
    if user_units().length.symbol != "mm" and re.search(r"\d", "".join(texts)):
        texts.append(tr("Numbers in messages are in N, mm and MPa."))
    label.setText("\n\n".join(text[:1].upper() + text[1:] for text in texts))
    label.setVisible(bool(messages))


def recompute_quietly(document: Any) -> None:
    """In a preview the panel shows what is wrong, and the report view stays clean."""
    with quietly():
        document.recompute()
    # Quiet objects count as recomputed, so make sure that the real recompute visits them.
    for obj in all_of(document, Analysis):
        if not obj.Fingerprint:
            obj.touch()


def _panel_class(obj: Any) -> Any:
    module, name = obj.ViewObject.Proxy.panel.split(".")
    return getattr(import_module(f".{module}", __package__), name)


def _begin(document: Any) -> None:
    document.UndoMode = 1
    recompute_quietly(document)  # What was pending is no part of the edit.
    FreeCAD.setActiveTransaction(tr("Edit"), True)


def edit(obj: Any, kind: Any = None) -> None:
    """Opens the panel of an existing object."""
    if obj.ViewObject.Proxy.panel and not FreeCADGui.Control.activeDialog():
        _begin(obj.Document)
        (kind or _panel_class(obj))(obj, ()).present()


def create(
    document: Any, call: Call, *further: Callable[[Any], Sequence[Step]], kind: Any = None
) -> Any:
    """Makes an object and opens its panel, or one of another `kind`.

    Each of `further` is given the object and returns more steps. The panel is for the last
    object that any step makes.
    """
    FreeCADGui.Selection.clearSelection()  # Its highlight would hide the preview's colours.
    _begin(document)
    try:
        obj = call.run()
        steps: list[Step] = [call]
        for more in further:
            for step in more(obj):
                obj = step.run() or obj
                steps.append(step)
        recompute_quietly(document)
        panel = (kind or _panel_class(obj))(obj, steps)
    except Exception:
        FreeCAD.closeActiveTransaction(True)
        raise
    panel.present()
    return obj
