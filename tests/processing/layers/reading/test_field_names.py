"""Fields and catalogues under other names than ours."""

import pytest
from qgis.core import QgsProcessingException

from noiseplanner.processing.acoustics.emission.catalogue import catalogue_names, known_columns, load_catalogue
from noiseplanner.tests.support.layers import box, layer, line, point, rows
from noiseplanner.tests.support.running import Log, run
from noiseplanner.tests.support.yard import houses, levels, receivers, results, source

pytestmark = pytest.mark.usefixtures("qgis")


def named(log, words):
    """The pairs of a field and ours in the warnings with these words."""
    return [tuple(part.partition("”")[0] for part in text.split("“")[2:4]) for text in log.warnings if words in text]


def rated(log=None, **parameters):
    return [(row["lr_day"], row["lr_night"], row["lmax_day"]) for row in results(log, **parameters)]


def test_a_field_that_clearly_is_ours_is_read():
    log, plant = Log(), source(K_T=3, lwmax=120, Betriebszeit="7-8", Tage=None, k_n=2, lw_1h=60, Hersteller="A")
    homes = layer((point(60, 0), {"Höhe [m]": 12, "lr_night": 40}))
    expected = rated(POINT_SOURCES=source(kt=3, lw_max=120, hours="7-8"), RECEIVERS=receivers((60, 0), height=12))
    assert rated(log, POINT_SOURCES=plant, RECEIVERS=homes) == expected
    assert sorted(named(log, "is read as")) == [
        ("Betriebszeit", "hours"),
        ("Höhe [m]", "height"),
        ("K_T", "kt"),
        ("lwmax", "lw_max"),
    ]
    assert not named(log, "is not used")


def test_a_field_that_may_be_ours_is_named_and_not_read():
    log = Log()
    plant = source(Impulszusc=6, Betriebsze="7-8", Einwirkzeit=5, Tage=220, kt_night=3, Variante="B")
    assert rated(log, POINT_SOURCES=plant) == rated()
    assert [known for _, known in named(log, "is not used")] == ["ki", "hours", "minutes", "days", "kt", "variant"]


def test_a_field_beside_ours_is_named_only_where_ours_is_empty():
    for kt, expected in ((None, [("K_T", "kt")]), (3, [])):
        log, fan = Log(), {"lw": 90, "height": 2}
        levels(log, POINT_SOURCES=layer((point(0, 0), {**fan, "kt": 3}), (point(1, 0), {**fan, "kt": kt, "K_T": 3})))
        assert named(log, "is not used") == expected


@pytest.mark.parametrize(("count", "warnings"), [(4, 1), (1, 0)])
def test_a_number_of_units_on_a_source_is_named(count, warnings):
    log, fans = Log(), layer((point(0, 0), {"lw": 90, "height": 2, "Anzahl": count}))
    run("receiverlevels", log, POINT_SOURCES=fans, RECEIVERS=layer((point(99, 0), {"height": 4})), OUTPUT="memory:")
    assert sum("“Anzahl” is not used" in warning for warning in log.warnings) == warnings


def test_the_fields_of_other_peoples_buildings_raise_no_alarm():
    log = Log()
    levels(log, BUILDINGS=houses(H_Absolut=420, roof_height=2, Shape_Area=200, source="survey", weight=1, z=3))
    assert not named(log, "The field")


def roads(log, **fields):
    given = layer((line((0, 0), (100, 0)), {"speed": 50, **fields}))
    return [row["lw_unit"] for row in rows(run("roads", log, INPUT=given, OUTPUT="memory:")["OUTPUT"])]


def test_roads_under_the_symbols_of_the_standard_and_their_defaults():
    log = Log()
    assert roads(log, MT=460, MN=80, pT=12, pN=20) == roads(None, m_day=460, m_night=80)
    assert named(log, "share of lorries") == [("pT", "p1_day"), ("pN", "p1_night")]
    assert "surface = mastic_asphalt" in log.text


def test_a_power_by_day_and_another_at_night():
    (day, *_), (night, *_) = (rated(POINT_SOURCES=source(lw=lw)) for lw in (100, 90))
    for plant, picked in (
        (source(lw=None, Lw_day=100, Lw_night=90), None),
        (source(lw=None, Lw_day=100, Lw_eve=100, Lw_nigh=90), "Lw_day"),
        (source(lw=100, LWA_Nacht=90), None),
    ):
        assert rated(POINT_SOURCES=plant, POINT_POWER_FIELD=picked)[0] == (day[0], night[1], None)


def test_powers_by_period_that_are_not_clear_are_named():
    log = Log()
    assert rated(log, POINT_SOURCES=source(lw_day=95, lw_night=90)) == rated()
    assert "by period are not used: lw_day, lw_night" in log.text
    yard = source(box(-9, -9, 0, 0), lw=None, lw_day=60, lw_night=45)
    with pytest.raises(QgsProcessingException, match="no sound power"):
        rated(AREA_SOURCES=yard)
    expected = rated(POINT_SOURCES=None, AREA_SOURCES=source(box(-9, -9, 0, 0), lw=None, lw_unit=45))
    assert rated(POINT_SOURCES=None, AREA_SOURCES=yard, AREA_POWER_FIELD="lw_day")[0][1] == expected[0][1]


def hammer(folder, text, log=None, file="events.csv"):
    (folder / file).write_text(text, "utf-8")
    events = layer((point(0, 0), {"event": "brake", "n_day": 10}))
    return rows(run("events", log, INPUT=events, CATALOGUES=str(folder), OUTPUT="memory:")["OUTPUT"])[0]


@pytest.mark.parametrize("heading", ["KI [dB]", "Impulszuschlag", "K_I"])
def test_a_catalogues_columns_under_other_headings(tmp_path, heading):
    assert hammer(tmp_path, f"key;LWA;seconds;{heading}\nbrake;100;5;6\n", file="Events.csv.csv")["ki"] == 6


@pytest.mark.parametrize("heading", ["di 4000", "di_4000", "di4k", "DI 4 kHz [dB]"])
def test_a_directivitys_octaves_under_other_headings(tmp_path, heading):
    (tmp_path / "directivities.csv").write_text(f"key;angles;di;{heading}\nfan;0|180;0|0;9|-9\n")
    assert load_catalogue("directivities", tmp_path).entry("fan").text("di4000") == "9|-9"


def test_what_a_folder_of_catalogues_holds_in_vain(tmp_path):
    log = Log()
    (tmp_path / "Spektren.csv").write_text("key;lw63;lw125\nfan;1;2\n")
    (tmp_path / "vehicles (1).xlsx").write_text("")
    (tmp_path / "addresses.csv").write_text("street;number\nA;1\n")
    hammer(tmp_path, "key;lw;seconds;Korrektur;Notiz\nbrake;100;5;6;alt\n", log)
    assert len(log.warnings) == 3
    for words in ("save it as spectra.csv", "save it as vehicles.csv", "column “Korrektur” are not read"):
        assert words in log.text


def test_absurd_figures_in_a_catalogue_are_refused_and_none_of_ours_is(tmp_path):
    with pytest.raises(QgsProcessingException, match=r"the column lw holds 1005\. Enter a number from 0 to 180"):
        hammer(tmp_path, "key;lw;seconds\nbrake;1005;5\n")
    for name in catalogue_names():
        for entry in load_catalogue(name):
            for column in known_columns(name):
                if entry.text(column).lstrip("-").replace(".", "", 1).isdigit():
                    assert entry.optional_number(column) == float(entry.text(column))
