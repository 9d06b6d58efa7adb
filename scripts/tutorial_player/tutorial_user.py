"""A user at the QGIS window. Clicks come from the X server, so they only reach what is really on the screen.

Each step is a generator, which yields whenever the window needs time; `play` runs one without blocking modal dialogs.
"""

from __future__ import annotations

import subprocess
import time
from collections.abc import Generator
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsPointXY
from qgis.PyQt.QtCore import QEvent, QEventLoop, QPoint, Qt, QTimer
from qgis.PyQt.QtGui import QImage, QKeyEvent
from qgis.PyQt.QtWidgets import QApplication, QComboBox, QDialogButtonBox, QLineEdit, QMenu, QTabWidget, QWidget

Steps = Generator[float, None, Any]
_PATIENCE = 180  # s


def play(steps: Steps) -> Any:
    loop, outcome = QEventLoop(), {}

    def advance() -> None:
        try:
            QTimer.singleShot(int(1000 * next(steps)), advance)
            return
        except StopIteration as end:
            outcome["value"] = end.value
        except BaseException as error:
            outcome["error"] = error
            QApplication.primaryScreen().grabWindow(0).save("stuck.png")
        for window in (QApplication.activePopupWidget(), QApplication.activeModalWidget()):
            if window is not None:
                window.close()
        loop.quit()

    QTimer.singleShot(0, advance)
    loop.exec()
    if "error" in outcome:
        raise outcome["error"]
    return outcome["value"]


def until(condition: Callable[[], Any], seconds: float = _PATIENCE) -> Steps:
    end = time.monotonic() + seconds
    while not (found := condition()):
        if time.monotonic() > end:
            raise TimeoutError("The window never got there. See stuck.png.")
        yield 0.1
    return found


def window(kind: str) -> Steps:
    """The visible window of a Qt class."""
    found = yield from until(
        lambda: [w for w in QApplication.topLevelWidgets() if w.isVisible() and w.inherits(kind)], 20
    )
    yield 0.3
    return found[0]


def click(widget: QWidget, place: QPoint | None = None, button: int = 1, times: int = 1) -> Steps:
    if not (widget.isVisible() and widget.isEnabled()):
        raise RuntimeError(f"A user could not click {widget} {widget.objectName()}")
    point = widget.mapToGlobal(widget.rect().center() if place is None else place)
    subprocess.run(["xdotool", "mousemove", str(point.x()), str(point.y())], check=True)
    yield 0.1
    subprocess.run(["xdotool", "click", "--repeat", str(times), "--delay", "30", str(button)], check=True)
    yield 0.35


def choose(action: Any) -> Steps:
    """From the menu that is open, or from one of its submenus."""
    menu = yield from until(
        lambda: isinstance(QApplication.activePopupWidget(), QMenu) and QApplication.activePopupWidget(), 20
    )
    for entry in menu.actions():
        if entry.menu() and action in entry.menu().actions():
            yield from click(menu, menu.actionGeometry(entry).center())
            menu = entry.menu()
            yield from until(menu.isVisible, 20)
    yield from click(menu, menu.actionGeometry(action).center())


def press(dialog: QWidget, button: Any) -> Steps:
    boxes = [box for box in dialog.findChildren(QDialogButtonBox) if box.isVisible() and box.button(button)]
    yield from click(boxes[0].button(button))


def enter(widget: QWidget, value: str) -> None:
    """Type into a field, or pick the entry with this key from its drop-down list."""
    inner = [widget, *widget.findChildren((QComboBox, QLineEdit))]
    widget = next(each for each in inner if isinstance(each, (QComboBox, QLineEdit)) and each.isVisible())
    if isinstance(widget, QComboBox):
        if widget.findData(value) < 0:
            raise RuntimeError(f"The list does not offer {value}")
        widget.setCurrentIndex(widget.findData(value))
        return
    widget.setFocus()
    widget.selectAll()
    for letter in value:
        QApplication.sendEvent(widget, QKeyEvent(QEvent.Type.KeyPress, 0, Qt.KeyboardModifier.NoModifier, letter))
    widget.editingFinished.emit()


def fill_in(form: QWidget, values: dict[str, str]) -> None:
    for name, value in values.items():
        widget = form.findChild(QWidget, name)
        for tabs in form.findChildren(QTabWidget):
            tabs.setCurrentIndex(next(page for page in range(tabs.count()) if tabs.widget(page).isAncestorOf(widget)))
        enter(widget, value)


def click_map(canvas: Any, x: float, y: float, button: int = 1) -> Steps:
    pixel = canvas.getCoordinateTransform().transform(QgsPointXY(x, y))
    yield from click(canvas.viewport(), QPoint(round(pixel.x()), round(pixel.y())), button)


def save_picture(image: QImage, path: Path) -> None:
    """With a palette, which keeps the file small."""
    image.save(str(path))
    from PIL import Image

    Image.open(path).convert("RGB").quantize(255, Image.FASTOCTREE, dither=0).save(path, optimize=True)
