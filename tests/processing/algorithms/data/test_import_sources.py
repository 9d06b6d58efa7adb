import random
import zipfile

import pytest
from osgeo import ogr
from qgis.core import QgsProcessingException, QgsVectorLayer

from noiseplanner.tests.support.layers import CRS, box, layer, line, point, rows
from noiseplanner.tests.support.running import Log, run

pytestmark = pytest.mark.usefixtures("qgis")
CLEAN = "name,x,y,lw,height,hours\nLüfter,500000.5,5500000,85.5,1.125,7-17\n=1+1,500020,5500010.25,90,3,\n"
GERMAN = [
    ["Schallquellen, Stand Mai"],
    [],
    ["Bezeichnung", "Rechtswert", "Hochwert", "LWA [dB(A)]", "Höhe in m", "Betriebszeit", "Bemerkung"],
    ["Lüfter", 500000.5, 5500000, "85,5 dB(A)", 1.125, "7-17", "auf dem Dach"],
    [],
    ["=1+1", 500020, "5.500.010,25", 90, 3],
]
EXPECTED = [("Lüfter", 85.5, 1.13, "7-17", 500000.5, 5500000), ("=1+1", 90, 3, None, 500020, 5500010.25)]


def imported(path, text=None, encoding="utf-8", log=None, **parameters):
    if text is not None:
        path.write_text(text, encoding)
    return run("importsources", log, INPUT=str(path), OUTPUT_POINTS="memory:", **{"CRS": CRS, **parameters})


def values(result):
    found = rows(result["OUTPUT_POINTS"])
    return [(row["name"], row["lw"], row["height"], row["hours"], *row["geometry"].asPoint()) for row in found]


def german_csv():
    cells = ([cell if isinstance(cell, str) else str(cell).replace(".", ",") for cell in row] for row in GERMAN)
    return "".join(";".join(row + [""] * (7 - len(row))) + "\r\n" for row in cells)


def xlsx(path, *sheets, merged=""):
    """With shared strings, as Excel writes it."""
    texts = [cell for sheet in sheets for row in sheet for cell in row if isinstance(cell, str)]

    def cell(place, value):
        kind, value = ("s", texts.index(value)) if isinstance(value, str) else ("n", value)
        return f'<c r="{place}" t="{kind}"><v>{value}</v></c>'

    with zipfile.ZipFile(path, "w") as book:
        numbers = range(len(sheets))
        entries = "".join(f'<sheet name="Blatt{n}" r:id="r{n}"/>' for n in numbers)
        book.writestr("xl/workbook.xml", f'<workbook xmlns:r="urn:r"><sheets>{entries}</sheets></workbook>')
        links = "".join(f'<Relationship Id="r{n}" Target="worksheets/{n}.xml"/>' for n in numbers)
        links += '<Relationship Id="s" Type="x/sharedStrings" Target="/xl/sharedStrings.xml"/>'
        book.writestr("xl/_rels/workbook.xml.rels", f"<Relationships>{links}</Relationships>")
        book.writestr("xl/sharedStrings.xml", f"<sst>{''.join(f'<si><t>{text}</t></si>' for text in texts)}</sst>")
        for n, sheet in enumerate(sheets):
            lines = ("".join(cell(f"{c}{r}", v) for c, v in zip("ABCDEFG", row)) for r, row in enumerate(sheet, 1))
            data = "".join(f'<row r="{r}">{cells}</row>' for r, cells in enumerate(lines, 1) if cells)
            book.writestr(f"xl/worksheets/{n}.xml", f"<worksheet><sheetData>{data}</sheetData>{merged}</worksheet>")
    return path


@pytest.mark.parametrize("encoding", ["cp1252", "utf-8-sig", "utf-16"])
def test_german_excel_gives_the_same_as_the_clean_file(tmp_path, encoding):
    log = Log()
    result = imported(tmp_path / "a.csv", german_csv(), encoding, log)
    assert values(result) == values(imported(tmp_path / "b.csv", CLEAN)) == EXPECTED
    assert rows(result["OUTPUT_POINTS"])[0]["bemerkung"] == "auf dem Dach"
    assert "do not count in the calculation: Bemerkung" in log.text


def test_totals_and_footnotes_are_left_out_with_a_warning(tmp_path):
    log = Log()
    assert (
        values(imported(tmp_path / "a.csv", CLEAN + "Summe,1000020.5,11000010.25,175.5\nStand 2024", log=log))
        == EXPECTED
    )
    assert ["looks like a total" in log.warnings[0], "no coordinates" in log.warnings[1]] == [True, True]


def test_the_encoding_can_be_chosen(tmp_path):
    with pytest.raises(QgsProcessingException, match="encoding is not clear"):
        imported(tmp_path / "a.csv", german_csv(), "cp850")
    assert values(imported(tmp_path / "a.csv", ENCODING=2)) == EXPECTED


def test_xlsx_with_a_cover_sheet_and_merged_cells(tmp_path):
    path, log = xlsx(tmp_path / "a.xlsx", [["Deckblatt"]], GERMAN, GERMAN[:4]), Log()
    assert values(imported(path, log=log)) == EXPECTED
    assert "not read: Blatt0, Blatt2" in log.text
    assert values(imported(path, SHEET="blatt2")) == EXPECTED[:1]
    with pytest.raises(QgsProcessingException, match="Blatt0, Blatt1, Blatt2"):
        imported(path, SHEET="other")
    merged = xlsx(tmp_path / "b.xlsx", GERMAN, merged='<mergeCell ref="A1:G1"/><mergeCell ref="F4:F6"/>')
    assert [row[3] for row in values(imported(merged))] == ["7-17", "7-17"]


@pytest.mark.parametrize("driver", ["ODS", "XLSX"])
def test_spreadsheets_written_by_another_program(tmp_path, driver):
    path = tmp_path / f"a.{driver.lower()}"
    book = ogr.GetDriverByName(driver).CreateDataSource(str(path))
    sheet = book.CreateLayer("Quellen")
    for name in ("name", "lw", "height", "hours", "x", "y"):
        sheet.CreateField(ogr.FieldDefn(name, ogr.OFTString if name in ("name", "hours") else ogr.OFTReal))
    for row in EXPECTED:
        feature = ogr.Feature(sheet.GetLayerDefn())
        for column, value in enumerate(row):
            feature.SetField(column, value or "")
        sheet.CreateFeature(feature)
    del feature, sheet, book
    assert values(imported(path)) == EXPECTED


def test_own_headings_a_row_of_units_and_octaves(tmp_path):
    text = "O;N;Pegel;LW 1 kHz;Einwirkzeit in min\nm;m;dB(A);dB;min\n500000;5500000;80;70;30\n"
    row = rows(imported(tmp_path / "a.csv", text, COLUMNS="x=O; y=n; lw=Pegel")["OUTPUT_POINTS"])[0]
    assert (row["lw"], row["lw1000"], row["minutes"]) == (80, 70, 30)
    with pytest.raises(QgsProcessingException, match=r"No column stands for: x, y\. The headings are: O m, N m"):
        imported(tmp_path / "a.csv")


def test_octaves_headed_in_dba_are_a_weighted(tmp_path):
    text = "x;y;LW 63 Hz [dB(A)];Lw 1 kHz in dBA\n500000;5500000;70;80\n"
    row = rows(imported(tmp_path / "a.csv", text)["OUTPUT_POINTS"])[0]
    assert (row["lwa63"], row["lwa1000"], row["lw63"], row["lw1000"]) == (70, 80, None, None)
    assert first(tmp_path, "x;y;lw63\nm;m;dB(A)\n500000;5500000;70\n")["lwa63"] == 70
    with pytest.raises(QgsProcessingException, match="takes unweighted levels"):
        imported(tmp_path / "a.csv", "x;y;lw63\n500000;5500000;70 dB(A)\n")


def styled(path, number_format, minutes):
    """A list whose running time has a built-in format, given by its number, or one of its own."""
    xlsx(path, [["x", "y", "lw", "Einwirkzeit [min]"], [500000, 5500000, 90, minutes]])
    with zipfile.ZipFile(path) as book:
        parts = {name: book.read(name).decode() for name in book.namelist()}
    number, code = (number_format, "0.0") if isinstance(number_format, int) else (164, number_format)
    parts["xl/styles.xml"] = (
        f"<styleSheet><numFmts><numFmt numFmtId='164' formatCode='{code}'/></numFmts>"
        f"<cellXfs><xf numFmtId='0'/><xf numFmtId='{number}'/></cellXfs></styleSheet>"
    )
    link = '<Relationship Id="f" Type="x/styles" Target="styles.xml"/></Relationships>'
    with zipfile.ZipFile(path, "w") as book:
        for name, text in parts.items():
            book.writestr(name, text.replace('r="D2"', 'r="D2" s="1"').replace("</Relationships>", link))
    return path


def test_a_time_in_a_spreadsheet_is_not_read_as_a_fraction_of_a_day(tmp_path):
    path = tmp_path / "a.xlsx"
    for number_format, stored, shown in (
        (20, 30 / 1440, "00:30:00"),
        ("[h]:mm", 1.25, "30:00:00"),
        ("[$-407]d/\\ mmm", 45784, "2025-05-07"),
    ):
        with pytest.raises(QgsProcessingException, match=f"line 2, .*“{shown}”: This is not a number"):
            imported(styled(path, number_format, stored))
    for number_format in (2, '0 "min"', "[Red]0.0\\ \\m", "General"):
        assert rows(imported(styled(path, number_format, 30))["OUTPUT_POINTS"])[0]["minutes"] == 30


def test_lines_and_areas_are_never_lost(tmp_path):
    text = f"wkt;Lw'';height\n{line((0, 0), (9, 0))};60;1\n{box(0, 0, 9, 9)};55;1\n"
    result = imported(tmp_path / "a.csv", text, OUTPUT_LINES="memory:", OUTPUT_AREAS="memory:")
    assert [rows(result[name])[0]["lw_unit"] for name in ("OUTPUT_LINES", "OUTPUT_AREAS")] == [60, 55]
    with pytest.raises(QgsProcessingException, match="1 sources would be lost"):
        imported(tmp_path / "a.csv", OUTPUT_LINES="memory:")


def test_all_faults_are_named_together(tmp_path):
    text = "x;y;LWA;Dauer [h];Betriebszeit\n500000;5500000;;;\n500000;5500000;laut;2;45844\n500000;;80;;\n"
    with pytest.raises(QgsProcessingException) as raised:
        imported(tmp_path / "a.csv", text)
    for part in ("line 2, field “LWA”", "value “laut”", "value “45844”", "line 4, field “y”"):
        assert part in str(raised.value)


@pytest.mark.parametrize(
    ("text", "crs", "message"),
    [
        ("x;y;lw\n500000;5500000;80", None, "names no known CRS"),
        ("x;y;lw [dB(A)/m²]\n500000;5500000;80", CRS, "does not apply to this kind"),
        ("x;y;lw;LWA\n500000;5500000;80;80", CRS, "both stand for lw"),
        ("x;y;lw\n", CRS, "holds no sources"),
    ],
)
def test_doubtful_lists_are_refused(tmp_path, text, crs, message):
    with pytest.raises(QgsProcessingException, match=message):
        imported(tmp_path / "a.csv", text, CRS=crs)


def test_damaged_spreadsheets_give_sources_or_a_named_error(tmp_path):
    with zipfile.ZipFile(xlsx(tmp_path / "good.xlsx", GERMAN)) as book:
        members = {name: book.read(name) for name in book.namelist()}
    rng, outcomes = random.Random(0), set()
    for _ in range(200):
        name = rng.choice(list(members))
        damaged = bytearray(members[name])
        damaged[rng.randrange(len(damaged))] = rng.choice(b"09AZ-e ")
        with zipfile.ZipFile(tmp_path / "a.xlsx", "w") as book:
            for member, data in {**members, name: bytes(damaged)}.items():
                book.writestr(member, data)
        try:
            outcomes.add(bool(values(imported(tmp_path / "a.xlsx"))))
        except QgsProcessingException as error:
            assert "a.xlsx" in str(error) and "Traceback" not in str(error)
            outcomes.add(False)
    assert outcomes == {True, False}


def level(sources, log=None):
    receivers = layer((point(100, 0), {"area_type": "WA"}))
    made = run("receiverlevels", log, POINT_SOURCES=sources, RECEIVERS=receivers, OUTPUT="memory:")
    return rows(made["OUTPUT"])[0]["lr_day"]


def test_an_imported_list_gives_the_levels_of_a_drawn_layer(tmp_path):
    drawn = layer(
        (point(0.5, 0), {"lw": 85.5, "height": 1.125, "hours": "7-17"}), (point(20, 10.25), {"lw": 90, "height": 3})
    )
    listed = imported(tmp_path / "a.csv", german_csv(), "cp1252")["OUTPUT_POINTS"]
    assert level(listed) == pytest.approx(level(drawn), abs=0.011)


def test_a_german_csv_opened_as_a_layer_gives_the_same_level(tmp_path):
    (tmp_path / "a.csv").write_text("Name;x;y;LW;Height\r\n;;;;\r\nLüfter;500000,5;5500000;85,5;1,5\r\n", "utf-8-sig")
    options = f"delimiter=;&decimalPoint=,&xField=x&yField=y&crs={CRS}"
    opened = QgsVectorLayer(f"{(tmp_path / 'a.csv').as_uri()}?{options}", "list", "delimitedtext")
    assert level(opened) == level(layer((point(0.5, 0), {"lw": 85.5, "height": 1.5})))


def opened(tmp_path, text, options="delimiter=;&xField=x&yField=y"):
    path = tmp_path / "Quellen Süd.csv"
    path.write_text(text, "utf-8")
    return QgsVectorLayer(f"{path.as_uri()}?{options}&crs={CRS}", "list", "delimitedtext")


def test_rows_that_qgis_drops_from_a_csv_layer_are_named(tmp_path):
    text = "x;y;lw;height\n500000;5500000;80;2\n;;;\n500000,5;5500000;100;2\n"
    sources = opened(tmp_path, text)
    message = "line 4, field “x, y”, value “500000,5; 5500000”: QGIS could not read the coordinates"
    with pytest.raises(QgsProcessingException, match=message):
        level(sources)
    with pytest.raises(QgsProcessingException, match=message):
        run("mergesources", LAYERS=[sources], **{f"OUTPUT_{name}": "memory:" for name in ("POINTS", "LINES", "AREAS")})
    filtered = opened(tmp_path, text, "delimiter=;&xField=x&yField=y&decimalPoint=,")
    assert filtered.setSubsetString("lw = 80")
    assert level(filtered) == level(layer((point(0, 0), {"lw": 80, "height": 2})))


def test_rows_of_another_geometry_in_a_csv_layer_get_a_warning(tmp_path):
    log, text = Log(), f"wkt;lw;height\n{point(0, 0)};80;2\n{line((0, 0), (9, 0))};90;2\n"
    level(opened(tmp_path, text, "delimiter=;&wktField=wkt"), log)
    assert "line 3" in log.warnings[0] and "another kind of geometry" in log.warnings[0]


def test_a_point_in_a_german_csv_layer_may_mark_thousands(tmp_path):
    text = "x;y;lw;height;minutes\n500000;5500000;80;1.125;1.200\n"
    with pytest.raises(QgsProcessingException, match=r"^Layer “list”, feature 2, field “minutes”.*Write 1200 or"):
        level(opened(tmp_path, text))
    english = opened(tmp_path, text.replace(";", ","), "xField=x&yField=y")
    assert level(english) == level(layer((point(0, 0), {"lw": 80, "height": 1.125, "minutes": 1.2})))


def test_a_cell_that_qgis_took_for_a_time_is_shown_as_one(tmp_path):
    with pytest.raises(QgsProcessingException, match="value “07:00:00”: These are not times"):
        level(opened(tmp_path, "x;y;lw;height;hours\n500000;5500000;80;2;07:00\n"))


def listed(tmp_path, headings, cells, log=None):
    text = f"Name;Rechtswert;Hochwert;{headings}\nLüfter;500010;5500020;{cells}\n"
    return rows(imported(tmp_path / "a.csv", text, log=log)["OUTPUT_POINTS"])


def first(tmp_path, text, log=None, **parameters):
    return rows(imported(tmp_path / "a.csv", text, log=log, **parameters)["OUTPUT_POINTS"])[0]


@pytest.mark.parametrize(
    ("heading", "cell", "expected"),
    [
        ("Höhe [m ü. NHN]", "11", {"elevation": 11, "height": None}),
        ("Höhe in m über NN", "11", {"elevation": 11, "height": None}),
        ("Höhe über Grund [cm]", "250", {"elevation": None, "height": 2.5}),
        ("Einwirkzeit [h]", "1,5", {"minutes": 90}),
        ("Dauer [s]", "30", {"minutes": 0.5}),
        ("KT", "-", {"kt": None}),
    ],
)
def test_headings_with_a_datum_or_a_unit(tmp_path, heading, cell, expected):
    (row,) = listed(tmp_path, f"LWA;{heading}", f"80;{cell}")
    assert {name: row[name] for name in expected} == expected


@pytest.mark.parametrize("heading", ["Höhe [ft]", "Höhe (über Dach)", "KT [min]", "Lwmax [dB(lin)]"])
def test_a_heading_that_is_not_understood_is_blamed_and_not_the_number(tmp_path, heading):
    with pytest.raises(QgsProcessingException, match=r"The heading .* a unit or a remark"):
        listed(tmp_path, f"LWA;{heading}", "80;3")


def test_a_power_for_each_period_gives_a_source_for_each(tmp_path):
    found = listed(tmp_path, "LWA Tag;LWA Nacht;Betriebszeit;Minuten", "100;90;14-24;300")
    assert [(row["name"], row["lw"], row["hours"], row["minutes"]) for row in found] == [
        ("Lüfter (Day)", 100, "14:00-22:00", 240),
        ("Lüfter (Night)", 90, "22:00-24:00", 60),
    ]
    log = Log()
    (row,) = listed(tmp_path, "LWA (Nacht);Einwirkzeit Tag [min]", "80;60", log)
    assert (row["lw"], row["hours"]) == (80, "00:00-06:00; 22:00-24:00")
    assert "silent then: Day" in log.text and "“Einwirkzeit Tag [min]” is not used" in log.text


def test_several_heading_rows_with_merged_cells(tmp_path):
    sheet = [["Quelle", "Koordinaten", "", "Höhe", "Oktavspektrum"], ["", "X", "Y", "ü. NHN", 63, 125]]
    sheet += [["", "m", "m", "m", "dB(A)", "dB(A)"], ["Lüfter", 500000, 5500000, 411, 70, 75]]
    path = xlsx(tmp_path / "a.xlsx", sheet, merged='<mergeCell ref="A1:A3"/><mergeCell ref="E1:F1"/>')
    (row,) = rows(imported(path)["OUTPUT_POINTS"])
    assert [row[name] for name in ("name", "elevation", "lwa63", "lwa125")] == ["Lüfter", 411, 70, 75]


def test_a_line_of_many_vertices(tmp_path):
    text = f"wkt;lw;height\n{line(*((n * 0.123, n % 7) for n in range(8000)))};90;4\n"
    (row,) = rows(imported(tmp_path / "a.csv", text, OUTPUT_LINES="memory:")["OUTPUT_LINES"])
    assert row["geometry"].constGet().nCoordinates() == 8000
