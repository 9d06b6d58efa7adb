"""A print map as a layout and as a PDF or PNG."""

from __future__ import annotations

import itertools
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterRasterLayer,
    QgsProcessingUtils,
    QgsProject,
)

from ...acoustics.common.messages import InputError, tr, translatable
from ...layers import compat
from ...layers.insulation.schemas import INSULATION_AREAS
from ...layers.schemas.print_map import DRAWN_LAYERS
from ...reports.layout.labels import labelled
from ...reports.layout.map_content import MAP_TITLES
from ...reports.layout.map_layers import save_layers, saved_layers
from ...reports.layout.print_layout import add_to_project, build_layout, export_layout
from ...reports.layout.sheet import Sheet
from ..base import Group, NoiseAlgorithm
from ..parameters.facades import add_storeys
from ..parameters.layout import add_background, add_text, add_title_block, background_layers
from ..parameters.maps import add_band
from ..run import Run
from ._layout import read_sheet


class ExportMap(NoiseAlgorithm):
    """The algorithm “Print map”."""

    ID = "exportmap"
    TITLE = translatable("Print map")
    GROUP = Group.RESULTS
    TAGS = translatable("layout, export, PDF, PNG, site plan, noise map, contingent plan")
    HELP = translatable(
        "Draws a site plan, a noise map or a contingent plan on A4 or A3, with title block, legend, scale bar, north "
        "arrow and coordinate frame, and exports it as PDF or PNG. The layers need no styles.\n\n"
        "A noise map needs a grid: of levels, of differences or of conflicts. A contingent plan needs plots; give "
        "it the plots, sectors and receivers that “Noise contingents” wrote. Other layers are drawn if given.\n\n"
        "A façade level map needs receivers at façades with their levels, and shows the field that you give as the "
        "band. A map of sound insulation needs its areas, and shows outer_day or outer_bed.\n\n"
        "The layout is also added to the project, where you can change it. It shows copies of the layers, which are "
        "kept in a GeoPackage beside the exported file."
    )

    _for_project: tuple[Sheet, int, Path] | None = None  # with the number of copied layers, and their file

    def flags(self) -> Any:
        return super().flags() | compat.FLAG_NO_THREADING  # layouts belong to the main thread

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        self.add_choice("KIND", tr("Map"), map(tr, MAP_TITLES.values()))
        self.add(QgsProcessingParameterRasterLayer("GRID", tr("Noise map"), optional=True))
        add_band(self, tr("Left empty, it is the day's band, or else the first."))
        for name, schema in DRAWN_LAYERS.items():
            self.add_layer(name, schema, optional=True, advanced=name in ("GROUND", "ATTENUATION_AREAS", "ZONES"))
        self.add_layer("INSULATION", INSULATION_AREAS, optional=True)
        add_storeys(self)
        add_text(
            self,
            "VARIANT",
            tr("Variant"),
            tr("Draws only its sources and obstacles. Left empty, it is the noise map's."),
        )
        add_background(self)
        add_title_block(self, tr("Sheet number"))
        self.add_choice("PAPER", tr("Paper"), ["A4", "A3"])
        self.add_choice("ORIENTATION", tr("Orientation"), [tr("Landscape"), tr("Portrait")])
        self.add(
            QgsProcessingParameterExtent("EXTENT", tr("Extent"), optional=True),
            tr("Left empty, it is the noise map's, or that of the sources, receivers and plots."),
        )
        help = tr("Left empty, it is the largest usual scale that shows the whole extent.")
        self.add_number("SCALE", tr("Scale 1 :"), None, 50, 1_000_000, help, integer=True)
        self.add_number("DPI", tr("Resolution [dpi]"), 300, 50, 600, integer=True, advanced=True)
        self.add(QgsProcessingParameterBoolean("ADD_LAYOUT", tr("Add the layout to the project"), True))
        self.add(QgsProcessingParameterFileDestination("OUTPUT", tr("Print map"), "PDF (*.pdf);;PNG (*.png)"))

    def calculate(self, run: Run) -> None:
        target = run.outputs.final_path("OUTPUT")
        if target.suffix.lower() not in (".pdf", ".png"):
            raise InputError(tr("Let the name {path} end in .pdf or .png.").format(path=target))
        project = QgsProject()
        project.setTransformContext(run.context.transformContext())
        sheet, warnings = labelled(project, read_sheet(run))
        for warning in warnings:
            run.findings.warn(warning)
        copies = sheet.layers
        sheet = replace(sheet, layers=[*copies, *background_layers(run)])
        export_layout(build_layout(project, sheet), run.outputs.file("OUTPUT"), run.integer("DPI"))
        run.progress().report(0.9)
        if run.flag("ADD_LAYOUT") and run.context.project() is not None:
            stores = (target.with_name(f"{target.stem}_layers_{number}.gpkg") for number in itertools.count(1))
            store = next(path for path in stores if not path.exists())  # an earlier layout still shows the others
            save_layers(copies, run.outputs.further_file(store), run.context.transformContext())
            self._for_project = (sheet, len(copies), store)

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> dict[str, Any]:
        if self._for_project is not None:
            (sheet, count, store), self._for_project = self._for_project, None
            layers = [*saved_layers(sheet.layers[:count], store), *sheet.layers[count:]]
            name = add_to_project(context.project(), replace(sheet, layers=layers))
            if feedback is not None:
                message = tr("The layout “{name}” is in the project. Its layers are in {path}.")
                feedback.pushInfo(message.format(name=name, path=store))
                if Path(QgsProcessingUtils.tempFolder()) in store.parents:
                    feedback.pushWarning(tr("That file is temporary. To keep the layout, export to a folder of yours."))
        return {}
