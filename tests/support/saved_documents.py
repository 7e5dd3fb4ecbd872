"""The documents kept from each format, and those just saved by earlier FreeCAD versions."""

import os
from pathlib import Path

SAVED = sorted(Path(__file__).parents[1].glob("documents/*.FCStd"))
if "THINWALL_SAVED" in os.environ:
    SAVED += sorted(Path(os.environ["THINWALL_SAVED"]).glob("*.FCStd"))


def numbers(doc):
    """Every numerical result, by object and property."""
    return {
        (obj.Name, declared.name): declared.read(obj)
        for obj in doc.Objects
        if hasattr(obj, "Fingerprint")
        for declared in obj.Proxy.declared(obj)
        if declared.result and declared.is_measure
    }
