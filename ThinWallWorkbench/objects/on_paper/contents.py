"""What a figure can show of a document object, for drawings and the report alike."""

from __future__ import annotations

import math
from functools import lru_cache
from typing import Any, Sequence

from thinwall.host import figures
from thinwall.host.checkpoints import checkpoint
from thinwall.host.design import draw_utilisation
from thinwall.host.figures import (
    HEADING,
    OF_MEMBER,
    OF_SECTION,
    SMALL,
    Canvas,
    Lettering,
    draw_table,
    rectangle,
    shortened,
    wrapped,
)
from thinwall.host.mechanics import Entry, Section
from thinwall.host.messages import (
    ALONG_MEMBER,
    DISTORTIONS,
    MOVEMENTS,
    STRESSES,
    Notice,
    Quantity,
    ThinWallError,
    marked,
    notes_in,
    phrase,
    warning,
    warnings_in,
)

from ...object_types import AnalysisObject, ProfileObject
from ...resources import tr
from ...summaries import translated, value_text
from ...units import reader, user_units
from ...wording import loading_name, loading_phrase, sentence, worded
from ..currency import is_out_of_date
from ..design import Design, envelope
from ..load import MOVING
from ..lookup import is_a
from ..map_display import picture_of
from ..member import Member
from ..notices import extended, notices_of
from ..profile import Profile
from ..shown import Shown, placed_loads
from ..stress_map import FieldAnalysis
from ..vibration import Vibration
from .descriptions import (
    combination_rows,
    has_loadings,
    loading_behind,
    reaction_rows,
    theory_name,
)
from .design_figures import clause_rows, draw_effective, draw_verdict
from .mass_rows import inputs_with_masses
from .naming import grade_name, section_name
from .notice_list import LINE, draw_notices, headlines
from .summary_figure import draw_summary
from .verdicts import worst_design

SECTION, PROPERTIES, DIAGRAM = marked("Section"), marked("Properties"), marked("Section diagram")
ALONG, COLOUR_MAP = marked("Member diagrams"), marked("Colour map")
INPUT, RESULTS = marked("Input"), marked("Results")
REACTIONS, WARNINGS = marked("Reactions"), marked("Warnings")
VERDICT, EFFECTIVE = marked("Verdict"), marked("Effective section")
SUMMARY, CLAUSES_OR_MAP = marked("All verdicts"), marked("Clauses or colour map")
FOLLOWING_CHECKS = SUMMARY, CLAUSES_OR_MAP
# The usual width and height of each, in mm.
SIZES = {
    SECTION: (130, 120),
    PROPERTIES: (100, 130),
    DIAGRAM: (90, 90),
    ALONG: (150, 160),
    COLOUR_MAP: (150, 90),
    INPUT: (130, 70),
    RESULTS: (110, 95),
    REACTIONS: (130, 35),
    WARNINGS: (110, 60),
    VERDICT: (180, 32),
    EFFECTIVE: (120, 130),
    SUMMARY: (240, 45),
    CLAUSES_OR_MAP: (150, 90),
}
# These peaks come last, so that a table which is cut short keeps the moments.
_MINOR = ("displacement", "ux", "uy", "uz", "uniform torque", "warping torque")
_LEAST_UTILISATION = 34  # the height of its diagram
AUTOMATIC = Quantity("automatic", marked("automatic"), "ratio")


def contents_of(source: AnalysisObject) -> tuple[str, ...]:
    """What can be shown of an object, the usual choice first."""
    if is_a(source, Profile):
        return PROPERTIES, SECTION, DIAGRAM, INPUT, WARNINGS, SUMMARY
    if is_a(source, Member):
        own = ALONG, COLOUR_MAP, DIAGRAM, RESULTS, REACTIONS, INPUT, WARNINGS
        return (*own, SECTION, PROPERTIES, *FOLLOWING_CHECKS)
    if is_a(source, Design):
        return VERDICT, RESULTS, ALONG, COLOUR_MAP, EFFECTIVE, INPUT, WARNINGS
    return (*[COLOUR_MAP] * is_a(source, FieldAnalysis), RESULTS, INPUT, WARNINGS)


def quantities_of(source: AnalysisObject, content: str) -> tuple[Quantity, ...]:
    """What there is to choose from for this content, the usual choice first."""
    if content == DIAGRAM:
        return OF_MEMBER if is_a(source, Member) else OF_SECTION
    if content not in (ALONG, COLOUR_MAP) or not is_a(source, Member):
        return (AUTOMATIC,)
    fields = STRESSES + MOVEMENTS + DISTORTIONS * (source.Theory == "distortional")
    fields = tuple(sorted(fields, key=lambda quantity: quantity.name != "von Mises"))
    return fields if content == COLOUR_MAP else (AUTOMATIC, *ALONG_MEMBER, *fields)


def profile_of(source: Any) -> ProfileObject:
    return source.Profile if is_a(source, Member) else source


def section_in(profile: AnalysisObject) -> Section:
    return profile.Proxy.reading(profile).section


def subject_of(source: AnalysisObject, content: str) -> AnalysisObject:
    return profile_of(source) if content in (SECTION, PROPERTIES) else source


def notices_on(source: AnalysisObject, content: str = "") -> list[Notice]:
    """The warnings and then the notes that bear on a figure. Those of WARNINGS cover all others."""
    notices = notices_of(subject_of(source, content))
    if content in (DIAGRAM, WARNINGS) and is_a(source, (Profile, Member)):
        profile = profile_of(source)
        notices += notices_of(profile) if content == WARNINGS else []
        notices += _of_other_loadings(source, notices) if content == WARNINGS else []
        reading = profile.Proxy.reading(profile)
        if reading.plates not in (None, reading.section):  # The diagrams are drawn on them.
            notices += map(worded, reading.section.plate_model_warnings)
    return [*warnings_in(notices), *notes_in(notices)]


def _of_other_loadings(source: AnalysisObject, shown: list[Notice]) -> list[Notice]:
    """The sheet lists every combination, so it may not say "No warnings" while one has any."""
    if not is_a(source, Member) or not has_loadings(source):
        return []
    found, known = [], {own.code for own in shown}
    for loading in source.Proxy.loadings(source):
        try:
            told = warnings_in(source.Proxy.notices(source, loading))
        except ThinWallError as error:
            fault = source.Proxy.named(source, error.notice)
            told = (warning("loading-refused", "There is no result: {reason}.", reason=fault),)
        for own in told:
            if own.code not in known:
                text = phrase(
                    "{notice} This is under {loading}.", notice=own, loading=loading_phrase(loading)
                )
                found.append(worded(extended(own, text)))
        known |= {own.code for own in told}
    return found


def counted(warnings: Sequence[Notice]) -> str:
    return tr("1 warning") if len(warnings) == 1 else tr("{0} warnings").format(len(warnings))


def lettering(
    source: AnalysisObject, notices: Sequence[Notice], loading: str | None = None
) -> Lettering:
    """The caption says what the figure is of, and whether there are warnings to read.

    Another `loading` than the shown one comes first, where a narrow figure cannot cut it off.
    """
    is_told = loading or is_a(source, Design)  # A design's own caption names its loadings.
    parts = [source.Label, *(() if is_told else loading_behind(source))]
    if is_a(source, Member):
        parts.append(theory_name(source))
    elif is_a(source, FieldAnalysis):
        parts = list(dict.fromkeys([*parts, *source.Proxy.caption(source).splitlines()]))
    elif is_a(source, Profile) and section_name(source) not in source.Label:
        parts.append(section_name(source))
    if warnings_in(notices):
        parts.insert(1, counted(warnings_in(notices)))
    return Lettering(user_units(), tr, " · ".join([*filter(None, [loading]), *parts]))


def subject_text(source: Any) -> str:
    """Such as "Joist · IPE 300 · S355"."""
    grade = grade_name(source) if is_a(source, Member) else ""
    return " · ".join(filter(None, (source.Label, section_name(profile_of(source)), grade)))


def draw_along(
    canvas: Canvas, member: Any, shown: Shown, names: Sequence[str], words: Lettering
) -> None:
    """The loads of an envelope are those that give the highest stress."""
    loading, result = shown.governing()
    acting = [item for item, _ in placed_loads(member, loading)]
    moving = [index for index, item in enumerate(acting) if item.Acts == MOVING]
    note = tr("Loading: {0}").format(loading_name(loading)) if has_loadings(member) else ""
    note = (
        tr("Loads at the highest stress: {0}").format(loading_name(loading))
        if shown.is_envelope
        else note
    )
    envelope = shown.envelope if shown.is_envelope else None
    figures.draw_along(canvas, result, names, words, envelope, figures.Loads(note, moving))


def drawn(
    source: AnalysisObject,
    content: str,
    size: tuple[float, float],
    quantity: str = "",
    station: float | None = None,
    with_warnings: bool = False,
) -> Canvas:
    """A figure of an object that has results. `with_warnings` names them above its title."""
    checkpoint()
    if content == CLAUSES_OR_MAP:
        return _clauses_or_map(source, size, with_warnings)
    notices, (width, height) = notices_on(source, content), size
    is_named = with_warnings and content not in (WARNINGS, VERDICT, SUMMARY)
    banner = headlines(notices if is_named else (), width, int(height / 3 / LINE))
    source = subject_of(source, content)
    canvas, words = Canvas(width, height - LINE * len(banner)), lettering(source, notices)
    result: Any = source.Proxy.result(source) if is_a(source, Member) else None
    if result and content == DIAGRAM and source.Proxy.shown(source).is_envelope:
        # It takes one set of loads, so it must not pass for the envelope.
        loading, result = source.Proxy.shown(source).governing(quantity.replace(" flow", ""))
        words = lettering(source, notices, tr("Only {0}").format(loading_name(loading)))
    if content == SUMMARY:
        draw_summary(canvas, source, subject_text(source))
    elif content == SECTION:
        canvas = _section(section_in(source), width, canvas.height, words, reader()).copy()
    elif content == DIAGRAM and result:
        figures.draw_stress_diagram(canvas, result, quantity, station, words)
    elif content == DIAGRAM:
        figures.draw_unit_diagram(canvas, section_in(source), quantity, words)
    elif content == VERDICT and is_a(source, Design):
        draw_verdict(canvas, source)
    elif content == EFFECTIVE and is_a(source, Design):
        draw_effective(canvas, source, words)
    elif content == ALONG and is_a(source, Design):
        draw_utilisation(
            canvas, *envelope(source.Proxy.verdicts(source)), source.Utilisation, words
        )
    elif content == ALONG:
        names = [] if quantity in ("", AUTOMATIC.name) else [quantity]
        draw_along(canvas, source, source.Proxy.shown(source), names, words)
    elif content == COLOUR_MAP and result:
        figures.draw_field(canvas, source.Proxy.field(source, quantity), 0, words)
    elif content == COLOUR_MAP and is_a(source, FieldAnalysis):
        (field, scale, remarks), factor = picture_of(source), 0.0
        if source.Deformed:
            factor = source.Magnification or figures.readable_magnification(field)
        figures.draw_field(canvas, field, factor, words, scale, remarks)
    elif content == WARNINGS:
        draw_notices(canvas, notices, words.caption)
    else:
        draw_table(canvas, *_table(source, content), words)
    canvas.height = height
    for row, line in enumerate(banner):
        canvas.text((0.5, height - LINE * (row + 0.5)), line, SMALL, bold=True)
    return canvas


@lru_cache(maxsize=2)  # A member's sheet is redrawn at each change of a load.
def _section(
    section: Section, width: float, height: float, words: Lettering, _reader: object
) -> Canvas:
    canvas = Canvas(width, height)
    figures.draw_section(canvas, section, words, to_scale=True)
    return canvas


def _clauses_or_map(member: Any, size: tuple[float, float], with_warnings: bool) -> Canvas:
    """The clauses of the worst design, while there is one."""
    design = worst_design(member)
    if design is None or not design.Fingerprint or is_out_of_date(design):
        return drawn(member, COLOUR_MAP, size, "von Mises", with_warnings=with_warnings)
    canvas = drawn(design, RESULTS, size, with_warnings=with_warnings)
    spare = float(canvas.drawn_points()[:, 1].min()) - 2
    if spare >= _LEAST_UTILISATION:
        canvas.height, words = spare, lettering(design, notices_of(design))
        draw_utilisation(
            canvas, *envelope(design.Proxy.verdicts(design)), design.Utilisation, words
        )
        canvas.height = size[1]
    return canvas


def entry_row(entry: Entry) -> list[str]:
    """Description, symbol, value and unit."""
    if entry.value == math.inf:
        return [translated(entry.label), worded(entry.symbol), "∞", ""]
    if entry.kind == "text":
        return [translated(entry.label), worded(entry.symbol), value_text(entry), ""]
    units = user_units()
    value = units.number(entry.value, entry.kind)
    return [translated(entry.label), worded(entry.symbol), value, units.of(entry.kind).symbol]


def place_of(entry: Entry, source: AnalysisObject) -> str:
    if entry.where is None:
        return ""
    place = f"z = {user_units().show(entry.where, 'length')}"
    for quantity in STRESSES if is_a(source, Member) else ():
        if entry.label == quantity.label:
            opening = source.Proxy.shown(source).peak(quantity.name)[0].opening
            place += f", {worded(opening)}" if opening else ""
    return f"{place}, {entry.loading}" if entry.loading else place


def _table(source: Any, content: str) -> tuple[str, Sequence[Sequence[str]], str]:
    if content == INPUT:
        combinations = combination_rows(source) if is_a(source, Member) else []
        return tr("Input"), [*inputs_with_masses(source), *combinations], "lw"
    if content == REACTIONS:
        return tr("Support reactions"), reaction_rows(source), "lw"
    if is_a(source, Design):
        return (
            tr("Clauses under {0}").format(loading_name(source.GoverningLoading)),
            clause_rows(source),
            "lwlr",
        )
    entries = source.Proxy.entries(source)
    if content == PROPERTIES:
        return tr("Section properties"), [entry_row(entry) for entry in entries], "wlrl"
    if is_a(source, Member):
        entries = [entry for entry in entries if entry.kind != "text" and entry.value]
        minor = {own.label for own in (*ALONG_MEMBER, *MOVEMENTS) if own.name in _MINOR}
        entries.sort(key=lambda entry: entry.label in minor)
        if source.Proxy.shown(source).is_envelope:  # Its loadings' names need the room.
            rows = [[*entry_row(entry), place_of(entry, source)] for entry in entries]
            return tr("Peak values"), [[row[0], *row[2:]] for row in rows], "lrlw"
    title = tr("Peak values") if is_a(source, Member) else tr("Results")
    title = tr("Natural frequencies") if is_a(source, Vibration) else title
    return title, [[*entry_row(entry), place_of(entry, source)] for entry in entries], "wlrll"


def no_result(size: tuple[float, float], reason: str) -> Canvas:
    canvas = Canvas(*size)
    width, height = size
    canvas.lines([rectangle(0.3, 0.3, width - 0.6, height - 0.6)], 0.35)
    canvas.text((2, height - 4), shortened(tr("No result"), width - 4, HEADING, True), bold=True)
    canvas.clear_under_text()
    lines = wrapped(sentence(reason), width - 4, SMALL)
    for row, line in enumerate(lines[: max(int((height - 7) / LINE), 0)]):
        canvas.text((2, height - 8 - LINE * row), line, SMALL)
        canvas.clear_under_text()
    return canvas
