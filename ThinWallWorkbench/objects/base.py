"""What all of the workbench's document objects share."""

from __future__ import annotations

from contextlib import contextmanager
from functools import cached_property
from importlib import import_module
from typing import Any, ClassVar, Iterator, TypeVar

import FreeCAD

from thinwall.host.messages import refusal

from ..compat import is_restoring
from ..freecad_types import Document, DocumentObject
from ..identity import TYPE_PROPERTY
from ..object_types import (
    ItemObject,
)
from ..registry import register
from .lookup import ProxyOf, original, users_of
from .passes import start_afresh
from .properties import Property, result
from .quiet import is_quiet
from .report_view import one_line_error

Own = TypeVar("Own", bound=ItemObject)
SCHEMA_VERSION = 1
ORPHAN = refusal(
    "no-member", "it belongs to no member, so it has no effect: drag it onto one in the tree"
).notice

_IDENTITY = (
    result(TYPE_PROPERTY, "String", "ThinWall", "Lets the add-on recognise the object", True),
    result("SchemaVersion", "Integer", "ThinWall", "The format of the object's properties", True),
)


class Stateless:
    """A proxy that saves nothing: all that an object knows is in its properties."""

    def dumps(self) -> None:
        return None

    def loads(self, state: Any) -> None:
        return None

    __getstate__, __setstate__ = dumps, loads


class Item(Stateless, ProxyOf[Own]):
    """An object that only holds input, such as a load."""

    type_id: ClassVar[str] = "Part::FeaturePython"
    view: ClassVar[str]  # "module.Class" in the views package
    properties: ClassVar[tuple[Property, ...]] = ()
    owner_link: ClassVar[str] = ""

    @classmethod
    def create(cls, document: Document, label: str | None = None) -> Own:
        obj = document.addObject(cls.type_id, cls.__name__)
        cls().attach_to(obj)
        if label:
            obj.Label = label
        return obj

    @classmethod
    def create_under(cls, owner: DocumentObject, label: str | None = None) -> Own:
        owner = original(owner)
        obj = cls.create(owner.Document, label)
        setattr(obj, cls.owner_link, owner)
        owner.touch()  # The tree looks for an object's children only when it has changed.
        return obj

    def attach_to(self, obj: Own) -> None:
        obj.Proxy = self
        self.onDocumentRestored(obj)

    def onDocumentRestored(self, obj: Own) -> None:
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

    def declared(self, obj: Own) -> tuple[Property, ...]:
        return self.properties

    def owner(self, obj: Own) -> Any:
        """The profile or member that the object shows results of, if any."""
        return getattr(obj, self.owner_link) if self.owner_link else None

    def excused(self, obj: Own) -> list[Any]:
        """The objects before this one whose failed or pending recompute does not matter to it."""
        return []

    def irrelevant(self, obj: Own) -> set[str]:
        """The properties that the object's other settings make meaningless."""
        return set()

    def show_relevant(self, obj: Own) -> None:
        hidden = self.irrelevant(obj)
        for declared in self.properties:
            if not declared.hidden:
                is_hidden = declared.name in hidden
                if is_hidden != ("Hidden" in obj.getPropertyStatus(declared.name)):
                    obj.setPropertyStatus(declared.name, "Hidden" if is_hidden else "-Hidden")
        if "Placement" in obj.PropertiesList:
            obj.setPropertyStatus("Placement", ["Hidden", "Output"])

    @cached_property
    def _switches(self) -> set[str]:
        """The properties that may make others meaningless."""
        return {own.name for own in self.properties if own.kind in ("Bool", "Enumeration")}

    def onChanged(self, obj: Own, name: str) -> None:
        start_afresh()
        if name not in self._switches:
            return
        if not getattr(obj, "SchemaVersion", 0) > 0 or is_restoring(obj.Document):
            return
        # An older file's object is given its newer properties one by one.
        if all(hasattr(obj, declared.name) for declared in self.properties):
            self.show_relevant(obj)

    def mustExecute(self, obj: Own) -> bool:
        """FreeCAD asks this. A pasted load is not touched, but has to say that it has no member."""
        return not obj.InList or not obj.isValid()

    def execute(self, obj: Own) -> None:
        """The member reads the object. One without a member, as a pasted copy is, says so."""
        if not is_quiet() and not users_of(obj, Item):
            raise one_line_error(obj, ORPHAN)


@contextmanager
def nothing_left_on_error(document: Document) -> Iterator[None]:
    """Removes the objects made inside the block if it fails."""
    before = {obj.Name for obj in document.Objects}
    try:
        yield
    except BaseException:
        for name in reversed([obj.Name for obj in document.Objects if obj.Name not in before]):
            if document.getObject(name) is not None:
                document.removeObject(name)
        raise
