"""Makes Qt's events run inside a recompute, as FreeCAD's progress bar does in a slow one."""

import time
from contextlib import contextmanager

import FreeCAD as App
from PySide import QtGui


class Pauses:
    def __init__(self, document, seconds):
        self.name, self.seconds, self.count = document.Name, seconds, 0

    def slotRecomputedObject(self, obj):
        if obj.Document.Name == self.name:
            self.count += 1
            time.sleep(self.seconds)
            QtGui.QApplication.processEvents()


@contextmanager
def slow_down(document, seconds=0.03):
    """After each recomputed object, waits for timers to fall due and lets them fire."""
    pauses = Pauses(document, seconds)
    App.addDocumentObserver(pauses)
    try:
        yield pauses
    finally:
        App.removeDocumentObserver(pauses)
