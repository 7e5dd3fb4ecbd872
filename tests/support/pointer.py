"""A real pointer and keyboard: xdotool's events reach FreeCAD through the X server.

Unlike the events of `driving`, they meet FreeCAD's shortcuts, focus and filters, and whatever lies
in front. Each function returns when FreeCAD has handled its events. A target is a widget, or a
place on the screen as the `place_of` functions give it.
"""

import subprocess
import time
from contextlib import contextmanager

import FreeCADGui as Gui
from PySide import QtCore, QtGui

import driving
from driving import settle, wait_until

_Application = QtGui.QApplication
_last_click = [0.0]


def _send(*arguments):
    subprocess.run(["xdotool", *map(str, arguments)], check=True, timeout=60)
    _Application.sync()
    settle()


def take_keyboard(window=None):
    """The tests' screen has no window manager to hand the keyboard to a window."""
    window = window or Gui.getMainWindow()
    if not window.isActiveWindow():
        window.activateWindow()
        wait_until(window.isActiveWindow)


def place_of(widget):
    """Scrolls to the widget if need be."""
    wait_until(lambda: widget.isVisible() and widget.isEnabled())
    settle()
    is_box = isinstance(widget, (QtGui.QCheckBox, QtGui.QRadioButton))
    spot = QtCore.QPoint(7, widget.height() // 2) if is_box else widget.rect().center()
    for area in Gui.getMainWindow().findChildren(QtGui.QScrollArea):
        if area.isAncestorOf(widget):
            area.ensureWidgetVisible(widget)
    # A panel may still be unfolding.
    wait_until(lambda: _is_part(_Application.widgetAt(widget.mapToGlobal(spot)), widget))
    return widget.mapToGlobal(spot)


def _is_part(part, widget):
    return part is not None and (part is widget or widget.isAncestorOf(part))


def _window_of(widget):
    # Not `widget.window()`: PySide2 would take the widget for deleted once that result is dropped.
    windows = _Application.topLevelWidgets()
    return next(window for window in windows if window.isAncestorOf(widget))


def place_of_point(point):
    """Where the 3D view shows a global point."""
    return driving.viewport().mapToGlobal(QtCore.QPoint(*driving.on_screen(point)))


def place_of_row(view, index):
    """Where a list, table or tree shows the start of an item's text."""
    view.scrollTo(index)
    settle()
    box = view.visualRect(index)
    spot = QtCore.QPoint(box.left() + min(50, box.width() // 2), box.center().y())
    return view.viewport().mapToGlobal(spot)


def place_in_tree(obj):
    """Where the model tree shows an object. Its parents are unfolded for it."""
    wanted = QtCore.Qt.MatchExactly | QtCore.Qt.MatchRecursive
    for dock in Gui.getMainWindow().findChildren(QtGui.QDockWidget, "Combo View"):
        dock.show()  # FreeCAD 0.20 starts without it.

    def rows():
        trees = Gui.getMainWindow().findChildren(QtGui.QTreeWidget)
        return [
            (tree, index)
            for tree in trees
            if tree.isVisible() and tree.inherits("Gui::TreeWidget")
            for index in tree.model().match(tree.model().index(0, 0), 0, obj.Label, 1, wanted)
        ]

    wait_until(rows)
    return place_of_row(*rows()[0])


def move(target):
    place = target if isinstance(target, QtCore.QPoint) else place_of(target)
    # FreeCAD picks what the pointer has moved over, so it arrives from the next pixel.
    for x in (place.x() + 1, place.x()):
        _send("mousemove", x, place.y())


def _wait_out_double_click():
    end = _last_click[0] + 1.1e-3 * _Application.doubleClickInterval()
    wait_until(lambda: time.monotonic() > end)


def click(target, holding=None, times=1):
    """`holding` is a key such as "ctrl"."""
    move(target)
    _wait_out_double_click()
    clicks = ["click", "--repeat", times, "--delay", 1, 1]
    _send(*(["keydown", holding, *clicks, "keyup", holding] if holding else clicks))
    _last_click[0] = time.monotonic()


def double_click(target):
    click(target, times=2)


@contextmanager
def dragging(target):
    """Holds the button down on the target. `move` inside the block."""
    move(target)
    _wait_out_double_click()
    _send("mousedown", 1)
    try:
        yield
    finally:
        _send("mouseup", 1)
        _last_click[0] = time.monotonic()


def scroll(target, notches):
    """Turns the wheel away from the user, or towards them if `notches` is negative."""
    move(target)
    for _ in range(abs(notches)):
        _send("click", 4 if notches > 0 else 5)


def press(*keys):
    """Keys by their X names, such as "Escape" or "ctrl+z"."""
    _send("key", *keys)


def write(text):
    _send("type", "--delay", 1, "--", text)


def fill(widget, text):
    """Types over what a field holds, and stays in it."""
    take_keyboard(_window_of(widget))
    click(widget)
    wait_until(widget.hasFocus)
    press("ctrl+a")
    write(text)


def select(box, text):
    """Opens a combo box and clicks the entry with this text."""
    row = box.findText(text)
    assert row >= 0, text
    click(box)
    wait_until(box.view().isVisible)
    click(place_of_row(box.view(), box.model().index(row, 0)))


def use_tool(command):
    """Clicks the toolbar button of "Profile", say, or of FreeCAD's own "Std_New"."""
    name = command if "_" in command else f"ThinWall_{command}"

    def buttons():
        found = Gui.getMainWindow().findChildren(QtGui.QToolButton)
        named = [b for b in found if b.defaultAction() and b.defaultAction().objectName() == name]
        return [button for button in named if button.isVisible()]

    wait_until(buttons)
    click(buttons()[0])


def switch_workbench(name):
    boxes = Gui.getMainWindow().findChildren(QtGui.QComboBox)
    select(next(box for box in boxes if box.inherits("Gui::WorkbenchComboBox")), name)
    wait_until(lambda: Gui.activeWorkbench().MenuText == name)


def close_task(which=QtGui.QDialogButtonBox.Ok):
    """Clicks a button at the head of the task panel, and waits for the panel to go."""

    def buttons():
        boxes = Gui.getMainWindow().findChildren(QtGui.QDialogButtonBox)
        return [box.button(which) for box in boxes if box.isVisible() and box.button(which)]

    wait_until(buttons)
    click(buttons()[0])
    wait_until(lambda: not Gui.Control.activeDialog())


@contextmanager
def answering(answer):
    """Calls `answer` with the modal dialog that the block opens, and in which it would hang."""
    outcomes = []

    def look():
        dialog = _Application.activeModalWidget()
        if dialog is None or not dialog.isVisible():
            return
        timer.stop()
        try:
            take_keyboard(dialog)
            answer(dialog)
            outcomes.append(None)
        except Exception as error:
            outcomes.append(error)
            dialog.close()

    timer = QtCore.QTimer()
    timer.timeout.connect(look)
    timer.start(20)
    try:
        yield
        wait_until(lambda: outcomes)
    finally:
        timer.stop()
    if outcomes[0] is not None:
        raise outcomes[0]
    take_keyboard()
