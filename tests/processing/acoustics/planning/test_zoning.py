import math
import re

import numpy as np
import pytest
from pytest import approx
from shapely.geometry import Point, box

from noiseplanner.processing.acoustics.bands import level_sum, single_band_power, to_level
from noiseplanner.processing.acoustics.common.messages import InputError
from noiseplanner.processing.acoustics.emission.catalogue import load_catalogue
from noiseplanner.processing.acoustics.planning.zoning.businesses import CATALOGUE, business_emission, sources_emission
from noiseplanner.processing.acoustics.planning.zoning.transfer import (
    Method,
    radiating_area,
    radiating_level,
    simplified_level,
    transfers,
)
from noiseplanner.processing.acoustics.scene import Source
from noiseplanner.tests.support.cases.ratings import running
from noiseplanner.tests.support.paths import shared


def test_the_reports_example():
    level = radiating_level(55, 950, 560)
    parts = [simplified_level(level + 10 * math.log10(size), r) for size, r in ((125, 15), (125, 15), (310, 26))]
    assert [level, *parts, level_sum(parts)] == approx([57.3, 45.0, 45.0, 44.1, 49.5], abs=0.1)


def test_the_strip():
    assert radiating_area(box(0, 0, 38, 25)).area == approx(30 * 17)
    assert radiating_area(box(0, 0, 100, 8)) is None


def test_the_simplified_formula_is_up_to_1_8_db_over_iso_9613():
    distances = np.array([10, 20, 50, 100, 150, 200, 300, 500, 1000.0])
    points = np.column_stack([distances, 0 * distances])
    iso, simplified = (to_level(transfers([box(-0.5, -0.5, 0.5, 0.5)], points, method))[0] for method in Method)
    assert (simplified - iso).max() == approx(1.8, abs=0.1)
    assert 150 <= distances[(simplified - iso).argmax()] <= 300


def test_an_area_agrees_with_a_fine_sum():
    area = box(0, 0, 80, 40).difference(box(40, 20, 80, 40))
    x, y = np.mgrid[0.125:80:0.25, 0.125:40:0.25]
    inside = (x < 40) | (y < 20)
    points = np.array([(-4, 10), (44, 24), (300, 0.0)])
    expected = [
        level_sum(simplified_level(0, np.hypot(x - a, y - b)[inside])) - to_level(inside.sum()) for a, b in points
    ]
    assert to_level(transfers([area], points, Method.SIMPLIFIED))[0] == approx(expected, abs=0.05)


def test_the_formula_ends_at_five_kilometres():
    with pytest.raises(InputError, match="5000 m"):
        transfers([box(0, 0, 1, 1)], np.array([(5100.0, 0)]), Method.SIMPLIFIED)


def test_the_catalogue_holds_every_figure_of_the_report_in_its_order():
    text = shared("documents/uba-m154-business-types.txt").read_text(encoding="utf-8")
    printed = re.findall(r"\t(Tag|Nacht)\t(\d\d)", text[text.rindex("DATENKATALOG") :])
    ours = [
        (period, entry.text(column))
        for entry in load_catalogue(CATALOGUE)
        for period, column in (("Tag", "lw_day"), ("Nacht", "lw_night"))
        # The report gives the heating plant's one night value after both of its day values.
        if entry.text(column) and (entry.key, period) != ("biomass_chipper", "Nacht")
    ]
    assert ours == printed


@pytest.mark.parametrize(
    ("text", "levels"),
    [
        ("Bäckerei", (55, 53)),
        ("hotel; bakery", (52.50, 50.08)),
        ("Hotelanlage: 90 %; bakery = 10", (48.29, 43.72)),
        ("hotel 1,8 + bakery 0,2", (48.29, 43.72)),
    ],
)
def test_mixed_businesses(text, levels):
    assert business_emission(text, load_catalogue(CATALOGUE)).levels == approx(levels, abs=0.01)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Tischlerei", "joinery_open.*joinery_closed"),
        ("hotel: 70; bakery", "share"),
        ("hotel: 0", "share"),
        (";", "share"),
    ],
)
def test_doubtful_businesses_are_refused(text, message):
    with pytest.raises(InputError, match=message):
        business_emission(text, load_catalogue(CATALOGUE))


def test_the_level_per_square_metre_from_sources():
    operations = running((8, 12), kt=3), running((2, 2.25), days="sunday")
    sources = [Source(Point(0, 0), single_band_power(90), operation=operation) for operation in operations]
    assert sources_emission(sources, 1000).levels == approx((59.99, 56.99), abs=0.01)


@pytest.mark.parametrize(
    ("name", "keys"),
    [
        ("Schlosserei", "building_metalwork .*69 dB.*metalwork_quiet .*40 dB"),
        ("hotel: 50; Holzwerk: 50", "timber_works .*noise abatement"),
        ("Metallgiesserei", "foundry .*noise control"),
        ("Bauschuttdeponie", "rubble_tip .*without crusher"),
        ("Tischlerei", "joinery_open.*joinery_closed"),
    ],
)
def test_a_bare_trade_is_answered_with_the_types_that_it_can_mean(name, keys):
    with pytest.raises(InputError, match=f"which kind of works is meant.*{keys}"):
        business_emission(name, load_catalogue(CATALOGUE))
