import pytest
from osgeo import ogr
from qgis.core import QgsProcessingException

from noiseplanner.tests.support.layers import rows
from noiseplanner.tests.support.running import Log, run

pytestmark = pytest.mark.usefixtures("qgis")

FORECAST = """Strecke 9901;;;;;;;;;
Abschnitt;Astadt - Bedorf;;;;;;;;
Prognose 2030;;;;Daten nach Schall03 gültig ab 01/2015;;;;;
Zugart;Anzahl;Anzahl;v_max_Zug;Fahrzeugkategorien gem Schall03 im Zugverband;;;;;
Traktion;Tag;Nacht;km/h;Fahrzeugkategorie;Anzahl;Fahrzeugkategorie;Anzahl;Fahrzeugkategorie;Anzahl
GZ-E;12;9;100;7-Z5_A4;1;10-Z5;30;10-Z18;8
RB-ET;30;0;160;5-Z5-A10;2;;;;
ICE;8;;250;1-V1;2;2-V1;12;;
;50;9;Summe beider Richtungen;;;;;;
VzG;;;;;;;;;
von km;bis km;km/h;;;;;;;
10,2;14,8;140;;;;;;;
"""
EXPECTED = [
    ("9901", "GZ-E", 12, 9, 100, "7-Z5_A4*1; 10-Z5*30; 10-Z18*8"),
    ("9901", "RB-ET", 30, 0, 160, "5-Z5-A10*2"),
    ("9901", "ICE", 8, 0, 250, "1-V1*2; 2-V1*12"),
]


def imported(path, text=None, log=None, **more):
    if text:
        path.write_bytes(text.encode("cp1252"))
    found = rows(run("importtimetable", log, INPUT=str(path), OUTPUT="memory:", **more)["OUTPUT"])
    return [tuple(row[name] for name in ("line", "name", "n_day", "n_night", "speed", "units")) for row in found]


def test_a_csv_file(tmp_path):
    log = Log()
    assert imported(tmp_path / "f.csv", FORECAST, log) == EXPECTED
    assert not log.warnings
    assert imported(tmp_path / "f.csv", LINE="north")[0][0] == "north"


def test_a_workbook(tmp_path):
    book = ogr.GetDriverByName("XLSX").CreateDataSource(str(tmp_path / "f.xlsx"))
    sheet = book.CreateLayer("2030", geom_type=ogr.wkbNone)
    for column in "abcdefghij":
        sheet.CreateField(ogr.FieldDefn(column))
    for line in FORECAST.splitlines():
        feature = ogr.Feature(sheet.GetLayerDefn())
        for column, cell in enumerate(line.split(";")):
            feature.SetField(column, cell)
        sheet.CreateFeature(feature)
    sheet = book = None
    assert imported(tmp_path / "f.xlsx") == EXPECTED


def test_the_numbers_may_come_first(tmp_path):
    text = "Anzahl Züge;;Zugart-;v_max\nTag;Nacht;Traktion;km/h\n4;2,5;GZ-V;100;8_A6;1;10-Z2;7\n4;2,5;Summe\n"
    assert imported(tmp_path / "old.csv", text) == [("old", "GZ-V", 4, 2.5, 100, "8_A6*1; 10-Z2*7")]


def test_two_years_of_one_line_are_not_added(tmp_path):
    log = Log()
    assert [row[0] for row in imported(tmp_path / "f.csv", 2 * FORECAST, log)] == 3 * ["9901 (1)"] + 3 * ["9901 (2)"]
    assert len(log.warnings) == 2


def test_a_wrong_sum_is_named(tmp_path):
    log = Log()
    imported(tmp_path / "f.csv", FORECAST.replace(";50;9", ";60;9"), log)
    assert "add up to 50 / 9, but the table states 60 / 9" in log.warnings[0]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("10-Z5;30", "10-Z6;30", "line 6.*no variant"),
        ("10-Z5;30", "10-Z5;", "line 6.*stands alone"),
        ("5-Z5-A10;2", ";", "line 7.*no vehicles"),
        (";30;0;160", ";dreißig;0;160", "line 7.*not a number"),
        (";30;0;160", ";-30;0;160", "line 7.*out of range"),
        (";30;0;160", ";30;0;", "line 7.*no speed"),
        ("VzG;", "GZ;1;1;100;8;1", "line 10.*outside a table"),
        (FORECAST, "a;b\n1;2", "no table of trains"),
    ],
)
def test_faults_name_their_line(tmp_path, old, new, message):
    with pytest.raises(QgsProcessingException, match=message):
        imported(tmp_path / "f.csv", FORECAST.replace(old, new))
