"""Redrawing a contingent plan while Processing looks up layers, which resets the project's expression scope."""

import lzma
import time
from pathlib import Path

import processing
from qgis.core import QgsMapLayerStyle, QgsProcessingContext, QgsProcessingUtils, QgsVectorLayer
from qgis.PyQt.QtWidgets import QApplication

from ..user import add, canvas, iface, project, wait

RELEASED = Path(__file__).parents[2] / "project" / "released" / "sectors.qml.xz"


def show_plan():
    plots = QgsVectorLayer("Polygon?crs=EPSG:25832&field=name:string", "plots", "memory")
    add(plots, "POLYGON((0 0, 100 0, 100 100, 0 100, 0 0))", name="plot")
    receivers = QgsVectorLayer("Point?crs=EPSG:25832&field=area_type:string", "receivers", "memory")
    for place, kind in (("200 50", "WR"), ("50 400", "MI"), ("-300 50", "WA")):
        add(receivers, f"POINT({place})", area_type=kind)
    files = {f"OUTPUT_{name}": str(Path(f"{name}.gpkg").absolute()) for name in ("PLOTS", "SECTORS", "RECEIVERS")}
    processing.runAndLoadResults("noiseplanner:contingents", {"PLOTS": plots, "RECEIVERS": receivers, **files})
    return next(layer for layer in project.mapLayers().values() if "SECTORS" in layer.source())


def redraw(times=300):
    wait()
    canvas.zoomToFullExtent()
    wait(lambda: not canvas.isDrawing())
    context, drawn, plots = QgsProcessingContext(), [], str(Path("PLOTS.gpkg").absolute())
    context.setProject(project)
    canvas.mapCanvasRefreshed.connect(count := lambda: drawn.append(1))
    for number in range(times):
        canvas.redrawAllLayers()
        while len(drawn) <= number:
            QgsProcessingUtils.mapLayerFromString(plots, context)
            QApplication.processEvents()
            time.sleep(0.0005)  # leaves the processor to the threads that draw
    canvas.mapCanvasRefreshed.disconnect(count)
    return number + 1


def scenario(seen):
    iface.mainWindow().resize(600, 400)
    sectors = show_plan()
    seen["new"] = redraw()
    canvas.setRenderFlag(False)
    QgsMapLayerStyle(lzma.decompress(RELEASED.read_bytes()).decode()).writeToLayer(sectors)
    assert project.write(str(Path("plan.qgz").absolute()))
    project.clear()
    iface.addProject(str(Path("plan.qgz").absolute()))
    canvas.setRenderFlag(True)
    seen["released"] = redraw()
