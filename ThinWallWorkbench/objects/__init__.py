"""Document objects. All work without the GUI.

Saved documents name each proxy's module and class, so neither may ever move.
"""

from .watch import start_watching

start_watching()
