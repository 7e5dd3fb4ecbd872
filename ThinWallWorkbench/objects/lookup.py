"""Finding ThinWall's objects among a document's."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, Generic, Tuple, Type, TypeVar, Union, overload

from ..freecad_types import Document, DocumentObject
from ..identity import TYPE_PROPERTY
from ..registry import registered

if TYPE_CHECKING:
    from typing_extensions import TypeIs

Found = TypeVar("Found", bound=DocumentObject, covariant=True)
Other = TypeVar("Other", bound=DocumentObject)


class ProxyOf(Generic[Found]):
    """Ties a proxy's class to the type of its document objects."""


Kinds = Union[Type[ProxyOf[Found]], Tuple[Type[ProxyOf[Found]], ...]]
Pair = Tuple[Type[ProxyOf[Found]], Type[ProxyOf[Other]]]


@overload
def is_a(obj: object, kind: Pair[Found, Other]) -> TypeIs[Found | Other]: ...
@overload
def is_a(obj: object, kind: Kinds[Found]) -> TypeIs[Found]: ...
def is_a(obj: object, kind: Any) -> bool:
    return isinstance(getattr(obj, "Proxy", None), kind)


def all_of(document: Document, kind: Kinds[Found]) -> list[Found]:
    return [obj for obj in registered(document) if is_a(obj, kind)]


def users_of(obj: DocumentObject, kind: Kinds[Found]) -> list[Found]:
    return sorted({user for user in obj.InList if is_a(user, kind)}, key=lambda user: user.ID)


def original(obj: Any) -> Any:
    """What a Link to a ThinWall object stands for. It shows the properties, but has no proxy."""
    is_link = hasattr(obj, TYPE_PROPERTY) and getattr(obj, "Proxy", None) is None
    return obj.getLinkedObject(True) if is_link else obj
