"""The work on one file, in the process that was started for it."""

from __future__ import annotations

import json
import os
from importlib import import_module
from typing import Any

from thinwall.requirements import require


def work(job: dict[str, Any]) -> None:
    try:
        require()
        answer = import_module(f".{job['worker']}", __package__).answer(job)
    except Exception as error:  # Whatever a damaged file causes is this file's result.
        answer = {"error": str(error) or type(error).__name__}
    with open(job["answer"], "w", encoding="utf-8") as file:
        json.dump(answer, file)
    os._exit(0)  # Closing FreeCAD down can ask questions, or write the user's settings.
