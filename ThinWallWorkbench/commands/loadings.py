"""Opens the table of loadings."""

from __future__ import annotations

from ..object_types import MemberObject
from ..panels.loadings.dock import LoadingsDock
from ..resources import tr
from .switch import follower


def table(member: MemberObject) -> None:
    own = follower()
    if own.table and own.table.windowTitle() != tr("Loadings"):  # The language has changed.
        own.table.discard()
        own.table = None
    own.table = own.table or LoadingsDock()
    own.made = member if own.made else None
    own.switch.follow(member)
    own.table.present(member)
