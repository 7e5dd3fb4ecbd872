"""Small DXF inputs, and the values that a textbook gives for them."""

import math
from pathlib import Path

import ezdxf

SHARED = Path(__file__).resolve().parents[3] / "shared"
QUARTER = math.tan(math.pi / 8)
# An angle 60 x 100 x 6 with a root radius of 10, as (x, y, bulge). Nothing in it is symmetric.
ANGLE = [(0, 0, 0), (60, 0, 0), (60, 6, 0), (16, 6, -QUARTER), (6, 16, 0), (6, 100, 0), (0, 100, 0)]
_FILLET = 100 * (1 - math.pi / 4)
_FILLET_AT = 6 + 10 * (10 - 3 * math.pi) / (12 - 3 * math.pi)
ANGLE_AREA = 600 + 324 + _FILLET
ANGLE_CENTROID = (
    (600 * 3 + 324 * 33 + _FILLET * _FILLET_AT) / ANGLE_AREA,
    (600 * 50 + 324 * 3 + _FILLET * _FILLET_AT) / ANGLE_AREA,
)


def new(units=4, version="R2010"):
    document = ezdxf.new(version)
    document.header["$INSUNITS"] = units
    return document, document.modelspace()


def saved(document, folder, name="a.dxf", **options):
    document.saveas(folder / name, **options)
    return str(folder / name)


def angle(space, **attributes):
    return space.add_lwpolyline(ANGLE, "xyb", close=True, dxfattribs=attributes)


def corners(x, y, width, height):
    return [(x, y), (x + width, y), (x + width, y + height), (x, y + height)]


def rectangle(space, *box, **attributes):
    return space.add_lwpolyline(corners(*box), close=True, dxfattribs=attributes)


def lines(space, points, close=True, **attributes):
    for start, end in zip(points, [*points[1:], *points[: int(close)]]):
        space.add_line(start, end, dxfattribs=attributes)


def text(space, x, y, **attributes):
    space.add_text("Title", dxfattribs={"insert": (x, y), **attributes})


def sheet(space, layer="BORDER", draw=rectangle):
    """An A4 border with a title block, around x from 0 to 100 and y from 0 to 200."""
    draw(space, -60, -60, 210, 297, layer=layer)
    draw(space, 50, -60, 100, 25, layer=layer)
    space.add_line((50, -48), (150, -48), dxfattribs={"layer": layer})
    text(space, 55, -45, layer=layer)


def whole_drawing(units=4):
    document, space = new(units)
    angle(space, layer="PROFILE")
    sheet(space)
    space.add_hatch(dxfattribs={"layer": "HATCH"}).paths.add_polyline_path(ANGLE)
    for ends in (((-10, 30), (70, 30)), ((3, -10), (3, 110))):
        space.add_line(*ends, dxfattribs={"layer": "AXES", "linetype": "CENTER"})
    space.add_linear_dim((0, -20), (0, 0), (60, 0), dxfattribs={"layer": "DIM"}).render()
    return document
