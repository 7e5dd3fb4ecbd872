"""The task panel of a document object: its fields, then its results, then its notices."""

from __future__ import annotations

from typing import Any, Callable, ClassVar, Sequence

from PySide import QtCore, QtGui

from thinwall.host.messages import Notice, ThinWallError, caption_of, warnings_in

from ..macro import Step
from ..object_types import AnalysisObject
from ..objects.notices import fault_of, notices_of
from ..objects.profile import Profile
from ..objects.progress import cancellation, uninterrupted
from ..objects.properties import declaration, read
from ..resources import tr
from ..summaries import Rows
from ..views.callbacks import lay_out_windows, soon
from ..views.icons import load_icon
from ..views.place_marks import PlaceMarks
from .assigning import Expression, assigning
from .fields import ChoiceField, CountField, Labelled, MeasureField, SwitchField, TextField
from .form import Form
from .notice_line import Line, NoticeLine
from .notice_list import NoticeList
from .preview import Preview, while_open
from .remedies import REMEDIES, remedy_steps
from .result_table import ResultTable, rows_of
from .sources import behind

_INPUTS = (QtGui.QLineEdit, QtGui.QComboBox, QtGui.QAbstractButton, QtGui.QAbstractSpinBox)


class Panel(Preview):
    """The title and the captions are marked texts. What its methods are given is translated."""

    rows: ClassVar[tuple[str, ...]] = ()
    captions: ClassVar[dict[str, str]] = {}
    quantities: ClassVar[Sequence[Labelled]] = ()  # Those that its lists offer.
    form: Form

    def __init__(self, obj: Any, steps: Sequence[Step]) -> None:
        super().__init__(obj.Document, steps, Form())
        self.obj = obj
        self.fields: dict[str, QtGui.QWidget] = {}
        self._updates: list[Callable[[], None]] = []
        self._refused: list[Notice] = []
        self._put_aside: list[QtGui.QWidget] = []
        self._is_behind = False
        self.form.setWindowTitle(tr(self.title))
        self.form.setWindowIcon(load_icon(obj.ViewObject.Proxy.icon))
        self.results, self.marks = ResultTable(), PlaceMarks()
        self.notice_list = NoticeList(self._toggle, self._mend)
        self.build()
        if self.results.parent() is None:
            self.add_outcome()
        self.form.rows.addStretch()
        self.refresh()

    def build(self) -> None:
        self.add_properties(*self.rows)

    def reporter(self) -> AnalysisObject | None:
        """The object whose results and notices the panel shows."""
        return self.obj

    def summary(self) -> Rows:
        """Captions and values of the results, which are current."""
        reporter = self.reporter()
        return rows_of(reporter.Proxy.entries(reporter, brief=True)) if reporter else []

    def fault(self) -> Notice | None:
        """Why there are no results."""
        reporter = self.reporter()
        return fault_of(reporter) if reporter else None

    def has_fault(self, *codes: str) -> bool:
        fault = self.fault()
        return fault is not None and fault.code in codes

    def notices(self) -> list[Notice]:
        reporter, fault = self.reporter(), self.fault()
        return [fault] if fault else notices_of(reporter) if reporter else []

    def add_outcome(self) -> None:
        """Puts the results and notices below the rows so far. By default they come last."""
        self.form.rows.addWidget(self.results)
        self.form.rows.addWidget(self.notice_list)

    def add_row(
        self,
        name: str,
        caption: str,
        field: QtGui.QWidget,
        value: Callable[[], object] | None = None,
        relevant: Callable[[], bool] = lambda: True,
    ) -> None:
        """`value` gives what the field should show, and `relevant` whether it is shown at all."""
        field.setObjectName(name)
        self.fields[name] = field
        row = self.form.add_row(caption, field)

        def update() -> None:
            row.setVisible(bool(relevant()))
            if value is not None:
                field.show_value(value())

        self._updates.append(update)

    def add_button(
        self,
        name: str,
        text: str,
        action: Callable[[], None],
        relevant: Callable[[], bool] = lambda: True,
    ) -> None:
        button = QtGui.QPushButton(text)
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

        field: QtGui.QWidget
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
        self.add_row(
            name,
            tr(self.captions.get(name) or caption_of(name)),
            field,
            value,
            lambda: relevant() and name not in obj.Proxy.irrelevant(obj),
        )

    def assignments(self, name: str, value: Any) -> list[Step]:
        return assigning(self.obj, name, value)

    @while_open
    def _change(self, name: str, value: Any) -> None:
        self.change(name, value)

    def change(self, name: str, value: Any) -> None:
        self.do(*self.assignments(name, value))

    @while_open
    def change_all(self, values: dict[str, Any]) -> None:
        self.do(*(step for name, value in values.items() for step in self.assignments(name, value)))

    @while_open
    def guarded(self, action: Callable[[], object]) -> bool:
        """Whether the action could be done. If not, the panel says why."""
        try:
            if not self.commit_fields():
                return False
            action()
        except ThinWallError as error:
            self._refuse(error.notice)
            return False
        return True

    def forget_typing(self) -> None:
        for field in self.fields.values():
            if isinstance(field, MeasureField):
                field.forget_typing()

    def commit_fields(self) -> bool:
        """Whether every field holds something that could be read."""
        typed = [field for field in self.fields.values() if hasattr(field, "commit")]
        for field in typed:
            field.commit()
        faults = [field for field in typed if field.fault and field.isVisible()]
        for field in faults[:1]:
            field.setFocus()
            self._refuse(field.fault)
        return not faults

    @while_open
    def refresh(self) -> None:
        while self._put_aside:
            self._put_aside.pop().show()
        self._is_behind = True
        for update in self._updates:
            update()
        # In a short window the warnings themselves may lie below its edge.
        count = len(warnings_in(self.notices()))
        pointer = [(tr("Warnings below"), str(count))] * bool(count)
        self.results.show_rows([] if self.fault() else [*pointer, *self.summary()])
        self._refused, self._is_behind = [], False
        self._show_notices()

    def show_cancelled(self) -> None:
        if self._is_behind:  # Its tables and plots may still be of earlier results.
            self.results.show_rows([])
            for field in self.fields.values():
                if not field.isHidden() and not isinstance(field, _INPUTS):
                    field.hide()
                    self._put_aside.append(field)
            self.obj.touch()  # So that there is something to recompute.
        self._refused = [cancellation().notice]
        with uninterrupted():
            self._show_notices()

    @while_open
    def _refuse(self, notice: Notice) -> None:
        self._refused = [notice]
        self._show_notices()
        self.bring_into_view(self.notice_list.lines[0])

    def _show_notices(self) -> None:
        reporter = self.reporter()

        def remedy_of(notice: Notice) -> str:
            return tr(REMEDIES[notice.code].text) if remedy_steps(reporter, notice) else ""

        self.notice_list.show_notices([*self._refused, *self.notices()], remedy_of)
        self.marks.show(behind(reporter, Profile), self.notice_list.opened())
        soon(self._make_room)

    @while_open
    def _toggle(self, line: Line) -> None:
        line.is_open = not line.is_open
        self._show_notices()
        if line.is_open:
            is_fold = line is self.notice_list.fold
            self.bring_into_view(self.notice_list.lines[-1] if is_fold else line)

    @while_open
    def _mend(self, line: NoticeLine) -> None:
        def mend() -> None:
            if line in self.notice_list.lines:  # What was last typed may have cured it.
                self.do(*remedy_steps(self.reporter(), line.notice))

        self.guarded(mend)

    @while_open
    def _make_room(self) -> None:
        self.form.make_room()

    def bring_into_view(self, line: NoticeLine) -> None:
        soon(lambda: self._scroll_to(line))

    @while_open
    def _scroll_to(self, line: NoticeLine) -> None:
        lay_out_windows()
        if not self.is_closed and line in self.notice_list.lines:
            self.form.scroll_to(line)

    @while_open
    def accept(self) -> bool:
        return self.commit_fields() and super().accept()

    def signal_sources(self) -> list[QtCore.QObject]:
        return [*self.fields.values(), *super().signal_sources()]

    def let_go(self) -> None:
        self.marks.clear()
        super().let_go()

    def present(self) -> None:
        super().present()
        self._take_focus()  # Keys may be waiting already.
        soon(self._keep_focus)

    @while_open
    def _keep_focus(self) -> None:
        """Not anew, which would select what was typed meanwhile, for the next key to replace."""
        if not self.form.isAncestorOf(QtGui.QApplication.focusWidget()):
            self._take_focus()

    def _take_focus(self) -> None:
        """Or typed digits would be FreeCAD's shortcuts for turning the view."""
        shown = [field for field in self.fields.values() if field.isVisibleTo(self.form)]
        for field in [*(f for f in shown if isinstance(f, MeasureField)), *shown][:1]:
            field.setFocus(QtCore.Qt.TabFocusReason)
