"""Workers that are FreeCADs without a window, each with its own copy of a document.

A copy is trusted only after it has computed the document's present results anew, and alike.
"""

from __future__ import annotations

import math
from functools import partial
from pathlib import Path
from typing import Any, Callable

import FreeCAD

from thinwall.host.workers import Program

from .freecad_types import Document, Feature
from .objects.analysis import Analysis
from .objects.base import Item
from .objects.currency import is_out_of_date
from .objects.lookup import all_of, is_a
from .objects.quiet import begin_quiet
from .objects.revival import proxy_classes

Work = Callable[[Any], Any]
_HEADLINES = {
    "Profile": ("Area", "Ixx", "TorsionConstant", "WarpingConstant"),
    "Member": ("PeakVonMises", "PeakDeflection", "PeakTwist"),
    "Buckling": ("LoadFactor",),
    "Vibration": ("LowestFrequency",),
    "CurvedBeam": ("LimitMoment", "ElasticMoment"),
    "Check": ("Utilisation",),
    "Design": ("Utilisation",),
}
# A sketch's solver, and a file's 16 digits, leave far less than this.
_ROUNDING = 1e-8


def headlines_of(obj: Any) -> tuple[str, ...]:
    """The names of an object's main results."""
    return _HEADLINES.get(type(obj.Proxy).__name__, ()) if is_a(obj, Analysis) else ()


def program_for(changed: Feature) -> Program | None:
    """This FreeCAD's console program, if a copy can follow a change of the object by itself.

    It has neither the other documents, nor the code behind the objects of macros and add-ons.
    """
    document = changed.Document
    followers = [own for own in (changed, *changed.InListRecursive) if not is_on_paper(own)]
    if any(hasattr(own, "Proxy") and not is_a(own, Item) for own in followers):
        return None
    if any(source.Document != document for own in document.Objects for source in own.OutList):
        return None
    home = Path(FreeCAD.getHomePath())
    files = [path for name in ("bin", "MacOS") for path in sorted((home / name).glob("*"))]
    found = [path for path in files if path.name.lower().startswith("freecadcmd")]
    found = [path for path in found if path.suffix.lower() in ("", ".exe")]
    scratch = "FREECAD_USER_HOME", "FREECAD_USER_DATA", "FREECAD_USER_TEMP"
    return Program(str(found[0]), ("thinwall", __package__), scratch) if found else None


def is_on_paper(obj: Any) -> bool:
    return bool(obj.TypeId.startswith("TechDraw::"))


def present_results(document: Document) -> dict[tuple[str, str], float]:
    current: list[Any] = [own for own in all_of(document, Analysis) if not is_out_of_date(own)]
    values = {(own.Name, key): getattr(own, key) for own in current for key in headlines_of(own)}
    return {key: float(getattr(value, "Value", value)) for key, value in values.items()}


def copied(
    document: Document,
    folder: Path,
    work_in: Callable[[Document], Work],
    item: Any,
    results: dict[tuple[str, str], float],
) -> Callable[[], Work] | None:
    """A worker's set-up. `work_in` makes its work in the copy, where `item` must give `results`."""
    if not any(map(math.isfinite, results.values())):
        return None
    path = str(folder / "copy.FCStd")
    try:
        document.saveCopy(path)
    except Exception:  # FreeCAD raises several unrelated types here.
        return None
    return partial(_opened, path, FreeCAD.Units.getSchema(), work_in, item, results)


def _opened(
    path: str,
    schema: int,
    work_in: Callable[[Document], Work],
    item: Any,
    results: dict[tuple[str, str], float],
) -> Work:
    begin_quiet(path)
    proxy_classes()  # FreeCAD restores only proxies whose modules it already knows.
    document = FreeCAD.openDocument(path)
    FreeCAD.Units.setSchema(schema)
    work = work_in(document)
    for analysis in all_of(document, Analysis):
        analysis.touch()
    work(item)
    document.recompute([document.getObject(name) for name in {name for name, _ in results}])
    found = present_results(document)
    if not all(key in found and _is_alike(found[key], value) for key, value in results.items()):
        raise ValueError("the copy differs from its document")
    return work


def _is_alike(one: float, other: float) -> bool:
    is_close = math.isclose(one, other, rel_tol=_ROUNDING, abs_tol=_ROUNDING)
    return is_close or (math.isnan(one) and math.isnan(other))
