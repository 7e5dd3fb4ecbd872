"""The work on one file, in the process that was started for it."""

from __future__ import annotations

import json
import os
from importlib import import_module
from typing import Any

from thinwall.host.messages import ThinWallError, refusal, require

from .codes import refused


def work(job: dict[str, Any]) -> None:
    try:
        require()
        # Only one of the two workers can run outside FreeCAD, and neither without numpy.
        answer = import_module(f".{job['worker']}", __package__).answer(job)
    except ThinWallError as error:
        answer = refused(error)
    except Exception as error:  # Whatever a damaged file causes is this file's result.
        answer = refused(
            refusal("file-unreadable", "{reason}", reason=str(error) or type(error).__name__)
        )
    with open(job["answer"], "w", encoding="utf-8") as file:
        json.dump(answer, file)
    os._exit(0)  # Closing FreeCAD down can ask questions, or write the user's settings.
