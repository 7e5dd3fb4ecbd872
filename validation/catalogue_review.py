"""Solves every size, and writes catalogue_review.json. `make review-catalogue` takes 15 minutes.

The record has each family's largest differences from its table, and every value beyond its
allowance. sectionproperties gives a second opinion on those, and on each family's worst J.
"""

import json
from pathlib import Path

from catalogue_tables import OWN_ROWS, QUANTITIES, allowance, polygon_constants, published
from thinwall.catalogue.sizes import section_of_size
from thinwall.host.catalogue import find_size, sizes_of

RECORD = Path(__file__).with_suffix(".json")


def recorded():
    return json.loads(RECORD.read_text(encoding="utf-8"))


def solved_torsion_constant(size):
    section = section_of_size(size)
    assert section.plate_model.plates, size.name
    return section.properties.torsion_constant


def comparisons(size):
    row = published(size)
    ours = {**polygon_constants(size), "torsion_constant": solved_torsion_constant(size)}
    for quantity in QUANTITIES:
        yield {
            "name": size.name,
            "quantity": quantity,
            "source": row.source,
            "table": row.in_mm(quantity),
            "difference": ours[quantity] / row.in_mm(quantity) - 1,
            "allowed": allowance(size, row, quantity),
        }


def second_opinion(name, quantity):
    from sectionproperties.pre.library import rectangular_hollow_section

    from outline_peer import peer_section
    from thinwall.section.outline.values import Outline

    size = find_size(name)
    outline = section_of_size(size).outline
    if size.shape == "rectangular_tube":
        depth, width, thickness, outer, inner = size.dimensions.values()
        drawn = rectangular_hollow_section(depth, width, thickness, outer, 24, inner).geom
        outline = Outline(drawn.exterior.coords, [ring.coords for ring in drawn.interiors])
    peer = peer_section(outline, size.area / 250)
    ixx, iyy, _ = peer.get_ic()
    return dict(zip(QUANTITIES, (peer.get_area(), ixx, iyy, peer.get_j())))[quantity]


def review():
    worst, outliers = {}, []
    for family in OWN_ROWS:
        found = [one for size in sizes_of(family) for one in comparisons(size)]
        outliers += [one for one in found if abs(one["difference"]) > one["allowed"]]
        within = [one for one in found if one not in outliers]
        within.sort(key=lambda one: abs(one["difference"]))
        worst[family] = list({one["quantity"]: one for one in within}.values())
    torsion = [one for own in worst.values() for one in own if one["quantity"] == QUANTITIES[-1]]
    for one in (*outliers, *torsion):
        one["peer"] = second_opinion(one["name"], one["quantity"])
    return {"worst": worst, "outliers": outliers}


def write():
    short = json.loads(json.dumps(review()), parse_float=lambda text: float(f"{float(text):.6g}"))
    text = json.dumps(short).replace('{"name"', '\n{"name"').replace(" \n", "\n")
    RECORD.write_text(text + "\n", encoding="utf-8")


if __name__ == "__main__":
    write()
