"""What all of the workbench's document objects share."""

from __future__ import annotations

import hashlib
import re
from collections import OrderedDict
from contextlib import contextmanager
from importlib import import_module
from typing import Any, Callable, ClassVar, Iterator, TypeVar

import FreeCAD
import numpy as np
import Part

from thinwall.drawn.centre_lines import with_plate_names
from thinwall.errors import ThinWallError
from thinwall.tables import Entry

from ..compat import is_restoring
from ..startup import TYPE_PROPERTY
from .properties import Property, result
from .registry import register, registered

SCHEMA_VERSION = 1
# Raised by a release that corrects results, so that saved ones are computed again.
RESULTS_REVISION = 2
CURRENT = "Current"
ORPHAN = "it belongs to no member, so it has no effect: drag it onto one in the tree"
Value = TypeVar("Value")

_IDENTITY = (
    result(TYPE_PROPERTY, "String", "ThinWall", "Lets the add-on recognise the object", True),
    result("SchemaVersion", "Integer", "ThinWall", "The format of the object's properties", True),
)
# Undo, a cancelled preview and the replay of a panel all come back to input just solved.
_recent: OrderedDict[str, Any] = OrderedDict()
_RECENT_COUNT = 24


class Stateless:
    """A proxy that saves nothing: all that an object knows is in its properties."""

    def dumps(self) -> None:
        return None

    def loads(self, state: Any) -> None:
        return None

    __getstate__, __setstate__ = dumps, loads


class Item(Stateless):
    """An object that only holds input, such as a load."""

    type_id: ClassVar[str] = "Part::FeaturePython"
    view: ClassVar[str]  # "module.Class" in the views package
    properties: ClassVar[tuple[Property, ...]] = ()
    owner_link: ClassVar[str] = ""

    @classmethod
    def create(cls, document: Any, label: str | None = None) -> Any:
        obj = document.addObject(cls.type_id, cls.__name__)
        cls().attach_to(obj)
        if label:
            obj.Label = label
        return obj

    @classmethod
    def create_under(cls, owner: Any, label: str | None = None) -> Any:
        owner = original(owner)
        obj = cls.create(owner.Document, label)
        setattr(obj, cls.owner_link, owner)
        owner.touch()  # The tree looks for an object's children only when it has changed.
        return obj

    def attach_to(self, obj: Any) -> None:
        obj.Proxy = self
        self.onDocumentRestored(obj)

    def onDocumentRestored(self, obj: Any) -> None:
        from .watch import start_watching

        start_watching()
        register(obj)
        was_clean = "Touched" not in obj.State
        for declared in (*_IDENTITY, *self.declared(obj)):
            declared.add_to(obj)
        if not getattr(obj, TYPE_PROPERTY):
            setattr(obj, TYPE_PROPERTY, type(self).__name__)
            obj.SchemaVersion = SCHEMA_VERSION
        elif was_clean:
            obj.purgeTouched()
        self.show_relevant(obj)
        if FreeCAD.GuiUp and not isinstance(obj.ViewObject.Proxy, Stateless):
            module, name = self.view.split(".")
            getattr(import_module(f"..views.{module}", __package__), name)().attach_to(
                obj.ViewObject
            )

    def declared(self, obj: Any) -> tuple[Property, ...]:
        return self.properties

    def owner(self, obj: Any) -> Any:
        """The profile or member that the object shows results of, if any."""
        return getattr(obj, self.owner_link) if self.owner_link else None

    def excused(self, obj: Any) -> list[Any]:
        """The objects before this one whose failed or pending recompute does not matter to it."""
        return []

    def irrelevant(self, obj: Any) -> set[str]:
        """The properties that the object's other settings make meaningless."""
        return set()

    def show_relevant(self, obj: Any) -> None:
        hidden = self.irrelevant(obj)
        for declared in self.properties:
            if not declared.hidden:
                status = "Hidden" if declared.name in hidden else "-Hidden"
                obj.setPropertyStatus(declared.name, status)
        if "Placement" in obj.PropertiesList:
            obj.setPropertyStatus("Placement", ["Hidden", "Output"])

    def onChanged(self, obj: Any, name: str) -> None:
        is_complete = getattr(obj, "SchemaVersion", 0) > 0 and not is_restoring(obj.Document)
        is_switch = ("Bool", "Enumeration")
        if is_complete and any(p.name == name and p.kind in is_switch for p in self.properties):
            self.show_relevant(obj)

    def mustExecute(self, obj: Any) -> bool:
        """FreeCAD asks this. A pasted load is not touched, but has to say that it has no member."""
        return not obj.InList or not obj.isValid()

    def execute(self, obj: Any) -> None:
        """The member reads the object. One without a member, as a pasted copy is, says so."""
        if not Analysis.quiet and not users_of(obj, Analysis):
            raise ThinWallError(ORPHAN)


class Analysis(Item):
    """An object with results. They are blank whenever they are not current.

    `Fingerprint` identifies the input that they belong to, and is empty without results.
    """

    # Set in a preview, and while a sketch is being edited: unfinished input is then no error.
    quiet: ClassVar[bool] = False
    _STATE = (
        result("Status", "String", "Status", "Current, or why there are no results"),
        result("Warnings", "StringList", "Status", "Where the results need care"),
        result("Fingerprint", "String", "ThinWall", "Identifies the solved input", True),
        result("ResultsRevision", "Integer", "ThinWall", "Of the solvers that were used", True),
    )

    def declared(self, obj: Any) -> tuple[Property, ...]:
        return self._STATE + self.properties

    def mustExecute(self, obj: Any) -> bool:
        """Results from a release that was corrected since are out of date."""
        revision = getattr(obj, "ResultsRevision", RESULTS_REVISION)
        return revision < RESULTS_REVISION and bool(obj.Fingerprint)

    def compute(self, obj: Any) -> dict[str, Any]:
        """The results by property name, with a "Fingerprint"."""
        raise NotImplementedError

    def entries(self, obj: Any, brief: bool = False) -> list[Entry]:
        """The current results, for tables. `brief` keeps to the main ones."""
        return []

    def figures(self, obj: Any) -> list[Any]:
        """Matplotlib figures of the current results, for the report."""
        return []

    def execute(self, obj: Any) -> None:
        try:
            if obj.SchemaVersion > SCHEMA_VERSION:
                raise ThinWallError("it was saved by a newer ThinWall: update the add-on")
            results = {**self.compute(obj), "ResultsRevision": RESULTS_REVISION}
        except ThinWallError as error:
            message = self.reworded(obj, str(error))
            self.invalidate(obj, message, error)
            if not Analysis.quiet:
                # The message is for the user, and a traceback would bury it.
                raise ThinWallError(message) from None
        except Exception as error:
            self.invalidate(obj, f"{type(error).__name__}: {error}")
            raise
        else:
            for declared in self.declared(obj):
                if declared.name in results:
                    declared.write(obj, results[declared.name])
                elif declared.result:
                    declared.clear(obj)
            obj.Warnings = list(dict.fromkeys(self.reworded(obj, w) for w in obj.Warnings))
            obj.Status = CURRENT

    def reworded(self, obj: Any, message: str) -> str:
        """A message of the core with the user's names for plates, and 1400 for 1.4e+03."""
        named = with_plate_names(message, self.plate_names(obj))
        return re.sub(r"\b\d(\.\d+)?e\+0[1-5]\b", lambda found: f"{float(found[0]):.0f}", named)

    def plate_names(self, obj: Any) -> list[str]:
        """What the user calls each plate of the section, since the core only numbers them."""
        source: Any = self.owner(obj) or getattr(obj, "Profile", None)
        return source.Proxy.plate_names(source) if is_a(source, Analysis) else []

    def invalidate(self, obj: Any, reason: str, error: ThinWallError | None = None) -> None:
        """Blanks the results, and those of all that depends on them: FreeCAD skips those."""
        for declared in self.declared(obj):
            if declared.result:
                declared.clear(obj)
        obj.Status = reason
        self.blank(obj, error)
        for user in set(obj.InList):
            if is_a(user, Analysis) and (user.Fingerprint or not user.Status):
                user.Proxy.invalidate(user, f"{obj.Label} has no results: {reason}")

    def blank(self, obj: Any, error: ThinWallError | None) -> None:
        """Removes what the object shows besides its properties."""
        if "Shape" in obj.PropertiesList and not obj.Shape.isNull():
            obj.Shape = Part.Shape()

    def remembered(self, key: str, make: Callable[[], Value]) -> Value:
        """What `make` gave for this fingerprint, so that only what changed is solved again."""
        held = self.__dict__.get("_held")
        if held is None or held[0] != key:
            held = self._held = key, recall(key, make)
        return held[1]

    def held(self, obj: Any) -> Any:
        """The solution behind the object's results, if it is still in memory."""
        key, value = self.__dict__.get("_held", (None, None))
        return value if key == obj.Fingerprint else None


@contextmanager
def quietly() -> Iterator[None]:
    """Inside, an object without results says why in its status, but does not raise."""
    was_quiet, Analysis.quiet = Analysis.quiet, True
    try:
        yield
    finally:
        Analysis.quiet = was_quiet


def recall(key: str, make: Callable[[], Value]) -> Value:
    value = _recent[key] if key in _recent else make()
    _recent[key] = value
    _recent.move_to_end(key)
    while len(_recent) > _RECENT_COUNT:
        _recent.popitem(last=False)
    return value


def fingerprint(*inputs: Any) -> str:
    digest = hashlib.sha256()
    for value in inputs:
        digest.update(value.tobytes() if isinstance(value, np.ndarray) else repr(value).encode())
        digest.update(b"|")
    return digest.hexdigest()[:32]


def is_a(obj: Any, kind: Any) -> bool:
    return isinstance(getattr(obj, "Proxy", None), kind)


def all_of(document: Any, kind: Any) -> list[Any]:
    return [obj for obj in registered(document) if is_a(obj, kind)]


def users_of(obj: Any, kind: Any) -> list[Any]:
    return sorted({user for user in obj.InList if is_a(user, kind)}, key=lambda user: user.ID)


def original(obj: Any) -> Any:
    """What a Link to a ThinWall object stands for. It shows the properties, but has no proxy."""
    is_link = hasattr(obj, TYPE_PROPERTY) and not is_a(obj, Item)
    return obj.getLinkedObject(True) if is_link else obj


def expect(obj: Any, kind: Any) -> Any:
    """The object, if it is of the kind (or one of the kinds) that a function needs."""
    obj = original(obj)
    if not is_a(obj, Item) and hasattr(obj, TYPE_PROPERTY):
        from .revival import revive

        revive(obj.Document)
    if not is_a(obj, kind):
        wanted = " or ".join(k.__name__ for k in (kind if isinstance(kind, tuple) else (kind,)))
        raise ThinWallError(f"expected a ThinWall {wanted}, not {getattr(obj, 'Label', obj)!r}")
    return obj


def linked(obj: Any, name: str, kind: Any) -> Any:
    """The object that a link property names, which must be there and have results."""
    target = getattr(obj, name)
    if target is None:
        raise ThinWallError(f"its {name.lower()} was deleted: choose another in its properties")
    target = expect(target, kind)
    if not target.Fingerprint:
        raise ThinWallError(f"{target.Label} has no results: {target.Status}")
    return target


def is_out_of_date(obj: Any) -> bool:
    chain = (obj, *obj.OutListRecursive)
    behind = {item for item in chain if {"Touched", "Invalid"} & set(item.State)}
    behind |= {item for item in chain if is_a(item, Analysis) and item.Proxy.mustExecute(item)}
    if not behind or any(is_a(item, Item) for item in behind):
        return bool(behind)
    return bool(behind.difference(*(o.Proxy.excused(o) for o in chain if is_a(o, Item))))


def up_to_date(obj: Any, kind: Any) -> Any:
    """The object, recomputed if need be. Raises its error if it has no results."""
    obj = expect(obj, kind)
    if is_out_of_date(obj) and not obj.Document.Recomputing:
        obj.Document.recompute([obj])
    if not obj.Fingerprint:
        raise ThinWallError(f"{obj.Label}: {obj.Status or 'it has not been computed'}")
    return obj


def read(obj: Any, name: str) -> Any:
    return declaration(obj, name).read(obj)


def write(obj: Any, **values: Any) -> None:
    for name, value in values.items():
        declaration(obj, name).write(obj, value)


def declaration(obj: Any, name: str) -> Property:
    return next(declared for declared in obj.Proxy.declared(obj) if declared.name == name)


@contextmanager
def nothing_left_on_error(document: Any) -> Iterator[None]:
    """Removes the objects made inside the block if it fails."""
    before = {obj.Name for obj in document.Objects}
    try:
        yield
    except Exception:
        for name in reversed([obj.Name for obj in document.Objects if obj.Name not in before]):
            if document.getObject(name) is not None:
                document.removeObject(name)
        raise
