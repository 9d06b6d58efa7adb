"""From the panel's button to the written report."""

from noiseplanner.plugin.panel.report_form import ReportForm
from noiseplanner.processing.layers.study.definition import load_study

from ..user import add, finish, gui, new_study, wait, window


def opened():
    gui().actions["write_report"].trigger()
    return next(form for form in window.findChildren(ReportForm) if form.isVisible())


def scenario(seen):
    new_study()
    add("public_roads", "MULTILINESTRING((90 -50, 90 50))", dtv=500, speed=50, road_class="local")
    path, form = gui().session.model.path, opened()
    form.texts["task"].setPlainText("A new <fan>.")
    form.details["applicant"].setText("The town")
    seen["offers to calculate"] = [form.calculate.isVisible()]
    form.calculate.click()
    wait(lambda: not form.calculate.isVisible())
    seen["warnings"] = [form.warnings.item(row).text() for row in range(form.warnings.count())]
    form.reject()
    seen["stored"] = [load_study(path).texts, load_study(path).details]
    wait()
    form = opened()
    seen["offered again"] = form.texts["task"].toPlainText()
    seen["offers to calculate"].append(form.calculate.isVisible())
    form.write.click()
    dialog, ended = gui()._dialogs[-1], []
    dialog.algorithmFinished.connect(lambda successful, _: ended.append(successful))
    assert finish(dialog, ended)
    seen["files"] = sorted(each.name for each in path.parent.glob("study_results/*"))
