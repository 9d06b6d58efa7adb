"""From the panel's button to the written report."""

import threading

import qgis.utils
from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import Qt

from noiseplanner.plugin.panel.report_form import ReportForm
from noiseplanner.processing.algorithms.parameters import layout
from noiseplanner.processing.algorithms.results import study_report
from noiseplanner.processing.layers.study.definition import load_study

from ..user import PARK, SQUARE, add, gui, new_study, project, run, wait, window


def opened():
    gui().actions["write_report"].trigger()
    return next(form for form in window.findChildren(ReportForm) if form.isVisible())


def written(form):
    form.write.click()
    wait(lambda: not form.is_busy)
    return form.step.text()


def watch(module, name, calls):
    """Note whether each call of a function is on the main thread, and whether a layout has the streets."""
    function = getattr(module, name)

    def watched(*arguments):
        calls.append((name, threading.current_thread() is threading.main_thread()))
        if name == "build_layout":
            calls.append(("streets", any(each.layer.name() == "streets" for each in arguments[1].layers)))
        return function(*arguments)

    setattr(module, name, watched)


def scenario(seen):
    new_study()
    add("public_roads", "MULTILINESTRING((90 -50, 90 50))", dtv=500, speed=50, road_class="local")
    add("car_parks", SQUARE, **PARK)  # on unpaved ground, which gives a warning
    project.addMapLayer(QgsVectorLayer("LineString?crs=EPSG:25832", "streets", "memory"))
    path, form, calls = gui().session.model.path, opened(), []

    def files():
        return sorted(each.name for each in path.parent.glob("study_results/*"))

    form.texts["task"].setPlainText("A new <fan>.")
    form.details["applicant"].setText("The town")
    seen["backgrounds"] = [form.background.item(row).text() for row in range(form.background.count())]
    form.background.item(0).setCheckState(Qt.CheckState.Checked)
    gui().workplace.state.change_study(details={"facility": "From the panel"})
    seen["first click"] = written(form), files()
    seen["warnings"] = [form.warnings.item(row).text() for row in range(form.warnings.count())]
    form.reject()
    seen["stored"] = [load_study(path).texts, load_study(path).details]
    wait()
    form = opened()
    seen["offered again"] = form.texts["task"].toPlainText()

    cancelling = form.export.reached.connect(lambda text: text == "Drawing the maps" and form.write.click())
    seen["cancelled"] = written(form), files()
    form.export.reached.disconnect(cancelling)

    for module, name in ((layout, "build_layout"), (study_report, "read_study"), (study_report, "write_pdf")):
        watch(module, name, calls)
    form.write.click()
    form.reject()
    wait(lambda: form.export.is_running)
    add("point_sources", "POINT(45 0)", name="drawn meanwhile", lw=100, height=4)
    wait(form.isVisible)
    seen["written"], seen["on the main thread"], seen["links"] = files(), sorted(set(calls)), form.links.text()
    seen["folder"] = str(path.parent / "study_results")

    calls.clear()
    seen["from the dialog"] = run("studyreport", OUTPUT_DOCX=None, OUTPUT_PDF=None), calls.copy()

    form.export.start(study_report.StudyReport().create(), {"MODEL": str(path)})
    seen["unloaded while writing"] = qgis.utils.unloadPlugin("noiseplanner"), files()
    wait()
