import pytest
from qgis.core import QgsProcessingException

from noiseplanner.tests.support.layers import layer, point, rows
from noiseplanner.tests.support.running import Log, run

pytestmark = pytest.mark.usefixtures("qgis")


def levels(fields, **parameters):
    """North, east, south and west of the source, and level with it."""
    around = layer(*[(point(x, y), {"height": 10}) for x, y in ((0, 10), (10, 0), (0, -10), (-10, 0))])
    source = layer((point(0, 0), {"height": 10, "lw": 90, **fields}), name="Plant")
    results = run("receiverlevels", POINT_SOURCES=source, RECEIVERS=around, OUTPUT="memory:", **parameters)
    return [row["la"] for row in rows(results["OUTPUT"])]


def gains(fields, **parameters):
    return [directed - plain for directed, plain in zip(levels(fields, **parameters), levels({}))]


@pytest.mark.parametrize(("mounting", "gain"), [("free", 0), ("Fassade", 3.01), ("edge", 6.02), ("corner", 9.03)])
def test_the_mounting_sets_the_solid_angle(mounting, gain):
    assert gains({"mounting": mounting}) == pytest.approx([gain] * 4, abs=0.011)


def test_a_pattern_turns_with_the_azimuth():
    assert gains({"directiv": "Niere", "azimuth": 90}) == pytest.approx([-1.2, 4.8, -1.2, -20], abs=0.011)


def test_a_table_from_german_excel(tmp_path):
    (tmp_path / "directivities.csv").write_bytes(
        "key;angles;di\r\nLüfter;0|90|180|270;2,5|0|-7|-1\r\n".encode("cp1252")
    )
    found = gains({"directiv": "Lüfter", "azimuth": 180}, CATALOGUES=str(tmp_path))
    assert found == pytest.approx([-7, -1, 2.5, 0], abs=0.011)


@pytest.mark.parametrize(("diameter", "celsius", "gain"), [(0.844, 0, -2.4), (1.688, 0, -1.9), (1.688, 819, -2.4)])
def test_a_chimney_by_its_diameter_and_gas_temperature(diameter, celsius, gain):
    # ka is 4, 8 and 4 at 500 Hz.
    assert gains({"mouth_d": diameter, "gas_temp": celsius}) == pytest.approx([gain] * 4, abs=0.03)


@pytest.mark.parametrize(
    ("fields", "named"),
    [
        ({"mounting": "wall", "k0": 3}, "Both k0 and mounting"),
        ({"mounting": "ceiling"}, "ceiling"),
        ({"directiv": "cardiod", "azimuth": 0}, "cardioid"),
        ({"directiv": "dipole"}, "no direction"),
        ({"directiv": "dipole", "azimuth": "east"}, "east"),
        ({"mouth_d": 1}, "no gas temperature"),
        ({"mouth_d": 800, "gas_temp": 20}, "800"),
        ({"mouth_d": 1, "gas_temp": 20, "directiv": "dipole", "azimuth": 0}, "Both directiv and mouth_d"),
    ],
)
def test_faulty_fields_are_named(fields, named):
    with pytest.raises(QgsProcessingException, match=f"(?s)Plant.*{named}"):
        levels(fields)


def test_an_azimuth_alone_is_noted():
    log = Log()
    assert levels({"azimuth": 90}, log=log) == levels({})
    assert "azimuth has no effect" in log.text
