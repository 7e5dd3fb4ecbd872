"""An input error as FreeCAD's report view shows it: one line, without a traceback."""

from __future__ import annotations

import sys
import weakref

from thinwall.host.messages import Notice, ThinWallError

from ..freecad_types import DocumentObject
from ..wording import worded


def one_line_error(obj: DocumentObject, fault: Notice) -> ThinWallError:
    """For `execute` to raise, which is the only way to turn an object invalid.

    FreeCAD prints the traceback at once and then drops the error, so tracebacks are switched off
    for as long as it lives. Keep no reference to it. An error without frames would not do: FreeCAD
    then prints the place of an unrelated caller.
    """
    error = ThinWallError(worded(fault))
    if "Recompute" in obj.State:  # Any other caller may keep the error.
        weakref.finalize(error, _restore, getattr(sys, "tracebacklimit", None))
        sys.tracebacklimit = 0
    return error


def _restore(limit: int | None) -> None:
    if limit is None:
        vars(sys).pop("tracebacklimit", None)
    else:
        sys.tracebacklimit = limit
