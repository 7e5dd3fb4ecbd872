"""AISI S100-16 against the examples of the AISI Design Manual (2017), in kips and inches."""

import math
from functools import lru_cache

import numpy as np

import thinwall as tw
from case import Case
from thinwall.design.aisi import curves

TITLE = "Direct Strength Method"
COMPARED = "Strengths and critical values, with AISI's worked examples"
REMARK = (
    "The published values are second-hand: the manual itself was not opened. Rows that name a "
    "section come from `member.design`; the others put the example's own critical values into the "
    "strength curves. The misses are elastic values, not strengths. The manual gives Pcrl and Pcrd "
    "to two digits. It reads Mcre on the signature curve, where distortion lowers it, while the "
    "product's is that of F2.1.1, with a rigid outline; Mne would differ by 3%."
)
MANUAL, LIBRARY = "AISI Design Manual 2017", "tests of AISIS100.cs"
INCH, KSI = 25.4, 6.894757
KIP = KSI * INCH**2
KIP_INCH = KIP * INCH


def _of_beam(first_yield, overall=math.inf, local=math.inf, distortional=math.inf):
    strength = curves.beam_global(first_yield, overall)
    return {
        "Mne": strength,
        "Mnl": curves.local(strength, local),
        "Mnd": curves.beam_distortional(first_yield, distortional),
    }


def _of_column(squash, overall=math.inf, local=math.inf, distortional=math.inf):
    strength = curves.column_global(squash, overall)
    return {
        "Pne": strength,
        "Pnl": curves.local(strength, local),
        "Pnd": curves.column_distortional(squash, distortional),
    }


def _curves():
    euler = math.pi**2 * 29_500 * 0.822 / (300 / 3.07) ** 2
    area, modulus = 0.40378, 0.62942
    for name, found, published in (
        ("II-1B, lipped C", _of_beam(126, 364, 84.4, 132), {"Mne": 126, "Mnl": 93.6, "Mnd": 101}),
        ("II-6B, track", _of_beam(5.31, 7.63, 7.54), {"Mne": 4.77, "Mnl": 4.70}),
        ("II-7B, hat", _of_beam(76, local=264), {"Mnl": 76}),
        ("II-13, sigma", _of_beam(86.4, math.inf, 82.9, 100), {"Mnl": 72.4, "Mnd": 71.0}),
        ("III-5B, lipped angle", _of_column(25.6, 7.94, 13.6), {"Pne": 6.91, "Pnl": 6.91}),
        ("III-7B, Z", _of_column(0.822 * 55, euler, 7.23), {"Pne": 21.3, "Pnl": 12.5}),
        ("III-14, braced sigma", _of_column(37.4, local=34.4), {"Pnl": 30.9}),
        (
            "III-14, sigma",
            _of_column(37.4, 38.9, 34.4, 19.4),
            {"Pne": 24.9, "Pnl": 23.5, "Pnd": 21},
        ),
    ):
        for symbol, value in published.items():
            yield Case(f"{name}: {symbol}", MANUAL, value, found[symbol], 0.02)
    column = _of_column(50 * area, 27.5 * area, 6.41, 5.36)
    beam = _of_beam(50 * modulus, 44.42 * modulus, distortional=28.47)
    for symbol, value in {"Pne": 9.43, "Pnl": 7.04, "Pnd": 8.09}.items():
        yield Case(f"Column: {symbol}", LIBRARY, value, column[symbol], 0.02)
    for symbol, value in {"Mne": 24.03, "Mnd": 23.67}.items():
        yield Case(f"Beam: {symbol}", LIBRARY, value, beam[symbol], 0.02)


def folded(corners, thickness, inner_radius):
    """Centre lines through `corners`, with a bend at each but the two ends."""
    corners, radius = np.array(corners, dtype=float), inner_radius + thickness / 2
    nodes, plates = [corners[0]], []
    for before, corner, after in zip(corners, corners[1:], corners[2:]):
        into, out = (
            (b - a) / np.linalg.norm(b - a) for a, b in ((before, corner), (corner, after))
        )
        turn = math.atan2(into[0] * out[1] - into[1] * out[0], into @ out)
        reach, last = radius * math.tan(abs(turn) / 2), len(nodes) - 1
        nodes += [corner - reach * into, corner + reach * out]
        plates += [(last, last + 1, thickness), tw.Plate(last + 1, last + 2, thickness, sweep=turn)]
    plates.append((len(nodes) - 1, len(nodes), thickness))
    return tw.Section([tuple(own) for own in (*nodes, corners[-1])], plates)


def _designed(section, fy, length, loads, held=()):
    """The terms of the clauses for each action alone, in kips and inches."""
    steel = tw.Material(29_500 * KSI, 0.3, fy=fy * KSI)
    supports = [tw.Support.fork(0), tw.Support.fork(length), *held]
    result = tw.Member(section, length, steel, supports, loads).design("AISI S100")
    units = {"force": KIP, "moment": KIP_INCH}
    terms = [term for own in result.clauses if own.reference[0] in "EF" for term in own.terms]
    return {own.symbol: own.value / units[own.kind] for own in terms if own.kind in units}


def _bent(section, fy, inches, moment=1e6):
    length = inches * INCH
    return _designed(
        section, fy, length, [tw.PointLoad(0, mx=moment), tw.PointLoad(length, mx=-moment)]
    )


def _inches(*sizes):
    return (INCH * size for size in sizes)


@lru_cache(maxsize=None)
def _from_geometry():
    deep = tw.shapes.lipped_channel(*_inches(9, 2.5, 0.773, 0.059, 0.1875))
    name, beam = "C 9 × 2.5 in bending", _bent(deep, 55, 56.3)
    rows = [(name, beam, {"My": 126, "Mcre": 218, "Mcrl": 84.4, "Mcrd": 107})]
    rows.append((f"{name}, braced", _bent(deep, 55, 30), {"Mne": 126, "Mnl": 93.6}))
    stub = _designed(deep, 55, 100, [tw.PointLoad(100, fz=-1e3)])
    published = {"Py": 48.5, "Pnl": 19.4, "Pcrl": 5.82, "Pcrd": 0.27 * 48.5}
    rows.append(("C 9 × 2.5, a stub column", stub, published))
    small = tw.shapes.lipped_channel(*_inches(8, 2, 0.625, 0.0566, 0.0849))
    published = {"My": 82, "Mcrl": 0.86 * 82, "Mcrd": 1.03 * 82}
    rows.append(("C 8 × 2 in bending", _bent(small, 50, 30), published))
    hat = tw.shapes.hat(*_inches(3, 4.5, 1.67, 0.135, 0.1875))
    rows.append(
        ("Hat 3 × 4.5, crown compressed", _bent(hat, 50, 20), {"My": 76, "Mnl": 76, "Mcrl": 264})
    )
    return (*rows, ("Z 8 × 2.25, a column held sideways", _held_z(), {"Pne": 21.3, "Pnl": 12.5}))


def _held_z():
    t, slope = 0.059, math.radians(50)
    trim = t / 2 * math.tan(slope / 2)
    y, x, lip = (8 - t) / 2, 2.25 - t / 2 - trim, 0.91 - trim
    half = [(0, y), (x, y), (x + lip * math.cos(slope), y - lip * math.sin(slope))]
    corners = INCH * np.array([*(-np.array(half[::-1])), *half])
    section, length = folded(corners, *_inches(t, 0.1875)), 300 * INCH
    braces = [tw.Support.brace(length * i / 12) for i in range(1, 12)]
    return _designed(section, 55, length, [tw.PointLoad(length, fz=-1e3)], braces)


_MISSED = {("C 9 × 2.5, a stub column", "Pcrl"), ("C 9 × 2.5, a stub column", "Pcrd")}
_MISSED |= {("Hat 3 × 4.5, crown compressed", "Mcrl"), ("C 9 × 2.5 in bending", "Mcre")}


def _of_members(are_missed):
    for name, found, published in _from_geometry():
        for symbol, value in published.items():
            if ((name, symbol) in _MISSED) == are_missed:
                yield Case(f"{name}: {symbol}", MANUAL, value, found[symbol], 0.02)


def cases():
    yield from _curves()
    yield from _of_members(False)


def misses():
    yield from _of_members(True)
