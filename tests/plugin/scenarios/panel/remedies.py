"""The example's night delivery from red to a passing variant, in two ways."""

from qgis.PyQt.QtWidgets import QApplication

from ..user import calculate, canvas, command, fill_in, gui, pick, wait

NIGHT = "Nachtanlieferung"
MEASURES = (
    ("Low-noise lorries", "quieter", 10, 9000, "Lkw-Halt, nachts; Lkw zur Rampe, nachts"),
    ("Soft wheels and floors", "quieter", 15, 3000, "Rollcontainer, nachts"),
    ("Cooling off at the ramp", "no_night", None, 500, "Kühlaggregat des Lkw, nachts"),
)


def remedy(kind):
    """Add a calculation, calculate, and make its first proposal a variant."""
    dock = gui().dock
    pick(dock.variants, NIGHT)
    command(dock.calculations, f"new_{kind}")
    seen = {"before": calculate(), "text": dock.proposals.text.toPlainText(), "plans": dock.proposals.list.count()}
    if dock.proposals.adopt.isEnabled():
        dock.proposals.adopt.click()
        wait(lambda: not gui().workplace.calculator.is_running)
        wait()
    state = gui().workplace.state
    seen |= {"variant": state.variant, "after": state.status.verdict(state.variant).colour}
    return seen


def enter(measure):
    gui().actions["draw_measures"].trigger()
    wait()
    (form,) = (
        each for each in QApplication.topLevelWidgets() if each.inherits("QgsAttributeDialog") and each.isVisible()
    )
    form.hide()
    form.open()  # as a modal one, which `fill_in` answers
    fill_in(**{name: value for name, value in zip(("name", "measure", "amount", "cost", "target"), measure) if value})


def forget(kind):
    pick(gui().dock.calculations, kind)
    command(gui().dock.calculations, "delete", True)


def scenario(seen):
    gui().actions["example"].trigger()
    wait(lambda: gui().session.model is not None)
    canvas.setRenderFlag(False)  # only the panel is looked at
    seen["reductions"] = remedy("measure_plan")
    forget("measure_plan")
    pick(gui().dock.variants, "")
    for measure in MEASURES:
        enter(measure)
    seen["plan"] = remedy("measure_plan")
