"""The sizes that lie furthest from their published tables, as catalogue_review.py found them."""

from case import Case
from catalogue_review import recorded
from catalogue_tables import polygon_constants
from thinwall.catalogue.sizes import section_of_size
from thinwall.host.catalogue import find_size, sizes_of

TITLE = "Catalogue"
COMPARED = "Each family's worst area, second moment or J, with published tables"
REMARK = """Each family's largest difference in area or second moment, and for four families that in
J. Most are the tables' rounding. [Sources](sources.md#checks-of-the-catalogue) explains the
allowances, and lists the values beyond them."""
_LABELS = {"area": "A", "ixx": "Ixx", "iyy": "Iyy", "torsion_constant": "J"}
_SOLVED = ("IPE", "UPN", "W", "HSS square")


def _case(family, found, product):
    name = f"{family}, of {len(sizes_of(family))} sizes: {_LABELS[found['quantity']]} of"
    return Case(
        f"{name} {found['name']}", found["source"], found["table"], product, found["allowed"]
    )


def cases():
    for family, worst in recorded()["worst"].items():
        found = {one["quantity"]: one for one in worst}
        torsion = found.pop("torsion_constant", None)
        plain = max(found.values(), key=lambda one: abs(one["difference"]))
        yield _case(family, plain, polygon_constants(find_size(plain["name"]))[plain["quantity"]])
        if family in _SOLVED:
            section = section_of_size(find_size(torsion["name"]))
            yield _case(family, torsion, section.properties.torsion_constant)
