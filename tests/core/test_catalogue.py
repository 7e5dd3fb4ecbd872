import math
import pickle
import random

import numpy as np
import pytest
from pytest import approx

import thinwall as tw
from catalogue_tables import allowance, polygon_constants, published, read_rows
from thinwall.catalogue import names
from thinwall.catalogue.sizes import section_of_size
from thinwall.host.catalogue import FAMILIES, find_size, search, sizes_of

SPELLINGS = {
    "IPE 300": "ipe300 | IPE-300 |  I P E 300.0",
    "IPE A 300": "IPE 300 A | IPEA300",
    "HEB 200": "HE 200 B | HE200B | HE-B 200",
    "HEAA 200": "HE 200 AA",
    "IPN 200": "INP 200",
    "UPN 200": "UNP200",
    "UB 457x191x67": "457x191x67 UB | UKB 457 × 191 × 67 | ub457*191*67 | 457X191X67UKB",
    "UC 203x203x46": "UKC 203x203x46",
    "PFC 200x75x23": "200x75x23 PFC",
    "L 100x100x10": "L 100x10 | LNP 100x100x10,0",
    "L4x4x1/2": "L 4 X 4 X ½",
    "L2-1/2x2x1/4": "L2 1/2x2x1/4 | L2½x2x¼",
    "W14x48": "W14X48 | w 14 x 48",
    "C10x15.3": "C10x15,3",
    "WT7x24": "wt7x24.0",
    "HSS6x6x1/4": "HSS6X6X.250 | HSS 6x6x0.25",
    "HSS6x6x5/16": "HSS6x6x.313 | HSS6x6x0.3125",
    "HSS6.625x0.280": "HSS6.625X.28",
    "SHS 200x200x6.3": "SHS 200x6.3 | HFSHS 200x6,3 | SHS 200x6.3 hot | RHS 200x200x6.3",
    "CFSHS 200x200x6.3": "SHS 200x6.3 cold | cold-formed SHS 200x6.3 | SHSCF200x6.3",
    "CFSHS 25x25x2": "SHS 25x2",
    "RHS 200x100x8": "200x100x8 RHS | RHS 200x100x8 hot finished",
    "CFRHS 200x100x8": "RHS 200x100x8 cold",
    "CHS 244.5x10": "chs 244,5 x 10.0",
    "HFCHS 244.5x10": "CHS 244.5x10 hot",
    "CFCHS 244.5x10": "CHS 244.5x10 cold",
    "600S162-54": "600s162-54 | SSMA 600S162–54",
    "600T125-54": "600 T 125-54",
}


@pytest.mark.parametrize("name", SPELLINGS)
def test_the_usual_spellings_name_one_size(name):
    assert {find_size(text).name for text in (name, *SPELLINGS[name].split("|"))} == {name}


def test_no_spelling_has_two_meanings():
    for family in FAMILIES:
        spelt = [numbers for size in sizes_of(family) for numbers in set(names._numbers_of(size))]
        assert len(spelt) == len(set(spelt))
    for word in ("l", "hss", ""):
        spelt = [numbers for family in names._WORDS[word] for numbers in names._by_numbers(family)]
        assert len(spelt) == len(set(spelt))


@pytest.mark.parametrize(
    "text, nearest",
    [
        ("IPE 310", "IPE 300"),
        ("IPE 30", "IPE 80"),
        ("W14x47", "W14x48"),
        ("UB 457x191x68", "UB 457x191x67"),
        ("457x191x67", "UB 457x191x67"),
        ("HEA 200 A", "HEA 200"),
        ("HFSHS 25x2", "SHS 40x40x2.5"),
        ("RHS 100x200x8", "RHS 200x100x8"),
        ("L 65x100x7", "L 100x65x7"),
        ("L4x4x9/16", "L4x4x1/2"),
        ("600S162-55", "600S162-54"),
    ],
)
def test_an_unknown_name_is_refused_with_the_nearest(text, nearest):
    with pytest.raises(tw.ThinWallError) as raised:
        tw.shapes.catalogue(text)
    assert raised.value.code == "unknown-name"
    assert nearest in str(raised.value).partition("nearest are ")[2].split(", ")


@pytest.mark.parametrize(
    "text",
    ["", ".", "L1/0", "9" * 500, "IPE ٣٠٠", "{name}", "IPE 300 cold", "SHS 200x6.3 hot cold", None],
    ids=range(9),
)
def test_nonsense_is_refused(text):
    with pytest.raises(tw.ThinWallError):
        find_size(text)


def test_search_gives_the_exact_size_and_then_those_that_begin_so():
    assert [size.name for size in search("he 200 b")] == ["HEB 200"]
    assert [size.name for size in search("IPE 3", 3)] == ["IPE 300", "IPE 330", "IPE 360"]
    assert {size.family for size in search("HE 200")} == {"HEAA", "HEA", "HEB", "HEC", "HEM"}
    assert {size.family for size in search("457x191")} == {"UB"}
    assert search("W14x", None)[0].name == "W14x22"
    assert search("no such thing") == ()


def test_a_family_is_lightest_first():
    areas = [size.area for size in sizes_of("ipe a")]
    assert len(areas) > 10 and areas == sorted(areas)
    with pytest.raises(tw.ThinWallError, match="HEB"):
        sizes_of("HEZ")


def test_the_area_is_exact():
    plates = 2 * 150 * 10.7 + (300 - 2 * 10.7) * 7.1
    assert find_size("IPE 300").area == approx(plates + (4 - math.pi) * 15**2, rel=1e-12)
    assert find_size("CHS 244.5x10").area == approx(math.pi * 234.5 * 10, rel=1e-12)
    tube = 2 * 8 * (200 + 100 - 16) - (4 - math.pi) * (12**2 - 8**2)
    assert find_size("RHS 200x100x8").area == approx(tube, rel=1e-12)


def test_a_size_is_the_shape_functions_section_with_a_name():
    section, typed = tw.shapes.catalogue("ipe300"), tw.shapes.i_section(300, 150, 7.1, 10.7, 15)
    assert (section.name, typed.name) == ("IPE 300", "")
    assert np.array_equal(section.outline.outer, typed.outline.outer)
    assert section is section_of_size(find_size("IPE 300"))
    assert pickle.loads(pickle.dumps(section)).name == "IPE 300"
    # SCI's Blue Book.
    assert section.properties.torsion_constant == approx(19.9e4, rel=0.01)


@pytest.mark.parametrize("family", FAMILIES)
def test_the_dimensions_are_the_shape_functions_arguments(family):
    size = random.Random(family).choice(sizes_of(family))
    typed = getattr(tw.shapes, size.shape)(**size.dimensions)
    assert np.array_equal(typed.outline.outer, section_of_size(size).outline.outer)


def test_a_size_is_a_value():
    size = find_size("IPE 300")
    size.dimensions["depth"] = 1
    assert size.dimensions["depth"] == 300
    assert {size} == {pickle.loads(pickle.dumps(size))}


@pytest.mark.parametrize(
    "name, outer, inner",
    [
        ("SHS 200x10", 15, 10),
        ("CFSHS 200x6", 12, 6),
        ("CFSHS 200x10", 25, 15),
        ("CFSHS 200x12.5", 37.5, 25),
        ("HSS6x6x1/4", 2 * 0.233 * 25.4, 0.233 * 25.4),
    ],
)
def test_a_tubes_corners_follow_its_standard(name, outer, inner):
    dimensions = find_size(name).dimensions
    assert (dimensions["outer_radius"], dimensions["inner_radius"]) == approx((outer, inner))


def test_only_a_round_tubes_name_tells_its_fabrication():
    told = {family: sizes_of(family)[0].fabrication for family in FAMILIES}
    assert {family: how for family, how in told.items() if how} == {
        "HFCHS": "hot-finished",
        "CFCHS": "cold-formed",
        "HSS round": "cold-formed",
    }
    assert tw.shapes.catalogue("CHS 244.5x10 hot")._fabrication == "hot-finished"
    assert tw.shapes.catalogue("CHS 244.5x10")._fabrication is None


def test_a_sample_meets_its_published_table():
    for name, *_ in random.Random(1).sample(read_rows("catalogue_tables.csv"), 40):
        size = find_size(name)
        row = published(size)
        for quantity, value in polygon_constants(size).items():
            assert value == approx(row.in_mm(quantity), rel=allowance(size, row, quantity)), name
