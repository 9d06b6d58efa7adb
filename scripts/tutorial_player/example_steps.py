"""The README's way through the example, for its pictures. It runs inside a QGIS window, as the tutorial does."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsPointXY
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QApplication
from tutorial_steps import Tutorial
from tutorial_user import Steps, click, until


class ExampleTour(Tutorial):
    def steps(self) -> Steps:
        """Returns the folder of the report and of the two print maps."""
        yield from self.install()
        yield from self.use("example")
        yield from until(lambda: self.gui.actions["write_report"].isEnabled() and not QApplication.overrideCursor())
        state = self.gui.workplace.state
        form = yield from self.report_form()
        form.background.item(0).setCheckState(Qt.CheckState.Checked)  # the streets
        yield from self.write_report(form)
        folder = state.model.path.with_name("example_results")
        for number, calculation in enumerate(("contingents", "plant_map"), 1):
            state.choose(calculation=calculation)
            yield 1
            yield from self.use("print")
            yield from until((folder / f"map_{number}.pdf").exists)
        state.choose(calculation="rating")
        yield from self.live_wall()
        return str(folder)

    def live_wall(self) -> Steps:
        self.centre, follower = QgsPointXY(561465, 5583418), self.gui.workplace.follower
        self.canvas.setCenter(self.centre)
        self.canvas.zoomScale(1900)
        yield from click(self.gui.workplace.live.box)
        yield from until(lambda: not follower.is_busy)
        yield from self.draw("walls", [(-2, 87), (12, -4)], name="Screen", height="5")
        self.iface.actionPan().trigger()
        yield from until(lambda: not follower.is_busy)
        yield from self.calculate()
        yield from until(lambda: not follower.is_busy)
        if follower.obstacle:
            raise RuntimeError(follower.obstacle)
        yield from self.picture("panel")

    def picture_file(self, name: str) -> Path:
        return self.pictures / "live" / f"{name}.png"
