"""The example's night delivery from red to a passing variant, in three ways."""

import os
import time

from qgis.PyQt.QtCore import QTimer

from .user import add, calculate, command, fill_in, gui, pick, wait, window

NIGHT = "Nachtanlieferung"
ROUND_THE_RAMP = "MULTILINESTRING((61560 83413, 61491 83402, 61498 83357, 61512 83359))"
MEASURES = (
    ("Low-noise lorries", "quieter", "Lkw-Halt, nachts; Lkw zur Rampe, nachts", 10, 9000),
    ("Soft wheels and floors", "quieter", "Rollcontainer, nachts", 15, 3000),
    ("Cooling off at the ramp", "no_night", "Kühlaggregat des Lkw, nachts", "", 500),
)


def picture(name):
    if folder := os.environ.get("NOISEPLANNER_PICTURES"):
        wait(lambda: not gui().iface.mapCanvas().isDrawing())
        window.grab().save(f"{folder}/{name}.png")


def remedy(kind):
    """Add a calculation, calculate, and make its first proposal a variant."""
    dock, started = gui().dock, time.monotonic()
    pick(dock.variants, NIGHT)
    command(dock.calculations, f"new_{kind}")
    seen = {"before": calculate(), "text": dock.proposals.text.toPlainText(), "plans": dock.proposals.list.count()}
    picture(kind)
    if dock.proposals.adopt.isEnabled():
        dock.proposals.adopt.click()
        wait(lambda: not gui().workplace.calculator.is_running)
        wait()
    state = gui().workplace.state
    seen |= {"variant": state.variant, "after": state.status.verdict(state.variant).colour}
    seen["reasons"] = state.status.verdict(state.variant).reasons
    if os.environ.get("NOISEPLANNER_PICTURES"):
        open(os.environ["NOISEPLANNER_PICTURES"] + "/seen.txt", "a").write(f"{seen} {time.monotonic() - started}\n")
    return seen | {"seconds": time.monotonic() - started}


def forget(kind):
    pick(gui().dock.calculations, kind)
    command(gui().dock.calculations, "delete", True)


def scenario(seen):
    gui().actions["example"].trigger()
    wait(lambda: gui().session.model is not None)
    seen["reductions"] = remedy("measure_plan")
    forget("measure_plan")
    pick(gui().dock.variants, "")
    for measure in MEASURES:
        QTimer.singleShot(
            0, lambda own=measure: fill_in(**dict(zip(("name", "measure", "target", "amount", "cost"), own)))
        )
        gui().actions["draw_measures"].trigger()
        wait()
    seen["plan"] = remedy("measure_plan")
    picture("variant")
    forget("measure_plan")
    pick(gui().dock.variants, NIGHT)
    add("wall_candidates", ROUND_THE_RAMP, name="At the ramp", h_max=7, cost=300, alpha=0.8)
    seen["walls"] = remedy("wall_sizing")
