"""The marks that are laid over a user's view."""

from __future__ import annotations

import FreeCAD
import numpy as np
import Part

from thinwall.host.figures import (
    SMALL,
    Canvas,
    Projection,
    curved_twist_axis,
    draw_end_marks,
    draw_side_marks,
    end_key,
    faces,
)
from thinwall.host.messages import ThinWallError, refusal, warnings_in
from thinwall.host.schedules import draw_torsion_axes

from ...freecad_types import Feature
from ...object_types import AnalysisObject, ScheduleObject
from ...reading.placement import as_matrix, global_placement
from ...resources import tr
from ..lookup import is_a
from ..member import Member
from ..schedule import Schedule
from ..scheduled import route_of
from . import techdraw
from .contents import lettering, notices_on, profile_of, section_in


def overlay(view: Feature, source: AnalysisObject) -> Canvas:
    """Its origin is the view's position on the page."""
    techdraw.check_view(view)
    page = techdraw.page_of(view)
    if not page.KeepUpdated:
        raise refusal(
            "page-not-updated",
            "{view} may be out of date: turn on KeepUpdated of {page}",
            view=view.Label,
            page=page.Label,
        )
    if is_a(source, Schedule):
        return _all_members(view, source)
    profile, scale = profile_of(source), techdraw.scale_of(view)
    section, own_frame = section_in(profile), global_placement(profile)
    paper_frame, shape = techdraw.view_frame(view, profile)
    matrix = as_matrix(paper_frame.inverse().multiply(own_frame).toMatrix())
    to_paper = Projection(scale * matrix[:2, :3].T, scale * matrix[:2, 3])

    box, points = (
        _box_in(shape, own_frame.inverse().multiply(paper_frame)),
        faces(section).reshape(-1, 2),
    )
    is_beside = (points.max(axis=0) < (box.XMin, box.YMin)) | (
        points.min(axis=0) > (box.XMax, box.YMax)
    )
    if is_beside.any():
        raise _not_shown(view, profile.Label)
    canvas, words = Canvas(), lettering(source, notices_on(source))
    if to_paper.is_end_view:
        draw_end_marks(canvas, section, to_paper, words)
        key = end_key(section, words)
    else:
        ends, curves = (box.ZMin, box.ZMax), []
        if is_a(source, Member):
            result = source.Proxy.result(source)
            ends, curves = (0, result.member.length), curved_twist_axis(result)
        elif profile.SolidLength.Value:
            ends = (0, profile.SolidLength.Value)
        key = draw_side_marks(canvas, section, ends, curves, to_paper, words)

    unit = tr("dimensions in {0}").format(words.units.length.symbol)
    return _with_key(canvas, [*key, f"{words.caption}; {unit}"], shape.BoundBox, scale)


def _all_members(view: Feature, schedule: ScheduleObject) -> Canvas:
    shown, scale = techdraw.objects_in(view), techdraw.scale_of(view)
    rows = [row for row in schedule.Proxy.table(schedule).rows if row.mark]
    rows = [
        row for row in rows if any(obj in shown for obj, _ in route_of(row.profile).hops)
    ] or rows
    axes, marks = [], []
    if rows:
        frame, shape = techdraw.view_frame(view, rows[0].profile)
        box, into = shape.BoundBox, frame.inverse()
    for row in rows:
        along = global_placement(row.profile).Rotation.multVec(
            FreeCAD.Vector(0, 0, row.values["length"])
        )
        own = FreeCAD.BoundBox()
        for end in (row.profile.Centroid, row.profile.Centroid + along):
            own.add(into.multVec(end))
        own.enlarge(1e-3 * row.size)
        if own.intersect(box):
            start = row.profile.ShearCentre
            axes.append([tuple(into.multVec(end))[:2] for end in (start, start + along)])
            marks.append(row.mark)
    if not axes:
        raise _not_shown(view, schedule.Label)
    canvas = Canvas()
    draw_torsion_axes(canvas, scale * np.array(axes), marks)
    key = [
        tr("Chain lines: torsion axes, through the shear centres. Crosses: the same, end on."),
        tr("The members are analysed one by one, not as a frame."),
    ]
    if warnings_in(notices := notices_on(schedule)):
        key.append(lettering(schedule, notices).caption)
    return _with_key(canvas, key, box, scale)


def _not_shown(view: Feature, label: str) -> ThinWallError:
    return refusal(
        "view-misses-profile",
        "{view} does not show the place where {profile} is",
        view=view.Label,
        profile=label,
    )


def _with_key(canvas: Canvas, key: list[str], seen: FreeCAD.BoundBox, scale: float) -> Canvas:
    middle, top = (
        scale * seen.Center.x,
        min(canvas.drawn_points()[:, 1].min(), scale * seen.YMin) - 4,
    )
    for row, line in enumerate(key):
        canvas.text((middle, top - 3.3 * row), line, SMALL, "middle")
    return canvas


def _box_in(shape: Part.Shape, placement: FreeCAD.Placement) -> FreeCAD.BoundBox:
    moved = shape.copy(False)
    moved.Placement = placement.multiply(shape.Placement)
    return moved.BoundBox
