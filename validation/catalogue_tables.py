"""Each catalogue size's constants in a published table, and how far ours may differ from them.

The table is steelsnakes'. `catalogue_tables.csv` has the figures of the sizes that it lacks, in cm,
or in inches for SFIA's. docs/sources.md explains the allowances.
"""

import csv
import importlib.util
import json
import math
import re
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

import numpy as np

from thinwall.catalogue.sizes import FAMILIES
from thinwall.section.outline import standard

OWN_ROWS = tuple(family for family in FAMILIES if family not in ("HFCHS", "CFCHS"))
POLYGON_QUANTITIES = ("area", "ixx", "iyy")
QUANTITIES = (*POLYGON_QUANTITIES, "torsion_constant")
CHORDS = 0.001  # The solver's polygon has chords for arcs.
APPROXIMATE_FORMULA = 0.05
INCH = 25.4

_FILES = {
    "EU": "IPE HE UPE UPN L_EQUAL L_UNEQUAL",
    "UK": "UB UC PFC L_EQUAL L_UNEQUAL HFSHS HFRHS CFSHS CFRHS CFCHS HFCHS",
    "US": "W M HP S C MC WT L_EQUAL L_UNEQUAL HSS_SQR HSS_RCT HSS_RND",
}
_PREFIXES = {"HFSHS": "SHS", "HFRHS": "RHS", "HFCHS": "CHS", "CFCHS": "CHS"}
_COLUMNS = (("A",), ("I_yy", "I", "Ix"), ("I_zz", "I", "Iy"), ("I_t", "J"))


class Row(NamedTuple):
    """`values` are those of QUANTITIES as printed, in powers of a `unit` of so many mm."""

    source: str
    unit: float
    values: tuple

    def in_mm(self, quantity):
        return self.printed(quantity) * self.unit ** (2 if quantity == "area" else 4)

    def printed(self, quantity):
        return self.values[QUANTITIES.index(quantity)]


def published(size):
    return _listed().get(size.name) or _steelsnakes()[size.name]


def polygon_constants(size, **changes):
    """The area and the central second moments of a size's outline, by Green's theorem."""
    sums = np.zeros(5)
    template = getattr(standard, size.shape)(**{**size.dimensions, **changes})
    for number, ring in enumerate(template.polygons()):
        (x, y), (u, v) = ring.T, np.roll(ring, -1, axis=0).T
        twice = x * v - u * y
        terms = (6 + 0 * x, 2 * (x + u), 2 * (y + v), y * y + y * v + v * v, x * x + x * u + u * u)
        sums += np.dot(terms, twice) / 12 * np.sign(twice.sum()) * (-1 if number else 1)
    area, along_x, along_y, ixx, iyy = sums
    return {"area": area, "ixx": ixx - along_y**2 / area, "iyy": iyy - along_x**2 / area}


def allowance(size, row, quantity):
    """As a share of the table's value."""
    share = CHORDS + rounding(size, row, quantity)
    if quantity == "torsion_constant":
        return share + (0 if size.shape == "round_tube" else APPROXIMATE_FORMULA)
    if "toe_radius" in size.dimensions:
        sharp = polygon_constants(size, toe_radius=0)[quantity]
        share += abs(sharp / polygon_constants(size)[quantity] - 1)
    if row.source == "SFIA" and quantity != "area":
        share += size.area * size.dimensions["thickness"] ** 2 / 12 / row.in_mm(quantity)
    return share


def rounding(size, row, quantity):
    """One unit of the value's last digit, and half a unit of that of AISC's dimensions."""
    value = row.printed(quantity)
    if row.source == "SFIA":
        return (1e-6 if quantity == "torsion_constant" else 1e-3) / value
    if row.unit != INCH:
        return max(_third_digit(value), 0.1 if quantity == "area" else 0.01) / value
    inches = {name: length / INCH for name, length in size.dimensions.items()}
    shares = {name: _third_digit(value) / 2 / value for name, value in inches.items() if value}
    wall = max(share for name, share in shares.items() if name.endswith("thickness"))
    side = max(shares.get("depth", 0), shares.get("width", 0)) if len(inches) > 2 else 0
    if size.shape in ("angle", "rectangular_tube"):
        side = 0  # Their names give the sides exactly.
    sides, walls = {"area": (1, 1), "torsion_constant": (1, 3)}.get(quantity, (3, 1))
    return _third_digit(value) / value + sides * side + walls * wall


def formula_torsion_constant(size):
    """What the tables' approximate formula makes of our dimensions, for an I or a tube."""
    if size.shape == "i_section":  # El Darwish and Johnston 1965
        h, b, tw, tf, r = size.dimensions.values()
        web, root = tw / tf, r / tf
        factor = -0.042 + 0.2204 * web + 0.1355 * root - 0.0865 * root * web - 0.0725 * web**2
        circle = ((tf + r) ** 2 + (r + tw / 4) * tw) / (2 * r + tf)
        return (2 * b * tf**3 + (h - 2 * tf) * tw**3) / 3 + 2 * factor * circle**4 - 0.42 * tf**4
    h, b, t, outer, inner = size.dimensions.values()
    mean = (outer + inner) / 2
    around = 2 * (b + h - 2 * t) - 2 * mean * (4 - math.pi)
    enclosed = (b - t) * (h - t) - mean**2 * (4 - math.pi)
    bredt = 4 * enclosed**2 * t / around
    return bredt if size.family.startswith("HSS") else bredt + around * t**3 / 3


def _third_digit(value):
    return 10.0 ** (math.floor(math.log10(value) + 1e-9) - 2)


def read_rows(name):
    with Path(__file__).with_name(name).open(encoding="utf-8", newline="") as file:
        return list(csv.reader(file))[1:]


@lru_cache(maxsize=None)
def _listed():
    return {
        name: Row(source, INCH if source == "SFIA" else 10.0, tuple(map(float, values)))
        for name, source, *values in read_rows("catalogue_tables.csv")
    }


@lru_cache(maxsize=None)
def _steelsnakes():
    folder, rows = Path(importlib.util.find_spec("steelsnakes").origin).parent, {}
    for region, kinds in _FILES.items():
        for kind in kinds.split():
            table = json.loads((folder / region / "data" / f"{kind}.json").read_text("utf-8"))
            for key, entry in table.items():
                values = tuple(next(entry[c] for c in names if c in entry) for names in _COLUMNS)
                row = Row("steelsnakes", INCH if region == "US" else 10.0, values)
                rows[_our_name(region, kind, key)] = row
    return rows


def _our_name(region, kind, key):
    if region == "US":
        return key.replace("X", "x")
    if kind in ("IPE", "HE", "UPE", "UPN"):
        _, depth, *variant = key.split("-")
        return " ".join(
            [kind + "".join(variant), depth] if kind == "HE" else [kind, *variant, depth]
        )
    numbers = "x".join(f"{float(number):g}" for number in re.findall(r"[\d.]+", key))
    return f"{_PREFIXES.get(kind, kind.partition('_')[0])} {numbers}"
