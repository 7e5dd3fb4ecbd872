"""The report's chapter on one object with results."""

from __future__ import annotations

import math
from typing import Any, Iterator, Sequence

from thinwall.host import figures
from thinwall.host.checkpoints import checkpoint
from thinwall.host.figures import Canvas
from thinwall.host.mechanics import Entry, Section
from thinwall.host.messages import DISTORTIONS, Notice, ThinWallError, warnings_in

from ..object_types import AnalysisObject, MemberObject, ProfileObject
from ..objects.buckling import Buckling
from ..objects.design import Design
from ..objects.diagram import Diagram
from ..objects.loadings import envelopes_of
from ..objects.lookup import is_a
from ..objects.member import Member
from ..objects.on_paper import contents as show
from ..objects.on_paper.descriptions import has_loadings, loading_behind
from ..objects.on_paper.mass_rows import inputs_with_masses
from ..objects.on_paper.verdicts import buckling_loading
from ..objects.profile import CENTRE_LINES, Profile
from ..objects.shown import Shown
from ..objects.stress_map import FieldAnalysis
from ..resources import tr
from ..summaries import translated
from ..units import user_units
from ..wording import sentence, worded
from . import loadings
from .design import clause_tables, scope
from .markup import Html, box, drawn, plotted, table, tag
from .openings import opening_tables
from .register import Register, coded

_WIDE, _HALF, _PAGE = 176, 86, 240  # mm
_MOST_WALLS = 80


def notices_in(obj: AnalysisObject) -> list[Notice]:
    """All that bears on the chapter. That of a profile or member has diagrams over the walls."""
    return show.notices_on(obj, show.DIAGRAM)


def chapter(obj: AnalysisObject, register: Register) -> Iterator[Html]:
    checkpoint()
    notices = notices_in(obj)
    if warnings_in(notices):
        yield box(
            "care", f"{tr('Warnings, as given in the summary')}: ", register.references(notices)
        )
    if is_a(obj, Design):
        yield from scope(obj)
    yield tag("h3", tr("Input"))
    yield table((), inputs_with_masses(obj), "kl")
    yield from register.notes(notices)
    if is_a(obj, Profile):
        yield from _profile(obj)
    elif is_a(obj, Member):
        yield from _member(obj, register)
    elif is_a(obj, Design):
        yield from clause_tables(obj)
        yield _figure(obj, show.ALONG, (_WIDE, 65))
        if obj.Proxy.slender_loading(obj):
            yield _figure(obj, show.EFFECTIVE, (140, 125))
    else:
        under = "".join(f": {name}" for name in loading_behind(obj))
        yield from _results(obj, tr("Results") + under, obj.Proxy.entries(obj))
    if is_a(obj, Diagram):
        yield _figure(obj.Source, show.DIAGRAM, (120, 100), obj.Quantity, obj.Station.Value)
    if is_a(obj, FieldAnalysis):
        yield _figure(obj, show.COLOUR_MAP, (_WIDE, 95))
    try:
        for figure in obj.Proxy.figures(obj):
            if is_a(obj, Buckling):
                yield tag("h3", tr("Signature curve under {0}").format(buckling_loading(obj)))
            yield plotted(figure, obj.Label)
    except ThinWallError as error:
        yield _missing_figure(error)


def _figure(
    source: AnalysisObject, content: str, size: tuple[float, float], *settings: Any
) -> Html:
    checkpoint()
    try:
        return drawn(show.drawn(source, content, size, *settings))
    except ThinWallError as error:
        return _missing_figure(error)


def _missing_figure(error: ThinWallError) -> Html:
    return box("care", f"{tr('A figure is left out')}: ", *coded(worded(error.notice)))


def _results(obj: AnalysisObject, title: str, entries: Sequence[Entry]) -> Iterator[Html]:
    if entries:
        yield tag("h3", title)
        rows = [[*show.entry_row(entry), show.place_of(entry, obj)] for entry in entries]
        yield table((), rows, "lnrnl")


def _profile(profile: ProfileObject) -> Iterator[Html]:
    reading = profile.Proxy.reading(profile)
    section = reading.section
    canvas = Canvas(_WIDE, 115)
    # It states no scale, as a browser may print at any size.
    words = show.lettering(profile, show.notices_on(profile))
    figures.draw_section(canvas, section, words, to_scale=False)
    yield drawn(canvas)
    if profile.Reading == CENTRE_LINES:
        yield from _walls(section, reading.plate_names)
    yield tag("h3", tr("Section properties"))
    rows = [show.entry_row(entry) for entry in profile.Proxy.entries(profile)]
    half = (len(rows) + 1) // 2
    yield tag("div", *(table((), r, "lnrn") for r in (rows[:half], rows[half:])), class_="columns")
    if reading.plates is not None:
        last = "flow for torque" if profile.Cells else "flow for Tw"
        for name in ("warping function", "flow for Vx", "flow for Vy", last):
            yield _figure(profile, show.DIAGRAM, (_HALF, 82), name)


def _walls(section: Section, names: list[str]) -> Iterator[Html]:
    """Chords of one drawn edge are listed as one wall."""
    units = user_units()
    walls: dict[str, list[Any]] = {}
    for name, plate in zip(names, section.plates):
        walls.setdefault(name, []).append(plate)
    rows = []
    for name, plates in list(walls.items())[:_MOST_WALLS]:
        length = sum(math.dist(section.nodes[p.start], section.nodes[p.end]) for p in plates)
        ends = (*section.nodes[plates[0].start], *section.nodes[plates[-1].end])
        values = (*ends, length, plates[0].thickness)
        rows.append(
            [sentence(worded(name)), *(units.number(round(v, 6), "length", 6) for v in values)]
        )
    heads = (tr("Wall"), tr("From x"), "y", tr("To x"), "y", tr("Length"), tr("Thickness"))
    yield tag("h3", f"{tr('Midlines of the walls')} [{units.length.symbol}]")
    yield table(heads, rows, "lrrrrrr")
    if len(walls) > _MOST_WALLS:
        yield tag("p", tr("{0} more walls are not listed.").format(len(walls) - _MOST_WALLS))


def _member(member: MemberObject, register: Register) -> Iterator[Html]:
    result = member.Proxy.result(member)
    envelope, shown = member.Proxy.shown(member), "".join(f": {n}" for n in loading_behind(member))
    if has_loadings(member):
        yield from loadings.definitions(member)
        yield from loadings.peaks_of_each(member, register)
    entries = [entry for entry in member.Proxy.entries(member) if entry.kind != "text"]
    yield from _results(member, tr("Peak values") + shown, [own for own in entries if own.value])
    if idle := [translated(own.label) for own in entries if not own.value]:
        yield tag("p", tr("Zero throughout: {0}.").format(", ".join(idle)), class_="notes")
    yield from opening_tables(
        result, f": {envelope.governing()[0]}" if envelope.is_envelope else shown
    )

    yield from loadings.reactions(member, envelope, shown)
    yield _along(member, envelope)
    if member.Profile.Proxy.reading(member.Profile).plates is not None:
        for name in ("normal", "shear flow"):
            yield _figure(member, show.DIAGRAM, (_HALF, 85), name)
    distorted = [q.name for q in DISTORTIONS[1:3] if q in result.field_quantities]
    for name in ("von Mises", *distorted):
        yield _figure(member, show.COLOUR_MAP, (_WIDE, 95), name)
    yield from _governing(member)


def _along(member: MemberObject, shown: Shown, names: Sequence[str] = ()) -> Html:
    envelope = shown.envelope if shown.is_envelope else None
    rows = names or figures.acting_quantities(shown.governing()[1], envelope)
    canvas = Canvas(_WIDE, min(figures.height_for(len(rows)), _PAGE))
    warnings = member.Proxy.notices(member, shown.governing()[0])
    show.draw_along(canvas, member, shown, names, show.lettering(member, warnings, shown.name))
    return drawn(canvas)


def _governing(member: MemberObject) -> Iterator[Html]:
    """Whatever the member shows: its envelopes, and the loading of the highest stress."""
    done, service = [member.Proxy.shown(member).loadings], []
    for number, name in enumerate(envelopes_of(member) if member.Combinations else ()):
        try:
            shown = member.Proxy.shown(member, name)
        except ThinWallError:
            continue  # The table of all loadings says why.
        if number:
            acting = figures.acting_quantities(shown.governing()[1], shown.envelope)
            service = [own for own in ("ux", "uy", "twist") if own in acting]
        if shown.loadings not in done:
            done.append(shown.loadings)
            yield from loadings.reactions(member, shown, f": {shown.name}")
            yield _along(member, shown, service)
        worst = shown.governing()[0]
        if shown.is_envelope and not number and (worst,) not in done:
            own = member.Proxy.shown(member, worst)
            yield from loadings.reactions(member, own, f": {own.name}")
            yield _along(member, own)
