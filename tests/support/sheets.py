"""Small noise maps and a small study, and ways to read what was printed of them."""

import re
import shutil
import subprocess
import zipfile
from xml.etree import ElementTree

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsLayoutItemLabel, QgsMapRendererSequentialJob, QgsRectangle
from qgis.PyQt.QtCore import QBuffer, QSizeF
from qgis.PyQt.QtGui import QColor, QImage

from noiseplanner.processing.acoustics.common.feedback import NO_FEEDBACK
from noiseplanner.processing.acoustics.mapping.grid import Grid
from noiseplanner.processing.layers.rasters.reader import LevelGrid

from .layers import CRS, ORIGIN, box, layer, line, point

AWKWARD = ["<b>", "=1+1", "[% 1 %]", "A&B", "{day}"]
_CELLS = "{http://schemas.openxmlformats.org/spreadsheetml/2006/main}"


def noise_map(path, day, night=None, *, west=0, north=100, cell=10, **metadata):
    """A grid as `noisegrid` writes it. A number stands for 10 × 10 equal cells; without `night` it is silent."""
    day = np.full((10, 10), float(day)) if np.isscalar(day) else np.asarray(day, float)
    values = np.array([day, day, day * 0 + (np.nan if night is None else night)])
    cells = Grid(west + ORIGIN[0], north + ORIGIN[1], cell, day.shape[1], day.shape[0], 4)
    grid = LevelGrid("", QgsCoordinateReferenceSystem(CRS), cells, ["la", "lr_day", "lr_night"], values, metadata)
    grid.write(path, NO_FEEDBACK)
    return str(path)


def yard():
    """The parameters of a forecast with every kind of source and obstacle."""
    fan = {"name": "Fan", "lw": 96, "height": 3, "spectrum": "pink", "kt": 3, "group": "Plant", "lw_max": 110}
    saw = {"name": "Saw", "lw": 104, "height": 1, "hours": "6-18", "minutes": 90, "ki": 4, "days": "workday"}
    delivery = {"name": "Night delivery", "lw": 99, "height": 1, "hours": "5-6", "variant": "late"}
    return {
        "POINT_SOURCES": layer((point(0, 0), fan), (point(10, 5), saw), (point(5, -5), delivery), name="points"),
        "LINE_SOURCES": layer((line((-20, -10), (20, -10)), {"name": "Drive", "lw_unit": 63, "height": 1})),
        "AREA_SOURCES": layer((box(-20, 10, 0, 20), {"name": "Car park", "lw": 80, "height": 0.5, "hours": "7-21"})),
        "BUILDINGS": layer((box(-45, -10, -35, 10), {"name": "Hall", "height": 8})),
        "WALLS": layer((line((30, -20), (30, 20)), {"name": "Screen", "height": 3.5})),
        "GROUND": layer((box(-50, -30, 40, 30), {"g": 0.1}), name="asphalt"),
        "ATTENUATION_AREAS": layer((box(-20, 40, 20, 70), {"kind": "foliage", "height": 12})),
        "RECEIVERS": layer(
            (point(90, 0), {"name": "IO 1", "area_type": "WA", "height": 5, "pre_day": 50, "pre_night": 33}),
            (point(0, 140), {"name": "IO 2", "area_type": "GE", "height": 2}),
        ),
    }


def estate():
    """The parameters of `contingents` for two plots, with room for additions towards the far receiver."""
    return {
        "PLOTS": layer((box(0, 0, 100, 100), {"name": "TF 1"}), (box(100, 0, 200, 100), {"name": "TF 2"})),
        "RECEIVERS": layer(
            (point(-80, 50), {"name": "Near", "area_type": "WA", "pre_day": 50}),
            (point(420, 60), {"name": "Far", "area_type": "MI"}),
        ),
    }


def png(width, height):
    image, buffer = QImage(width, height, QImage.Format.Format_RGB32), QBuffer()
    image.fill(QColor("#c8dcb4"))
    image.save(buffer, "PNG")
    return bytes(buffer.data())


def docx_pages(path):
    """The text of each page, as LibreOffice prints it to a PDF in the folder "converted" beside the file."""
    if not shutil.which("soffice"):
        pytest.skip("LibreOffice is not installed")
    folder = path.parent / "converted"
    options = ["--headless", f"-env:UserInstallation={(folder / 'profile').as_uri()}", "--convert-to", "pdf"]
    subprocess.run(["soffice", *options, "--outdir", folder, path], capture_output=True, check=True, timeout=300)
    return pdf_pages(folder / f"{path.stem}.pdf")


def pdf_pages(path):
    """The text of each page."""
    if not shutil.which("pdftotext"):
        pytest.skip("pdftotext is not installed")
    text = subprocess.run(["pdftotext", "-layout", str(path), "-"], capture_output=True, check=True).stdout.decode()
    return [re.sub(r"[^\S\n]+", " ", page) for page in text.split("\f")[:-1]]


def workbook(path):
    """Each sheet's rows as dictionaries, read from the XML. A formula fails the test."""
    with zipfile.ZipFile(path) as archive:

        def part(name):
            return ElementTree.fromstring(archive.read(f"xl/{name}.xml"))

        strings = ["".join(entry.itertext()).strip() for entry in part("sharedStrings")]
        sheets = {}
        for number, sheet in enumerate(part("workbook").iter(f"{_CELLS}sheet"), 1):
            content = part(f"worksheets/sheet{number}")
            assert not list(content.iter(f"{_CELLS}f"))
            head, *rows = ({_letters(c): _cell(c, strings) for c in row} for row in content.iter(f"{_CELLS}row"))
            sheets[sheet.get("name")] = [{title: row.get(column) for column, title in head.items()} for row in rows]
    return sheets


def _letters(cell):
    return cell.get("r").rstrip("0123456789")


def _cell(cell, strings):
    value = cell.find(f"{_CELLS}v").text
    return strings[int(value)] if cell.get("t") == "s" else float(value)


def legend_of(layout):
    model = layout.itemById("legend").model()
    nodes = (
        node
        for entry in model.rootGroup().findLayers()
        for node in model.layerLegendNodes(entry, True) or model.layerOriginalLegendNodes(entry)
    )
    return [node.data(0).replace("\u2028", " ") for node in nodes]


def texts_of(layout):
    return [item.currentText().replace("\n", " ") for item in layout.items() if isinstance(item, QgsLayoutItemLabel)]


def drawn_labels(layout):
    """(text, rectangle) of each label that QGIS really draws."""
    view = layout.itemById("map")
    pixels = QSizeF(view.rect().width() * 4, view.rect().height() * 4)
    job = QgsMapRendererSequentialJob(view.mapSettings(view.extent(), pixels, 4 * 25.4, True))
    job.start()
    job.waitForFinished()
    results = job.takeLabelingResults()
    return [(each.labelText, QgsRectangle(each.labelRect)) for each in results.labelsWithinRect(view.extent())]
