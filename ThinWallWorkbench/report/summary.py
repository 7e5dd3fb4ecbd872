"""What the report opens with: the verdicts, and what they are about."""

from __future__ import annotations

import math
from typing import Any, Iterator

from thinwall.host.messages import Notice

from ..freecad_types import Document
from ..object_types import AnalysisObject
from ..objects import design_texts
from ..objects.buckling import Buckling
from ..objects.design import QUANTITY, Design
from ..objects.judgement import CheckResult, verdict_on_warnings
from ..objects.lookup import all_of, is_a
from ..objects.member import Member
from ..objects.on_paper import descriptions as said
from ..objects.on_paper import verdicts
from ..objects.profile import Profile
from ..resources import tr
from ..units import user_units
from ..wording import loading_name
from .chapters import notices_in
from .design import verdict_box
from .markup import Html, box, table, tag
from .register import Register, coded


def opening(document: Document, checks: list[CheckResult], invalid: int) -> Iterator[Html]:
    """A member that has buckled comes before any word that checks pass."""
    buckling = verdicts.verdicts_of(all_of(document, Buckling))
    buckled = [own for own in buckling if own.standing == verdicts.FAILS]
    for own in buckled:
        yield box("bad", f"{own.outcome}. ", _buckling_line(own))
    yield from _verdict(checks, invalid, bool(buckled))
    yield from (verdict_box(own.obj) for own in verdicts.verdicts_of(all_of(document, Design)))
    for own in buckling[len(buckled) :]:
        yield box("care" if own.standing == verdicts.NEEDS_CARE else "plain", _buckling_line(own))


def _buckling_line(own: verdicts.Verdict) -> str:
    return tr("{0}, under {1}: {2}.").format(_names(own), own.where or "–", own.finding)


def _names(own: verdicts.Verdict) -> str:
    return ", ".join(obj.Label for obj in (own.obj, own.obj.Member) if obj is not None)


def subjects(objects: list[AnalysisObject]) -> Iterator[Html]:
    """Each member, and each profile that has none."""
    members: list[Any] = [obj for obj in objects if is_a(obj, Member)]
    for member in members:
        rows = [
            (tr("Profile"), member.Profile.Label),
            *said.section_rows(member.Profile),
            (tr("Length"), said.given(member.Length.Value, "length")),
            (tr("Material"), said.material_text(member)),
            (tr("Loading shown"), said.loading_text(member)),
        ]
        yield tag("h3", member.Label)
        yield table((), rows, "kl")
    used = [member.Profile for member in members]
    rows = [
        (obj.Label, ": ".join(text for _, text in said.section_rows(obj)))
        for obj in objects
        if is_a(obj, Profile) and obj not in used
    ]
    if rows:
        yield table((), rows, "kl")


def buckling_table(objects: list[AnalysisObject], register: Register) -> Iterator[Html]:
    found = verdicts.verdicts_of([obj for obj in objects if is_a(obj, Buckling)])
    rows = [
        [
            _names(own),
            own.finding,
            own.where,
            tag("b", own.outcome) if own.standing == verdicts.FAILS else own.outcome,
            register.references(notices_in(own.obj)) if own.where else "",
        ]
        for own in found
    ]
    if rows:
        yield tag("h3", tr("Buckling"))
        yield table(("", tr("Result"), tr("Loading"), tr("Verdict"), ""), rows, "lllll")


def _rank(check: CheckResult) -> tuple[bool, float]:
    return check.passed, -(math.inf if math.isnan(check.utilisation) else check.utilisation)


def _verdict(checks: list[CheckResult], invalid: int, has_buckled: bool) -> Iterator[Html]:
    failed = sum(not check.passed for check in checks)
    if invalid:
        yield box("bad", tr("Objects without a result: {0}.").format(invalid))
    if failed:
        yield box("bad", tr("Checks that fail: {0} of {1}.").format(failed, len(checks)))
    elif checks:
        is_plain = not (invalid or has_buckled) and not any(check.warnings for check in checks)
        text = tr("Checks that pass: {0} of {0}.").format(len(checks))
        yield box("good" if is_plain else "care", text)
    else:
        yield box("care", tr("The document has no checks: no result is compared with a limit."))


def check_table(checks: list[CheckResult], register: Register) -> Iterator[Html]:
    units, rows = user_units(), []
    faults: dict[Notice, list[str]] = {}
    for number, check in sorted(enumerate(checks, 1), key=lambda own: _rank(own[1])):
        # Rounded upwards, so that a check which just fails never reads 1.000.
        used = check.utilisation
        used = math.ceil(round(used * 1000, 9)) / 1000 if math.isfinite(used) else used
        shown = design_texts.used(check.utilisation if check.quantity == QUANTITY else used)
        rows.append(
            [
                str(number),
                tag(
                    "div",
                    tag("b", check.label),
                    Html("<br>"),
                    f"{check.target}: {verdicts.quantity_name(check.quantity)}",
                    Html("<br>" * bool(check.warnings)),
                    register.references(check.warnings),
                ),
                "∞" if check.value == math.inf else units.show(check.value, check.kind),
                f"{'≥' if check.at_least else '≤'} {units.show(check.limit, check.kind)}",
                shown,
                ", ".join(filter(None, [loading_name(check.loading), check.place])),
                _outcome(check),
            ]
        )
        if check.error:
            faults.setdefault(check.error, []).append(str(number))
    heads = [
        tr("Check"),
        tr("Value"),
        tr("Limit"),
        tr("Utilisation"),
        tr("Governing"),
        tr("Verdict"),
    ]
    yield tag("h3", tr("Checks"))
    yield table(["", *heads], rows, "rwrrrll")
    for fault, numbers in faults.items():
        yield box("bad", f"{tr('Check')} {', '.join(numbers)}: ", *coded(fault))


def _outcome(check: CheckResult) -> str:
    if check.passed:
        return tr("passed")
    is_within = check.failed_on_warnings
    return tag("b", tr(verdict_on_warnings(check.warnings)) if is_within else tr("FAILED"))
