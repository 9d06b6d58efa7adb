"""The tutorial, step for step. It runs inside a QGIS window that does not have the plugin yet."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import qgis.utils
from qgis.core import QgsPointXY, QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QDialogButtonBox, QDockWidget, QToolButton, QWidget
from tutorial_user import Steps, choose, click, click_map, enter, fill_in, press, save_picture, until, window

OK, CLOSE = QDialogButtonBox.StandardButton.Ok, QDialogButtonBox.StandardButton.Close
_GERMAN = {
    "Joinery": "Tischlerei",
    "House": "Wohnhaus",
    "Staff car park": "Mitarbeiterparkplatz",
    "Lorries": "Lkw",
    "Heat pump": "Wärmepumpe",
    "With a wall": "Mit Wand",
    "Screen": "Schirmwand",
}


def box(west: float, south: float, east: float, north: float) -> list[tuple[float, float]]:
    return [(west, south), (east, south), (east, north), (west, north)]


class Tutorial:
    def __init__(self, archive: str, pictures: str, language: str) -> None:
        self.iface, self.canvas = qgis.utils.iface, qgis.utils.iface.mapCanvas()
        self.archive, self.pictures, self.language = archive, Path(pictures), language
        self.study = self.named("Joinery").lower()
        self.gui: Any = None
        self.centre = QgsPointXY()

    def steps(self) -> Steps:
        """Returns the verdict's colour after each calculation, the last table, and the files handed in."""
        yield from self.install()
        yield from self.new_model()
        yield from self.draw_site()
        yield from click(self.gui.dock.night)
        colours = [(yield from self.calculate("levels"))]
        yield from self.explain("explain", whole=True)
        yield from self.command(self.gui.dock.variants, "new", self.named("With a wall"))
        yield from self.draw("walls", [(13, -4), (13, 16)], name="Screen", height="1")
        colours.append((yield from self.calculate()))
        yield from self.use("change")
        yield from self.click_at(13, 12)
        yield from self.answer({"height": "4"})
        yield from self.command(self.gui.dock.variants, "apply")
        colours.append((yield from self.calculate("variants")))
        yield from self.explain("section", whole=False)
        yield from self.use("save")
        yield from self.noise_map()
        yield from self.hand_in()
        table = self.gui.dock.table
        cells = (table.item(row, column) for row in range(table.rowCount()) for column in range(table.columnCount()))
        return {
            "colours": colours,
            "table": [cell.text() for cell in cells if cell],
            "files": sorted(p.name for p in Path(f"{self.study}_results").iterdir()),
        }

    def install(self) -> Steps:
        import pyplugin_installer

        main = self.iface.mainWindow()
        main.setGeometry(0, 0, 1280, 860)
        main.findChild(QDockWidget, "Browser").hide()
        pyplugin_installer.instance().installFromZipFile(self.archive)
        self.gui = qgis.utils.plugins["noiseplanner"].gui
        self.iface.newProject()
        self.iface.messageBar().clearWidgets()
        yield 1

    def new_model(self) -> Steps:
        dialog = yield from self.dialog("newmodel")
        enter(dialog.mainWidget().wrappers["OUTPUT"].wrappedWidget(), str(Path(f"{self.study}.gpkg").absolute()))
        yield from self.run(dialog)
        self.centre = self.canvas.center()

    def draw_site(self) -> Steps:
        yield from self.draw("buildings", box(42, 2, 54, 14), name="House", height="8")
        yield from self.draw("buildings", box(36, -36, 48, -24), name="House", height="8")
        hall = {"room": "joinery", "wall": "masonry", "roof": "roof_insulated", "hours": "7-17"}
        yield from self.draw("halls", box(-40, 0, 0, 22), name="Joinery", height="7", **hall)
        park = {"kind": "staff", "size": "12", "hours": "7-17", "n_day": "48"}
        yield from self.draw("car_parks", box(-40, -32, -10, -18), "form", name="Staff car park", **park)
        route = [(0, -50), (0, -9), (-32, -9)]
        yield from self.draw("routes", route, name="Lorries", vehicle="lorry", hours="7-17", n_day="8")
        yield from self.draw("point_sources", [(9, 6)], name="Heat pump", height="1", lw="84", spectrum="pink")
        for place, area_type in (((40.5, 8), "WA"), ((34.5, -30), "MI")):
            yield from self.use("place_receiver")
            yield from self.click_at(*place)
            yield from self.answer({"area_type": area_type}, "receiver" if area_type == "WA" else "")
        yield from self.use("save")
        yield from self.picture("model")

    def calculate(self, picture: str = "") -> Steps:
        ended: list[bool] = []
        self.gui.workplace.calculator.ended.connect(lambda: ended.append(True))
        yield from click(self.gui.dock.calculate)
        yield from until(lambda: ended)
        if picture:
            yield from self.picture(picture)
        return self.gui.dock.verdict.colour

    def command(self, chooser: Any, name: str, answer: str = "") -> Steps:
        """From the menu beside a list."""
        yield from click(chooser.button)
        yield from choose(chooser.commands[name])
        if answer:
            dialog = yield from window("QInputDialog")
            enter(dialog, answer)
            yield from press(dialog, OK)
        yield 0.5

    def answer(self, values: dict[str, str], picture: str = "") -> Steps:
        """Fill in the form that has opened."""
        form = yield from window("QDialog")
        fill_in(form, values)
        yield 0.3
        if picture:
            yield from self.picture(picture, form)
        yield from press(form, OK)
        yield from until(lambda: sip.isdeleted(form) or not form.isVisible(), 30)

    def explain(self, picture: str, whole: bool) -> Steps:
        panel, table = self.gui.tool.panel, self.gui.dock.table
        self.canvas.zoomScale(1100)
        yield from click(table.viewport(), table.visualItemRect(table.item(0, 0)).center(), times=2)
        yield from until(lambda: panel.explanation, 90)
        yield from self.picture(picture, None if whole else panel)
        panel.close()
        yield 1
        self.canvas.zoomScale(1000)

    def noise_map(self) -> Steps:
        dock = self.gui.dock
        yield from self.command(dock.calculations, "new_plant_map")
        yield from until(lambda: "CELL_SIZE" in dock.settings.wrappers)
        enter(dock.settings.wrappers["CELL_SIZE"].wrappedWidget(), "2")
        enter(dock.settings.findChild(QWidget, "AREA_TYPE"), "WA")
        yield from click(dock.day)
        yield from self.calculate("map")

    def hand_in(self) -> Steps:
        form = yield from self.report_form()
        enter(form.details["facility"], self.named("Joinery"))
        yield from self.write_report(form, "writing")
        yield from self.use("print")
        if not QgsProject.instance().write(f"{self.study}.qgz"):
            raise RuntimeError(QgsProject.instance().error())

    def report_form(self) -> Steps:
        yield from self.use("write_report")
        return (yield from window("ReportForm"))

    def write_report(self, form: Any, picture: str = "") -> Steps:
        for _ in range(2):  # it stops once at new warnings
            if not form.links.isVisible():
                yield from click(form.write)
                yield from until(lambda: not form.is_busy, 500)
        if not form.links.isVisible():
            raise RuntimeError(form.step.text())
        if picture:
            yield from self.picture(picture, form)
        yield from press(form, CLOSE)

    def named(self, name: str) -> str:
        return _GERMAN.get(name, name) if self.language == "de" else name

    def click_at(self, east: float, north: float, button: int = 1) -> Steps:
        """In metres from the middle of the first map."""
        yield from click_map(self.canvas, self.centre.x() + east, self.centre.y() + north, button)

    def use(self, name: str) -> Steps:
        """Through the dock's button, or the menu behind one."""
        action = self.gui.actions[name]
        for button in self.gui.dock.findChildren(QToolButton):
            own = button.defaultAction()
            if own is not None and (own is action or (own.menu() and action in own.menu().actions())):
                yield from click(button)
                if own is not action:
                    yield from choose(action)
                return
        raise RuntimeError(f"The dock does not offer {name}")

    def dialog(self, name: str) -> Steps:
        yield from self.use(name)
        return (yield from window("QgsProcessingAlgorithmDialogBase"))

    def run(self, dialog: Any) -> Steps:
        ended: list[bool] = []
        dialog.algorithmFinished.connect(lambda successful, _: ended.append(successful))
        yield from press(dialog, OK)
        yield from until(lambda: ended)
        if not ended[0]:
            raise RuntimeError(f"{dialog.windowTitle()} failed")
        yield 0.5
        yield from press(dialog, CLOSE)

    def draw(self, table: str, points: list[Any], picture: str = "", *, name: str, **values: str) -> Steps:
        yield from self.use(f"draw_{table}")
        for x, y in points:
            yield from self.click_at(x, y)
        if len(points) > 1:
            yield from self.click_at(x, y, button=3)
        form = yield from window("QgsAttributeDialog")
        form.resize(980, 490)
        yield from self.answer({"name": self.named(name), **values}, picture)
        yield from until(lambda: self.gui.session.model.has(table), 10)

    def picture(self, name: str, widget: QWidget | None = None) -> Steps:
        self.iface.messageBar().clearWidgets()
        for _ in range(2):  # a change is drawn twice
            yield 1
            yield from until(lambda: not self.canvas.isDrawing())
        image = (widget or self.iface.mainWindow()).grab().toImage()
        save_picture(image, self.picture_file(name))

    def picture_file(self, name: str) -> Path:
        return self.pictures / f"tutorial-{name}.{self.language}.png"
