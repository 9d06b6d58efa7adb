"""Source layers from a CSV file or a spreadsheet."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsProcessingParameterCrs,
    QgsProcessingParameterFile,
    QgsProcessingParameterString,
    QgsRectangle,
)

from ...acoustics.common.headings import PLACE, Headings
from ...acoustics.common.limits import check_rows
from ...acoustics.common.messages import InputError, tr, translatable
from ...acoustics.common.text_tables import TextTable, read_table
from ...exchange import spreadsheets
from ...layers.crs import Coverage, crs_name
from ...layers.imports.source_list import FIELD_NAMES, SCHEMAS, SourceList
from ...layers.reading.file_crs import file_crs
from ...layers.reading.location.readings import degrees_outside, fitted, warn_of_change
from ...layers.schema import Geometry
from ...layers.styles.site import style_sources
from ..base import Group, NoiseAlgorithm
from ..run import Run

_OUTPUTS = {Geometry.POINT: "OUTPUT_POINTS", Geometry.LINE: "OUTPUT_LINES", Geometry.POLYGON: "OUTPUT_AREAS"}
_ENCODINGS = {"": "", "cp1252": "Windows-1252", "cp850": "DOS 850", "mac_roman": "Mac Roman", "cp1250": "Windows-1250"}


class ImportSources(NoiseAlgorithm):
    """The algorithm “Import a source list”."""

    ID = "importsources"
    TITLE = translatable("Import a source list")
    GROUP = Group.DATA
    TAGS = translatable("CSV, Excel, xlsx, ods, spreadsheet, table, sources, import")
    HELP = translatable(
        "Makes source layers from a CSV file or a spreadsheet (.xlsx, .ods) with a row for each source. Semicolons, "
        "decimal commas, title rows and empty rows are understood.\n\n"
        "The list needs the columns x and y, or wkt for lines and areas, and a sound power. The other columns are "
        "named like the fields of a source layer; usual German headings such as Rechtswert, Hochwert, Bezeichnung, "
        "LWA [dB(A)], Höhe and Betriebszeit are recognised. The log shows how each column was read."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        files = tr("Tables") + " (*.csv *.txt *.tsv *.xlsx *.xlsm *.ods *.CSV *.XLSX)"
        self.add(QgsProcessingParameterFile("INPUT", tr("Source list"), fileFilter=files))
        self.add(QgsProcessingParameterCrs("CRS", tr("CRS of the coordinates"), "ProjectCrs", optional=True))
        self.add(
            QgsProcessingParameterString("SHEET", tr("Sheet"), optional=True),
            tr("Empty: the sheet with the most known headings."),
        )
        self.add(
            QgsProcessingParameterString("COLUMNS", tr("Other column names"), optional=True),
            tr("Fields with the list's own headings for them, such as: lw=Pegel; height=Mündung"),
        )
        titles = [title or tr("Detect") for title in _ENCODINGS.values()]
        help = tr("For a CSV file that is not in Unicode.")
        self.add_choice("ENCODING", tr("Character encoding"), titles, help=help, advanced=True)
        for kind, name in _OUTPUTS.items():
            self.add_sink(name, tr(SCHEMAS[kind].title), kind, optional=kind is not Geometry.POINT)

    def calculate(self, run: Run) -> None:
        headings = Headings((*PLACE, *FIELD_NAMES), run.text("COLUMNS"))
        table = _table(run, Path(self.parameterAsFile(run.parameters, "INPUT", run.context)), headings)
        check_rows(table.name, len(table.rows))
        sources = SourceList(table, headings, run.findings)
        run.check()
        rows = sources.rows(run.progress(10, 70))
        for kind, name in _OUTPUTS.items():
            if rows[kind] and not run.outputs.wanted(name):
                message = tr("{count} sources would be lost. Switch on the output “{output}”.")
                run.findings.error(message.format(count=len(rows[kind]), output=tr(SCHEMAS[kind].title)), table.name)
        run.check()
        count = sum(map(len, rows.values()))
        if not count:
            raise InputError(tr("The list {file} holds no sources. Add a row for each.").format(file=table.name))
        crs = _fitted_crs(run, table.name, [row.geometry for found in rows.values() for row in found], sources)
        run.findings.note(tr("Sources imported: {count}, in {crs}.").format(count=count, crs=crs_name(crs)))
        for kind, name in _OUTPUTS.items():
            run.outputs.write(name, sources.fields(kind), rows[kind], kind, crs=crs, style=style_sources)


def _fitted_crs(run: Run, name: str, shapes: list[QgsGeometry], sources: SourceList) -> QgsCoordinateReferenceSystem:
    """The CRS that fits the shapes. Where they fit only with their axes swapped, they are swapped in place."""
    context, crs = run.context.transformContext(), run.algorithm.parameterAsCrs(run.parameters, "CRS", run.context)
    shapes = list({id(shape): shape for shape in shapes}.values())  # a row's periods share one
    centres = np.array([tuple(shape.boundingBox().center()) for shape in shapes])
    x, y = np.median(centres, axis=0).tolist()
    given = Coverage(name, crs, QgsRectangle(x, y, x, y), can_swap=True)
    read = fitted(given, context)
    if read.swapped:
        warn_of_change(given, replace(read, crs=crs), run.findings)
        centres = centres[:, ::-1]
        for shape in shapes:
            shape.get().swapXy()
    elif sources.has_survey_order and crs.isValid() and not degrees_outside(crs, (y, x), context):
        message = tr(
            "X is read as east and Y as north, but surveyors name them the other way round, and both would fit the "
            "CRS. Check the result on the map. To swap them, enter x=Y; y=X under “Other column names”."
        )
        run.findings.warn(message, name)
    # The outermost sources show a slipped digit.
    outermost = centres[[*centres.argmin(axis=0), *centres.argmax(axis=0)]].tolist()
    found = [file_crs(name, "", read.crs, (east, north), context) for east, north in outermost]
    if any(each != found[0] for each in found):
        raise InputError(tr("The eastings in {file} differ in their zone number. Correct them.").format(file=name))
    return found[0]


def _table(run: Run, path: Path, headings: Headings) -> TextTable:
    if path.suffix.lower() == ".xls":
        raise InputError(tr("The file {file} is in the old Excel format. Save it as .xlsx.").format(file=path.name))
    if path.suffix.lower() not in spreadsheets.SUFFIXES:
        if run.text("SHEET"):
            run.findings.note(tr("A CSV file has no sheets, so the sheet's name has no effect."))
        return read_table(path, headings, list(_ENCODINGS)[run.choice("ENCODING")])
    if run.choice("ENCODING"):
        run.findings.note(tr("A spreadsheet states its own encoding, so the chosen one has no effect."))
    table, others = spreadsheets.read_sheet(path, run.text("SHEET"), headings, run.cancellation)
    if others:
        run.findings.warn(tr("These sheets are not read: {sheets}.").format(sheets=", ".join(others)), table.name)
    return table
