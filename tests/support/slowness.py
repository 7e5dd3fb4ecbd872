"""Makes Qt's events run inside a recompute, as FreeCAD's progress bar does in a slow one."""

import time
from contextlib import contextmanager

import FreeCAD as App
from PySide import QtGui


class Pauses:
    def __init__(self, seconds, interruption):
        self.seconds, self.interruption, self.count = seconds, interruption, 0

    def slotRecomputedObject(self, obj):
        self.count += 1
        if self.count == 1:
            self.interruption()
        time.sleep(self.seconds)
        QtGui.QApplication.processEvents()


@contextmanager
def slow_down(seconds=0.03, interruption=lambda: None):
    """After each recomputed object, waits for timers to fall due and lets them fire.

    `interruption` is called after the first object.
    """
    pauses = Pauses(seconds, interruption)
    App.addDocumentObserver(pauses)
    try:
        yield pauses
    finally:
        App.removeDocumentObserver(pauses)
