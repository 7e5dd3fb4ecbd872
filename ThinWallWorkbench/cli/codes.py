"""Notices in an answer. The command always writes English, with mm, kN and MPa."""

from __future__ import annotations

from typing import Any, Iterable

from thinwall.host.messages import MILLIMETRES, Notice, ThinWallError, Wording

from ..records import records_of

WORDING = Wording(MILLIMETRES)


def recorded(notices: Iterable[Notice]) -> list[dict[str, Any]]:
    return records_of(notices, WORDING)


def texts(notices: Iterable[Notice]) -> list[str]:
    return list(dict.fromkeys(str(notice.worded(WORDING)) for notice in notices))


def refused(reason: Notice | ThinWallError, besides: Iterable[Notice] = ()) -> dict[str, Any]:
    """The answer for a file or profile without results."""
    fault = reason.notice if isinstance(reason, ThinWallError) else reason
    notices = recorded([fault, *besides])
    return {"error": notices[0]["text"], "error_code": fault.code, "notices": notices}
